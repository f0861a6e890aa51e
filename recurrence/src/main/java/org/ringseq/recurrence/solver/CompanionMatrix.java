package org.ringseq.recurrence.solver;

import java.math.BigInteger;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.api.internal.Work;

/** Miller and Spencer Brown's method: repeated squaring of the matrix that makes one step. */
public final class CompanionMatrix {
  private CompanionMatrix() {}

  /** Returns term n, for an order above 0. */
  public static <T> T term(Orbit<T> orbit, BigInteger n) {
    int order = orbit.order();
    RingArray<T> power = companion(orbit);
    RingArray<T> state = orbit.state();
    for (int bit = 0; bit < n.bitLength(); bit++) {
      if (bit > 0) {
        power = SquareMatrices.multiply(power, power, order);
      }
      if (n.testBit(bit)) {
        state = SquareMatrices.apply(power, state);
      }
      Work.progress(bit + 1, n.bitLength());
    }
    return state.get(0);
  }

  private static <T> RingArray<T> companion(Orbit<T> orbit) {
    Ring<T> ring = orbit.ring();
    int order = orbit.order();
    Work.requireArray(
        (long) order * order, SquareMatrices.HELD_IN_A_PRODUCT * orbit.state().bytesPerElement());
    RingArray<T> matrix = ring.newArray(order * order);
    for (int row = 0; row < order - 1; row++) {
      matrix.set(row * order + row + 1, ring.one());
    }
    int lastRow = (order - 1) * order;
    matrix.copy(lastRow, 1, orbit.denominator(), order, -1, order);
    matrix.negate(lastRow, 1);
    return matrix;
  }
}
