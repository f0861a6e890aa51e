package org.ringseq.notation.data;

/** One value of a list or table, and what parts it from the value before. */
final class Cell extends Range {
  /** What lies between two cells. */
  enum Gap {
    /** A line break alone, or the start of the list. */
    LINE,
    /** A line break after a separator. */
    WRAP,
    SPACE,
    /** A comma with no space beside it, which could also be part of a number. */
    TIGHT_COMMA,
    COMMA,
    /** A semicolon, a tab, a vertical bar or an ampersand. */
    COLUMN,
    /** An equals sign, a colon or an arrow, which has an index before it. */
    ARROW
  }

  final Gap gap;

  Cell(Range range, Gap gap) {
    super(range, range.from, range.to);
    this.gap = gap;
  }

  boolean startsLine() {
    return gap == Gap.LINE || gap == Gap.WRAP;
  }

  boolean followsComma() {
    return gap == Gap.TIGHT_COMMA || gap == Gap.COMMA;
  }
}
