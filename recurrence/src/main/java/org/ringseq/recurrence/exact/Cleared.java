package org.ringseq.recurrence.exact;

import java.math.BigInteger;
import org.ringseq.api.NumberView;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.api.internal.Work;
import org.ringseq.poly.internal.Coefficients;
import org.ringseq.rings.Rings;
import org.ringseq.rings.integer.BigIntegers;

/** Integers or fractions, as integers over one denominator. */
record Cleared(RingArray<BigInteger> numerators, BigInteger denominator) {
  static final Ring<BigInteger> INTEGERS = Rings.integers();

  /** Returns a new array over the least common denominator. */
  static <T> Cleared of(RingArray<T> values) {
    NumberView<T> view = view(values.ring());
    BigInteger common = BigInteger.ONE;
    for (int i = 0; i < values.length(); i++) {
      common = BigIntegers.lcm(common, view.denominator(values.get(i)));
    }
    Work.require(
        (double) values.length() * common.bitLength() / Byte.SIZE,
        "a common denominator for %s fractions",
        values.length());
    RingArray<BigInteger> numerators = INTEGERS.newArray(values.length());
    for (int i = 0; i < values.length(); i++) {
      T value = values.get(i);
      numerators.set(
          i, BigIntegers.multiply(view.numerator(value), divide(common, view.denominator(value))));
    }
    return new Cleared(numerators, common);
  }

  /** Returns the values in lowest terms. */
  <T> RingArray<T> in(Ring<T> ring) {
    NumberView<T> view = view(ring);
    Coefficients.requireRoomForEach(numerators, denominator.bitLength() / Byte.SIZE);
    RingArray<T> values = ring.newArray(numerators.length());
    for (int i = 0; i < values.length(); i++) {
      values.set(i, view.quotient(numerators.get(i), denominator));
    }
    return values;
  }

  static <T> NumberView<T> view(Ring<T> ring) {
    return ring.numbers().orElseThrow();
  }

  /** Returns a quotient that is known to be whole. */
  static BigInteger divide(BigInteger multiple, BigInteger divisor) {
    return divisor.equals(BigInteger.ONE)
        ? multiple
        : BigIntegers.divideAndRemainder(multiple, divisor)[0];
  }

  /** Returns the most bits in one element, numerator and denominator together. */
  static <T> long largestBits(RingArray<T> values) {
    NumberView<T> view = view(values.ring());
    long largest = 0;
    for (int i = 0; i < values.length(); i++) {
      T value = values.get(i);
      largest =
          Math.max(
              largest,
              view.numerator(value).bitLength() + (view.denominator(value).bitLength() - 1L));
    }
    return largest;
  }

  /**
   * Multiplies element {@code first + i*step} by {@code factor^i}, for every i within the array.
   */
  static void scaleByPowers(RingArray<BigInteger> values, int first, int step, BigInteger factor) {
    if (factor.equals(BigInteger.ONE)) {
      return;
    }
    double length = values.length();
    Work.require(
        length * length / 2 * factor.bitLength() / Byte.SIZE,
        "clearing the denominators of %s fractions",
        values.length());
    BigInteger power = BigInteger.ONE;
    for (int i = first + step; i >= 0 && i < values.length(); i += step) {
      power = BigIntegers.multiply(power, factor);
      values.set(i, BigIntegers.multiply(values.get(i), power));
    }
  }
}
