package org.ringseq.rings.numbers;

import java.util.Arrays;
import org.ringseq.api.internal.Work;

/** Eratosthenes' sieve, and the multiples of a prime in an arithmetic progression. */
public final class Sieve {
  private Sieve() {}

  /** Returns 2, and the other primes up to a bound. */
  public static int[] primes(int bound) {
    Work.require(bound, "a sieve up to %s", bound);
    // Bit i stands for 2i + 1.
    int odds = bound / 2 + bound % 2;
    long[] composite = new long[odds / Long.SIZE + 1];
    composite[0] = 1;
    composite[odds / Long.SIZE] |= -1L << odds;
    for (int p = 3; p <= bound / p; p += 2) {
      if ((composite[p / 2 / Long.SIZE] >>> (p / 2) & 1) == 0) {
        Work.checkpoint();
        for (int i = p * p / 2; i < odds; i += p) {
          composite[i >>> 6] |= 1L << i;
        }
      }
    }
    int[] primes = new int[1 + Arrays.stream(composite).mapToInt(w -> Long.bitCount(~w)).sum()];
    primes[0] = 2;
    for (int word = 0, count = 1; word < composite.length; word++) {
      for (long bits = ~composite[word]; bits != 0; bits &= bits - 1) {
        primes[count++] = 2 * (word * Long.SIZE + Long.numberOfTrailingZeros(bits)) + 1;
      }
    }
    return primes;
  }

  /**
   * Returns first/q modulo the step, for each residue q that has an inverse. The multiples of q in
   * the progression are q m, for the m that have that residue. The first is not negative, and the
   * step is a few hundred at most, since this takes its square in time.
   */
  public static int[] multipliers(int first, int step) {
    int[] residues = new int[step];
    for (int m = 0; m < step; m++) {
      for (int q = 0; q < step; q++) {
        residues[q] = q * m % step == first % step ? m : residues[q];
      }
    }
    return residues;
  }
}
