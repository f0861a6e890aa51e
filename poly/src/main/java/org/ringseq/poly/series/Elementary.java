package org.ringseq.poly.series;

import com.google.common.math.IntMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Optional;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.api.internal.Work;
import org.ringseq.poly.coefficients.Capabilities;
import org.ringseq.poly.coefficients.Coefficients;
import org.ringseq.poly.product.Multiplier;
import org.ringseq.poly.product.Products;

/**
 * The exponential, logarithm, roots and powers of a series. Newton's iterations carry the inverse
 * of their result along, and use each transform twice (Hanrot and Zimmermann).
 */
public final class Elementary {
  /** Up to this length of the argument, a differential equation gives the terms faster. */
  public static final int SHORT = 32;

  /** From an exponent of so many bits, a logarithm and an exponential beat repeated squaring. */
  public static final int LONG_EXPONENT_BITS = 6;

  private Elementary() {}

  /** Returns {@code count} coefficients of log f, the integral of f'/f, where f(0) = 1. */
  public static <T> RingArray<T> log(RingArray<T> f, int count) {
    Series.requireMemory(f, count);
    return log(Calculus.upTo(f.ring(), count, "a logarithm"), f, count);
  }

  private static <T> RingArray<T> log(Calculus<T> calculus, RingArray<T> f, int count) {
    return calculus.integralFromZero(Expansion.quotient(Calculus.derivative(f), f, count - 1));
  }

  /** Returns {@code count} coefficients of exp f, where f(0) = 0. */
  public static <T> RingArray<T> exp(RingArray<T> f, int count) {
    Series.requireMemory(f, count);
    return exp(Calculus.upTo(f.ring(), count, "an exponential"), f, count);
  }

  /** The step is g + g (f - log g), and f - log g is the integral of (f' g - g') / g. */
  private static <T> RingArray<T> exp(Calculus<T> calculus, RingArray<T> f, int count) {
    Ring<T> ring = f.ring();
    RingArray<T> derivative = Calculus.derivative(f);
    if (f.length() <= SHORT) {
      return byEquation(calculus, one(ring), derivative, ring.one(), count);
    }
    return newton(
        ring,
        count,
        (g, byInverse, missing) -> {
          int known = g.length();
          RingArray<T> head = Coefficients.head(derivative, known + missing - 1);
          try (Multiplier<T> byG = Multiplier.of(g, known + missing, known, missing)) {
            RingArray<T> error = byInverse.range(byG.range(head, known - 1, missing), 0, missing);
            return byG.range(calculus.integrate(error, known - 1), 0, missing);
          }
        });
  }

  /**
   * Returns at most {@code count} coefficients of f^(numerator/denominator). The fraction is in
   * lowest terms, and f(0) is 1 unless it is an integer.
   */
  public static <T> RingArray<T> pow(
      RingArray<T> f, BigInteger numerator, BigInteger denominator, int count) {
    Ring<T> ring = f.ring();
    if (numerator.signum() < 0) {
      Coefficients.inverse(ring, f.get(0), "the constant term of a series to a negative power");
    } else if (numerator.signum() > 0 && f.isZero(0)) {
      return powerOfMultipleOfX(f, numerator, count);
    }
    Series.requireMemory(f, count);
    boolean whole = denominator.equals(BigInteger.ONE);
    boolean cheap = denominator.bitLength() <= 2 && numerator.bitLength() < LONG_EXPONENT_BITS;
    if (!cheap || (f.length() <= SHORT && !whole)) {
      Optional<RingArray<T>> power =
          Calculus.tryUpTo(ring, count)
              .flatMap(calculus -> byCalculus(calculus, f, numerator, denominator, count));
      if (power.isPresent()) {
        return power.get();
      }
    }
    RingArray<T> root = whole ? f : root(f, denominator, count);
    return bySquaring(
        numerator.signum() < 0 ? Expansion.inverse(root, count) : root, numerator.abs(), count);
  }

  private static <T> RingArray<T> powerOfMultipleOfX(RingArray<T> f, BigInteger power, int count) {
    int zeros = 1;
    while (zeros < f.length() && f.isZero(zeros)) {
      zeros++;
    }
    int shift = power.multiply(BigInteger.valueOf(zeros)).min(BigInteger.valueOf(count)).intValue();
    if (zeros == f.length() || shift == count) {
      return f.ring().newArray(0);
    }
    RingArray<T> rest = f.slice(zeros, Math.min(f.length() - zeros, count - shift));
    return Coefficients.joined(
        f.ring().newArray(shift), pow(rest, power, BigInteger.ONE, count - shift));
  }

