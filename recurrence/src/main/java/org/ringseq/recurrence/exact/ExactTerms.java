package org.ringseq.recurrence.exact;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import org.ringseq.api.RingArray;
import org.ringseq.poly.internal.Coefficients;
import org.ringseq.recurrence.Algorithm;
import org.ringseq.recurrence.solver.Orbit;

/**
 * Terms over the integers and the rationals. A question that a crude bound shows to be small goes
 * straight to a solver; any other is analysed first. Indices are 0 or more, and counts above 0.
 */
public final class ExactTerms {
  private static final int LOW_ORDER = 16;

  private ExactTerms() {}

  /** Returns term n. */
  public static <T> T term(Orbit<T> orbit, BigInteger n, Algorithm algorithm) {
    if (orbit.order() == 0) {
      return orbit.ring().zero();
    }
    Scale scale = Scale.of(orbit.denominator());
    Demand demand = demandOfTerm(orbit, n, algorithm);
    if (demand.isSlight(orbit.denominator(), scale) || plainlyGrowsAndFits(orbit, scale, demand)) {
      return ScaledOrbit.term(orbit, scale, n, algorithm);
    }
    // Cancelling common factors may hide that the rule only links terms a fixed stride apart.
    int stride = UnitRoots.stride(orbit.denominator());
    return stride > 1
        ? Cancellation.term(orbit, stride, n, algorithm)
        : new Analysis<>(orbit).term(n, algorithm);
  }

  /** Returns the terms at the given indices, for an order above 0. */
  public static <T> List<T> termsAt(Orbit<T> orbit, List<BigInteger> indices) {
    Scale scale = Scale.of(orbit.denominator());
    return demandOfTermsAt(orbit, indices).isSlight(orbit.denominator(), scale)
        ? ScaledOrbit.termsAt(orbit, scale, indices)
        : new Analysis<>(orbit).termsAt(indices);
  }

  /** Returns {@code count} terms from term {@code from} on, for an order above 0. */
  public static <T> RingArray<T> terms(Orbit<T> orbit, BigInteger from, int count) {
    Scale scale = Scale.of(orbit.denominator());
    return demandOfRun(orbit, from, count).isSlight(orbit.denominator(), scale)
        ? ScaledOrbit.terms(orbit, scale, from, count)
        : new Analysis<>(orbit).terms(from, count);
  }

  /**
   * Nothing cancels in sums of positive integers, so Fibonacci's and like sequences skip the search
   * for common factors. At higher orders that search costs nothing beside the work.
   */
  private static <T> boolean plainlyGrowsAndFits(Orbit<T> orbit, Scale scale, Demand demand) {
    if (orbit.order() == 1 || orbit.order() > LOW_ORDER || scale.denominatorRate() > 0) {
      return false;
    }
    RingArray<BigInteger> q = Cleared.of(orbit.denominator()).numerators();
    RingArray<BigInteger> state = Cleared.of(orbit.state()).numerators();
    for (int i = 0; i < state.length(); i++) {
      if (state.get(i).signum() < 0) {
        return false;
      }
    }
    return Coefficients.trimmed(state).length() > 0
        && Growth.hasPositiveRule(q)
        && UnitRoots.stride(q) == 1
        && new Growth(q, scale, orbit.order()).fits(demand);
  }

  static Demand demandOfTerm(Orbit<?> orbit, BigInteger n, Algorithm algorithm) {
    return Demand.ofTerm(n, orbit.order(), startBits(orbit), algorithm);
  }

  /** Indices that share their denominators all pay for the largest. */
  static Demand demandOfTermsAt(Orbit<?> orbit, List<BigInteger> indices) {
    double denominators = indices.size() * Demand.denominatorsOfOrder(orbit.order());
    return new Demand(
        Collections.max(indices), indices.size(), 1, startBits(orbit), 1, denominators);
  }

  static Demand demandOfRun(Orbit<?> orbit, BigInteger from, int count) {
    return Demand.ofRun(from, count, orbit.order(), startBits(orbit));
  }

  static double startBits(Orbit<?> orbit) {
    return (double) Cleared.largestBits(orbit.state());
  }
}
