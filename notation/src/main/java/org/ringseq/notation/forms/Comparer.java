package org.ringseq.notation.forms;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.algebra.NumberField;
import org.ringseq.analysis.Relation;
import org.ringseq.analysis.Signs;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.Ring;
import org.ringseq.holonomic.HolonomicRecurrence;
import org.ringseq.notation.expr.AffineIndex;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Substitution;
import org.ringseq.notation.problem.DirectEvaluator;
import org.ringseq.notation.solve.DerivedRules;
import org.ringseq.notation.solve.Findings;
import org.ringseq.notation.solve.RuleSolver;
import org.ringseq.notation.text.Limits;
import org.ringseq.poly.RationalFunction;
import org.ringseq.recurrence.IndexedSequence;
import org.ringseq.recurrence.LinearRecurrence;
import org.ringseq.recurrence.RationalSequences;
import org.ringseq.recurrence.Sequence;
import org.ringseq.rings.Rings;

/**
 * Decides whether an expression stands in one relation to 0 at every index of a residue class.
 *
 * <p>An identity is decided by Zeilberger's ansatz: the difference of its sides obeys a known
 * recurrence, so it is 0 for ever if as many terms are as that recurrence needs to start. Any other
 * relation is for {@link Signs}.
 *
 * @param modulus that of a congruence, or zero
 * @param line the class, whose indices n are its values at t = 0, 1, 2, ...
 */
