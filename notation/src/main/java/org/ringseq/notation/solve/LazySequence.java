package org.ringseq.notation.solve;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.Ring;
import org.ringseq.notation.text.Limits;
import org.ringseq.recurrence.IndexedSequence;
import org.ringseq.recurrence.Sequence;

/**
 * A sequence of no class. Only a question that direct evaluation cannot answer in a few steps waits
 * for a recurrence to be derived, and goes on directly if none is.
 */
public record LazySequence<T>(RuleSolver<T> solver, String name) implements Sequence<T> {
  /** Past this distance from the first index, no few steps will do. */
  private static final BigInteger FAR = BigInteger.valueOf(50_000);

  @Override
  public Ring<T> ring() {
    return solver.scalars().ring();
  }

  @Override
  public T term(BigInteger index) {
    return terms(index, 1).get(0);
  }

  @Override
  public List<T> terms(BigInteger from, int count) {
    BigInteger to = requireNonNull(from, "the index is null").add(BigInteger.valueOf(count - 1L));
    return answer(to, sequence -> sequence.terms(from, count));
  }

  @Override
  public T sum(BigInteger from, BigInteger to) {
    return answer(to, sequence -> sequence.sum(from, to));
  }

  private <R> R answer(BigInteger last, Function<Sequence<T>, R> question) {
    synchronized (solver.findings()) {
      if (last.subtract(solver.first(name)).compareTo(FAR) < 0) {
        try {
          return question.apply(new DirectSequence<>(solver, name, RuleSolver.FEW_STEPS));
        } catch (LimitExceededException notNear) {
          // What was found on the way is remembered.
        }
      }
      Sequence<T> direct = new DirectSequence<>(solver, name, Limits.DIRECT_STEPS);
      IndexedSequence<T> derived = solver.derived(name);
      if (derived != null) {
        return question.apply(derived.precededBy(direct));
      }
      Findings.Obstacle obstacle = solver.findings().obstacle();
      try {
        return question.apply(direct);
      } catch (LimitExceededException tooFar) {
        throw new LimitExceededException(
            "%s\nNo faster method applies to %s: %s"
                .formatted(tooFar.getMessage(), obstacle.place().quoted(), obstacle.reason()));
      }
    }
  }

  /** Returns the definition as it was understood. */
  @Override
  public String toString() {
    return solver.problem().toString();
  }
}
