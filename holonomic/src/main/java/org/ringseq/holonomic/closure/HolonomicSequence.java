package org.ringseq.holonomic.closure;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.Ring;
import org.ringseq.api.internal.Work;
import org.ringseq.holonomic.ore.Univariate;
import org.ringseq.holonomic.rule.InitialValueProblem;
import org.ringseq.holonomic.rule.RecurrenceEquation;
import org.ringseq.holonomic.terms.TermEvaluator;
import org.ringseq.poly.ExponentialPolynomial;
import org.ringseq.poly.Polynomial;

/**
 * A sequence over Q or Q(parameters), as an operator and the terms that it does not determine.
 *
 * <p>With the operator c0 to cr, every term a(n + r) from the first on is either given or follows
 * from {@code c0(n)*a(n) + ... + cr(n)*a(n + r) = 0}, where cr(n) is not zero. So the sequence is
 * zero exactly if its given terms are. An object keeps the terms that it has computed, and is not
 * thread-safe.
 */
public final class HolonomicSequence<T> {
  /** Terms this near to the first are unrolled and kept. Later ones take binary splitting. */
  private static final int NEAR = 1500;

  /** The limit on the distance of an exact term that a derivation may need. */
  private static final long MOST_DISTANCE = 1 << 18;

  /** Gaps up to this length between given terms are filled in, so that they read as one list. */
  private static final int SHORT_GAP = 24;

  private final List<Polynomial<T>> operator;
  private final long first;
  private final NavigableMap<Long, T> given;
  private final List<T> unrolled = new ArrayList<>();

  private HolonomicSequence(List<Polynomial<T>> operator, long first, NavigableMap<Long, T> given) {
    this.operator = operator;
    this.first = first;
    this.given = given;
  }

  /**
   * Returns the sequence with the given values, of which only the needed ones are asked for.
   *
   * @param operator annihilates the sequence from the first index on, but for the exceptions
   * @param exceptions the indices n + r at which the equation at n may fail
   */
  public static <T> HolonomicSequence<T> of(
      List<Polynomial<T>> operator,
      long first,
      Collection<Long> exceptions,
      LongFunction<T> values) {
    int order = operator.size() - 1;
    NavigableSet<Long> needed = new TreeSet<>(exceptions).tailSet(first, true);
    LongStream.range(first, first + order).forEach(needed::add);
    // A common factor of the coefficients may hide a failure at its roots, so it is still in here.
    Univariate.roots(operator.get(order), first).forEach(root -> needed.add(root + order));
    int zeros = Iterables.indexOf(operator, c -> !c.isZero());
    List<Polynomial<T>> reduced =
        Univariate.primitive(
            operator.stream().skip(zeros).map(c -> c.taylorShift(-zeros)).toList());

    HolonomicSequence<T> sequence = new HolonomicSequence<>(reduced, first, new TreeMap<>());
    Map<Long, T> known = new HashMap<>();
    LongFunction<T> cached = index -> known.computeIfAbsent(index, values::apply);
    for (long index : needed) {
      Work.checkpoint();
      T value = cached.apply(index);
      if (sequence.byRule(index, cached).filter(v -> sequence.field().equal(v, value)).isEmpty()) {
        sequence.given.put(index, value);
      }
    }
    return sequence;
  }

  /** Returns a constant. */
  public static <T> HolonomicSequence<T> constant(Ring<T> field, T value, long first) {
    return of(Polynomial.constant(field, value), field.one(), first);
  }

  /** Returns {@code p(n) * base^n}, for a base that is not zero. */
  public static <T> HolonomicSequence<T> of(Polynomial<T> p, T base, long first) {
    Ring<T> field = p.ring();
    return of(
        p.isZero()
            ? List.of(Univariate.of(field, 1))
            : List.of(p.taylorShift(1).scale(field.negate(base)), p),
        first,
        List.of(),
        n -> field.multiply(Univariate.at(p, n), field.pow(base, BigInteger.valueOf(n))));
  }

  /**
   * Returns the sequence that a recurrence defines, with its forcing term absorbed.
   *
   * @throws UnsupportedOperationException if a coefficient holds a power q^n
   * @throws IllegalArgumentException if no term is given at a root of the leading coefficient
   */
  public static <T> HolonomicSequence<T> of(InitialValueProblem<T> problem) {

    int order = problem.rule().order();
    List<Polynomial<T>> operator = operator(problem.rule());
    long first = Univariate.small(problem.first());
    NavigableMap<Long, T> given = new TreeMap<>();
    problem.given().forEach((index, value) -> given.put(Univariate.small(index), value));
    Polynomial<T> leading = operator.get(order);
    checkArgument(!leading.isZero(), "the coefficient of a(n) is 0");
    for (long root : Univariate.roots(leading, first)) {
      checkArgument(
          given.containsKey(root + order),
          "the rule does not determine a(%s): the coefficient of a(n) is 0 there",
          root + order);
    }
    if (problem.rule().forcing().isZero()) {
      HolonomicSequence<T> plain = new HolonomicSequence<>(operator, first, given);
      return operator.get(0).isZero() ? of(operator, first, given.keySet(), plain::term) : plain;
    }
    List<HolonomicSequence<T>> parts = new ArrayList<>();
    problem.rule().forcing().terms().forEach((base, p) -> parts.add(of(p, base, first + order)));
    HolonomicSequence<T> forcing = parts.stream().reduce(Closure::add).orElseThrow();
    TermEvaluator<T, ?, ?> terms = TermEvaluator.of(problem);
    return Closure.solution(
        operator, forcing.shift(order), first, given.keySet(), n -> farTerm(terms, first, n));
  }

