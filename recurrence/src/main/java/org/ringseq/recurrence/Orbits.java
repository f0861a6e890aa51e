package org.ringseq.recurrence;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import org.ringseq.api.RingArray;
import org.ringseq.poly.internal.Coefficients;
import org.ringseq.poly.internal.SizeForecast;
import org.ringseq.recurrence.exact.ExactTerms;
import org.ringseq.recurrence.guess.Fit;
import org.ringseq.recurrence.solver.BostanMori;
import org.ringseq.recurrence.solver.Orbit;
import org.ringseq.recurrence.solver.Slices;
import org.ringseq.recurrence.solver.Solvers;

/** Hands an orbit to the solver that suits it. Indices are 0 or more. */
final class Orbits {
  private Orbits() {}

  static <T> T term(Orbit<T> orbit, BigInteger n, Algorithm algorithm) {
    if (orbit.order() == 0) {
      return orbit.ring().zero();
    }
    if (Fit.isExact(orbit.ring())) {
      return ExactTerms.term(orbit, n, algorithm);
    }
    SizeForecast.require(orbit.denominator(), n, 1);
    return Solvers.term(orbit, n, algorithm);
  }

  /** There is at least one index. */
  static <T> List<T> termsAt(Orbit<T> orbit, List<BigInteger> indices) {
    if (orbit.order() == 0) {
      return Collections.nCopies(indices.size(), orbit.ring().zero());
    }
    if (Fit.isExact(orbit.ring())) {
      return ExactTerms.termsAt(orbit, indices);
    }
    SizeForecast.require(orbit.denominator(), Collections.max(indices), indices.size());
    return BostanMori.coefficients(orbit.numerator(), orbit.denominator(), indices);
  }

  static <T> RingArray<T> terms(Orbit<T> orbit, BigInteger from, int count) {
    if (orbit.order() == 0 || count == 0) {
      return orbit.ring().newArray(count);
    }
    if (count == 1) {
      return Coefficients.single(orbit.ring(), term(orbit, from, Algorithm.AUTO));
    }
    if (Fit.isExact(orbit.ring())) {
      return ExactTerms.terms(orbit, from, count);
    }
    SizeForecast.require(orbit.denominator(), from.add(BigInteger.valueOf(count)), count);
    return Slices.terms(orbit, from, count);
  }
}
