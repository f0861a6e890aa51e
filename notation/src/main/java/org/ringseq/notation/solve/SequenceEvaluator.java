package org.ringseq.notation.solve;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.Ring;
import org.ringseq.notation.expr.AffineIndex;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.BuiltinValues;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.ExprEvaluator;
import org.ringseq.notation.expr.Scalars;
import org.ringseq.notation.expr.Substitution;
import org.ringseq.notation.problem.Regimes;
import org.ringseq.notation.text.Limits;
import org.ringseq.poly.ExponentialPolynomial;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.coefficients.Capabilities;
import org.ringseq.recurrence.IndexedSequence;
import org.ringseq.recurrence.LinearRecurrence;
import org.ringseq.recurrence.RationalSequences;
import org.ringseq.recurrence.SequenceAlgebra;
import org.ringseq.recurrence.Sequences;

/**
 * Evaluates an expression in the index as the sequence of its values at 0, 1, 2, ..., if that has
 * constant coefficients. Each kind of expression is one operation of the sequence algebra. Where
 * there is none, the value is null and the {@link Findings} say why.
 */
public final class SequenceEvaluator<T> extends ExprEvaluator<CFinite<T>> {
  final RuleSolver<T> solver;
  final Findings findings;
  private final Scalars<T> scalars;
  private final Ring<T> numbers;

  SequenceEvaluator(RuleSolver<T> solver) {
    super(new CFinite.Termwise<>(solver.scalars().ring()));
    this.solver = solver;
    findings = solver.findings();
    scalars = solver.scalars();
    numbers = scalars.ring();
  }

  /** Returns the recurrence of an expression, whatever it does before index 0. */
  public @Nullable LinearRecurrence<T> recurrence(Expr expression) {
    CFinite<T> value = evaluate(expression);
    return value == null ? null : value.recurrence();
  }

  /** Returns the values over the rationals, where remainders and divisions have their meaning. */
  @Nullable CFinite<BigFraction> exactly(Expr expression) {
    return expression.hasParameter()
        ? findings.none(
            expression,
            "a square root or a variable may only be added, multiplied and raised to powers")
        : solver.exact().sequences().evaluate(expression);
  }

  /** Returns a sum of terms p(n) r^n with no base 0, or null if an expression is not written so. */
  @Nullable ExponentialPolynomial<T> powers(Expr expression) {
    Expr other = otherThanPowers(expression);
    CFinite<T> value = other == null ? evaluate(expression) : null;
    if (other == null && value == null) {
      return null;
    }
    return value != null && value.rest() == null && !hasBaseZero(value.closed())
        ? value.closed()
        : findings.none(
            other == null ? expression : other,
            "a coefficient or a divisor must be made of n and of powers such as 2^n, with + - * /");
  }

  private boolean hasBaseZero(ExponentialPolynomial<T> sum) {
    return Capabilities.hasCharacteristicZero(numbers) && !sum.coefficient(numbers.zero()).isZero();
  }

  /** Returns the first part that is no polynomial in n and in powers, or null if all are. */
  private static @Nullable Expr otherThanPowers(Expr part) {
    if (part.is(Expr.Kind.VARIABLE) || Divisions.isUnit(part)) {
      return null;
    }
    boolean polynomial =
        switch (part.kind()) {
          case SUM, PRODUCT, NEGATION -> true;
          case POWER ->
              Constants.isZero(part.operand(1)) || Divisions.naturalExponent(part).signum() > 0;
          default -> false;
        };
    Expr other = polynomial ? null : part;
    for (int i = 0; other == null && i < part.operands().size(); i++) {
      other = otherThanPowers(part.operand(i));
    }
    return other;
  }

  @Override
  public @Nullable CFinite<T> evaluate(Expr expression) {
    if (!expression.hasVariable() && expression.hasTerm()) {
      return CFinite.constant(numbers, solver.valueAt(expression, ZERO));
    }
    return super.evaluate(expression);
  }

  @Override
  protected CFinite<T> scalar(Expr expression) {
    return CFinite.constant(numbers, scalars.value(expression));
  }

