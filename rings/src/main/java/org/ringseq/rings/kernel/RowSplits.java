package org.ringseq.rings.kernel;

import java.util.function.IntConsumer;
import org.ringseq.api.internal.Work;

/**
 * The upper levels of a forward transform, whose butterflies combine rows of coefficients with one
 * root for the whole row. They are truncated: only the rows that are wanted are computed.
 */
final class RowSplits<R> {
  private final RowKernel<R> kernel;
  private final RowFormat<R> format;
  private final Roots<R> roots;
  private final R[] rows;
  private final RowBlocks blocks;
  private final int columns;
  private final int panelRows;
  private final IntConsumer lowerLevels;

  /**
   * Reorders the array if its first rows are not wanted. The lower levels of each panel are called
   * for just after its rows are split, while they are in cache.
   */
  RowSplits(
      NttPrime<R> prime, Roots<R> roots, R[] rows, RowBlocks blocks, IntConsumer lowerLevels) {
    kernel = prime.kernel();
    format = prime.format();
    this.roots = roots;
    this.rows = rows;
    this.blocks = blocks;
    columns = blocks.columns();
    panelRows = blocks.panelRows();
    this.lowerLevels = lowerLevels;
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
    } else if (wanted && filled == size / 2 && blocks.takesTwoLevels(size)) {
      splitTwoLevels(at, size, at / size, true);
    } else {
      splitPart(at, size, filled, from, to);
      visitIfPanel(at, size);
    }
  }

  private void splitWhole(int at, int size, int block) {
    if (blocks.takesTwoLevels(size)) {
      splitTwoLevels(at, size, block, false);
      return;
    }
    int half = size / 2;
    kernel.split(rows, at, half, half, roots.ofBlock(block), columns);
    if (half >= panelRows) {
      blocks.forEach(2, half, i -> splitWhole(at + i * half, half, 2 * block + i));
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
    blocks.forEachRow(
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
    blocks.forEach(4, quarter, i -> splitWhole(at + i * quarter, quarter, 4 * block + i));
    visitIfPanel(at, size);
  }

  private void splitPart(int at, int size, int filled, int from, int to) {
    int half = size / 2;
    boolean left = from < at + half;
    boolean right = to > at + half;
    long root = roots.ofBlock(at / size);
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
      blocks.forEach(
          left && right ? 2 : 1, half, i -> split(first + i * half, half, childFilled, from, to));
    }
  }

  private void visitIfPanel(int at, int size) {
    if (size == panelRows) {
      lowerLevels.accept(at / size);
    }
  }
}
