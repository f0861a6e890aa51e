package org.ringseq.notation.problem;

import java.util.Set;
import java.util.function.Predicate;
import org.ringseq.notation.expr.Expr;

/** Picks out the terms of some sequences. */
public record TermsOf(Set<String> names) implements Predicate<Expr> {
  @Override
  public boolean test(Expr expression) {
    return expression.is(Expr.Kind.TERM) && names.contains(expression.name());
  }

  public boolean occurIn(Expr expression) {
    return expression.hasTerm() && expression.any(this);
  }
}
