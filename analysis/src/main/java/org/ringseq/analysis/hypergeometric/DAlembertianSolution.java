package org.ringseq.analysis.hypergeometric;

import static com.google.common.base.Verify.verify;
import static java.math.BigInteger.ZERO;
import static org.ringseq.analysis.parts.Rationals.Q;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.analysis.parts.LinearSystems;
import org.ringseq.analysis.parts.Rationals;
import org.ringseq.api.LimitExceededException;
import org.ringseq.holonomic.OreOperator;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.RationalFunction;

/**
 * A proved formula for a sequence with a rule in n.
 *
 * @param from the term equals the sequence at this index and all later ones
 */
public record DAlembertianSolution(DAlembertian term, int from) {
  /** The constants of a formula are matched at an index up to this. */
  private static final int MAX_START = 10_000;

  /**
   * Returns the formula of a sequence, if it is d'Alembertian over Q and needs no sum that is
   * unwanted.
   */
  public static Optional<DAlembertianSolution> of(PolynomialRule rule, boolean withSums) {
    if (rule.from().compareTo(BigInteger.valueOf(MAX_START)) > 0) {
      throw tooLate();
    }
    PolynomialSolutions polynomials = new PolynomialSolutions();
    List<Petkovsek.Solved> plain = new Petkovsek(rule.coefficients()).solutions(polynomials);
    Optional<DAlembertianSolution> found =
        match(
                rule,
                plain.stream().map(h -> DAlembertian.of(h.factor(), h.product(), null)).toList())
            .or(
                () ->
                    withSums && !plain.isEmpty()
                        ? match(rule, basis(rule.coefficients(), plain, polynomials))
                        : Optional.empty());
    if (found.isEmpty()) {
      polynomials.requireComplete();
    }
    return found;
  }

  /** Returns the combination of some solutions that is the sequence, if there is one. */
  private static Optional<DAlembertianSolution> match(
      PolynomialRule rule, List<DAlembertian> basis) {
    int from =
        basis.stream()
            .mapToInt(DAlembertian::definedFrom)
            .reduce(rule.from().max(ZERO).intValue(), Math::max);
    if (from > MAX_START) {
      throw tooLate();
    }
    int last = from + rule.order() - 1;
    List<BigFraction> terms = rule.sequence().terms(from, rule.order());
    if (terms.stream().allMatch(Q::isZero)) {
      return Optional.of(new DAlembertianSolution(DAlembertian.NOTHING, from));
    }
    return LinearSystems.solve(Q, basis.stream().map(t -> t.values(from, last)).toList(), terms)
        .map(
            weights -> {
              DAlembertian sum = DAlembertian.NOTHING;
              for (int i = 0; i < basis.size(); i++) {
                sum =
                    sum.add(
                        basis
                            .get(i)
                            .multiply(Rationals.function(weights.get(i)), GammaProduct.UNIT));
              }
              // Two solutions of the rule with d equal terms are equal from there on.
              verify(
                  sum.obeys(rule.coefficients()) && sum.values(from, last).equals(terms),
                  "the formula failed its check");
              int defined =
                  Math.max(sum.definedFrom(), rule.sequence().firstIndex().max(ZERO).intValue());
              List<BigFraction> earlier =
                  rule.sequence().terms(defined, Math.max(0, from - defined));
              List<BigFraction> values = sum.values(Math.min(defined, from), from);
              int start = from;
              while (start > defined
                  && earlier.get(start - 1 - defined).equals(values.get(start - 1 - defined))) {
                start--;
              }
              return new DAlembertianSolution(sum, start);
            });
  }

  private static LimitExceededException tooLate() {
    return new LimitExceededException(
        "a formula is sought only if the rule is regular from an index up to " + MAX_START);
  }

  /**
   * Returns a basis of the d'Alembertian solutions, by reduction of order. If h solves L, then L is
   * {@code M (S - h(n + 1)/h(n))}, and each solution b of M gives h times the sum of b/h.
   */
  private static List<DAlembertian> basis(
      List<Polynomial<BigFraction>> coefficients,
      List<Petkovsek.Solved> found,
      PolynomialSolutions polynomials) {
    if (found.isEmpty()) {
      return List.of();
    }
    Petkovsek.Solved h = found.get(0);
    OreOperator<BigFraction> left =
        OreOperator.shift(Q, coefficients.stream().map(RationalFunction::of).toList())
            .rightDivide(
                OreOperator.shift(Q, List.of(h.ratio().negate(), Rationals.function(Q.one()))))
            .quotient();
    List<DAlembertian> basis =
        new ArrayList<>(List.of(DAlembertian.of(h.factor(), h.product(), null)));
    List<Polynomial<BigFraction>> lower =
        left.polynomials().stream().map(c -> c.taylorShift(-1)).toList();
    for (DAlembertian b : basis(lower, new Petkovsek(lower).solutions(polynomials), polynomials)) {
      DAlembertian summand = b.multiply(h.factor().pow(-1), h.product().inverse());
      basis.add(IndefiniteSums.of(summand).multiply(h.factor(), h.product()));
    }
    return basis;
  }
}
