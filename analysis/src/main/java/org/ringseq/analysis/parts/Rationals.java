package org.ringseq.analysis.parts;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.algebra.Factors;
import org.ringseq.api.NumberView;
import org.ringseq.api.Ring;
import org.ringseq.api.UnsupportedRingException;
import org.ringseq.api.internal.Bits;
import org.ringseq.api.internal.Messages;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.RationalFunction;
import org.ringseq.recurrence.LinearRecurrence;
import org.ringseq.rings.Rings;

/** Fractions, and polynomials over them. */
public final class Rationals {
  /** The ring of everything that is exact in this module. */
  public static final Ring<BigFraction> Q = Rings.rationals();

  private Rationals() {}

  /**
   * Returns the conversion of a ring's elements to fractions.
   *
   * @param wanted names the result for the refusal of a ring that is not Z or Q
   */
  public static <T> Function<T, BigFraction> from(Ring<T> ring, String wanted) {
    NumberView<T> numbers =
        ring.numbers()
            .filter(view -> view.modulus().signum() == 0)
            .orElseThrow(
                () ->
                    new UnsupportedRingException(
                        wanted
                            + " can be found only over the integers and the rationals, not over "
                            + Messages.brief(ring)));
    return a ->
        a instanceof BigFraction fraction
            ? fraction
            : quotient(numbers.numerator(a), numbers.denominator(a));
  }

  /** Returns the same sequence over Q, refusing other rings as {@link #from} does. */
  public static <T> LinearRecurrence<BigFraction> of(LinearRecurrence<T> a, String wanted) {
    return a.map(Q, from(a.ring(), wanted));
  }

  /** Returns the sequence from the first index on from which all terms obey the rule. */
  public static LinearRecurrence<BigFraction> regular(LinearRecurrence<BigFraction> a) {
    return a.shift(a.initialTerms().size() - a.order());
  }

  /** Returns a fraction in lowest terms, without BigFraction's quadratic gcd. */
  public static BigFraction quotient(BigInteger numerator, BigInteger denominator) {
    return Q.numbers().orElseThrow().quotient(numerator, denominator);
  }

  /** Returns the largest fraction of which all the values are whole multiples; 0 for zeros. */
  public static BigFraction content(List<BigFraction> values) {
    return Polynomial.of(Q, values).content();
  }

  /** Returns the least common denominator, as a whole element of Q. */
  public static BigFraction denominator(List<BigFraction> values) {
    return Q.valueOf(content(values).getDenominator());
  }

  /** Returns the most bits in one value, numerator and denominator together. */
  public static int height(List<BigFraction> values) {
    return values.stream()
        .mapToInt(value -> value.getNumerator().bitLength() + value.getDenominator().bitLength())
        .max()
        .orElse(0);
  }

  /** Returns the polynomial with the given coefficients, constant term first. */
  public static Polynomial<BigFraction> polynomial(long... coefficients) {
    return Polynomial.of(Q, Arrays.stream(coefficients).mapToObj(Q::valueOf).toList());
  }

  /** Tells whether a fraction is an integer. */
  public static boolean isInteger(BigFraction x) {
    return x.getDenominator().equals(BigInteger.ONE);
  }

  /** Tells whether a fraction is an integer from 0 on. */
  public static boolean isNatural(BigFraction x) {
    return isInteger(x) && x.getNumerator().signum() >= 0;
  }

  /** Returns the greatest integer that is not above a fraction. */
  public static BigInteger floor(BigFraction x) {
    return BigIntegerMath.divide(x.getNumerator(), x.getDenominator(), RoundingMode.FLOOR);
  }

  /** Returns a constant rational function. */
  public static RationalFunction<BigFraction> function(BigFraction constant) {
    return RationalFunction.of(Polynomial.constant(Q, constant));
  }

  /** Returns the least index from {@code least} on that is above all integer roots of p. */
  public static BigInteger pastRoots(Polynomial<BigFraction> p, BigInteger least) {
    NavigableSet<BigInteger> roots = Factors.integerRoots(p);
    return roots.isEmpty() ? least : least.max(roots.last().add(BigInteger.ONE));
  }

  /**
   * Returns log2 of a number that is at least half of every root's modulus, by Fujiwara's bound.
   */
  public static double log2RootScale(Polynomial<BigFraction> p) {
    Polynomial<BigFraction> f = p.monic();
    double scale = Double.NEGATIVE_INFINITY;
    for (int i = 1; i <= f.degree(); i++) {
      BigFraction c = f.coefficient(f.degree() - i);
      scale = Math.max(scale, (Bits.log2(c.getNumerator()) - Bits.log2(c.getDenominator())) / i);
    }
    return scale;
  }
}
