package org.ringseq.api;

import java.math.BigInteger;

/**
 * The elements of Z, Q or Z/m seen as numbers, in both directions.
 *
 * <p>The ring is Z/m when {@link #modulus} is positive. Otherwise it is Q if it {@linkplain
 * Ring#isField is a field}, and Z if not. {@link Ring#valueOf(BigInteger)} maps integers back.
 *
 * @param <T> the type of the elements
 */
public interface NumberView<T> {
  /** Returns m for the integers modulo m, and 0 for the integers and the rationals. */
  BigInteger modulus();

  /**
   * Returns the integer itself, the residue in {@code 0..m-1}, or the numerator in lowest terms.
   */
  BigInteger numerator(T a);

  /** Returns the positive denominator in lowest terms, which is 1 outside the rationals. */
  BigInteger denominator(T a);

  /**
   * Returns the element {@code numerator / denominator}.
   *
   * @throws NotInvertibleException if the denominator has no inverse in Z/m or Q; in the integers,
   *     if it is zero or does not divide the numerator
   */
  T quotient(BigInteger numerator, BigInteger denominator);
}
