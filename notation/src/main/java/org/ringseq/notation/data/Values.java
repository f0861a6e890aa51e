package org.ringseq.notation.data;

import java.math.BigInteger;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.syntax.Parser;
import org.ringseq.notation.text.BadInput;
import org.ringseq.notation.text.Limits;
import org.ringseq.notation.text.Numerals;
import org.ringseq.notation.text.Source;
import org.ringseq.rings.Rings;

/** The numbers in cells. What only a table holds is read here, and the rest by the grammar. */
final class Values {
  private static final String[] MIXED = {"# #/#", "# (#/#)", "# \\frac{#}{#}", "# \\tfrac{#}{#}"};

  /** Each row is the other meaning of some spellings that the grammar would multiply or divide. */
  private static final String[][] DOUBTS = {
    {"a repeating decimal; write it as a fraction", "#.#(#)", "#.(#)", "#.#[#]"},
    {"a number with a footnote; remove that, or write '*' to multiply", "#(#)", "#[#]"},
    {"a mixed number; write one fraction, or '*' to multiply", "#(#/#)"},
    {"a decimal with a raised point; write '.'", "#*0#"},
    {"a position or a footnote; remove it, or its brackets", "[#]", "-[#]"},
    {"a negative number; put its sign first", "#-"},
    {"a missing value; fill it in", "-"},
    {"a spreadsheet's negative number; write its sign instead", "(#)", "(#.#)"}
  };

  private Values() {}

  /** Returns the values of cells that a program may have written, and so may have rounded. */
  static List<BigFraction> exact(List<? extends Range> cells) {
    Decimals.refuseThousandsPoints(cells);
    List<BigFraction> values = of(cells);
    Decimals.checkRounding(cells, values);
    return values;
  }

  /** Returns the values of one list or column, in which all numbers mark decimals alike. */
  static List<BigFraction> of(List<? extends Range> cells) {
    Decimals.checkCommas(cells);
    List<BigFraction> values = cells.stream().map(cell -> of(cell)).toList();
    for (Range cell : cells) {
      if (!cell.isInteger() && (isMixed(cell) || cell.startsWith("#//#"))) {
        String value = Source.brief(Rings.rationals().format(of(cell)));
        cell.note(cell + " is read as the one number " + value);
        break;
      }
    }
    return values;
  }

  /** Returns the value of a cell, which may be any constant expression that has one reading. */
  static BigFraction of(Range cell) {
    if (cell.isInteger() && cell.length() < Limits.NUMBER_BITS / 4) {
      BigInteger size = Numerals.parse(cell.source.text(), cell.unsigned(), cell.to);
      return Rings.rationals().valueOf(cell.first() == '-' ? size.negate() : size);
    }
    for (String[] doubt : DOUBTS) {
      if (cell.fits(Arrays.copyOfRange(doubt, 1, doubt.length))) {
        throw cell.error(cell + " may be " + doubt[0]);
      }
    }
    if (cell.count("/") > 1 && !cell.hasAny("(^*") && !cell.startsWith("# //")) {
      throw cell.error(cell + " may be a date, or two fractions; write one number");
    }
    String plain = respelled(cell);
    try {
      return parsed(plain.isEmpty() ? cell : Range.all(Source.of("", plain), Data.SILENCE));
    } catch (BadInput fault) {
      throw plain.isEmpty() ? fault : cell.error(cell + " is not a number");
    }
  }

  /** Returns the grammar's spelling of a number that it does not know, or else "". */
  private static String respelled(Range cell) {
    if (cell.fits(Dialects.NUMBERS)) {
      return cell.hasAny(".") ? integers(cell).get(0) : String.join("/", integers(cell));
    }
    if (isMixed(cell)) {
      List<String> parts = mixedParts(cell);
      String sign = cell.first() == '-' ? "-" : "+";
      return "(" + parts.get(0) + sign + parts.get(1) + "/" + parts.get(2) + ")";
    }
    if (Decimals.hasComma(cell)) {
      return cell.text().replace(',', '.');
    }
    // NumPy prints whole floats as 2. and 2.e+00.
    return cell.fits("#.") || cell.startsWith("#.e") ? cell.text().replace(".", ".0") : "";
  }

  /** Returns the integers in a cell, other than the digits of a name such as int64. */
  private static List<String> integers(Range cell) {
    String text = cell.after(cell.match("@")).text();
    return List.of(text.replaceAll("[^-\\d]+", " ").strip().split(" ", -1));
  }

  /** Tells whether a cell is a whole number other than 0, and then a proper fraction. */
  static boolean isMixed(Range cell) {
    List<String> parts = mixedParts(cell);
    if (parts.size() != 3 || parts.get(0).equals("0")) {
      return false;
    }
    String numerator = parts.get(1);
    String denominator = parts.get(2);
    int longer = numerator.length() - denominator.length();
    return numerator.charAt(0) > '0'
        && denominator.charAt(0) > '0'
        && (longer == 0 ? numerator.compareTo(denominator) : longer) < 0;
  }

  /** Returns the three integers of "1 1/2", "1 ½" or "1\frac12", or else none. */
  private static List<String> mixedParts(Range cell) {
    if (cell.fits(MIXED)) {
      return integers(cell);
    }
    int whole = cell.match("#");
    Range fraction = cell.after(whole);
    if (whole == Range.NO_MATCH || !(fraction.length() == 1 || fraction.fits("\\frac#"))) {
      return List.of();
    }
    String digits = Normalizer.normalize(fraction.text(), Normalizer.Form.NFKD);
    digits = digits.replace("⁄", "").replace("\\frac", "");
    return digits.matches("\\d\\d")
        ? List.of(cell.before(whole).text(), digits.substring(0, 1), digits.substring(1))
        : List.of();
  }

  private static BigFraction parsed(Range cell) {
    if (cell.fits(Dialects.ELLIPSES)) {
      throw cell.error(cell + " leaves values out; list them all, or end the list here");
    }
    if (cell.startsWith("@") || cell.first() == '#' || cell.text().contains("\\begin")) {
      throw cell.error(cell + " is not a number; correct it, or start a comment with '#'");
    }
    Parser parser = new Parser(cell.source, cell.from, cell.to);
    Expr expression = parser.expression();
    if (parser.at(",|NUMBER")) {
      throw Separators.twoReadings(cell);
    }
    if (!parser.at("END")) {
      throw parser.unexpected("a separator");
    }
    if (expression.kind() == Expr.Kind.SUM && !cell.hasAny("^*eE(")) {
      throw cell.error(cell + " may be one number, several or a date; put commas between values");
    }
    return Constants.value(expression);
  }
}
