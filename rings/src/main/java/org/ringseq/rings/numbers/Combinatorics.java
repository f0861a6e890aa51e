package org.ringseq.rings.numbers;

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

  /** Returns n(n-1)...(n-k+1)/k!, for any n and for k from 0 on. */
  public static BigInteger binomial(BigInteger n, int k) {
    Ring<BigInteger> z = IntegerRing.INSTANCE;
    return BigIntegers.quotient(progression(z, n, -1, 0, k), progression(z, z.one(), 1, 0, k));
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
