package org.ringseq.rings.kernel;

import java.util.Arrays;
import java.util.function.IntConsumer;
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
    R rootRow = format.newRow(width);
    IntConsumer lowerLevels =
        panel -> {
          int lane = Math.max(0, firstLane - panel * width);
          int lanes = shape.lanes(panel);
          for (int i = lane; shape.logLength() > UNREDUCED_LEVELS && i < lanes; i++) {
            kernel.reduce(rows[panel * width + i], columns);
          }
          format.transpose(
              rows, panel * width + lane, values, panel * columns, lane, lanes - lane, columns);
          new LaneLevels<>(kernel, tables.forward(), shape, panel, values, rootRow)
              .split(panel * columns, columns, 0, 0, lane);
        };
    new RowLevels<>(prime, tables, rows, columns, width, lowerLevels)
        .split(0, rows.length, filled, firstLane, shape.rows());
  }

  /** Turns values of at most 8p, which it destroys, into rows of unreduced coefficients. */
  void inverse(R[] values, R[] coefficients) {
    int columns = shape.columns();
    int width = shape.panelWidth();
    R rootRow = format.newRow(width);
    IntConsumer lowerLevels =
        panel -> {
          joinLanes(values, panel, columns, tables.inverseLength(), rootRow);
          format.transpose(
              values, panel * columns, coefficients, panel * width, 0, columns, shape.lanes(panel));
        };
    new RowLevels<>(prime, tables, coefficients, columns, width, lowerLevels).join(shape.rows());
  }

  /**
   * The same for a half spectrum, which fills half as many rows. Its lanes become rows of half the
   * length, but after one level neighbours share all their roots, and go on as one full row.
   */
  void inverseOfHalf(R[] values, R[] coefficients) {
    int height = shape.columns() / 2;
    int pairs = shape.panelWidth() / 2;
    R[] rows = Arrays.copyOf(coefficients, coefficients.length / 2);
    R[] halves = format.newRowArray(2 * pairs);
    R rootRow = format.newRow(2 * pairs);
    long factor = kernel.times(tables.inverseLength(), kernel.constant(2));
    boolean reduce = Integer.numberOfTrailingZeros(height) % kernel.lazyLevels() == 0;
    IntConsumer lowerLevels =
        panel -> {
          int used = shape.lanes(panel) / 2;
          for (int i = 0; i < used; i++) {
            halves[2 * i] = rows[panel * pairs + i];
            halves[2 * i + 1] = coefficients[rows.length + i];
          }
          joinLanes(values, panel, height, factor, rootRow);
          format.transpose(values, panel * height, halves, 0, 0, height, 2 * used);
          for (int i = 0; i < used; i++) {
            kernel.join(halves, 2 * i, 1, 1, tables.inverse().ofBlock(panel * pairs + i), height);
            if (reduce) {
              kernel.reduce(halves[2 * i], height);
            }
            System.arraycopy(halves[2 * i + 1], 0, halves[2 * i], height, height);
          }
        };
    new RowLevels<>(prime, tables, rows, 2 * height, pairs, lowerLevels).join(shape.rows() / 2);
  }

  private void joinLanes(R[] values, int panel, int height, long factor, R rootRow) {
    new LaneLevels<>(kernel, tables.inverse(), shape, panel, values, rootRow)
        .join(panel * height, height, 0, 0, factor);
  }

  /** Sets the target to a b, at most p. */
  void multiply(R[] target, R[] a, R[] b) {
    for (int row = 0; row < target.length; row++) {
      kernel.multiply(target[row], a[row], b[row], lanesOfRow(row));
    }
  }

  /** Adds {@code times * a b} to the target, and then reduces it if asked. */
  void addProduct(R[] target, R[] a, R[] b, int times, boolean reduce) {
    for (int row = 0; row < target.length; row++) {
      int lanes = lanesOfRow(row);
      kernel.addProduct(target[row], a[row], b[row], times, lanes);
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
