package org.ringseq.notation.data;

import static org.ringseq.notation.data.CellScanner.isSeparator;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.notation.data.Cell.Gap;

/** Decides how values are laid out: as one list, as pairs, or in the columns of a table. */
final class Layouts {
  private static final String ONE_NUMBER = " is read as one number; commas would part its digits";

  private final Body body;
  private final boolean binary;

  Layouts(Range text, BigInteger modulus) {
    body = new Body(text);
    binary = modulus.equals(BigInteger.TWO);
  }

  /** Reads terms, with or without their indices. */
  Terms terms() {
    if (Headings.isSideways(body.range)) {
      return sideways(Separators.join(body.grid(false)));
    }
    if (body.range.firstLine().fits("\"\"")) {
      throw body.range.firstLine().error("this cell is empty; fill in the missing term");
    }
    Grid split = withoutPositions(body.grid(false));
    if (split.height() == 0) {
      throw body.range.error("there are no terms; list some, as in 1,2,4,8");
    }
    Grid grid = Separators.join(split);
    if (Grid.hasBracketedRows(body.range)) {
      return grid.isVector() ? list(grid.cells()) : bracketedPairs(grid);
    }
    if (arePairs(split.cells()) && (isMatrix() || everyOtherCounts(split.cells()))) {
      return pairs(split.cells());
    }
    if (arePairs(grid.cells())) {
      return pairs(grid.cells());
    }
    return grid.height() == 1 || (binary && Bits.areBits(grid.cells()))
        ? list(grid.cells())
        : new Table(body, grid).terms().orElseGet(() -> list(grid.cells()));
  }

  /** Reads a list that must be whole, and have no indices. */
  List<BigFraction> values(boolean mayBeBits) {
    Grid grid = body.grid(false);
    if (isSeparator(body.range.first())) {
      throw body.range.before(body.range.from + 1).error(CellScanner.MISSING_VALUE);
    }
    if (!body.ellipsis.isEmpty()) {
      throw body.ellipsis.error("this leaves the rest open; list all the values");
    }
    if (Grid.hasBracketedRows(body.range) && !grid.isVector()) {
      throw body.range.error("one list is needed here, not several rows");
    }
    List<Cell> cells = Separators.join(withoutPositions(grid)).cells();
    if (arePairs(cells) || new Separators(cells).has(Gap.ARROW)) {
      throw body.range.error("these look like indices and terms; give the values alone");
    }
    body.requireSize(cells.size());
    return cells.isEmpty() ? List.of() : Values.of(checked(cells, mayBeBits));
  }

  /** Makes one row of what R or MATLAB printed on several, with the position of each. */
  private static Grid withoutPositions(Grid grid) {
    boolean fromR = grid.height() > 0 && grid.cells().get(0).fits("[1]");
    if (!fromR && grid.rows().stream().noneMatch(Layouts::isBreak)) {
      return grid;
    }
    List<Cell> values = new ArrayList<>();
    for (List<Cell> row : grid.rows()) {
      if (isBreak(row)) {
        requirePosition(row.get(1), values.size());
        continue;
      }
      for (Cell cell : row) {
        if (fromR && cell.fits("[#]")) {
          // A loop that prints one value at a time starts each line at 1.
          requirePosition(cell.inside(), cell.fits("[1]") ? 0 : values.size());
        } else {
          Gap gap = cell.startsLine() ? Gap.SPACE : cell.gap;
          values.add(new Cell(cell, values.isEmpty() ? Gap.LINE : gap));
        }
      }
    }
    return values.isEmpty() ? grid : Grid.of(List.of(values));
  }

  private static boolean isBreak(List<Cell> row) {
    return row.size() > 1 && row.get(0).through(row.get(row.size() - 1)).fits(Dialects.BREAKS);
  }

  private static void requirePosition(Range position, int before) {
    if (!position.text().equals(Integer.toString(before + 1))) {
      throw position.error("this position does not follow the " + before + " values before it");
    }
  }

  private Terms sideways(Grid grid) {
    int width = grid.row(0).size();
    if (!grid.hasWidth(width)) {
      throw body.range
          .lastLine()
          .error("this line needs a name, and then one term for each index above");
    }
    return Indices.terms(Grid.of(grid.transpose().rows().subList(1, width)), 0, 1);
  }

  private static Terms bracketedPairs(Grid grid) {
    for (List<Cell> row : grid.rows()) {
      if (row.size() != 2) {
        throw row.get(0).error("expected an index and a term in each pair of brackets");
      }
    }
    return Indices.terms(grid, 0, 1);
  }

