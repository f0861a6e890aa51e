package org.ringseq.api;

/**
 * A ring's fast way to multiply polynomials, by working on their {@linkplain Spectrum spectra}.
 *
 * <p>A transform of length n computes modulo some monic polynomial M(x) of degree n, so a product
 * with at most n coefficients comes back exactly. When n is a power of two M must be {@code x^n -
 * 1}, and longer products wrap around. The length is even and M(x) is a polynomial in x^2; half
 * spectra compute modulo that polynomial, of degree n/2.
 *
 * <p>A transform is thread-safe, and different threads may work on different spectra at once.
 *
 * @param <T> the type of the ring's elements
 */
public interface Transform<T> {
  /** Returns the number of coefficients that a full spectrum determines. */
  int length();

  /** Returns a new full spectrum, whose value is undefined until it is set. */
  Spectrum<T> newSpectrum();

  /** Returns a new half spectrum, whose value is undefined until it is set. */
  Spectrum<T> newHalfSpectrum();

  /**
   * Returns {@code count} coefficients of {@code a * b} from that of {@code x^from} on, all within
   * this transform's length. The full, fresh spectrum a is only read, and b is no longer than the
   * transform. This costs a forward and an inverse transform; a ring may save memory by merging
   * them.
   */
  default RingArray<T> multiply(Spectrum<T> a, RingArray<T> b, int from, int count) {
    try (Spectrum<T> product = newSpectrum()) {
      product.load(b);
      product.setProduct(product, a);
      return product.unload(from, count);
    }
  }
}
