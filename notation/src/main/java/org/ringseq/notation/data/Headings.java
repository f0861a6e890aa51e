package org.ringseq.notation.data;

import static org.ringseq.notation.data.Words.hasWord;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Tells titles, column headings and footers from rows, even from rows with a slip in them. */
final class Headings {
  /** What may come before the digits of a row's first value. */
  static final String BEFORE_DIGITS = "([{\"'+-";

  private Headings() {}

  /** Returns the cells of a heading, in lower case. */
  static List<String> names(Range line) {
    List<String> names = new ArrayList<>();
    for (Range field : line.pieces(",;|\t\"")) {
      names.add(field.text().toLowerCase(Locale.ROOT));
    }
    return names;
  }

  /** Tells whether the input only names columns. */
  static boolean isAlone(Range text) {
    List<String> names = text.hasAny("\n=") || !hasWord(text) ? List.of() : names(text);
    return names.size() == 1
        ? List.of("term", "terms", "value", "values").contains(names.get(0))
        : names.size() > 1 && names.stream().allMatch(Headings::isColumnName);
  }

  private static boolean isColumnName(String name) {
    return Dialects.TERM_NAMES.contains(name)
        || (name.matches("\\p{L}\\w*(\\(n\\))?") && !Dialects.MISSING_VALUES.contains(name));
  }

  /** Tells whether a line is a title or names columns, given the line below it. */
  static boolean isHeading(Range line, Range below) {
    if (!hasWord(line) || startsWithValue(line) || Words.endOfTermName(line) >= 0) {
      return false;
    }
    // Right above the numbers, a line that ends as they do is a row with a slip in it.
    List<String> names = names(line);
    boolean inColumn =
        names.size() > 1
            && names(below).size() == names.size()
            && names.get(names.size() - 1).chars().noneMatch(Character::isLetter);
    return !isMissingValue(line) && (hasWord(below) || !(inColumn || endsInList(line)));
  }

  /** Tells whether a last line is words that no reader could take for a term or a rule. */
  static boolean isFooter(Range line) {
    Range words = line.after(line.match("\""));
    return words.match("@") > words.from + 2
        && hasWord(line)
        && !line.hasAny("=")
        && !endsInList(line)
        && !isMissingValue(line);
  }

  /** Tells whether a line has a number where a heading names the indices, whatever else it has. */
  static boolean isRowUnder(Range heading, Range line) {
    List<String> names = names(heading);
    List<String> cells = names.size() > 2 ? names(line) : List.of();
    for (int i = 0; i < cells.size() && cells.size() == names.size(); i++) {
      if (Dialects.INDEX_NAMES.contains(names.get(i))) {
        return cells.get(i).matches("[-.\\d]+");
      }
    }
    return false;
  }

  /** Under a column's name, "about 3" is a term with a slip, and not a second heading. */
  static boolean isTermUnder(Range heading, Range line) {
    List<Range> words = line.split(" ");
    return heading.fits("@")
        && line.from == heading.to + 1
        && words.size() == 2
        && words.stream().anyMatch(word -> !hasWord(word) && Character.isDigit(word.last()));
  }

  /** Tells whether a table lies on its side, with a line of indices above a line of terms. */
  static boolean isSideways(Range text) {
    Range line = text.firstLine();
    int name = line.match("@");
    return Dialects.INDEX_NAMES.contains(line.before(name).text().toLowerCase(Locale.ROOT))
        && !hasWord(line.after(name))
        && Words.hasSeveralValues(line)
        && Character.isLetter(text.laterLines().first())
        && !text.laterLines().hasAny("\n");
  }

  /** Whether the line only draws a rule or holds empty cells. A lone dash is a missing value. */
  static boolean isRule(Range line) {
    return line.hasOnly(" \t,;|-+=_:\"") && line.count("-") != 1 && !line.fits("\"\"", "+");
  }

  private static boolean isMissingValue(Range line) {
    String first = names(line).get(0).split(" ", 2)[0];
    return first.startsWith("#") || Dialects.MISSING_VALUES.contains(first);
  }

  private static boolean endsInList(Range line) {
    int start = line.to;
    while (start > line.from && "0123456789+-/.,; \t".indexOf(line.at(start - 1)) >= 0) {
      start--;
    }
    // Digits that touch a word are part of it, as in A000045.
    return Words.hasSeveralValues(line.after(line.skipDigits(start) + 1));
  }

  /** A line of data with a slip in it is not a heading, though "2024 results" is. */
  private static boolean startsWithValue(Range line) {
    int start = line.skip(line.from, BEFORE_DIGITS);
    int end = line.skipDigits(start);
    return line.skip(line.from, "([{") > line.from + 1
        || (end > start && !(line.at(end) == ' ' && Character.isLetter(line.at(end + 1))));
  }
}
