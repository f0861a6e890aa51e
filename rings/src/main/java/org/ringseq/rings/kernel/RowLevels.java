package org.ringseq.rings.kernel;

import java.util.function.IntConsumer;
import org.ringseq.api.internal.Parallel;
import org.ringseq.api.internal.Work;

/**
 * The upper levels of a transform, whose butterflies combine rows of coefficients with one root for
 * the whole row. They are truncated: only the rows that the shape keeps are computed, by van der
 * Hoeven's method.
 */
final class RowLevels<R> {
  /** From this size on, a block is slower to move through the cache than to compute on. */
  private static final int UNCACHED_POINTS = 1 << 17;

  private final long one;
  private final RowKernel<R> kernel;
  private final RowFormat<R> format;
  private final NttPrime.Tables<R> tables;
  private final R[] rows;
  private final int columns;

  private final int panelRows;
  private final IntConsumer lowerLevels;

  /**
   * Works on the first {@code columns} entries of the rows, and may reorder the array. The lower
   * levels of each panel are called for just after its rows are split or just before they are
   * joined, while they are in cache.
   */
  RowLevels(
      NttPrime<R> prime,
      NttPrime.Tables<R> tables,
      R[] rows,
      int columns,
      int panelRows,
      IntConsumer lowerLevels) {
    this.panelRows = panelRows;
    this.lowerLevels = lowerLevels;
    kernel = prime.kernel();
    format = prime.format();
    one = kernel.constant(1);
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
    boolean wanted = from <= at && to >= at + size;
    if (wanted && filled == size) {
      splitWhole(at, size, at / size);
    } else if (wanted && filled == size / 2 && takesTwoLevels(size)) {
      splitTwoLevels(at, size, at / size, true);
    } else {
      splitPart(at, size, filled, from, to);
      visitIfPanel(at, size);
    }
  }

  /**
   * A block too large for the cache goes through two levels in one pass, unless a panel lies
   * between.
   */
  private boolean takesTwoLevels(int size) {
    return (long) size * columns >= UNCACHED_POINTS && size != 2 * panelRows;
  }

  private void splitWhole(int at, int size, int block) {
    if (takesTwoLevels(size)) {
      splitTwoLevels(at, size, block, false);
      return;
    }
    int half = size / 2;
    kernel.split(rows, at, half, half, tables.forward().ofBlock(block), columns);
    if (half >= panelRows) {
      forEachBlock(2, half, i -> splitWhole(at + i * half, half, 2 * block + i));
    } else if (half > 1) {
      splitWhole(at, half, 2 * block);
      splitWhole(at + half, half, 2 * block + 1);
    }
    visitIfPanel(at, size);
  }

  /** If the upper half is zero, the first of the two levels is a copy. */
  private void splitTwoLevels(int at, int size, int block, boolean upperIsZero) {
    int half = size / 2;
    int quarter = size / 4;
    Roots<R> roots = tables.forward();
    forEachRow(
        at,
        quarter,
        i -> {
          for (int row = i; row < at + half; row += quarter) {
            if (upperIsZero) {
              format.copy(rows[row], 0, rows[row + half], 0, columns);
            } else {
              kernel.split(rows, row, 1, half, roots.ofBlock(block), columns);
            }
          }
          kernel.split(rows, i, 1, quarter, roots.ofBlock(2 * block), columns);
          kernel.split(rows, i + half, 1, quarter, roots.ofBlock(2 * block + 1), columns);
        });
    forEachBlock(4, quarter, i -> splitWhole(at + i * quarter, quarter, 4 * block + i));
    visitIfPanel(at, size);
  }

  private void splitPart(int at, int size, int filled, int from, int to) {
    int half = size / 2;
    boolean left = from < at + half;
    boolean right = to > at + half;
    long root = tables.forward().ofBlock(at / size);
    int pairs = Math.max(0, filled - half);
    for (int i = at; i < at + pairs; i++) {
      Work.checkpoint();
      if (right) {
        kernel.split(rows, i, 1, half, root, columns);
      } else {
        kernel.addScaled(rows[i], rows[i + half], root, columns);
      }
    }
    int childFilled = Math.min(filled, half);
    for (int i = at + pairs; right && i < at + childFilled; i++) {
      Work.checkpoint();
      if (left) {
        format.copy(rows[i], 0, rows[i + half], 0, columns);
      } else {
        R row = rows[i];
        rows[i] = rows[i + half];
        rows[i + half] = row;
      }
    }
    if (half > 1) {
      int first = left ? at : at + half;
      forEachBlock(
          left && right ? 2 : 1, half, i -> split(first + i * half, half, childFilled, from, to));
    }
  }

