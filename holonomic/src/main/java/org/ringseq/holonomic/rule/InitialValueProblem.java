package org.ringseq.holonomic.rule;

import static com.google.common.base.Preconditions.checkArgument;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.ringseq.api.Ring;
import org.ringseq.poly.ExponentialPolynomial;
import org.ringseq.poly.Polynomial;
import org.ringseq.recurrence.LinearRecurrence;

/**
 * A rule, and the terms that it does not compute.
 *
 * @param first the index of the first initial term
 * @param initial consecutive terms, at least as many as the order
 * @param later terms past a gap after the initial ones, which overrule the rule at their indices
 */
public record InitialValueProblem<T>(
    RecurrenceEquation<T> rule,
    BigInteger first,
    List<T> initial,
    NavigableMap<BigInteger, T> later) {
  /** Checks that there are enough initial terms. */
  public InitialValueProblem {
    checkArgument(
        initial.size() >= rule.order(),
        "a recurrence of order %s needs %s consecutive initial terms, but has %s",
        rule.order(),
        rule.order(),
        initial.size());
  }

  /** Returns the definition whose initial terms are the first run of consecutive given terms. */
  public static <T> InitialValueProblem<T> of(
      RecurrenceEquation<T> rule, NavigableMap<BigInteger, T> given) {
    return of(rule, given, given.isEmpty() ? ZERO : given.firstKey());
  }

  /** Returns the same from a first index, which at order 0 need not be that of a given term. */
  public static <T> InitialValueProblem<T> of(
      RecurrenceEquation<T> rule, NavigableMap<BigInteger, T> given, BigInteger first) {
    NavigableMap<BigInteger, T> later = new TreeMap<>(given);
    List<T> initial = new ArrayList<>();
    for (BigInteger index = first; later.containsKey(index); index = index.add(ONE)) {
      initial.add(later.remove(index));
    }
    return new InitialValueProblem<>(rule, first, initial, later);
  }

  /** Returns the ring of the numbers in the definition. */
  public Ring<T> ring() {
    return rule.ring();
  }

  /** Returns the index after the last initial term. */
  public BigInteger start() {
    return first.add(BigInteger.valueOf(initial.size()));
  }

  /** Returns a new map of the initial and the later terms. */
  public NavigableMap<BigInteger, T> given() {
    NavigableMap<BigInteger, T> given = new TreeMap<>(later);
    for (int i = 0; i < initial.size(); i++) {
      given.put(first.add(BigInteger.valueOf(i)), initial.get(i));
    }
    return given;
  }

  /** Returns the same terms with every index shifted, so that the first is another. */
  public InitialValueProblem<T> renumbered(BigInteger other) {
    BigInteger places = other.subtract(first);
    NavigableMap<BigInteger, T> moved = new TreeMap<>();
    later.forEach((index, term) -> moved.put(index.add(places), term));
    return new InitialValueProblem<>(rule.forwardsFrom(places.negate()), other, initial, moved);
  }

  /** Returns the problem whose right side, which is now 0, is a sequence from {@link #start} on. */
  public InitialValueProblem<T> forced(LinearRecurrence<T> forcing) {
    Ring<T> ring = ring();
    List<ExponentialPolynomial<T>> p = rule.coefficients();
    List<T> terms = new ArrayList<>(initial);
    for (T right : forcing.initialTerms()) {
      BigInteger n = first.add(BigInteger.valueOf(terms.size()));
      T sum = right;
      for (int lag = 1; lag < p.size(); lag++) {
        sum =
            ring.subtract(
                sum, ring.multiply(p.get(lag).evaluate(n), terms.get(terms.size() - lag)));
      }
      T lead = p.get(0).evaluate(n);
      T quotient = ring.isZero(lead) ? null : ring.tryDivide(sum, lead).orElse(null);
      terms.add(quotient != null ? quotient : ring.multiply(sum, ring.inverse(lead)));
    }
    List<ExponentialPolynomial<T>> longer = new ArrayList<>(p);
    for (int j = 1; j <= forcing.order(); j++) {
      longer.add(rule.forcing());
      ExponentialPolynomial<T> weight =
          ExponentialPolynomial.of(
              Polynomial.constant(ring, ring.negate(forcing.coefficients().get(j - 1))));
      for (int lag = 0; lag < p.size(); lag++) {
        ExponentialPolynomial<T> earlier = p.get(lag).subsequence(ONE, BigInteger.valueOf(-j));
        longer.set(j + lag, longer.get(j + lag).add(earlier.multiply(weight)));
      }
    }
    return new InitialValueProblem<>(
        new RecurrenceEquation<>(longer, rule.forcing()), first, terms, later);
  }

  /** Returns the same definition in another ring. */
  public <S> InitialValueProblem<S> map(Ring<S> target, Function<T, S> convert) {
    return new InitialValueProblem<>(
        rule.map(coefficient -> coefficient.map(target, convert)),
        first,
        initial.stream().map(convert).toList(),
        new TreeMap<>(Maps.transformValues(later, convert::apply)));
  }

  /** Returns a value that is equal for equal definitions, as their ring compares elements. */
  public Object identity() {
    Function<T, Object> element = value -> Polynomial.constant(ring(), value);
    return List.of(rule, first, Maps.transformValues(given(), element::apply));
  }
}
