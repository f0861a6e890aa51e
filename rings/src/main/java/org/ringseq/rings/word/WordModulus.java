package org.ringseq.rings.word;

import java.math.BigInteger;

/** Arithmetic on residues in {@code 0..m-1}, for any m from 1 to 2^63 - 1, with no division. */
final class WordModulus {
  private final long modulus;

  /** The floor of {@code (2^64 - 1) / m}, at most 2^63 - 1. */
  private final long reciprocal;

  /** How many products of residues can be summed in a signed word; 0 if not even one fits. */
  private final int productsPerWord;

  /**
   * The modulus shifted until its top bit is set, and Moeller and Granlund's reciprocal of that.
   */
  private final int shift;

  private final long normalised;
  private final long normalisedReciprocal;

  WordModulus(long modulus) {
    this.modulus = modulus;
    reciprocal = modulus == 1 ? Long.MAX_VALUE : Long.divideUnsigned(-1L, modulus);
    long largest = Math.max(1, modulus - 1);
    productsPerWord = (int) Math.min(Integer.MAX_VALUE, Long.MAX_VALUE / largest / largest);

    shift = Long.numberOfLeadingZeros(modulus);
    normalised = modulus << shift;
    BigInteger allOnes = BigInteger.ONE.shiftLeft(2 * Long.SIZE).subtract(BigInteger.ONE);
    normalisedReciprocal = allOnes.divide(BigInteger.valueOf(modulus).shiftLeft(shift)).longValue();
  }

  long value() {
    return modulus;
  }

  int productsPerWord() {
    return productsPerWord;
  }

  /** Returns {@code a * b + c}. */
  long multiplyAdd(long a, long b, long c) {
    return productsPerWord > 1 ? reduce(a * b + c) : add(multiply(a, b), c);
  }

  /** Returns the residue of any word. */
  long residue(long value) {
    return value >= 0 && value < modulus ? value : Math.floorMod(value, modulus);
  }

  long add(long a, long b) {
    return lifted(a - modulus + b);
  }

  long subtract(long a, long b) {
    return lifted(a - b);
  }

  /** Returns the residue of a value in {@code -m..m-1}. */
  long lifted(long value) {
    return value + (modulus & (value >> 63));
  }

  /** Returns the representative of a residue that is at most m/2 in magnitude. */
  long centred(long residue) {
    return residue - (modulus & (((modulus >> 1) - residue) >> 63));
  }

  long multiply(long a, long b) {
    return productsPerWord > 0 ? reduce(a * b) : reduce(Math.multiplyHigh(a, b), a * b);
  }

  /** Reduces a value of 0 or more, which is 0 if m is 1. The quotient is short by at most 1. */
  long reduce(long value) {
    return lifted(value - Math.multiplyHigh(value, reciprocal) * modulus - modulus);
  }

  /** Reduces a value of either sign, which is 0 if m is 1. The quotient is off by at most 1. */
  long reduceSigned(long value) {
    long rest = value - Math.multiplyHigh(value, reciprocal) * modulus;
    return lifted(lifted(rest) - modulus);
  }

  /** Reduces {@code high * 2^64 + low}, where low is unsigned and high is in {@code 0..m-1}. */
  long reduce(long high, long low) {
    long upper = (high << shift) | (low >>> (Long.SIZE - shift));
    long lower = low << shift;
    long estimateLow = upper * normalisedReciprocal + lower;
    long estimate =
        unsignedMultiplyHigh(upper, normalisedReciprocal)
            + upper
            + 1
            + lessThan(estimateLow, lower);
    long remainder = lower - estimate * normalised;
    remainder += normalised & -lessThan(estimateLow, remainder);
    return lifted((remainder >>> shift) - modulus);
  }

  /**
   * Returns the quotient {@code c * 2^63 / m} with which {@link #multiplyFixed} multiplies by c.
   */
  long fixedQuotient(long c) {
    return BigInteger.valueOf(c)
        .shiftLeft(Long.SIZE - 1)
        .divide(BigInteger.valueOf(modulus))
        .longValue();
  }

  /**
   * Multiplies by a prepared residue c, by Shoup's method, for x in {@code 0..2^62-1}. The quotient
   * is short by at most 1, so what is left after one more subtraction lies in {@code -m..m-1}.
   */
  long multiplyFixed(long x, long c, long fixedQuotient) {
    return lifted(x * c - Math.multiplyHigh(2 * x, fixedQuotient) * modulus - modulus);
  }

  /** Returns the inverse, or -1 if there is none. */
  long inverse(long a) {
    long remainder = modulus;
    long next = a;
    long cofactor = 0;
    long nextCofactor = 1;
    while (next != 0) {
      long quotient = remainder / next;
      long rest = remainder - quotient * next;
      long restCofactor = cofactor - quotient * nextCofactor;
      remainder = next;
      next = rest;
      cofactor = nextCofactor;
      nextCofactor = restCofactor;
    }
    return remainder == 1 ? lifted(cofactor) : -1;
  }

