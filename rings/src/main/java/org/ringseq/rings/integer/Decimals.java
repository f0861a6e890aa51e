package org.ringseq.rings.integer;

import com.google.common.math.DoubleMath;
import com.google.common.math.IntMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.ringseq.api.internal.Parallel;
import org.ringseq.api.internal.Work;

/**
 * Decimal text of huge integers, by Bernstein's scaled remainder tree: one division, then products.
 *
 * <p>A run of d digits with the value v is held as the binary fraction {@code (v + 1/2) / 10^d}.
 * Its lower half is the fractional part of that times a power of ten, and its upper half is its own
 * leading bits. The 1/2 keeps roundings from ever reaching a digit: they total less than 2^-10 of
 * one.
 */
public final class Decimals {
  /**
   * Runs of at most this many digits are written in quadratic time; longer ones reach the
   * transform.
   */
  private static final int LEAF_DIGITS = 11_000;

  /** A fraction has this many bits more than its digits need. */
  private static final int GUARD_BITS = 32;

  private static final int LIMB_BYTES = 7;
  private static final int LIMB_BITS = LIMB_BYTES * Byte.SIZE;
  private static final int GROUP_DIGITS = 16;
  private static final long GROUP = 10_000_000_000_000_000L;
  private static final double BITS_PER_DIGIT = DoubleMath.log2(10);

  /** Parts count as this many digits for each point of a transform, to judge parallel work. */
  private static final int DIGITS_PER_POINT = 8;

  /** The text, its string, and the fractions with their powers. */
  private static final int BYTES_PER_DIGIT = 6;

  private final int leafDigits;

  /** Entry i is {@code 5^(leafDigits * 2^i)}: the factors 2 of a power of ten are a shift. */
  private final List<BigInteger> fives = new ArrayList<>();

  private final byte[] text;

  private Decimals(int digits) {
    int levels =
        Math.max(
            1,
            IntMath.log2(
                IntMath.divide(digits, LEAF_DIGITS, RoundingMode.CEILING), RoundingMode.CEILING));
    leafDigits =
        GROUP_DIGITS * IntMath.divide(digits, GROUP_DIGITS << levels, RoundingMode.CEILING);
    text = new byte[leafDigits << levels];
    fives.add(BigInteger.valueOf(5).pow(leafDigits));
    for (int level = 1; level < levels; level++) {
      fives.add(BigIntegers.multiply(fives.get(level - 1), fives.get(level - 1)));
    }
  }

  /** Returns the same as {@link BigInteger#toString()}, in O(M(n) log n). */
  public static String toString(BigInteger value) {
    if (!BigIntegers.isHuge(value.bitLength())) {
      return value.toString();
    }
    // This is at least one too many, which leaves room for a sign.
    int digits = (int) (value.bitLength() / BITS_PER_DIGIT) + 2;
    Work.require((double) BYTES_PER_DIGIT * digits, "the text of a number with %s digits", digits);
    Decimals decimals = new Decimals(digits);
    decimals.writeInteger(value.abs());
    int start = 0;
    while (decimals.text[start] == '0') {
      start++;
    }
    if (value.signum() < 0) {
      decimals.text[--start] = '-';
    }
    return new String(
        decimals.text, start, decimals.text.length - start, StandardCharsets.ISO_8859_1);
  }

  /**
   * Halves the integer first, so that one reciprocal of half the size serves all three divisions.
   */
  private void writeInteger(BigInteger value) {
    int level = fives.size() - 1;
    int digits = leafDigits << level;
    Divisor divisor = new Divisor(fives.get(level), bits(level) / 2 + GUARD_BITS);
    BigInteger[] halves = divisor.divideAndRemainder(value.shiftRight(digits));
    halves[1] = halves[1].shiftLeft(digits).add(BigIntegers.lowBits(value, digits));
    Parallel.forEach(
        2,
        digits / DIGITS_PER_POINT,
        i -> {
          BigInteger centred = halves[i].shiftLeft(1).add(BigInteger.ONE);
          write(
              divisor.divideAndRemainder(centred.shiftLeft(bits(level) - digits - 1))[0],
              level,
              i * digits);
        });
  }

  /** Returns the bits after the point in the fraction of {@code leafDigits * 2^level} digits. */
  private int bits(int level) {
    return fives.get(level).bitLength() + (leafDigits << level) + GUARD_BITS;
  }

  private void write(BigInteger fraction, int level, int at) {
    if (level == 0) {
      writeLeaf(fraction, at);
      return;
    }
    int half = leafDigits << (level - 1);
    int bits = bits(level - 1);
    int dropped = bits(level) - bits;
    BigInteger five = fives.get(level - 1);
    BigInteger lower =
        BigIntegers.lowBits(BigIntegers.multiply(fraction, five).shiftRight(dropped - half), bits);
    // The upper half is followed by the lower, where it should be by 1/2. Its last digit is worth
    // 2^GUARD_BITS / leading(five) in the fraction's last bit.
    long correction =
        (long)
            Math.scalb((0.5 - leading(lower, bits)) / leading(five, five.bitLength()), GUARD_BITS);
    BigInteger upper = fraction.shiftRight(dropped).add(BigInteger.valueOf(correction));
    Parallel.forEach(
        2, half / DIGITS_PER_POINT, i -> write(i == 0 ? upper : lower, level - 1, at + i * half));
  }

  /** Returns {@code value / 2^bits}, for a value of at most that many bits. */
  private static double leading(BigInteger value, int bits) {
    return Math.scalb(value.shiftRight(bits - LIMB_BITS).doubleValue(), -LIMB_BITS);
  }

  /**
   * Each product by 10^16 pushes a group of digits out of the top, and frees about a limb at the
   * bottom.
   */
  private void writeLeaf(BigInteger fraction, int at) {
    Work.checkpoint();
    long[] limbs = new long[IntMath.divide(bits(0), LIMB_BITS, RoundingMode.CEILING)];
    byte[] bytes = fraction.shiftLeft(limbs.length * LIMB_BITS - bits(0)).toByteArray();
    for (int i = 0; i < Math.min(bytes.length, limbs.length * LIMB_BYTES); i++) {
      limbs[i / LIMB_BYTES] |=
          (bytes[bytes.length - 1 - i] & 0xFFL) << (i % LIMB_BYTES * Byte.SIZE);
    }
    for (int done = 0; done < leafDigits; done += GROUP_DIGITS) {
      // All the guard bits stay, and at most 700 groups each round once.
      long group = multiplyByGroup(limbs, (int) (done * BITS_PER_DIGIT) / LIMB_BITS);
      for (int i = GROUP_DIGITS - 1; i >= 0; i--, group /= 10) {
        text[at + done + i] = (byte) ('0' + group % 10);
      }
    }
  }

  /** Multiplies the limbs from {@code first} on by 10^16, and returns what overflows the last. */
  private static long multiplyByGroup(long[] limbs, int first) {
    long mask = (1L << LIMB_BITS) - 1;
    long carry = 0;
    for (int i = first; i < limbs.length; i++) {
      long limb = limbs[i];
      long low = (limb * GROUP & mask) + carry;
      limbs[i] = low & mask;
      carry = Math.multiplyHigh(limb, GROUP << (Long.SIZE - LIMB_BITS)) + (low >>> LIMB_BITS);
    }
    return carry;
  }
}
