package org.ringseq.notation.solve;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.expr.AffineIndex;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.LinearForm;
import org.ringseq.notation.problem.NamedSequence;
import org.ringseq.notation.problem.Rule;
import org.ringseq.notation.problem.TermsOf;
import org.ringseq.rings.numbers.Euclid;

/**
 * The rules of sequences that depend on each other, as they stand once no range changes any more,
 * if they are linear and look back fixed distances.
 *
 * @param members the sequences, of which the wanted one is the first
 * @param settled the index from which these rules apply, wherever no term is given
 * @param byResidue for each member, its rule at each index modulo the period
 */
public record LinearRules(
    List<NamedSequence> members, int period, BigInteger settled, List<List<Linear>> byResidue) {
  /** An expression in n times the term of a member that lies so far before the defined one. */
  public record Use(int member, BigInteger lag, Expr coefficient) {}

  /** The rule {@code lead * a(defined(n)) = uses + forcing}, in which no choice is left. */
  public record Linear(AffineIndex defined, Expr lead, List<Use> uses, Expr forcing) {
    /** Returns n as a function of t, where the defined term's index is {@code first + step*t}. */
    public AffineIndex along(BigInteger first, int step) {
      return new AffineIndex(
          BigInteger.valueOf(step).divide(defined.slope()),
          requireNonNull(defined.preimage(first)));
    }
  }

  /** Returns the rules of a sequence and its group, or null if they are not of this kind. */
  public static @Nullable LinearRules of(RuleSolver<?> solver, String name) {
    Findings findings = solver.findings();
    List<String> group = new ArrayList<>(solver.problem().group(name));
    List<NamedSequence> members = new ArrayList<>();
    BigInteger period = ONE;
    BigInteger settled = solver.first(name);
    for (String each : group) {
      NamedSequence member = solver.problem().get(each);
      if (member.regimes().obstacle() != null) {
        return findings.none(member.regimes().obstacle(), RuleSolver.IRREGULAR);
      }
      members.add(member);
      period = Euclid.lcm(period, BigInteger.valueOf(member.regimes().period()));
      settled = member.regimes().settledFrom(settled.max(solver.first(each)));
    }
    if (!findings.fitsOrder(members.get(0).place(), period.doubleValue())) {
      return null;
    }
    List<List<Linear>> byResidue = new ArrayList<>();
    for (NamedSequence member : members) {
      List<Linear> own = new ArrayList<>();
      for (int r = 0; r < period.intValue(); r++) {
        BigInteger index = settled.add(BigInteger.valueOf(r).subtract(settled).mod(period));
        Linear linear = linear(member, index, group, findings);
        if (linear == null) {
          return null;
        }
        own.add(linear);
      }
      byResidue.add(own);
    }
    return new LinearRules(members, period.intValue(), settled, byResidue);
  }

  private static @Nullable Linear linear(
      NamedSequence member, BigInteger index, List<String> group, Findings findings) {
    Rule rule = member.ruleAt(index);
    if (rule == null) {
      return findings.none(
          member.place(), "there is not exactly one rule for " + member.term(index));
    }
    TermsOf unknown = new TermsOf(new HashSet<>(group));
    LinearForm form = unknown.occurIn(rule.lead()) ? null : LinearForm.of(rule.rest(), unknown);
    if (form == null) {
      Expr place = LinearForm.obstacle(rule.value(), unknown);
      return findings.none(
          place,
          place.binds()
              ? "this looks back on all earlier terms"
              : "this is not linear in the earlier terms");
    }
    // The coefficients of each member at each lag.
    Map<Map.Entry<Integer, BigInteger>, List<Expr>> found = new LinkedHashMap<>();
    for (LinearForm.Multiple multiple : form.multiples()) {
      Expr term = multiple.unknown();
      BigInteger lag = lag(rule, term);
      if (lag.signum() < (term.name().equals(member.name()) ? 1 : 0)) {
        return findings.none(
            term, "this term is at no fixed distance before the one that the rule defines");
      }
      Map.Entry<Integer, BigInteger> key = Map.entry(group.indexOf(term.name()), lag);
      found.putIfAbsent(key, new ArrayList<>());
      requireNonNull(found.get(key)).add(multiple.coefficient());
    }
    List<Use> uses = new ArrayList<>();
    for (Map.Entry<Map.Entry<Integer, BigInteger>, List<Expr>> alike : found.entrySet()) {
      Expr coefficient = alike.getValue().get(0).sum(alike.getValue());
      if (!Constants.isZero(coefficient)) {
        uses.add(new Use(alike.getKey().getKey(), alike.getKey().getValue(), coefficient));
      }
    }
    return new Linear(rule.defined(), rule.lead(), uses, form.free());
  }

  /** Returns how far a term lies before the defined one, or -1 if that varies. */
  private static BigInteger lag(Rule rule, Expr term) {
    AffineIndex own = AffineIndex.of(term.operand(0));
    return own != null && own.slope().equals(rule.defined().slope())
        ? rule.defined().intercept().subtract(own.intercept())
        : ONE.negate();
  }

  /** Returns a member's rule at an index from {@link #settled} on. */
  public Linear at(int member, BigInteger index) {
    return byResidue.get(member).get(index.mod(BigInteger.valueOf(period)).intValue());
  }

  /** Returns the greatest lag. */
  public BigInteger order() {
    BigInteger order = ZERO;
    for (List<Linear> own : byResidue) {
      for (Linear rule : own) {
        for (Use use : rule.uses()) {
          order = order.max(use.lag());
        }
      }
    }
    return order;
  }

  /** Tells whether this is one rule for one sequence. */
  public boolean isSingle() {
    return members.size() == 1 && period == 1;
  }

  /** Returns a place to point at for all the rules. */
  public Expr place() {
    return members.get(0).place();
  }
}
