package org.ringseq.recurrence;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.Ring;
import org.ringseq.api.internal.Messages;
import org.ringseq.rings.Rings;

/**
 * An immutable sequence with a first index, and perhaps a least index at which it is defined. It is
 * a view of a base sequence, whose indices it shifts and whose costs and exceptions it shares.
 *
 * <pre>{@code
 * IndexedSequence.of(fibonacci, BigInteger.ONE).terms(1, 4)   // [0, 1, 1, 2]
 * }</pre>
 *
 * <p>The first index is where a list of the terms starts. Asking for a term below the least index
 * throws {@link NoAnswerException}, unless {@link #precededBy} supplies it. Methods that compute no
 * term take O(1).
 *
 * @param <T> the type of the terms
 */
public final class IndexedSequence<T> implements Sequence<T> {
  /** A shorter index is never worth reducing by a period. */
  private static final int LONG_INDEX_BITS = 1 << 16;

  private final Sequence<T> base;

  private final BigInteger origin;

  private final BigInteger first;
  private final @Nullable BigInteger least;

  /** Gives the terms below the least index. */
  private final @Nullable IndexedSequence<T> earlier;

  private IndexedSequence(
      Sequence<T> base,
      BigInteger origin,
      BigInteger first,
      @Nullable BigInteger least,
      @Nullable IndexedSequence<T> earlier) {
    this.base = requireNonNull(base, "the sequence is null");
    this.origin = origin;
    this.first = requireNonNull(first, "the first index is null");
    this.least = least;
    this.earlier = earlier;
  }

  /** Returns the sequence whose term at {@code firstIndex + k} is the base's term at k. */
  public static <T> IndexedSequence<T> of(Sequence<T> base, BigInteger firstIndex) {
    return new IndexedSequence<>(base, firstIndex, firstIndex, null, null);
  }

  /** Returns the same terms under the same indices, of which another is the first. */
  public IndexedSequence<T> startingAt(BigInteger firstIndex) {
    return new IndexedSequence<>(base, origin, firstIndex, least, earlier);
  }

  /** Returns the same terms under the same indices, with none below an index. */
  public IndexedSequence<T> definedFrom(BigInteger leastIndex) {
    requireNonNull(leastIndex, "the least index is null");
    return new IndexedSequence<>(
        base, origin, first, least == null ? leastIndex : least.max(leastIndex), null);
  }

  /**
   * Returns the same terms, but asks another sequence for any term below the least index. That
   * suits a formula whose recurrence does not run backwards. {@link #definedFrom} and {@link
   * #withBase} drop those terms again.
   */
  public IndexedSequence<T> precededBy(Sequence<T> other) {
    return new IndexedSequence<>(base, origin, first, least, of(other, BigInteger.ZERO));
  }

  /** Returns the same terms with every index shifted, so that the first is {@code firstIndex}. */
  public IndexedSequence<T> renumbered(BigInteger firstIndex) {
    BigInteger shift = requireNonNull(firstIndex, "the first index is null").subtract(first);
    return new IndexedSequence<>(
        base,
        origin.add(shift),
        firstIndex,
        least == null ? null : least.add(shift),
        earlier == null ? null : earlier.renumbered(earlier.first.add(shift)));
  }

  /** Returns another base under the same indices, such as this one's image in another ring. */
  public <S> IndexedSequence<S> withBase(Sequence<S> other) {
    return new IndexedSequence<>(other, origin, first, least, null);
  }

  /** Returns the index at which a list of the terms starts. */
  public BigInteger firstIndex() {
    return first;
  }

  /** Returns the index below which the base gives no term, or nothing if it alone decides that. */
  public Optional<BigInteger> leastIndex() {
    return Optional.ofNullable(least);
  }

  /** Returns the sequence that computes the terms, under its own indices. */
  public Sequence<T> base() {
    return base;
  }

  /** Returns the index here of the base's index 0. */
  public BigInteger origin() {
    return origin;
  }

  /**
   * Returns the base's index for an index of this sequence.
   *
   * @throws NoAnswerException if the index is below the least
   */
  public BigInteger baseIndex(BigInteger index) {
    requireNonNull(index, "the index is null");
    if (least != null && index.compareTo(least) < 0) {
      throw new NoAnswerException(
          least.compareTo(first) > 0
              ? "this sequence has no term in " + Messages.brief(ring()) + " before " + brief(least)
              : "this sequence cannot run backwards from its first index, " + brief(first));
    }
    return index.subtract(origin);
  }

