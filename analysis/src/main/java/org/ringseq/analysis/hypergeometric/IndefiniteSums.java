package org.ringseq.analysis.hypergeometric;

import static java.util.Objects.requireNonNull;
import static org.ringseq.analysis.parts.Rationals.Q;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.algebra.Factors;
import org.ringseq.analysis.parts.Rationals;
import org.ringseq.api.Ring;
import org.ringseq.holonomic.HypergeometricTerm;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.PolynomialRings;
import org.ringseq.poly.RationalFunction;

/** Sums d'Alembertian terms, and leaves as few and as simple sums as it can. */
final class IndefiniteSums {
  private IndefiniteSums() {}

  /** Returns a term G with {@code G(n) - G(n - 1) = summand(n)}. */
  static DAlembertian of(DAlembertian summand) {
    DAlembertian total = DAlembertian.NOTHING;
    DAlembertian pending = summand;
    while (!pending.terms().isEmpty()) {
      // Summation by parts leaves shallower terms, which may cancel with those that wait.
      DAlembertian.Generator generator =
          Collections.max(
              pending.terms().keySet(), Comparator.comparingInt(DAlembertian.Generator::depth));
      RationalFunction<BigFraction> f = requireNonNull(pending.terms().get(generator));
      GammaProduct product = generator.product();
      DAlembertian.NestedSum inner = generator.sum();
      pending = pending.add(DAlembertian.of(f.negate(), product, inner));
      if (product.exponents().isEmpty()) {
        for (RationalFunction<BigFraction> pole : residualPoles(f, product.base())) {
          total = total.add(unsummed(pole, generator));
          f = f.subtract(pole);
        }
      }
      if (f.isZero()) {
        continue;
      }
      Optional<RationalFunction<BigFraction>> certificate =
          HypergeometricTerm.gosper(f.taylorShift(1).divide(f).multiply(product.ratio()));
      if (certificate.isEmpty()) {
        total = total.add(unsummed(f, generator));
        continue;
      }
      // This is the sum of the hypergeometric factor up to n - 1.
      RationalFunction<BigFraction> before = certificate.get().multiply(f);
      total = total.add(DAlembertian.of(before.add(f), product, inner));
      if (inner != null) {
        pending = pending.add(inner.summand().multiply(before.negate(), product));
      }
    }
    return total;
  }

  /** Returns a sum sign, with its scalar outside so that equal sums are recognised. */
  private static DAlembertian unsummed(
      RationalFunction<BigFraction> f, DAlembertian.Generator generator) {
    RationalFunction<BigFraction> scalar =
        Rationals.function(
            Q.multiply(
                f.numerator().leadingCoefficient(),
                f.denominator().content().reciprocal().multiply(f.numerator().monic().content())));
    DAlembertian summand = DAlembertian.of(f.divide(scalar), generator.product(), generator.sum());
    // The sum of 1/(2k - 1) starts at 1, like that of 1/k.
    int lower = Math.max(summand.definedFrom(), generator.product().exponents().isEmpty() ? 1 : 0);
    return DAlembertian.of(scalar, GammaProduct.UNIT, new DAlembertian.NestedSum(summand, lower));
  }

  /**
   * Returns fractions whose removal makes {@code f(n) base^n} summable. They are f's partial
   * fractions, each shifted to the representative of its denominator (Abramov's reduction).
   */
  private static Collection<RationalFunction<BigFraction>> residualPoles(
      RationalFunction<BigFraction> f, BigFraction base) {
    Map<Polynomial<BigFraction>, RationalFunction<BigFraction>> byDenominator =
        new LinkedHashMap<>();
    Factors.of(f.denominator())
        .forEach(
            (g, multiplicity) -> {
              Polynomial<BigFraction> power = g.pow(multiplicity);
              Ring<Polynomial<BigFraction>> residues = PolynomialRings.quotient(power, "n");
              Polynomial<BigFraction> rest =
                  residues.multiply(f.numerator(), residues.inverse(f.denominator().divide(power)));
              int shift = ShiftedFactor.of(g).shift();
              for (int j = multiplicity; j > 0; j--) {
                Polynomial.QuotientAndRemainder<BigFraction> digit = rest.divideAndRemainder(g);
                rest = digit.quotient();
                Polynomial<BigFraction> numerator = digit.remainder().scale(base.pow(shift));
                byDenominator.merge(
                    g.pow(j).taylorShift(shift),
                    RationalFunction.of(numerator, g.pow(j)).taylorShift(shift),
                    RationalFunction::add);
              }
            });
    return byDenominator.values().stream().filter(pole -> !pole.isZero()).toList();
  }
}
