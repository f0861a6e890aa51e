package org.ringseq.notation.syntax;

import static java.math.BigInteger.ONE;
import static org.ringseq.notation.syntax.Conditions.comparedWithZero;
import static org.ringseq.notation.syntax.Conditions.congruent;
import static org.ringseq.notation.syntax.Conditions.negatedIf;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;

/**
 * The part of the grammar that reads conditions.
 *
 * <pre>
 * condition   = conjunction {"or" conjunction}
 * conjunction = test {"and" test}
 * test        = "not" test | adjective [name [bounds]] | expression [predicate]
 * predicate   = bounds | ("=" | "!=") values | "divides" expression
 *             | ["is"] ["not"] (adjective | "divisible" "by" expression | "in" set)
 * bounds      = comparison expression {comparison expression} [adjective]
 * values      = expression {("," | "or") expression} ["..." [expression]]
 * </pre>
 */
final class ConditionParser {
  static final String DIVIDES = "divides|\\nmid";

  private static final String EXPECTED =
      "expected a condition such as 'n > 2', 'n is odd' or 'n mod 3 = 1'";

  /** A number after a comma goes on with a list, unless it starts an expression. */
  private static final String[] LISTED = {
    ", NUMBER ~if|for STOP", ", NUMBER or|mod|\\pmod|APART", ", NUMBER ANY mod"
  };

  private final Parser parser;

  /** Whether brackets end the condition, so that a comma cannot list values in it. */
  private final boolean enclosed;

  ConditionParser(Parser parser, boolean enclosed) {
    this.parser = parser;
    this.enclosed = enclosed;
  }

  Expr condition() {
    return connected(test());
  }

  /** Reads the rest of a condition whose first expression has been read. */
  Expr after(Expr left) {
    return connected(predicate(left));
  }

  private Expr connected(Expr first) {
    List<Expr> alternatives = new ArrayList<>();
    List<Expr> tests = new ArrayList<>(List.of(first));
    while (parser.at("or") || (parser.at("and") && (enclosed || goesOn(first)))) {
      if (parser.next().is("or")) {
        alternatives.add(Conditions.all(tests));
        tests = new ArrayList<>();
      }
      // In "divisible by 3 or 5", the number alone would always hold.
      parser.refuse("NUMBER STOP|or|otherwise|?", EXPECTED);
      tests.add(test());
    }
    alternatives.add(Conditions.all(tests));
    return Conditions.any(alternatives);
  }

  /** Tells whether a test follows the next word, and not an equation or another case. */
  private boolean goesOn(Expr before) {
    String sign = "COMPARISON|KEYWORD|=|STOP";
    int end = parser.at(1, sign) ? 1 : parser.find(parser.after(1), sign + "|APART");
    return parser.at(end, "=")
        ? before.mentions(parser.peek(1).text()) || parser.find(1, "%|mod|=") < end
        : parser.at(end, "~otherwise COMPARISON|KEYWORD");
  }

  private Expr operand() {
    return enclosed ? parser.expression() : parser.side(Parser.Side.LIMIT);
  }

  private Expr test() {
    if (parser.at("not|!")) {
      if (parser.at("!") && !parser.at(1, "!", "GROUP|ANY STOP|or|?", "NAME INDEX STOP|or|?")) {
        throw parser.error(
            parser.peek(0),
            "languages differ on how far '!' reaches; put brackets round it with its operand");
      }
      parser.descend(parser.next(), 1);
      return parser.ascend(1, negatedIf(true, test()));
    }
    if (parser.at("EvenQ|OddQ")) {
      boolean odd = parser.next().is("OddQ");
      return Conditions.parity(parser.atoms.bracketed(), odd);
    }
    if (!parser.at("KEYWORD")) {
      return predicate(parser.expression());
    }
    // As in "odd n", "even n > 0" or "positive integer n".
    Expr word = parser.variable();
    parser.skip(parser.find(0, "~integer"));
    if (!parser.at("~SEQUENCE NAME")) {
      return adjective(word, word.variable(Expr.INDEX));
    }
    Expr name = parser.variable();
    Expr test = adjective(word, name);
    return parser.at("COMPARISON") ? name.call(Builtin.AND, bounds(name), test) : test;
  }

  private static Expr adjective(Expr word, Expr subject) {
    return switch (word.name()) {
      case "odd", "even" -> Conditions.parity(subject, word.name().equals("odd"));
      case "positive" -> comparedWithZero(Builtin.GREATER, subject);
      case "nonnegative" -> comparedWithZero(Builtin.AT_LEAST, subject);
      default -> throw word.error(EXPECTED);
    };
  }

  /** An expression with no predicate holds where it is not 0, as in programs. */
  private Expr predicate(Expr left) {
    if (parser.at(DIVIDES)) {
      if (enclosed && parser.dialect.hasStatements() && parser.typed(0).equals("|")) {
        throw parser.error(
            parser.peek(0),
            "this may mean 'divides', or a program's or; write that word, or bitor(x, y)");
      }
      return negatedIf(parser.next().is("\\nmid"), congruent(operand(), left.number(0), left));
    }
    if (parser.at("=|!=")) {
      return negatedIf(parser.next().is("!="), values(left, !enclosed));
    }
    if (parser.at("COMPARISON")) {
      return bounds(left);
    }
    if (parser.at("~otherwise|or KEYWORD")) {
      return inWords(left);
    }
    if (!enclosed && !left.hasVariable()) {
      throw left.error(EXPECTED);
    }
    return left.is(Builtin.Family.CONDITION) ? left : comparedWithZero(Builtin.NOT_EQUAL, left);
  }

