package org.ringseq.notation.syntax;

import java.util.Locale;
import java.util.function.Consumer;
import org.ringseq.notation.text.Source;

/**
 * The words before a formula or a series, such as "G.f.:" or "Conjectured recurrence". They end in
 * a colon, at the end of a line or in one of a few known phrases.
 */
public final class Labels {
  /** What the labels say of the text after them. */
  public enum Announcement {
    NOTHING,
    ORDINARY_SERIES,
    EXPONENTIAL_SERIES
  }

  /** A phrase that ends in a letter is not the start of a longer name, and has no index. */
  private static final String WHOLE = "((?<!\\p{L})|(?![\\p{L}\\d(\\[_]))";

  private static final String RULE =
      "(?i:d-finite(( with)? recurrence)?|p-recursive|recurrence( relation)?)" + WHOLE;
  private static final String ORDINARY =
      "(?i:(o\\.)?g\\.f\\.|expansion of( the)?|generating function)" + WHOLE;
  private static final String EXPONENTIAL =
      "(?i:e\\.g\\.f\\.?|e\\. g\\. f\\.|egf|exp(onential|\\.)? (generating (function|series)|g\\.f\\.|gf))"
          + WHOLE;
  private static final String SERIES = "(" + EXPONENTIAL + "|" + ORDINARY + ")";

  /** What may follow a phrase that announces a series. */
  private static final String LINKS = "(?i:\\s*(is |satisfies" + WHOLE + "|[:=]))*+";

  private static final String UNREADABLE = "(?i:[dl]\\.g\\.f|[dl]gf|dirichlet|logarithmic g)";

  /** Words that make what looks like a label a condition. */
  private static final String CONDITION = "(?i:odd|even|mod|modulo|otherwise|else)[ :\\n]";

  private static final String PROSE = "[\\p{L}\\d .,'_-]{0,200}";

  /** A bracket is prose only after a word and a space, as in "Recurrence (of order 2)". */
  private static final String ASIDES = "([\\p{L}\\d .,'_)-]|(?<= )\\(){0,200}";

  /** A label has a word of three letters, unless it starts with a letter and ends in a colon. */
  private static final String WORD = PROSE + "?\\p{L}{3}";

  private static final String BEFORE_COLON = "(\\p{L}" + PROSE + "|" + WORD + ASIDES + "):(?!=)";
  private static final String LINE = "(?=\\p{L})" + WORD + "[\\p{L}\\d .,'_)-]{0,200}\\n";

  /** Maple's "gfun:-" names a package. */
  private static final String LABEL =
      "(?!gfun:-|((?i:for|if) ([^:\\n]* )?)?" + CONDITION + ")(" + BEFORE_COLON + "|" + LINE + ")";

  private final Scanner in;
  private final Consumer<String> notes;
  private Announcement announced = Announcement.NOTHING;

  /** Passes over the labels at the start of a range, and notes those that it does not know. */
  public Labels(Source source, int from, int to, Consumer<String> notes) {
    in = new Scanner(source, from, to);
    this.notes = notes;
    for (int length = label(); length > 0; length = label()) {
      in.at += in.afterBlanks(length);
    }
  }

  /** Returns where the text goes on after the labels. */
  public int end() {
    return in.at;
  }

  /** Returns what the labels say of it. */
  public Announcement announced() {
    return announced;
  }

  /** Returns the length of the label that starts here, or 0. */
  private int label() {
    // A label may start as a formula does, as in "n-th term:".
    if (in.isFormula(0) && !(in.isOneOf(1, "_-") && mayEndLabel())) {
      return 0;
    }
    if (in.match(SERIES) > 0) {
      announce(in.match(EXPONENTIAL) > 0);
      return in.match(SERIES + LINKS);
    }
    int unreadable = in.match("(" + WORD + ASIDES + "?|" + PROSE + "?)" + UNREADABLE);
    if (unreadable > 0) {
      throw in.error(
          unreadable, "only an ordinary or an exponential generating function can be read");
    }
    int label = in.match(LABEL);
    int rule = in.match(RULE + "\\s*:?");
    return rule > 0 && (in.ahead(rule - 1) == ':' || label <= rule + 1)
        ? rule
        : unknown(label > 0 ? label : startOfPhrase());
  }

  private boolean mayEndLabel() {
    String line = in.text(in.source.endOfLine(in.at) - in.at);
    return line.contains(":") || !line.contains("=");
  }

  private int unknown(int length) {
    String label = in.text(length).toLowerCase(Locale.ROOT).stripTrailing();
    if (label.startsWith("characteristic polynomial:")) {
      throw in.error(length, "a characteristic polynomial alone defines no sequence");
    }
    boolean exponential = label.matches("(?s).*(?<!\\p{L})" + EXPONENTIAL + ".*");
    if (exponential || label.endsWith(" g.f.:")) {
      announce(exponential);
    }
    if (length > 0) {
      notes.accept("skipped the label " + in.quote(in.text(length).stripTrailing().length()));
    }
    return length;
  }

  private void announce(boolean exponential) {
    if (announced != Announcement.EXPONENTIAL_SERIES) {
      announced = exponential ? Announcement.EXPONENTIAL_SERIES : Announcement.ORDINARY_SERIES;
    }
  }

  /** Returns where a known phrase starts after words that the grammar would not pass over, or 0. */
  private int startOfPhrase() {
    boolean foreign = false;
    int start = 0;
    while (in.match(start, foreign ? RULE + "|" + SERIES : SERIES) == 0) {
      int end = start + in.match(start, "(?!" + CONDITION + ")\\p{L}{2,}(?= )");
      if (end == start || start >= 200) {
        return 0;
      }
      foreign |= Spellings.token(in.text(end).substring(start).toLowerCase(Locale.ROOT)) == null;
      start = in.afterBlanks(end);
    }
    if (in.text(start).stripTrailing().endsWith(" of") && in.match(start, SERIES) > 0) {
      throw in.error(
          start,
          "these words may change the series after them; remove them, or write the series that is meant");
    }
    return start;
  }
}