  /** Uses f g' = e f' g for a short f, and exp(e log f) for a long one, if the ring can divide. */
  private static <T> Optional<RingArray<T>> byCalculus(
      Calculus<T> calculus,
      RingArray<T> f,
      BigInteger numerator,
      BigInteger denominator,
      int count) {
    Ring<T> ring = f.ring();
    T top = ring.valueOf(numerator);
    T bottom = ring.valueOf(denominator);
    boolean invertible = ring.tryInverse(ring.multiply(f.get(0), bottom)).isPresent();
    boolean domain =
        Capabilities.hasCharacteristicZero(ring) && Capabilities.isIntegralDomain(ring);
    if (f.length() <= SHORT && (invertible || domain)) {
      RingArray<T> right = Coefficients.scaled(Calculus.derivative(f), top);
      T first = ring.pow(f.get(0), numerator);
      return Optional.of(byEquation(calculus, Coefficients.scaled(f, bottom), right, first, count));
    }
    // Where elements grow, the logarithm has denominators that the power need not have.
    if (!invertible || Capabilities.elementsGrow(ring)) {
      return Optional.empty();
    }
    RingArray<T> log = log(calculus, Coefficients.scaled(f, ring.inverse(f.get(0))), count);
    log.scale(ring.multiply(top, ring.inverse(bottom)));
    return Optional.of(
        Coefficients.scaled(exp(calculus, log, count), ring.pow(f.get(0), numerator)));
  }

  /** Solves a g' = b g term by term, from g(0). */
  private static <T> RingArray<T> byEquation(
      Calculus<T> calculus, RingArray<T> a, RingArray<T> b, T first, int count) {
    Ring<T> ring = a.ring();
    Optional<T> scale = ring.tryInverse(a.get(0));
    RingArray<T> g = Coefficients.single(ring, first).slice(0, count);
    RingArray<T> derivative = ring.newArray(count - 1);
    for (int k = 0; k < count - 1; k++) {
      Work.checkpoint();
      T rest =
          ring.subtract(
              b.dot(0, g, k, -1, Math.min(k + 1, b.length())),
              a.dot(1, derivative, k - 1, -1, Math.min(k, a.length() - 1)));
      derivative.set(
          k,
          scale.isPresent()
              ? ring.multiply(rest, scale.get())
              : Coefficients.quotient(ring, rest, a.get(0)));
      g.set(k + 1, calculus.divide(ring, derivative.get(k), k + 1));
      if (Integer.bitCount(k) == 1) {
        // Terms that have grown this far are taken not to shrink again.
        Series.requireMemory(g.slice(k, 2), count - k);
      }
    }
    return g;
  }

  /** The step towards the k-th root of f, where f(0) = 1, is g + (f - g^k) / (k g^(k-1)). */
  private static <T> RingArray<T> root(RingArray<T> f, BigInteger k, int count) {
    Ring<T> ring = f.ring();
    return newton(
        ring,
        count,
        (g, byInverse, missing) -> {
          int known = g.length();
          RingArray<T> error = f.slice(known, missing);
          RingArray<T> lower = bySquaring(g, k.subtract(BigInteger.ONE), known + missing);
          RingArray<T> power =
              lower == g
                  ? Products.highOfKnownLow(g, g, f.slice(0, known), missing)
                  : Products.range(lower, g, known, missing);
          error.subtract(0, power, 0, missing);
          return dividedBy(
              k,
              lower == g
                  ? byInverse.range(error, 0, missing)
                  : Series.quotient(error, lower, missing));
        });
  }

  private static <T> RingArray<T> dividedBy(BigInteger k, RingArray<T> a) {
    Ring<T> ring = a.ring();
    return Coefficients.divided(a, ring.valueOf(k))
        .orElseThrow(() -> Calculus.noInverse(ring, k, "a root of a series"));
  }

  private static <T> RingArray<T> bySquaring(RingArray<T> f, BigInteger exponent, int count) {
    RingArray<T> power = exponent.signum() == 0 ? one(f.ring()) : f;
    for (int bit = exponent.bitLength() - 2; bit >= 0; bit--) {
      power = Products.truncated(power, power, count);
      if (exponent.testBit(bit)) {
        power = Products.truncated(power, f, count);
      }
    }
    return power;
  }

  /** One step of Newton's iteration towards a series g. */
  private interface NewtonStep<T> {
    /** Returns the next terms, at most as many as are known, given g and 1/g so far. */
    RingArray<T> nextTerms(RingArray<T> g, Multiplier<T> byInverse, int missing);
  }

  /** Doubles the known terms of a series that starts with 1, and those of its inverse. */
  private static <T> RingArray<T> newton(Ring<T> ring, int count, NewtonStep<T> step) {
    RingArray<T> g = one(ring);
    RingArray<T> inverse = g;
    for (int shift = IntMath.log2(count, RoundingMode.CEILING) - 1; shift >= 0; shift--) {
      int next = ((count - 1) >> shift) + 1;
      int missing = next - g.length();
      try (Multiplier<T> byInverse = Multiplier.of(inverse, next, g.length(), missing)) {
        g = Coefficients.joined(g, step.nextTerms(g, byInverse, missing));
        inverse = shift == 0 ? inverse : Series.extendInverse(inverse, byInverse, g, next);
      }
      Series.requireMemory(g, count);
    }
    return g;
  }

  private static <T> RingArray<T> one(Ring<T> ring) {
    return Coefficients.single(ring, ring.one());
  }
}
