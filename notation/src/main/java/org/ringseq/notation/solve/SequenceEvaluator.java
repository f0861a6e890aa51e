package org.ringseq.notation.solve;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.Ring;
import org.ringseq.notation.expr.AffineIndex;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.ExprEvaluator;
import org.ringseq.notation.expr.Scalars;
import org.ringseq.notation.expr.Substitution;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.coefficients.Capabilities;
import org.ringseq.recurrence.LinearRecurrence;
import org.ringseq.recurrence.SequenceAlgebra;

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

  /** A function may use its argument twice, which would double the work at each level of calls. */
  private final Map<Expr, CFinite<T>> calls = new HashMap<>();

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

  /**
   * Returns fractions that reduce to the values here. Unlike the exact ones, they lack idle
   * remainders.
   */
  @Nullable CFinite<BigFraction> asFractions(Expr expression) {
    return expression.hasParameter()
        ? exactly(expression)
        : solver.rational().sequences().evaluate(expression);
  }

  @Override
  public @Nullable CFinite<T> evaluate(Expr expression) {
    if (!expression.hasVariable() && expression.hasTerm()) {
      return CFinite.constant(numbers, solver.valueAt(expression, ZERO));
    }
    CFinite<T> value = calls.get(expression);
    if (value == null) {
      value = super.evaluate(expression);
    }
    if (value != null && expression.is(Expr.Kind.CALL)) {
      calls.put(expression, value);
    }
    return value;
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
      return subsequences().composed(expression, expression.operand(0));
    }
    return switch (expression.kind()) {
      case VARIABLE ->
          CFinite.of(Polynomial.monomial(numbers, numbers.one(), 1), numbers.one(), true);
      case CASES -> subsequences().piecewise(expression);
      case SUM_OVER -> sum(expression);
      default -> fromExact(new ExactOperations(this, findings).evaluate(expression));
    };
  }

  Subsequences<T> subsequences() {
    return new Subsequences<>(solver, findings);
  }

  private @Nullable CFinite<T> sum(Expr sum) {
    Expr parts = Substitution.isLongBinomialSum(sum) ? Substitution.writtenOut(sum) : sum;
    if (!parts.is(Expr.Kind.SUM_OVER)) {
      return evaluate(parts);
    }
    // A factor may have to run backwards, which over the rationals it can more often.
    CFinite<T> sums = Sums.of(this, sum);
    return sums == null && solver.isImage() ? fromExact(asFractions(sum)) : sums;
  }

  private @Nullable CFinite<T> fromExact(@Nullable CFinite<BigFraction> exact) {
    return exact == null
        ? null
        : CFinite.of(
            Constants.in(numbers, SequenceAlgebra.shortened(exact.recurrence())),
            exact.reversible());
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
    T factor = divisor.closed().evaluate(ZERO);
    T base = numbers.zero();
    for (T only : divisor.closed().terms().keySet()) {
      base = only;
    }
    if (numbers.isZero(base) && Capabilities.hasCharacteristicZero(numbers)) {
      return findings.none(place, Constants.BY_ZERO);
    }
    Polynomial<T> inverse = Polynomial.constant(numbers, numbers.inverse(factor));
    return multiply(
        place, dividend, CFinite.of(inverse, numbers.inverse(base), divisor.reversible()));
  }

  @Override
  protected @Nullable CFinite<T> power(Expr power) {
    return Divisions.isProper(Divisions.asPower(power))
        ? product(power, List.of(power))
        : super.power(power);
  }

  @Override
  protected @Nullable CFinite<T> product(Expr place, List<Expr> written) {
    List<Expr> cancelled = Factorials.cancelled(place, written);
    List<Expr> factors = new ArrayList<>();
    boolean exact = false;
    for (Expr factor : cancelled) {
      factors.add(Divisions.asPower(factor));
      exact |= Divisions.isProper(factors.get(factors.size() - 1));
    }
    CFinite<T> product =
        exact
            ? fromExact(new Divisions(this).quotient(place, factors))
            : super.product(place, factors);
    return product == null ? null : product.reversibleIf(cancelled.equals(written));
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
      return CFinite.of(
          factor, scalars.power(power, value, line.slope()), Subsequences.hasPast(numbers, value));
    }
    boolean sign = Constants.isZero(base.plus(base.number(1)));
    return subsequences()
        .composed(
            power, sign ? exponent.call(Builtin.MOD, exponent, exponent.number(2)) : exponent);
  }
}
