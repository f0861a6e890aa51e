package org.ringseq.rings.rows;

import java.math.BigInteger;

/**
 * Signed Montgomery arithmetic on longs, for an odd modulus. It serves processors without fused
 * multiply-add, and primes too large for doubles. A constant c is encoded as {@code c * 2^64}.
 */
final class MontgomeryKernel extends RowKernel<long[]> {
  /** Entries are at most {@code 16 * LARGEST_MODULUS < 2^63}. */
  static final long LARGEST_MODULUS = (1L << 59) - 1;

  private final long prime;

  /** The inverse of p modulo 2^64. */
  private final long inverse;

  private final long one;
  private final long radix;

  MontgomeryKernel(long modulus) {
    super(modulus, LARGEST_MODULUS);
    prime = modulus;
    BigInteger big = BigInteger.valueOf(modulus);
    BigInteger word = BigInteger.ONE.shiftLeft(Long.SIZE);
    inverse = big.modInverse(word).longValue();
    one = centred(word.mod(big).longValue());
    radix = centred(word.pow(2).mod(big).longValue());
  }

  /**
   * Returns {@code (y w - q p) / 2^64}, where {@code q = y * companion} is the signed word that
   * makes the division exact and {@code companion = w * inverse}: at most {@code p/2 + |y w| /
   * 2^64}.
   */
  private static long product(long y, long w, long companion, long p) {
    return Math.multiplyHigh(y, w) - Math.multiplyHigh(y * companion, p);
  }

  private long product(long y, long w) {
    return product(y, w, w * inverse, prime);
  }

  @Override
  public long constant(long value) {
    return times(centred(value), radix);
  }

  @Override
  public long times(long a, long b) {
    long value = product(a, b);
    return value > prime / 2 ? value - prime : value < -prime / 2 ? value + prime : value;
  }

  @Override
  public void split(Grid<long[]> grid, int row, int gap, long[] roots, int block) {
    long[] x = grid.rows()[row];
    long[] y = grid.rows()[row + gap];
    long w = roots[block];
    long companion = w * inverse;
    for (int i = grid.from(); i < grid.to(); i++) {
      long u = x[i];
      long v = product(y[i], w, companion, prime);
      x[i] = u + v;
      y[i] = u - v;
    }
  }

  @Override
  public void join(Grid<long[]> grid, int row, int gap, long[] roots, int block) {
    long[] x = grid.rows()[row];
    long[] y = grid.rows()[row + gap];
    long w = roots[block];
    long companion = w * inverse;
    for (int i = grid.from(); i < grid.to(); i++) {
      long u = x[i];
      long v = y[i];
      x[i] = u + v;
      y[i] = product(u - v, w, companion, prime);
    }
  }

  @Override
  public void scale(long[] target, long[] x, long c, int n) {
    long companion = c * inverse;
    for (int i = 0; i < n; i++) {
      target[i] = product(x[i], c, companion, prime);
    }
  }

  @Override
  public void twist(long[] x, long[] constants, int n) {
    for (int i = 0; i < n; i++) {
      x[i] = product(x[i], constants[i]);
    }
  }

  @Override
  public void addScaled(long[] target, long[] x, long c, int n) {
    long companion = c * inverse;
    for (int i = 0; i < n; i++) {
      target[i] += product(x[i], c, companion, prime);
    }
  }

  // Encoding b leaves it at most 3p/4, so the product is at most p/2 + 16p * 3p/4 / 2^64 < p.
  @Override
  public void multiply(long[] target, long[] a, long[] b, int times, int n) {
    for (int i = 0; i < n; i++) {
      target[i] = times * product(a[i], product(b[i], radix));
    }
  }

  @Override
  public void addProduct(long[] target, long[] a, long[] b, int times, int n) {
    for (int i = 0; i < n; i++) {
      target[i] += times * product(a[i], product(b[i], radix));
    }
  }

  @Override
  public void reduce(long[] x, int n) {
    for (int i = 0; i < n; i++) {
      x[i] = product(x[i], one);
    }
  }
}
