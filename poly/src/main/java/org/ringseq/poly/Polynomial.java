package org.ringseq.poly;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.NotInvertibleException;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.api.internal.Messages;
import org.ringseq.api.internal.Work;
import org.ringseq.poly.coefficients.Coefficients;
import org.ringseq.poly.coefficients.Evaluation;
import org.ringseq.poly.coefficients.SumWriter;
import org.ringseq.poly.coefficients.Text;
import org.ringseq.poly.product.Products;
import org.ringseq.poly.series.Calculus;
import org.ringseq.poly.series.Composition;
import org.ringseq.poly.series.Division;
import org.ringseq.poly.series.Elementary;
import org.ringseq.poly.series.Expansion;
import org.ringseq.poly.series.PowerForecast;
import org.ringseq.poly.series.Series;

/**
 * An immutable polynomial in one variable, which also serves as a truncated power series.
 *
 * <p>Costs count ring operations. M(n) is the cost of a product of length n: O(n log n) where the
 * ring has a transform, and O(n^1.59) by Karatsuba's method elsewhere. Combining polynomials over
 * different rings throws {@link org.ringseq.api.RingMismatchException}, and a negative length or
 * position throws {@link IllegalArgumentException}. Work too large for memory throws {@link
 * org.ringseq.api.LimitExceededException}, and an interrupt throws {@link
 * java.util.concurrent.CancellationException}.
 *
 * <pre>{@code
 * Polynomial.of(ring, List.of(1L, -1L)).inverseSeries(3)   // 1 + x + x^2
 * }</pre>
 *
 * @param <T> the type of the coefficients
 */
public final class Polynomial<T> {
  /** Never changed, and never ends in zero. */
  private final RingArray<T> coefficients;

  /** Takes over an array that nothing else will change. */
  Polynomial(RingArray<T> coefficients) {
    this.coefficients = Coefficients.trimmed(coefficients);
  }

  /** Returns the polynomial with the given coefficients, constant term first, in O(n). */
  public static <T> Polynomial<T> of(Ring<T> ring, List<? extends T> coefficients) {
    return new Polynomial<>(Coefficients.pack(ring, coefficients, "coefficients"));
  }

  /**
   * Returns the polynomial with a copy of the array's elements, constant term first, in O(n). They
   * must be {@linkplain Ring#canonical canonical}, as {@link RingArray#set} requires; {@link #of}
   * takes any form.
   */
  public static <T> Polynomial<T> copyOf(RingArray<T> coefficients) {
    return new Polynomial<>(coefficients.slice(0, coefficients.length()));
  }

  /** Returns a constant polynomial. */
  public static <T> Polynomial<T> constant(Ring<T> ring, T value) {
    return of(ring, Collections.singletonList(value));
  }

  /** Returns {@code coefficient * x^degree}, in O(degree). */
  public static <T> Polynomial<T> monomial(Ring<T> ring, T coefficient, int degree) {
    return constant(ring, coefficient).shift(degree);
  }

  /** Returns the ring of the coefficients. */
  public Ring<T> ring() {
    return coefficients.ring();
  }

  /** Returns the degree, which is -1 for the zero polynomial. */
  public int degree() {
    return coefficients.length() - 1;
  }

  /** Returns the lowest power whose coefficient is not zero, or -1 for the zero polynomial. */
  public int valuation() {
    int power = 0;
    while (power <= degree() && ring().isZero(coefficient(power))) {
      power++;
    }
    return isZero() ? -1 : power;
  }

  /** Tells whether this is the zero polynomial. */
  public boolean isZero() {
    return coefficients.length() == 0;
  }

  /** Returns the coefficient of {@code x^power}, which is zero past the degree. */
  public T coefficient(int power) {
    return nonNegative(power, "power") > degree() ? ring().zero() : coefficients.get(power);
  }

  /** Returns the coefficient of the highest power, which is zero for the zero polynomial. */
  public T leadingCoefficient() {
    return coefficient(Math.max(0, degree()));
  }

  /**
   * Returns the {@code degree() + 1} coefficients, constant term first, as an unmodifiable view.
   */
  public List<T> coefficients() {
    return Coefficients.asList(coefficients);
  }

  /** Returns a new array of the {@code degree() + 1} coefficients, constant term first, in O(n). */
  public RingArray<T> toArray() {
    return coefficients.slice(0, coefficients.length());
  }

