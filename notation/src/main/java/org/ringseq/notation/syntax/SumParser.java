package org.ringseq.notation.syntax;

import java.util.ArrayList;
import java.util.List;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Expr.Kind;
import org.ringseq.notation.expr.LinearForm;
import org.ringseq.notation.expr.Substitution;

/**
 * The part of the grammar that reads sums and products over a counter.
 *
 * <pre>
 * sum     = "Sum" "_" "{" range {"," condition} "}" ["^" atom] product
 *         | "Sum" "(" (expression "," counter | counter "," expression) ")"
 * range   = name "=" expression [("..." | ",") expression] | name "&gt;=" expression
 *         | expression "&lt;=" name "&lt;=" expression | name "|" expression
 * counter = name ("=" | ",") expression ("..." | ",") expression, perhaps in brackets
 * </pre>
 */
final class SumParser {
  /** The {@code k = 1..5} of a sum. */
  record Counter(Expr name, Expr from, Expr to) {}

  private final Parser parser;

  SumParser(Parser parser) {
    this.parser = parser;
  }

  Expr sum(Kind kind) {
    int start = parser.next().start();
    if (parser.accept("_")) {
      return withSubscript(kind, start);
    }
    Token open = parser.next();
    Counter counter = parser.at("ANY =") ? counter() : null;
    boolean steps = false;
    if (counter != null) {
      parser.expect(",");
    }
    Expr body = parser.expression();
    if (counter == null) {
      parser.expect(",");
      steps = parser.at("BRACKET");
      counter = counter();
    }
    parser.close(open);
    Expr from = counter.from;
    String name = counter.name.name();
    if (from.isIntegral() || Constants.isInteger(from)) {
      return parser.node(kind, start, name, List.of(from, counter.to, body));
    }
    if (!steps || counter.to.is(Builtin.INFINITY)) {
      parser.note(
          "the counter starts at the ceiling of " + from.quoted() + ", and takes only integers");
      return parser.node(kind, start, name, List.of(from, counter.to, body));
    }
    // Wolfram and SymPy step by 1 from the lower limit, even if that is a fraction.
    Expr moved = Substitution.of(body, name, from.variable(name + "'").plus(from));
    return parser.node(
        kind, start, name + "'", List.of(from.number(0), counter.to.minus(from), moved));
  }

  /** Reads the rest of {@code Sum_{k=0..n} k^2} or {@code \sum_{k=0}^n k^2}. */
  private Expr withSubscript(Kind kind, int start) {
    if (!parser.at("BRACKET")) {
      throw parser.unexpected("a range, as in Sum_{k=0..n}");
    }
    boolean raised = parser.at("GROUP ^");
    Token open = parser.next();
    List<Expr> conditions = new ArrayList<>();
    Counter range = parser.at("ANY =") ? counted(raised) : bounded(conditions);
    while (parser.accept(",")) {
      conditions.add(new ConditionParser(parser, true).condition());
    }
    parser.close(open);
    Expr to = range.to;
    if (parser.accept("^")) {
      to = upperLimit(parser.at("BRACKET") ? parser.atoms.atom() : parser.atoms.script());
    } else if (to.is(Builtin.INFINITY) && to.name().isEmpty()) {
      throw parser.unexpected("'^' and the last index");
    }
    Expr body = body(kind, range.name.name());
    if (!conditions.isEmpty()) {
      Expr neutral = body.number(kind == Kind.SUM_OVER ? 0 : 1);
      body = body.make(Kind.CASES, Conditions.all(conditions), body, neutral);
    }
    return parser.node(kind, start, range.name.name(), List.of(range.from, to, body));
  }

  /** Reads "k = 0..n", or the "k = 0" before an upper limit, which is then an unnamed infinity. */
  private Counter counted(boolean raised) {
    Expr name = name("=");
    Expr from = parser.expression();
    boolean ends = parser.accept(raised ? "..." : "...|,");
    return new Counter(name, from, ends ? lastIndex() : from.call(Builtin.INFINITY));
  }

  /** Reads "0 &lt;= k &lt; n", "k &gt;= 1" or "d | n". */
  private Counter bounded(List<Expr> conditions) {
    Expr first = parser.expression();
    boolean strict = parser.at("<|>");
    if (parser.accept("<=|<")) {
      Expr name = name("<=|<");
      Expr to = parser.at(-1, "<") ? above(lastIndex().negated()).negated() : lastIndex();
      return new Counter(name, strict ? above(first) : first, to);
    }
    if (!first.is(Kind.VARIABLE) || !parser.at("divides|>=|>")) {
      throw first.error("expected a range, as in Sum_{k=0..n}");
    }
    Token sign = parser.next();
    Expr second = parser.expression();
    if (sign.is("divides")) {
      conditions.add(Conditions.congruent(second, first.number(0), first));
      return new Counter(first, first.number(1), second);
    }
    Expr endless = Expr.of(Builtin.INFINITY, first.span(), sign.text(), List.of());
    return new Counter(first, strict ? above(second) : second, endless);
  }

  /** Reads a counter and its range. Wolfram's {@code {k, n}} starts at 1. */
  Counter counter() {
    boolean braced = parser.at("{");
    Token open = parser.open("BRACKET");
    Expr name = name(",|=");
    Expr first = parser.expression();
    if (braced && parser.accept("}")) {
      return new Counter(name, first.number(1), upperLimit(first));
    }
    parser.expect(",|...");
    Expr last = lastIndex();
    parser.close(open);
    return new Counter(name, first, last);
  }

  /** Reads the name of a counter, and one of some signs after it. */
  private Expr name(String signs) {
    if (!parser.at("NAME")) {
      throw parser.unexpected("the name of a counter");
    }
    Expr name = parser.variable();
    parser.expect(signs);
    return name;
  }

  /** Returns the least integer above a limit. */
  private static Expr above(Expr limit) {
    boolean isInteger =
        limit.all(Kind.RECIPROCAL).isEmpty() && (!limit.isConstant() || Constants.isInteger(limit));
    return (isInteger ? limit : limit.call(Builtin.FLOOR, limit)).plus(limit.number(1));
  }

  /** An upper limit is rounded down, so square brackets round it need no note. */
  private Expr lastIndex() {
    return upperLimit(
        parser.at("~(|{ GROUP CLOSE") ? parser.atoms.bracketed() : parser.expression());
  }

  private static Expr upperLimit(Expr limit) {
    return limit.is(Kind.VARIABLE) && Builtin.named(limit.name()) == Builtin.INFINITY
        ? Expr.of(Builtin.INFINITY, limit.span(), limit.name(), List.of())
        : limit;
  }

  /** No bracket closes the body, so it ends where a statement at the sum's depth would. */
  private Expr body(Kind kind, String counter) {
    parser.depth--;
    Expr body = parser.product(false);
    parser.depth++;
    if (!body.hasTerm()) {
      parser.refuse(
          Moduli.REMAINDER,
          "this may apply to each term or to the whole; add brackets to say which");
    }
    if (kind == Kind.SUM_OVER
        && body.mentions(counter)
        && LinearForm.affine(body) != null
        && parser.at(-1, "NAME +|- NUMBER")) {
      parser.note("the summand is " + body.quoted() + " alone; for a longer one, add brackets");
    }
    Expr last = body.is(Kind.PRODUCT) ? body.operand(body.operands().size() - 1) : body;
    if (kind == Kind.PRODUCT_OVER
        && body.mentions(counter)
        && !last.mentions(counter)
        && !parser.isGrouped(body)) {
      throw last.error("this may be inside or outside the product; add brackets to say which");
    }
    return body;
  }
}
