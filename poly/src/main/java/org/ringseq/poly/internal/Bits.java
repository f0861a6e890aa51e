package org.ringseq.poly.internal;

import com.google.common.math.DoubleMath;
import java.math.BigInteger;

/** Questions about what is left of an index as its low bits are used up. */
public final class Bits {
  private Bits() {}

  /**
   * Returns the largest shift after which all of {@code length > 1} coefficients still bear on n,
   * or 0.
   */
  public static int shiftsKeeping(BigInteger n, int length) {
    int shift =
        Math.max(0, n.bitLength() - (Integer.SIZE - Integer.numberOfLeadingZeros(length - 1)));
    return shift == 0 || significantLength(n, shift, length) == length ? shift : shift - 1;
  }

  /** Returns a word whose low {@code count} bits are those of n from bit {@code from} on. */
  public static long field(BigInteger n, int from, int count) {
    if (n.bitLength() < Long.SIZE) {
      return n.longValue() >> Math.min(from, Long.SIZE - 1);
    }
    long field = 0;
    for (int i = 0; i < count; i++) {
      field |= n.testBit(from + i) ? 1L << i : 0;
    }
    return field;
  }

  /**
   * Returns how many of {@code length} coefficients bear on the index {@code n >> shift}: the
   * lesser of the length and that index plus 1. It takes constant time, however long n is.
   */
  public static int significantLength(BigInteger n, int shift, int length) {
    int left = n.bitLength() - shift;
    if (left >= Integer.SIZE) {
      return length;
    }
    long rest =
        n.bitLength() < Long.SIZE
            ? n.longValue() >> Math.min(shift, Long.SIZE - 1)
            : n.shiftRight(shift).longValue();
    return (int) Math.min(length, rest + 1);
  }

  /** Returns the logarithm to base 2 of |n|, which is negative infinity for 0. */
  public static double log2(BigInteger n) {
    int dropped = Math.max(0, n.bitLength() - Long.SIZE);
    return dropped + DoubleMath.log2(Math.abs(n.shiftRight(dropped).doubleValue()));
  }
}
