package org.ringseq.holonomic;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ringseq.api.NotInvertibleException;
import org.ringseq.api.Ring;
import org.ringseq.api.internal.Work;
import org.ringseq.holonomic.ore.Univariate;
import org.ringseq.holonomic.series.ConstantRoots;
import org.ringseq.holonomic.series.DifferentialEquation;
import org.ringseq.holonomic.series.SeriesNode;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.coefficients.Capabilities;
import org.ringseq.poly.coefficients.Coefficients;
import org.ringseq.recurrence.Sequence;

/**
 * An immutable formula for a power series in x, over Q or over rational functions in parameters.
 * Nothing is computed until {@link #coefficients} or {@link #recurrence} is called.
 *
 * <pre>{@code
 * PowerSeries<BigFraction> x = PowerSeries.variable(Rings.rationals());
 * PowerSeries<BigFraction> one = PowerSeries.constant(Rings.rationals(), BigFraction.ONE);
 * PowerSeries.solve(Rings.rationals(), a -> one.add(x.multiply(a.pow(2))).subtract(a))
 *     .recurrence()   // (n + 1)*a(n) = (4*n - 2)*a(n-1), a(0) = 1
 * }</pre>
 *
 * <p>A part of the formula may have a pole at 0, as long as the whole has none. A formula that is
 * no power series over the field, such as {@code sqrt(x)} or {@code exp(1 + x)}, throws {@link
 * org.ringseq.api.NoAnswerException} when it is used.
 *
 * @param <T> the type of the numbers in the formula
 */
public final class PowerSeries<T> {
  private final Ring<T> field;
  private final SeriesNode<T> node;

  private PowerSeries(Ring<T> field, SeriesNode<T> node) {
    this.field = field;
    this.node = node;
  }

  /**
   * Returns a constant.
   *
   * @throws org.ringseq.api.UnsupportedRingException unless the field is Q or Q(parameters)
   */
  public static <T> PowerSeries<T> constant(Ring<T> field, T value) {
    return new PowerSeries<>(
        Univariate.requireField(field), SeriesNode.monomial(field, field.canonical(value), 0));
  }

  /** Returns x, over a field as {@link #constant} needs it. */
  public static <T> PowerSeries<T> variable(Ring<T> field) {
    return new PowerSeries<>(
        Univariate.requireField(field), SeriesNode.monomial(field, field.one(), 1));
  }

  /** Returns the sum of {@code a(n)*x^n} for n from 0 on. Terms before a's first count as 0. */
  public static <T> PowerSeries<T> of(HolonomicRecurrence<T> sequence) {
    return new PowerSeries<>(
        sequence.ring(), new SeriesNode.Generating<>(sequence.overOwnField().from(0).problem()));
  }

  /**
   * Returns the series A at which {@code residual(A)} is zero. The constant term must be a simple
   * root of the equation at x = 0. It is 0 if that is one, else 1, else the only one.
   */
  public static <T> PowerSeries<T> solve(Ring<T> field, UnaryOperator<PowerSeries<T>> residual) {
    SeriesNode.Indeterminate<T> unknown = new SeriesNode.Indeterminate<>();
    PowerSeries<T> a = new PowerSeries<>(Univariate.requireField(field), unknown);
    return a.with(new SeriesNode.Implicit<>(unknown, a.nodeOf(residual.apply(a))));
  }

  /**
   * Returns the product of {@code factors(k)} over all k from 0 on, each of which starts with 1.
   *
   * @param tail estimates all the factors from a k on, which tells where to cut the product off
   */
  public static <T> PowerSeries<T> product(
      Ring<T> field, LongFunction<PowerSeries<T>> factors, LongFunction<BigO<T>> tail) {
    return variable(field).infinite(true, factors, tail);
  }

  /** Returns the sum of {@code terms(k)} over all k from 0 on, as {@link #product} does. */
  public static <T> PowerSeries<T> sum(
      Ring<T> field, LongFunction<PowerSeries<T>> terms, LongFunction<BigO<T>> tail) {
    return variable(field).infinite(false, terms, tail);
  }

