package org.ringseq.notation.solve;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.Ring;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Scalars;
import org.ringseq.notation.problem.NamedSequence;
import org.ringseq.notation.problem.NamedSequence.Given;
import org.ringseq.notation.problem.Problem;
import org.ringseq.notation.problem.Rule;
import org.ringseq.notation.problem.RunningSums;
import org.ringseq.notation.text.BadInput;
import org.ringseq.notation.text.Limits;
import org.ringseq.notation.text.Source;
import org.ringseq.recurrence.IndexedSequence;
import org.ringseq.recurrence.LinearRecurrence;
import org.ringseq.recurrence.Sequences;

/** Checks given terms against the rules, and finds the first terms from ones that are scattered. */
public final class GivenTerms {
  /** A given term is checked only this far after the first. */
  private static final BigInteger FURTHEST = BigInteger.valueOf(Limits.STEP_ORDER);

  private GivenTerms() {}

  /**
   * Refuses a given term that a rule contradicts. A run of initial terms need not obey a rule,
   * unless they lie in its stated range; a term after a gap must, wherever the rule has a value.
   */
  static <T> void check(RuleSolver<T> solver, NamedSequence sequence) {
    if (sequence.regimes().obstacle() != null) {
      return;
    }
    Ring<T> ring = solver.scalars().ring();
    BigInteger gap = sequence.endOfRun(ZERO);
    boolean ranged = !sequence.regimes().breakpoints().isEmpty();
    for (Map.Entry<BigInteger, Given> term :
        (ranged ? sequence.given() : sequence.given().tailMap(gap)).entrySet()) {
      BigInteger index = term.getKey();
      Rule rule = sequence.ruleAt(index);
      boolean scattered =
          index.compareTo(gap) > 0
              && index.subtract(gap).compareTo(FURTHEST) < 0
              && solver.problem().reach(sequence.name()) != null;
      T computed =
          rule != null && (rule.hasRange() || scattered) ? byRule(solver, rule, index) : null;
      if (computed != null && !ring.equal(computed, solver.term(sequence.name(), index))) {
        String message =
            scattered
                ? "the rule contradicts this value: by the recurrence it is %s; correct it, or give every value up to this one"
                : "the stated range contradicts this initial value: by the recurrence it is %s; correct the value or the range";
        throw term.getValue().place().error(message.formatted(Source.brief(ring.format(computed))));
      }
    }
  }

  /**
   * Tells whether the given terms are what the rules give, where they give any. If one is not, a
   * recurrence may run backwards although the text does not. The library sees that for a single
   * rule.
   */
  static <T> boolean obeyRules(RuleSolver<T> solver, LinearRules rules) {
    boolean all = true;
    for (NamedSequence member : rules.isSingle() ? List.<NamedSequence>of() : rules.members()) {
      if (RunningSums.isSum(member)) {
        return true;
      }
      for (BigInteger index : member.given().keySet()) {
        Rule rule = member.ruleAt(index);
        T computed = rule == null ? null : byRule(solver, rule, index);
        all &=
            computed == null
                || solver.scalars().ring().equal(computed, solver.term(member.name(), index));
      }
    }
    return all;
  }

  /** Returns what a rule gives at an index, or null if it lacks earlier terms or has no value. */
  private static <T> @Nullable T byRule(RuleSolver<T> solver, Rule rule, BigInteger index) {
    try {
      return solver.direct(Limits.DIRECT_STEPS).byRule(rule, index);
    } catch (BadInput undefined) {
      return null;
    }
  }

  /**
   * Returns a solver in which each sequence with as many given terms as its order, but not in a
   * row, has a run of initial terms instead.
   */
  public static <T> RuleSolver<T> fitted(RuleSolver<T> solver, String wanted) {
    return fitted(solver, solver.problem().reached(wanted));
  }

  /** Does the same for the sequences whose true values a function such as floor needs. */
  public static RuleSolver<BigFraction> withFittedArguments(
      RuleSolver<BigFraction> exact, Problem reduced, String wanted) {
    Set<String> arguments = new LinkedHashSet<>();
    for (String name : reduced.reached(wanted)) {
      for (Rule rule : reduced.get(name).rules()) {
        for (Expr call : rule.value().plus(rule.condition()).all(Expr.Kind.CALL)) {
          for (Expr term : call.all(Expr.Kind.TERM)) {
            arguments.addAll(reduced.reached(term.name()));
          }
        }
      }
    }
    return fitted(exact, arguments);
  }

