package org.ringseq.recurrence;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.poly.ExponentialPolynomial;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.coefficients.Capabilities;
import org.ringseq.poly.coefficients.Coefficients;
import org.ringseq.poly.coefficients.Pointwise;
import org.ringseq.poly.product.Products;
import org.ringseq.poly.series.Expansion;
import org.ringseq.recurrence.algebra.SpacedTerms;

/**
 * Common sequences, and recurrences with a forcing term. Nothing here divides, so all of it works
 * over any ring. M(d) is the cost of one product of polynomials of degree d.
 *
 * <pre>{@code
 * // a(n) = 2*a(n-1) + 2^n, a(0) = 1
 * Sequences.forced(LinearRecurrence.of(ring, List.of(2L), List.of(1L)), Sequences.geometric(ring, 2L))
 * }</pre>
 */
public final class Sequences {
  private Sequences() {}

  /** Returns {@code a(n) = value}, of order 1. */
  public static <T> LinearRecurrence<T> constant(Ring<T> ring, T value) {
    return LinearRecurrence.of(
        ring, List.of(ring.one()), List.of(requireNonNull(value, "the value is null")));
  }

  /** Returns {@code a(n) = ratio^n}, of order 1, with a(0) = 1 for every ratio. */
  public static <T> LinearRecurrence<T> geometric(Ring<T> ring, T ratio) {
    return LinearRecurrence.of(
        ring, List.of(requireNonNull(ratio, "the ratio is null")), List.of(ring.one()));
  }

  /** Returns {@code a(n) = p(n)}, whose order d is the degree plus 1, in O(M(d) log d). */
  public static <T> LinearRecurrence<T> polynomial(Polynomial<T> p) {
    Ring<T> ring = p.ring();
    int order = p.degree() + 1;
    Polynomial<T> difference = Polynomial.of(ring, List.of(ring.one(), ring.negate(ring.one())));
    return new LinearRecurrence<>(
        difference.pow(order).toArray().slice(0, order + 1), SpacedTerms.ofPolynomial(p.toArray()));
  }

  /**
   * Returns {@code a(n) = f(n)}, a sum of terms p(n) r^n. Its order d is the sum of the degrees
   * plus the number of terms, and it takes O(M(d) log d).
   */
  public static <T> LinearRecurrence<T> of(ExponentialPolynomial<T> f) {
    Ring<T> ring = f.ring();
    Deque<LinearRecurrence<T>> summands = new ArrayDeque<>();
    for (Map.Entry<T, Polynomial<T>> term : f.terms().entrySet()) {
      // Multiplying term n by r^n replaces x by rx in the generating function.
      LinearRecurrence<T> p = polynomial(term.getValue());
      RingArray<T> powers = Pointwise.geometric(ring, ring.one(), term.getKey(), p.order() + 1);
      summands.add(
          new LinearRecurrence<>(
              Pointwise.products(p.denominator(), powers),
              Pointwise.products(p.initial(), powers)));
    }
    // Adding the oldest two each time keeps the orders balanced.
    while (summands.size() > 1) {
      summands.add(summands.remove().add(summands.remove()));
    }
    return summands.isEmpty() ? LinearRecurrence.of(ring, List.of(), List.of()) : summands.remove();
  }

  /**
   * Returns {@code binomial(x(n), y(n))}, which is {@code x*(x-1)*...*(x-y+1)/y!}, and 0 for a
   * negative y. It is found if it is 0 for large n, or if one of x, y and x - y is constant on each
   * residue class.
   *
   * @param bound the highest order that the result may have, and the most factors in any of its
   *     initial terms
   * @throws IllegalArgumentException unless x and y have the same number of starts
   */
  public static <T> Optional<LinearRecurrence<T>> binomial(
      Ring<T> ring, QuasiAffine x, QuasiAffine y, int bound) {
    checkArgument(
        x.starts().size() == y.starts().size(),
        "the top and the bottom must have the same number of starts");
    List<LinearRecurrence<T>> classes = new ArrayList<>();
    for (int r = 0; r < x.starts().size(); r++) {
      LinearRecurrence<T> part = Binomial.alongLine(ring, x.onClass(r), y.onClass(r), bound);
      if (part == null) {
        return Optional.empty();
      }
      classes.add(part);
    }
    return SequenceAlgebra.interlace(classes, bound);
  }

  /**
   * Returns the sequence with the initial terms and coefficients of {@code homogeneous} in which
   * {@code a(n) = c1*a(n-1) + ... + cd*a(n-d) + f(n)} for every n after the initial terms. Its
   * order d is the sum of the two orders, and it takes O(M(d)).
   *
   * @throws org.ringseq.api.RingMismatchException if the two are over different rings
   */
  public static <T> LinearRecurrence<T> forced(
      LinearRecurrence<T> homogeneous, LinearRecurrence<T> f) {
    Coefficients.requireSameRing(homogeneous.ring(), f.ring());
    int given = homogeneous.initial().length();
    int count = Math.max(given + f.order(), f.initial().length());
    RingArray<T> numerator = f.firstTerms(count);
    numerator.copy(0, 1, homogeneous.numerator(), 0, 1, given);
    return new LinearRecurrence<>(
        Products.full(homogeneous.denominator(), f.denominator()),
        Expansion.quotient(numerator, homogeneous.denominator(), count));
  }

  /**
   * Solves a boundary value problem: returns the d initial terms with which a linear rule of order
   * d takes d given values, or nothing if those do not determine them in characteristic 0. Every
   * term is affine in the initial ones, so it costs d + 1 runs and one inverse of a matrix.
   *
   * @param run gives the terms at the d indices in question, from any initial terms
   * @throws org.ringseq.api.NotInvertibleException if the ring lacks an inverse that it takes
   */
  public static <T> Optional<List<T>> initialTermsFor(
      Ring<T> ring, List<T> values, UnaryOperator<List<T>> run) {
    List<T> zeros = Collections.nCopies(values.size(), ring.zero());
    List<T> forced = run.apply(zeros);
    List<List<T>> columns = new ArrayList<>();
    for (int j = 0; j < values.size(); j++) {
      List<T> unit = new ArrayList<>(zeros);
      unit.set(j, ring.one());
      columns.add(difference(ring, run.apply(unit), forced));
    }
    Matrix<T> effects = Matrix.of(ring, columns).transpose();
    return Capabilities.hasCharacteristicZero(ring) && ring.isZero(effects.determinant())
        ? Optional.empty()
        : Optional.of(effects.pow(-1).apply(difference(ring, values, forced)));
  }

  private static <T> List<T> difference(Ring<T> ring, List<T> a, List<T> b) {
    return IntStream.range(0, a.size()).mapToObj(i -> ring.subtract(a.get(i), b.get(i))).toList();
  }
}
