package org.ringseq.rings.integer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringseq.rings.Oracle;
import org.ringseq.rings.rows.RowFormat;

class IntegerProductsTest {
  @Provide
  Arbitrary<Integer> sizes() {
    return Arbitraries.of(0, 1, 7, 8, 15, 16, 23, 24, 39, 40, 55, 56, 57, 64, 112, 500, 2000);
  }

  private static BigInteger[] polynomial(Random random, int length, int bits) {
    return Stream.generate(
            () ->
                BigIntegersTest.integer(
                    random, random.nextInt(5) == 0 ? random.nextInt(bits + 1) : bits))
        .limit(length)
        .toArray(BigInteger[]::new);
  }

  @Property(seed = "1", tries = 300)
  void everyMethodAgreesWithTheOracle(
      @ForAll("sizes") int firstBits, @ForAll("sizes") int secondBits, @ForAll long seed) {
    Random random = new Random(seed);
    BigInteger[] a = polynomial(random, 1 + random.nextInt(90), firstBits);
    BigInteger[] b =
        random.nextInt(4) == 0 ? a : polynomial(random, 1 + random.nextInt(90), secondBits);
    check(a, b, random);
    List<BigInteger> product = Oracle.product(List.of(a), List.of(b));
    for (RowFormat<?> format : List.of(RowFormat.fastest(), RowFormat.integers())) {
      assertEquals(
          product, values(Kronecker.multiply(format, limbs(a), limbs(b), 0, product.size())));
    }
  }

  @Property(seed = "2", tries = 40)
  void sharedTransformsOfHugeCoefficientsAgreeWithTheOracle(@ForAll long seed) {
    Random random = new Random(seed);
    BigInteger[] a =
        polynomial(random, random.nextInt(20), BigIntegers.HUGE_BITS + random.nextInt(9000));
    check(
        a,
        random.nextBoolean()
            ? a
            : polynomial(random, random.nextInt(20), BigIntegers.HUGE_BITS + 5),
        random);
  }

  static Limbs[] limbs(BigInteger[] values) {
    return Arrays.stream(values).map(Limbs::of).toArray(Limbs[]::new);
  }

  private static List<BigInteger> values(Limbs[] limbs) {
    return Arrays.stream(limbs).map(Limbs::value).toList();
  }

  /** Each length takes the wrapped part of a middle product up to another place. */
  @Test
  void middleProductsThatWrapAroundAreExact() {
    Random random = new Random(3);
    for (int length = 3; length < 70; length++) {
      BigInteger[] a = polynomial(random, length, 20 + 9 * length);
      BigInteger[] b = polynomial(random, 2 * length, 300);
      assertEquals(
          Oracle.pick(Oracle.product(List.of(a), List.of(b)), length - 1, 1, length + 1),
          values(Kronecker.range(limbs(a), limbs(b), length - 1, length + 1)));
    }
  }

  private static void check(BigInteger[] a, BigInteger[] b, Random random) {
    Limbs[] x = limbs(a);
    Limbs[] y = a == b ? x : limbs(b);
    int from = random.nextInt(a.length + 1);
    int count = random.nextInt(a.length + b.length + 1);
    assertEquals(
        Oracle.pick(Oracle.product(List.of(a), List.of(b)), from, 1, count),
        values(IntegerProducts.range(x, y, from, count)));
    for (int parity = 0; parity <= 1; parity++) {
      assertEquals(
          Oracle.halfProduct(List.of(a), List.of(b), parity, count),
          values(IntegerProducts.half(x, y, parity, count)));
      List<Limbs[]> both = IntegerProducts.halves(x, y, parity, count);
      assertEquals(Oracle.halfProduct(List.of(a), List.of(b), parity, count), values(both.get(0)));
      assertEquals(Oracle.halfProduct(List.of(b), List.of(b), 0, count), values(both.get(1)));
    }
  }

  /** The second size is long enough for the sums to go to different threads. */
  @ParameterizedTest
  @ValueSource(ints = {BigIntegers.HUGE_BITS + 1, 400_000})
  void longSumsOfTheLargestDoubledProductsAreExact(int bits) {
    BigInteger a = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
    BigInteger square = a.multiply(a);
    int[] terms = {1, 4, 5, 8, 9, 100};
    ProductSums sums = new ProductSums(terms.length);
    BigInteger[] expected = new BigInteger[terms.length];
    for (int sum = 0; sum < terms.length; sum++) {
      int times = sum % 2 == 0 ? -2 : 2;
      for (int i = 0; i < terms[sum]; i++) {
        sums.add(sum, Limbs.of(a), Limbs.of(a), times);
      }
      expected[sum] = square.multiply(BigInteger.valueOf(times * terms[sum]));
    }
    assertEquals(List.of(expected), values(sums.evaluate()));
  }

  @Test
  void theLargestCoefficientsAreExactAtEverySize() {
    int length = 4096;
    for (int bits = 1; bits <= 120; bits++) {
      for (BigInteger value :
          List.of(
              BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE),
              BigInteger.ONE.shiftLeft(bits).negate())) {
        BigInteger[] a = Collections.nCopies(length, value).toArray(BigInteger[]::new);
        assertEquals(
            value.pow(2).multiply(BigInteger.valueOf(length)),
            Kronecker.range(limbs(a), limbs(a), length - 1, 1)[0].value(),
            bits + " bits");
      }
    }
  }
}
