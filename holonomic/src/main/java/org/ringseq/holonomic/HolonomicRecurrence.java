package org.ringseq.holonomic;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.Ring;
import org.ringseq.api.UnsupportedRingException;
import org.ringseq.api.internal.Messages;
import org.ringseq.api.internal.Work;
import org.ringseq.holonomic.closure.Closure;
import org.ringseq.holonomic.closure.FirstOrder;
import org.ringseq.holonomic.closure.HolonomicSequence;
import org.ringseq.holonomic.closure.OrderReduction;
import org.ringseq.holonomic.guess.AnsatzSearch;
import org.ringseq.holonomic.ore.Univariate;
import org.ringseq.holonomic.rule.InitialValueProblem;
import org.ringseq.holonomic.rule.RecurrenceEquation;
import org.ringseq.holonomic.rule.RuleWriter;
import org.ringseq.holonomic.series.DifferentialEquation;
import org.ringseq.holonomic.terms.TermEvaluator;
import org.ringseq.poly.ExponentialPolynomial;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.RationalFunction;
import org.ringseq.poly.coefficients.Capabilities;
import org.ringseq.poly.coefficients.Coefficients;
import org.ringseq.recurrence.Sequence;

/**
 * An immutable sequence with {@code p0(n)*a(n) + p1(n)*a(n-1) + ... + pd(n)*a(n-d) = f(n)} after
 * its initial terms. The p's and f are polynomials in n, or sums of such times powers {@code q^n}.
 *
 * <pre>{@code
 * HolonomicRecurrence.of(
 *         ring,
 *         List.of(Polynomial.of(ring, List.of(1L)), Polynomial.of(ring, List.of(0L, -1L))),
 *         List.of(1L))
 *     .terms(3, 3)   // [6, 24, 120]
 * }</pre>
 *
 * <h2>Where the rule cannot divide</h2>
 *
 * <p>A recurrence over Z or Q is <em>exact</em>: its terms are rational numbers, and {@link #over}
 * takes them to another ring. Only the term or sum that is asked for must exist there, so the
 * Catalan numbers modulo 7 are right although p0 is often a multiple of 7. It throws
 *
 * <ul>
 *   <li>{@link IllegalArgumentException} if p0 has a root on the way at which no term is given;
 *   <li>{@link org.ringseq.api.NoAnswerException} if the answer's denominator has no inverse.
 * </ul>
 *
 * <p>A recurrence over any other ring knows only that ring's elements. It throws {@link
 * org.ringseq.api.NotInvertibleException} if p0(n) has no inverse anywhere on the way, and divides
 * by nothing if p0 is 1. All these exceptions name the index.
 *
 * <p>An index before the first runs the rule backwards, and divides by pd. That throws {@link
 * org.ringseq.api.NoAnswerException} at a root of pd, or if surplus initial terms break the rule.
 *
 * <h2>Closure</h2>
 *
 * <p>Sums, products and the other operations that return a recurrence derive its rule, and prove
 * it. They need a recurrence that was defined over Z, Q or Q(parameters), and otherwise throw
 * {@link UnsupportedRingException}. A coefficient with a power q^n throws {@link
 * UnsupportedOperationException}. A result starts at the first index at which all its operands do.
 *
 * <h2>Costs</h2>
 *
 * <p>With r the degree in n or in q^n, and M(k) the cost of one product of polynomials of degree k,
 * a term n steps from the initial ones takes O(d^2 M(s) + d^3 s) ring operations and O(d^2 s)
 * elements, where s = sqrt(r n). Coefficients in both n and q^n, or with unrelated bases, take up
 * to linear time. Modulo m, steps that repeat are not taken again. Over Z and Q, binary splitting
 * takes quasi-linear time in the size of the product of all the coefficients on the way.
 *
 * <p>Work too large for time or memory throws {@link org.ringseq.api.LimitExceededException}, and
 * an interrupt throws {@link java.util.concurrent.CancellationException}.
 *
 * @param <T> the type of the terms
 */
public final class HolonomicRecurrence<T> implements Sequence<T> {
  private final InitialValueProblem<?> definition;
  private final TermEvaluator<T, ?, ?> evaluator;

  private HolonomicRecurrence(InitialValueProblem<?> definition, TermEvaluator<T, ?, ?> evaluator) {
    this.definition = definition;
    this.evaluator = evaluator;
  }

  static <T> HolonomicRecurrence<T> of(InitialValueProblem<T> definition) {
    return new HolonomicRecurrence<>(definition, TermEvaluator.of(definition));
  }

