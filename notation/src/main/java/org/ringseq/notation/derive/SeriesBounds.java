package org.ringseq.notation.derive;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.Ring;
import org.ringseq.holonomic.BigO;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.BuiltinValues;
import org.ringseq.notation.expr.Expr;

/**
 * Maps the parts of an infinite sum or product to {@link BigO} estimates, which tell where to cut
 * it off. Each estimate holds for all values of the rising counters, from their present ones on.
 *
 * @param atZero the constant term of the unknown series, if it is assumed
 */
record SeriesBounds<T>(
    SeriesReader<T> reader, Counters counters, Set<String> rising, @Nullable T atZero) {
  /** A divisor is expanded this far, to see where it starts. */
  private static final int EXPANDED = 32;

  /** Estimates all the parts of a range from one value of its counter on. */
  BigO<T> parts(Expr range, long from) {
    Set<String> more = Sets.union(rising, Set.of(range.name()));
    return new SeriesBounds<>(reader, counters.with(range.name(), from), more, atZero)
        .estimate(range.operand(2));
  }

  private boolean isFixed(Expr e) {
    return Collections.disjoint(e.variables(), rising);
  }

  private @Nullable BigFraction least(Expr number) {
    return counters.bound(number, rising).least().orElse(null);
  }

  private BigO<T> estimate(Expr e) {
    Ring<T> field = reader.field;
    if (reader.isNumber(e)) {
      return isFixed(e)
          ? BigO.constant(field, reader.coefficients(e, counters, 1).get(0))
          : BigO.ofOrder(field, 0);
    }
    Stream<BigO<T>> operands = e.operands().stream().map(this::estimate);
    return switch (e.kind()) {
      case VARIABLE -> BigO.ofOrder(field, 1);
      case SUM -> operands.reduce(BigO::add).orElseThrow();
      case PRODUCT -> operands.reduce(BigO::multiply).orElseThrow();
      case NEGATION -> estimate(e.operand(0)).multiply(BigO.constant(field, field.valueOf(-1)));
      case RECIPROCAL -> power(e.operand(0), e.number(-1));
      case POWER -> power(e.operand(0), e.operand(1));
      case TERM -> unknownAt(estimate(e.operand(0)));
      case CALL -> call(e.function(), estimate(e.operand(0)));
      case SUM_OVER, PRODUCT_OVER -> range(e);
      default -> BigO.unknown(field);
    };
  }

  private BigO<T> unknownAt(BigO<T> argument) {
    BigO<T> value = argument.applying(0, atZero == null ? reader.field.zero() : atZero);
    return atZero == null ? value.add(BigO.ofOrder(reader.field, 0)) : value;
  }

  private BigO<T> call(Builtin function, BigO<T> f) {
    return switch (function) {
      case ROOT -> f.pow(BigFraction.ONE_HALF);
      case LOG -> f.applying(1, reader.field.zero());
      case EXP, COS, SEC, COSH, SECH -> f.applying(0, reader.field.one());
      case SIN, TAN, SINH, TANH, ARCSIN, ARCSINH, ARCTAN, ARCTANH ->
          f.applying(0, reader.field.zero());
      default -> BigO.unknown(reader.field);
    };
  }

  private BigO<T> power(Expr base, Expr exponent) {
    BigO<T> f = estimate(base);
    BigFraction least = f.isWithin(1, 1) || !reader.isNumber(exponent) ? null : least(exponent);
    if (least == null) {
      return f.pow(estimate(exponent));
    }
    if (!isFixed(exponent)) {
      return f.powersFrom(least);
    }
    // A divisor's order must be known exactly, so it may hold neither a counter nor the unknown.
    int order =
        least.getNumerator().signum() < 0 && isFixed(base) && !base.hasTerm()
            ? Iterables.indexOf(
                reader.coefficients(base, counters, EXPANDED), c -> !reader.field.isZero(c))
            : 0;
    return order > 0 ? BigO.ofOrder(reader.field, -order).pow(least.negate()) : f.pow(least);
  }

  private BigO<T> range(Expr range) {
    BigFraction lower = least(range.operand(0));
    if (lower == null) {
      return BigO.unknown(reader.field);
    }
    BigO<T> part = parts(range, FormulaRules.small(BuiltinValues.floor(lower)));
    if (range.is(Expr.Kind.SUM_OVER)) {
      return part.sums();
    }
    BigFraction span =
        range.operand(1).is(Builtin.INFINITY)
            ? null
            : least(range.operand(1).minus(range.operand(0)));
    BigInteger factors = span == null ? BigInteger.ZERO : BuiltinValues.floor(span);
    return part.powersFrom(new BigFraction(factors.max(BigInteger.ZERO)));
  }
}
