package org.ringseq.notation.syntax;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Expr.Kind;
import org.ringseq.notation.expr.LinearForm;
import org.ringseq.notation.syntax.Parser.Side;
import org.ringseq.notation.syntax.Statement.Guard;
import org.ringseq.notation.syntax.Statement.Pause;
import org.ringseq.notation.text.Limits;

/**
 * The grammar of a formula or a claim, whose parts come in any order.
 *
 * <pre>
 * statements = {prose | punctuation | statement}
 * statement  = "(" statements ")" | call | "mod" expression | "otherwise" | condition
 *            | claim | tuple | equation | expression
 * equation   = expression "=" ["..." "="] expression {"=" ["..." "="] expression}
 *            | term ":" expression | name "(" number ".." number ")" "=" expression
 * tuple      = ["("] side "," side {"," side} [")"] "=" ["("] expression {"," expression} [")"]
 * </pre>
 *
 * <p>{@link ConditionParser}, {@link ClaimParser} and {@link SolverCalls} read their parts. "n = 0"
 * is a condition because n is the index, and so is whatever follows the "if" of a case.
 */
final class StatementParser {
  private final Parser parser;
  private final SolverCalls calls;
  private final String index;
  private final List<Statement> statements = new ArrayList<>();

  private final boolean isClaim;

  /** Whether the comparison of a claim is still to come. */
  private boolean awaitsComparison;

  /** The left side of the last equation or case. */
  private @Nullable Expr lastLeft;

  StatementParser(Parser parser, String index, boolean isClaim) {
    this.parser = parser;
    this.index = index;
    this.isClaim = isClaim;
    awaitsComparison = isClaim;
    calls = new SolverCalls(parser, this, index);
    parser.formula = true;
  }

  Document document() {
    for (int at : isClaim ? parser.all("integer|in") : List.<Integer>of()) {
      String words = (parser.typed(at - 1) + " " + parser.typed(at)).toLowerCase(Locale.ROOT);
      if (parser.at(at, "in Z") || (words.contains(" integer") && !words.startsWith("natural"))) {
        add(new Statement.Integers());
      }
    }
    while (!parser.at("END")) {
      step();
    }
    return new Document(statements, parser.sequences, parser.dialect);
  }

  /** Reads the statements in the brackets that open next. */
  void group() {
    if (parser.at(-1, "NAME|NUMBER|CLOSE ~APART|TIGHT [")
        && parser.holds(0, "COMPARISON|KEYWORD")) {
      parser.note(
          parser.quote(0, parser.closing(0)) + " is no factor; for 0 or 1, write '*' before it");
    }
    Token open = parser.next();
    parser.descend(open, 0);
    while (!parser.at("END|CLOSE")) {
      step();
    }
    parser.close(parser.ascend(0, open));
  }

  void add(Statement statement) {
    statements.add(statement);
  }

  private void step() {
    if (parser.at("LINE")) {
      add(Pause.STOP);
    }
    if (skipFiller() || calls.read()) {
      return;
    }
    String before = parser.peek(-1).text();
    if (parser.at("otherwise")) {
      add(new Statement.Otherwise(parser.variable().number(1)));
    } else if (parser.at("KEYWORD") || atCompoundCondition()) {
      Expr condition = new ConditionParser(parser, false).condition();
      requireNoSecondClaim(before, condition);
      add(new Guard(condition));
    } else if (parser.accept("~NAME mod|\\pmod")) {
      add(new Statement.Modulus(parser.side(Side.LIMIT)));
    } else if (atGroup()) {
      group();
    } else if (parser.at("SEQUENCE BRACKET ANY ...")) {
      range();
    } else if (atTuple()) {
      tuple();
    } else {
      startingWithExpression();
    }
  }

  /** Passes over one piece of what says nothing: prose, punctuation, or the n of "for all n". */
  private boolean skipFiller() {
    if (parser.at(-1, "NUMBER TIGHT , TIGHT NUMBER")) {
      String advice = " ends a statement; a number has a decimal point and no commas";
      parser.note("the comma in " + parser.quote(-1, 1) + advice);
    }
    if (parser.at(";|.|,|and|&")) {
      add(parser.at(";|.") ? Pause.STOP : Pause.COMMA);
    }
    boolean call = lastLeft == null && parser.at("if TIGHT") && parser.holds(1, ",");
    boolean idle =
        (parser.at("PROSE|PUNCTUATION|&") && !call)
            || parser.at(-1, ", ... END|.")
            || (parser.at(-1, "for|all|integer NAME STOP") && isIndex(parser.peek(0).text()));
    // The "to" of "subject to" is spelt as that of a range.
    parser.skip(!idle ? 0 : parser.at("subject ...|by", "solve is") ? 2 : 1);
    return idle;
  }

  private boolean isIndex(String name) {
    return index.isEmpty() ? Document.isIndexLetter(name) : name.equals(index);
  }

  /** Whether brackets hold part of a condition, as in "if (n > 2 and n is odd) or n = 0". */
  private boolean atCompoundCondition() {
    return parser.at(-1, "if !")
        || (parser.at(-1, "if GROUP or", "if GROUP and (") && parser.opensStatements());
  }

