package org.ringseq.rings.integer;

import org.ringseq.rings.crt.CrtBasis;
import org.ringseq.rings.crt.CrtSpectrum;
import org.ringseq.rings.crt.CrtTransform;
import org.ringseq.rings.rows.RowFormat;

/**
 * Rebuilds integers from the coefficients of a product of chunks, carrying from each to the next.
 */
final class ChunkWriter<R> implements CrtSpectrum.CoefficientSink<R> {
  /** Products are cut into limbs of the largest chunk, so that no step needs a carry flag. */
  private static final int LIMB_BITS = Chunking.MAX_BYTES * Byte.SIZE;

  private static final long LIMB_MASK = (1L << LIMB_BITS) - 1;

  private final RowFormat<R> format;
  private final Limbs[] values;
  private final int stride;
  private final int width;

  /** The place value of the second digit, and the two limbs of that of the third. */
  private final long secondWeight;

  private final long thirdWeightLow;
  private final long thirdWeightHigh;

  /** One row of each digit; those of unused primes stay zero. */
  private final long[][] digits;

  /** The words of the integer being written. */
  private long[] words = new long[0];

  /** What the chunks so far leave for the next, and for the one after it. */
  private long carry;

  private long laterCarry;

  ChunkWriter(CrtTransform<R> transform, Chunking chunking, Limbs[] values, int stride) {
    CrtBasis<R> basis = transform.basis();
    format = basis.format();
    this.values = values;
    this.stride = stride;
    width = chunking.bits();
    secondWeight = basis.kernel(0).modulus();
    long secondPrime = basis.size() > 1 ? basis.kernel(1).modulus() : 0;
    thirdWeightLow = lowLimb(secondPrime, secondWeight);
    thirdWeightHigh = highLimb(secondPrime, secondWeight);
    digits = new long[Chunking.MAX_PRIMES][transform.shape().columns()];
  }

  @Override
  public void accept(R[] rows, int column, int n, int at) {
    for (int place = 0; place < rows.length; place++) {
      format.store(rows[place], column, digits[place], 0, n, 0);
    }
    for (int done = 0; done < n; ) {
      int chunk = (at + done) % stride;
      int count = Math.min(n - done, stride - chunk);
      long end = (long) stride * width;
      words = chunk == 0 ? Limbs.wordsFor(end + LIMB_BITS) : words;
      write((long) chunk * width, done, done + count);
      if (chunk + count == stride) {
        Limbs.append(words, end, carry & LIMB_MASK);
        Limbs.append(words, end + LIMB_BITS, (carry >> LIMB_BITS) + laterCarry);
        values[(at + done) / stride] = new Limbs(words);
        carry = 0;
        laterCarry = 0;
      }
      done += count;
    }
  }

  /**
   * Writes the chunks of coefficients {@code from} to {@code to - 1}, from bit {@code lowest} on.
   * Chunks shorter than a limb have no third digit, and their carry fits in a word.
   */
  private void write(long lowest, int from, int to) {
    long[] first = digits[0];
    long[] second = digits[1];
    long[] third = digits[2];
    long mask = (1L << width) - 1;
    long position = lowest;
    long next = carry;
    long later = laterCarry;
    for (int i = from; i < to; i++, position += width) {
      long low =
          next + first[i] + lowLimb(second[i], secondWeight) + lowLimb(third[i], thirdWeightLow);
      long middle =
          later
              + highLimb(second[i], secondWeight)
              + highLimb(third[i], thirdWeightLow)
              + lowLimb(third[i], thirdWeightHigh);
      Limbs.append(words, position, low & mask);
      next = (low >> width) + (middle << (LIMB_BITS - width));
      later = highLimb(third[i], thirdWeightHigh);
    }
    carry = next;
    laterCarry = later;
  }

  private static long lowLimb(long digit, long weight) {
    return digit * weight & LIMB_MASK;
  }

  private static long highLimb(long digit, long weight) {
    return Math.multiplyHigh(digit << (Long.SIZE - LIMB_BITS), weight);
  }
}
