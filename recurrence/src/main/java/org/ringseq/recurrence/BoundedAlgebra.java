package org.ringseq.recurrence;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ringseq.api.Ring;

/**
 * The algebra of sequences, where a result is empty if an operand is, or if its order would pass a
 * bound. Results are shortened, so that the orders stay low.
 */
record BoundedAlgebra<T>(Ring<T> ring, int bound) {
  /** Zeros in front of a sequence cost only their memory, so they have a limit of their own. */
  private static final int MOST_ZEROS = 10_000_000;

  boolean fits(double order) {
    return order <= bound;
  }

  Optional<LinearRecurrence<T>> add(
      Optional<LinearRecurrence<T>> a, Optional<LinearRecurrence<T>> b) {
    return a.flatMap(x -> b.map(x::add)).map(SequenceAlgebra::shortened);
  }

  Optional<LinearRecurrence<T>> multiply(
      Optional<LinearRecurrence<T>> a, Optional<LinearRecurrence<T>> b) {
    return a.flatMap(x -> b.filter(y -> fits((double) x.order() * y.order())).map(x::multiply))
        .map(SequenceAlgebra::shortened);
  }

  Optional<LinearRecurrence<T>> binomialConvolve(
      Optional<LinearRecurrence<T>> a, Optional<LinearRecurrence<T>> b) {
    return a.flatMap(
            x ->
                b.filter(y -> fits((double) x.initial().length() * y.initial().length()))
                    .map(x::binomialConvolve))
        .map(SequenceAlgebra::shortened);
  }

  /** Returns {@code a(n - places)}, with 0 where that index is negative. */
  Optional<LinearRecurrence<T>> delay(LinearRecurrence<T> a, BigInteger places) {
    if (places.doubleValue() > MOST_ZEROS) {
      return Optional.empty();
    }
    return Optional.of(
        places.signum() > 0
            ? SequenceAlgebra.delay(a, places.longValue())
            : a.shift(places.negate()));
  }

  /** Returns {@code a(index(n))}, with 0 where that index is negative. It must not fall. */
  Optional<LinearRecurrence<T>> at(LinearRecurrence<T> a, QuasiAffine index) {
    List<LinearRecurrence<T>> classes = new ArrayList<>();
    for (BigInteger start : index.starts()) {
      delay(a, start.negate())
          .ifPresent(moved -> classes.add(moved.subsequence(index.step(), ZERO)));
    }
    return classes.size() < index.starts().size()
        ? Optional.empty()
        : SequenceAlgebra.interlace(classes, bound);
  }
}
