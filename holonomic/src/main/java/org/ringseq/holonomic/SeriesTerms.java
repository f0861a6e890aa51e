package org.ringseq.holonomic;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.NumberView;
import org.ringseq.api.Ring;
import org.ringseq.api.internal.Work;
import org.ringseq.recurrence.Sequence;

/** The sequence that {@link PowerSeries#sequence} describes, for a series over F. */
final class SeriesTerms<F, T> implements Sequence<T> {
  /** Expanding up to these indices is quicker than deriving a rule, in residues and exactly. */
  private static final int NEAR_RESIDUE = 1 << 12;

  private static final int NEAR_EXACT = 1 << 8;

  private final PowerSeries<F> series;
  private final Ring<T> ring;
  private final Supplier<Optional<HolonomicRecurrence<T>>> rule = Suppliers.memoize(this::derive);

  SeriesTerms(PowerSeries<F> series, Ring<T> ring) {
    this.series = series;
    this.ring = ring;
  }

  private Optional<HolonomicRecurrence<T>> derive() {
    try {
      return Optional.of(series.recurrence().over(ring));
    } catch (NoAnswerException | LimitExceededException noRule) {
      return Optional.empty();
    }
  }

  private Optional<HolonomicRecurrence<T>> ruleFor(BigInteger end) {
    BigInteger modulus = ring.numbers().map(NumberView::modulus).orElse(BigInteger.ZERO);
    boolean residues = modulus.compareTo(end) > 0 && modulus.isProbablePrime(20);
    return end.doubleValue() > (residues ? NEAR_RESIDUE : NEAR_EXACT)
        ? rule.get()
        : Optional.empty();
  }

  @Override
  public Ring<T> ring() {
    return ring;
  }

  @Override
  public T term(BigInteger index) {
    return terms(index, 1).get(0);
  }

  @Override
  public List<T> terms(BigInteger from, int count) {
    if (from.signum() < 0) {
      throw new NoAnswerException("a power series has no coefficient at a negative index");
    }
    BigInteger end = from.add(BigInteger.valueOf(count));
    return ruleFor(end)
        .map(r -> r.terms(from, count))
        .orElseGet(() -> series.coefficients(ring, length(from), count));
  }

  @Override
  public T sum(BigInteger from, BigInteger to) {
    if (from.compareTo(to) > 0) {
      return ring.zero();
    }
    return ruleFor(to)
        .filter(r -> from.signum() >= 0)
        .map(r -> r.sum(from, to))
        .orElseGet(
            () ->
                terms(from, length(to.subtract(from)) + 1).stream().reduce(ring.zero(), ring::add));
  }

  private static int length(BigInteger index) {
    if (index.doubleValue() > Work.MAX_LENGTH) {
      throw new LimitExceededException(
          "no recurrence is known for this series, and expanding it so far passes the limit of "
              + Work.MAX_LENGTH
              + " coefficients");
    }
    return index.intValue();
  }
}
