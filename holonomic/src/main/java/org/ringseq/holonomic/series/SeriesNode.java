package org.ringseq.holonomic.series;

import java.math.BigInteger;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.ringseq.api.Ring;
import org.ringseq.holonomic.ore.Univariate;
import org.ringseq.holonomic.rule.InitialValueProblem;

/** A formula for a Laurent series in x, over a field T. */
public sealed interface SeriesNode<T> {
  /** Products of polynomials with more terms than this are not multiplied out at once. */
  int FEW_TERMS = 16;

  /** A sum of powers of x, by exponent. No coefficient is zero. */
  record Sparse<T>(NavigableMap<Long, T> terms) implements SeriesNode<T> {}

  /** A sum of two series. */
  record Plus<T>(SeriesNode<T> left, SeriesNode<T> right) implements SeriesNode<T> {}

  /** A product of two series. */
  record Times<T>(SeriesNode<T> left, SeriesNode<T> right) implements SeriesNode<T> {}

  /** A power with a constant exponent. A root has the real root of the leading coefficient. */
  record ConstantPower<T>(SeriesNode<T> base, T exponent) implements SeriesNode<T> {}

  /** The operations on one series. */
  enum Unary {
    EXP,
    LOG,
    SIN,
    COS,
    DERIVATIVE,
    INTEGRAL,
    /** Multiplies the coefficient of x^n by n!. */
    LAPLACE;

    /** Tells whether the operation commutes with a substitution for x. */
    boolean isPointwise() {
      return this == EXP || this == LOG || this == SIN || this == COS;
    }
  }

  /** An operation applied to a series. */
  record Applied<T>(Unary operation, SeriesNode<T> argument) implements SeriesNode<T> {}

  /** The series {@code outer(inner(x))}. */
  record Composed<T>(SeriesNode<T> outer, SeriesNode<T> inner) implements SeriesNode<T> {}

  /** The compositional inverse of a series. */
  record Reverted<T>(SeriesNode<T> argument) implements SeriesNode<T> {}

  /** The series that is solved for, inside its equation. */
  final class Indeterminate<T> implements SeriesNode<T> {}

  /** The power series at which a residual is zero. */
  record Implicit<T>(Indeterminate<T> unknown, SeriesNode<T> residual) implements SeriesNode<T> {}

  /** An infinite sum or product, given its parts that bear on the powers below a length. */
  record Infinite<T>(boolean isProduct, IntFunction<Iterable<SeriesNode<T>>> parts)
      implements SeriesNode<T> {}

  /** The generating function of a recurrence that starts at index 0. */
  record Generating<T>(InitialValueProblem<T> recurrence) implements SeriesNode<T> {}

  /** Returns {@code coefficient * x^exponent}. */
  static <T> SeriesNode<T> monomial(Ring<T> field, T coefficient, long exponent) {
    NavigableMap<Long, T> terms = new TreeMap<>();
    if (!field.isZero(coefficient)) {
      terms.put(exponent, coefficient);
    }
    return new Sparse<>(terms);
  }

  /** Returns a sum, in which polynomials are added at once. */
  static <T> SeriesNode<T> sum(Ring<T> field, SeriesNode<T> a, SeriesNode<T> b) {
    if (a instanceof Sparse<T> p && b instanceof Sparse<T> q) {
      NavigableMap<Long, T> terms = new TreeMap<>(p.terms());
      q.terms().forEach((exponent, c) -> terms.merge(exponent, c, field::add));
      terms.values().removeIf(field::isZero);
      return new Sparse<>(terms);
    }
    return new Plus<>(a, b);
  }

  /** Returns a product, in which a monomial is multiplied into a short polynomial at once. */
  static <T> SeriesNode<T> product(Ring<T> field, SeriesNode<T> a, SeriesNode<T> b) {
    if (a instanceof Sparse<T> p
        && b instanceof Sparse<T> q
        && Math.min(p.terms().size(), q.terms().size()) <= 1
        && Math.max(p.terms().size(), q.terms().size()) <= FEW_TERMS) {
      NavigableMap<Long, T> terms = new TreeMap<>();
      p.terms()
          .forEach(
              (i, c) ->
                  q.terms().forEach((j, d) -> terms.put(exponent(i + j), field.multiply(c, d))));
      return new Sparse<>(terms);
    }
    return new Times<>(a, b);
  }

  /** Returns a power, which is taken at once if it is an integer power of a monomial. */
  static <T> SeriesNode<T> power(Ring<T> field, SeriesNode<T> base, T exponent) {
    Optional<BigInteger> whole = Univariate.integer(field, exponent);
    if (whole.isPresent() && base instanceof Sparse<T> p && p.terms().size() == 1) {
      Map.Entry<Long, T> term = p.terms().firstEntry();
      long degree = Univariate.small(whole.get().multiply(BigInteger.valueOf(term.getKey())));
      T c = term.getValue();
      return monomial(field, field.equal(c, field.one()) ? c : field.pow(c, whole.get()), degree);
    }
    return new ConstantPower<>(base, exponent);
  }

  private static long exponent(long value) {
    return Univariate.small(BigInteger.valueOf(value));
  }
}
