package org.ringseq.notation.solve;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.NoAnswerException;
import org.ringseq.notation.problem.NamedSequence;
import org.ringseq.notation.problem.Rule;
import org.ringseq.notation.text.BadInput;

/** Finds the first index of a formula that states none: it starts where it has values. */
final class FirstIndex {
  /** It starts after the poles that it has this near to the usual first index. */
  private static final int LAST_SKIPPED_POLE = 64;

  /** It also starts after this many first indices at which it has no value for another reason. */
  private static final int MOST_SKIPPED = 8;

  private FirstIndex() {}

  static <T> BigInteger of(RuleSolver<T> solver, NamedSequence sequence, BigInteger usual) {
    BigInteger first = afterPoles(solver, sequence, usual);
    if (!first.equals(usual) && !isUndefined(solver, sequence.name(), usual)) {
      solver
          .findings()
          .accept(
              "the terms start at "
                  + sequence.term(first)
                  + ", after a division by 0; for an earlier start, state a range");
    }
    for (int skipped = 0; skipped < MOST_SKIPPED; skipped++) {
      BigInteger index = first.add(BigInteger.valueOf(skipped));
      if (sequence.regimes().obstacle() == null && sequence.ruleAt(index) == null) {
        break;
      }
      if (!isUndefined(solver, sequence.name(), index)) {
        return index;
      }
    }
    return first;
  }

  private static <T> BigInteger afterPoles(
      RuleSolver<T> solver, NamedSequence sequence, BigInteger usual) {
    Rule rule = sequence.rules().get(0);
    boolean plain =
        sequence.rules().size() == 1
            && rule.defined().slope().equals(ONE)
            && !rule.value().hasCases();
    if (!plain || rule.value().isIntegral()) {
      return usual;
    }
    Quotient<T> value = Quotient.of(rule.value(), solver.sequences());
    if (value.divisors().isEmpty() || solver.sequences().evaluate(value.numerator()) == null) {
      return usual;
    }
    for (int i = LAST_SKIPPED_POLE; i >= 0; i--) {
      BigInteger index = usual.add(BigInteger.valueOf(i));
      BigInteger n = index.subtract(rule.defined().intercept());
      for (Quotient.Divisor<T> divisor : value.divisors()) {
        if (solver.scalars().ring().isZero(divisor.value().evaluate(n))) {
          return index.add(ONE);
        }
      }
    }
    return usual;
  }

  private static boolean isUndefined(RuleSolver<?> solver, String name, BigInteger index) {
    try {
      solver.direct(RuleSolver.FEW_STEPS).term(name, index);
      return false;
    } catch (BadInput undefined) {
      return true;
    } catch (LimitExceededException | NoAnswerException unknown) {
      return false;
    }
  }
}
