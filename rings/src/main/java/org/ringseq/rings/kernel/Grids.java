package org.ringseq.rings.kernel;

import java.util.ArrayList;
import java.util.List;
import org.ringseq.api.internal.Work;

/** One pooled grid for each prime of a basis. */
final class Grids<R> implements AutoCloseable {
  private final RowFormat<R> format;
  private final int columns;
  private final List<R[]> grids = new ArrayList<>();

  Grids(CrtBasis<R> basis, int rows, int columns) {
    format = basis.format();
    this.columns = columns;
    for (int i = 0; i < basis.size(); i++) {
      grids.add(GridPool.take(format, rows, columns));
    }
  }

  R[] get(int prime) {
    return grids.get(prime);
  }

  /** Puts one row of every grid into {@code across}, and returns that array. */
  R[] row(int row, R[] across) {
    Work.checkpoint();
    for (int prime = 0; prime < across.length; prime++) {
      across[prime] = grids.get(prime)[row];
    }
    return across;
  }

  @Override
  public void close() {
    while (!grids.isEmpty()) {
      GridPool.giveBack(format, grids.remove(grids.size() - 1), columns);
    }
  }
}