  @Override
  protected @Nullable CFinite<T> leaf(Expr expression) {
    if (expression.is(Expr.Kind.POWER)) {
      return exponential(expression);
    }
    if (expression.is(Expr.Kind.TERM) || expression.isAny(Builtin.FIBONACCI, Builtin.LUCAS)) {
      return composed(expression, expression.operand(0));
    }
    return switch (expression.kind()) {
      case VARIABLE ->
          CFinite.of(Polynomial.monomial(numbers, numbers.one(), 1), numbers.one(), true);
      case CASES -> piecewise(expression);
      case SUM_OVER -> {
        Expr parts =
            Substitution.isLongBinomialSum(expression)
                ? Substitution.writtenOut(expression)
                : expression;
        yield parts.is(Expr.Kind.SUM_OVER) ? Sums.of(this, expression) : evaluate(parts);
      }
      default -> fromExact(new ExactOperations(this, findings).evaluate(expression));
    };
  }

  private @Nullable CFinite<T> fromExact(@Nullable CFinite<BigFraction> exact) {
    return exact == null
        ? null
        : CFinite.of(
            Constants.in(numbers, CFinite.shortened(exact.recurrence())), exact.reversible());
  }

  @Override
  protected @Nullable CFinite<T> add(Expr place, CFinite<T> a, CFinite<T> b) {
    return fits(place, ring.add(a, b));
  }

  @Override
  protected @Nullable CFinite<T> multiply(Expr place, CFinite<T> a, CFinite<T> b) {
    boolean termwise = (a.rest() != null || b.rest() != null) && !a.isConstant() && !b.isConstant();
    double order =
        termwise
            ? (double) a.order() * b.order()
            : (double) a.closed().terms().size() * b.closed().terms().size() / Byte.SIZE;
    return findings.fitsOrder(place, order) ? fits(place, ring.multiply(a, b)) : null;
  }

  private @Nullable CFinite<T> fits(Expr place, CFinite<T> value) {
    return findings.fitsDegree(place, value.closed().order()) ? value : null;
  }

  @Override
  protected @Nullable CFinite<T> raise(Expr place, CFinite<T> base, BigInteger exponent) {
    boolean fits =
        findings.fitsDegree(
            place, exponent.doubleValue() * Math.max(1, base.closed().order() - 1) + 1);
    for (Map.Entry<T, Polynomial<T>> term : base.closed().terms().entrySet()) {
      fits =
          fits
              && findings.fitsPower(place, term.getValue(), exponent.intValue())
              && findings.fitsPower(
                  place, Polynomial.constant(numbers, term.getKey()), exponent.intValue());
    }
    if (!fits) {
      return null;
    }
    // Squaring would multiply two high orders, where one more factor at a time stays low.
    CFinite<T> power = base.rest() == null ? super.raise(place, base, exponent) : ring.one();
    for (int i = 0; base.rest() != null && power != null && i < exponent.intValue(); i++) {
      power = multiply(place, power, base);
    }
    return power == null ? null : power.reversibleIf(base.reversible());
  }

  /** Only a single {@code c * r^n} comes here. Any other divisor is for {@link Divisions}. */
  @Override
  protected @Nullable CFinite<T> divide(Expr place, CFinite<T> dividend, CFinite<T> divisor) {
    ExponentialPolynomial<T> unit = divisor.closed();
    if (hasBaseZero(unit) || (unit.isZero() && Capabilities.hasCharacteristicZero(numbers))) {
      return findings.none(place, Constants.BY_ZERO);
    }
    Polynomial<T> factor = Polynomial.constant(numbers, numbers.inverse(unit.evaluate(ZERO)));
    T base = numbers.inverse(unit.terms().keySet().iterator().next());
    return multiply(place, dividend, CFinite.of(factor, base, divisor.reversible()));
  }

  @Override
  protected @Nullable CFinite<T> power(Expr power) {
    return Divisions.isProper(asPower(power)) ? product(power, List.of(power)) : super.power(power);
  }

  @Override
  protected @Nullable CFinite<T> product(Expr place, List<Expr> written) {
    List<Expr> cancelled = Factorials.cancelled(place, written, findings);
    List<Expr> factors = new ArrayList<>();
    boolean exact = false;
    for (Expr factor : cancelled) {
      factors.add(asPower(factor));
      exact |= Divisions.isProper(factors.get(factors.size() - 1));
    }
    CFinite<T> product =
        exact
            ? fromExact(new Divisions(this).quotient(place, factors))
            : super.product(place, factors);
    return product == null ? null : product.reversibleIf(cancelled.equals(written));
  }

