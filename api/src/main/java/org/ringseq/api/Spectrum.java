package org.ringseq.api;

/**
 * A polynomial in transformed form, where a product costs linear time.
 *
 * <p>A spectrum is <em>fresh</em> after {@link #load} or {@link #setDoubled}. Only fresh spectra
 * may be factors, and a spectrum holds at most the sum of two products; a ring that multiplies
 * through several primes relies on both rules to keep its results exact. All spectra in one call
 * come from the same {@link Transform}. Factors are only read, so threads may share them.
 *
 * @param <T> the type of the ring's elements
 */
public interface Spectrum<T> extends AutoCloseable {
  /** Sets this full spectrum to a polynomial no longer than the transform: a forward transform. */
  void load(RingArray<T> coefficients);

  /** Sets this full spectrum to {@code a * b}. Any of the three may be the same object. */
  void setProduct(Spectrum<T> a, Spectrum<T> b);

  /** Adds {@code a * b} to this full spectrum, which holds one product. */
  void addProduct(Spectrum<T> a, Spectrum<T> b);

  /**
   * Sets this half spectrum to the even (parity 0) or odd (parity 1) coefficients of {@code a(x) *
   * b(-x)}, where a and b are full spectra.
   */
  void setHalfProduct(Spectrum<T> a, Spectrum<T> b, int parity);

  /**
   * Sets this full spectrum to the polynomial in a half spectrum, whose value becomes undefined.
   * With roots of unity in the ring itself, this costs two transforms of half the length.
   */
  void setDoubled(Spectrum<T> half);

  /**
   * Returns {@code count} coefficients from that of {@code x^from} on, all within this spectrum's
   * length: an inverse transform. The value of this spectrum becomes undefined.
   */
  RingArray<T> unload(int from, int count);

  /**
   * Lets the ring reuse this spectrum's memory. Closing is optional; using it afterwards is not
   * allowed.
   */
  @Override
  default void close() {}
}
