package org.ringseq.rings.integer;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.ringseq.api.Cutoff;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.api.internal.SharedDenominator;
import org.ringseq.api.internal.Work;

/**
 * An array of integers. Products and sums of products are computed over the integers, by whichever
 * method suits the sizes, and then brought into the ring, which is Z or a quotient of it.
 */
public final class IntegerArray extends RingArray<BigInteger>
    implements SharedDenominator<BigInteger> {
  /** A reference, a BigInteger and the header of its array. */
  private static final int OVERHEAD_BYTES = 64;

  /** Sizes change smoothly along an array, so a few elements tell the average. */
  private static final int SIZE_SAMPLES = 16;

  /**
   * Each is a BigInteger or {@link Limbs}. Over Z, the result of a product stays in limbs for the
   * next one, until it is read. Both are immutable, so a race between readers only repeats the
   * work.
   */
  private final Object[] values;

  private final boolean isExact;

  /** Returns zeros of Z itself, or else of a ring whose {@code canonical} reduces any integer. */
  public IntegerArray(Ring<BigInteger> ring, boolean isExact, int length) {
    super(ring);
    Work.requireArray(length, Long.BYTES);
    this.isExact = isExact;
    values = new Object[length];
    Arrays.fill(values, BigInteger.ZERO);
  }

  private Limbs limbs(int index) {
    Object value = values[index];
    return value instanceof Limbs limbs ? limbs : Limbs.of((BigInteger) value);
  }

  private static Limbs[] limbs(RingArray<BigInteger> array) {
    Limbs[] all = new Limbs[array.length()];
    for (int i = 0; i < all.length; i++) {
      all[i] = ((IntegerArray) array).limbs(i);
    }
    return all;
  }

  private void store(int index, Limbs integer) {
    values[index] = isExact && integer.hasWords() ? integer : ring().canonical(integer.value());
  }

  @Override
  public int length() {
    return values.length;
  }

  @Override
  public BigInteger get(int index) {
    Object value = values[index];
    if (value instanceof Limbs limbs) {
      value = limbs.value();
      values[index] = value;
    }
    return (BigInteger) value;
  }

  @Override
  public void set(int index, BigInteger value) {
    values[index] = value;
  }

  @Override
  public boolean isZero(int index) {
    return limbs(index).signum() == 0;
  }

  @Override
  public void copy(
      int at, int step, RingArray<BigInteger> source, int from, int sourceStep, int count) {
    Object[] other = ((IntegerArray) source).values;
    for (int i = 0; i < count; i++) {
      values[at + i * step] = other[from + i * sourceStep];
    }
  }

  @Override
  public long bytesPerElement() {
    long bits = 0;
    int samples = Math.min(SIZE_SAMPLES, values.length);
    for (int i = 0; i < samples; i++) {
      bits += limbs((int) ((long) i * values.length / samples)).bitLength();
    }
    return OVERHEAD_BYTES + bits / Byte.SIZE / Math.max(1, samples);
  }

  @Override
  public void addProducts(
      int at, RingArray<BigInteger> a, int aFrom, RingArray<BigInteger> b, int bFrom, int count) {
    for (int i = 0; i < count; i++) {
      BigInteger product = BigIntegers.multiply(a.get(aFrom + i), b.get(bFrom + i));
      values[at + i] = ring().canonical(BigIntegers.add(product, get(at + i)));
    }
  }

  @Override
  public BigInteger dot(
      int from, RingArray<BigInteger> other, int otherFrom, int otherStep, int count) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < count; i++) {
      sum =
          BigIntegers.add(
              sum, BigIntegers.multiply(get(from + i), other.get(otherFrom + i * otherStep)));
    }
    return ring().canonical(sum);
  }

  @Override
  public void setProduct(RingArray<BigInteger> a, RingArray<BigInteger> b, int from) {
    Limbs[] first = limbs(a);
    setAll(IntegerProducts.range(first, a == b ? first : limbs(b), from, values.length));
  }

  @Override
  public void setHalfProduct(RingArray<BigInteger> a, RingArray<BigInteger> b, int parity) {
    Limbs[] first = limbs(a);
    setAll(IntegerProducts.half(first, a == b ? first : limbs(b), parity, values.length));
  }

  @Override
  public void addMatrixProduct(
      RingArray<BigInteger> a, RingArray<BigInteger> b, int rows, int inner, int columns) {
    Limbs[] first = limbs(a);
    Limbs[] second = limbs(b);
    ObjIntConsumer<Limbs> target = (entry, at) -> store(at, limbs(at).add(entry));
    if (IntegerMatrices.isLarge(rows, inner, columns)) {
      IntegerMatrices product = new IntegerMatrices(first, second, rows, inner, columns);
      if (product.pays()) {
        product.multiply(target);
        return;
      }
    }
    if (columns == 1) {
      LongVectorProduct product = new LongVectorProduct(first, second, rows, inner);
      if (product.pays()) {
        product.multiply(target);
        return;
      }
    }
    Limbs[] product = ProductSums.matrices(first, second, rows, inner, columns);
    for (int i = 0; i < product.length; i++) {
      target.accept(product[i], i);
    }
  }

  @Override
  public int stepsAtOnce(int numerators) {
    return numerators == 1 && values.length < ring().cutoff(Cutoff.TRANSFORM_HALVING) ? 1 : 0;
  }

  @Override
  public List<RingArray<BigInteger>> halve(
      List<RingArray<BigInteger>> polynomials, long[] parities, int steps, int count) {
    List<Limbs[]> halves =
        IntegerProducts.halves(
            limbs(polynomials.get(0)), limbs(this), (int) parities[0] & 1, count);
    return List.of(inRing(halves.get(0)), inRing(halves.get(1)));
  }

  private IntegerArray inRing(Limbs[] integers) {
    IntegerArray array = new IntegerArray(ring(), isExact, integers.length);
    array.setAll(integers);
    return array;
  }

  private void setAll(Limbs[] integers) {
    for (int i = 0; i < values.length; i++) {
      Work.checkpoint();
      store(i, integers[i]);
    }
  }
}
