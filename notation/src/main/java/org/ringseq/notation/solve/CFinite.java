package org.ringseq.notation.solve;

import static java.math.BigInteger.ZERO;
import static java.util.Objects.requireNonNull;
import static org.ringseq.recurrence.SequenceAlgebra.shortened;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.Ring;
import org.ringseq.poly.ExponentialPolynomial;
import org.ringseq.poly.Polynomial;
import org.ringseq.recurrence.LinearRecurrence;
import org.ringseq.recurrence.Sequences;

/**
 * A sequence with constant coefficients, from index 0 on, as the sum of two parts. Terms such as
 * {@code n^k * r^n} are collected in the first, which keeps the order of a result low.
 *
 * @param rest the part that is known only by its recurrence, or null if that is 0
 * @param reversible whether running the recurrence backwards gives what the formula means there
 */
public record CFinite<T>(
    ExponentialPolynomial<T> closed, @Nullable LinearRecurrence<T> rest, boolean reversible) {
  static <T> CFinite<T> constant(Ring<T> ring, T value) {
    return of(Polynomial.constant(ring, value), ring.one(), true);
  }

  /** Returns {@code factor(n) * base^n}. */
  static <T> CFinite<T> of(Polynomial<T> factor, T base, boolean reversible) {
    return new CFinite<>(ExponentialPolynomial.of(factor, base), null, reversible);
  }

  static <T> CFinite<T> of(LinearRecurrence<T> recurrence, boolean reversible) {
    Polynomial<T> zero = Polynomial.of(recurrence.ring(), List.of());
    return new CFinite<>(ExponentialPolynomial.of(zero), recurrence, reversible);
  }

  /** Returns both parts as one recurrence. */
  public LinearRecurrence<T> recurrence() {
    if (rest == null) {
      return Sequences.of(closed);
    }
    return closed.isZero() ? rest : shortened(Sequences.of(closed).add(rest));
  }

  /** Returns the same sequence, which may run backwards only if this does and a condition holds. */
  CFinite<T> reversibleIf(boolean condition) {
    return new CFinite<>(closed, rest, reversible && condition);
  }

  /** Returns a bound on the order. */
  int order() {
    return closed.order() + (rest == null ? 0 : rest.order());
  }

  boolean isConstant() {
    return rest == null && closed.isPolynomial() && closed.degree() <= 0;
  }

  /** The ring of these sequences, in which a product is taken term by term. */
  record Termwise<T>(Ring<T> base) implements Ring<CFinite<T>> {
    @Override
    public CFinite<T> zero() {
      return constant(base, base.zero());
    }

    @Override
    public CFinite<T> one() {
      return constant(base, base.one());
    }

    @Override
    public CFinite<T> add(CFinite<T> a, CFinite<T> b) {
      LinearRecurrence<T> rest =
          a.rest == null ? b.rest : b.rest == null ? a.rest : shortened(a.rest.add(b.rest));
      return new CFinite<>(a.closed.add(b.closed), rest, a.reversible && b.reversible);
    }

    @Override
    public CFinite<T> negate(CFinite<T> a) {
      return new CFinite<>(
          a.closed.negate(), a.rest == null ? null : a.rest.negate(), a.reversible);
    }

    @Override
    public CFinite<T> multiply(CFinite<T> a, CFinite<T> b) {
      boolean reversible = a.reversible && b.reversible;
      if (b.rest == null && a.rest == null) {
        return new CFinite<>(a.closed.multiply(b.closed), null, reversible);
      }
      if (a.isConstant() || b.isConstant()) {
        T factor = (a.isConstant() ? a : b).closed.evaluate(ZERO);
        LinearRecurrence<T> rest = requireNonNull(a.isConstant() ? b.rest : a.rest);
        return new CFinite<>(a.closed.multiply(b.closed), rest.scale(factor), reversible);
      }
      return of(shortened(a.recurrence().multiply(b.recurrence())), reversible);
    }
  }
}
