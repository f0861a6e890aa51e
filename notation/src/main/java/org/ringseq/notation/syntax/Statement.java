package org.ringseq.notation.syntax;

import java.math.BigInteger;
import java.util.List;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Expr;

/** One part of a formula or a claim, as {@link StatementParser} reads it. */
public sealed interface Statement {
  /** Returns the expressions in it, but for a name that is given a value. */
  default List<Expr> expressions() {
    return List.of();
  }

  /** Two or more expressions with "=" between them: a rule, or given terms. */
  record Equation(List<Expr> sides) implements Statement {
    @Override
    public List<Expr> expressions() {
      return sides;
    }
  }

  /** An expression alone: one more case of a rule, a side that is 0, or the terms themselves. */
  record Lone(Expr expression) implements Statement {
    @Override
    public List<Expr> expressions() {
      return List.of(expression);
    }
  }

  /** A value for a plain name, as in "k = 4" or "a0 = 1". */
  record Binding(Expr name, Expr value) implements Statement {
    @Override
    public List<Expr> expressions() {
      return List.of(value);
    }
  }

  /** A condition, which belongs to a neighbouring rule or to the claim. */
  record Guard(Expr condition) implements Statement {
    @Override
    public List<Expr> expressions() {
      return List.of(condition);
    }
  }

  /** The word "otherwise" or "else". */
  record Otherwise(Expr place) implements Statement {
    @Override
    public List<Expr> expressions() {
      return List.of(place);
    }
  }

  /** A "mod m" that stands alone. */
  record Modulus(Expr value) implements Statement {
    @Override
    public List<Expr> expressions() {
      return List.of(value);
    }
  }

  /** An initial term in a solver's call, which does not name its sequence. */
  record ListedTerm(BigInteger index, Expr value) implements Statement {
    @Override
    public List<Expr> expressions() {
      return List.of(value);
    }
  }

  /** The words "integers" or "in Z", by which a claim is about negative indices too. */
  record Integers() implements Statement {}

  /** The sequence that a call names as its result. */
  record Query(String sequence) implements Statement {}

  /**
   * What is to be proved.
   *
   * @param relations the comparison between each side and the next
   * @param congruent whether the sign of a congruence was used
   */
  record Assertion(List<Expr> sides, List<Builtin> relations, boolean congruent)
      implements Statement {
    @Override
    public List<Expr> expressions() {
      return sides;
    }
  }

  /** Punctuation. A condition belongs to the rule from which the weaker pause parts it. */
  enum Pause implements Statement {
    COMMA,
    STOP
  }
}