  /** Whether brackets hold statements, and do not start an expression such as a choice. */
  private boolean atGroup() {
    boolean choice =
        parser.holds(0, "?")
            || (parser.holds(0, "otherwise")
                && parser.holds(0, "if")
                && !parser.isDefined(1)
                && !parser.at(1, "PROSE"));
    return parser.at("( mod")
        || (parser.opensStatements() && !choice && !parser.at("GROUP ~APART +|-|*|/|^|=|%"));
  }

  /** Whether several names, or several terms at fixed indices, stand before one equals sign. */
  private boolean atTuple() {
    int start = parser.at("BRACKET") ? 1 : 0;
    String side = parser.at(start, "SEQUENCE") ? "SEQUENCE INDEX" : "~SEQUENCE NAME";
    int at = start - 1;
    int count = 0;
    do {
      at++;
      if (!parser.at(at, side) || parser.peek(at).is(index) || parser.indexHolds(at, "NAME")) {
        return false;
      }
      at = parser.match(at, side);
      count++;
    } while (parser.at(at, ","));
    return count > 1 && parser.at(at + start, "=") && !parser.at(-1, "otherwise");
  }

  /** Reads "(x_0, y_0) = (1, 0)" or "a(0), a(1) = 1, 2". */
  private void tuple() {
    Token left = parser.open("BRACKET");
    List<Expr> names = parser.expressions();
    parser.close(left);
    parser.expect("=");
    Token right = left == null ? null : parser.open("BRACKET");
    for (int i = 0; i < names.size(); i++) {
      if (i > 0 && !parser.accept(",")) {
        throw names.get(i).error("this has no value; give one for each name before '='");
      }
      addEquation(List.of(names.get(i), parser.side(Side.RIGHT)));
    }
    parser.close(right);
  }

  private void startingWithExpression() {
    refuseFragment();
    String before = parser.peek(-1).text();
    boolean introduced = parser.at(-1, "if|for|all|integer");
    boolean bullet = parser.at("- ~TIGHT");

    if (!introduced && (awaitsComparison || lastLeft == null)) {
      ClaimParser.partFactorial(parser);
    }
    parser.atoms.openSubscripts.clear();
    Expr left = parser.side(awaitsComparison ? Side.CLAIM : Side.LEFT);
    boolean condition = isCondition(before, left);
    // The range of a claim may come before it, as in "for n > 0, ..." or "n > 0: ...".
    if (awaitsComparison
        && !(introduced && condition && !left.hasTerm())
        && !(left.is(Kind.VARIABLE) && parser.at("COMPARISON ANY PUNCTUATION ~END"))) {
      awaitsComparison = false;
      lastLeft = left;
      add(ClaimParser.after(parser, left));
    } else if (condition) {
      guard(before, new ConditionParser(parser, false).after(left));
    } else {

      if (bullet && left.is(Kind.NEGATION) && left.operand(0).is(Kind.TERM)) {
        parser.note("the dash in " + left.quoted() + " is read as a minus sign, not as a bullet");
      }
      equation(left);
    }
  }

  /** A statement that starts inside "1 000", or after the dot of "n.(n+1)", is most likely none. */
  private void refuseFragment() {
    if (parser.at(-1, "NUMBER ~APART NUMBER")) {
      throw parser.error(
          parser.peek(0),
          "this number stands alone; write a number with no gap in it, and a mixed number as 1+1/2");
    }
    if (parser.at(-1, "TIGHT . TIGHT")
        && !parser.at("NAME .")
        && parser.at(parser.find(0, "=|COMPARISON|KEYWORD|STOP"), "~: STOP")) {
      throw parser.error(
          parser.peek(0), "the dot before this ends a statement; to multiply, write '*'");
    }
  }

  /** Tells from the word before an expression and the sign after it whether it is tested. */
  private boolean isCondition(String before, Expr left) {
    Expr subject = left.is(Builtin.MOD) ? left.operand(0) : left;
    boolean ofIndex = subject.is(Kind.VARIABLE) && isIndex(subject.name());
    if (lastLeft != null) {
      boolean defines = parser.at("=") && left.is(Kind.TERM) && left.matches(lastLeft);
      if (before.equals("if") && left.hasVariable() && !defines) {
        return true;
      }
      ofIndex |=
          before.equals("for") && subject.is(Kind.VARIABLE) && lastLeft.mentions(subject.name());
    }
    return parser.at(
        ofIndex ? "~otherwise COMPARISON|KEYWORD|=" : "COMPARISON|is|" + ConditionParser.DIVIDES);
  }

  private void guard(String before, Expr condition) {
    if (condition.hasTerm() && !List.of("if", "for", "and").contains(before)) {
      throw condition.error(
          "a condition on terms needs 'if' before it, and a rule needs a term before '='");
    }
    requireNoSecondClaim(before, condition);
    add(new Guard(condition));
  }

