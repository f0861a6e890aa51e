package org.ringseq.rings.kernel;

/**
 * Exact modular arithmetic on doubles, in loops that HotSpot vectorises with no flag.
 *
 * <p>The loops must stay this small: HotSpot neither unrolls nor vectorises a radix-4 butterfly.
 * The modulus need not be prime or odd.
 */
final class FmaKernel extends RowKernel<double[]> {
  /**
   * Entries are at most {@code 16 * LARGEST_MODULUS < 2^52} and constants at most 0.52p, so a
   * quotient {@code y w / p} is below 2^51, and the error {@code |y w| / 2^52} is at most |y|/32.
   */
  static final long LARGEST_MODULUS = 15L << 44;

  /** Adding and subtracting this rounds a double below 2^51 in magnitude to an integer. */
  static final double ROUND = 3L << 51;

  private final double prime;
  private final double minusReciprocal;

  FmaKernel(long modulus) {
    super(modulus, LARGEST_MODULUS);
    prime = (double) modulus;
    minusReciprocal = -1 / prime;
  }

  /**
   * Returns {@code y w - q p} exactly, for q the integer nearest to {@code y w / p} as far as
   * doubles tell: at most {@code p/2 + |y w| / 2^52} in magnitude. Both fused operations are exact,
   * since their results are integers below 2^53.
   */
  private static double product(double y, double w, double p, double minusReciprocal) {
    double minusHigh = y * -w;
    double quotient = Math.fma(minusHigh, minusReciprocal, ROUND) - ROUND;
    return Math.fma(y, w, minusHigh) - Math.fma(quotient, p, minusHigh);
  }

  /** Returns a representative of at most {@code p/2 + 1} in magnitude. */
  private static double reduced(double y, double p, double minusReciprocal) {
    return Math.fma(Math.fma(y, minusReciprocal, ROUND) - ROUND, p, y);
  }

  @Override
  public long constant(long value) {
    return centred(value);
  }

  @Override
  public long times(long a, long b) {
    long p = modulus();
    long value = (long) product((double) a, (double) b, prime, minusReciprocal);
    return value > p / 2 ? value - p : value < -p / 2 ? value + p : value;
  }

  @Override
  void split(double[] x, double[] y, long w, int n) {
    double p = prime;
    double r = minusReciprocal;
    double factor = (double) w;
    for (int i = 0; i < n; i++) {
      double u = x[i];
      double v = product(y[i], factor, p, r);
      x[i] = u + v;
      y[i] = u - v;
    }
  }

  @Override
  void split(double[] x, double[] y, double[] w, int from, int n) {
    double p = prime;
    double r = minusReciprocal;
    for (int i = from; i < n; i++) {
      double u = x[i];
      double v = product(y[i], w[i], p, r);
      x[i] = u + v;
      y[i] = u - v;
    }
  }

  @Override
  void join(double[] x, double[] y, long w, int n) {
    double p = prime;
    double r = minusReciprocal;
    double factor = (double) w;
    for (int i = 0; i < n; i++) {
      double u = x[i];
      double v = y[i];
      x[i] = u + v;
      y[i] = product(u - v, factor, p, r);
    }
  }

  @Override
  void join(double[] x, double[] y, double[] w, int n) {
    double p = prime;
    double r = minusReciprocal;
    for (int i = 0; i < n; i++) {
      double u = x[i];
      double v = y[i];
      x[i] = u + v;
      y[i] = product(u - v, w[i], p, r);
    }
  }

  @Override
  public void scale(double[] target, double[] x, long c, int n) {
    double p = prime;
    double r = minusReciprocal;
    double factor = (double) c;
    for (int i = 0; i < n; i++) {
      target[i] = product(x[i], factor, p, r);
    }
  }

  @Override
  void scale(double[] x, double[] c, int n) {
    double p = prime;
    double r = minusReciprocal;
    for (int i = 0; i < n; i++) {
      x[i] = product(x[i], c[i], p, r);
    }
  }

  @Override
  public void addScaled(double[] target, double[] x, long c, int n) {
    double p = prime;
    double r = minusReciprocal;
    double factor = (double) c;
    for (int i = 0; i < n; i++) {
      target[i] += product(x[i], factor, p, r);
    }
  }

  @Override
  void multiply(double[] target, double[] a, double[] b, int n) {
    double p = prime;
    double r = minusReciprocal;
    for (int i = 0; i < n; i++) {
      target[i] = product(a[i], reduced(b[i], p, r), p, r);
    }
  }

  @Override
  void addProduct(double[] target, double[] a, double[] b, int sign, int n) {
    double p = prime;
    double r = minusReciprocal;
    double factor = sign;
    for (int i = 0; i < n; i++) {
      target[i] = Math.fma(product(a[i], reduced(b[i], p, r), p, r), factor, target[i]);
    }
  }

  @Override
  public void reduce(double[] x, int n) {
    double p = prime;
    double r = minusReciprocal;
    for (int i = 0; i < n; i++) {
      x[i] = reduced(x[i], p, r);
    }
  }
}
