package org.ringseq.holonomic.terms;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.algebra.Factors;
import org.ringseq.api.Ring;
import org.ringseq.api.internal.Work;
import org.ringseq.holonomic.step.StepRange;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.PolynomialRings;
import org.ringseq.rings.Rings;

/**
 * A quotient of polynomials as a constant times powers of linear factors, whose values over a range
 * a sieve can factor.
 *
 * @param powers each factor is primitive and rises; one that cancels has the power 0
 * @param largest bounds the magnitude of each factor over the range
 */
record SplitQuotient(
    BigFraction constant, Map<Polynomial<BigInteger>, Integer> powers, int largest) {
  /** The sieve runs up to the largest factor, which pays up to this many times the steps. */
  private static final int MOST_SPREAD = 256;

  private static final Ring<BigInteger> Z = Rings.integers();

  /** Returns the factors of a quotient, if they are all linear and a sieve pays over the range. */
  static Optional<SplitQuotient> of(
      Polynomial<BigInteger> numerator, Polynomial<BigInteger> denominator, StepRange<?> range) {
    Map<Polynomial<BigInteger>, Integer> powers = new LinkedHashMap<>();
    Polynomial<BigInteger> top = withoutLinearFactors(numerator, 1, powers);
    Polynomial<BigInteger> bottom = withoutLinearFactors(denominator, -1, powers);
    double largest = 0;
    for (Polynomial<BigInteger> factor : powers.keySet()) {
      largest = Math.max(largest, factor.evaluate(range.from()).abs().doubleValue());
      largest = Math.max(largest, factor.evaluate(range.end()).abs().doubleValue());
    }
    double reach = Math.min(MOST_SPREAD * range.count().doubleValue(), Work.MAX_LENGTH);
    if (top.degree() != 0 || bottom.degree() != 0 || largest > reach) {
      return Optional.empty();
    }
    BigFraction constant =
        Rings.rationals()
            .numbers()
            .orElseThrow()
            .quotient(top.coefficient(0), bottom.coefficient(0));
    return Optional.of(new SplitQuotient(constant, powers, (int) largest));
  }

  /** Divides out the linear factors, and adds each to its power with the given sign. */
  private static Polynomial<BigInteger> withoutLinearFactors(
      Polynomial<BigInteger> f, int sign, Map<Polynomial<BigInteger>, Integer> powers) {
    // A rational root times the leading coefficient c is an integer root of c^d f(x/c).
    BigInteger c = f.leadingCoefficient().abs();
    Polynomial<BigInteger> scaled =
        f.reverse()
            .compose(Polynomial.monomial(Z, c, 1))
            .reverse()
            .shift(f.degree() - f.reverse().degree());
    Ring<Polynomial<BigInteger>> ring = PolynomialRings.polynomials(Z, "k");
    Polynomial<BigInteger> rest = f;
    for (BigInteger root : f.degree() > 0 ? Factors.integerRoots(scaled) : Set.<BigInteger>of()) {
      Polynomial<BigInteger> factor = Polynomial.of(Z, List.of(root.negate(), c)).primitivePart();
      while (ring.tryDivide(rest, factor).isPresent()) {
        rest = rest.divide(factor);
        powers.merge(factor, sign, Integer::sum);
      }
    }
    return rest;
  }
}
