package org.ringseq.holonomic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.Ring;
import org.ringseq.api.UnsupportedRingException;
import org.ringseq.holonomic.RecurrenceSystem.Term;
import org.ringseq.poly.ExponentialPolynomial;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.RationalFunction;
import org.ringseq.rings.Rings;

/** Each closure operation against the terms of its operands, which a plain loop computes. */
class ClosureTest {
  private static final Ring<BigFraction> Q = Rings.rationals();
  private static final int LENGTH = 130;
  private static final int CHECKED = 40;

  private record Operand(
      HolonomicRecurrence<BigFraction> rule, int first, List<BigFraction> terms) {
    BigFraction at(long n) {
      return n < first ? Q.zero() : terms.get((int) n - first);
    }
  }

  private static Polynomial<BigFraction> polynomial(long... coefficients) {
    return Polynomial.of(Q, Arrays.stream(coefficients).mapToObj(Q::valueOf).toList());
  }

  /**
   * Rules often have a root of p0 or of pd on the way, a forcing term, or a term that overrules.
   */
  private static Operand random(Random random) {
    int order = random.nextInt(3);
    int first = random.nextInt(5) - 2;
    List<Polynomial<BigFraction>> p = new ArrayList<>();
    p.add(polynomial(random.nextInt(24) - 12, 1));
    for (int lag = 1; lag <= order; lag++) {
      p.add(polynomial(random.nextInt(15) - 7, random.nextInt(3) - 1));
    }
    ExponentialPolynomial<BigFraction> forcing =
        ExponentialPolynomial.of(
            order == 2 ? polynomial() : polynomial(random.nextInt(3)),
            Q.valueOf(random.nextBoolean() ? -1 : 2));
    int overruled = random.nextInt(3) == 0 ? 5 + random.nextInt(30) : first;
    Map<BigInteger, BigFraction> given = new TreeMap<>();
    List<BigFraction> terms = new ArrayList<>();
    for (int n = first; n < first + LENGTH; n++) {
      BigFraction leading = p.get(0).evaluate(Q.valueOf(n));
      BigFraction term = Q.valueOf(random.nextInt(7) - 3);
      if (n == first || n < first + order || n == overruled || Q.isZero(leading)) {
        given.put(BigInteger.valueOf(n), term);
      } else {
        term = forcing.evaluate(BigInteger.valueOf(n));
        for (int lag = 1; lag <= order; lag++) {
          term =
              Q.subtract(
                  term, Q.multiply(p.get(lag).evaluate(Q.valueOf(n)), terms.get(n - first - lag)));
        }
        term = Q.multiply(term, Q.inverse(leading));
      }
      terms.add(term);
    }
    return new Operand(
        HolonomicRecurrence.withPowers(
            Lists.transform(p, ExponentialPolynomial::of), forcing, given),
        first,
        terms);
  }

  private static void check(
      HolonomicRecurrence<BigFraction> result, long first, LongFunction<BigFraction> expected) {
    assertEquals(BigInteger.valueOf(first), result.firstIndex(), result::toString);
    assertEquals(
        LongStream.range(first, first + CHECKED).mapToObj(expected).toList(),
        result.terms(first, CHECKED),
        result::toString);
  }

  private static BigFraction sum(long from, long to, LongFunction<BigFraction> term) {
    return LongStream.rangeClosed(from, to).mapToObj(term).reduce(Q.zero(), Q::add);
  }

  @Test
  void operationsOnTwoSequencesAgreeWithTheirTerms() {
    Random random = new Random(1);
    for (int i = 0; i < 40; i++) {
      Operand a = random(random);
      Operand b = random(random);
      int first = Math.max(a.first, b.first);
      check(a.rule.add(b.rule), first, n -> Q.add(a.at(n), b.at(n)));
      check(a.rule.subtract(b.rule), first, n -> Q.subtract(a.at(n), b.at(n)));
      check(a.rule.multiply(b.rule), first, n -> Q.multiply(a.at(n), b.at(n)));
      check(
          HolonomicRecurrence.interlace(List.of(a.rule, b.rule)),
          Math.max(2 * a.first - 1, 2 * b.first),
          n -> (n % 2 == 0 ? a : b).at(Math.floorDiv(n, 2)));
    }
  }

  @Test
  void convolutionsAgreeWithTheirTerms() {
    Random random = new Random(2);
    for (int checked = 0; checked < 8; ) {
      Operand a = random(random);
      Operand b = random(random);
      if (a.rule.regularFrom().max(b.rule.regularFrom()).intValue() < 6) {
        check(a.rule.convolve(b.rule), 0, n -> sum(0, n, k -> Q.multiply(a.at(k), b.at(n - k))));
        checked++;
      }
    }
  }

