package org.ringseq.notation.problem;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Periods;
import org.ringseq.notation.text.Limits;

/** Drops the remainders that change nothing modulo m, so that a rule which has them is linear. */
public final class ModularRewriter implements UnaryOperator<Expr> {
  private final BigInteger modulus;

  public ModularRewriter(BigInteger modulus) {
    this.modulus = modulus;
  }

  /** Returns a problem whose terms are congruent to those of another. */
  public Problem of(Problem problem) {
    Problem reduced = problem;
    for (NamedSequence sequence : problem.sequences()) {
      List<Rule> rules = new ArrayList<>();
      boolean changed = false;
      for (Rule rule : sequence.rules()) {
        // In "2a(n) = x mod 6", the remainder is taken before the division.
        Expr rest = rule.lead().isOne() ? apply(rule.rest()) : rule.rest();
        changed |= !rest.equals(rule.rest());
        rules.add(rule.with(rule.lead(), rest));
      }
      if (changed) {
        reduced = reduced.with(new NamedSequence(sequence.name(), rules, sequence.given()));
      }
    }
    return reduced;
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
      return multiple && (expression.hasTerm() || isIntegerValued(expression.operand(0)))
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
   * Tells whether an expression's residue depends on one operand only by that operand's residue.
   */
  private static boolean isCongruentIn(Expr expression, int operand) {
    return switch (expression.kind()) {
      case SUM, NEGATION -> true;
      case PRODUCT -> expression.isIntegral();
      case POWER -> operand == 0 && expression.isIntegral();
      case SUM_OVER, PRODUCT_OVER -> operand == 2;
      case CASES -> !expression.isCondition(operand);
      default -> false;
    };
  }

  /** Tells whether an expression in the index has only integer values. */
  private static boolean isIntegerValued(Expr expression) {
    BigInteger period = expression.isInIndex() ? Periods.denominator(expression) : null;
    if (period == null
        || period.compareTo(BigInteger.valueOf(Limits.STEP_ORDER)) > 0
        || period.equals(ONE)) {
      return expression.isIntegral();
    }
    boolean whole = true;
    for (int n = 0; whole && n < period.intValue(); n++) {
      whole = Constants.isInteger(Constants.valueAt(expression, BigInteger.valueOf(n)));
    }
    return whole;
  }
}
