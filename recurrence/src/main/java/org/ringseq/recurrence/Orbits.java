package org.ringseq.recurrence;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import org.ringseq.api.RingArray;
import org.ringseq.recurrence.solver.BostanMori;
import org.ringseq.recurrence.solver.CompanionMatrix;
import org.ringseq.recurrence.solver.Fiduccia;
import org.ringseq.recurrence.solver.Orbit;
import org.ringseq.recurrence.solver.Slices;

/** Hands an orbit to the solver that suits it. Indices are 0 or more. */
final class Orbits {
  private Orbits() {}

  static <T> T term(Orbit<T> orbit, BigInteger n, Algorithm algorithm) {
    if (orbit.order() == 0) {
      return orbit.ring().zero();
    }
    return switch (algorithm) {
      case AUTO, BOSTAN_MORI -> BostanMori.coefficient(orbit.numerator(), orbit.denominator(), n);
      case BOSTAN_MORI_MSB -> Slices.term(orbit, n);
      case FIDUCCIA -> Fiduccia.term(orbit, n);
      case MATRIX -> CompanionMatrix.term(orbit, n);
    };
  }

  static <T> List<T> termsAt(Orbit<T> orbit, List<BigInteger> indices) {
    if (orbit.order() == 0) {
      return Collections.nCopies(indices.size(), orbit.ring().zero());
    }
    return BostanMori.coefficients(orbit.numerator(), orbit.denominator(), indices);
  }

  static <T> RingArray<T> terms(Orbit<T> orbit, BigInteger from, int count) {
    return Slices.terms(orbit, from, count);
  }
}
