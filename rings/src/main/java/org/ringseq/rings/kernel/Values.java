package org.ringseq.rings.kernel;

import java.util.ArrayList;
import java.util.List;
import org.ringseq.api.internal.Work;

/**
 * The panels of a full or half spectrum modulo one prime, and what is done to them point by point.
 */
final class Values<R> implements AutoCloseable {
  /** The inverse transform takes entries of up to 8p, and each product adds at most 2p. */
  private static final int PRODUCTS_PER_REDUCTION = 4;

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

  /** Adds a b, at most p, to this. */
  void addProduct(Values<R> a, Values<R> b) {
    for (Panel<R> target : panels) {
      R[] x = a.panel(target.index).rows;
      R[] y = b.panel(target.index).rows;
      for (int row = 0; row < target.height; row++) {
        kernel.addProduct(target.rows[row], x[row], y[row], 1, target.lanes);
      }
    }
  }

  /** Sets this to a sum, at most 8p, in which it is no factor. */
  void setSum(List<Product<Values<R>>> products) {
    for (Panel<R> target : panels) {
      for (int term = 0; term < products.size(); term++) {
        Product<Values<R>> product = products.get(term);
        R[] x = product.a().panel(target.index).rows;
        R[] y = product.b().panel(target.index).rows;
        for (int row = 0; row < target.height; row++) {
          if (term == 0) {
            format.clear(target.rows[row], 0, target.lanes);
          } else if (term % PRODUCTS_PER_REDUCTION == 0) {
            kernel.reduce(target.rows[row], target.lanes);
          }
          kernel.addProduct(target.rows[row], x[row], y[row], product.times(), target.lanes);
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

  /** Copies a panel of a half spectrum to the lanes in the first half that have the same points. */
  void copyFromHalf(Panel<R> source) {
    R[] rows = panel(source.index / 2).rows;
    int lane = source.index % 2 * shape.panelWidth() / 2;
    for (int pair = 0; pair < source.height; pair++) {
      format.deinterleave(
          source.rows[pair], source.lanes, rows[pair], rows[source.height + pair], lane);
    }
  }

  @Override
  public void close() {
    while (!panels.isEmpty()) {
      panels.remove(panels.size() - 1).close();
    }
  }
}
