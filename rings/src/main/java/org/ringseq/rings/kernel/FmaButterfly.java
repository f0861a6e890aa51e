package org.ringseq.rings.kernel;

import static org.ringseq.rings.kernel.FmaLoop.product;

/**
 * The butterflies of {@link FmaKernel}, which HotSpot vectorises with no flag. Each inner loop must
 * stay this small: a radix-4 butterfly is neither unrolled nor vectorised. A split takes u - v as
 * (u + v) - 2v, which is as exact, because JDK 25 does not fully vectorise the plain form.
 */
enum FmaButterfly {
  /** (x + c y, x - c y). */
  SPLIT {
    @Override
    void run(
        double[][] rows,
        int at,
        int pairs,
        int gap,
        double[] z,
        double c,
        double p,
        double r,
        int from,
        int n) {
      for (int row = at; row < at + pairs; row++) {
        double[] x = rows[row];
        double[] y = rows[row + gap];
        for (int i = from; i < n; i++) {
          double u = x[i];
          double v = product(y[i], c, p, r);
          double sum = u + v;
          x[i] = sum;
          y[i] = Math.fma(v, -2, sum);
        }
      }
    }

    @Override
    void runShort(
        double[][] rows,
        int at,
        int pairs,
        int gap,
        double[] z,
        double c,
        double p,
        double r,
        int from,
        int n) {
      for (int row = at; row < at + pairs; row++) {
        double[] x = rows[row];
        double[] y = rows[row + gap];
        for (int i = from; i < n; i++) {
          double u = x[i];
          double v = product(y[i], c, p, r);
          double sum = u + v;
          x[i] = sum;
          y[i] = Math.fma(v, -2, sum);
        }
      }
    }
  },

  /** (x + z y, x - z y). */
  SPLIT_BY_ROW {
    @Override
    void run(
        double[][] rows,
        int at,
        int pairs,
        int gap,
        double[] z,
        double c,
        double p,
        double r,
        int from,
        int n) {
      for (int row = at; row < at + pairs; row++) {
        double[] x = rows[row];
        double[] y = rows[row + gap];
        for (int i = from; i < n; i++) {
          double u = x[i];
          double v = product(y[i], z[i], p, r);
          double sum = u + v;
          x[i] = sum;
          y[i] = Math.fma(v, -2, sum);
        }
      }
    }

    @Override
    void runShort(
        double[][] rows,
        int at,
        int pairs,
        int gap,
        double[] z,
        double c,
        double p,
        double r,
        int from,
        int n) {
      for (int row = at; row < at + pairs; row++) {
        double[] x = rows[row];
        double[] y = rows[row + gap];
        for (int i = from; i < n; i++) {
          double u = x[i];
          double v = product(y[i], z[i], p, r);
          double sum = u + v;
          x[i] = sum;
          y[i] = Math.fma(v, -2, sum);
        }
      }
    }
  },

  /** (x + y, c (x - y)). */
  JOIN {
    @Override
    void run(
        double[][] rows,
        int at,
        int pairs,
        int gap,
        double[] z,
        double c,
        double p,
        double r,
        int from,
        int n) {
      for (int row = at; row < at + pairs; row++) {
        double[] x = rows[row];
        double[] y = rows[row + gap];
        for (int i = from; i < n; i++) {
          double u = x[i];
          double v = y[i];
          x[i] = u + v;
          y[i] = product(u - v, c, p, r);
        }
      }
    }

    @Override
    void runShort(
        double[][] rows,
        int at,
        int pairs,
        int gap,
        double[] z,
        double c,
        double p,
        double r,
        int from,
        int n) {
      for (int row = at; row < at + pairs; row++) {
        double[] x = rows[row];
        double[] y = rows[row + gap];
        for (int i = from; i < n; i++) {
          double u = x[i];
          double v = y[i];
          x[i] = u + v;
          y[i] = product(u - v, c, p, r);
        }
      }
    }
  },

  /** (x + y, z (x - y)). */
  JOIN_BY_ROW {
    @Override
    void run(
        double[][] rows,
        int at,
        int pairs,
        int gap,
        double[] z,
        double c,
        double p,
        double r,
        int from,
        int n) {
      for (int row = at; row < at + pairs; row++) {
        double[] x = rows[row];
        double[] y = rows[row + gap];
        for (int i = from; i < n; i++) {
          double u = x[i];
          double v = y[i];
          x[i] = u + v;
          y[i] = product(u - v, z[i], p, r);
        }
      }
    }

    @Override
    void runShort(
        double[][] rows,
        int at,
        int pairs,
        int gap,
        double[] z,
        double c,
        double p,
        double r,
        int from,
        int n) {
      for (int row = at; row < at + pairs; row++) {
        double[] x = rows[row];
        double[] y = rows[row + gap];
        for (int i = from; i < n; i++) {
          double u = x[i];
          double v = y[i];
          x[i] = u + v;
          y[i] = product(u - v, z[i], p, r);
        }
      }
    }
  };

  /**
   * Works on entries {@code from} to n - 1 of pairs of rows that are {@code gap} apart, modulo p; r
   * is -1/p.
   */
  abstract void run(
      double[][] rows,
      int at,
      int pairs,
      int gap,
      double[] z,
      double c,
      double p,
      double r,
      int from,
      int n);

  /** The same code, for rows below {@link FmaKernel#LONG_ROW}. */
  abstract void runShort(
      double[][] rows,
      int at,
      int pairs,
      int gap,
      double[] z,
      double c,
      double p,
      double r,
      int from,
      int n);
}
