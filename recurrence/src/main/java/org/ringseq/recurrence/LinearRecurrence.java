package org.ringseq.recurrence;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.coefficients.Coefficients;
import org.ringseq.poly.product.Products;
import org.ringseq.poly.series.Expansion;
import org.ringseq.recurrence.period.CycleLength;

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
 * <p>Combining sequences over different rings throws {@link org.ringseq.api.RingMismatchException}.
 * A combination need not have the least order possible; {@link #minimal} finds that.
 *
 * <p>Costs count ring operations; M(d) is the cost of one product of polynomials of degree d. Work
 * too large for memory throws {@link org.ringseq.api.LimitExceededException}, and an interrupt
 * throws {@link java.util.concurrent.CancellationException}.
 *
 * @param <T> the type of the terms
 */
public final class LinearRecurrence<T> implements Sequence<T> {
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

  /**
   * Returns the shortest recurrence of the terms if one spare term confirms it; see {@link
   * #guess(Ring, List, int)}.
   */
  public static <T> Optional<LinearRecurrence<T>> guess(Ring<T> ring, List<? extends T> terms) {
    return guess(ring, terms, 1);
  }

  /**
   * Returns the shortest recurrence of the terms, if it has L initial terms and there are at least
   * {@code 2L + spare} terms. Over Z its coefficients must be integers. {@link Guess} states the
   * cost, and tells more about the result.
   *
   * @throws IllegalArgumentException if {@code spare} is negative
   * @throws org.ringseq.api.UnsupportedRingException unless the ring is a field, Z/m, or has
   *     {@linkplain org.ringseq.api.Ring#tryGcd greatest common divisors}, as Z and Z[t] do
   */
  public static <T> Optional<LinearRecurrence<T>> guess(
      Ring<T> ring, List<? extends T> terms, int spare) {
    return Guess.of(ring, terms).ifConfirmed(spare);
  }

  /** Returns the ring of the terms. */
  @Override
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
    return GeneratingFunction.of(Polynomial.copyOf(numerator()), Polynomial.copyOf(denominator));
  }

  /** Returns {@code a(index)}, in O(M(d) log index). */
  @Override
  public T term(long index) {
    return term(BigInteger.valueOf(index));
  }

  /** Returns {@code a(index)}, in O(M(d) log index). */
  @Override
  public T term(BigInteger index) {
    return term(index, Algorithm.AUTO);
  }

  /** Returns {@code a(index)} by the given method, at the cost that it states. */
  public T term(long index, Algorithm algorithm) {
    return term(BigInteger.valueOf(index), algorithm);
  }

  /** Returns {@code a(index)} by the given method, at the cost that it states. */
  public T term(BigInteger index, Algorithm algorithm) {
    return twoSided()
        .term(
            requireNonNull(index, "the index is null"),
            requireNonNull(algorithm, "the algorithm is null").solver);
  }

  /** Returns {@code count} consecutive terms, as {@link #terms(BigInteger, int)} does. */
  @Override
  public List<T> terms(long from, int count) {
    return terms(BigInteger.valueOf(from), count);
  }

  /**
   * Returns {@code count} consecutive terms from {@code a(from)} on, as an unmodifiable list, in
   * O(M(d) log from + M(count)).
   *
   * @throws IllegalArgumentException if {@code count} is negative
   */
  @Override
  public List<T> terms(BigInteger from, int count) {
    checkArgument(count >= 0, "the count must not be negative, but is %s", count);
    return Coefficients.asList(twoSided().terms(requireNonNull(from, "the index is null"), count));
  }

  /**
   * Returns the terms at the given indices, in their order, as an unmodifiable list. The work on
   * the denominator is shared, so each costs about half of a call to {@link #term(BigInteger)}.
   */
  public List<T> termsAt(List<BigInteger> indices) {
    requireNonNull(indices, "the list of indices is null")
        .forEach(index -> requireNonNull(index, "an index is null"));
    return twoSided().termsAt(indices);
  }

  /** Returns the endless stream of terms, as {@link #stream(BigInteger)} does. */
  public Stream<T> stream(long from) {
    return stream(BigInteger.valueOf(from));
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
  public LinearRecurrence<T> shift(long places) {
    return shift(BigInteger.valueOf(places));
  }

  /** Returns the sequence {@code b(n) = a(n + places)}, in O(M(d) log places). */
  public LinearRecurrence<T> shift(BigInteger places) {
    return withInitialTerms(
        twoSided().initialTermsFrom(requireNonNull(places, "the shift is null")));
  }

  /**
   * Tells whether negative indices have terms: cd has an inverse, and any surplus initial terms
   * obey the rule.
   */
  public boolean isReversible() {
    RingArray<T> errors = Products.range(denominator, initial, order(), initial.length() - order());
    return ring().tryInverse(denominator.get(order())).isPresent()
        && Coefficients.trimmed(errors).length() == 0;
  }

  /**
   * Returns the recurrence over another ring whose coefficients and initial terms are the images of
   * these, in O(d). If the function is a ring homomorphism, every term is the image of this one's.
   */
  public <S> LinearRecurrence<S> map(Ring<S> ring, Function<? super T, ? extends S> function) {
    requireNonNull(function, "the function is null");
    return of(
        ring,
        Lists.transform(coefficients(), function::apply),
        Lists.transform(initialTerms(), function::apply));
  }

  /** Returns {@code a(n) + b(n)}, whose order is at most the sum d of the orders, in O(M(d)). */
  public LinearRecurrence<T> add(LinearRecurrence<T> other) {
    return Combinations.sum(this, other);
  }

  /** Returns {@code a(n) - b(n)}, whose order is at most the sum d of the orders, in O(M(d)). */
  public LinearRecurrence<T> subtract(LinearRecurrence<T> other) {
    return add(other.negate());
  }

  /** Returns {@code -a(n)}, in O(d). */
  public LinearRecurrence<T> negate() {
    return scale(ring().negate(ring().one()));
  }

  /** Returns {@code factor * a(n)}, in O(d). */
  public LinearRecurrence<T> scale(T factor) {
    return withInitialTerms(
        Coefficients.scaled(
            initial, ring().canonical(requireNonNull(factor, "the factor is null"))));
  }

  /**
   * Returns {@code a(n) * b(n)}, whose order is at most the product D of the orders. It takes
   * O(M(D) log D) over the built-in rings, fields and rings that can divide by 1 to D, and O(D^2
   * log^2 D) over any other ring.
   */
  public LinearRecurrence<T> multiply(LinearRecurrence<T> other) {
    return Combinations.product(this, other);
  }

  /**
   * Returns {@code a(0)*b(n) + ... + a(n)*b(0)}, whose order is the sum d of the orders, in
   * O(M(d)).
   */
  public LinearRecurrence<T> convolve(LinearRecurrence<T> other) {
    return Combinations.convolution(this, other);
  }

  /**
   * Returns the sum over k of {@code binomial(n, k) * a(k) * b(n-k)}, whose order is at most the
   * product D of the numbers of initial terms. It takes O(M(D) log D) modulo a prime above D,
   * O(D^2) over the other built-in rings, fields and rings that can divide by 1 to D, and O(D^4)
   * over any other ring.
   */
  public LinearRecurrence<T> binomialConvolve(LinearRecurrence<T> other) {
    return Combinations.binomialConvolution(this, other);
  }

  /** Returns {@code a(0) + ... + a(n)}, of order d + 1, in O(M(d)). */
  public LinearRecurrence<T> partialSums() {
    return convolve(Sequences.constant(ring(), ring().one()));
  }

  /** Returns {@code a(step*n + offset)}, as {@link #subsequence(BigInteger, BigInteger)} does. */
  public LinearRecurrence<T> subsequence(long step, long offset) {
    return subsequence(BigInteger.valueOf(step), BigInteger.valueOf(offset));
  }

  /**
   * Returns {@code b(n) = a(step*n + offset)}, of order at most d, or 1 for a step of 0. A negative
   * step or offset runs the recurrence backwards.
   *
   * <p>Beyond reaching the offset, a small step takes O(M(d) (step + log d)), and a large one
   * O(M(d) (log step + sqrt d) + d^2). A ring that is not built in or a field, and cannot divide by
   * 1 to d, needs O(d^4) more unless the step is a power of two.
   */
  public LinearRecurrence<T> subsequence(BigInteger step, BigInteger offset) {
    return Combinations.subsequence(
        this,
        requireNonNull(step, "the step is null"),
        requireNonNull(offset, "the offset is null"));
  }

  /**
   * Returns the same terms from index 0 on, with the fewest initial terms and no trailing zero
   * coefficient. Modulo a composite there may be several such recurrences. The cost is that of a
   * {@link Guess} from twice as many terms as the initial ones, but no exact term is computed.
   *
   * @throws org.ringseq.api.UnsupportedRingException unless the ring is a field, Z/m, or has
   *     {@linkplain org.ringseq.api.Ring#tryGcd greatest common divisors}, as Z and Z[t] do
   */
  public LinearRecurrence<T> minimal() {
    return MinimalForms.of(this);
  }

  /** Returns {@code a(from) + ... + a(to)}, as {@link #sum(BigInteger, BigInteger)} does. */
  @Override
  public T sum(long from, long to) {
    return sum(BigInteger.valueOf(from), BigInteger.valueOf(to));
  }

  /**
   * Returns {@code a(from) + ... + a(to)}, which is zero if {@code from > to}, at about the cost of
   * two far terms. It does not divide, unless {@code from} is negative.
   */
  @Override
  public T sum(BigInteger from, BigInteger to) {
    return Combinations.rangeSum(
        this,
        requireNonNull(from, "the first index is null"),
        requireNonNull(to, "the last index is null"));
  }

  /**
   * Returns the shortest pre-period and period of this sequence modulo m, or over a finite field.
   * It factors m, the characteristic polynomial modulo each prime p in m, and p^k - 1 for each
   * factor of degree k.
   *
   * @throws org.ringseq.api.LimitExceededException if one of those that the answer depends on is
   *     too hard to factor with a fixed effort of some seconds; the message names it
   * @throws org.ringseq.api.UnsupportedRingException if the ring is not Z/m or a finite field from
   *     {@link org.ringseq.poly.PolynomialRings}
   */
  public Period period() {
    return Periods.of(this, new CycleLength.Search(true));
  }

  /**
   * Returns an index that can be written out, from which the terms are the same as from the given
   * one. A tower that is too tall for that is reduced by the {@link #period}, and throws as that
   * does. If all its exponents can be written out, p^k - 1 need not be factored.
   */
  public BigInteger equivalentIndex(PowerTower index) {
    return index
        .toBigInteger()
        .filter(written -> !Periods.paysToReduce(ring(), initial.length(), written))
        .orElseGet(() -> Periods.equivalentIndex(this, index));
  }

  LinearRecurrence<T> withInitialTerms(RingArray<T> terms) {
    return new LinearRecurrence<>(denominator, terms);
  }

  /** The array itself, which must not be changed. */
  RingArray<T> denominator() {
    return denominator;
  }

  /** The array itself, which must not be changed. */
  RingArray<T> initial() {
    return initial;
  }

  /** Returns the same terms with no trailing zero coefficient. */
  LinearRecurrence<T> trimmed() {
    int length = Math.max(1, Coefficients.trimmed(denominator).length());
    return new LinearRecurrence<>(Coefficients.head(denominator, length), initial);
  }

  /** Returns the coefficients of the series times the denominator, one for each initial term. */
  RingArray<T> numerator() {
    return Products.range(denominator, initial, 0, initial.length());
  }

  /** Returns a new array of the first terms, by expanding the series. */
  RingArray<T> firstTerms(int count) {
    return count <= initial.length()
        ? initial.slice(0, count)
        : Expansion.quotient(numerator(), denominator, count);
  }

  TwoSidedSequence<T> twoSided() {
    return new TwoSidedSequence<>(denominator, initial);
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
    return Formulas.write(this, requireNonNull(firstIndex, "the first index is null"));
  }
}
