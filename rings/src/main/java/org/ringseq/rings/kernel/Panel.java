package org.ringseq.rings.kernel;

/**
 * Some lanes of a spectrum modulo one prime, in a pooled grid. Rows 2j and 2j + 1 hold the values
 * at z and -z, and row j of a half spectrum holds the value at z^2.
 */
final class Panel<R> implements AutoCloseable {
  final int index;
  final int height;
  final int lanes;

  /** The values, and after them the {@link #spareRow}. */
  final R[] rows;

  private final RowFormat<R> format;
  private final int width;

  Panel(RowFormat<R> format, Shape shape, int index, int height) {
    this.format = format;
    this.index = index;
    this.height = height;
    lanes = shape.lanes(index);
    width = shape.panelWidth();
    rows = GridPool.take(format, height + 1, width);
  }

  /**
   * Returns scratch for whoever writes this panel. It is made with the rows to share their
   * alignment.
   */
  R spareRow() {
    return rows[height];
  }

  @Override
  public void close() {
    GridPool.giveBack(format, rows, width);
  }
}
