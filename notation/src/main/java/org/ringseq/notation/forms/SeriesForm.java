package org.ringseq.notation.forms;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.NotInvertibleException;
import org.ringseq.api.Ring;
import org.ringseq.holonomic.HolonomicRecurrence;
import org.ringseq.holonomic.PowerSeries;
import org.ringseq.notation.data.Terms;
import org.ringseq.notation.derive.SeriesReader;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.ExprPrinter;
import org.ringseq.notation.expr.Scalars;
import org.ringseq.notation.solve.DerivedRules;
import org.ringseq.notation.solve.Findings;
import org.ringseq.notation.solve.RationalSeriesEvaluator;
import org.ringseq.notation.syntax.SeriesText;
import org.ringseq.poly.Polynomial;
import org.ringseq.recurrence.GeneratingFunction;
import org.ringseq.recurrence.IndexedSequence;
import org.ringseq.recurrence.Sequence;
import org.ringseq.rings.Rings;

/**
 * A sequence given by its generating function.
 *
 * @param first the power of the first term
 * @param derives whether a series that has no recurrence is refused, and not expanded
 */
record SeriesForm(
    SeriesText text, Settings settings, Findings findings, BigInteger first, boolean derives)
    implements Definition {
  /** So many coefficients of a series that is not rational are searched for its first term. */
  private static final int MOST_LEADING_ZEROS = 64;

  private static final Ring<BigFraction> Q = Rings.rationals();
  private static final Scalars<BigFraction> EXACT = Scalars.of(Q);

  static Definition of(SeriesText text, Settings settings) {
    Findings findings = new Findings(settings.notes());
    Expr order = text.order();
    if (order != null && !text.exponential()) {
      // A polynomial before an O-term shows only the first terms, from which the rest is guessed.
      int count = Math.max(0, exact(order, findings).numerator().degree());
      List<BigFraction> terms = exact(text.expression(), findings).toRecurrence().terms(0, count);
      return new GuessedForm(new Terms(ZERO, terms), settings);
    }
    int zeros =
        text.skipsZeros() && !text.expression().hasParameter() ? valuation(text, findings) : 0;
    long first = (long) Math.max(0, zeros) + text.skipped();
    if (first < 0) {
      throw text.expression()
          .error("the series does not start with the zeros that are put in front of it");
    }
    if (!settings.first(BigInteger.valueOf(first)).equals(BigInteger.valueOf(first))) {
      findings.accept("the offset renumbers the terms, so an index differs from their power");
    } else if (first > 0) {
      findings.accept("this list starts at the power " + first + ", so that is the first index");
    }
    return new SeriesForm(text, settings, findings, BigInteger.valueOf(first), false);
  }

  private static GeneratingFunction<BigFraction> exact(Expr expression, Findings findings) {
    GeneratingFunction<BigFraction> series =
        new RationalSeriesEvaluator<>(EXACT, findings).series(expression);
    if (series == null) {
      throw findings.obstacle().refusal();
    }
    return series;
  }

  private static int valuation(SeriesText text, Findings findings) {
    return text.isRational()
        ? exact(text.expression(), findings).numerator().valuation()
        : Polynomial.of(Q, SeriesReader.of(text, EXACT).coefficients(Q, 0, MOST_LEADING_ZEROS))
            .valuation();
  }

  private <T> @Nullable GeneratingFunction<T> rational(Scalars<T> scalars) {
    return text.isRational()
        ? new RationalSeriesEvaluator<>(scalars, findings).series(text.expression())
        : null;
  }

  @Override
  public <T> IndexedSequence<T> over(Scalars<T> scalars) {
    GeneratingFunction<T> series = rational(scalars);
    if (series != null) {
      return numbered(series.toRecurrence());
    }
    if (!scalars.parameters().isEmpty() && !scalars.ring().isField()) {
      throw new NotInvertibleException("a series that is not rational needs a field of parameters");
    }
    return scalars.parameters().isEmpty()
        ? expanded(EXACT, scalars.ring())
        : expanded(scalars, scalars.ring());
  }

  /** Returns a series that is not rational, or too large to write as a quotient. */
  private <F, T> IndexedSequence<T> expanded(Scalars<F> field, Ring<T> ring) {
    PowerSeries<F> series = SeriesReader.of(text, field);
    // This refuses a formula that is no power series.
    series.coefficients(field.ring(), 0, 1);
    if (!derives) {
      return numbered(series.sequence(ring));
    }
    HolonomicRecurrence<F> rule;
    try {
      rule = series.recurrence();
    } catch (NoAnswerException noRule) {
      throw text.expression().error("no recurrence is known, as " + noRule.getMessage());
    }
    long places = first.subtract(settings.first(first)).longValueExact();
    IndexedSequence<T> terms =
        DerivedRules.indexed(rule.startingAt(first.longValue()).shift(places), ring);
    return terms.definedFrom(terms.firstIndex());
  }

  @Override
  public Definition deriving() {
    return new SeriesForm(text, settings, findings, first, true);
  }

  private <T> IndexedSequence<T> numbered(Sequence<T> terms) {
    return IndexedSequence.of(terms, ZERO).startingAt(first).renumbered(settings.first(first));
  }

  @Override
  public String written() {
    return new ExprPrinter("x")
        .add(text.exponential() ? "E.g.f.: " : "G.f.: ")
        .add(text.expression())
        .add(text.unknown().isEmpty() ? "" : " = 0")
        .toString();
  }

  @Override
  public boolean mayCancel() {
    return true;
  }

  /** Reduces P and Q and not the exact terms, which are huge when Q has a high degree. */
  @Override
  public <T> IndexedSequence<T> exactImage(Ring<T> ring) {
    GeneratingFunction<BigFraction> series = rational(EXACT);
    if (series == null) {
      return expanded(EXACT, ring);
    }
    GeneratingFunction<BigFraction> exact = series.lowestTerms();
    return numbered(
        GeneratingFunction.of(
                Polynomial.of(ring, Constants.in(ring, exact.numerator().coefficients())),
                Polynomial.of(ring, Constants.in(ring, exact.denominator().coefficients())))
            .toRecurrence());
  }
}
