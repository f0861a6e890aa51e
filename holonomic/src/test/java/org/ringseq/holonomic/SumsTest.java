package org.ringseq.holonomic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.Ring;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.PolynomialRings;
import org.ringseq.poly.RationalFunction;
import org.ringseq.rings.Rings;

/** Rules of formulas and of sums, against evaluation by the definitions. */
class SumsTest {
  private static final Ring<BigFraction> Q = Rings.rationals();
  private static final HypergeometricTerm<BigFraction> N = HypergeometricTerm.n(Q);
  private static final HypergeometricTerm<BigFraction> K = HypergeometricTerm.k(Q);

  /** Far enough that the rule has taken over from the first values. */
  private static final int LAST = 70;

  /** A formula, with its values by the definitions. An undefined one throws. */
  private record Pair(
      HypergeometricTerm<BigFraction> term,
      BiFunction<Long, Long, BigFraction> value,
      String text) {
    Pair with(
        Pair other,
        String symbol,
        BinaryOperator<HypergeometricTerm<BigFraction>> terms,
        BinaryOperator<BigFraction> values) {
      return new Pair(
          terms.apply(term, other.term),
          (n, k) -> values.apply(value.apply(n, k), other.value.apply(n, k)),
          "(" + text + " " + symbol + " " + other.text + ")");
    }

    Pair times(Pair other) {
      return with(other, "*", HypergeometricTerm::multiply, Q::multiply);
    }

    Pair over(Pair other) {
      return with(other, "/", HypergeometricTerm::divide, (a, b) -> Q.multiply(a, Q.inverse(b)));
    }

    Pair floor(int divisor) {
      return with(
          linear(0, 0, divisor),
          "div",
          (a, b) -> a.divide(b).floor(),
          (a, b) -> Q.valueOf(Math.floorDiv(a.longValue(), divisor)));
    }
  }

  private static HypergeometricTerm<BigFraction> number(long value) {
    return HypergeometricTerm.constant(Q, Q.valueOf(value));
  }

  private static Pair linear(int a, int b, int c) {
    return new Pair(
        N.multiply(number(a)).add(K.multiply(number(b))).add(number(c)),
        (n, k) -> Q.valueOf(a * n + b * k + c),
        "(" + a + "n + " + b + "k + " + c + ")");
  }

  private static Pair linear(Random random, int slopeInK) {
    return linear(
        random.nextInt(7) / 2 % 3 - random.nextInt(5) / 4,
        slopeInK * (random.nextInt(7) / 2 - 1),
        random.nextInt(7) - 3);
  }

  private static BigFraction binomial(BigFraction x, BigFraction y) {
    BigInteger numerator = y.intValue() < 0 ? BigInteger.ZERO : BigInteger.ONE;
    BigInteger denominator = BigInteger.ONE;
    for (int i = 0; i < y.intValue(); i++) {
      numerator =
          numerator.multiply(
              x.getNumerator().subtract(x.getDenominator().multiply(BigInteger.valueOf(i))));
      denominator = denominator.multiply(x.getDenominator().multiply(BigInteger.valueOf(i + 1L)));
    }
    return x.getDenominator().equals(BigInteger.ONE)
        ? Q.valueOf(numerator.divide(denominator))
        : new BigFraction(numerator, denominator);
  }

  private static BigFraction factorial(BigFraction x) {
    if (x.intValue() < 0) {
      throw new NoAnswerException("undefined");
    }
    return Q.valueOf(BigIntegerMath.factorial(x.intValue()));
  }

  private static Pair factor(Random random, int slopeInK) {
    Pair x = linear(random, slopeInK);
    Pair y = linear(random, slopeInK);
    return switch (random.nextInt(9)) {
      case 0 -> x;
      case 1 -> linear(0, 0, 1).over(x);
      case 2 ->
          linear(0, 0, random.nextBoolean() ? -1 : 2)
              .with(x, "^", HypergeometricTerm::pow, (a, b) -> a.pow(b.intValue()));
      case 3 -> x.with(x, "!", (a, b) -> a.factorial(), (a, b) -> factorial(a));
      case 4 ->
          x.with(
              x,
              "1/!",
              (a, b) -> a.factorial().pow(-1),
              (a, b) -> a.intValue() < 0 ? Q.zero() : factorial(a).reciprocal());
      case 5 -> x.with(y.floor(2), "choose", HypergeometricTerm::binomial, SumsTest::binomial);
      default -> x.with(y, "choose", HypergeometricTerm::binomial, SumsTest::binomial);
    };
  }

