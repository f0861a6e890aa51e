package org.ringseq.notation.solve;

import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.NotInvertibleException;
import org.ringseq.api.Ring;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.ExprEvaluator;
import org.ringseq.notation.expr.Scalars;
import org.ringseq.notation.text.Limits;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.coefficients.Capabilities;
import org.ringseq.recurrence.GeneratingFunction;

/**
 * Evaluates a rational expression in one variable with the library's polynomials.
 *
 * <p>It takes no gcd, so it works over every ring. Modulo m, nothing is cancelled that might not
 * cancel over the rationals, so the result is the image of the exact one, or else a missing
 * inverse.
 */
public final class RationalSeriesEvaluator<T>
    extends ExprEvaluator<RationalSeriesEvaluator.Shifted<T>> {
  /** {@code x^shift * numerator / denominator}. The shift keeps each term of a long sum small. */
  record Shifted<T>(long shift, Polynomial<T> numerator, Polynomial<T> denominator) {
    double size() {
      return (double) Math.max(numerator.degree(), denominator.degree());
    }
  }

  private final Scalars<T> scalars;
  private final Findings findings;
  private final boolean exact;

  /** Evaluates in a ring. */
  public RationalSeriesEvaluator(Scalars<T> scalars, Findings findings) {
    super(new ShiftedRing<>(Polynomial.constant(scalars.ring(), scalars.ring().one())));
    this.scalars = scalars;
    this.findings = findings;
    exact = Capabilities.hasCharacteristicZero(scalars.ring());
  }

  /** Returns the series of an expression, or null if it is not rational or too large to expand. */
  public @Nullable GeneratingFunction<T> series(Expr expression) {
    Shifted<T> value = evaluate(expression);
    if (value == null || !fits(expression, value.size() + (double) Math.abs(value.shift()))) {
      return null;
    }
    Polynomial<T> numerator = value.numerator().shift((int) Math.max(0, value.shift()));
    Polynomial<T> denominator = value.denominator().shift((int) Math.max(0, -value.shift()));
    int zeros = exact ? denominator.valuation() : 0;
    if (!numerator.isZero() && numerator.valuation() < zeros) {
      throw expression.error(
          "this has a pole at 0, so it is no power series; multiply it by the variable to the power "
              + (zeros - numerator.valuation()));
    }
    return GeneratingFunction.of(numerator.shiftDown(zeros), denominator.shiftDown(zeros));
  }

  private boolean fits(Expr place, double degree) {
    return findings.fits(place, degree, Limits.DEGREE, "expanded, the degree of this");
  }

  @Override
  protected Shifted<T> scalar(Expr expression) {
    return new Shifted<>(
        0, Polynomial.constant(scalars.ring(), scalars.value(expression)), ring.one().numerator());
  }

  @Override
  protected @Nullable Shifted<T> leaf(Expr expression) {
    Polynomial<T> one = ring.one().numerator();
    return expression.is(Expr.Kind.VARIABLE)
        ? new Shifted<>(1, one, one)
        : findings.none(expression, "this is not rational");
  }

  @Override
  protected @Nullable Shifted<T> add(Expr place, Shifted<T> a, Shifted<T> b) {
    double size =
        a.denominator().equals(b.denominator())
            ? Math.max(a.size(), b.size())
            : a.size() + b.size();
    return fits(place, Math.max(size, (double) Math.abs(a.shift() - b.shift())))
        ? ring.add(a, b)
        : null;
  }

  @Override
  protected @Nullable Shifted<T> multiply(Expr place, Shifted<T> a, Shifted<T> b) {
    int degree =
        Math.max(
            a.numerator().degree() + b.numerator().degree(),
            a.denominator().degree() + b.denominator().degree());
    return fits(place, (double) Math.max(degree, Math.abs(a.shift() + b.shift())))
        ? ring.multiply(a, b)
        : null;
  }

  @Override
  protected @Nullable Shifted<T> divide(Expr place, Shifted<T> dividend, Shifted<T> divisor) {
    if (divisor.numerator().isZero()) {
      throw exact
          ? place.error(Constants.BY_ZERO)
          : new NotInvertibleException(scalars.ring(), scalars.ring().zero());
    }
    return multiply(
        place,
        dividend,
        new Shifted<>(-divisor.shift(), divisor.denominator(), divisor.numerator()));
  }

  @Override
  protected @Nullable Shifted<T> raise(Expr place, Shifted<T> base, BigInteger exponent) {
    if (!fits(
        place,
        exponent.doubleValue()
            * Math.max(1, Math.max(base.size(), (double) Math.abs(base.shift()))))) {
      return null;
    }
    int times = exponent.intValue();
    return findings.fitsPower(place, base.numerator(), times)
            && findings.fitsPower(place, base.denominator(), times)
        ? new Shifted<>(
            base.shift() * times, pow(base.numerator(), times), pow(base.denominator(), times))
        : null;
  }

  private Polynomial<T> pow(Polynomial<T> base, int exponent) {
    return base.equals(ring.one().numerator()) ? base : base.pow(exponent);
  }

  private record ShiftedRing<T>(Polynomial<T> unit) implements Ring<Shifted<T>> {
    @Override
    public Shifted<T> zero() {
      return new Shifted<>(0, Polynomial.of(unit.ring(), List.of()), unit);
    }

    @Override
    public Shifted<T> one() {
      return new Shifted<>(0, unit, unit);
    }

    @Override
    public Shifted<T> add(Shifted<T> a, Shifted<T> b) {
      long shift = Math.min(a.shift(), b.shift());
      Polynomial<T> first = a.numerator().shift((int) (a.shift() - shift));
      Polynomial<T> second = b.numerator().shift((int) (b.shift() - shift));
      Ring<T> base = unit.ring();
      // Modulo m, denominators that look equal may differ exactly, which matters if they are no
      // units.
      if (a.denominator().equals(b.denominator())
          && (Capabilities.hasCharacteristicZero(base)
              || base.tryInverse(a.denominator().coefficient(0)).isPresent())) {
        return new Shifted<>(shift, first.add(second), a.denominator());
      }
      return new Shifted<>(
          shift,
          times(first, b.denominator()).add(times(second, a.denominator())),
          times(a.denominator(), b.denominator()));
    }

    @Override
    public Shifted<T> negate(Shifted<T> a) {
      return new Shifted<>(a.shift(), a.numerator().negate(), a.denominator());
    }

    @Override
    public Shifted<T> multiply(Shifted<T> a, Shifted<T> b) {
      return new Shifted<>(
          a.shift() + b.shift(),
          times(a.numerator(), b.numerator()),
          times(a.denominator(), b.denominator()));
    }

    private Polynomial<T> times(Polynomial<T> a, Polynomial<T> b) {
      return a.equals(unit) ? b : b.equals(unit) ? a : a.multiply(b);
    }
  }
}
