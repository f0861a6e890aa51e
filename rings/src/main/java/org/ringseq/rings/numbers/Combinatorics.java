package org.ringseq.rings.numbers;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import org.ringseq.api.Ring;
import org.ringseq.api.internal.Work;
import org.ringseq.rings.integer.BigIntegers;

/** Factorials and their relatives, by binary splitting. */
public final class Combinatorics {
  private Combinatorics() {}

  /** Returns the product of {@code x + step*i} for i in [from, to), where from is at most to. */
  public static <T> T progression(Ring<T> ring, T x, int step, int from, int to) {
    if (to - from <= 1) {
      return to == from ? ring.one() : ring.add(x, ring.valueOf((long) step * from));
    }
    Work.checkpoint();
    int middle = from + (to - from) / 2;
    return ring.multiply(
        progression(ring, x, step, from, middle), progression(ring, x, step, middle, to));
  }

  /** Returns n(n-1)...(n-k+1)/k! for any n, and 0 for a negative k. */
  public static BigInteger binomial(BigInteger n, BigInteger k) {
    if (n.signum() < 0 && k.signum() >= 0) {
      BigInteger size = binomial(k.subtract(n).subtract(ONE), k);
      return k.testBit(0) ? size.negate() : size;
    }
    BigInteger factors = k.min(n.subtract(k));
    if (factors.signum() < 0) {
      return ZERO;
    }
    Work.requireArray((long) factors.doubleValue(), 1 + n.bitLength() / Byte.SIZE);
    Ring<BigInteger> z = IntegerRing.INSTANCE;
    int count = factors.intValue();
    return BigIntegers.quotient(
        progression(z, n, -1, 0, count), progression(z, z.one(), 1, 0, count));
  }

  /** Returns the sum of {@code i^exponent} for i in [from, to), where from is at most to. */
  public static <T> T powerSum(Ring<T> ring, BigInteger exponent, int from, int to) {
    if (to - from <= 1) {
      return to == from ? ring.zero() : ring.pow(ring.valueOf(from), exponent);
    }
    Work.checkpoint();
    int middle = from + (to - from) / 2;
    return ring.add(powerSum(ring, exponent, from, middle), powerSum(ring, exponent, middle, to));
  }
}
