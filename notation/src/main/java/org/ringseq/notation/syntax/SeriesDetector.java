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
  static String unknown(Parser parser, List<String> parameters, boolean announced) {
    Set<String> names = new HashSet<>();
    int uses = 0;
    boolean plain = false;
    boolean shifted = false;
    for (int at : parser.all("~O NAME (")) {
      String name = parser.peek(at).text();
      if (isFunction(name) && !parameters.contains(name) && !parser.holds(at + 1, ",")) {
        names.add(name);
        uses++;
        plain |= parser.at(at, HEAD) && !Document.isIndexLetter(parser.peek(at + 2).text());
        shifted |= parser.at(at + 3, "+|-");
      }
    }
    boolean explicit = uses == 1 && parser.at(HEAD + " =");
    boolean found = names.size() == 1 && plain && !explicit && (announced || !shifted);
    return found && parser.all("~NAME ANY =").size() == 1 ? names.iterator().next() : "";
  }

  private static boolean isFunction(String name) {
    return name.length() == 1 && (Character.isUpperCase(name.charAt(0)) || "fgy".contains(name));
  }

  /**
   * A series may start as {@code A(x) =} does. After that it gives values to plain names only, and
   * has no letter of an index unless that is such a name or a counter.
   */
  static boolean isExplicit(Parser parser) {
    Wrapper wrapper = parser.wrapper(parser.at("[") ? 1 : 0);
    if (wrapper.isStatement()) {
      return wrapper.isSeries();
    }
    boolean headed = parser.at(HEAD + " =");
    Set<String> free = new HashSet<>();
    Set<String> bound = new HashSet<>();
    for (int at = headed ? 5 : 0; !parser.at(at, "END"); at++) {
      String text = parser.peek(at).text();
      boolean chooses = text.equals("if") || parser.wrapper(at).isCases();
      if (chooses || parser.isEquation(at) || (headed && parser.peek(0).is(text))) {
        return false;
      }
      if (Document.isIndexLetter(text)) {
        (isCounter(parser, at) ? bound : free).add(text);
      }
    }
    return bound.containsAll(free)
        && !parser.at("ANY =")
        && !hasRange(parser)
        && !(headed && Document.isIndexLetter(parser.peek(2).text()));
  }

  /** In "n^2 for n = 1, 2, ...", the letter is no constant. */
  private static boolean hasRange(Parser parser) {
    int dots = -1;
    do {
      dots = parser.find(dots + 1, "...");
    } while (parser.at(dots - 1, "+|- ..."));
    return parser.at(dots, "...");
  }

  private static boolean isCounter(Parser parser, int at) {
    return parser.at(
            at - 2, "ANY ANY NAME =", "ANY , NAME ,", ", ANY NAME ,", "_ { NAME COMPARISON")
        || parser.at(at - 4, "_ { ANY ANY NAME COMPARISON");
  }
}
