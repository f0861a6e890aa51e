package org.ringseq.rings.word;

import java.util.Arrays;
import org.ringseq.api.internal.Work;

/**
 * Products and steps of Bostan-Mori modulo 2, on polynomials of 64 coefficients to a word.
 *
 * <p>There q(x) q(-x) is q(x^2), so the denominator never changes. The half of its product with
 * each value of a byte is tabulated, and a step adds up one row of the table for each byte of the
 * numerator. The cost is quadratic, but a word operation does the work of 1,024 products.
 */
final class PackedBits {
  /** Past this length of q the table leaves the cache, and a transform is faster. */
  static final int LONGEST = 1 << 16;

  /** Below this length of q, building the tables takes longer than the steps would. */
  static final int SHORTEST = 8;

  /** Up to this length of q, each word of a row is shifted as it is looked up. */
  static final int SHORT = 1000;

  /** A byte of the numerator moves its half by 4 bits, so 16 bytes move it by a word. */
  private static final int BYTES_PER_WORD = 16;

  private static final int SHIFT = Long.SIZE / BYTES_PER_WORD;
  private static final int ROWS = 256;

  /** So many long rows are added in one pass, each a word after the one before. */
  private static final int TOGETHER = 8;

  /** The words in a row of a table. */
  private final int width;

  /** Zeros between the rows let a pass read past both ends of a row. */
  private final int gap;

  /** The groups of 16 bytes in a numerator, rounded up to whole passes. */
  private final int groups;

  /** For each parity, the halves of q times each byte. */
  private final long[][] tables = new long[2][];

  /** The rows of a pass, and then their sum. HotSpot vectorises only a loop with one index. */
  private final long[][] copies;

  private PackedBits(long[] q) {
    width = (q.length + Byte.SIZE) / 2 / Long.SIZE + 1;
    gap = isShort(q.length) ? 0 : TOGETHER - 1;
    groups = (q.length / (2 * Long.SIZE) / (gap + 1) + 1) * (gap + 1);
    // With its header, a copy then fills whole cache lines, and so all are aligned alike.
    copies = new long[gap == 0 ? 0 : TOGETHER + 1][((width + gap + 1) | 7) - 1];
    long[][] halves = {pack(q, 0, 2, width), pack(q, 1, 2, width)};
    for (int parity = 0; parity < 2; parity++) {
      tables[parity] = table(halves, parity);
    }
  }

  static boolean pays(int lengthOfQ) {
    return lengthOfQ >= SHORTEST && lengthOfQ <= LONGEST;
  }

  /** The packed product is always whole, so it does not suit a few coefficients of a long one. */
  static boolean paysForProduct(int a, int b, int count) {
    return (long) a * (b / Long.SIZE + SHORTEST) < (long) count * Math.min(a, b);
  }

  static boolean isShort(int lengthOfQ) {
    return lengthOfQ <= SHORT;
  }

  /** Takes some steps. The denominator is the last source, and none is longer. */
  static void steps(long[][] targets, long[][] sources, long[] parities, int steps) {
    long[] q = sources[parities.length];
    PackedBits bits = new PackedBits(q);
    for (int k = 0; k < parities.length; k++) {
      int words = 2 * bits.groups + bits.width;
      long[] p = pack(sources[k], 0, 1, words);
      long[] next = new long[words];
      for (int step = 0; step < steps; step++) {
        long[] table = bits.tables[(int) (parities[k] >>> step) & 1];
        Arrays.fill(next, 0);
        if (bits.gap == 0) {
          bits.addShortRows(next, p, table);
        } else {
          bits.addLongRows(next, p, table);
        }
        long[] spare = p;
        p = next;
        next = spare;
      }
      unpack(p, 0, targets[k]);
    }
    System.arraycopy(q, 0, targets[parities.length], 0, targets[parities.length].length);
  }

  /** Sets the target to the coefficients of a * b from that of x^from on, by the comb method. */
  static void product(long[] target, long[] a, long[] b, int from) {
    int width = b.length / Long.SIZE + 2;
    long[] shifted = pack(b, 0, 1, width);
    long[] sum = new long[a.length / Long.SIZE + width];
    for (int bit = 0; bit < Math.min(Long.SIZE, a.length); bit++) {
      Work.checkpoint();
      for (int i = bit; i < a.length; i += Long.SIZE) {
        long mask = -a[i];
        for (int word = 0, at = i / Long.SIZE; word < width; word++) {
          sum[at + word] ^= shifted[word] & mask;
        }
      }
      shiftLeft(shifted, width, 1);
    }
    unpack(sum, from, target);
  }

