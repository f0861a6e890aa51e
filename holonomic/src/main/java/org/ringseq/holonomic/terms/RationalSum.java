package org.ringseq.holonomic.terms;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.api.Ring;
import org.ringseq.holonomic.step.StepRange;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.RationalFunction;
import org.ringseq.rings.Rings;
import org.ringseq.rings.numbers.CommonDenominator;

/**
 * Sums of a rational function whose poles are rational, perhaps with alternating signs. By partial
 * fractions they are combinations of {@link HarmonicSum}s. Binary splitting would multiply all the
 * denominators together, and most of that product cancels.
 */
final class RationalSum {
  /** Factors that cancel across more steps than this would make too many partial fractions. */
  private static final int MOST_APART = 16;

  private static final Ring<BigFraction> Q = Rings.rationals();
  private static final Polynomial<BigFraction> K = Polynomial.monomial(Q, Q.one(), 1);

  private RationalSum() {}

  /**
   * Returns the sum of {@code weight(k) y(k)} over a range, if it is of that kind. Here y starts at
   * 1, and {@code y(k+1) = ratio(k) y(k)}.
   */
  static Optional<BigFraction> of(
      RationalFunction<BigFraction> weight, SplitQuotient ratio, StepRange<?> range) {
    BigFraction sign = ratio.constant();
    RationalFunction<BigFraction> y = RationalFunction.of(K.pow(0));
    // Over each class of offsets modulo 1, the product of the ratios telescopes.
    Map<BigFraction, BigFraction> lowest = new HashMap<>();
    ratio.powers().keySet().forEach(f -> lowest.merge(residue(f), offset(f), RationalSum::min));
    for (Map.Entry<Polynomial<BigInteger>, Integer> power : ratio.powers().entrySet()) {
      BigFraction offset = offset(power.getKey());
      BigFraction from = lowest.getOrDefault(residue(power.getKey()), offset);
      if (offset.subtract(from).doubleValue() > MOST_APART
          || from.add(range.from()).getNumerator().signum() <= 0) {
        return Optional.empty();
      }
      for (BigFraction at = from; at.compareTo(offset) < 0; at = at.add(1)) {
        y = y.multiply(RationalFunction.of(line(at, ONE)).pow(power.getValue()));
      }
      sign = sign.multiply(Q.valueOf(power.getKey().leadingCoefficient()).pow(power.getValue()));
    }
    if (!sign.abs().equals(Q.one()) || !isBalanced(ratio)) {
      return Optional.empty();
    }
    BigFraction scale = y.evaluate(Q.valueOf(range.from())).reciprocal();
    RationalFunction<BigFraction> f = weight.multiply(y);
    Optional<BigFraction> sum =
        sign.equals(Q.one())
            ? sum(f, range, 0, ONE)
            : sum(f, range, 0, TWO)
                .flatMap(even -> sum(f, range, 1, TWO).map(odd -> Q.subtract(even, odd)));
    return sum.map(total -> Q.multiply(total, scale));
  }

  private static boolean isBalanced(SplitQuotient ratio) {
    Map<BigFraction, Integer> degrees = new HashMap<>();
    ratio.powers().forEach((factor, power) -> degrees.merge(residue(factor), power, Integer::sum));
    return degrees.values().stream().allMatch(degree -> degree == 0);
  }

  /** Sums f over every {@code step}-th index of a range, after skipping some. */
  private static Optional<BigFraction> sum(
      RationalFunction<BigFraction> f, StepRange<?> range, int skipped, BigInteger step) {
    BigInteger first = range.from().add(BigInteger.valueOf(skipped));
    BigInteger count = range.end().subtract(first).add(step).subtract(ONE).divide(step);
    RationalFunction<BigFraction> g = f.compose(line(Q.valueOf(first), step));
    Polynomial<BigInteger> denominator =
        Polynomial.copyOf(CommonDenominator.of(g.denominator().toArray()).numerators());
    SplitQuotient poles =
        SplitQuotient.of(denominator, denominator.pow(0), range.over(BigInteger.ZERO, count))
            .orElse(null);
    if (poles == null
        || poles.powers().keySet().stream().anyMatch(pole -> pole.coefficient(0).signum() <= 0)) {
      return Optional.empty();
    }
    BigFraction sum =
        polynomialSum(g.numerator().divideAndRemainder(g.denominator()).quotient(), count);
    for (Map.Entry<Polynomial<BigInteger>, Integer> pole : poles.powers().entrySet()) {
      int least = pole.getKey().coefficient(0).intValue();
      int slope = pole.getKey().coefficient(1).intValue();
      int order = pole.getValue();
      // With the factor as the variable, the partial fractions are the start of a Laurent series.
      RationalFunction<BigFraction> near =
          g.compose(line(Q.valueOf(-least), ONE).scale(new BigFraction(1, slope)))
              .multiply(RationalFunction.of(K.pow(order)));
      Polynomial<BigFraction> series = near.numerator().divideSeries(near.denominator(), order);
      int last = least + slope * (count.intValue() - 1);
      for (int i = 0; i < order; i++) {
        if (!Q.isZero(series.coefficient(i))) {
          BigFraction part = new HarmonicSum(least, last, slope, order - i).value();
          sum = Q.add(sum, Q.multiply(part, series.coefficient(i)));
        }
      }
    }
    return Optional.of(sum);
  }

  /** Newton's series: the sum below n is that of the j-th differences at 0 times C(n, j + 1). */
  private static BigFraction polynomialSum(Polynomial<BigFraction> f, BigInteger n) {
    BigFraction sum = Q.zero();
    BigFraction binomial = Q.one();
    Polynomial<BigFraction> difference = f;
    for (int j = 0; !difference.isZero(); j++) {
      binomial = Q.multiply(binomial, Q.valueOf(n).subtract(j).divide(j + 1));
      sum = Q.add(sum, Q.multiply(binomial, difference.coefficient(0)));
      difference = difference.taylorShift(1).subtract(difference);
    }
    return sum;
  }

  private static Polynomial<BigFraction> line(BigFraction constant, BigInteger slope) {
    return Polynomial.of(Q, List.of(constant, Q.valueOf(slope)));
  }

  /** Returns b/a for the factor a k + b. */
  private static BigFraction offset(Polynomial<BigInteger> factor) {
    return new BigFraction(factor.coefficient(0), factor.coefficient(1));
  }

  /** Returns that offset modulo 1. */
  private static BigFraction residue(Polynomial<BigInteger> factor) {
    return new BigFraction(factor.coefficient(0).mod(factor.coefficient(1)), factor.coefficient(1));
  }

  private static BigFraction min(BigFraction a, BigFraction b) {
    return a.compareTo(b) <= 0 ? a : b;
  }
}
