package org.ringseq.laws;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/**
 * A few elements that fill a list of any length, so that a long counterexample shrinks quickly.
 *
 * @param shuffle 0 to repeat the elements in turn, which reaches the bounds that random lists miss;
 *     otherwise the seed by which they are drawn
 */
record Pattern<T>(List<T> elements, int shuffle) {
  static <T> Arbitrary<Pattern<T>> of(Arbitrary<T> elements) {
    return Combinators.combine(
            Arbitraries.oneOf(elements.list().ofSize(1), elements.list().ofMinSize(1).ofMaxSize(6)),
            Arbitraries.oneOf(Arbitraries.just(0), Arbitraries.integers().between(1, 999)))
        .as(Pattern::new);
  }

  /** Returns a new, modifiable list. */
  List<T> take(int length) {
    Random random = new Random(shuffle);
    List<T> list = new ArrayList<>(length);
    for (int i = 0; i < length; i++) {
      list.add(elements.get(shuffle == 0 ? i % elements.size() : random.nextInt(elements.size())));
    }
    return list;
  }

  @Override
  public String toString() {
    return elements + (shuffle == 0 ? " repeated" : " drawn with seed " + shuffle);
  }
}
