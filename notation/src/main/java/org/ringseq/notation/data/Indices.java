package org.ringseq.notation.data;

import com.google.common.collect.Comparators;
import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.text.Source;
import org.ringseq.rings.Rings;

/** The indices of terms, which must be consecutive but may come in any order. */
final class Indices {
  private Indices() {}

  /** Returns the terms in one column of a grid, in the order of the indices in another. */
  static Terms terms(Grid grid, int indexColumn, int termColumn) {
    List<Cell> cells = grid.column(indexColumn);
    List<BigInteger> indices = cells.stream().map(cell -> index(cell, cells.get(0))).toList();
    List<Integer> order =
        IntStream.range(0, cells.size())
            .boxed()
            .sorted(Comparator.comparing(indices::get))
            .toList();
    BigInteger first = indices.get(order.get(0));
    BigInteger expected = first;
    for (int row : order) {
      int excess = indices.get(row).compareTo(expected);
      if (excess != 0) {
        String fault = excess > 0 ? "there is a gap in the indices" : "this index comes twice";
        String message =
            "%s: expected index %s; of two columns, the first must count by one"
                .formatted(fault, Source.brief(Rings.integers().format(expected)));
        throw cells.get(row).error(message);
      }
      expected = expected.add(BigInteger.ONE);
    }
    if (!Comparators.isInOrder(order, Comparator.naturalOrder())) {
      cells.get(0).note("the rows are put in the order of their indices");
    }
    return new Terms(first, Values.exact(Lists.transform(order, grid.column(termColumn)::get)));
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
