package org.ringseq.rings.integer;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import org.ringseq.api.internal.Work;
import org.ringseq.rings.crt.CoefficientRows;
import org.ringseq.rings.crt.CrtPrimes;
import org.ringseq.rings.crt.CrtSpectrum;
import org.ringseq.rings.crt.CrtTransform;
import org.ringseq.rings.ntt.TransformLayout;
import org.ringseq.rings.rows.RowFormat;

/**
 * Kronecker's substitution: a polynomial over the integers becomes one long sequence of chunks, in
 * which each coefficient has a stretch long enough for the products that will land in it.
 */
final class Kronecker {
  private Kronecker() {}

  /**
   * Returns {@code count} coefficients of a * b from that of x^from on; neither factor is empty.
   */
  static Limbs[] range(Limbs[] a, Limbs[] b, int from, int count) {
    Limbs[] result = new Limbs[count];
    Arrays.fill(result, Limbs.ZERO);
    int present = Math.min(count, a.length + b.length - 1 - from);
    if (present > 0) {
      System.arraycopy(multiply(RowFormat.fastest(), a, b, from, present), 0, result, 0, present);
    }
    return result;
  }

  static <R> Limbs[] multiply(RowFormat<R> format, Limbs[] a, Limbs[] b, int from, int count) {
    int firstBits = largestBits(a);
    int secondBits = largestBits(b);
    BigIntegers.requireBits((double) firstBits + secondBits);
    Chunking chunking = Chunking.choose(firstBits, secondBits, Math.min(a.length, b.length));
    int stride = chunking.count(firstBits) + chunking.count(secondBits) - 1;
    long whole = (a.length + b.length - 1L) * stride;
    // A transform whose length is a power of two wraps around, which is harmless below the range.
    int unharmed = Ints.max(from + count, a.length + b.length - 1 - from, a.length, b.length);
    long length = Math.min(whole, LongMath.ceilingPowerOfTwo((long) unharmed * stride));
    Work.requireArray(length, Long.BYTES);
    CrtTransform<R> transform =
        new CrtTransform<>(
            CrtPrimes.basis(format, chunking.productBits()), TransformLayout.of((int) length));
    try (CrtSpectrum<R> first = load(transform, chunking, a, stride)) {
      if (a == b) {
        first.setProduct(first, first);
        return unload(first.interpolate(), transform, chunking, stride, from, count);
      }
      CoefficientRows<R> product = first.times(fill(transform, chunking, b, stride));
      return unload(product, transform, chunking, stride, from, count);
    }
  }

  /** Returns the spectrum of the integers, each in a stretch of {@code stride} chunks. */
  static <R> CrtSpectrum<R> load(
      CrtTransform<R> transform, Chunking chunking, Limbs[] values, int stride) {
    CrtSpectrum<R> spectrum = transform.newSpectrum();
    spectrum.load(fill(transform, chunking, values, stride));
    return spectrum;
  }

  private static <R> CoefficientRows<R> fill(
      CrtTransform<R> transform, Chunking chunking, Limbs[] values, int stride) {
    int last = values.length - 1;
    int chunks = last * stride + chunking.count(values[last].bitLength());
    return transform.newRows().fill(new ChunkReader<>(transform, chunking, values, stride), chunks);
  }

  /** Returns the integers in {@code count} stretches, starting with stretch {@code from}. */
  static <R> Limbs[] unload(
      CoefficientRows<R> chunks,
      CrtTransform<R> transform,
      Chunking chunking,
      int stride,
      int from,
      int count) {
    Limbs[] values = new Limbs[count];
    chunks.drain(
        new ChunkWriter<>(transform, chunking, values, stride), from * stride, count * stride);
    return values;
  }

  static int largestBits(Limbs[] values) {
    int bits = 0;
    for (Limbs value : values) {
      bits = Math.max(bits, value.bitLength());
    }
    return bits;
  }
}
