package org.ringseq.rings.kernel;

/** The pointwise loops of {@link FmaKernel}, which HotSpot vectorises with no flag. */
enum FmaLoop {
  /** x = c y. */
  SCALE {
    @Override
    void run(double[] x, double[] y, double[] z, double c, double p, double r, int n) {
      for (int i = 0; i < n; i++) {
        x[i] = product(y[i], c, p, r);
      }
    }

    @Override
    void runShort(double[] x, double[] y, double[] z, double c, double p, double r, int n) {
      for (int i = 0; i < n; i++) {
        x[i] = product(y[i], c, p, r);
      }
    }
  },

  /** x += c y. */
  ADD_SCALED {
    @Override
    void run(double[] x, double[] y, double[] z, double c, double p, double r, int n) {
      for (int i = 0; i < n; i++) {
        x[i] += product(y[i], c, p, r);
      }
    }

    @Override
    void runShort(double[] x, double[] y, double[] z, double c, double p, double r, int n) {
      for (int i = 0; i < n; i++) {
        x[i] += product(y[i], c, p, r);
      }
    }
  },

  /** x = y z. */
  MULTIPLY {
    @Override
    void run(double[] x, double[] y, double[] z, double c, double p, double r, int n) {
      for (int i = 0; i < n; i++) {
        x[i] = product(y[i], reduced(z[i], p, r), p, r);
      }
    }

    @Override
    void runShort(double[] x, double[] y, double[] z, double c, double p, double r, int n) {
      for (int i = 0; i < n; i++) {
        x[i] = product(y[i], reduced(z[i], p, r), p, r);
      }
    }
  },

  /** x += c y z, where c is a small integer. */
  ADD_PRODUCT {
    @Override
    void run(double[] x, double[] y, double[] z, double c, double p, double r, int n) {
      for (int i = 0; i < n; i++) {
        x[i] = Math.fma(product(y[i], reduced(z[i], p, r), p, r), c, x[i]);
      }
    }

    @Override
    void runShort(double[] x, double[] y, double[] z, double c, double p, double r, int n) {
      for (int i = 0; i < n; i++) {
        x[i] = Math.fma(product(y[i], reduced(z[i], p, r), p, r), c, x[i]);
      }
    }
  },

  /** x = x mod p. */
  REDUCE {
    @Override
    void run(double[] x, double[] y, double[] z, double c, double p, double r, int n) {
      for (int i = 0; i < n; i++) {
        x[i] = reduced(x[i], p, r);
      }
    }

    @Override
    void runShort(double[] x, double[] y, double[] z, double c, double p, double r, int n) {
      for (int i = 0; i < n; i++) {
        x[i] = reduced(x[i], p, r);
      }
    }
  };

  /** Adding and subtracting this rounds a double below 2^51 in magnitude to an integer. */
  static final double ROUND = 3L << 51;

  /** Works on the first n entries of the rows that it needs, modulo p; r is -1/p. */
  abstract void run(double[] x, double[] y, double[] z, double c, double p, double r, int n);

  /** The same code, for rows below {@link FmaKernel#LONG_ROW}. */
  abstract void runShort(double[] x, double[] y, double[] z, double c, double p, double r, int n);

  /**
   * Returns {@code y w - q p} exactly, for q the integer nearest to {@code y w / p} as far as
   * doubles tell: at most {@code p/2 + |y w| / 2^52} in magnitude. Both fused operations are exact,
   * since their results are integers below 2^53.
   */
  static double product(double y, double w, double p, double minusReciprocal) {
    double minusHigh = y * -w;
    double quotient = Math.fma(minusHigh, minusReciprocal, ROUND) - ROUND;
    return Math.fma(y, w, minusHigh) - Math.fma(quotient, p, minusHigh);
  }

  /** Returns a representative of at most {@code p/2 + 1} in magnitude. */
  private static double reduced(double y, double p, double minusReciprocal) {
    return Math.fma(Math.fma(y, minusReciprocal, ROUND) - ROUND, p, y);
  }
}
