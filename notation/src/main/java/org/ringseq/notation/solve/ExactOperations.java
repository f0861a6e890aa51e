package org.ringseq.notation.solve;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.expr.AffineIndex;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.BuiltinValues;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.problem.Regimes;
import org.ringseq.notation.text.Limits;
import org.ringseq.recurrence.LinearRecurrence;
import org.ringseq.recurrence.RationalSequences;
import org.ringseq.recurrence.Sequences;
import org.ringseq.rings.Rings;

/** Maps each function that needs true numbers to its operation on sequences of fractions. */
record ExactOperations(SequenceEvaluator<?> sequences, Findings findings) {
  private static final int MOST_ARGUMENTS = 16;
  private static final String NONE = "this has no recurrence with constant coefficients";

  @Nullable CFinite<BigFraction> evaluate(Expr call) {
    if (call.is(Expr.Kind.PRODUCT_OVER)) {
      return repeated(call);
    }
    if (call.isIrrational()) {
      return findings.none(call, NONE);
    }
    Expr x = call.operand(0);
    return switch (call.function()) {
      case FLOOR -> sequences.exactly(x.minus(call.call(Builtin.MOD, x, x.number(1))));
      case CEILING -> sequences.exactly(x.plus(call.call(Builtin.MOD, x.negated(), x.number(1))));
      case ROUND -> round(call, x);
      case MOD, RESIDUE -> remainder(call, x, call.operand(1));
      case ABS -> evaluate(call.call(Builtin.MAX, x, x.negated()));
      case SIGN ->
          sequences.exactly(
              call.call(Builtin.GREATER, x, x.number(0))
                  .minus(call.call(Builtin.LESS, x, x.number(0))));
      case MIN, MAX -> extreme(call);
      case GCD -> gcd(call);
      case BINOMIAL -> binomial(call);
      default ->
          call.is(Builtin.Family.CONDITION)
              ? sequences.exactly(call.make(Expr.Kind.CASES, call, call.number(1), call.number(0)))
              : findings.none(call, NONE);
    };
  }

  private @Nullable CFinite<BigFraction> remainder(Expr call, Expr dividend, Expr modulus) {
    if (!Constants.isInteger(modulus) || Constants.integer(modulus).signum() <= 0) {
      return findings.none(modulus, "only a fixed modulus from 1 up leaves a recurrence");
    }
    CFinite<BigFraction> x = sequences.exactly(dividend);
    if (x == null) {
      return null;
    }
    LinearRecurrence<BigFraction> values = x.recurrence();
    LinearRecurrence<BigFraction> remainders =
        RationalSequences.mod(values, Constants.integer(modulus), Limits.STEP_ORDER).orElse(null);
    if (remainders == null) {
      return RationalSequences.hasBoundedDenominators(values)
          ? findings.pastLimit(call, "the period of this", Limits.STEP_ORDER)
          : findings.none(call, NONE + ", as the denominators in it grow for ever");
    }
    return call.isAny(Builtin.RESIDUE, Builtin.GCD)
            && !Constants.areIntegers(remainders.initialTerms())
        ? findings.none(dividend, "this is not always an integer")
        : CFinite.of(remainders, x.reversible() && RationalSequences.isBoundedBackwards(values));
  }

  private @Nullable CFinite<BigFraction> round(Expr call, Expr x) {
    CFinite<BigFraction> fractions = remainder(call, x, x.number(1));
    if (fractions == null) {
      return null;
    }
    if (fractions.recurrence().initialTerms().contains(BigFraction.ONE_HALF)) {
      // This refuses, since systems differ on how to round a half.
      BuiltinValues.round(call, BigFraction.ONE_HALF);
    }
    return evaluate(call.call(Builtin.FLOOR, x.plus(x.number(BigFraction.ONE_HALF))));
  }

