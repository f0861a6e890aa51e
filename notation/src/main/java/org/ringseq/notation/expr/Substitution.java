package org.ringseq.notation.expr;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.text.Limits;

/** Puts values in the place of variables, and writes out sums and products of a fixed length. */
public final class Substitution implements UnaryOperator<Expr> {
  private final Map<String, Expr> values = new HashMap<>();

  /** The nodes written out so far. Past the limit, a sum stays as it is and means the same. */
  private double written;

  private boolean writesLongSums;

  /**
   * Tells whether a sum has a fixed length of over 64, and a binomial of its counter and another
   * variable. It stays a sum, since Zeilberger's algorithm is far quicker than adding its parts.
   */
  public static boolean isLongBinomialSum(Expr sum) {
    if (!sum.is(Expr.Kind.SUM_OVER) || sum.hasTerm()) {
      return false;
    }
    Expr length = sum.operand(1).minus(sum.operand(0));
    boolean found = false;
    for (Expr call : sum.all(Builtin.BINOMIAL)) {
      found |= call.mentions(sum.name()) && call.variables().size() > 1;
    }
    return found && Constants.isInteger(length) && Constants.value(length).doubleValue() > 64;
  }

  /** Returns an expression with even the long sums of binomials written out, within the limit. */
  public static Expr writtenOut(Expr expression) {
    Substitution substitution = new Substitution();
    substitution.writesLongSums = true;
    return substitution.apply(expression);
  }

  /** Returns an expression with one variable replaced. */
  public static Expr of(Expr expression, String name, Expr value) {
    if (!expression.mentions(name)) {
      return expression;
    }
    Substitution substitution = new Substitution();
    substitution.values.put(name, value);
    return substitution.apply(expression);
  }

  /** Gives a name its value from now on. */
  public void put(String name, Expr value) {
    values.put(name, Constants.folded(value));
  }

  @Override
  public Expr apply(Expr expression) {
    if (expression.is(Expr.Kind.VARIABLE)) {
      Expr value = values.get(expression.name());
      return value == null ? expression : value.at(expression);
    }
    if (expression.isConstant()) {
      return expression;
    }
    return expression.binds() ? bound(expression) : expression.map(this);
  }

  private Expr bound(Expr sum) {
    for (String name : sum.variables()) {
      Expr value = values.get(name);
      if (value != null && value.mentions(sum.name())) {
        // The counter would capture a variable of the same name.
        Expr counter = sum.variable(sum.name() + "'");
        Expr body = of(sum.operand(2), sum.name(), counter);
        return bound(
            sum.make(sum.kind(), counter.name(), List.of(sum.operand(0), sum.operand(1), body)));
      }
    }
    Expr from = apply(sum.operand(0));
    Expr to = apply(sum.operand(1));
    Expr hidden = values.remove(sum.name());
    boolean keeps =
        !writesLongSums && isLongBinomialSum(sum.with(List.of(from, to, sum.operand(2))));
    Expr result = keeps ? null : writtenOut(sum, from, to);
    values.remove(sum.name());
    if (result == null) {
      result = sum.with(List.of(from, to, apply(sum.operand(2))));
    }
    if (hidden != null) {
      values.put(sum.name(), hidden);
    }
    return result;
  }

  private @Nullable Expr writtenOut(Expr sum, Expr from, Expr to) {
    if (!Constants.isFraction(from) || !Constants.isFraction(to)) {
      return null;
    }
    BigInteger first = BuiltinValues.ceiling(Constants.value(from));
    BigInteger last = BuiltinValues.floor(Constants.value(to));
    double size =
        Math.max(0, last.subtract(first).doubleValue() + 1) * sum.operand(2).parts().size();
    if (written + size > Limits.WRITTEN_OUT) {
      return null;
    }
    written += size;
    boolean adds = sum.is(Expr.Kind.SUM_OVER);
    List<Expr> parts = new ArrayList<>(List.of(sum.number(adds ? 0 : 1)));
    for (BigInteger k = first; k.compareTo(last) <= 0; k = k.add(ONE)) {
      values.put(sum.name(), sum.number(k));
      parts.add(apply(sum.operand(2)));
    }
    return sum.make(adds ? Expr.Kind.SUM : Expr.Kind.PRODUCT, "", parts);
  }
}
