package org.ringseq.rings.numbers;

import java.math.BigInteger;
import java.util.Arrays;
import org.ringseq.rings.integer.BigIntegers;
import org.ringseq.rings.integer.Limbs;
import org.ringseq.rings.integer.ProductSums;

/**
 * A pair of integers on its way through Euclid's method, in O(M(n) log n).
 *
 * <p>The top bits of the pair suggest a matrix that shrinks the whole pair. Any matrix of
 * determinant 1 or -1 keeps the divisor, so a poor suggestion can cost time but not correctness.
 */
final class HalfGcd {
  /** Up to this size, Lehmer's method finds the matrix sooner than halving does. */
  static final int LEAF_BITS = 50_000;

  /** Pairs of this size are shrunk in words. */
  static final int WORD_BITS = 62;

  /**
   * A halving may stop short by one part in so many. The last few bits would each cost a pass over
   * the whole matrix, and the caller's next halving takes them for nothing.
   */
  private static final int SLACK = 32;

  /**
   * Each row is one of the pair, and then its cofactors if they are wanted: the multiples of the
   * first pair whose sum it is. Always {@code upper[0] >= lower[0] >= 0}.
   */
  private Limbs[] upper;

  private Limbs[] lower;

  private HalfGcd(Limbs[] upper, Limbs[] lower) {
    this.upper = upper;
    this.lower = lower;
  }

  /** Takes {@code a >= b >= 0}, and keeps 0 cofactors, that of b, or those of b and a. */
  HalfGcd(Limbs a, Limbs b, int cofactors) {
    this(
        Arrays.copyOf(new Limbs[] {a, Limbs.ZERO, Limbs.ONE}, 1 + cofactors),
        Arrays.copyOf(new Limbs[] {b, Limbs.ONE, Limbs.ZERO}, 1 + cofactors));
  }

  Limbs larger() {
    return upper[0];
  }

  Limbs smaller() {
    return lower[0];
  }

  /** Returns the multiple of the first b in the larger or the smaller. */
  BigInteger cofactor(boolean ofLarger) {
    return (ofLarger ? upper : lower)[1].value();
  }

  /** One step of Euclid's method, which always makes progress. */
  void divide() {
    BigInteger[] division = BigIntegers.divideAndRemainder(larger().value(), smaller().value());
    Limbs[] next = new Limbs[upper.length];
    next[0] = Limbs.of(division[1]);
    for (int i = 1; i < next.length; i++) {
      next[i] = upper[i].subtract(Limbs.of(BigIntegers.multiply(division[0], lower[i].value())));
    }
    upper = lower;
    lower = next;
  }

  /** Takes a little less than half of the bits off the pair. */
  HalfGcd halve() {
    int half = larger().bitLength() / 2 + 2;
    return shrinkTo(half, half / SLACK);
  }

  /** Aims at {@code bits} bits, about half those of the larger, and may stop a slack above. */
  HalfGcd shrinkTo(int bits, int slack) {
    int widest = Math.max(WORD_BITS, larger().bitLength() - bits + slack);
    while (smaller().bitLength() > bits + slack) {
      int size = larger().bitLength();
      // Halving the top k bits takes about k/2 bits off the whole.
      int dropped = Math.max(0, size - Math.min(widest, 2 * (size - bits)));
      apply(halving(larger().shift(-dropped), smaller().shift(-dropped)), dropped);
      if (larger().bitLength() >= size && smaller().signum() > 0) {
        divide();
      }
    }
    return this;
  }

  private static HalfGcd halving(Limbs a, Limbs b) {
    int size = a.bitLength();
    if (size <= WORD_BITS) {
      return untilBelow(1L << (size / 2 + 1), a.value().longValue(), b.value().longValue());
    }
    if (size <= LEAF_BITS) {
      Lehmer pair = new Lehmer(a, b, true).shrinkTo(size / 2 + 2 * Long.SIZE);
      if (pair.cofactor(1).signum() != 0) {
        return new HalfGcd(
            new Limbs[] {pair.larger(), pair.cofactor(1), pair.cofactor(0)},
            new Limbs[] {pair.smaller(), pair.cofactor(3), pair.cofactor(2)});
      }
    }
    return new HalfGcd(a, b, 2).halve();
  }

  /** Brings the smaller of two words below a limit. */
  static HalfGcd untilBelow(long limit, long a, long b) {
    long[] upper = {a, 0, 1};
    long[] lower = {b, 1, 0};
    while (lower[0] >= limit) {
      long quotient = upper[0] / lower[0];
      long[] next = {
        upper[0] - quotient * lower[0],
        upper[1] - quotient * lower[1],
        upper[2] - quotient * lower[2]
      };
      upper = lower;
      lower = next;
    }
    return new HalfGcd(row(upper), row(lower));
  }

  private static Limbs[] row(long[] words) {
    Limbs[] row = new Limbs[words.length];
    for (int i = 0; i < row.length; i++) {
      row[i] = Limbs.of(BigInteger.valueOf(words[i]));
    }
    return row;
  }

  /**
   * Takes the steps that shrank the top bits, if they make the larger number smaller. The dropped
   * bits and the cofactors go through one product, so that the steps are transformed once.
   */
  private void apply(HalfGcd top, int dropped) {
    int width = upper.length;
    Limbs[] steps = {top.upper[2], top.upper[1], top.lower[2], top.lower[1]};
    Limbs[] rows = Arrays.copyOf(upper, 2 * width);
    System.arraycopy(lower, 0, rows, width, width);
    rows[0] = larger().lowBits(dropped);
    rows[width] = smaller().lowBits(dropped);
    Limbs[] image = ProductSums.matrices(steps, rows, 2, 2, width);
    Limbs[] first = withTop(top.larger().shift(dropped), image, 0);
    Limbs[] second = withTop(top.smaller().shift(dropped), image, width);
    if (first[0].isBelow(larger()) && second[0].isBelow(larger())) {
      boolean swapped = first[0].isBelow(second[0]);
      upper = swapped ? second : first;
      lower = swapped ? first : second;
    }
  }

  /** Returns a row of the image with its top bits put back, and negated if it is negative. */
  private Limbs[] withTop(Limbs top, Limbs[] image, int at) {
    Limbs[] row = Arrays.copyOfRange(image, at, at + upper.length);
    row[0] = row[0].add(top);
    if (row[0].signum() < 0) {
      for (int i = 0; i < row.length; i++) {
        row[i] = Limbs.ZERO.subtract(row[i]);
      }
    }
    return row;
  }
}
