package org.ringseq.notation.expr;

import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.api.Ring;
import org.ringseq.notation.text.Limits;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.coefficients.Capabilities;

/**
 * The work that an evaluation may still do. A step is one operation on small numbers, and long
 * numbers count by their length.
 */
public final class Budget {
  /** Arithmetic on so many bits takes about as long as a step. */
  private static final double BITS_PER_STEP = 4096;

  private double spent;
  private int allowed = Limits.DIRECT_STEPS;

  /** Starts to count the work of another question, which may take so many steps. */
  public void restart(int steps) {
    spent = 0;
    allowed = steps;
  }

  /** Refuses at once what is sure to take more steps than are left. */
  public void require(Expr place, double steps) {
    if (spent + steps > allowed) {
      throw place.pastLimit(
          "evaluating this directly would pass the limit of " + allowed + " steps");
    }
  }

  public void spend(Expr place, double steps) {
    require(place, steps);
    spent += steps;
  }

  /** Pays in advance for a product, whose time is quadratic at first and later nearly linear. */
  void spendOnProduct(Expr place, double bits, double otherBits) {
    Constants.requireSize(place, bits + otherBits);
    double shorter = Math.min(bits, otherBits) / BITS_PER_STEP;
    spend(place, Math.max(bits, otherBits) / BITS_PER_STEP * Math.min(32 * shorter, 2000));
  }

  /** Returns a result, after paying for so many passes over it. A fraction also needs a gcd. */
  <T> T paid(Expr place, Ring<T> ring, T result, int passes) {
    double bits = bits(ring, result);
    Constants.requireSize(place, bits);
    double gcd = result instanceof BigFraction x ? x.getDenominator().bitLength() / 16.0 : 0;
    spend(place, 1 + passes * (bits / BITS_PER_STEP + gcd));
    return result;
  }

  /** Returns the bits of an exact number, or those of all the coefficients of a polynomial. */
  public static <T> double bits(Ring<T> ring, T value) {
    if (value instanceof BigFraction x) {
      return Math.max(x.getNumerator().bitLength(), x.getDenominator().bitLength());
    }
    if (value instanceof Polynomial<?> polynomial) {
      return bits(polynomial);
    }
    return value instanceof BigInteger n && Capabilities.elementsGrow(ring) ? n.bitLength() : 0;
  }

  private static <T> double bits(Polynomial<T> polynomial) {
    double total = 0;
    for (T coefficient : polynomial.coefficients()) {
      total += Long.SIZE + bits(polynomial.ring(), coefficient);
    }
    return total;
  }
}
