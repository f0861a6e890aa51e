package org.ringseq.poly.product;

import com.google.common.math.IntMath;
import java.util.Optional;
import org.ringseq.api.Cutoff;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.api.Spectrum;
import org.ringseq.api.Transform;
import org.ringseq.api.internal.Work;
import org.ringseq.poly.coefficients.Coefficients;

/**
 * Polynomial products: the ring's own, Karatsuba's or by transform, as the ring and sizes suggest.
 */
public final class Products {
  /** A factor this many times longer than the other is cut into blocks, which stay in cache. */
  private static final int LOPSIDED = 16;

  private static final int MIN_BLOCK = 1 << 14;

  private Products() {}

  /** Returns all of a * b. */
  public static <T> RingArray<T> full(RingArray<T> a, RingArray<T> b) {
    return range(a, b, 0, length(a, b));
  }

  /** Returns the terms of a * b below x^count, and no zeros past its end. */
  public static <T> RingArray<T> truncated(RingArray<T> a, RingArray<T> b, int count) {
    return range(a, b, 0, Math.min(count, length(a, b)));
  }

  /** Returns {@code count} coefficients of a * b from that of x^from on, zero past its end. */
  public static <T> RingArray<T> range(RingArray<T> a, RingArray<T> b, int from, int count) {
    Ring<T> ring = a.ring();
    int present = Math.min(count, length(a, b) - from);
    if (present <= 0) {
      return ring.newArray(count);
    }
    RingArray<T> first = Coefficients.head(a, from + present);
    RingArray<T> second = a == b ? first : Coefficients.head(b, from + present);
    RingArray<T> product =
        first.length() >= second.length()
            ? multiply(first, second, from, present)
            : multiply(second, first, from, present);
    return present == count ? product : product.slice(0, count);
  }

  /**
   * Returns the {@code count} coefficients of a * b that follow some known ones. Neither they nor a
   * factor are longer than {@code low}, so a transform of half the length will do: what wraps
   * around is known.
   */
  public static <T> RingArray<T> highOfKnownLow(
      RingArray<T> a, RingArray<T> b, RingArray<T> low, int count) {
    Ring<T> ring = a.ring();
    int known = low.length();
    int points = IntMath.ceilingPowerOfTwo(known);
    Optional<Transform<T>> transform =
        Math.min(a.length(), b.length()) < ring.cutoff(Cutoff.TRANSFORM)
            ? Optional.empty()
            : ring.transform(points);
    if (transform.isEmpty() || transform.get().length() != points) {
      return range(a, b, known, count);
    }
    RingArray<T> wrapped = byTransform(transform.get(), a, b, 0, points);
    int direct = Math.min(count, points - known);
    RingArray<T> high = wrapped.slice(known, count);
    high.copy(direct, 1, wrapped, 0, 1, count - direct);
    high.subtract(direct, low, 0, count - direct);
    return high;
  }

  private static <T> RingArray<T> multiply(
      RingArray<T> longer, RingArray<T> shorter, int from, int count) {
    Ring<T> ring = longer.ring();
    int narrowest = Math.min(shorter.length(), count);
    if (narrowest >= ring.cutoff(Cutoff.TRANSFORM)) {
      int block = Math.max(MIN_BLOCK, Integer.highestOneBit(shorter.length()) * (LOPSIDED / 2));
      boolean lopsided =
          longer.length() > 2L * block && shorter.length() < Work.MAX_LENGTH / LOPSIDED;
      int points = lopsided ? block : points(longer.length(), shorter.length(), from, count);
      Optional<Transform<T>> transform = ring.transform(points);
      if (transform.isPresent()) {
        return lopsided
            ? byBlocks(transform.get(), longer, shorter, from, count)
            : byTransform(transform.get(), longer, shorter, from, count);
      }
    }
    if (narrowest >= ring.cutoff(Cutoff.KARATSUBA)) {
      return Karatsuba.multiply(longer, shorter).slice(from, count);
    }
    RingArray<T> product = ring.newArray(count);
    product.setProduct(longer, shorter, from);
    return product;
  }

  /**
   * The fewest points that give a range of a product: its whole length, or a power of two so long
   * that what wraps around lands below the range.
   */
  static int points(int firstLength, int secondLength, int from, int count) {
    int whole = firstLength + secondLength - 1;
    int unharmed =
        Math.max(Math.max(from + count, whole - from), Math.max(firstLength, secondLength));
    return Math.max(from + count, Math.min(whole, IntMath.ceilingPowerOfTwo(unharmed)));
  }

  private static <T> RingArray<T> byTransform(
      Transform<T> transform, RingArray<T> a, RingArray<T> b, int from, int count) {
    try (Spectrum<T> first = transform.newSpectrum()) {
      first.load(b);
      if (a != b) {
        return transform.multiply(first, a, from, count);
      }
      first.setProduct(first, first);
      return first.unload(from, count);
    }
  }

  private static <T> RingArray<T> byBlocks(
      Transform<T> transform, RingArray<T> longer, RingArray<T> shorter, int from, int count) {
    RingArray<T> product = longer.ring().newArray(count);
    int block = transform.length() - shorter.length() + 1;
    try (Spectrum<T> fixed = transform.newSpectrum()) {
      fixed.load(shorter);
      for (int start = Math.max(0, from - shorter.length() + 1);
          start < longer.length();
          start += block) {
        int first = Math.max(start, from);
        int wanted = Math.min(start + transform.length(), from + count) - first;
        RingArray<T> piece =
            transform.multiply(fixed, longer.slice(start, block), first - start, wanted);
        product.add(first - from, piece, 0, wanted);
      }
    }
    return product;
  }

  private static int length(RingArray<?> a, RingArray<?> b) {
    return a.length() == 0 || b.length() == 0 ? 0 : a.length() + b.length() - 1;
  }
}
