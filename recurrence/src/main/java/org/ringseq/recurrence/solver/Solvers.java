package org.ringseq.recurrence.solver;

import java.math.BigInteger;
import org.ringseq.recurrence.Algorithm;

/** The solver behind each {@link Algorithm}. */
public final class Solvers {
  private Solvers() {}

  /** Returns term n, for an order above 0. */
  public static <T> T term(Orbit<T> orbit, BigInteger n, Algorithm algorithm) {
    return switch (algorithm) {
      case AUTO, BOSTAN_MORI -> BostanMori.coefficient(orbit.numerator(), orbit.denominator(), n);
      case BOSTAN_MORI_MSB -> Slices.term(orbit, n);
      case FIDUCCIA -> Fiduccia.term(orbit, n);
      case MATRIX -> CompanionMatrix.term(orbit, n);
    };
  }
}
