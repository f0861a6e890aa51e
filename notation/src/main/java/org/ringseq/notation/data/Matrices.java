package org.ringseq.notation.data;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.ringseq.notation.data.Cell.Gap;
import org.ringseq.recurrence.Matrix;

/** Square matrices and vectors, in brackets, on lines with or without labels, or from a file. */
final class Matrices {
  private Matrices() {}

  static <T> Matrix<T> read(Range text, MatrixEntries<T> entries) {
    if (Detection.isMatrixMarket(text)) {
      return new MatrixMarket<>(text, entries).read();
    }
    Grid grid = LabelledTable.read(text).orElseGet(() -> square(new Body(text)));
    return Matrix.of(entries.semiring(), Lists.partition(entries.of(grid.cells()), grid.height()));
  }

  /** Returns the cells of one row or one column. */
  static List<Cell> vector(Range text) {
    Body body = new Body(text);
    Grid grid = Separators.join(body.grid(true));
    if (!body.ellipsis.isEmpty() || grid.height() == 0 || !grid.isVector()) {
      throw text.error("expected one row or one column of numbers, such as 1,0,0");
    }
    checkRow(grid.cells());
    body.requireSize(grid.cells().size());
    return grid.cells();
  }

  private static void checkRow(List<Cell> row) {
    Separators separators = new Separators(row);
    separators.refuseInRow();
    if (separators.has(Gap.ARROW)) {
      throw all(row).error("expected a row of numbers, with no label or range");
    }
  }

  private static Range all(List<Cell> row) {
    return row.get(0).through(row.get(row.size() - 1));
  }

  private static Grid square(Body body) {
    Grid grid = body.range.startsWith("< <") && body.range.last() == '>' ? maple(body) : rows(body);
    int size = grid.height();
    if (size == 0) {
      throw body.range.error("expected a matrix of numbers, such as [[1,1],[1,0]]");
    }
    grid.rows().forEach(Matrices::checkRow);
    for (List<Cell> row : grid.rows()) {
      if (row.size() != size) {
        throw notSquare(all(row), size, row.size());
      }
    }
    body.requireSize(size);
    if (size > 1 && grid.row(0).get(1).followsComma() && body.range.text().contains("] [")) {
      body.range.note(
          "each inner list is read as a row; Julia would set them side by side as columns");
    }
    if (size > 1 && areColumns(body.range)) {
      body.range.note("each inner list is read as a column, as in MATLAB and Julia");
      body.byColumns = !body.byColumns;
    }
    return body.byColumns ? grid.transpose() : grid;
  }

  static IllegalArgumentException notSquare(Range row, int height, int width) {
    return row.error(
        "the matrix must be square, but the number of rows is %s and the number of values in this one is %s"
            .formatted(height, width));
  }

  /** In [[1;2] [3;4]], semicolons stack each inner list, and nothing stacks the lists. */
  private static boolean areColumns(Range lists) {
    String text = lists.first() == '[' ? lists.text().replace(" ", "").replace("\t", "") : "";
    return text.contains(";") && !text.contains("];") && !text.contains("]\n");
  }

  /** With a size, a constructor cuts one list into rows. */
  private static Grid rows(Body body) {
    Grid grid = Separators.join(body.grid(true));
    int side = (int) Math.sqrt(grid.cells().size());
    return !body.sizes.isEmpty() && grid.height() == 1 && side * side == grid.cells().size()
        ? Grid.ofWidth(grid.cells(), side)
        : grid;
  }

  /** In Maple, a bar puts vectors side by side, and a comma one above the other. */
  private static Grid maple(Body body) {
    Range rest = body.range.inside();
    body.byColumns = rest.text().replace(" ", "").contains(">|");
    String between = body.byColumns ? "|" : ",";
    List<List<Cell>> vectors = new ArrayList<>();
    while (!rest.isEmpty()) {
      Range vector = rest.before(rest.find(rest.from, ">") + 1);
      List<Cell> cells = Grid.ofLines(vector.inside()).cells();
      boolean closed = vector.first() == '<' && vector.to <= rest.to;
      rest = rest.after(vector.to);
      if (!closed
          || cells.isEmpty()
          || vector.hasAny(between)
          || !(rest.isEmpty() || rest.startsWith(between))) {
        throw body.range.error("expected <<1,3>|<2,4>> or <<1|2>,<3|4>>");
      }
      vectors.add(cells);
      rest = rest.after(rest.from + 1);
    }
    return Grid.of(vectors);
  }
}
