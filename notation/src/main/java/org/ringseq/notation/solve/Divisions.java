package org.ringseq.notation.solve;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.algebra.Factors;
import org.ringseq.analysis.Relation;
import org.ringseq.analysis.Signs;
import org.ringseq.api.Ring;
import org.ringseq.notation.expr.AffineIndex;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.text.Limits;
import org.ringseq.notation.text.Source;
import org.ringseq.recurrence.LinearRecurrence;
import org.ringseq.recurrence.RationalSequences;
import org.ringseq.rings.Rings;

/** Divides sequences with constant coefficients, and finds where a divisor is 0. */
final class Divisions {
  private static final Ring<BigFraction> Q = Rings.rationals();

  /** A quotient is looked for among recurrences of this order, or that of a product if higher. */
  private static final int QUOTIENT_ORDER = 24;

  private final SequenceEvaluator<?> sequences;
  private final Findings findings;

  Divisions(SequenceEvaluator<?> sequences) {
    this.sequences = sequences;
    findings = sequences.findings;
  }

  /** Tells whether an expression is a single {@code c * r^n} by its form, and so has an inverse. */
  static boolean isUnit(Expr expression) {
    if (expression.isScalar()) {
      return true;
    }
    if (expression.is(Expr.Kind.POWER)) {
      return Constants.isInteger(expression.operand(1))
          ? isUnit(expression.operand(0))
          : expression.operand(0).isScalar() && AffineIndex.of(expression.operand(1)) != null;
    }
    boolean unit = multiplies(expression);
    for (Expr operand : expression.operands()) {
      unit = unit && isUnit(operand);
    }
    return unit;
  }

  /** Tells whether an expression is a product, an opposite or a reciprocal. */
  static boolean multiplies(Expr x) {
    return x.is(Expr.Kind.PRODUCT) || x.is(Expr.Kind.NEGATION) || x.is(Expr.Kind.RECIPROCAL);
  }

  /** Tells whether a factor divides by something that is no unit. */
  static boolean isProper(Expr factor) {
    return factor.is(Expr.Kind.RECIPROCAL) && !isUnit(factor);
  }

  /** Writes {@code 1/c^x} as {@code c^-x}, and {@code x^-2} as {@code 1/x^2}. */
  static Expr asPower(Expr factor) {
    boolean inverted = factor.is(Expr.Kind.RECIPROCAL);
    Expr power = inverted ? factor.operand(0) : factor;
    if (!power.is(Expr.Kind.POWER) || factor.isScalar()) {
      return factor;
    }
    Expr exponent = power.operand(1);
    Expr opposite = power.operand(0).raisedTo(exponent.negated()).at(power);
    if (Constants.isInteger(exponent) && Constants.integer(exponent).signum() < 0) {
      return inverted ? factor : factor.make(Expr.Kind.RECIPROCAL, opposite);
    }
    return inverted && !exponent.isConstant() ? opposite : factor;
  }

  /**
   * Tells whether an expression is a power whose exponent is a fixed integer from some least on.
   */
  static boolean isPower(Expr power, int least) {
    return power.is(Expr.Kind.POWER)
        && Constants.isInteger(power.operand(1))
        && Constants.integer(power.operand(1)).doubleValue() >= least;
  }

  /** Returns a product some of whose divisors have no inverse, if the quotient comes out even. */
  @Nullable CFinite<BigFraction> quotient(Expr product, List<Expr> factors) {
    List<Expr> dividends = new ArrayList<>();
    List<Expr> divisors = new ArrayList<>();
    Expr place = product;
    for (Expr factor : factors) {
      if (isProper(factor)) {
        divisors.add(factor.operand(0));
        place = factor;
      } else {
        dividends.add(factor);
      }
    }
    Expr under = place.make(Expr.Kind.PRODUCT, "", divisors);
    CFinite<BigFraction> dividend = sequences.exactly(product.product(dividends));
    CFinite<BigFraction> divisor = dividend == null ? null : sequences.exactly(under);
    return dividend == null || divisor == null ? null : quotient(dividend, divisor, under);
  }

  private @Nullable CFinite<BigFraction> quotient(
      CFinite<BigFraction> dividend, CFinite<BigFraction> divisor, Expr under) {
    LinearRecurrence<BigFraction> a = dividend.recurrence();
    LinearRecurrence<BigFraction> b = divisor.recurrence();
    int order = Math.max(QUOTIENT_ORDER, 2 * (a.initialTerms().size() + b.initialTerms().size()));
    if (!findings.fitsDegree(under, order)) {
      return null;
    }
    int early = b.terms(0, 2 * order + 2).indexOf(Q.zero());
    if (early >= 0) {
      return byZero(under, BigInteger.valueOf(early));
    }
    LinearRecurrence<BigFraction> quotient = RationalSequences.quotient(a, b, order).orElse(null);
    if (quotient == null) {
      if (divisor.rest() == null && divisor.closed().isPolynomial()) {
        findings.roots.addAll(
            Factors.integerRoots(divisor.closed().coefficient(Q.one())).tailSet(ZERO));
      }
      return findings.none(
          under, "dividing by this gives no recurrence with constant coefficients");
    }
    BigInteger root = firstZero(under);
    if (root != null) {
      return byZero(under, root);
    }
    // Further back, any divisor but a periodic one may be zero.
    boolean periodic = RationalSequences.period(b, Limits.STEP_ORDER).isPresent();
    return CFinite.of(quotient, periodic && dividend.reversible() && divisor.reversible());
  }

  private @Nullable CFinite<BigFraction> byZero(Expr divisor, BigInteger root) {
    findings.roots.add(root);
    // Substitution leaves each value of a variable in the place where its name was typed.
    for (Expr part : divisor.parts()) {
      String typed = part.span().text();
      boolean named =
          part.hasVariable() && !part.is(Expr.Kind.PRODUCT) && typed.matches("\\p{L}\\w*");
      AffineIndex line = named ? AffineIndex.of(part) : null;
      if (line != null) {
        String value = Source.brief(typed + " = " + Rings.integers().format(line.at(root)));
        return findings.none(divisor, Constants.BY_ZERO + " at " + value);
      }
    }
    return findings.none(divisor, Constants.BY_ZERO);
  }

  /**
   * Returns the first index from 0 on at which a divisor is 0, or null. It looks at one factor at a
   * time, and records in the findings any that it cannot decide.
   */
  @Nullable BigInteger firstZero(Expr divisor) {
    if (divisor.is(Expr.Kind.PRODUCT)) {
      return divisor.operands().stream()
          .filter(factor -> !factor.is(Expr.Kind.RECIPROCAL))
          .flatMap(factor -> Stream.ofNullable(firstZero(factor)))
          .min(BigInteger::compareTo)
          .orElse(null);
    }
    if (isPower(divisor, 1)) {
      return firstZero(divisor.operand(0));
    }
    CFinite<BigFraction> values = sequences.exactly(divisor);
    if (values == null) {
      return ZERO;
    }
    Optional<Signs.Decision> decision =
        Signs.tryDecide(values.recurrence(), Relation.NOT_EQUAL, ZERO);
    if (decision.isEmpty()) {
      findings.assumeNonzero(divisor);
    }
    return decision.flatMap(Signs.Decision::counterexample).orElse(null);
  }
}
