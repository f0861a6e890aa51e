package org.ringseq.notation.derive;

import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.api.NoAnswerException;
import org.ringseq.holonomic.HolonomicRecurrence;
import org.ringseq.notation.expr.AffineIndex;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.LinearForm;
import org.ringseq.notation.expr.Substitution;

/**
 * Maps a sum or a product over k whose parts are not hypergeometric. A summand must split into
 * factors in n, in k and in n - k, which make a partial sum or a convolution.
 */
record SumRules<T>(FormulaRules<T> formulas, Expr range, long first) {
  /** Multiplies a summand out, with each binomial whose top is free of k as three factorials. */
  static List<Separation> expand(Expr summand, String counter, boolean convolves) {
    return Separation.expand(cancelled(summand), counter, convolves, e -> factored(e, counter));
  }

  private static Expr factored(Expr e, String counter) {
    if (!e.is(Builtin.BINOMIAL) || e.operand(0).mentions(counter)) {
      return e.is(Expr.Kind.POWER) ? Separation.exponential(e, counter) : e;
    }
    UnaryOperator<Expr> factorial = x -> e.call(Builtin.FACTORIAL, cancelled(x));
    return factorial
        .apply(e.operand(0))
        .over(factorial.apply(e.operand(1)))
        .over(factorial.apply(e.operand(0).minus(e.operand(1))));
  }

  /** Returns an expression without the index in those linear parts where it cancels. */
  private static Expr cancelled(Expr e) {
    LinearForm form = e.mentions(Expr.INDEX) ? LinearForm.affine(e) : null;
    if (form == null) {
      return e.mentions(Expr.INDEX) ? e.map(SumRules::cancelled) : e;
    }
    boolean cancels = form.coefficient(Expr.INDEX).equals(BigFraction.ZERO);
    return cancels ? Substitution.of(e, Expr.INDEX, e.number(0)) : e;
  }

  /** Takes the reason why the summand is not hypergeometric. */
  HolonomicRecurrence<T> sum(RuntimeException reason) {
    List<Separation> parts = expand(range.operand(2), range.name(), true);
    if (!parts.stream().allMatch(Separation::isSeparated)) {
      throw reason instanceof NoRule
          ? new NoAnswerException(
              "a summand must be hypergeometric, or split into factors in n, in k and in n - k")
          : reason;
    }
    return parts.stream().map(this::sum).reduce(HolonomicRecurrence::add).orElseThrow();
  }

  HolonomicRecurrence<T> product(RuntimeException reason) {
    if (range.operand(2).mentions(Expr.INDEX) || !range.operand(0).isConstant()) {
      throw reason;
    }
    return upToLimit(inCounter(range.operand(2)).partialProducts());
  }

  private HolonomicRecurrence<T> sum(Separation part) {
    HolonomicRecurrence<T> inner = inCounter(range.product(part.inK()));
    HolonomicRecurrence<T> sum =
        part.inDifference().isEmpty()
            ? partialSum(inner)
            : convolution(inner, range.product(part.inDifference()));
    return part.inN().isEmpty() ? sum : sum.multiply(formulas.of(range.product(part.inN()), first));
  }

  private HolonomicRecurrence<T> partialSum(HolonomicRecurrence<T> summand) {
    HolonomicRecurrence<T> sums = summand.partialSums().startingAt(leastCounter() - 1);
    if (range.operand(0).isConstant()) {
      return upToLimit(sums);
    }
    // The difference of two partial sums is the sum only while the range is not reversed.
    AffineIndex length = AffineIndex.of(range.operand(1).minus(range.operand(0)));
    if (length == null
        || length.slope().signum() < 0
        || FormulaRules.small(length.at(BigInteger.valueOf(first))) < -1) {
      throw new NoRule(range);
    }
    return upToLimit(sums).subtract(formulas.at(sums, lower().minus(range.number(1)), first));
  }

  /** With k from a to n + b, the factor in n - k starts at -b. */
  private HolonomicRecurrence<T> convolution(HolonomicRecurrence<T> inner, Expr reflected) {
    AffineIndex upper = AffineIndex.of(range.operand(1));
    if (!range.operand(0).isConstant() || upper == null || !upper.slope().equals(BigInteger.ONE)) {
      throw new NoRule(range);
    }
    long a = leastCounter();
    long b = FormulaRules.small(upper.intercept());
    HolonomicRecurrence<T> g =
        defined(Substitution.of(reflected, range.name(), range.number(0)), -b);
    return inner.shift(a).convolve(g.shift(-b)).shift(b - a);
  }

  private Expr lower() {
    return range.call(Builtin.CEILING, range.operand(0));
  }

  private long leastCounter() {
    return FormulaRules.small(Constants.valueAt(lower(), BigInteger.valueOf(first)).getNumerator());
  }

  private HolonomicRecurrence<T> upToLimit(HolonomicRecurrence<T> running) {
    return formulas.at(running, range.call(Builtin.FLOOR, range.operand(1)), first);
  }

  private HolonomicRecurrence<T> inCounter(Expr e) {
    return defined(AffineIndex.IDENTITY.into(e, range.name()), leastCounter());
  }

  private HolonomicRecurrence<T> defined(Expr e, long from) {
    HolonomicRecurrence<T> rule = formulas.of(e, from);
    if (rule.firstIndex().longValue() != from) {
      throw new NoAnswerException("a term of " + range.quoted() + " is undefined");
    }
    return rule;
  }
}
