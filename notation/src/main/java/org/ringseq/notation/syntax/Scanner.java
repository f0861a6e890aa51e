package org.ringseq.notation.syntax;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ringseq.notation.text.BadInput;
import org.ringseq.notation.text.Source;

/**
 * A place in a range of characters. Other places are counted from it.
 *
 * <p>The first regular expression takes the JVM longer than a small query. So callers look at a few
 * characters before they {@link #match}, and a plain formula needs no match at all.
 */
class Scanner {
  /** The expressions are constants of the grammar, so there are only a few dozen. */
  private static final Map<String, Pattern> COMPILED = new ConcurrentHashMap<>();

  final Source source;
  final int end;
  int at;

  Scanner(Source source, int from, int to) {
    this.source = source;
    at = from;
    end = to;
  }

  /** Returns a character that lies ahead or behind, or a line break past the end. */
  char ahead(int places) {
    return at + places < end ? source.at(at + places) : '\n';
  }

  boolean isOneOf(int places, String characters) {
    return characters.indexOf(ahead(places)) >= 0;
  }

  boolean isAt(int places, String text) {
    return at + places + text.length() <= end && source.text().startsWith(text, at + places);
  }

  int afterBlanks(int places) {
    return source.skipBlanks(at + places, end) - at;
  }

  /** Returns the place after a run of letters and digits. */
  int afterWord(int places) {
    int after = places;
    while (Character.isLetterOrDigit(ahead(after))) {
      after++;
    }
    return after;
  }

  /** Tells whether a formula plainly starts here, as with "fib(", "(1+" or "4n-", and not prose. */
  boolean isFormula(int places) {
    int start = places + (ahead(places) == '(' ? 1 : 0);
    int sign = afterWord(start);
    boolean monomial = sign == start + 1 || Source.isDigit(ahead(sign - 2));
    boolean hyphen = Character.isUpperCase(ahead(sign + 1)) || afterWord(sign + 1) > sign + 3;
    String signs = !monomial ? "([" : hyphen ? "([_+*/^" : "([_+*/^-";
    return sign > start && isOneOf(sign, signs);
  }

  /** Returns the length of what a regular expression matches here, or 0. */
  int match(String regex) {
    return match(0, regex);
  }

  int match(int places, String regex) {
    Matcher matcher = COMPILED.computeIfAbsent(regex, Pattern::compile).matcher(source.text());
    return matcher.region(at + places, end).lookingAt() ? matcher.end() - matcher.start() : 0;
  }

  String text(int length) {
    return source.text().substring(at, Math.min(end, at + length));
  }

  String quote(int length) {
    return source.quote(at, at + length);
  }

  BadInput error(int length, String message) {
    return source.error(at, at + length, message);
  }
}
