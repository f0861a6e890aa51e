package org.ringseq.recurrence.solver;

import java.math.BigInteger;
import org.ringseq.api.Ring;
import org.ringseq.recurrence.Algorithm;

/** The solver behind each {@link Algorithm}. */
public final class Solvers {
  private Solvers() {}

  /** Returns term n, for an order above 0. */
  public static <T> T term(Orbit<T> orbit, BigInteger n, Algorithm algorithm) {
    if (algorithm == Algorithm.AUTO && orbit.order() == 1) {
      Ring<T> ring = orbit.ring();
      return ring.multiply(
          orbit.state().get(0), ring.pow(ring.negate(orbit.denominator().get(1)), n));
    }
    return switch (algorithm) {
      case AUTO, BOSTAN_MORI -> BostanMori.coefficient(orbit.numerator(), orbit.denominator(), n);
      case BOSTAN_MORI_MSB -> Slices.term(orbit, n);
      case FIDUCCIA -> Fiduccia.term(orbit, n);
      case MATRIX -> CompanionMatrix.term(orbit, n);
    };
  }
}