  /**
   * Returns the recurrence with the polynomials p0 to pd, no forcing term, and initial terms from
   * index 0. There may be more than d initial terms: the rule takes over after the last.
   *
   * @throws IllegalArgumentException if there is no polynomial, or fewer than d initial terms
   * @throws org.ringseq.api.RingMismatchException if a polynomial is over another ring
   */
  public static <T> HolonomicRecurrence<T> of(
      Ring<T> ring, List<Polynomial<T>> coefficients, List<? extends T> initialTerms) {
    return of(ring, coefficients, initialTerms, ZERO);
  }

  /**
   * Returns the same as {@link #of(Ring, List, List)}, with the initial terms numbered from {@code
   * firstIndex}. The n in the polynomials is the index in that numbering.
   */
  public static <T> HolonomicRecurrence<T> of(
      Ring<T> ring,
      List<Polynomial<T>> coefficients,
      List<? extends T> initialTerms,
      BigInteger firstIndex) {
    List<T> initial = Coefficients.asList(Coefficients.pack(ring, initialTerms, "initial terms"));
    List<ExponentialPolynomial<T>> sums =
        requireNonNull(coefficients, "the list of coefficients is null").stream()
            .map(each -> ExponentialPolynomial.of(requireNonNull(each, "a coefficient is null")))
            .toList();
    requireNonNull(firstIndex, "the first index is null");
    return of(
        new InitialValueProblem<>(
            RecurrenceEquation.of(sums, sum(ring, Map.of())),
            firstIndex,
            initial,
            new TreeMap<>()));
  }

  /**
   * Returns a recurrence of the most general form. Each coefficient, and the forcing term, maps
   * bases q to polynomials P, and stands for the sum of the {@code P(n) * q^n}. The base 1 gives a
   * plain polynomial, and an empty map is zero. Multiply a rule by the denominators in it: {@code
   * a(n) = a(n-1) + (-1)^n/n} has p0 = {1: n}, p1 = {1: -n} and f = {-1: 1}.
   *
   * @param coefficients p0 to pd
   * @param forcing f, on the right side
   * @param terms the given terms by index. The first run of consecutive ones are the initial terms.
   *     Any later one replaces the rule at its index, as a root of p0 needs.
   * @throws IllegalArgumentException if there is no coefficient, if there are fewer than d initial
   *     terms, or if a base is 0 over Z or Q
   * @throws org.ringseq.api.RingMismatchException if a polynomial is over another ring
   */
  public static <T> HolonomicRecurrence<T> withPowers(
      Ring<T> ring,
      List<Map<T, Polynomial<T>>> coefficients,
      Map<T, Polynomial<T>> forcing,
      Map<BigInteger, ? extends T> terms) {
    requireNonNull(ring, "the ring is null");
    requireNonNull(coefficients, "the list of coefficients is null");
    return withPowers(
        coefficients.stream().map(each -> sum(ring, each)).toList(), sum(ring, forcing), terms);
  }

  /**
   * Returns the same as {@link #withPowers(Ring, List, Map, Map)}, over the ring of the forcing
   * term.
   */
  public static <T> HolonomicRecurrence<T> withPowers(
      List<ExponentialPolynomial<T>> coefficients,
      ExponentialPolynomial<T> forcing,
      Map<BigInteger, ? extends T> terms) {
    RecurrenceEquation<T> rule = RecurrenceEquation.of(coefficients, forcing);
    Ring<T> ring = rule.ring();
    NavigableMap<BigInteger, T> given = new TreeMap<>();
    requireNonNull(terms, "the map of terms is null")
        .forEach(
            (index, term) ->
                given.put(
                    requireNonNull(index, "an index is null"),
                    ring.canonical(requireNonNull(term, "a given term is null"))));
    return of(InitialValueProblem.of(rule, given));
  }

  /**
   * Returns the smallest recurrence of terms from index 0, if one spare term confirms it; see
   * {@link #guess(Ring, List, BigInteger, int)}.
   */
  public static <T> Optional<HolonomicRecurrence<T>> guess(Ring<T> ring, List<? extends T> terms) {
    return guess(ring, terms, ZERO, 1);
  }

