package org.ringseq.holonomic;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.Ring;
import org.ringseq.api.internal.Work;
import org.ringseq.holonomic.ore.Univariate;
import org.ringseq.holonomic.sums.Gosper;
import org.ringseq.holonomic.sums.PiecewiseTerm;
import org.ringseq.holonomic.sums.Summation;
import org.ringseq.poly.RationalFunction;

/**
 * An immutable formula in an index n and a summation index k, over Q or over rational functions in
 * parameters. It is built from polynomials, constants to linear powers, and factorials and
 * binomials of linear arguments. Sums of such terms and floors of linear arguments are allowed.
 *
 * <pre>{@code
 * HypergeometricTerm<BigFraction> n = HypergeometricTerm.n(Rings.rationals());
 * HypergeometricTerm<BigFraction> k = HypergeometricTerm.k(Rings.rationals());
 * n.binomial(k).pow(2).sum(n.subtract(n), n, 0)   // n*a(n) = (4*n - 2)*a(n-1), a(0) = 1
 * }</pre>
 *
 * <p>An operation whose result is outside this class, such as {@code n^k}, throws {@link
 * org.ringseq.api.NoAnswerException} with the reason. One that is too large throws {@link
 * org.ringseq.api.LimitExceededException}.
 *
 * @param <T> the type of the values
 */
public final class HypergeometricTerm<T> {
  /** The limit on the size of a constant exponent of a formula. */
  private static final int MOST_EXPONENT = 1000;

  private final PiecewiseTerm<T> term;

  private HypergeometricTerm(PiecewiseTerm<T> term) {
    this.term = term;
  }

  /**
   * Returns a constant.
   *
   * @throws org.ringseq.api.UnsupportedRingException unless the field is Q or Q(parameters)
   */
  public static <T> HypergeometricTerm<T> constant(Ring<T> field, T value) {
    return new HypergeometricTerm<>(
        PiecewiseTerm.linear(Univariate.requireField(field), 0, 0, field.canonical(value)));
  }

  /** Returns the index n, over a field as {@link #constant} needs it. */
  public static <T> HypergeometricTerm<T> n(Ring<T> field) {
    return new HypergeometricTerm<>(
        PiecewiseTerm.linear(Univariate.requireField(field), 1, 0, field.zero()));
  }

  /** Returns the summation index k, over a field as {@link #constant} needs it. */
  public static <T> HypergeometricTerm<T> k(Ring<T> field) {
    return new HypergeometricTerm<>(
        PiecewiseTerm.linear(Univariate.requireField(field), 0, 1, field.zero()));
  }

  /**
   * Gosper's algorithm. For a term with {@code t(k+1)/t(k) = ratio(k)}, returns the rational
   * function R for which {@code T = R*t} has {@code T(k+1) - T(k) = t(k)}. If it returns nothing,
   * no hypergeometric term has that difference.
   *
   * @throws IllegalArgumentException if the ratio is zero
   */
  public static <T> Optional<RationalFunction<T>> gosper(RationalFunction<T> ratio) {
    checkArgument(!ratio.isZero(), "the ratio of a hypergeometric term is not 0");
    RationalFunction<T> one =
        RationalFunction.of(Univariate.of(Univariate.requireField(ratio.ring()), 1));
    return Work.silently(() -> Gosper.solve(ratio, List.of(one))).stream()
        .findFirst()
        .map(Gosper.Antidifference::certificate);
  }

  /** Returns the field of the values. */
  public Ring<T> ring() {
    return term.field();
  }

  private HypergeometricTerm<T> number(long value) {
    return constant(ring(), ring().valueOf(value));
  }

  /** Returns {@code this + other}. */
  public HypergeometricTerm<T> add(HypergeometricTerm<T> other) {
    return new HypergeometricTerm<>(term.add(other.term));
  }

  /** Returns {@code this - other}. */
  public HypergeometricTerm<T> subtract(HypergeometricTerm<T> other) {
    return add(other.negate());
  }

  /** Returns {@code -this}. */
  public HypergeometricTerm<T> negate() {
    return multiply(number(-1));
  }

  /** Returns {@code this * other}. */
  public HypergeometricTerm<T> multiply(HypergeometricTerm<T> other) {
    return new HypergeometricTerm<>(term.multiply(other.term));
  }

  /**
   * Returns {@code this / other}. The divisor must be a single term, and its polynomial must split
   * into linear factors. A factorial of a negative integer in it makes the quotient 0.
   */
  public HypergeometricTerm<T> divide(HypergeometricTerm<T> other) {
    return multiply(other.pow(-1));
  }

  /** Returns an integer power. A negative one divides as {@link #divide} does. */
  public HypergeometricTerm<T> pow(int exponent) {
    if (exponent < -MOST_EXPONENT || exponent > MOST_EXPONENT) {
      throw new LimitExceededException("a formula in n has an exponent over " + MOST_EXPONENT);
    }
    PiecewiseTerm<T> base = exponent < 0 ? Work.silently(term::inverse) : term;
    // A power 0 is 1 only where its base has a value.
    PiecewiseTerm<T> power = exponent == 0 ? number(1).add(multiply(number(0))).term : base;
    for (int i = 1; i < Math.abs(exponent); i++) {
      power = power.multiply(base);
    }
    return new HypergeometricTerm<>(power);
  }