  /** Returns {@code this + other}, in O(n). */
  public Polynomial<T> add(Polynomial<T> other) {
    return new Polynomial<>(Coefficients.sum(coefficients, other.over(ring())));
  }

  /** Returns {@code this - other}, in O(n). */
  public Polynomial<T> subtract(Polynomial<T> other) {
    return new Polynomial<>(Coefficients.difference(coefficients, other.over(ring())));
  }

  /** Returns {@code -this}, in O(n). */
  public Polynomial<T> negate() {
    RingArray<T> negated = toArray();
    negated.negate(0, 1);
    return new Polynomial<>(negated);
  }

  /** Returns {@code factor * this}, in O(n). */
  public Polynomial<T> scale(T factor) {
    return new Polynomial<>(
        Coefficients.scaled(
            coefficients, ring().canonical(requireNonNull(factor, "the factor is null"))));
  }

  /** Returns {@code this * x^places}, in O(n + places). */
  public Polynomial<T> shift(int places) {
    if (nonNegative(places, "shift") == 0 || isZero()) {
      return this;
    }
    // The new entries are zeros, however large the others are.
    Work.requireArray((long) places + coefficients.length(), Long.BYTES);
    RingArray<T> shifted = ring().newArray(places + coefficients.length());
    shifted.copy(places, 1, coefficients, 0, 1, coefficients.length());
    return new Polynomial<>(shifted);
  }

  /** Returns {@code this / x^places} without its negative powers, in O(n). */
  public Polynomial<T> shiftDown(int places) {
    int from = Math.min(nonNegative(places, "shift"), degree() + 1);
    return from == 0 ? this : new Polynomial<>(coefficients.slice(from, degree() + 1 - from));
  }

  /** Returns the terms below {@code x^length}, in O(length). */
  public Polynomial<T> truncate(int length) {
    return new Polynomial<>(Coefficients.head(coefficients, nonNegative(length, "length")));
  }

  /** Returns {@code x^degree() * this(1/x)}: the coefficients in reverse order, in O(n). */
  public Polynomial<T> reverse() {
    return new Polynomial<>(Coefficients.reversed(coefficients));
  }

  /** Returns {@code this(x^power)}, in O(n * power). */
  public Polynomial<T> inflate(int power) {
    checkArgument(power >= 1, "the power must be at least 1, but is %s", power);
    long length = (long) Math.max(0, degree()) * power + 1;
    Work.requireArray(length, Long.BYTES);
    RingArray<T> inflated = ring().newArray((int) length);
    inflated.copy(0, power, coefficients, 0, 1, coefficients.length());
    return new Polynomial<>(inflated);
  }

  /** Returns the polynomial over another ring whose coefficients are the images of this one's. */
  public <S> Polynomial<S> map(Ring<S> ring, Function<? super T, ? extends S> function) {
    return new Polynomial<>(Coefficients.mapped(coefficients, ring, function));
  }

  /**
   * Returns this over its leading coefficient, in O(n). Zero stays zero.
   *
   * @throws org.ringseq.api.NotInvertibleException if the leading coefficient does not divide
   */
  public Polynomial<T> monic() {
    return isZero() ? this : divide(constant(ring(), leadingCoefficient()));
  }

  /**
   * Returns the {@linkplain Ring#tryGcd greatest common divisor} of the coefficients. Over the
   * rationals it is the positive fraction that leaves coprime integers.
   *
   * @throws org.ringseq.api.UnsupportedRingException if the ring offers no such divisors
   */
  public T content() {
    T content = Coefficients.gcd(ring(), ring().zero(), leadingCoefficient());
    for (int i = 0; i < degree(); i++) {
      Work.checkpoint();
      content = Coefficients.gcd(ring(), content, coefficients.get(i));
    }
    return content;
  }

  /** Returns this over its {@link #content}. Zero stays zero. */
  public Polynomial<T> primitivePart() {
    return isZero() ? this : divide(constant(ring(), content()));
  }

  /** Returns the derivative, in O(n). */
  public Polynomial<T> derivative() {
    return new Polynomial<>(Calculus.derivative(coefficients));
  }

