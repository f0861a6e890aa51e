package org.ringseq.notation.solve;

import static com.google.common.base.Preconditions.checkArgument;
import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ringseq.api.NotInvertibleException;
import org.ringseq.api.Ring;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.problem.DirectEvaluator;
import org.ringseq.notation.text.Limits;
import org.ringseq.recurrence.Sequence;

/**
 * The terms of a sequence by direct evaluation.
 *
 * @param steps how many each question may take
 */
record DirectSequence<T>(RuleSolver<T> solver, String name, int steps) implements Sequence<T> {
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
    checkArgument(count >= 0, "the count must not be negative, but is %s", count);
    return answer(from, from.add(BigInteger.valueOf(count - 1L)), false);
  }

  @Override
  public T sum(BigInteger from, BigInteger to) {
    return answer(from, to, true).get(0);
  }

  /**
   * Returns the terms of a range, or their sum alone. Modulo m, a division may cancel in the exact
   * terms, whose image is then the answer.
   */
  private List<T> answer(BigInteger from, BigInteger to, boolean adds) {
    synchronized (solver.findings()) {
      if (solver.isImage() && ring().numbers().isEmpty()) {
        return Constants.in(ring(), run(solver.rational(), from, to, adds));
      }
      try {
        return run(solver, from, to, adds);
      } catch (NotInvertibleException missing) {
        // Far before the first index, an exact term such as 2^n is too large to tell.
        if (!solver.isImage()
            || solver.first(name).subtract(from).doubleValue() > Limits.STEP_ORDER) {
          throw missing;
        }
        return Constants.in(ring(), run(solver.rational(), from, to, adds));
      }
    }
  }

  private <S> List<S> run(RuleSolver<S> own, BigInteger from, BigInteger to, boolean adds) {
    DirectEvaluator<S> direct = own.direct(steps);
    Expr place = own.problem().get(name).place();
    direct.require(place, 4 * to.subtract(from).doubleValue());
    List<S> terms = new ArrayList<>(adds ? List.of(own.scalars().ring().zero()) : List.of());
    for (BigInteger index = from; index.compareTo(to) <= 0; index = index.add(ONE)) {
      S term = direct.term(name, index);
      if (adds) {
        terms.set(0, direct.accumulate(place, terms.get(0), term));
      } else {
        terms.add(term);
      }
    }
    return Collections.unmodifiableList(terms);
  }
}
