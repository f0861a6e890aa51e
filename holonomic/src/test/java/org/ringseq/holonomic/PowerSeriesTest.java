package org.ringseq.holonomic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.NotInvertibleException;
import org.ringseq.api.Ring;
import org.ringseq.rings.Rings;

/** Expansions and rules of generating functions, against schoolbook arithmetic on series. */
class PowerSeriesTest {
  private static final Ring<BigFraction> Q = Rings.rationals();
  private static final PowerSeries<BigFraction> X = PowerSeries.variable(Q);
  private static final PowerSeries<BigFraction> ONE = PowerSeries.constant(Q, Q.one());
  private static final int LENGTH = 26;

  /** A formula that is 0 at x = 0, with its first coefficients. */
  private record Pair(PowerSeries<BigFraction> series, List<BigFraction> terms, String text) {
    /** Applies a function with given Taylor coefficients, but for the constant one. */
    Pair apply(
        String name,
        UnaryOperator<PowerSeries<BigFraction>> function,
        IntFunction<BigFraction> taylor) {
      List<BigFraction> value = list(i -> Q.zero());
      for (int j = LENGTH - 1; j > 0; j--) {
        value.set(0, taylor.apply(j));
        value = product(value, terms);
      }
      return new Pair(function.apply(series), value, name + "(" + text + ")");
    }
  }

  private static List<BigFraction> list(IntFunction<BigFraction> term) {
    return new ArrayList<>(IntStream.range(0, LENGTH).mapToObj(term).toList());
  }

  private static List<BigFraction> product(List<BigFraction> a, List<BigFraction> b) {
    return list(
        n ->
            IntStream.rangeClosed(0, n)
                .mapToObj(i -> Q.multiply(a.get(i), b.get(n - i)))
                .reduce(Q.zero(), Q::add));
  }

  private static BigFraction factorial(int n) {
    return Q.valueOf(BigIntegerMath.factorial(n));
  }

  private static Pair random(Random random, int depth) {
    if (depth == 0) {
      int a = random.nextInt(5) - 2;
      int b = 1 + random.nextInt(2);
      return new Pair(
          X.scale(Q.valueOf(a)).add(X.pow(2).scale(Q.valueOf(b))),
          list(i -> Q.valueOf(i == 1 ? a : i == 2 ? b : 0)),
          a + "x + " + b + "x^2");
    }
    Pair f = random(random, depth - 1);
    Pair g = random(random, random.nextInt(depth));
    BigFraction e = new BigFraction(random.nextInt(7) - 3, 1 + random.nextInt(3));
    return switch (random.nextInt(10)) {
      case 0 ->
          new Pair(
              f.series.add(g.series),
              list(i -> f.terms.get(i).add(g.terms.get(i))),
              f.text + " + " + g.text);
      case 1, 2 ->
          new Pair(
              f.series.multiply(g.series),
              product(f.terms, g.terms),
              "(" + f.text + ")(" + g.text + ")");
      case 3 -> f.apply("expm1", s -> s.exp().subtract(ONE), j -> factorial(j).reciprocal());
      case 4 ->
          f.apply("log1p", s -> s.add(ONE).log(), j -> new BigFraction(j % 2 == 0 ? -1 : 1, j));
      case 5 ->
          f.apply(
              "sin", PowerSeries::sin, j -> Q.valueOf(j % 2 * (2 - j % 4)).divide(factorial(j)));
      case 6 ->
          f.apply(
              "coshm1",
              s -> s.cosh().subtract(ONE),
              j -> Q.valueOf(1 - j % 2).divide(factorial(j)));
      default ->
          f.apply(
              "pow" + e,
              s -> s.add(ONE).pow(e).subtract(ONE),
              j ->
                  IntStream.range(0, j)
                      .mapToObj(e::subtract)
                      .reduce(Q.one(), Q::multiply)
                      .divide(factorial(j)));
    };
  }