  private static Pair formula(Random random, int slopeInK) {
    Pair f = factor(random, slopeInK).times(factor(random, slopeInK));
    return random.nextInt(4) > 0
        ? f
        : f.with(factor(random, slopeInK), "+", HypergeometricTerm::add, Q::add);
  }

  private static Optional<BigFraction> defined(Supplier<BigFraction> value) {
    try {
      return Optional.of(value.get());
    } catch (NoAnswerException undefined) {
      return Optional.empty();
    }
  }

  /** Returns whether a rule was found. A refusal must be for a limit, or for undefined terms. */
  private static boolean check(
      Supplier<HolonomicRecurrence<BigFraction>> derivation,
      LongFunction<BigFraction> oracle,
      String text) {
    HolonomicRecurrence<BigFraction> rule;
    try {
      rule = derivation.get();
    } catch (NoAnswerException refused) {
      assertTrue(
          LongStream.range(LAST - 24, LAST).anyMatch(n -> defined(() -> oracle.apply(n)).isEmpty()),
          text);
      return false;
    } catch (LimitExceededException tooLarge) {
      return false;
    }
    long first = rule.firstIndex().longValue();
    assertTrue(first == 0 || defined(() -> oracle.apply(first - 1)).isEmpty(), text);
    List<BigFraction> terms = rule.terms(first, (int) (LAST - first));
    for (long n = first; n < LAST; n += n < 16 ? 1 : 17) {
      assertEquals(oracle.apply(n), terms.get((int) (n - first)), text + " at " + n);
    }
    return true;
  }

  @Test
  void randomFormulasAgreeWithTheirValues() {
    Random random = new Random(1);
    int answered = 0;
    for (int i = 0; i < 200; i++) {
      Optional<Pair> made = tryFormula(random, 0);
      answered +=
          made.filter(f -> check(() -> f.term.recurrence(0), n -> f.value.apply(n, 0L), f.text))
                  .isPresent()
              ? 1
              : 0;
    }
    assertTrue(answered > 160, "answered " + answered);
  }

  private static Optional<Pair> tryFormula(Random random, int slopeInK) {
    try {
      return Optional.of(formula(random, slopeInK));
    } catch (NoAnswerException dividesByZero) {
      return Optional.empty();
    }
  }

  @Test
  @Tag("slow")
  void randomSumsAgreeWithTheirValues() {
    Random random = new Random(Long.getLong("seed", 3));
    int count = Integer.getInteger("sums", 12);
    int answered = 0;
    for (int i = 0; i < count; i++) {
      Pair f = tryFormula(random, 1).orElse(linear(1, 1, 0));
      Pair lower =
          random.nextInt(3) > 0 ? linear(0, 0, random.nextInt(3) - 1) : linear(random, 0).floor(2);
      Pair upper = linear(1, 0, random.nextInt(5) - 2).floor(1 + random.nextInt(2));
      LongFunction<BigFraction> sum =
          n ->
              LongStream.rangeClosed(
                      lower.value.apply(n, 0L).longValue(), upper.value.apply(n, 0L).longValue())
                  .mapToObj(k -> f.value.apply(n, k))
                  .reduce(Q.zero(), Q::add);
      String text = f.text + " from " + lower.text + " to " + upper.text;
      answered += check(() -> f.term.sum(lower.term, upper.term, 0), sum, text) ? 1 : 0;
    }
    assertTrue(answered > count * 2 / 3, "answered " + answered);
  }

  @Test
  void classicalSumsGetTheirTextbookRules() {
    assertEquals(
        "n^3*a(n) = (34*n^3 - 51*n^2 + 27*n - 5)*a(n-1) - (n^3 - 3*n^2 + 3*n - 1)*a(n-2), a(0) = 1, a(1) = 5",
        N.binomial(K).multiply(N.add(K).binomial(K)).pow(2).sum(number(0), N, 0).toString());
    HypergeometricTerm<BigFraction> twice = N.add(N);
    HypergeometricTerm<BigFraction> dixon =
        number(-1).pow(N).multiply(twice.add(N).factorial()).divide(N.factorial().pow(3));
    assertEquals(
        dixon.recurrence(0),
        number(-1).pow(K).multiply(twice.binomial(K).pow(3)).sum(number(0), twice, 0));
  }