  private static <T> RuleSolver<T> fitted(RuleSolver<T> solver, Collection<String> usersFirst) {
    RuleSolver<T> fitted = solver;
    List<String> names = new ArrayList<>(usersFirst);
    Collections.reverse(names);
    for (String name : names) {
      NamedSequence open = asInitialValueProblem(fitted, name);
      fitted = open == null ? fitted : fit(fitted, open);
    }
    return fitted;
  }

  /** Returns the sequence with no last index to its rule, if its given terms are scattered. */
  private static @Nullable NamedSequence asInitialValueProblem(RuleSolver<?> solver, String name) {
    NamedSequence sequence = solver.problem().get(name);
    NavigableMap<BigInteger, Given> given = sequence.given();
    if (given.isEmpty()
        || given.size() > Limits.SYSTEM_ORDER
        || sequence.endOfRun(ZERO).compareTo(given.lastKey()) > 0
        || sequence.rules().size() != 1
        || sequence.regimes().obstacle() != null) {
      return null;
    }
    Rule rule = sequence.rules().get(0);
    BigInteger first = given.firstKey().add(BigInteger.valueOf(given.size()));
    boolean unbroken =
        sequence.regimes().breakpoints().stream()
            .noneMatch(
                index -> index.compareTo(first) > 0 && index.compareTo(given.lastKey()) <= 0);
    if (sequence.regimes().period() > 1 || !rule.appliesAt(first) || !unbroken) {
      return null;
    }
    Rule endless =
        new Rule(
            rule.place(),
            rule.defined(),
            rule.lead(),
            rule.rest(),
            rule.place().number(1),
            Rule.OPEN);
    NamedSequence open = new NamedSequence(name, List.of(endless), given);
    LinearRules rules =
        LinearRules.of(solver.over(solver.problem().with(open), solver.scalars()), name);
    return rules != null
            && rules.isSingle()
            && rules.order().equals(BigInteger.valueOf(given.size()))
        ? open
        : null;
  }

  private static <T> RuleSolver<T> fit(RuleSolver<T> solver, NamedSequence open) {
    if (solver.problem().get(open.name()).rules().get(0).rank() == Rule.BOUNDED) {
      solver.findings().accept("the rule is continued past the end of its range");
    }
    List<T> values =
        open.given().values().stream().map(term -> solver.valueAt(term.value(), ZERO)).toList();
    return Sequences.initialTermsFor(
            solver.scalars().ring(), values, unit -> run(solver, open, unit))
        .map(initial -> withTerms(solver, open, initial))
        .orElse(solver);
  }

  /** Returns the terms at the given indices, after initial terms that are each 0 or 1. */
  private static <T> List<T> run(RuleSolver<T> solver, NamedSequence open, List<T> unit) {
    Ring<T> ring = solver.scalars().ring();
    List<Expr> initial =
        unit.stream().map(x -> open.place().number(ring.isZero(x) ? 0 : 1)).toList();
    IndexedSequence<T> sequence =
        solver
            .over(startedBy(solver.problem(), open, initial), solver.scalars())
            .sequence(open.name());
    List<BigInteger> indices = open.given().keySet().stream().map(sequence::baseIndex).toList();
    return sequence.base() instanceof LinearRecurrence<T> linear
        ? linear.termsAt(indices)
        : indices.stream().map(sequence.base()::term).toList();
  }

  /** Exact terms are written as numbers, which floors may use. Any others are parameters. */
  private static <T> RuleSolver<T> withTerms(
      RuleSolver<T> solver, NamedSequence open, List<T> terms) {
    Map<String, T> parameters = new HashMap<>(solver.scalars().parameters());
    List<Expr> initial = new ArrayList<>();
    for (T term : terms) {
      String name = open.name() + "'" + initial.size();
      if (term instanceof BigFraction number) {
        initial.add(open.place().number(number));
      } else {
        initial.add(open.place().make(Expr.Kind.PARAMETER, name, List.of()));
        parameters.put(name, term);
      }
    }
    return solver.with(
        startedBy(solver.problem(), open, initial),
        new Scalars<>(solver.scalars().ring(), parameters));
  }

  private static Problem startedBy(Problem problem, NamedSequence open, List<Expr> initial) {
    NavigableMap<BigInteger, Given> given = new TreeMap<>();
    for (Expr value : initial) {
      given.put(
          open.given().firstKey().add(BigInteger.valueOf(given.size())), new Given(value, value));
    }
    return problem.with(new NamedSequence(open.name(), open.rules(), given));
  }
}
