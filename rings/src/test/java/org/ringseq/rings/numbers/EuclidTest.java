package org.ringseq.rings.numbers;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Divisors and inverses against the JDK's, and against pairs built from their quotients. */
class EuclidTest {
  @Property(seed = "1", tries = 3000)
  void agreesWithTheJdk(@ForAll @IntRange(max = 700) int bits, @ForAll long seed) {
    Random random = new Random(seed);
    BigInteger common = withLongRuns(random.nextInt(100), random).add(ONE);
    BigInteger a = withLongRuns(bits, random).multiply(common);
    BigInteger b = withLongRuns(Math.max(0, bits - random.nextInt(70)), random).multiply(common);
    assertEquals(a.gcd(b), Euclid.gcd(a.negate(), b));
    BigInteger modulus = a.add(BigInteger.TWO);
    assertEquals(
        b.gcd(modulus).equals(ONE) ? Optional.of(b.modInverse(modulus)) : Optional.empty(),
        Euclid.inverse(b.mod(modulus), modulus));
  }

  /** Limbs of all ones or all zeros reach the bounds of the sums. */
  private static BigInteger withLongRuns(int bits, Random random) {
    BigInteger value = ZERO;
    int longest = 1 + random.nextInt(90);
    for (int at = bits; at > 0; at -= 1 + random.nextInt(longest)) {
      value = value.xor(ONE.shiftLeft(at).subtract(ONE));
    }
    return value;
  }

  @Test
  void wordsOfEverySignHaveTheirDivisor() {
    List<Long> edges = List.of(0L, 1L, -1L, 6L, 1L << 62, Long.MAX_VALUE, Long.MIN_VALUE);
    for (long first : edges) {
      for (long second : edges) {
        BigInteger a = BigInteger.valueOf(first);
        BigInteger b = BigInteger.valueOf(second);
        assertEquals(a.gcd(b), Euclid.gcd(a, b));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 15, 28, 29, 30, 31, 32, 56, 64})
  void quotientsOfEverySizeAreFollowed(int bits) {
    check(3000, bits);
  }

  @ParameterizedTest
  @ValueSource(ints = {2 * HalfGcd.LEAF_BITS, Euclid.LEHMER_BITS})
  @Tag("slow")
  void bothSidesOfEachCutoffAgree(int bits) {
    check(bits - 400, 40);
    check(bits + 400, 40);
  }

  private static void check(int bits, int quotientBits) {
    Random random = new Random(bits);
    BigInteger a = ONE;
    BigInteger b = ZERO;
    while (a.bitLength() < bits) {
      BigInteger quotient = new BigInteger(random.nextInt(quotientBits + 1), random).max(ONE);
      BigInteger next = a.multiply(quotient).add(b);
      b = a;
      a = next;
    }
    BigInteger common = new BigInteger(100, random);
    assertEquals(common, Euclid.gcd(a.multiply(common), b.multiply(common)));
    assertEquals(ONE, Euclid.inverse(b, a).orElseThrow().multiply(b).mod(a));
  }
}
