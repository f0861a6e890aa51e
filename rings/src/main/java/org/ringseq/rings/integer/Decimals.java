package org.ringseq.rings.integer;

import com.google.common.math.IntMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ringseq.api.internal.Parallel;
import org.ringseq.api.internal.Work;

/** Decimal text of huge integers, by splitting them in halves at powers of ten. */
public final class Decimals {
  /** Numbers of at most this many digits are left to the JDK. */
  private static final int LEAF_DIGITS = 576;

  /** Parts count as this many digits for each point of a transform, to judge parallel work. */
  private static final int DIGITS_PER_POINT = 8;

  /** The text, its string, and the parts of the number with their divisors. */
  private static final int BYTES_PER_DIGIT = 6;

  private final int leafDigits;

  /** Entry i is {@code 5^(leafDigits * 2^i)}: the factors 2 of a power of ten are a shift. */
  private final List<Divisor> fives = new ArrayList<>();

  private final byte[] text;

  private Decimals(int digits) {
    int levels =
        IntMath.log2(
            IntMath.divide(digits, LEAF_DIGITS, RoundingMode.CEILING), RoundingMode.CEILING);
    leafDigits = IntMath.divide(digits, 1 << levels, RoundingMode.CEILING);
    text = new byte[leafDigits << levels];
    Arrays.fill(text, (byte) '0');
    BigInteger power = BigInteger.valueOf(5).pow(leafDigits);
    for (int level = 0; level < levels; level++) {
      power = level == 0 ? power : BigIntegers.multiply(power, power);
      fives.add(new Divisor(power, power.bitLength() + 2));
    }
  }

  /** Returns the same as {@link BigInteger#toString()}, in O(M(n) log n). */
  public static String toString(BigInteger value) {
    if (!BigIntegers.isHuge(value.bitLength())) {
      return value.toString();
    }
    int digits = (int) (value.bitLength() * Math.log10(2)) + 2;
    Work.require((double) BYTES_PER_DIGIT * digits, "the text of a number with %s digits", digits);
    Decimals decimals = new Decimals(digits);
    decimals.write(value.abs(), decimals.fives.size(), 0);
    int start = 0;
    while (decimals.text[start] == '0') {
      start++;
    }
    if (value.signum() < 0) {
      // The estimate of the digits is at least one too many.
      decimals.text[--start] = '-';
    }
    return new String(
        decimals.text, start, decimals.text.length - start, StandardCharsets.ISO_8859_1);
  }

  /** Writes a value in the {@code leafDigits * 2^level} digits from {@code at} on. */
  private void write(BigInteger value, int level, int at) {
    if (level == 0) {
      byte[] digits = value.toString().getBytes(StandardCharsets.ISO_8859_1);
      System.arraycopy(digits, 0, text, at + leafDigits - digits.length, digits.length);
      return;
    }
    int half = leafDigits << (level - 1);
    BigInteger[] parts = fives.get(level - 1).divideAndRemainder(value.shiftRight(half));
    parts[1] = parts[1].shiftLeft(half).add(BigIntegers.lowBits(value, half));
    Parallel.forEach(2, half / DIGITS_PER_POINT, i -> write(parts[i], level - 1, at + i * half));
  }
}
