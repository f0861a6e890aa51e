package org.ringseq.laws;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.Tuple;
import org.ringseq.api.Ring;
import org.ringseq.poly.Polynomial;
import org.ringseq.recurrence.LinearRecurrence;

/** jqwik generators that favour the values at which arithmetic goes wrong. All of them shrink. */
public final class Generators {
  private static final int INTEGER_BITS = 130;
  private static final int MODULUS_BITS = 520;
  private static final int MAX_SURPLUS = 2;

  /** Primes with many roots of unity or few, prime powers, and composites that pass for primes. */
  private static final List<Long> NOTABLE_MODULI =
      List.of(
          1L,
          2L,
          4L,
          6L,
          17L,
          561L,
          641L,
          65_537L,
          998_244_353L,
          1_000_000_000L,
          1_000_000_007L,
          3_215_031_751L,
          4_294_967_291L,
          263_882_790_666_241L,
          4_052_555_153_018_976_267L,
          4_179_340_454_199_820_289L,
          9_223_372_036_854_775_783L,
          Long.MAX_VALUE);

  private Generators() {}

  /** Returns integers of either sign up to 130 bits, many of them small or near a power of two. */
  public static Arbitrary<BigInteger> integers() {
    return Combinators.combine(magnitudes(INTEGER_BITS), Arbitraries.of(false, true))
        .as((magnitude, negative) -> negative ? magnitude.negate() : magnitude);
  }

  /**
   * Returns moduli from 1 to 2^63 - 1: transform primes, other primes, prime powers, pseudoprimes,
   * neighbours of powers of two, and numbers of every size.
   */
  public static Arbitrary<Long> moduli() {
    return Arbitraries.oneOf(
        Arbitraries.of(NOTABLE_MODULI),
        magnitudes(Long.SIZE - 1).map(m -> Math.max(1, m.longValueExact())));
  }

  /** Returns the {@link #moduli()}, and moduli of up to 520 bits. */
  public static Arbitrary<BigInteger> bigModuli() {
    return Arbitraries.oneOf(
        moduli().map(BigInteger::valueOf), magnitudes(MODULUS_BITS).map(BigInteger.ONE::max));
  }

  /**
   * Returns residues in {@code 0..modulus-1}, as {@link #residues(BigInteger)} does.
   *
   * @throws IllegalArgumentException if the modulus is below 1
   */
  public static Arbitrary<Long> residues(long modulus) {
    return residues(BigInteger.valueOf(modulus)).map(BigInteger::longValueExact);
  }

  /**
   * Returns residues in {@code 0..modulus-1}, many of them near 0, the modulus, its half or a power
   * of two.
   *
   * @throws IllegalArgumentException if the modulus is below 1
   */
  public static Arbitrary<BigInteger> residues(BigInteger modulus) {
    checkArgument(modulus.signum() > 0, "the modulus must be at least 1, but is %s", modulus);
    return Arbitraries.oneOf(
            magnitudes(modulus.bitLength()),
            uniformBelow(modulus),
            near(Arbitraries.of(modulus, modulus.shiftRight(1))))
        .map(n -> n.mod(modulus));
  }

  /**
   * Returns polynomials of degree up to {@code maxDegree}, zero included. Their coefficients are
   * the given elements, with 0, 1 and -1 mixed in.
   *
   * @throws IllegalArgumentException if {@code maxDegree} is negative
   */
  public static <T> Arbitrary<Polynomial<T>> polynomials(
      Ring<T> ring, Arbitrary<T> elements, int maxDegree) {
    checkArgument(maxDegree >= 0, "the degree must not be negative, but is %s", maxDegree);
    return withEdges(ring, elements)
        .list()
        .ofMaxSize(maxDegree + 1)
        .map(coefficients -> Polynomial.of(ring, coefficients));
  }

  /**
   * Returns recurrences of order 0 to {@code maxOrder}, some with trailing zero coefficients or
   * surplus initial terms. They are made of the given elements, with 0, 1 and -1 mixed in.
   *
   * @throws IllegalArgumentException if {@code maxOrder} is negative
   */
  public static <T> Arbitrary<LinearRecurrence<T>> recurrences(
      Ring<T> ring, Arbitrary<T> elements, int maxOrder) {
    checkArgument(maxOrder >= 0, "the order must not be negative, but is %s", maxOrder);
    Arbitrary<T> element = withEdges(ring, elements);
    // Each coefficient comes with an initial term, so that shrinking drops the two together.
    return Combinators.combine(
            element.tuple2().list().ofMaxSize(maxOrder), element.list().ofMaxSize(MAX_SURPLUS))
        .as(
            (pairs, surplus) ->
                LinearRecurrence.of(
                    ring,
                    pairs.stream().map(Tuple.Tuple2::get1).toList(),
                    Stream.concat(pairs.stream().map(Tuple.Tuple2::get2), surplus.stream())
                        .toList()));
  }

  /** The elements in canonical form, and 0, 1 and -1, made anew each time in case they mutate. */
  static <T> Arbitrary<T> withEdges(Ring<T> ring, Arbitrary<T> elements) {
    Arbitrary<T> edges =
        Arbitraries.integers()
            .between(-1, 1)
            .map(n -> n == 0 ? ring.zero() : n > 0 ? ring.one() : ring.negate(ring.one()));
    return Arbitraries.frequencyOf(Tuple.of(1, edges), Tuple.of(4, elements.map(ring::canonical)));
  }

  /** Numbers in {@code 0..2^bits-1}. */
  private static Arbitrary<BigInteger> magnitudes(int bits) {
    BigInteger limit = BigInteger.ONE.shiftLeft(bits);
    return Arbitraries.oneOf(
            Arbitraries.bigIntegers().between(BigInteger.ZERO, limit),
            near(Arbitraries.integers().between(0, bits).map(BigInteger.ONE::shiftLeft)))
        .map(n -> n.abs().mod(limit));
  }

  private static Arbitrary<BigInteger> uniformBelow(BigInteger limit) {
    return Arbitraries.bigIntegers()
        .between(BigInteger.ZERO, limit)
        .withDistribution(RandomDistribution.uniform());
  }

  private static Arbitrary<BigInteger> near(Arbitrary<BigInteger> centres) {
    return Combinators.combine(centres, Arbitraries.integers().between(-2, 2))
        .as((centre, offset) -> centre.add(BigInteger.valueOf(offset)));
  }
}