  /**
   * Returns the integral whose constant term is zero, in O(n).
   *
   * @throws org.ringseq.api.NotInvertibleException if a term cannot be divided by its new exponent
   */
  public Polynomial<T> integral() {
    return new Polynomial<>(Calculus.integral(coefficients));
  }

  /** Returns {@code this(inner(x))}, in O(M(d) log d) for a result of degree d. */
  public Polynomial<T> compose(Polynomial<T> inner) {
    Work.requireArray((long) degree() * inner.degree(), inner.over(ring()).bytesPerElement());
    return map(new PolynomialRing<>(ring(), "x"), c -> constant(ring(), c)).evaluate(inner);
  }

  /** Returns {@code this(x + places)}, at the cost of {@link #compose}. */
  public Polynomial<T> taylorShift(long places) {
    return places == 0 || degree() < 1
        ? this
        : compose(of(ring(), List.of(ring().valueOf(places), ring().one())));
  }

  /**
   * Returns the value at {@code x}, in O(n). Where elements grow, most of the products are of small
   * ones, so the time is quasi-linear in the size of the value.
   */
  public T evaluate(T x) {
    return Evaluation.at(ring().canonical(requireNonNull(x, "the point is null")), coefficients);
  }

  /** Returns {@code this * other}, in O(M(n)). A polynomial times itself costs a third less. */
  public Polynomial<T> multiply(Polynomial<T> other) {
    return new Polynomial<>(Products.full(coefficients, other.over(ring())));
  }

  /** Returns the terms of {@code this * other} below {@code x^length}, in O(M(length)). */
  public Polynomial<T> multiplyTruncated(Polynomial<T> other, int length) {
    return multiplyMiddle(other, 0, length);
  }

  /**
   * Returns the polynomial made of {@code length} coefficients of {@code this * other}, starting
   * with that of {@code x^from}. The middle third of a 2n by n product costs one n by n product.
   */
  public Polynomial<T> multiplyMiddle(Polynomial<T> other, int from, int length) {
    int left = Math.max(0, degree() + other.degree() + 1 - nonNegative(from, "start"));
    return new Polynomial<>(
        Products.range(
            coefficients, other.over(ring()), from, Math.min(left, nonNegative(length, "length"))));
  }

