package org.ringseq.rings.integer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimbsTest {
  /** Random numbers and those next to powers of two, of both signs, around the ends of words. */
  private static List<BigInteger> values() {
    Random random = new Random(1);
    List<BigInteger> values = new ArrayList<>();
    for (int bits : new int[] {0, 1, 7, 8, 56, 62, 63, 64, 65, 127, 128, 191, 192, 700}) {
      BigInteger power = BigInteger.ONE.shiftLeft(bits);
      for (BigInteger value :
          List.of(
              power,
              power.add(BigInteger.ONE),
              power.subtract(BigInteger.ONE),
              new BigInteger(bits, random))) {
        values.addAll(List.of(value, value.negate()));
      }
    }
    return values;
  }

  private static List<Limbs> bothForms(BigInteger value) {
    return List.of(Limbs.of(value), new Limbs(Limbs.of(value).words()));
  }

  private static void assertValue(BigInteger expected, Limbs actual) {
    assertEquals(expected.bitLength(), actual.bitLength());
    assertEquals(expected.signum(), actual.signum());
    assertEquals(expected, actual.value());
  }

  @Test
  void sumsAndComparisonsAgreeWithBigInteger() {
    for (BigInteger a : values()) {
      for (BigInteger b : values()) {
        for (Limbs x : bothForms(a)) {
          for (Limbs y : bothForms(b)) {
            assertValue(a.add(b), x.add(y));
            assertValue(a.multiply(b), x.multiply(y));
            assertValue(a.subtract(b), x.subtract(y));
            assertEquals(a.compareTo(b) < 0, x.isBelow(y));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 63, 64, 65, 128, 699, 800})
  void shiftsAgreeWithBigInteger(int places) {
    for (BigInteger a : values()) {
      assertValue(a.shiftLeft(places), Limbs.of(a).shift(places));
      assertValue(a.shiftRight(places), Limbs.of(a).shift(-places));
      assertValue(a.abs().mod(BigInteger.ONE.shiftLeft(places)), Limbs.of(a.abs()).lowBits(places));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8, 22, 32, 56, 62})
  void digitsGiveTheValueBack(int width) {
    for (BigInteger a : values()) {
      int count = a.bitLength() / width + 1;
      assertValue(a, Limbs.ofDigits(Limbs.of(a).digits(count, width), count, width));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 22, 56, 62})
  void theLargestDigitsOfEitherSignAreCarried(int width) {
    Random random = new Random(width);
    for (int count = 1; count < 70; count++) {
      long[] digits = new long[count];
      BigInteger expected = BigInteger.ZERO;
      for (int i = 0; i < count; i++) {
        digits[i] =
            ((1L << 62) - 1) * (count % 3 == 0 ? random.nextInt(3) - 1 : 3 - 2 * (count % 3));
        expected = expected.add(BigInteger.valueOf(digits[i]).shiftLeft(i * width));
      }
      assertValue(expected, Limbs.ofDigits(digits, count, width));
    }
  }
}
