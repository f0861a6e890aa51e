package org.ringseq.notation.expr;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.Ring;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.PolynomialRings;
import org.ringseq.rings.Rings;
import org.ringseq.rings.numbers.Roots;

/** Rounds numbers that are no fractions: a + b sqrt(d) for one d, and logarithms to base 2. */
final class RealRounding extends PartEvaluator<Polynomial<BigFraction>> {
  private static final Ring<BigFraction> Q = Rings.rationals();

  private final BigFraction radicand;

  private RealRounding(PointEvaluator<BigFraction> exact, BigFraction radicand) {
    super(
        PolynomialRings.quotient(
            Polynomial.of(Q, List.of(radicand.negate(), Q.zero(), Q.one())), "s"),
        exact);
    this.radicand = radicand;
  }

  /** Returns a fraction that is rounded in every way as the real number is. */
  static @Nullable BigFraction standIn(Expr real, PointEvaluator<BigFraction> exact) {
    if (real.is(Builtin.LOG2)) {
      BigFraction x = exact.evaluate(real.operand(0));
      return x == null ? null : logarithm(real, x);
    }
    for (Expr root : real.all(Builtin.ROOT)) {
      BigFraction square = exact.evaluate(root.operand(0));
      if (square == null) {
        return null;
      }
      if (square.getNumerator().signum() > 0 && BuiltinValues.root(square, 2) == null) {
        Polynomial<BigFraction> x = new RealRounding(exact, square).evaluate(real);
        return x == null ? null : surd(x.coefficient(0), x.coefficient(1), square);
      }
    }
    return exact.evaluate(real);
  }

  /** Any number strictly between two neighbouring halves is rounded as their middle is. */
  private static BigFraction between(BigInteger halves) {
    return new BigFraction(halves.shiftLeft(1).add(ONE), BigInteger.valueOf(4));
  }

  private static BigFraction logarithm(Expr call, BigFraction x) {
    if (x.getNumerator().signum() <= 0) {
      throw call.error("only a positive number has a logarithm");
    }
    BigFraction exponent = BuiltinValues.binaryLogarithm(x);
    if (exponent != null) {
      return exponent;
    }
    BigFraction square = Q.multiply(x, x);
    int k = square.getNumerator().bitLength() - square.getDenominator().bitLength();
    boolean reached = square.compareTo(Q.pow(BigFraction.TWO, BigInteger.valueOf(k))) >= 0;
    return between(BigInteger.valueOf(reached ? k : k - 1L));
  }

  private static BigFraction surd(BigFraction a, BigFraction b, BigFraction d) {
    return Q.isZero(b) ? a : between(Roots.floorOfSurd(Q.add(a, a), Q.add(b, b), d));
  }

  @Override
  boolean needsRing(Expr expression) {
    return expression.isIrrational();
  }

  @Override
  Polynomial<BigFraction> element(Expr place, BigFraction value) {
    return Polynomial.constant(Q, value);
  }

  @Override
  protected @Nullable Polynomial<BigFraction> leaf(Expr expression) {
    if (expression.is(Expr.Kind.POWER) && expression.operand(0).isIrrational()) {
      BigFraction exponent = exact.evaluate(expression.operand(1));
      Polynomial<BigFraction> base = evaluate(expression.operand(0));
      return base == null || exponent == null
          ? null
          : power(expression, base, Constants.integer(expression.operand(1), exponent));
    }
    BigFraction square = expression.is(Builtin.ROOT) ? exact.evaluate(expression.operand(0)) : null;
    BigFraction multiple = square == null ? null : BuiltinValues.root(square.divide(radicand), 2);
    return multiple != null ? Polynomial.monomial(Q, multiple, 1) : scalar(expression);
  }

  @Override
  protected Polynomial<BigFraction> multiply(
      Expr place, Polynomial<BigFraction> a, Polynomial<BigFraction> b) {
    Polynomial<BigFraction> product = ring.multiply(a, b);
    for (BigFraction part : product.coefficients()) {
      exact.budget.paid(place, Q, part, 2000);
    }
    return product;
  }

  @Override
  protected Polynomial<BigFraction> divide(
      Expr place, Polynomial<BigFraction> dividend, Polynomial<BigFraction> divisor) {
    if (divisor.isZero()) {
      throw place.error(Constants.BY_ZERO);
    }
    return ring.multiply(dividend, ring.inverse(divisor));
  }
}