  @Test
  @Tag("slow")
  void randomFormulasAgreeWithSchoolbookSeries() {
    Random random = new Random(Long.getLong("seed", 1));
    int count = Integer.getInteger("series", 60);
    Ring<Long> word = Rings.modulo(1_000_000_007L);
    int rules = 0;
    for (int i = 0; i < count; i++) {
      Pair f = random(random, 2);
      assertEquals(f.terms, f.series.coefficients(Q, 0, LENGTH), f.text);
      // The formula is 0 at x = 0, so the pole cancels.
      PowerSeries<BigFraction> series = i % 2 == 0 ? f.series.divide(X) : f.series.laplace();
      assertEquals(
          i % 2 == 0 ? f.terms.get(20) : f.terms.get(19).multiply(factorial(19)),
          series.coefficients(Q, 19, 1).get(0),
          f.text);
      try {
        assertEquals(
            series.coefficients(word, 0, 200),
            series.recurrence().over(word).terms(0, 200),
            f.text);
        rules++;
      } catch (NoAnswerException notHolonomic) {
        assertTrue(notHolonomic.getMessage().matches(".*(transcendental|not algebraic).*"), f.text);
      }
    }
    assertTrue(rules > count * 2 / 3, "rules " + rules);
  }

  @Test
  void equationsAreSolvedInEveryRing() {
    PowerSeries<BigFraction> ternary =
        PowerSeries.solve(Q, a -> ONE.add(X.multiply(a.pow(3))).subtract(a));
    assertEquals(
        "(4*n^2 + 2*n)*a(n) = (27*n^2 - 27*n + 6)*a(n-1), a(0) = 1",
        ternary.recurrence().toString());
    Ring<Long> twelve = Rings.modulo(12L);
    assertEquals(
        ternary.recurrence().over(twelve).terms(0, 300), ternary.coefficients(twelve, 0, 300));
    PowerSeries<BigFraction> trees = PowerSeries.solve(Q, a -> X.multiply(a.exp()).subtract(a));
    assertEquals(
        BigInteger.valueOf(30).pow(29),
        trees.laplace().coefficients(Rings.integers(), 30, 1).get(0));
    assertThrows(NoAnswerException.class, trees::recurrence);
    PowerSeries<BigFraction> reversion = X.subtract(X.pow(2)).reversion();
    assertEquals(
        PowerSeries.solve(Q, a -> a.subtract(a.pow(2)).subtract(X)).recurrence(),
        reversion.recurrence());
    assertEquals(Q.valueOf(42), reversion.recurrence().term(6));
    PowerSeries<BigFraction> scaled =
        PowerSeries.solve(Q, a -> a.subtract(ONE).subtract(ONE).subtract(X.divide(a)));
    assertEquals(
        List.of(Q.valueOf(2), new BigFraction(1, 2), new BigFraction(-1, 8)),
        scaled.coefficients(Q, 0, 3));
  }

  @Test
  void functionalEquationsGiveTheirTermsOrAreRefused() {
    PowerSeries<BigFraction> doubling =
        PowerSeries.solve(Q, a -> ONE.add(X.multiply(a.compose(X.add(X)))).subtract(a));
    assertEquals(Q.valueOf(BigInteger.TWO.pow(190)), doubling.coefficients(Q, 20, 1).get(0));
    PowerSeries<BigFraction> powers =
        PowerSeries.solve(Q, a -> ONE.add(X.multiply(a.compose(X.pow(2)))).subtract(a));
    assertEquals(List.of(0L, 1L, 0L), powers.coefficients(Rings.modulo(7L), 4094, 3));
    for (UnaryOperator<PowerSeries<BigFraction>> residual :
        List.<UnaryOperator<PowerSeries<BigFraction>>>of(
            a -> a.pow(2).subtract(X),
            a -> a.subtract(a),
            a -> a.derivative().subtract(a),
            a -> a.pow(2).subtract(X.pow(2)))) {
      assertThrows(
          NoAnswerException.class, () -> PowerSeries.solve(Q, residual).coefficients(Q, 0, 5));
    }
  }