  /**
   * Returns the smallest recurrence with polynomial coefficients that gives back all the terms, if
   * spare terms confirm it. The smallest has the fewest unknowns u = (d + 1)(r + 1), and then the
   * lowest order d; the search ends at u = 300. Each ansatz costs O(u^3) operations.
   *
   * <p>It needs {@code d + u - 1 + spare} terms, two more for each early term that breaks the rule,
   * and one more for each root of p0. The initial terms reach past all of those. A stretch of zeros
   * confirms only the rule {@code a(n) = 0}. Modulo a prime below 2^24, a positive spare count is
   * raised until those terms hold 24 bits.
   *
   * <p>Over Z and Q the coefficients are coprime integers, and p0 leads with a positive one.
   * Elsewhere p0 is monic.
   *
   * @param firstIndex the index of the first term
   * @throws IllegalArgumentException if {@code spare} is negative
   * @throws UnsupportedRingException if the ring is neither Z nor a field
   */
  public static <T> Optional<HolonomicRecurrence<T>> guess(
      Ring<T> ring, List<? extends T> terms, BigInteger firstIndex, int spare) {
    checkArgument(spare >= 0, "the spare count must not be negative, but is %s", spare);
    requireNonNull(firstIndex, "the first index is null");
    return AnsatzSearch.of(Coefficients.pack(ring, terms, "terms"), firstIndex, spare)
        .map(HolonomicRecurrence::of);
  }

  /**
   * Returns what {@link #guess(Ring, List, BigInteger, int)} would, but with the lowest order that
   * the terms confirm, and then the lowest degree. That often takes more terms.
   */
  public static <T> Optional<HolonomicRecurrence<T>> guessLowestOrder(
      Ring<T> ring, List<? extends T> terms, BigInteger firstIndex, int spare) {
    checkArgument(spare >= 0, "the spare count must not be negative, but is %s", spare);
    requireNonNull(firstIndex, "the first index is null");
    return AnsatzSearch.ofLowestOrder(Coefficients.pack(ring, terms, "terms"), firstIndex, spare)
        .map(HolonomicRecurrence::of);
  }

  private static <T> ExponentialPolynomial<T> sum(Ring<T> ring, Map<T, Polynomial<T>> byBase) {
    requireNonNull(byBase, "a coefficient or the forcing term is null")
        .forEach((base, factor) -> requireNonNull(factor, "a polynomial is null"));
    return ExponentialPolynomial.of(ring, byBase);
  }

  /**
   * Returns this exact sequence as elements of another ring, in time linear in its definition.
   *
   * <p>In Z, Q and Z/m, each answer is the exact rational one, reduced. If m shares a factor with
   * some p0(n) on the way, the numbers are longer: by O(r log^2 n) bits as a rule, and up to the
   * exact size at worst. Only a term of order 1 then still gains from steps that repeat. Any other
   * ring must be able to divide by each p0(n), once all denominators are cleared from the rule.
   *
   * @throws UnsupportedRingException if the ring is another one, and this recurrence was not
   *     defined over Z or Q
   */
  public <S> HolonomicRecurrence<S> over(Ring<S> ring) {
    if (ring().equals(ring)) {
      @SuppressWarnings("unchecked") // Equal rings have the same type of element.
      HolonomicRecurrence<S> same = (HolonomicRecurrence<S>) this;
      return same;
    }
    if (!Capabilities.isIntegersOrRationals(definition.ring())) {
      throw new UnsupportedRingException(
          "only a recurrence over Z or Q can move to another ring, and this is over "
              + Messages.brief(definition.ring()));
    }
    return new HolonomicRecurrence<>(
        definition, TermEvaluator.exact(requireNonNull(ring, "the ring is null"), definition));
  }

  /** Returns the ring of the terms. */
  @Override
  public Ring<T> ring() {
    return evaluator.ring();
  }

  /** Returns d, which is one less than the number of coefficients. */
  public int order() {
    return definition.rule().order();
  }

  /** Returns the index of the first initial term. */
  public BigInteger firstIndex() {
    return definition.first();
  }

  /**
   * Returns the initial terms, earliest first, as an unmodifiable list.
   *
   * @throws org.ringseq.api.NotInvertibleException if one is a fraction that this ring lacks
   */
  public List<T> initialTerms() {
    return terms(firstIndex(), definition.initial().size());
  }

  /**
   * Returns the polynomials p0 to pd, as an unmodifiable list.
   *
   * @throws IllegalStateException if the rule has powers or a forcing term, which no recurrence
   *     from {@code of} or {@code guess} has
   * @throws org.ringseq.api.NotInvertibleException if one holds a fraction that this ring lacks
   */
  public List<Polynomial<T>> coefficients() {
    RecurrenceEquation<?> rule = definition.rule();
    checkState(
        rule.forcing().isZero()
            && rule.coefficients().stream().allMatch(ExponentialPolynomial::isPolynomial),
        "the rule has powers or a forcing term, so polynomials do not describe it");
    return coefficientsWithPowers().stream().map(each -> each.coefficient(ring().one())).toList();
  }

