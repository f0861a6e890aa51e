package org.ringseq.notation.expr;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.Ring;

/**
 * Evaluates at a point, in a ring of its own, the parts of an expression that fractions cannot
 * hold. All other parts are evaluated exactly, so they keep their meaning.
 */
abstract class PartEvaluator<V> extends ExprEvaluator<V> {
  final PointEvaluator<BigFraction> exact;

  PartEvaluator(Ring<V> ring, PointEvaluator<BigFraction> exact) {
    super(ring);
    this.exact = exact;
  }

  /** Tells whether an expression holds a part that needs this ring. */
  abstract boolean needsRing(Expr expression);

  /** Returns a fraction as an element, or null if it is none. */
  abstract @Nullable V element(Expr place, BigFraction value);

  @Override
  public @Nullable V evaluate(Expr expression) {
    return needsRing(expression) ? walk(expression) : scalar(expression);
  }

  @Override
  protected @Nullable V scalar(Expr expression) {
    BigFraction value = exact.evaluate(expression);
    return value == null ? null : element(expression, value);
  }

  @Override
  protected @Nullable V product(Expr place, List<Expr> factors) {
    List<Expr> own = new ArrayList<>();
    List<Expr> plain = new ArrayList<>();
    for (Expr factor : factors) {
      (needsRing(factor) ? own : plain).add(factor);
    }
    own.add(place.make(Expr.Kind.PRODUCT, "", plain));
    return super.product(place, own);
  }
}
