package org.ringseq.notation.problem;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Periods;
import org.ringseq.notation.text.Limits;
import org.ringseq.rings.Rings;
import org.ringseq.rings.numbers.Euclid;

/** Drops the remainders that change nothing modulo m, so that a rule which has them is linear. */
public final class ModularRewriter implements UnaryOperator<Expr> {
  private final Denominators denominators;

  /** Whether the remainders in the coefficients stay, because they make them periodic. */
  private final boolean keepsCoefficients;

  private ModularRewriter(Problem problem, String name, Rule rule, BigInteger modulus) {
    denominators = Denominators.of(problem, name, rule, modulus);
    keepsCoefficients = isPeriodic(rule, problem.reach(name));
  }

  /**
   * Returns a problem in which one sequence has congruent terms. A division by a number with no
   * inverse would bring out a multiple of m that was dropped. So where there may be one, only the
   * remainders round that sequence's own rules go, unless m is meant as a field: a prime that is
   * large, or that the rule itself ends in.
   */
  public static Problem reduced(
      Problem problem, String wanted, BigInteger modulus, Consumer<String> notes) {
    if (!hasRemainder(problem, wanted)) {
      return problem;
    }
    boolean divides = Denominators.mayDivideTerms(problem, wanted, modulus);
    boolean dropsAll =
        !divides
            || TextModulus.isField(modulus)
            || (TextModulus.around(problem.get(wanted)) != null
                && problem.isRecursive(wanted)
                && Rings.modulo(modulus).isField());
    Problem reduced = problem;
    for (String name : problem.reached(wanted)) {
      List<Rule> rules = new ArrayList<>();
      boolean changed = false;
      for (Rule rule : problem.get(name).rules()) {
        ModularRewriter rewriter = new ModularRewriter(problem, name, rule, modulus);
        // In "2a(n) = x mod 6", the remainder is taken before the division.
        boolean plain = rule.lead().isOne();
        Expr safe =
            plain && problem.group(wanted).contains(name)
                ? rewriter.outermost(rule.rest())
                : rule.rest();
        Expr rest = plain && dropsAll ? rewriter.apply(safe) : safe;
        if (divides && !rest.equals(safe)) {
          notes.accept("modulo this prime, a remainder that is later divided is read as a residue");
        }
        changed |= !rest.equals(rule.rest());
        rules.add(rule.with(rule.lead(), rest));
      }
      reduced =
          changed
              ? reduced.with(new NamedSequence(name, rules, problem.get(name).given()))
              : reduced;
    }
    return reduced;
  }

  private static boolean hasRemainder(Problem problem, String wanted) {
    boolean found = false;
    for (String name : problem.reached(wanted)) {
      for (Rule rule : problem.get(name).rules()) {
        for (Expr call : rule.rest().all(Expr.Kind.CALL)) {
          found |= call.isAny(Builtin.MOD, Builtin.RESIDUE, Builtin.XOR);
        }
      }
    }
    return found;
  }

  /**
   * Tells whether all the coefficients of a rule repeat soon enough for it to have constant ones.
   */
  private static boolean isPeriodic(Rule rule, @Nullable BigInteger reach) {
    BigInteger period = ONE;
    for (Expr product : rule.rest().all(Expr.Kind.PRODUCT)) {
      Expr factor = Denominators.coefficient(product);
      BigInteger own = product.hasTerm() && factor.hasVariable() ? Periods.of(factor) : ONE;
      if (own == null) {
        return false;
      }
      period = Euclid.lcm(period, own);
    }
    return reach != null && period.multiply(reach).doubleValue() <= Limits.STEP_ORDER;
  }

  /** Tells whether an expression is a remainder by a multiple of m. */
  private boolean isIdle(Expr expression) {
    Expr own =
        TextModulus.reduces(expression) && !expression.isConstant() ? expression.operand(1) : null;
    return own != null
        && Constants.isInteger(own)
        && Constants.integer(own).signum() > 0
        && Constants.integer(own).mod(denominators.modulus()).signum() == 0;
  }

  /** Drops only the remainder round a whole right side, or round each of its cases. */
  private Expr outermost(Expr side) {
    return side.is(Expr.Kind.CASES)
        ? side.mapValues(this::outermost)
        : isIdle(side) ? side.operand(0) : side;
  }

  /** Returns an expression that is congruent to another, where only integers multiply it. */
  @Override
  public Expr apply(Expr expression) {
    if (isIdle(expression)) {
      return apply(expression.operand(0));
    }
    if (expression.isConstant()) {
      return expression;
    }
    if (expression.is(Builtin.XOR) && denominators.modulus().equals(TWO)) {
      return expression.make(Expr.Kind.SUM, "", expression.operands()).map(this);
    }
    boolean adds =
        expression.is(Expr.Kind.SUM)
            || expression.is(Expr.Kind.NEGATION)
            || expression.is(Expr.Kind.CASES);
    if (!adds && !denominators.areUnits(expression)) {
      return expression;
    }
    return keepsCoefficients
            && expression.is(Expr.Kind.PRODUCT)
            && expression.hasTerm()
            && Denominators.coefficient(expression).hasVariable()
        ? expression.map(factor -> factor.hasTerm() ? apply(factor) : factor)
        : expression.mapValues(this);
  }
}
