package org.ringseq.rings.numbers;

import org.ringseq.api.internal.Work;
import org.ringseq.rings.integer.Limbs;

/**
 * Lehmer's method with double steps. The top 62 bits of a pair give about 30 bits' worth of
 * Euclid's quotients; applied to the top few limbs, they reveal as many more; and one pass over the
 * pair applies them all. It is quadratic, but it allocates nothing on the way.
 */
final class Lehmer {
  private static final int LIMB_BITS = 56;

  private static final int TOP_BITS = 62;

  /**
   * The first step leaves at least 130 sound bits in so many limbs, of which the second reads 62.
   */
  private static final int WINDOW = 4;

  /** Lowest limb first. */
  private final long[] larger;

  private final long[] smaller;

  /** The limbs in use by the larger. */
  private int length;

  /** The magnitudes of the matrix of all steps so far, by rows; empty if it is not wanted. */
  private final long[][] cofactors;

  private int cofactorLength = 1;

  /** After an odd number of quotients, that matrix is negative on its diagonal. */
  private boolean odd;

  /** The signed matrix of the step under way, by rows. Its entries are below 2^61. */
  private final long[] matrix = new long[4];

  private final long[][] window = new long[2][WINDOW];

  /** Takes {@code a >= b >= 0}, where a is not zero. */
  Lehmer(Limbs a, Limbs b, boolean withMatrix) {
    length = (a.bitLength() + LIMB_BITS - 1) / LIMB_BITS;
    larger = a.digits(length, LIMB_BITS);
    smaller = b.digits(length, LIMB_BITS);
    cofactors = new long[withMatrix ? 4 : 0][length + 2];
    if (withMatrix) {
      cofactors[0][0] = 1;
      cofactors[3][0] = 1;
    }
  }

  /** Works until the larger has about so many bits, or the tops do not tell the next quotient. */
  Lehmer shrinkTo(int bits) {
    while ((length - 1) * LIMB_BITS >= bits && step()) {
      Work.checkpoint();
    }
    return this;
  }

  Limbs larger() {
    return Limbs.ofDigits(larger, length, LIMB_BITS);
  }

  Limbs smaller() {
    return Limbs.ofDigits(smaller, length, LIMB_BITS);
  }

  /**
   * Returns an entry, counted by rows, of the matrix that took the first pair to the present one.
   */
  Limbs cofactor(int index) {
    Limbs magnitude = Limbs.ofDigits(cofactors[index], cofactorLength, LIMB_BITS);
    return odd == (index % 3 == 0) ? Limbs.ZERO.subtract(magnitude) : magnitude;
  }

  private boolean step() {
    int size = Math.min(WINDOW, length);
    System.arraycopy(larger, length - size, window[0], 0, size);
    System.arraycopy(smaller, length - size, window[1], 0, size);
    matrix[0] = 1;
    matrix[1] = 0;
    matrix[2] = 0;
    matrix[3] = 1;
    takeQuotients(size);
    if (matrix[1] == 0) {
      return false;
    }
    apply(window[0], window[1], size, matrix[0], matrix[1], matrix[2], matrix[3]);
    takeQuotients(size);
    apply(larger, smaller, length, matrix[0], matrix[1], matrix[2], matrix[3]);
    while (larger[length - 1] == 0) {
      length--;
    }
    if (cofactors.length > 0) {
      recordStep();
    }
    return true;
  }

  /**
   * Adds to the matrix the quotients of the window's top bits that are those of the whole pair.
   * These are Jebelean's conditions with a margin of 2, since the second window is not quite exact.
   * A cofactor times the remainder before it is below 2^62, so cofactors stay below 2^30.
   */
  private void takeQuotients(int size) {
    int last = size - 1;
    while (window[0][last] == 0) {
      last--;
    }
    int bits = last * LIMB_BITS + Long.SIZE - Long.numberOfLeadingZeros(window[0][last]);
    long x = bitsFrom(window[0], Math.max(0, bits - TOP_BITS), last);
    long y = bitsFrom(window[1], Math.max(0, bits - TOP_BITS), last);
    long xa = 1;
    long xb = 0;
    long ya = 0;
    long yb = 1;
    while (y > 0) {
      long quotient = x / y;
      long z = x - quotient * y;
      long za = xa - quotient * ya;
      long zb = xb - quotient * yb;
      if (z / 2 < Math.abs(zb) || (y - z) / 2 < Math.abs(zb - yb)) {
        break;
      }
      x = y;
      xa = ya;
      xb = yb;
      y = z;
      ya = za;
      yb = zb;
    }
    for (int column = 0; column < 2; column++) {
      long upper = matrix[column];
      long lower = matrix[2 + column];
      matrix[column] = xa * upper + xb * lower;
      matrix[2 + column] = ya * upper + yb * lower;
    }
  }

  private static long bitsFrom(long[] limbs, int lowest, int lastLimb) {
    long high = 0;
    for (int i = lastLimb; i > lowest / LIMB_BITS; i--) {
      high = high << LIMB_BITS | limbs[i];
    }
    int shift = lowest % LIMB_BITS;
    return high << (LIMB_BITS - shift) | limbs[lowest / LIMB_BITS] >>> shift;
  }

  /** Signs alternate, so the magnitudes add up. The last cofactor is the largest. */
  private void recordStep() {
    odd ^= matrix[1] > 0;
    for (int i = 0; i < matrix.length; i++) {
      matrix[i] = Math.abs(matrix[i]);
    }
    cofactorLength += 2;
    for (int column = 0; column < 2; column++) {
      long[] upper = cofactors[column];
      long[] lower = cofactors[2 + column];
      apply(upper, lower, cofactorLength, matrix[0], matrix[1], matrix[2], matrix[3]);
    }
    while (cofactors[3][cofactorLength - 1] == 0) {
      cofactorLength--;
    }
  }

  /**
   * Multiplies a pair by a matrix whose entries are below 2^61 in magnitude. The results are not
   * negative, and fit the length.
   */
  private static void apply(long[] a, long[] b, int length, long xa, long xb, long ya, long yb) {
    // Both factors are shifted, so that the two words of a product part between limbs. The loop
    // then
    // needs no masks, and fits the registers.
    int spare = Long.SIZE - LIMB_BITS;
    long p = xa << 1;
    long q = xb << 1;
    long r = ya << 1;
    long s = yb << 1;
    long x = 0;
    long y = 0;
    for (int i = 0; i < length; i++) {
      long first = a[i] << (spare - 1);
      long second = b[i] << (spare - 1);
      x += ((p * first) >>> spare) + ((q * second) >>> spare);
      a[i] = x << spare >>> spare;
      x = (x >> LIMB_BITS) + Math.multiplyHigh(p, first) + Math.multiplyHigh(q, second);
      y += ((r * first) >>> spare) + ((s * second) >>> spare);
      b[i] = y << spare >>> spare;
      y = (y >> LIMB_BITS) + Math.multiplyHigh(r, first) + Math.multiplyHigh(s, second);
    }
  }
}
