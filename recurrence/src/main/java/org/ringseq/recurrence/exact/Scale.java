package org.ringseq.recurrence.exact;

import static org.ringseq.poly.internal.Bits.log2;
import static org.ringseq.recurrence.exact.Cleared.INTEGERS;

import java.math.BigInteger;
import org.ringseq.api.NumberView;
import org.ringseq.api.RingArray;
import org.ringseq.rings.integer.BigIntegers;

/**
 * An integer s for which q(sx) has integer coefficients, so that s^n a(n) obeys a rule over the
 * integers.
 *
 * @param denominatorRate about how many bits the denominator of a(n) gains with each index
 */
record Scale(BigInteger factor, double denominatorRate) {
  /** Numbers this many times longer than the fractions cost more than the gcds that they save. */
  private static final int MOST_WASTE = 8;

  /** Finds a small factor: the coefficient of x^i needs only that its denominator divide s^i. */
  static <T> Scale of(RingArray<T> q) {
    NumberView<T> view = Cleared.view(q.ring());
    BigInteger factor = BigInteger.ONE;
    double ofNewFactors = 0;
    double steepest = 0;
    for (int i = 1; i < q.length(); i++) {
      BigInteger missing = view.denominator(q.get(i));
      if (missing.equals(BigInteger.ONE)) {
        continue;
      }
      steepest = Math.max(steepest, log2(missing) / i);
      BigInteger shared = factor;
      for (int power = 0; power < i && !shared.equals(BigInteger.ONE); power++) {
        shared = BigIntegers.gcd(missing, shared);
        missing = Cleared.divide(missing, shared);
      }
      factor = BigIntegers.multiply(factor, missing);
      ofNewFactors += log2(missing) / i;
    }
    return new Scale(factor, Math.max(ofNewFactors, steepest));
  }

  /** Tells whether to scale. For a(n) = a(n-1) + a(n-1000)/2 it would waste a factor of 1000. */
  boolean pays() {
    return log2(factor) <= MOST_WASTE * denominatorRate;
  }

  /** Returns the bits that clearing denominators adds to the working numbers with each index. */
  double workingRate() {
    return pays() ? log2(factor) : denominatorRate;
  }

  /** Returns q(sx). */
  <T> RingArray<BigInteger> applyTo(RingArray<T> q) {
    Cleared cleared = Cleared.of(q);
    Cleared.scaleByPowers(cleared.numerators(), 0, 1, factor);
    return cleared.denominator().equals(BigInteger.ONE)
        ? cleared.numerators()
        : cleared.in(INTEGERS);
  }

  /** Returns s^n. */
  BigInteger power(BigInteger n) {
    return factor.equals(BigInteger.ONE) ? factor : INTEGERS.pow(factor, n);
  }
}
