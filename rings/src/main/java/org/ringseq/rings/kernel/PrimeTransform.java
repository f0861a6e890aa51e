package org.ringseq.rings.kernel;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/** The transform of one shape modulo one prime: row levels, a transposition, and lane levels. */
final class PrimeTransform<R> {
  /** An entry of at most p stays below {@code 17p * (33/32)^20 - 16p < 16p} through 20 levels. */
  private static final int UNREDUCED_LEVELS = 20;

  private final NttPrime<R> prime;
  private final RowKernel<R> kernel;
  private final RowFormat<R> format;
  private final NttPrime.Tables<R> tables;
  private final Shape shape;
  private final RowBlocks blocks;
  private final Transposition<R> transposition;

  PrimeTransform(NttPrime<R> prime, Shape shape) {
    this.prime = prime;
    this.shape = shape;
    kernel = prime.kernel();
    format = prime.format();
    tables = prime.tables(shape);
    blocks = new RowBlocks(shape.columns(), shape.panelRows());
    transposition = new Transposition<>(prime, tables, shape);
  }

  Values<R> newValues(boolean halved) {
    return new Values<>(prime, tables, shape, halved ? shape.height() / 2 : shape.height());
  }

  /**
   * Computes the values that the rows from {@code firstRow} on become. The first {@code filled}
   * rows hold coefficients of at most p; all rows are destroyed.
   */
  void forward(R[] coefficients, int filled, Values<R> values, int firstRow) {
    R[] rows = coefficients.clone();
    IntConsumer lowerLevels =
        index -> {
          int skipped = Math.max(0, firstRow - index * shape.panelRows());
          Panel<R> panel = values.panel(index);
          toLanes(rows, skipped, panel);
          lanes(panel).split(skipped * shape.fold());
        };
    split(rows, filled, firstRow, lowerLevels);
  }

  /** Turns values of at most 8p, which it destroys, into rows of unreduced coefficients. */
  void inverse(Values<R> values, R[] coefficients) {
    IntConsumer lowerLevels =
        index -> {
          Panel<R> panel = values.panel(index);
          lanes(panel).join();
          transposition.toRows(panel, coefficients, index * shape.panelRows());
        };
    joins(coefficients).joinAll(lowerLevels);
  }

  /**
   * The same for a half spectrum, which fills half as many rows. Its lanes become rows of half the
   * length, but after one level neighbours share all their roots, and go on as one full row. Each
   * panel is shown to {@code lastLook} before it is destroyed.
   */
  void inverseOfHalf(Values<R> values, R[] coefficients, Consumer<Panel<R>> lastLook) {
    int length = shape.columns() / 2;
    int pairs = shape.panelRows() / 2;
    R[] rows = Arrays.copyOf(coefficients, coefficients.length / 2);
    IntConsumer lowerLevels =
        index -> {
          int used = shape.rowsOf(index) / 2;
          R[] halves = format.newRowArray(2 * used);
          for (int i = 0; i < used; i++) {
            halves[2 * i] = rows[index * pairs + i];
            halves[2 * i + 1] = coefficients[rows.length + index * pairs + i];
          }
          Panel<R> panel = values.panel(index);
          lastLook.accept(panel);
          lanes(panel).join();
          transposition.toRows(panel, halves, 0);
          for (int i = 0; i < used; i++) {
            kernel.join(halves, 2 * i, 1, 1, tables.inverse().ofBlock(index * pairs + i), length);
            if (kernel.reducesSums(length)) {
              kernel.reduce(halves[2 * i], length);
            }
            format.copy(halves[2 * i + 1], 0, halves[2 * i], length, length);
          }
        };
    new RowJoins<>(prime, tables, rows, shape.rows() / 2, new RowBlocks(shape.columns(), pairs))
        .joinAll(lowerLevels);
  }

  /**
   * Multiplies coefficients, as {@link #forward} takes them, by the polynomial with the given
   * values. Each panel goes there and back while it is in cache.
   */
  void multiplyInPlace(R[] coefficients, int filled, Values<R> scratch, Values<R> factor) {
    RowJoins<R> joins = joins(coefficients);
    IntConsumer lowerLevels =
        index -> {
          Panel<R> panel = scratch.panel(index);
          toLanes(coefficients, 0, panel);
          lanes(panel).multiply(factor.panel(index));
          transposition.toRows(panel, coefficients, index * shape.panelRows());
          joins.joinWithin(index);
        };
    split(coefficients, filled, 0, lowerLevels);
    joins.joinBetweenPanels();
  }

  private void toLanes(R[] rows, int skipped, Panel<R> panel) {
    int at = panel.index * shape.panelRows();
    if (shape.logLength() > UNREDUCED_LEVELS) {
      kernel.reduce(rows, at + skipped, shape.rowsOf(panel.index) - skipped, shape.columns());
    }
    transposition.toLanes(rows, at, skipped, panel);
  }

  private void split(R[] rows, int filled, int firstRow, IntConsumer lowerLevels) {
    new RowSplits<>(prime, tables.forward(), rows, blocks, lowerLevels)
        .split(0, rows.length, filled, firstRow, shape.rows());
  }

  private RowJoins<R> joins(R[] rows) {
    return new RowJoins<>(prime, tables, rows, shape.rows(), blocks);
  }

  private LaneLevels<R> lanes(Panel<R> panel) {
    return new LaneLevels<>(kernel, tables, shape, panel);
  }
}
