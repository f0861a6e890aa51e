package org.ringseq.poly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringseq.api.Computation;
import org.ringseq.api.Cutoff;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.NotInvertibleException;
import org.ringseq.api.Ring;
import org.ringseq.api.RingMismatchException;
import org.ringseq.rings.Rings;

/** Polynomials against schoolbook arithmetic on BigIntegers. */
class PolynomialTest {
  /** A ring of five methods, with zero divisors. */
  private static class Sixties implements Ring<BigInteger> {
    static final BigInteger SIXTY = BigInteger.valueOf(60);
    long products;

    @Override
    public BigInteger zero() {
      return BigInteger.ZERO;
    }

    @Override
    public BigInteger one() {
      return BigInteger.ONE;
    }

    @Override
    public BigInteger add(BigInteger a, BigInteger b) {
      return a.add(b).mod(SIXTY);
    }

    @Override
    public BigInteger negate(BigInteger a) {
      return a.negate().mod(SIXTY);
    }

    @Override
    public BigInteger multiply(BigInteger a, BigInteger b) {
      products++;
      return a.multiply(b).mod(SIXTY);
    }
  }

  private static final Ring<Long> WORDS = Rings.modulo(998_244_353L);

  static List<Ring<BigInteger>> rings() {
    List<Ring<BigInteger>> rings =
        new ArrayList<>(
            List.of(new Sixties(), Rings.integers(), Rings.modulo(BigInteger.TEN.pow(40))));
    LongStream.of(1, 641, 998_244_353, 1_000_000_007, Long.MAX_VALUE)
        .forEach(m -> rings.add(Rings.modulo(BigInteger.valueOf(m))));
    return rings;
  }

  /** A short length, or one next to a cut-off of the ring or to a power of two. */
  private static int length(Ring<?> ring, Random random) {
    Cutoff change = Cutoff.values()[random.nextInt(Cutoff.values().length)];
    return switch (random.nextInt(4)) {
      case 0 -> random.nextInt(12);
      case 1 -> (64 << random.nextInt(4)) - 1 + random.nextInt(3);
      default ->
          Math.min(300, ring.cutoff(change)) * (1 + random.nextInt(2)) - 1 + random.nextInt(3);
    };
  }

  private static Polynomial<BigInteger> polynomial(
      Ring<BigInteger> ring, Random random, int length) {
    return Polynomial.of(
        ring,
        Stream.generate(
                () ->
                    ring.valueOf(
                        ring == Rings.integers() ? random.nextInt(5) - 2 : random.nextLong()))
            .limit(length)
            .toList());
  }

  /** Starts with -1, which every ring inverts. */
  private static Polynomial<BigInteger> unit(Ring<BigInteger> ring, Random random, int length) {
    return polynomial(ring, random, length).shift(1).subtract(one(ring));
  }

  private static Polynomial<BigInteger> one(Ring<BigInteger> ring) {
    return Polynomial.monomial(ring, ring.one(), 0);
  }

  private static Polynomial<BigInteger> slowProduct(
      Polynomial<BigInteger> a, Polynomial<BigInteger> b) {
    List<BigInteger> first = List.copyOf(a.coefficients());
    List<BigInteger> second = List.copyOf(b.coefficients());
    List<BigInteger> product =
        new ArrayList<>(Collections.nCopies(first.size() + second.size(), BigInteger.ZERO));
    for (int i = 0; i < first.size(); i++) {
      for (int j = 0; j < second.size(); j++) {
        product.set(i + j, product.get(i + j).add(first.get(i).multiply(second.get(j))));
      }
    }
    return Polynomial.of(a.ring(), product.stream().map(a.ring()::valueOf).toList());
  }

  @Provide
  Arbitrary<Ring<BigInteger>> anyRing() {
    return Arbitraries.of(rings());
  }

  @Property(seed = "1", tries = 400)
  void productsAgreeWithTheOracle(@ForAll("anyRing") Ring<BigInteger> ring, @ForAll long seed) {
    Random random = new Random(seed);
    Polynomial<BigInteger> a = polynomial(ring, random, length(ring, random));
    Polynomial<BigInteger> b =
        random.nextInt(4) == 0 ? a : polynomial(ring, random, length(ring, random));
    Polynomial<BigInteger> expected = slowProduct(a, b);
    assertEquals(expected, a.multiply(b));
    int from = length(ring, random);
    int count = length(ring, random);
    assertEquals(expected.truncate(count), a.multiplyTruncated(b, count));
    assertEquals(
        Polynomial.of(
            ring, IntStream.range(from, from + count).mapToObj(expected::coefficient).toList()),
        a.multiplyMiddle(b, from, count));
  }