  /**
   * Returns {@code this^exponent}, in O(M(n * exponent)).
   *
   * @throws org.ringseq.api.LimitExceededException if the power would not fit in memory
   */
  public Polynomial<T> pow(int exponent) {
    Work.requireArray(
        (long) degree() * nonNegative(exponent, "exponent") + 1, coefficients.bytesPerElement());
    Polynomial<T> power = constant(ring(), ring().one());
    PowerForecast forecast =
        new PowerForecast(coefficients, ring().newArray(0), BigInteger.valueOf(exponent));
    for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
      power = power.multiply(power);
      if ((exponent & bit) != 0) {
        power = power.multiply(this);
      }
      forecast.observe(power.coefficients, Integer.numberOfTrailingZeros(bit));
    }
    return power;
  }

  /**
   * Returns the inverse modulo {@code x^length}, by Newton's iteration in O(M(length)).
   *
   * @throws org.ringseq.api.NotInvertibleException if the constant term has no inverse
   */
  public Polynomial<T> inverseSeries(int length) {
    return new Polynomial<>(Expansion.inverse(coefficients, nonNegative(length, "length")));
  }

  /**
   * Returns the same as {@link #inverseSeries}, by Graeffe's root squaring in O(M(length)).
   *
   * @throws org.ringseq.api.NotInvertibleException if the constant term has no inverse
   */
  public Polynomial<T> inverseSeriesByGraeffe(int length) {
    Coefficients.inverse(ring(), coefficient(0), "the constant term of the denominator");
    return new Polynomial<>(Series.inverseByGraeffe(coefficients, nonNegative(length, "length")));
  }

  /**
   * Returns the series {@code this / denominator} modulo {@code x^length}, in O(M(length)).
   *
   * @throws org.ringseq.api.NotInvertibleException if the denominator's constant term has no
   *     inverse
   */
  public Polynomial<T> divideSeries(Polynomial<T> denominator, int length) {
    return new Polynomial<>(
        Expansion.quotient(coefficients, denominator.over(ring()), nonNegative(length, "length")));
  }

  /**
   * Returns {@code exp(this)} modulo {@code x^length}, in O(M(length)).
   *
   * @throws IllegalArgumentException if the constant term is not 0
   * @throws org.ringseq.api.NotInvertibleException if the ring cannot divide by an integer below
   *     the length; over the integers, if the result has a fraction
   */
  public Polynomial<T> expSeries(int length) {
    requireConstantTerm(ring().zero(), "an exponential");
    return series(length, f -> Elementary.exp(f, length));
  }

  /**
   * Returns {@code log(this)} modulo {@code x^length}, in O(M(length)).
   *
   * @throws IllegalArgumentException if the constant term is not 1
   * @throws org.ringseq.api.NotInvertibleException as {@link #expSeries} does
   */
  public Polynomial<T> logSeries(int length) {
    requireConstantTerm(ring().one(), "a logarithm");
    return series(length, f -> Elementary.log(f, length));
  }

  /**
   * Returns the square root that starts with 1, modulo {@code x^length}, in O(M(length)).
   *
   * @throws IllegalArgumentException if the constant term is not 1
   * @throws org.ringseq.api.NotInvertibleException if the ring cannot divide by 2; over the
   *     integers, if the result has a fraction
   */
  public Polynomial<T> sqrtSeries(int length) {
    return powSeries(BigInteger.ONE, BigInteger.TWO, length);
  }

  /**
   * Returns {@code this^exponent} modulo {@code x^length}, in any ring. It takes O(M(length))
   * operations where {@link #expSeries} would serve, and a factor log(exponent) more elsewhere.
   *
   * @throws org.ringseq.api.NotInvertibleException if the exponent is negative and the constant
   *     term has no inverse
   */
  public Polynomial<T> powSeries(BigInteger exponent, int length) {
    return powSeries(exponent, BigInteger.ONE, length);
  }

  /**
   * Returns {@code this^(numerator/denominator)} modulo {@code x^length}. If the exponent is no
   * integer, this is the power that starts with 1.
   *
   * @throws IllegalArgumentException if the denominator is zero, or if the exponent is no integer
   *     and the constant term is not 1
   * @throws org.ringseq.api.NotInvertibleException if the ring cannot divide by the exponent's
   *     denominator, or as {@link #powSeries(BigInteger, int)} does
   */
  public Polynomial<T> powSeries(BigInteger numerator, BigInteger denominator, int length) {
    checkArgument(denominator.signum() != 0, "the denominator of the exponent is 0");
    BigInteger common =
        numerator.gcd(denominator).multiply(BigInteger.valueOf(denominator.signum()));
    if (!common.equals(denominator)) {
      requireConstantTerm(ring().one(), "a root");
    }
    return series(
        length,
        f -> Elementary.pow(f, numerator.divide(common), denominator.divide(common), length));
  }

  /**
   * Returns {@code this(inner(x))} modulo {@code x^length}, in any ring, by Kinoshita and Li's
   * method in O(M(length) log length).
   *
   * @throws IllegalArgumentException if the constant term of {@code inner} is not 0
   */
  public Polynomial<T> composeSeries(Polynomial<T> inner, int length) {
    RingArray<T> g = inner.over(ring());
    inner.requireConstantTerm(ring().zero(), "the inner series of a composition");
    return series(length, f -> Composition.compose(f, g, length));
  }

  /**
   * Returns the series g with {@code this(g(x)) = x} modulo {@code x^length}, in any ring, in
   * O(M(length) log length).
   *
   * @throws IllegalArgumentException if the constant term is not 0
   * @throws org.ringseq.api.NotInvertibleException if the coefficient of x has no inverse
   */
  public Polynomial<T> revertSeries(int length) {
    requireConstantTerm(ring().zero(), "a reversion");
    return series(length, f -> Composition.revert(coefficients, length));
  }

  private void requireConstantTerm(T wanted, String operation) {
    if (!ring().equal(coefficient(0), wanted)) {
      throw new IllegalArgumentException(
          String.format(
              "%s needs the constant term %s, but it is %s",
              operation, ring().format(wanted), Messages.brief(ring().format(coefficient(0)))));
    }
  }

  /** Gives an operation the terms that bear on its result: at least one, and at most the length. */
  private Polynomial<T> series(int length, UnaryOperator<RingArray<T>> operation) {
    Work.requireArray(nonNegative(length, "length"), Long.BYTES);
    return length == 0
        ? truncate(0)
        : new Polynomial<>(
            operation.apply(
                isZero() ? ring().newArray(1) : Coefficients.head(coefficients, length)));
  }

  /**
   * Returns the quotient by a divisor that leaves no remainder. Its leading coefficient need be no
   * unit if the ring {@linkplain Ring#tryDivide divides exactly}, but then the cost is quadratic.
   *
   * @throws org.ringseq.api.NotInvertibleException if there is no such quotient
   */
  public Polynomial<T> divide(Polynomial<T> divisor) {
    Optional<Polynomial<T>> quotient = tryDivide(divisor);
    if (quotient.isEmpty()) {
      throw new NotInvertibleException(
          Messages.brief(divisor)
              + " does not divide "
              + Messages.brief(this)
              + " over "
              + Messages.brief(ring()));
    }
    return quotient.get();
  }

  Optional<Polynomial<T>> tryDivide(Polynomial<T> divisor) {
    return Division.exactQuotient(coefficients, divisor.over(ring())).map(Polynomial::new);
  }

  /** Returns the remainder of {@link #divideAndRemainder}. */
  public Polynomial<T> remainder(Polynomial<T> divisor) {
    return new Polynomial<>(Division.remainder(coefficients, divisor.over(ring())));
  }

  /**
   * Returns the quotient, and the remainder of lower degree than the divisor, in O(M(n)).
   *
   * @throws org.ringseq.api.NotInvertibleException if the divisor is zero or its leading
   *     coefficient has no inverse
   */
  public QuotientAndRemainder<T> divideAndRemainder(Polynomial<T> divisor) {
    RingArray<T> by = divisor.over(ring());
    RingArray<T> quotient = Division.quotient(coefficients, by);
    return new QuotientAndRemainder<>(
        new Polynomial<>(quotient),
        new Polynomial<>(Division.remainder(coefficients, by, quotient)));
  }

  /**
   * Returns the greatest common divisor, or zero if both are zero. Over a field it is monic, and
   * takes O(M(n) log n) by half-GCD. Over the integers its leading coefficient is positive.
   * Coefficients do not swell: numbers are lifted from primes, and parameters are interpolated.
   *
   * @throws org.ringseq.api.UnsupportedRingException if the ring is no field and offers no
   *     {@linkplain Ring#tryGcd divisors} of its own
   */
  public Polynomial<T> gcd(Polynomial<T> other) {
    Coefficients.requireSameRing(ring(), other.ring());
    return PolynomialGcd.of(this, other);
  }

  /** The coefficients themselves, for an operation over the given ring that will only read them. */
  RingArray<T> over(Ring<T> ring) {
    Coefficients.requireSameRing(ring, ring());
    return coefficients;
  }

  private static int nonNegative(int value, String name) {
    checkArgument(value >= 0, "the %s must not be negative, but is %s", name, value);
    return value;
  }

  /** Tells whether the other is a polynomial over an equal ring with the same coefficients. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polynomial<?> that
        && Coefficients.equal(coefficients, that.coefficients);
  }

  @Override
  public int hashCode() {
    return Coefficients.hash(coefficients);
  }

  /**
   * Returns this polynomial in x, lowest power first, such as {@code 1 - x + 3*x^2}.
   *
   * @throws org.ringseq.api.LimitExceededException if the text would not fit in memory
   */
  @Override
  public String toString() {
    return toString("x");
  }

  /** Returns the same text as {@link #toString()}, with another name for the variable. */
  public String toString(String variable) {
    requireNonNull(variable, "the variable is null");
    Text.requireRoomFor(coefficients);
    SumWriter<T> sum = new SumWriter<>(ring());
    for (int i = 0; i <= degree(); i++) {
      if (!coefficients.isZero(i)) {
        sum.add(coefficients.get(i), SumWriter.monomial(variable, i));
      }
    }
    return sum.toString();
  }

  /**
   * The result of a division: {@code dividend = quotient * divisor + remainder}.
   *
   * @param <T> the type of the coefficients
   * @param quotient how many times the divisor goes into the dividend
   * @param remainder what is left, of lower degree than the divisor
   */
  public record QuotientAndRemainder<T>(Polynomial<T> quotient, Polynomial<T> remainder) {}
}
