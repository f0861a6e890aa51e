package org.ringseq.notation.syntax;

import java.util.ArrayList;
import java.util.List;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Expr.Kind;

/**
 * The part of the grammar that reads a choice between values, in each of its spellings.
 *
 * <pre>
 * cases = "if" "(" {condition "," expression ","} expression ")"
 *       | "if" condition "then" expression {"elif" condition "then" expression} "else" inner
 *       | "\begin{cases}" row {"\\" row} "\end{cases}"
 *       | "Piecewise" ( pairs [default] )
 *       | "[" expression {"," expression} "]" "[" expression "mod" number "]"
 * inner = condition "?" inner ":" inner | expression ["if" condition "else" inner] | condition
 * row   = expression (condition {"," condition} | "otherwise")
 * </pre>
 */
final class CaseParser {
  private final Parser parser;
  private final ConditionParser conditions;

  CaseParser(Parser parser) {
    this.parser = parser;
    conditions = new ConditionParser(parser, true);
  }

  /** Tells whether cases start at the next token, where an operand is expected. */
  boolean atCases() {
    return parser.at("if|" + LatexScanner.CASES)
        || parser.wrapper(0).isCases()
        || (parser.at("[") && parser.at("GROUP TIGHT [", "GROUP _") && parser.holds(0, ","));
  }

  Expr cases() {
    Token first = parser.peek(0);
    List<Expr> parts = new ArrayList<>();
    parser.descend(first, 1);
    if (first.is("[")) {
      table(parts);
    } else if (first.is(LatexScanner.CASES)) {
      rows(parts);
    } else if (parser.wrapper(0) == Wrapper.PIECEWISE) {
      piecewise(parts);
    } else if (parser.at(1, "BRACKET") && parser.holds(1, ",")) {
      parser.next();
      parts.addAll(parser.atoms.arguments());
      if (first.is("if") && parts.size() % 2 == 0) {
        parts.add(parts.get(0).number(0)); // With no last value, PARI gives 0.
      }
    } else {
      inWords(parts);
    }
    return parser.ascend(
        1, parts.size() == 1 ? parts.get(0) : parser.node(Kind.CASES, first.start(), "", parts));
  }

  /** Reads what brackets hold, where a condition alone is its value, 0 or 1. */
  Expr inner() {
    int start = parser.peek(0).start();
    if (atConditional()) {
      return conditional(start);
    }
    return parser.at("KEYWORD|!|EvenQ|OddQ")
        ? conditions.condition()
        : afterValue(start, parser.expression());
  }

  private Expr conditional(int start) {
    Expr condition = conditions.condition();
    parser.descend(parser.peek(0), 1);
    parser.expect("?");
    Expr then = parser.ascend(1, inner());
    parser.expect(":");
    return parser.node(Kind.CASES, start, condition, then, rest());
  }

  private Expr afterValue(int start, Expr value) {
    if (parser.accept("if")) {
      Expr condition = conditions.condition();
      parser.accept(",");
      parser.expect("otherwise");
      return parser.node(Kind.CASES, start, condition, value, rest());
    }
    boolean tests =
        parser.formula && parser.depth > 0 && parser.at("~otherwise COMPARISON|KEYWORD|=|and");
    return tests ? conditions.after(value) : value;
  }

  private Expr rest() {
    parser.descend(parser.peek(0), 0);
    return parser.ascend(0, lastValue());
  }

  /** The last value of a choice reaches as far as the expression round it does. */
  private Expr lastValue() {
    return parser.depth > 0 || atConditional() ? inner() : parser.expression();
  }

  /** Tells whether a question mark follows in this expression. */
  boolean atConditional() {
    if (!parser.hasQuestionMark) {
      return false;
    }
    int end = -1;
    do {
      end = parser.find(end + 1, "~and ?|=|STOP");
    } while (parser.typed(end).equals("=="));
    return parser.at(end, "?");
  }

  private void inWords(List<Expr> parts) {
    parser.next();
    do {
      parts.add(conditions.condition());
      parser.expect("then");
      parts.add(parser.expression());
    } while (parser.accept("elif"));
    parser.expect("otherwise");
    parser.depth--;
    parts.add(lastValue());
    parser.depth++;
    parser.accept(parser.at("end if") ? "end if" : "fi|end");
  }

  /** Reads SymPy's pairs, or Wolfram's list of them, whose default is 0 unless it follows. */
  private void piecewise(List<Expr> parts) {
    parser.next();
    Token call = parser.next();
    Token list = call.is("[") ? parser.next() : null;
    do {
      parser.refuse("~BRACKET", "expected a value and its condition in brackets");
      Token pair = parser.next();
      Expr value = parser.expression();
      parser.expect(",");
      parts.addAll(
          List.of(parser.accept("True") ? value.number(1) : conditions.condition(), value));
      parser.close(pair);
    } while (parser.accept(","));
    if (list != null) {
      parser.close(list);
      parts.add(parser.accept(",") ? parser.expression() : parts.get(0).number(0));
    }
    parser.close(call);
  }

  /** Systems count from 0 or from 1, so the index must show which by reaching every entry. */
  private void table(List<Expr> parts) {
    Token open = parser.next();
    List<Expr> entries = parser.expressions();
    parser.close(open);
    parser.accept("_");
    Expr index = parser.atoms.atom();
    Expr remainder = index;
    if (index.is(Kind.SUM) && index.operands().size() == 2) {
      int one = index.operand(0).isOne() ? 0 : 1;
      remainder = index.operand(one).isOne() ? index.operand(1 - one) : index;
    }
    if (!remainder.is(Builtin.MOD) || !remainder.operand(1).matches(index.number(entries.size()))) {
      throw index.error(
          "the index of a table must be a remainder by its length, as in [3, 5][n mod 2]");
    }
    for (int i = 0; i < entries.size(); i++) {
      parts.addAll(List.of(index.call(Builtin.EQUAL, remainder, index.number(i)), entries.get(i)));
    }
  }

  /** The cells of a row are parted as statements are, so they are read at depth 0. */
  private void rows(List<Expr> parts) {
    Token open = parser.next();
    int depth = parser.depth;
    parser.depth = 0;
    Expr otherwise = null;
    while (skipTo("~PROSE|PUNCTUATION")) {
      Expr value = parser.side(Parser.Side.RIGHT);
      List<Expr> tests = new ArrayList<>();
      boolean last = false;
      while (skipTo("~PROSE|,|:|.") && !parser.at(";")) {
        if (parser.accept("otherwise")) {
          last = true;
        } else {
          tests.add(new ConditionParser(parser, false).condition());
        }
      }
      if (!tests.isEmpty()) {
        parts.addAll(List.of(Conditions.all(tests), value));
      } else if (otherwise == null
          && (last || (parts.isEmpty() && !skipTo("~PROSE|PUNCTUATION")))) {
        otherwise = value;
      } else {
        throw value.error("this stands alone; as one more case of the rule, it needs a condition");
      }
    }
    if (otherwise != null || parts.isEmpty()) {
      parts.add(otherwise != null ? otherwise : parser.expression());
    }
    parser.depth = depth;
    parser.close(open);
  }

  /** Passes on to the first match of a pattern, and tells whether the cases go on there. */
  private boolean skipTo(String pattern) {
    parser.skip(parser.find(0, pattern));
    return !parser.at("CLOSE|END");
  }
}
