package org.ringseq.notation.expr;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.api.Ring;
import org.ringseq.poly.Indeterminates;
import org.ringseq.rings.Rings;

/**
 * The ring in which a text is evaluated.
 *
 * @param parameters the value of each name that stands for an element of the ring
 */
public record Scalars<T>(Ring<T> ring, Map<String, T> parameters) {
  /** Returns a ring whose elements are written as numbers. */
  public static <T> Scalars<T> of(Ring<T> ring) {
    return new Scalars<>(ring, Map.of());
  }

  /** Returns a ring in which some names are parameters. */
  public static <T> Scalars<T> of(Indeterminates<T> names) {
    return new Scalars<>(names.ring(), names.values());
  }

  /** Returns the value of an expression that holds no variable and no term. */
  public T value(Expr expression) {
    return expression.isConstant()
        ? Constants.in(ring, Constants.value(expression))
        : valueAt(expression, Map.of());
  }

  /** Returns the value of an expression that holds no term, where each variable has a value. */
  public T valueAt(Expr expression, Map<String, BigFraction> variables) {
    PointEvaluator<T> evaluator = evaluator();
    evaluator.variables.putAll(variables);
    return requireNonNull(evaluator.evaluate(expression));
  }

  public List<T> values(List<Expr> expressions) {
    List<T> values = new ArrayList<>(expressions.size());
    for (Expr expression : expressions) {
      values.add(value(expression));
    }
    return values;
  }

  /** Returns a power, unless it is too large or divides by zero. */
  public T power(Expr place, T base, BigInteger exponent) {
    return requireNonNull(evaluator().power(place, base, exponent));
  }

  private PointEvaluator<T> evaluator() {
    return new PointEvaluator<>(this, new PointEvaluator<>(of(Rings.rationals()), null));
  }
}
