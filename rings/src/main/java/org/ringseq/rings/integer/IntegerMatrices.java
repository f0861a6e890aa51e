package org.ringseq.rings.integer;

import java.util.function.ObjIntConsumer;
import org.ringseq.api.internal.Work;
import org.ringseq.rings.matrix.LimbProduct;

/** One product of matrices of integers, each stored row after row, by way of their limbs. */
final class IntegerMatrices {
  /** With fewer rows, terms in a sum or columns, cutting into limbs costs more than it saves. */
  static final int LEAST_SIZE = 12;

  /** Limbs multiply by schoolbook, so they lose once both factors have more than so many. */
  private static final int MOST_LIMBS = 40;

  /** All entries are padded to the largest, so limbs lose if that is so many times the mean. */
  private static final int MOST_PADDING = 4;

  private final int rows;
  private final int inner;
  private final int columns;

  /** The bits in a limb. With its sign it has one more, and two of them leave room for the sum. */
  private final int width;

  private final IntegerLimbs a;
  private final IntegerLimbs b;

  IntegerMatrices(Limbs[] a, Limbs[] b, int rows, int inner, int columns) {
    this.rows = rows;
    this.inner = inner;
    this.columns = columns;
    int depthBits = Integer.SIZE - Integer.numberOfLeadingZeros(inner - 1);
    width = (LimbProduct.EXACT_BITS - depthBits) / 2 - 1;
    this.a = new IntegerLimbs(a, rows, inner);
    this.b = new IntegerLimbs(b, inner, columns);
  }

  /** Tells whether the shape allows a gain, before any entry is looked at. */
  static boolean isLarge(int rows, int inner, int columns) {
    return Math.min(rows, Math.min(inner, columns)) >= LEAST_SIZE;
  }

  /** Tells whether the entries suit limbs, and those fit in a part of the memory. */
  boolean pays() {
    return Math.min(a.limbs, b.limbs) <= MOST_LIMBS
        && a.isEven
        && b.isEven
        && (long) b.limbs * columns <= Work.MAX_LENGTH
        && Work.fits(4 * LimbProduct.bytes(a.limbs, b.limbs, inner, columns));
  }

  /** Hands over each entry of the product, with its index. */
  void multiply(ObjIntConsumer<Limbs> target) {
    LimbProduct.multiply(
        a,
        b,
        rows,
        inner,
        columns,
        (row, sums) -> {
          for (int column = 0; column < columns; column++) {
            target.accept(join(sums, column), row * columns + column);
          }
        });
  }

  /** A place collects at most {@link #MOST_LIMBS} sums of 2^53, and a carry: less than 2^59. */
  private Limbs join(double[][] sums, int column) {
    long[] places = new long[a.limbs + b.limbs - 1];
    for (int i = 0; i < a.limbs; i++) {
      for (int j = 0; j < b.limbs; j++) {
        places[i + j] += (long) sums[i][j * columns + column];
      }
    }
    return Limbs.ofDigits(places, places.length, width);
  }

  /** Entries in two's complement: the top limb has the sign, and none passes 2^width. */
  private final class IntegerLimbs implements LimbProduct.LimbMatrix {
    private final Limbs[] values;
    private final int count;
    private final int limbs;
    private final boolean isEven;

    /** The limbs of the row being cut. */
    private final long[][] digits;

    IntegerLimbs(Limbs[] values, int height, int count) {
      this.values = values;
      this.count = count;
      int largest = 1;
      double total = 0;
      for (int i = 0; i < height * count; i++) {
        largest = Math.max(largest, values[i].bitLength());
        total += values[i].bitLength();
      }
      limbs = (largest - 1) / width + 1;
      isEven = largest <= MOST_PADDING * (total / height / count + width);
      digits = new long[count][];
    }

    @Override
    public int limbs() {
      return limbs;
    }

    @Override
    public void cut(int row, int limb, double[] target, int at) {
      for (int i = 0; i < count; i++) {
        if (limb == 0) {
          digits[i] = values[row * count + i].digits(limbs, width);
        }
        target[at + i] = (double) digits[i][limb];
      }
    }
  }
}