record Comparer<T>(
    RuleSolver<T> solver, Expr difference, Builtin relation, BigInteger modulus, AffineIndex line) {
  /** So many indices are tried one by one, in a short range or where no recurrence is known. */
  private static final int SEARCHED = 2000;

  /** So many are tried before any slow method is. */
  private static final int TRIED_FIRST = 32;

  private static final Ring<BigFraction> Q = Rings.rationals();
  private static final String UNDECIDED =
      "this is neither proved nor refuted: the first terms hold no counterexample, and ";

  /** Returns the same comparison on another class, where the difference may be simpler. */
  Comparer<T> on(Expr simpler, AffineIndex other) {
    return new Comparer<>(solver, simpler, relation, modulus, other);
  }

  /**
   * Returns the first index at which the relation fails, or else null after saying why none does.
   *
   * @param end the index from which a failure no longer matters, if there is one
   */
  @Nullable BigInteger counterexample(@Nullable BigInteger end, Consumer<String> reasons) {
    if (end == null || end.subtract(line.intercept()).doubleValue() > SEARCHED) {
      return decide(reasons);
    }
    reasons.accept("every index of a finite range was checked");
    DirectEvaluator<T> direct = solver.direct(Limits.DIRECT_STEPS);
    return Stream.iterate(line.intercept(), n -> n.compareTo(end) < 0, line.slope()::add)
        .filter(n -> !holds(direct.valueAt(difference, n)))
        .findFirst()
        .orElse(null);
  }

  private @Nullable BigInteger decide(Consumer<String> reasons) {
    Findings findings = solver.findings();
    Expr along = line.into(difference);
    boolean identity = relation == Builtin.EQUAL;
    Sequence<T> values = null;
    if (identity && along.any(Substitution::isLongBinomialSum)) {
      findings.none(difference, "no recurrence is known for this");
      values = derived(along);
    }
    values = values != null ? values : solver.sequences().recurrence(along);
    BigInteger found = identity && values != null ? null : search(ZERO, TRIED_FIRST).failure();
    if (found != null) {
      return found;
    }
    values = values != null ? values : derived(along);
    if (values == null) {
      return withoutRecurrence();
    }
    found = identity ? firstNonzero(values, reasons) : bySigns(values, reasons);
    if (found == null) {
      requireValues();
    }
    return found;
  }

  private @Nullable HolonomicRecurrence<T> derived(Expr along) {
    boolean decidable = relation == Builtin.EQUAL || solver.scalars().ring().equals(Q);
    return decidable && modulus.signum() == 0 ? new DerivedRules<>(solver).formula(along) : null;
  }

  private BigInteger withoutRecurrence() {
    Findings.Obstacle obstacle = solver.findings().obstacle();
    BigInteger found = search(ZERO, SEARCHED).failure();
    if (found != null) {
      return found;
    }
    requireValues();
    throw relation == Builtin.EQUAL
        ? obstacle.refusal()
        : new NoAnswerException(
            UNDECIDED + "no rule that could decide it is known, as " + obstacle.reason());
  }

  /** A divisor may cancel in a recurrence, but nothing is true where a side has no value. */
  private void requireValues() {
    solver.findings().takeRoots().forEach(t -> search(t, 1));
  }

  /** A sequence is 0 for ever if it is wherever its rule does not give the term. */
  private @Nullable BigInteger firstNonzero(Sequence<T> values, Consumer<String> reasons) {
    Map<BigInteger, T> given = new TreeMap<>();
    if (values instanceof LinearRecurrence<T> linear) {
      // Integer coefficients keep multiples of m so. Any others soon leave a fraction.
      LinearRecurrence<T> rule = modulus.signum() > 0 ? linear.minimal() : linear;
      if (modulus.signum() > 0
          && !Constants.areIntegers(rule.map(Q, this::fraction).coefficients())) {
        return firstFraction();
      }
      rule.initialTerms().forEach(term -> given.put(BigInteger.valueOf(given.size()), term));
    } else {
      given.putAll(((HolonomicRecurrence<T>) values).givenTerms());
    }
    BigInteger t =
        given.entrySet().stream()
            .filter(term -> !holds(term.getValue()))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse(null);
    // The recurrence is the proof. Direct evaluation only guards against a fault in ringseq.
    if (t == null ? search(ZERO, 2).failure() != null : search(t, 1).allHold()) {
      throw new IllegalStateException(
          "the recurrence found for " + difference.quoted() + " disagrees with its values");
    }
    if (t == null) {
      reasons.accept(reason(values instanceof LinearRecurrence, given.size()));
    }
    return t == null ? null : line.at(t);
  }

  private String reason(boolean constant, int order) {
    if (!constant) {
      return "the difference of the sides obeys a derived recurrence with polynomial coefficients, and its first terms and those at singular indices are exactly 0";
    }
    return order == 0
        ? "both sides obey one recurrence with constant coefficients, and agree on its initial terms"
        : "the difference of the sides obeys a recurrence of order at most "
            + order
            + (modulus.signum() > 0
                ? " with integer coefficients, and that many of its terms are multiples of the modulus"
                : ", and that many of its terms are exactly 0");
  }

  private BigInteger firstFraction() {
    BigInteger found = search(ZERO, SEARCHED).failure();
    if (found == null) {
      throw new NoAnswerException(
          "the difference of the sides is not always an integer, but its first fraction is too far to find");
    }
    return found;
  }

  private @Nullable BigInteger bySigns(Sequence<T> values, Consumer<String> reasons) {
    Sequence<?> compared =
        values instanceof LinearRecurrence<T> linear
            ? reduced(linear.minimal().map(Q, this::fraction))
            : values;
    // With a slope of 1, the library's messages can name the index n itself.
    BigInteger from = line.slope().equals(ONE) ? line.intercept() : ZERO;
    try {
      Signs.Decision decision =
          Signs.decide(IndexedSequence.of(compared, from), Relation.valueOf(relation.name()), from);
      if (decision.counterexample().isEmpty()) {
        reasons.accept(inText(decision.reason()));
      }
      return decision.counterexample().map(t -> line.at(t.subtract(from))).orElse(null);
    } catch (NoAnswerException undecided) {
      throw new NoAnswerException(inText(String.valueOf(undecided.getMessage())));
    }
  }

  private String inText(String message) {
    return line.slope().equals(ONE)
        ? message
        : message.replaceAll("\\bn\\b", "t")
            + " (where n = %s*t + %s)".formatted(line.slope(), line.intercept());
  }

  private LinearRecurrence<?> reduced(LinearRecurrence<BigFraction> values) {
    if (modulus.signum() == 0) {
      return values;
    }
    if (RationalSequences.firstIndexIn(Rings.integers(), values, 0).isEmpty()) {
      throw new NoAnswerException(UNDECIDED + "modulo m only integers are decided");
    }
    return Constants.in(Rings.modulo(modulus), values);
  }

  /** What direct evaluation has found. If its steps run out, there is neither. */
  private record Search(@Nullable BigInteger failure, boolean allHold) {}

  /** Tries so many indices from one t on, as far as a few steps reach. */
  private Search search(BigInteger from, int count) {
    DirectEvaluator<T> direct = solver.direct(RuleSolver.FEW_STEPS * (count < SEARCHED ? 1 : 10));
    try {
      for (int t = 0; t < count; t++) {
        BigInteger n = line.at(from.add(BigInteger.valueOf(t)));
        if (!holds(direct.valueAt(difference, n))) {
          return new Search(n, false);
        }
      }
      return new Search(null, true);
    } catch (LimitExceededException tooFar) {
      return new Search(null, false);
    }
  }

  private boolean holds(T value) {
    if (modulus.signum() > 0) {
      BigFraction x = fraction(value);
      return relation.holdsAt(Constants.isInteger(x) ? x.getNumerator().mod(modulus).signum() : 1);
    }
    return Claim.isOrder(relation)
        ? relation.holdsAt(fraction(value).getNumerator().signum())
        : solver.scalars().ring().isZero(value) == (relation == Builtin.EQUAL);
  }

  private BigFraction fraction(T value) {
    return NumberField.asFraction(solver.scalars().ring(), value)
        .filter(x -> !(value instanceof RationalFunction))
        .orElseThrow(
            () ->
                difference.error(
                    "only fractions can be ordered or reduced, and this holds a square root or a variable"));
  }
}
