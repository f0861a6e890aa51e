package org.ringseq.poly.series;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.api.internal.Work;
import org.ringseq.poly.coefficients.Coefficients;
import org.ringseq.poly.halving.Graeffe;
import org.ringseq.poly.product.Multiplier;
import org.ringseq.poly.product.Products;

/**
 * Composition and reversion of series in O(M(n) log n), by Kinoshita and Li's method. It divides by
 * nothing.
 *
 * <p>f(g(x)) is the coefficient of y^0 in f(1/y) / q(x, y), where q = 1 - y g(x). That is
 * Bostan-Mori from the high bit down, in two variables: 1/q(x, y) = q(-x, y) / v(x^2, y), and each
 * such step halves the length in x and doubles the degree in y.
 */
public final class Composition {
  /** Up to this length of f, Horner's rule takes fewer products. */
  public static final int SHORT = 24;

  /** Each step keeps its denominator, of up to twice the series' length, for the way back. */
  private static final int ARRAYS_PER_STEP = 2;

  private Composition() {}

  /** Returns {@code count} coefficients of f(g), where g(0) = 0. */
  public static <T> RingArray<T> compose(RingArray<T> f, RingArray<T> g, int count) {
    RingArray<T> outer = Coefficients.head(f, count);
    if (outer.length() <= SHORT) {
      return horner(outer, g, count);
    }
    int steps = IntMath.log2(count, RoundingMode.CEILING);
    Work.require(
        (double) count * steps * ARRAYS_PER_STEP * (double) g.bytesPerElement(),
        "a composition of series of %s terms",
        count);
    RingArray<T> minusG = g.slice(0, count);
    minusG.negate(0, 1);
    return window(outer, new Bivariate<>(minusG, 1, count)).entries;
  }

  /**
   * Returns the coefficients of y^(1-k) to y^0 in f(1/y) / q, where q = 1 + y r and r has k rows.
   * Without the 1, the products fill transforms whose lengths are powers of two.
   */
  private static <T> Bivariate<T> window(RingArray<T> f, Bivariate<T> r) {
    int k = r.rows;
    if (r.width == 1) {
      // Here x = 0, and q = 1.
      return new Bivariate<>(Coefficients.reversed(f.slice(0, k)), k, 1);
    }
    int half = (r.width + 1) / 2;
    int stride = 2 * half;

    // v(x^2, y) = q(x, y) q(-x, y) = 1 + y (r(x) + r(-x)) + y^2 r(x) r(-x).
    RingArray<T> squared = Graeffe.step(r.packed(2 * stride), (2 * k - 2) * stride + half);
    Bivariate<T> v = Bivariate.zero(f.ring(), 2 * k, half);
    v.copyRows(1, 2 * k - 1, 0, 1, squared, stride);
    RingArray<T> even = r.half(0, half);
    v.entries.add(0, even, 0, even.length());
    v.entries.add(0, even, 0, even.length());

    // q(-x, y) w(x^2, y) = w + y r(-x) w, taken apart into its even and odd powers of x.
    Bivariate<T> w = window(f, v);
    Bivariate<T> result = Bivariate.zero(f.ring(), k, r.width);
    int from = (k - 1) * stride;
    int length = k * stride;
    RingArray<T> packed = w.packed(stride);
    try (Multiplier<T> byW = Multiplier.of(packed, from + half, from, length)) {
      RingArray<T> evenPart = byW.range(r.half(0, stride), from, length);
      evenPart.add(0, packed, length, from + half);
      result.copyRows(0, k, 0, 2, evenPart, stride);
      RingArray<T> oddPart = byW.range(r.half(1, stride), from, length);
      oddPart.negate(0, 1);
      result.copyRows(0, k, 1, 2, oddPart, stride);
    }
    return result;
  }

  private static <T> RingArray<T> horner(RingArray<T> f, RingArray<T> g, int count) {
    RingArray<T> value = f.ring().newArray(1);
    for (int i = f.length() - 1; i >= 0; i--) {
      value = Coefficients.sum(Products.truncated(value, g, count), f.slice(i, 1));
    }
    return value.slice(0, count);
  }

  /**
   * Returns {@code count} coefficients of the series g with f(g) = x, where f(0) = 0. Newton's step
   * is g - (f(g) - x) / f'(g), and the chain rule gives f'(g) without a second composition.
   */
  public static <T> RingArray<T> revert(RingArray<T> f, int count) {
    Ring<T> ring = f.ring();
    if (count <= 2) {
      RingArray<T> g = ring.newArray(2);
      g.set(1, Coefficients.inverse(ring, f.slice(1, 1).get(0), "the coefficient of x"));
      return g.slice(0, count);
    }
    Series.requireMemory(f, count);
    int known = (count + 1) / 2;
    int missing = count - known;
    RingArray<T> g = revert(f, known).slice(0, count);
    RingArray<T> value = compose(f, g, count);
    RingArray<T> inverseSlope =
        Series.quotient(
            Calculus.derivative(g.slice(0, missing + 1)),
            Calculus.derivative(value.slice(0, missing + 1)),
            missing);
    g.subtract(
        known, Products.range(value.slice(known, missing), inverseSlope, 0, missing), 0, missing);
    return g;
  }

  /** A polynomial in x and y, with one row of {@code width} entries for each power of y. */
  private static final class Bivariate<T> {
    final RingArray<T> entries;
    final int rows;
    final int width;

    Bivariate(RingArray<T> entries, int rows, int width) {
      this.entries = entries;
      this.rows = rows;
      this.width = width;
    }

    static <T> Bivariate<T> zero(Ring<T> ring, int rows, int width) {
      Work.requireArray((long) rows * width, 1);
      return new Bivariate<>(ring.newArray(rows * width), rows, width);
    }

    /** Substitutes x^stride for y, after Kronecker. */
    RingArray<T> packed(int stride) {
      return spaced(0, 1, width, stride);
    }

    /** Returns the even or odd coefficients in x, in rows of the given width. */
    RingArray<T> half(int parity, int stride) {
      return spaced(parity, 2, (width + 1 - parity) / 2, stride);
    }

    /** The last row has no padding, which would take a product past a power of two. */
    private RingArray<T> spaced(int first, int step, int count, int stride) {
      Work.requireArray((long) rows * stride, 1);
      Bivariate<T> spaced =
          new Bivariate<>(entries.ring().newArray((rows - 1) * stride + count), rows, stride);
      spaced.copy(0, 1, entries, first, step, width, rows, count);
      return spaced.entries;
    }

    /** Fills every {@code step}-th column of some rows from the starts of a source's rows. */
    void copyRows(int row, int count, int column, int step, RingArray<T> source, int stride) {
      int columns = (width - column + step - 1) / step;
      copy(row * width + column, step, source, 0, 1, stride, count, columns);
    }

    /** Goes along the longer side, so that the calls are few. */
    private void copy(
        int at,
        int step,
        RingArray<T> source,
        int from,
        int sourceStep,
        int sourceWidth,
        int count,
        int columns) {
      if (columns >= Math.min(count, Long.BYTES)) {
        for (int i = 0; i < count; i++) {
          entries.copy(at + i * width, step, source, from + i * sourceWidth, sourceStep, columns);
        }
      } else {
        for (int j = 0; j < columns; j++) {
          entries.copy(at + j * step, width, source, from + j * sourceStep, sourceWidth, count);
        }
      }
    }
  }
}
