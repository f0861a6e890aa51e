package org.ringseq.notation.syntax;

import static org.ringseq.notation.syntax.SeriesDetector.HEAD;
import static org.ringseq.notation.syntax.SeriesShapes.isInfinite;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Substitution;
import org.ringseq.notation.syntax.Labels.Announcement;

/**
 * The grammar of a generating function.
 *
 * <pre>
 * series    = ([head "="] wrapped | [head "satisfies"] [":"] expression "=" expression) constants
 * head      = name "(" name ")"
 * wrapped   = (wrapper "(" [zeros ","] wrapped {"," expansion} ")" | expression) ["in powers of" name]
 * constants = {prose name "=" expression}
 * </pre>
 */
public final class SeriesParser {
  private final Parser parser;
  private final boolean announced;
  private final boolean exponential;
  private final List<String> parameters;
  private final List<Wrapper> wrappers = new ArrayList<>();

  /** What the head and the arguments of the wrappers call the variable. */
  private final List<String> named = new ArrayList<>();

  private SeriesParser(Parser parser, Announcement announcement, List<String> parameters) {
    this.parser = parser;
    this.parameters = parameters;

    exponential =
        announcement == Announcement.EXPONENTIAL_SERIES
            || parser.peek(0).text().equalsIgnoreCase("egf");
    announced = exponential || announcement != Announcement.NOTHING;
  }

  /** Reads a generating function, or returns null and takes no token if the text is a formula. */
  public static @Nullable SeriesText read(
      Parser parser, Announcement announcement, List<String> parameters) {
    SeriesParser series = new SeriesParser(parser, announcement, parameters);
    String unknown = SeriesDetector.unknown(parser, parameters, series.announced);
    if (!unknown.isEmpty()) {
      return series.equation(unknown);
    }
    return series.announced || SeriesDetector.isExplicit(parser) ? series.explicit() : null;
  }

  private SeriesText equation(String unknown) {
    parser.sequences.add(unknown);
    parser.accept(HEAD + " satisfies");
    parser.accept(":");
    Expr left = parser.expression();
    parser.expect("=");
    Expr zero = withConstants(left.minus(parser.expression()));
    parser.finish();
    return new SeriesText(zero, variable(zero), unknown, exponential, null, false, 0);
  }

  private @Nullable SeriesText explicit() {
    String head = parser.at(HEAD + " =") ? parser.peek(0).text() : "";
    boolean mayGiveValues =
        !head.isEmpty()
            && (parser.at(1, "[")
                || (Character.isLowerCase(head.charAt(0)) && !parser.at(2, "x|z|q")));
    if (parser.accept(HEAD + " =")) {
      named.add(parser.peek(-3).text());
    }
    Expr series = withConstants(wrapped());
    boolean certain = announced || !wrappers.isEmpty();
    if (!certain && isFormula(series, head)) {
      parser.rewind();
      return null;
    }
    if (certain && parser.at("=") && isInfinite(series)) {
      int end = parser.all("END").get(0);
      parser.note("read the first form, and skipped " + parser.quote(0, end - 1));
      parser.skip(end);
    }
    parser.finish();
    SeriesText text = text(series);
    if (!certain || wrappers.equals(List.of(Wrapper.VECTOR))) {
      noteOtherReading(series, head.isEmpty() ? text.variable() : named.get(0), mayGiveValues);
    }
    noteTransform(series, head, text.variable());
    return text;
  }

  /** The upper limit of "Sum_{n=1..n}" is an index, and "f(x) = 2^x" gives values. */
  private boolean isFormula(Expr value, String head) {
    if (head.isEmpty()) {
      return value.mentions("n") || SeriesShapes.hasPowerOfNumber(value);
    }
    return Character.isLowerCase(head.charAt(0))
        ? !SeriesShapes.isSeriesLike(value, named.get(0))
        : SeriesShapes.hasPowerOfNumber(value);
  }

  /** Reads the first argument of the innermost call. The others name the variable and a length. */
  private Expr wrapped() {
    Deque<Token> open = new ArrayDeque<>();
    for (Wrapper wrapper = parser.wrapper(0); wrapper.isSeries(); wrapper = parser.wrapper(0)) {
      parser.next();
      open.push(parser.next());
      wrappers.addAll(Collections.nCopies(wrapper == Wrapper.PADDED ? zeros() : 1, wrapper));
    }
    Expr series = parser.expression();
    while (!open.isEmpty()) {
      while (parser.accept(",")) {
        expansion();
      }
      parser.close(open.pop());
    }
    if (parser.accept("in")) {
      parser.expect("powers");
      parser.expect("of");
      name();
      wrappers.add(Wrapper.SERIES);
    }
    return series;
  }