  /** Returns the left side of a rule, as c0 to cr. */
  public static <T> List<Polynomial<T>> operator(RecurrenceEquation<T> rule) {
    List<Polynomial<T>> operator = new ArrayList<>();
    for (ExponentialPolynomial<T> c : Lists.reverse(rule.coefficients())) {
      if (!c.isPolynomial()) {
        throw new UnsupportedOperationException(
            "a rule with a power such as q^n in a coefficient has no operator in n alone");
      }
      operator.add(c.coefficient(rule.ring().one()).taylorShift(rule.order()));
    }
    return operator;
  }

  /** Returns the field of the terms. */
  public Ring<T> field() {
    return operator.get(0).ring();
  }

  /** Returns c0 to cr. */
  public List<Polynomial<T>> operator() {
    return operator;
  }

  /** Returns r. */
  public int order() {
    return operator.size() - 1;
  }

  /** Returns the index of the first term. */
  public long first() {
    return first;
  }

  /** Returns the indices of the given terms. */
  public NavigableSet<Long> exceptions() {
    return Collections.unmodifiableNavigableSet(given.navigableKeySet());
  }

  /** Returns the index from which the operator annihilates the sequence, and is not singular. */
  public long regularFrom() {
    return given.isEmpty() ? first : given.lastKey() + 1 - order();
  }

  /** Returns the first index at which the term is not zero, if there is one. */
  public Optional<Long> firstNonZero() {
    return given.keySet().stream().filter(index -> !field().isZero(term(index))).findFirst();
  }

  /** Returns {@code a(n + places)}, which starts earlier by as much. */
  public HolonomicSequence<T> shift(long places) {
    NavigableMap<Long, T> moved = new TreeMap<>();
    given.forEach((index, value) -> moved.put(index - places, value));
    return new HolonomicSequence<>(
        operator.stream().map(c -> c.taylorShift(places)).toList(), first - places, moved);
  }

  /** Returns the same terms from another first index. Any terms before the present first are 0. */
  public HolonomicSequence<T> from(long start) {
    if (start == first) {
      return this;
    }
    List<Long> exceptions = new ArrayList<>(given.keySet());
    return of(operator, start, exceptions, n -> n < first ? field().zero() : term(n));
  }

  /** Returns the term at an index that is not before the first. */
  public T term(long index) {
    T value = given.get(index);
    if (value != null || order() == 0) {
      return value == null ? field().zero() : value;
    }
    if (index - first >= NEAR) {
      return farTerm(TermEvaluator.of(problem(given)), first, index);
    }
    while (unrolled.size() <= index - first) {
      Work.checkpoint();
      long next = first + unrolled.size();
      T term = given.get(next);
      unrolled.add(
          term != null ? term : byRule(next, n -> unrolled.get((int) (n - first))).orElseThrow());
    }
    return unrolled.get((int) (index - first));
  }

  private static <T> T farTerm(TermEvaluator<T, ?, ?> terms, long first, long index) {
    requireDistance(index - first);
    return terms.terms(BigInteger.valueOf(index), 1).get(0);
  }

  /** Tells whether all the terms over so many steps are cheap enough to list. */
  static boolean isNear(long steps) {
    return steps < NEAR;
  }

  /** Refuses a rule that would start so many steps after the first term. */
  public static void requireNear(long steps) {
    if (!isNear(steps)) {
      throw new LimitExceededException("the rule would need over " + NEAR + " initial terms");
    }
  }

  /** Refuses to compute an exact term so many steps from the first. */
  public static void requireDistance(long steps) {
    if (steps > MOST_DISTANCE) {
      throw new LimitExceededException(
          "the rule needs an exact term more than " + MOST_DISTANCE + " steps from the first");
    }
  }

  /** Returns what the operator makes of the terms before an index, if it determines the term. */
  private Optional<T> byRule(long index, LongFunction<T> earlier) {
    Ring<T> field = field();
    long n = index - order();
    T leading = Univariate.at(operator.get(order()), n);
    if (n < first || field.isZero(leading)) {
      return Optional.empty();
    }
    T sum = field.zero();
    for (int j = 0; j < order(); j++) {
      T coefficient = Univariate.at(operator.get(j), n);
      if (!field.isZero(coefficient)) {
        sum = field.subtract(sum, field.multiply(coefficient, earlier.apply(n + j)));
      }
    }
    return Optional.of(field.multiply(sum, field.inverse(leading)));
  }

  /** Returns the recurrence with its given terms. */
  public InitialValueProblem<T> problem() {
    NavigableMap<Long, T> listed = new TreeMap<>(given);
    listed.put(first, term(first));
    long end = first;
    for (long index : given.keySet()) {
      for (; end < index && index - end <= SHORT_GAP; end++) {
        listed.put(end, term(end));
      }
    }
    return problem(listed);
  }

  private InitialValueProblem<T> problem(NavigableMap<Long, T> listed) {
    NavigableMap<BigInteger, T> terms = new TreeMap<>();
    listed.forEach((index, value) -> terms.put(BigInteger.valueOf(index), value));
    List<ExponentialPolynomial<T>> coefficients =
        Lists.reverse(operator).stream()
            .map(c -> ExponentialPolynomial.of(c.taylorShift(-order())))
            .toList();
    return InitialValueProblem.of(
        new RecurrenceEquation<>(coefficients, ExponentialPolynomial.of(Univariate.of(field()))),
        terms);
  }
}
