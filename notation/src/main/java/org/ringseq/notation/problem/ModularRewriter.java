package org.ringseq.notation.problem;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static java.util.Objects.requireNonNullElse;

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
import org.ringseq.rings.numbers.Euclid;

/**
 * Drops the remainders that change nothing modulo m, so that a rule which has them is linear.
 *
 * @param keepsCoefficients whether those in the coefficients stay, because they make them periodic
 */
public record ModularRewriter(BigInteger modulus, boolean keepsCoefficients)
    implements UnaryOperator<Expr> {
  /**
   * Returns a problem in which one sequence has congruent terms. A division by a number with no
   * inverse would bring out a multiple of m that was dropped. So where there may be one, only the
   * remainders round that sequence's own rules go, unless m is meant as a field.
   */
  public static Problem reduced(
      Problem problem, String wanted, BigInteger modulus, Consumer<String> notes) {
    boolean divides = false;
    for (String name : problem.reached(wanted)) {
      divides |= mayDivide(problem, problem.get(name), modulus);
    }
    boolean dropsAll = !divides || TextModulus.isField(modulus);
    Problem reduced = problem;
    for (String name : problem.reached(wanted)) {
      List<Rule> rules = new ArrayList<>();
      boolean changed = false;
      for (Rule rule : problem.get(name).rules()) {
        ModularRewriter rewriter =
            new ModularRewriter(modulus, isPeriodic(rule, problem.reach(name)));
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

  /** Finding the first terms from scattered ones divides too. */
  private static boolean mayDivide(Problem problem, NamedSequence sequence, BigInteger modulus) {
    BigInteger gap = sequence.endOfRun(ZERO);
    boolean divides =
        sequence.given().higherKey(gap) != null
            && gap.subtract(sequence.given().firstKey())
                    .compareTo(requireNonNullElse(problem.reach(sequence.name()), ZERO))
                < 0;
    for (Rule rule : sequence.rules()) {
      divides |= dividesTerm(rule.value(), modulus);
    }
    return divides;
  }

  private static boolean dividesTerm(Expr expression, BigInteger modulus) {
    if (!expression.hasTerm() || expression.isIntegral()) {
      return false;
    }
    if (expression.is(Expr.Kind.PRODUCT)) {
      Expr factor = coefficient(expression);
      BigInteger denominator = Periods.denominator(factor);
      if (!(denominator != null && denominator.gcd(modulus).equals(ONE))
          && !isIntegerValued(factor)) {
        return true;
      }
    }
    boolean divides = expression.is(Expr.Kind.RECIPROCAL) || expression.is(Expr.Kind.POWER);
    for (Expr operand : expression.operands()) {
      divides |= dividesTerm(operand, modulus);
    }
    return divides;
  }

  /** Returns the factors of a product that hold no term. */
  private static Expr coefficient(Expr product) {
    List<Expr> factors = new ArrayList<>();
    for (Expr factor : product.operands()) {
      factors.addAll(factor.hasTerm() ? List.of() : List.of(factor));
    }
    return product.product(factors);
  }

  /**
   * Tells whether all the coefficients of a rule repeat soon enough for it to have constant ones.
   */
  private static boolean isPeriodic(Rule rule, @Nullable BigInteger reach) {
    BigInteger period = ONE;
    for (Expr product : rule.rest().all(Expr.Kind.PRODUCT)) {
      Expr factor = coefficient(product);
      BigInteger own = product.hasTerm() && factor.hasVariable() ? Periods.of(factor) : ONE;
      if (own == null) {
        return false;
      }
      period = Euclid.lcm(period, own);
    }
    return reach != null && period.multiply(reach).doubleValue() <= Limits.STEP_ORDER;
  }

  /** Tells whether an expression is a remainder by a multiple of m, and of no fraction. */
  private boolean isIdle(Expr expression) {
    Expr own =
        TextModulus.reduces(expression) && !expression.isConstant() ? expression.operand(1) : null;
    return own != null
        && Constants.isInteger(own)
        && Constants.integer(own).signum() > 0
        && Constants.integer(own).mod(modulus).signum() == 0
        && (expression.hasTerm() || isIntegerValued(expression.operand(0)));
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
    if (expression.is(Builtin.XOR) && modulus.equals(TWO)) {
      return expression.make(Expr.Kind.SUM, "", expression.operands()).map(this);
    }
    if (keepsCoefficients
        && expression.is(Expr.Kind.PRODUCT)
        && expression.hasTerm()
        && coefficient(expression).hasVariable()) {
      return expression.isIntegral()
          ? expression.map(factor -> factor.hasTerm() ? apply(factor) : factor)
          : expression;
    }
    boolean multiplies =
        expression.is(Expr.Kind.PRODUCT)
            || expression.is(Expr.Kind.POWER)
            || expression.is(Expr.Kind.RECIPROCAL);
    return multiplies && !expression.isIntegral() ? expression : expression.mapValues(this);
  }

  /** Tells whether an expression in the index has only integer values. */
  static boolean isIntegerValued(Expr expression) {
    BigInteger period = expression.isInIndex() ? Periods.denominator(expression) : null;
    if (period == null || period.doubleValue() > Limits.STEP_ORDER || period.equals(ONE)) {
      return expression.isIntegral();
    }
    boolean whole = true;
    for (int n = 0; whole && n < period.intValue(); n++) {
      whole = Constants.isInteger(Constants.valueAt(expression, BigInteger.valueOf(n)));
    }
    return whole;
  }
}
