package org.ringseq.rings.integer;

import java.math.BigInteger;
import java.util.Locale;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.internal.Bits;
import org.ringseq.api.internal.Work;

/** BigInteger arithmetic that stays quasi-linear, interruptible and within the memory limit. */
public final class BigIntegers {
  /** BigInteger holds fewer than 2^31 bits; this leaves room for sums of the largest products. */
  public static final long MAX_BITS = (1L << 31) - (1 << 10);

  /** From this size of the smaller factor, the transform beats the JDK's product. */
  static final int HUGE_BITS = 12_000;

  /**
   * From this size of the smaller factor, the JDK splits both by the longer one's size, which is
   * slow.
   */
  private static final int JDK_SCHOOLBOOK_BITS = 2528;

  /** A factor this many times longer than the other is cut up, so that transforms stay in cache. */
  private static final int LOPSIDED = 64;

  /**
   * The JDK's product cannot be interrupted, so it gets no more word products than this at once.
   */
  private static final long UNINTERRUPTED_BIT_PAIRS = 1L << 37;

  /** Long division by so few bits beats a reciprocal, however long the quotient is. */
  static final int SHORT_DIVISOR_BITS = 1024;

  /** The operands, the result, and a copy of it while it is built. */
  private static final int COPIES = 3;

  private BigIntegers() {}

  static boolean isHuge(int bits) {
    return bits >= HUGE_BITS;
  }

  /** Tells whether one transform is the best way to multiply numbers of these sizes. */
  static boolean suitsTransform(int aBits, int bBits) {
    return isHuge(Math.min(aBits, bBits)) && !isLopsided(aBits, bBits);
  }

  private static boolean isLopsided(int aBits, int bBits) {
    return Math.max(aBits, bBits) / LOPSIDED > Math.min(aBits, bBits);
  }

  /** Returns a + b. */
  public static BigInteger add(BigInteger a, BigInteger b) {
    try {
      return a.add(b);
    } catch (ArithmeticException overflow) {
      throw tooLarge(Integer.MAX_VALUE);
    }
  }

  /** Returns a - b. */
  public static BigInteger subtract(BigInteger a, BigInteger b) {
    try {
      return a.subtract(b);
    } catch (ArithmeticException overflow) {
      throw tooLarge(Integer.MAX_VALUE);
    }
  }

  /** Returns a * b. */
  public static BigInteger multiply(BigInteger a, BigInteger b) {
    Work.checkpoint();
    int shorter = Math.min(a.bitLength(), b.bitLength());
    int longer = Math.max(a.bitLength(), b.bitLength());
    if (!isHuge(longer)) {
      return a.multiply(b);
    }
    BigInteger big = a.bitLength() == longer ? a : b;
    BigInteger small = a.bitLength() == longer ? b : a;
    if (shorter <= 1 && small.abs().compareTo(BigInteger.ONE) <= 0) {
      return small.signum() == 0 ? small : small.signum() > 0 ? big : big.negate();
    }
    requireBits((double) shorter + longer);
    boolean plain = shorter < JDK_SCHOOLBOOK_BITS || (!isHuge(shorter) && !isHuge(longer / 4));
    if (plain && (long) shorter * longer <= UNINTERRUPTED_BIT_PAIRS) {
      return a.multiply(b);
    }
    if (isLopsided(shorter, longer)) {
      int split = longer / 2;
      return multiply(big.shiftRight(split), small)
          .shiftLeft(split)
          .add(multiply(lowBits(big, split), small));
    }
    Limbs first = Limbs.of(a);
    return first.multiplyByTransform(a.equals(b) ? first : Limbs.of(b)).value();
  }

  /** Returns {@code a mod 2^bits}. */
  public static BigInteger lowBits(BigInteger a, int bits) {
    return a.subtract(a.shiftRight(bits).shiftLeft(bits));
  }

  /** Returns the same as {@link BigInteger#divideAndRemainder}. */
  public static BigInteger[] divideAndRemainder(BigInteger a, BigInteger b) {
    Work.checkpoint();
    if (b.equals(BigInteger.ONE)) {
      return new BigInteger[] {a, BigInteger.ZERO};
    }
    int quotientBits = a.bitLength() - b.bitLength();
    if (quotientBits < Divisor.NEWTON_BITS
        ? b.bitLength() < Divisor.NEWTON_BITS || quotientBits < 0
        : isShortDivisor(b.bitLength(), quotientBits)) {
      return a.divideAndRemainder(b);
    }
    BigInteger[] division = new Divisor(b.abs(), quotientBits + 2).divideAndRemainder(a.abs());
    return new BigInteger[] {
      a.signum() == b.signum() ? division[0] : division[0].negate(),
      a.signum() < 0 ? division[1].negate() : division[1]
    };
  }

  private static boolean isShortDivisor(int bits, int quotientBits) {
    return bits <= Integer.SIZE
        || (bits <= SHORT_DIVISOR_BITS && 2L * bits * quotientBits <= UNINTERRUPTED_BIT_PAIRS);
  }

  /** Returns a quotient that is known to be whole. */
  public static BigInteger quotient(BigInteger multiple, BigInteger divisor) {
    return divideAndRemainder(multiple, divisor)[0];
  }

  /** Returns the same as {@link BigInteger#mod}. */
  public static BigInteger mod(BigInteger a, BigInteger modulus) {
    BigInteger remainder = divideAndRemainder(a, modulus)[1];
    return remainder.signum() < 0 ? remainder.add(modulus) : remainder;
  }

  /** Returns the same as {@link BigInteger#sqrt}, by one step of Newton's from half the digits. */
  public static BigInteger sqrt(BigInteger a) {
    if (a.bitLength() < Long.SIZE || a.signum() < 0) {
      return a.sqrt();
    }
    int dropped = a.bitLength() / 4 - 1;
    BigInteger root = sqrt(a.shiftRight(2 * dropped)).shiftLeft(dropped);
    // The step never falls short, and the first guess is good enough for it to pass by 1 at most.
    root = root.add(divideAndRemainder(a, root)[0]).shiftRight(1);
    return multiply(root, root).compareTo(a) > 0 ? root.subtract(BigInteger.ONE) : root;
  }

  /** Refuses an integer too large for BigInteger or for memory. */
  public static void requireBits(double bits) {
    if (bits > MAX_BITS) {
      throw tooLarge(bits);
    }
    Work.require(COPIES * bits / Byte.SIZE, "an integer of %s bits", (long) bits);
  }

  private static LimitExceededException tooLarge(double bits) {
    return new LimitExceededException(
        String.format(
            Locale.ROOT,
            "an integer of about %.3g digits is needed, and the largest possible has 6.46e+08",
            bits * Math.log10(2)));
  }

  /** Refuses a power that would be too large, before any of it is computed. */
  public static void requirePower(BigInteger base, BigInteger exponent) {
    if (base.abs().compareTo(BigInteger.ONE) > 0) {
      requireBits(Bits.log2(base) * exponent.abs().doubleValue());
    }
  }
}
