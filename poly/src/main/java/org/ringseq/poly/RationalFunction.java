package org.ringseq.poly;

import java.math.BigInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.NotInvertibleException;
import org.ringseq.api.Ring;
import org.ringseq.api.UnsupportedRingException;
import org.ringseq.api.internal.Messages;
import org.ringseq.poly.coefficients.Coefficients;

/**
 * An immutable quotient of two polynomials over a field, in lowest terms and with a monic
 * denominator. {@link PolynomialRings#rationalFunctions} gives the field of them.
 *
 * <p>An operation costs a few products and greatest common divisors of polynomials. Combining
 * functions over different fields throws {@link org.ringseq.api.RingMismatchException}.
 *
 * <pre>{@code
 * Polynomial<Long> f = Polynomial.of(ring, List.of(1L, 1L));
 * RationalFunction.of(f, f.multiply(f))   // 1/(1 + x)
 * }</pre>
 *
 * @param <T> the type of the coefficients
 */
public final class RationalFunction<T> {
  private final Polynomial<T> numerator;
  private final Polynomial<T> denominator;

  /** Takes coprime parts, of which the denominator is monic. */
  private RationalFunction(Polynomial<T> numerator, Polynomial<T> denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /**
   * Returns {@code numerator / denominator} in lowest terms.
   *
   * @throws UnsupportedRingException if the coefficients do not lie in a field
   * @throws NotInvertibleException if the denominator is zero
   */
  public static <T> RationalFunction<T> of(Polynomial<T> numerator, Polynomial<T> denominator) {
    requireField(numerator.ring());
    if (denominator.isZero()) {
      throw new NotInvertibleException(
          numerator.ring(), numerator.ring().zero(), "the denominator of a rational function");
    }
    Polynomial<T> common = numerator.gcd(denominator);
    return ofCoprime(numerator.divide(common), denominator.divide(common));
  }

  /**
   * Returns a polynomial as a rational function.
   *
   * @throws UnsupportedRingException if the coefficients do not lie in a field
   */
  public static <T> RationalFunction<T> of(Polynomial<T> polynomial) {
    Ring<T> field = requireField(polynomial.ring());
    return new RationalFunction<>(polynomial, Polynomial.constant(field, field.one()));
  }

  static <T> RationalFunction<T> ofCoprime(Polynomial<T> numerator, Polynomial<T> denominator) {
    Ring<T> field = numerator.ring();
    T leading = denominator.leadingCoefficient();
    if (field.equal(leading, field.one())) {
      return new RationalFunction<>(numerator, denominator);
    }
    T scale = field.inverse(leading);
    return new RationalFunction<>(numerator.scale(scale), denominator.scale(scale));
  }

  static <T> Ring<T> requireField(Ring<T> ring) {
    if (!ring.isField()) {
      throw new UnsupportedRingException(
          "rational functions need a field, which " + Messages.brief(ring) + " is not");
    }
    return ring;
  }

  /** Returns the field of the coefficients. */
  public Ring<T> ring() {
    return numerator.ring();
  }

  /** Returns the numerator, which has no factor in common with the denominator. */
  public Polynomial<T> numerator() {
    return numerator;
  }

  /** Returns the denominator, which is monic. */
  public Polynomial<T> denominator() {
    return denominator;
  }

  /** Tells whether this is zero. */
  public boolean isZero() {
    return numerator.isZero();
  }

  /** Tells whether the denominator is 1. */
  public boolean isPolynomial() {
    return denominator.degree() == 0;
  }

  /** Returns {@code this + other}. */
  public RationalFunction<T> add(RationalFunction<T> other) {
    if (isPolynomial() && other.isPolynomial()) {
      return new RationalFunction<>(numerator.add(other.numerator), denominator);
    }
    // Henrici's rule: only a factor that the denominators share can cancel.
    Polynomial<T> shared = denominator.gcd(other.denominator);
    Polynomial<T> first = denominator.divide(shared);
    Polynomial<T> second = other.denominator.divide(shared);
    Polynomial<T> sum = numerator.multiply(second).add(other.numerator.multiply(first));
    Polynomial<T> cancelled = sum.gcd(shared);
    return new RationalFunction<>(
        sum.divide(cancelled), first.multiply(other.denominator.divide(cancelled)));
  }

  /** Returns {@code this - other}. */
  public RationalFunction<T> subtract(RationalFunction<T> other) {
    return add(other.negate());
  }

  /** Returns {@code -this}. */
  public RationalFunction<T> negate() {
    return new RationalFunction<>(numerator.negate(), denominator);
  }

  /** Returns {@code this * other}. */
  public RationalFunction<T> multiply(RationalFunction<T> other) {
    if (isPolynomial() && other.isPolynomial()) {
      return new RationalFunction<>(numerator.multiply(other.numerator), denominator);
    }
    Polynomial<T> down = numerator.gcd(other.denominator);
    Polynomial<T> up = other.numerator.gcd(denominator);
    return new RationalFunction<>(
        numerator.divide(down).multiply(other.numerator.divide(up)),
        denominator.divide(up).multiply(other.denominator.divide(down)));
  }

  /**
   * Returns {@code this / other}.
   *
   * @throws NotInvertibleException if the other is zero
   */
  public RationalFunction<T> divide(RationalFunction<T> other) {
    return multiply(other.reciprocal());
  }

  RationalFunction<T> reciprocal() {
    if (isZero()) {
      throw new NotInvertibleException(ring(), ring().zero(), "the divisor");
    }
    return ofCoprime(denominator, numerator);
  }

  /**
   * Returns {@code this^exponent}, with no greatest common divisor taken.
   *
   * @throws NotInvertibleException if this is zero and the exponent is negative
   */
  public RationalFunction<T> pow(int exponent) {
    return pow(BigInteger.valueOf(exponent));
  }

  RationalFunction<T> pow(BigInteger exponent) {
    RationalFunction<T> base = exponent.signum() < 0 ? reciprocal() : this;
    Ring<Polynomial<T>> polynomials = new PolynomialRing<>(ring(), "x");
    return new RationalFunction<>(
        polynomials.pow(base.numerator, exponent.abs()),
        polynomials.pow(base.denominator, exponent.abs()));
  }

  /** Returns the derivative. */
  public RationalFunction<T> derivative() {
    // With q = g s and q' = g t, the derivative of p/q is (p' s - p t) / (q s).
    Polynomial<T> slope = denominator.derivative();
    Polynomial<T> repeated = denominator.gcd(slope);
    Polynomial<T> simple = denominator.divide(repeated);
    return of(
        numerator
            .derivative()
            .multiply(simple)
            .subtract(numerator.multiply(slope.divide(repeated))),
        denominator.multiply(simple));
  }

  /**
   * Returns {@code this(inner(x))}.
   *
   * @throws NotInvertibleException if the inner polynomial is a constant at which this has a pole
   */
  public RationalFunction<T> compose(Polynomial<T> inner) {
    Polynomial<T> top = numerator.compose(inner);
    Polynomial<T> bottom = denominator.compose(inner);
    return inner.degree() > 0 ? ofCoprime(top, bottom) : of(top, bottom);
  }

  /** Returns {@code this(x + places)}. */
  public RationalFunction<T> taylorShift(long places) {
    return new RationalFunction<>(numerator.taylorShift(places), denominator.taylorShift(places));
  }

  /**
   * Returns the value at {@code x}.
   *
   * @throws NotInvertibleException if this has a pole there
   */
  public T evaluate(T x) {
    T scale = Coefficients.inverse(ring(), denominator.evaluate(x), "the denominator at a pole");
    return ring().multiply(numerator.evaluate(x), scale);
  }

  /**
   * Returns the function over another field whose coefficients are the images of this one's.
   *
   * @throws NotInvertibleException if the denominator becomes zero
   */
  public <S> RationalFunction<S> map(Ring<S> field, Function<? super T, ? extends S> function) {
    return of(numerator.map(field, function), denominator.map(field, function));
  }

  /** Tells whether the other is the same function over an equal field. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RationalFunction<?> that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  /** Returns this function of x, such as {@code (1 + x)/(2 + x^2)}. */
  @Override
  public String toString() {
    return toString("x");
  }

  /** Returns the same text as {@link #toString()}, with another name for the variable. */
  public String toString(String variable) {
    String top = numerator.toString(variable);
    if (isPolynomial()) {
      return top;
    }
    String bottom = denominator.toString(variable);
    return (top.contains(" ") || top.contains("/") ? "(" + top + ")" : top)
        + (bottom.contains(" ") ? "/(" + bottom + ")" : "/" + bottom);
  }
}
