package org.ringseq.rings.numbers;

import static org.ringseq.rings.numbers.HalfGcd.WORD_BITS;

import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.util.Optional;
import org.ringseq.rings.integer.BigIntegers;
import org.ringseq.rings.integer.Limbs;

/** Greatest common divisors in O(M(n) log n), where the JDK's take quadratic time. */
public final class Euclid {
  /** Up to this size, Lehmer's method is faster than halving. */
  static final int LEHMER_BITS = 200_000;

  private Euclid() {}

  /** Returns the greatest common divisor, which is never negative. */
  public static BigInteger gcd(BigInteger a, BigInteger b) {
    if (a.bitLength() <= WORD_BITS && b.bitLength() <= WORD_BITS) {
      return b.equals(BigInteger.ONE)
          ? b
          : BigInteger.valueOf(LongMath.gcd(Math.abs(a.longValue()), Math.abs(b.longValue())));
    }
    BigInteger smaller = a.abs().min(b.abs());
    if (smaller.equals(BigInteger.ONE)) {
      return smaller;
    }
    HalfGcd pair = new HalfGcd(Limbs.of(a.abs().max(b.abs())), Limbs.of(smaller), 0);
    while (pair.smaller().signum() > 0 && pair.larger().bitLength() >= Long.SIZE) {
      pair.divide();
      if (pair.smaller().bitLength() > LEHMER_BITS) {
        pair.halve();
      } else if (pair.smaller().bitLength() > Long.SIZE) {
        Lehmer later = new Lehmer(pair.larger(), pair.smaller(), false).shrinkTo(WORD_BITS / 2);
        pair = new HalfGcd(later.larger(), later.smaller(), 0);
      }
    }
    BigInteger larger = pair.larger().value();
    return pair.smaller().signum() == 0
        ? larger
        : BigInteger.valueOf(LongMath.gcd(larger.longValue(), pair.smaller().value().longValue()));
  }

  /** Returns the least common multiple of two positive integers. */
  public static BigInteger lcm(BigInteger a, BigInteger b) {
    return a.equals(b) || b.equals(BigInteger.ONE)
        ? a
        : BigIntegers.multiply(a, BigIntegers.quotient(b, gcd(a, b)));
  }

  /** Returns the inverse of a residue in {@code 0..m-1}, if it has one. */
  public static Optional<BigInteger> inverse(BigInteger residue, BigInteger modulus) {
    HalfGcd pair =
        modulus.bitLength() <= WORD_BITS
            ? HalfGcd.untilBelow(1, modulus.longValue(), residue.longValue())
            : new HalfGcd(Limbs.of(modulus), Limbs.of(residue), 1);
    while (pair.smaller().signum() > 0) {
      pair.divide();
      pair.halve();
    }
    return pair.larger().value().equals(BigInteger.ONE)
        ? Optional.of(BigIntegers.mod(pair.cofactor(true), modulus))
        : Optional.empty();
  }

  /**
   * Returns a numerator and a denominator of 0 or more whose quotient is the residue modulo m. If a
   * fraction has both parts well below the square root of m, it is that one.
   */
  public static BigInteger[] smallFraction(BigInteger residue, BigInteger modulus) {
    // Half way, each of the pair is the residue times a cofactor.
    int half = modulus.bitLength() / 2;
    HalfGcd pair = new HalfGcd(Limbs.of(modulus), Limbs.of(residue), 1).shrinkTo(half, 0);
    boolean overshot = pair.larger().bitLength() <= half;
    BigInteger numerator = (overshot ? pair.larger() : pair.smaller()).value();
    BigInteger denominator = pair.cofactor(overshot);
    return new BigInteger[] {
      denominator.signum() < 0 ? numerator.negate() : numerator, denominator.abs()
    };
  }
}
