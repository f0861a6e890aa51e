package org.ringseq.notation.syntax;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.text.Normalizer;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.api.Ring;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.text.Limits;
import org.ringseq.notation.text.Numerals;
import org.ringseq.notation.text.Source;
import org.ringseq.notation.text.Span;
import org.ringseq.rings.Rings;

/** The values of numerals, and of texts that spell one number. */
public final class Literals {
  private static final Ring<BigFraction> Q = Rings.rationals();
  private static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);

  private Literals() {}

  /** Returns the integer that a whole source spells, such as {@code 1e9+7}. */
  public static BigInteger integer(Source source) {
    String text = source.text();
    int digits = 0;
    while (Source.isDigit(source.at(digits))) {
      digits++;
    }
    return digits > 0 && digits == text.length() && digits * BITS_PER_DIGIT < Limits.NUMBER_BITS
        ? Numerals.parse(text, 0, digits)
        : Constants.integer(expression(source));
  }

  /** Returns the one expression that a whole source spells, which is meant as an integer. */
  public static Expr expression(Source source) {
    Parser parser = new Parser(source, 0, source.text().length());
    Expr expression = parser.expression();
    parser.refuse(",|NUMBER", "one integer is needed here; to group digits, write 1_000_000");
    parser.finish();
    return expression;
  }

  /** Tells whether a character is a fraction such as ½. */
  static boolean isFraction(char c) {
    return c > '~' && "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞".indexOf(c) >= 0;
  }

  /** Returns the number of a token, whose text has a prefix if its digits are not decimal. */
  static Expr number(Source source, Token token) {
    Expr place = Expr.of(Q.zero(), new Span(source, token.start(), token.end()));
    String text = token.text().replace("_", "");
    if (isFraction(text.charAt(0))) {
      String plain = Normalizer.normalize(text, Normalizer.Form.NFKD);
      return place.number(
          new BigFraction(plain.charAt(0) - '0', Integer.parseInt(plain.substring(2))));
    }
    int bits = text.length() > 2 ? "b?ox".indexOf(Character.toLowerCase(text.charAt(1))) + 1 : 0;
    return bits > 0
        ? place.number(Numerals.parseBits(text.substring(2), bits))
        : place.number(decimal(place, text));
  }

  private static BigFraction decimal(Expr place, String text) {
    int mark = Math.max(text.indexOf('e'), text.indexOf('E'));
    String mantissa = mark < 0 ? text : text.substring(0, mark);
    BigInteger exponent = ZERO;
    if (mark >= 0) {
      char sign = text.charAt(mark + 1);
      exponent = Numerals.parse(text, mark + (Source.isDigit(sign) ? 1 : 2), text.length());
      exponent = sign == '-' ? exponent.negate() : exponent;
    }
    int point = mantissa.indexOf('.');
    if (point >= 0) {
      exponent = exponent.subtract(BigInteger.valueOf(mantissa.length() - point - 1L));
      mantissa = mantissa.replace(".", "");
    }
    Constants.requireSize(
        place, Math.max(mantissa.length(), exponent.abs().doubleValue()) * BITS_PER_DIGIT);
    BigFraction digits = Q.valueOf(Numerals.parse(mantissa, 0, mantissa.length()));
    return exponent.signum() == 0 ? digits : Q.multiply(digits, Q.pow(Q.valueOf(10), exponent));
  }
}