  /** A condition after a claim may be one more claim, unless a word such as "for" starts it. */
  private void requireNoSecondClaim(String before, Expr condition) {
    if (!isClaim
        || awaitsComparison
        || List.of("if", "for", "all", "integer", "where", "with").contains(before)) {
      return;
    }
    if (!isPlainRange(condition)) {
      throw condition.error(
          "this may be a second claim; give one at a time, and write 'for' before a range");
    }
    boolean bound =
        condition.parts().stream()
            .allMatch(
                part ->
                    part.is(Builtin.Family.CONDITION)
                        || part.is(Kind.VARIABLE)
                        || part.isConstant());
    if (before.equals("and") || !bound) {
      parser.note(
          "the condition on "
              + condition.quoted()
              + " is read as the range, not as a second claim");
    }
  }

  private static boolean isPlainRange(Expr test) {
    if (test.is(Builtin.Family.CONDITION) || test.is(Builtin.MOD)) {
      return test.operands().stream().allMatch(StatementParser::isPlainRange);
    }
    return LinearForm.affine(test) != null;
  }

  private void equation(Expr left) {
    List<Expr> sides = new ArrayList<>(List.of(left));
    boolean takesColon = left.is(Kind.TERM) ? !left.hasVariable() : left.is(Kind.VARIABLE);
    boolean assigns = !parser.typed(0).equals("==");
    while (parser.accept(takesColon && sides.size() == 1 ? "=|:" : "=")) {
      boolean compares = assigns && left.hasVariable() && parser.typed(-1).equals("==");
      if (parser.accept("...")) {
        parser.expect("=");
        fill(sides, parser.side(Side.RIGHT));
      } else {
        sides.add(parser.side(Side.RIGHT));
      }
      Expr last = sides.get(sides.size() - 1);
      if (compares && last.isConstant() && !last.is(Builtin.RESIDUE) && !Moduli.isLoose(last)) {
        throw last.error(
            "'==' before this may compare, or give a second form; put brackets round a comparison");
      }
    }
    for (Expr open : parser.atoms.openSubscripts) {
      checkSubscript(open, left.make(Kind.SUM, "", sides).all(Kind.TERM));
    }
    if (sides.size() == 1) {
      lastLeft = lastLeft == null ? left : lastLeft;
      add(new Statement.Lone(left));
    } else {
      addEquation(sides);
    }
  }

  /** In "a_n+1", the subscript may be meant to go on. */
  private void checkSubscript(Expr open, List<Expr> terms) {
    if (terms.stream().filter(open::matches).count() > 1) {
      throw open.error("another term has the same index; a subscript needs braces, as in a_{n-1}");
    }
    if (!open.name().equals(terms.get(0).name())) {
      parser.note(
          "the subscript of " + open.quoted() + " is one letter; a longer one needs braces");
    }
  }

  /** Each plain name before the last side is given that side's value. */
  void addEquation(List<Expr> sides) {
    if (awaitsComparison) {
      awaitsComparison = false;
      add(
          new Statement.Assertion(
              sides, Collections.nCopies(sides.size() - 1, Builtin.EQUAL), false));
      return;
    }
    Expr value = sides.get(sides.size() - 1);
    List<Expr> others = new ArrayList<>();
    for (Expr side : sides.subList(0, sides.size() - 1)) {
      if (side.is(Kind.VARIABLE) && (others.isEmpty() || !value.hasVariable())) {
        add(new Statement.Binding(side, value));
      } else {
        others.add(side);
      }
    }
    if (!others.isEmpty()) {
      lastLeft = others.get(0).hasVariable() ? others.get(0) : lastLeft;
      others.add(value);
      add(new Statement.Equation(others));
    }
  }

  /** Reads Maple's "a(0..3) = 1". */
  private void range() {
    Expr name = parser.variable();
    Token open = parser.next();
    List<Expr> sides = new ArrayList<>(List.of(name.term(name.name(), parser.expression())));
    parser.expect("...");
    fill(sides, name.term(name.name(), parser.expression()));
    parser.close(open);
    parser.expect("=");
    sides.add(parser.side(Side.RIGHT));
    addEquation(sides);
  }

  /** Writes out the dots of "a(0) = ... = a(4) = 1". */
  private static void fill(List<Expr> sides, Expr last) {
    Expr first = sides.get(sides.size() - 1);
    if (!first.is(Kind.TERM) || !last.is(Kind.TERM) || !first.name().equals(last.name())) {
      throw last.error("'...' can only stand between terms, as in a(0) = ... = a(4) = 1");
    }
    BigInteger from = Constants.integer(first.operand(0));
    BigInteger distance = Constants.integer(last.operand(0)).subtract(from);
    if (distance.abs().doubleValue() >= Limits.STEP_ORDER) {
      throw last.pastLimit("this gives more than the limit of " + Limits.STEP_ORDER + " values");
    }
    for (long i = 1; i < distance.abs().intValue(); i++) {
      sides.add(
          last.term(last.name(), last.number(from.add(BigInteger.valueOf(i * distance.signum())))));
    }
    sides.add(last);
  }
}
