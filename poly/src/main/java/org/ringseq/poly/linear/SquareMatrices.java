package org.ringseq.poly.linear;

import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.api.internal.Work;
import org.ringseq.poly.coefficients.Coefficients;

/** Products of square matrices, each stored row after row in one array. */
public final class SquareMatrices {
  /** The factors, a working copy of one, and the product. */
  static final int HELD_IN_A_PRODUCT = 4;

  /** Up to this size, {@link RingArray#bytesPerElement} looks at every entry. */
  private static final int FULLY_SAMPLED = 4;

  private SquareMatrices() {}

  /** Returns the identity matrix of the given size. */
  public static <T> RingArray<T> identity(Ring<T> ring, int size) {
    RingArray<T> identity = ring.newArray(size * size);
    for (int i = 0; i < size; i++) {
      identity.set(i * size + i, ring.one());
    }
    return identity;
  }

  /**
   * Returns the matrix that moves a state on by one term, given {@code 1 - c1 x - ... - cd x^d}.
   */
  public static <T> RingArray<T> companion(RingArray<T> denominator) {
    Ring<T> ring = denominator.ring();
    int order = denominator.length() - 1;
    Work.requireArray((long) order * order, HELD_IN_A_PRODUCT * denominator.bytesPerElement());
    RingArray<T> matrix = ring.newArray(order * order);
    for (int row = 0; row < order - 1; row++) {
      matrix.set(row * order + row + 1, ring.one());
    }
    int lastRow = (order - 1) * order;
    matrix.copy(lastRow, 1, denominator, order, -1, order);
    matrix.negate(lastRow, 1);
    return matrix;
  }

  /** Returns a * b for matrices of the given size. */
  public static <T> RingArray<T> multiply(RingArray<T> a, RingArray<T> b, int size) {
    requireRoom(
        (double) a.length() * 2 * (double) (a.bytesPerElement() + b.bytesPerElement()), size);
    RingArray<T> product = a.ring().newArray(size * size);
    if (size <= FULLY_SAMPLED || fit(HELD_IN_A_PRODUCT, size, mostBytes(a) + mostBytes(b))) {
      product.addMatrixProduct(a, b, size, size, size);
      return product;
    }
    // A few large entries, which the first estimate misses, can make all of the product large.
    double held = 0;
    for (int at = 0; at < product.length(); at += size) {
      RingArray<T> row = a.ring().newArray(size);
      row.addMatrixProduct(a.slice(at, size), b, 1, size, size);
      product.copy(at, 1, row, 0, 1, size);
      held += (double) size * (double) row.bytesPerElement();
      requireRoom(held, size);
    }
    return product;
  }

  /** Tells whether so many matrices fit in memory, given the bytes in an entry. */
  static boolean fit(int count, int size, long bytes) {
    return Work.fits((double) count * size * size * (double) bytes);
  }

  /** Returns the bytes in -1, which modulo m is as large as any element. */
  static <T> long fullBytes(Ring<T> ring) {
    return Coefficients.single(ring, ring.negate(ring.one())).bytesPerElement();
  }

  /** Bounds the bytes in an entry. Machine words all have one size, so they are not scanned. */
  private static <T> long mostBytes(RingArray<T> a) {
    long most = a.bytesPerElement();
    RingArray<T> entry = a.ring().newArray(1);
    for (int i = 0; most > Long.BYTES && i < a.length(); i++) {
      entry.copy(0, 1, a, i, 1, 1);
      most = Math.max(most, entry.bytesPerElement());
    }
    return most;
  }

  /** Returns the transpose. */
  public static <T> RingArray<T> transpose(RingArray<T> a, int size) {
    RingArray<T> transpose = a.ring().newArray(size * size);
    for (int column = 0; column < size; column++) {
      transpose.copy(column * size, 1, a, column, size, size);
    }
    return transpose;
  }

  private static void requireRoom(double bytes, int size) {
    Work.require(bytes, "a product of matrices of size %s", size);
  }

  /** Returns a matrix times a column vector. */
  public static <T> RingArray<T> apply(RingArray<T> matrix, RingArray<T> vector) {
    int size = vector.length();
    RingArray<T> image = vector.ring().newArray(size);
    image.addMatrixProduct(matrix, vector, size, size, 1);
    return image;
  }
}
