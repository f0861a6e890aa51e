package org.ringseq.notation.forms;

import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.data.Data;
import org.ringseq.notation.data.Terms;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.problem.NamedSequence;
import org.ringseq.notation.solve.Findings;
import org.ringseq.notation.syntax.Labels;
import org.ringseq.notation.syntax.Parser;
import org.ringseq.notation.syntax.SeriesParser;
import org.ringseq.notation.syntax.SeriesText;
import org.ringseq.notation.text.Source;

/** Tells the forms of a sequence apart. */
public final class Forms {
  /** The label of the first line that describes a sequence, and those of two later lines. */
  private static final String RECURRENCE_LABEL = "recurrence: ";

  private static final List<String> LATER_LABELS =
      List.of("\ncharacteristic polynomial: ", "\nterms: ");

  private Forms() {}

  /** Returns the sequence of a list of coefficients and one of initial terms. */
  public static Definition signature(Source coefficients, Source initialTerms, Settings settings) {
    boolean bits =
        settings.modulus().equals(TWO)
            && settings.variables().isEmpty()
            && Data.needsBits(coefficients, initialTerms);
    return new Signature(
        settings.first(ZERO), settings.list(coefficients, bits), settings.list(initialTerms, bits));
  }

  /** Reads a formula, a generating function, a call from another system or terms. */
  public static Definition read(Source source, Settings settings) {
    Definition definition = readAny(source, settings.withNotes(new Findings(settings.notes())));
    if (!settings.wanted().isEmpty() && !settings.wanted().equals(definition.name())) {
      throw source.error(
          0,
          0,
          "this is no formula, so it has no sequence called " + Source.brief(settings.wanted()));
    }
    if (settings.initial() != null && !(definition instanceof FormulaForm)) {
      throw source.error(0, 0, "a list of initial terms belongs to a rule, and this is no rule");
    }
    return definition;
  }

  /** Reads terms: plain data, or values such as "a(1) = 2, a(2) = 7". */
  public static Terms terms(Source source, Settings settings) {
    if (!isData(source) && source.text().indexOf('=') >= 0) {
      ParsedFormula formula =
          ParsedFormula.read(parser(source, 0, source.text().length(), settings), settings, true);
      if (formula.ruled().isEmpty()) {
        return terms(source, formula);
      }
    }
    return Data.terms(source, settings.modulus(), settings.notes());
  }

  private static Terms terms(Source source, ParsedFormula formula) {
    if (formula.problem().sequences().size() != 1 || formula.modulus() != null) {
      throw source.error(0, 0, "there is no recurrence; add one, such as a(n) = 2*a(n-1)");
    }
    NamedSequence listed = formula.problem().sequences().iterator().next();
    BigInteger gap = listed.endOfRun(ZERO);
    List<BigFraction> values = new ArrayList<>();
    for (Map.Entry<BigInteger, NamedSequence.Given> term : listed.given().entrySet()) {
      if (term.getKey().compareTo(gap) > 0) {
        String missing = "the initial value " + listed.term(gap) + " is missing";
        throw term.getValue().place().error(missing + "; give every value up to this one");
      }
      values.add(Constants.value(term.getValue().value()));
    }
    return new Terms(listed.given().firstKey(), values);
  }

  private static boolean isData(Source source) {
    return !source.text().contains(WolframForm.HEAD + "[") && Data.isData(source);
  }

  private static Parser parser(Source source, int from, int to, Settings settings) {
    return new Parser(source, from, to, settings.notes());
  }

  private static Definition readAny(Source source, Settings settings) {
    String text = source.text();
    int start = source.skipBlanks(0, text.length());
    int to = source.trimBlanks(start, text.length());
    if (start == to) {
      throw source.error(0, 0, "there is no sequence; give a formula, a series or some terms");
    }
    if (text.startsWith(RECURRENCE_LABEL)
        && (text.contains(LATER_LABELS.get(0)) || text.contains(LATER_LABELS.get(1)))) {
      return formula(
          source,
          parser(source, RECURRENCE_LABEL.length(), source.endOfLine(0), settings),
          settings);
    }
    if (isData(source)) {
      return new GuessedForm(Data.terms(source, settings.modulus(), settings.notes()), settings);
    }
    Labels labels = new Labels(source, start, to, settings.notes());
    Parser parser = parser(source, labels.end(), to, settings);
    if (parser.at(WolframForm.HEAD)) {
      return WolframForm.read(parser, settings);
    }
    boolean mayBeSeries =
        settings.initial() == null || labels.announced() != Labels.Announcement.NOTHING;
    SeriesText series =
        mayBeSeries ? SeriesParser.read(parser, labels.announced(), settings.variables()) : null;
    return series != null ? SeriesForm.of(series, settings) : formula(source, parser, settings);
  }

  private static Definition formula(Source source, Parser parser, Settings settings) {
    ParsedFormula formula = ParsedFormula.read(parser, settings, true);
    return formula.ruled().isEmpty()
        ? new GuessedForm(terms(source, formula), settings)
        : FormulaForm.of(formula, settings);
  }

  /** Returns the generating function that a text gives, or null if it is something else. */
  static @Nullable Definition series(Source source, Settings settings) {
    List<String> notes = new ArrayList<>();
    Settings quiet = settings.withNotes(notes::add);
    int to = source.text().length();
    Labels labels = new Labels(source, source.skipBlanks(0, to), to, quiet.notes());
    Parser parser = parser(source, labels.end(), to, quiet);
    boolean binds = parser.at("ANY =", "END");
    SeriesText series =
        binds ? null : SeriesParser.read(parser, labels.announced(), settings.variables());
    if (series == null) {
      return null;
    }
    notes.forEach(settings.notes());
    return SeriesForm.of(series, settings);
  }
}
