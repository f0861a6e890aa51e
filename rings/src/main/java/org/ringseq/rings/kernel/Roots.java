package org.ringseq.rings.kernel;

/**
 * The roots of unity for transforms of one length in one direction, as a kernel's constants.
 *
 * <p>Roots are numbered in bit-reversed order: root 2j squares to root j, and block j of any level
 * splits {@code x^2h - w^2} into {@code x^h - w} and {@code x^h + w} with w = root j. The root of a
 * sum of numbers with no common bit is the product of their roots, so small tables serve all.
 */
final class Roots<R> {
  private final RowKernel<R> kernel;

  /** Entry b is root 2^b. */
  private final long[] ofBit;

  private final long[] table;

  /** Entry i of row l is root {@code i << l}: what lane i adds to the root at level l. */
  private final R[] ofLane;

  /** {@code primitive} is the constant for a root of unity of order {@code 2^logLength}. */
  Roots(RowFormat<R> format, RowKernel<R> kernel, Shape shape, long primitive) {
    this.kernel = kernel;
    ofBit = new long[shape.logLength() - 1];
    long root = primitive;
    for (int bit = ofBit.length - 1; bit >= 0; bit--) {
      ofBit[bit] = root;
      root = kernel.times(root, root);
    }
    table = shiftedRoots(Math.max(shape.allRows(), shape.columns()) / 2, 0);
    ofLane = format.newGrid(shape.logColumns(), shape.panelWidth());
    for (int level = 0; level < ofLane.length; level++) {
      format.load(ofLane[level], shiftedRoots(shape.panelWidth(), level), shape.panelWidth());
    }
  }

  private long[] shiftedRoots(int count, int shift) {
    long[] roots = new long[count];
    roots[0] = kernel.constant(1);
    for (int size = 1; size < count; size *= 2) {
      long factor = ofBit[Integer.numberOfTrailingZeros(size) + shift];
      for (int i = 0; i < size; i++) {
        roots[size + i] = kernel.times(roots[i], factor);
      }
    }
    return roots;
  }

  /** Returns the root of a block of rows. */
  long ofBlock(int block) {
    return table[block];
  }

  /** Returns for each level the root of block 0 in the first lane of a panel. */
  long[] ofPanel(int firstLane) {
    long[] roots = new long[ofLane.length];
    for (int level = 0; level < roots.length; level++) {
      roots[level] = table[0];
      for (int bits = firstLane << level; bits != 0; bits &= bits - 1) {
        roots[level] = kernel.times(roots[level], ofBit[Integer.numberOfTrailingZeros(bits)]);
      }
    }
    return roots;
  }

  /** Fills a row with each lane's root for a block at a level, given that panel's root there. */
  void fillLanes(R row, int level, int block, long ofPanel, int lanes) {
    kernel.scale(row, ofLane[level], kernel.times(ofPanel, table[block]), lanes);
  }
}
