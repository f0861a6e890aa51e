package org.ringseq.rings.kernel;

import org.ringseq.api.internal.Work;

/**
 * The transform of one shape modulo one prime.
 *
 * <p>Values lie in a grid of {@code panels * height} rows, where the height is the shape's number
 * of columns, or half of it for a half spectrum. Rows 2j and 2j + 1 of a panel hold the values at z
 * and -z, and row j of the half spectrum holds the value at z^2.
 */
final class PrimeTransform<R> {
  /** An entry of at most p stays below {@code 17p * (33/32)^20 - 16p < 16p} through 20 levels. */
  private static final int UNREDUCED_LEVELS = 20;

  private final NttPrime<R> prime;
  private final RowKernel<R> kernel;
  private final RowFormat<R> format;
  private final NttPrime.Tables<R> tables;
  private final Shape shape;

  PrimeTransform(NttPrime<R> prime, Shape shape) {
    this.prime = prime;
    this.shape = shape;
    kernel = prime.kernel();
    format = prime.format();
    tables = prime.tables(shape);
  }

  RowKernel<R> kernel() {
    return kernel;
  }

  /**
   * Computes the values in the lanes from {@code firstLane} on. The first {@code filled} rows hold
   * coefficients of at most p; all rows are destroyed.
   */
  void forward(R[] coefficients, int filled, R[] values, int firstLane) {
    int columns = shape.columns();
    int width = shape.panelWidth();
    R[] rows = coefficients.clone();
    new RowLevels<>(prime, tables, rows, columns)
        .split(0, rows.length, filled, firstLane, shape.rows());
    R rootRow = format.newRow(width);
    for (int panel = firstLane / width; panel < shape.panels(); panel++) {
      Work.checkpoint();
      int lane = Math.max(0, firstLane - panel * width);
      int lanes = shape.lanes(panel);
      for (int i = lane; shape.logLength() > UNREDUCED_LEVELS && i < lanes; i++) {
        kernel.reduce(rows[panel * width + i], columns);
      }
      format.transpose(
          rows, panel * width + lane, values, panel * columns, lane, lanes - lane, columns);
      new LaneLevels<>(kernel, tables.forward(), shape, panel, values, rootRow)
          .split(panel * columns, columns, 0, 0, lane);
    }
  }

  /**
   * Turns values of at most 8p, which it destroys, into unreduced coefficients: {@code height} of
   * them in each row.
   */
  void inverse(R[] values, int height, R[] coefficients) {
    long factor = kernel.times(tables.inverseLength(), kernel.constant(shape.columns() / height));
    R rootRow = format.newRow(shape.panelWidth());
    for (int panel = 0; panel < shape.panels(); panel++) {
      Work.checkpoint();
      new LaneLevels<>(kernel, tables.inverse(), shape, panel, values, rootRow)
          .join(panel * height, height, 0, 0, factor);
      format.transpose(
          values,
          panel * height,
          coefficients,
          panel * shape.panelWidth(),
          0,
          height,
          shape.lanes(panel));
    }
    new RowLevels<>(prime, tables, coefficients, height).join(shape.rows());
  }

  /** Sets the target to a b, at most p. */
  void multiply(R[] target, R[] a, R[] b) {
    for (int row = 0; row < target.length; row++) {
      kernel.multiply(target[row], a[row], b[row], lanesOfRow(row));
    }
  }

  /** Adds {@code sign * a b} to the target, and then reduces it if asked. */
  void addProduct(R[] target, R[] a, R[] b, int sign, boolean reduce) {
    for (int row = 0; row < target.length; row++) {
      int lanes = lanesOfRow(row);
      kernel.addProduct(target[row], a[row], b[row], sign, lanes);
      if (reduce) {
        kernel.reduce(target[row], lanes);
      }
    }
  }

  private int lanesOfRow(int row) {
    Work.checkpoint();
    return shape.lanes(row >> shape.logColumns());
  }

  /**
   * Sets a half spectrum, at most p, to a half of u = a(x) b(-x). At z^2 the even half is {@code
   * (u(z) + u(-z)) / 2}, and the odd half {@code (u(z) - u(-z)) / 2z}.
   */
  void halfProduct(R[] half, R[] a, R[] b, int parity) {
    int pairs = shape.columns() / 2;
    R rootRow = format.newRow(shape.panelWidth());
    for (int panel = 0; panel < shape.panels(); panel++) {
      Work.checkpoint();
      int lanes = shape.lanes(panel);
      LaneLevels<R> inverseRoots =
          new LaneLevels<>(kernel, tables.inverse(), shape, panel, half, rootRow);
      for (int pair = 0; pair < pairs; pair++) {
        int row = panel * pairs + pair;
        kernel.multiply(half[row], a[2 * row], b[2 * row + 1], lanes);
        if (parity == 1) {
          kernel.addProduct(half[row], a[2 * row + 1], b[2 * row], -1, lanes);
          inverseRoots.scaleByRoots(half[row], pair, tables.half());
        } else if (a != b) {
          kernel.addProduct(half[row], a[2 * row + 1], b[2 * row], 1, lanes);
          kernel.scale(half[row], half[row], tables.half(), lanes);
        }
      }
    }
  }

  /**
   * Copies a half spectrum to the first half of the lanes of a full one, which has the same points.
   */
  void widen(R[] half, R[] values) {
    int pairs = shape.columns() / 2;
    for (int panel = 0; panel < shape.panels(); panel++) {
      Work.checkpoint();
      int firstRow = panel / 2 * shape.columns();
      int lane = panel % 2 * shape.panelWidth() / 2;
      for (int pair = 0; pair < pairs; pair++) {
        format.deinterleave(
            half[panel * pairs + pair],
            shape.lanes(panel),
            values[firstRow + pair],
            values[firstRow + pairs + pair],
            lane);
      }
    }
  }
}
