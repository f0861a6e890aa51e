package org.ringseq.holonomic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.ringseq.api.Ring;
import org.ringseq.poly.Polynomial;
import org.ringseq.rings.Rings;

/** Exact products and sums of quotients of linear factors, against one term at a time. */
class SievedTermsTest {
  private static final Ring<BigFraction> Q = Rings.rationals();

  private final Random random = new Random(22);

  private static Polynomial<BigFraction> of(long... coefficients) {
    return Polynomial.of(Q, LongStream.of(coefficients).mapToObj(Q::valueOf).toList());
  }

  /** Roots may be fractions within the range; an integer root there would end the sequence. */
  private Polynomial<BigFraction> split() {
    Polynomial<BigFraction> f =
        of(List.of(1L, -1L, 12L, -27L, 1_000_003L * 6).get(random.nextInt(5)));
    for (int i = random.nextInt(4); i > 0; i--) {
      int slope = 1 + random.nextInt(7);
      int offset = random.nextInt(1200) - 600;
      f =
          f.multiply(
              of(offset % slope == 0 ? Math.abs(offset) : offset, slope)
                  .pow(1 + random.nextInt(2)));
    }
    return f;
  }

  private static void check(Polynomial<BigFraction> top, Polynomial<BigFraction> bottom, int n) {
    BigInteger numerator = BigInteger.valueOf(-5);
    BigInteger denominator = BigInteger.valueOf(14);
    for (int k = 1; k <= n; k++) {
      numerator = numerator.multiply(top.evaluate(new BigFraction(k)).getNumerator());
      denominator = denominator.multiply(bottom.evaluate(new BigFraction(k)).getNumerator());
    }
    HolonomicRecurrence<BigFraction> a =
        HolonomicRecurrence.of(Q, List.of(bottom, top.negate()), List.of(new BigFraction(-5, 14)));
    BigFraction expected = new BigFraction(numerator, denominator);
    BigFraction term = a.terms(n, 2).get(0);
    assertEquals(expected.getNumerator(), term.getNumerator(), a::toString);
    assertEquals(expected.getDenominator(), term.getDenominator(), a::toString);
  }

  @Test
  void randomRulesOnBothSidesOfTheCutoff() {
    for (int i = 0; i < 60; i++) {
      check(split(), split(), 254 + i % 6 + (i % 5 == 0 ? 200 : 0));
    }
  }

  @Test
  void rootsWideFactorsAndFactorsThatDoNotSplit() {
    check(of(-300, 1), of(0, 1), 400);
    check(of(-401, 1), of(0, 1), 400);
    check(of(0, 1).multiply(of(1, 0, 1)), of(1, 1), 300);
    for (int slope = 255; slope <= 257; slope++) {
      check(of(-1, slope), of(0, 1), 300);
    }
    check(of(1_000_000_000_000L, 1), of(0, 1), 300);
  }

  /** Poles may repeat, share a class modulo 1, or lie within the range. */
  private Polynomial<BigFraction> poles() {
    Polynomial<BigFraction> f = of(1 + random.nextInt(3));
    for (int i = 1 + random.nextInt(3); i > 0; i--) {
      int slope = 1 + random.nextInt(6);
      int offset = random.nextInt(8) == 0 ? -300 : random.nextInt(30) - 10;
      f =
          f.multiply(
              of(offset % slope == 0 ? 1 + Math.abs(offset) : offset, slope)
                  .pow(1 + random.nextInt(3)));
    }
    return f;
  }

  /** Checks the sum of sign^k p(k)/q(k), as a sum and as the terms of a rule of order 2. */
  private static void checkSum(
      Polynomial<BigFraction> p, Polynomial<BigFraction> q, int sign, int n) {
    List<BigFraction> sums = new ArrayList<>(List.of(Q.zero()));
    for (int k = 0; k <= n; k++) {
      BigFraction term = p.evaluate(Q.valueOf(k)).divide(q.evaluate(Q.valueOf(k)));
      sums.add(Q.add(sums.get(k), k % 2 == 0 ? term : term.multiply(sign)));
    }
    Polynomial<BigFraction> back = of(-1, 1);
    Polynomial<BigFraction> now = q.multiply(p.compose(back));
    Polynomial<BigFraction> before = q.compose(back).multiply(p).scale(Q.valueOf(sign));
    HolonomicRecurrence<BigFraction> terms =
        HolonomicRecurrence.of(Q, List.of(now, before.negate()), sums.subList(1, 2));
    assertEquals(
        sums.get(n + 1), terms.sum(BigInteger.ZERO, BigInteger.valueOf(n)), terms::toString);
    HolonomicRecurrence<BigFraction> partial =
        HolonomicRecurrence.of(
            Q, List.of(now, now.add(before).negate(), before), sums.subList(1, 3));
    assertEquals(sums.subList(n, n + 2), partial.terms(n - 1, 2), partial::toString);
  }

  @Test
  void randomSumsOfRationalFunctionsOnBothSidesOfTheCutoff() {
    for (int i = 0; i < 30; i++) {
      Polynomial<BigFraction> p =
          of(1 + random.nextInt(9), random.nextInt(3)).pow(random.nextInt(4));
      checkSum(p, poles(), i % 2 == 0 ? 1 : -1, 2047 + i % 7);
    }
  }

  @Test
  void highPowersWidePolesAndPolesThatDoNotSplit() {
    checkSum(of(1), of(1, 1), 1, 4096);
    checkSum(of(1), of(1, 1).pow(9), -1, 2100);
    checkSum(of(1), of(1, 250), 1, 2100);
    checkSum(of(1), of(1, 1).multiply(of(30, 1)), 1, 2100);
    checkSum(of(1), of(1, 0, 1), 1, 2100);
    checkSum(of(1, 1).pow(3), of(1), -1, 2101);
  }

  @Test
  void factorialsAndCatalanNumbersAgreeWithGuavas() {
    assertEquals(
        new BigFraction(BigIntegerMath.factorial(20_000)),
        HolonomicRecurrence.of(Q, List.of(of(1), of(0, -1)), List.of(Q.one())).term(20_000));
    assertEquals(
        new BigFraction(BigIntegerMath.binomial(6000, 3000)).divide(3001),
        HolonomicRecurrence.of(Q, List.of(of(1, 1), of(2, -4)), List.of(Q.one())).term(3000));
  }
}
