package org.ringseq.holonomic.closure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ringseq.api.Ring;
import org.ringseq.api.internal.Work;
import org.ringseq.holonomic.ore.Univariate;
import org.ringseq.poly.Polynomial;

/**
 * The remainder of an operator on right division by a fixed one of order r. It writes a combination
 * of shifts of a solution in the basis a(n) to a(n + r - 1).
 *
 * @param numerators the r coordinates, times the denominator
 * @param divisions the denominator is the product of the leading coefficient at n, n + 1 and so on,
 *     with this many factors
 */
record ShiftRemainder<T>(
    List<Polynomial<T>> operator, List<Polynomial<T>> numerators, int divisions) {
  /** Returns the remainder of an operator, by Horner's scheme on the common denominator. */
  static <T> ShiftRemainder<T> of(List<Polynomial<T>> dividend, List<Polynomial<T>> operator) {
    Ring<T> field = operator.get(0).ring();
    List<Polynomial<T>> sum =
        new ArrayList<>(Collections.nCopies(operator.size() - 1, Univariate.of(field)));
    List<Polynomial<T>> unit = new ArrayList<>(sum);
    if (!unit.isEmpty()) {
      unit.set(0, Univariate.of(field, 1));
    }
    ShiftRemainder<T> power = new ShiftRemainder<>(operator, unit, 0);
    for (int j = 0; j < dividend.size(); j++) {
      int before = power.divisions;
      power = j == 0 ? power : power.shifted(1);
      Polynomial<T> factor = power.denominatorFrom(before);
      for (int i = 0; i < sum.size(); i++) {
        sum.set(
            i, sum.get(i).multiply(factor).add(dividend.get(j).multiply(power.numerators.get(i))));
      }
    }
    return new ShiftRemainder<>(operator, sum, power.divisions);
  }

  /** Returns the remainder of S^places times this. */
  ShiftRemainder<T> shifted(long places) {
    ShiftRemainder<T> remainder = this;
    for (long i = 0; i < places && !numerators.isEmpty(); i++) {
      remainder = remainder.next();
    }
    return remainder;
  }

  private ShiftRemainder<T> next() {
    Work.checkpoint();
    int order = numerators.size();
    List<Polynomial<T>> raised = new ArrayList<>(List.of(Univariate.of(operator.get(0).ring())));
    numerators.forEach(p -> raised.add(p.taylorShift(1)));
    Polynomial<T> top = raised.remove(order);
    if (top.isZero() && divisions == 0) {
      return new ShiftRemainder<>(operator, raised, 0);
    }
    for (int i = 0; i < order; i++) {
      raised.set(
          i, raised.get(i).multiply(operator.get(order)).subtract(top.multiply(operator.get(i))));
    }
    return new ShiftRemainder<>(operator, raised, divisions + 1);
  }

  /** Returns the denominator without its first factors. */
  Polynomial<T> denominatorFrom(int skipped) {
    Polynomial<T> leading = Univariate.last(operator);
    Polynomial<T> product = Univariate.of(leading.ring(), 1);
    for (int i = skipped; i < divisions; i++) {
      product = product.multiply(leading.taylorShift(i));
    }
    return product;
  }
}
