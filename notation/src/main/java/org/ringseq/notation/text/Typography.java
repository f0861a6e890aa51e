package org.ringseq.notation.text;

import java.text.Normalizer;
import java.util.List;

/** Rewrites typeset mathematics in ASCII, unifies line ends and removes comments. */
public final class Typography {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ⁿⁱᵏᵐʲᵗ";
  private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉₊₋₍₎ₙᵢₖₘⱼₜ";
  private static final String ON_THE_LINE = "0123456789+-()nikmjt";

  /** The italic and bold alphabets in which PDF files and equation editors set variables. */
  private static final int FIRST_STYLED_LETTER = 0x1D400;

  private static final int LAST_STYLED_LETTER = 0x1D6A3;

  /** Between digits, this may be a decimal point, so it is left for the tokenizer. */
  public static final char RAISED_DOT = '·';

  /** Markdown puts this round pasted text. */
  private static final String FENCE = "```";

  /** These start with the comment sign, but stand where a value is missing. */
  private static final List<String> SPREADSHEET_ERRORS =
      List.of("#N/A", "#NUM!", "#VALUE!", "#DIV/0!", "#REF!", "#NAME?", "#NULL!");

  private Typography() {}

  static String plain(String raw) {
    StringBuilder text = new StringBuilder(raw.length());
    rewrite(raw, text, Integer.MAX_VALUE);
    return text.toString();
  }

  /**
   * Appends to the text until it passes a length, and returns the place in {@code raw} that did.
   */
  static int rewrite(String raw, StringBuilder text, int length) {
    int at = 0;
    while (at < raw.length()) {
      int next = raw.charAt(at) > '~' ? typeset(raw, at, text) : typed(raw, at, text);
      if (text.length() > length) {
        break;
      }
      at = next;
    }
    return at;
  }

  /** Appends what starts with an ASCII character, and returns its end. */
  private static int typed(String raw, int from, StringBuilder text) {
    char c = raw.charAt(from);
    if ((c == '#' && !isSpreadsheetError(raw, from)) || (c == '`' && raw.startsWith(FENCE, from))) {
      int at = from;
      while (at < raw.length() && raw.charAt(at) != '\n' && raw.charAt(at) != '\r') {
        at++;
      }
      return at;
    }
    if (c == '\\' && continuation(raw, from) > from) {
      return continuation(raw, from);
    }
    if (c >= ' ') {
      text.append(c);
      return from + 1;
    }
    text.append(replacement(c));
    return from + (raw.startsWith("\r\n", from) ? 2 : 1);
  }

  /** Appends what starts with any other character, and returns its end. */
  private static int typeset(String raw, int at, StringBuilder text) {
    int c = raw.codePointAt(at);
    if (SUPERSCRIPTS.indexOf(c) >= 0) {
      return script(raw, at, SUPERSCRIPTS, text.append('^'));
    }
    if (SUBSCRIPTS.indexOf(c) >= 0) {
      return script(raw, at, SUBSCRIPTS, text.append('_'));
    }
    boolean mayBePoint = "·⋅∙".indexOf(c) >= 0 && isBetweenDigits(raw, at);
    text.append(mayBePoint ? String.valueOf(RAISED_DOT) : replacement(c));
    return at + Character.charCount(c);
  }

  /**
   * Returns where the digits go on that a backslash cuts at the end of a line, or else its place.
   */
  private static int continuation(String raw, int backslash) {
    int next = backslash + (raw.startsWith("\r\n", backslash + 1) ? 3 : 2);
    boolean cut =
        backslash > 0
            && next < raw.length()
            && Source.isDigit(raw.charAt(backslash - 1))
            && (raw.charAt(next - 1) == '\n' || raw.charAt(next - 1) == '\r');
    while (cut && next < raw.length() - 1 && raw.charAt(next) == ' ') {
      next++;
    }
    return cut && Source.isDigit(raw.charAt(next)) ? next : backslash;
  }

  private static boolean isBetweenDigits(String raw, int at) {
    return at > 0
        && at + 1 < raw.length()
        && Source.isDigit(raw.charAt(at - 1))
        && Source.isDigit(raw.charAt(at + 1));
  }

  private static boolean isSpreadsheetError(String raw, int at) {
    for (String error : SPREADSHEET_ERRORS) {
      if (raw.startsWith(error, at)) {
        return true;
      }
    }
    return false;
  }

  /** Appends a run of raised or lowered characters in brackets, and returns its end. */
  private static int script(String raw, int from, String alphabet, StringBuilder text) {
    int at = from;
    text.append('(');
    while (at < raw.length() && alphabet.indexOf(raw.charAt(at)) >= 0) {
      text.append(ON_THE_LINE.charAt(alphabet.indexOf(raw.charAt(at++))));
    }
    text.append(')');
    return at;
  }

  private static String replacement(int c) {
    return switch (c) {
      case '\t' -> "\t";
      case '\n', '\r', '\f', 0x0B, 0x85, 0x2028, 0x2029 -> "\n";
      // Byte-order mark, zero-width and direction marks, soft hyphen, DOS end of file.
      case 0xFEFF, 0x200B, 0x200C, 0x200D, 0x200E, 0x200F, 0x2060, 0x2061, 0xAD, 0x1A -> "";
      case '−', '‐', '‑', '‒', '–', '—', '﹣' -> "-";
      case '×', '·', '⋅', '∙', '∗', '✕', 0x2062 -> "*";
      case '÷', '⁄', '∕' -> "/";
      case '≥', '⩾' -> ">=";
      case '≤', '⩽' -> "<=";
      case '…', '⋯' -> "...";
      case '“', '”', '„' -> "\"";
      case '‘', '’' -> "'";
      case '、' -> ",";
      case '。' -> ".";
      default -> Character.toString(ordinary(c));
    };
  }

  private static int ordinary(int c) {
    if (c >= '！' && c <= '～') {
      return c - '！' + '!';
    }
    if (c >= FIRST_STYLED_LETTER && c <= LAST_STYLED_LETTER) {
      return Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC).codePointAt(0);
    }
    if (Character.isDigit(c)) {
      return '0' + Character.digit(c, 10);
    }
    return Character.isSpaceChar(c) ? ' ' : c;
  }
}
