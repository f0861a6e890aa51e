package org.ringseq.notation.derive;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.NoAnswerException;
import org.ringseq.holonomic.HolonomicRecurrence;
import org.ringseq.holonomic.HolonomicRecurrences;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.LinearForm;
import org.ringseq.notation.expr.Scalars;
import org.ringseq.notation.problem.DirectEvaluator;
import org.ringseq.notation.problem.NamedSequence;
import org.ringseq.notation.problem.Problem;
import org.ringseq.notation.problem.Rule;
import org.ringseq.notation.problem.TermsOf;
import org.ringseq.poly.ExponentialPolynomial;
import org.ringseq.recurrence.IndexedSequence;
import org.ringseq.recurrence.LinearRecurrence;
import org.ringseq.rings.numbers.Euclid;

/**
 * Derives proved rules in n for the sequences of a problem, over Q or Q(parameters).
 *
 * <p>Where there is none, a method throws {@link NoAnswerException} with the reason, or {@link
 * LimitExceededException} if the derivation is too large.
 *
 * @param <T> the type of the terms
 */
public final class RuleDerivation<T> {
  private final Problem problem;
  private final DirectEvaluator<T> direct;
  private final KnownRules<T> quick;
  private final FormulaRules<T> formulas;
  private final Map<String, HolonomicRecurrence<T>> known = new HashMap<>();

  /** The recurrences that quicker methods find. Each method returns null if they find none. */
  public interface KnownRules<T> {
    /** Returns the recurrence of a sequence. */
    @Nullable IndexedSequence<T> ofSequence(String name);

    /** Returns a recurrence with constant coefficients for an expression, from index 0. */
    @Nullable LinearRecurrence<T> ofFormula(Expr expression);
  }

  /** Takes the evaluator of the problem's exact terms, which gives the initial ones. */
  public RuleDerivation(
      Problem problem, Scalars<T> scalars, DirectEvaluator<T> direct, KnownRules<T> quick) {
    this.problem = problem;
    this.quick = quick;
    this.direct = direct;
    formulas = new FormulaRules<>(scalars, direct, this::named, quick);
  }

  /** Returns the rule of an expression from an index, or from after its last undefined term. */
  public HolonomicRecurrence<T> formula(Expr expression, BigInteger from) {
    return formulas.of(expression, FormulaRules.small(from));
  }

  private HolonomicRecurrence<T> named(String name) {
    HolonomicRecurrence<T> rule = known.get(name);
    if (rule == null) {
      IndexedSequence<T> solved = quick.ofSequence(name);
      if (solved == null
          || (solved.base() instanceof HolonomicRecurrence<T> varying && hasPowers(varying))) {
        rule = sequence(name, problem.first(name));
      } else {
        rule =
            solved.base() instanceof LinearRecurrence<T> linear
                ? HolonomicRecurrences.of(linear.minimal(), solved.origin())
                : (HolonomicRecurrence<T>) solved.base();
      }
      known.put(name, rule);
    }
    return rule;
  }

  /** A coefficient such as (-1)^n has no operator, but the rule by residue classes does. */
  private static boolean hasPowers(HolonomicRecurrence<?> rule) {
    return !rule.coefficientsWithPowers().stream().allMatch(ExponentialPolynomial::isPolynomial);
  }

  /** Returns the rule of a sequence, which starts as that of a formula does. */
  public HolonomicRecurrence<T> sequence(String name, BigInteger start) {
    BigInteger settled = start;
    BigInteger period = BigInteger.ONE;
    for (String member : problem.group(name)) {
      NamedSequence sequence = problem.get(member);
      if (sequence.regimes().obstacle() != null) {
        throw new NoRule(sequence.regimes().obstacle());
      }
      settled = sequence.regimes().settledFrom(settled.max(problem.first(member)));
      settled =
          sequence.given().isEmpty()
              ? settled
              : settled.max(sequence.given().lastKey().add(BigInteger.ONE));
      period = Euclid.lcm(period, BigInteger.valueOf(sequence.regimes().period()));
      for (Rule rule : problem.isRecursive(name) ? sequence.rules() : List.<Rule>of()) {
        period = Euclid.lcm(period, periodOfCoefficients(rule, problem.group(name)));
      }
    }
    HolonomicRecurrence<T> late =
        formulas.interlaced(
            period,
            FormulaRules.small(settled),
            (indices, m) ->
                problem.isRecursive(name)
                    ? uncoupled(name, indices, m)
                    : formulas.of(onClass(name, indices, m, Rule::value), m));
    return formulas.from(FormulaRules.small(start), late, n -> direct.term(name, n));
  }

  /** Returns a period on whose classes the floors and signs in a rule's coefficients go away. */
  private static BigInteger periodOfCoefficients(Rule rule, Set<String> group) {
    LinearForm form = LinearForm.of(rule.rest(), new TermsOf(group));
    BigInteger period = ResidueClass.periodOf(rule.lead());
    for (LinearForm.Multiple multiple :
        form == null ? List.<LinearForm.Multiple>of() : form.multiples()) {
      period = Euclid.lcm(period, ResidueClass.periodOf(multiple.coefficient()));
    }
    return period.multiply(rule.defined().slope());
  }

  /** Returns a part of the rule for a residue class, as it stands from an m on. */
  private Expr onClass(String name, ResidueClass indices, long m, Function<Rule, Expr> part) {
    Rule rule = problem.get(name).ruleAt(indices.at(m));
    if (rule == null) {
      throw new NoAnswerException("no single rule gives the later terms of " + name);
    }
    long period = indices.period() / FormulaRules.small(rule.defined().slope());
    long residue = FormulaRules.small(requireNonNull(rule.defined().preimage(indices.at(0))));
    return new ResidueClass(period, residue).restrict(part.apply(rule));
  }

  /** Returns one residue class of a recursive sequence, from the system of its group. */
  private HolonomicRecurrence<T> uncoupled(String name, ResidueClass wanted, long first) {
    List<String> group = List.copyOf(problem.group(name));
    RuleSystem<T> rules = new RuleSystem<>(formulas, group, wanted, first + 1);
    for (String member : group) {
      for (int residue = 0; residue < wanted.period(); residue++) {
        ResidueClass indices = new ResidueClass(wanted.period(), residue);
        Expr lead = onClass(member, indices, first + 1, Rule::lead);
        Expr own = lead.term(member, indices.line().written(lead));
        rules.add(onClass(member, indices, first + 1, Rule::rest).minus(lead.times(own)));
      }
    }
    return rules.system.solve(first, m -> direct.term(name, wanted.at(m)));
  }
}
