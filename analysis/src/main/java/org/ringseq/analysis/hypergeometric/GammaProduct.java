package org.ringseq.analysis.hypergeometric;

import static org.ringseq.analysis.parts.Rationals.Q;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.analysis.parts.Rationals;
import org.ringseq.api.internal.Work;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.RationalFunction;

/**
 * The term {@code base^n} times powers of the products {@code g(1) g(2) ... g(n)}, for the
 * representatives g of {@link ShiftedFactor}. It is neither 0 nor infinite at any n from 0 on.
 * Every hypergeometric term is a rational function times exactly one of these.
 *
 * @param exponents has no zero
 */
record GammaProduct(BigFraction base, Map<Polynomial<BigFraction>, Integer> exponents) {
  static final GammaProduct UNIT = new GammaProduct(Q.one(), Map.of());

  GammaProduct {
    exponents = ImmutableMap.copyOf(Maps.filterValues(exponents, e -> e != 0));
  }

  GammaProduct multiply(GammaProduct other) {
    Map<Polynomial<BigFraction>, Integer> sum = new LinkedHashMap<>(exponents);
    other.exponents.forEach((g, e) -> sum.merge(g, e, Integer::sum));
    return new GammaProduct(Q.multiply(base, other.base), sum);
  }

  GammaProduct inverse() {
    return new GammaProduct(Q.inverse(base), Maps.transformValues(exponents, e -> -e));
  }

  /** Returns the term at n + 1 over the term at n. */
  RationalFunction<BigFraction> ratio() {
    return exponents.entrySet().stream()
        .map(g -> RationalFunction.of(g.getKey().taylorShift(1)).pow(g.getValue()))
        .reduce(Rationals.function(base), RationalFunction::multiply);
  }

  /** Returns the terms from index 0 to {@code last}. */
  List<BigFraction> terms(int last) {
    RationalFunction<BigFraction> ratio = ratio();
    List<BigFraction> terms = new ArrayList<>(List.of(Q.one()));
    for (int n = 0; n < last; n++) {
      Work.checkpoint();
      terms.add(Q.multiply(terms.get(n), ratio.evaluate(Q.valueOf(n))));
    }
    return terms;
  }
}
