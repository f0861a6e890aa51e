package org.ringseq.rings.kernel;

/**
 * Exact modular arithmetic on doubles, by fused multiply-add. The modulus need not be prime or odd.
 */
@SuppressWarnings("EnumOrdinal") // Loops are looked up by ordinal to hide them from the inliner.
final class FmaKernel extends RowKernel<double[]> {
  /**
   * Entries are at most {@code 16 * LARGEST_MODULUS < 2^52} and constants at most 0.52p, so a
   * quotient {@code y w / p} is below 2^51, and the error {@code |y w| / 2^52} is at most |y|/32.
   */
  static final long LARGEST_MODULUS = 15L << 44;

  private static final FmaLoop[] LOOPS = FmaLoop.values();
  private static final FmaButterfly[] BUTTERFLIES = FmaButterfly.values();

  /**
   * Shorter rows go through a copy of each loop. HotSpot fixes a loop's vector width from the mean
   * length that it has seen, so short rows seen first would slow long ones for good.
   */
  static final int LONG_ROW = 128;

  private final double prime;
  private final double minusReciprocal;

  FmaKernel(long modulus) {
    super(modulus, LARGEST_MODULUS);
    prime = (double) modulus;
    minusReciprocal = -1 / prime;
  }

  /**
   * All loops are called from here. HotSpot sees many targets and cannot tell which an array holds,
   * so it compiles each loop once. Otherwise it inlines and vectorises them again in every caller,
   * which takes seconds.
   */
  private void run(FmaLoop loop, double[] x, double[] y, double[] z, long c, int n) {
    if (n < LONG_ROW) {
      LOOPS[loop.ordinal()].runShort(x, y, z, (double) c, prime, minusReciprocal, n);
    } else {
      LOOPS[loop.ordinal()].run(x, y, z, (double) c, prime, minusReciprocal, n);
    }
  }

  /** All butterflies are called from here, for the same reason. */
  private void run(
      FmaButterfly butterfly,
      double[][] rows,
      int at,
      int pairs,
      int gap,
      double[] z,
      long c,
      int from,
      int n) {
    if (n - from < LONG_ROW) {
      BUTTERFLIES[butterfly.ordinal()].runShort(
          rows, at, pairs, gap, z, (double) c, prime, minusReciprocal, from, n);
    } else {
      BUTTERFLIES[butterfly.ordinal()].run(
          rows, at, pairs, gap, z, (double) c, prime, minusReciprocal, from, n);
    }
  }

  @Override
  public long constant(long value) {
    return centred(value);
  }

  @Override
  public long times(long a, long b) {
    long p = modulus();
    long value = (long) FmaLoop.product((double) a, (double) b, prime, minusReciprocal);
    return value > p / 2 ? value - p : value < -p / 2 ? value + p : value;
  }

  @Override
  void split(double[][] rows, int at, int pairs, int gap, long w, int n) {
    run(FmaButterfly.SPLIT, rows, at, pairs, gap, rows[at], w, 0, n);
  }

  @Override
  void split(double[][] rows, int at, int pairs, double[] w, int from, int n) {
    run(FmaButterfly.SPLIT_BY_ROW, rows, at, pairs, pairs, w, 0, from, n);
  }

  @Override
  void join(double[][] rows, int at, int pairs, int gap, long w, int n) {
    run(FmaButterfly.JOIN, rows, at, pairs, gap, rows[at], w, 0, n);
  }

  @Override
  void join(double[][] rows, int at, int pairs, double[] w, int n) {
    run(FmaButterfly.JOIN_BY_ROW, rows, at, pairs, pairs, w, 0, 0, n);
  }

  @Override
  public void scale(double[] target, double[] x, long c, int n) {
    run(FmaLoop.SCALE, target, x, x, c, n);
  }

  @Override
  void scale(double[] x, double[] c, int n) {
    run(FmaLoop.MULTIPLY, x, x, c, 0, n);
  }

  @Override
  public void addScaled(double[] target, double[] x, long c, int n) {
    run(FmaLoop.ADD_SCALED, target, x, x, c, n);
  }

  @Override
  void multiply(double[] target, double[] a, double[] b, int n) {
    run(FmaLoop.MULTIPLY, target, a, b, 0, n);
  }

  @Override
  void addProduct(double[] target, double[] a, double[] b, int times, int n) {
    run(FmaLoop.ADD_PRODUCT, target, a, b, times, n);
  }

  @Override
  public void reduce(double[] x, int n) {
    run(FmaLoop.REDUCE, x, x, x, 0, n);
  }
}
