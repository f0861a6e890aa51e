package org.ringseq.analysis.hypergeometric;

import static org.ringseq.analysis.parts.Rationals.Q;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.analysis.formula.BinetFormula;
import org.ringseq.analysis.formula.ExponentOffsets;
import org.ringseq.analysis.formula.Expression;
import org.ringseq.analysis.formula.TailFormula;
import org.ringseq.analysis.parts.Decomposition;
import org.ringseq.analysis.parts.Rationals;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.Ring;
import org.ringseq.holonomic.HolonomicRecurrence;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.RationalFunction;
import org.ringseq.recurrence.LinearRecurrence;
import org.ringseq.rings.Rings;

/** Finds and writes a formula for a sequence over Q whose rule has polynomial coefficients. */
public final class RuleFormula {
  /** The terms from which a quotient's constant coefficients are guessed, for each order. */
  private static final int TERMS_PER_ORDER = 8;

  /** The most hypergeometric terms by which the sequence is divided. */
  private static final int MAX_DIVISORS = 100;

  private RuleFormula() {}

  /**
   * Returns the formula, from the earliest index at which it holds.
   *
   * @throws NoAnswerException if there is none of the kinds that are sought
   */
  public static TailFormula of(PolynomialRule rule, BigInteger first) {
    return rule.steps().stream()
        .flatMap(step -> byResidue(rule, step, first).stream())
        .findFirst()
        .map(formula -> formula.extended(rule.sequence(), first))
        .or(() -> withConstantCoefficients(rule, first))
        .orElseThrow(
            () ->
                new NoAnswerException(
                    "there is no formula in hypergeometric terms with rational coefficients and nested sums of them"));
  }

  private static Optional<TailFormula> byResidue(PolynomialRule rule, int step, BigInteger first) {
    List<Expression> cases = new ArrayList<>();
    long from = 0;
    for (int residue = 0; residue < step; residue++) {
      PolynomialRule section = rule.section(step, residue);
      // Solutions that the sequence does not need would leave needless sums.
      Optional<DAlembertianSolution> found =
          DAlembertianSolution.of(section, true)
              .flatMap(
                  s ->
                      s.term().depth() == 0
                          ? Optional.of(s)
                          : DAlembertianSolution.of(section.reduced(), true));
      if (found.isEmpty()) {
        return Optional.empty();
      }
      BigFraction share = new BigFraction(1, step);
      Polynomial<BigFraction> k = Rationals.polynomial(-residue, 1).scale(share);
      BigInteger least = Rationals.floor(k.evaluate(Q.valueOf(first).add(step - 1)));
      cases.add(
          new FactorialForm(
                  Expression.Placeholder.INDEX,
                  k,
                  least.max(BigInteger.valueOf(found.get().from())),
                  0)
              .write(found.get().term()));
      from = Math.max(from, (long) step * found.get().from() + residue);
    }
    return Optional.of(new TailFormula(Expression.table(cases), BigInteger.valueOf(from)));
  }

  /**
   * Finds a hypergeometric term times a sequence with constant coefficients, such as n! F(n). That
   * is how solutions with irrational bases combine. The quotient is guessed, and then proved.
   */
  private static Optional<TailFormula> withConstantCoefficients(
      PolynomialRule rule, BigInteger first) {
    Petkovsek search = new Petkovsek(rule.coefficients());
    Map<BigInteger, List<BigFraction>> runs = new HashMap<>();
    return PolynomialRule.edges(rule.coefficients()).stream()
        .filter(
            edge ->
                PolynomialRule.characteristic(rule.coefficients(), edge).stream()
                    .anyMatch(f -> f.degree() > 1))
        .flatMap(search::candidates)
        .limit(MAX_DIVISORS)
        .flatMap(
            divisors ->
                dividedBy(rule, divisors.term(Q.one(), Rationals.polynomial(1)), first, runs)
                    .stream())
        .findFirst();
  }

  private static Optional<TailFormula> dividedBy(
      PolynomialRule rule,
      Petkovsek.Solved h,
      BigInteger first,
      Map<BigInteger, List<BigFraction>> runs) {
    DAlembertian term = DAlembertian.of(h.factor(), h.product(), null);
    BigInteger start =
        Rationals.pastRoots(
            h.factor().numerator(), first.max(BigInteger.valueOf(term.definedFrom())));
    int from = start.intValueExact();
    int count = TERMS_PER_ORDER * rule.order() + Math.max(0, rule.from().intValueExact() - from);
    List<BigFraction> divisors = term.values(from, from + count - 1);
    List<BigFraction> terms = runs.computeIfAbsent(start, n -> rule.sequence().terms(n, count));
    List<BigFraction> quotients =
        IntStream.range(0, count)
            .mapToObj(i -> Q.multiply(terms.get(i), Q.inverse(divisors.get(i))))
            .toList();
    // A prime shows quickly that most quotients obey no short rule.
    Ring<Long> field = Rings.modulo((1L << 61) - 1);
    Function<BigFraction, Long> residue =
        x ->
            field.multiply(
                field.valueOf(x.getNumerator()),
                field.tryInverse(field.valueOf(x.getDenominator())).orElse(0L));
    return LinearRecurrence.guess(field, quotients.stream().map(residue).toList(), 2)
        .flatMap(unused -> LinearRecurrence.guess(Q, quotients, 2))
        .filter(u -> isProduct(rule.sequence(), u, h.ratio(), divisors.get(0), start))
        .map(
            u -> {
              Decomposition sum = Decomposition.of(u, start);
              Expression binet =
                  BinetFormula.write(sum.components().stream().map(ExponentOffsets::best).toList());
              Expression factor =
                  new FactorialForm(
                          Expression.Placeholder.INDEX, Rationals.polynomial(0, 1), start, 0)
                      .write(term);
              return new TailFormula(
                  Expression.times(factor, binet),
                  start.add(BigInteger.valueOf(sum.irregular().size())));
            });
  }

  private static boolean isProduct(
      HolonomicRecurrence<BigFraction> a,
      LinearRecurrence<BigFraction> u,
      RationalFunction<BigFraction> ratio,
      BigFraction value,
      BigInteger start) {
    List<Polynomial<BigFraction>> constants =
        Lists.reverse(u.characteristicPolynomial().coefficients()).stream()
            .map(c -> Polynomial.constant(Q, c))
            .toList();
    RationalFunction<BigFraction> step = ratio.taylorShift(-1);
    return HolonomicRecurrence.of(
            Q, List.of(step.denominator(), step.numerator().negate()), List.of(value), start)
        .multiply(HolonomicRecurrence.of(Q, constants, u.initialTerms(), start))
        .firstDifference(a)
        .isEmpty();
  }
}
