package org.ringseq.holonomic.terms;

import java.math.BigInteger;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.api.internal.Fractions;
import org.ringseq.holonomic.step.StepRange;
import org.ringseq.poly.Polynomial;
import org.ringseq.rings.Rings;
import org.ringseq.rings.numbers.PrimePowers;

/**
 * The product of a quotient of linear factors over a range. A sieve gives the exponent of each
 * prime, so nothing is multiplied out that would cancel.
 */
final class SievedProduct {
  private SievedProduct() {}

  /** Takes a ratio whose denominator has no root in the range. */
  static BigFraction of(SplitQuotient ratio, StepRange<?> range) {
    PrimePowers product = new PrimePowers(ratio.largest());
    for (Map.Entry<Polynomial<BigInteger>, Integer> power : ratio.powers().entrySet()) {
      int step = power.getKey().leadingCoefficient().intValue();
      int first = power.getKey().evaluate(range.from()).intValue();
      int last = power.getKey().evaluate(range.end()).intValue() - step;
      if (step == 1 && first <= 0 && last >= 0) {
        return BigFraction.ZERO;
      }
      product.multiplyByProgression(first, last, step, power.getValue());
    }
    product.multiplyByPower(ratio.constant().getNumerator(), range.count());
    product.multiplyByPower(ratio.constant().getDenominator(), range.count().negate());
    return product.value(Fractions.of(Rings.rationals()).orElseThrow());
  }
}