  /** Writes {@code 1/c^x} as {@code c^-x}, and {@code x^-2} as {@code 1/x^2}. */
  static Expr asPower(Expr factor) {
    boolean inverted = factor.is(Expr.Kind.RECIPROCAL);
    Expr power = inverted ? factor.operand(0) : factor;
    if (!power.is(Expr.Kind.POWER) || factor.isScalar()) {
      return factor;
    }
    Expr exponent = power.operand(1);
    Expr opposite = power.with(List.of(power.operand(0), exponent.negated()));
    if (Constants.isInteger(exponent) && Constants.integer(exponent).signum() < 0) {
      return inverted ? factor : factor.make(Expr.Kind.RECIPROCAL, opposite);
    }
    return inverted && !exponent.isConstant() ? opposite : factor;
  }

  private @Nullable CFinite<T> exponential(Expr power) {
    Expr base = power.operand(0);
    Expr exponent = power.operand(1);
    if (!base.isScalar()) {
      return findings.none(
          power,
          "this has no recurrence with constant coefficients, as its base varies and its exponent is no fixed integer");
    }
    AffineIndex line = AffineIndex.of(exponent);
    if (line != null
        && (!Constants.isZero(base) || line.slope().min(line.intercept()).signum() >= 0)) {
      T value = scalars.value(base);
      Polynomial<T> factor =
          Polynomial.constant(numbers, scalars.power(power, value, line.intercept()));
      return CFinite.of(factor, scalars.power(power, value, line.slope()), hasPast(value));
    }
    boolean sign = Constants.isZero(base.plus(base.number(1)));
    return composed(
        power, sign ? exponent.call(Builtin.MOD, exponent, exponent.number(2)) : exponent);
  }

  /** A power with no inverse may vanish, as 6^n does modulo 3, and so hide that it has no past. */
  private boolean hasPast(T last) {
    return Capabilities.hasCharacteristicZero(numbers)
        ? !numbers.isZero(last)
        : numbers.tryInverse(last).isPresent();
  }

  /** Tells whether a recurrence can take a step back, at least once fractions are allowed. */
  boolean hasPast(LinearRecurrence<T> a) {
    return a.initialTerms().size() == a.order()
        && (a.order() == 0 || hasPast(a.coefficients().get(a.order() - 1)));
  }

  /** Returns the sequence of which a term or a power takes one value. */
  @Nullable IndexedSequence<T> sequenceOf(Expr use) {
    if (use.is(Expr.Kind.POWER)) {
      return use.operand(0).isScalar()
          ? IndexedSequence.of(Sequences.geometric(numbers, scalars.value(use.operand(0))), ZERO)
          : findings.none(use, "the base and the exponent of this both vary");
    }
    IndexedSequence<T> sequence =
        use.is(Expr.Kind.TERM)
            ? solver.recurrence(use.name())
            : IndexedSequence.of(BuiltinValues.recurrence(use, numbers), ZERO);
    return sequence == null || sequence.hasConstantCoefficients()
        ? sequence
        : findings.none(use, "the coefficients of this sequence depend on the index");
  }

  private @Nullable CFinite<T> composed(Expr use, Expr index) {
    Lines lines = lines(index);
    IndexedSequence<T> outer = lines == null ? null : sequenceOf(use);
    if (lines == null || outer == null) {
      return null;
    }
    List<LinearRecurrence<T>> parts = new ArrayList<>();
    for (AffineIndex line : lines.byResidue()) {
      LinearRecurrence<T> part = along(use, outer, line);
      if (part == null) {
        return null;
      }
      parts.add(part);
    }
    LinearRecurrence<T> whole = interlaced(use, parts);
    return whole == null ? null : CFinite.of(whole, lines.reversible() && isReversible(outer));
  }

  private boolean isReversible(IndexedSequence<T> sequence) {
    return sequence.leastIndex().isEmpty() && hasPast((LinearRecurrence<T>) sequence.base());
  }

  /** Returns the sequence that takes a term from each of the parts in turn. */
  @Nullable LinearRecurrence<T> interlaced(Expr place, List<LinearRecurrence<T>> parts) {
    Set<List<T>> rules = new HashSet<>();
    double order = 0;
    for (LinearRecurrence<T> part : parts) {
      order += rules.add(part.coefficients()) ? part.initialTerms().size() : 0;
    }
    if (parts.size() == 1) {
      return parts.get(0);
    }
    return findings.fitsOrder(place, order * parts.size())
        ? CFinite.shortened(SequenceAlgebra.interlace(parts))
        : null;
  }

