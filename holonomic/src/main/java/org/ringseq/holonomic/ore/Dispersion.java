package org.ringseq.holonomic.ore;

import java.util.NavigableSet;
import java.util.TreeSet;
import org.ringseq.poly.Polynomial;
import org.ringseq.recurrence.GeneratingFunction;
import org.ringseq.recurrence.LinearRecurrence;

/** The integer distances between the roots of two polynomials. */
public final class Dispersion {
  private Dispersion() {}

  /** Returns the integers {@code h >= 0} for which u(x) and v(x + h) have a common factor. */
  public static <T> NavigableSet<Long> of(Polynomial<T> u, Polynomial<T> v) {
    if (u.degree() < 1 || v.degree() < 1) {
      return new TreeSet<>();
    }
    // The characteristic roots of a binomial convolution are the sums of those of its operands.
    LinearRecurrence<T> differences =
        powerSums(u.compose(Univariate.of(u.ring(), 0, -1))).binomialConvolve(powerSums(v));
    NavigableSet<Long> distances = Univariate.roots(differences.characteristicPolynomial(), 1);
    // A recurrence need not show its root 0.
    if (u.gcd(v).degree() > 0) {
      distances.add(0L);
    }
    return distances;
  }

  /** Returns the sum of r^n over the different roots r of p. */
  private static <T> LinearRecurrence<T> powerSums(Polynomial<T> p) {
    Polynomial<T> squarefree = p.divide(p.gcd(p.derivative()));
    return GeneratingFunction.of(squarefree.derivative().reverse(), squarefree.reverse())
        .toRecurrence();
  }
}
