package org.ringseq.recurrence.exact;

import static org.ringseq.recurrence.exact.Cleared.INTEGERS;

import java.math.BigInteger;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.poly.internal.Bits;
import org.ringseq.recurrence.solver.MatrixPowers;
import org.ringseq.rings.Rings;

/**
 * The characteristic polynomial over the integers, from its residues unless the matrix is small.
 */
final class IntegerCharacteristic {
  /** Below this size, or above these bits in an entry, the division-free method is faster. */
  private static final int LEAST_SIZE = 16;

  private static final int MOST_BITS = 1 << 12;

  /** Primes start here, so that a product of residues fits a word. */
  private static final BigInteger BELOW_PRIMES = BigInteger.ONE.shiftLeft(30);

  private IntegerCharacteristic() {}

  /** Returns the size + 1 coefficients of det(xI - A), for a matrix stored row after row. */
  static RingArray<BigInteger> of(RingArray<BigInteger> matrix, int size) {
    if (size < LEAST_SIZE || Cleared.largestBits(matrix) > MOST_BITS) {
      return MatrixPowers.characteristic(matrix, size);
    }
    double bits = coefficientBits(matrix, size);
    RingArray<BigInteger> lifted = INTEGERS.newArray(size + 1);
    BigInteger product = BigInteger.ONE;
    BigInteger prime = BELOW_PRIMES;
    // One bit is for the sign, and the other two for rounding.
    while (product.bitLength() < bits + 3) {
      prime = prime.nextProbablePrime();
      Ring<Long> field = Rings.modulo(prime.longValue());
      RingArray<Long> reduced = field.newArray(matrix.length());
      for (int i = 0; i < matrix.length(); i++) {
        reduced.set(i, field.valueOf(matrix.get(i)));
      }
      RingArray<Long> residues = MatrixPowers.characteristic(reduced, size);
      Long inverse = field.inverse(field.valueOf(product));
      for (int i = 0; i <= size; i++) {
        long digit =
            field.multiply(field.subtract(residues.get(i), field.valueOf(lifted.get(i))), inverse);
        // Digits of least magnitude give the value of least magnitude.
        long centred = digit > prime.longValue() / 2 ? digit - prime.longValue() : digit;
        lifted.set(i, lifted.get(i).add(product.multiply(BigInteger.valueOf(centred))));
      }
      product = product.multiply(prime);
    }
    return lifted;
  }

  /** By Hadamard's bound, all principal minors sum to at most the product of 1 + |row|. */
  private static double coefficientBits(RingArray<BigInteger> matrix, int size) {
    double bits = 0;
    for (int row = 0; row < size; row++) {
      BigInteger squares = matrix.dot(row * size, matrix, row * size, 1, size);
      bits += Bits.log2(squares.sqrt().add(BigInteger.TWO));
    }
    return bits;
  }
}
