package org.ringseq.notation.solve;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.Ring;
import org.ringseq.notation.expr.AffineIndex;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.problem.NamedSequence;
import org.ringseq.notation.problem.Rule;
import org.ringseq.notation.problem.RunningSums;
import org.ringseq.notation.solve.LinearRules.Linear;
import org.ringseq.notation.solve.LinearRules.Use;
import org.ringseq.notation.text.Limits;
import org.ringseq.poly.coefficients.Capabilities;
import org.ringseq.recurrence.IndexedSequence;
import org.ringseq.recurrence.LinearRecurrence;
import org.ringseq.recurrence.PeriodicSystem;
import org.ringseq.recurrence.RationalSequences;
import org.ringseq.recurrence.SequenceAlgebra;
import org.ringseq.recurrence.Sequences;
import org.ringseq.rings.numbers.Euclid;

/**
 * Solves linear rules whose coefficients are constant or periodic, and whose forcing terms have
 * constant coefficients. Direct evaluation gives the terms up to where the rules take over.
 */
final class ConstantRules<T> {
  /** A member's rule on one residue class: a cycle of values for each use, and the forcing term. */
  private record Residue<T>(
      int member, int offset, Linear rule, List<List<Expr>> cycles, CFinite<T> forcing) {}

  private final RuleSolver<T> solver;
  private final Findings findings;
  private final LinearRules rules;
  private final Ring<T> ring;
  private final List<Residue<T>> residues = new ArrayList<>();

  /** The wanted sequence's values just before its first index, if a case gives them. */
  private final List<Expr> earlier = new ArrayList<>();

  /** The index from which the recurrence computes every member. */
  private BigInteger start;

  /** After this many periods of the rules, their coefficients repeat too. */
  private BigInteger rounds = ONE;

  private ConstantRules(RuleSolver<T> solver, LinearRules rules) {
    this.solver = solver;
    this.rules = rules;
    findings = solver.findings();
    ring = solver.scalars().ring();
    start = rules.settled();
    NamedSequence wanted = rules.members().get(0);
    findEarlierCases(wanted, solver.first(wanted.name()));
    for (NamedSequence member : rules.members()) {
      start = member.given().isEmpty() ? start : start.max(member.given().lastKey().add(ONE));
      BigInteger seeds =
          BigInteger.valueOf(member.name().equals(wanted.name()) ? earlier.size() : 0);
      start = start.max(solver.first(member.name()).subtract(seeds).add(rules.order()));
    }
  }

  /** Returns the first member's sequence, or null if the rules are not of this class. */
  static <T> @Nullable IndexedSequence<T> solve(RuleSolver<T> solver, LinearRules rules) {
    ConstantRules<T> constant = new ConstantRules<>(solver, rules);
    return constant.classify() ? constant.solve() : null;
  }

  private boolean classify() {
    for (int member = 0; member < rules.members().size(); member++) {
      for (int offset = 0; offset < rules.period(); offset++) {
        BigInteger index = start.add(BigInteger.valueOf(offset));
        Linear rule = rules.at(member, index);
        AffineIndex n = rule.along(index, rules.period());
        List<List<Expr>> cycles = new ArrayList<>();
        for (Use use : rule.uses()) {
          List<Expr> cycle = cycle(overLead(use.coefficient(), rule), n);
          if (cycle == null) {
            return false;
          }
          cycles.add(cycle);
        }
        CFinite<T> forcing = solver.sequences().evaluate(n.into(overLead(rule.forcing(), rule)));
        if (forcing == null) {
          return false;
        }
        residues.add(new Residue<>(member, offset, rule, cycles, forcing));
      }
    }
    return true;
  }

  private static Expr overLead(Expr expression, Linear rule) {
    return rule.lead().isOne() ? expression : expression.over(rule.lead());
  }

  /** Returns one period of a coefficient's values along a residue class, or null if it has none. */
  private @Nullable List<Expr> cycle(Expr coefficient, AffineIndex n) {
    if (coefficient.isScalar()) {
      return List.of(coefficient);
    }
    CFinite<BigFraction> values =
        coefficient.isRational() ? null : solver.sequences().exactly(n.into(coefficient));
    int period =
        values == null
            ? 0
            : RationalSequences.period(values.recurrence(), Limits.STEP_ORDER).orElse(0);
    if (values == null || period == 0) {
      return findings.none(
          coefficient, "this coefficient depends on the index, and is not periodic");
    }
    rounds = Euclid.lcm(rounds, BigInteger.valueOf(period));
    List<Expr> cycle = new ArrayList<>();
    for (BigFraction value : values.recurrence().terms(0, period)) {
      cycle.add(coefficient.number(value));
    }
    return cycle;
  }

