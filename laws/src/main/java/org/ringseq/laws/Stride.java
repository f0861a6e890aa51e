package org.ringseq.laws;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Evenly spaced places in an array, with some elements before them and some after. */
record Stride(int before, int step, int after) {
  static Arbitrary<Stride> any() {
    return Combinators.combine(
            Arbitraries.integers().between(0, 9),
            Arbitraries.of(1, -1, 2, -2, 3),
            Arbitraries.integers().between(0, 2))
        .as(Stride::new);
  }

  /** The length of an array with {@code count} such places. */
  int room(int count) {
    return before + span(count) + 1 + after;
  }

  /** The index of place {@code i} out of {@code count}. */
  int index(int i, int count) {
    return before + (step < 0 ? span(count) : 0) + i * step;
  }

  /** The length of an array with {@code count} consecutive places instead. */
  int consecutiveRoom(int count) {
    return before + count + after;
  }

  private int span(int count) {
    return Math.max(0, count - 1) * Math.abs(step);
  }
}