  private PowerSeries<T> infinite(
      boolean isProduct, LongFunction<PowerSeries<T>> parts, LongFunction<BigO<T>> tail) {
    return with(
        new SeriesNode.Infinite<>(
            isProduct,
            k -> nodeOf(parts.apply(k)),
            (k, length) -> tail.apply(k).isWithin(isProduct ? 1 : 0, length)));
  }

  private PowerSeries<T> with(SeriesNode<T> other) {
    return new PowerSeries<>(field, other);
  }

  private SeriesNode<T> nodeOf(PowerSeries<T> other) {
    Coefficients.requireSameRing(field, other.field);
    return other.node;
  }

  private PowerSeries<T> applied(SeriesNode.Unary operation) {
    return with(new SeriesNode.Applied<>(operation, node));
  }

  /** Returns the field of the numbers in the formula. */
  public Ring<T> ring() {
    return field;
  }

  /** Returns {@code this + other}. */
  public PowerSeries<T> add(PowerSeries<T> other) {
    return with(SeriesNode.sum(field, node, nodeOf(other)));
  }

  /** Returns {@code this - other}. */
  public PowerSeries<T> subtract(PowerSeries<T> other) {
    return add(other.negate());
  }

  /** Returns {@code -this}. */
  public PowerSeries<T> negate() {
    return scale(field.valueOf(-1));
  }

  /** Returns {@code factor * this}. */
  public PowerSeries<T> scale(T factor) {
    return multiply(with(SeriesNode.monomial(field, field.canonical(factor), 0)));
  }

  /** Returns {@code this * other}. */
  public PowerSeries<T> multiply(PowerSeries<T> other) {
    return with(SeriesNode.product(field, node, nodeOf(other)));
  }

  /** Returns {@code this / other}. */
  public PowerSeries<T> divide(PowerSeries<T> other) {
    return multiply(other.pow(-1));
  }

  /** Returns an integer power. */
  public PowerSeries<T> pow(long exponent) {
    return pow(field.valueOf(exponent));
  }

  /** Returns any constant power. A root starts with the real root of the first coefficient. */
  public PowerSeries<T> pow(T exponent) {
    return with(SeriesNode.power(field, node, field.canonical(exponent)));
  }

  /** Returns the square root whose first coefficient is positive. */
  public PowerSeries<T> sqrt() {
    return pow(field.inverse(field.valueOf(2)));
  }

  /** Returns the exponential of this series, whose constant term must be 0. */
  public PowerSeries<T> exp() {
    return applied(SeriesNode.Unary.EXP);
  }

  /** Returns the logarithm of this series, whose constant term must be 1. */
  public PowerSeries<T> log() {
    return applied(SeriesNode.Unary.LOG);
  }

  /** Returns the sine of this series, whose constant term must be 0. */
  public PowerSeries<T> sin() {
    return applied(SeriesNode.Unary.SIN);
  }

  /** Returns the cosine of this series, whose constant term must be 0. */
  public PowerSeries<T> cos() {
    return applied(SeriesNode.Unary.COS);
  }

  /** Returns the hyperbolic sine of this series, whose constant term must be 0. */
  public PowerSeries<T> sinh() {
    return exp().subtract(exp().pow(-1)).scale(field.inverse(field.valueOf(2)));
  }

  /** Returns the hyperbolic cosine of this series, whose constant term must be 0. */
  public PowerSeries<T> cosh() {
    return exp().add(exp().pow(-1)).scale(field.inverse(field.valueOf(2)));
  }

  /** Returns the inverse sine of this series, whose constant term must be 0. */
  public PowerSeries<T> asin() {
    return withDerivative(-1, field.inverse(field.valueOf(-2)));
  }

  /** Returns the inverse hyperbolic sine of this series, whose constant term must be 0. */
  public PowerSeries<T> asinh() {
    return withDerivative(1, field.inverse(field.valueOf(-2)));
  }

  /** Returns the inverse tangent of this series, whose constant term must be 0. */
  public PowerSeries<T> atan() {
    return withDerivative(1, field.valueOf(-1));
  }

