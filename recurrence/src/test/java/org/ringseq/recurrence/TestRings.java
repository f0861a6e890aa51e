package org.ringseq.recurrence;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.api.Ring;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.PolynomialRings;
import org.ringseq.rings.CommonsMath;
import org.ringseq.rings.Rings;

/**
 * The rings over which the solvers are checked, and the slow oracle that they are checked against.
 */
public final class TestRings {
  /** A ring with a source of elements that favours its extremes. */
  public record Sample<T>(Ring<T> ring, Function<Random, T> element, boolean exact) {
    public List<T> list(Random random, int count) {
      return Stream.generate(() -> element.apply(random)).limit(count).toList();
    }

    public LinearRecurrence<T> recurrence(Random random, int order, int surplus) {
      return LinearRecurrence.of(ring, list(random, order), list(random, order + surplus));
    }

    @Override
    public String toString() {
      return ring.toString();
    }
  }

  /**
   * Pairs modulo 12 with {@code e^2 = 0}: only the five required methods, and many zero divisors.
   */
  public static final Ring<List<Integer>> DUAL_NUMBERS =
      new Ring<>() {
        @Override
        public List<Integer> zero() {
          return List.of(0, 0);
        }

        @Override
        public List<Integer> one() {
          return List.of(1, 0);
        }

        @Override
        public List<Integer> add(List<Integer> a, List<Integer> b) {
          return List.of((a.get(0) + b.get(0)) % 12, (a.get(1) + b.get(1)) % 12);
        }

        @Override
        public List<Integer> negate(List<Integer> a) {
          return multiply(a, List.of(11, 0));
        }

        @Override
        public List<Integer> multiply(List<Integer> a, List<Integer> b) {
          return List.of(
              a.get(0) * b.get(0) % 12, (a.get(0) * b.get(1) + a.get(1) * b.get(0)) % 12);
        }

        @Override
        public String toString() {
          return "dual numbers modulo 12";
        }
      };

  private TestRings() {}

  public static List<Sample<?>> all() {
    List<Sample<?>> samples = new ArrayList<>();
    for (long m :
        new long[] {
          1,
          2,
          12,
          641,
          998_244_353,
          1_000_000_007,
          2_000_000_000,
          4_294_967_291L,
          263_882_790_666_241L,
          (1L << 61) - 1,
          Long.MAX_VALUE
        }) {
      samples.add(word(m));
    }
    for (BigInteger m :
        List.of(BigInteger.valueOf(998_244_353), BigInteger.TWO.pow(64), BigInteger.TEN.pow(100))) {
      samples.add(
          new Sample<>(
              Rings.modulo(m),
              random ->
                  random.nextInt(4) == 0
                      ? m.subtract(BigInteger.ONE)
                      : new BigInteger(400, random).mod(m),
              false));
    }
    samples.add(
        new Sample<>(Rings.integers(), random -> BigInteger.valueOf(random.nextInt(7) - 3), true));
    samples.add(
        new Sample<>(
            Rings.rationals(),
            random -> new BigFraction(random.nextInt(7) - 3, 1 + random.nextInt(3)),
            true));
    samples.add(
        new Sample<>(
            DUAL_NUMBERS, random -> List.of(random.nextInt(12), random.nextInt(12)), false));
    return samples;
  }

  /** Returns {@link #all} and the rings that are built on other rings or on a host's field. */
  public static List<Sample<?>> withDerived() {
    List<Sample<?>> samples = all();
    Sample<BigInteger> integers =
        new Sample<>(Rings.integers(), random -> BigInteger.valueOf(random.nextInt(3) - 1), true);
    Sample<Long> twelve = word(12);
    samples.add(extension(PolynomialRings.polynomials(twelve.ring(), "x"), twelve, 2));
    samples.add(quotient(word(5), List.of(1L, 1L, 0L, 1L)));
    samples.add(quotient(integers, List.of(BigInteger.ONE, BigInteger.ZERO, BigInteger.ONE)));
    samples.add(
        new Sample<>(
            CommonsMath.ring(Mod13.FIELD), random -> new Mod13(random.nextInt(13)), false));
    return samples;
  }

  private static <T> Sample<Polynomial<T>> quotient(Sample<T> base, List<T> modulus) {
    return extension(
        PolynomialRings.quotient(Polynomial.of(base.ring(), modulus), "t"),
        base,
        modulus.size() - 1);
  }

  /** Marked exact, which keeps orders and indices low enough for stepping. */
  private static <T> Sample<Polynomial<T>> extension(
      Ring<Polynomial<T>> ring, Sample<T> base, int length) {
    return new Sample<>(
        ring, random -> Polynomial.of(base.ring(), base.list(random, length)), true);
  }

  public static Sample<Long> word(long m) {
    return new Sample<>(
        Rings.modulo(m), random -> random.nextInt(4) == 0 ? m - 1 : random.nextLong(m), false);
  }

  /** Returns the first terms by the definition, one ring operation at a time. */
  public static <T> List<T> step(LinearRecurrence<T> recurrence, int count) {
    Ring<T> ring = recurrence.ring();
    List<T> coefficients = List.copyOf(recurrence.coefficients());
    List<T> terms = new ArrayList<>(recurrence.initialTerms());
    while (terms.size() < count) {
      T next = ring.zero();
      for (int lag = 1; lag <= coefficients.size(); lag++) {
        next =
            ring.add(next, ring.multiply(coefficients.get(lag - 1), terms.get(terms.size() - lag)));
      }
      terms.add(next);
    }
    return terms.subList(0, count);
  }
}
