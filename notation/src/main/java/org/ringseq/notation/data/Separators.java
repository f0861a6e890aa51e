package org.ringseq.notation.data;

import static org.ringseq.notation.data.Cell.Gap.COLUMN;
import static org.ringseq.notation.data.Cell.Gap.COMMA;
import static org.ringseq.notation.data.Cell.Gap.LINE;
import static org.ringseq.notation.data.Cell.Gap.SPACE;
import static org.ringseq.notation.data.Cell.Gap.TIGHT_COMMA;
import static org.ringseq.notation.data.Cell.Gap.WRAP;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringseq.notation.data.Cell.Gap;
import org.ringseq.notation.text.Source;

/**
 * The gaps of a list. A comma or a space could also be inside a number, as in "1,728", "0,5" and "1
 * 1/2". Such a reading counts only if it fits every gap of its kind.
 */
final class Separators {
  /** The digits between two thousands separators. */
  static final int GROUP = 3;

  /** Two neighbouring cells. */
  record Pair(Cell left, Cell right) {
    Range both() {
      return left.through(right);
    }

    /** Whether one character parts an integer from the next digits. */
    boolean adjoins() {
      return left.isInteger() && right.from == left.to + 1 && Source.isDigit(right.first());
    }

    boolean mayBeThousands() {
      return adjoins()
          && right.leadingDigits() == GROUP
          && left.leadingDigits() <= GROUP
          && !left.fits("0", "-0", "+0");
    }

    /** Nobody pads one value with zeros, and not the value before it: "1,000" and "1,05". */
    boolean isPadded() {
      return right.isZeroPadded()
          && adjoins()
          && (mayBeThousands()
              || (right.gap != SPACE && right.leadingDigits() > left.leadingDigits()));
    }

    /** Whether these may be a mixed number, or one with a decimal comma. Each has only one gap. */
    boolean mayBeOneNumber() {
      return left.gap != right.gap && (right.gap == SPACE ? Values.isMixed(both()) : adjoins());
    }
  }

  private final List<Cell> cells;
  private final Set<Gap> gaps = EnumSet.noneOf(Gap.class);

  Separators(List<Cell> cells) {
    this.cells = cells;
    cells.stream().skip(1).forEach(cell -> gaps.add(cell.gap));
  }

  /** Returns the refusal of a range that has two readings. */
  static IllegalArgumentException twoReadings(Range range) {
    return range.error(
        range
            + " may be one number or several; write numbers with a decimal point and no thousands separators, and part all values in the same way");
  }

  private static void refuse(Optional<Range> doubtful) {
    if (doubtful.isPresent()) {
      throw twoReadings(doubtful.get());
    }
  }

  /** Joins "1 1/2" if something else parts the values, and "0,5" if semicolons or tabs do. */
  static Grid join(Grid grid) {
    Separators separators = new Separators(grid.cells());
    Set<Gap> gaps = separators.gapsBut(LINE);
    if (gaps.size() > 1 && separators.asOneNumber(SPACE).isPresent()) {
      return Grid.of(grid.rows().stream().map(row -> join(row, SPACE)).toList());
    }
    gaps.remove(WRAP);
    return gaps.equals(Set.of(TIGHT_COMMA, COLUMN))
            && separators.asOneNumber(TIGHT_COMMA).isPresent()
        ? Grid.of(grid.rows().stream().map(row -> join(row, TIGHT_COMMA)).toList())
        : grid;
  }

  private static List<Cell> join(List<Cell> row, Gap kind) {
    List<Cell> joined = new ArrayList<>();
    for (Cell cell : row) {
      Cell start = cell.gap == kind ? joined.remove(joined.size() - 1) : cell;
      joined.add(new Cell(start.through(cell), start.gap));
    }
    return joined;
  }

  boolean has(Gap kind) {
    return gaps.contains(kind);
  }

  private Set<Gap> gapsBut(Gap kind) {
    Set<Gap> others = EnumSet.copyOf(gaps);
    others.remove(kind);
    return others;
  }

