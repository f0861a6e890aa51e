package org.ringseq.rings.word;

import org.ringseq.api.Cutoff;

/** Where word rings change method. */
final class WordCutoffs {
  private WordCutoffs() {}

  static int direct(Cutoff change, WordModulus modulus) {
    return switch (change) {
      case KARATSUBA -> 256;
      case TRANSFORM, TRANSFORM_HALVING, NEWTON -> 64;
    };
  }

  static int throughPrimes(Cutoff change, WordModulus modulus) {
    return switch (change) {
      case KARATSUBA -> 256;
      case TRANSFORM, TRANSFORM_HALVING, NEWTON -> 128;
    };
  }
}
