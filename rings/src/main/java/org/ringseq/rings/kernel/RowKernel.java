package org.ringseq.rings.kernel;

/**
 * Arithmetic modulo p on rows of signed integers that are reduced only now and then.
 *
 * <p>Every kernel keeps one contract. An entry may be as large as {@code 2^lazyLevels() * p} in
 * magnitude, which is at least 16p. The product of such an entry and a constant is at most p, and
 * for an entry y at most {@code p/2 + |y|/32}. Constants are in the kernel's own encoding, which
 * {@link #constant} gives; scaling a row of constants by a constant gives constants again.
 *
 * <p>Operations work on the first n entries of their rows, and a target may be one of the sources.
 *
 * @param <R> the type of a row
 */
public abstract class RowKernel<R> {
  /** So many products, each at most p, can be added to an entry of at most p within 16p. */
  private static final int PRODUCTS_PER_REDUCTION = 15;

  private final long modulus;
  private final int lazyLevels;

  RowKernel(long modulus, long largestModulus) {
    this.modulus = modulus;
    lazyLevels = 4 + Long.SIZE - 1 - Long.numberOfLeadingZeros(largestModulus / modulus);
  }

  /** Returns p. */
  public final long modulus() {
    return modulus;
  }

  /** Returns how many times an entry of at most p may double before it must be reduced. */
  final int lazyLevels() {
    return lazyLevels;
  }

  /**
   * Tells whether the level of an inverse transform that joins blocks of this many points must
   * reduce its sums. They are at most p after the lowest level, and double at each.
   */
  final boolean reducesSums(int points) {
    return Integer.numberOfTrailingZeros(points) % lazyLevels == 0;
  }

  /** Returns the representative of least magnitude of any value. */
  public final long centred(long value) {
    long residue = Math.floorMod(value, modulus);
    return residue > modulus / 2 ? residue - modulus : residue;
  }

  /** Encodes any value as a constant. */
  public abstract long constant(long value);

  /** Returns the constant that is the product of two constants. */
  public abstract long times(long a, long b);

  /**
   * Replaces (x, y) by (x + w y, x - w y), for each x in {@code pairs} rows from {@code at} on and
   * y {@code gap} rows after it.
   */
  abstract void split(R[] rows, int at, int pairs, int gap, long w, int n);

  /**
   * The same for a row of constants and a gap of {@code pairs}, in entries {@code from} to n - 1.
   */
  abstract void split(R[] rows, int at, int pairs, R w, int from, int n);

  /** Replaces (x, y) by (x + y, w (x - y)), in the rows that {@code split} takes. */
  abstract void join(R[] rows, int at, int pairs, int gap, long w, int n);

  /** The same for a row of constants and a gap of {@code pairs}. */
  abstract void join(R[] rows, int at, int pairs, R w, int n);

  /** Reduces {@code count} rows from {@code at} on. */
  final void reduce(R[] rows, int at, int count, int n) {
    for (int row = at; row < at + count; row++) {
      reduce(rows[row], n);
    }
  }

  /** Sets the target to c x. */
  public abstract void scale(R target, R x, long c, int n);

  /** Multiplies x by a row of constants. */
  abstract void scale(R x, R c, int n);

  /** Adds c x to the target. */
  public abstract void addScaled(R target, R x, long c, int n);

  /** Sets the target to a b, at most p in magnitude. */
  abstract void multiply(R target, R a, R b, int n);

  /** Adds {@code times * a b}, at most {@code |times| * p} in magnitude, to the target. */
  abstract void addProduct(R target, R a, R b, int times, int n);

  /**
   * Brings each entry to at most p/2 in magnitude, plus a rounding error below {@code 1 + |x|/32}.
   */
  public abstract void reduce(R x, int n);

  /** Sets the target, which is none of the rows, to the reduced sum of {@code c[i] * rows[i]}. */
  public final void combine(R target, R[] rows, long[] c, int n) {
    scale(target, rows[0], c[0], n);
    accumulate(target, rows, c, 1, n);
  }

  /** Adds {@code c[i] * rows[i]} from i = first on to a target of at most p, and reduces it. */
  final void accumulate(R target, R[] rows, long[] c, int first, int n) {
    for (int i = first; i < c.length; i++) {
      addScaled(target, rows[i], c[i], n);
      if (i % PRODUCTS_PER_REDUCTION == PRODUCTS_PER_REDUCTION - 1) {
        reduce(target, n);
      }
    }
    reduce(target, n);
  }
}
