package org.ringseq.holonomic.sums;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.api.internal.Work;
import org.ringseq.holonomic.ore.GosperForm;
import org.ringseq.holonomic.ore.Univariate;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.RationalFunction;
import org.ringseq.poly.coefficients.Coefficients;
import org.ringseq.poly.linear.Elimination;

/**
 * Gosper's equation {@code a(k)*x(k+1) - b(k-1)*x(k) = p(k)} for a polynomial x, and his algorithm
 * for indefinite sums (Petkovšek, Wilf and Zeilberger, "A = B", chapter 5).
 */
public final class Gosper {
  /** Constants c, and a rational function R with {@code sum of c_i*f_i*t = R(k+1)*t(k+1) - R*t}. */
  public record Antidifference<T>(List<T> constants, RationalFunction<T> certificate) {}

  private Gosper() {}

  /**
   * Returns a basis of the combinations of the {@code f_i(k)*t(k)} that have a hypergeometric
   * antidifference. In each one the last constant that is not zero is 1.
   *
   * @param ratio t(k+1)/t(k), which is not zero
   */
  public static <T> List<Antidifference<T>> solve(
      RationalFunction<T> ratio, List<RationalFunction<T>> multipliers) {
    Ring<T> field = ratio.numerator().ring();
    Polynomial<T> common = Univariate.commonDenominator(field, multipliers);
    RationalFunction<T> reduced =
        ratio.multiply(RationalFunction.of(common, common.taylorShift(1)));
    GosperForm<T> form = GosperForm.of(reduced.numerator(), reduced.denominator());
    Polynomial<T> b = form.b().taylorShift(-1);
    List<Polynomial<T>> sides =
        multipliers.stream().map(f -> Univariate.times(f, common).multiply(form.c())).toList();
    BigInteger bound =
        degreeBound(
            form.a(),
            b,
            sides,
            (x, y) -> Univariate.integer(field, field.multiply(x, field.inverse(y))));
    GosperForm.requireDegree(bound.doubleValue());
    List<Polynomial<T>> columns = columns(form.a(), b, bound.intValue(), sides);
    int width = columns.size();
    int unknowns = width - sides.size();
    int rows = columns.stream().mapToInt(Polynomial::degree).max().orElse(0) + 1;
    RingArray<T> matrix = field.newArray(rows * width);
    for (int j = 0; j < width && rows > 0; j++) {
      matrix.copy(j, width, columns.get(j).toArray(), 0, 1, columns.get(j).degree() + 1);
    }
    List<Antidifference<T>> basis = new ArrayList<>();
    for (RingArray<T> solution : Elimination.nullSpace(matrix, width)) {
      if (solution.length() > unknowns) {
        Polynomial<T> x = Polynomial.copyOf(solution.slice(0, unknowns));
        basis.add(
            new Antidifference<>(
                Coefficients.asList(solution.slice(unknowns, sides.size())),
                RationalFunction.of(b.multiply(x), form.c().multiply(common))));
      }
    }
    return basis;
  }

  /**
   * Returns a bound on the degree of x, which is -1 if only 0 is possible.
   *
   * @param b is b(k-1)
   * @param integerQuotient divides two coefficients, if the result is an integer
   */
  static <R> BigInteger degreeBound(
      Polynomial<R> a,
      Polynomial<R> b,
      List<Polynomial<R>> sides,
      BiFunction<R, R, Optional<BigInteger>> integerQuotient) {
    int degree = Math.max(a.degree(), b.degree());
    int side = sides.stream().mapToInt(Polynomial::degree).max().orElse(-1);
    Polynomial<R> difference = b.subtract(a);
    if (difference.degree() == degree) {
      return BigInteger.valueOf(Math.max(-1, side - degree));
    }
    // The leading terms cancel, and at one degree of x the next ones do too.
    R next = degree == 0 ? a.ring().zero() : difference.coefficient(degree - 1);
    return integerQuotient
        .apply(next, a.leadingCoefficient())
        .orElse(BigInteger.ONE.negate())
        .max(BigInteger.valueOf(Math.max(-1, side - degree + 1)));
  }

  /** Returns {@code b*k^i - a*(k+1)^i} for i up to a degree, followed by the right sides. */
  static <R> List<Polynomial<R>> columns(
      Polynomial<R> a, Polynomial<R> b, int degree, List<Polynomial<R>> sides) {
    List<Polynomial<R>> columns = new ArrayList<>();
    Polynomial<R> shifted = a;
    for (int i = 0; i <= degree; i++) {
      Work.checkpoint();
      columns.add(b.shift(i).subtract(shifted));
      shifted = shifted.add(shifted.shift(1));
    }
    columns.addAll(sides);
    return columns;
  }
}