  /** Returns the inverse hyperbolic tangent of this series, whose constant term must be 0. */
  public PowerSeries<T> atanh() {
    return withDerivative(-1, field.valueOf(-1));
  }

  /** Returns f(this), where f(0) = 0 and {@code f'(x) = (1 + sign*x^2)^exponent}. */
  private PowerSeries<T> withDerivative(int sign, T exponent) {
    PowerSeries<T> square = variable(field).pow(2).scale(field.valueOf(sign));
    return constant(field, field.one()).add(square).pow(exponent).integral().compose(this);
  }

  /** Returns the derivative. */
  public PowerSeries<T> derivative() {
    return applied(SeriesNode.Unary.DERIVATIVE);
  }

  /** Returns the integral from 0 to x. */
  public PowerSeries<T> integral() {
    return applied(SeriesNode.Unary.INTEGRAL);
  }

  /** Returns {@code this(inner(x))}, for an inner series whose constant term is 0. */
  public PowerSeries<T> compose(PowerSeries<T> inner) {
    return nodeOf(inner).equals(variable(field).node)
        ? this
        : with(new SeriesNode.Composed<>(node, inner.node));
  }

  /** Returns the series g with {@code this(g(x)) = x}. This one must start with a multiple of x. */
  public PowerSeries<T> reversion() {
    return with(new SeriesNode.Reverted<>(node));
  }

  /**
   * Returns the series whose coefficient of x^n is n! times this one's. Its coefficients are the
   * sequence of which this is the exponential generating function.
   */
  public PowerSeries<T> laplace() {
    return applied(SeriesNode.Unary.LAPLACE);
  }

  /**
   * Returns {@code count} coefficients from that of {@code x^from} on, in the formula's own field
   * or, from Q, in any ring. Each operation costs a few products of {@code from + count} terms.
   *
   * <p>The result is the exact one, reduced. If the ring lacks an inverse on the way, as a small
   * modulus does for an exponential, the series is expanded over Q, which takes far longer.
   *
   * @throws org.ringseq.api.NotInvertibleException if one of these coefficients is a fraction that
   *     the ring lacks
   */
  public <S> List<S> coefficients(Ring<S> ring, int from, int count) {
    checkArgument(from >= 0 && count >= 0, "the start and the count must not be negative");
    Work.requireArray((long) from + count, Long.BYTES);
    Function<T, S> convert = Derivations.homomorphism(field, ring);
    return Work.silently(
        () -> {
          if (!Capabilities.hasCharacteristicZero(ring)) {
            try {
              Polynomial<S> terms = ConstantRoots.expand(field, node, from + count, ring, convert);
              return IntStream.range(from, from + count).mapToObj(terms::coefficient).toList();
            } catch (NotInvertibleException onTheWay) {
              Work.checkpoint();
            }
          }
          Polynomial<T> exact = ConstantRoots.expand(field, node, from + count, field, c -> c);
          return IntStream.range(from, from + count)
              .mapToObj(exact::coefficient)
              .map(convert)
              .toList();
        });
  }

  /**
   * Returns the {@link #coefficients} as a sequence. Near ones are expanded, so that they never
   * wait for a derivation. Far ones come from the {@link #recurrence}, if there is one.
   */
  public <S> Sequence<S> sequence(Ring<S> ring) {
    return new SeriesTerms<>(this, ring);
  }

  /**
   * Returns a proved recurrence for the coefficients, from index 0.
   *
   * <p>There is one for sums and products of algebraic functions, of logarithms and integrals, of
   * other recurrences' generating functions, and of exp, sin and cos of a function whose derivative
   * is algebraic. A divisor or a radicand must be an algebraic function times exponentials.
   *
   * @throws org.ringseq.api.NoAnswerException if the formula is not of that kind; the message says
   *     why
   * @throws org.ringseq.api.LimitExceededException if the derivation is too large
   */
  public HolonomicRecurrence<T> recurrence() {
    return Derivations.recurrence(field, () -> DifferentialEquation.coefficients(field, node));
  }
}