  /** Returns the terms of a sequence at the indices on a line. */
  @Nullable LinearRecurrence<T> along(Expr use, IndexedSequence<T> sequence, AffineIndex line) {
    LinearRecurrence<T> base = (LinearRecurrence<T>) sequence.base();
    BigInteger start = line.intercept().subtract(origin(sequence));
    boolean backwards = start.signum() < 0 || line.slope().signum() < 0;
    if (!backwards || (sequence.leastIndex().isEmpty() && runsBack(base))) {
      return base.subsequence(line.slope(), start);
    }
    if (!use.is(Expr.Kind.TERM)
        || line.slope().signum() <= 0
        || !findings.fitsOrder(use, start.negate().doubleValue())) {
      return findings.none(
          use,
          use.quoted()
              + " is needed before the first term of its sequence, which cannot run backwards");
    }
    // A case of the rule may still give the earlier terms.
    List<T> head = new ArrayList<>();
    for (; start.signum() < 0; start = start.add(line.slope())) {
      head.add(
          solver.valueAt(
              use.term(use.name(), use.variable(Expr.INDEX)), start.add(origin(sequence))));
    }
    return SequenceAlgebra.prepend(head, base.subsequence(line.slope(), start));
  }

  /** Returns the index of a sequence at which its base has the index 0. */
  static BigInteger origin(IndexedSequence<?> sequence) {
    return sequence.firstIndex().subtract(sequence.baseIndex(sequence.firstIndex()));
  }

  /** Outside a field of characteristic 0, a missing inverse is left for the library to name. */
  boolean runsBack(LinearRecurrence<T> a) {
    int order = a.order();
    int surplus = a.initialTerms().size() - order;
    LinearRecurrence<T> pure =
        LinearRecurrence.of(numbers, a.coefficients(), a.initialTerms().subList(0, order));
    return (surplus == 0 || pure.terms(0, order + surplus).equals(a.initialTerms()))
        && (hasPast(pure) || !Capabilities.hasCharacteristicZero(numbers));
  }

  /**
   * An index that grows evenly.
   *
   * @param byResidue p lines, of which number r gives the index at {@code p*t + r}
   */
  record Lines(List<AffineIndex> byResidue, boolean reversible) {}

  @Nullable Lines lines(Expr index) {
    AffineIndex only = AffineIndex.of(index);
    if (only != null) {
      return new Lines(List.of(only), true);
    }
    CFinite<BigFraction> exact = exactly(index);
    if (exact == null) {
      return null;
    }
    LinearRecurrence<BigFraction> values = exact.recurrence();
    int period =
        RationalSequences.period(values.shift(1).subtract(values), Limits.STEP_ORDER).orElse(0);
    List<BigFraction> first = values.terms(0, period + 1);
    if (period == 0 || !Constants.areIntegers(first)) {
      return findings.none(
          index,
          period == 0
              ? "this does not grow evenly, as an index or an exponent such as 2n+1 or floor(n/2) does"
              : "an index or an exponent must be an integer at every n");
    }
    BigInteger slope = first.get(period).getNumerator().subtract(first.get(0).getNumerator());
    List<AffineIndex> lines = new ArrayList<>();
    for (BigFraction value : first.subList(0, period)) {
      lines.add(new AffineIndex(slope, value.getNumerator()));
    }
    return new Lines(lines, exact.reversible());
  }

  /** Before the last regime, the values come from direct evaluation. */
  private @Nullable CFinite<T> piecewise(Expr cases) {
    Regimes regimes = Regimes.of(cases);
    BigInteger start = regimes.settledFrom(ZERO);
    if (regimes.obstacle() != null) {
      return findings.none(regimes.obstacle(), RuleSolver.IRREGULAR);
    }
    if (!findings.fitsOrder(cases, start.doubleValue())) {
      return null;
    }
    List<LinearRecurrence<T>> parts = new ArrayList<>();
    for (BigInteger n : regimes.window(start)) {
      Expr value = Regimes.resolve(cases, n);
      LinearRecurrence<T> part =
          value.is(Expr.Kind.CASES)
              ? findings.none(cases, "at some indices, none of these cases holds")
              : recurrence(new AffineIndex(BigInteger.valueOf(regimes.period()), n).into(value));
      if (part == null) {
        return null;
      }
      parts.add(part);
    }
    List<T> head = new ArrayList<>();
    while (head.size() < start.intValue()) {
      head.add(solver.valueAt(cases, BigInteger.valueOf(head.size())));
    }
    LinearRecurrence<T> tail = interlaced(cases, parts);
    return tail == null ? null : CFinite.of(SequenceAlgebra.prepend(head, tail), false);
  }
}
