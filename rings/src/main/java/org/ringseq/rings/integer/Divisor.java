package org.ringseq.rings.integer;

import java.math.BigInteger;

/**
 * A positive divisor with its reciprocal, so that a division costs two products. The estimated
 * quotient is corrected against the exact remainder, so no result depends on the reciprocal's
 * accuracy.
 */
public final class Divisor {
  /** Below this many bits, the JDK's division is as fast. */
  static final int NEWTON_BITS = 40_000;

  private static final int GUARD_BITS = 16;

  private final BigInteger divisor;

  /** The bits of quotient that one estimate gives. */
  private final int precision;

  /** About {@code 2^(divisor.bitLength() + precision) / divisor}. */
  private final BigInteger reciprocal;

  /** Prepares for quotients of about the given size; longer ones take several rounds. */
  public Divisor(BigInteger divisor, int quotientBits) {
    this.divisor = divisor;
    precision = Math.min(quotientBits, Math.max(NEWTON_BITS, divisor.bitLength() + 2)) + GUARD_BITS;
    reciprocal = reciprocal(divisor, precision);
  }

  /** Newton's step doubles the precision of r: r + r (1 - divisor r). */
  private static BigInteger reciprocal(BigInteger divisor, int precision) {
    BigInteger top = divisor.shiftRight(Math.max(0, divisor.bitLength() - precision - GUARD_BITS));
    int bits = top.bitLength();
    if (precision <= BigIntegers.HUGE_BITS) {
      return BigInteger.ONE.shiftLeft(bits + precision).divide(top);
    }
    int half = precision / 2 + GUARD_BITS;
    BigInteger rough = reciprocal(top, half);
    BigInteger error =
        BigInteger.ONE.shiftLeft(bits + half).subtract(BigIntegers.multiply(top, rough));
    int dropped = Math.max(0, bits - half);
    BigInteger correction =
        BigIntegers.multiply(rough, error.shiftRight(dropped))
            .shiftRight(bits + 2 * half - precision - dropped);
    return rough.shiftLeft(precision - half).add(correction);
  }

  /** Returns the quotient and remainder of an integer of 0 or more. */
  public BigInteger[] divideAndRemainder(BigInteger dividend) {
    int excess = dividend.bitLength() - divisor.bitLength();
    if (excess > precision - GUARD_BITS) {
      int split = (excess + 1) / 2;
      BigInteger[] high = divideAndRemainder(dividend.shiftRight(split));
      BigInteger[] low =
          divideAndRemainder(high[1].shiftLeft(split).add(BigIntegers.lowBits(dividend, split)));
      return new BigInteger[] {high[0].shiftLeft(split).add(low[0]), low[1]};
    }
    int dropped = Math.max(0, divisor.bitLength() - GUARD_BITS);
    BigInteger quotient =
        BigIntegers.multiply(dividend.shiftRight(dropped), reciprocal)
            .shiftRight(divisor.bitLength() + precision - dropped);
    BigInteger remainder = dividend.subtract(BigIntegers.multiply(quotient, divisor));
    while (remainder.signum() < 0) {
      quotient = quotient.subtract(BigInteger.ONE);
      remainder = remainder.add(divisor);
    }
    while (remainder.compareTo(divisor) >= 0) {
      quotient = quotient.add(BigInteger.ONE);
      remainder = remainder.subtract(divisor);
    }
    return new BigInteger[] {quotient, remainder};
  }
}
