package org.ringseq.recurrence;

import static com.google.common.base.Preconditions.checkArgument;
import static java.math.BigInteger.ZERO;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * An integer function of n that grows evenly, as {@code 2n + 1} and {@code floor(n/3)} do. With p
 * starts, its value at {@code n = p*t + r} is {@code starts[r] + step*t}.
 *
 * @param step what it gains in one period
 * @param starts its values from n = 0 to the end of the first period, as an unmodifiable list
 */
public record QuasiAffine(BigInteger step, List<BigInteger> starts) {
  /**
   * Copies the starts.
   *
   * @throws IllegalArgumentException if there are none
   */
  public QuasiAffine {
    requireNonNull(step, "the step is null");
    checkArgument(!starts.isEmpty(), "a period needs at least one value");
    starts = List.copyOf(starts);
  }

  /** Returns {@code slope*n + intercept}. */
  public static QuasiAffine of(BigInteger slope, BigInteger intercept) {
    return new QuasiAffine(slope, List.of(intercept));
  }

  /** Returns a sequence in this form, if it is of integers whose differences repeat soon enough. */
  public static Optional<QuasiAffine> of(LinearRecurrence<BigFraction> a, int longestPeriod) {
    int period = RationalSequences.period(a.shift(1).subtract(a), longestPeriod).orElse(0);
    List<BigFraction> terms = a.terms(0, period + 1);
    if (period == 0 || !RationalSequences.areIntegers(terms)) {
      return Optional.empty();
    }
    List<BigInteger> values = terms.stream().map(BigFraction::getNumerator).toList();
    return Optional.of(
        new QuasiAffine(values.get(period).subtract(values.get(0)), values.subList(0, period)));
  }

  /** Returns the value at any n. */
  public BigInteger at(long n) {
    BigInteger rounds = BigInteger.valueOf(Math.floorDiv(n, starts.size()));
    return starts.get(Math.floorMod(n, starts.size())).add(step.multiply(rounds));
  }

  /** Tells whether this has a single start, and the given slope for its step. */
  public boolean hasSlope(BigInteger slope) {
    return starts.size() == 1 && step.equals(slope);
  }

  QuasiAffine plus(long amount) {
    return new QuasiAffine(step, Lists.transform(starts, BigInteger.valueOf(amount)::add));
  }

  /** Returns the values on one residue class of n, as a line in t. */
  QuasiAffine onClass(int residue) {
    return of(step, starts.get(residue));
  }

  /** Returns the least n, from 0 on, after which no value is negative, or null if there is none. */
  @Nullable BigInteger nonNegativeFrom() {
    BigInteger from = ZERO;
    for (int r = 0; r < starts.size(); r++) {
      if (step.signum() < 0 || (step.signum() == 0 && starts.get(r).signum() < 0)) {
        return null;
      }
      if (starts.get(r).signum() < 0) {
        BigInteger lastRound = starts.get(r).not().divide(step);
        from =
            from.max(
                lastRound
                    .multiply(BigInteger.valueOf(starts.size()))
                    .add(BigInteger.valueOf(r + 1L)));
      }
    }
    return from;
  }

  /** Returns the same for several functions together. */
  static @Nullable BigInteger nonNegativeFrom(List<QuasiAffine> functions) {
    BigInteger all = ZERO;
    for (QuasiAffine function : functions) {
      BigInteger from = function.nonNegativeFrom();
      all = all == null || from == null ? null : all.max(from);
    }
    return all;
  }

  /** Returns the least n, from 0 on, whose value is not negative, or null. This must not fall. */
  @Nullable BigInteger firstNonNegative() {
    BigInteger first = null;
    for (int r = 0; r < starts.size(); r++) {
      BigInteger rounds = onClass(r).nonNegativeFrom();
      BigInteger n =
          rounds == null
              ? null
              : rounds.multiply(BigInteger.valueOf(starts.size())).add(BigInteger.valueOf(r));
      first = first == null || (n != null && n.compareTo(first) < 0) ? n : first;
    }
    return first;
  }
}
