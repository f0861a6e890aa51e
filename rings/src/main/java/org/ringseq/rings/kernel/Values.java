package org.ringseq.rings.kernel;

import java.util.ArrayList;
import java.util.List;
import org.ringseq.api.internal.Work;

/**
 * The panels of a full or half spectrum modulo one prime, and what is done to them point by point.
 */
final class Values<R> implements AutoCloseable {
  private final RowKernel<R> kernel;
  private final RowFormat<R> format;
  private final NttPrime.Tables<R> tables;
  private final Shape shape;
  private final List<Panel<R>> panels = new ArrayList<>();

  Values(NttPrime<R> prime, NttPrime.Tables<R> tables, Shape shape, int height) {
    kernel = prime.kernel();
    format = prime.format();
    this.tables = tables;
    this.shape = shape;
    for (int index = 0; index < shape.panels(); index++) {
      panels.add(new Panel<>(format, shape, index, height));
    }
  }

  /** Every pass takes each panel from here, so this is where it notices an interrupt. */
  Panel<R> panel(int index) {
    Work.checkpoint();
    return panels.get(index);
  }

  void setZero() {
    for (int index = 0; index < panels.size(); index++) {
      for (R row : panel(index).rows) {
        format.clear(row, 0, shape.panelWidth());
      }
    }
  }

  /** Sets this to a b, at most p. */
  void setProduct(Values<R> a, Values<R> b) {
    for (Panel<R> target : panels) {
      R[] x = a.panel(target.index).rows;
      R[] y = b.panel(target.index).rows;
      for (int row = 0; row < target.height; row++) {
        kernel.multiply(target.rows[row], x[row], y[row], target.lanes);
      }
    }
  }

  /** Adds {@code times * a b} to this, and then reduces it if asked. */
  void addProduct(Values<R> a, Values<R> b, int times, boolean reduce) {
    for (Panel<R> target : panels) {
      R[] x = a.panel(target.index).rows;
      R[] y = b.panel(target.index).rows;
      for (int row = 0; row < target.height; row++) {
        kernel.addProduct(target.rows[row], x[row], y[row], times, target.lanes);
        if (reduce) {
          kernel.reduce(target.rows[row], target.lanes);
        }
      }
    }
  }

  /**
   * Sets this half spectrum, at most p, to a half of u = a(x) b(-x). At z^2 the even half is {@code
   * (u(z) + u(-z)) / 2}, and the odd half {@code (u(z) - u(-z)) / 2z}.
   */
  void setHalfProduct(Values<R> a, Values<R> b, int parity) {
    for (Panel<R> target : panels) {
      R[] x = a.panel(target.index).rows;
      R[] y = b.panel(target.index).rows;
      int lanes = target.lanes;
      LaneRoots<R> inverseRoots = new LaneRoots<>(tables.inverse(), shape, target);
      for (int pair = 0; pair < target.height; pair++) {
        R row = target.rows[pair];
        kernel.multiply(row, x[2 * pair], y[2 * pair + 1], lanes);
        if (parity == 1) {
          kernel.addProduct(row, x[2 * pair + 1], y[2 * pair], -1, lanes);
          kernel.scale(row, inverseRoots.scaled(target.height + pair, tables.half()), lanes);
        } else if (a != b) {
          kernel.addProduct(row, x[2 * pair + 1], y[2 * pair], 1, lanes);
          kernel.scale(row, row, tables.half(), lanes);
        }
      }
    }
  }

  /** Copies a half spectrum to the first half of these lanes, which have the same points. */
  void setFirstHalf(Values<R> half) {
    for (Panel<R> source : half.panels) {
      R[] rows = panel(source.index / 2).rows;
      int lane = source.index % 2 * shape.panelWidth() / 2;
      for (int pair = 0; pair < source.height; pair++) {
        format.deinterleave(
            source.rows[pair], source.lanes, rows[pair], rows[source.height + pair], lane);
      }
    }
  }

  @Override
  public void close() {
    while (!panels.isEmpty()) {
      panels.remove(panels.size() - 1).close();
    }
  }
}
