package org.ringseq.rings.kernel;

import java.util.Arrays;

/** Rows of doubles that hold integers, for {@link FmaKernel}. */
final class DoubleRows implements RowFormat<double[]> {
  static final DoubleRows FORMAT = new DoubleRows();

  /** Added to an integer below 2^51 in magnitude, this leaves it in the low bits of the sum. */
  private static final double SHIFT = FmaLoop.ROUND;

  private static final long SHIFT_BITS = Double.doubleToRawLongBits(SHIFT);

  /** A transposition reads so many rows at a time, which then stay in the first-level cache. */
  private static final int STRIP = 128;

  private final CrtPrimes<double[]> crtPrimes = new CrtPrimes<>(this);

  private DoubleRows() {}

  /** Trains the kernel's loops when it is first used, which happens once. */
  private static final class Trained {
    static {
      FmaKernel.train();
    }

    static FmaKernel kernel(long modulus) {
      return new FmaKernel(modulus);
    }
  }

  @Override
  public boolean supports(long modulus) {
    return modulus <= FmaKernel.LARGEST_MODULUS;
  }

  @Override
  public RowKernel<double[]> kernel(long modulus) {
    return Trained.kernel(modulus);
  }

  @Override
  public CrtPrimes<double[]> crtPrimes() {
    return crtPrimes;
  }

  @Override
  public double[][] newRowArray(int count) {
    return new double[count][];
  }

  @Override
  public double[] newRow(int length) {
    return new double[length];
  }

  @Override
  public void clear(double[] row, int from, int to) {
    Arrays.fill(row, from, to, 0);
  }

  @Override
  public void load(double[] row, long[] values, int n) {
    for (int i = 0; i < n; i++) {
      row[i] = (double) values[i];
    }
  }

  @Override
  public void loadCentred(double[] row, long[] residues, int from, int n, long m) {
    long half = m / 2;
    for (int i = 0; i < n; i++) {
      long residue = residues[from + i];
      row[i] = (double) (residue - (m & ((half - residue) >> 63)));
    }
  }

  @Override
  public void store(double[] row, int column, long[] values, int at, int n, long m) {
    for (int i = 0; i < n; i++) {
      // A cast would check each value for overflow and NaN.
      long value = Double.doubleToRawLongBits(row[column + i] + SHIFT) - SHIFT_BITS;
      values[at + i] = value + (m & (value >> 63));
    }
  }

  @Override
  public void transpose(
      double[][] from, int fromRow, double[][] to, int toRow, int toColumn, int rows, int columns) {
    for (int row = 0; row < rows; row += STRIP) {
      for (int column = 0; column < columns; column += 4) {
        gatherFour(
            from,
            fromRow + row,
            column,
            to,
            toRow + column,
            toColumn + row,
            Math.min(STRIP, rows - row));
      }
    }
  }

  /** The target is the side that is not in cache, so it is the one written in order. */
  private static void gatherFour(
      double[][] from, int fromRow, int column, double[][] to, int toRow, int toColumn, int rows) {
    double[] a = to[toRow];
    double[] b = to[toRow + 1];
    double[] c = to[toRow + 2];
    double[] d = to[toRow + 3];
    for (int i = 0; i < rows; i++) {
      double[] row = from[fromRow + i];
      d[toColumn + i] = row[column + 3];
      a[toColumn + i] = row[column];
      b[toColumn + i] = row[column + 1];
      c[toColumn + i] = row[column + 2];
    }
  }

  @Override
  public void deinterleave(double[] from, int n, double[] even, double[] odd, int at) {
    for (int i = 0; i < n / 2; i++) {
      even[at + i] = from[2 * i];
      odd[at + i] = from[2 * i + 1];
    }
  }
}
