package org.ringseq.holonomic.terms;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.NotInvertibleException;
import org.ringseq.api.Ring;
import org.ringseq.api.internal.Messages;
import org.ringseq.holonomic.product.EntryArithmetic;
import org.ringseq.holonomic.product.MatrixBatch;
import org.ringseq.holonomic.step.Schedule;
import org.ringseq.holonomic.step.StepMatrix;
import org.ringseq.holonomic.step.StepRange;
import org.ringseq.poly.ExponentialPolynomial;

/** Evaluates schedules in a ring that must be able to divide at every step. */
final class RingEvaluation<T> {
  private final EntryArithmetic<T> arithmetic;
  private final Ring<T> ring;
  private final Function<StepRange<T>, UnaryOperator<MatrixBatch<T>>> planner;

  RingEvaluation(
      EntryArithmetic<T> arithmetic,
      Function<StepRange<T>, UnaryOperator<MatrixBatch<T>>> planner) {
    this.arithmetic = arithmetic;
    this.ring = arithmetic.ring();
    this.planner = planner;
  }

  /** Returns the state after some ranges. Every range is planned before any is taken. */
  MatrixBatch<T> toFirst(List<StepRange<T>> ranges) {
    MatrixBatch<T> state = MatrixBatch.origin(arithmetic);
    for (UnaryOperator<MatrixBatch<T>> plan : ranges.stream().map(planner).toList()) {
      state = plan.apply(state);
    }
    return state;
  }

  /** Gives the answers in turn, and tells whether the ring could divide on the way to all. */
  boolean evaluate(Schedule<T> schedule, Consumer<T> answers) {
    MatrixBatch<T> state = toFirst(schedule.toFirst());
    Optional<T> inverse = ring.tryInverse(state.value(StepMatrix.SCALE));
    return inverse.isPresent()
        && toRest(ring, schedule, row -> ring.multiply(state.value(row), inverse.get()), answers);
  }

  /** Does the same from the rows of the state at the first answer, each divided by the scale. */
  static <T> boolean toRest(
      Ring<T> ring, Schedule<T> schedule, IntFunction<T> rows, Consumer<T> answers) {
    if (schedule.toRest().isEmpty()) {
      answers.accept(rows.apply(schedule.row()));
      return true;
    }

    List<T> state = IntStream.range(0, schedule.size()).mapToObj(rows).toList();
    answers.accept(state.get(schedule.row()));
    Unrolling<T> loop = new Unrolling<>(ring, state);
    return schedule.toRest().stream().allMatch(range -> loop.run(range, answers));
  }

  /**
   * Returns the exception for a schedule that could not be evaluated, which names the first step at
   * which the ring cannot divide.
   *
   * @param named the schedule in the ring that the message names
   */
  <S> NoAnswerException divisionFailure(Schedule<T> schedule, Schedule<S> named) {
    for (int i = 0; i < schedule.ranges().size(); i++) {
      StepRange<T> range = schedule.ranges().get(i);
      BigInteger k = firstNonUnit(range.with(StepMatrix.scaling(range.step().divisor())));
      if (k.compareTo(range.end()) < 0) {
        ExponentialPolynomial<S> divisor = named.ranges().get(i).step().divisor();
        String role = i == 0 ? "a denominator of the initial terms" : range.direction().divisor(k);
        return new NotInvertibleException(divisor.ring(), divisor.evaluate(k), role);
      }
    }
    return new NoAnswerException(
        Messages.brief(ring) + " finds no inverse for a product of leading coefficients");
  }

  /**
   * Returns the first k at which a range's divisor has no inverse, or else its end. Strides that
   * double until one fails, and then halve, cost a few times the way there.
   */
  BigInteger firstNonUnit(StepRange<T> range) {
    BigInteger k = range.from();
    BigInteger stride = ONE;
    boolean passed = false;
    while (k.compareTo(range.end()) < 0 && stride.signum() > 0) {
      StepRange<T> part = range.over(k, stride.min(range.end().subtract(k)));
      T product = planner.apply(part).apply(MatrixBatch.origin(arithmetic)).value(StepMatrix.SCALE);
      if (ring.tryInverse(product).isPresent()) {
        k = part.end();
      } else {
        passed = true;
      }
      stride = passed ? stride.shiftRight(1) : stride.shiftLeft(1);
    }
    return k;
  }
}
