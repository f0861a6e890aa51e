package org.ringseq.notation.data;

import java.util.List;
import java.util.stream.IntStream;

/** Refuses an empty cell in a list without indices, where it would shift all the later values. */
final class EmptyCells {
  private EmptyCells() {}

  /** An empty cell shows as a gap with more separators than the list's others have. */
  static void refuse(List<Cell> cells) {
    int inLine = Integer.MAX_VALUE;
    int acrossLines = Integer.MAX_VALUE;
    for (int i = 1; i < cells.size(); i++) {
      int separators = Math.max(1, separators(gap(cells, i)));
      if (cells.get(i).startsLine()) {
        acrossLines = Math.min(acrossLines, separators);
      } else {
        inLine = Math.min(inLine, separators);
      }
    }
    // Only unused columns, which come on every line, put more than one between lines.
    boolean column = inLine == Integer.MAX_VALUE;
    if (!column && cells.get(0).at(cells.get(0).from - 1) == '\n') {
      acrossLines = 1;
    }
    for (int i = 1; i < cells.size(); i++) {
      Range gap = gap(cells, i);
      if (separators(gap) > (cells.get(i).startsLine() ? acrossLines : inLine)
          || hasEmptyRow(gap)) {
        throw missing(cells.get(i));
      }
    }
    if (column) {
      checkBlankLines(cells);
    }
  }

  private static Range gap(List<Cell> cells, int second) {
    return new Range(cells.get(second), cells.get(second - 1).to, cells.get(second).from);
  }

  private static int separators(Range gap) {
    int marks = gap.hasAny("\\") ? 1 : gap.count(",;");
    return marks > 0 || gap.hasAny("\n") ? marks : gap.count("\t");
  }

  /** Whether there are quotation marks round nothing, or a line of separators alone. */
  private static boolean hasEmptyRow(Range gap) {
    String text = gap.length() > 2 ? gap.text() : "";
    Range lines = new Range(gap, gap.find(gap.from, "\n"), gap.from + text.lastIndexOf('\n'));
    return text.contains("\"\"") || lines.hasAny(",;\t|\"");
  }

  /**
   * In a column, a blank line may be an empty cell. It passes for spacing only if no later block of
   * terms is longer than the first, which is also when no guess could hide the missing term.
   */
  private static void checkBlankLines(List<Cell> cells) {
    int size = cells.size();
    int spacing = IntStream.range(1, size).map(i -> blankLines(gap(cells, i))).min().orElse(0);
    int[] ends =
        IntStream.rangeClosed(1, size)
            .filter(i -> i == size || blankLines(gap(cells, i)) > spacing)
            .toArray();
    if (ends.length > 1) {
      Cell next = cells.get(ends[0]);
      if (IntStream.range(1, ends.length).anyMatch(i -> ends[i] - ends[i - 1] > ends[0])) {
        throw missing(next);
      }
      next.note("the blank line before " + next + " is read as spacing, not as a missing term");
    }
  }

  private static int blankLines(Range gap) {
    int count = 0;
    for (int at = gap.from + 1; at < gap.to; at++) {
      count += gap.at(at) == '\n' && gap.at(at - 1) == '\n' ? 1 : 0;
    }
    return count;
  }

  private static IllegalArgumentException missing(Cell next) {
    return next.error(
        "an empty cell or line comes before this value; fill in the missing term, or remove the gap");
  }
}
