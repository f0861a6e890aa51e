package org.ringseq.recurrence;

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
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.ringseq.api.Computation;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.api.RingMismatchException;
import org.ringseq.api.UnsupportedRingException;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.PolynomialRings;
import org.ringseq.poly.coefficients.Pointwise;
import org.ringseq.poly.linear.MatrixPowers;
import org.ringseq.poly.linear.SquareMatrices;
import org.ringseq.recurrence.TestRings.Sample;
import org.ringseq.recurrence.algebra.SpacedTerms;
import org.ringseq.recurrence.lifting.Residues;
import org.ringseq.rings.Rings;

/** What is promised beside the answers: refusals, interrupts, progress, text and equality. */
class ContractsTest {
  private static final Sample<Long> WORDS = TestRings.word(998_244_353);
  private static final Sample<List<Integer>> DUALS =
      new Sample<>(TestRings.DUAL_NUMBERS, random -> List.of(random.nextInt(12), 1), false);
  private static final Ring<BigInteger> Z = Rings.integers();
  private static final Ring<BigFraction> Q = Rings.rationals();

  private final Random random = new Random(1);

  private static BigInteger big(long n) {
    return BigInteger.valueOf(n);
  }

  private Matrix<Long> matrix(int size) {
    return MatrixTest.build(WORDS.ring(), size, (i, j) -> WORDS.element().apply(random));
  }

  private static <R> R within(long bytes, Supplier<R> work) {
    return Computation.standard().withMemoryLimit(bytes).call(work);
  }

  private static void assertRefused(String words, long bytes, Supplier<?> work) {
    String message =
        assertThrows(LimitExceededException.class, () -> within(bytes, work)).getMessage();
    assertTrue(message.startsWith(words), message);
  }

  @Test
  void workIsRefusedByNameBeforeItStarts() {
    Matrix<Long> a = matrix(100);
    assertRefused("a product of matrices of size 100", 150_000, () -> a.multiply(a));
    LinearRecurrence<Long> b = WORDS.recurrence(random, 100, 0);
    assertRefused("an array of 10000 elements", 150_000, () -> b.term(999, Algorithm.MATRIX));
    LinearRecurrence<Long> c = WORDS.recurrence(random, 2000, 0);
    assertRefused("a subsequence of order 2000", 300_000, () -> c.subsequence(big(201), big(0)));
    LinearRecurrence<List<Integer>> d = DUALS.recurrence(random, 60, 0);
    assertRefused("an array of 3600 elements", 100_000, () -> d.subsequence(big(3), big(0)));
    List<BigInteger> terms = Collections.nCopies(2000, big(1));
    // One prime's residues and answer take 32 kB, and its guess takes more.
    assertRefused("the work modulo", 30_000, () -> Guess.of(Z, terms));
    assertRefused("a guess from 2000 terms", 50_000, () -> Guess.of(Z, terms));
  }

  @Test
  void aMatrixPowerHoldsFewerMatricesWhenMemoryIsShort() {
    Matrix<Long> a = matrix(40);
    assertEquals(a.pow(1_000_003), within(60_000, () -> a.pow(1_000_003)));
  }

