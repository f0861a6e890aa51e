package org.ringseq.recurrence.exact;

import static org.ringseq.api.internal.Bits.log2;

import java.math.BigInteger;
import java.util.Locale;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.NumberView;
import org.ringseq.api.RingArray;
import org.ringseq.api.internal.Work;
import org.ringseq.recurrence.solver.Solver;
import org.ringseq.rings.integer.BigIntegers;

/**
 * What a question asks of memory, given how fast its numbers grow.
 *
 * @param reach the largest index
 * @param count how many numbers the answer has
 * @param meanShare their mean index, as a share of the largest
 * @param startBits the size of the numbers at index 0
 * @param windows how many numbers of the answer's size the method multiplies at once
 * @param denominators how many polynomials as large as a root-squared denominator it holds
 */
record MemoryDemand(
    BigInteger reach,
    double count,
    double meanShare,
    double startBits,
    double windows,
    double denominators) {
  /** Leaves the collector room to move the answer. */
  private static final double ANSWER_COPIES = 1.25;

  private static final double OVERHEAD_BYTES = 64;

  /**
   * HostComputing is cheaper than analysing if each number has at most this many bits, or the whole
   * state has at most as many as the next constant.
   */
  private static final double SLIGHT_BITS = 1 << 15;

  private static final double SLIGHT_STATE_BITS = 1 << 22;

  /** From here on a count is written as a power of ten. */
  private static final double MOST_PLAIN_DIGITS = 6;

  static MemoryDemand ofTerm(BigInteger n, int order, double startBits, Solver solver) {
    double windows =
        switch (solver) {
          case AUTO, BOSTAN_MORI -> 1;
          case BOSTAN_MORI_MSB, FIDUCCIA -> windowsOfState(order);
          case MATRIX -> (double) order * order;
        };
    return new MemoryDemand(n, 1, 1, startBits, windows, denominatorsOfOrder(order));
  }

  static MemoryDemand ofRun(BigInteger from, int count, int order, double startBits) {
    BigInteger reach = from.add(BigInteger.valueOf(count));
    return new MemoryDemand(
        reach,
        count,
        1 - count / reach.doubleValue() / 2,
        startBits,
        windowsOfState(order),
        denominatorsOfOrder(order));
  }

  /** Long denominators are packed, which takes more room than multiplying pair by pair. */
  static double denominatorsOfOrder(int order) {
    return Math.min(2.5, 1 + order / 100.0);
  }

  /** A product of two states is twice as long as one, and its packing leaves gaps. */
  static double windowsOfState(int order) {
    return Math.max(1, 3.0 * (order - 1));
  }

  /** Tells whether a crude bound already shows the work over denominator q to be small. */
  <T> boolean isSlight(RingArray<T> q, ClearingFactor scale) {
    NumberView<T> view = q.ring().numbers().orElseThrow();
    // No root is above twice the largest |c(i)|^(1/i).
    double steepest = 0;
    for (int i = 1; i < q.length(); i++) {
      steepest = Math.max(steepest, (double) view.numerator(q.get(i)).bitLength() / i);
    }
    double rate = steepest + 1 + 2 * scale.workingRate();
    double bits = rate * reach.doubleValue();
    return (bits <= SLIGHT_BITS || bits * q.length() <= SLIGHT_STATE_BITS)
        && fits(rate, rate * q.length());
  }

  /**
   * Tells whether there is room when the terms gain {@code rate} bits with each index, and the
   * root-squared denominators {@code denominatorRate}.
   */
  boolean fits(double rate, double denominatorRate) {
    return bitsAt(rate) <= BigIntegers.MAX_BITS && Work.fits(bytes(rate, denominatorRate));
  }

  double bytes(double rate, double denominatorRate) {
    double multiplied = Math.max(windows * bitsAt(rate), denominators * bitsAt(denominatorRate));
    double answer = count * (OVERHEAD_BYTES + bitsAt(rate * meanShare) / Byte.SIZE);
    return Work.productBytes(multiplied / Byte.SIZE) + ANSWER_COPIES * answer;
  }

  private double bitsAt(double rate) {
    return startBits + (rate > 0 ? rate * reach.doubleValue() : 0);
  }

  /** Refuses numbers that have {@code startBits} bits at every index, if they do not fit. */
  void requireWithoutGrowth() {
    if (!fits(0, 0)) {
      throw refusal("about", 0, bytes(0, 0));
    }
  }

  /** Returns the exception for an answer that gains {@code rate} bits with each index. */
  LimitExceededException refusal(String about, double rate, double bytes) {
    double bits = bitsAt(rate * meanShare);
    // The index itself may be past the range of a double.
    double digitsExponent =
        (Double.isFinite(bits) ? Math.log10(bits) : log2(reach) * Math.log10(2) + Math.log10(rate))
            + Math.log10(count * Math.log10(2));
    String work =
        "the exact answer has "
            + about
            + " "
            + powerOfTen(digitsExponent)
            + (count > 1 ? " digits in all" : " digits")
            + ", and computing it";
    String reason =
        Work.fits(bytes) || bitsAt(rate) > BigIntegers.MAX_BITS
            ? work + " needs integers past the largest possible, of 6.4e+08 digits"
            : Work.refusal(bytes, work).getMessage();
    return new LimitExceededException(reason + "; give a modulus to get a residue instead");
  }

  private static String powerOfTen(double exponent) {
    if (exponent < MOST_PLAIN_DIGITS) {
      return Long.toString(Math.round(Math.pow(10, exponent)));
    }
    // A mantissa that would round up to 10 belongs to the next power.
    long whole = (long) (exponent - Math.log10(0.995));
    return String.format(Locale.ROOT, "%.1fe+%02d", Math.pow(10, exponent - (double) whole), whole);
  }

  /** Returns the most bits in one element, numerator and denominator together. */
  static <T> long largestBits(RingArray<T> values) {
    NumberView<T> view = values.ring().numbers().orElseThrow();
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
}