  /**
   * Returns p0 to pd of any rule, as an unmodifiable list.
   *
   * @throws org.ringseq.api.NotInvertibleException if one holds a fraction that this ring lacks
   */
  public List<ExponentialPolynomial<T>> coefficientsWithPowers() {
    return evaluator.rule().coefficients();
  }

  /**
   * Returns the forcing term f.
   *
   * @throws org.ringseq.api.NotInvertibleException if it holds a fraction that this ring lacks
   */
  public ExponentialPolynomial<T> forcing() {
    return evaluator.rule().forcing();
  }

  /**
   * Returns the initial terms and any later ones that replace the rule, as an unmodifiable map.
   *
   * @throws org.ringseq.api.NotInvertibleException if one is a fraction that this ring lacks
   */
  public NavigableMap<BigInteger, T> givenTerms() {
    return Collections.unmodifiableNavigableMap(evaluator.given());
  }

  /** Returns {@code a(index)}, at the cost that the class states. */
  @Override
  public T term(BigInteger index) {
    return terms(index, 1).get(0);
  }

  /**
   * Returns {@code count} consecutive terms from {@code a(from)} on, as an unmodifiable list. They
   * cost one far term, and O(d r) operations each.
   *
   * @throws IllegalArgumentException if {@code count} is negative
   */
  @Override
  public List<T> terms(BigInteger from, int count) {
    checkArgument(count >= 0, "the count must not be negative, but is %s", count);
    return evaluator.terms(requireNonNull(from, "the index is null"), count);
  }

  /**
   * Returns {@code a(from) + ... + a(to)}, which is zero if {@code from > to}, at about the cost of
   * the farther term of a rule of order d + 1.
   */
  @Override
  public T sum(BigInteger from, BigInteger to) {
    return evaluator.sum(
        requireNonNull(from, "the first index is null"),
        requireNonNull(to, "the last index is null").add(ONE));
  }

  /** Returns {@code a(n) + other(n)}. */
  public HolonomicRecurrence<T> add(HolonomicRecurrence<T> other) {
    return derive(a -> Closure.add(a, operand(other)));
  }

  /** Returns {@code a(n) - other(n)}. */
  public HolonomicRecurrence<T> subtract(HolonomicRecurrence<T> other) {
    return derive(a -> Closure.subtract(a, operand(other)));
  }

  /** Returns {@code factor * a(n)}. */
  public HolonomicRecurrence<T> scale(T factor) {
    return derive(a -> Closure.scale(a, Derivations.homomorphism(ring(), a.field()).apply(factor)));
  }

  /** Returns {@code a(n) * other(n)}. */
  public HolonomicRecurrence<T> multiply(HolonomicRecurrence<T> other) {
    return derive(a -> Closure.multiply(a, operand(other)));
  }

  /**
   * Returns {@code a(n) / other(n)}, from the index after the other's last zero.
   *
   * @throws org.ringseq.api.NoAnswerException unless the other has a rule of two terms, and is not
   *     0 from some index on
   */
  public HolonomicRecurrence<T> divide(HolonomicRecurrence<T> other) {
    return derive(
        a -> Closure.multiply(a, FirstOrder.reciprocal(OrderReduction.of(operand(other)))));
  }

  /**
   * Returns {@code a(0)*other(n) + ... + a(n)*other(0)}, from index 0. Terms before a sequence's
   * first count as 0.
   */
  public HolonomicRecurrence<T> convolve(HolonomicRecurrence<T> other) {
    return Derivations.recurrence(
        ring(), () -> DifferentialEquation.convolution(operand(this), operand(other)));
  }

  /** Returns {@code a(firstIndex()) + ... + a(n)}. */
  public HolonomicRecurrence<T> partialSums() {
    return derive(Closure::partialSums);
  }

  /**
   * Returns {@code a(firstIndex()) * ... * a(n)}.
   *
   * @throws org.ringseq.api.NoAnswerException unless a(n) is a rational function of n from some
   *     index on
   */
  public HolonomicRecurrence<T> partialProducts() {
    return derive(a -> FirstOrder.partialProducts(OrderReduction.of(a)));
  }

  /** Returns {@code a(n + places)}, whose first index is less by as much. */
  public HolonomicRecurrence<T> shift(long places) {
    return subsequence(1, places);
  }

  /**
   * Returns {@code a(step*n + offset)}, from the first n at which that is not before a's start.
   *
   * @throws IllegalArgumentException if the step is not positive
   */
  public HolonomicRecurrence<T> subsequence(long step, long offset) {
    checkArgument(step > 0, "the step must be positive, but is %s", step);
    long places = Univariate.small(BigInteger.valueOf(offset));
    return step == 1
        ? Derivations.recurrence(ring(), () -> operand(this).shift(places))
        : derive(a -> Closure.subsequence(a, step, places));
  }

