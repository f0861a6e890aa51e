package org.ringseq.recurrence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.ringseq.api.Ring;
import org.ringseq.poly.ExponentialPolynomial;
import org.ringseq.poly.Polynomial;
import org.ringseq.rings.Rings;

/** Sequences that are fitted to values, or into a ring. */
class FittedSequencesTest {
  private static final Ring<BigFraction> Q = Rings.rationals();

  private final Random random = new Random(11);

  private List<BigFraction> numbers(int count) {
    return random.ints(count, -5, 6).mapToObj(Q::valueOf).toList();
  }

  /** Unrolls a(n) = n*a(n-1) + a(n-d) + 1, and picks every third term. */
  private static List<BigFraction> run(List<BigFraction> initial) {
    int order = initial.size();
    List<BigFraction> a = new ArrayList<>(initial);
    for (int n = order; n < 3 * order; n++) {
      a.add(a.get(n - 1).multiply(n).add(a.get(n - order)).add(1));
    }
    return IntStream.range(0, order).mapToObj(i -> a.get(3 * i)).toList();
  }

  @Test
  void scatteredValuesGiveBackTheInitialTerms() {
    for (int round = 0; round < 40; round++) {
      List<BigFraction> initial = numbers(1 + round % 2);
      assertEquals(
          Optional.of(initial),
          Sequences.initialTermsFor(Q, run(initial), FittedSequencesTest::run));
    }
    // With a(n) = a(n-2), the terms 0 and 2 say nothing about term 1.
    assertEquals(
        Optional.empty(),
        Sequences.initialTermsFor(Q, numbers(2), a -> List.of(a.get(0), a.get(0))));
  }

  @Test
  void factorialQuotientsAreTheirLinearFactors() {
    int answered = 0;
    for (int round = 0; round < 200; round++) {
      List<Polynomial<BigInteger>> above = new ArrayList<>();
      List<Polynomial<BigInteger>> below = new ArrayList<>();
      for (int pairs = random.nextInt(1, 4); pairs > 0; pairs--) {
        int slope = random.nextInt(1, 3);
        above.add(line(slope, random.nextInt(-1, 6)));
        below.add(0, line(random.nextInt(9) == 0 ? 3 : slope, random.nextInt(-3, 6)));
      }
      var factors = RationalSequences.factorialQuotient(above, below, 9);
      boolean paired = below.stream().noneMatch(y -> y.coefficient(1).intValue() == 3);
      assertEquals(
          paired && above.stream().noneMatch(x -> x.coefficient(0).signum() < 0),
          factors.isPresent());
      for (int n = 0; factors.isPresent() && n < 6; n++) {
        BigInteger at = BigInteger.valueOf(n);
        BigFraction expected = BigFraction.ONE;
        for (int i = 0; i < above.size(); i++) {
          int y = below.get(i).evaluate(at).intValue();
          expected =
              expected.multiply(BigIntegerMath.factorial(above.get(i).evaluate(at).intValue()));
          expected = y < 0 ? BigFraction.ZERO : expected.divide(BigIntegerMath.factorial(y));
        }
        BigFraction found = BigFraction.ONE;
        for (var factor : factors.get().entrySet()) {
          found =
              Q.multiply(
                  found,
                  Q.pow(
                      Q.valueOf(factor.getKey().evaluate(at)),
                      BigInteger.valueOf(factor.getValue())));
        }
        assertEquals(expected, found, above + " over " + below);
      }
      answered += factors.isPresent() ? 1 : 0;
    }
    assertTrue(answered > 100, answered + " were answered");
    assertEquals(
        Optional.empty(),
        RationalSequences.factorialQuotient(List.of(line(1, 10)), List.of(line(1, 0)), 9));
    assertEquals(
        Optional.empty(), RationalSequences.factorialQuotient(List.of(), List.of(line(1, 0)), 9));
  }

  @Test
  void aPolynomialTimesAPowerHasThePolynomialsOrder() {
    for (int round = 0; round < 40; round++) {
      Polynomial<BigFraction> p = Polynomial.of(Q, numbers(random.nextInt(5)));
      assertEquals(
          Sequences.polynomial(p).order(), ExponentialPolynomial.of(p, BigFraction.TWO).order());
    }
  }

  private static Polynomial<BigInteger> line(int slope, int intercept) {
    return Polynomial.of(
        Rings.integers(), List.of(BigInteger.valueOf(intercept), BigInteger.valueOf(slope)));
  }

  @Test
  void theFirstIndexInARingFollowsTheLastFraction() {
    int late = 0;
    for (int round = 0; round < 100; round++) {
      LinearRecurrence<BigFraction> a =
          LinearRecurrence.of(Q, numbers(2).stream().map(c -> c.multiply(2)).toList(), numbers(2))
              .scale(new BigFraction(1, 1 << random.nextInt(6)));
      List<BigFraction> terms = a.terms(0, 40);
      int first =
          IntStream.range(0, 40)
                  .filter(n -> !terms.get(n).getDenominator().equals(BigInteger.ONE))
                  .max()
                  .orElse(-1)
              + 1;
      assertEquals(OptionalInt.of(first), RationalSequences.firstIndexIn(Rings.modulo(8L), a, 64));
      assertEquals(first == 0, RationalSequences.firstIndexIn(Rings.integers(), a, 64).isPresent());
      late += first > 0 ? 1 : 0;
    }
    assertTrue(late > 50, late + " start late");
    LinearRecurrence<BigFraction> halves = Sequences.geometric(Q, BigFraction.ONE_HALF);
    assertEquals(OptionalInt.empty(), RationalSequences.firstIndexIn(Rings.modulo(8L), halves, 64));
    assertEquals(OptionalInt.of(0), RationalSequences.firstIndexIn(Rings.modulo(9L), halves, 64));
  }
}
