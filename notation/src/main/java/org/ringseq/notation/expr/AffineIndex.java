package org.ringseq.notation.expr;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.recurrence.QuasiAffine;

/** The expression {@code slope * n + intercept}, with integers for both. */
public record AffineIndex(BigInteger slope, BigInteger intercept)
    implements Comparable<AffineIndex> {
  public static final AffineIndex IDENTITY = shift(ZERO);

  /** Returns {@code n + places}. */
  public static AffineIndex shift(BigInteger places) {
    return new AffineIndex(ONE, places);
  }

  /** Returns an expression in the index, if it has this form and no other variable. */
  public static @Nullable AffineIndex of(Expr expression) {
    return expression.isInIndex() ? in(expression, Expr.INDEX) : null;
  }

  /** Returns an expression of this form in one variable, with any other taken as zero. */
  public static @Nullable AffineIndex in(Expr expression, String variable) {
    LinearForm form = LinearForm.affine(expression);
    if (form == null) {
      return null;
    }
    BigFraction slope = form.coefficient(variable);
    BigFraction intercept = form.constant();
    return Constants.isInteger(slope) && Constants.isInteger(intercept)
        ? new AffineIndex(slope.getNumerator(), intercept.getNumerator())
        : null;
  }

  /** Compares the values for large n. */
  @Override
  public int compareTo(AffineIndex other) {
    int bySlope = slope.compareTo(other.slope);
    return bySlope != 0 ? bySlope : intercept.compareTo(other.intercept);
  }

  public BigInteger at(BigInteger n) {
    return slope.multiply(n).add(intercept);
  }

  /** Returns this as the library's type. */
  public QuasiAffine function() {
    return QuasiAffine.of(slope, intercept);
  }

  /** Returns the n at which this has a value, if there is one. The slope must not be 0. */
  public @Nullable BigInteger preimage(BigInteger value) {
    BigInteger[] n = value.subtract(intercept).divideAndRemainder(slope);
    return n[1].signum() == 0 ? n[0] : null;
  }

  /** Returns an expression with this in the place of the index. */
  public Expr into(Expr expression) {
    return into(expression, Expr.INDEX);
  }

  /** Returns an expression with this in the place of a variable. */
  public Expr into(Expr expression, String variable) {
    return Substitution.of(expression, variable, written(expression));
  }

  /** Returns this as an expression in the place of another. */
  public Expr written(Expr place) {
    if (slope.signum() == 0) {
      return place.number(intercept);
    }
    Expr index = place.variable(Expr.INDEX);
    Expr multiple = slope.equals(ONE) ? index : place.number(slope).times(index);
    return intercept.signum() == 0 ? multiple : multiple.plus(place.number(intercept));
  }
}
