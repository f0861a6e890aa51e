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
import org.junit.jupiter.params.provider.ValueSource;

/** The contract of {@link RowKernel}, at the largest entries that it allows. */
class RowKernelTest {
  /** Short and long rows have separate loops. */
  private static final int[] LENGTHS = {FmaKernel.LONG_ROW - 1, 4099};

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
  <R> void operationsOnTheLargestEntriesAreExactAndWithinTheirBound(RowKernel<R> kernel) {
    for (int n : LENGTHS) {
      checkProducts(kernel, formatOf(kernel), n);
      checkButterflies(kernel, formatOf(kernel), n);
    }
  }

  @SuppressWarnings("unchecked")
  private static <R> RowFormat<R> formatOf(RowKernel<R> kernel) {
    return (RowFormat<R>) (kernel instanceof FmaKernel ? DoubleRows.FORMAT : LongRows.FORMAT);
  }

  /** The entries are half of the limit, so that their sums and differences reach it. */
  private static <R> void checkButterflies(RowKernel<R> kernel, RowFormat<R> format, int n) {
    long p = kernel.modulus();
    long half = p << (kernel.lazyLevels() - 1);
    long[] x = LongStream.range(0, n).map(i -> (half - i) * (i % 2 * 2 - 1)).toArray();
    long[] y = LongStream.range(0, n).map(i -> (half - 2 * i) * (i / 2 % 2 * 2 - 1)).toArray();
    long w = p / 2 - 1;
    R roots = format.newRow(n);
    format.load(roots, LongStream.generate(() -> kernel.constant(w)).limit(n).toArray(), n);
    R[] rows = format.newGrid(8, n);
    for (int row = 0; row < rows.length; row++) {
      format.load(rows[row], row % 2 == 0 ? x : y, n);
    }
    kernel.split(rows, 0, 1, 1, kernel.constant(w), n);
    kernel.split(rows, 2, 1, roots, 0, n);
    kernel.join(rows, 4, 1, 1, kernel.constant(w), n);
    kernel.join(rows, 6, 1, roots, n);
    for (int at : new int[] {0, 2}) {
      check(format, rows[at], n, p, i -> big(y[i]).multiply(big(w)).add(big(x[i])), i -> half + p);
      check(
          format,
          rows[at + 1],
          n,
          p,
          i -> big(y[i]).multiply(big(-w)).add(big(x[i])),
          i -> half + p);
      // The sums are too large to be stored until they are reduced.
      kernel.reduce(rows[at + 4], n);
      check(format, rows[at + 4], n, p, i -> big(x[i] + y[i]), i -> p);
      check(format, rows[at + 5], n, p, i -> big(x[i] - y[i]).multiply(big(w)), i -> p);
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {3, 4, 1_000_000_007, 15L << 44, (1L << 48) - 1})
  void residuesAreCentredExactly(long m) {
    checkCentred(DoubleRows.FORMAT, m);
    checkCentred(LongRows.FORMAT, m);
  }

  private static <R> void checkCentred(RowFormat<R> format, long m) {
    long[] residues = {0, 0, 1, m / 2 - 1, m / 2, m / 2 + 1, m - 2, m - 1};
    int n = residues.length - 1;
    R row = format.newRow(n);
    format.loadCentred(row, residues, 1, n, m);
    check(format, row, n, m, i -> big(residues[i + 1]), i -> m / 2 + 1);
  }

  private static <R> void checkProducts(RowKernel<R> kernel, RowFormat<R> format, int n) {
    long p = kernel.modulus();
    long limit = p << kernel.lazyLevels();
    Random random = new Random(p);
    long[] entries =
        LongStream.range(0, n)
            .map(i -> (limit - random.nextLong(i < 99 ? 2 : limit / 16)) * (i % 2 * 2 - 1))
            .toArray();
    R row = format.newRow(n);
    R result = format.newRow(n);
    format.load(row, entries, n);
    for (long c : new long[] {p / 2, -p / 2, p / 2 - 1, 1, random.nextLong(p)}) {
      kernel.scale(result, row, kernel.constant(c), n);
      check(
          format,
          result,
          n,
          p,
          i -> big(entries[i]).multiply(big(c)),
          i -> Math.min(p, p / 2 + 1 + Math.abs(entries[i]) / 32));
    }
    kernel.multiply(result, row, row, n);
    check(format, result, n, p, i -> big(entries[i]).pow(2), i -> p);
    kernel.addProduct(result, row, row, -1, n);
    check(format, result, n, p, i -> BigInteger.ZERO, i -> 2 * p);
    kernel.scale(result, row, kernel.constant(1), n);
    kernel.addScaled(result, row, kernel.constant(p / 2), n);
    check(format, result, n, p, i -> big(entries[i]).multiply(big(p / 2 + 1)), i -> 2 * p);
    kernel.reduce(row, n);
    check(
        format,
        row,
        n,
        p,
        i -> big(entries[i]),
        i -> Math.min(p, p / 2 + 1 + Math.abs(entries[i]) / 32));
  }

  private static <R> void check(
      RowFormat<R> format,
      R row,
      int n,
      long p,
      IntFunction<BigInteger> expected,
      IntToLongFunction bound) {
    long[] actual = new long[n];
    format.store(row, 0, actual, 0, n, 0);
    for (int i = 0; i < n; i++) {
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
