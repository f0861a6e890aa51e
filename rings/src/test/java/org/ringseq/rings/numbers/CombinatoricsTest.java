package org.ringseq.rings.numbers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.ringseq.rings.Rings;

/** Products and sums by halves are compared with plain loops, and binomials with Guava's. */
class CombinatoricsTest {
  @Property(seed = "1")
  void progressionsAndPowerSums(
      @ForAll @IntRange(min = -3, max = 3) int step, @ForAll @IntRange(max = 30) int count) {
    BigFraction x = new BigFraction(2, 7);
    BigFraction product = BigFraction.ONE;
    BigFraction sum = BigFraction.ZERO;
    for (int i = 0; i < count; i++) {
      product = product.multiply(x.add(step * (i - 5)));
      sum = sum.add(new BigFraction(i + 1).pow(step));
    }
    assertEquals(product, Combinatorics.progression(Rings.rationals(), x, step, -5, count - 5));
    assertEquals(
        sum, Combinatorics.powerSum(Rings.rationals(), BigInteger.valueOf(step), 1, count + 1));
  }

  @Property(seed = "2")
  void binomials(@ForAll @IntRange(max = 40) int k, @ForAll @IntRange(max = 40) int rest) {
    int n = k + rest;
    BigInteger expected = BigIntegerMath.binomial(n, k);
    assertEquals(expected, Combinatorics.binomial(BigInteger.valueOf(n), BigInteger.valueOf(k)));
    assertEquals(
        BigInteger.ZERO, Combinatorics.binomial(BigInteger.valueOf(k), BigInteger.valueOf(n + 1L)));
    assertEquals(
        BigInteger.ZERO,
        Combinatorics.binomial(BigInteger.valueOf(k - 20L), BigInteger.valueOf(-1L - rest)));
    assertEquals(
        k % 2 == 0 ? expected : expected.negate(),
        Combinatorics.binomial(BigInteger.valueOf(-rest - 1L), BigInteger.valueOf(k)));
    BigInteger prime = BigInteger.valueOf(31);
    assertEquals(
        k < 31 && rest < 31 ? Optional.of(expected.mod(prime)) : Optional.empty(),
        new FactorialTable<>(Rings.modulo(prime)).binomial(n, k));
  }

  @Test
  void aCosineIsAFractionAtMultiplesOfAThirdOrAHalfOfPi() {
    for (int twelfths = -30; twelfths <= 30; twelfths++) {
      double twice = 2 * Math.cos(Math.PI * twelfths / 12);
      assertEquals(
          Optional.of(new BigFraction(Math.round(twice), 2L))
              .filter(x -> Math.abs(twice - Math.rint(twice)) < 1e-9),
          Roots.cosineOfPiTimes(new BigFraction(twelfths, 12)));
    }
  }
}
