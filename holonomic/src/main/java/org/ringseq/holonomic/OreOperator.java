package org.ringseq.holonomic;

import static com.google.common.base.Preconditions.checkArgument;
import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.Ring;
import org.ringseq.holonomic.closure.Closure;
import org.ringseq.holonomic.closure.FirstOrder;
import org.ringseq.holonomic.closure.HolonomicSequence;
import org.ringseq.holonomic.closure.OrderReduction;
import org.ringseq.holonomic.ore.LinearDependence;
import org.ringseq.holonomic.ore.OreAlgebra;
import org.ringseq.holonomic.ore.Univariate;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.RationalFunction;
import org.ringseq.poly.coefficients.Coefficients;
import org.ringseq.poly.coefficients.SumWriter;

/**
 * An immutable linear operator {@code c0 + c1*X + ... + cr*X^r} whose coefficients are rational
 * functions over Q, or over rational functions in parameters. X is either the shift S, which takes
 * a(n) to a(n+1), or the derivative D. Products do not commute: {@code S*n = (n+1)*S}, and {@code
 * D*x = x*D + 1}.
 *
 * <p>Combining a shift operator with a differential one throws {@link IllegalArgumentException}.
 *
 * @param <T> the type of the constants
 */
public final class OreOperator<T> {
  private final Ring<T> field;
  private final boolean isShift;
  private final OreAlgebra<RationalFunction<T>> algebra;
  private final List<RationalFunction<T>> coefficients;

  private OreOperator(Ring<T> field, boolean isShift, List<RationalFunction<T>> coefficients) {
    this.field = Univariate.requireField(field);
    this.isShift = isShift;
    Ring<RationalFunction<T>> fractions = Univariate.fractions(field);
    algebra =
        isShift
            ? new OreAlgebra<>(fractions, c -> c.taylorShift(1), c -> fractions.zero())
            : new OreAlgebra<>(fractions, c -> c, RationalFunction::derivative);
    coefficients.forEach(c -> Coefficients.requireSameRing(field, c.ring()));
    this.coefficients = algebra.trimmed(coefficients);
  }

  /**
   * Returns {@code c0(n) + c1(n)*S + ...}.
   *
   * @throws org.ringseq.api.UnsupportedRingException unless the field is Q or Q(parameters)
   */
  public static <T> OreOperator<T> shift(Ring<T> field, List<RationalFunction<T>> coefficients) {
    return new OreOperator<>(field, true, coefficients);
  }

  /** Returns {@code c0(x) + c1(x)*D + ...}, over a field as {@link #shift} needs it. */
  public static <T> OreOperator<T> differential(
      Ring<T> field, List<RationalFunction<T>> coefficients) {
    return new OreOperator<>(field, false, coefficients);
  }

  private OreOperator<T> with(List<RationalFunction<T>> others) {
    return new OreOperator<>(field, isShift, others);
  }

  private List<RationalFunction<T>> coefficientsOf(OreOperator<T> other) {
    Coefficients.requireSameRing(field, other.field);
    checkArgument(isShift == other.isShift, "a shift and a derivative cannot be combined");
    return other.coefficients;
  }

  /** Returns the field of the constants. */
  public Ring<T> ring() {
    return field;
  }

  /** Returns c0 to cr, as an unmodifiable list that does not end in zero. */
  public List<RationalFunction<T>> coefficients() {
    return coefficients;
  }

  /**
   * Returns the coefficients times the rational function that makes them coprime polynomials. Over
   * Q their coefficients are coprime integers.
   */
  public List<Polynomial<T>> polynomials() {
    return isZero() ? List.of() : Univariate.primitive(Univariate.cleared(field, coefficients));
  }

  /** Returns r, which is -1 for the zero operator. */
  public int order() {
    return coefficients.size() - 1;
  }

  /** Tells whether this is the zero operator. */
  public boolean isZero() {
    return coefficients.isEmpty();
  }

  /** Returns {@code this + other}. */
  public OreOperator<T> add(OreOperator<T> other) {
    return with(algebra.addScaled(coefficients, algebra.ring().one(), coefficientsOf(other)));
  }

  /** Returns {@code this - other}. */
  public OreOperator<T> subtract(OreOperator<T> other) {
    return with(algebra.addScaled(coefficients, algebra.ring().valueOf(-1), coefficientsOf(other)));
  }

  /** Returns {@code this * other}, which applies the other first. */
  public OreOperator<T> multiply(OreOperator<T> other) {
    return with(algebra.multiply(coefficients, coefficientsOf(other)));
  }

