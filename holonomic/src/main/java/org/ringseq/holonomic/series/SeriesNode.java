package org.ringseq.holonomic.series;

import java.math.BigInteger;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.LongUnaryOperator;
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

  /**
   * A sum or a product of the parts from 0 on.
   *
   * @param settles tells whether no part from a k on changes the terms below a length
   */
  record Infinite<T>(
      boolean isProduct, LongFunction<SeriesNode<T>> part, BiPredicate<Long, Integer> settles)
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

  /**
   * Returns a formula with a power of x in the place of x, given the new exponent for each old one.
   * There is none if an operation does not commute with that.
   */
  static <T> Optional<SeriesNode<T>> substituted(SeriesNode<T> node, LongUnaryOperator exponent) {
    Function<SeriesNode<T>, Optional<SeriesNode<T>>> part = each -> substituted(each, exponent);
    if (node instanceof Sparse<T> p) {
      NavigableMap<Long, T> terms = new TreeMap<>();
      p.terms().forEach((old, c) -> terms.put(exponent.applyAsLong(old), c));
      return Optional.of(new Sparse<>(terms));
    } else if (node instanceof Plus<T> sum) {
      return part.apply(sum.left())
          .flatMap(a -> part.apply(sum.right()).map(b -> new Plus<>(a, b)));
    } else if (node instanceof Times<T> product) {
      return part.apply(product.left())
          .flatMap(a -> part.apply(product.right()).map(b -> new Times<>(a, b)));
    } else if (node instanceof ConstantPower<T> power) {
      return part.apply(power.base()).map(base -> new ConstantPower<>(base, power.exponent()));
    } else if (node instanceof Applied<T> applied && applied.operation().isPointwise()) {
      return part.apply(applied.argument()).map(f -> new Applied<>(applied.operation(), f));
    } else if (node instanceof Composed<T> composed) {
      return part.apply(composed.inner()).map(inner -> new Composed<>(composed.outer(), inner));
    }
    return Optional.empty();
  }

  private static long exponent(long value) {
    return Univariate.small(BigInteger.valueOf(value));
  }
}
