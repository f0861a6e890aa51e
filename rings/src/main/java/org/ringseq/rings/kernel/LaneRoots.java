package org.ringseq.rings.kernel;

/**
 * The rows of roots for one panel. Blocks are numbered as in a heap: block 1 is the whole lane, and
 * block b splits into 2b and 2b + 1.
 */
final class LaneRoots<R> {
  private final Roots<R> roots;
  private final long[] ofLevel;
  private final R row;
  private final int lanes;

  LaneRoots(Roots<R> roots, Shape shape, Panel<R> panel) {
    this.roots = roots;
    ofLevel = roots.ofPanel(panel.index * shape.panelWidth());
    lanes = panel.lanes;
    row = panel.spareRow();
  }

  /** Returns each lane's root for a block, perhaps in the panel's spare row. */
  R of(int block) {
    return roots.keepsLanes() ? roots.keptLanes(block) : made(block, ofLevel[level(block)]);
  }

  /** The same, times a constant. */
  R scaled(int block, long factor) {
    return made(block, roots.times(ofLevel[level(block)], factor));
  }

  private R made(int block, long factor) {
    roots.fillLanes(row, level(block), block - Integer.highestOneBit(block), factor, lanes);
    return row;
  }

  private static int level(int block) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(block);
  }
}
