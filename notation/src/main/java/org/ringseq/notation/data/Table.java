package org.ringseq.notation.data;

import static org.ringseq.notation.data.Indices.count;
import static org.ringseq.notation.data.Indices.countUp;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ringseq.notation.data.Cell.Gap;
import org.ringseq.notation.data.Separators.Pair;

/** Several lines: either a table with a column of terms, or one list that is wrapped. */
final class Table {
  private final Body body;
  private final Grid grid;
  private final List<Cell> widest;
  private final int width;
  private final int narrowest;

  /** Whether the first line ends in a separator. */
  private final boolean wrapped;

  private final List<String> names;

  /** The columns that the heading names for the indices and for the terms, or -1. */
  private final int namedIndex;

  private final int namedTerm;

  Table(Body body, Grid grid) {
    this.body = body;
    this.grid = grid;
    widest = Collections.max(grid.rows(), Comparator.comparingInt(List::size));
    width = widest.size();
    narrowest = Collections.min(grid.rows(), Comparator.comparingInt(List::size)).size();
    wrapped = grid.row(1).get(0).gap == Gap.WRAP;
    names = names(Headings.names(body.heading));
    namedIndex = find(Dialects.INDEX_NAMES);
    namedTerm = find(Dialects.TERM_NAMES);
  }

  private List<String> names(List<String> fields) {
    boolean spaced = fields.size() == 1 && narrowest > 1 && widest.get(1).gap == Gap.SPACE;
    List<String> words = new ArrayList<>(spaced ? List.of(fields.get(0).split(" +", -1)) : fields);
    // R and pandas print a column of row numbers that has no heading.
    if (words.size() > 1
        && words.size() == narrowest - 1
        && Dialects.INDEX_NAMES.contains(words.get(0))
        && count(grid.column(0))
        && count(grid.column(1))) {
      words.add(0, "");
      return words;
    }
    // Other words are a title, which may well hold an "n" or an "a".
    return words.size() == width ? words : fields;
  }

  /** Returns the column that has the first of some headings, if every row reaches it. */
  private int find(List<String> wanted) {
    return wanted.stream()
        .mapToInt(names::indexOf)
        .filter(column -> column >= 0 && column < narrowest && names.size() > 1)
        .findFirst()
        .orElse(-1);
  }

  /** Returns the terms of the table, or nothing if the lines are one list. */
  Optional<Terms> terms() {
    if (startsWithTerms()) {
      body.range.note(
          "the terms are read from column 1; " + widest.get(1) + " and its like are skipped");
      return Optional.of(new Terms(BigInteger.ZERO, Values.exact(grid.column(0))));
    }
    if (narrowest > 1 && hasIndices()) {
      return Optional.of(width == 2 ? twoColumns() : twoOfManyColumns());
    }
    requireOneList();
    return Optional.empty();
  }

  /** Tells whether the heading puts terms in the first column, and names none as their indices. */
  private boolean startsWithTerms() {
    return namedTerm == 0
        && namedIndex < 0
        && names.get(0).length() > 1
        && grid.hasWidth(names.size())
        && !count(grid.column(0));
  }

  /** Rows hold an index if a heading, the line ends or a count say so. */
  private boolean hasIndices() {
    if (body.enclosed) {
      return width == 2 && !wrapped && countUp(grid.column(0));
    }
    if (width == 2) {
      return names.size() == 2 || !wrapped || countUp(grid.column(0));
    }
    return (narrowest == width || grid.rows().stream().allMatch(this::isAccountedFor))
        && (namedIndex >= 0
            || (grid.height() > 2 && !(wrapped && names.isEmpty()) && count(grid.column(0))));
  }

  /** Among rows of unequal length, whatever follows the term must have a heading or be a remark. */
  private boolean isAccountedFor(List<Cell> row) {
    return row.size() == 2
        || row.size() == names.size()
        || row.get(2).gap == Gap.ARROW
        || "+-0123456789".indexOf(row.get(2).first()) < 0;
  }

  private Terms twoColumns() {
    if (names.size() != 2) {
      Separators separators = new Separators(grid.cells());
      separators.refuseThousands(Gap.TIGHT_COMMA);
      Gap gap = widest.get(1).gap;
      if (gap == Gap.SPACE || (gap == Gap.TIGHT_COMMA && mayBeDecimals(grid.column(1)))) {
        separators.asOneNumber(gap).ifPresent(this::checkOneNumber);
      }
    }
    int index = namedIndex == 1 && !Dialects.INDEX_NAMES.contains(names.get(0)) ? 1 : 0;
    return Indices.terms(grid, index, 1 - index);
  }

  /** A spreadsheet writes a fixed number of decimals, or else none that end in 0. */
  private static boolean mayBeDecimals(List<Cell> cells) {
    return cells.stream().allMatch(cell -> cell.leadingDigits() == cells.get(0).leadingDigits())
        || cells.stream().allMatch(cell -> cell.last() != '0' || cell.leadingDigits() == 1);
  }

