package org.ringseq.notation.syntax;

import static org.ringseq.notation.text.Source.isDigit;

import org.ringseq.notation.syntax.Token.Category;

/** The part of the tokenizer that reads numerals. {@link Literals} gives their values. */
final class NumeralScanner {
  private static final String PREFIXED = "0[xX](?:_?\\p{XDigit})++|0b(?:_?[01])++";

  /** As in 0.1(6). */
  private static final String REPEATING = "[\\d_]*\\.[\\d_]*\\(\\d+\\)(?!\\^)";

  /** As in 2.3^n. Rates such as 0.5^n and 1.05^n are no products. */
  private static final String DOTTED_PRODUCT = "([2-9]|[1-9]\\d+)\\.[1-9]\\d*(?=\\^)";

  /** The letters that give a type in a program. Elsewhere, a single L may well be a factor. */
  private static final String SUFFIX = "(?i:U?LL?|U)(?![\\p{L}\\d(\\[_])";

  private NumeralScanner() {}

  static void numeral(Tokenizer in) {
    int length = afterDigits(in, 0);
    if (in.ahead(length) == '.' && in.isOneOf(length + 1, "0123456789(")) {
      length = afterPoint(in, length);
    }
    int exponent = length + (in.isOneOf(length + 1, "+-") ? 2 : 1);
    if (in.isOneOf(length, "eE") && isDigit(in.ahead(exponent))) {
      length = afterDigits(in, exponent);
    }
    if (in.isOneOf(length, "LUlu") || (in.ahead(0) == '0' && in.afterWord(0) > 1)) {
      ofProgram(in, length);
    } else {
      in.add(Category.NUMBER, in.text(length), length);
    }
  }

  /** Underscores may group the digits. */
  private static int afterDigits(Tokenizer in, int from) {
    int after = from;
    while (isDigit(in.ahead(after + (in.ahead(after) == '_' ? 1 : 0)))) {
      after++;
    }
    return after;
  }

  private static int afterPoint(Tokenizer in, int point) {
    int after = afterDigits(in, point + 1);
    if (in.ahead(after) == '(' && in.match(REPEATING) > 0) {
      String doubt = "the digits in brackets may repeat, or be a factor; write a fraction, or '*'";
      throw in.error(in.match(REPEATING), doubt);
    }
    if (in.ahead(after) == '^' && in.match(DOTTED_PRODUCT) > 0) {
      in.note("the dot in " + in.quote(after) + " is a decimal point; to multiply, write '*'");
    }
    return after > point + 1 ? after : point;
  }

  /** Reads a numeral that may have a program's prefix or suffix. */
  private static void ofProgram(Tokenizer in, int decimal) {
    boolean prefixed = in.match(PREFIXED) > 0;
    int length = prefixed ? in.match(PREFIXED) : decimal;
    int suffix = in.match(length, SUFFIX);
    boolean inCode = prefixed || (in.dialect.operators() && in.notes != null);
    if (!inCode && in.match(length, "(?i)U?LL") == 0) {
      suffix = 0;
    } else if (suffix == 1 && !prefixed) {
      in.note("the letter in " + in.quote(length + 1) + " gives a type, and is no factor");
    }
    in.add(Category.NUMBER, withBase(in, length), length);
    in.at += suffix;
  }

  /** In C and Java, a leading zero makes the digits octal. */
  private static String withBase(Tokenizer in, int length) {
    if (!in.dialect.arrays() || in.notes == null || in.match("0\\d\\d+") != length) {
      return in.text(length);
    }
    boolean octal = in.dialect.isProgram() && in.match("[0-7]+") == length;
    String reading = octal ? " is octal, as in C and Java" : " is read as decimal, not as octal";
    in.note(in.quote(length) + reading);
    return (octal ? "0o" : "") + in.text(length);
  }

  /** Between digits, this is a times sign to some and a decimal point to others. */
  static void raisedDot(Tokenizer in) {
    int start = in.previous.start();
    int length = afterDigits(in, 1);
    String doubt = "the dot in " + in.source.quote(start, in.at + length);
    boolean raised = in.ahead(length) == '^';
    if (in.previous.is("0") || in.previous.is("1") || (!raised && in.notes == null)) {
      throw in.source.error(
          start, in.at + length, doubt + " may be a decimal point; write '.' or '*'");
    }
    if (!raised) {
      in.note(doubt + " multiplies; for a decimal point, write '.'");
    }
    in.add(Category.SYMBOL, "*", 1);
  }
}