  /** Tells whether the gaps make pairs, as in "1 3, 2 6, 3 12" or "1: 3, 2: 6". */
  private static boolean arePairs(List<Cell> cells) {
    if (cells.size() < 2 || cells.size() % 2 == 1) {
      return false;
    }
    Gap inner = cells.get(1).gap;
    boolean inLine = false;
    for (int i = 2; i < cells.size(); i += 2) {
      if (!isLikePair(cells.get(i), cells.get(i + 1), inner)) {
        return false;
      }
      inLine |= !cells.get(i).startsLine();
    }
    boolean counted = inLine && !cells.get(1).startsLine() && cells.size() > 4;
    return inner == Gap.ARROW || (inner == Gap.SPACE ? inLine : counted && everyOtherCounts(cells));
  }

  /** One line of "a(0) = 3" may head the plain rows of a table. */
  private static boolean isLikePair(Cell index, Cell term, Gap inner) {
    return index.gap != inner
        && (term.gap == inner
            || (inner == Gap.ARROW && index.gap == Gap.LINE && !term.startsLine()));
  }

  private static boolean everyOtherCounts(List<Cell> cells) {
    return Indices.count(Grid.ofWidth(cells, 2).column(0));
  }

  /** In PARI's [1,3;2,6], a comma is never decimal. */
  private boolean isMatrix() {
    return body.range.hasAny(";") && body.range.part(0, body.range.from).last() == '[';
  }

  private Terms pairs(List<Cell> cells) {
    Gap inner = cells.get(1).gap;
    Range first = cells.get(0).through(cells.get(1));
    Separators separators = new Separators(cells);
    if (inner != Gap.ARROW) {
      separators.refuseThousands(inner);
    }
    if ((inner == Gap.SPACE || (inner == Gap.TIGHT_COMMA && !isMatrix()))
        && separators.asOneNumber(inner).isPresent()) {
      throw first.error(
          first
              + " may be one number, or an index and a term; write '3/2' or '1.5' for a number, and '(1, 5)' for a pair");
    }
    if (!Character.isLetter(first.first())) {
      first.note(first + " is read as an index and a term, and so is each pair after it");
    }
    return Indices.terms(Grid.ofWidth(cells, 2), 0, 1);
  }

  private Terms list(List<Cell> cells) {
    for (Cell cell : cells) {
      if (cell.gap == Gap.ARROW) {
        throw cell.error("this term has an index or a name, so all must; or give the terms alone");
      }
    }
    Cell last = cells.get(cells.size() - 1);
    noteEnds(body.range, last);
    body.requireSize(cells.size());
    List<Cell> values = checked(cells, true);
    if (values.size() == 1
        && last.leadingDigits() > 1
        && !last.isZeroPadded()
        && !Bits.isBinary(last)) {
      last.note(last + ONE_NUMBER);
    }
    if (Dialects.INDEX_NAMES.contains(body.heading.text())
        && values.size() > 1
        && Indices.countUp(values)) {
      throw body.heading.error(
          "this column holds the indices; add one of terms, or remove the heading if these are the terms");
    }
    return PlainList.asTerms(body.range, Values.exact(values));
  }

  private void noteEnds(Range list, Cell last) {
    if (!body.ellipsis.isEmpty() && body.ellipsis.from == last.to && last.hasAny(".")) {
      list.note("the dots after " + last + " end the list; the term is exact");
    }
    boolean afterTab = list.at(list.from - 1) == '\t' && list.hasAny("\t");
    if ((afterTab || isSeparator(list.first())) && list.first() != '|' && !list.hasAny("\n")) {
      list.note("the empty cell at the start is read as an unused column, not as a term");
    }
  }

  /** Refuses or notes whatever has two readings in a list, and returns a cell for each value. */
  private List<Cell> checked(List<Cell> cells, boolean mayBeBits) {
    if (binary && mayBeBits && Bits.areBits(cells)) {
      List<Cell> bits = Bits.split(cells);
      body.range.note(body.range + " is read as " + bits.size() + " bits, not in decimal");
      return bits;
    }
    if ((binary && cells.stream().allMatch(Bits::isBinary))
        || (cells.size() == 1 && cells.get(0).isZeroPadded())) {
      cells.stream()
          .filter(word -> word.leadingDigits() > 1)
          .findFirst()
          .ifPresent(word -> word.note(word + ONE_NUMBER));
    }
    EmptyCells.refuse(cells);
    Separators separators = new Separators(cells);
    separators.refuseInList();
    separators.noteInList();
    return cells;
  }
}
