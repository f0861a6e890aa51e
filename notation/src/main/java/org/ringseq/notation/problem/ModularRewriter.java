package org.ringseq.notation.problem;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Periods;
import org.ringseq.notation.text.Limits;
import org.ringseq.rings.Rings;

/**
 * Drops the remainders that change nothing modulo m, so that a rule which has them is linear.
 *
 * @param dropsInFormulas whether a remainder that holds no term may be dropped too
 */
public record ModularRewriter(BigInteger modulus, boolean dropsInFormulas)
    implements UnaryOperator<Expr> {
  /** Returns a problem whose terms are congruent to those of another. */
  public static Problem reduced(Problem problem, BigInteger modulus) {
    // A later division would bring out the multiple of m that was dropped. A large prime is meant
    // as a field, though.
    boolean divides = false;
    for (NamedSequence sequence : problem.sequences()) {
      for (Rule rule : sequence.rules()) {
        divides |= dividesTerm(rule.value(), modulus);
      }
    }
    ModularRewriter rewriter =
        new ModularRewriter(
            modulus, !divides || (!isShort(modulus) && Rings.modulo(modulus).isField()));
    Problem reduced = problem;
    for (NamedSequence sequence : problem.sequences()) {
      List<Rule> rules = new ArrayList<>();
      boolean changed = false;
      for (Rule rule : sequence.rules()) {
        // In "2a(n) = x mod 6", the remainder is taken before the division.
        Expr rest = rule.lead().isOne() ? rewriter.apply(rule.rest()) : rule.rest();
        changed |= !rest.equals(rule.rest());
        rules.add(rule.with(rule.lead(), rest));
      }
      if (changed) {
        reduced = reduced.with(new NamedSequence(sequence.name(), rules, sequence.given()));
      }
    }
    return reduced;
  }

  /** Tells whether a term may be divided by a number that has no inverse modulo m. */
  private static boolean dividesTerm(Expr expression, BigInteger modulus) {
    boolean divides = expression.is(Expr.Kind.RECIPROCAL);
    for (Expr operand : expression.operands()) {
      if (operand.hasTerm()) {
        divides |= dividesTerm(operand, modulus);
      } else if (expression.is(Expr.Kind.PRODUCT)
          && expression.hasTerm()
          && !operand.isIntegral()) {
        BigInteger denominator = Periods.denominator(operand);
        divides |= denominator == null || !denominator.gcd(modulus).equals(ONE);
      }
    }
    return divides;
  }

  private static boolean isShort(@Nullable BigInteger period) {
    return period != null && period.doubleValue() <= Limits.STEP_ORDER;
  }

  /** Returns an expression that is congruent to another, where only integers multiply it. */
  @Override
  public Expr apply(Expr expression) {
    if (expression.isConstant()) {
      return expression;
    }
    if (TextModulus.reduces(expression)) {
      Expr own = expression.operand(1);
      boolean multiple =
          Constants.isInteger(own)
              && Constants.integer(own).signum() > 0
              && Constants.integer(own).mod(modulus).signum() == 0;
      return multiple
              && (expression.hasTerm()
                  || (dropsInFormulas && isIntegerValued(expression.operand(0))))
          ? apply(expression.operand(0))
          : expression;
    }
    if (expression.is(Builtin.XOR) && modulus.equals(TWO)) {
      return expression.make(Expr.Kind.SUM, "", expression.operands()).map(this);
    }
    List<Expr> operands = new ArrayList<>(expression.operands());
    for (int i = 0; i < operands.size(); i++) {
      operands.set(i, isCongruentIn(expression, i) ? apply(operands.get(i)) : operands.get(i));
    }
    return expression.with(operands);
  }

  /**
   * Tells whether an expression's residue depends on one operand only by that operand's residue. A
   * periodic coefficient is left as it is, since its rule reaches further than one in n would.
   */
  private static boolean isCongruentIn(Expr expression, int operand) {
    return switch (expression.kind()) {
      case SUM, NEGATION -> true;
      case PRODUCT ->
          expression.isIntegral()
              && !(expression.hasTerm() && isShort(Periods.of(expression.operand(operand))));
      case POWER -> operand == 0 && expression.isIntegral();
      case SUM_OVER, PRODUCT_OVER -> operand == 2;
      case CASES -> !expression.isCondition(operand);
      default -> false;
    };
  }

  /** Tells whether an expression in the index has only integer values. */
  static boolean isIntegerValued(Expr expression) {
    BigInteger period = expression.isInIndex() ? Periods.denominator(expression) : null;
    if (period == null || !isShort(period) || period.equals(ONE)) {
      return expression.isIntegral();
    }
    boolean whole = true;
    for (int n = 0; whole && n < period.intValue(); n++) {
      whole = Constants.isInteger(Constants.valueAt(expression, BigInteger.valueOf(n)));
    }
    return whole;
  }
}
