package org.ringseq.recurrence.solver;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ringseq.api.RingArray;
import org.ringseq.api.internal.Parallel;
import org.ringseq.api.internal.Work;
import org.ringseq.poly.internal.Bits;
import org.ringseq.poly.internal.Coefficients;
import org.ringseq.poly.internal.Halving;

/**
 * Coefficients of p/q at far indices, by Bostan and Mori's method from the low bit up.
 *
 * <p>Multiplying above and below by q(-x) leaves a denominator in x^2, so the wanted coefficient
 * depends only on the even or odd half of the new numerator, at half the index. Several indices
 * share the denominators. Once the largest index is below the order, the polynomials are cut short.
 */
public final class BostanMori<T> {
  /** Steps on short polynomials take nanoseconds, so they report progress in batches. */
  private static final int COEFFICIENTS_PER_REPORT = 1 << 10;

  /** Bounds the memory of the numerators that go through the denominators together. */
  private static final long BYTES_PER_BATCH = 16L << 20;

  private final List<BigInteger> indices;
  private final BigInteger largest;
  private final List<RingArray<T>> numerators;
  private RingArray<T> denominator;
  private int bit;

  private BostanMori(RingArray<T> p, RingArray<T> q, List<BigInteger> indices) {
    this.indices = indices;
    largest = Collections.max(indices);
    int length = Bits.significantLength(largest, 0, q.length());
    numerators = new ArrayList<>(Collections.nCopies(indices.size(), Coefficients.head(p, length)));
    denominator = Coefficients.head(q, length);
  }

  /**
   * Returns the coefficient of x^n, where q starts with 1 and p is shorter than q but not empty.
   */
  public static <T> T coefficient(RingArray<T> p, RingArray<T> q, BigInteger n) {
    return new BostanMori<>(p, q, List.of(n)).solve().get(0).get(0);
  }

  /** Returns the coefficients at several indices, each after the first at about half the cost. */
  public static <T> List<T> coefficients(RingArray<T> p, RingArray<T> q, List<BigInteger> indices) {
    int batch = (int) Math.max(2, BYTES_PER_BATCH / (q.length() * q.bytesPerElement()));
    List<T> coefficients = new ArrayList<>();
    for (List<BigInteger> some : Lists.partition(indices, batch)) {
      for (RingArray<T> numerator : new BostanMori<>(p, q, some).solve()) {
        coefficients.add(numerator.get(0));
      }
    }
    return coefficients;
  }

  /** Returns arrays whose constant terms are the answers. */
  private List<RingArray<T>> solve() {
    while (bit < largest.bitLength()) {
      halveUntilShorter();
    }
    return numerators;
  }

  /** Uses up bits while every coefficient matters, and then one more, after which fewer do. */
  private void halveUntilShorter() {
    int length = denominator.length();
    try (Halving<T> halving = Halving.of(denominator, length)) {
      Halving.Operand<T> q = halving.denominator();
      List<Halving.Operand<T>> operands = new ArrayList<>();
      for (RingArray<T> numerator : numerators) {
        operands.add(halving.numerator(numerator));
      }
      operands.add(q);
      int reportMask = Integer.highestOneBit(Math.max(1, COEFFICIENTS_PER_REPORT / length)) - 1;
      for (; Bits.significantLength(largest, bit + 1, length) == length; bit++) {
        Parallel.forEach(
            operands.size(), halving.points(), i -> operands.get(i).prepare(q, parity(i)));
        Parallel.forEach(operands.size(), halving.points(), i -> operands.get(i).advance());
        if ((bit & reportMask) == reportMask) {
          Work.progress(bit + 1, largest.bitLength());
        }
      }
      int kept = Bits.significantLength(largest, bit + 1, length);
      for (int i = 0; i < numerators.size(); i++) {
        numerators.set(i, operands.get(i).finish(q, parity(i), kept));
      }
      denominator = q.finish(q, 0, kept);
      bit++;
    }
  }

  /** Which half an operand keeps; the last is the denominator, which is even. */
  private int parity(int operand) {
    return operand < indices.size() && indices.get(operand).testBit(bit) ? 1 : 0;
  }
}
