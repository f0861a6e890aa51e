package org.ringseq.rings;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;

/** Polynomial arithmetic by the definition, on BigIntegers. */
public final class Oracle {
  private Oracle() {}

  public static List<BigInteger> product(List<BigInteger> a, List<BigInteger> b) {
    BigInteger[] product = new BigInteger[Math.max(0, a.size() + b.size() - 1)];
    Arrays.fill(product, BigInteger.ZERO);
    for (int i = 0; i < a.size(); i++) {
      for (int j = 0; j < b.size(); j++) {
        product[i + j] = product[i + j].add(a.get(i).multiply(b.get(j)));
      }
    }
    return List.of(product);
  }

  /** Returns {@code count} even or odd coefficients of a(x) b(-x). */
  public static List<BigInteger> halfProduct(
      List<BigInteger> a, List<BigInteger> b, int parity, int count) {
    List<BigInteger> mirrored =
        IntStream.range(0, b.size())
            .mapToObj(i -> i % 2 == 0 ? b.get(i) : b.get(i).negate())
            .toList();
    return pick(product(a, mirrored), parity, 2, count);
  }

  /** Returns every step-th element from one on, with zeros past the end. */
  public static List<BigInteger> pick(List<BigInteger> a, int from, int step, int count) {
    return IntStream.range(0, count)
        .map(i -> from + i * step)
        .mapToObj(i -> i < a.size() ? a.get(i) : BigInteger.ZERO)
        .toList();
  }

  public static <T> List<T> in(Ring<T> ring, List<BigInteger> integers) {
    return integers.stream().map(ring::valueOf).toList();
  }

  public static <T> RingArray<T> array(Ring<T> ring, List<BigInteger> integers) {
    RingArray<T> array = ring.newArray(integers.size());
    for (int i = 0; i < integers.size(); i++) {
      array.set(i, ring.valueOf(integers.get(i)));
    }
    return array;
  }

  public static <T> List<T> list(RingArray<T> array) {
    return IntStream.range(0, array.length()).mapToObj(array::get).toList();
  }

  /** Returns residues, of which many are 0, m - 1 or next to m/2. */
  public static List<BigInteger> residues(Random random, BigInteger m, int count) {
    List<BigInteger> edges =
        List.of(
            BigInteger.ZERO,
            m.subtract(BigInteger.ONE),
            m.shiftRight(1),
            m.shiftRight(1).add(BigInteger.ONE).mod(m));
    return Stream.generate(
            () ->
                random.nextBoolean()
                    ? edges.get(random.nextInt(4))
                    : new BigInteger(m.bitLength() + 9, random).mod(m))
        .limit(count)
        .toList();
  }
}
