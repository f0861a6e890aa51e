package org.ringseq.notation.syntax;

import java.util.ArrayList;
import java.util.List;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Expr.Kind;
import org.ringseq.notation.syntax.Token.Category;
import org.ringseq.notation.text.Source;

/**
 * The part of the grammar that reads operands.
 *
 * <pre>
 * atom     = number | variable | sequence ["_"] atom | group | call | command | sum | cases
 * group    = "(" inner [("choose" | "\over") expression] ")", or the same in other brackets
 * call     = function ("(" inner {"," inner} ")" | "_" atom)
 * command  = ("\frac" | "\binom") argument argument | "\sqrt" ["[" inner "]"] argument
 * argument = group | one character
 * </pre>
 *
 * <p>{@link SumParser} reads a sum, and {@link CaseParser} the cases and an inner value.
 */
final class AtomParser {
  static final String COMMAND = "\\frac|\\binom|\\sqrt";

  /** After a subscript with no braces, this may be meant as part of it. */
  private static final String TIGHT_NUMBER = "TIGHT +|- TIGHT NUMBER";

  /** The terms of this statement such as the "a_n" of "a_n-1", whose subscript may go on. */
  final List<Expr> openSubscripts = new ArrayList<>();

  private final Parser parser;

  AtomParser(Parser parser) {
    this.parser = parser;
  }

  Expr atom() {
    Token token = parser.peek(0);
    if (token.kind() == Category.NUMBER) {
      return number();
    }
    // A name may also have a value of its own, as in "p(n) = p*p(n-1), p = 2".
    if (parser.at(parser.assigned.contains(token.text()) ? "SEQUENCE INDEX" : "SEQUENCE")) {
      return term();
    }
    if (parser.cases.atCases()) {
      return parser.cases.cases();
    }
    if (token.kind() == Category.OPEN) {
      return group(token, bracketed());
    }
    if (parser.at(COMMAND) || atCall()) {
      parser.descend(token, 1);
      return parser.ascend(1, token.kind() == Category.NAME ? call() : command());
    }
    if (token.kind() != Category.NAME) {
      throw parser.unexpected("a number, a name or a bracket");
    }
    return parser.variable();
  }

  private Expr number() {
    Token token = parser.peek(0);
    if (token.text().startsWith("0")
        && token.text().length() > 1
        && Source.isDigit(token.text().charAt(1))
        && (parser.at(-1, "NUMBER") || parser.at(-2, "NUMBER *"))) {
      throw parser.error(
          token,
          "these digits may belong to the number before; write it with a decimal point, and with no gap");
    }
    Expr number = Literals.number(parser.source, parser.next());
    if (parser.at(-2, "~^ ANY NUMBER ~APART NUMBER")
        && Literals.isFraction(parser.typed(0).charAt(0))) {
      Expr fraction = Literals.number(parser.source, parser.next());
      Expr mixed = parser.node(Kind.SUM, token.start(), number, fraction);
      return mixed.number(Constants.value(mixed));
    }
    return number;
  }

  private Expr term() {
    Token name = parser.peek(0);
    boolean subscript = parser.at(1, "_");
    if (!parser.at(1, "INDEX")) {
      String example = Source.brief(name.text()) + "(n-1)";
      throw parser.error(name, parser.quote(0, 0) + " needs an index, as in " + example);
    }
    if (parser.holds(subscript ? 2 : 1, ",") || parser.at(1, "~(|{ GROUP TIGHT [")) {
      String fault =
          " has two indices, or is a function that is not known; a sequence has one index";
      throw parser.error(name, parser.quote(0, 0) + fault);
    }
    parser.skip(subscript ? 2 : 1);
    parser.descend(name, 1);
    Expr index = parser.ascend(1, parser.at("BRACKET") ? bracketed() : atom());
    // The "(x)" of "T_n(x)".
    if (subscript
        && (parser.at("TIGHT ( ANY ) =")
            || (parser.at("TIGHT ( NAME )") && !index.mentions(parser.peek(1).text())))) {
      String doubt =
          "this may be an argument or a factor; remove it, write '*', or declare it as a variable";
      throw parser.error(parser.peek(1), doubt).mendedBy("variables");
    }
    Expr term = parser.node(Kind.TERM, name.start(), name.text(), List.of(index));
    if (parser.at(-2, "_ NAME " + TIGHT_NUMBER)) {
      openSubscripts.add(term);
    }
    return term;
  }

  /** Reads a subscript or an upper limit that has no braces. */
  Expr script() {
    Expr script = atom();
    String doubt =
        "this may be inside or outside the subscript or limit; use braces, as in F_{n-1}";
    parser.refuse(script.isConstant() && parser.at("NAME") ? "TIGHT" : TIGHT_NUMBER, doubt);
    return script;
  }

  /** Parses what is in the brackets that open next. */
  Expr bracketed() {
    Token open = parser.next();
    parser.descend(open, 1);
    return closed(open, parser.cases.inner());
  }

  private Expr closed(Token open, Expr first) {
    Expr inside = first;
    if (parser.accept("choose")) {
      inside = parser.node(Builtin.BINOMIAL, open.end(), inside, parser.expression());
    } else if (parser.accept("\\over")) {
      inside = inside.over(parser.expression());
    }
    parser.close(open);
    return parser.ascend(1, Moduli.closed(inside));
  }

