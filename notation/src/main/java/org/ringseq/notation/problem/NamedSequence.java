package org.ringseq.notation.problem;

import static java.math.BigInteger.ONE;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.text.Source;

/**
 * One sequence of a formula. Nothing changes its parts.
 *
 * @param rules in the order of the text
 * @param given the given terms, which count before any rule
 * @param regimes where the conditions of the rules and of the cases in them change
 */
public record NamedSequence(
    String name, List<Rule> rules, NavigableMap<BigInteger, Given> given, Regimes regimes) {
  /** A given term, with the place that names it. */
  public record Given(Expr place, Expr value) {}

  public NamedSequence(String name, List<Rule> rules, NavigableMap<BigInteger, Given> given) {
    this(name, rules, given, Regimes.of(rules));
  }

  /** Returns a place to point at for the whole sequence. */
  public Expr place() {
    return rules.isEmpty() ? given.firstEntry().getValue().place() : rules.get(0).place();
  }

  /** Returns a term's name, for a message. */
  public String term(BigInteger index) {
    return Source.brief(name) + "(" + Source.brief(index) + ")";
  }

  /** Returns the index after the given terms that follow the first one without a gap. */
  public BigInteger endOfRun(BigInteger first) {
    BigInteger next = given.isEmpty() ? first : given.firstKey();
    while (given.containsKey(next)) {
      next = next.add(ONE);
    }
    return next;
  }

  /** Returns the terms that the rules and the given values use. */
  List<Expr> uses() {
    List<Expr> terms = new ArrayList<>();
    for (Rule rule : rules) {
      terms.addAll(rule.value().plus(rule.condition()).all(Expr.Kind.TERM));
    }
    for (Given term : given.values()) {
      terms.addAll(term.value().all(Expr.Kind.TERM));
    }
    return terms;
  }

  /** Returns the rules, lowest rank first. */
  List<Rule> byRank() {
    List<Rule> sorted = new ArrayList<>(rules.size());
    for (Rule rule : rules) {
      int at = sorted.size();
      while (at > 0 && sorted.get(at - 1).rank() > rule.rank()) {
        at--;
      }
      sorted.add(at, rule);
    }
    return sorted;
  }

  /**
   * Returns the one rule for an index, with its choices made, or null if there is none or several.
   * The regimes must be known.
   */
  public @Nullable Rule ruleAt(BigInteger index) {
    List<Rule> found = rulesAt(index);
    return found.size() == 1 ? found.get(0) : null;
  }

  /** Returns the same, but the first of several. Direct evaluation checks that they agree. */
  @Nullable Rule firstRuleAt(BigInteger index) {
    List<Rule> found = rulesAt(index);
    return found.isEmpty() ? null : found.get(0);
  }

  private List<Rule> rulesAt(BigInteger index) {
    List<Rule> found = new ArrayList<>(1);
    int rank = Integer.MAX_VALUE;
    for (Rule rule : byRank()) {
      if (rule.rank() <= rank && rule.appliesAt(index)) {
        rank = rule.rank();
        BigInteger n = requireNonNull(rule.defined().preimage(index));
        Expr rest = Regimes.resolve(rule.rest(), n);
        // Cases stay in a rule only where none of them holds.
        if (rest.is(Expr.Kind.CASES)) {
          return List.of();
        }
        found.add(rule.with(Regimes.resolve(rule.lead(), n), rest));
      }
    }
    return found;
  }

  /** Tells whether the last regime's rules are the only ones below an index, so can run back. */
  public boolean isUniformBelow(BigInteger first) {
    if (regimes.breakpoints().isEmpty()) {
      return true;
    }
    NavigableSet<BigInteger> samples = regimes.samples();
    for (BigInteger index : regimes.window(first)) {
      samples.add(regimes.early(index.subtract(BigInteger.valueOf(regimes.period()))));
    }
    boolean uniform = true;
    for (BigInteger index : samples.headSet(first)) {
      for (Rule rule : rulesAt(index)) {
        uniform &= rule.matches(ruleAt(regimes.late(index)));
      }
    }
    return uniform;
  }
}
