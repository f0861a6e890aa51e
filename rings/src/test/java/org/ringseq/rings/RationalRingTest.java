package org.ringseq.rings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.ringseq.api.NotInvertibleException;
import org.ringseq.api.Ring;

class RationalRingTest {
  private final Ring<BigFraction> rationals = Rings.rationals();

  @Property(seed = "1")
  void agreesWithCommonsMath(@ForAll @IntRange(min = 1, max = 900) int bits, @ForAll long seed) {
    Random random = new Random(seed);
    BigInteger shared = new BigInteger(bits, random).add(BigInteger.ONE);
    BigFraction a = new BigFraction(new BigInteger(bits, random).negate(), shared.shiftLeft(3));
    BigFraction b =
        new BigFraction(new BigInteger(bits, random), shared.multiply(BigInteger.valueOf(6)));
    check(a.add(b), rationals.add(a, b));
    check(BigFraction.ZERO, rationals.subtract(a, a));
    check(BigFraction.ZERO, rationals.multiply(a, BigFraction.ZERO));
    check(a.multiply(b), rationals.multiply(a, b));
    check(a.pow(3), rationals.pow(a, BigInteger.valueOf(3)));
    if (!rationals.isZero(a)) {
      check(b.divide(a), rationals.multiply(b, rationals.inverse(a)));
    }
  }

  private static void check(BigFraction expected, BigFraction actual) {
    assertEquals(expected.getNumerator(), actual.getNumerator());
    assertEquals(expected.getDenominator(), actual.getDenominator());
    assertEquals(BigInteger.class, actual.getNumerator().getClass());
  }

  @Test
  void reducesAFractionMadeFromADouble() {
    BigFraction zero = new BigFraction(0.0);
    check(BigFraction.ZERO, rationals.canonical(zero));
    check(BigFraction.ONE_HALF, rationals.add(zero, BigFraction.ONE_HALF));
    assertTrue(rationals.equal(zero, BigFraction.ZERO));
    assertEquals(rationals.hash(zero), rationals.hash(BigFraction.ZERO));
  }

  @Test
  void writesFractionsWithoutSpaces() {
    assertEquals("-3/4", rationals.format(new BigFraction(3, -4)));
    assertEquals("5", rationals.format(new BigFraction(5)));
  }

  @Test
  void namesWhatHasNoInverse() {
    assertEquals(
        "0 has no inverse in Q",
        assertThrows(NotInvertibleException.class, () -> rationals.inverse(BigFraction.ZERO))
            .getMessage());
  }
}
