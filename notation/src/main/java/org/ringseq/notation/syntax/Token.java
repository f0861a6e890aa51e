package org.ringseq.notation.syntax;

/**
 * A word, number or symbol.
 *
 * @param text the one spelling that {@link Spellings} gives it, or else what was typed
 * @param gap what parts it from the token before, from {@link #TIGHT} to {@link #LINE}
 */
public record Token(Category kind, String text, int start, int end, int gap) {
  static final int TIGHT = 0;
  static final int SPACE = 1;

  /** A gap that no product reaches across, such as LaTeX's quad. */
  static final int BREAK = 2;

  static final int LINE = 3;

  /** What a token is. */
  public enum Category {
    NUMBER,
    NAME,
    /** A word of the prose round a formula that changes nothing, such as "with" or "for". */
    PROSE,
    /** A word of a condition, such as "odd" or "otherwise". */
    KEYWORD,
    OPEN,
    CLOSE,
    COMPARISON,
    SYMBOL,
    /** What only lays the text out, and never reaches the grammar. */
    LAYOUT,
    END
  }

  /** Tells whether this token is spelt so. */
  public boolean is(String spelling) {
    return text.equals(spelling);
  }

  /** Tells whether this is a round, square or curly opening bracket. */
  public boolean opens() {
    return kind == Category.OPEN && "([{".contains(text);
  }

  /** Tells whether an operand may end with this token. */
  boolean endsOperand() {
    return kind == Category.NUMBER || kind == Category.NAME || kind == Category.CLOSE;
  }

  /** Tells whether this is a comma, a semicolon, a colon or a full stop. */
  boolean isPunctuation() {
    return kind == Category.SYMBOL && ",;:.".contains(text);
  }

  /** Tells whether no expression or condition goes on with this token. */
  boolean endsStatement() {
    return kind == Category.END
        || kind == Category.CLOSE
        || kind == Category.PROSE
        || isPunctuation();
  }
}