  /** Lines such as "1,5" and "1 1/2" are an index and a term, unless a heading names one column. */
  private void checkOneNumber(Range line) {
    if (names.size() == 1 && !body.heading.hasAny(" ")) {
      throw line.error(
          "%s may be one number, as the heading names one column, or an index and a term; write %s, or name both columns"
              .formatted(line, line.hasAny(",") ? "a decimal point" : "one fraction"));
    }
    line.note(line + " is read as an index and a term, not as one number");
  }

  private Terms twoOfManyColumns() {
    if (namedIndex < 0 && namedTerm < 0 && count(grid.column(1))) {
      throw widest
          .get(1)
          .error("of " + width + " columns, two could be the indices; head the right one 'n'");
    }
    int index = Math.max(0, namedIndex);
    int term = namedTerm >= 0 ? namedTerm : index + 1 < narrowest ? index + 1 : index - 1;
    grid.rows().forEach(row -> requireOneSeparator(row, Math.max(index, term) + 1));
    if (names.size() != width) {
      refuseSplitTerms(term);
    }
    int other = 0;
    while (other == index || other == term) {
      other++;
    }
    body.range.note(
        "the indices are read from column %s and the terms from column %s; %s and its like are skipped"
            .formatted(index + 1, term + 1, widest.get(other)));
    return Indices.terms(grid, index, term);
  }

  /** In "4;1,5;x", the 5 is no column. Up to the first that is skipped, all are parted alike. */
  private static void requireOneSeparator(List<Cell> row, int skipped) {
    Cell second = row.get(1);
    for (int i = 2; i <= skipped && i < row.size(); i++) {
      Cell cell = row.get(i);
      boolean remark = i == skipped && second.gap == Gap.SPACE && cell.gap == Gap.ARROW;
      if (cell.gap != second.gap && !(cell.followsComma() && second.followsComma()) && !remark) {
        throw Separators.twoReadings(row.get(i - 1).through(cell));
      }
    }
  }

  /** Refuses a column that no heading accounts for, if it could be the rest of the terms. */
  private void refuseSplitTerms(int term) {
    List<Pair> pairs =
        grid.rows().stream()
            .filter(row -> row.size() > term + 1)
            .map(row -> new Pair(row.get(term), row.get(term + 1)))
            .toList();
    if (!pairs.isEmpty() && pairs.stream().allMatch(Table::mayBeOneTerm)) {
      throw Separators.twoReadings(pairs.get(0).both());
    }
  }

  private static boolean mayBeOneTerm(Pair pair) {
    return switch (pair.right().gap) {
      case SPACE -> pair.mayBeThousands() || Values.isMixed(pair.both());
      case TIGHT_COMMA ->
          pair.right().isInteger() && (pair.mayBeThousands() || pair.mayBeOneNumber());
      default -> false;
    };
  }

  /** Refuses lines that look more like a table than like one list. */
  private void requireOneList() {
    if (names.size() == 2 && wrapped && width == 1) {
      throw widest.get(0).error("the heading names two columns, but one of them is empty");
    }
    boolean doubtful = !wrapped && width > 1;
    if (!body.enclosed && (!wrapped || countUp(grid.column(0)))) {
      new Separators(grid.cells()).refuseInList();
      if (narrowest < width) {
        refuseUnevenTable();
      } else if (width > 2) {
        refuseWideTable();
      }
      doubtful = width > 2;
    }
    if (doubtful && narrowest == width) {
      body.range.note("the " + grid.height() + " lines are read as one list, not as columns");
    }
  }

  private void refuseUnevenTable() {
    Grid below = Grid.of(grid.rows().subList(1, grid.height()));
    if (grid.row(0).size() <= 2 || (below.height() > 1 && countUp(below.column(0)))) {
      boolean firstIsOdd = below.height() > 1 && below.hasWidth(below.row(0).size());
      int usual = grid.row(firstIsOdd ? 1 : 0).size();
      List<Cell> odd =
          grid.rows().stream().filter(r -> r.size() != usual).findFirst().orElseThrow();
      throw odd.get(Math.min(usual, odd.size() - 1))
          .error(
              "this line has %s, but others have %s; give each line one term, or an index and a term"
                  .formatted(odd.size() == 1 ? "1 value" : odd.size() + " values", usual));
    }
  }

  private void refuseWideTable() {
    if (!body.heading.isEmpty() || (grid.height() > 2 && countUp(grid.column(0)))) {
      Cell third = widest.get(2);
      throw third.error(
          "the table has %s columns, and none is known to hold the indices; keep the terms alone, or head their indices 'n'"
              .formatted(width));
    }
    if (grid.height() == 2 && countUp(widest) && !countUp(grid.cells())) {
      Cell first = widest.get(0);
      throw first.error(
          "this line may hold indices or terms; start it with 'n:' and the next with 'a:', or join the lines");
    }
  }
}