  /** Returns a constant to a linear power, or any formula to a constant integer power. */
  public HypergeometricTerm<T> pow(HypergeometricTerm<T> exponent) {
    Optional<BigInteger> whole =
        exponent.term.constant().flatMap(e -> Univariate.integer(ring(), e));
    return whole.isPresent() && term.constant().isEmpty()
        ? pow(Ints.saturatedCast(Univariate.small(whole.get())))
        : new HypergeometricTerm<>(term.pow(exponent.term));
  }

  /** Returns the floor of this linear formula. */
  public HypergeometricTerm<T> floor() {
    return new HypergeometricTerm<>(term.floor());
  }

  /** Returns the ceiling of this linear formula. */
  public HypergeometricTerm<T> ceiling() {
    return negate().floor().negate();
  }

  /** Returns {@code x - m*floor(x/m)} for this linear x and a constant m. */
  public HypergeometricTerm<T> mod(HypergeometricTerm<T> m) {
    return subtract(m.multiply(divide(m).floor()));
  }

  /** Returns {@code x*(x-2)*(x-4)*...} for this linear x, down to 1 or 2. */
  public HypergeometricTerm<T> doubleFactorial() {
    HypergeometricTerm<T> two = number(2);
    HypergeometricTerm<T> count = divide(two).ceiling();
    return number(1).subtract(mod(two).divide(two)).risingFactorial(count).multiply(two.pow(count));
  }

  /** Returns the factorial of this linear formula, which is undefined where that is negative. */
  public HypergeometricTerm<T> factorial() {
    return new HypergeometricTerm<>(term.factorial());
  }

  /** Returns {@code x*(x-1)*...*(x-y+1)/y!} for this x and an integer y, and 0 for a negative y. */
  public HypergeometricTerm<T> binomial(HypergeometricTerm<T> y) {
    return new HypergeometricTerm<>(term.binomial(y.term));
  }

  /** Returns {@code x*(x+1)*...*(x+y-1)} for this x, which is undefined for a negative y. */
  public HypergeometricTerm<T> risingFactorial(HypergeometricTerm<T> y) {
    return add(y).subtract(number(1)).binomial(y).multiply(y.factorial());
  }

  /**
   * Returns the product over k of this rational function with linear factors, between two linear
   * limits that are rounded inwards. A k in a limit is not the product's own, and stays in the
   * result. It is undefined where the upper is below the lower minus 1.
   */
  public HypergeometricTerm<T> product(HypergeometricTerm<T> lower, HypergeometricTerm<T> upper) {
    HypergeometricTerm<T> from = lower.ceiling();
    HypergeometricTerm<T> count = upper.floor().subtract(from).add(number(1));
    List<HypergeometricTerm<T>> factors = new ArrayList<>();
    T constant =
        term.forEachFactor(
            (slope, rest, exponent) -> {
              HypergeometricTerm<T> offset = new HypergeometricTerm<>(rest);
              HypergeometricTerm<T> product =
                  slope == 0
                      ? offset.pow(count)
                      : from.add(offset.divide(number(slope)))
                          .risingFactorial(count)
                          .multiply(number(slope).pow(count));
              factors.add(product.pow(exponent));
            });
    HypergeometricTerm<T> defined = count.factorial().divide(count.factorial());
    return factors.stream()
        .reduce(
            constant(ring(), constant).pow(count).multiply(defined), HypergeometricTerm::multiply);
  }

  private HypergeometricTerm<T> requireFreeOfK() {
    checkArgument(term.isFreeOfK(), "a sequence or a limit of a sum must not hold k");
    return this;
  }

  /** Returns the value at a point, or nothing if the formula is undefined there. */
  public Optional<T> evaluate(long n, long k) {
    return term.at(n, k);
  }

  /**
   * Returns a proved recurrence for this formula in n. It starts at {@code firstIndex}, or after
   * the last index at which the formula is undefined if that is later.
   *
   * @throws IllegalArgumentException if the formula holds k
   * @throws org.ringseq.api.NoAnswerException if it is undefined at infinitely many indices
   */
  public HolonomicRecurrence<T> recurrence(long firstIndex) {
    return Derivations.recurrence(
        ring(), () -> Summation.sequence(requireFreeOfK().term, firstIndex));
  }

  /**
   * Returns a proved recurrence for the sum of this formula over k, by Zeilberger's algorithm. The
   * limits are linear in n, may hold floors, and are rounded inwards; an empty sum is 0. Limits,
   * poles and negative arguments are all accounted for. It starts as {@link #recurrence} does.
   */
  public HolonomicRecurrence<T> sum(
      HypergeometricTerm<T> lower, HypergeometricTerm<T> upper, long firstIndex) {
    return Derivations.recurrence(
        ring(),
        () ->
            Summation.sum(
                term, lower.requireFreeOfK().term, upper.requireFreeOfK().term, firstIndex));
  }
}
