package org.ringseq.notation.data;

import static java.math.BigInteger.ZERO;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.notation.expr.Constants;

/** The OEIS's own layouts: an entry in its internal format, or a line of its stripped file. */
final class OeisEntries {
  /** The letters of the lines that hold an entry's terms, and of those with their signs. */
  private static final String TERM_LINES = "STU";

  private static final String SIGNED_LINES = "VWX";
  private static final int NAME_LENGTH = "A000045".length();

  private OeisEntries() {}

  static boolean matches(Range text) {
    return text.first() == '%'
        ? !fields(text, TERM_LINES).isEmpty()
        : text.startsWith("A# ,") && afterName(text).from > text.from;
  }

  static Terms read(Range text) {
    if (text.first() != '%') {
      if (text.hasAny("\n")) {
        throw text.lastLine().error("this is a second sequence; give one line");
      }
      text.note("the line does not say where its sequence starts, so the first index is 0");
      return new Terms(ZERO, values(List.of(afterName(text))));
    }
    for (List<Range> once : List.of(fields(text, "O"), fields(text, "S"))) {
      if (once.size() > 1) {
        throw once.get(1).error("this is a second entry; give one");
      }
    }
    List<Range> offsets = fields(text, "O");
    text.note(
        offsets.isEmpty()
            ? "read the entry's terms alone; it has no %O line, so the first index is 0"
            : "read the entry's terms and its offset, and skipped its other lines");
    BigFraction first = offsets.isEmpty() ? BigFraction.ZERO : values(offsets).get(0);
    if (!Constants.isInteger(first)) {
      throw offsets.get(0).error("the first index must be an integer");
    }
    List<Range> signed = fields(text, SIGNED_LINES);
    return new Terms(
        first.getNumerator(), values(signed.isEmpty() ? fields(text, TERM_LINES) : signed));
  }

  private static Range afterName(Range text) {
    return text.match("A#") >= text.from + NAME_LENGTH ? text.after(text.match("A#")) : text;
  }

  /** Returns what follows the A-number in each line that starts with % and one of some letters. */
  private static List<Range> fields(Range text, String letters) {
    return text.pieces("\n").stream()
        .filter(line -> line.text().matches("%[" + letters + "](\\s.*)?"))
        .map(line -> afterName(line.after(line.from + 2)))
        .toList();
  }

  private static List<BigFraction> values(List<Range> lines) {
    List<Cell> cells = lines.stream().flatMap(line -> Grid.ofLines(line).cells().stream()).toList();
    if (cells.isEmpty()) {
      throw lines.get(0).error("there are no numbers in this line");
    }
    return Values.exact(cells);
  }
}
