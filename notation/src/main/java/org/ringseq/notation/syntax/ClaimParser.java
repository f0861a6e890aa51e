package org.ringseq.notation.syntax;

import java.util.ArrayList;
import java.util.List;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.syntax.Parser.Side;
import org.ringseq.notation.syntax.Statement.Assertion;

/**
 * The part of the grammar that reads what is to be proved.
 *
 * <pre>
 * claim = expression (comparison expression {comparison expression} | "divides" expression
 *                     | "is" ["not"] (adjective | "divisible" "by" expression))
 * </pre>
 */
final class ClaimParser {
  private ClaimParser() {}

  /** Reads the rest of a claim whose first expression has been read. */
  static Assertion after(Parser parser, Expr left) {
    if (parser.at("is")) {
      return inWords(new ConditionParser(parser, false).inWords(left));
    }
    if (parser.at(ConditionParser.DIVIDES)) {
      Builtin relation = parser.next().is("divides") ? Builtin.EQUAL : Builtin.NOT_EQUAL;
      Expr zero = left.call(Builtin.RESIDUE, left.number(0), left);
      return new Assertion(List.of(parser.side(Side.RIGHT), zero), List.of(relation), true);
    }
    List<Expr> sides = new ArrayList<>(List.of(left));
    List<Builtin> relations = new ArrayList<>();
    while (parser.at("COMPARISON|=")) {
      relations.add(Conditions.relation(parser.next()));
      partFactorial(parser);
      sides.add(parser.side(Side.RIGHT));
    }
    boolean congruent = false;
    for (int at = -1;
        !parser.at(at, "END") && parser.peek(at).start() > left.span().start();
        at--) {
      congruent |= Spellings.isCongruence(parser.typed(at));
    }
    return new Assertion(sides, relations, congruent);
  }

  /** Where the next side ends as in "n!=", that is a factorial if the text has another one. */
  static void partFactorial(Parser parser) {
    int sign = parser.find(0, "COMPARISON|=|?|STOP|KEYWORD");
    if (parser.at(sign, "TIGHT !=") && parser.typed(sign).equals("!=")) {
      if (!parser.dialect.latex() && !parser.source.text().replace("!=", "").contains("!")) {
        throw parser.error(
            parser.peek(sign),
            "this may mean 'not equal', or a factorial and '='; put a space before or after the '!'");
      }
      parser.note("'!=' is read as a factorial and '='; for 'not equal', put a space before it");
      parser.split(sign);
    }
  }

  /** A claim such as "x is even" or "x is not divisible by 3" is a congruence. */
  private static Assertion inWords(Expr condition) {
    boolean negated = condition.is(Builtin.NOT);
    Expr test = negated ? condition.operand(0) : condition;
    if (!test.is(Builtin.EQUAL)
        && (negated || !test.is(Expr.Kind.CALL) || !test.function().compares())) {
      throw condition.error("write this claim with '=', '<' or '>'");
    }
    Expr left = test.operand(0);
    List<Expr> sides =
        test.is(Builtin.EQUAL) && left.is(Builtin.MOD)
            ? List.of(left.operand(0), test.call(Builtin.RESIDUE, test.operand(1), left.operand(1)))
            : test.operands();
    return new Assertion(sides, List.of(negated ? Builtin.NOT_EQUAL : test.function()), false);
  }
}
