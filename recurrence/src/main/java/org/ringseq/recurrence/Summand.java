package org.ringseq.recurrence;

import static com.google.common.base.Preconditions.checkArgument;
import static java.math.BigInteger.ZERO;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.poly.coefficients.Coefficients;

/**
 * An immutable product of factors in an index n and a summation index k, whose sums over k obey a
 * recurrence with constant coefficients. A factor is a term of such a recurrence at a linear index,
 * and one factor may be a binomial coefficient. It works over any ring.
 *
 * <pre>{@code
 * Summand.of(Sequences.geometric(ring, 2L), AffineForm.of(0, 1, 0))
 *     .multiply(Summand.binomial(ring, AffineForm.of(1, -1, 0), AffineForm.of(0, 1, 0)))
 *     .sum(QuasiAffine.of(BigInteger.ONE, BigInteger.ZERO), 100)
 *     .orElseThrow()
 *     .terms(0, 6)   // [1, 1, 3, 5, 11, 21]
 * }</pre>
 *
 * @param <T> the type of the values
 */
public final class Summand<T> {
  /** The limit on the sums that the addition formula may split one into. */
  private static final int MOST_PARTS = 1000;

  private record Factor<T>(LinearRecurrence<T> sequence, AffineForm index) {}

  private final Ring<T> ring;
  private final List<Factor<T>> factors;
  private final List<Binomial> binomials;

  private Summand(Ring<T> ring, List<Factor<T>> factors, List<Binomial> binomials) {
    this.ring = requireNonNull(ring, "the ring is null");
    this.factors = factors;
    this.binomials = binomials;
  }

  /** Returns the term of a sequence at an index, where a negative one runs it backwards. */
  public static <T> Summand<T> of(LinearRecurrence<T> sequence, AffineForm index) {
    requireNonNull(index, "the index is null");
    return new Summand<>(sequence.ring(), List.of(new Factor<>(sequence, index)), List.of());
  }

  /** Returns {@code x*(x-1)*...*(x-y+1)/y!}, which is 0 for a negative y. */
  public static <T> Summand<T> binomial(Ring<T> ring, AffineForm x, AffineForm y) {
    Binomial binomial =
        new Binomial(requireNonNull(x, "the top is null"), requireNonNull(y, "the bottom is null"));
    return new Summand<>(ring, List.of(), List.of(binomial));
  }

  /**
   * Returns {@code this * other}.
   *
   * @throws org.ringseq.api.RingMismatchException if the two are over different rings
   */
  public Summand<T> multiply(Summand<T> other) {
    Coefficients.requireSameRing(ring, other.ring);
    return new Summand<>(
        ring,
        Stream.concat(factors.stream(), other.factors.stream()).toList(),
        Stream.concat(binomials.stream(), other.binomials.stream()).toList());
  }

  /**
   * Returns the sums over k from 0 to {@code last(n)}, for n from 0 on. An empty sum is 0.
   *
   * <p>A binomial must run along a row of Pascal's triangle, as {@code binomial(n, k)} does, or
   * across it, as {@code binomial(n - k, k)} does. The range must then cover that line, but for a
   * fixed number of terms.
   *
   * @param bound a limit on the work: no product of two sequences on the way may have a higher
   *     order
   * @return empty if the binomials are not of that kind, if the work would pass the bound, if the
   *     factors that depend on both n and k have orders whose product is over 1,000, or if a factor
   *     would have to run backwards and cannot in this ring
   * @throws IllegalArgumentException if the last k falls as n grows, or the bound is negative
   */
  public Optional<LinearRecurrence<T>> sum(QuasiAffine last, int bound) {
    checkArgument(bound >= 0, "the bound must not be negative, but is %s", bound);
    checkArgument(last.step().signum() >= 0, "the last k must not fall as n grows");
    double parts = 1;
    for (Factor<T> factor : factors) {
      parts *= isSeparated(factor.index, last) ? 1 : factor.sequence.initial().length();
    }
    if (binomials.size() > 1 || parts > MOST_PARTS) {
      return Optional.empty();
    }
    return sum(factors, Convolution.ofOnes(new BoundedAlgebra<>(ring, bound), last));
  }

  /** Tells whether an index depends only on n, on k, or on the distance from the last k. */
  private boolean isSeparated(AffineForm index, QuasiAffine last) {
    boolean reversed =
        last.starts().size() == 1
            && index.along(last).step().signum() == 0
            && binomials.stream().allMatch(binomial -> binomial.alongRow(last).isPresent());
    return reversed || index.n().signum() * index.k().signum() == 0;
  }

  /** Takes one factor at a time out of the sum, or into the weights of its terms. */
  private Optional<LinearRecurrence<T>> sum(List<Factor<T>> left, Convolution<T> weights) {
    if (left.isEmpty()) {
      return binomials.isEmpty() ? weights.sums() : weights.sums(binomials.get(0));
    }
    LinearRecurrence<T> f = left.get(0).sequence;
    AffineForm index = left.get(0).index;
    List<Factor<T>> others = left.subList(1, left.size());
    BoundedAlgebra<T> algebra = weights.algebra();
    if (!isSeparated(index, weights.last())) {
      return byAdditionFormula(f, index, others, weights);
    }
    if (index.k().signum() == 0) {
      return algebra.multiply(subsequence(f, index.n(), index.constant()), sum(others, weights));
    }
    return (index.n().signum() == 0
            ? subsequence(f, index.k(), index.constant()).flatMap(weights::timesForwards)
            : subsequence(f, index.k().negate(), index.along(weights.last()).at(0))
                .flatMap(weights::timesBackwards))
        .flatMap(more -> sum(others, more));
  }

  /**
   * With e_j the solution of f's rule from the unit vector j, f(u + v) is the sum of the f(u + j)
   * e_j(v).
   */
  private Optional<LinearRecurrence<T>> byAdditionFormula(
      LinearRecurrence<T> f, AffineForm index, List<Factor<T>> others, Convolution<T> weights) {
    // Each surplus initial term counts as a characteristic root 0.
    int order = f.isReversible() ? f.order() : f.initial().length();
    Optional<LinearRecurrence<T>> total =
        Optional.of(LinearRecurrence.of(ring, List.of(), List.of()));
    for (int j = 0; j < order && total.isPresent(); j++) {
      RingArray<T> unit = ring.newArray(order);
      unit.set(j, ring.one());
      LinearRecurrence<T> e = new LinearRecurrence<>(f.denominator().slice(0, order + 1), unit);
      List<Factor<T>> split = new ArrayList<>(others);
      split.add(
          new Factor<>(
              f, new AffineForm(index.n(), ZERO, index.constant().add(BigInteger.valueOf(j)))));
      split.add(0, new Factor<>(e, new AffineForm(ZERO, index.k(), ZERO)));
      total = weights.algebra().add(total, sum(split, weights));
    }
    return total;
  }

  private static <T> Optional<LinearRecurrence<T>> subsequence(
      LinearRecurrence<T> f, BigInteger step, BigInteger offset) {
    return step.min(offset).signum() >= 0 || f.isReversible()
        ? Optional.of(f.subsequence(step, offset))
        : Optional.empty();
  }
}
