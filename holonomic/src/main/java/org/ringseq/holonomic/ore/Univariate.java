package org.ringseq.holonomic.ore;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.algebra.Factors;
import org.ringseq.algebra.NumberField;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.NumberView;
import org.ringseq.api.Ring;
import org.ringseq.api.UnsupportedRingException;
import org.ringseq.api.internal.Messages;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.PolynomialRings;
import org.ringseq.poly.RationalFunction;
import org.ringseq.poly.coefficients.Capabilities;

/** Polynomials and rational functions over a field of characteristic 0, as operators need them. */
public final class Univariate {
  /** The rings below are never printed, so their variable need only differ from any parameter. */
  private static final String VARIABLE = "operator_variable";

  private Univariate() {}

  /** Returns K[x]. */
  public static <T> Ring<Polynomial<T>> ring(Ring<T> field) {
    return PolynomialRings.polynomials(field, VARIABLE);
  }

  /** Returns K(x). */
  public static <T> Ring<RationalFunction<T>> fractions(Ring<T> field) {
    return PolynomialRings.rationalFunctions(field, VARIABLE);
  }

  /** Returns the polynomial with small integer coefficients, constant term first. */
  public static <T> Polynomial<T> of(Ring<T> field, long... coefficients) {
    List<T> values = new ArrayList<>();
    for (long coefficient : coefficients) {
      values.add(field.valueOf(coefficient));
    }
    return Polynomial.of(field, values);
  }

  /** Returns the last element of a list, such as an operator's leading coefficient. */
  public static <E> E last(List<E> list) {
    return list.get(list.size() - 1);
  }

  /** Returns the value at an integer. */
  public static <T> T at(Polynomial<T> p, long x) {
    return p.evaluate(p.ring().valueOf(x));
  }

  /** Returns the integer roots of a polynomial that is not zero, from a least one on. */
  public static <T> NavigableSet<Long> roots(Polynomial<T> p, long least) {
    NavigableSet<Long> roots = new TreeSet<>();
    if (p.degree() > 0) {
      for (BigInteger root : Factors.integerRoots(p)) {
        if (root.compareTo(BigInteger.valueOf(least)) >= 0) {
          roots.add(small(root));
        }
      }
    }
    return roots;
  }

  /** Returns an index or a slope as a long, which leaves room for sums and small multiples. */
  public static long small(BigInteger value) {
    if (value.bitLength() > Long.SIZE - 4) {
      throw new LimitExceededException(
          Messages.brief(value) + " is too large for an index or a factor in a derived rule");
    }
    return value.longValue();
  }

  /** Returns the least common multiple of the denominators. */
  public static <T> Polynomial<T> commonDenominator(
      Ring<T> field, Iterable<RationalFunction<T>> fractions) {
    Polynomial<T> multiple = of(field, 1);
    for (RationalFunction<T> fraction : fractions) {
      Polynomial<T> next = fraction.denominator();
      if (next.degree() > 0 && !next.equals(multiple)) {
        multiple = multiple.multiply(next.divide(next.gcd(multiple)));
      }
    }
    return multiple;
  }

  /** Returns a fraction times a multiple of its denominator. */
  public static <T> Polynomial<T> times(RationalFunction<T> fraction, Polynomial<T> multiple) {
    return fraction.numerator().multiply(multiple.divide(fraction.denominator()));
  }

  /** Returns fractions times their common denominator. */
  public static <T> List<Polynomial<T>> cleared(
      Ring<T> field, List<RationalFunction<T>> fractions) {
    Polynomial<T> denominator = commonDenominator(field, fractions);
    return fractions.stream().map(each -> times(each, denominator)).toList();
  }

  /**
   * Returns polynomials without their common factor. The last is not zero. Over Q they have coprime
   * integer coefficients and the last leads with a positive one; elsewhere it is monic.
   */
  public static <T> List<Polynomial<T>> primitive(List<Polynomial<T>> polynomials) {
    Polynomial<T> gcd = last(polynomials);
    for (Polynomial<T> p : polynomials.subList(0, polynomials.size() - 1)) {
      gcd = gcd.degree() > 0 ? gcd.gcd(p) : gcd;
    }
    Polynomial<T> common = gcd;
    List<Polynomial<T>> coprime =
        gcd.degree() > 0 ? polynomials.stream().map(p -> p.divide(common)).toList() : polynomials;
    Ring<T> field = gcd.ring();
    T divisor = last(coprime).leadingCoefficient();
    if (field.numbers().isPresent()) {
      NumberView<T> numbers = field.numbers().orElseThrow();
      T content =
          Polynomial.of(field, coprime.stream().flatMap(p -> p.coefficients().stream()).toList())
              .content();
      boolean sameSign = numbers.numerator(content).signum() == numbers.numerator(divisor).signum();
      divisor = sameSign ? content : field.negate(content);
    }
    T factor = field.inverse(divisor);
    return coprime.stream().map(p -> p.scale(factor)).toList();
  }

  /** Returns an element of Q or of Q(parameters) as an integer, if it is one. */
  public static <T> Optional<BigInteger> integer(Ring<T> field, T value) {
    return NumberField.asFraction(field, value)
        .filter(fraction -> fraction.getDenominator().equals(BigInteger.ONE))
        .map(BigFraction::getNumerator);
  }

  /** Returns a fraction as an element of a ring. */
  public static <T> T valueOf(Ring<T> ring, BigFraction value) {
    T numerator = ring.valueOf(value.getNumerator());
    return value.getDenominator().equals(BigInteger.ONE)
        ? numerator
        : ring.multiply(numerator, ring.inverse(ring.valueOf(value.getDenominator())));
  }

  /** Refuses a ring that is neither Q nor a field of rational functions over it. */
  public static <T> Ring<T> requireField(Ring<T> field) {
    if (!requireNonNull(field, "the ring is null").isField()
        || !Capabilities.hasCharacteristicZero(field)
        || field.one() instanceof Polynomial<?>
        || NumberField.asFraction(field, field.one()).isEmpty()) {
      throw new UnsupportedRingException(
          "deriving a rule needs Q or rational functions over Q, and this ring is "
              + Messages.brief(field));
    }
    return field;
  }
}