  private Expr group(Token open, Expr inside) {
    if (!open.opens()) {
      return parser.node(open.is("⌊") ? Builtin.FLOOR : Builtin.CEILING, open.start(), inside);
    }
    boolean visibleBrace = open.is("{") && open.end() > open.start() + 1;
    if (parser.formula && (open.is("[") || visibleBrace) && isQuotient(inside)) {
      parser.note(
          inside.quoted()
              + (visibleBrace
                  ? " is taken whole; for its fractional part, subtract its floor()"
                  : " is not rounded down; its square brackets only group, unlike floor()"));
    }
    return inside;
  }

  /** Whether square brackets round this could be the old sign for its floor. */
  private static boolean isQuotient(Expr expression) {
    return switch (expression.kind()) {
      case RECIPROCAL -> true;
      case NUMBER -> !Constants.isInteger(expression);
      case TERM, CALL -> false;
      default ->
          (expression.is(Kind.POWER) && expression.operand(1).is(Kind.NEGATION))
              || expression.operands().stream().anyMatch(AtomParser::isQuotient);
    };
  }

  /** Tells whether a call starts at the next token. A long name that is given a value is none. */
  private boolean atCall() {
    String name = parser.peek(0).text();
    Builtin function = Builtin.named(name);
    if (function == null) {
      return parser.at("NAME INDEX") && parser.wrapperOf(0).isOperand();
    }
    boolean analytic = function.family() == Builtin.Family.ANALYTIC;
    return !function.takes(0)
        && parser.at(analytic ? "NAME INDEX|\\frac" : "NAME INDEX")
        && (name.length() == 1 || !parser.assigned.contains(name));
  }

  private Expr call() {
    Wrapper wrapper = parser.wrapperOf(0);
    if (wrapper == Wrapper.SUM || wrapper == Wrapper.PRODUCT) {
      return parser.sums.sum(wrapper == Wrapper.SUM ? Kind.SUM_OVER : Kind.PRODUCT_OVER);
    }
    Expr name = parser.variable();
    int start = name.span().start();
    Builtin function = Builtin.named(name.name());
    if (function == Builtin.LOG && parser.accept("_")) {
      return logarithm(start);
    }
    List<Expr> arguments = arguments();
    int count = arguments.size();
    if (function != null ? !function.takes(count) : count != (wrapper == Wrapper.NUMBER ? 1 : 2)) {
      String many = count == 1 ? "one argument" : count + " arguments";
      throw name.error(name.quoted() + " does not take " + many + ", unless a rule defines it");
    }
    if (function != null) {
      return ended(parser.node(function, start, name.name(), arguments));
    }
    return switch (wrapper) {
      case POWER -> parser.node(Kind.POWER, start, "", arguments);
      case FRACTION -> fraction(start, arguments.get(0), arguments.get(1));
      default -> arguments.get(0);
    };
  }

  private Expr logarithm(int start) {
    if (!parser.accept("2") && !parser.accept("BRACKET 2 CLOSE")) {
      throw parser.unexpected("the base 2");
    }
    return ended(
        parser.node(Builtin.LOG2, start, parser.at("BRACKET") ? bracketed() : parser.power()));
  }

  /** With no visible brackets, the n of "\cos\frac{\pi}{2} n" may be part of the argument. */
  private Expr ended(Expr call) {
    if (call.is(Builtin.Family.ANALYTIC)
        && !call.is(Builtin.ROOT)
        && !parser.at(-1, ")|]")
        && parser.at("~APART|SEQUENCE NAME ~COMPARISON|is|in", "TIGHT (")
        && !atCall()) {
      throw parser.error(
          parser.peek(0), "this may be inside or outside the function before it; add brackets");
    }
    return call;
  }

  List<Expr> arguments() {
    if (parser.at("\\frac")) {
      return List.of(atom());
    }
    if (parser.accept("_") && !parser.at("BRACKET")) {
      return List.of(script());
    }
    Token open = parser.next();
    List<Expr> arguments = new ArrayList<>();
    do {
      arguments.add(Moduli.closed(parser.cases.inner()));
    } while (parser.accept(","));
    parser.close(open);
    return arguments;
  }

  private Expr command() {
    int start = parser.peek(0).start();
    if (parser.accept("\\frac")) {
      return fraction(start, argument(), argument());
    }
    if (parser.accept("\\binom")) {
      return parser.node(Builtin.BINOMIAL, start, argument(), argument());
    }
    parser.next();
    if (parser.at("[")) {
      Expr degree = bracketed();
      return parser.node(Kind.POWER, start, argument(), degree.number(1).over(degree));
    }
    boolean wholeAtom = parser.typed(-1).equals("√") && !parser.at("BRACKET");
    return parser.node(Builtin.ROOT, start, wholeAtom ? atom() : argument());
  }

  private Expr fraction(int start, Expr numerator, Expr denominator) {
    return parser.node(
        Kind.PRODUCT, start, numerator, denominator.make(Kind.RECIPROCAL, denominator));
  }

  /** Without braces, LaTeX takes one character: {@code \frac12} is a half. */
  private Expr argument() {
    if (parser.at("BRACKET")) {
      return bracketed();
    }
    if (!parser.at("NUMBER|NAME")) {
      throw parser.unexpected("an argument in braces");
    }
    parser.split(0);
    return parser.at("NAME") ? parser.variable() : Literals.number(parser.source, parser.next());
  }
}
