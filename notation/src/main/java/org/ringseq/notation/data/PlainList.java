package org.ringseq.notation.data;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.rings.Rings;

/**
 * A short cut for the commonest input: numbers with one kind of separator, which leave no doubt. It
 * gives what {@link Layouts} would, but keeps no cells and starts no lambda.
 */
final class PlainList {
  private static final List<String> SEPARATORS = List.of(",", ", ", " ", "\n");

  private PlainList() {}

  /** Returns the values, or null if the text is no such list. */
  static @Nullable List<BigFraction> read(Range text, BigInteger modulus) {
    Range list = text.isBracketed() ? text.inside() : text;
    int first = Math.max(list.from, list.match("#", "#/#"));
    String separator = new Range(list, first, list.skip(first, ", \n")).text();
    if (first < list.to && !SEPARATORS.contains(separator)) {
      return null;
    }
    List<BigFraction> values = new ArrayList<>();
    boolean mayBeThousands = true;
    int end = list.from - separator.length();
    do {
      Range rest = new Range(list, end + separator.length(), list.to);
      // After a space, a fraction may end a mixed number.
      end = separator.equals(" ") ? rest.match("#") : rest.match("#", "#/#");
      Range number = new Range(list, rest.from, end);
      if (end == Range.NO_MATCH
          || number.isZeroPadded()
          || (modulus.equals(BigInteger.TWO) && number.length() > 1)) {
        return null;
      }
      mayBeThousands &= values.isEmpty() || number.leadingDigits() == Separators.GROUP;
      values.add(Values.of(number));
    } while (end < list.to && list.source.text().startsWith(separator, end));
    return end < list.to || (mayBeThousands && values.size() > 1) ? null : values;
  }

  /** Returns the terms of any list without indices, with a note if it may have had some. */
  static Terms asTerms(Range text, List<BigFraction> values) {
    boolean counts = values.size() >= 6 && values.size() % 2 == 0;
    for (int i = 2; i < values.size() && counts; i += 2) {
      counts = values.get(i).equals(Rings.rationals().add(values.get(i - 2), BigFraction.ONE));
    }
    if (counts) {
      text.note(
          "every value is read as a term, though every other one counts up; if those are indices, write pairs, as in '1 3, 2 6'");
    }
    return new Terms(BigInteger.ZERO, values);
  }
}
