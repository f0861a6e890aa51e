package org.ringseq.notation.derive;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.api.Ring;
import org.ringseq.holonomic.LowerBound;
import org.ringseq.notation.expr.BuiltinValues;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Scalars;
import org.ringseq.rings.Rings;

/** The values of the counters of the sums and products around a part of a generating function. */
record Counters(Map<String, Long> values) {
  static final Counters NONE = new Counters(Map.of());

  private static final Ring<BigFraction> Q = Rings.rationals();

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

  /** Maps a number to its lower bound, as some counters rise from their present values. */
  LowerBound bound(Expr number, Set<String> rising) {
    if (number.hasParameter() || Collections.disjoint(number.variables(), rising)) {
      return number.hasParameter() ? LowerBound.unknown() : LowerBound.constant(value(number));
    }
    List<LowerBound> parts = Lists.transform(number.operands(), part -> bound(part, rising));
    return switch (number.kind()) {
      case VARIABLE -> LowerBound.counter(number.name(), requireNonNull(values.get(number.name())));
      case SUM -> parts.stream().reduce(LowerBound::add).orElseThrow();
      case PRODUCT -> parts.stream().reduce(LowerBound::multiply).orElseThrow();
      case NEGATION -> parts.get(0).negate();
      case POWER -> parts.get(0).pow(parts.get(1));
      case CALL ->
          switch (number.function()) {
            case BINOMIAL -> parts.get(0).binomial(parts.get(1));
            case FACTORIAL -> parts.get(0).factorial();
            case FLOOR -> parts.get(0).round(RoundingMode.FLOOR);
            case CEILING -> parts.get(0).round(RoundingMode.CEILING);
            default -> LowerBound.unknown();
          };
      default -> LowerBound.unknown();
    };
  }
}
