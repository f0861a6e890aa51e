package org.ringseq.holonomic.terms;

import static java.math.BigInteger.ONE;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.Ring;
import org.ringseq.holonomic.product.EntryArithmetic;
import org.ringseq.holonomic.product.MatrixBatch;
import org.ringseq.holonomic.product.ProductPlanner;
import org.ringseq.holonomic.rule.CoefficientZeros;
import org.ringseq.holonomic.step.Schedule;
import org.ringseq.holonomic.step.Scheduler;
import org.ringseq.holonomic.step.StepMatrix;
import org.ringseq.holonomic.step.StepRange;
import org.ringseq.poly.ExponentialPolynomial;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.RationalFunction;
import org.ringseq.rings.Rings;
import org.ringseq.rings.integer.BigIntegers;

/** Evaluates schedules over the rationals: by binary splitting in integers, and one division. */
final class RationalEvaluation {
  private static final Ring<BigFraction> Q = Rings.rationals();

  /** Ranges shorter than 2 to this power take less time than looking for a root. */
  private static final int SHORT_BITS = 10;

  /** Fewer factors, or fewer summands, are multiplied out sooner than they are sieved. */
  private static final int FEWEST_FACTORS = 256;

  private static final int FEWEST_SUMMANDS = 2048;

  /** So many steps of a sum are taken plainly, which leaves most rules with positive factors. */
  private static final BigInteger HEAD = BigInteger.valueOf(32);

  private RationalEvaluation() {}

  /**
   * Refuses a schedule on which the rule would divide by exactly zero.
   *
   * @throws IllegalArgumentException if that is a root of p0, where the term could be given
   * @throws NoAnswerException if it is a root of pd, on the way backwards
   */
  static void requireNoRoot(Schedule<BigInteger> schedule) {
    for (StepRange<BigInteger> range : schedule.ranges()) {
      BigInteger k =
          CoefficientZeros.first(range.step().divisor(), range.from(), range.end()).orElse(null);
      if (k != null) {
        String term = Scheduler.name(range.direction().index(k));
        String reason = "the rule does not determine " + term + ": " + range.direction().divisor(k);
        throw range.direction().lag() > 0
            ? new NoAnswerException(reason + " is 0")
            : new IllegalArgumentException(reason + " is 0, so " + term + " must be given");
      }
    }
  }

  /**
   * Returns the schedule without the steps past a root at which a rule of order 1 ends in zeros.
   */
  static Schedule<BigInteger> shortened(Schedule<BigInteger> schedule) {
    if (schedule.size() > StepMatrix.TERM + 1
        || schedule.toFirst().stream().allMatch(range -> range.count().bitLength() <= SHORT_BITS)) {
      return schedule;
    }
    List<StepRange<BigInteger>> ranges = new ArrayList<>();
    Optional<BigInteger> root = Optional.empty();
    for (StepRange<BigInteger> range : schedule.toFirst()) {
      // A step that sets the term has no ratio. Any other step keeps a zero term at zero.
      Optional<BigInteger> before = root.map(k -> range.from());
      root =
          range
              .step()
              .entries()
              .at(StepMatrix.TERM, StepMatrix.TERM)
              .filter(ExponentialPolynomial::isPolynomial)
              .flatMap(
                  ratio ->
                      before.or(() -> CoefficientZeros.first(ratio, range.from(), range.end())));
      ranges.add(
          root.map(k -> range.over(range.from(), k.subtract(range.from()).add(ONE))).orElse(range));
    }
    return new Schedule<>(ranges, schedule.toRest(), schedule.row(), schedule.names());
  }

  /** Gives the answers of a schedule that has no root, and whose size has been checked. */
  static void evaluate(Schedule<BigInteger> schedule, Consumer<BigFraction> answers) {
    RingEvaluation.toRest(Q, schedule.map(Q, Q::valueOf), state(schedule.toFirst()), answers);
  }