  /**
   * Returns the quotient and the remainder of lower order with {@code this = quotient*divisor +
   * remainder}.
   *
   * @throws IllegalArgumentException if the divisor is zero
   */
  public RightDivision<T> rightDivide(OreOperator<T> divisor) {
    checkArgument(!coefficientsOf(divisor).isEmpty(), "the divisor is 0");
    List<List<RationalFunction<T>>> multiples = new ArrayList<>(List.of(divisor.coefficients));
    while (multiples.size() <= order() - divisor.order()) {
      multiples.add(algebra.timesGenerator(Univariate.last(multiples)));
    }
    List<RationalFunction<T>> quotient =
        new ArrayList<>(Collections.nCopies(multiples.size(), algebra.ring().zero()));
    List<RationalFunction<T>> remainder = coefficients;
    while (remainder.size() > divisor.order()) {
      int power = remainder.size() - 1 - divisor.order();
      quotient.set(power, Univariate.last(remainder).divide(Univariate.last(multiples.get(power))));
      remainder = algebra.addScaled(remainder, quotient.get(power).negate(), multiples.get(power));
    }
    return new RightDivision<>(with(quotient), with(remainder));
  }

  /** Returns the monic greatest common right divisor, whose solutions are the common ones. */
  public OreOperator<T> gcrd(OreOperator<T> other) {
    return coefficientsOf(other).isEmpty()
        ? monic()
        : other.gcrd(rightDivide(other).remainder().monic());
  }

  /** Returns the monic least common left multiple, whose solutions are the sums of solutions. */
  public OreOperator<T> lclm(OreOperator<T> other) {
    if (coefficientsOf(other).isEmpty() || isZero()) {
      return with(List.of());
    }
    // The first dependence of the remainders of X^j * this gives the left factor.
    LinearDependence<T> search = new LinearDependence<>(field);

    for (OreOperator<T> multiple = this; ; ) {
      List<RationalFunction<T>> remainder = multiple.rightDivide(other).remainder().coefficients;
      search.addFractions(remainder);
      Optional<List<Polynomial<T>>> relation = search.relation();
      if (relation.isPresent()) {
        return with(Lists.transform(relation.get(), RationalFunction::of)).multiply(this).monic();
      }

      multiple = with(algebra.timesGenerator(remainder));
    }
  }

  private OreOperator<T> monic() {
    return with(coefficients.stream().map(c -> c.divide(Univariate.last(coefficients))).toList());
  }

  /** Returns the image of a rational function. */
  public RationalFunction<T> apply(RationalFunction<T> f) {
    RationalFunction<T> sum = algebra.ring().zero();
    RationalFunction<T> power = f;
    for (RationalFunction<T> c : coefficients) {
      sum = sum.add(c.multiply(power));
      power = (isShift ? algebra.sigma() : algebra.delta()).apply(power);
    }
    return sum;
  }

  /**
   * Returns the sequence {@code c0(n)*a(n) + c1(n)*a(n+1) + ...}. It starts where a does, or after
   * the last pole of a coefficient.
   *
   * @throws IllegalStateException if this is a differential operator
   */
  public HolonomicRecurrence<T> apply(HolonomicRecurrence<T> a) {
    checkState(isShift, "a differential operator does not apply to a sequence");
    Coefficients.requireSameRing(field, a.ring());
    return Derivations.recurrence(
        field,
        () -> {
          Polynomial<T> denominator = Univariate.commonDenominator(field, coefficients);
          List<Polynomial<T>> numerators =
              Lists.transform(coefficients, c -> Univariate.times(c, denominator));
          HolonomicSequence<T> image = Closure.apply(List.copyOf(numerators), a.overOwnField());
          HolonomicSequence<T> divisor =
              HolonomicSequence.of(denominator, field.one(), image.first());
          return OrderReduction.of(
              denominator.degree() == 0
                  ? image
                  : Closure.multiply(image, FirstOrder.reciprocal(divisor)));
        });
  }

  /** Tells whether the other is the same kind of operator with the same coefficients. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OreOperator<?> that
        && field.equals(that.field)
        && isShift == that.isShift
        && coefficients.equals(that.coefficients);
  }

  @Override
  public int hashCode() {
    return Objects.hash(isShift, coefficients);
  }

  /** Returns a text such as {@code (-1 - n) + (1)*S}, or the same in x and D. */
  @Override
  public String toString() {
    List<String> terms = new ArrayList<>();
    for (int i = 0; i <= order(); i++) {
      if (!coefficients.get(i).isZero()) {
        String power = i == 0 ? "" : "*" + SumWriter.monomial(isShift ? "S" : "D", i);
        terms.add("(" + coefficients.get(i).toString(isShift ? "n" : "x") + ")" + power);
      }
    }
    return isZero() ? "0" : String.join(" + ", terms);
  }

  /**
   * The result of a division: {@code dividend = quotient * divisor + remainder}.
   *
   * @param <T> the type of the constants
   * @param quotient the left factor
   * @param remainder what is left, of lower order than the divisor
   */
  public record RightDivision<T>(OreOperator<T> quotient, OreOperator<T> remainder) {}
}
