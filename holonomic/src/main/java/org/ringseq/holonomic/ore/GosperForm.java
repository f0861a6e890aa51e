package org.ringseq.holonomic.ore;

import org.ringseq.api.LimitExceededException;
import org.ringseq.poly.Polynomial;

/**
 * A rational function written as {@code a(k)/b(k) * c(k+1)/c(k)}, where a(k) and b(k + h) are
 * coprime for every integer {@code h >= 0}.
 */
public record GosperForm<T>(Polynomial<T> a, Polynomial<T> b, Polynomial<T> c) {
  /** The limit on the degree of c, and of a solution of Gosper's equation. */
  public static final int MOST_DEGREE = 1000;

  /** Returns the form of {@code numerator/denominator}. */
  public static <T> GosperForm<T> of(Polynomial<T> numerator, Polynomial<T> denominator) {
    Polynomial<T> a = numerator;
    Polynomial<T> b = denominator;
    Polynomial<T> c = Univariate.of(a.ring(), 1);
    for (long h : Dispersion.of(a, b)) {
      Polynomial<T> common = a.gcd(b.taylorShift(h));
      requireDegree(c.degree() + (double) h * common.degree());
      a = a.divide(common);
      b = b.divide(common.taylorShift(-h));
      for (long i = 1; i <= h && common.degree() > 0; i++) {
        c = c.multiply(common.taylorShift(-i));
      }
    }
    return new GosperForm<>(a, b, c);
  }

  /** Refuses a polynomial past the limit. */
  public static void requireDegree(double degree) {
    if (degree > MOST_DEGREE) {
      throw new LimitExceededException(
          "Gosper's algorithm needs a polynomial of a degree over " + MOST_DEGREE);
    }
  }
}
