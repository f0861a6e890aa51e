package org.ringseq.notation.derive;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.Ring;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.BuiltinValues;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Scalars;
import org.ringseq.rings.Rings;

/** The values of the counters of the sums and products around a part of a generating function. */
record Counters(Map<String, Long> values) {
  static final Counters NONE = new Counters(Map.of());

  private static final Ring<BigFraction> Q = Rings.rationals();

  /** A polynomial's degree, an exponent and a factorial's argument are followed only this far. */
  private static final int SMALL = 32;

  Counters with(String counter, long value) {
    Map<String, Long> more = new HashMap<>(values);
    more.put(counter, value);
    return new Counters(more);
  }

  boolean occurIn(Expr e) {
    return !Collections.disjoint(e.variables(), values.keySet());
  }

  <T> T value(Expr number, Scalars<T> scalars) {
    Long counter = number.is(Expr.Kind.VARIABLE) ? values.get(number.name()) : null;
    if (counter != null) {
      return scalars.ring().valueOf(counter);
    }
    return scalars.valueAt(number, Maps.transformValues(values, value -> Q.valueOf(value)));
  }

  BigFraction value(Expr number) {
    return value(number, Scalars.of(Q));
  }

  long floor(Expr number) {
    return FormulaRules.small(BuiltinValues.floor(value(number)));
  }

  /** Returns a bound below which a number never falls as some counters rise, or null. */
  @Nullable BigFraction least(Expr number, Set<String> rising) {
    Set<String> used = Sets.intersection(number.variables(), rising);
    if (number.hasParameter()) {
      return null;
    }
    if (used.size() <= 1 && degree(number, used) < SMALL) {
      return used.isEmpty() || neverFalls(number, used) ? value(number) : null;
    }
    List<Expr> bounds = new ArrayList<>();
    for (Expr operand : number.binds() ? List.<Expr>of() : number.operands()) {
      BigFraction bound = least(operand, rising);
      if (bound == null || (bound.getNumerator().signum() < 0 && !number.is(Expr.Kind.SUM))) {
        return null;
      }
      bounds.add(number.number(bound));
    }
    Expr least = increasing(number, bounds);
    return least == null ? null : Constants.value(least);
  }

  /** Returns a number with lower bounds for its operands, if it grows with each of them. */
  private static @Nullable Expr increasing(Expr number, List<Expr> bounds) {
    if (number.is(Expr.Kind.POWER) && Constants.value(bounds.get(0)).compareTo(Q.one()) >= 0) {
      return bounds.get(0).raisedTo(small(bounds.get(1)));
    }
    if (number.is(Builtin.FACTORIAL)) {
      return number.with(List.of(small(bounds.get(0))));
    }
    boolean grows =
        number.is(Expr.Kind.SUM)
            || number.is(Expr.Kind.PRODUCT)
            || number.isAny(Builtin.FLOOR, Builtin.CEILING);
    return grows ? number.with(bounds) : null;
  }

  private static Expr small(Expr bound) {
    return bound.number(BuiltinValues.floor(Constants.value(bound)).min(BigInteger.valueOf(SMALL)));
  }

  /** A polynomial in one counter never falls again once none of its differences is negative. */
  private boolean neverFalls(Expr polynomial, Set<String> used) {
    String counter = used.iterator().next();
    List<BigFraction> differences = new ArrayList<>();
    for (int i = 0; i <= degree(polynomial, used); i++) {
      differences.add(with(counter, requireNonNull(values.get(counter)) + i).value(polynomial));
    }
    for (int order = 1; order < differences.size(); order++) {
      for (int i = differences.size() - 1; i >= order; i--) {
        differences.set(i, Q.subtract(differences.get(i), differences.get(i - 1)));
      }
    }
    return differences.stream().skip(1).allMatch(each -> each.getNumerator().signum() >= 0);
  }

  /** Bounds the degree in some counters. It is infinite for what is no polynomial in them. */
  private double degree(Expr e, Set<String> used) {
    if (Collections.disjoint(e.variables(), used)) {
      return 0;
    }
    if ((e.is(Expr.Kind.POWER) || e.is(Builtin.BINOMIAL)) && degree(e.operand(1), used) == 0) {
      BigFraction times = value(e.operand(1));
      boolean natural = times.getNumerator().signum() > 0 && Constants.isInteger(times);
      return natural ? times.doubleValue() * degree(e.operand(0), used) : Double.POSITIVE_INFINITY;
    }
    DoubleStream parts = e.operands().stream().mapToDouble(part -> degree(part, used));
    return switch (e.kind()) {
      case VARIABLE -> 1;
      case SUM, NEGATION -> parts.max().orElse(0);
      case PRODUCT -> parts.sum();
      default -> Double.POSITIVE_INFINITY;
    };
  }
}