  @Test
  void longLoopsNoticeAnInterrupt() {
    RingArray<Long> four = WORDS.ring().newArray(4);
    Thread.currentThread().interrupt();
    try {
      for (Executable call :
          List.<Executable>of(
              () -> Pointwise.products(four, four),
              () -> Residues.in(Z, four),
              () -> SpacedTerms.ofPolynomial(four),
              () -> SquareMatrices.multiply(four, four, 2),
              () -> MatrixPowers.characteristic(four, 2),
              () -> Matrix.of(WORDS.ring(), List.of(List.of(1L))))) {
        assertThrows(CancellationException.class, call);
      }
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  private static void assertProgress(int parts, Supplier<?> work) {
    List<Double> reports = new ArrayList<>();
    Computation.standard().withProgress(reports::add).call(work);
    assertTrue(reports.stream().allMatch(done -> done > 0 && done <= 1), reports.toString());
    assertEquals(
        IntStream.rangeClosed(2, parts).mapToObj(i -> (double) i / parts).toList(),
        reports.subList(reports.size() - parts + 1, reports.size()));
  }

  @Test
  void theLastLoopReportsEvenStepsUpToOne() {
    Matrix<Long> a = matrix(6);
    assertProgress(4, a::characteristicPolynomial);
    assertProgress(4, () -> a.pow(8));
    assertProgress(4, () -> WORDS.recurrence(random, 2, 0).term(11, Algorithm.MATRIX));
    assertProgress(4, () -> Guess.of(Rings.modulo(4), List.of(2L, 1L, 1L, 3L)));
    assertProgress(
        4, () -> DUALS.recurrence(random, 2, 0).multiply(DUALS.recurrence(random, 2, 0)));
  }

  /** Were the terms that it divides taken as zero, the prime would show a recurrence of order 4. */
  @Test
  void aPrimeThatDividesADenominatorIsNotUsed() {
    BigFraction tiny = new BigFraction(1L, (1L << 62) - 57);
    List<BigFraction> period = List.of(Q.one(), BigFraction.TWO, tiny, tiny.add(3).negate());
    Guess<BigFraction> guess =
        Guess.of(Q, IntStream.range(0, 7).mapToObj(n -> period.get(n % 4)).toList());
    assertEquals(1, guess.spareTerms());
    assertEquals(period.subList(0, 3), guess.recurrence().terms(8, 3));
  }

  @Test
  void aRecurrenceOfOrderZeroRunsBackwards() {
    LinearRecurrence<Long> zero = LinearRecurrence.of(WORDS.ring(), List.of(), List.of());
    assertEquals(0L, zero.term(-5));
  }

  @Test
  void indicesJustPastAnIntAreNoInitialTerms() {
    LinearRecurrence<Long> counting =
        LinearRecurrence.of(Rings.modulo(Long.MAX_VALUE), List.of(2L, -1L), List.of(0L, 1L));
    for (long n : new long[] {(1L << 31) - 1, 1L << 31, (1L << 32) - 1, 1L << 32}) {
      assertEquals(n, counting.term(n));
      assertEquals(List.of(n, n + 1), counting.terms(n, 2));
    }
  }

  @Test
  void surplusTermsAreCounted() {
    LinearRecurrence<Long> late =
        LinearRecurrence.of(WORDS.ring(), List.of(1L), List.of(5L, 5L, 5L, 7L, 7L));
    assertEquals(List.of(5L, 7L, 7L), late.shift(big(2)).initialTerms());
    assertEquals(
        "the recurrence cannot run backwards: the first 4 terms do not obey it",
        assertThrows(NoAnswerException.class, () -> late.term(-1)).getMessage());
  }

  private static <T> Polynomial<T> poly(Ring<T> ring, long... coefficients) {
    return Polynomial.of(ring, Arrays.stream(coefficients).mapToObj(ring::valueOf).toList());
  }

  @Test
  void growingPolynomialsAreForeseenByEveryQuestion() {
    LinearRecurrence<Polynomial<Long>> a =
        Sequences.geometric(
            PolynomialRings.polynomials(WORDS.ring(), "x"), poly(WORDS.ring(), 1, 1));
    BigInteger far = big(1_000_000_001);
    for (Supplier<?> work :
        List.<Supplier<?>>of(
            () -> a.term(far, Algorithm.FIDUCCIA),
            () -> a.termsAt(List.of(far)),
            () -> a.terms(far, 2),
            () -> a.subsequence(far, big(0)))) {
      assertRefused("the elements of (Z/998244353)[x] grow too fast", 8 << 20, work);
    }
  }

  @Test
  void aStreamHoldsABoundedBlock() {
    LinearRecurrence<Long> counting = Sequences.polynomial(poly(WORDS.ring(), 0, 1));
    assertEquals(
        700_000L,
        within(1_200_000, () -> counting.stream(big(0)).skip(700_000).findFirst().orElseThrow()));
  }

  @Test
  void aPeriodOfAThousandIsSeenWithoutFactoring() {
    Ring<BigInteger> hard = Rings.modulo(BigInteger.TWO.pow(1021).subtract(big(1)));
    assertEquals(
        new Period(big(0), big(1021)),
        Sequences.geometric(hard, big(2)).add(Sequences.geometric(hard, big(4))).period());
  }

  @Test
  void generatingFunctionsAreValuesAndAreWrittenWithTheBracketsTheyNeed() {
    GeneratingFunction<BigInteger> f = GeneratingFunction.of(poly(Z, 0, 1), poly(Z, 1, -1, -1));
    assertEquals(f.hashCode(), f.toRecurrence().generatingFunction().hashCode());
    assertNotEquals(f, GeneratingFunction.of(poly(Z, 1), f.denominator()));
    assertNotEquals(f, GeneratingFunction.of(f.numerator(), poly(Z, 1)));
    assertEquals(List.of(big(0), big(1)), f.toRecurrence().initialTerms());
    assertEquals("x/(1 - x - x^2)", f.toString());
    assertEquals("1 + x", GeneratingFunction.of(poly(Z, 1, 1), poly(Z, 1)).toString());
    assertEquals(
        "(1 + x)/(1 - x)", GeneratingFunction.of(poly(Z, 1, 1), poly(Z, 1, -1)).toString());
    assertEquals("(1/2)/(1 - x)", GeneratingFunction.of(poly(Q, 1), poly(Q, 2, -2)).toString());
    assertEquals(
        "a recurrence with 1 initial term that fits 3 terms",
        Guess.of(WORDS.ring(), List.of(1L, 2L, 4L)).toString());
  }

  @Test
  void badInputIsNamed() {
    Ring<Long> ring = WORDS.ring();
    assertThrows(
        RingMismatchException.class,
        () -> GeneratingFunction.of(poly(ring, 1), poly(Rings.modulo(7), 1)));
    assertEquals(
        "the matrix must be square, but its height is 2 and row 2 has length 1",
        assertThrows(
                IllegalArgumentException.class,
                () -> Matrix.of(ring, List.of(List.of(1L, 2L), List.of(3L))))
            .getMessage());
    List<List<Long>> rows = Collections.nCopies(1 << 16, Collections.nCopies(1 << 16, 0L));
    assertThrows(LimitExceededException.class, () -> Matrix.of(ring, rows));
    LinearRecurrence<List<Integer>> dual = DUALS.recurrence(random, 1, 0);
    assertUnsupported("a minimal recurrence needs", dual::minimal);
    assertUnsupported("cancelling common factors needs", dual.generatingFunction()::lowestTerms);
  }

  private static void assertUnsupported(String words, Executable call) {
    String message = assertThrows(UnsupportedRingException.class, call).getMessage();
    assertTrue(message.startsWith(words), message);
  }
}
