package org.ringseq.holonomic;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ringseq.algebra.Factors;
import org.ringseq.api.NumberView;
import org.ringseq.api.Ring;
import org.ringseq.api.UnsupportedRingException;
import org.ringseq.holonomic.rule.InitialValueProblem;
import org.ringseq.holonomic.rule.RecurrenceEquation;
import org.ringseq.poly.ExponentialPolynomial;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.coefficients.Coefficients;
import org.ringseq.recurrence.LinearRecurrence;

/**
 * Joins rules in n to recurrences with constant coefficients, and tells how far a guessed rule
 * holds.
 */
public final class HolonomicRecurrences {
  private HolonomicRecurrences() {}

  /**
   * Returns a recurrence with constant coefficients as a rule in n, whose terms are numbered from
   * {@code first}.
   */
  public static <T> HolonomicRecurrence<T> of(LinearRecurrence<T> a, BigInteger first) {
    Ring<T> ring = a.ring();
    List<Polynomial<T>> coefficients =
        new ArrayList<>(List.of(Polynomial.constant(ring, ring.one())));
    a.coefficients().forEach(c -> coefficients.add(Polynomial.constant(ring, ring.negate(c))));
    return HolonomicRecurrence.of(ring, coefficients, a.initialTerms(), first);
  }

  /**
   * Returns the terms of a rule from its first index on, numbered from 0, if it is written with
   * constant coefficients, with p0 = 1, and with no forcing term and no later given term.
   */
  public static <T> Optional<LinearRecurrence<T>> asLinear(HolonomicRecurrence<T> a) {
    Ring<T> ring = a.ring();
    List<ExponentialPolynomial<T>> p = a.coefficientsWithPowers();
    boolean constant =
        p.stream().allMatch(each -> each.isPolynomial() && each.degree() <= 0)
            && ring.equal(p.get(0).evaluate(ZERO), ring.one())
            && a.forcing().isZero()
            && a.givenTerms().size() == a.initialTerms().size();
    return constant
        ? Optional.of(
            LinearRecurrence.of(
                ring,
                p.stream().skip(1).map(each -> ring.negate(each.evaluate(ZERO))).toList(),
                a.initialTerms()))
        : Optional.empty();
  }

  /**
   * Returns the sequence of a rule such as {@code a(n) = n*a(n-1) + F(n)}. The forcing term's own
   * rule is applied to both sides, so its order and its initial terms add to those of the result.
   *
   * @param coefficients p0 to pd
   * @param forcing the right side, whose index 0 is the first index after the initial terms
   * @throws IllegalArgumentException if there is no coefficient, or fewer than d initial terms
   * @throws org.ringseq.api.NotInvertibleException if p0 does not divide one of the further terms
   */
  public static <T> HolonomicRecurrence<T> forced(
      List<ExponentialPolynomial<T>> coefficients,
      LinearRecurrence<T> forcing,
      List<? extends T> initialTerms,
      BigInteger first) {
    Ring<T> ring = forcing.ring();
    List<T> initial = Coefficients.asList(Coefficients.pack(ring, initialTerms, "initial terms"));
    RecurrenceEquation<T> rule =
        RecurrenceEquation.of(coefficients, ExponentialPolynomial.of(ring, Map.of()));
    return HolonomicRecurrence.of(
        new InitialValueProblem<>(rule, first, initial, new TreeMap<>()).forced(forcing));
  }

  /**
   * Returns how many of the first {@code count} terms confirm a guessed rule: those that are left
   * once its coefficients and its initial terms have been fitted.
   */
  public static <T> int confirmingTerms(HolonomicRecurrence<T> a, int count) {
    List<Polynomial<T>> used = a.coefficients().stream().filter(p -> !p.isZero()).toList();
    int degree = used.stream().mapToInt(Polynomial::degree).max().orElse(0);
    return Math.max(0, count - a.initialTerms().size() - (used.size() * (degree + 1) - 1));
  }

  /**
   * Returns the first index from {@code from} on at which the leading coefficient is 0 modulo a
   * prime, so that the rule determines no term there. It throws what {@link
   * HolonomicRecurrence#coefficients} does.
   *
   * @throws UnsupportedRingException if the ring is not Z/p
   */
  public static <T> Optional<BigInteger> firstSingularIndex(
      HolonomicRecurrence<T> a, BigInteger from) {
    NumberView<T> residues =
        a.ring()
            .numbers()
            .filter(view -> view.modulus().signum() > 0)
            .orElseThrow(
                () ->
                    new UnsupportedRingException("singular indices are found only modulo a prime"));
    return Factors.of(a.coefficients().get(0)).keySet().stream()
        .filter(factor -> factor.degree() == 1)
        .map(factor -> residues.numerator(factor.coefficient(0)).negate())
        .map(root -> from.add(root.subtract(from).mod(residues.modulus())))
        .min(Comparator.naturalOrder());
  }
}
