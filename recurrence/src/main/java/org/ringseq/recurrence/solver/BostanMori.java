package org.ringseq.recurrence.solver;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.ringseq.api.RingArray;
import org.ringseq.api.internal.Parallel;
import org.ringseq.api.internal.SharedDenominator;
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

  /**
   * Threads that share the operands stay together for so many steps, between reports of progress.
   */
  private static final int STEPS_TOGETHER = 4;

  /** Bounds the memory of the numerators that go through the denominators together. */
  private static final long BYTES_PER_BATCH = 16L << 20;

  /** Bounds the time of one step, after which an interrupt is noticed. */
  private static final int MOST_PER_BATCH = 1 << 12;

  private final List<BigInteger> indices;
  private final BigInteger largest;
  private List<RingArray<T>> numerators;
  private RingArray<T> denominator;
  private int bit;

  private BostanMori(RingArray<T> p, RingArray<T> q, List<BigInteger> indices) {
    this.indices = indices;
    largest = Collections.max(indices);
    int length = Bits.significantLength(largest, 0, q.length());
    numerators = Collections.nCopies(indices.size(), Coefficients.head(p, length));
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
    long fitting = BYTES_PER_BATCH / (q.length() * q.bytesPerElement());
    int batch = (int) Math.max(2, Math.min(MOST_PER_BATCH, fitting));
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
      Optional<SharedDenominator<T>> shared =
          indices.size() == 1 ? Halving.shared(denominator) : Optional.empty();
      shared.ifPresentOrElse(this::halveOnce, this::halveUntilShorter);
    }
    return numerators;
  }

  private void halveOnce(SharedDenominator<T> q) {
    int kept = Bits.significantLength(largest, bit + 1, denominator.length());
    SharedDenominator.Fraction<T> next = q.halveWith(numerators.get(0), parity(0, bit), kept);
    numerators = List.of(next.numerator());
    denominator = next.denominator();
    Work.progress(++bit, largest.bitLength());
  }

  /** Uses up bits while every coefficient matters, and then one more, after which fewer do. */
  private void halveUntilShorter() {
    int length = denominator.length();
    try (Halving<T> halving = Halving.of(numerators, denominator)) {
      Halving.Operand<T> q = halving.denominator();
      List<Halving.Operand<T>> operands = halving.operands();
      int steps = Math.max(0, Bits.shiftsKeeping(largest, length) - bit);
      boolean alone = operands.size() == 2 && halving.points() < Parallel.MIN_POINTS;
      int batch =
          alone
              ? Math.max(1, Math.min(Long.SIZE, COEFFICIENTS_PER_REPORT / length))
              : STEPS_TOGETHER;
      for (int end = bit + steps; bit < end; ) {
        int count = Math.min(batch, end - bit);
        if (alone) {
          halveAlone(operands.get(0), q, count);
        } else {
          halveTogether(operands, q, halving.points(), count);
        }
        bit += count;
        Work.progress(bit, largest.bitLength());
      }
      int kept = Bits.significantLength(largest, bit + 1, length);
      List<RingArray<T>> shorter =
          Parallel.map(
              operands.size(),
              halving.points(),
              i -> operands.get(i).finish(q, parity(i, bit), kept));
      denominator = shorter.remove(indices.size());
      numerators = shorter;
      bit++;
    }
  }

  /** Takes one small numerator through some steps, with none of the bookkeeping of many. */
  private void halveAlone(Halving.Operand<T> p, Halving.Operand<T> q, int steps) {
    long parities = Bits.field(largest, bit, steps);
    for (int step = 0; step < steps; step++, parities >>>= 1) {
      p.prepare(q, (int) parities & 1);
      q.prepare(q, 0);
      p.advance();
      q.advance();
    }
  }

  /**
   * A step is two rounds, since no operand may advance while another still reads the denominator.
   */
  private void halveTogether(
      List<Halving.Operand<T>> operands, Halving.Operand<T> q, int points, int steps) {
    Parallel.inRounds(
        2 * steps,
        operands.size(),
        points,
        (round, i) -> {
          if (round % 2 == 0) {
            operands.get(i).prepare(q, parity(i, bit + round / 2));
          } else {
            operands.get(i).advance();
          }
        });
  }

  /** Which half an operand keeps; the last is the denominator, which is even. */
  private int parity(int operand, int position) {
    return operand < indices.size() && indices.get(operand).testBit(position) ? 1 : 0;
  }
}
