package org.ringseq.notation.data;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.api.internal.Work;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.text.Numerals;
import org.ringseq.recurrence.Matrix;
import org.ringseq.rings.Rings;

/**
 * NIST's Matrix Market exchange format. After a banner and comments, a line gives the size. The
 * coordinate form then lists entries as row, column and value, counted from 1. The array form lists
 * all values by columns. A symmetric matrix lists its lower triangle alone, and a skew-symmetric
 * one leaves out the diagonal too.
 */
final class MatrixMarket<T> {
  /** Fortran may write the exponent with a D. Four digits of it cover every floating-point type. */
  private static final Pattern REAL =
      Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eEdD][+-]?0*\\d{1,4})?");

  /** Reading a real takes quadratic time in its length. */
  private static final int LONGEST_REAL = 1024;

  /** The row starts, a few vectors and their elements. */
  private static final int BYTES_PER_ROW = 100;

  private final Range text;
  private final MatrixEntries<T> entries;
  private final boolean coordinate;
  private final String field;

  /** The sign of an entry's mirror image, which is 0 in a general matrix. */
  private final int mirror;

  /** The line that was read last. */
  private Range line;

  private boolean notedRepeat;
  private boolean notedRounding;

  /** Reads the banner. */
  MatrixMarket(Range text, MatrixEntries<T> entries) {
    this.text = text;
    this.entries = entries;
    line = text.firstLine();
    List<Range> words = words(5, "five words, as in %%MatrixMarket matrix coordinate real general");
    oneOf(words.get(1), "matrix");
    coordinate = oneOf(words.get(2), "coordinate", "array").equals("coordinate");
    field = oneOf(words.get(3), "real", "double", "integer", "pattern");
    String symmetry = oneOf(words.get(4), "general", "symmetric", "skew-symmetric");
    mirror = symmetry.equals("general") ? 0 : symmetry.equals("symmetric") ? 1 : -1;
    if (field.equals("pattern") && (!coordinate || mirror < 0)) {
      throw line.error("a pattern is in coordinate form, and is general or symmetric");
    }
  }

  private static String oneOf(Range word, String... choices) {
    String text = word.text().toLowerCase(Locale.ROOT);
    if (!List.of(choices).contains(text)) {
      throw word.error(word + " cannot be read here; expected " + String.join(" or ", choices));
    }
    return text;
  }

  Matrix<T> read() {
    nextLine();
    String wanted = "the numbers of rows and of columns";
    List<Range> sizes =
        coordinate ? words(3, wanted + ", and that of the entries") : words(2, wanted);
    BigInteger rows = natural(sizes.get(0));
    if (rows.signum() == 0 || !rows.equals(natural(sizes.get(1)))) {
      throw line.error("the matrix must be square, and have at least one row");
    }
    double size = rows.doubleValue();
    double listed = mirror == 0 ? size * size : size * (size + mirror) / 2;
    double count = coordinate ? natural(sizes.get(2)).doubleValue() : listed;
    if (count > text.length()) {
      throw line.error("this declares more entries than the file is long; it may be cut short");
    }
    if (size > Work.MAX_LENGTH / 4.0 || !Work.fits(size * BYTES_PER_ROW)) {
      throw text.source.pastLimit(
          line.from, line.to, "a matrix with this many rows does not fit in memory");
    }
    return entries((int) size, (int) count);
  }

  private Matrix<T> entries(int size, int count) {
    Matrix.Builder<T> matrix = Matrix.builder(entries.semiring(), size);
    Set<Long> places = new HashSet<>();
    int row = mirror < 0 ? 0 : -1;
    int column = 0;
    for (int read = 0; read < count; read++) {
      if (!nextLine()) {
        throw line.error("the file declares " + count + " entries, but ends after " + read);
      }
      List<Range> words = entry();
      if (coordinate) {
        row = index(words.get(0), size);
        column = index(words.get(1), size);
        checkPlace(places, (long) row * size + column, (long) column * size + row);
      } else if (++row == size) {
        column++;
        row = mirror == 0 ? 0 : mirror > 0 ? column : column + 1;
      }
      Range value = words.get(words.size() - 1);
      matrix.add(row, column, value(value, 1));
      if (mirror != 0 && row != column) {
        matrix.add(column, row, value(value, mirror));
      }
    }
    if (nextLine()) {
      throw line.error("the file declares " + count + " entries, but goes on here");
    }
    return matrix.build();
  }

  private List<Range> entry() {
    if (!coordinate) {
      return words(1, "one value on each line");
    }
    return field.equals("pattern")
        ? words(2, "a row and a column on each line")
        : words(3, "a row, a column and a value on each line");
  }

  private void checkPlace(Set<Long> listed, long place, long image) {
    if (mirror < 0 && place == image) {
      throw line.error("a skew-symmetric matrix lists no entry on its diagonal");
    }
    if (mirror != 0 && place != image && listed.contains(image)) {
      throw line.error(
          "this entry is already implied by its mirror image; list only one triangle, or call the matrix general");
    }
    if (!listed.add(place) && !notedRepeat) {
      line.note(
          "the entry " + line + " repeats a place; such entries are added, as parallel edges");
      notedRepeat = true;
    }
  }

  private T value(Range word, int sign) {
    if (field.equals("pattern")) {
      return entries.of(BigFraction.ONE);
    }
    if (MatrixEntries.isWord(word) && sign > 0) {
      return entries.ofWord(word);
    }
    BigFraction number = word.isInteger() ? Values.of(word) : decimal(word);
    if (field.equals("integer") && !Constants.isInteger(number)) {
      throw word.error(word + " is no integer, as the banner says that it is");
    }
    return entries.of(sign > 0 ? number : Rings.rationals().negate(number));
  }

  private BigFraction decimal(Range word) {
    if (word.length() > LONGEST_REAL || !REAL.matcher(word.text()).matches()) {
      throw word.error(word + " is not a number such as 12, -0.5 or 1.5e-3");
    }
    BigDecimal decimal =
        new BigDecimal(word.text().replace('d', 'e').replace('D', 'e')).stripTrailingZeros();
    int scale = Math.max(0, decimal.scale());
    BigFraction number =
        new BigFraction(decimal.setScale(scale).unscaledValue(), BigInteger.TEN.pow(scale));
    if (decimal.precision() >= Decimals.MANY_DIGITS
        && number.getDenominator().bitCount() > 1
        && !notedRounding) {
      word.note(word + " is taken as exact, though it may be rounded");
      notedRounding = true;
    }
    return number;
  }

  private static int index(Range word, int size) {
    BigInteger index = natural(word);
    if (index.signum() == 0 || index.compareTo(BigInteger.valueOf(size)) > 0) {
      throw word.error("rows and columns count from 1 to " + size + " in this file");
    }
    return index.intValue() - 1;
  }

  private static BigInteger natural(Range word) {
    if (word.skipDigits(word.from) != word.to) {
      throw word.error(word + " is not a count or an index");
    }
    return Numerals.parse(word.source.text(), word.from, word.to);
  }

  /** Moves to the next line that is no comment, if there is one. */
  private boolean nextLine() {
    while (line.to < text.to) {
      Work.checkpoint();
      line = text.after(line.to).firstLine();
      if (line.first() != '%') {
        return true;
      }
    }
    return false;
  }

  private List<Range> words(int count, String expected) {
    List<Range> words = line.pieces(" \t");
    if (words.size() != count) {
      throw line.error("expected " + expected);
    }
    return words;
  }
}
