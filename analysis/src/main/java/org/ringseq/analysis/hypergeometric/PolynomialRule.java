package org.ringseq.analysis.hypergeometric;

import static org.ringseq.analysis.parts.Rationals.Q;

import com.google.common.math.IntMath;
import java.math.BigInteger;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.ringseq.analysis.parts.Rationals;
import org.ringseq.analysis.parts.SquarefreeFactor;
import org.ringseq.holonomic.HolonomicRecurrence;
import org.ringseq.poly.ExponentialPolynomial;
import org.ringseq.poly.Polynomial;

/**
 * A sequence over Q with {@code c0(n) a(n) + ... + cd(n) a(n + d) = 0} for all n from an index on.
 * There, cd has no root. Neither c0 nor cd is the zero polynomial.
 */
public record PolynomialRule(
    HolonomicRecurrence<BigFraction> sequence,
    List<Polynomial<BigFraction>> coefficients,
    BigInteger from) {
  /** Residue classes are tried up to this modulus, and for the common divisor of all shifts. */
  private static final int MAX_STEP = 12;

  /**
   * The rule of a class has about the modulus times the order as its degree, and gets slow past
   * this.
   */
  private static final int MAX_STEP_TIMES_ORDER = 32;

  /** Returns the homogeneous rule of a sequence, unless a coefficient holds a power q^n. */
  public static Optional<PolynomialRule> tryOf(HolonomicRecurrence<BigFraction> a) {
    return a.coefficientsWithPowers().stream().allMatch(ExponentialPolynomial::isPolynomial)
        ? Optional.of(of(a))
        : Optional.empty();
  }

  private static PolynomialRule of(HolonomicRecurrence<BigFraction> a) {
    List<Polynomial<BigFraction>> all = a.operator().polynomials();
    int zeros = (int) all.stream().takeWhile(Polynomial::isZero).count();
    return new PolynomialRule(
        a,
        all.stream().skip(zeros).map(c -> c.taylorShift(-zeros)).toList(),
        a.regularFrom().add(BigInteger.valueOf(zeros)));
  }

  /** Returns the same sequence with a lower order, if one is found. */
  PolynomialRule reduced() {
    return of(sequence.reduced());
  }

  /** Returns d. */
  public int order() {
    return coefficients.size() - 1;
  }

  /** Returns the rule of {@code a(step k + residue)}, as a sequence in k. */
  public PolynomialRule section(int step, int residue) {
    return step == 1 ? this : of(sequence.subsequence(step, residue));
  }

  /**
   * Returns the edges of the polygon of the degrees. A solution on an edge of slope s has {@code
   * a(n + 1)/a(n) ~ r n^-s}, where r is a root of the edge's {@link #characteristic} polynomial.
   */
  public static List<NewtonPolygon.Edge> edges(List<Polynomial<BigFraction>> coefficients) {
    NavigableMap<Integer, Integer> degrees = new TreeMap<>();
    IntStream.range(0, coefficients.size())
        .filter(j -> !coefficients.get(j).isZero())
        .forEach(j -> degrees.put(j, coefficients.get(j).degree()));
    return NewtonPolygon.edges(degrees);
  }

  /** Returns the factors of the polynomial of the leading coefficients on an edge. */
  public static List<SquarefreeFactor> characteristic(
      List<Polynomial<BigFraction>> coefficients, NewtonPolygon.Edge edge) {
    return SquarefreeFactor.of(edge.polynomial(Q, j -> coefficients.get(j).leadingCoefficient()));
  }

  /** Returns the greatest common divisor of the shifts that occur, or 0 at order 0. */
  public int commonShift() {
    return IntStream.rangeClosed(0, order())
        .filter(j -> !coefficients.get(j).isZero())
        .reduce(0, IntMath::gcd);
  }

  /**
   * Returns 1 and the moduli on whose residue classes there may be further hypergeometric
   * solutions, ascending. For such an m, an irrational root or two opposite ones have a rational
   * m-th power, or else two solutions differ only by their class.
   */
  public List<Integer> steps() {
    Set<Integer> steps = new TreeSet<>(List.of(1, Math.max(1, commonShift())));
    for (NewtonPolygon.Edge edge : edges(coefficients)) {
      List<SquarefreeFactor> factors = characteristic(coefficients, edge);
      for (SquarefreeFactor factor : factors) {
        Polynomial<BigFraction> f = factor.polynomial();
        Polynomial<BigFraction> opposite = f.compose(Rationals.polynomial(0, -1)).monic();
        boolean paired =
            factor.multiplicity() > 1
                || factors.stream().anyMatch(other -> other.polynomial().equals(opposite));
        IntStream.rangeClosed(2, f.degree() > 1 || paired ? MAX_STEP : 0)
            .filter(m -> Polynomial.monomial(Q, Q.one(), m).remainder(f).degree() == 0)
            .findFirst()
            .ifPresent(
                m ->
                    List.copyOf(steps).stream()
                        .map(step -> ArithmeticUtils.lcm(step, m))
                        .filter(step -> step <= MAX_STEP && step * order() <= MAX_STEP_TIMES_ORDER)
                        .forEach(steps::add));
      }
    }
    return List.copyOf(steps);
  }
}
