package org.ringseq.notation.syntax;

import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Expr.Kind;
import org.ringseq.notation.syntax.Parser.Side;
import org.ringseq.notation.text.Source;

/**
 * Decides whether what follows with no operator is a factor, ends the expression, or is unclear.
 */
final class Juxtaposition {
  static final String FACTOR_OR_NUMBER =
      "this may be a factor or the number of the equation; write '*' before it, or remove it";

  /** After a right side, these give another value or start a condition. */
  private static final String[] NEXT_STATEMENTS = {
    "SEQUENCE INDEX =|:", "NAME =", "~SEQUENCE NAME is|in", "~SEQUENCE NAME odd|even ~NAME"
  };

  private final Parser parser;

  Juxtaposition(Parser parser) {
    this.parser = parser;
  }

  boolean atFactor() {
    // "(1-x)2" has more likely lost an exponent than a times sign.
    if (!parser.at("NAME|OPEN|" + AtomParser.COMMAND, "NUMBER ^")
        || parser.at(Moduli.CONGRUENCE, "end if")) {
      return false;
    }
    return parser.depth != 0 || !(parser.formula ? startsStatement() : startsRemark());
  }

  /** Whether a remark or a constant's value follows a series. */
  private boolean startsRemark() {
    return parser.opensStatements() || parser.at("~TIGHT ANY =");
  }

  /** Whether a new line, a condition or another value follows with no punctuation. */
  private boolean startsStatement() {
    boolean choice =
        parser.holds(0, "?") || (parser.holds(0, "if") && parser.holds(0, "otherwise"));
    if (parser.opensStatements() && !(choice && parser.at("TIGHT"))) {
      parser.refuse(
          "TIGHT [", "a condition cannot be a factor; write each case as in '... if n is odd'");
      return true;
    }
    // The n of "4n >= 16" is a factor, and that of "a(n-1) n >= 1" is not.
    boolean compared = parser.side == Side.CLAIM || parser.at(-1, "NUMBER TIGHT");
    boolean afterEquals = parser.side == Side.RIGHT || parser.side == Side.LIMIT;
    return parser.at("APART ~" + LatexScanner.CASES)
        || (parser.at("ANY COMPARISON") && !compared)
        || (parser.side == Side.LIMIT && parser.at("SEQUENCE"))
        || (afterEquals && !parser.at("TIGHT") && parser.at(NEXT_STATEMENTS));
  }

  /** Reads a factor, but refuses the products that people and programs read in different ways. */
  Expr factor(Expr previous) {
    if (parser.formula && parser.at(-1, "NUMBER|NAME LINE ~SEQUENCE NAME")) {
      if (parser
          .source
          .text()
          .substring(parser.peek(-1).end(), parser.peek(0).start())
          .contains("\\\\")) {
        throw parser.error(
            parser.peek(0),
            "this may be a factor, or the bottom of a binomial; write '*', or binomial(x, y)");
      }
      parser.note(parser.quote(-1, 0) + " is read as a product, not as a binomial on two lines");
    }
    Expr unsigned = previous.is(Kind.NEGATION) ? previous.operand(0) : previous;
    if (previous.is(Kind.RECIPROCAL)) {
      checkAfterDivision(previous);
    } else if (parser.formula && parser.at(-1, "NUMBER TIGHT ~SEQUENCE NAME")) {
      checkAfterScript(unsigned);
    }
    Token first = parser.peek(0);
    boolean mayBeMixed = unsigned.is(Kind.NUMBER) && parser.at(-1, "NUMBER \\frac|{");
    Expr factor = parser.power();
    if (mayBeMixed && isFraction(factor.is(Kind.POWER) ? factor.operand(0) : factor)) {
      throw parser.error(
          first, "this may be a mixed number or a product; write '+' or '*' before it");
    }
    if (first.opens()
        && factor.isConstant()
        && parser.isGrouped(factor)
        && isSetApart(first, factor)) {
      throw parser.error(first, FACTOR_OR_NUMBER);
    }
    return factor;
  }

  private void checkAfterDivision(Expr divisor) {
    if (!divisor.isConstant()
        || parser.at(-1, "! GROUP|ANY !")
        || !(parser.formula || parser.at("NAME"))) {
      throw parser.error(
          parser.peek(0),
          "this factor may be above or below the division bar; put brackets round the whole"
              + " denominator, or write '*' to multiply");
    }
    // A fraction such as 1/2 is plainly the coefficient of a term, or of what a space sets apart.
    if (!parser.at(-3, "NUMBER / NUMBER") || parser.at("TIGHT ~SEQUENCE ANY ~SEQUENCE")) {
      String advice = "' multiplies; to divide by it, put brackets round the whole denominator";
      parser.note("what follows '/" + Source.brief(divisor.span().text()) + advice);
    }
  }

  /** Refuses the n of "a_2n" and of "2^3n". */
  private void checkAfterScript(Expr base) {
    if (base.is(Kind.TERM) || (base.is(Kind.POWER) && base.isConstant())) {
      throw parser.error(
          parser.peek(0),
          "this factor may be inside or outside the %s; put brackets round the whole %<s, or write '*' to multiply"
              .formatted(base.is(Kind.TERM) ? "subscript" : "exponent"));
    }
  }

  private static boolean isFraction(Expr factor) {
    return factor.is(Kind.PRODUCT)
        && factor.operands().size() == 2
        && factor.operand(0).is(Kind.NUMBER)
        && factor.operand(1).is(Kind.RECIPROCAL)
        && factor.operand(1).operand(0).is(Kind.NUMBER);
  }

  /** Whether a bracket follows a wide gap, or any gap if it holds a numeral and ends a side. */
  private boolean isSetApart(Token open, Expr inside) {
    boolean last = parser.depth == 0 && parser.at("~SYMBOL", "PUNCTUATION");
    return (last && open.gap() > Token.TIGHT && inside.span().text().matches("[1-9.][\\d.-]*"))
        || parser.source.trimBlanks(0, open.start()) < open.start() - 1;
  }
}
