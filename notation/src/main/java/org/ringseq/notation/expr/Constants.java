package org.ringseq.notation.expr;

import static java.math.BigInteger.ONE;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.api.NotInvertibleException;
import org.ringseq.api.NumberView;
import org.ringseq.api.Ring;
import org.ringseq.api.internal.Bits;
import org.ringseq.notation.text.Limits;
import org.ringseq.notation.text.Source;
import org.ringseq.poly.coefficients.Capabilities;
import org.ringseq.recurrence.LinearRecurrence;
import org.ringseq.rings.Rings;

/** The exact values of expressions made of numbers alone, and their images in other rings. */
public final class Constants {
  public static final String BY_ZERO = "this divides by zero";

  private static final Ring<BigFraction> Q = Rings.rationals();

  private Constants() {}

  /** Returns the value of an expression that must be a number. */
  public static BigFraction value(Expr expression) {
    BigFraction value = expression.value;
    if (value == null) {
      value = requireNonNull(new PointEvaluator<>(Scalars.of(Q), null).walk(expression));
      expression.value = value;
    }
    return value;
  }

  /** Returns the value of an expression in the index alone. */
  public static BigFraction valueAt(Expr expression, BigInteger index) {
    return Scalars.of(Q).valueAt(expression, Map.of(Expr.INDEX, Q.valueOf(index)));
  }

  /** Returns a constant as one number if it is a fraction, and any other expression as it is. */
  public static Expr folded(Expr expression) {
    return isFraction(expression) ? expression.number(value(expression)) : expression;
  }

  /** Tells whether an expression is a fixed number that holds no root or other such function. */
  public static boolean isFraction(Expr expression) {
    return expression.isConstant() && !expression.isIrrational();
  }

  /** Returns the value of an expression that must be an integer. */
  public static BigInteger integer(Expr expression) {
    return integer(expression, value(expression));
  }

  /** Returns a value that must be an integer. */
  public static BigInteger integer(Expr place, BigFraction value) {
    if (!isInteger(value)) {
      throw place.error(place.quoted() + " must be an integer");
    }
    return value.getNumerator();
  }

  /** Tells whether an expression is a fixed integer. */
  public static boolean isInteger(Expr expression) {
    return isFraction(expression) && isInteger(value(expression));
  }

  public static boolean isInteger(BigFraction value) {
    return value.getDenominator().equals(ONE);
  }

  /** Tells whether an expression is a fixed number whose value is 0. */
  public static boolean isZero(Expr expression) {
    return isInteger(expression) && Q.isZero(value(expression));
  }

  public static boolean areIntegers(List<BigFraction> values) {
    for (BigFraction value : values) {
      if (!isInteger(value)) {
        return false;
      }
    }
    return true;
  }

  /** Returns a fraction as an element of a ring, where its denominator must be a unit. */
  public static <T> T in(Ring<T> ring, BigFraction value) {
    if (isInteger(value)) {
      return ring.valueOf(value.getNumerator());
    }
    try {
      return ring.numbers().isEmpty()
          ? ring.multiply(
              ring.valueOf(value.getNumerator()),
              ring.inverse(ring.valueOf(value.getDenominator())))
          : ring.numbers().orElseThrow().quotient(value.getNumerator(), value.getDenominator());
    } catch (NotInvertibleException noInverse) {
      // The residue alone, often 0, would not tell which number is at fault.
      throw new NotInvertibleException(
          ring,
          ring.valueOf(value.getDenominator()),
          "the denominator of " + Source.brief(Q.format(value)));
    }
  }

  /** Returns fractions as elements of a ring, where their denominators must be units. */
  public static <T> List<T> in(Ring<T> ring, List<BigFraction> values) {
    List<T> elements = new ArrayList<>(values.size());
    for (BigFraction value : values) {
      elements.add(in(ring, value));
    }
    return elements;
  }

  /** Returns an exact recurrence over a ring, where its denominators must be units. */
  public static <T> LinearRecurrence<T> in(Ring<T> ring, LinearRecurrence<BigFraction> exact) {
    return LinearRecurrence.of(
        ring, in(ring, exact.coefficients()), in(ring, exact.initialTerms()));
  }

  /** Returns log2 of the larger of an element's numerator and denominator, or 0 for a residue. */
  public static <T> double exactBits(Ring<T> ring, T value) {
    if (!Capabilities.isIntegersOrRationals(ring)) {
      return 0;
    }
    NumberView<T> numbers = ring.numbers().orElseThrow();
    return Bits.log2(numbers.numerator(value).abs().max(numbers.denominator(value)));
  }

  /** Refuses a number of so many bits if that passes the limit. */
  public static void requireSize(Expr place, double bits) {
    if (bits > Limits.NUMBER_BITS) {
      throw place.pastLimit(
          "this number is larger than the limit of "
              + Limits.NUMBER_BITS
              + " bits (40 million digits)");
    }
  }
}
