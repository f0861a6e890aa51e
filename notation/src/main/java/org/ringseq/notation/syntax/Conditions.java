package org.ringseq.notation.syntax;

import java.util.List;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Substitution;

/** Builds conditions, which are expressions whose value is 0 or 1. */
public final class Conditions {
  private Conditions() {}

  /** Returns the comparison that a sign spells. */
  static Builtin relation(Token sign) {
    return switch (sign.text()) {
      case "=" -> Builtin.EQUAL;
      case "!=" -> Builtin.NOT_EQUAL;
      case "<" -> Builtin.LESS;
      case "<=" -> Builtin.AT_MOST;
      case ">" -> Builtin.GREATER;
      default -> Builtin.AT_LEAST;
    };
  }

  /**
   * Returns the conjunction. In "n = 0, n = 1" or "n = 1 and n &gt; 2" that is not what is meant.
   */
  public static Expr all(List<Expr> tests) {
    if (tests.size() == 1) {
      return tests.get(0);
    }
    Expr all = Expr.of(Builtin.AND, tests.get(0).span(), "", tests);
    for (Expr test : tests) {
      if (test.is(Builtin.EQUAL)
          && test.operand(0).is(Expr.Kind.VARIABLE)
          && Constants.isZero(Substitution.of(all, test.operand(0).name(), test.operand(1)))) {
        throw test.error("these conditions never hold together; to list cases, join them by 'or'");
      }
    }
    return all;
  }

  static Expr any(List<Expr> tests) {
    return tests.size() == 1 ? tests.get(0) : Expr.of(Builtin.OR, tests.get(0).span(), "", tests);
  }

  static Expr negatedIf(boolean negated, Expr test) {
    return negated ? test.call(Builtin.NOT, test) : test;
  }

  static Expr congruent(Expr x, Expr y, Expr modulus) {
    return x.call(Builtin.EQUAL, x.call(Builtin.MOD, x.minus(y), modulus), x.number(0));
  }

  static Expr parity(Expr x, boolean odd) {
    return congruent(x, x.number(odd ? 1 : 0), x.number(2));
  }

  static Expr comparedWithZero(Builtin relation, Expr x) {
    return x.call(relation, x, x.number(0));
  }
}
