package org.ringseq.notation.syntax;

import static java.util.stream.IntStream.range;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.LimitExceededException;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Expr.Kind;
import org.ringseq.notation.expr.LinearForm;
import org.ringseq.notation.expr.Substitution;
import org.ringseq.notation.text.BadInput;
import org.ringseq.notation.text.Limits;

/**
 * Reads the dots in a sum or a product, if the operands round them show one pattern. All those
 * operands become one sum, so that "a(1) + a(2) + ... + a(n)" is a(1) at n = 1.
 */
final class Ellipsis {
  /**
   * Stands for the counter while a pattern is sought, since inner dots may use the counter's name.
   */
  static final String PLACE = "...";

  private static final String COUNTER = "k'";

  /** The counter may start this far from 0. */
  private static final int FURTHEST_START = 12;

  /** Each sum inside the last operand multiplies the readings to try. */
  private static final int MOST_INNER_SUMS = 3;

  private Ellipsis() {}

  /** Reads from the dots to the next operand, and replaces the operands before them by the sum. */
  static void read(Parser parser, List<Expr> before, Kind kind) {
    parser.accept("+|*");
    IllegalArgumentException unclear = parser.unexpected("an operand");
    parser.next();
    parser.accept("+|*");
    Expr last = kind == Kind.SUM_OVER ? parser.product(false) : factor(parser);
    if (last.hasVariable() && !last.hasTerm() && !parser.at(-1, "CLOSE|!|!!")) {
      parser.refuse(
          "+|- NUMBER ~NAME|OPEN|^|*|/",
          "this may be part of the operand after the dots; put brackets round that, or round the whole");
    }
    int start = before.size();
    while (start > 0 && before.get(start - 1).hasTerm() == last.hasTerm()) {
      start--;
    }
    List<Expr> listed = before.subList(start, before.size());
    if (listed.isEmpty() || last.parts().stream().filter(Expr::binds).count() > MOST_INNER_SUMS) {
      throw unclear;
    }
    Expr sum = Progression.of(listed, last, kind);
    sum = sum != null ? sum : byValues(listed, last, kind);
    if (sum == null) {
      throw unclear;
    }

    listed.clear();
    before.add(sum);
  }

  /** Returns the sum or the product of a pattern in {@link #PLACE}. */
  static Expr sum(Kind kind, int from, Expr to, Expr pattern) {
    Expr body = Substitution.of(pattern, PLACE, pattern.variable(COUNTER));
    return pattern.make(kind, COUNTER, List.of(pattern.number(from), to, body));
  }

  /** The "2n" of "2*4*...*2n" is one factor. */
  private static Expr factor(Parser parser) {
    int start = parser.peek(0).start();
    return parser.at("NUMBER TIGHT NAME")
        ? parser.node(Kind.PRODUCT, start, parser.power(), parser.power())
        : parser.power();
  }

  /** Takes an operand into the sum with dots before it, if it is that sum's next one. */
  static boolean extend(List<Expr> operands, Expr next) {
    Expr sum = operands.get(operands.size() - 1);
    Expr last = sum.operand(1);
    // Adding to the number keeps the limit short, however many such operands follow.
    boolean extended =
        last.is(Kind.SUM) && last.operands().size() == 2 && last.operand(1).is(Kind.NUMBER);
    Expr limit =
        extended
            ? last.operand(0).plus(Constants.folded(last.operand(1).plus(sum.number(1))))
            : last.plus(sum.number(1));
    if (isSame(next, Substitution.of(sum.operand(2), COUNTER, limit))) {
      operands.set(operands.size() - 1, sum.with(List.of(sum.operand(0), limit, sum.operand(2))));
      return true;
    }
    Expr term = next.is(Kind.NEGATION) ? next.operand(0) : next;
    if (term.is(Kind.TERM) && term.name().equals(sum.operand(2).name())) {
      throw next.error(
          "'...' leaves the rest open, since this term does not go on with its pattern");
    }
    return false;
  }

  /**
   * Returns the sum whose operands have the listed values, as those of 2^k are 1, 2, 4, or null.
   */
  private static @Nullable Expr byValues(List<Expr> listed, Expr last, Kind kind) {
    List<Expr> readings =
        last.parts().stream()
            .limit(listed.size() > 1 ? Limits.NESTING : 0)
            .flatMap(limit -> reading(listed, last, limit, kind))
            .toList();
    // Both 1 + 2 + 3 and 1 + 2 + 4 could lead from "1 + 2" to 2^n.
    return readings.isEmpty() || !readings.stream().skip(1).allMatch(r -> agree(r, readings.get(0)))
        ? null
        : readings.get(0);
  }

  /** Returns the sum whose counter ends at a part of the last operand, if it starts as listed. */
  private static Stream<Expr> reading(List<Expr> listed, Expr last, Expr limit, Kind kind) {
    Expr body = last.rewrite(part -> part.matches(limit) ? part.variable(PLACE) : part);
    if (body.variables().size() > 1 || (last.hasVariable() && !limit.hasVariable())) {
      return Stream.empty();
    }
    return range(0, FURTHEST_START + 1)
        .filter(
            start ->
                !Constants.isFraction(limit)
                    || Constants.value(limit).doubleValue() >= start + listed.size())
        .mapToObj(start -> sum(kind, start, limit, body))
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
  static boolean isSame(Expr a, Expr b) {
    if (LinearForm.affine(a.minus(b)) == null) {
      return a.hasShapeOf(b)
          && range(0, a.operands().size()).allMatch(i -> isSame(a.operand(i), b.operand(i)));
    }
    try {
      return Constants.isZero(LinearForm.collected(a.minus(b)));
    } catch (BadInput | LimitExceededException noValue) {
      return false;
    }
  }
}