  @Test
  void infiniteProductsAndSumsCountPartitionsAndDivisors() {
    int length = 200;
    long[] partitions = new long[length];
    partitions[0] = 1;
    for (int k = 1; k < length; k++) {
      for (int n = k; n < length; n++) {
        partitions[n] += partitions[n - k];
      }
    }
    List<Function<PowerSeries<BigFraction>, PowerSeries<BigFraction>>> spellings =
        List.of(y -> ONE.subtract(y).pow(-1), y -> ONE.add(y.divide(ONE.subtract(y))));
    for (var factor : spellings) {
      PowerSeries<BigFraction> product =
          PowerSeries.product(
              Q,
              k -> factor.apply(X.pow(k + 1)),
              k -> BigO.constant(Q, Q.one()).add(BigO.ofOrder(Q, k + 1)));
      for (long m : new long[] {10, 998_244_353}) {
        assertEquals(
            Arrays.stream(partitions).map(p -> p % m).boxed().toList(),
            product.coefficients(Rings.modulo(m), 0, length));
      }
    }
    PowerSeries<BigFraction> divisors =
        PowerSeries.sum(
            Q, k -> X.pow(k + 1).divide(ONE.subtract(X.pow(k + 1))), k -> BigO.ofOrder(Q, k + 1));
    assertEquals(List.of(Q.valueOf(24), Q.valueOf(3)), divisors.coefficients(Q, 360, 2));
    assertEquals(Q.valueOf(24), divisors.sequence(Q).term(360));
    PowerSeries<BigFraction> endless = PowerSeries.sum(Q, k -> X, k -> BigO.ofOrder(Q, 1));
    assertThrows(LimitExceededException.class, () -> endless.coefficients(Q, 0, 2));
  }

  @Test
  void aModulusNeverHidesALeadingTerm() {
    PowerSeries<BigFraction> seven = ONE.scale(Q.valueOf(7));
    assertThrows(
        NotInvertibleException.class,
        () -> X.divide(seven.add(X)).coefficients(Rings.modulo(7L), 1, 1));
    // The Bell numbers are integers, though the series on the way has every denominator.
    assertEquals(
        List.of(5L, 0L, 7L),
        X.exp().subtract(ONE).exp().laplace().coefficients(Rings.modulo(10L), 10, 3));
  }

  @Test
  void oneIrrationalSquareRootMayCancel() {
    PowerSeries<BigFraction> root = ONE.scale(Q.valueOf(3)).sqrt();
    PowerSeries<BigFraction> f =
        X.multiply(root).sinh().divide(ONE.scale(Q.valueOf(12)).sqrt()).laplace();
    assertEquals(List.of(Q.zero(), new BigFraction(243, 2)), f.coefficients(Q, 10, 2));
    assertEquals(List.of(0L, 71L), f.coefficients(Rings.modulo(101L), 10, 2));
    assertEquals(Q.valueOf(BigInteger.valueOf(3).pow(50)).divide(2), f.recurrence().term(101));
    assertThrows(NoAnswerException.class, () -> X.multiply(root).exp().recurrence());
  }

  @Test
  void aRootOfXMayCancel() {
    PowerSeries<BigFraction> f = X.sqrt().sinh().divide(X.sqrt());
    assertEquals(List.of(factorial(21).reciprocal()), f.coefficients(Q, 10, 1));
    assertEquals(factorial(40).divide(factorial(81)), f.laplace().recurrence().term(40));
    assertThrows(NoAnswerException.class, () -> X.sqrt().exp().coefficients(Q, 0, 1));
  }

  @Test
  void hugePowersAreNotMultipliedOut() {
    PowerSeries<BigFraction> power = ONE.add(X).add(X.pow(2)).pow(1_000_000_000L);
    Ring<Long> word = Rings.modulo(998_244_353L);
    assertEquals(818_602_711L, power.coefficients(word, 1000, 1).get(0));
    assertEquals(818_602_711L, power.recurrence().over(word).term(1000));
  }

  @Test
  void aFormulaThatIsNoPowerSeriesIsRefused() {
    for (PowerSeries<BigFraction> f :
        List.of(
            X.sqrt(),
            X.pow(-1),
            X.log(),
            ONE.add(X).exp(),
            ONE.divide(X.subtract(X)),
            X.subtract(ONE).sqrt())) {
      assertThrows(NoAnswerException.class, () -> f.coefficients(Rings.modulo(101L), 0, 5));
      assertThrows(NoAnswerException.class, f::recurrence);
    }
  }
}
