package org.ringseq.notation.data;

import static org.ringseq.notation.data.CellScanner.isSeparator;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ringseq.notation.data.Cell.Gap;

/**
 * Rows of cells, none of them empty. Every list, table and matrix is cut into one of these.
 *
 * @param cells those of all the rows, in order
 */
record Grid(List<List<Cell>> rows, List<Cell> cells) {
  static Grid of(List<List<Cell>> rows) {
    List<Cell> cells = new ArrayList<>();
    for (List<Cell> row : rows) {
      cells.addAll(row);
    }
    return new Grid(rows, cells);
  }

  /** Cuts cells into rows of a width that divides their number. */
  static Grid ofWidth(List<Cell> cells, int width) {
    return new Grid(Lists.partition(cells, width), cells);
  }

  /** Makes a row of each line that has cells. */
  static Grid ofLines(Range text) {
    List<List<Cell>> rows = new ArrayList<>();
    Gap gap = Gap.LINE;
    for (Range line = text.firstLine(); !line.isEmpty(); line = text.after(line.to).firstLine()) {
      List<Cell> row = CellScanner.cells(line, gap);
      if (!row.isEmpty()) {
        rows.add(row);
        gap = isSeparator(line.last()) ? Gap.WRAP : Gap.LINE;
      }
    }
    return of(rows);
  }

  /** Makes a row of each piece between marks, such as MATLAB's semicolons. One may end the last. */
  static Grid partedBy(String mark, Range text) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Range piece : text.split(mark)) {
      addRow(rows, piece, piece.to == text.to);
    }
    return of(rows);
  }

  /** Tells whether a text starts with a row in brackets. A round one may also start a value. */
  static boolean hasBracketedRows(Range text) {
    int close = text.closing();
    if (close == Range.NO_MATCH || text.startsWith(Dialects.MARKS)) {
      return false;
    }
    Range rest = text.after(close + 1);
    return text.first() == '('
        ? ofLines(text.part(text.from + 1, close)).cells.size() > 1
        : rest.isEmpty() || isSeparator(rest.first()) || Range.nesting(rest.first()) > 0;
  }

  /** Makes a row of each pair of brackets. */
  static Grid ofBrackets(Range text) {
    List<List<Cell>> rows = new ArrayList<>();
    Range rest = text;
    while (!rest.isEmpty()) {
      int close = rest.closing();
      if (close == Range.NO_MATCH) {
        throw rest.firstLine().error("expected a row in brackets, such as [1,0]");
      }
      Range inside = rest.part(rest.from + 1, close);
      if (isSeparator(inside.first())) {
        throw inside.error(CellScanner.MISSING_VALUE);
      }
      // Maple and Maxima put blanks in brackets between their rows.
      addRow(rows, inside, inside.isEmpty() && close > rest.from + 1);
      rest = rest.after(close + 1);
      rest = isSeparator(rest.first()) ? rest.after(rest.from + 1) : rest;
    }
    return of(rows);
  }

  private static void addRow(List<List<Cell>> rows, Range text, boolean mayBeEmpty) {
    List<Cell> row = ofLines(text).cells;
    if (!row.isEmpty()) {
      rows.add(row);
    } else if (!mayBeEmpty) {
      throw text.error("this row is empty");
    }
  }

  int height() {
    return rows.size();
  }

  List<Cell> row(int index) {
    return rows.get(index);
  }

  List<Cell> column(int index) {
    return Lists.transform(rows, row -> row.get(index));
  }

  boolean hasWidth(int width) {
    return rows.stream().allMatch(row -> row.size() == width);
  }

  /** Tells whether there is at most one row, or one column. */
  boolean isVector() {
    return height() <= 1 || height() == cells.size();
  }

  /** Returns the transpose of a grid whose rows have one width. */
  Grid transpose() {
    return of(IntStream.range(0, row(0).size()).mapToObj(this::column).toList());
  }
}