  private @Nullable IndexedSequence<T> solve() {
    List<List<T>> heads = new ArrayList<>();
    boolean reversible = true;
    for (NamedSequence member : rules.members()) {
      List<T> head = solver.head(member, start);
      if (head == null) {
        return null;
      }
      heads.add(head);

      // A sum of earlier terms goes back as its recurrence does.
      reversible &= RunningSums.isSum(member) || member.isUniformBelow(solver.first(member.name()));
    }
    reversible = reversible && GivenTerms.obeyRules(solver, rules);
    for (Residue<T> residue : residues) {
      CFinite<T> forcing = residue.forcing();
      reversible &=
          forcing.reversible()
              && (rounds.equals(ONE) || Subsequences.hasPast(forcing.recurrence()));
    }
    BigInteger first = solver.first(rules.members().get(0).name());
    BigInteger origin = first.subtract(BigInteger.valueOf(earlier.size()));
    heads.get(0).addAll(0, solver.scalars().values(earlier));
    LinearRecurrence<T> recurrence =
        rules.isSingle() && rounds.equals(ONE) ? single(heads.get(0)) : system(heads);
    if (recurrence == null) {
      return null;
    }
    IndexedSequence<T> sequence = IndexedSequence.of(recurrence, origin).startingAt(first);
    return solver.guarded(
        rules.members().get(0), reversible ? sequence : sequence.definedFrom(origin), start);
  }

  /** Lists the values that a case such as "0 for n < 0" gives, as far as the rule looks back. */
  private void findEarlierCases(NamedSequence wanted, BigInteger first) {
    BigInteger most =
        wanted.isUniformBelow(first)
            ? ZERO
            : rules.order().min(BigInteger.valueOf(Limits.HEAD_TERMS));
    while (earlier.size() < most.intValue()) {
      BigInteger index = first.subtract(BigInteger.valueOf(earlier.size() + 1L));
      Rule rule = wanted.ruleAt(index);
      if (rule == null || !rule.value().isScalar()) {
        break;
      }
      earlier.add(rule.value());
    }
    Collections.reverse(earlier);
  }

  private LinearRecurrence<T> single(List<T> head) {
    Residue<T> only = residues.get(0);
    List<T> coefficients =
        new ArrayList<>(Collections.nCopies(rules.order().intValueExact(), ring.zero()));
    for (int i = 0; i < only.cycles().size(); i++) {
      coefficients.set(
          only.rule().uses().get(i).lag().intValue() - 1,
          solver.scalars().value(only.cycles().get(i).get(0)));
    }
    LinearRecurrence<T> homogeneous = LinearRecurrence.of(ring, coefficients, head);
    LinearRecurrence<T> forcing = only.forcing().recurrence();
    return forcing.initialTerms().isEmpty()
        ? homogeneous
        : Sequences.forced(homogeneous, SequenceAlgebra.delay(forcing, head.size()));
  }

  private @Nullable LinearRecurrence<T> system(List<List<T>> heads) {
    double period = rules.period() * rounds.doubleValue();
    int[] depths = new int[heads.size()];
    for (Residue<T> residue : residues) {
      for (Use use : residue.rule().uses()) {
        depths[use.member()] = Math.max(depths[use.member()], use.lag().intValue());
      }
    }
    if (!findings.fitsOrder(rules.place(), period)
        || !findings.fits(
            rules.place(),
            Arrays.stream(depths).sum(),
            Limits.SYSTEM_ORDER,
            "the earlier terms that these rules use")) {
      return null;
    }
    PeriodicSystem<T> system = new PeriodicSystem<>(ring, heads.size(), (int) period);
    for (Residue<T> residue : residues) {
      add(system, residue);
    }
    if (!findings.fitsOrder(rules.place(), (double) system.orderBound())) {
      return null;
    }
    // Rules that need each other at one index are circular, which direct evaluation reports.
    for (Residue<T> residue : residues) {
      solver.term(
          rules.members().get(residue.member()).name(),
          start.add(BigInteger.valueOf(residue.offset())));
    }
    LinearRecurrence<T> solution = system.solve(0, heads);
    return Capabilities.isIntegersOrRationals(ring)
        ? solution.minimal()
        : SequenceAlgebra.shortened(solution);
  }

  private void add(PeriodicSystem<T> system, Residue<T> residue) {
    LinearRecurrence<T> forcing = residue.forcing().recurrence();
    for (int round = 0; round < rounds.intValue(); round++) {
      int phase = round * rules.period() + residue.offset();
      system.force(
          phase,
          residue.member(),
          rounds.equals(ONE) ? forcing : forcing.subsequence(rounds.intValue(), round));
      for (int i = 0; i < residue.cycles().size(); i++) {
        Use use = residue.rule().uses().get(i);
        List<Expr> cycle = residue.cycles().get(i);
        T coefficient = solver.scalars().value(cycle.get(round % cycle.size()));
        system.add(phase, residue.member(), use.member(), use.lag().intValue(), coefficient);
      }
    }
  }
}
