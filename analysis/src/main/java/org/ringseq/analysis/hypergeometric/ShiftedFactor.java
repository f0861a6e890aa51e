package org.ringseq.analysis.hypergeometric;

import static java.util.Objects.requireNonNull;
import static org.ringseq.analysis.parts.Rationals.Q;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.algebra.Factors;
import org.ringseq.analysis.parts.Rationals;
import org.ringseq.api.LimitExceededException;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.RationalFunction;

/**
 * A monic irreducible polynomial, written as {@code representative(n - shift)}. All its integer
 * shifts share the representative, whose roots have their mean in [0, 1).
 */
record ShiftedFactor(Polynomial<BigFraction> representative, int shift) {
  /** The most factors that the shifts may add to a rational function. */
  static final int MAX_SHIFT = 500;

  static ShiftedFactor of(Polynomial<BigFraction> f) {
    BigInteger shift = Rationals.floor(f.coefficient(f.degree() - 1).divide(-f.degree()));
    if (shift.bitLength() > Integer.SIZE - 2) {
      throw tooFarApart();
    }
    return new ShiftedFactor(f.taylorShift(shift.intValue()), shift.intValue());
  }

  private static LimitExceededException tooFarApart() {
    return new LimitExceededException(
        "a formula is sought only if its factorials are shifted by at most %s in all"
            .formatted(MAX_SHIFT));
  }

  /** Returns the factors of a nonzero polynomial, each as often as it occurs. */
  static List<ShiftedFactor> factorsOf(Polynomial<BigFraction> p) {
    return Factors.of(p).entrySet().stream()
        .flatMap(factor -> Collections.nCopies(factor.getValue(), of(factor.getKey())).stream())
        .toList();
  }

  Polynomial<BigFraction> polynomial() {
    return representative.taylorShift(-shift);
  }

  /**
   * Returns the product at 1 to n of some factors' powers, over that of their representatives, up
   * to a constant. Between two neighbouring shifts, all the factors g(n - s) have the same power.
   */
  static RationalFunction<BigFraction> excess(
      Polynomial<BigFraction> g, Map<Integer, Integer> powerByShift) {
    NavigableMap<Integer, Integer> changes = new TreeMap<>(powerByShift);
    changes.merge(0, -powerByShift.values().stream().reduce(0, Integer::sum), Integer::sum);
    RationalFunction<BigFraction> product = Rationals.function(Q.one());
    int power = 0;
    int factors = 0;
    for (Map.Entry<Integer, Integer> change : changes.headMap(changes.lastKey()).entrySet()) {
      power += change.getValue();
      for (int s = change.getKey();
          power != 0 && s < requireNonNull(changes.higherKey(change.getKey()));
          s++) {
        if (++factors * g.degree() > MAX_SHIFT) {
          throw tooFarApart();
        }
        product = product.multiply(RationalFunction.of(g.taylorShift(-s)).pow(power));
      }
    }
    return product;
  }
}
