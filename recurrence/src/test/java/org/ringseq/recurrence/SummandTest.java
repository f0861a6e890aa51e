package org.ringseq.recurrence;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringseq.api.Ring;
import org.ringseq.poly.Polynomial;
import org.ringseq.rings.Rings;

/** Sums and binomials with constant coefficients, against values worked out one point at a time. */
class SummandTest {
  private static final int COUNT = 24;
  private static final int BOUND = 2000;
  private static final Ring<BigInteger> Z = Rings.integers();
  private static final List<Ring<BigInteger>> RINGS =
      List.of(Z, Rings.modulo(big(12)), Rings.modulo(big(97)));

  private final Random random = new Random(1);

  /** A summand, and its value at each point. */
  private record Sample(
      Summand<BigInteger> summand, BiFunction<Long, Long, BigInteger> value, String text) {
    Sample times(Sample other) {
      return new Sample(
          summand.multiply(other.summand),
          (n, k) -> value.apply(n, k).multiply(other.value.apply(n, k)),
          text + " * " + other.text);
    }
  }

  private static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }

  private static long at(AffineForm form, long n, long k) {
    return form.n().longValue() * n + form.k().longValue() * k + form.constant().longValue();
  }

  private static BigInteger choose(long x, long y) {
    BigInteger value = y < 0 ? ZERO : ONE;
    for (long i = 0; i < y; i++) {
      value = value.multiply(big(x - i)).divide(big(i + 1));
    }
    return value;
  }

  /** Returns floor((slope*n + intercept)/divisor). */
  private static QuasiAffine floor(int slope, int intercept, int divisor) {
    return new QuasiAffine(
        big(slope),
        IntStream.range(0, divisor)
            .mapToObj(n -> big(Math.floorDiv(slope * n + intercept, divisor)))
            .toList());
  }

  private static Sample binomial(Ring<BigInteger> ring, AffineForm x, AffineForm y) {
    return new Sample(
        Summand.binomial(ring, x, y),
        (n, k) -> choose(at(x, n, k), at(y, n, k)),
        x + " choose " + y);
  }

  private Sample binomial(Ring<BigInteger> ring) {
    AffineForm x =
        AffineForm.of(random.nextInt(4) == 0 ? 2 : 1, random.nextInt(-2, 2), random.nextInt(-3, 3));
    AffineForm y = AffineForm.of(0, random.nextInt(4) == 0 ? 2 : 1, random.nextInt(-2, 3));
    return binomial(ring, x, random.nextInt(3) == 0 ? x.minus(y) : y);
  }

  /** Only a sequence that runs backwards gets an index that may be negative. */
  private Sample term(Ring<BigInteger> ring) {
    boolean reversible = random.nextBoolean();
    List<BigInteger> rule =
        List.of(big(random.nextInt(-2, 3)), big(reversible ? -1 : 2 * random.nextInt(2)));
    LinearRecurrence<BigInteger> f =
        LinearRecurrence.of(
            ring,
            rule,
            random
                .ints(reversible ? 2 : random.nextInt(2, 4), -3, 4)
                .mapToObj(SummandTest::big)
                .toList());
    int least = reversible ? -1 : 0;
    AffineForm index =
        AffineForm.of(random.nextInt(least, 3), random.nextInt(least, 2), random.nextInt(least, 3));
    return new Sample(Summand.of(f, index), (n, k) -> f.term(at(index, n, k)), f + " at " + index);
  }

  private static boolean isAnswered(Ring<BigInteger> ring, Sample sample, QuasiAffine last) {
    Optional<LinearRecurrence<BigInteger>> sums = sample.summand.sum(last, BOUND);
    for (int n = 0; sums.isPresent() && n < COUNT; n++) {
      BigInteger sum = ZERO;
      for (long k = 0; k <= last.at(n).longValue(); k++) {
        sum = sum.add(sample.value.apply((long) n, k));
      }
      assertEquals(
          ring.valueOf(sum),
          sums.get().term(n),
          sample.text + " up to " + last + " at " + n + " in " + ring);
    }
    return sums.isPresent();
  }

  @Test
  void sumsAgreeWithTheirTerms() {
    int withBinomials = 0;
    for (int i = 0; i < 600; i++) {
      Ring<BigInteger> ring = RINGS.get(i % RINGS.size());
      QuasiAffine last =
          floor(
              random.nextInt(9) / 4 + i % 2,
              random.nextInt(-4, 4),
              random.nextInt(4) == 0 ? random.nextInt(2, 4) : 1);
      Sample sample = random.nextInt(3) == 0 ? term(ring).times(term(ring)) : term(ring);
      if (i % 5 == 0) {
        assertTrue(isAnswered(ring, sample, last), sample.text);
      } else {
        withBinomials += isAnswered(ring, sample.times(binomial(ring)), last) ? 1 : 0;
      }
    }
    assertTrue(withBinomials > 150, withBinomials + " sums of binomials were answered");
  }

  @ParameterizedTest
  @CsvSource({
    // The top, the bottom, and the last k as a floor.
    "1, 0, -1,  0, 1, -1,  1,  0, 1, true",
    "1, 0,  2,  1, -1, 0,  1, -3, 1, true",
    "1, -1, 0,  0, 1,  0,  1,  3, 1, true",
    "1, -1, 0,  0, 1,  0,  1, -5, 2, true",
    "1, 1,  0,  0, 2,  0,  1, -2, 1, true",
    "1, -1, 0,  1, -2, 0,  3,  0, 1, true",
    "1, -1, 0,  0, 1,  0,  2,  0, 1, false",
    "2, 0,  0,  0, 1,  0,  1,  0, 1, false",
    "1, 1,  0,  0, 1,  0,  1,  0, 1, false"
  })
  void aRangeMayMissTheEndOfALineByFewTerms(ArgumentsAccessor row) {
    int[] x = IntStream.range(0, 9).map(row::getInteger).toArray();
    Sample sample = binomial(Z, AffineForm.of(x[0], x[1], x[2]), AffineForm.of(x[3], x[4], x[5]));
    assertEquals(row.getBoolean(9), isAnswered(Z, sample, floor(x[6], x[7], x[8])));
  }

  @Test
  void aFactorRunsBackwardsOnlyWhereItMustAndCan() {
    Summand<BigInteger> power = Summand.of(Sequences.geometric(Z, big(2)), AffineForm.of(1, -1, 0));
    assertEquals(big(63), power.sum(floor(1, 0, 1), BOUND).orElseThrow().term(5));
    assertEquals(Optional.empty(), power.sum(floor(1, 1, 1), BOUND));
    assertThrows(IllegalArgumentException.class, () -> power.sum(floor(-1, 9, 1), BOUND));
    Summand<BigInteger> row = Summand.binomial(Z, AffineForm.of(1, 0, 0), AffineForm.of(0, 1, 0));
    assertEquals(Optional.empty(), row.multiply(row).sum(floor(1, 0, 1), BOUND));
    assertEquals(Optional.empty(), row.sum(floor(1, 0, 1), 0));
  }

  @Test
  void binomialsOfTwoLinesAgreeWithTheirValues() {
    int answered = 0;
    for (int i = 0; i < 400; i++) {
      int period = random.nextInt(1, 3);
      QuasiAffine x = floor(random.nextInt(-1, 3), random.nextInt(-5, 6), period);
      QuasiAffine y = floor(random.nextInt(-1, 3), random.nextInt(-5, 6), period);
      Optional<LinearRecurrence<BigInteger>> found = Sequences.binomial(Z, x, y, BOUND);
      boolean grows =
          y.step().signum() > 0 && (x.step().signum() < 0 || x.step().compareTo(y.step()) > 0);
      assertEquals(grows, found.isEmpty(), x + " choose " + y);
      for (int n = 0; found.isPresent() && n < 2 * COUNT; n++) {
        assertEquals(
            choose(x.at(n).longValue(), y.at(n).longValue()),
            found.get().term(n),
            x + " choose " + y);
      }
      answered += found.isPresent() ? 1 : 0;
    }
    assertTrue(answered > 250, answered + " were answered");
    assertEquals(Optional.empty(), Sequences.binomial(Z, floor(1, 0, 1), floor(0, 9, 1), 9));
  }

  @Test
  void signsOnARangeAgreeWithItsPoints() {
    int[] verdicts = new int[2];
    for (int i = 0; i < 2000; i++) {
      QuasiAffine last = floor(random.nextInt(3), random.nextInt(-5, 4), random.nextInt(1, 4));
      AffineForm form =
          AffineForm.of(random.nextInt(-1, 3), random.nextInt(-2, 3), random.nextInt(-4, 5));
      boolean expected =
          LongStream.range(0, 99)
              .allMatch(
                  n ->
                      LongStream.rangeClosed(0, last.at(n).longValue())
                          .allMatch(k -> at(form, n, k) >= 0));
      assertEquals(expected, form.isNeverNegative(last), form + " up to " + last);
      verdicts[expected ? 1 : 0]++;
    }
    assertTrue(Math.min(verdicts[0], verdicts[1]) > 500, Arrays.toString(verdicts));
  }

  @Test
  void anEvenIndexIsFoundFromItsRecurrence() {
    Ring<BigFraction> q = Rings.rationals();
    LinearRecurrence<BigFraction> line =
        Sequences.polynomial(
            Polynomial.of(q, List.of(new BigFraction(-4, 3), new BigFraction(2, 3))));
    assertEquals(
        Optional.of(floor(2, -4, 3)),
        QuasiAffine.of(RationalSequences.floor(line, 9).orElseThrow(), 9));
    assertEquals(Optional.empty(), QuasiAffine.of(line, 9));
    assertEquals(Optional.empty(), QuasiAffine.of(Sequences.geometric(q, BigFraction.TWO), 9));
  }
}
