package org.ringseq.notation.solve;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.holonomic.HolonomicRecurrence;
import org.ringseq.holonomic.HolonomicRecurrences;
import org.ringseq.notation.derive.ResidueClass;
import org.ringseq.notation.expr.AffineIndex;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Substitution;
import org.ringseq.notation.problem.NamedSequence;
import org.ringseq.notation.solve.LinearRules.Linear;
import org.ringseq.notation.solve.LinearRules.Use;
import org.ringseq.notation.solve.Quotient.Divisor;
import org.ringseq.notation.text.Limits;
import org.ringseq.poly.ExponentialPolynomial;
import org.ringseq.recurrence.IndexedSequence;
import org.ringseq.recurrence.LinearRecurrence;

/**
 * Solves a linear rule for one sequence whose coefficients are quotients of polynomials in n and in
 * powers q^n. It may differ between even and odd indices, since (-1)^n is such a power.
 *
 * <p>The parts of a rule are p0 to pd and then the forcing term, in the index of the defined term.
 */
final class PolynomialRules<T> {
  private final RuleSolver<T> solver;
  private final SequenceEvaluator<T> sequences;
  private final LinearRules rules;
  private final NamedSequence sequence;
  private final int order;
  private final BigInteger first;

  /** The index from which the recurrence computes the terms that are not given. */
  private final BigInteger start;

  /** Whether this is a formula that should keep the order 0, which reaches any term at once. */
  private final boolean termByTerm;

  private PolynomialRules(RuleSolver<T> solver, LinearRules rules, boolean shown) {
    this.solver = solver;
    this.rules = rules;
    sequences = solver.sequences();
    sequence = rules.members().get(0);
    order = rules.order().intValueExact();
    termByTerm = order == 0 && !shown;
    first = solver.first(sequence.name());
    BigInteger filled = first.add(BigInteger.valueOf(Math.max(1, order)));
    start = filled.max(rules.settled()).max(sequence.endOfRun(first));
  }

  /**
   * Returns the sequence, or null if its rules are not of this class.
   *
   * @param shown whether the rule itself is wanted, and not only its terms
   */
  static <T> @Nullable IndexedSequence<T> solve(
      RuleSolver<T> solver, LinearRules rules, boolean shown) {
    double order = rules.order().doubleValue();
    boolean suits = rules.members().size() == 1 && rules.period() <= 2;
    return suits
            && solver.findings().fits(rules.place(), order, Limits.DEGREE, "the order of this rule")
        ? new PolynomialRules<>(solver, rules, shown).solve()
        : null;
  }

  /** A rule is taken as it is written if it can be, and else as it is at each parity. */
  private @Nullable IndexedSequence<T> solve() {
    List<Expr> even = parts(0);
    List<Expr> odd = rules.period() == 1 ? even : parts(1);
    IndexedSequence<T> solved = termByTerm ? null : solve(even, odd);
    if (solved != null) {
      return solved;
    }
    List<Expr> atEven = new ArrayList<>();
    List<Expr> atOdd = new ArrayList<>();
    for (int i = 0; i < even.size(); i++) {
      atEven.add(new ResidueClass(2, 0).resolved(even.get(i)));
      atOdd.add(new ResidueClass(2, 1).resolved(odd.get(i)));
    }
    return termByTerm || !atEven.equals(even) || !atOdd.equals(odd) ? solve(atEven, atOdd) : null;
  }

  private List<Expr> parts(int parity) {
    Linear rule = rules.at(0, BigInteger.valueOf(parity));
    Expr place = rule.lead();
    List<Expr> parts = new ArrayList<>(Collections.nCopies(order + 1, place.number(0)));
    parts.set(0, rule.lead());
    for (Use use : rule.uses()) {
      parts.set(use.lag().intValue(), use.coefficient().negated());
    }
    parts.add(rule.forcing());
    Expr n = AffineIndex.shift(rule.defined().intercept().negate()).written(place);
    n = rule.defined().slope().equals(ONE) ? n : n.over(place.number(rule.defined().slope()));
    for (int i = 0; i < parts.size(); i++) {
      parts.set(i, Substitution.of(parts.get(i), Expr.INDEX, n));
    }
    return parts;
  }

  private @Nullable IndexedSequence<T> solve(List<Expr> evenParts, List<Expr> oddParts) {
    List<Expr> even = cleared(evenParts);
    List<Expr> odd = oddParts.equals(evenParts) ? even : cleared(oddParts);
    if (even == null || odd == null) {
      return null;
    }
    List<ExponentialPolynomial<T>> coefficients = new ArrayList<>();
    for (int lag = 0; lag <= order; lag++) {
      ExponentialPolynomial<T> coefficient = powers(even.get(lag), odd.get(lag));
      if (coefficient == null) {
        return null;
      }
      coefficients.add(coefficient);
    }
    ExponentialPolynomial<T> right = powers(even.get(order + 1), odd.get(order + 1));
    return right != null
        ? withPowers(coefficients, right)
        : forced(coefficients, even.get(order + 1), odd.get(order + 1));
  }

