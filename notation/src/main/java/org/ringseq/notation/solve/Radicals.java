package org.ringseq.notation.solve;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.algebra.NumberField;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.BuiltinValues;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.LinearForm;
import org.ringseq.notation.expr.Periods;
import org.ringseq.notation.expr.Scalars;
import org.ringseq.notation.problem.NamedSequence;
import org.ringseq.notation.problem.Problem;
import org.ringseq.notation.problem.Rule;
import org.ringseq.rings.Rings;
import org.ringseq.rings.numbers.Euclid;

/**
 * Rewrites square roots, sines and cosines as parameters of a number field, in which a formula such
 * as Binet's can be evaluated exactly. A cosine is a sum of two powers, by Euler's formula.
 */
public final class Radicals implements UnaryOperator<Expr> {
  private static final int HIGHEST_DEGREE = 256;

  /** The square of each parameter that is a square root, and the order of each root of unity. */
  private final Map<String, BigFraction> squares = new LinkedHashMap<>();

  private final Map<String, Integer> orders = new HashMap<>();
  private @Nullable Expr place;

  /** Tells whether a problem may need such a field. */
  public static boolean mayOccurIn(Problem problem) {
    boolean found = false;
    for (NamedSequence sequence : problem.sequences()) {
      for (Rule rule : sequence.rules()) {
        found |= rule.value().isIrrational();
        boolean plain = sequence.regimes().period() == 1 && !rule.rest().hasCases();
        for (Expr power : rule.rest().all(Expr.Kind.POWER)) {
          found |= plain && power.operand(1).hasVariable() && isRootPower(power);
        }
      }
      for (NamedSequence.Given term : sequence.given().values()) {
        found |= term.value().isIrrational();
      }
    }
    return found;
  }

  /** Tells whether a power is like 2^(n/2). */
  private static boolean isRootPower(Expr power) {
    return Constants.isFraction(power.operand(0))
        && LinearForm.affine(power.operand(1)) != null
        && TWO.equals(Periods.denominator(power.operand(1)))
        && Constants.value(power.operand(0)).getNumerator().signum() > 0;
  }

  /** Returns the field of all that has been rewritten, or null if nothing needed one. */
  public @Nullable Scalars<?> field() {
    if (place == null) {
      return null;
    }
    BigInteger order = orders.values().stream().map(BigInteger::valueOf).reduce(ONE, Euclid::lcm);
    // At these sizes, the degree of a root of unity is more than an eighth of its order.
    requireDegree(place, order.doubleValue() / 8);
    NumberField<?> field = NumberField.cyclotomic(order.intValue());
    for (BigFraction square : squares.values()) {
      requireDegree(place, field.degree());
      field = field.withSquareRoot(square);
    }
    requireDegree(place, field.degree());
    return scalars(field);
  }

  private static void requireDegree(Expr place, double degree) {
    if (degree > HIGHEST_DEGREE) {
      throw place.pastLimit(
          "these roots need a field whose degree passes the limit of " + HIGHEST_DEGREE);
    }
  }

  private <T> Scalars<T> scalars(NumberField<T> field) {
    Map<String, T> values = new HashMap<>();
    orders.forEach((name, order) -> values.put(name, field.rootOfUnity(order)));
    squares.forEach((name, square) -> values.put(name, field.squareRoot(square).orElseThrow()));
    return new Scalars<>(field.ring(), values);
  }

  @Override
  public Expr apply(Expr expression) {
    List<Expr> operands = expression.operands();
    if (expression.isAny(Builtin.COS, Builtin.SIN)) {
      return trigonometric(expression);
    }
    if (expression.is(Builtin.ROOT) && Constants.isFraction(operands.get(0))) {
      return root(expression, Constants.value(operands.get(0)));
    }
    if (expression.is(Expr.Kind.POWER) && isRootPower(expression)) {
      return root(expression, Constants.value(operands.get(0)))
          .raisedTo(operands.get(1).times(expression.number(2)));
    }
    return expression.mapValues(this);
  }

