package org.ringseq.notation.data;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.text.Source;

/** The indices of terms, which must be consecutive but may come in any order. */
final class Indices {
  private static final String ADVICE = "; of two columns, the first must count by one";

  private Indices() {}

  /** Returns the terms in one column of a grid, in the order of the indices in another. */
  static Terms terms(Grid grid, int indexColumn, int termColumn) {
    List<Cell> cells = grid.column(indexColumn);
    List<Cell> terms = grid.column(termColumn);
    if (countUp(cells)) {
      return new Terms(index(cells.get(0), cells.get(0)), Values.exact(terms));
    }
    NavigableMap<BigInteger, Integer> rows = new TreeMap<>();
    for (int row = 0; row < cells.size(); row++) {
      if (rows.put(index(cells.get(row), cells.get(0)), row) != null) {
        throw cells.get(row).error("this index comes twice" + ADVICE);
      }
    }
    BigInteger expected = rows.firstKey();
    for (Map.Entry<BigInteger, Integer> row : rows.entrySet()) {
      if (!row.getKey().equals(expected)) {
        String gap = "there is a gap in the indices: expected index ";
        throw cells.get(row.getValue()).error(gap + Source.brief(expected) + ADVICE);
      }
      expected = expected.add(BigInteger.ONE);
    }
    if (!Comparators.isInOrder(rows.values(), Comparator.naturalOrder())) {
      cells.get(0).note("the rows are put in the order of their indices");
    }
    return new Terms(
        rows.firstKey(), Values.exact(rows.values().stream().map(terms::get).toList()));
  }

  /** Reads an index, which may be part of a name such as a(3) that all the terms share. */
  private static BigInteger index(Cell cell, Cell first) {
    Range number = cell;
    if (Character.isLetter(cell.first()) && cell.fits(Dialects.NAMED_TERMS)) {
      if (first.fits(Dialects.NAMED_TERMS) && !name(cell).equals(name(first))) {
        throw cell.error("these terms belong to two sequences, and have no rule");
      }
      int start = cell.find(cell.from + name(cell).length(), "-0123456789");
      number = cell.part(start, cell.skipDigits(start + 1));
    }
    BigFraction value = Values.of(number);
    if (!Constants.isInteger(value)) {
      throw cell.error("of two columns, the first is the index, and must be an integer");
    }
    return value.getNumerator();
  }

  private static String name(Cell cell) {
    return cell.text().replaceFirst("[_(\\[{\\s]*-?(?<!\\d)\\d++[\\s)\\]}]*$", "");
  }

  /** Tells whether cells are integers that go up by one each time. */
  static boolean countUp(List<Cell> cells) {
    BigInteger next = null;
    for (Cell cell : cells) {
      BigInteger value = cell.isInteger() ? Values.of(cell).getNumerator() : null;
      if (value == null || (next != null && !value.equals(next))) {
        return false;
      }
      next = value.add(BigInteger.ONE);
    }
    return true;
  }

  /** Tells whether they go up or go down by one. */
  static boolean count(List<Cell> cells) {
    return countUp(cells) || countUp(Lists.reverse(cells));
  }
}
