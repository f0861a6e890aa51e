package org.ringseq.holonomic.product;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.api.internal.Parallel;
import org.ringseq.api.internal.Work;
import org.ringseq.poly.coefficients.Coefficients;
import org.ringseq.poly.coefficients.Pointwise;

/** How the entries of matrices are multiplied and added: by default, as elements of a ring. */
public class EntryArithmetic<T> {
  private final Ring<T> ring;
  private final boolean threadSafe;

  /** Takes a ring, which is called from other threads only if it is known to allow that. */
  public EntryArithmetic(Ring<T> ring, boolean threadSafe) {
    this.ring = ring;
    this.threadSafe = threadSafe;
  }

  /** Returns the ring of the values. */
  public final Ring<T> ring() {
    return ring;
  }

  /** Returns the size of a job as {@link Parallel} counts it, or 0 if it keeps to one thread. */
  final long points(long words) {
    return threadSafe ? words : 0;
  }

  /** Returns the entry with the given values. */
  BatchEntry<T> entry(RingArray<T> values) {
    return new BatchEntry<>(values, 0, 0);
  }

  /** Returns the entry whose values are integer combinations of those of another. */
  BatchEntry<T> derived(BatchEntry<T> source, RingArray<T> values) {
    return entry(values);
  }

  /** Returns {@code a*b + c*d + ...}, given a, b, c, d and so on. */
  BatchEntry<T> sumOfProducts(List<BatchEntry<T>> factors) {
    if (factors.size() == 2 && (isOne(factors.get(0)) || isOne(factors.get(1)))) {
      return factors.get(isOne(factors.get(0)) ? 1 : 0);
    }
    RingArray<T> sum = zerosFor(factors);
    for (int i = 0; i < factors.size(); i += 2) {
      addProduct(sum, factors.get(i).values(), factors.get(i + 1).values());
    }
    return entry(sum);
  }

  /** Returns several such sums of constants, as one product of a matrix and a column. */
  List<BatchEntry<T>> sumsOfHugeProducts(List<List<BatchEntry<T>>> sums) {
    List<BatchEntry<T>> column = new ArrayList<>();
    for (List<BatchEntry<T>> factors : sums) {
      for (int i = 1; i < factors.size(); i += 2) {
        column.add(factors.get(i));
      }
    }
    RingArray<T> left = ring.newArray(sums.size() * column.size());
    RingArray<T> right = ring.newArray(column.size());
    for (int row = 0, k = 0; row < sums.size(); row++) {
      for (int i = 0; i < sums.get(row).size(); i += 2, k++) {
        left.copy(row * column.size() + k, 1, sums.get(row).get(i).values(), 0, 1, 1);
        right.copy(k, 1, column.get(k).values(), 0, 1, 1);
      }
    }
    RingArray<T> product = ring.newArray(sums.size());
    product.addMatrixProduct(left, right, sums.size(), column.size(), 1);
    return IntStream.range(0, sums.size()).mapToObj(i -> entry(product.slice(i, 1))).toList();
  }

  final RingArray<T> zerosFor(List<BatchEntry<T>> factors) {
    int count = 1;
    for (BatchEntry<T> factor : factors) {
      count = Math.max(count, factor.values().length());
    }
    return ring.newArray(count);
  }

  /** Either factor may be a constant. */
  final void addProduct(RingArray<T> sum, RingArray<T> a, RingArray<T> b) {
    Work.checkpoint();
    int count = sum.length();
    if (a.length() == count && b.length() == count) {
      sum.addProducts(0, a, 0, b, 0, count);
    } else if (a.length() == count) {
      sum.addScaled(0, a, 0, count, b.get(0));
    } else if (b.length() == count) {
      sum.addScaled(0, b, 0, count, a.get(0));
    } else {
      sum.add(0, Pointwise.filled(ring, ring.multiply(a.get(0), b.get(0)), count), 0, count);
    }
  }

  private boolean isOne(BatchEntry<T> entry) {
    return entry.isConstant() && Coefficients.isOne(ring, entry.values().get(0));
  }
}
