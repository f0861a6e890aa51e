package org.ringseq.notation.problem;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.expr.AffineIndex;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Expr;

/** Where a sequence starts. */
final class Starts {
  private Starts() {}

  /**
   * Returns where the text starts a sequence, or null if it does not say. That is at the first
   * value that it gives, as a term or by a case, or else at the start of a range.
   */
  static @Nullable BigInteger stated(Problem problem, String name) {
    NamedSequence sequence = problem.get(name);
    Regimes regimes = sequence.regimes();
    boolean ranged = regimes.obstacle() == null && !regimes.breakpoints().isEmpty();
    BigInteger byCase = ranged ? byCase(sequence, new TermsOf(problem.group(name))) : null;
    if (!sequence.given().isEmpty()) {
      return min(byCase, sequence.given().firstKey());
    }
    BigInteger start = byCase == null && ranged ? ofRanges(sequence.rules()) : byCase;
    // A program has a value at every index, so a quotient with two readings is no reason to skip
    // one.
    for (Rule rule : start == null ? sequence.rules() : List.<Rule>of()) {
      start = rule.rest().all(Builtin.EXACT).isEmpty() ? start : ZERO;
    }
    return start;
  }

  /** Returns the first index that a case gives a value. Values for all n below some start at 0. */
  private static @Nullable BigInteger byCase(NamedSequence sequence, TermsOf recursive) {
    Regimes regimes = sequence.regimes();
    for (BigInteger index : regimes.window(ZERO)) {
      Rule early = sequence.firstRuleAt(regimes.early(index));
      if (early != null
          && (early.rank() <= Rule.OPEN || sequence.given().isEmpty())
          && !looksBack(early.value(), early.defined(), recursive)
          && !early.matches(sequence.firstRuleAt(regimes.late(index)))) {
        return ZERO;
      }
    }
    return firstException(sequence, recursive);
  }

  /** Tells whether part of a rule plainly uses one of its own terms, and not only later ones. */
  private static boolean looksBack(Expr part, AffineIndex defined, TermsOf recursive) {
    boolean found = false;
    for (Expr term : part.all(Expr.Kind.TERM)) {
      AffineIndex index = AffineIndex.of(term.operand(0));
      boolean later =
          index == null
              ? term.operand(0).hasTerm()
              : index.slope().equals(defined.slope()) && index.compareTo(defined) > 0;
      found |= recursive.test(term) && !later;
    }
    return found;
  }

  /** Returns the first index with a value of its own, or 0 if "otherwise" gives earlier ones. */
  private static @Nullable BigInteger firstException(NamedSequence sequence, TermsOf recursive) {
    boolean cases = false;
    for (Rule rule : sequence.rules()) {
      cases |= rule.value().hasCases();
    }
    for (BigInteger index : sequence.regimes().samples()) {
      Rule rule = sequence.firstRuleAt(index);
      Rule early = sequence.firstRuleAt(sequence.regimes().early(index));
      if (rule != null
          && !recursive.occurIn(rule.value())
          && !rule.matches(early)
          && (cases || rule.rank() == Rule.BOUNDED)) {
        boolean covered =
            early != null
                && !recursive.occurIn(early.value())
                && (cases || early.rank() > Rule.OPEN);
        return covered && sequence.given().isEmpty() && index.compareTo(ONE) > 0 ? ZERO : index;
      }
    }
    return null;
  }

  /** In "a(2n-1) = ..., a(2n) = ... for n > 0", one range serves both rules. */
  private static @Nullable BigInteger ofRanges(List<Rule> rules) {
    BigInteger least = null;
    for (Rule rule : rules) {
      BigInteger own = Regimes.limit(rule.condition(), false);
      least = own == null ? least : min(least, own);
    }
    BigInteger start = null;
    for (Rule rule : least == null ? List.<Rule>of() : rules) {
      BigInteger n = requireNonNullElse(Regimes.limit(rule.condition(), false), least);
      start = min(start, rule.defined().at(n));
    }
    return start;
  }

  private static BigInteger min(@Nullable BigInteger a, BigInteger b) {
    return a == null ? b : a.min(b);
  }

  /** Returns 0, or else the first index at which the terms that a sequence uses are given. */
  static BigInteger usual(Problem problem, String name) {
    BigInteger start = ZERO;
    for (Rule rule : problem.get(name).rules()) {
      boolean plain =
          rule.defined().slope().equals(ONE)
              && rule.condition().isConstant()
              && !rule.rest().hasCases();
      for (Expr term : plain ? rule.rest().all(Expr.Kind.TERM) : List.<Expr>of()) {
        AffineIndex index = AffineIndex.of(term.operand(0));
        NamedSequence other =
            problem.names().contains(term.name()) ? problem.get(term.name()) : null;
        BigInteger given = other == null ? null : firstValue(problem, other);
        if (other != null && given != null && index != null && index.slope().equals(ONE)) {
          if (!RunningSums.isSum(other)) {
            start = start.max(rule.defined().at(given.subtract(index.intercept())));
          } else if (problem.group(name).contains(other.name())) {
            // A sum of its own terms starts the sequence at the first of them.
            start = start.max(given.add(ONE));
          }
        }
      }
    }
    return start;
  }

  /** Returns the first index that is given a value, as a term or by a rule with a last index. */
  private static @Nullable BigInteger firstValue(Problem problem, NamedSequence sequence) {
    if (!sequence.given().isEmpty()) {
      return sequence.given().firstKey();
    }
    boolean bounded = sequence.byRank().get(0).rank() == Rule.BOUNDED;
    return bounded ? stated(problem, sequence.name()) : null;
  }

  /**
   * Tells whether part of a rule, at the n for an index before the first, would look ever further
   * back. Cases that depend on the terms may still come to an end, so they are followed for a time.
   */
  static boolean regresses(Problem problem, String name, Rule rule, Expr part, BigInteger n) {
    NamedSequence sequence = problem.get(name);
    Set<String> group = problem.group(name);
    BigInteger least = problem.first(name);
    for (String other : sequence.given().isEmpty() ? group : Set.<String>of()) {
      least = least.min(problem.first(other));
    }
    boolean regular = sequence.regimes().obstacle() == null;
    least = !regular && part.hasCases() ? least.subtract(DirectEvaluator.NEAR) : least;
    // A case such as "0 for n < -1" ends the way back.
    NavigableSet<BigInteger> breakpoints = sequence.regimes().breakpoints();
    least =
        sequence.given().isEmpty() && !breakpoints.isEmpty()
            ? least.min(breakpoints.first())
            : least;
    return rule.defined().at(n).compareTo(least) < 0
        && looksBack(regular ? Regimes.resolve(part, n) : part, rule.defined(), new TermsOf(group));
  }
}
