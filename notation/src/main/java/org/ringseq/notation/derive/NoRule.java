package org.ringseq.notation.derive;

import org.ringseq.api.NoAnswerException;
import org.ringseq.notation.expr.Expr;

/** Says that a part of a text is of no kind that has a rule in n. */
public final class NoRule extends NoAnswerException {
  private static final long serialVersionUID = 1L;

  NoRule(Expr place) {
    super("no rule in n is known for " + place.quoted());
  }
}
