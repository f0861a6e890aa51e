package org.ringseq.rings.integer;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An immutable integer whose bits can be read a word at a time.
 *
 * <p>A {@link BigInteger} gives and takes its digits only byte by byte, which costs a fifth of a
 * long product. So a result is kept as words, and makes its {@link #value} only when someone asks.
 * It then holds both. A BigInteger is only wrapped, and is cut into words for each use of its bits.
 */
public final class Limbs {
  /** The integer 0. */
  public static final Limbs ZERO = of(BigInteger.ZERO);

  /** The integer 1. */
  public static final Limbs ONE = of(BigInteger.ONE);

  /** Two's complement, lowest word first; null if this only wraps a value. */
  private final long @Nullable [] words;

  /** Made when it is first needed. It is immutable, so a race only repeats the work. */
  private @Nullable BigInteger value;

  private final int bitLength;
  private final int signum;

  private Limbs(BigInteger value) {
    this.value = value;
    words = null;
    bitLength = value.bitLength();
    signum = value.signum();
  }

  /** Takes over one or more words, of which the last has the sign. */
  Limbs(long[] words) {
    long sign = words[words.length - 1] >> 63;
    int top = words.length - 1;
    while (top > 0 && words[top] == sign) {
      top--;
    }
    long bits = Long.SIZE * (top + 1L) - Long.numberOfLeadingZeros(words[top] ^ sign);
    if (bits > BigIntegers.MAX_BITS) {
      BigIntegers.requireBits((double) bits);
    }
    bitLength = (int) bits;
    signum = sign < 0 ? -1 : Integer.signum(bitLength);
    this.words = 2 * (top + 2) < words.length ? Arrays.copyOf(words, top + 2) : words;
  }

  /** Wraps a BigInteger. */
  public static Limbs of(BigInteger value) {
    return new Limbs(value);
  }

  /** Returns the integer that has a signed digit below 2^62 at each place of 1 to 62 bits. */
  public static Limbs ofDigits(long[] digits, int count, int width) {
    long[] words = wordsFor((long) count * width);
    long carry = 0;
    for (int place = 0; place < count; place++) {
      carry += digits[place];
      append(words, (long) place * width, carry & ((1L << width) - 1));
      carry >>= width;
    }
    append(words, (long) count * width, carry);
    return new Limbs(words);
  }

  /** Returns room to {@link #append} digits, of which the last starts at the given bit. */
  static long[] wordsFor(long lastBit) {
    return new long[(int) (lastBit >>> 6) + 2];
  }

  /** Writes a digit from a bit on, above all those so far. Only the last may be negative. */
  static void append(long[] words, long lowest, long digit) {
    int index = (int) (lowest >>> 6);
    words[index] |= digit << lowest;
    words[index + 1] = digit >> 1 >> ~lowest;
  }

  /** Returns the same as {@link BigInteger#bitLength}. */
  public int bitLength() {
    return bitLength;
  }

  /** Returns -1, 0 or 1. */
  public int signum() {
    return signum;
  }

  /** Returns this as a BigInteger. */
  public BigInteger value() {
    BigInteger known = value;
    if (known == null) {
      known = toBigInteger(requireNonNull(words), bitLength / Long.SIZE + 1);
      value = known;
    }
    return known;
  }

  private static BigInteger toBigInteger(long[] words, int count) {
    if (count == 1) {
      return BigInteger.valueOf(words[0]);
    }
    ByteBuffer bytes = ByteBuffer.allocate(count * Long.BYTES);
    for (int i = 0; i < count; i++) {
      bytes.putLong((count - 1 - i) * Long.BYTES, words[i]);
    }
    return new BigInteger(bytes.array());
  }

  /** Tells whether this has words of its own, and does not just wrap a BigInteger. */
  boolean hasWords() {
    return words != null;
  }

  /** Returns the same object for all the wrappers of one BigInteger. */
  Object identity() {
    return words == null ? value() : this;
  }

  /** Returns the words, which the caller only reads. */
  long[] words() {
    if (words != null) {
      return words;
    }
    long[] all = new long[bitLength / Long.SIZE + 1];
    if (all.length == 1) {
      all[0] = value().longValue();
      return all;
    }
    ByteBuffer bytes = ByteBuffer.wrap(value().toByteArray());
    int end = bytes.limit();
    for (int i = 0; i < all.length - 1; i++, end -= Long.BYTES) {
      all[i] = bytes.getLong(end - Long.BYTES);
    }
    all[all.length - 1] = bytes.getLong(0) >> (Long.SIZE - end * Byte.SIZE);
    return all;
  }

  private static long word(long[] words, int index) {
    return index < 0 ? 0 : index < words.length ? words[index] : words[words.length - 1] >> 63;
  }

  /** Returns 64 bits from any place on. Below the words are zeros, and above them the sign. */
  static long bits(long[] words, long lowest) {
    int index = (int) (lowest >> 6);
    return (word(words, index) >>> lowest) | (word(words, index + 1) << 1 << ~lowest);
  }

  /** Returns digits of a width below 64, lowest first. The last has the sign and all the rest. */
  public long[] digits(int count, int width) {
    long[] all = words();
    long[] digits = new long[count];
    for (int place = 0; place < count; place++) {
      digits[place] = bits(all, (long) place * width) & ((1L << width) - 1);
    }
    digits[count - 1] = bits(all, (count - 1L) * width);
    return digits;
  }

  /** Returns the floor of {@code this * 2^places}, for places of either sign. */
  public Limbs shift(int places) {
    long[] all = words();
    long[] shifted = new long[(int) (Math.max(0, (long) bitLength + places) >>> 6) + 1];
    for (int i = 0; i < shifted.length; i++) {
      shifted[i] = bits(all, (long) i * Long.SIZE - places);
    }
    return new Limbs(shifted);
  }

  /** Returns {@code this mod 2^bits}, where this is not negative. */
  public Limbs lowBits(int bits) {
    long[] low = Arrays.copyOf(words(), bits / Long.SIZE + 1);
    low[low.length - 1] &= (1L << bits) - 1;
    return new Limbs(low);
  }

  /** Returns {@code this * other}. */
  public Limbs multiply(Limbs other) {
    return BigIntegers.suitsTransform(bitLength, other.bitLength)
        ? multiplyByTransform(other)
        : of(BigIntegers.multiply(value(), other.value()));
  }

  /** A square transforms its factor only once. */
  Limbs multiplyByTransform(Limbs other) {
    Limbs[] first = {this};
    return Kronecker.range(first, equals(other) ? first : new Limbs[] {other}, 0, 1)[0];
  }

  /** Returns {@code this + other}. */
  public Limbs add(Limbs other) {
    return other.signum == 0 ? this : signum == 0 ? other : sum(other, 0);
  }

  /** Returns {@code this - other}. */
  public Limbs subtract(Limbs other) {
    return other.signum == 0 ? this : sum(other, -1);
  }

  /** Adds the other, or its complement and 1 if every bit of {@code flip} is set. */
  private Limbs sum(Limbs other, long flip) {
    if (words == null && other.words == null) {
      return of(BigIntegers.add(value(), flip == 0 ? other.value() : other.value().negate()));
    }
    int length = (int) ((Math.max(bitLength, other.bitLength) + 1L) >>> 6) + 1;
    long[] sum = extended(words(), length);
    long[] b = other.words();
    b = b.length < length ? extended(b, length) : b;
    long carry = -flip;
    for (int i = 0; i < length; i++) {
      long x = sum[i];
      long y = b[i] ^ flip;
      long total = x + y + carry;
      sum[i] = total;
      carry = ((x & y) | ((x | y) & ~total)) >>> 63;
    }
    return new Limbs(sum);
  }

  private static long[] extended(long[] words, int length) {
    long[] copy = Arrays.copyOf(words, length);
    Arrays.fill(copy, Math.min(length, words.length), length, words[words.length - 1] >> 63);
    return copy;
  }

  /** Tells whether this is less than another. */
  public boolean isBelow(Limbs other) {
    return (signum == 1 && other.signum == 1 && bitLength != other.bitLength)
        ? bitLength < other.bitLength
        : subtract(other).signum < 0;
  }
}