  /** A minimum or a maximum has cases: it is the first argument that beats all later ones. */
  private @Nullable CFinite<BigFraction> extreme(Expr call) {
    Builtin beats = call.is(Builtin.MIN) ? Builtin.AT_MOST : Builtin.AT_LEAST;
    List<Expr> arguments = call.operands();
    // The cases repeat each argument, so many or nested ones would multiply the work.
    if (arguments.size() > MOST_ARGUMENTS
        || call.sum(arguments).any(x -> x.isAny(Builtin.ABS, Builtin.MIN, Builtin.MAX))) {
      return findings.none(call, NONE);
    }
    List<Expr> cases = new ArrayList<>();
    for (int i = 1; i < arguments.size(); i++) {
      Expr x = arguments.get(i - 1);
      Stream<Expr> tests = arguments.stream().skip(i).map(y -> call.call(beats, x, y));
      cases.addAll(List.of(call.call(Builtin.AND, tests.toArray(Expr[]::new)), x));
    }
    cases.add(arguments.get(arguments.size() - 1));
    Expr choice = call.make(Expr.Kind.CASES, "", cases);
    return Regimes.of(choice).obstacle() == null
        ? sequences.exactly(choice)
        : findings.none(call, NONE + ", unless its arguments are linear or periodic");
  }

  private @Nullable CFinite<BigFraction> gcd(Expr call) {
    int fixed = call.operand(0).isConstant() ? 0 : 1;
    if (call.operands().size() > 2 || !Constants.isInteger(call.operand(fixed))) {
      return findings.none(call, NONE + ", unless one of two arguments is a fixed integer");
    }
    BigInteger modulus = Constants.integer(call.operand(fixed)).abs();
    CFinite<BigFraction> residues = remainder(call, call.operand(1 - fixed), call.number(modulus));
    return residues == null
        ? null
        : CFinite.of(
            RationalSequences.gcd(residues.recurrence(), modulus, Limits.STEP_ORDER).orElseThrow(),
            residues.reversible());
  }

  /** A product of equal factors is a power. */
  private @Nullable CFinite<BigFraction> repeated(Expr product) {
    Expr count = product.operand(1).minus(product.operand(0)).plus(product.number(1));
    AffineIndex line = AffineIndex.of(product.operand(0)) == null ? null : AffineIndex.of(count);
    if (product.operand(2).mentions(product.name())
        || line == null
        || line.slope().min(line.intercept()).signum() < 0) {
      return findings.none(product, NONE);
    }
    CFinite<BigFraction> power = sequences.exactly(product.operand(2).raisedTo(count));
    return power == null ? null : power.reversibleIf(false);
  }

  private @Nullable CFinite<BigFraction> binomial(Expr call) {
    AffineIndex top = AffineIndex.of(call.operand(0));
    AffineIndex bottom = AffineIndex.of(call.operand(1));
    boolean fixed = bottom != null && bottom.slope().signum() == 0;
    if (bottom != null
        && fixed
        && !findings.fitsDegree(call, bottom.intercept().doubleValue() + 1)) {
      return null;
    }
    if (top == null && bottom != null && fixed) {
      return sequences.exactly(requireNonNull(falling(call, bottom.intercept(), findings)));
    }
    LinearRecurrence<BigFraction> values =
        top == null || bottom == null
            ? null
            : Sequences.binomial(
                    Rings.rationals(), top.function(), bottom.function(), Limits.FORCING_ORDER)
                .orElse(null);
    if (top == null || values == null) {
      return findings.none(
          call, NONE + ", unless the bottom, or its distance from the top, is fixed");
    }
    if (fixed && top.intercept().signum() < 0 && values.order() > 1) {
      findings.accept(
          call.quoted() + " is taken as a polynomial, which is not 0 where its top is negative");
    }
    return CFinite.of(values, fixed);
  }

  /** Returns a binomial with a fixed bottom as a product, or null if that is too long. */
  static @Nullable Expr falling(Expr call, BigInteger bottom, Findings findings) {
    if (!findings.fitsDegree(call, bottom.doubleValue())) {
      return null;
    }
    if (bottom.signum() <= 0) {
      // The top stays, since it may have no value.
      return call.operand(0).times(call.number(0)).plus(call.number(bottom.signum() + 1L));
    }
    List<Expr> factors = new ArrayList<>();
    for (int i = 0; i < bottom.intValue(); i++) {
      factors.add(call.operand(0).minus(call.number(i)).over(call.number(i + 1L)));
    }
    return call.product(factors);
  }
}
