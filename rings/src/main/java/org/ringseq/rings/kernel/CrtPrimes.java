package org.ringseq.rings.kernel;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.List;

/**
 * The primes through which products are computed when the ring lacks roots of unity: the largest of
 * the form {@code k * 2^30 + 1} that the FMA kernel takes, found as they are needed.
 */
public final class CrtPrimes<R> {
  /** Recombining costs the square of the number of primes, so past this other methods win. */
  public static final int MAX_COUNT = 96;

  private static final long STEP = 1L << 30;

  /** Each of the first {@link #MAX_COUNT} primes has more bits than this. */
  private static final double BITS = 47.89;

  /** One bit for the sign, and a margin since the top digit may pass half of its prime a little. */
  private static final double SPARE_BITS = 1.1;

  private final RowFormat<R> format;
  private final List<CrtBasis<R>> bases = new ArrayList<>();

  CrtPrimes(RowFormat<R> format) {
    this.format = format;
  }

  /** Returns how many primes determine an integer of magnitude at most {@code 2^bits}. */
  public static int count(double bits) {
    return Math.max(1, (int) Math.ceil((bits + SPARE_BITS) / BITS));
  }

  /** Returns the first {@code count} primes. */
  public synchronized CrtBasis<R> basis(int count) {
    while (bases.size() < count) {
      CrtBasis<R> last = bases.isEmpty() ? null : bases.get(bases.size() - 1);
      long candidate =
          (last == null ? FmaKernel.LARGEST_MODULUS + 1 : last.kernel(last.size() - 1).modulus())
              - STEP;
      while (!LongMath.isPrime(candidate)) {
        candidate -= STEP;
      }
      NttPrime<R> prime = new NttPrime<>(format, candidate);
      bases.add(last == null ? CrtBasis.of(prime) : last.with(prime));
    }
    return bases.get(count - 1);
  }
}
