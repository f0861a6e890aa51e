package org.ringseq.rings.kernel;

import java.util.Arrays;

/**
 * The roots of unity for transforms of one length in one direction, as a kernel's constants.
 *
 * <p>Roots are numbered in bit-reversed order: root 2j squares to root j, and block j of any level
 * splits {@code x^2h - w^2} into {@code x^h - w} and {@code x^h + w} with w = root j. The root of a
 * sum of numbers with no common bit is the product of their roots, so small tables serve all.
 */
final class Roots<R> {
  /** Up to this length, reading a row of roots from memory is faster than making it. */
  private static final int MAX_KEPT_LOG_LENGTH = 13;

  private final RowKernel<R> kernel;

  /** Entry b is root 2^b. */
  private final long[] ofBit;

  private final long[] table;

  /** Entry i of row l is root {@code i << l}: what lane i adds to the root at level l. */
  private final R[] ofLane;

  /**
   * Each block's row for the one panel of a short transform; longer ones make theirs on the way.
   */
  private final R[] keptLanes;

  /** Each block's row for the middle levels of a folded shape, in a full and a half spectrum. */
  private final R[] ofPieces;

  private final R[] ofHalfPieces;

  /** {@code primitive} is the constant for a root of unity of order {@code 2^logLength}. */
  Roots(RowFormat<R> format, RowKernel<R> kernel, Shape shape, long primitive) {
    this.kernel = kernel;
    ofBit = new long[shape.logLength() - 1];
    long root = primitive;
    for (int bit = ofBit.length - 1; bit >= 0; bit--) {
      ofBit[bit] = root;
      root = kernel.times(root, root);
    }
    table = shiftedRoots(Math.max(shape.allRows() * shape.fold(), shape.height()) / 2, 0);
    int width = shape.panelWidth();
    ofLane = format.newGrid(shape.logHeight(), width);
    for (int level = 0; level < ofLane.length; level++) {
      format.load(ofLane[level], shiftedRoots(width, level), width);
    }
    keptLanes =
        format.newGrid(shape.logLength() <= MAX_KEPT_LOG_LENGTH ? shape.height() : 0, width);
    for (int level = 0; 1 << level < keptLanes.length; level++) {
      for (int block = 0; block < 1 << level; block++) {
        fillLanes(keptLanes[(1 << level) + block], level, block, table[0], width);
      }
    }
    ofPieces = pieceRoots(format, shape, shape.height());
    ofHalfPieces = pieceRoots(format, shape, shape.height() / 2);
  }

  /** All entries of a piece share a root, which depends on the row that the piece came from. */
  private R[] pieceRoots(RowFormat<R> format, Shape shape, int height) {
    int length = shape.fold() == 1 ? 0 : shape.allRows() * height;
    R[] rows = format.newGrid(shape.fold(), length);
    long[] roots = new long[length];
    for (int block = 1; block < rows.length; block++) {
      int blocks = Integer.highestOneBit(block);
      for (int row = 0; row < shape.allRows(); row++) {
        Arrays.fill(roots, row * height, (row + 1) * height, table[row * blocks + block - blocks]);
      }
      format.load(rows[block], roots, length);
    }
    return rows;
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

  /** Returns the rows of roots for pieces of the given height, numbered as in {@link LaneRoots}. */
  R[] ofPieces(int height) {
    return height == 1 << ofLane.length ? ofPieces : ofHalfPieces;
  }

  boolean keepsLanes() {
    return keptLanes.length > 0;
  }

  R keptLanes(int block) {
    return keptLanes[block];
  }

  long times(long a, long b) {
    return kernel.times(a, b);
  }

  /** Fills a row with each lane's root for a block at a level, given that panel's root there. */
  void fillLanes(R row, int level, int block, long ofPanel, int lanes) {
    kernel.scale(row, ofLane[level], kernel.times(ofPanel, table[block]), lanes);
  }
}
