package org.ringseq.rings.word;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.rings.Oracle;

class WordModulusTest {
  static LongStream moduli() {
    LongStream nearPowers =
        IntStream.range(1, 63)
            .mapToLong(bits -> 1L << bits)
            .flatMap(power -> LongStream.of(power - 1, power, power + 1));
    // Past 1518500249, 1753413056 and 3037000499, four, three and one of their squares overflow a
    // word.
    return LongStream.concat(
        nearPowers,
        LongStream.of(
            998_244_353,
            1_000_000_007,
            1_518_500_250,
            1_518_500_251,
            1_753_413_057,
            1_753_413_058,
            3_037_000_500L,
            3_037_000_501L,
            Long.MAX_VALUE));
  }

  @ParameterizedTest
  @MethodSource("moduli")
  void arithmeticAgreesWithBigInteger(long m) {
    Ring<Long> ring = WordRing.of(m);
    BigInteger big = BigInteger.valueOf(m);
    List<BigInteger> values = new ArrayList<>(Oracle.residues(new Random(m), big, 40));
    values.addAll(
        List.of(
            BigInteger.valueOf(Long.MIN_VALUE),
            BigInteger.valueOf(Long.MAX_VALUE),
            BigInteger.valueOf(-1)));
    for (BigInteger a : values) {
      for (BigInteger b : values) {
        assertEquals(a.add(b).mod(big).longValue(), ring.add(a.longValue(), b.longValue()));
        assertEquals(
            a.subtract(b).mod(big).longValue(), ring.subtract(a.longValue(), b.longValue()));
        assertEquals(
            a.multiply(b).mod(big).longValue(), ring.multiply(a.longValue(), b.longValue()));
      }
      assertEquals(
          a.gcd(big).equals(BigInteger.ONE)
              ? Optional.of(a.modInverse(big).longValue())
              : Optional.empty(),
          ring.tryInverse(a.longValue()));
    }
  }

  @ParameterizedTest
  @MethodSource("moduli")
  void schoolbookProductsAgreeWithBigInteger(long m) {
    Ring<Long> ring = WordRing.of(m);
    BigInteger big = BigInteger.valueOf(m);
    Random random = new Random(m);
    for (int length :
        new int[] {0, 1, 2, 3, 4, 5, 7, 8, 9, 10, 11, 12, 16, 17, 18, 19, 20, 33, 70}) {
      List<BigInteger> largest = Collections.nCopies(length, big.subtract(BigInteger.ONE));
      List<BigInteger> evenOnly =
          IntStream.range(0, length)
              .mapToObj(i -> i % 2 == 0 ? largest.get(i) : BigInteger.ZERO)
              .toList();
      List<BigInteger> halfway =
          IntStream.range(0, length)
              .mapToObj(i -> big.shiftRight(1).add(BigInteger.valueOf(i % 2)).mod(big))
              .toList();
      checkProducts(ring, largest, largest);
      checkProducts(ring, evenOnly, evenOnly);
      checkProducts(ring, halfway, halfway);
      checkProducts(ring, Collections.nCopies(length, big.shiftRight(1)), halfway);
      checkProducts(
          ring,
          Oracle.residues(random, big, Math.max(0, length - 1)),
          Oracle.residues(random, big, length));
      checkProducts(
          ring,
          Oracle.residues(random, big, random.nextInt(30)),
          Oracle.residues(random, big, length));
    }
  }

  @ParameterizedTest
  @ValueSource(
      longs = {2, 3, 1_000_000_007, 1L << 31, (1L << 31) + 1, 3_037_000_500L, Long.MAX_VALUE})
  void stepsOfOrderTwoAreExactAtEveryExtreme(long m) {
    Ring<Long> ring = WordRing.of(m);
    List<BigInteger> extremes =
        LongStream.of(0, 1, m / 2, m - 1).mapToObj(BigInteger::valueOf).toList();
    for (List<BigInteger> values : Lists.cartesianProduct(extremes, extremes, extremes, extremes)) {
      List<BigInteger> denominator = List.of(BigInteger.ONE, values.get(2), values.get(3));
      checkProducts(ring, values.subList(0, 2), denominator);
      checkProducts(ring, denominator, denominator);
    }
  }

  /** Residues next to m/2 are the largest once centred; alternating them makes every term add. */
  @ParameterizedTest
  @ValueSource(
      longs = {
        1,
        2,
        3,
        1_000_000_007,
        1L << 31,
        (1L << 31) + 1,
        (1L << 31) + 2,
        (1L << 33) - 1,
        1L << 33,
        (1L << 33) + 1
      })
  void blocksOfHalfProductsAreExactAtTheLargestSums(long m) {
    Ring<Long> ring = WordRing.of(m);
    for (int length :
        new int[] {4, 5, 6, 7, 14, 15, 17, 18, 19, 20, 21, 31, 32, 33, 36, 37, 38, 75}) {
      List<BigInteger> level = Collections.nCopies(length, BigInteger.valueOf(m / 2));
      List<BigInteger> alternating =
          IntStream.range(0, length)
              .mapToObj(i -> BigInteger.valueOf((m + i % 2) / 2 % m))
              .toList();
      checkProducts(ring, level.subList(1, length), alternating);
      checkProducts(ring, level.subList(0, 2), alternating);
      checkProducts(ring, level, level);
      checkProducts(ring, alternating, alternating);
    }
  }

  private static void checkProducts(Ring<Long> ring, List<BigInteger> a, List<BigInteger> b) {
    RingArray<Long> first = Oracle.array(ring, a);
    RingArray<Long> second = a == b ? first : Oracle.array(ring, b);
    for (int count : new int[] {a.size(), a.size() / 2, a.size() + b.size() + 1}) {
      RingArray<Long> target = ring.newArray(count);
      for (int from = 0; from <= 1; from++) {
        target.setProduct(first, second, from);
        assertEquals(
            Oracle.in(ring, Oracle.pick(Oracle.product(a, b), from, 1, count)),
            Oracle.list(target));
        target.setHalfProduct(first, second, from);
        assertEquals(Oracle.in(ring, Oracle.halfProduct(a, b, from, count)), Oracle.list(target));
      }
    }
    int shared = Math.min(a.size(), b.size());
    assertEquals(
        ring.valueOf(Oracle.pick(Oracle.product(a, b), Math.max(0, shared - 1), 1, 1).get(0)),
        first.dot(0, second, shared - 1, -1, shared));
    assertEquals(
        ring.valueOf(
            IntStream.range(0, shared)
                .mapToObj(i -> a.get(i).multiply(b.get(i)))
                .reduce(BigInteger.ZERO, BigInteger::add)),
        first.dot(0, second, 0, 1, shared));
    if (shared > 0) {
      RingArray<Long> target = first.slice(0, shared);
      target.addScaled(0, second, 0, shared, first.get(0));
      assertEquals(
          Oracle.in(
              ring,
              IntStream.range(0, shared)
                  .mapToObj(i -> a.get(i).add(a.get(0).multiply(b.get(i))))
                  .toList()),
          Oracle.list(target));
    }
  }
}
