package org.ringseq.rings.integer;

import static java.util.Objects.requireNonNull;

import com.google.common.math.DoubleMath;
import org.ringseq.rings.crt.CrtPrimes;

/**
 * How integers are cut into the coefficients of a transform: so many bytes each, with results of so
 * many bits. Chunks are unsigned, except for the top one, which carries the sign.
 */
record Chunking(int bytes, double productBits) {
  static final int MAX_BYTES = 7;

  /** Three primes take the largest chunks at any length: 2 * 56 + 30 bits. */
  static final int MAX_PRIMES = 3;

  /**
   * Returns the cheapest chunking for products of integers of the given sizes, when a result is the
   * sum of at most {@code terms} such products.
   */
  static Chunking choose(long firstBits, long secondBits, long terms) {
    Chunking best = null;
    for (int bytes = MAX_BYTES; bytes >= 1; bytes--) {
      int bits = bytes * Byte.SIZE;
      // Each coefficient of a result sums at most this many products of two chunks.
      double products = (double) terms * (double) (Math.min(firstBits, secondBits) / bits + 1);
      double largest = (double) Math.min(bits, firstBits) + (double) Math.min(bits, secondBits);
      Chunking candidate = new Chunking(bytes, largest + DoubleMath.log2(products));
      if (candidate.primes() <= (bytes == MAX_BYTES ? MAX_PRIMES : 2)
          && (best == null
              || candidate.cost(firstBits, secondBits) < best.cost(firstBits, secondBits))) {
        best = candidate;
      }
    }
    return requireNonNull(best, "one-byte chunks always fit");
  }

  int bits() {
    return bytes * Byte.SIZE;
  }

  int primes() {
    return CrtPrimes.count(productBits);
  }

  /** Cutting and carrying cost about as much as one more prime. */
  private long cost(long firstBits, long secondBits) {
    return (primes() + 1L) * (count(firstBits) + count(secondBits) - 1L);
  }

  /** Returns the chunks in an integer of the given {@link Limbs#bitLength}, with its sign. */
  int count(long bitLength) {
    return (int) (bitLength / bits() + 1);
  }
}
