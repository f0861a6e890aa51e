package org.ringseq.rings.word;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ringseq.api.Cutoff;
import org.ringseq.api.RingArray;
import org.ringseq.api.internal.SharedDenominator;
import org.ringseq.api.internal.Work;

/** Residues in an array of longs. */
final class WordArray extends RingArray<Long> implements SharedDenominator<Long> {
  private final WordModulus modulus;
  private final long[] words;

  WordArray(WordRing ring, int length) {
    super(ring);
    Work.requireArray(length, Long.BYTES);
    modulus = ring.arithmetic();
    words = new long[length];
  }

  static long[] words(RingArray<Long> array) {
    return ((WordArray) array).words;
  }

  @Override
  public int length() {
    return words.length;
  }

  @Override
  public Long get(int index) {
    return words[index];
  }

  @Override
  public void set(int index, Long value) {
    words[index] = value;
  }

  @Override
  public boolean isZero(int index) {
    return words[index] == 0;
  }

  @Override
  public long bytesPerElement() {
    return Long.BYTES;
  }

  @Override
  public void copy(int at, int step, RingArray<Long> source, int from, int sourceStep, int count) {
    long[] other = words(source);
    if (step == 1 && sourceStep == 1 && count > 0) {
      System.arraycopy(other, from, words, at, count);
      return;
    }
    if (step == 1 && sourceStep == 0 && count > 0) {
      Arrays.fill(words, at, at + count, other[from]);
      return;
    }
    for (int i = 0; i < count; i++) {
      words[at + i * step] = other[from + i * sourceStep];
    }
  }

  @Override
  public void add(int at, RingArray<Long> source, int from, int count) {
    long[] other = words(source);
    for (int i = 0; i < count; i++) {
      words[at + i] = modulus.add(words[at + i], other[from + i]);
    }
  }

  @Override
  public void subtract(int at, RingArray<Long> source, int from, int count) {
    long[] other = words(source);
    for (int i = 0; i < count; i++) {
      words[at + i] = modulus.subtract(words[at + i], other[from + i]);
    }
  }

  @Override
  public void addScaled(int at, RingArray<Long> source, int from, int count, Long factor) {
    long[] other = words(source);
    long c = factor;
    for (int i = 0; i < count; i++) {
      words[at + i] = modulus.multiplyAdd(other[from + i], c, words[at + i]);
    }
  }

  @Override
  public void addProducts(
      int at, RingArray<Long> a, int aFrom, RingArray<Long> b, int bFrom, int count) {
    long[] first = words(a);
    long[] second = words(b);
    for (int i = 0; i < count; i++) {
      words[at + i] = modulus.multiplyAdd(first[aFrom + i], second[bFrom + i], words[at + i]);
    }
  }

  @Override
  public void scale(Long factor) {
    long c = factor;
    for (int i = 0; i < words.length; i++) {
      words[i] = modulus.multiply(words[i], c);
    }
  }

  @Override
  public void negate(int from, int step) {
    for (int i = from; i < words.length; i += step) {
      words[i] = modulus.lifted(-words[i]);
    }
  }

  @Override
  public Long dot(int from, RingArray<Long> other, int otherFrom, int otherStep, int count) {
    return modulus.dot(words, from, words(other), otherFrom, otherStep, count);
  }

  @Override
  public void setProduct(RingArray<Long> a, RingArray<Long> b, int from) {
    if (modulus.value() == 2 && PackedBits.paysForProduct(a.length(), b.length(), words.length)) {
      PackedBits.product(words, words(a), words(b), from);
    } else {
      WordProducts.product(modulus, words, words(a), words(b), from);
    }
  }

  @Override
  public void setHalfProduct(RingArray<Long> a, RingArray<Long> b, int parity) {
    WordProducts.halfProduct(modulus, words, words(a), words(b), parity);
  }

  /** Interleaved schoolbook steps beat the transform up to twice the usual cut-off. */
  @Override
  public int stepsAtOnce(int numerators) {
    boolean sideBySide =
        InterleavedSchoolbook.pays(modulus, words.length)
            && words.length < 2 * ring().cutoff(Cutoff.TRANSFORM_HALVING);
    return sideBySide || packsBits() ? Long.SIZE : 0;
  }

  private boolean packsBits() {
    return modulus.value() == 2 && PackedBits.pays(words.length);
  }

  @Override
  public boolean keepsLength() {
    return packsBits() && PackedBits.isShort(words.length);
  }

  @Override
  public List<RingArray<Long>> halve(
      List<RingArray<Long>> polynomials, long[] parities, int steps, int count) {
    List<RingArray<Long>> halves = new ArrayList<>();
    long[][] sources = new long[polynomials.size()][];
    long[][] targets = new long[sources.length][];
    for (int k = 0; k < sources.length; k++) {
      halves.add(ring().newArray(count));
      sources[k] = words(polynomials.get(k));
      targets[k] = words(halves.get(k));
    }
    if (packsBits()) {
      PackedBits.steps(targets, sources, parities, steps);
    } else {
      InterleavedSchoolbook.steps(modulus, targets, sources, parities, steps);
    }
    return halves;
  }

  @Override
  public void addMatrixProduct(
      RingArray<Long> a, RingArray<Long> b, int rows, int inner, int columns) {
    new WordMatrices(modulus, rows, inner, columns).addProduct(words, words(a), words(b));
  }

  @Override
  public void addSparseProduct(
      RingArray<Long> entries, int[] starts, int[] columns, RingArray<Long> vector) {
    long[] a = words(entries);
    long[] v = words(vector);
    for (int row = 0; row < words.length; row++) {
      words[row] =
          modulus.add(words[row], modulus.sparseDot(a, starts[row], starts[row + 1], v, columns));
    }
  }
}
