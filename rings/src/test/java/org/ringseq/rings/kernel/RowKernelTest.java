package org.ringseq.rings.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The contract of {@link RowKernel}, at the largest entries that it allows. */
class RowKernelTest {
  private static final int COLUMNS = 4099;

  static List<RowKernel<?>> kernels() {
    return List.of(
        new FmaKernel(641),
        new FmaKernel(998_244_353),
        new FmaKernel(2_000_000_000),
        new FmaKernel(FmaKernel.LARGEST_MODULUS),
        new FmaKernel(FmaKernel.LARGEST_MODULUS - 1),
        new MontgomeryKernel(641),
        new MontgomeryKernel(998_244_353),
        new MontgomeryKernel(MontgomeryKernel.LARGEST_MODULUS));
  }

  @ParameterizedTest
  @MethodSource("kernels")
  @SuppressWarnings("unchecked")
  <R> void productsOfTheLargestEntriesAreExactAndWithinTheirBound(RowKernel<R> kernel) {
    RowFormat<R> format =
        (RowFormat<R>) (kernel instanceof FmaKernel ? DoubleRows.FORMAT : LongRows.FORMAT);
    long p = kernel.modulus();
    long limit = p << kernel.lazyLevels();
    Random random = new Random(p);
    long[] entries =
        LongStream.range(0, COLUMNS)
            .map(i -> (limit - random.nextLong(i < 99 ? 2 : limit / 16)) * (i % 2 * 2 - 1))
            .toArray();
    R row = format.newRow(COLUMNS);
    R result = format.newRow(COLUMNS);
    format.load(row, entries, COLUMNS);
    for (long c : new long[] {p / 2, -p / 2, p / 2 - 1, 1, random.nextLong(p)}) {
      kernel.scale(result, row, kernel.constant(c), COLUMNS);
      check(
          format,
          result,
          p,
          i -> big(entries[i]).multiply(big(c)),
          i -> Math.min(p, p / 2 + 1 + Math.abs(entries[i]) / 32));
    }
    kernel.multiply(result, row, row, COLUMNS);
    check(format, result, p, i -> big(entries[i]).pow(2), i -> p);
    kernel.addProduct(result, row, row, -1, COLUMNS);
    check(format, result, p, i -> BigInteger.ZERO, i -> 2 * p);
    kernel.reduce(row, COLUMNS);
    check(
        format,
        row,
        p,
        i -> big(entries[i]),
        i -> Math.min(p, p / 2 + 1 + Math.abs(entries[i]) / 32));
  }

  private static <R> void check(
      RowFormat<R> format,
      R row,
      long p,
      IntFunction<BigInteger> expected,
      IntToLongFunction bound) {
    long[] actual = new long[COLUMNS];
    format.store(row, 0, actual, 0, COLUMNS, 0);
    for (int i = 0; i < COLUMNS; i++) {
      assertEquals(expected.apply(i).mod(big(p)), big(actual[i]).mod(big(p)));
      assertTrue(
          Math.abs(actual[i]) <= bound.applyAsLong(i), actual[i] + " is too large modulo " + p);
    }
  }

  private static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }

  @Test
  void everyCountOfPrimesCoversTheBitsThatAskForIt() {
    CrtBasis<double[]> basis = DoubleRows.FORMAT.crtPrimes().basis(CrtPrimes.MAX_COUNT + 1);
    for (int bits = 0; CrtPrimes.count(bits) <= CrtPrimes.MAX_COUNT; bits++) {
      assertTrue(
          basis.weight(CrtPrimes.count(bits)).compareTo(big(21).shiftLeft(bits).divide(big(10)))
              > 0,
          bits + " bits");
    }
  }

  @Test
  void shapesAreLongEnoughAndWasteLittle() {
    for (int length = 1; length <= 1 << 29; length += 1 + length / 37) {
      int points = Shape.of(length).length();
      assertTrue(
          points >= length && (length < 1 << 16 || points <= 1.125 * length),
          length + " gets " + points);
    }
    for (int log = 0; log <= 30; log++) {
      assertEquals(Math.max(64, 1 << log), Shape.of(1 << log).length());
    }
  }
}
