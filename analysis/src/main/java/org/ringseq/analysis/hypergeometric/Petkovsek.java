package org.ringseq.analysis.hypergeometric;

import static org.ringseq.analysis.parts.Rationals.Q;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.algebra.Factors;
import org.ringseq.analysis.parts.Rationals;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.internal.Work;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.RationalFunction;

/**
 * Finds the hypergeometric solutions of a recurrence. By Petkovsek, the ratio of each is {@code z
 * A(n)/B(n) C(n + 1)/C(n)}, where A divides c0(n), B divides cd(n - d + 1), and C is a polynomial.
 * As in van Hoeij's method, only the net number of factors from each class of shifts is tried.
 */
final class Petkovsek {
  /** The most choices of A and B that are tried. */
  private static final int MAX_CANDIDATES = 100_000;

  /**
   * Factors whose shifts are further apart are chosen separately, since C would be long otherwise.
   */
  private static final int MAX_GAP = 64;

  /** The term {@code factor(n) product(n)}. */
  record Solved(RationalFunction<BigFraction> factor, GammaProduct product) {
    /** Returns the term at n + 1 over the term at n. */
    RationalFunction<BigFraction> ratio() {
      return factor.taylorShift(1).divide(factor).multiply(product.ratio());
    }
  }

  /** The factors of A(n - 1) and of B(n - 1). */
  record Divisors(List<ShiftedFactor> numerator, List<ShiftedFactor> denominator) {
    int degree() {
      return Stream.concat(
              numerator.stream().map(f -> f.representative().degree()),
              denominator.stream().map(f -> -f.representative().degree()))
          .reduce(0, Integer::sum);
    }

    /** Returns the e in {@code A(n)/B(n) = n^c (1 + e/n + ...)}. */
    BigFraction exponent() {
      Function<List<ShiftedFactor>, BigFraction> sum =
          factors ->
              factors.stream()
                  .map(
                      f ->
                          f.representative()
                              .coefficient(f.representative().degree() - 1)
                              .add(f.representative().degree() * (1L - f.shift())))
                  .reduce(Q.zero(), Q::add);
      return sum.apply(numerator).subtract(sum.apply(denominator));
    }

    /** Returns the term whose ratio is z A(n)/B(n), times a polynomial. */
    Solved term(BigFraction z, Polynomial<BigFraction> polynomial) {
      Map<Polynomial<BigFraction>, Map<Integer, Integer>> powers = new LinkedHashMap<>();
      for (int sign : List.of(1, -1)) {
        for (ShiftedFactor f : sign > 0 ? numerator : denominator) {
          powers
              .computeIfAbsent(f.representative(), g -> new HashMap<>())
              .merge(f.shift(), sign, Integer::sum);
        }
      }
      RationalFunction<BigFraction> factor =
          powers.entrySet().stream()
              .map(g -> ShiftedFactor.excess(g.getKey(), g.getValue()))
              .reduce(RationalFunction.of(polynomial), RationalFunction::multiply);
      Map<Polynomial<BigFraction>, Integer> exponents =
          Maps.transformValues(
              powers, byShift -> byShift.values().stream().reduce(0, Integer::sum));
      return new Solved(factor, new GammaProduct(z, exponents));
    }
  }

  private final List<Polynomial<BigFraction>> coefficients;
  private final int order;

  Petkovsek(List<Polynomial<BigFraction>> coefficients) {
    this.coefficients = coefficients;
    order = coefficients.size() - 1;
  }

  /** Returns solutions that span all those with rational coefficients. */
  List<Solved> solutions(PolynomialSolutions polynomials) {
    return PolynomialRule.edges(coefficients).stream()
        .flatMap(
            edge ->
                PolynomialRule.characteristic(coefficients, edge).stream()
                    .filter(root -> root.degree() == 1)
                    .flatMap(
                        root ->
                            solutions(
                                polynomials, edge, Q.negate(root.polynomial().coefficient(0)))))
        .toList();
  }

  private Stream<Solved> solutions(
      PolynomialSolutions polynomials, NewtonPolygon.Edge edge, BigFraction z) {
    List<Divisors> candidates = candidates(edge).toList();
    // One choice reveals the exponents e of all the solutions. The degree of C is what A and B
    // leave
    // of such an e, which rules out most other choices at once.
    List<BigFraction> exponents =
        candidates.stream()
            .limit(1)
            .flatMap(
                first ->
                    Factors.of(PolynomialSolutions.indicial(divided(first, z))).keySet().stream()
                        .filter(f -> f.degree() == 1)
                        .map(f -> first.exponent().subtract(f.coefficient(0))))
            .toList();
    return candidates.stream()
        .filter(
            divisors ->
                exponents.stream()
                    .anyMatch(e -> Rationals.isNatural(e.subtract(divisors.exponent()))))
        .flatMap(
            divisors ->
                polynomials.basis(divided(divisors, z)).stream().map(c -> divisors.term(z, c)));
  }

