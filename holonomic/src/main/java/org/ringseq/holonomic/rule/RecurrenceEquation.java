package org.ringseq.holonomic.rule;

import static com.google.common.base.Preconditions.checkArgument;
import static java.math.BigInteger.ONE;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.ringseq.api.Ring;
import org.ringseq.poly.ExponentialPolynomial;
import org.ringseq.poly.coefficients.Capabilities;
import org.ringseq.poly.coefficients.Coefficients;

/**
 * The equation {@code p0(n)*a(n) + ... + pd(n)*a(n-d) = forcing(n)}.
 *
 * @param coefficients p0 to pd
 */
public record RecurrenceEquation<T>(
    List<ExponentialPolynomial<T>> coefficients, ExponentialPolynomial<T> forcing) {
  /** Returns the ring of the numbers in the rule. */
  public Ring<T> ring() {
    return forcing.ring();
  }

  /** Returns the equation of arguments that a user gave, after checking them. */
  public static <T> RecurrenceEquation<T> of(
      List<ExponentialPolynomial<T>> coefficients, ExponentialPolynomial<T> forcing) {
    checkArgument(
        !requireNonNull(coefficients, "the list of coefficients is null").isEmpty(),
        "a recurrence needs at least the coefficient of a(n)");
    Ring<T> ring = requireNonNull(forcing, "the forcing term is null").ring();
    for (ExponentialPolynomial<T> each : Iterables.concat(coefficients, List.of(forcing))) {
      Coefficients.requireSameRing(ring, requireNonNull(each, "a coefficient is null").ring());
      checkArgument(
          !Capabilities.isIntegersOrRationals(ring) || each.coefficient(ring.zero()).isZero(),
          "the base of a power is 0");
    }
    return new RecurrenceEquation<>(List.copyOf(coefficients), forcing);
  }

  /** Returns d. */
  public int order() {
    return coefficients.size() - 1;
  }

  /** Returns the rule with a function applied to each coefficient and to the forcing term. */
  public <S> RecurrenceEquation<S> map(
      Function<ExponentialPolynomial<T>, ExponentialPolynomial<S>> change) {
    return new RecurrenceEquation<>(
        coefficients.stream().map(change).toList(), change.apply(forcing));
  }

  /** Returns the rule of {@code b(k) = a(start + k)}. */
  public RecurrenceEquation<T> forwardsFrom(BigInteger start) {
    return map(coefficient -> coefficient.subsequence(ONE, start));
  }

  /** Returns the rule of {@code b(k) = a(start - k)}. */
  public RecurrenceEquation<T> backwardsFrom(BigInteger start) {
    BigInteger n = start.add(BigInteger.valueOf(order()));
    return new RecurrenceEquation<>(Lists.reverse(coefficients), forcing)
        .map(each -> each.subsequence(ONE.negate(), n));
  }

  /** Tells whether the equation holds at n, for the terms {@code a(n-d)} to {@code a(n)}. */
  public boolean holds(BigInteger n, List<T> terms) {
    Ring<T> ring = ring();
    T sum = ring.zero();
    for (int lag = 0; lag <= order(); lag++) {
      sum =
          ring.add(sum, ring.multiply(coefficients.get(lag).evaluate(n), terms.get(order() - lag)));
    }
    return ring.equal(sum, forcing.evaluate(n));
  }
}
