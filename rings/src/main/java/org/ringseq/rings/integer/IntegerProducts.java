package org.ringseq.rings.integer;

import java.util.Arrays;
import java.util.List;

/**
 * Products of polynomials over the integers. Many coefficients are packed into one long product;
 * few are multiplied pair by pair, which transforms each huge one only once.
 */
final class IntegerProducts {
  /** Measured costs in nanoseconds; only their ratios matter. */
  private static final double PER_PAIR = 25;

  private static final double PER_PAIR_OF_WORDS = 0.5;
  private static final double PER_PACKED_WORD = 40;
  private static final double PER_PACKED_COEFFICIENT = 100;
  private static final double PER_PACKED_PRODUCT = 5000;

  /** Huge coefficients that meet at most this many others are cheaper to transform one by one. */
  private static final int FEW = 48;

  private IntegerProducts() {}

  /** Returns {@code count} coefficients of a * b from that of x^from on. */
  static Limbs[] range(Limbs[] a, Limbs[] b, int from, int count) {
    if (packingPays(a, b, count)) {
      return Kronecker.range(a, b, from, count);
    }
    ProductSums sums = new ProductSums(count);
    for (int i = 0; i < count; i++) {
      addPairs(sums, i, a, b, from + i, false);
    }
    return sums.evaluate();
  }

  /** Returns {@code count} even or odd coefficients of a(x) b(-x). */
  static Limbs[] half(Limbs[] a, Limbs[] b, int parity, int count) {
    if (packingPays(a, b, count)) {
      return halfByParts(a, b, parity, count);
    }
    ProductSums sums = new ProductSums(count);
    addHalf(sums, 0, a, b, parity, count);
    return sums.evaluate();
  }

  /**
   * Returns {@code half(a, b, parity, count)} and {@code half(b, b, 0, count)}. Pair by pair, huge
   * coefficients of b are transformed once for both.
   */
  static List<Limbs[]> halves(Limbs[] a, Limbs[] b, int parity, int count) {
    if (packingPays(a, b, count) || packingPays(b, b, count)) {
      return List.of(half(a, b, parity, count), half(b, b, 0, count));
    }
    ProductSums sums = new ProductSums(2 * count);
    addHalf(sums, 0, a, b, parity, count);
    addHalf(sums, count, b, b, 0, count);
    Limbs[] both = sums.evaluate();
    return List.of(Arrays.copyOf(both, count), Arrays.copyOfRange(both, count, 2 * count));
  }

  private static void addHalf(
      ProductSums sums, int firstSum, Limbs[] a, Limbs[] b, int parity, int count) {
    for (int i = 0; i < count && !(a == b && parity == 1); i++) {
      addPairs(sums, firstSum + i, a, b, 2 * i + parity, true);
    }
  }

  /**
   * Adds the terms of one coefficient to a sum. In a square, those off the middle come in equal
   * pairs.
   */
  private static void addPairs(
      ProductSums sums, int sum, Limbs[] a, Limbs[] b, int degree, boolean mirrored) {
    int last = Math.min(a == b ? degree / 2 : degree, a.length - 1);
    for (int i = Math.max(0, degree - b.length + 1); i <= last; i++) {
      int j = degree - i;
      int times = a == b && i != j ? 2 : 1;
      sums.add(sum, a[i], b[j], mirrored && j % 2 == 1 ? -times : times);
    }
  }

  private static Limbs[] halfByParts(Limbs[] a, Limbs[] b, int parity, int count) {
    Limbs[] even = everyOther(b, 0);
    Limbs[] odd = everyOther(b, 1);
    boolean squares = a == b && parity == 0;
    Limbs[] result = range(squares ? even : everyOther(a, parity), even, 0, count);
    Limbs[] cross = range(squares ? odd : everyOther(a, 1 - parity), odd, 0, count);
    for (int i = 1 - parity; i < count; i++) {
      result[i] = result[i].subtract(cross[i - 1 + parity]);
    }
    return result;
  }

  private static Limbs[] everyOther(Limbs[] a, int first) {
    Limbs[] half = new Limbs[(a.length + 1 - first) / 2];
    Arrays.setAll(half, i -> a[2 * i + first]);
    return half;
  }

  private static boolean packingPays(Limbs[] a, Limbs[] b, int count) {
    int narrowest = Math.min(count, Math.min(a.length, b.length));
    if (narrowest <= 2) {
      return false;
    }
    Sizes first = Sizes.of(a);
    Sizes second = Sizes.of(b);
    if (narrowest <= FEW && BigIntegers.isHuge(Math.min(first.largest(), second.largest()))) {
      return false;
    }
    double pairs =
        Math.min(
            (double) first.nonzero() * second.nonzero(),
            (double) count * Math.min(a.length, b.length));
    double byPairs =
        pairs * (PER_PAIR + PER_PAIR_OF_WORDS * first.meanWords() * second.meanWords());
    double words = ((double) first.largest() + second.largest()) / Long.SIZE;
    double packed =
        PER_PACKED_PRODUCT
            + ((double) a.length + b.length) * (PER_PACKED_COEFFICIENT + PER_PACKED_WORD * words);
    // Pair by pair, every pair is at least looked at.
    return packed < byPairs + (double) count * narrowest;
  }

  /** The bits of the largest coefficient, and the number and mean length of the nonzero ones. */
  private record Sizes(int largest, int nonzero, double meanWords) {
    static Sizes of(Limbs[] values) {
      int largest = 0;
      int nonzero = 0;
      double bits = 0;
      for (Limbs value : values) {
        largest = Math.max(largest, value.bitLength());
        nonzero += Math.abs(value.signum());
        bits += value.bitLength();
      }
      return new Sizes(largest, nonzero, 1 + bits / Long.SIZE / Math.max(1, nonzero));
    }
  }
}
