package org.ringseq.api;

/**
 * A change of method whose best place depends on the ring. Cut-offs affect speed, never results.
 *
 * <p>Later releases may add constants, so answer unknown ones with {@link #standard}.
 */
public enum Cutoff {
  /** The length of the shorter factor from which Karatsuba replaces the array's own product. */
  KARATSUBA(16),
  /** The length of the shorter factor from which a product uses the transform, if there is one. */
  TRANSFORM(32),
  /** The length of a denominator from which Bostan-Mori uses the transform, if there is one. */
  TRANSFORM_HALVING(32),
  /** The length from which a series is divided by products instead of term by term. */
  NEWTON(256);

  private final int standard;

  Cutoff(int standard) {
    this.standard = standard;
  }

  /** Returns the value that suits a ring of boxed elements. */
  public int standard() {
    return standard;
  }
}
