package org.ringseq.notation.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.LimitExceededException;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.LinearForm;
import org.ringseq.notation.expr.Substitution;
import org.ringseq.notation.text.BadInput;
import org.ringseq.notation.text.Limits;

/** Reads the dots in a sum or a product, if the operands round them show one pattern. */
final class Ellipsis {
  private static final String COUNTER = "k'";

  /** The counter may start this far from 0. */
  private static final int FURTHEST_START = 12;

  private Ellipsis() {}

  /** Replaces the operands before the dots by the sum or product up to the one after them. */
  static void read(Parser parser, List<Expr> before, Expr.Kind kind) {
    parser.next();
    IllegalArgumentException open = parser.unexpected("");
    parser.skip(2);
    boolean adds = kind == Expr.Kind.SUM_OVER;
    Expr last = adds ? parser.product(false) : parser.power();
    Expr previous = before.get(before.size() - 1);
    if (adds && areNeighbours(before, last)) {
      // A term after the last may show another pattern, as in "... + a(n-7) + a(n-9)".
      if (parser.at("+|- SEQUENCE")) {
        throw open;
      }
      before.set(before.size() - 1, between(previous, last));
      return;
    }
    Expr whole = null;
    for (Expr limit : before.size() > 1 ? parts(last, new ArrayList<>()) : List.<Expr>of()) {
      Expr found = pattern(before, last, limit, kind);
      // Both 1 + 2 + 3 and 1 + 2 + 4 could lead from "1 + 2" to 2^n.
      if (found != null && whole != null && !agree(found, whole)) {
        throw open;
      }
      whole = whole == null ? found : whole;
    }
    if (whole == null) {
      throw open;
    }
    before.clear();
    before.add(whole);
  }

  /** Whether the terms of a sequence that are listed lead by single steps towards the last. */
  private static boolean areNeighbours(List<Expr> before, Expr last) {
    int direction = direction(before.get(before.size() - 1), last);
    boolean plain = direction != 0;
    for (int i = 0; plain && i < before.size() - 1; i++) {
      Expr term = before.get(i);
      plain =
          !term.hasTerm()
              || (direction(term, before.get(i + 1)) == direction
                  && isUnit(before.get(i + 1).operand(0).minus(term.operand(0))));
    }
    return plain;
  }

  private static boolean isUnit(Expr distance) {
    return growth(distance) == 0
        && requireNonNull(LinearForm.affine(distance)).constant().abs().equals(BigFraction.ONE);
  }

  /**
   * Returns 1 if a term lies after another of its sequence for large n, -1 if before, or else 0.
   */
  private static int direction(Expr from, Expr to) {
    if (!from.is(Expr.Kind.TERM) || !to.is(Expr.Kind.TERM) || !from.name().equals(to.name())) {
      return 0;
    }
    Expr distance = to.operand(0).minus(from.operand(0));
    LinearForm form = LinearForm.affine(distance);
    if (form == null) {
      return 0;
    }
    return growth(distance) != 0 ? growth(distance) : form.constant().getNumerator().signum();
  }

  private static int growth(Expr affine) {
    int sign = 0;
    for (String variable : affine.variables()) {
      sign +=
          requireNonNull(LinearForm.affine(affine)).coefficient(variable).getNumerator().signum();
    }
    return Integer.signum(sign);
  }

  /** Returns the sum of all the terms from one to another. */
  private static Expr between(Expr first, Expr last) {
    Expr k = last.variable(COUNTER);
    boolean rises = direction(first, last) > 0;
    Expr low = (rises ? first : last).operand(0);
    Expr high = (rises ? last : first).operand(0);
    Expr length = high.minus(low);
    for (String variable : length.variables()) {
      if (requireNonNull(LinearForm.affine(length))
          .coefficient(variable)
          .equals(BigFraction.ZERO)) {
        length = Substitution.of(length, variable, k.number(0));
      }
    }
    return last.make(
        Expr.Kind.SUM_OVER,
        COUNTER,
        List.of(k.number(0), length, last.term(last.name(), low.plus(k))));
  }

  /** Collects the different parts of the last operand, any of which may be the counter's limit. */
  private static List<Expr> parts(Expr expression, List<Expr> found) {
    if (found.size() < Limits.NESTING) {
      found.add(expression);
      for (Expr operand : expression.operands()) {
        parts(operand, found);
      }
    }
    return found;
  }

  /** Returns the sum whose counter ends at a part of the last operand, if it starts as listed. */
  private static @Nullable Expr pattern(List<Expr> listed, Expr last, Expr limit, Expr.Kind kind) {
    Expr body = replaced(last, limit);
    if (body.variables().size() > 1 || (last.hasVariable() && !limit.hasVariable())) {
      return null;
    }
    for (int start = 0; start <= FURTHEST_START; start++) {
      boolean fits = true;
      for (int i = 0; fits && i < listed.size(); i++) {
        fits = isSame(listed.get(i), Substitution.of(body, COUNTER, last.number(start + i)));
      }
      if (fits) {
        return last.make(kind, COUNTER, List.of(last.number(start), limit, body));
      }
    }
    return null;
  }

  private static Expr replaced(Expr expression, Expr part) {
    return expression.matches(part)
        ? expression.variable(COUNTER)
        : expression.map(operand -> replaced(operand, part));
  }

  private static boolean isSame(Expr a, Expr b) {
    if (a.isConstant() && b.isConstant()) {
      try {
        return Constants.value(a).equals(Constants.value(b));
      } catch (BadInput | LimitExceededException noValue) {
        return false;
      }
    }
    boolean same = a.kind() == b.kind() && a.name().equals(b.name());
    same &= a.operands().size() == b.operands().size();
    for (int i = 0; same && i < a.operands().size(); i++) {
      same = isSame(a.operand(i), b.operand(i));
    }
    return same;
  }

  /** Two readings that start at different counters may still list the same operands. */
  private static boolean agree(Expr a, Expr b) {
    boolean same = true;
    for (int i = 0; i < FURTHEST_START; i++) {
      same &= isSame(operand(a, i), operand(b, i));
    }
    return same;
  }

  private static Expr operand(Expr range, int position) {
    return Substitution.of(
        range.operand(2), COUNTER, range.operand(0).plus(range.number(position)));
  }
}
