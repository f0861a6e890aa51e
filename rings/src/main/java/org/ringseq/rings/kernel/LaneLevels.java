package org.ringseq.rings.kernel;

/**
 * The lower levels of a transform on one panel. After the transposition each lane holds a small
 * transform of its own, so a butterfly takes a row of roots.
 */
final class LaneLevels<R> {
  private final RowKernel<R> kernel;
  private final LaneRoots<R> forward;
  private final LaneRoots<R> inverse;
  private final R[] rows;
  private final int height;
  private final int lanes;

  /** The constant that undoes the doubling of all the levels of an inverse transform. */
  private final long inverseLength;

  LaneLevels(RowKernel<R> kernel, NttPrime.Tables<R> tables, Shape shape, Panel<R> panel) {
    this.kernel = kernel;
    forward = new LaneRoots<>(tables.forward(), shape, panel);
    inverse = new LaneRoots<>(tables.inverse(), shape, panel);
    rows = panel.rows;
    height = panel.height;
    lanes = panel.lanes;
    inverseLength = height == shape.height() ? tables.inverseLength() : tables.inverseHalfLength();
  }

  /** Transforms the lanes from {@code firstLane} on. */
  void split(int firstLane) {
    split(firstLane, 0, height / 2, 1);
  }

  private void split(int firstLane, int at, int half, int block) {
    kernel.split(rows, at, half, forward.of(block), firstLane, lanes);
    if (half > 1) {
      split(firstLane, at, half / 2, 2 * block);
      split(firstLane, at + half, half / 2, 2 * block + 1);
    }
  }

  /** Undoes {@link #split} on entries of at most 8p, and divides by the transform's length. */
  void join() {
    join(0, height / 2, 1);
  }

  private void join(int at, int half, int block) {
    if (half > 1) {
      join(at, half / 2, 2 * block);
      join(at + half, half / 2, 2 * block + 1);
    }
    joinHalves(at, half, block);
  }

  /** The lowest level does the dividing, which leaves it at most p. */
  private void joinHalves(int at, int half, int block) {
    if (half == 1) {
      kernel.join(rows, at, 1, inverse.scaled(block, inverseLength), lanes);
      kernel.scale(rows[at], rows[at], inverseLength, lanes);
      return;
    }
    kernel.join(rows, at, half, inverse.of(block), lanes);
    if (kernel.reducesSums(half)) {
      kernel.reduce(rows, at, half, lanes);
    }
  }

  /** Splits, multiplies by another panel and joins, each block while it is in cache. */
  void multiply(Panel<R> factor) {
    multiply(factor.rows, 0, height / 2, 1);
  }

  private void multiply(R[] factor, int at, int half, int block) {
    kernel.split(rows, at, half, forward.of(block), 0, lanes);
    if (half > 1) {
      multiply(factor, at, half / 2, 2 * block);
      multiply(factor, at + half, half / 2, 2 * block + 1);
    } else {
      kernel.multiply(rows[at], rows[at], factor[at], lanes);
      kernel.multiply(rows[at + 1], rows[at + 1], factor[at + 1], lanes);
    }
    joinHalves(at, half, block);
  }
}