  @Test
  void operationsOnOneSequenceAgreeWithItsTerms() {
    Random random = new Random(3);
    for (int i = 0; i < 60; i++) {
      Operand a = random(random);
      int step = 1 + random.nextInt(3);
      int offset = random.nextInt(9) - 4;
      check(a.rule.reduced(), a.first, a::at);
      check(a.rule.scale(Q.valueOf(offset)), a.first, n -> a.at(n).multiply(offset));
      check(a.rule.startingAt(offset), offset, a::at);
      check(a.rule.partialSums(), a.first, n -> sum(a.first, n, a::at));
      check(
          a.rule.subsequence(step, offset),
          -Math.floorDiv(offset - a.first, step),
          n -> a.at(step * n + offset));
      List<Polynomial<BigFraction>> m =
          List.of(polynomial(offset, 1), polynomial(), polynomial(2, 0, 1), polynomial(step));
      check(
          OreOperator.shift(Q, Lists.transform(m, RationalFunction::of)).apply(a.rule),
          a.first,
          n -> sum(0, 3, j -> Q.multiply(m.get((int) j).evaluate(Q.valueOf(n)), a.at(n + j))));
    }
  }

  @Test
  void theOperatorAnnihilatesFromItsRegularIndex() {
    Random random = new Random(4);
    for (int i = 0; i < 40; i++) {
      Operand a = random(random);
      long from = a.rule.regularFrom().longValue();
      check(a.rule.operator().apply(a.rule).startingAt(from), from, n -> Q.zero());
    }
  }

  @Test
  void equalityIsDecidedWithTheFirstDifference() {
    Random random = new Random(5);
    for (int i = 0; i < 30; i++) {
      Operand a = random(random);
      Operand b = random(random);
      HolonomicRecurrence<BigFraction> again = a.rule.add(b.rule).subtract(b.rule);
      assertEquals(Optional.empty(), again.firstDifference(a.rule));
      assertEquals(
          LongStream.range(Math.max(a.first, b.first), 100)
              .filter(n -> !a.at(n).equals(b.at(n)))
              .mapToObj(BigInteger::valueOf)
              .findFirst(),
          a.rule.firstDifference(b.rule));
    }
  }

  @Test
  void systemsAreUncoupled() {
    Random random = new Random(7);
    for (int i = 0; i < 20; i++) {
      int size = 2 + i % 2;
      RecurrenceSystem<BigFraction> system = new RecurrenceSystem<>(Q, size, 0);
      List<List<Term<BigFraction>>> rows = new ArrayList<>();
      BigFraction[][] terms = new BigFraction[LENGTH][size];
      for (int row = 0; row < size; row++) {
        terms[0][row] = Q.valueOf(random.nextInt(3));
        rows.add(new ArrayList<>());
        for (int j = 0; j < size; j++) {
          rows.get(row).add(term(j, 0, random.nextInt(13) - 6, random.nextInt(2)));
        }
        rows.get(row).add(term(row, 1, -1));
        system.addEquation(rows.get(row));
      }
      for (int n = 0; n + 1 < LENGTH; n++) {
        for (int row = 0; row < size; row++) {
          terms[n + 1][row] = Q.zero();
          for (int j = 0; j < size; j++) {
            BigFraction factor = rows.get(row).get(j).coefficient().evaluate(Q.valueOf(n));
            terms[n + 1][row] = terms[n + 1][row].add(factor.multiply(terms[n][j]));
          }
        }
      }
      LongFunction<BigFraction> first = n -> terms[(int) n][0];
      check(system.solve(0, first), 0, first);
    }
  }

  private static Term<BigFraction> term(int unknown, int shift, long... coefficients) {
    return new Term<>(unknown, shift, RationalFunction.of(polynomial(coefficients)));
  }

  /** Here a(n) is n! plus the sum of r^(n-j)*(j + c)*a(j) over all j up to n - lag. */
  @Test
  void aSystemTakesForcingTermsAndSumsOfEarlierTerms() {
    Random random = new Random(8);
    HypergeometricTerm<BigFraction> n = HypergeometricTerm.n(Q);
    LongFunction<HypergeometricTerm<BigFraction>> number =
        value -> HypergeometricTerm.constant(Q, Q.valueOf(value));
    for (int i = 0; i < 8; i++) {
      int r = random.nextInt(1, 4);
      int c = random.nextInt(-6, 3);
      int lag = random.nextInt(1, 3);
      List<BigFraction> a = new ArrayList<>();
      for (int m = 0; m < LENGTH; m++) {
        BigFraction sum = n.factorial().evaluate(m, 0).orElseThrow();
        for (int j = 0; j <= m - lag; j++) {
          sum = sum.add(Q.valueOf(r).pow(m - j).multiply(j + c).multiply(a.get(j)));
        }
        a.add(sum);
      }
      RecurrenceSystem<BigFraction> system = new RecurrenceSystem<>(Q, 1, lag);
      HypergeometricTerm<BigFraction> newest =
          number.apply(r).pow(lag).multiply(n.add(number.apply(c - lag)));
      int sum =
          system.addRunningSum(number.apply(r).pow(n).recurrence(0), newest.recurrence(0), 0, -lag);
      int forcing = system.addKnown(n.factorial().recurrence(0));
      system.addEquation(List.of(term(0, 0, -1), term(sum, 0, 1), term(forcing, 0, 1)));
      check(system.solve(0, m -> a.get((int) m)), 0, m -> a.get((int) m));
    }
  }

