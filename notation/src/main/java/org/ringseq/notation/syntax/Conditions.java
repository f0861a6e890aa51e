package org.ringseq.notation.syntax;

import java.util.List;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Expr;

/** Builds conditions, which are expressions whose value is 0 or 1. */
final class Conditions {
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

  static Expr all(List<Expr> tests) {
    return tests.size() == 1 ? tests.get(0) : Expr.of(Builtin.AND, tests.get(0).span(), "", tests);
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
