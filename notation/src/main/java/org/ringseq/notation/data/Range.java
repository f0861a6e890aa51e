package org.ringseq.notation.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ringseq.notation.text.BadInput;
import org.ringseq.notation.text.Source;

/** A stretch of the input, which can be matched against the templates of {@link Dialects}. */
class Range {
  static final int NO_MATCH = -1;

  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";

  final Source source;
  final int from;
  final int to;
  private final Consumer<String> notes;

  private Range(Source source, Consumer<String> notes, int from, int to) {
    this.source = source;
    this.notes = notes;
    this.from = from;
    this.to = to;
  }

  /** Takes a stretch of the same input as another, with any blanks round it. */
  Range(Range other, int from, int to) {
    this(other.source, other.notes, from, to);
  }

  /** Returns all of an input, whose reading is remarked on to {@code notes}. */
  static Range all(Source source, Consumer<String> notes) {
    return new Range(source, notes, 0, source.text().length()).after(0);
  }

  static int nesting(char c) {
    return OPENING.indexOf(c) >= 0 ? 1 : CLOSING.indexOf(c) >= 0 ? -1 : 0;
  }

  /** Returns another stretch of the same input, without blanks round it. */
  Range part(int start, int end) {
    int first = source.skipBlanks(start, end);
    return new Range(this, first, source.trimBlanks(first, Math.max(first, end)));
  }

  Range before(int position) {
    return part(from, position);
  }

  /** After {@link #NO_MATCH} comes the whole range. */
  Range after(int position) {
    return part(Math.max(from, Math.min(position, to)), to);
  }

  Range through(Range last) {
    return new Range(this, from, last.to);
  }

  Range inside() {
    return part(from + 1, to - 1);
  }

  Range firstLine() {
    int end = from;
    while (end < to && at(end) != '\n') {
      end++;
    }
    return before(end);
  }

  Range laterLines() {
    return after(firstLine().to);
  }

  Range lastLine() {
    return after(source.text().lastIndexOf('\n', to - 1));
  }

  boolean isEmpty() {
    return from >= to;
  }

  int length() {
    return to - from;
  }

  char at(int position) {
    return source.at(position);
  }

  char first() {
    return isEmpty() ? '\n' : at(from);
  }

  char last() {
    return isEmpty() ? '\n' : at(to - 1);
  }

  String text() {
    return source.text().substring(from, to);
  }

  /** Returns the text as a message quotes it. */
  @Override
  public String toString() {
    return source.quote(from, to);
  }

  BadInput error(String message) {
    return source.error(from, to, message);
  }

  void note(String message) {
    notes.accept(message);
  }

  /** Returns the place of the next of some characters, or else the end. */
  int find(int position, String characters) {
    int at = position;
    while (at < to && characters.indexOf(at(at)) < 0) {
      at++;
    }
    return at;
  }

  /** Returns the end of a run of some characters. */
  int skip(int position, String characters) {
    int at = position;
    while (at < to && characters.indexOf(at(at)) >= 0) {
      at++;
    }
    return at;
  }

  int skipDigits(int position) {
    int at = position;
    while (at < to && Source.isDigit(at(at))) {
      at++;
    }
    return at;
  }

  boolean hasAny(String characters) {
    return find(from, characters) < to;
  }

  boolean hasOnly(String characters) {
    return skip(from, characters) == to;
  }

  int count(String characters) {
    int count = 0;
    for (int at = find(from, characters); at < to; at = find(at + 1, characters)) {
      count++;
    }
    return count;
  }

  /** Returns where the digits start, after any sign. */
  int unsigned() {
    return first() == '-' || first() == '+' ? from + 1 : from;
  }

  int leadingDigits() {
    return skipDigits(unsigned()) - unsigned();
  }

  boolean isInteger() {
    return to > unsigned() && skipDigits(unsigned()) == to;
  }

  boolean isZeroPadded() {
    return at(unsigned()) == '0' && leadingDigits() > 1;
  }

  /** Returns the pieces between some characters, other than the empty ones. */
  List<Range> pieces(String separators) {
    List<Range> pieces = new ArrayList<>();
    for (int at = from; at < to; ) {
      int end = find(at, separators);
      if (source.skipBlanks(at, end) < end) {
        pieces.add(part(at, end));
      }
      at = end + 1;
    }
    return pieces;
  }

  /** Returns all the pieces between the marks that are outside brackets. */
  List<Range> split(String mark) {
    List<Range> pieces = new ArrayList<>();
    int start = from;
    int depth = 0;
    for (int at = from; at < to; at++) {
      depth += nesting(at(at));
      if (depth == 0 && at >= start && source.text().startsWith(mark, at)) {
        pieces.add(part(start, at));
        start = at + mark.length();
      }
    }
    pieces.add(after(start));
    return pieces;
  }

  /** Returns the place of the bracket that closes the first character, if there is one. */
  int closing() {
    int kind = OPENING.indexOf(first());
    int depth = 0;
    for (int at = from; at < to && kind >= 0; at++) {
      depth += nesting(at(at));
      if (depth == 0) {
        return at(at) == CLOSING.charAt(kind) ? at : NO_MATCH;
      }
    }
    return NO_MATCH;
  }

  /** Tells whether one pair of brackets holds everything else. */
  boolean isBracketed() {
    return !isEmpty() && closing() == to - 1;
  }

  boolean endsWith(String text) {
    return length() >= text.length() && source.text().startsWith(text, to - text.length());
  }

  boolean startsWith(String... templates) {
    return match(templates) != NO_MATCH;
  }

  boolean fits(String... templates) {
    return match(templates) == to;
  }

  /** Returns the end of the longest of the templates that the range starts with. */
  int match(String... templates) {
    int end = NO_MATCH;
    for (String template : templates) {
      end = Math.max(end, endOf(template));
    }
    return end;
  }

  private int endOf(String template) {
    int at = from;
    for (int i = 0; i < template.length() && at != NO_MATCH; i++) {
      char c = template.charAt(i);
      at =
          switch (c) {
            case ' ' -> source.skipBlanks(at, to);
            case '~' -> find(at, "\n");
            case '#' -> endOfInteger(at);
            case '@' ->
                endOfName(at, template.startsWith("#", i + 1) || template.startsWith("_", i + 1));
            default -> at < to && at(at) == c ? at + 1 : NO_MATCH;
          };
    }
    return at;
  }

  private int endOfInteger(int position) {
    int digits = at(position) == '-' ? position + 1 : position;
    int end = skipDigits(digits);
    return end > digits ? end : NO_MATCH;
  }

  private int endOfName(int position, boolean lettersOnly) {
    int at = position;
    while (at < to && Character.isLetter(at(at))) {
      at = lettersOnly ? at + 1 : skip(at + 1, "0123456789_.");
    }
    return at > position ? at : NO_MATCH;
  }
}
