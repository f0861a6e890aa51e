package org.ringseq.rings.rows;

/**
 * Arithmetic modulo p on rows of signed integers that are reduced only now and then.
 *
 * <p>Every kernel keeps one contract. An entry may be as large as {@code 2^lazyLevels() * p} in
 * magnitude, which is at least 16p. The product of such an entry and a constant is at most p, and
 * for an entry y at most {@code p/2 + |y|/32}. Constants are in the kernel's own encoding, which
 * {@link #constant} and {@link #times} give.
 *
 * <p>Operations work on the first n entries of their rows, or on those that a grid names, and a
 * target may be one of the sources.
 *
 * @param <R> the type of a row
 */
public abstract class RowKernel<R> {
  /** So many products, each at most p, can be added to an entry of at most p within 16p. */
  private static final int PRODUCTS_PER_REDUCTION = 15;

  private final long modulus;
  private final int lazyLevels;

  /** Entries may be 16 times as large as {@code largestModulus}. */
  RowKernel(long modulus, long largestModulus) {
    this.modulus = modulus;
    lazyLevels = 4 + Long.SIZE - 1 - Long.numberOfLeadingZeros(largestModulus / modulus);
  }

  /** Returns p. */
  public final long modulus() {
    return modulus;
  }

  /** Returns how many times an entry of at most p may double before it must be reduced. */
  public final int lazyLevels() {
    return lazyLevels;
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
   * Replaces a row x, and the row y that is {@code gap} after it, by x + w y and x - w y, where w
   * is the root of a block.
   */
  public abstract void split(Grid<R> grid, int row, int gap, long[] roots, int block);

  /** Replaces the same rows by x + y and w (x - y). */
  public abstract void join(Grid<R> grid, int row, int gap, long[] roots, int block);

  /**
   * Splits four rows, {@code gap} apart, by the root of a block, and then each pair by the root of
   * one of its halves, which are blocks 2b and 2b + 1.
   */
  public void splitFour(Grid<R> grid, int row, int gap, long[] roots, int block) {
    split(grid, row, 2 * gap, roots, block);
    split(grid, row + gap, 2 * gap, roots, block);
    split(grid, row, gap, roots, 2 * block);
    split(grid, row + 2 * gap, gap, roots, 2 * block + 1);
  }

  /** Joins the same rows, in the reverse order. */
  public void joinFour(Grid<R> grid, int row, int gap, long[] roots, int block) {
    join(grid, row, gap, roots, 2 * block);
    join(grid, row + 2 * gap, gap, roots, 2 * block + 1);
    join(grid, row, 2 * gap, roots, block);
    join(grid, row + gap, 2 * gap, roots, block);
  }

  /** Multiplies x by a row of constants. */
  public abstract void twist(R x, R constants, int n);

  /** Multiplies x by two rows of constants. */
  public void twist(R x, R first, R second, int n) {
    twist(x, first, n);
    twist(x, second, n);
  }

  /** Sets the target to c x. */
  public abstract void scale(R target, R x, long c, int n);

  /** Adds c x to the target. */
  public abstract void addScaled(R target, R x, long c, int n);

  /** Sets the target to {@code times * a b}, at most {@code |times| * p} in magnitude. */
  public abstract void multiply(R target, R a, R b, int times, int n);

  /** Adds the same to the target. */
  public abstract void addProduct(R target, R a, R b, int times, int n);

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
  public final void accumulate(R target, R[] rows, long[] c, int first, int n) {
    for (int i = first; i < c.length; i++) {
      addScaled(target, rows[i], c[i], n);
      if (i % PRODUCTS_PER_REDUCTION == PRODUCTS_PER_REDUCTION - 1) {
        reduce(target, n);
      }
    }
    reduce(target, n);
  }
}
