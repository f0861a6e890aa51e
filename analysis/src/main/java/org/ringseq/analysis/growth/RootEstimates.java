package org.ringseq.analysis.growth;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.analysis.balls.Ball;
import org.ringseq.analysis.balls.BallRing;
import org.ringseq.analysis.balls.Box;
import org.ringseq.api.internal.Work;
import org.ringseq.poly.Polynomial;

/** First approximations to all the roots of a polynomial, in doubles. Nothing here is proved. */
public final class RootEstimates {
  private static final int MAX_SWEEPS = 100;
  private static final double SETTLED = 1e-13;

  /** Beyond this log2 of a coefficient or a root, doubles would overflow. */
  private static final int RANGE = 500;

  /** No root starts on the real axis, which the iteration might never leave. */
  private static final double TURN = 0.7;

  private RootEstimates() {}

  /** Returns one point for each root of a monic polynomial whose constant term is not 0. */
  static List<Box> of(Polynomial<BigFraction> f) {
    BallRing ring = new BallRing(Long.SIZE);
    List<Ball> balls = f.coefficients().stream().map(ring::valueOf).toList();
    double[] sizes = balls.stream().mapToDouble(Ball::log2Largest).toArray();
    double[] radii = log2Radii(sizes);
    boolean fits = Arrays.stream(sizes).allMatch(s -> Math.abs(s) < RANGE || Double.isInfinite(s));
    Complex[] points = new Complex[radii.length];
    long[] scales = new long[radii.length];
    for (int i = 0; i < points.length; i++) {
      scales[i] = fits ? 0 : Math.round(radii[i]);
      points[i] = onCircle(Math.pow(2, radii[i] - (double) scales[i]), i);
    }
    if (fits) {
      improve(balls.stream().mapToDouble(Ball::doubleValue).toArray(), points);
    }
    return IntStream.range(0, points.length).mapToObj(i -> box(points[i], scales[i], i)).toList();
  }

  /**
   * Returns points to start from, one for each root of a polynomial whose constant term is not 0.
   */
  public static List<Box> circles(Polynomial<Box> f) {
    double[] radii = log2Radii(f.coefficients().stream().mapToDouble(Box::log2Largest).toArray());
    return IntStream.range(0, radii.length)
        .mapToObj(i -> box(onCircle(1, i), Math.round(radii[i]), i))
        .toList();
  }

  /** Steps of the golden angle spread the points of every circle evenly. */
  private static Complex onCircle(double radius, int i) {
    return ComplexUtils.polar2Complex(radius, TURN + i * Math.PI * (3 - Math.sqrt(5)));
  }

  /** Bini: each edge of the upper hull of the coefficients' sizes gives a circle of roots. */
  private static double[] log2Radii(double[] sizes) {
    double[] radii = new double[sizes.length - 1];
    for (int from = 0, to; from < radii.length; from = to) {
      to = radii.length;
      for (int i = to - 1; i > from; i--) {
        if ((sizes[i] - sizes[from]) / (i - from) > (sizes[to] - sizes[from]) / (to - from)) {
          to = i;
        }
      }
      Arrays.fill(radii, from, to, (sizes[from] - sizes[to]) / (to - from));
    }
    return radii;
  }

  /**
   * Aberth's iteration, as in {@link RootIsolation}; a point whose step overflows stays where it
   * is.
   */
  private static void improve(double[] f, Complex[] points) {
    boolean[] settled = new boolean[points.length];
    for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
      Work.checkpoint();
      for (int i = 0; i < points.length; i++) {
        if (!settled[i]) {
          Complex step = step(f, points, i);
          boolean finite = Double.isFinite(step.abs());
          settled[i] = !finite || step.abs() <= SETTLED * points[i].abs();
          points[i] = finite ? points[i].subtract(step) : points[i];
        }
      }
    }
  }

  private static Complex step(double[] f, Complex[] points, int i) {
    // Outside the unit circle both are divided by z^degree, which would overflow.
    boolean outside = points[i].abs() > 1;
    Complex x = outside ? points[i].reciprocal() : points[i];
    int degree = points.length;
    // Complex would allocate and test for NaN at each of these steps.
    double[] value = new double[2];
    double[] slope = new double[2];
    for (int j = degree; j >= 0; j--) {
      int power = outside ? degree - j : j;
      multiplyAdd(value, x, f[power]);
      multiplyAdd(slope, x, power * f[power]);
    }
    double real = 0;
    double imaginary = 0;
    for (int j = 0; j < degree; j++) {
      double dx = points[i].getReal() - points[j].getReal();
      double dy = points[i].getImaginary() - points[j].getImaginary();
      double inverseNorm = j == i ? 0 : 1 / (dx * dx + dy * dy);
      real += dx * inverseNorm;
      imaginary -= dy * inverseNorm;
    }
    return new Complex(slope[0], slope[1])
        .divide(new Complex(value[0], value[1]).multiply(points[i]))
        .subtract(new Complex(real, imaginary))
        .reciprocal();
  }

  /** Replaces z, a real and an imaginary part, by z x + c. */
  private static void multiplyAdd(double[] z, Complex x, double c) {
    double real = z[0] * x.getReal() - z[1] * x.getImaginary() + c;
    z[1] = z[0] * x.getImaginary() + z[1] * x.getReal();
    z[0] = real;
  }

  /** A nudge in the last bits parts the points that doubles could not tell apart. */
  private static Box box(Complex point, long scale, int i) {
    Complex nudged = point.add(ComplexUtils.polar2Complex(point.abs() * 0x1p-51, TURN + i));
    return new Box(Ball.near(nudged.getReal(), scale), Ball.near(nudged.getImaginary(), scale));
  }
}
