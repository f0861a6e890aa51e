package org.ringseq.notation.expr;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.ringseq.rings.numbers.Euclid;

/** The periods that an expression in the index shows by its form. Null means that it shows none. */
public final class Periods {
  private Periods() {}

  /** Returns a period of the values. */
  public static @Nullable BigInteger of(Expr expression) {
    if (!expression.hasVariable()) {
      return expression.isConstant() ? ONE : null;
    }
    if (expression.isAny(Builtin.MOD, Builtin.GCD)
        && expression.operands().size() == 2
        && Constants.isInteger(expression.operand(1))
        && !Constants.isZero(expression.operand(1))) {
      return times(
          denominator(expression.operand(0)), Constants.integer(expression.operand(1)).abs());
    }
    if (expression.is(Expr.Kind.POWER)
        && Constants.isZero(expression.operand(0).plus(expression.number(1)))) {
      return times(denominator(expression.operand(1)), TWO);
    }
    BigInteger period = expression.operands().isEmpty() || expression.hasTerm() ? null : ONE;
    for (Expr operand : expression.operands()) {
      period = lcm(period, of(operand));
    }
    return period;
  }

  /**
   * For a polynomial in the index, perhaps with floors and remainders, returns a d such that d
   * times its value is an integer, and that moving the index by k*d changes it by a multiple of k.
   */
  public static @Nullable BigInteger denominator(Expr expression) {
    if (expression.isIrrational() || expression.hasTerm() || expression.hasParameter()) {
      return null;
    }
    if (expression.isConstant()) {
      return Constants.value(expression).getDenominator();
    }
    return switch (expression.kind()) {
      case VARIABLE, SUM, NEGATION, PRODUCT -> ofOperands(expression);
      case POWER -> ofPower(denominator(expression.operand(0)), expression.operand(1));
      default ->
          expression.isAny(Builtin.FLOOR, Builtin.CEILING)
              ? ofOperands(expression)
              : expression.is(Builtin.MOD) ? of(expression) : null;
    };
  }

  private static @Nullable BigInteger ofOperands(Expr expression) {
    BigInteger total = ONE;
    for (Expr operand : expression.operands()) {
      BigInteger next = denominator(operand);
      total = expression.is(Expr.Kind.PRODUCT) ? times(total, next) : lcm(total, next);
    }
    return total;
  }

  private static @Nullable BigInteger ofPower(@Nullable BigInteger base, Expr exponent) {
    if (base == null || !Constants.isInteger(exponent)) {
      return null;
    }
    BigInteger k = Constants.integer(exponent);
    return k.signum() < 0
        ? null
        : base.equals(ONE) ? ONE : k.bitLength() > Byte.SIZE ? null : base.pow(k.intValue());
  }

  private static @Nullable BigInteger times(@Nullable BigInteger a, @Nullable BigInteger b) {
    return a == null || b == null ? null : a.multiply(b);
  }

  private static @Nullable BigInteger lcm(@Nullable BigInteger a, @Nullable BigInteger b) {
    return a == null || b == null ? null : Euclid.lcm(a, b);
  }
}