  private void name() {
    Expr name = parser.expression();
    if (!name.isConstant()) {
      named.add(name.name());
    }
  }

  /** Counts the zeros of "0," or "[0, 0],". */
  private int zeros() {
    Token open = parser.open("[");
    int count = 0;
    do {
      parser.expect("0");
      count++;
    } while (open != null && parser.accept(","));
    parser.close(open);
    parser.expect(",");
    return count;
  }

  /**
   * Reads "x", "x, 30", "x = 0, 30" or "{x, 0, 30}". With two numbers, the first is the point. So
   * is SymPy's only one, and whichever it names x0.
   */
  private void expansion() {
    Token open = parser.open("{");
    name();
    for (int i = 0; i < 2 && parser.accept("=|,"); i++) {
      boolean first = i == 0 && !parser.at("NAME =");
      boolean isPoint =
          parser.at("x0 =")
              || (first && (parser.at(-1, "=") || (parser.dialect.python() && !parser.at("n"))));
      parser.accept("NAME =");
      Expr value = parser.expression();
      if ((isPoint || (first && parser.at(","))) && !Constants.isZero(value)) {
        throw value.error("only a series at 0 can be read");
      }
    }
    parser.close(open);
  }

  /** Reads what follows the expression in "1/(1-k*x), where k = 3", and puts those values in. */
  private Expr withConstants(Expr written) {
    Substitution constants = new Substitution();
    for (String name : parameters) {
      constants.put(name, written.make(Expr.Kind.PARAMETER, name, List.of()));
    }
    Expr series = constants.apply(written);
    while (parser.at(parser.find(0, "~PUNCTUATION|PROSE"), "NAME =")) {
      parser.skip(parser.find(0, "NAME"));
      Expr name = parser.variable();
      if (!series.mentions(name.name())) {
        throw name.error("the generating function does not use this name");
      }
      parser.next();
      Expr value = constants.apply(parser.expression());
      constants.put(name.name(), value);
      series = constants.apply(series);
      if (!series.hasVariable()) {
        throw value.error("with this value, no variable is left in the generating function");
      }
    }
    return SeriesShapes.withExponentials(series);
  }

  private String variable(Expr series) {
    String variable = SeriesShapes.variable(series);
    if (series.hasVariable() && Collections.frequency(named, variable) < named.size()) {
      throw series.error("the variable here is " + variable + ", but the text names another");
    }
    return variable;
  }

  /** An O-term ends a series that is exact, or a polynomial that shows only its first terms. */
  private SeriesText text(Expr written) {
    String variable = variable(written);
    int dropped = Collections.frequency(wrappers, Wrapper.REST);
    int padded = Collections.frequency(wrappers, Wrapper.PADDED);
    if (dropped > 0 && padded > 0) {
      throw written.error("the series does not start with the zeros that are put in front of it");
    }
    Expr order = SeriesShapes.order(written);
    List<Expr> parts = written.operands();
    Expr series = order == null ? written : written.with(parts.subList(0, parts.size() - 1));
    Expr shown = order == null || isInfinite(series) ? null : order;
    boolean skipsZeros = wrappers.contains(Wrapper.VECTOR);
    return new SeriesText(series, variable, "", exponential, shown, skipsZeros, dropped - padded);
  }

  /** A polynomial, or what follows "y[t] =" or "a(t) =", may have been meant as a formula. */
  private void noteOtherReading(Expr series, String variable, boolean mayGiveValues) {
    boolean polynomial = !isInfinite(series);
    if (!variable.isEmpty()
        && SeriesShapes.order(series) == null
        && (mayGiveValues || polynomial)) {
      parser.note(
          series.quoted()
              + " is read as a generating function, whose coefficients are the terms. For its values,"
              + " write a(n) = ... with n for "
              + variable
              + (polynomial
                  ? "; for the recurrence that it stands for, write 1/(...) or give its rule"
                  : ""));
    }
  }

  /** Engineers expand in powers of 1/z. */
  private void noteTransform(Expr series, String head, String variable) {
    if ((variable.equals("z") && List.of("H", "X", "Y").contains(head))
        || SeriesShapes.hasInversePower(series)) {
      parser.note(
          "this is expanded in powers of %s, not of %<s^-1 as a z-transform is; for that, write x for each %<s^-1"
              .formatted(variable));
    }
  }
}
