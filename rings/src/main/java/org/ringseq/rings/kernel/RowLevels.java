package org.ringseq.rings.kernel;

import org.ringseq.api.internal.Work;

/**
 * The upper levels of a transform, whose butterflies combine rows of coefficients with one root for
 * the whole row. They are truncated: only the rows that the shape keeps are computed, by van der
 * Hoeven's method.
 */
final class RowLevels<R> {
  /** A loop over a tall block looks for an interrupt once in so many rows. */
  private static final int CHECK_MASK = 255;

  private final NttPrime<R> prime;
  private final RowKernel<R> kernel;
  private final NttPrime.Tables<R> tables;
  private final R[] rows;
  private final int columns;

  /** Works on the first {@code columns} entries of the rows, and may reorder the array. */
  RowLevels(NttPrime<R> prime, NttPrime.Tables<R> tables, R[] rows, int columns) {
    this.prime = prime;
    kernel = prime.kernel();
    this.tables = tables;
    this.rows = rows;
    this.columns = columns;
  }

  /**
   * Transforms a block of which only the first {@code filled} rows hold coefficients, as far as
   * rows {@code from} to {@code to - 1} need. Each level takes an entry y to at most {@code 33y/32
   * + p/2}.
   */
  void split(int at, int size, int filled, int from, int to) {
    if (size == 1) {
      return;
    }
    int half = size / 2;
    boolean left = from < at + half;
    boolean right = to > at + half;
    long root = tables.forward().ofBlock(at / size);
    int pairs = Math.max(0, filled - half);
    for (int i = at; i < at + pairs; i++) {
      checkpoint(i);
      if (right) {
        kernel.split(rows[i], rows[i + half], root, columns);
      } else {
        kernel.addScaled(rows[i], rows[i + half], root, columns);
      }
    }
    int childFilled = Math.min(filled, half);
    for (int i = at + pairs; right && i < at + childFilled; i++) {
      checkpoint(i);
      if (left) {
        System.arraycopy(rows[i], 0, rows[i + half], 0, columns);
      } else {
        R row = rows[i];
        rows[i] = rows[i + half];
        rows[i + half] = row;
      }
    }
    if (left) {
      split(at, half, childFilled, from, to);
    }
    if (right) {
      split(at + half, half, childFilled, from, to);
    }
  }

  /**
   * Turns the first {@code known} rows into {@code rows.length} times their coefficients, given
   * that the later coefficients are zero.
   */
  void join(int known) {
    if (known == rows.length) {
      joinWhole(0, known);
      return;
    }
    for (int i = known; i < rows.length; i++) {
      checkpoint(i);
      prime.format().clear(rows[i], 0, columns);
    }
    joinPart(0, rows.length, known);
  }

  /**
   * Sums double at each level, so they are reduced at every {@code lazyLevels}-th from the lowest.
   */
  private void joinWhole(int at, int size) {
    if (size == 1) {
      return;
    }
    int half = size / 2;
    joinWhole(at, half);
    joinWhole(at + half, half);
    long root = tables.inverse().ofBlock(at / size);
    int level = Integer.numberOfTrailingZeros(columns) + Integer.numberOfTrailingZeros(half);
    boolean reduce = level % kernel.lazyLevels() == 0;
    for (int i = at; i < at + half; i++) {
      checkpoint(i);
      kernel.join(rows[i], rows[i + half], root, columns);
      if (reduce) {
        kernel.reduce(rows[i], columns);
      }
    }
  }

  /**
   * Recovers the first {@code known} coefficient rows of a block from as many transformed rows,
   * when its other rows already hold coefficients. Those are all scaled by the block's size.
   *
   * <p>Each step up adds at most p to an entry, and a shape's truncation takes at most five steps.
   */
  private void joinPart(int at, int size, int known) {
    if (known == 0) {
      return;
    }
    int half = size / 2;
    long root = tables.forward().ofBlock(at / size);
    long one = kernel.constant(1);
    if (known >= half) {
      joinWhole(at, half);
      for (int i = at; i < at + half; i++) {
        checkpoint(i);
        kernel.reduce(rows[i], columns);
        if (i >= at + known - half) {
          // From low + w high and high follow low - w high, which the right half needs, and low.
          kernel.scale(rows[i + half], rows[i + half], -root, columns);
          kernel.addScaled(rows[i + half], rows[i], one, columns);
          kernel.addScaled(rows[i], rows[i + half], one, columns);
        }
      }
      joinPart(at + half, half, known - half);
      for (int i = at; i < at + known - half; i++) {
        checkpoint(i);
        kernel.join(rows[i], rows[i + half], tables.inverse().ofBlock(at / size), columns);
      }
    } else {
      for (int i = at + known; i < at + half; i++) {
        checkpoint(i);
        kernel.addScaled(rows[i], rows[i + half], root, columns);
        kernel.scale(rows[i], rows[i], tables.half(), columns);
      }
      joinPart(at, half, known);
      long two = kernel.constant(2);
      for (int i = at; i < at + known; i++) {
        checkpoint(i);
        kernel.scale(rows[i], rows[i], two, columns);
        kernel.addScaled(rows[i], rows[i + half], -root, columns);
      }
    }
  }

  private static void checkpoint(int row) {
    if ((row & CHECK_MASK) == 0) {
      Work.checkpoint();
    }
  }
}
