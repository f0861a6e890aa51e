package org.ringseq.rings.kernel;

import java.util.function.IntConsumer;
import org.ringseq.api.internal.Parallel;
import org.ringseq.api.internal.Work;

/**
 * How the upper levels of a transform share out blocks of rows, between passes and between threads.
 *
 * @param columns the entries in a row
 * @param panelRows the rows that go through the lower levels together
 */
record RowBlocks(int columns, int panelRows) {
  /** From this size on, a block is slower to move through the cache than to compute on. */
  private static final int UNCACHED_POINTS = 1 << 17;

  /**
   * A block too large for the cache goes through two levels in one pass, unless a panel lies
   * between.
   */
  boolean takesTwoLevels(int size) {
    return (long) size * columns >= UNCACHED_POINTS && size != 2 * panelRows;
  }

  /** Blocks of whole panels may go to different threads. */
  void forEach(int blocks, int size, IntConsumer block) {
    Parallel.forEach(blocks, size < panelRows ? 0 : (long) size * columns, block);
  }

  /** So may the stretches of a pass over such blocks. */
  void forEachRow(int at, int count, IntConsumer action) {
    int stretch = Math.min(count, panelRows / 2);
    forEach(
        count / stretch,
        count,
        i -> {
          for (int row = at + i * stretch; row < at + (i + 1) * stretch; row++) {
            Work.checkpoint();
            action.accept(row);
          }
        });
  }
}
