package org.ringseq.notation.data;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.api.Semiring;
import org.ringseq.notation.text.Source;
import org.ringseq.recurrence.Matrix;

/**
 * The way in to the readers of plain data. All take the same steps: {@link Body} peels off what is
 * round the numbers, they are cut into a {@link Grid}, its layout says which cells are wanted, and
 * {@link Values} reads those.
 *
 * <p>Each reader tells {@code notes} of what it passes over, and each {@code modulus} is that of
 * the work, or zero when it is exact.
 */
public final class Data {
  /** Takes no notes. It is a class, because a JVM's first lambda costs more than a small query. */
  public static final Consumer<String> SILENCE =
      new Consumer<>() {
        @Override
        public void accept(String note) {}
      };

  private Data() {}

  /** Tells whether the input is a list or table of numbers rather than a formula or a series. */
  public static boolean isData(Source source) {
    return Detection.isData(Range.all(source, SILENCE));
  }

  /** Reads consecutive terms in any layout. */
  public static Terms terms(Source source, BigInteger modulus, Consumer<String> notes) {
    Range text = Range.all(source, notes);
    Range listed = Words.withoutEllipsis(text);
    List<BigFraction> plain =
        PlainList.read(listed.last() == ',' ? listed.before(listed.to - 1) : listed, modulus);
    if (plain != null && plain.size() > 1) {
      return PlainList.asTerms(text, plain);
    }
    if (!isData(source) && Words.hasWord(new Body(Range.all(source, SILENCE)).range)) {
      throw text.error("expected a list of terms, such as 0,1,1,2,3,5,8, or a b-file");
    }
    if (Detection.isOeis(text)) {
      return OeisEntries.read(text);
    }
    if (Headings.isAlone(text)) {
      throw text.error("there is a heading, but no terms under it");
    }
    return new Layouts(text, modulus).terms();
  }

  /** Reads the value of an option such as {@code --coeffs}, which may be an empty list. */
  public static List<BigFraction> list(
      Source source, BigInteger modulus, boolean mayBeBits, Consumer<String> notes) {
    Range text = Range.all(source, notes);
    List<BigFraction> plain = PlainList.read(text, modulus);
    return plain != null ? plain : new Layouts(text, modulus).values(mayBeBits);
  }

  /** Any integer may be given modulo 2, so 1000 is four bits only where it cannot be a number. */
  public static boolean needsBits(Source coefficients, Source initialTerms) {
    List<Cell> above = new Body(Range.all(coefficients, SILENCE)).grid(false).cells();
    List<Cell> below = new Body(Range.all(initialTerms, SILENCE)).grid(false).cells();
    return below.size() < above.size() || Bits.arePadded(above) || Bits.arePadded(below);
  }

  /** Reads a square matrix over a ring that has its denominators' inverses, or over a semiring. */
  public static <T> Matrix<T> matrix(Source source, Semiring<T> semiring, Consumer<String> notes) {
    return Matrices.read(Range.all(source, notes), new MatrixEntries<>(semiring));
  }

  /** Reads one row or one column, over the same rings and semirings. */
  public static <T> List<T> vector(Source source, Semiring<T> semiring, Consumer<String> notes) {
    return new MatrixEntries<>(semiring).of(Matrices.vector(Range.all(source, notes)));
  }
}
