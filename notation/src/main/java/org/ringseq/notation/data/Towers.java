package org.ringseq.notation.data;

import java.util.List;
import java.util.stream.Stream;
import org.ringseq.api.LimitExceededException;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.syntax.Literals;
import org.ringseq.notation.text.Source;
import org.ringseq.recurrence.PowerTower;

/** Reads an index that may be a tower too tall to write out. */
public final class Towers {
  private Towers() {}

  /** Returns the integer that a whole source spells. Only what is too long stays an expression. */
  public static PowerTower read(Source source) {
    try {
      return PowerTower.of(Literals.integer(source));
    } catch (LimitExceededException tooLong) {
      return of(Literals.expression(source));
    }
  }

  private static PowerTower of(Expr expression) {
    try {
      return PowerTower.of(Constants.integer(expression));
    } catch (LimitExceededException tooLong) {
      List<Expr> operands = expression.operands();
      if (operands.stream().anyMatch(operand -> operand.kind() == Expr.Kind.RECIPROCAL)) {
        throw tooLong;
      }
      Stream<PowerTower> towers = operands.stream().map(Towers::of);
      return switch (expression.kind()) {
        case SUM -> towers.reduce(PowerTower::add).orElseThrow();
        case PRODUCT -> towers.reduce(PowerTower::multiply).orElseThrow();
        case NEGATION -> towers.reduce(PowerTower.of(-1), PowerTower::multiply);
        case POWER -> towers.reduce(PowerTower::pow).orElseThrow();
        default -> throw tooLong;
      };
    }
  }
}
