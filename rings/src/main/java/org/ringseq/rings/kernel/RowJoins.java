package org.ringseq.rings.kernel;

import java.util.function.IntConsumer;
import org.ringseq.api.internal.Work;

/** Undoes {@link RowSplits}, a truncated one by van der Hoeven's method. */
final class RowJoins<R> {
  private final RowKernel<R> kernel;
  private final RowFormat<R> format;
  private final NttPrime.Tables<R> tables;
  private final R[] rows;
  private final int knownRows;
  private final RowBlocks blocks;
  private final int columns;
  private final int panelRows;
  private final long one;
  private final long two;

  /** What must happen to a full panel before it is joined with others. */
  private IntConsumer finishPanel = index -> {};

  /**
   * Prepares to turn the first {@code knownRows} rows, more than half, into {@code rows.length}
   * times their coefficients, given that the later coefficients are zero.
   */
  RowJoins(
      NttPrime<R> prime, NttPrime.Tables<R> tables, R[] rows, int knownRows, RowBlocks blocks) {
    kernel = prime.kernel();
    format = prime.format();
    this.tables = tables;
    this.rows = rows;
    this.knownRows = knownRows;
    this.blocks = blocks;
    columns = blocks.columns();
    panelRows = blocks.panelRows();
    one = kernel.constant(1);
    two = kernel.constant(2);
  }

  /** Takes all levels, and calls for the lower ones of each panel just before it needs its rows. */
  void joinAll(IntConsumer lowerLevels) {
    if (knownRows % panelRows != 0) {
      // The lanes of a short last panel may lie in rows that the truncation uses as scratch.
      lowerLevels.accept(knownRows / panelRows);
    }
    finishPanel = lowerLevels.andThen(this::joinWithin);
    joinBetweenPanels();
  }

  /** Takes the levels within a full panel. Those of a short one are left for the truncation. */
  void joinWithin(int panel) {
    if ((panel + 1) * panelRows <= knownRows) {
      joinChildren(panel * panelRows, panelRows, panel);
    }
  }

  /** Takes the levels that are left once every panel has been through {@link #joinWithin}. */
  void joinBetweenPanels() {
    if (knownRows == rows.length) {
      joinWhole(0, knownRows, 0);
    } else {
      joinPart(0, rows.length, knownRows);
    }
  }

  private void joinWhole(int at, int size, int block) {
    if (size == panelRows) {
      finishPanel.accept(block);
    } else {
      joinChildren(at, size, block);
    }
  }

  private void joinChildren(int at, int size, int block) {
    int half = size / 2;
    if (blocks.takesTwoLevels(size)) {
      int quarter = size / 4;
      blocks.forEach(4, quarter, i -> joinWhole(at + i * quarter, quarter, 4 * block + i));
      blocks.forEachRow(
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
      blocks.forEach(2, half, i -> joinWhole(at + i * half, half, 2 * block + i));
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
    int half = size / 2;
    long root = tables.forward().ofBlock(at / size);
    if (known >= half) {
      joinWhole(at, half, at / half);
      for (int i = at + known - half; i < at + half; i++) {
        Work.checkpoint();
        recoverLow(rows[i], rows[i + half], root, size == rows.length);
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
  private void recoverLow(R x, R y, long w, boolean top) {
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
