package org.ringseq.recurrence.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.api.internal.Work;
import org.ringseq.poly.internal.Coefficients;
import org.ringseq.poly.internal.Products;
import org.ringseq.poly.internal.Reducer;
import org.ringseq.recurrence.Matrix;
import org.ringseq.recurrence.guess.Fit;
import org.ringseq.recurrence.guess.Residues;
import org.ringseq.recurrence.solver.Orbit;

/** Every k-th term of a sequence: its characteristic roots are the k-th powers of the others. */
public final class Subsequences {
  /** Steps up to this many square roots of the order are taken by expanding the series. */
  private static final int SHORT_STEP_FACTOR = 4;

  private Subsequences() {}

  /** Tells whether every term up to the last one wanted is cheaper than powers of x. */
  public static boolean isShortStep(BigInteger step, int order) {
    return step.doubleValue() <= SHORT_STEP_FACTOR * Math.sqrt(order);
  }

  /** Returns every step-th term, for a positive step, as an orbit of no higher order. */
  public static <T> Orbit<T> of(Orbit<T> orbit, BigInteger step) {
    Orbit<T> halved = orbit;
    int halvings = orbit.order() == 0 ? 0 : step.getLowestSetBit();
    for (int i = 0; i < halvings; i++) {
      Work.checkpoint();
      halved = evenTerms(halved);
    }
    BigInteger odd = step.shiftRight(halvings);
    if (orbit.order() == 0 || odd.equals(BigInteger.ONE)) {
      return halved;
    }
    RingArray<T> denominator = denominator(halved, odd);
    int order = denominator.length() - 1;
    return new Orbit<>(
        denominator, order == 0 ? orbit.ring().newArray(0) : Samples.of(halved, odd, order));
  }

  /** Graeffe's step: q(x) q(-x) is the denominator of the even terms, in x^2. */
  private static <T> Orbit<T> evenTerms(Orbit<T> orbit) {
    RingArray<T> q = orbit.denominator();
    return new Orbit<>(
        Products.half(q, q, 0, q.length()),
        Coefficients.half(orbit.firstTerms(2 * orbit.order() - 1), 0));
  }

  private static <T> RingArray<T> denominator(Orbit<T> orbit, BigInteger step) {
    Ring<T> ring = orbit.ring();
    int order = orbit.order();
    Optional<Ring<BigInteger>> finer = PowerSums.finerRing(ring, order);
    if (finer.isPresent()) {
      return Residues.in(ring, byPowerSums(Residues.in(finer.get(), orbit.denominator()), step));
    }
    if (PowerSums.determine(ring, order)) {
      return byPowerSums(orbit.denominator(), step);
    }
    return ring.isField()
        ? Fit.of(Samples.of(orbit, step, 2 * order)).denominator().get().orElseThrow()
        : byMatrix(orbit.denominator(), step);
  }

  private static <T> RingArray<T> byPowerSums(RingArray<T> denominator, BigInteger step) {
    return PowerSums.denominator(Samples.of(PowerSums.of(denominator), step, denominator.length()));
  }

  /** Reverses the characteristic polynomial of the matrix that moves a state by one step. */
  private static <T> RingArray<T> byMatrix(RingArray<T> denominator, BigInteger step) {
    int order = denominator.length() - 1;
    Work.requireArray((long) order * order, denominator.bytesPerElement());
    Reducer<T> reducer = new Reducer<>(Coefficients.reversed(denominator));
    RingArray<T> x = reducer.powerOfX(BigInteger.ONE);
    List<List<T>> rows = new ArrayList<>();
    for (RingArray<T> row = reducer.powerOfX(step);
        rows.size() < order;
        row = reducer.multiply(row, x)) {
      rows.add(Coefficients.asList(row));
    }
    return Coefficients.reversed(
        Matrix.of(denominator.ring(), rows)
            .characteristicPolynomial()
            .toArray()
            .slice(0, order + 1));
  }
}
