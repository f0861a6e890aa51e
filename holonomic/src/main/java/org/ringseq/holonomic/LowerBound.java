package org.ringseq.holonomic;

import static java.util.Objects.requireNonNull;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.Ring;
import org.ringseq.poly.Polynomial;
import org.ringseq.rings.Rings;

/**
 * An immutable number that depends on some counters, of which only a lower bound is kept. Each
 * counter rises from its start without end. The bound of an exponent tells {@link BigO#powersFrom}
 * where all the later parts of an infinite sum start.
 *
 * <pre>{@code
 * LowerBound k = LowerBound.counter("k", 3);
 * k.multiply(k).add(k.negate()).least()   // Optional[6]
 * }</pre>
 */
public final class LowerBound {
  private static final Ring<BigFraction> Q = Rings.rationals();

  /** A polynomial's degree, an exponent and a factorial's argument are followed only this far. */
  private static final int SMALL = 32;

  private static final LowerBound UNKNOWN = atLeast(null);

  /** The number itself in the steps of one counter from its start, if it is such a polynomial. */
  private final @Nullable Polynomial<BigFraction> polynomial;

  private final String counter;
  private final @Nullable BigFraction least;

  private LowerBound(
      @Nullable Polynomial<BigFraction> polynomial, String counter, @Nullable BigFraction least) {
    this.polynomial = polynomial;
    this.counter = counter;
    this.least = least;
  }

  private static LowerBound atLeast(@Nullable BigFraction least) {
    return new LowerBound(null, "", least);
  }

  /** A polynomial never falls again once none of its differences is negative. */
  private static LowerBound exactly(Polynomial<BigFraction> p, String counter) {
    boolean rises = true;
    for (Polynomial<BigFraction> difference = p; rises && difference.degree() > 0; ) {
      difference = difference.taylorShift(1).subtract(difference);
      rises = difference.coefficient(0).getNumerator().signum() >= 0;
    }
    return new LowerBound(p, counter, rises ? p.coefficient(0) : null);
  }

  /** Returns a number that depends on no counter. */
  public static LowerBound constant(BigFraction value) {
    return exactly(Polynomial.constant(Q, value), "");
  }

  /** Returns a counter. Each name stands for one counter, with one start. */
  public static LowerBound counter(String name, long start) {
    return exactly(
        Polynomial.of(Q, List.of(Q.valueOf(start), Q.one())),
        requireNonNull(name, "the name is null"));
  }

  /** Returns a number of which nothing is known. */
  public static LowerBound unknown() {
    return UNKNOWN;
  }

  /** Returns a bound below which the number never falls, if one is known. */
  public Optional<BigFraction> least() {
    return Optional.ofNullable(least);
  }

  private Optional<BigFraction> leastFrom(long lowest) {
    return least().filter(x -> x.compareTo(Q.valueOf(lowest)) >= 0);
  }

  /** Returns {@code this + other}. */
  public LowerBound add(LowerBound other) {
    return combined(other, Polynomial::add)
        .orElseGet(
            () -> least == null ? UNKNOWN : atLeast(other.least().map(least::add).orElse(null)));
  }

  /** Returns {@code -this}. */
  public LowerBound negate() {
    return multiply(constant(BigFraction.MINUS_ONE));
  }

  /** Returns {@code this * other}. */
  public LowerBound multiply(LowerBound other) {
    return combined(other, Polynomial::multiply)
        .orElseGet(
            () ->
                atLeast(
                    leastFrom(0).flatMap(x -> other.leastFrom(0).map(x::multiply)).orElse(null)));
  }

  /** Returns the exact result, if both are polynomials in one counter and it has a low degree. */
  private Optional<LowerBound> combined(
      LowerBound other, BinaryOperator<Polynomial<BigFraction>> operation) {
    Polynomial<BigFraction> a = polynomial;
    Polynomial<BigFraction> b = other.polynomial;
    if (a == null
        || b == null
        || (a.degree() > 0 && b.degree() > 0 && !counter.equals(other.counter))) {
      return Optional.empty();
    }
    return Optional.of(operation.apply(a, b))
        .filter(result -> result.degree() < SMALL)
        .map(result -> exactly(result, a.degree() > 0 ? counter : other.counter));
  }

  /**
   * Returns a power. Unless the exponent is a small natural number, the base must be at least 1.
   */
  public LowerBound pow(LowerBound exponent) {
    int times = exponent.smallNatural();
    if (times >= 0) {
      return Collections.nCopies(times, this).stream()
          .reduce(constant(Q.one()), LowerBound::multiply);
    }
    return atLeast(
        leastFrom(1)
            .flatMap(base -> exponent.leastFrom(0).map(e -> base.pow(small(e))))
            .orElse(null));
  }

  /**
   * Returns {@code binomial(this, bottom)}, which is known for a bottom that is a small natural
   * number.
   */
  public LowerBound binomial(LowerBound bottom) {
    LowerBound product = bottom.smallNatural() < 0 ? UNKNOWN : constant(Q.one());
    for (int i = 0; i < bottom.smallNatural(); i++) {
      product =
          product
              .multiply(add(constant(Q.valueOf(-i))))
              .multiply(constant(new BigFraction(1, i + 1)));
    }
    return product;
  }

  /** Returns the factorial of this integer. */
  public LowerBound factorial() {
    return atLeast(
        leastFrom(0).map(x -> Q.valueOf(BigIntegerMath.factorial(small(x)))).orElse(null));
  }

  /** Returns this number rounded to an integer, as by {@code FLOOR} or {@code CEILING}. */
  public LowerBound round(RoundingMode mode) {
    return atLeast(
        least()
            .map(x -> Q.valueOf(BigIntegerMath.divide(x.getNumerator(), x.getDenominator(), mode)))
            .orElse(null));
  }

  /** Returns the value if it is a constant small natural number, and else -1. */
  private int smallNatural() {
    boolean constant = polynomial != null && polynomial.degree() <= 0;
    return leastFrom(0)
        .filter(x -> constant && x.equals(Q.valueOf(small(x))))
        .map(LowerBound::small)
        .orElse(-1);
  }

  /** Returns the floor of a number that is not negative, or a lower one that is small. */
  private static int small(BigFraction x) {
    return x.getNumerator().divide(x.getDenominator()).min(BigInteger.valueOf(SMALL)).intValue();
  }
}
