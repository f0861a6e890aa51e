package org.ringseq.notation.data;

import static org.ringseq.notation.data.Range.NO_MATCH;

import org.ringseq.notation.text.Source;

/** Tells words from the letters that belong to numbers, as in 1e9 or a(3) = 8. */
final class Words {
  private Words() {}

  /** Tells whether there is a letter that is no part of a number, or of the name of a term. */
  static boolean hasWord(Range text) {
    int at = text.from;
    while (at != NO_MATCH && at < text.to) {
      boolean letter = Character.isLetter(text.at(text.at(at) == '\\' ? at + 1 : at));
      at = letter ? endOfNumeric(text.after(at)) : at + 1;
    }
    return at == NO_MATCH;
  }

  /** Tells whether there is neither a word nor an equation. */
  static boolean isNumeric(Range text) {
    return !hasWord(text) && !text.hasAny("=");
  }

  private static int endOfNumeric(Range word) {
    char before = word.at(word.from - 1);
    boolean secondDigit = Source.isDigit(word.at(word.from - 2));
    if (word.first() != '\\' && (Source.isDigit(before) || (before == '.' && secondDigit))) {
      boolean radix = before == '0' && !secondDigit && word.startsWith("x", "b");
      int digits = word.skip(word.from + 1, "0123456789abcdefABCDEF");
      return radix && digits > word.from + 1 ? digits : word.match("e#", "E#", "e+#", "E+#", "L");
    }
    int value = endOfTermName(word);
    return value >= 0 && !Character.isLetter(word.after(value).first())
        ? value
        : Math.max(word.match(Dialects.NUMBERS), word.match(Dialects.VALUE_WORDS));
  }

  /** Returns where the value of "a(3) = 8" starts. "A000045:" is a label, and names no term. */
  static int endOfTermName(Range text) {
    int name = text.match(Dialects.NAMED_TERMS);
    if (name == NO_MATCH) {
      return name;
    }
    Range rest = text.after(name);
    return name == text.match("@#") ? rest.match("=") : rest.match(Dialects.ARROWS);
  }

  /** Cuts a label such as "terms:" from a line. It may have several words, as in "int a[] =". */
  static Range afterLabel(Range line) {
    Range rest = line;
    int word = line.match("@");
    while (word != NO_MATCH && !rest.startsWith(Dialects.LABELS)) {
      rest = rest.after(word);
      word = rest.match("@", "#");
    }
    return line.after(rest.match(Dialects.LABELS));
  }

  /** Cuts the dots with which a list goes on. */
  static Range withoutEllipsis(Range text) {
    for (String dots : Dialects.ELLIPSES) {
      if (text.endsWith(dots)) {
        return text.before(text.to - dots.length());
      }
    }
    return text;
  }

  /** Tells whether two numbers end at a separator or a blank, so that a third may follow. */
  static boolean hasSeveralValues(Range text) {
    String gaps = Dialects.SEPARATORS + " \t\n";
    int count = 0;
    for (int at = text.find(text.from, gaps); at < text.to && count < 2; ) {
      count += Source.isDigit(text.at(text.at(at - 1) == '"' ? at - 2 : at - 1)) ? 1 : 0;
      at = text.find(at + 1, gaps);
    }
    return count == 2;
  }
}
