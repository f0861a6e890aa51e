package org.ringseq.notation;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ringseq.api.Ring;
import org.ringseq.holonomic.HolonomicRecurrence;
import org.ringseq.recurrence.IndexedSequence;
import org.ringseq.recurrence.LinearRecurrence;
import org.ringseq.recurrence.Sequence;

/**
 * A sequence that {@link Notation#read} has read. Its indices are those of the text, and its costs
 * and exceptions those of {@link LinearRecurrence}, or those of {@code HolonomicRecurrence} if its
 * coefficients depend on the index.
 *
 * @param <T> the type of the terms
 */
public final class Reading<T> implements Sequence<T> {
  private final IndexedSequence<T> sequence;

  /** Gives the same terms, by a recurrence if one can be derived. */
  private final Supplier<IndexedSequence<T>> derived;

  private final Object formula;
  private final List<String> notes;

  Reading(
      IndexedSequence<T> sequence,
      Supplier<IndexedSequence<T>> derived,
      Object formula,
      List<String> notes) {
    this.derived = Suppliers.memoize(derived::get);
    this.sequence = sequence;
    this.formula = formula;
    this.notes = List.copyOf(notes);
  }

  /** Returns the index that the text gives to its first term, in O(1). */
  public BigInteger firstIndex() {
    return sequence.firstIndex();
  }

  /**
   * Returns a sentence for each thing that was guessed, passed over or read in one of two ways, as
   * an unmodifiable list, in O(1). Show them to whoever wrote the text; their wording may change.
   */
  public List<String> notes() {
    return notes;
  }

  /**
   * Returns the terms from {@link #firstIndex} on as a recurrence with constant coefficients, for
   * closed forms, leading digits, periods and the sequence algebra. Its index 0 is the text's first
   * index, and before that it follows its own rule, whether or not the text does. It costs at most
   * one shift.
   *
   * @return empty if the coefficients depend on the index, or if the terms are residues of a
   *     modulus that the text sets and the ring does not have
   */
  public Optional<LinearRecurrence<T>> linearRecurrence() {
    return sequence.linearRecurrence();
  }

  /**
   * Returns the sequence as a recurrence whose coefficients depend on the index, under the indices
   * of the text. That of a formula such as {@code binomial(2n, n)} is derived now, which may be
   * slow.
   *
   * @return empty if the coefficients are constant, or if no such recurrence is found
   */
  public Optional<HolonomicRecurrence<T>> holonomicRecurrence() {
    return unwrap().base() instanceof HolonomicRecurrence<T> holonomic
        ? Optional.of(holonomic)
        : Optional.empty();
  }

  /**
   * Returns the same terms with their recurrence for a base, if one is found. Deriving it may be
   * slow the first time. {@link SequenceDefinition#requiringRecurrence} says why there is none.
   */
  @Override
  public IndexedSequence<T> unwrap() {
    return derived.get();
  }

  @Override
  public Ring<T> ring() {
    return sequence.ring();
  }

  @Override
  public T term(BigInteger index) {
    return sequence.term(index);
  }

  @Override
  public List<T> terms(BigInteger from, int count) {
    return sequence.terms(from, count);
  }

  @Override
  public T sum(BigInteger from, BigInteger to) {
    return sequence.sum(from, to);
  }

  /** Returns a recurrence of the sequence, as a formula that can be read again. */
  @Override
  public String toString() {
    return formula.toString();
  }
}