  /** Returns the choices of A and B whose degrees suit an edge. */
  Stream<Divisors> candidates(NewtonPolygon.Edge edge) {
    List<ShiftedFactor> trailing = ShiftedFactor.factorsOf(coefficients.get(0).taylorShift(-1));
    List<ShiftedFactor> leading =
        ShiftedFactor.factorsOf(coefficients.get(order).taylorShift(-order));
    List<List<Divisors>> choices =
        clusters(Stream.concat(trailing.stream(), leading.stream()).toList()).stream()
            .map(
                cluster ->
                    choices(within(trailing, cluster), Lists.reverse(within(leading, cluster))))
            .toList();
    if (choices.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) > MAX_CANDIDATES) {
      throw new LimitExceededException(
          "the search for a formula would try more than %s combinations of factors"
              .formatted(MAX_CANDIDATES));
    }
    return Lists.cartesianProduct(choices).stream()
        .map(
            choice ->
                new Divisors(
                    choice.stream().flatMap(c -> c.numerator().stream()).toList(),
                    choice.stream().flatMap(c -> c.denominator().stream()).toList()))
        .filter(
            divisors ->
                Rationals.isInteger(edge.slope()) && divisors.degree() == -edge.slope().intValue());
  }

  /** Groups the factors that are near shifts of each other. */
  private static List<Set<ShiftedFactor>> clusters(List<ShiftedFactor> factors) {
    List<Set<ShiftedFactor>> clusters = new ArrayList<>();
    for (ShiftedFactor f :
        factors.stream().sorted(Comparator.comparingInt(ShiftedFactor::shift)).toList()) {
      Predicate<ShiftedFactor> near =
          g -> g.representative().equals(f.representative()) && f.shift() - g.shift() <= MAX_GAP;
      clusters.stream()
          .filter(cluster -> cluster.stream().anyMatch(near))
          .findFirst()
          .ifPresentOrElse(cluster -> cluster.add(f), () -> clusters.add(new HashSet<>(Set.of(f))));
    }
    return clusters;
  }

  /** Returns the factors of one cluster, by falling shift. */
  private static List<ShiftedFactor> within(List<ShiftedFactor> all, Set<ShiftedFactor> cluster) {
    return all.stream()
        .filter(cluster::contains)
        .sorted(Comparator.comparingInt(f -> -f.shift()))
        .toList();
  }

  /**
   * Returns, for each net number of factors, the choice with the most poles. The term of any other
   * choice is a polynomial times that one's, which C absorbs.
   */
  private static List<Divisors> choices(List<ShiftedFactor> a, List<ShiftedFactor> b) {
    List<Divisors> choices = new ArrayList<>();
    for (int net = -b.size(); net <= a.size(); net++) {
      int i = Math.max(0, net);
      while (i < a.size() && i - net < b.size() && a.get(i).shift() > b.get(i - net).shift()) {
        i++;
      }
      choices.add(new Divisors(a.subList(0, i), b.subList(0, i - net)));
    }
    return choices;
  }

  /** Returns the recurrence of the solutions divided by the term with the ratio z A(n)/B(n). */
  List<Polynomial<BigFraction>> divided(Divisors divisors, BigFraction z) {
    Work.checkpoint();
    Polynomial<BigFraction> a = product(divisors.numerator()).scale(z);
    Polynomial<BigFraction> b = product(divisors.denominator());
    List<Polynomial<BigFraction>> result = new ArrayList<>(coefficients);
    for (int i = 1; i <= order; i++) {
      Polynomial<BigFraction> nextA = a.taylorShift(i);
      Polynomial<BigFraction> nextB = b.taylorShift(i);
      for (int j = 0; j <= order; j++) {
        result.set(j, result.get(j).multiply(i <= j ? nextA : nextB));
      }
    }
    return result;
  }

  private static Polynomial<BigFraction> product(List<ShiftedFactor> factors) {
    return factors.stream()
        .map(ShiftedFactor::polynomial)
        .reduce(Rationals.polynomial(1), Polynomial::multiply);
  }
}
