package org.ringseq.rings.word;

import java.util.Arrays;
import org.ringseq.api.internal.Work;

/** Schoolbook products of residues, with one reduction for each coefficient and no allocation. */
final class WordProducts {
  /** A long product looks for an interrupt once in so many coefficients. */
  private static final int CHECK_MASK = 1023;

  private WordProducts() {}

  static void product(WordModulus modulus, long[] target, long[] a, long[] b, int from) {
    for (int i = 0; i < target.length; i++) {
      int degree = from + i;
      int first = Math.max(0, degree - b.length + 1);
      target[i] =
          modulus.dot(a, first, b, degree - first, -1, Math.min(degree + 1, a.length) - first);
      if ((i & CHECK_MASK) == CHECK_MASK) {
        Work.checkpoint();
      }
    }
  }

  static void halfProduct(WordModulus modulus, long[] target, long[] a, long[] b, int parity) {
    if (a == b && parity == 0) {
      evenSquare(modulus, target, a);
      return;
    }
    for (int i = 0; i < target.length; i++) {
      int degree = 2 * i + parity;
      int first = Math.max(0, degree - a.length + 1);
      long sum = modulus.alternatingDot(b, first, Math.min(degree + 1, b.length), a, degree);
      target[i] = (first & 1) == 0 ? sum : modulus.lifted(-sum);
    }
  }

  /** In a(x) a(-x), the terms on either side of the middle one come in equal pairs. */
  private static void evenSquare(WordModulus modulus, long[] target, long[] a) {
    int present = Math.min(target.length, a.length);
    for (int i = 0; i < present; i++) {
      long side = modulus.alternatingDot(a, i + 1, Math.min(2 * i + 1, a.length), a, 2 * i);
      long sum = modulus.subtract(modulus.multiply(a[i], a[i]), modulus.add(side, side));
      target[i] = (i & 1) == 0 ? sum : modulus.lifted(-sum);
    }
    Arrays.fill(target, present, target.length, 0);
  }
}
