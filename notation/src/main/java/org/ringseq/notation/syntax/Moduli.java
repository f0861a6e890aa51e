package org.ringseq.notation.syntax;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Expr.Kind;

/** The part of the grammar that reads remainders, congruences and bitwise operators. */
public final class Moduli {
  /** The name of a remainder that was written with a program's sign. */
  public static final String PERCENT = "%";

  /** The patterns of the operators. A program may also call a constant "mod". */
  static final String REMAINDER = "~NAME %|mod";

  static final String CONGRUENCE = "( ~NAME mod";

  /** The name of a remainder that was written with a word, and that no brackets close round. */
  private static final String LOOSE = "mod ...";

  /** From this size on, the power in "mod 10^9 + 7" is taken to start a longer modulus. */
  private static final int LARGE_MODULUS_BITS = 16;

  private final Parser parser;

  Moduli(Parser parser) {
    this.parser = parser;
  }

  /** Tells whether a remainder could also be the modulus of the whole equation that it ends. */
  public static boolean isLoose(Expr expression) {
    return expression.is(Builtin.MOD) && expression.name().equals(LOOSE);
  }

  /** Returns what brackets hold, in which a remainder can only be one. */
  static Expr closed(Expr inside) {
    return isLoose(inside)
        ? inside.call(Builtin.MOD, inside.operand(0), inside.operand(1))
        : inside;
  }

  Expr loose(int start, Expr dividend, Expr modulus) {
    return parser.node(Builtin.MOD, start, LOOSE, List.of(dividend, modulus));
  }

  /** Reads what may follow a sum. Before another statement, an ampersand means "and". */
  Expr ended(int start, Expr sum) {
    Expr value = parser.at("xor|<<|>>|bitor|&") && !atAnd() ? bitwise(start, sum) : sum;
    if (parser.accept("\\pmod")) {
      return parser.node(Builtin.RESIDUE, start, value, parser.atoms.atom());
    }
    if (!parser.at(CONGRUENCE)) {
      return value;
    }
    Token open = parser.next();
    parser.descend(parser.next(), 1);
    Expr modulus = parser.ascend(1, parser.expression());
    parser.close(open);
    return parser.node(Builtin.RESIDUE, start, value, modulus);
  }

  private boolean atAnd() {
    return parser.depth <= 0 && parser.at("& SEQUENCE");
  }

  /** Languages rank these operators differently, so two kinds of them need brackets. */
  private Expr bitwise(int start, Expr first) {
    boolean shifts = parser.at("<<|>>");
    boolean grouped = parser.isGrouped(first);
    String operator = parser.next().text();
    List<Expr> operands = new ArrayList<>(List.of(first));
    do {
      operands.add(parser.sum(parser.peek(0).start(), parser.product(true)));
    } while (!shifts && !atAnd() && parser.accept(operator));
    if (shifts
        && !parser.dialect.isProgram()
        && ((first.is(Kind.SUM) && !grouped)
            || (operands.get(1).is(Kind.SUM) && !parser.isGrouped(operands.get(1))))) {
      parser.note(
          "'" + operator + "' shifts after adding, as in C and Python; PARI would shift first");
    }
    Expr power = operands.get(1).number(2).raisedTo(operands.get(1));
    return switch (operator) {
      case "<<" -> parser.node(Kind.PRODUCT, start, first, power);
      case ">>" -> parser.node(Builtin.FLOOR, start, first.over(power));
      case "xor" -> parser.node(Builtin.XOR, start, "", operands);
      case "bitor" -> parser.node(Builtin.BIT_OR, start, "", operands);
      default -> masked(start, operands);
    };
  }

  /** A mask of the lowest bits takes a remainder. */
  private Expr masked(int start, List<Expr> operands) {
    Expr mask = operands.get(1);
    BigInteger modulus = Constants.isInteger(mask) ? Constants.integer(mask).add(ONE) : ZERO;
    return modulus.signum() > 0 && modulus.bitCount() == 1 && operands.size() == 2
        ? parser.node(Builtin.MOD, start, operands.get(0), mask.number(modulus))
        : parser.node(Builtin.BIT_AND, start, "", operands);
  }

  Expr remainder(int start, Expr dividend) {
    if (parser.next().is("mod")) {
      return loose(start, dividend, modulus(true));
    }
    Expr modulus = modulus(false);
    if (parser.formula && dividend.isConstant() && before(start, 1) == '+') {
      parser.note(
          "'%' applies to " + dividend.quoted() + " alone; for the whole sum, add brackets");
    }
    return parser.node(Builtin.MOD, start, PERCENT, List.of(dividend, modulus));
  }

  /** Returns a character that lies so far before the blanks in front of a place. */
  private char before(int place, int distance) {
    return parser.source.at(parser.source.trimBlanks(0, place) - distance);
  }

  private Expr modulus(boolean word) {
    Token first = parser.peek(0);
    boolean percentage = !word && parser.at("NAME") && before(first.start(), 2) != ' ';
    Expr modulus = parser.power();
    if (percentage && modulus.hasTerm() && !parser.at("LINE")) {
      throw modulus.error("'%' takes a remainder; for a percentage of this, write 0.05 for 5%");
    }
    if (parser.at("+|- NUMBER")
        && (modulus.is(Kind.POWER) || first.text().contains("e"))
        && Constants.isInteger(modulus)) {
      if (Constants.integer(modulus).bitLength() > LARGE_MODULUS_BITS) {
        modulus = parser.node(Kind.SUM, first.start(), modulus, parser.signed());
      }
      parser.note("the modulus is read as " + modulus.quoted());
    }
    if (parser.juxtaposition.atFactor() || (word && parser.at("*|/"))) {
      throw parser.error(
          parser.peek(0), "this may be part of the modulus or not; add brackets to say which");
    }
    return modulus;
  }

  /**
   * Tells whether the first loose remainder in a sum is that of the whole sum, as in "a(n-1) + 7
   * mod 10". Both "1 + n mod 2" and "n + 7 mod 10 + 1" are unclear.
   */
  boolean reducesSum(Expr remainder) {
    Expr dividend = remainder.operand(0);
    boolean last = !parser.at("+|-");
    if (last ? dividend.hasVariable() && !dividend.hasTerm() : dividend.isConstant()) {
      throw remainder.error(
          "'mod' may apply to this part or to the whole sum; put brackets round the one you mean");
    }
    return last;
  }
}