  private static String brief(BigInteger index) {
    return Messages.brief(Rings.integers().format(index));
  }

  /** Tells whether the base is a {@link LinearRecurrence}. */
  public boolean hasConstantCoefficients() {
    return base instanceof LinearRecurrence;
  }

  /**
   * Returns the terms from the first index on, numbered from 0, if the coefficients are constant.
   * Before its index 0 the result follows its own rule. It costs at most one shift.
   */
  public Optional<LinearRecurrence<T>> linearRecurrence() {
    if (!(base instanceof LinearRecurrence<T> linear)) {
      return Optional.empty();
    }
    BigInteger start = baseIndex(first);
    return Optional.of(start.signum() == 0 ? linear : linear.shift(start));
  }

  /**
   * Returns an index that can be written out, from which the terms are the same as from the given
   * one. A long one is reduced as {@link LinearRecurrence#equivalentIndex} does it.
   *
   * @throws LimitExceededException if it cannot be written out, and the coefficients are not
   *     constant
   */
  public BigInteger equivalentIndex(PowerTower index) {
    BigInteger written = index.toBigInteger().orElse(null);
    if (written != null && (written.bitLength() <= LONG_INDEX_BITS || !hasConstantCoefficients())) {
      return written;
    }
    return first.add(periodicFrom(first).equivalentIndex(index.add(PowerTower.of(first.negate()))));
  }

  /**
   * Returns a last index that can be written out, and gives the same {@link #sum} from {@code from}
   * as {@code to} does. A tower is reduced by the period of the sums, as in {@link
   * #equivalentIndex}.
   */
  public BigInteger equivalentLastIndex(BigInteger from, PowerTower to) {
    if (to.toBigInteger().isPresent()) {
      return to.toBigInteger().get();
    }
    LinearRecurrence<T> sums = periodicFrom(from).partialSums();
    return from.add(sums.equivalentIndex(to.add(PowerTower.of(from.negate()))));
  }

  private LinearRecurrence<T> periodicFrom(BigInteger index) {
    Sequence<T> rule = base instanceof MatrixSequence<T> powers ? powers.recurrence() : base;
    if (!(rule instanceof LinearRecurrence<T> linear)) {
      throw new LimitExceededException(
          "an index that is too long to write out needs a recurrence with constant coefficients");
    }
    return baseIndex(index).signum() == 0 ? linear : linear.shift(baseIndex(index));
  }

  @Override
  public Ring<T> ring() {
    return base.ring();
  }

  @Override
  public T term(BigInteger index) {
    return isEarly(index) ? requireNonNull(earlier).term(index) : base.term(baseIndex(index));
  }

  @Override
  public List<T> terms(BigInteger from, int count) {
    if (!isEarly(from)) {
      return base.terms(baseIndex(from), count);
    }
    BigInteger start = requireNonNull(least);
    int early = start.subtract(from).min(BigInteger.valueOf(count)).intValue();
    List<T> terms = new ArrayList<>(requireNonNull(earlier).terms(from, early));
    terms.addAll(terms(start, count - early));
    return Collections.unmodifiableList(terms);
  }

  @Override
  public T sum(BigInteger from, BigInteger to) {
    if (!isEarly(from)) {
      return to.compareTo(from) < 0 ? ring().zero() : base.sum(baseIndex(from), baseIndex(to));
    }
    BigInteger start = requireNonNull(least);
    return ring()
        .add(
            requireNonNull(earlier).sum(from, to.min(start.subtract(BigInteger.ONE))),
            sum(start, to));
  }

  private boolean isEarly(BigInteger index) {
    return earlier != null
        && least != null
        && least.compareTo(requireNonNull(index, "the index is null")) > 0;
  }

  /**
   * Returns the formula of a recurrence with constant coefficients under these indices. Any other
   * base prints itself, under its own.
   */
  @Override
  public String toString() {
    if (!(base instanceof LinearRecurrence<T> linear)) {
      return base.toString();
    }
    BigInteger start = least == null ? first : first.max(least);
    return (start.equals(origin) ? linear : linear.shift(baseIndex(start))).toString(start);
  }
}
