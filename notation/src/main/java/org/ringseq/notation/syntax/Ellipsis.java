package org.ringseq.notation.syntax;

import static java.util.Objects.requireNonNull;
import static java.util.stream.IntStream.range;

import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.api.LimitExceededException;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Expr.Kind;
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

  /** Reads "+ ... + last", and replaces the operands before it by the sum that they start. */
  static void read(Parser parser, List<Expr> before, Kind kind) {
    parser.next();
    IllegalArgumentException unclear = parser.unexpected("an operand");
    parser.skip(2);
    Expr last = kind == Kind.SUM_OVER ? parser.product(false) : parser.power();
    if (kind == Kind.SUM_OVER && areNeighbours(before, last)) {
      // A term after the last may show another pattern, as in "... + a(n-7) + a(n-9)".
      if (parser.at("+|- SEQUENCE")) {
        throw unclear;
      }
      before.add(between(before.remove(before.size() - 1), last));
      return;
    }
    List<Expr> readings =
        last.parts().stream()
            .limit(before.size() > 1 ? Limits.NESTING : 0)
            .flatMap(limit -> reading(before, last, limit, kind))
            .toList();
    // Both 1 + 2 + 3 and 1 + 2 + 4 could lead from "1 + 2" to 2^n.
    if (readings.isEmpty() || !readings.stream().skip(1).allMatch(r -> agree(r, readings.get(0)))) {
      throw unclear;
    }
    before.clear();
    before.add(readings.get(0));
  }

  /** Whether the terms of a sequence that are listed lead by single steps towards the last. */
  private static boolean areNeighbours(List<Expr> before, Expr last) {
    int direction = Integer.signum(steps(before.get(before.size() - 1), last));
    boolean plain = direction != 0;
    for (int i = 0; plain && i < before.size() - 1; i++) {
      plain = !before.get(i).hasTerm() || steps(before.get(i), before.get(i + 1)) == direction;
    }
    return plain;
  }

  /**
   * Returns 1 if a term comes right after another of its sequence, and 2 if it comes later for
   * large n; the same with a minus sign if it comes before; or else 0.
   */
  private static int steps(Expr from, Expr to) {
    if (!from.is(Kind.TERM) || !to.is(Kind.TERM) || !from.name().equals(to.name())) {
      return 0;
    }
    Expr distance = to.operand(0).minus(from.operand(0));
    LinearForm form = LinearForm.affine(distance);
    if (form == null) {
      return 0;
    }
    int growth = 0;
    for (String variable : distance.variables()) {
      growth += form.coefficient(variable).getNumerator().signum();
    }
    int size = growth == 0 && form.constant().abs().equals(BigFraction.ONE) ? 1 : 2;
    return size * (growth == 0 ? form.constant().getNumerator().signum() : Integer.signum(growth));
  }

  /** Returns the sum of all the terms from one to another. */
  private static Expr between(Expr first, Expr last) {
    boolean rises = steps(first, last) > 0;
    Expr low = (rises ? first : last).operand(0);
    Expr length = (rises ? last : first).operand(0).minus(low);
    LinearForm form = requireNonNull(LinearForm.affine(length));
    for (String variable : length.variables()) {
      if (form.coefficient(variable).equals(BigFraction.ZERO)) {
        length = Substitution.of(length, variable, last.number(0));
      }
    }
    Expr term = last.term(last.name(), low.plus(last.variable(COUNTER)));
    return last.make(Kind.SUM_OVER, COUNTER, List.of(last.number(0), length, term));
  }

  /** Returns the sum whose counter ends at a part of the last operand, if it starts as listed. */
  private static Stream<Expr> reading(List<Expr> listed, Expr last, Expr limit, Kind kind) {
    Expr body = last.rewrite(part -> part.matches(limit) ? part.variable(COUNTER) : part);
    if (body.variables().size() > 1 || (last.hasVariable() && !limit.hasVariable())) {
      return Stream.empty();
    }
    return range(0, FURTHEST_START + 1)
        .mapToObj(start -> last.make(kind, COUNTER, List.of(last.number(start), limit, body)))
        .filter(
            sum -> range(0, listed.size()).allMatch(i -> isSame(listed.get(i), operand(sum, i))))
        .limit(1);
  }

  /** Two readings that start at different counters may still list the same operands. */
  private static boolean agree(Expr a, Expr b) {
    return range(0, FURTHEST_START).allMatch(i -> isSame(operand(a, i), operand(b, i)));
  }

  private static Expr operand(Expr sum, int position) {
    long counter = Constants.integer(sum.operand(0)).longValue() + position;
    return Substitution.of(sum.operand(2), COUNTER, sum.number(counter));
  }

  /** A constant with no value, such as the 1/k of a counter that starts at 0, equals nothing. */
  private static boolean isSame(Expr a, Expr b) {
    if (a.isConstant() && b.isConstant()) {
      try {
        return Constants.value(a).equals(Constants.value(b));
      } catch (BadInput | LimitExceededException noValue) {
        return false;
      }
    }
    return a.is(b.kind())
        && a.name().equals(b.name())
        && a.operands().size() == b.operands().size()
        && range(0, a.operands().size()).allMatch(i -> isSame(a.operand(i), b.operand(i)));
  }
}
