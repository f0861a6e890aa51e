package org.ringseq.notation.problem;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the term that "a(n) = ... a(n+1) ..." defines. It is solved for a(n+1), unless that would
 * take indices from another case, as in "n/2 if n is even, else a(n+1)".
 */
final class Orientation {
  /**
   * Each rule that was solved for a later term, and the same equation as a rule for its left side.
   */
  private final Map<Rule, Rule> written = new HashMap<>();

  void offer(Rule solved, Rule asWritten) {
    written.put(solved, asWritten);
  }

  /** Returns the rules of one sequence, each in the form that suits the others. */
  List<Rule> choose(List<Rule> rules, Consumer<String> notes) {
    List<Rule> chosen = new ArrayList<>();
    for (Rule rule : rules) {
      boolean moved = rules.size() > 1 && shift(rule).signum() > 0;
      boolean stays = moved && intrudes(rule, rules);
      if (moved && !stays && rule.rank() > Rule.OPEN) {
        notes.accept(
            "the last case is solved for its latest term, and gives all that no other case does");
      }
      chosen.add(stays ? asWritten(rule) : rule);
    }
    return chosen;
  }

  private Rule asWritten(Rule rule) {
    return written.getOrDefault(rule, rule);
  }

  private BigInteger shift(Rule rule) {
    return rule.defined().intercept().subtract(asWritten(rule).defined().intercept());
  }

  private boolean intrudes(Rule rule, List<Rule> rules) {
    Regimes regimes = Regimes.of(rules.stream().map(this::asWritten).toList());
    if (regimes.obstacle() != null) {
      return true;
    }
    NavigableSet<BigInteger> samples = regimes.samples();
    samples.addAll(regimes.window(regimes.settledFrom(ZERO).add(shift(rule))));
    for (BigInteger index : samples) {
      Rule owner = owner(rules, index);
      if (owner != null
          && !makesRoom(owner, rule)
          && rule.equals(owner(rules, index.subtract(shift(rule))))) {
        return true;
      }
    }
    return false;
  }

  /** A rule with a last index gives initial values, and one for the same later term fits in. */
  private boolean makesRoom(Rule other, Rule rule) {
    return other.rank() == Rule.BOUNDED
        || shift(other).equals(shift(rule))
        || (other.rank() > Rule.OPEN && other.defined().equals(rule.defined()));
  }

  /** Returns the rule whose left side has an index. */
  private @Nullable Rule owner(List<Rule> rules, BigInteger index) {
    return rules.stream()
        .filter(rule -> asWritten(rule).appliesAt(index))
        .min(Comparator.comparingInt(Rule::rank))
        .orElse(null);
  }
}
