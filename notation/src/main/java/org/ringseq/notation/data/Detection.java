package org.ringseq.notation.data;

import java.util.Collections;
import org.ringseq.notation.text.Source;

/** Tells data from formulas. Every formula passes through here, so its way has no lambda. */
final class Detection {
  /** Fewer named terms than this are the initial values of a rule that was left out. */
  private static final int FEWEST_NAMED = 3;

  /** After a name, this many 0s and 1s are a word of bits. */
  private static final int LONG_WORD = 6;

  private Detection() {}

  /** A Matrix Market file is refused, since its sizes and places would pass for terms. */
  static boolean isData(Range text) {
    if (isMatrixMarket(text)) {
      throw text.firstLine().error("this is a matrix, not a list of terms");
    }
    return isOeis(text) || isTable(text) || Headings.isAlone(text) || isList(new Body(text));
  }

  /** Some collections start the banner with only one percent sign. */
  static boolean isMatrixMarket(Range text) {
    String banner = "MatrixMarket";
    int name = text.match("%", "%%");
    return name >= 0 && text.source.text().regionMatches(true, name, banner, 0, banner.length());
  }

  static boolean isOeis(Range text) {
    return (text.first() == '%' || text.startsWith("A# ,")) && OeisEntries.matches(text);
  }

  /** Two lines of numbers make a table, whatever words are round them. */
  private static boolean isTable(Range text) {
    int numeric = 0;
    int named = 0;
    boolean worded = false;
    boolean equation = false;
    for (Range rest = text; !rest.isEmpty() && numeric < 2; rest = rest.laterLines()) {
      Range line = rest.firstLine();
      if (Words.hasWord(line)) {
        numeric += Headings.isRowUnder(line, rest.laterLines().firstLine()) ? 2 : 0;
        worded = true;
        equation |= line.hasAny("=");
      } else if (Words.endOfTermName(line) >= 0) {
        named += Math.max(line.count("="), line.count(":>→"));
      } else {
        numeric++;
      }
    }
    return numeric >= 2
        || (named > 0 ? named >= FEWEST_NAMED && !equation : !worded || isRow(text.lastLine()));
  }

  /** Tells whether a line is a list after its label, or at least starts with two numbers. */
  private static boolean isRow(Range line) {
    Range values = Words.afterLabel(line);
    int start = line.skip(line.from, Headings.BEFORE_DIGITS);
    int end = line.skipDigits(start);
    int next = line.skipDigits(end + 1);
    boolean spaced = Source.isBlank(line.at(end)) && next > end + 1 && line.at(next) != '^';
    return (Words.isNumeric(values) && Words.hasSeveralValues(values))
        || (end > start && (spaced || CellScanner.isSeparator(line.at(end))));
  }

  private static boolean isList(Body body) {
    Range inside = body.range.isBracketed() ? body.range.inside() : body.range;
    if (inside.isEmpty() || Headings.isSideways(inside)) {
      return !inside.isEmpty();
    }
    // A label may also stand before a constant, as in a(n) = 1000000 or a(n) = (1 + 2) * 3.
    if (inside.length() >= LONG_WORD && Bits.isBinary(inside)) {
      return !inside.part(0, inside.from).hasAny("([_.");
    }
    boolean incomplete =
        body.range.isBracketed()
            && !inside.hasAny("=")
            && !Collections.disjoint(Headings.names(inside), Dialects.MISSING_VALUES);
    boolean several =
        body.printed
            || inside.hasAny(",")
            || (Words.hasSeveralValues(inside) && !inside.hasAny("*+"));
    return incomplete || (several && Words.isNumeric(Words.withoutEllipsis(inside)));
  }
}
