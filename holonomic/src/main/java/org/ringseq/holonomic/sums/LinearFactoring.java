package org.ringseq.holonomic.sums;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.algebra.Factors;
import org.ringseq.algebra.NumberField;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.Ring;
import org.ringseq.holonomic.ore.Univariate;
import org.ringseq.poly.Polynomial;

/** Splits a polynomial in n and k into linear forms, as the denominator of a term must. */
final class LinearFactoring {
  private LinearFactoring() {}

  /**
   * Returns the factors of a polynomial that is not zero.
   *
   * @throws NoAnswerException if one is not linear
   */
  static <T> LinearFactors<T> of(Polynomial<Polynomial<T>> p, Ring<T> field) {
    Map<IndexForm<T>, Integer> forms = new LinkedHashMap<>();
    Polynomial<T> leading = p.leadingCoefficient();
    for (T root : roots(leading)) {
      LinearFactors.add(forms, new IndexForm<>(field, 1, 0, field.negate(root)), 1);
    }
    // A factor in k is a line through a root at n = 0 and one at n = 1.
    List<Polynomial<T>> monic = new ArrayList<>();
    for (Polynomial<T> coefficient : p.coefficients()) {
      monic.add(coefficient.divideAndRemainder(leading).quotient());
    }
    Polynomial<Polynomial<T>> rest = Polynomial.of(p.ring(), monic);
    T constant = leading.leadingCoefficient();
    List<T> atOne = roots(rest.map(field, c -> Univariate.at(c, 1)));
    for (T root : roots(rest.map(field, c -> c.coefficient(0)))) {
      for (T other : atOne) {
        Polynomial<T> line = Polynomial.of(field, List.of(root, field.subtract(other, root)));
        Optional<BigFraction> slope = NumberField.asFraction(field, line.coefficient(1));
        if (slope.isPresent() && rest.evaluate(line).isZero()) {
          rest =
              rest.divideAndRemainder(
                      Polynomial.of(p.ring(), List.of(line.negate(), p.ring().one())))
                  .quotient();
          long scale = Univariate.small(slope.orElseThrow().getDenominator());
          long byN = -Univariate.small(slope.orElseThrow().getNumerator());
          T offset = field.multiply(root, field.valueOf(-scale));
          LinearFactors.add(forms, new IndexForm<>(field, byN, scale, offset), 1);
          constant = field.multiply(constant, field.inverse(field.valueOf(scale)));
          break;
        }
      }
    }
    LinearFactors<T> factors = LinearFactors.of(field, constant, forms);
    if (!factors.times(Polynomial.constant(p.ring(), p.ring().one())).equals(p)) {
      throw new NoAnswerException("a denominator is not a product of linear factors");
    }
    return factors;
  }

  /** Returns roots with their multiplicities. With parameters, only some are found. */
  private static <T> List<T> roots(Polynomial<T> p) {
    List<T> roots = new ArrayList<>();
    if (p.degree() > 0) {
      Ring<T> field = p.ring();
      Map<Polynomial<T>, Integer> factors =
          field.numbers().isPresent() && p.degree() > 1 ? Factors.of(p) : Factors.squarefree(p);
      factors.forEach(
          (factor, count) -> {
            if (factor.degree() == 1) {
              roots.addAll(Collections.nCopies(count, field.negate(factor.monic().coefficient(0))));
            }
          });
    }
    return roots;
  }
}
