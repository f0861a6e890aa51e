package org.ringseq.notation.data;

import static org.ringseq.notation.data.Separators.GROUP;

import java.math.BigInteger;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.notation.expr.Constants;
import org.ringseq.rings.Rings;

/** Doubts about the decimals of a column: their mark may part thousands, or they may be rounded. */
final class Decimals {
  /** From this many digits on, a number has more likely been rounded than typed. */
  static final int MANY_DIGITS = 6;

  private static final Pattern THOUSANDS_POINTS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3})++");
  private static final Pattern THOUSANDS_COMMA = Pattern.compile("-?[1-9]\\d{0,2},.{3}");

  private Decimals() {}

  static boolean hasComma(Range cell) {
    return cell.startsWith("#,#") && cell.count(",.") == 1;
  }

  /** Commas in cells are decimal if one of them cannot mark thousands, and no cell has a point. */
  static void checkCommas(List<? extends Range> cells) {
    List<? extends Range> commas = cells.stream().filter(Decimals::hasComma).toList();
    if (!commas.isEmpty()) {
      if (cells.stream().anyMatch(cell -> cell.hasAny("."))
          || commas.stream().allMatch(cell -> THOUSANDS_COMMA.matcher(cell.text()).matches())) {
        throw Separators.twoReadings(commas.get(0));
      }
      commas.get(0).note("the comma in " + commas.get(0) + " is read as a decimal point");
    }
  }

  /** Refuses "144 1.728 20.736": small integers among numbers with exactly three decimals. */
  static void refuseThousandsPoints(List<? extends Range> cells) {
    Range pointed = null;
    boolean hasInteger = false;
    for (Range cell : cells) {
      if (cell.isInteger() && cell.leadingDigits() <= GROUP) {
        hasInteger = true;
      } else if (!cell.isInteger() && THOUSANDS_POINTS.matcher(cell.text()).matches()) {
        pointed = pointed == null ? cell : pointed;
      } else {
        return;
      }
    }
    if (hasInteger && pointed != null) {
      throw pointed.error(
          "the point in %s may mark thousands or decimals; remove it, or add a final 0 to the decimals"
              .formatted(pointed));
    }
  }

  /** Refuses what a spreadsheet has rounded, and notes the first other number that may be. */
  static void checkRounding(List<? extends Range> cells, List<BigFraction> values) {
    boolean noted = false;
    for (int i = 0; i < cells.size(); i++) {
      Range cell = cells.get(i);
      if (!cell.isInteger() && mayBeRounded(cell, values.get(i)) && !noted) {
        cell.note(cell + " is taken as exact; if it is rounded, give a fraction");
        noted = true;
      }
    }
  }

  private static boolean mayBeRounded(Range cell, BigFraction value) {
    int point = cell.skipDigits(cell.unsigned());
    boolean pointed = cell.after(point).startsWith(".", ",");
    Range exponent = cell.after(pointed ? cell.skipDigits(point + 1) : point);
    int decimals = pointed ? cell.skipDigits(point + 1) - point - 1 : 0;
    // People type 1e9 and 2.5e-3, but programs print 1E+09 and 2.5e+03.
    boolean printed =
        exponent.startsWith("E-", "E+")
            || (pointed && exponent.startsWith("e", "E") && !exponent.startsWith("e-"));
    if (printed && hasLostDigits(cell.before(exponent.from), decimals, value)) {
      throw cell.error(
          cell + " looks rounded by a spreadsheet; export it with all its digits, as text");
    }
    boolean scaled = exponent.startsWith("*10^") && Constants.isInteger(value);
    return scaled
        ? decimals >= MANY_DIGITS - 2
        : decimals >= MANY_DIGITS && value.getDenominator().bitLength() > 3 * (decimals - 1);
  }

  /**
   * 1.23457E+15 and 3.33333E-01 have lost digits. 1.728E+03 shows them all, and 6.25E-02 cancels as
   * no rounding would.
   */
  private static boolean hasLostDigits(Range mantissa, int decimals, BigFraction value) {
    if (Constants.isInteger(value)) {
      return hasMoreDigits(value, mantissa.leadingDigits() + decimals);
    }
    return decimals > 1
        && mantissa.last() != '0'
        && value.getDenominator().bitCount() > 1
        && hasMoreDigits(value, decimals - 1);
  }

  private static boolean hasMoreDigits(BigFraction value, int digits) {
    BigInteger bound = Rings.integers().pow(BigInteger.TEN, BigInteger.valueOf(digits));
    return value.getNumerator().abs().compareTo(bound) >= 0;
  }
}
