package org.ringseq.notation.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Expr.Kind;
import org.ringseq.notation.expr.LinearForm;

/**
 * Finds the pattern of operands that have one shape, and differ only in linear parts that move by
 * equal steps. So "F(1) + F(3) + ... + F(2n-1)" has the operand F(1 + 2k), and n - 1 steps.
 */
final class Progression {
  /** Operands that fall from one in n, as in "a(n-1) + ... + a(2)", end this near to 0. */
  private static final int HIGHEST_END = 3;

  /** Whether only one operand is listed, so that the steps are 1 or -1. */
  private final boolean single;

  /** The number of steps from the first operand to the last, as each moving part gives it. */
  private final List<Expr> counts = new ArrayList<>();

  private Progression(boolean single) {
    this.single = single;
  }

  /**
   * Returns the sum or product from some listed operands to the last, or null if they show none.
   */
  static @Nullable Expr of(List<Expr> listed, Expr last, Kind kind) {
    List<Expr> operands = new ArrayList<>(listed);
    operands.add(last);
    Progression pattern = new Progression(listed.size() == 1);
    Expr body = pattern.general(operands);
    if (body == null || pattern.counts.isEmpty()) {
      return null;
    }
    Expr count = pattern.counts.get(0);
    boolean fits =
        pattern.counts.stream().allMatch(other -> Ellipsis.isSame(count, other))
            && count.isIntegral()
            && (count.hasVariable()
                ? direction(count) > 0
                : Constants.value(count).doubleValue() >= listed.size());
    boolean plain = !pattern.single || isPlain(last, count);
    return fits && plain ? Ellipsis.sum(kind, 0, count, body.at(last)) : null;
  }

  /** From one operand, "2 + ... + 2n" may go by other steps, and "n + ... + 100" either way. */
  private static boolean isPlain(Expr last, Expr count) {
    if (count.hasVariable()
        && !last.hasVariable()
        && requireNonNull(LinearForm.affine(count)).constant().doubleValue() < -HIGHEST_END) {
      return false;
    }
    return last.is(Kind.TERM) || (count.hasVariable() && count.all(Kind.PRODUCT).isEmpty());
  }

  /** Returns the expression in the counter of which some parts are values, or null. */
  private @Nullable Expr general(List<Expr> parts) {
    Expr first = parts.get(0);
    if (parts.stream().allMatch(first::matches)) {
      return first;
    }
    int known = counts.size();
    Expr shaped =
        first.operands().isEmpty() || !parts.stream().allMatch(first::hasShapeOf)
            ? null
            : byOperands(parts);
    if (shaped != null) {
      return shaped;
    }
    counts.subList(known, counts.size()).clear();
    return parts.stream().allMatch(Progression::isLinear) ? moving(parts) : null;
  }

  private @Nullable Expr byOperands(List<Expr> parts) {
    List<Expr> operands = new ArrayList<>();
    while (operands.size() < parts.get(0).operands().size()) {
      Expr operand = general(parts.stream().map(part -> part.operand(operands.size())).toList());
      if (operand == null) {
        return null;
      }
      operands.add(operand);
    }
    return parts.get(0).with(operands);
  }

  /** A constant such as the 2^2 of "2 + 2^2 + ... + 2^9" is written so for its pattern. */
  private static boolean isLinear(Expr part) {
    Expr unsigned = part.is(Kind.NEGATION) ? part.operand(0) : part;
    return unsigned.is(Kind.NUMBER) || (part.hasVariable() && LinearForm.affine(part) != null);
  }

  private @Nullable Expr moving(List<Expr> parts) {
    Expr first = parts.get(0);
    Expr distance = LinearForm.collected(parts.get(parts.size() - 1).minus(first));
    Expr step =
        single
            ? first.number(direction(distance))
            : LinearForm.collected(parts.get(1).minus(first));
    // "2 + 4 + ... + 64" may also double.
    boolean even =
        step.isConstant()
            && !Constants.isZero(step)
            && (distance.hasVariable()
                || parts.size() > 3
                || Constants.value(step).abs().equals(BigFraction.ONE));
    for (int i = 2; even && i < parts.size() - 1; i++) {
      even = Ellipsis.isSame(step, parts.get(i).minus(parts.get(i - 1)));
    }
    if (!even) {
      return null;
    }
    counts.add(LinearForm.collected(distance.over(step)));
    return first.plus(step.times(first.variable(Ellipsis.PLACE)));
  }

  /** Returns the sign of a linear expression where all its variables are large. */
  private static int direction(Expr linear) {
    LinearForm form = requireNonNull(LinearForm.affine(linear));
    int growth = 0;
    for (String variable : linear.variables()) {
      growth += form.coefficient(variable).getNumerator().signum();
    }
    return linear.hasVariable() ? Integer.signum(growth) : form.constant().getNumerator().signum();
  }
}
