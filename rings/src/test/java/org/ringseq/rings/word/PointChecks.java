package org.ringseq.rings.word;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.api.Spectrum;
import org.ringseq.api.Transform;

/** Checks of transforms too long for the oracle, which evaluate both sides at a point. */
final class PointChecks {
  private static final long POINT = 0x1234_5678_9ABCL;

  private PointChecks() {}

  static void checkSquare(Transform<Long> transform, RingArray<Long> factor) {
    Ring<Long> ring = factor.ring();
    long z = ring.valueOf(POINT);
    try (Spectrum<Long> spectrum = transform.newSpectrum()) {
      spectrum.load(factor);
      spectrum.setProduct(spectrum, spectrum);
      assertEquals(
          ring.multiply(at(factor, z), at(factor, z)),
          at(spectrum.unload(0, transform.length()), z));
    }
  }

  /** A product in both ways, a stretch of it, and a step of halving. */
  static void checkRandom(WordRing ring, Transform<Long> transform, Random random) {
    int length = transform.length();
    RingArray<Long> a = polynomial(ring, length / 2, random);
    RingArray<Long> b = polynomial(ring, length / 2 - random.nextInt(2000), random);
    long z = ring.valueOf(POINT);
    try (Spectrum<Long> first = transform.newSpectrum();
        Spectrum<Long> second = transform.newSpectrum();
        Spectrum<Long> half = transform.newHalfSpectrum()) {
      first.load(a);
      RingArray<Long> product = transform.multiply(first, b, 0, length);
      assertEquals(ring.multiply(at(a, z), at(b, z)), at(product, z));

      second.load(b);
      half.setHalfProduct(first, second, 0);
      first.setProduct(first, second);
      int from = random.nextInt(length / 4);
      int count = length - from - random.nextInt(length / 4);
      assertArrayEquals(words(product, from, count), words(first.unload(from, count), 0, count));

      second.setDoubled(half);
      long even = at(second.unload(0, length), ring.multiply(z, z));
      assertEquals(
          ring.add(
              ring.multiply(at(a, z), at(b, ring.negate(z))),
              ring.multiply(at(a, ring.negate(z)), at(b, z))),
          ring.add(even, even));
    }
  }

  private static RingArray<Long> polynomial(WordRing ring, int length, Random random) {
    RingArray<Long> polynomial = ring.newArray(length);
    for (int i = 0; i < length; i++) {
      polynomial.set(i, random.nextLong(ring.arithmetic().value()));
    }
    return polynomial;
  }

  private static long[] words(RingArray<Long> array, int from, int count) {
    return IntStream.range(from, from + count).mapToLong(array::get).toArray();
  }

  private static long at(RingArray<Long> polynomial, long z) {
    Ring<Long> ring = polynomial.ring();
    long sum = 0;
    for (int i = polynomial.length() - 1; i >= 0; i--) {
      sum = ring.add(ring.multiply(sum, z), polynomial.get(i));
    }
    return sum;
  }
}
