package org.ringseq.notation.problem;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.expr.AffineIndex;
import org.ringseq.notation.expr.Expr;

/**
 * An equation that is solved for the term it defines: {@code lead * a(defined(n)) = rest}, at each
 * integer n at which the condition holds. All three are expressions in {@link Expr#INDEX}.
 *
 * @param place the left side as it was typed
 * @param rank among the rules that apply at an index, those of the lowest rank count
 */
public record Rule(
    Expr place, AffineIndex defined, Expr lead, Expr rest, Expr condition, int rank) {
  /** The rank of a rule whose range has a last index, and which so gives initial values. */
  public static final int BOUNDED = 0;

  /** The rank of any other rule. Each "otherwise" has a higher one than the rule before it. */
  public static final int OPEN = 1;

  /** Returns the expression that gives the term. */
  public Expr value() {
    return lead.isOne() ? rest : rest.over(lead);
  }

  public Rule with(Expr otherLead, Expr otherRest) {
    return new Rule(place, defined, otherLead, otherRest, condition, rank);
  }

  /** Tells whether the rule applies at an index, if its condition holds no term. */
  public boolean appliesAt(BigInteger index) {
    BigInteger n = defined.preimage(index);
    return n != null && Regimes.holds(condition, n);
  }

  /** Tells whether there is another rule that says the same. */
  boolean matches(@Nullable Rule other) {
    return other != null
        && defined.intercept().equals(other.defined.intercept())
        && lead.matches(other.lead)
        && rest.matches(other.rest);
  }

  /** Tells whether the rule states a range with a first or a last index. */
  public boolean hasRange() {
    return rank == BOUNDED || (rank == OPEN && Regimes.limit(condition, false) != null);
  }
}
