package org.ringseq.rings.integer;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringseq.api.RingArray;
import org.ringseq.rings.Rings;

/** The product against BigInteger's, on both sides of each limit and with the largest sums. */
class LongVectorProductTest {
  @ParameterizedTest
  @CsvSource({
    "64, 4, 1, 1386, true",
    "63, 4, 1, 1386, false",
    "64, 3, 1, 1386, false",
    "64, 4, 1, 1385, false",
    "65, 16, 703, 2199, true",
    "64, 16, 704, 2200, false",
    "64, 17, 703, 2200, false",
    "64, 512, 21, 1407, true",
    "70, 7, 22, 5000, true"
  })
  void agreesWithOneProductAtATime(int rows, int inner, int shortBits, int longBits, boolean pays) {
    Random random = new Random(1);
    for (int kind = 0; kind < 4; kind++) {
      BigInteger[] matrix = numbers(rows * inner, shortBits, kind, random);
      BigInteger[] vector = numbers(inner, longBits, kind == 1 ? 0 : kind, random);
      assertEquals(
          pays,
          new LongVectorProduct(
                  IntegerProductsTest.limbs(matrix), IntegerProductsTest.limbs(vector), rows, inner)
              .pays());
      RingArray<BigInteger> product = array(numbers(rows, 5, 0, random));
      product.addMatrixProduct(array(matrix), array(vector), rows, inner, 1);
      for (int row = 0; row < rows; row++) {
        BigInteger expected = BigInteger.valueOf(31);
        for (int k = 0; k < inner; k++) {
          expected = expected.add(matrix[row * inner + k].multiply(vector[k]));
        }
        assertEquals(expected, product.get(row));
      }
    }
  }

  /**
   * All ones, their negation, a negative power of two, or random numbers of any sign and length.
   */
  private static BigInteger[] numbers(int count, int bits, int kind, Random random) {
    BigInteger ones = BigInteger.ONE.shiftLeft(bits).subtract(BigInteger.ONE);
    BigInteger[] numbers = new BigInteger[count];
    Arrays.fill(numbers, kind == 1 && bits > 1 ? ones.negate() : kind == 2 ? ones.not() : ones);
    for (int i = 1; kind == 3 && i < count; i++) {
      numbers[i] =
          new BigInteger(random.nextInt(bits + 1), random)
              .multiply(BigInteger.valueOf(random.nextInt(3) - 1));
    }
    return numbers;
  }

  private static RingArray<BigInteger> array(BigInteger[] values) {
    RingArray<BigInteger> array = Rings.integers().newArray(values.length);
    for (int i = 0; i < values.length; i++) {
      array.set(i, values[i]);
    }
    return array;
  }
}