  private Expr root(Expr at, BigFraction square) {
    BigFraction root = BuiltinValues.root(square, 2);
    return root != null
        ? at.number(root)
        : parameter(at, "sqrt(" + Rings.rationals().format(square) + ")", squares, square);
  }

  private <V> Expr parameter(Expr at, String name, Map<String, V> table, V meaning) {
    place = at;
    table.put(name, meaning);
    return at.make(Expr.Kind.PARAMETER, name, List.of());
  }

  private Expr trigonometric(Expr call) {
    LinearForm angles =
        LinearForm.of(
            call.operand(0),
            x -> x.isAny(Builtin.PI, Builtin.ARCCOS, Builtin.ARCSIN, Builtin.ARCTAN));
    if (angles == null || !Constants.isZero(angles.free())) {
      return call;
    }
    Expr forwards = call.number(1);
    Expr backwards = forwards;
    for (LinearForm.Multiple multiple : angles.multiples()) {
      BigInteger scale = Periods.denominator(multiple.coefficient());
      Expr unit = scale == null ? null : unit(multiple.unknown(), scale);
      if (scale == null || unit == null) {
        return call;
      }
      Expr exponent = multiple.coefficient().times(call.number(scale));
      forwards = forwards.times(unit.raisedTo(exponent));
      backwards = backwards.times(unit.raisedTo(exponent.negated()));
    }
    Expr two = call.number(2);
    return call.is(Builtin.COS)
        ? forwards.plus(backwards).over(two)
        : forwards.minus(backwards).over(two.times(root(call, BigFraction.MINUS_ONE)));
  }

  /** Returns e^(i*angle/scale), or null if that is in no field of this kind. */
  private @Nullable Expr unit(Expr angle, BigInteger scale) {
    if (scale.equals(ONE)) {
      return angle.is(Builtin.PI) ? angle.number(-1) : unit(angle);
    }
    int order = 2 * scale.intValue();
    return angle.is(Builtin.PI) && scale.bitLength() <= Short.SIZE
        ? parameter(angle, "exp(2*pi*i/" + order + ")", orders, order)
        : null;
  }

  /** Returns cos + i*sin of an arc whose cosine, sine or tangent has a rational square, or null. */
  private @Nullable Expr unit(Expr arc) {
    BigFraction square = square(arc.operand(0));
    if (square == null || (!arc.is(Builtin.ARCTAN) && square.compareTo(BigFraction.ONE) > 0)) {
      return null;
    }
    Expr x = apply(arc.operand(0));
    Expr i = root(arc, BigFraction.MINUS_ONE);
    if (arc.is(Builtin.ARCTAN)) {
      return arc.number(1).plus(i.times(x)).over(root(arc, square.add(1)));
    }
    Expr other = root(arc, BigFraction.ONE.subtract(square));
    return arc.is(Builtin.ARCCOS) ? x.plus(i.times(other)) : other.plus(i.times(x));
  }

  /** Returns the square of a product of fractions and real square roots, or else null. */
  private static @Nullable BigFraction square(Expr x) {
    if (Constants.isFraction(x)) {
      return Constants.value(x).pow(2);
    }
    if (x.is(Builtin.ROOT) && Constants.isFraction(x.operand(0))) {
      BigFraction square = Constants.value(x.operand(0));
      return square.getNumerator().signum() > 0 ? square : null;
    }
    if (!Divisions.multiplies(x)) {
      return null;
    }
    BigFraction product = BigFraction.ONE;
    for (Expr factor : x.operands()) {
      BigFraction next = square(factor);
      if (next == null || next.equals(BigFraction.ZERO)) {
        return null;
      }
      product = product.multiply(next);
    }
    return x.is(Expr.Kind.RECIPROCAL) ? product.reciprocal() : product;
  }
}