  @Test
  void aDifferenceAtAFarSingularIndexIsFound() {
    HypergeometricTerm<BigFraction> n = HypergeometricTerm.n(Q);
    HolonomicRecurrence<BigFraction> changed =
        HolonomicRecurrence.withPowers(
            List.of(
                ExponentialPolynomial.of(polynomial(-5000, 1)),
                ExponentialPolynomial.of(polynomial(0, 5000, -1))),
            ExponentialPolynomial.of(polynomial()),
            Map.of(BigInteger.ZERO, Q.one(), BigInteger.valueOf(5000), Q.valueOf(7)));
    assertEquals(
        Optional.of(BigInteger.valueOf(5000)),
        changed.firstDifference(n.factorial().recurrence(0)));
  }

  @Test
  void quotientsStartAfterTheLastZeroAndProductsNeedRationalFactors() {
    HypergeometricTerm<BigFraction> n = HypergeometricTerm.n(Q);
    HypergeometricTerm<BigFraction> three = HypergeometricTerm.constant(Q, Q.valueOf(3));
    HolonomicRecurrence<BigFraction> quadratic = n.pow(2).add(three).recurrence(0);
    HolonomicRecurrence<BigFraction> quotient = quadratic.divide(n.subtract(three).recurrence(0));
    LongFunction<BigFraction> expected = i -> new BigFraction(i * i + 3, i - 3);
    check(quotient, 4, expected);
    check(
        quotient.partialProducts(),
        4,
        i -> LongStream.rangeClosed(4, i).mapToObj(expected).reduce(Q.one(), Q::multiply));
    assertThrows(NoAnswerException.class, () -> quadratic.divide(three.binomial(n).recurrence(0)));
    assertThrows(
        NoAnswerException.class, () -> quadratic.divide(three.pow(n).add(n).recurrence(0)));
    assertThrows(NoAnswerException.class, () -> n.factorial().recurrence(0).partialProducts());
  }

  @Test
  void resultsAreReducedAndKeepTheirRing() {
    Ring<BigInteger> z = Rings.integers();
    HolonomicRecurrence<BigInteger> factorial =
        HypergeometricTerm.n(Q).factorial().recurrence(0).over(z);
    assertEquals("a(n) = (n + 1)*a(n-1), a(-1) = 1", factorial.shift(1).toString());
    assertEquals(1, factorial.shift(1).subtract(factorial).order());
    assertEquals(0, factorial.subtract(factorial).order());
    HolonomicRecurrence<Long> residues = factorial.over(Rings.modulo(1000L));
    assertEquals(520L, residues.multiply(residues).add(residues).term(5));
    assertThrows(UnsupportedRingException.class, () -> residues.firstDifference(residues));
    HolonomicRecurrence<Long> modular =
        HolonomicRecurrence.of(residues.ring(), residues.coefficients(), List.of(1L));
    assertThrows(UnsupportedRingException.class, modular::partialSums);
  }

  @Test
  void operatorsDivideAndHaveCommonMultiplesAndDivisors() {
    Random random = new Random(6);
    for (int i = 0; i < 20; i++) {
      boolean shift = i % 2 == 0;
      OreOperator<BigFraction> a = operator(random, shift, 2);
      OreOperator<BigFraction> b = operator(random, shift, 1);
      OreOperator<BigFraction> c = operator(random, shift, 1);
      RationalFunction<BigFraction> f =
          RationalFunction.of(polynomial(1, 2, 3), polynomial(5, 0, 1));
      assertEquals(a.apply(b.apply(f)), a.multiply(b).apply(f));
      OreOperator.RightDivision<BigFraction> division = a.rightDivide(b);
      assertEquals(a, division.quotient().multiply(b).add(division.remainder()));
      assertTrue(division.remainder().order() < 1);
      OreOperator<BigFraction> multiple = a.lclm(b);
      assertEquals(3, multiple.order() + a.gcrd(b).order());
      assertTrue(
          multiple.rightDivide(a).remainder().isZero()
              && multiple.rightDivide(b).remainder().isZero());
      assertEquals(
          a.gcrd(b).multiply(c).polynomials(), a.multiply(c).gcrd(b.multiply(c)).polynomials());
    }
  }

  private static OreOperator<BigFraction> operator(Random random, boolean shift, int order) {
    List<RationalFunction<BigFraction>> c = new ArrayList<>();
    for (int i = 0; i <= order; i++) {
      c.add(
          RationalFunction.of(
              polynomial(1 + random.nextInt(5), random.nextInt(5) - 2),
              polynomial(1, random.nextInt(2))));
    }
    return shift ? OreOperator.shift(Q, c) : OreOperator.differential(Q, c);
  }
}