  /**
   * Returns the sum of {@code a[from + i] * b[otherFrom + i*step]} for i below count, reducing
   * once.
   */
  long dot(long[] a, int from, long[] b, int otherFrom, int step, int count) {
    if (count <= productsPerWord) {
      long sum = 0;
      for (int i = 0; i < count; i++) {
        sum += a[from + i] * b[otherFrom + i * step];
      }
      return reduce(sum);
    }
    // A wrapping sum of words and the exact sum of their top halves determine what wrapped away.
    long low = 0;
    long lowTops = 0;
    if (productsPerWord > 0 && step == 1) {
      // With a step that it knows, HotSpot drops the range checks.
      for (int i = 0; i < count; i++) {
        long product = a[from + i] * b[otherFrom + i];
        low += product;
        lowTops += product >>> Integer.SIZE;
      }
      return reduce(reduce(carries(low, lowTops)), low);
    }
    if (productsPerWord > 0) {
      for (int i = 0; i < count; i++) {
        long product = a[from + i] * b[otherFrom + i * step];
        low += product;
        lowTops += product >>> Integer.SIZE;
      }
      return reduce(reduce(carries(low, lowTops)), low);
    }
    long high = 0;
    long highTops = 0;
    for (int i = 0; i < count; i++) {
      long x = a[from + i];
      long y = b[otherFrom + i * step];
      long productHigh = Math.multiplyHigh(x, y);
      low += x * y;
      lowTops += (x * y) >>> Integer.SIZE;
      high += productHigh;
      highTops += productHigh >>> Integer.SIZE;
    }
    return reduceSums(low, lowTops, high, highTops);
  }

  /** Returns the sum of {@code a[k] * b[columns[k]]} for k in a range, as {@link #dot} does. */
  long sparseDot(long[] a, int from, int to, long[] b, int[] columns) {
    long low = 0;
    long lowTops = 0;
    if (productsPerWord > 0) {
      for (int k = from; k < to; k++) {
        long product = a[k] * b[columns[k]];
        low += product;
        lowTops += product >>> Integer.SIZE;
      }
      // With top halves that sum to less than 2^30, the whole sum is below 2^63.
      return lowTops >>> 30 == 0 && to - from < 1 << 30
          ? reduce(low)
          : reduce(reduce(carries(low, lowTops)), low);
    }
    long high = 0;
    long highTops = 0;
    for (int k = from; k < to; k++) {
      long y = b[columns[k]];
      long productHigh = Math.multiplyHigh(a[k], y);
      low += a[k] * y;
      lowTops += (a[k] * y) >>> Integer.SIZE;
      high += productHigh;
      highTops += productHigh >>> Integer.SIZE;
    }
    return reduceSums(low, lowTops, high, highTops);
  }

  /**
   * Returns {@code a[from] b[degree - from] - a[from + 1] b[degree - from - 1] + ...}, before
   * {@code a[to]}, for m above 2^30.
   */
  long alternatingDot(long[] a, int from, int to, long[] b, int degree) {
    long low = 0;
    long lowTops = 0;
    long high = 0;
    long highTops = 0;
    long negate = 0;
    for (int i = from; i < to; i++, negate = ~negate) {
      long x = (a[i] ^ negate) + ((modulus + 1) & negate);
      long y = b[degree - i];
      long productHigh = Math.multiplyHigh(x, y);
      low += x * y;
      lowTops += (x * y) >>> Integer.SIZE;
      high += productHigh;
      highTops += productHigh >>> Integer.SIZE;
    }
    return reduceSums(low, lowTops, high, highTops);
  }

  /**
   * Reduces a sum of double words, for m above 2^30, which is more than either count of carries.
   */
  private long reduceSums(long low, long lowTops, long high, long highTops) {
    long carried = carries(low, lowTops);
    if (highTops >>> 30 == 0 && high + carried < modulus) {
      return reduce(high + carried, low);
    }
    return reduce(add(reduce(carries(high, highTops), high), carried), low);
  }

  /**
   * Returns how often a sum of fewer than 2^31 unsigned words wrapped, given their top halves' sum.
   */
  static long carries(long sum, long tops) {
    long bottoms = sum - (tops << Integer.SIZE);
    return (tops + (bottoms >>> Integer.SIZE)) >>> Integer.SIZE;
  }

  private static long unsignedMultiplyHigh(long a, long b) {
    return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
  }

  /** Returns 1 if a is below b as unsigned words, and 0 if not, with no branch to mispredict. */
  private static long lessThan(long a, long b) {
    return ((~a & b) | ((~a | b) & (a - b))) >>> 63;
  }
}