  /** Blocks of whole panels may go to different threads. */
  private void forEachBlock(int blocks, int size, IntConsumer block) {
    Parallel.forEach(blocks, size < panelRows ? 0 : (long) size * columns, block);
  }

  /** So may the stretches of a pass over such blocks. */
  private void forEachRow(int at, int count, IntConsumer action) {
    int stretch = Math.min(count, panelRows / 2);
    forEachBlock(
        count / stretch,
        count,
        i -> {
          for (int row = at + i * stretch; row < at + (i + 1) * stretch; row++) {
            Work.checkpoint();
            action.accept(row);
          }
        });
  }

  private void visitIfPanel(int at, int size) {
    if (size == panelRows) {
      lowerLevels.accept(at / size);
    }
  }

  /**
   * Turns the first {@code known} rows, more than half, into {@code rows.length} times their
   * coefficients, given that the later coefficients are zero.
   */
  void join(int known) {
    if (known == rows.length) {
      joinWhole(0, known, 0);
      return;
    }
    joinPart(0, rows.length, known);
  }

  private void joinWhole(int at, int size, int block) {
    visitIfPanel(at, size);
    int half = size / 2;
    if (takesTwoLevels(size)) {
      int quarter = size / 4;
      forEachBlock(4, quarter, i -> joinWhole(at + i * quarter, quarter, 4 * block + i));
      forEachRow(
          at,
          quarter,
          i -> {
            joinRows(i, 1, quarter, 2 * block);
            joinRows(i + half, 1, quarter, 2 * block + 1);
            joinRows(i, 1, half, block);
            joinRows(i + quarter, 1, half, block);
          });
      return;
    }
    if (half >= panelRows) {
      forEachBlock(2, half, i -> joinWhole(at + i * half, half, 2 * block + i));
    } else if (half > 1) {
      joinWhole(at, half, 2 * block);
      joinWhole(at + half, half, 2 * block + 1);
    }
    joinRows(at, half, half, block);
  }

  private void joinRows(int at, int pairs, int gap, int block) {
    kernel.join(rows, at, pairs, gap, tables.inverse().ofBlock(block), columns);
    if (kernel.reducesSums(columns * gap)) {
      kernel.reduce(rows, at, pairs, columns);
    }
  }

  /**
   * Recovers the first {@code known} coefficient rows of a block from as many transformed rows,
   * when its other rows already hold coefficients. Those are all scaled by the block's size.
   *
   * <p>Each step up adds at most p to an entry, and a shape's truncation takes at most four steps.
   */
  private void joinPart(int at, int size, int known) {
    if (known == 0) {
      return;
    }
    visitIfPanel(at, size);
    int half = size / 2;
    long root = tables.forward().ofBlock(at / size);
    long two = kernel.constant(2);
    if (known >= half) {
      joinWhole(at, half, at / half);
      for (int i = at + known - half; i < at + half; i++) {
        Work.checkpoint();
        recoverLow(rows[i], rows[i + half], root, two, size == rows.length);
      }
      joinPart(at + half, half, known - half);
      for (int i = at; i < at + known - half; i++) {
        Work.checkpoint();
        kernel.reduce(rows[i], columns);
        kernel.join(rows, i, 1, half, tables.inverse().ofBlock(at / size), columns);
      }
    } else {
      for (int i = at + known; i < at + half; i++) {
        Work.checkpoint();
        kernel.addScaled(rows[i], rows[i + half], root, columns);
        kernel.scale(rows[i], rows[i], tables.half(), columns);
      }
      joinPart(at, half, known);
      for (int i = at; i < at + known; i++) {
        Work.checkpoint();
        kernel.scale(rows[i], rows[i], two, columns);
        kernel.addScaled(rows[i], rows[i + half], -root, columns);
      }
    }
  }

  /**
   * Given x = low + w high and y = 2 high, sets x to 2 low and y to low - w high, which the right
   * half of the block needs. At the top level, high is zero whatever y holds.
   */
  private void recoverLow(R x, R y, long w, long two, boolean top) {
    kernel.reduce(x, columns);
    if (top) {
      format.copy(x, 0, y, 0, columns);
      kernel.scale(x, x, two, columns);
    } else {
      kernel.scale(y, y, -w, columns);
      kernel.addScaled(y, x, one, columns);
      kernel.addScaled(x, y, one, columns);
    }
  }
}