  @Test
  void sumsWithParametersAreProved() {
    Ring<RationalFunction<BigFraction>> qr = PolynomialRings.rationalFunctions(Q, "r");
    var field = PolynomialRings.rationalFunctions(qr, "s");
    var r =
        HypergeometricTerm.constant(
            field,
            RationalFunction.of(
                Polynomial.constant(qr, RationalFunction.of(Polynomial.monomial(Q, Q.one(), 1)))));
    var s =
        HypergeometricTerm.constant(
            field, RationalFunction.of(Polynomial.monomial(qr, qr.one(), 1)));
    var n = HypergeometricTerm.n(field);
    var k = HypergeometricTerm.k(field);
    var vandermonde = r.binomial(k).multiply(s.binomial(n.subtract(k))).sum(n.subtract(n), n, 0);
    assertEquals(Optional.empty(), vandermonde.firstDifference(r.add(s).binomial(n).recurrence(0)));
    assertEquals(
        Optional.of(BigInteger.ONE), vandermonde.firstDifference(r.binomial(n).recurrence(0)));
  }

  @Test
  void aFarChangeOfRegimeCostsNoInitialTerms() {
    assertEquals(
        "n*a(n) = -(n - 1000001)*a(n-1), a(0) = 1",
        number(1_000_000).binomial(N).recurrence(0).toString());
    assertEquals(
        Map.of(BigInteger.ZERO, Q.zero(), BigInteger.valueOf(1_000_000), Q.one()),
        N.binomial(number(1_000_000)).recurrence(0).givenTerms());
  }

  @Test
  void aPoleThatCancelsIsStillUndefined() {
    HypergeometricTerm<BigFraction> pole = N.factorial().divide(N.subtract(number(100)));
    assertEquals(BigInteger.valueOf(101), pole.pow(-1).recurrence(0).firstIndex());
    assertEquals(
        BigInteger.valueOf(5), N.binomial(number(5)).pow(-1).pow(-1).recurrence(0).firstIndex());
    assertEquals("a(n) = 0, a(101) = 0", pole.subtract(pole).recurrence(0).toString());
    assertEquals("a(n) = 0, a(101) = 0", number(0).multiply(pole).recurrence(0).toString());
    assertEquals("a(n) = a(n-1), a(101) = 1", pole.pow(0).recurrence(0).toString());
    assertEquals("a(n) = 0, a(101) = 0", pole.subtract(pole).sum(number(0), N, 0).toString());
  }

  @Test
  void productsAndDenominatorsAreFactored() {
    HypergeometricTerm<BigFraction> factor =
        K.pow(2).multiply(number(4)).subtract(N.pow(2)).divide(K.pow(2).add(K));
    assertTrue(
        check(
            () -> factor.product(number(1), N).recurrence(0),
            n ->
                LongStream.rangeClosed(1, n)
                    .mapToObj(k -> new BigFraction(4 * k * k - n * n, k * k + k))
                    .reduce(Q.one(), Q::multiply),
            "the product"));
    assertThrows(NoAnswerException.class, () -> N.divide(N.pow(2).add(K.pow(2))));
    assertThrows(NoAnswerException.class, () -> N.pow(K));
    assertThrows(IllegalArgumentException.class, () -> K.recurrence(0));
  }

  @Test
  void gosperFindsEveryAntidifferenceThatExists() {
    Random random = new Random(3);
    Polynomial<BigFraction> next = Polynomial.of(Q, List.of(Q.one(), Q.one()));
    RationalFunction<BigFraction> one = RationalFunction.of(Polynomial.constant(Q, Q.one()));
    for (int i = 0; i < 40; i++) {
      // The difference of a term with the ratio r is that term times r - 1.
      RationalFunction<BigFraction> r =
          RationalFunction.of(polynomial(random).multiply(polynomial(random)), polynomial(random));
      RationalFunction<BigFraction> factor = r.subtract(one);
      if (!factor.isZero()) {
        RationalFunction<BigFraction> ratio = r.multiply(factor.compose(next)).divide(factor);
        RationalFunction<BigFraction> certificate = HypergeometricTerm.gosper(ratio).orElseThrow();
        assertEquals(one, certificate.compose(next).multiply(ratio).subtract(certificate));
      }
    }
    assertEquals(Optional.empty(), HypergeometricTerm.gosper(RationalFunction.of(next)));
    assertEquals(
        Optional.empty(),
        HypergeometricTerm.gosper(RationalFunction.of(Polynomial.monomial(Q, Q.one(), 1), next)));
  }

  private static Polynomial<BigFraction> polynomial(Random random) {
    return Polynomial.of(
        Q, List.of(Q.valueOf(1 + random.nextInt(6)), Q.valueOf(random.nextInt(3))));
  }
}