  /** Returns the same terms from another first index. Any before the present first are 0. */
  public HolonomicRecurrence<T> startingAt(long firstIndex) {
    return Derivations.recurrence(ring(), () -> operand(this).from(firstIndex));
  }

  /**
   * Returns the same terms with every index shifted, so that the first is {@code firstIndex}. The
   * rule moves with them and is otherwise the same, so any ring and any powers q^n will do.
   *
   * @throws org.ringseq.api.NotInvertibleException if the indices grow and a base q has no inverse
   */
  public HolonomicRecurrence<T> renumbered(BigInteger firstIndex) {
    return of(definition.renumbered(firstIndex)).over(ring());
  }

  /**
   * Returns the sequence with {@code a(q*n + i) = parts[i](n)}, for q parts.
   *
   * @throws IllegalArgumentException if there are none
   */
  public static <T> HolonomicRecurrence<T> interlace(List<HolonomicRecurrence<T>> parts) {
    checkArgument(!parts.isEmpty(), "there is no sequence to interlace");
    HolonomicRecurrence<T> first = parts.get(0);
    return first.derive(a -> Closure.interlace(parts.stream().map(first::operand).toList()));
  }

  /**
   * Returns the same sequence with no forcing term, and with a lower order if one is found and
   * proved. The results of the other operations are reduced already.
   */
  public HolonomicRecurrence<T> reduced() {
    return scale(ring().one());
  }

  /**
   * Decides whether two sequences are equal from the later of their first indices on.
   *
   * @return the first index at which they differ, or nothing if they never do
   * @throws UnsupportedRingException if the terms are residues
   */
  public Optional<BigInteger> firstDifference(HolonomicRecurrence<T> other) {
    if (!Capabilities.hasCharacteristicZero(ring())) {
      throw new UnsupportedRingException("equality is not decided in " + Messages.brief(ring()));
    }
    return Work.silently(() -> Closure.subtract(operand(this), operand(other)).firstNonZero())
        .map(BigInteger::valueOf);
  }

  /**
   * Returns an operator that annihilates the sequence from {@link #regularFrom} on.
   *
   * @throws UnsupportedRingException unless the terms lie in Q or Q(parameters)
   */
  public OreOperator<T> operator() {
    return OreOperator.shift(
        ring(), Lists.transform(overOwnField().operator(), RationalFunction::of));
  }

  /**
   * Returns an index from which {@code c0(n)*a(n) + ... + cr(n)*a(n+r) = 0} and cr(n) is not 0, for
   * the coefficients of {@link #operator}.
   */
  public BigInteger regularFrom() {
    return BigInteger.valueOf(operand(this).regularFrom());
  }

  private HolonomicRecurrence<T> derive(UnaryOperator<HolonomicSequence<Object>> operation) {
    return Derivations.recurrence(ring(), () -> OrderReduction.of(operation.apply(operand(this))));
  }

  /** Returns a recurrence over this ring as a sequence over the field of its definition. */
  @SuppressWarnings("unchecked") // That field is Q, or the ring itself, for all such recurrences.
  private HolonomicSequence<Object> operand(HolonomicRecurrence<T> other) {
    Coefficients.requireSameRing(ring(), other.ring());
    InitialValueProblem<?> problem = Derivations.overField(other.definition);
    return HolonomicSequence.of(
        (InitialValueProblem<Object>)
            (ring().numbers().isEmpty()
                    && Capabilities.hasCharacteristicZero(ring())
                    && ring().isField()
                ? other.inOwnRing()
                : problem));
  }

  HolonomicSequence<T> overOwnField() {
    Univariate.requireField(ring());
    return HolonomicSequence.of(inOwnRing());
  }

  private InitialValueProblem<T> inOwnRing() {
    return InitialValueProblem.of(evaluator.rule(), evaluator.given(), firstIndex());
  }

  /** Tells whether the other has an equal ring, and the same rule and given terms over one ring. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof HolonomicRecurrence<?> that
        && ring().equals(that.ring())
        && definition.identity().equals(that.definition.identity());
  }

  @Override
  public int hashCode() {
    return definition.identity().hashCode();
  }

  /**
   * Returns the formula, such as {@code (n + 1)*a(n) = (4*n - 2)*a(n-1), a(0) = 1}, which the
   * notation reads as the same sequence. After {@link #over}, it is still the exact formula.
   */
  @Override
  public String toString() {
    return RuleWriter.of(definition);
  }
}
