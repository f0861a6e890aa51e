package org.ringseq.rings.integer;

import java.util.function.ObjIntConsumer;
import org.ringseq.api.internal.Work;
import org.ringseq.rings.matrix.LimbProduct;
import org.ringseq.rings.matrix.LimbProduct.LimbMatrix;

/**
 * A tall matrix of short integers times a vector of long ones. One product at a time would spend
 * more on allocating and adding long numbers than on multiplying.
 *
 * <p>Limb j of a short entry multiplies its long partner shifted by j limbs. So the short limbs and
 * the shifted copies form one product of matrices of doubles, whose rows are the limbs of the
 * results.
 */
final class LongVectorProduct {
  /** Two limbs below 2^22 leave room for exact sums of 2^9 products. */
  private static final int WIDTH = 22;

  private static final int MOST_TERMS = 1 << 9;

  /** With fewer rows, terms or long limbs, cutting and shifting cost more than they save. */
  static final int LEAST_ROWS = 64;

  static final int LEAST_INNER = 4;
  static final int LEAST_LONG_LIMBS = 64;

  /** With more short limbs, BigInteger's own product of 64-bit words is faster. */
  static final int MOST_SHORT_LIMBS = 32;

  private final Limbs[] matrix;
  private final Limbs[] vector;
  private final int rows;
  private final int inner;
  private final int shortLimbs;
  private final int longLimbs;

  LongVectorProduct(Limbs[] matrix, Limbs[] vector, int rows, int inner) {
    this.matrix = matrix;
    this.vector = vector;
    this.rows = rows;
    this.inner = inner;
    longLimbs = limbs(vector, inner);
    shortLimbs = longLimbs < LEAST_LONG_LIMBS ? 0 : limbs(matrix, rows * inner);
  }

  private static int limbs(Limbs[] values, int count) {
    int bits = 0;
    for (int i = 0; i < count; i++) {
      bits = Math.max(bits, values[i].bitLength());
    }
    return bits / WIDTH + 1;
  }

  /**
   * Tells whether the shape and the sizes suit this method, and the shifted copies fit in memory.
   */
  boolean pays() {
    return rows >= LEAST_ROWS
        && inner >= LEAST_INNER
        && longLimbs >= LEAST_LONG_LIMBS
        && shortLimbs <= MOST_SHORT_LIMBS
        && (long) inner * shortLimbs <= MOST_TERMS
        && Work.fits(4 * LimbProduct.bytes(1, longLimbs + shortLimbs, inner * shortLimbs, 1));
  }

  /** Hands over each entry of the product, with its row. */
  void multiply(ObjIntConsumer<Limbs> target) {
    double[][] partners = new double[inner][longLimbs];
    for (int k = 0; k < inner; k++) {
      cutInto(vector[k], partners[k], 0, longLimbs);
    }
    LimbMatrix shortOnes =
        new LimbMatrix() {
          @Override
          public int limbs() {
            return 1;
          }

          @Override
          public void cut(int row, int limb, double[] into, int at) {
            for (int k = 0; k < inner; k++) {
              cutInto(matrix[row * inner + k], into, at + k * shortLimbs, shortLimbs);
            }
          }
        };
    LimbMatrix shiftedCopies =
        new LimbMatrix() {
          @Override
          public int limbs() {
            return longLimbs + shortLimbs;
          }

          @Override
          public void cut(int row, int limb, double[] into, int at) {
            int place = limb - row % shortLimbs;
            into[at] = place >= 0 && place < longLimbs ? partners[row / shortLimbs][place] : 0;
          }
        };
    LimbProduct.multiply(
        shortOnes,
        shiftedCopies,
        rows,
        inner * shortLimbs,
        1,
        (row, sums) -> target.accept(join(sums[0]), row));
  }

  private static void cutInto(Limbs value, double[] limbs, int at, int count) {
    long[] digits = value.digits(count, WIDTH);
    for (int i = 0; i < count; i++) {
      limbs[at + i] = (double) digits[i];
    }
  }

  private static Limbs join(double[] sums) {
    long[] digits = new long[sums.length];
    for (int i = 0; i < sums.length; i++) {
      digits[i] = (long) sums[i];
    }
    return Limbs.ofDigits(digits, digits.length, WIDTH);
  }
}
