package org.ringseq.rings.word;

import org.ringseq.api.Cutoff;

/** Where word rings change method: the lengths at which the two methods measured the same. */
final class WordCutoffs {
  /**
   * Karatsuba gains a tenth at most below this, and the direct half product needs no allocation.
   */
  private static final int KARATSUBA = 96;

  private WordCutoffs() {}

  /** For a prime with roots of unity of its own. */
  static int direct(Cutoff change) {
    return switch (change) {
      case KARATSUBA -> KARATSUBA;
      case TRANSFORM -> 56;
      case TRANSFORM_HALVING -> 100;
      case NEWTON -> 112;
    };
  }

  /**
   * With more primes a transform costs more, but so does a schoolbook product of larger residues.
   */
  static int throughPrimes(Cutoff change) {
    return switch (change) {
      case KARATSUBA -> KARATSUBA;
      case TRANSFORM -> 104;
      case TRANSFORM_HALVING -> 168;
      case NEWTON -> 128;
    };
  }
}
