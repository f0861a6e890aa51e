package org.ringseq.holonomic.sums;

import com.google.common.math.BigIntegerMath;
import java.math.RoundingMode;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.algebra.NumberField;
import org.ringseq.holonomic.ore.Univariate;

/** The line on which {@code n*(the index n) + k*(the index k) + constant} is zero. */
record CriticalLine(long n, long k, BigFraction constant) {
  /** Returns the lines on which factors vanish. One with a parameter has no integer points. */
  static <T> Set<CriticalLine> zeros(LinearFactors<T> factors) {
    Set<CriticalLine> lines = new LinkedHashSet<>();
    for (IndexForm<T> form : factors.exponents().keySet()) {
      NumberField.asFraction(form.field(), form.constant())
          .ifPresent(constant -> lines.add(new CriticalLine(form.n(), form.k(), constant)));
    }
    return lines;
  }

  /** Returns the line between the values 0 and 1, where a gamma function's poles end. */
  static Optional<CriticalLine> changeOfSign(IndexForm<?> form) {
    return form.offset()
        .map(c -> new CriticalLine(form.n(), form.k(), new BigFraction(2 * c - 1, 2L)));
  }

  /** Returns the last integer n that is not past a line that is free of k. */
  long lastIndexBefore() {
    return floor(constant.divide(-n));
  }

  static long floor(BigFraction x) {
    return Univariate.small(
        BigIntegerMath.divide(x.getNumerator(), x.getDenominator(), RoundingMode.FLOOR));
  }
}