  private static void shiftLeft(long[] words, int length, int bits) {
    for (int word = length - 1; word > 0; word--) {
      words[word] = words[word] << bits | words[word - 1] >>> (Long.SIZE - bits);
    }
    words[0] <<= bits;
  }

  private static void unpack(long[] words, int from, long[] coefficients) {
    for (int i = 0, bit = from; i < coefficients.length; i++, bit++) {
      coefficients[i] = bit >>> 6 < words.length ? words[bit >>> 6] >>> bit & 1 : 0;
    }
  }

  private static long[] pack(long[] coefficients, int from, int step, int words) {
    long[] packed = new long[words];
    for (int word = 0, i = from; i < coefficients.length; word++) {
      long bits = 0;
      for (int bit = 0; bit < Long.SIZE && i < coefficients.length; bit++, i += step) {
        bits |= coefficients[i] << bit;
      }
      packed[word] = bits;
    }
    return packed;
  }

  private long[] table(long[][] halves, int parity) {
    int stride = width + gap;
    long[] table = new long[ROWS * stride + gap];
    for (int bit = 0; bit < Byte.SIZE; bit++) {
      // Coefficient i of a half of x^bit q is coefficient 2i + parity - bit of q.
      long[] half = halves[(parity - bit) & 1];
      int shift = (bit - parity + 1) / 2;
      int first = stride << bit;
      for (int word = 0; word < width; word++) {
        long carried = word == 0 ? 0 : half[word - 1] >>> 1 >>> (Long.SIZE - 1 - shift);
        table[gap + first + word] = half[word] << shift | carried;
      }
      // Each further row is one whose top bit has been cleared, plus the row of that bit.
      if (gap == 0) {
        for (int word = 0; word < width; word++) {
          long single = table[first + word];
          for (int at = word + stride; at < first; at += stride) {
            table[first + at] = table[at] ^ single;
          }
        }
      } else {
        for (int row = gap + stride; row < first; row += stride) {
          for (int word = 0; word < width; word++) {
            table[first + row + word] = table[row + word] ^ table[gap + first + word];
          }
        }
      }
    }
    return table;
  }

  private void addShortRows(long[] sum, long[] p, long[] table) {
    for (int half = 0; half < 2 * groups; half++) {
      long bytes = p[half];
      for (int word = 0; word < width && bytes != 0; word++) {
        long low = 0;
        long high = 0;
        for (int i = 0; i < Long.BYTES; i++) {
          long entry = table[((int) (bytes >>> (Byte.SIZE * i)) & (ROWS - 1)) * width + word];
          low ^= entry << (SHIFT * i);
          high ^= entry >>> 1 >>> (Long.SIZE - 1 - SHIFT * i);
        }
        // The second eight bytes of a group lie half a word further on.
        boolean second = half % 2 == 1;
        sum[half / 2 + word] ^= second ? low << Integer.SIZE : low;
        sum[half / 2 + word + 1] ^= second ? high << Integer.SIZE | low >>> Integer.SIZE : high;
      }
    }
  }

  /** The comb method: all bytes at one place in their groups are added, and then the sum moves. */
  private void addLongRows(long[] sum, long[] p, long[] table) {
    int length = width + gap;
    for (int place = BYTES_PER_WORD - 1; place >= 0; place--) {
      Work.checkpoint();
      shiftLeft(sum, groups + width, SHIFT);
      for (int group = 0; group < groups; group += TOGETHER) {
        for (int i = 0; i < TOGETHER; i++) {
          long bytes = p[2 * (group + i) + place / Long.BYTES];
          int row = (int) (bytes >>> (Byte.SIZE * place)) & (ROWS - 1);
          System.arraycopy(table, gap + row * length - i, copies[i], 0, length);
        }
        System.arraycopy(sum, group, copies[TOGETHER], 0, length);
        addFourCopies(0, length);
        addFourCopies(4, length);
        System.arraycopy(copies[TOGETHER], 0, sum, group, length);
      }
    }
  }

  private void addFourCopies(int first, int length) {
    long[] sum = copies[TOGETHER];
    long[] a = copies[first];
    long[] b = copies[first + 1];
    long[] c = copies[first + 2];
    long[] d = copies[first + 3];
    for (int i = 0; i < length; i++) {
      sum[i] ^= a[i] ^ b[i] ^ c[i] ^ d[i];
    }
  }
}
