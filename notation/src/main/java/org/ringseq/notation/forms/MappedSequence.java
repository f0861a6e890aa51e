package org.ringseq.notation.forms;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.api.Ring;
import org.ringseq.notation.expr.Constants;
import org.ringseq.recurrence.Sequence;

/** The terms and sums of a sequence, carried into another ring one at a time. */
public record MappedSequence<S, T>(Sequence<S> source, Ring<T> ring, Function<S, T> map)
    implements Sequence<T> {
  /** Returns fractions in a ring, which must be able to divide by each denominator that is met. */
  static <T> Sequence<T> of(Sequence<BigFraction> exact, Ring<T> ring) {
    return new MappedSequence<>(exact, ring, term -> Constants.in(ring, term));
  }

  @Override
  public T term(BigInteger index) {
    return map.apply(source.term(index));
  }

  @Override
  public List<T> terms(BigInteger from, int count) {
    return source.terms(from, count).stream().map(map).toList();
  }

  @Override
  public T sum(BigInteger from, BigInteger to) {
    return map.apply(source.sum(from, to));
  }

  @Override
  public String toString() {
    return source.toString();
  }
}
