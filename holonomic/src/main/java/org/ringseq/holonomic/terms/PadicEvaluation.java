package org.ringseq.holonomic.terms;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.NumberView;
import org.ringseq.holonomic.product.MatrixBatch;
import org.ringseq.holonomic.product.PadicArithmetic;
import org.ringseq.holonomic.product.ProductPlanner;
import org.ringseq.holonomic.step.Schedule;
import org.ringseq.holonomic.step.StepRange;
import org.ringseq.rings.Rings;
import org.ringseq.rings.integer.BigIntegers;
import org.ringseq.rings.numbers.Factoring;
import org.ringseq.rings.numbers.Factoring.Factor;

/**
 * Reduces exact answers modulo a prime power, where the prime divides some step's divisor.
 *
 * <p>The schedule is evaluated in p-adic floating point, and again with more digits if too few were
 * left. A few suffice unless the sequence has far smaller denominators than others of its rule. If
 * the digits would cost more than the exact answers, those are computed instead.
 */
final class PadicEvaluation {
  /** The spare digits grow by this factor. */
  private static final int GROWTH = 3;

  /** This many spare bits are always tried. More than {@link #MOST_SPARE_BITS} never are. */
  private static final int FREE_BITS = 1 << 7;

  private static final int MOST_SPARE_BITS = 1 << 13;

  /** A run is taken one step at a time in pieces of this length, each of which loses digits. */
  private static final int PIECE = 16;

  private final Schedule<BigInteger> schedule;
  private final Factor modulus;
  private final PadicArithmetic arithmetic;
  private final List<BigInteger> residues = new ArrayList<>();

  private PadicEvaluation(Schedule<BigInteger> schedule, Factor modulus, int digits) {
    this.modulus = modulus;
    arithmetic = new PadicArithmetic(modulus.base(), digits);
    this.schedule = schedule;
  }

  /** Returns the residues of the answers of a schedule that has no root. */
  static List<BigInteger> evaluate(Schedule<BigInteger> schedule, Factor modulus) {
    if (schedule.toFirst().stream().anyMatch(range -> losesAllDigits(range, modulus.base()))) {
      return exactly(schedule, modulus);
    }
    double digitBits = ExactSize.log2(modulus.base());
    double steps =
        schedule.ranges().stream().mapToDouble(range -> range.count().doubleValue()).sum();
    double affordable = ExactSize.bits(schedule.ranges()) / Math.sqrt(steps) / GROWTH;
    double lostBits =
        Stream.concat(
                schedule.toFirst().stream().filter(range -> !PadicFactorial.suits(range)),
                schedule.toRest().stream())
            .mapToDouble(range -> usualLoss(range, digitBits))
            .sum();
    int spare = (int) Math.max(1, Math.min(MOST_SPARE_BITS, lostBits) / digitBits);
    if (schedule.toFirst().stream().noneMatch(PadicFactorial::suits)) {
      // Digits that fit in a word cost the general method nothing.
      spare = Math.max(spare, (int) ((Long.SIZE - 2) / digitBits) - modulus.exponent());
    }
    do {
      PadicEvaluation attempt = new PadicEvaluation(schedule, modulus, modulus.exponent() + spare);
      if (attempt.suffices()) {
        return attempt.residues;
      }
      spare *= GROWTH;
    } while (spare * digitBits <= Math.min(MOST_SPARE_BITS, Math.max(affordable, FREE_BITS)));
    return exactly(schedule, modulus);
  }

  /** If p^k divides the divisor at step k, one shift cannot serve all the indices of a batch. */
  private static boolean losesAllDigits(StepRange<BigInteger> range, BigInteger prime) {
    return range.count().doubleValue() > MOST_SPARE_BITS
        && !PadicFactorial.suits(range)
        && range.step().divisor().terms().keySet().stream()
            .allMatch(base -> base.mod(prime).signum() == 0);
  }

  /** Each level of the tree loses about a third of the bits in the number of singular steps. */
  private static double usualLoss(StepRange<BigInteger> range, double digitBits) {
    int levels = range.count().bitLength();
    return range.step().divisor().degree() * levels * Math.max(1, levels + 1 - digitBits) / 3;
  }

  private static List<BigInteger> exactly(Schedule<BigInteger> schedule, Factor modulus) {
    String prime = Factoring.brief(modulus.base());
    ExactSize.require(
        schedule, "; that is needed since " + prime + " divides the leading coefficient");
    NumberView<BigInteger> numbers = Rings.modulo(modulus.power()).numbers().orElseThrow();
    List<BigInteger> residues = new ArrayList<>();
    RationalEvaluation.evaluate(
        schedule,
        answer -> {
          if (BigIntegers.mod(answer.getDenominator(), modulus.base()).signum() == 0) {
            throw noResidue(schedule, residues.size(), modulus);
          }
          residues.add(numbers.quotient(answer.getNumerator(), answer.getDenominator()));
        });
    return residues;
  }

  private static NoAnswerException noResidue(Schedule<?> schedule, int answer, Factor modulus) {
    return new NoAnswerException(
        schedule.names().apply(answer)
            + " has no residue: its denominator and the modulus are both multiples of "
            + Factoring.brief(modulus.base()));
  }

  private boolean suffices() {
    MatrixBatch<BigInteger> state =
        new RingEvaluation<>(
                arithmetic,
                range ->
                    PadicFactorial.plan(arithmetic, range)
                        .orElseGet(() -> ProductPlanner.fastest(arithmetic, reduced(range))))
            .toFirst(schedule.toFirst());
    if (!read(state)) {
      return false;
    }
    for (StepRange<BigInteger> range : Lists.transform(schedule.toRest(), this::reduced)) {
      if (!run(range, state)) {
        return false;
      }
      state = ProductPlanner.fastest(arithmetic, range).apply(state);
    }
    return true;
  }

  private StepRange<BigInteger> reduced(StepRange<BigInteger> range) {
    return range.map(arithmetic.ring(), arithmetic.ring()::valueOf);
  }

  /** Reaching the second half by a product of its own keeps the loss logarithmic. */
  private boolean run(StepRange<BigInteger> range, MatrixBatch<BigInteger> start) {
    int count = range.count().intValueExact();
    if (count > PIECE) {
      StepRange<BigInteger> first = range.over(range.from(), range.count().shiftRight(1));
      StepRange<BigInteger> second = range.over(first.end(), range.count().subtract(first.count()));
      return run(first, start)
          && run(second, ProductPlanner.fastest(arithmetic, first).apply(start));
    }
    MatrixBatch<BigInteger> steps = MatrixBatch.of(arithmetic, range.step(), range.from(), count);
    MatrixBatch<BigInteger> state = start;
    for (int i = 0; i < count; i++) {
      state = steps.pick(i, 1, 1).after(state);
      if (!read(state)) {
        return false;
      }
    }
    return true;
  }

  private boolean read(MatrixBatch<BigInteger> state) {
    Optional<BigInteger> residue =
        arithmetic.residue(
            state,
            schedule.row(),
            modulus.exponent(),
            () -> noResidue(schedule, residues.size(), modulus));
    residue.ifPresent(residues::add);
    return residue.isPresent();
  }
}
