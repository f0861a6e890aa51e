package org.ringseq.recurrence;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.internal.Coefficients;
import org.ringseq.poly.internal.Products;

/**
 * An immutable sequence with {@code a(n) = c1*a(n-1) + ... + cd*a(n-d)} after its initial terms.
 *
 * <pre>{@code
 * LinearRecurrence.of(Rings.modulo(1_000_000_007L), List.of(1L, 1L), List.of(0L, 1L))
 *     .term(1_000_000_000_000_000_000L)   // 209783453
 * }</pre>
 *
 * <p>Indices start at 0. A negative index runs the recurrence backwards. That throws {@link
 * org.ringseq.api.NotInvertibleException} if cd has no inverse, and {@link
 * org.ringseq.api.NoAnswerException} if surplus initial terms break the rule.
 *
 * <p>Costs count ring operations; M(d) is the cost of one product of polynomials of degree d. Work
 * too large for memory throws {@link org.ringseq.api.LimitExceededException}, and an interrupt
 * throws {@link java.util.concurrent.CancellationException}.
 *
 * @param <T> the type of the terms
 */
public final class LinearRecurrence<T> {
  /** {@code 1 - c1 x - ... - cd x^d}, in d + 1 entries. */
  private final RingArray<T> denominator;

  private final RingArray<T> initial;

  /** Takes over arrays that nothing will change; there are at least d initial terms. */
  LinearRecurrence(RingArray<T> denominator, RingArray<T> initial) {
    this.denominator = denominator;
    this.initial = initial;
  }

  /**
   * Returns the recurrence with the given coefficients, c1 first, and initial terms, earliest
   * first, in O(d). There may be more than d initial terms: the rule takes over after the last.
   *
   * @throws IllegalArgumentException if there are fewer initial terms than coefficients
   */
  public static <T> LinearRecurrence<T> of(
      Ring<T> ring, List<? extends T> coefficients, List<? extends T> initialTerms) {
    RingArray<T> signature = Coefficients.pack(ring, coefficients, "coefficients");
    RingArray<T> initial = Coefficients.pack(ring, initialTerms, "initial terms");
    int order = signature.length();
    checkArgument(
        initial.length() >= order,
        "a recurrence of order %s needs %s initial terms, but has %s",
        order,
        order,
        initial.length());
    RingArray<T> denominator = ring.newArray(order + 1);
    denominator.set(0, ring.one());
    denominator.subtract(1, signature, 0, order);
    return new LinearRecurrence<>(denominator, initial);
  }

  /** Returns the ring of the terms. */
  public Ring<T> ring() {
    return initial.ring();
  }

  /** Returns d, the number of coefficients, trailing zeros included. */
  public int order() {
    return denominator.length() - 1;
  }

  /** Returns c1 to cd as an unmodifiable list, in O(d). */
  public List<T> coefficients() {
    RingArray<T> coefficients = denominator.slice(1, order());
    coefficients.negate(0, 1);
    return Coefficients.asList(coefficients);
  }

  /** Returns the initial terms, earliest first, as an unmodifiable list. */
  public List<T> initialTerms() {
    return Coefficients.asList(initial);
  }

  /** Returns {@code x^d - c1*x^(d-1) - ... - cd}, in O(d). */
  public Polynomial<T> characteristicPolynomial() {
    return Polynomial.copyOf(Coefficients.reversed(denominator));
  }

  /** Returns the series of the terms, over {@code 1 - c1*x - ... - cd*x^d}, in O(M(d)). */
  public GeneratingFunction<T> generatingFunction() {
    return GeneratingFunction.of(
        Polynomial.copyOf(Products.range(denominator, initial, 0, initial.length())),
        Polynomial.copyOf(denominator));
  }

  /** Returns {@code a(index)}, in O(M(d) log index). */
  public T term(long index) {
    return term(BigInteger.valueOf(index));
  }

  /** Returns {@code a(index)}, in O(M(d) log index). */
  public T term(BigInteger index) {
    return term(index, Algorithm.AUTO);
  }

  /** Returns {@code a(index)} by the given method, at the cost that it states. */
  public T term(long index, Algorithm algorithm) {
    return term(BigInteger.valueOf(index), algorithm);
  }

  /** Returns {@code a(index)} by the given method, at the cost that it states. */
  public T term(BigInteger index, Algorithm algorithm) {
    return timeline()
        .term(
            requireNonNull(index, "the index is null"),
            requireNonNull(algorithm, "the algorithm is null"));
  }

  /** Returns {@code count} consecutive terms, as {@link #terms(BigInteger, int)} does. */
  public List<T> terms(long from, int count) {
    return terms(BigInteger.valueOf(from), count);
  }

  /**
   * Returns {@code count} consecutive terms from {@code a(from)} on, as an unmodifiable list, in
   * O(M(d) log from + M(count)).
   *
   * @throws IllegalArgumentException if {@code count} is negative
   */
  public List<T> terms(BigInteger from, int count) {
    checkArgument(count >= 0, "the count must not be negative, but is %s", count);
    return Coefficients.asList(timeline().terms(requireNonNull(from, "the index is null"), count));
  }

  /**
   * Returns the terms at the given indices, in their order, as an unmodifiable list. The work on
   * the denominator is shared, so each costs about half of a call to {@link #term(BigInteger)}.
   */
  public List<T> termsAt(List<BigInteger> indices) {
    return timeline().termsAt(List.copyOf(indices));
  }

  /**
   * Returns the endless stream of terms from {@code a(from)} on. It is lazy and holds O(d) terms;
   * the first costs O(M(d) log from), and each later one O(M(d) / d) on average.
   */
  public Stream<T> stream(BigInteger from) {
    Iterator<T> terms = new TermIterator<>(this, requireNonNull(from, "the index is null"));
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(terms, Spliterator.ORDERED | Spliterator.NONNULL),
        false);
  }

  /** Returns the sequence {@code b(n) = a(n + places)}, in O(M(d) log places). */
  public LinearRecurrence<T> shift(BigInteger places) {
    return withInitialTerms(
        timeline().initialTermsFrom(requireNonNull(places, "the shift is null")));
  }

  LinearRecurrence<T> withInitialTerms(RingArray<T> terms) {
    return new LinearRecurrence<>(denominator, terms);
  }

  Timeline<T> timeline() {
    return new Timeline<>(denominator, initial);
  }

  /** Tells whether the other has an equal ring and the same coefficients and initial terms. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LinearRecurrence<?> that
        && Coefficients.equal(denominator, that.denominator)
        && Coefficients.equal(initial, that.initial);
  }

  @Override
  public int hashCode() {
    return 31 * Coefficients.hash(denominator) + Coefficients.hash(initial);
  }

  /** Returns the formula, such as {@code a(n) = a(n-1) + a(n-2), a(0) = 0, a(1) = 1}. */
  @Override
  public String toString() {
    return toString(BigInteger.ZERO);
  }

  /** Returns the formula with the initial terms numbered from {@code firstIndex}. */
  public String toString(BigInteger firstIndex) {
    return Formulas.write(this, firstIndex);
  }
}
