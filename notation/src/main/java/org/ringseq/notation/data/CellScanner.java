package org.ringseq.notation.data;

import static org.ringseq.notation.data.Range.NO_MATCH;

import java.util.ArrayList;
import java.util.List;
import org.ringseq.notation.data.Cell.Gap;
import org.ringseq.notation.text.Source;

/** Cuts one line into cells. Empty cells at either end may be a spreadsheet's unused columns. */
final class CellScanner {
  static final String MISSING_VALUE = "a value is missing before this separator";

  private final Range line;
  private final List<Cell> cells = new ArrayList<>(2);

  /** What has been passed since the last cell. */
  private Gap gap = Gap.SPACE;

  private boolean separated;

  /** The place of a second separator, or of quotation marks round nothing, in that gap. */
  private int emptyCell = NO_MATCH;

  private CellScanner(Range line) {
    this.line = line;
  }

  /** Returns the cells of a line, the first of which gets the gap that is given. */
  static List<Cell> cells(Range line, Gap first) {
    CellScanner scanner = new CellScanner(line);
    int at = line.from;
    while (at < line.to) {
      int end = Source.isDigit(line.at(at)) ? at : scanner.readGap(at);
      at = end > at ? end : scanner.readCell(at, first);
    }
    if (scanner.gap == Gap.ARROW) {
      throw line.after(scanner.cells.get(scanner.cells.size() - 1).to)
          .error("a term is missing after this");
    }
    return scanner.cells;
  }

  static boolean isSeparator(char c) {
    return Dialects.SEPARATORS.indexOf(c) >= 0;
  }

  /** Passes one thing that stands between cells, and returns its end, or else the same place. */
  private int readGap(int at) {
    char c = line.at(at);
    if (c == ',') {
      boolean loose = Source.isBlank(line.at(at - 1)) || Source.isBlank(line.at(at + 1));
      return separate(loose ? Gap.COMMA : Gap.TIGHT_COMMA, at, at + 1);
    }
    if (isSeparator(c)) {
      return separate(Gap.COLUMN, at, at + 1);
    }
    if (Source.isBlank(c) || Dialects.TALL_BRACKETS.indexOf(c) >= 0) {
      gap = c == '\t' && !separated ? Gap.COLUMN : gap;
      return at + 1;
    }
    if (!cells.isEmpty() && endOfArrow(at) != NO_MATCH) {
      return separate(Gap.ARROW, at, endOfArrow(at));
    }
    return isLatexSpace(at) ? at + 2 : Math.max(at, line.after(at).match(Dialects.MARKS));
  }

  private int separate(Gap kind, int at, int end) {
    emptyCell = separated && emptyCell == NO_MATCH ? at : emptyCell;
    gap = gap == Gap.ARROW ? gap : kind;
    separated = true;
    return end;
  }

  private int readCell(int at, Gap first) {
    boolean quoted = line.at(at) == '"' || line.at(at) == '\'';
    int end = quoted ? line.find(at + 1, String.valueOf(line.at(at))) + 1 : endOfCell(at);
    if (end > line.to) {
      throw line.part(at, at + 1).error("this quotation mark is never closed");
    }
    Range text = quoted ? line.part(at + 1, end - 1) : line.part(at, end);
    if (text.isEmpty()) {
      emptyCell = emptyCell == NO_MATCH ? at : emptyCell;
      return end;
    }
    if (emptyCell != NO_MATCH && !cells.isEmpty()) {
      throw line.part(emptyCell, emptyCell + 1).error(MISSING_VALUE);
    }
    cells.add(new Cell(text, cells.isEmpty() ? first : gap));
    gap = Gap.SPACE;
    separated = false;
    emptyCell = NO_MATCH;
    return end;
  }

  private int endOfCell(int from) {
    int depth = 0;
    int at = from;
    while (at < line.to) {
      depth += Range.nesting(line.at(at));
      if (depth <= 0 && at > from && endsCell(at)) {
        return at;
      }
      // The thin space of 1\,000 stays in its cell, where it is refused.
      int next = line.at(at) == ' ' ? line.skip(at, " ") : at + (isLatexSpace(at) ? 2 : 1);
      at = line.skipDigits(next);
    }
    return line.to;
  }

  /** A space ends a cell unless it is beside an operator: "2 -3" is two cells, "2 / 3" is one. */
  private boolean endsCell(int at) {
    char c = line.at(at);
    if (c != ' ') {
      return c == '\t'
          || isSeparator(c)
          || Dialects.TALL_BRACKETS.indexOf(c) >= 0
          || endOfArrow(at) != NO_MATCH;
    }
    int after = line.skip(at, " ");
    char next = line.at(after);
    return isSeparator(next)
        || ("+-*/^".indexOf(line.at(at - 1)) < 0
            && "*/^".indexOf(next) < 0
            && ("+-".indexOf(next) < 0 || line.at(after + 1) != ' '));
  }

  private boolean isLatexSpace(int at) {
    return line.at(at) == '\\' && ",;: ".indexOf(line.at(at + 1)) >= 0;
  }

  private int endOfArrow(int at) {
    return Source.isDigit(line.at(at + 1)) && line.at(at) == '-'
        ? NO_MATCH
        : line.after(at).match(Dialects.ARROWS);
  }
}