  /** Returns the parts times the least product of their divisors, or null if that does not help. */
  private @Nullable List<Expr> cleared(List<Expr> parts) {
    List<Quotient<T>> quotients = new ArrayList<>();
    for (Expr part : parts) {
      quotients.add(Quotient.of(part, sequences));
    }
    Quotient<T> forcing = quotients.get(order + 1);
    // A longer rule could not step over a pole, as direct evaluation does.
    BigInteger from = termByTerm ? solver.problem().first(sequence.name()).add(ONE) : start;
    if (order == 0
        && Quotient.powers(forcing.numerator(), sequences) == null
        && !withZeros(forcing, from).isEmpty()) {
      return null;
    }
    List<Divisor<T>> common = List.of();
    for (Quotient<T> quotient : quotients) {
      common = new Quotient<>(rules.place(), common).commonWith(quotient.divisors());
    }
    // Clearing takes the lead's own divisors out of p0, which must be 0 wherever one of them is.
    common.addAll(withZeros(quotients.get(0), start));
    List<Expr> cleared = new ArrayList<>();
    for (Quotient<T> quotient : quotients) {
      cleared.add(quotient.times(common));
    }
    return cleared;
  }

  private List<Divisor<T>> withZeros(Quotient<T> quotient, BigInteger from) {
    List<Divisor<T>> found = new ArrayList<>();
    for (Divisor<T> divisor : quotient.divisors()) {
      Expr ahead = AffineIndex.shift(from).into(divisor.written());
      if (!ahead.hasParameter() && new Divisions(sequences).firstZero(ahead) != null) {
        found.add(divisor);
      }
    }
    return found;
  }

  /** Returns the sum of powers that is one expression at even n and another at odd n, or null. */
  private @Nullable ExponentialPolynomial<T> powers(Expr even, Expr odd) {
    Expr sign = even.number(-1).raisedTo(even.variable(Expr.INDEX));
    Expr both = even.plus(odd).plus(even.minus(odd).times(sign)).over(even.number(2));
    return Quotient.powers(even.matches(odd) ? even : both, sequences);
  }

  private @Nullable IndexedSequence<T> withPowers(
      List<ExponentialPolynomial<T>> coefficients, ExponentialPolynomial<T> right) {
    List<T> head = solver.head(sequence, start);
    if (head == null) {
      return null;
    }
    Map<BigInteger, T> given = new HashMap<>();
    for (T term : head) {
      given.put(first.add(BigInteger.valueOf(given.size())), term);
    }
    for (BigInteger index : sequence.given().tailMap(start).keySet()) {
      given.put(index, solver.term(sequence.name(), index));
    }
    return indexed(HolonomicRecurrence.withPowers(coefficients, right, given), true);
  }

  /** Solves a rule whose forcing term, such as F(n), is known only by its recurrence. */
  private @Nullable IndexedSequence<T> forced(
      List<ExponentialPolynomial<T>> coefficients, Expr even, Expr odd) {
    Expr parity = even.call(Builtin.MOD, even.variable(Expr.INDEX), even.number(2));
    Expr right = even.matches(odd) ? even : even.make(Expr.Kind.CASES, parity, odd, even);
    // A formula that divides by nothing has been found to have no constant coefficients.
    ExponentialPolynomial<T> lead = coefficients.get(0);
    boolean formula = order == 0 && rules.period() == 1 && lead.isPolynomial() && lead.degree() < 1;
    CFinite<BigFraction> forcing =
        formula || !sequence.given().tailMap(start).isEmpty()
            ? null
            : sequences.asFractions(AffineIndex.shift(start).into(right));
    if (forcing == null) {
      return null;
    }
    LinearRecurrence<BigFraction> own = forcing.recurrence().minimal();
    int more = own.initialTerms().size();
    // The longer rule needs so many more initial terms, each of which divides by p0.
    boolean able = solver.findings().fitsDegree(rules.place(), (double) more * (order + 1));
    for (int i = 0; able && i < more; i++) {
      able = !lead.ring().isZero(lead.evaluate(start.add(BigInteger.valueOf(i))));
    }
    List<T> head = able ? solver.head(sequence, start) : null;
    return head == null
        ? null
        : indexed(
            HolonomicRecurrences.forced(coefficients, Constants.in(lead.ring(), own), head, first),
            forcing.reversible());
  }

  private IndexedSequence<T> indexed(HolonomicRecurrence<T> rule, boolean reversible) {
    IndexedSequence<T> solved = IndexedSequence.of(rule, ZERO).startingAt(first);
    return solver.guarded(
        sequence,
        reversible && sequence.isUniformBelow(first) && GivenTerms.obeyRules(solver, rules)
            ? solved
            : solved.definedFrom(first),
        start);
  }
}