  private Stream<Pair> pairs(Gap kind) {
    return IntStream.range(1, has(kind) ? cells.size() : 0)
        .filter(i -> cells.get(i).gap == kind)
        .mapToObj(i -> new Pair(cells.get(i - 1), cells.get(i)));
  }

  /** Returns the cells round the first gap of a kind, if a reading fits all gaps of that kind. */
  private Optional<Range> ifAll(Gap kind, Predicate<Pair> reading) {
    return pairs(kind).findFirst().filter(first -> pairs(kind).allMatch(reading)).map(Pair::both);
  }

  /** Returns the first mixed or decimal number, if each gap of a kind could be inside one. */
  Optional<Range> asOneNumber(Gap kind) {
    return ifAll(kind, Pair::mayBeOneNumber);
  }

  void refuseThousands(Gap kind) {
    refuse(ifAll(kind, Pair::mayBeThousands));
  }

  /** Refuses the readings that even a matrix, whose shape settles much, leaves open. */
  void refuseInRow() {
    for (Gap kind : List.of(TIGHT_COMMA, SPACE)) {
      refuse(pairs(kind).filter(Pair::isPadded).map(Pair::both).findFirst());
    }
    // Commas may be decimal if something else parts the values. "1, 1,2, 3" is only careless, but
    // in "1,5, 2,25" every other comma is tight.
    if (has(COMMA) ? areCommasAlternating() : has(COLUMN) || has(SPACE)) {
      refuse(
          ifAll(TIGHT_COMMA, pair -> pair.left.gap != TIGHT_COMMA && isBetweenDigits(pair.right)));
    }
  }

  private boolean areCommasAlternating() {
    return Lists.partition(cells, 2).stream()
        .allMatch(two -> two.size() == 2 && two.get(1).gap == TIGHT_COMMA);
  }

  private static boolean isBetweenDigits(Cell cell) {
    return Source.isDigit(cell.at(cell.from - 2)) && Source.isDigit(cell.first());
  }

  /** Refuses a list that may hold thousands separators, decimal commas or bullets. */
  void refuseInList() {
    if (gaps.equals(Set.of(LINE))
        && cells.stream().allMatch(cell -> cell.first() == '-' && cell.at(cell.from + 1) == ' ')) {
      throw cells
          .get(0)
          .error("the dash may be a bullet or a sign; remove it, or the space after it");
    }
    refuseInRow();
    if (gapsBut(WRAP).size() > 1) {
      refuseThousands(TIGHT_COMMA);
      // Lines of values that all have three digits are a list, wrapped.
      if (!gapsBut(WRAP).equals(Set.of(SPACE, LINE))
          || cells.stream().anyMatch(cell -> cell.leadingDigits() != GROUP)) {
        refuseThousands(SPACE);
      }
    }
  }

  /** Notes the lesser doubts about a list. */
  void noteInList() {
    if (has(SPACE) && (has(TIGHT_COMMA) || has(COMMA) || has(COLUMN))) {
      // Spaces among other separators make clusters, which may be rows that start with an index.
      Range first = pairs(SPACE).findFirst().orElseThrow().both();
      List<Cell> heads = cells.stream().filter(cell -> cell.gap != SPACE).toList();
      if (heads.size() > 2 && Indices.count(heads)) {
        throw first.error("these may be an index and a term, but not all the rest are such pairs");
      }
      first.note(first + " is read as two values, though no comma parts them");
    }
    if (!gaps.isEmpty()
        && !has(LINE)
        && !has(WRAP)
        && gaps.stream().allMatch(kind -> pairs(kind).allMatch(Pair::mayBeThousands))) {
      Range all = cells.get(0).through(cells.get(cells.size() - 1));
      all.note(
          "%s is read as %s values, not as one number with thousands separators"
              .formatted(all, cells.size()));
    }
    pairs(SPACE)
        .filter(pair -> !pair.right.isInteger() && Values.isMixed(pair.both()))
        .map(Pair::both)
        .findFirst()
        .or(() -> has(COMMA) ? asOneNumber(TIGHT_COMMA) : Optional.empty())
        .ifPresent(two -> two.note(two + " is read as two values; for one, write a fraction"));
  }
}
