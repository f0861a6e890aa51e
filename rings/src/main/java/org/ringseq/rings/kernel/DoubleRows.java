package org.ringseq.rings.kernel;

import java.util.Arrays;

/** Rows of doubles that hold integers, for {@link FmaKernel}. */
final class DoubleRows implements RowFormat<double[]> {
  static final DoubleRows FORMAT = new DoubleRows();

  /** Added to an integer below 2^51 in magnitude, this leaves it in the low bits of the sum. */
  private static final double SHIFT = FmaKernel.ROUND;

  private static final long SHIFT_BITS = Double.doubleToRawLongBits(SHIFT);

  private final CrtPrimes<double[]> crtPrimes = new CrtPrimes<>(this);

  private DoubleRows() {}

  @Override
  public boolean supports(long modulus) {
    return modulus <= FmaKernel.LARGEST_MODULUS;
  }

  @Override
  public RowKernel<double[]> kernel(long modulus) {
    return new FmaKernel(modulus);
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
    for (int r = 0; r < rows; r += 4) {
      double[] a = from[fromRow + r];
      double[] b = from[fromRow + r + 1];
      double[] c = from[fromRow + r + 2];
      double[] d = from[fromRow + r + 3];
      int at = toColumn + r;
      for (int i = 0; i < columns; i++) {
        double[] row = to[toRow + i];
        row[at + 3] = d[i];
        row[at] = a[i];
        row[at + 1] = b[i];
        row[at + 2] = c[i];
      }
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
