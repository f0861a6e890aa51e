package org.ringseq.holonomic.ore;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ringseq.api.Ring;
import org.ringseq.api.internal.Work;
import org.ringseq.poly.Polynomial;

/**
 * The operators {@code c0 + c1*X + c2*X^2 + ...} in which {@code X*c = sigma(c)*X + delta(c)}. An
 * operator is the list of its coefficients, which does not end in zero.
 */
public record OreAlgebra<C>(Ring<C> ring, UnaryOperator<C> sigma, UnaryOperator<C> delta) {
  /** Returns the algebra of the shift {@code n -> n + 1}, with polynomial coefficients. */
  public static <T> OreAlgebra<Polynomial<T>> shifts(Ring<T> field) {
    Ring<Polynomial<T>> ring = Univariate.ring(field);
    return new OreAlgebra<>(ring, p -> p.taylorShift(1), p -> ring.zero());
  }

  /** Returns the operator with these coefficients, of which the last may be zero. */
  public List<C> trimmed(List<C> coefficients) {
    int length = coefficients.size();
    while (length > 0 && ring.isZero(coefficients.get(length - 1))) {
      length--;
    }
    return List.copyOf(coefficients.subList(0, length));
  }

  /** Returns {@code a + factor*b}. */
  public List<C> addScaled(List<C> a, C factor, List<C> b) {
    List<C> sum = new ArrayList<>(a);
    sum.addAll(Collections.nCopies(Math.max(0, b.size() - a.size()), ring.zero()));
    for (int i = 0; i < b.size(); i++) {
      Work.checkpoint();
      sum.set(i, ring.add(sum.get(i), ring.multiply(factor, b.get(i))));
    }
    return trimmed(sum);
  }

  /** Returns {@code X*a}. */
  public List<C> timesGenerator(List<C> a) {
    List<C> raised = new ArrayList<>(List.of(ring.zero()));
    a.forEach(c -> raised.add(sigma.apply(c)));
    return addScaled(raised, ring.one(), a.stream().map(delta).toList());
  }

  /** Returns {@code a*b}, which applies b first. */
  public List<C> multiply(List<C> a, List<C> b) {
    List<C> product = List.of();
    List<C> power = b;
    for (int i = 0; i < a.size(); i++) {
      power = i == 0 ? b : timesGenerator(power);
      product = addScaled(product, a.get(i), power);
    }
    return product;
  }
}