  @ParameterizedTest
  @ValueSource(longs = {998_244_353, 1_000_000_007})
  void aVeryLongFactorIsMultipliedInBlocks(long m) {
    Ring<BigInteger> ring = Rings.modulo(BigInteger.valueOf(m));
    Random random = new Random(m);
    Polynomial<BigInteger> a = polynomial(ring, random, 50_000);
    Polynomial<BigInteger> b = polynomial(ring, random, ring.cutoff(Cutoff.TRANSFORM));
    Polynomial<BigInteger> expected = slowProduct(a, b);
    assertEquals(expected, b.multiply(a));
    assertEquals(
        Polynomial.of(ring, expected.coefficients().subList(17_000, 49_000)),
        a.multiplyMiddle(b, 17_000, 32_000));
  }

  @Test
  @Tag("slow")
  void aRingOfFiveMethodsGetsKaratsuba() {
    Sixties ring = new Sixties();
    polynomial(ring, new Random(1), 1024).multiply(polynomial(ring, new Random(2), 1024));
    assertTrue(ring.products < 1024 * 1024 / 6, ring.products + " products");
  }

  @Property(seed = "2")
  void seriesQuotientsUndoProducts(@ForAll("anyRing") Ring<BigInteger> ring, @ForAll long seed) {
    Random random = new Random(seed);
    Polynomial<BigInteger> q = unit(ring, random, length(ring, random));
    Polynomial<BigInteger> p = polynomial(ring, random, length(ring, random));
    int count = length(ring, random) * (1 + random.nextInt(3));
    Polynomial<BigInteger> inverse = q.inverseSeries(count);
    assertTrue(inverse.degree() < count);
    assertEquals(one(ring).truncate(count), slowProduct(q, inverse).truncate(count));
    assertEquals(inverse, q.inverseSeriesByGraeffe(count));
    assertEquals(slowProduct(p, inverse).truncate(count), p.divideSeries(q, count));
  }

  @Property(seed = "3")
  void divisionRecoversQuotientAndRemainder(
      @ForAll("anyRing") Ring<BigInteger> ring, @ForAll long seed) {
    Random random = new Random(seed);
    Polynomial<BigInteger> divisor = unit(ring, random, length(ring, random)).reverse();
    if (divisor.isZero()) {
      assertThrows(NotInvertibleException.class, () -> divisor.divideAndRemainder(divisor));
      return;
    }
    Polynomial<BigInteger> quotient = polynomial(ring, random, length(ring, random));
    Polynomial<BigInteger> remainder = polynomial(ring, random, divisor.degree());
    Polynomial<BigInteger> dividend = slowProduct(quotient, divisor).add(remainder);
    assertEquals(
        new Polynomial.QuotientAndRemainder<>(quotient, remainder),
        dividend.divideAndRemainder(divisor));
    PreparedModulus<BigInteger> modulus = PreparedModulus.of(divisor);
    assertEquals(divisor, modulus.modulus());
    assertEquals(remainder, modulus.reduce(dividend));
    Polynomial<BigInteger> square =
        slowProduct(remainder, remainder).divideAndRemainder(divisor).remainder();
    assertEquals(square, modulus.multiply(remainder, remainder));
    assertEquals(modulus.multiply(square, remainder), modulus.pow(dividend, BigInteger.valueOf(3)));
    int power = random.nextInt(3 * divisor.degree() + 5);
    Polynomial<BigInteger> expected =
        one(ring).shift(power).divideAndRemainder(divisor).remainder();
    assertEquals(expected, modulus.powerOfX(BigInteger.valueOf(power)));
    if (ring.tryInverse(divisor.coefficient(0)).isPresent()) {
      assertEquals(
          modulus.reduce(one(ring)),
          modulus.multiply(expected, modulus.powerOfX(BigInteger.valueOf(-power))));
    }
  }

  private static Polynomial<Long> words(long... coefficients) {
    return Polynomial.of(WORDS, LongStream.of(coefficients).boxed().toList());
  }

  @Test
  void simpleOperations() {
    Polynomial<Long> f = words(1, -2, 3, 0);
    assertEquals(2, f.degree());
    assertEquals(List.of(1L, 998_244_351L, 3L), f.coefficients());
    assertEquals(words(3, -2, 1), f.reverse());
    assertEquals(words(-1, 2, -3), f.negate());
    assertEquals(f.negate(), f.scale(-1L));
    assertEquals(f.negate().hashCode(), f.scale(-1L).hashCode());
    assertNotEquals(f.hashCode(), f.reverse().hashCode());
    assertEquals(281L, f.evaluate(10L));
    assertEquals(words(1, 5, 10, 10, 5, 1), words(1, 1).pow(5));
    assertEquals(words(1), words().pow(0));
    assertEquals(-1, f.subtract(f).degree());
    assertNotEquals(words(1), Polynomial.of(Rings.modulo(7L), List.of(1L)));
    assertNotEquals(words(1, 2), words(1, 3));
    assertNotEquals(words(1, 2), words(1));
  }

  @Test
  void isWrittenAsAPersonWould() {
    assertEquals("0", words().toString());
    assertEquals(
        "-t + t^2 - 3*t^4",
        Polynomial.of(
                Rings.integers(),
                LongStream.of(0, -1, 1, 0, -3).mapToObj(BigInteger::valueOf).toList())
            .toString("t"));
    assertEquals(
        "1 - 3/4*x",
        Polynomial.of(Rings.rationals(), List.of(BigFraction.ONE, new BigFraction(-3, 4)))
            .toString());
  }

