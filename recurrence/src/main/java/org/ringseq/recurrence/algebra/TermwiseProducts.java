package org.ringseq.recurrence.algebra;

import java.math.BigInteger;
import java.util.Optional;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.api.internal.Work;
import org.ringseq.recurrence.guess.Fit;
import org.ringseq.recurrence.guess.Residues;
import org.ringseq.recurrence.solver.Orbit;

/** The product of two sequences, whose characteristic roots are the products of theirs. */
public final class TermwiseProducts {
  private TermwiseProducts() {}

  /**
   * Returns the product, whose order is at most the product of the orders; twice that is an int.
   */
  public static <T> Orbit<T> of(Orbit<T> a, Orbit<T> b) {
    RingArray<T> denominator = denominator(a, b);
    return new Orbit<>(denominator, firstTerms(a, b, denominator.length() - 1));
  }

  private static <T> RingArray<T> denominator(Orbit<T> a, Orbit<T> b) {
    Ring<T> ring = a.ring();
    int order = a.order() * b.order();
    Optional<Ring<BigInteger>> finer = PowerSums.finerRing(ring, order);
    if (finer.isPresent()) {
      return Residues.in(
          ring,
          byPowerSums(
              Residues.in(finer.get(), a.denominator()),
              Residues.in(finer.get(), b.denominator()),
              order));
    }
    if (PowerSums.determine(ring, order)) {
      return byPowerSums(a.denominator(), b.denominator(), order);
    }
    return ring.isField()
        ? Fit.of(firstTerms(a, b, 2 * order)).denominator().get().orElseThrow()
        : WittVectors.product(a.denominator(), b.denominator(), order);
  }

  private static <T> RingArray<T> byPowerSums(RingArray<T> a, RingArray<T> b, int order) {
    return PowerSums.denominator(firstTerms(PowerSums.of(a), PowerSums.of(b), order + 1));
  }

  private static <T> RingArray<T> firstTerms(Orbit<T> a, Orbit<T> b, int count) {
    return termwise(a.firstTerms(count), b.firstTerms(count));
  }

  /** Returns the products of the elements of two arrays of one length. */
  public static <T> RingArray<T> termwise(RingArray<T> a, RingArray<T> b) {
    RingArray<T> products = a.ring().newArray(a.length());
    for (int i = 0; i < a.length(); i++) {
      Work.checkpoint();
      products.set(i, a.ring().multiply(a.get(i), b.get(i)));
    }
    return products;
  }
}