  /** Returns the rows of the state after some ranges, each when it is asked for. */
  private static IntFunction<BigFraction> state(List<StepRange<BigInteger>> ranges) {
    Supplier<MatrixBatch<BigInteger>> product = Suppliers.memoize(() -> bySplitting(ranges));
    return row ->
        row == StepMatrix.SCALE
            ? Q.one()
            : bySieve(ranges, row)
                .orElseGet(
                    () ->
                        quotient(product.get().value(row), product.get().value(StepMatrix.SCALE)));
  }

  private static MatrixBatch<BigInteger> bySplitting(List<StepRange<BigInteger>> ranges) {
    EntryArithmetic<BigInteger> integers = new EntryArithmetic<>(Rings.integers(), true);
    return new RingEvaluation<>(integers, range -> ProductPlanner.exact(integers, range))
        .toFirst(ranges);
  }

  /** Returns a row that the last range clears, or only multiplies, or only adds such a row to. */
  private static Optional<BigFraction> bySieve(List<StepRange<BigInteger>> ranges, int row) {
    StepRange<BigInteger> last = ranges.get(ranges.size() - 1);
    if (last.count().doubleValue() < FEWEST_FACTORS) {
      return Optional.empty();
    }
    List<StepRange<BigInteger>> earlier = new ArrayList<>(ranges.subList(0, ranges.size() - 1));
    Map<Integer, ExponentialPolynomial<BigInteger>> sources = cells(last, row);
    ExponentialPolynomial<BigInteger> divisor = last.step().divisor();
    if (sources.isEmpty()) {
      return Optional.of(Q.zero());
    }
    boolean isKept = divisor.equals(sources.remove(row));
    if (!isKept || sources.size() != 1 || last.count().doubleValue() < FEWEST_SUMMANDS) {
      return ratio(last, row)
          .map(ratio -> Q.multiply(state(earlier).apply(row), SievedProduct.of(ratio, last)));
    }
    int source = sources.keySet().iterator().next();
    ExponentialPolynomial<BigInteger> weight = sources.values().iterator().next();
    StepRange<BigInteger> rest = last.over(last.from().add(HEAD), last.count().subtract(HEAD));
    earlier.add(last.over(last.from(), HEAD));
    IntFunction<BigFraction> before = state(earlier);
    return ratio(rest, source)
        .filter(ratio -> weight.isPolynomial())
        .flatMap(
            ratio ->
                RationalSum.of(RationalFunction.of(overQ(weight), overQ(divisor)), ratio, rest))
        .map(sum -> Q.add(before.apply(row), Q.multiply(before.apply(source), sum)));
  }

  private static Map<Integer, ExponentialPolynomial<BigInteger>> cells(
      StepRange<BigInteger> range, int row) {
    Map<Integer, ExponentialPolynomial<BigInteger>> cells = new HashMap<>();
    range.step().entries().cells().stream()
        .filter(cell -> cell.row() == row)
        .forEach(cell -> cells.merge(cell.column(), cell.value(), ExponentialPolynomial::add));
    return cells;
  }

  /** Returns what a step multiplies a row by, if it does no more and a sieve can factor that. */
  private static Optional<SplitQuotient> ratio(StepRange<BigInteger> range, int row) {
    Map<Integer, ExponentialPolynomial<BigInteger>> cells = cells(range, row);
    ExponentialPolynomial<BigInteger> factor = cells.get(row);
    ExponentialPolynomial<BigInteger> divisor = range.step().divisor();
    return cells.size() == 1 && factor != null && factor.isPolynomial() && divisor.isPolynomial()
        ? SplitQuotient.of(factor.coefficient(ONE), divisor.coefficient(ONE), range)
        : Optional.empty();
  }

  private static Polynomial<BigFraction> overQ(ExponentialPolynomial<BigInteger> f) {
    return f.coefficient(ONE).map(Q, Q::valueOf);
  }

  /** Most answers are integers, which one division finds. */
  private static BigFraction quotient(BigInteger numerator, BigInteger denominator) {
    BigInteger[] division = BigIntegers.divideAndRemainder(numerator, denominator);
    return Q.add(
        Q.valueOf(division[0]), Q.numbers().orElseThrow().quotient(division[1], denominator));
  }
}