  @ParameterizedTest
  @CsvSource({
    "a+b, a+b + (a+b)*x",
    "a-b, a-b + (a-b)*x",
    "a b, a b + (a b)*x",
    "-a, -a - a*x",
    "-a-b, -a-b + (-a-b)*x",
    "f(a+b), f(a+b) + f(a+b)*x",
    "(a)+(b), (a)+(b) + ((a)+(b))*x"
  })
  void coefficientsThatAreSumsGetBrackets(String written, String expected) {
    Ring<BigInteger> ring =
        new Sixties() {
          @Override
          public String format(BigInteger a) {
            return written;
          }
        };
    assertEquals(expected, Polynomial.of(ring, List.of(ring.one(), ring.one())).toString());
  }

  @Test
  void powersOfAPreparedModulusStartAtZero() {
    PreparedModulus<Long> modulus = PreparedModulus.of(words(0, 1, 1));
    assertEquals(words(1), modulus.powerOfX(BigInteger.ZERO));
    assertEquals(words(1), modulus.pow(words(), BigInteger.ZERO));
    assertEquals(
        "the exponent must not be negative, but is -1",
        assertThrows(
                IllegalArgumentException.class,
                () -> modulus.pow(words(1), BigInteger.ONE.negate()))
            .getMessage());
  }

  @Test
  void aRingOfFiveMethodsHasNilpotentsToo() {
    Sixties base = new Sixties();
    Ring<Polynomial<BigInteger>> ring = PolynomialRings.polynomials(base, "x");
    for (int slope = 0; slope < 60; slope++) {
      Polynomial<BigInteger> a = Polynomial.of(base, List.of(base.one(), base.valueOf(slope)));
      assertEquals(slope % 30 == 0, ring.tryInverse(a).isPresent());
    }
  }

  @Test
  void seriesRespectTheMemoryLimit() {
    // The result alone would fit; with its scratch it does not.
    Computation frugal = Computation.standard().withMemoryLimit(1_000_000);
    Polynomial<Long> q = words(1, -1);
    Polynomial<Long> longer = q.pow(500);
    for (Supplier<Object> work :
        List.<Supplier<Object>>of(
            () -> q.divideSeries(q, 50_000),
            () -> q.inverseSeriesByGraeffe(50_000),
            () -> longer.inverseSeries(50_000))) {
      assertEquals(
          "a series of 50000 terms needs about 1600 kB of memory, and the limit is 1000 kB",
          assertThrows(LimitExceededException.class, () -> frugal.call(work)).getMessage());
    }
  }

  @Test
  void seriesAndPowersNoticeAnInterrupt() {
    Polynomial<Long> q = words(1, -1);
    PreparedModulus<Long> modulus = PreparedModulus.of(words(1, 2, 1));
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> q.inverseSeries(10));
      assertThrows(CancellationException.class, () -> modulus.powerOfX(BigInteger.ONE));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  @Test
  void badInputIsNamed() {
    Polynomial<Long> even = Polynomial.of(Rings.modulo(12L), List.of(4L, 6L));
    assertEquals(
        "4 has no inverse in Z/12 (it is the constant term of the denominator)",
        assertThrows(NotInvertibleException.class, () -> even.inverseSeries(5)).getMessage());
    assertEquals(
        "4 has no inverse in Z/12 (it is the constant term of the denominator)",
        assertThrows(NotInvertibleException.class, () -> even.inverseSeriesByGraeffe(5))
            .getMessage());
    assertEquals(
        "6 has no inverse in Z/12 (it is the leading coefficient of the divisor)",
        assertThrows(NotInvertibleException.class, () -> even.divideAndRemainder(even))
            .getMessage());
    assertEquals(
        "the operands are over different rings: Z/12 and Z/998244353",
        assertThrows(RingMismatchException.class, () -> even.multiply(words(1))).getMessage());
    assertEquals(
        "element 1 of the coefficients is null",
        assertThrows(
                NullPointerException.class, () -> Polynomial.of(WORDS, Arrays.asList(1L, null)))
            .getMessage());
    assertEquals(
        "the length must not be negative, but is -1",
        assertThrows(IllegalArgumentException.class, () -> even.truncate(-1)).getMessage());
    assertEquals(
        "the modulus must be at least 1, but is 0",
        assertThrows(IllegalArgumentException.class, () -> Rings.modulo(0)).getMessage());
    assertThrows(LimitExceededException.class, () -> words(1, 1, 1).pow(Integer.MAX_VALUE));
    assertThrows(LimitExceededException.class, () -> words(1, 1).shift(Integer.MAX_VALUE));
    assertThrows(LimitExceededException.class, () -> words(1, 1).inverseSeries(Integer.MAX_VALUE));
  }
}
