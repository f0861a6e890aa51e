package org.ringseq.rings;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.api.Spectrum;
import org.ringseq.api.Transform;

/** Checks of a ring's transform against the oracle. */
public final class TransformChecks {
  private TransformChecks() {}

  /** A sum of two products that fill the transform, and three halving steps in a row. */
  public static <T> void checkRandom(Ring<T> ring, Transform<T> transform, Random random) {
    BigInteger m = ring.numbers().orElseThrow().modulus();
    int length = transform.length();
    List<BigInteger> a = Oracle.residues(random, m, length / 2);
    List<BigInteger> b = Oracle.residues(random, m, Math.min(length / 2, 1 + random.nextInt(40)));
    List<BigInteger> longest = Oracle.residues(random, m, length - b.size() + 1);
    try (Spectrum<T> first = transform.newSpectrum();
        Spectrum<T> second = transform.newSpectrum();
        Spectrum<T> half = transform.newHalfSpectrum()) {
      first.load(Oracle.array(ring, longest));
      second.load(Oracle.array(ring, b));
      List<BigInteger> expected = new ArrayList<>(Oracle.product(longest, b));
      int from = random.nextInt(length / 2);
      assertEquals(
          Oracle.in(ring, expected.subList(from, length)),
          Oracle.list(transform.multiply(first, Oracle.array(ring, b), from, length - from)),
          ring + " by a short factor at " + length);
      assertEquals(
          Oracle.in(ring, expected.subList(0, from)),
          Oracle.list(transform.multiply(second, Oracle.array(ring, longest), 0, from)),
          ring + " by a long factor at " + length);

      first.setProduct(first, second);
      first.addProduct(second, second);
      List<BigInteger> square = Oracle.product(b, b);
      IntStream.range(0, square.size())
          .forEach(i -> expected.set(i, expected.get(i).add(square.get(i))));
      assertEquals(
          Oracle.in(ring, expected.subList(from, length)),
          Oracle.list(first.unload(from, length - from)),
          ring + " at " + length);

      first.load(Oracle.array(ring, a));
      for (int parity : new int[] {1, 0}) {
        half.setHalfProduct(first, second, parity);
        first.setDoubled(half);
        a = Oracle.halfProduct(a, b, parity, length / 2);
      }
      half.setHalfProduct(first, second, 1);
      assertEquals(
          Oracle.in(ring, Oracle.halfProduct(a, b, 1, length / 2)),
          Oracle.list(half.unload(0, length / 2)),
          ring + " halved at " + length);
    }
  }

  /**
   * The largest coefficients that a cyclic transform can meet: twice the square of a polynomial
   * whose coefficients all are {@code value}, or alternate between it and its negative.
   */
  public static <T> void checkExtreme(
      Ring<T> ring, Transform<T> transform, BigInteger value, boolean alternating) {
    int length = transform.length();
    T even = ring.valueOf(value);
    T odd = alternating ? ring.negate(even) : even;
    RingArray<T> factor = ring.newArray(length);
    for (int i = 0; i < length; i++) {
      factor.set(i, i % 2 == 0 ? even : odd);
    }
    T sum = ring.valueOf(value.multiply(value).multiply(BigInteger.valueOf(2L * length)));
    List<T> expected = List.of(sum, alternating ? ring.negate(sum) : sum);
    try (Spectrum<T> spectrum = transform.newSpectrum();
        Spectrum<T> product = transform.newSpectrum()) {
      spectrum.load(factor);
      product.setProduct(spectrum, spectrum);
      product.addProduct(spectrum, spectrum);
      RingArray<T> result = product.unload(0, length);
      assertEquals(
          -1,
          IntStream.range(0, length)
              .filter(i -> !result.get(i).equals(expected.get(i % 2)))
              .findFirst()
              .orElse(-1),
          ring + " at " + length);
    }
  }
}
