package org.ringseq.rings.numbers;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.api.internal.Work;
import org.ringseq.rings.integer.BigIntegers;

/** Roots of integers and fractions, exact or rounded down, and the real parts of roots of unity. */
public final class Roots {
  private Roots() {}

  /** Returns the floor of the k-th root of n, for n from 0 on and k from 1 on. */
  public static BigInteger floor(BigInteger n, int k) {
    if (n.bitLength() <= k) {
      return n.min(ONE);
    }
    if (k == 2) {
      return BigIntegers.sqrt(n);
    }
    // Newton's iteration falls towards the root from above, after a start at half the precision.
    int half = n.bitLength() / k / 2;
    BigInteger root =
        half == 0
            ? BigInteger.valueOf(4)
            : floor(n.shiftRight(half * k), k).add(ONE).shiftLeft(half);
    BigInteger lower = BigInteger.valueOf(k - 1L);
    while (true) {
      Work.checkpoint();
      BigInteger quotient =
          BigIntegers.divideAndRemainder(n, IntegerRing.INSTANCE.pow(root, lower))[0];
      BigInteger next = root.multiply(lower).add(quotient).divide(BigInteger.valueOf(k));
      if (next.compareTo(root) >= 0) {
        return root;
      }
      root = next;
    }
  }

  /** Returns the k-th root of an integer that is not negative, if that root is an integer. */
  public static Optional<BigInteger> exact(BigInteger n, int k) {
    if (n.signum() < 0) {
      return Optional.empty();
    }
    BigInteger root = floor(n, k);
    return IntegerRing.INSTANCE.pow(root, BigInteger.valueOf(k)).equals(n)
        ? Optional.of(root)
        : Optional.empty();
  }

  /** Returns the floor of a + b sqrt(d), where b is not 0, and d is positive and no square. */
  public static BigInteger floorOfSurd(BigFraction a, BigFraction b, BigFraction d) {
    // Over one denominator c, this is (p +- sqrt(q)) / c, and sqrt(q) is no integer.
    BigInteger others = b.getDenominator().multiply(d.getDenominator());
    BigInteger c = a.getDenominator().multiply(others);
    BigInteger p = BigIntegers.multiply(a.getNumerator(), others);
    BigInteger factor = BigIntegers.multiply(b.getNumerator(), a.getDenominator());
    BigInteger q =
        BigIntegers.multiply(
            BigIntegers.multiply(factor, factor), d.getNumerator().multiply(d.getDenominator()));
    BigInteger root = BigIntegers.sqrt(q);
    BigInteger[] division =
        BigIntegers.divideAndRemainder(p.add(factor.signum() > 0 ? root : root.not()), c);
    return division[1].signum() < 0 ? division[0].subtract(ONE) : division[0];
  }

  /** Returns cos(pi x), if it is a fraction. By Niven's theorem, it is then a multiple of 1/2. */
  public static Optional<BigFraction> cosineOfPiTimes(BigFraction x) {
    BigFraction sixths = x.multiply(6);
    int turn = sixths.getNumerator().mod(BigInteger.valueOf(12)).intValue();
    int angle = Math.min(turn, 12 - turn);
    return sixths.getDenominator().equals(ONE) && angle != 1 && angle != 5
        ? Optional.of(new BigFraction(Math.max(-2, Math.min(2, 3 - angle)), 2))
        : Optional.empty();
  }
}