  Expr inWords(Expr subject) {
    parser.accept("is");
    boolean negated = parser.accept("not");
    if (parser.accept("in")) {
      return negatedIf(negated, parser.accept("N|Z") ? integers(subject) : set(subject));
    }
    if (parser.accept("divisible") || parser.accept("a divisible")) {
      parser.expect("by|of");
      return negatedIf(negated, congruent(subject, subject.number(0), operand()));
    }
    return negatedIf(negated, adjective(parser.variable(), subject));
  }

  /** Reads the rest of "n &gt; 2", "0 &lt;= n &lt; N" or "n &gt; 2 odd". */
  private Expr bounds(Expr first) {
    List<Expr> tests = new ArrayList<>();
    Expr subject = first;
    for (Expr left = first; parser.at("COMPARISON"); ) {
      Builtin relation = Conditions.relation(parser.next());
      Expr right = operand();
      if (right.is(Builtin.RESIDUE) || Moduli.isLoose(right)) {
        throw right.error(
            "this 'mod' may be meant for the rule; write it after the rule's right side");
      }
      tests.add(left.call(relation, left, right));
      subject = subject.hasVariable() ? subject : right;
      left = right;
    }
    if (parser.at("odd|even ~NAME")) {
      tests.add(adjective(parser.variable(), subject));
    }
    return Conditions.all(tests);
  }

  private Expr set(Expr index) {
    parser.refuse("~{", "expected a set such as {0, 1}");
    Token open = parser.next();
    Expr values = values(index, true);
    parser.close(open);
    return values;
  }

  /** Reads the scripts of N or Z. The naturals start at 0 or 1, so alone they say nothing. */
  private Expr integers(Expr index) {
    Expr test = index.number(1);
    if (parser.at(-1, "Z ^ * ~_", "Z ^ BRACKET * CLOSE ~_|^")) {
      throw parser.error(
          parser.peek(-1),
          "the star may leave out 0 or the negative integers; write 'n != 0' or 'n > 0'");
    }
    while (parser.accept("^|_")) {
      Token open = parser.open("BRACKET");
      parser.refuse(open == null ? "~0|+|*" : "~0|+|*|COMPARISON", EXPECTED);
      if (parser.at("COMPARISON")) {
        test = bounds(index);
      } else if (parser.next().is("0")) {
        test = comparedWithZero(Builtin.AT_LEAST, index);
      } else if (test.isConstant()) {
        test = comparedWithZero(Builtin.GREATER, index);
      }
      parser.close(open);
    }
    return test;
  }

  /** Reads the values of "n = 0 or 1", "n = 2, 3, ...", "n = 0..4" or "n = 1, 2 (mod 3)". */
  private Expr values(Expr left, boolean commas) {
    List<Expr> values = new ArrayList<>();
    do {
      values.add(operand());
    } while ((commas && parser.at(LISTED) && parser.accept(",")) || acceptAlternative(left));
    if (commas && (parser.accept("...") || parser.accept(", ..."))) {
      return progression(left, values);
    }
    // A modulus also holds for the values before it.
    List<Expr> tests = new ArrayList<>();
    Expr modulus = null;
    for (int i = values.size() - 1; i >= 0; i--) {
      Expr value = values.get(i);
      if (value.is(Builtin.RESIDUE) || (Moduli.isLoose(value) && !value.operand(0).hasVariable())) {
        modulus = value.operand(1);
        value = value.operand(0);
      }
      tests.add(modulus == null ? equal(left, value) : congruent(left, value, modulus));
    }
    Collections.reverse(tests);
    return Conditions.any(tests);
  }

  /** No remainder is negative, so "n mod 4 = -1" is a congruence. */
  private static Expr equal(Expr left, Expr value) {
    return Moduli.isLoose(left) && value.is(Expr.Kind.NEGATION) && value.isConstant()
        ? congruent(left.operand(0), value, left.operand(1))
        : left.call(Builtin.EQUAL, left, value);
  }

  /** Takes an "or" that starts one more value, or the "or n =" of "n = 1 or n = 2 (mod 3)". */
  private boolean acceptAlternative(Expr left) {
    if (left.is(Expr.Kind.VARIABLE)
        && parser.peek(1).is(left.name())
        && parser.at(-2, "= ANY or NAME = NUMBER mod|\\pmod", "= ANY or NAME = NUMBER ANY mod")) {
      return parser.accept("or NAME =");
    }
    return parser.at("or NUMBER", "or - NUMBER")
        && (parser.at(2, "mod|or") || !goesOn(left))
        && parser.accept("or");
  }

  /** Reads what follows the dots of "n = 2, 4, ...", which may be a last value. */
  private Expr progression(Expr index, List<Expr> values) {
    Expr first = values.get(0);
    List<Expr> tests = new ArrayList<>(List.of(index.call(Builtin.AT_LEAST, index, first)));
    BigInteger step = values.size() == 1 ? ONE : Constants.integer(values.get(1).minus(first));
    for (int i = 1; i < values.size(); i++) {
      BigInteger rise = Constants.integer(values.get(i).minus(values.get(i - 1)));
      if (step.signum() <= 0 || !rise.equals(step)) {
        throw values.get(i).error("the values before '...' must rise by equal steps");
      }
    }
    if (!step.equals(ONE)) {
      tests.add(congruent(index, first, index.number(step)));
    }
    int last = parser.at(",") ? 1 : 0;
    boolean named =
        parser.at(last, "~SEQUENCE NAME ~=") && !index.mentions(parser.peek(last).text());
    if (!parser.at(last, "APART") && (named || parser.at("NUMBER") || parser.at(LISTED))) {
      parser.skip(last);
      tests.add(index.call(Builtin.AT_MOST, index, operand()));
    }
    return Conditions.all(tests);
  }
}
