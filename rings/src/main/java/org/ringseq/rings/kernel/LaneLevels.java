package org.ringseq.rings.kernel;

/**
 * The lower levels of a transform on one panel. After the transposition each lane holds a small
 * transform of its own, so a butterfly takes a row of roots, which is made just before it is used.
 */
final class LaneLevels<R> {
  private final RowKernel<R> kernel;
  private final Roots<R> roots;
  private final R[] values;
  private final R rootRow;
  private final long[] panelRoots;
  private final int lanes;

  LaneLevels(RowKernel<R> kernel, Roots<R> roots, Shape shape, int panel, R[] values, R rootRow) {
    this.kernel = kernel;
    this.roots = roots;
    this.values = values;
    this.rootRow = rootRow;
    panelRoots = roots.ofPanel(panel * shape.panelWidth());
    lanes = shape.lanes(panel);
  }

  /** Transforms a block of rows in the lanes from {@code firstLane} on. */
  void split(int at, int size, int level, int block, int firstLane) {
    int half = size / 2;
    roots.fillLanes(rootRow, level, block, panelRoots[level], lanes);
    kernel.split(values, at, half, rootRow, firstLane, lanes);
    if (half > 1) {
      split(at, half, level + 1, 2 * block, firstLane);
      split(at + half, half, level + 1, 2 * block + 1, firstLane);
    }
  }

  /**
   * Undoes {@link #split} on entries of at most 8p, and multiplies by a constant. That happens at
   * the lowest level, which it leaves at most p; sums are then reduced at every {@code
   * lazyLevels}-th.
   */
  void join(int at, int size, int level, int block, long factor) {
    int half = size / 2;
    if (half == 1) {
      roots.fillLanes(rootRow, level, block, kernel.times(panelRoots[level], factor), lanes);
      kernel.join(values, at, 1, rootRow, lanes);
      kernel.scale(values[at], values[at], factor, lanes);
      return;
    }
    join(at, half, level + 1, 2 * block, factor);
    join(at + half, half, level + 1, 2 * block + 1, factor);
    roots.fillLanes(rootRow, level, block, panelRoots[level], lanes);
    kernel.join(values, at, half, rootRow, lanes);
    if (Integer.numberOfTrailingZeros(half) % kernel.lazyLevels() == 0) {
      kernel.reduce(values, at, half, lanes);
    }
  }

  /** Multiplies a row by the lowest level's roots for one pair, and by a constant. */
  void scaleByRoots(R row, int pair, long factor) {
    int level = panelRoots.length - 1;
    roots.fillLanes(rootRow, level, pair, kernel.times(panelRoots[level], factor), lanes);
    kernel.scale(row, rootRow, lanes);
  }
}
