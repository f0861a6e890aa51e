package org.ringseq.notation.data;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.api.Ring;
import org.ringseq.api.Semiring;
import org.ringseq.api.UnsupportedRingException;
import org.ringseq.api.internal.Messages;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.text.Source;
import org.ringseq.rings.ExtendedRational;
import org.ringseq.rings.Rings;
import org.ringseq.rings.Semirings;

/** Takes the entries of a matrix or a vector into a ring, or into one of the built-in semirings. */
record MatrixEntries<T>(Semiring<T> semiring) {
  private static final Set<String> INFINITIES =
      Set.of("inf", "infinity", "np.inf", "\\infty", "oo", "∞");

  MatrixEntries {
    if (!(semiring instanceof Ring<T>
        || isTropical(semiring)
        || semiring.equals(Semirings.booleans()))) {
      throw new UnsupportedRingException(
          "there is no notation for " + Messages.brief(semiring) + "; read numbers, and map them");
    }
  }

  private static boolean isTropical(Semiring<?> semiring) {
    return semiring.equals(Semirings.minPlus()) || semiring.equals(Semirings.maxPlus());
  }

  /** Returns the elements in some cells, all of which mark decimals alike. */
  List<T> of(List<Cell> cells) {
    List<Range> numeric =
        cells.stream()
            .filter(cell -> !isWord(cell))
            .map(cell -> isPercentage(cell) ? cell.before(cell.to - 1) : cell)
            .toList();
    Iterator<BigFraction> numbers = Values.exact(numeric).iterator();
    List<T> elements = new ArrayList<>();
    for (Cell cell : cells) {
      elements.add(
          isWord(cell)
              ? ofWord(cell)
              : of(isPercentage(cell) ? numbers.next().divide(100) : numbers.next()));
    }
    return List.copyOf(elements);
  }

  private static boolean isPercentage(Range cell) {
    return cell.last() == '%' && Source.isDigit(cell.at(cell.to - 2));
  }

  /** Returns the element that a number stands for. Every number but 0 is true. */
  @SuppressWarnings("unchecked") // The semiring determines the type of its elements.
  T of(BigFraction number) {
    if (semiring instanceof Ring<T> ring) {
      return ring.equals(Rings.rationals()) ? (T) number : Constants.in(ring, number);
    }
    Object element =
        isTropical(semiring) ? ExtendedRational.of(number) : number.getNumerator().signum() != 0;
    return (T) element;
  }

  /** Tells whether an entry is an infinity or a truth value. */
  static boolean isWord(Range entry) {
    String word = Source.isDigit(entry.last()) ? "" : unsigned(entry);
    return INFINITIES.contains(word) || word.equals("true") || word.equals("false");
  }

  private static String unsigned(Range entry) {
    return entry.after(entry.unsigned()).text().toLowerCase(Locale.ROOT);
  }

  /** Returns the element that such a word stands for. A truth value is 0 or 1 in a ring. */
  T ofWord(Range entry) {
    boolean negative = entry.first() == '-';
    if (!INFINITIES.contains(unsigned(entry))) {
      if (negative || isTropical(semiring)) {
        throw entry.error(entry + " is not a number");
      }
      return unsigned(entry).equals("true") ? semiring.one() : semiring.zero();
    }
    if (!semiring.equals(negative ? Semirings.maxPlus() : Semirings.minPlus())) {
      throw entry.error(
          "%s is not in %s; it stands for no edge in the %s semiring"
              .formatted(entry, Messages.brief(semiring), negative ? "max-plus" : "min-plus"));
    }
    return semiring.zero();
  }
}
