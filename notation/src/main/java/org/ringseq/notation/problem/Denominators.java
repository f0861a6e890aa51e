package org.ringseq.notation.problem;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.ringseq.notation.expr.AffineIndex;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Periods;
import org.ringseq.notation.text.Limits;

/**
 * Tells from the form of a rule whether it may divide by a number that has no inverse modulo m.
 *
 * @param from the least n at which the rule is used
 */
record Denominators(BigInteger modulus, BigInteger from) {
  static Denominators of(Problem problem, String name, Rule rule, BigInteger modulus) {
    BigInteger first = problem.get(name).endOfRun(problem.first(name)).max(problem.first(name));
    return new Denominators(
        modulus, first.subtract(rule.defined().intercept()).divide(rule.defined().slope()));
  }

  /** Tells whether such a division may meet a term on the way to one sequence. */
  static boolean mayDivideTerms(Problem problem, String wanted, BigInteger modulus) {
    boolean fractions = false;
    boolean divides = false;
    boolean multiplies = false;
    for (String name : problem.reached(wanted)) {
      NamedSequence sequence = problem.get(name);
      for (NamedSequence.Given term : sequence.given().values()) {
        fractions |= !new Denominators(modulus, ZERO).areUnits(term.value());
      }
      for (Rule rule : sequence.rules()) {
        Denominators own = of(problem, name, rule, modulus);
        fractions |= !own.areUnits(rule.value());
        divides |= own.dividesTerm(rule.value());
        multiplies |= multipliesTerm(rule.value());
      }
      divides |= hasScatteredTerms(sequence, requireNonNullElse(problem.reach(name), ZERO));
    }
    return divides || (fractions && multiplies);
  }

  /** Finding the first terms from scattered ones divides too. */
  private static boolean hasScatteredTerms(NamedSequence sequence, BigInteger order) {
    BigInteger gap = sequence.endOfRun(ZERO);
    return sequence.given().higherKey(gap) != null
        && gap.subtract(sequence.given().firstKey()).compareTo(order) < 0;
  }

  private boolean dividesTerm(Expr e) {
    if (!e.hasTerm() || (e.is(Expr.Kind.CALL) && !TextModulus.reduces(e)) || e.is(Expr.Kind.TERM)) {
      return false;
    }
    boolean divides =
        e.is(Expr.Kind.PRODUCT)
            ? !areUnits(coefficient(e))
            : e.is(Expr.Kind.RECIPROCAL) || (e.is(Expr.Kind.POWER) && !areUnits(e));
    for (Expr operand : e.operands()) {
      divides |= dividesTerm(operand);
    }
    return divides;
  }

  /** Tells whether a term is multiplied by another, or by a remainder. */
  private static boolean multipliesTerm(Expr e) {
    int factors = 0;
    boolean found = e.is(Expr.Kind.POWER) || e.is(Expr.Kind.PRODUCT_OVER);
    for (Expr operand : e.hasTerm() ? e.operands() : List.<Expr>of()) {
      factors += operand.hasTerm() || !operand.all(Builtin.MOD).isEmpty() ? 1 : 0;
      found |= multipliesTerm(operand);
    }
    return e.hasTerm() && (found || (e.is(Expr.Kind.PRODUCT) && factors > 1));
  }

  /** Tells whether an expression's denominator is a unit, if those of the terms in it are. */
  boolean areUnits(Expr e) {
    BigInteger denominator = e.isInIndex() ? Periods.denominator(e) : null;
    if (denominator != null) {
      return denominator.gcd(modulus).equals(ONE) || isIntegerValued(e);
    }
    if (e.is(Expr.Kind.TERM) || (e.is(Expr.Kind.CALL) && !TextModulus.reduces(e))) {
      return e.isIntegral();
    }
    if (e.is(Expr.Kind.POWER)) {
      return areUnits(e.operand(0)) && (isNatural(e.operand(1)) || isUnit(e.operand(0)));
    }
    boolean joint = e.is(Expr.Kind.PRODUCT) && e.hasTerm();
    boolean units = joint ? areUnits(coefficient(e)) : !e.is(Expr.Kind.RECIPROCAL);
    for (Expr operand : e.operands()) {
      units = units && ((joint && !operand.hasTerm()) || areUnits(operand));
    }
    return units;
  }

  private boolean isUnit(Expr base) {
    return Constants.isFraction(base)
        && Constants.value(base).getNumerator().gcd(modulus).equals(ONE);
  }

  private boolean isNatural(Expr exponent) {
    AffineIndex line = AffineIndex.of(exponent);
    return line != null
        ? line.slope().min(line.at(from)).signum() >= 0
        : !exponent.has(Expr.Kind.NEGATION);
  }

  /** Returns the factors of a product that hold no term. */
  static Expr coefficient(Expr product) {
    List<Expr> factors = new ArrayList<>();
    for (Expr factor : product.operands()) {
      factors.addAll(factor.hasTerm() ? List.of() : List.of(factor));
    }
    return product.product(factors);
  }

  /** Tells whether an expression in the index has only integer values. */
  private static boolean isIntegerValued(Expr e) {
    BigInteger period = e.isInIndex() ? Periods.denominator(e) : null;
    if (period == null || period.doubleValue() > Limits.STEP_ORDER || period.equals(ONE)) {
      return e.isIntegral();
    }
    boolean whole = true;
    for (int n = 0; whole && n < period.intValue(); n++) {
      whole = Constants.isInteger(Constants.valueAt(e, BigInteger.valueOf(n)));
    }
    return whole;
  }
}
