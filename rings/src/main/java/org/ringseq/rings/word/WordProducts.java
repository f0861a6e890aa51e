package org.ringseq.rings.word;

/** Schoolbook products of residues, with one reduction for each coefficient. */
final class WordProducts {
  private WordProducts() {}

  static void product(WordModulus modulus, long[] target, long[] a, long[] b, int from) {
    for (int i = 0; i < target.length; i++) {
      target[i] = coefficient(modulus, a, b, from + i);
    }
  }

  static void halfProduct(WordModulus modulus, long[] target, long[] a, long[] b, int parity) {
    long[] mirrored = b.clone();
    for (int i = 1; i < mirrored.length; i += 2) {
      mirrored[i] = modulus.lifted(-mirrored[i]);
    }
    for (int i = 0; i < target.length; i++) {
      target[i] = coefficient(modulus, a, mirrored, 2 * i + parity);
    }
  }

  private static long coefficient(WordModulus modulus, long[] a, long[] b, int degree) {
    int first = Math.max(0, degree - b.length + 1);
    return modulus.dot(a, first, b, degree - first, -1, Math.min(degree + 1, a.length) - first);
  }
}
