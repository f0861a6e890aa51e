package org.ringseq.notation.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells from the tokens of a text whether it may be a generating function, and not a formula. */
final class SeriesDetector {
  /** As in "A(x)". */
  static final String HEAD = "NAME OPEN NAME CLOSE";

  private SeriesDetector() {}

  /**
   * Returns the series that a text's one equation is about, or "". It is the only function, its
   * argument is a letter that is no index, and it is never shifted as a sequence would be.
   */
  static String unknown(Cursor cursor, List<String> parameters, boolean announced) {
    Set<String> names = new HashSet<>();
    int uses = 0;
    boolean plain = false;
    boolean shifted = false;
    for (int at : cursor.all("~O NAME (")) {
      String name = cursor.peek(at).text();
      if (isFunction(name) && !parameters.contains(name) && !cursor.holds(at + 1, ",")) {
        names.add(name);
        uses++;
        plain |= cursor.at(at, HEAD) && !Document.isIndexLetter(cursor.peek(at + 2).text());
        shifted |= cursor.at(at + 3, "+|-");
      }
    }
    boolean explicit = uses == 1 && cursor.at(HEAD + " =");
    boolean found = names.size() == 1 && plain && !explicit && (announced || !shifted);
    return found && cursor.all("~NAME ANY =").size() == 1 ? names.iterator().next() : "";
  }

  private static boolean isFunction(String name) {
    return name.length() == 1 && (Character.isUpperCase(name.charAt(0)) || "fgy".contains(name));
  }

  /**
   * A series may start as {@code A(x) =} does. After that it gives values to plain names only, and
   * has no letter of an index unless that is such a name or a counter.
   */
  static boolean isExplicit(Cursor cursor) {
    Wrapper wrapper = cursor.wrapper(cursor.at("[") ? 1 : 0);
    if (wrapper.isStatement()) {
      return wrapper.isSeries();
    }
    boolean headed = cursor.at(HEAD + " =");
    if (cursor.at("ANY =") || (headed && Document.isIndexLetter(cursor.peek(2).text()))) {
      return false;
    }
    Set<String> free = new HashSet<>();
    Set<String> bound = new HashSet<>();
    for (int at = headed ? 5 : 0; !cursor.at(at, "END"); at++) {
      String text = cursor.peek(at).text();
      if (isChoice(cursor, at) || cursor.isEquation(at) || (headed && cursor.peek(0).is(text))) {
        return false;
      }
      if (Document.isIndexLetter(text)) {
        (isCounter(cursor, at) ? bound : free).add(text);
      }
    }
    return bound.containsAll(free) && !hasRange(cursor);
  }

  private static boolean isChoice(Cursor cursor, int at) {
    return cursor.at(at, "if") || cursor.wrapper(at).isCases();
  }

  /** In "n^2 for n = 1, 2, ...", the letter is no constant. */
  private static boolean hasRange(Cursor cursor) {
    int dots = -1;
    do {
      dots = cursor.find(dots + 1, "...");
    } while (cursor.at(dots - 1, "+|- ..."));
    return cursor.at(dots, "...");
  }

  /** As in "k = 1..9", "{k, 1, 9}", "_{k &gt;= 1}" or "_{0 &lt; k &lt; 9}". */
  private static boolean isCounter(Cursor cursor, int at) {
    return cursor.at(at, "NAME =")
        || cursor.at(at - 2, "ANY , NAME ,", ", ANY NAME ,", "_ { NAME COMPARISON")
        || cursor.at(at - 4, "_ { ANY ANY NAME COMPARISON");
  }
}
