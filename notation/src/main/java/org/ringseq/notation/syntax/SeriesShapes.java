package org.ringseq.notation.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Expr.Kind;

/** What the tree of a generating function shows, before any of it is computed. */
final class SeriesShapes {
  private SeriesShapes() {}

  /** Returns the one letter in a series, or "". */
  static String variable(Expr series) {
    String variable = "";
    for (String name : series.variables()) {
      Expr use = series.find(name);
      // With a digit, as in x2, it has more likely lost an exponent.
      if (name.length() > 1 && Builtin.named(name) == null) {
        String rule = "a generating function is made of numbers, known functions and one letter";
        throw use.error(use.quoted() + " is not known; " + rule);
      }
      if (!variable.isEmpty() || name.length() > 1) {
        throw Document.unknown(use);
      }
      variable = name;
    }
    return variable;
  }

  /** Writes e^f as exp(f), unless e is the variable. */
  static Expr withExponentials(Expr series) {
    if (!series.mentions("e") || series.variables().size() == 1) {
      return series;
    }
    return series.is(Kind.POWER) && series.operand(0).matches(series.variable("e"))
        ? series.call(Builtin.EXP, withExponentials(series.operand(1)))
        : series.map(SeriesShapes::withExponentials);
  }

  /** Returns the x^k of a sum that ends in O(x^k), or in PARI's x*O(x^(k-1)), or else null. */
  static @Nullable Expr order(Expr series) {
    if (!series.is(Kind.SUM)) {
      return null;
    }
    Expr last = series.operand(series.operands().size() - 1);
    if (last.is(Kind.PRODUCT)
        && last.operand(0).is(Kind.VARIABLE)
        && last.operand(1).is(Builtin.ORDER)) {
      return last.operand(0).times(last.operand(1).operand(0));
    }
    return last.is(Builtin.ORDER) ? last.operand(0) : null;
  }

  /** After "f(x) =", a root or an exponential of x makes a series, and "2^x" a formula. */
  static boolean isSeriesLike(Expr value, String variable) {
    boolean hasPi =
        !value.all(Builtin.PI).isEmpty() || value.mentions("pi") || value.mentions("Pi");
    boolean like = !hasPi && !value.hasCases() && !value.binds();
    for (Expr call : value.all(Kind.CALL)) {
      like &=
          !call.mentions(variable) || (call.is(Builtin.Family.ANALYTIC) && variable.equals("x"));
    }
    for (Expr power : value.all(Kind.POWER)) {
      like &= !power.operand(1).mentions(variable);
    }
    return like || value.isRational();
  }

  /** Tells whether a part is like 2^t, which no series with exact coefficients is. */
  static boolean hasPowerOfNumber(Expr value) {
    boolean found = false;
    for (Expr part : value.binds() ? List.<Expr>of() : value.operands()) {
      found |= hasPowerOfNumber(part);
    }
    return found
        || (value.is(Kind.POWER)
            && value.operand(0).isConstant()
            && value.operand(1).hasVariable());
  }

  /** Tells whether a series is more than a polynomial as it is written. */
  static boolean isInfinite(Expr series) {
    boolean infinite =
        switch (series.kind()) {
          case RECIPROCAL, SUM_OVER, PRODUCT_OVER -> true;
          case CALL -> !series.is(Builtin.ORDER);
          case POWER -> !Constants.isInteger(series.operand(1)) || isNegativePower(series);
          default -> false;
        };
    for (Expr operand : series.operands()) {
      infinite = infinite || isInfinite(operand);
    }
    return infinite && series.hasVariable();
  }

  /** Tells whether x^-k or 1/z occurs, as in a z-transform. */
  static boolean hasInversePower(Expr series) {
    boolean found = false;
    for (Expr power : series.all(Kind.POWER)) {
      found |= power.operand(0).is(Kind.VARIABLE) && isNegativePower(power);
    }
    for (Expr reciprocal : series.all(Kind.RECIPROCAL)) {
      found |= reciprocal.operand(0).matches(series.variable("z"));
    }
    return found;
  }

  private static boolean isNegativePower(Expr power) {
    return Constants.isInteger(power.operand(1))
        && Constants.integer(power.operand(1)).signum() < 0;
  }
}
