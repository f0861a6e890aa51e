package org.ringseq.notation.solve;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.Ring;
import org.ringseq.holonomic.HolonomicRecurrence;
import org.ringseq.holonomic.HolonomicRecurrences;
import org.ringseq.notation.derive.NoRule;
import org.ringseq.notation.derive.RuleDerivation;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.problem.NamedSequence;
import org.ringseq.notation.text.Limits;
import org.ringseq.recurrence.IndexedSequence;
import org.ringseq.recurrence.LinearRecurrence;

/** Asks for the rules in n that only a derivation finds, and records why there is none. */
public final class DerivedRules<T> implements RuleDerivation.KnownRules<T> {
  private final RuleSolver<T> solver;

  /** Takes a solver over the rationals, or over rational functions in its parameters. */
  public DerivedRules(RuleSolver<T> solver) {
    this.solver = solver;
  }

  /** Returns the recurrence of a sequence, or null with an obstacle. */
  @Nullable IndexedSequence<T> sequence(String name) {
    NamedSequence sequence = solver.problem().get(name);
    BigInteger first = solver.first(name);
    HolonomicRecurrence<T> rule = attempt(sequence.place(), rules -> rules.sequence(name, first));
    if (rule == null) {
      return null;
    }
    BigInteger start = rule.firstIndex();
    BigInteger computed = start.add(BigInteger.valueOf(rule.initialTerms().size()));
    return solver.guarded(sequence, indexed(rule, rule.ring()).definedFrom(start), computed);
  }

  /** Returns the recurrence of an expression at every index from 0, or null with an obstacle. */
  public @Nullable HolonomicRecurrence<T> formula(Expr expression) {
    HolonomicRecurrence<T> rule =
        attempt(expression, rules -> rules.formula(expression, BigInteger.ZERO));
    if (rule != null && rule.firstIndex().signum() > 0) {
      solver.findings().roots.add(rule.firstIndex().subtract(BigInteger.ONE));
      return solver.findings().none(expression, "this has no value at some index");
    }
    return rule == null ? null : rule.reduced();
  }

  /** Returns a rule with its first index, as a linear recurrence if it is one over the integers. */
  public static <F, T> IndexedSequence<T> indexed(HolonomicRecurrence<F> exact, Ring<T> ring) {
    HolonomicRecurrence<T> rule = exact.over(ring);
    boolean constant =
        HolonomicRecurrences.asLinear(exact).isPresent()
            && exact.initialTerms().stream()
                .allMatch(term -> !(term instanceof BigFraction x) || Constants.isInteger(x));
    return constant
        ? IndexedSequence.of(HolonomicRecurrences.asLinear(rule).orElseThrow(), rule.firstIndex())
        : IndexedSequence.of(rule, BigInteger.ZERO).startingAt(rule.firstIndex());
  }

  private @Nullable HolonomicRecurrence<T> attempt(
      Expr place, Function<RuleDerivation<T>, HolonomicRecurrence<T>> derivation) {
    Findings findings = solver.findings();
    Findings.Obstacle earlier = findings.obstacle();
    try {
      return derivation.apply(
          new RuleDerivation<>(
              solver.problem(), solver.scalars(), solver.direct(Limits.DIRECT_STEPS), this));
    } catch (NoRule outside) {
      // The reason from the quicker methods points at the same part, and says more.
      return findings.none(earlier);
    } catch (NoAnswerException | UnsupportedOperationException noRule) {
      return earlier.isLimit()
          ? findings.none(earlier)
          : findings.none(place, requireNonNull(noRule.getMessage()));
    } catch (LimitExceededException tooLarge) {
      return findings.none(
          earlier.isLimit()
              ? earlier
              : new Findings.Obstacle(place, requireNonNull(tooLarge.getMessage()), true));
    }
  }

  @Override
  public @Nullable IndexedSequence<T> ofSequence(String name) {
    return solver.recurrence(name);
  }

  @Override
  public @Nullable LinearRecurrence<T> ofFormula(Expr expression) {
    return solver.sequences().recurrence(expression);
  }
}
