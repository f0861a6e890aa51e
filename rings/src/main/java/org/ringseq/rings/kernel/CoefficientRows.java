package org.ringseq.rings.kernel;

import java.util.ArrayList;
import java.util.List;
import org.ringseq.api.internal.Work;

/** The coefficients of a polynomial modulo each prime, on their way to or from a spectrum. */
public final class CoefficientRows<R> implements AutoCloseable {
  private final CrtBasis<R> basis;
  private final int columns;
  private final List<R[]> grids = new ArrayList<>();

  /** One row of each prime. */
  private final R[] across;

  CoefficientRows(CrtBasis<R> basis, Shape shape) {
    this.basis = basis;
    columns = shape.columns();
    for (int i = 0; i < basis.size(); i++) {
      grids.add(GridPool.take(basis.format(), shape.allRows(), columns));
    }
    across = basis.format().newRowArray(basis.size());
  }

  R[] modulo(int prime) {
    return grids.get(prime);
  }

  private R[] across(int row) {
    Work.checkpoint();
    for (int prime = 0; prime < across.length; prime++) {
      across[prime] = grids.get(prime)[row];
    }
    return across;
  }

  /**
   * Takes the first {@code count} coefficients of a source, and returns the rows that they fill.
   */
  int fill(CrtSpectrum.Source<R> source, int count) {
    int filled = Math.max(1, (count + columns - 1) / columns);
    for (int row = 0; row < filled; row++) {
      int n = Math.min(columns, count - row * columns);
      source.fill(across(row), row * columns, n);
      for (R residues : across) {
        basis.format().clear(residues, n, columns);
      }
    }
    return filled;
  }

  /** Makes the first rows of a product fit to be transformed again. */
  void reduce(CrtSpectrum.Reduction<R> reduction, int rows) {
    for (int row = 0; row < rows; row++) {
      basis.toDigits(across(row), columns);
      reduction.apply(across, columns);
    }
  }

  /** Sends {@code count} coefficients from {@code from} on to a sink, and closes this. */
  public void drain(CrtSpectrum.Sink<R> sink, int from, int count) {
    for (int done = 0; done < count; ) {
      int column = (from + done) % columns;
      int n = Math.min(columns - column, count - done);
      basis.toDigits(across((from + done) / columns), column + n);
      sink.accept(across, column, n, done);
      done += n;
    }
    close();
  }

  @Override
  public void close() {
    while (!grids.isEmpty()) {
      GridPool.giveBack(basis.format(), grids.remove(grids.size() - 1), columns);
    }
  }
}
