package org.ringseq.notation.expr;

import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.rings.Rings;

/**
 * Finds a remainder such as {@code 3^n mod 7} without its dividend, by working modulo m. It gives
 * up wherever a fraction could arise, since the remainder of a fraction is no residue.
 */
final class Remainders extends PartEvaluator<BigInteger> {
  private final boolean congruence;

  private Remainders(BigInteger modulus, PointEvaluator<BigFraction> exact, boolean congruence) {
    super(Rings.modulo(modulus), exact);
    this.congruence = congruence;
  }

  /** Returns the value of a call, or null if it is no such remainder. */
  static @Nullable BigFraction of(Expr call, PointEvaluator<BigFraction> exact) {
    boolean reduces = call.is(Builtin.MOD) || call.is(Builtin.RESIDUE);
    BigFraction m = reduces && isLarge(call.operand(0)) ? exact.evaluate(call.operand(1)) : null;
    if (m == null) {
      return null;
    }
    BigInteger modulus = BuiltinValues.modulus(call.operand(1), m);
    BigInteger residue =
        new Remainders(modulus, exact, call.is(Builtin.RESIDUE)).evaluate(call.operand(0));
    return residue == null ? null : new BigFraction(residue);
  }

  /** Tells whether an expression may be far larger than the numbers in it. */
  private static boolean isLarge(Expr dividend) {
    boolean large =
        dividend.is(Expr.Kind.POWER)
            ? !Constants.isInteger(dividend.operand(1))
                || Constants.integer(dividend.operand(1)).bitLength() >= Byte.SIZE
            : isClassic(dividend);
    for (int i = 0; !dividend.is(Expr.Kind.TERM) && i < dividend.operands().size(); i++) {
      large |= isLarge(dividend.operand(i));
    }
    return large;
  }

  private static boolean isClassic(Expr expression) {
    return expression.is(Builtin.FIBONACCI) || expression.is(Builtin.LUCAS);
  }

  @Override
  boolean needsRing(Expr expression) {
    return isLarge(expression) || (expression.has(Expr.Kind.POWER) && expression.isIntegral());
  }

  @Override
  @Nullable BigInteger element(Expr place, BigFraction value) {
    BigInteger numerator = ring.valueOf(value.getNumerator());
    return Constants.isInteger(value)
        ? numerator
        : divide(place, numerator, ring.valueOf(value.getDenominator()));
  }

  @Override
  protected @Nullable BigInteger leaf(Expr expression) {
    if (expression.is(Expr.Kind.POWER)) {
      BigInteger exponent = integer(expression.operand(1));
      BigInteger base = exponent == null ? null : evaluate(expression.operand(0));
      return base == null || exponent == null ? null : power(expression, base, exponent);
    }
    if (!isClassic(expression)) {
      return scalar(expression);
    }
    BigInteger n = integer(expression.operand(0));
    return n == null ? null : BuiltinValues.recurrence(expression, ring).term(n);
  }

  private @Nullable BigInteger integer(Expr expression) {
    BigFraction value = exact.evaluate(expression);
    return value != null && Constants.isInteger(value) ? value.getNumerator() : null;
  }

  @Override
  protected BigInteger raise(Expr place, BigInteger base, BigInteger exponent) {
    exact.budget.spend(place, exponent.bitLength());
    return ring.pow(base, exponent);
  }

  /** A congruence divides by the inverse. Modulo 1 that would hide a division by zero. */
  @Override
  protected @Nullable BigInteger divide(Expr place, BigInteger dividend, BigInteger divisor) {
    BigInteger inverse =
        congruence && divisor.signum() != 0 ? ring.tryInverse(divisor).orElse(null) : null;
    return inverse == null ? null : ring.multiply(dividend, inverse);
  }
}
