package org.ringseq.notation.solve;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.text.Limits;
import org.ringseq.poly.ExponentialPolynomial;

/**
 * An expression in the index as a numerator over divisors that are sums of powers. Any other
 * divisor stays in the numerator. Nothing cancels, so a divisor is 0 at each of its poles.
 */
record Quotient<T>(Expr numerator, List<Divisor<T>> divisors) {
  record Divisor<T>(Expr written, ExponentialPolynomial<T> value) {}

  static <T> Quotient<T> of(Expr expression, SequenceEvaluator<T> sequences) {
    if (!expression.hasVariable() || Divisions.isUnit(expression)) {
      return whole(expression);
    }
    boolean fixed = expression.operands().size() == 2 && Constants.isInteger(expression.operand(1));
    if (fixed && expression.is(Expr.Kind.POWER)) {
      return power(expression, Constants.integer(expression.operand(1)), sequences);
    }
    if (fixed && expression.is(Builtin.BINOMIAL)) {
      Expr product =
          ExactOperations.falling(
              expression, Constants.integer(expression.operand(1)), sequences.findings);
      return product == null ? whole(expression) : of(product, sequences);
    }
    return switch (expression.kind()) {
      case SUM -> sum(expression, expression.operands(), sequences);
      case PRODUCT -> product(expression, expression.operands(), sequences);
      case NEGATION ->
          product(expression, List.of(expression.number(-1), expression.operand(0)), sequences);
      case RECIPROCAL -> of(expression.operand(0), sequences).inverse(sequences);
      default -> whole(expression);
    };
  }

  /** Returns a sum of terms p(n) r^n with no base 0, or null if an expression is not written so. */
  static <T> @Nullable ExponentialPolynomial<T> powers(
      Expr expression, SequenceEvaluator<T> sequences) {
    Expr other = otherThanPowers(expression);
    if (other != null) {
      return sequences.findings.none(
          other,
          "a coefficient or a divisor must be made of n and of powers such as 2^n, with + - * /");
    }
    CFinite<T> value = sequences.evaluate(expression);
    return value == null ? null : value.closed();
  }

  /** Returns the first part that is no polynomial in n and in powers, or null if all are. */
  private static @Nullable Expr otherThanPowers(Expr part) {
    if (part.is(Expr.Kind.POWER) && !Constants.isInteger(part.operand(1)) && part.hasVariable()) {
      return Divisions.isUnit(part) && !Constants.isZero(part.operand(0)) ? null : part;
    }
    boolean polynomial =
        switch (part.kind()) {
          case SUM, PRODUCT, NEGATION, VARIABLE -> true;
          default -> Divisions.isUnit(part) || Divisions.isPower(part, 0);
        };
    Expr other = polynomial ? null : part;
    for (int i = 0; other == null && !part.isScalar() && i < part.operands().size(); i++) {
      other = otherThanPowers(part.operand(i));
    }
    return other;
  }

  private static <T> Quotient<T> whole(Expr expression) {
    return new Quotient<>(expression, List.of());
  }

  /** Adds by halves, so that each divisor is written only a few times. */
  private static <T> Quotient<T> sum(Expr place, List<Expr> parts, SequenceEvaluator<T> sequences) {
    if (parts.size() <= 1) {
      return of(place.sum(parts), sequences);
    }
    Quotient<T> a = sum(place, parts.subList(0, parts.size() / 2), sequences);
    Quotient<T> b = sum(place, parts.subList(parts.size() / 2, parts.size()), sequences);
    List<Divisor<T>> common = a.commonWith(b.divisors);
    return common.size() > Limits.FORCING_ORDER
        ? whole(place.sum(parts))
        : new Quotient<>(a.times(common).plus(b.times(common)), common);
  }

  /** The numerator is one flat product, in which the other divisors may still cancel. */
  private static <T> Quotient<T> product(
      Expr place, List<Expr> factors, SequenceEvaluator<T> sequences) {
    List<Expr> numerators = new ArrayList<>();
    List<Divisor<T>> divisors = new ArrayList<>();
    for (Expr factor : factors) {
      Quotient<T> next = of(factor, sequences);
      numerators.addAll(next.numerator.factors());
      divisors.addAll(next.divisors);
    }
    return new Quotient<>(place.product(numerators), divisors);
  }

  private static <T> Quotient<T> power(
      Expr power, BigInteger exponent, SequenceEvaluator<T> sequences) {
    Quotient<T> base = of(power.operand(0), sequences);
    base = exponent.signum() < 0 ? base.inverse(sequences) : base;
    double count = base.divisors.size() * exponent.abs().max(ONE).doubleValue();
    if (count > Limits.FORCING_ORDER || (count == 0 && exponent.signum() < 0)) {
      return whole(power);
    }
    List<Divisor<T>> divisors = new ArrayList<>();
    while (divisors.size() < count) {
      divisors.addAll(base.divisors);
    }
    // A power 0 is 1 only where its base has a value.
    Quotient<T> raised = whole(base.numerator.raisedTo(power.number(exponent.abs())));
    return new Quotient<>(raised.times(exponent.signum() == 0 ? divisors : List.of()), divisors);
  }

  /** Each factor is a divisor, so that fractions with a factor in common share it. */
  private Quotient<T> inverse(SequenceEvaluator<T> sequences) {
    List<Expr> others = new ArrayList<>();
    List<Divisor<T>> below = new ArrayList<>();
    for (Expr factor : numerator.factors()) {
      ExponentialPolynomial<T> value = powers(factor, sequences);
      if (value == null) {
        others.add(factor.make(Expr.Kind.RECIPROCAL, factor));
      } else {
        below.add(new Divisor<>(factor, value));
      }
    }
    // The divisors go above the bar and also stay below, since 1/(1/n) has no value at 0.
    for (Divisor<T> own : divisors) {
      others.addAll(List.of(own.written, own.written));
      below.add(own);
    }
    return new Quotient<>(numerator.product(others), below);
  }

  /** Returns the least product of divisors that has all of these and of some others. */
  List<Divisor<T>> commonWith(List<Divisor<T>> others) {
    List<Divisor<T>> common = new ArrayList<>(divisors);
    common.addAll(missing(others));
    return common;
  }

  /** Returns this times a product of divisors, among which are all of its own. */
  Expr times(List<Divisor<T>> common) {
    List<Expr> factors = new ArrayList<>(numerator.factors());
    for (Divisor<T> divisor : missing(common)) {
      factors.add(divisor.written);
    }
    return numerator.product(factors);
  }

  /** Returns the others, less one equal divisor for each of these. */
  private List<Divisor<T>> missing(List<Divisor<T>> others) {
    List<ExponentialPolynomial<T>> own = new ArrayList<>();
    for (Divisor<T> divisor : divisors) {
      own.add(divisor.value);
    }
    List<Divisor<T>> missing = new ArrayList<>();
    for (Divisor<T> other : others) {
      if (!own.remove(other.value)) {
        missing.add(other);
      }
    }
    return missing;
  }
}
