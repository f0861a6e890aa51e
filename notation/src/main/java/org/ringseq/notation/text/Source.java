package org.ringseq.notation.text;

import java.math.BigInteger;
import org.ringseq.api.LimitExceededException;
import org.ringseq.rings.Rings;

/** One piece of input in plain characters, which can show a place in itself with a caret. */
public final class Source {
  /** The characters shown on each side of a place in a long line. */
  private static final int CONTEXT = 50;

  private final String name;
  private final String raw;
  private final String text;

  private Source(String name, String raw) {
    this.name = name;
    String plain = Typography.plain(raw);
    this.raw = raw;
    // A large file is mostly plain already, and is then held once.
    text = plain.equals(raw) ? raw : plain;
  }

  /** Returns the input {@code raw}, which messages call {@code name}. */
  public static Source of(String name, String raw) {
    return new Source(name, raw);
  }

  /** Returns what messages call this input. */
  public String name() {
    return name;
  }

  /** Returns the input as it was given. */
  public String raw() {
    return raw;
  }

  /** Returns the index in {@link #raw} of the character that became a position of the text. */
  public int rawPosition(int position) {
    return Typography.rewrite(raw, new StringBuilder(), position);
  }

  /** Returns the text, with typeset characters in ASCII and without comments. */
  public String text() {
    return text;
  }

  /** Returns the character at a position, or a line break outside the text. */
  public char at(int position) {
    return position >= 0 && position < text.length() ? text.charAt(position) : '\n';
  }

  /** Returns the end of the line that holds a position. */
  public int endOfLine(int position) {
    int end = text.indexOf('\n', position);
    return end < 0 ? text.length() : end;
  }

  /** Returns the first position from {@code from} on that is not blank, or else {@code to}. */
  public int skipBlanks(int from, int to) {
    int at = from;
    while (at < to && isBlank(at(at))) {
      at++;
    }
    return at;
  }

  /** Returns the end of the range once blanks are cut from it. */
  public int trimBlanks(int from, int to) {
    int at = to;
    while (at > from && isBlank(at(at - 1))) {
      at--;
    }
    return at;
  }

  /** Returns a range in quotation marks, shortened if it is long. */
  public String quote(int start, int end) {
    return "'" + brief(text.substring(start, end)) + "'";
  }

  /** Returns the exception for bad input in the given range. */
  public BadInput error(int start, int end, String message) {
    return new BadInput(locate(start, end, message), this, start, "");
  }

  /** Returns the exception for input that passes a limit in the given range. */
  public LimitExceededException pastLimit(int start, int end, String message) {
    return new LimitExceededException(locate(start, end, message));
  }

  private String locate(int start, int end, String message) {
    int lineStart = text.lastIndexOf('\n', start - 1) + 1;
    int lineEnd = endOfLine(start);
    int from = Math.max(lineStart, start - CONTEXT);
    int to = Math.min(lineEnd, start + CONTEXT);
    String lead = (from > lineStart ? "..." : "") + printable(text.substring(from, start));
    long line = text.chars().limit(start).filter(c -> c == '\n').count() + 1;
    return (text.indexOf('\n') < 0 ? name : name + ", line " + line)
        + ": "
        + message
        + "\n  "
        + lead
        + printable(text.substring(start, to))
        + (to < lineEnd ? "..." : "")
        + "\n  "
        + " ".repeat(lead.codePointCount(0, lead.length()))
        + "^"
        + "~".repeat(Math.max(0, Math.min(end, to) - start - 1));
  }

  /** Returns text fit for one line of a message, with the middle left out if it is long. */
  public static String brief(String text) {
    return printable(
        text.length() <= 2 * CONTEXT
            ? text
            : text.substring(0, CONTEXT) + "..." + text.substring(text.length() - CONTEXT / 2));
  }

  /** Returns the same for a number. */
  public static String brief(BigInteger number) {
    return brief(Rings.integers().format(number));
  }

  /** Returns text without the characters that would steer a terminal. */
  public static String printable(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (isBlank(chars[i])) {
        chars[i] = ' ';
      } else if (Character.isISOControl(chars[i])
          || Character.getType(chars[i]) == Character.FORMAT) {
        chars[i] = '?';
      }
    }
    return new String(chars);
  }

  /** Tells whether a character is a space, a tab or a line break. */
  public static boolean isBlank(char c) {
    return c == ' ' || c == '\t' || c == '\n';
  }

  /** Tells whether a character is an ASCII digit. */
  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
