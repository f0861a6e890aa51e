package org.ringseq.api.internal;

import org.ringseq.api.RingArray;

/**
 * An array whose elements are costly to prepare as factors. As a denominator q, it serves both
 * products of a step of Bostan-Mori for less than one after the other.
 */
public interface SharedDenominator<T> {
  /** A quotient of two polynomials. */
  record Fraction<T>(RingArray<T> numerator, RingArray<T> denominator) {}

  /**
   * Returns the first {@code count} even (parity 0) or odd (parity 1) coefficients of p(x) q(-x),
   * over as many even ones of q(x) q(-x).
   */
  Fraction<T> halveWith(RingArray<T> p, int parity, int count);
}
