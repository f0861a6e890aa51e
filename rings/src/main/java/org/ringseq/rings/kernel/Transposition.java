package org.ringseq.rings.kernel;

/**
 * Turns a panel's rows of coefficients into its lanes, and back. If the rows are the panel's own,
 * that happens in place, which moves half as much through the cache.
 *
 * <p>A folded shape takes its middle levels on the way. Each row is cut into pieces as long as a
 * lane, and piece f of every row is copied to one long row f. Butterflies combine those long rows,
 * and then each piece is transposed into a lane.
 */
final class Transposition<R> {
  private final RowKernel<R> kernel;
  private final RowFormat<R> format;
  private final NttPrime.Tables<R> tables;
  private final Shape shape;

  Transposition(NttPrime<R> prime, NttPrime.Tables<R> tables, Shape shape) {
    kernel = prime.kernel();
    format = prime.format();
    this.tables = tables;
    this.shape = shape;
  }

  /**
   * Takes a panel's rows, which start at {@code at}, to its lanes; skips the first {@code from}.
   */
  void toLanes(R[] rows, int at, int from, Panel<R> panel) {
    int to = shape.rowsOf(panel.index);
    int height = panel.height;
    int fold = shape.fold();
    if (rows[at] == panel.rows[0]) {
      format.transposeInPlace(panel.rows, to);
      format.transpose(panel.rows, 0, to, panel.rows, to, 0, to, height - to);
      return;
    }
    if (fold == 1) {
      format.transpose(rows, at + from, 0, panel.rows, 0, from, to - from, height);
      return;
    }
    R[] pieces = takePieces();
    for (int piece = 0; piece < fold; piece++) {
      for (int row = from; row < to; row++) {
        format.copy(rows[at + row], piece * height, pieces[piece], row * height, height);
      }
    }
    R[] roots = tables.forward().ofPieces(height);
    for (int size = fold; size > 1; size /= 2) {
      for (int first = 0; first < fold; first += size) {
        kernel.split(
            pieces, first, size / 2, roots[(fold + first) / size], from * height, to * height);
      }
    }
    for (int row = from; row < to; row++) {
      format.transpose(pieces, 0, row * height, panel.rows, 0, row * fold, fold, height);
    }
    giveBack(pieces);
  }

  /** Takes the lanes of a full or half panel to the rows from {@code at} on. */
  void toRows(Panel<R> panel, R[] rows, int at) {
    int count = shape.rowsOf(panel.index);
    int height = panel.height;
    int fold = shape.fold();
    if (rows[at] == panel.rows[0]) {
      format.transposeInPlace(panel.rows, count);
      format.transpose(panel.rows, count, 0, panel.rows, 0, count, height - count, count);
      return;
    }
    if (fold == 1) {
      format.transpose(panel.rows, 0, 0, rows, at, 0, height, count);
      return;
    }
    R[] pieces = takePieces();
    for (int row = 0; row < count; row++) {
      format.transpose(panel.rows, 0, row * fold, pieces, 0, row * height, height, fold);
    }
    R[] roots = tables.inverse().ofPieces(height);
    for (int half = 1; half < fold; half *= 2) {
      for (int first = 0; first < fold; first += 2 * half) {
        kernel.join(pieces, first, half, roots[(fold + first) / (2 * half)], count * height);
        if (kernel.reducesSums(height * half)) {
          kernel.reduce(pieces, first, half, count * height);
        }
      }
    }
    for (int row = 0; row < count; row++) {
      for (int piece = 0; piece < fold; piece++) {
        format.copy(pieces[piece], row * height, rows[at + row], piece * height, height);
      }
    }
    giveBack(pieces);
  }

  private R[] takePieces() {
    return GridPool.take(format, shape.fold(), shape.allRows() * shape.height());
  }

  private void giveBack(R[] pieces) {
    GridPool.giveBack(format, pieces, shape.allRows() * shape.height());
  }
}
