package org.ringseq.rings.numbers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ringseq.api.Ring;

/**
 * The factorials in a ring, as far as they were needed. It is not safe to share between threads.
 *
 * @param <T> the type of the elements
 */
public final class FactorialTable<T> {
  private final Ring<T> ring;
  private final List<T> factorials = new ArrayList<>();

  /** Starts an empty table. */
  public FactorialTable(Ring<T> ring) {
    this.ring = ring;
  }

  /** Returns how many factorials are known. */
  public int size() {
    return factorials.size();
  }

  /** Returns n!, for n from 0 on. */
  public T factorial(int n) {
    for (int k = factorials.size(); k <= n; k++) {
      factorials.add(k == 0 ? ring.one() : ring.multiply(factorials.get(k - 1), ring.valueOf(k)));
    }
    return factorials.get(n);
  }

  /** Returns n choose k, for k from 0 to n, if k! and (n-k)! have inverses. */
  public Optional<T> binomial(int n, int k) {
    Optional<T> inverse = ring.tryInverse(ring.multiply(factorial(k), factorial(n - k)));
    return inverse.isEmpty()
        ? inverse
        : Optional.of(ring.multiply(factorial(n), inverse.orElseThrow()));
  }
}
