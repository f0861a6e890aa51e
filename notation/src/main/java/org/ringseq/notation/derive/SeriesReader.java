package org.ringseq.notation.derive;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.Ring;
import org.ringseq.holonomic.BigO;
import org.ringseq.holonomic.PowerSeries;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Scalars;
import org.ringseq.notation.problem.Problem;
import org.ringseq.notation.syntax.SeriesText;
import org.ringseq.notation.text.BadInput;

/**
 * Maps a generating function to the operations of power series.
 *
 * @param <T> the type of its numbers
 */
public final class SeriesReader<T> {
  /** The limit on the parts of a sum or product. */
  private static final int MOST_PARTS = 1 << 22;

  /** An infinite sum or product must be shown to settle this far before it is accepted. */
  private static final int FIRST_LENGTH = 64;

  /**
   * What all the parts of one formula share.
   *
   * @param fixed the series of the parts that hold no counter, each of which is read only once
   * @param assumedAtZero the constant terms of the unknown with which sums were shown to converge
   */
  private record Formula<T>(
      SeriesText text,
      Scalars<T> scalars,
      @Nullable PowerSeries<T> unknown,
      Map<Expr, PowerSeries<T>> fixed,
      Set<T> assumedAtZero) {}

  final Ring<T> field;
  private final Formula<T> formula;
  private final Counters counters;

  private SeriesReader(Formula<T> formula, Counters counters) {
    this.formula = formula;
    this.counters = counters;
    field = formula.scalars().ring();
  }

  /** Returns the series whose coefficients are the terms, over Q or Q(parameters). */
  public static <T> PowerSeries<T> of(SeriesText text, Scalars<T> scalars) {
    Set<T> assumed = ConcurrentHashMap.newKeySet();
    Function<@Nullable PowerSeries<T>, PowerSeries<T>> read =
        unknown ->
            new SeriesReader<>(
                    new Formula<>(text, scalars, unknown, new ConcurrentHashMap<>(), assumed),
                    Counters.NONE)
                .read(text.expression());
    PowerSeries<T> series =
        text.unknown().isEmpty()
            ? read.apply(null)
            : PowerSeries.solve(scalars.ring(), read::apply);
    if (!text.unknown().isEmpty() && !text.expression().all(Builtin.INFINITY).isEmpty()) {
      T atZero = series.coefficients(scalars.ring(), 0, 1).get(0);
      if (!assumed.stream().allMatch(value -> scalars.ring().equal(value, atZero))) {
        throw diverges(text.expression());
      }
    }
    return text.exponential() ? series.laplace() : series;
  }

  boolean isNumber(Expr e) {
    return !e.mentions(formula.text().variable()) && !e.hasTerm() && !e.isIrrational();
  }

  private T number(Expr e) {
    return counters.value(e, formula.scalars());
  }

  private PowerSeries<T> constant(long value) {
    return PowerSeries.constant(field, field.valueOf(value));
  }

  /** Returns the first coefficients of a part, at some values of the counters. */
  List<T> coefficients(Expr e, Counters at, int count) {
    return new SeriesReader<>(formula, at).read(e).coefficients(field, 0, count);
  }

  private PowerSeries<T> read(Expr e) {
    if (counters.occurIn(e)) {
      return series(e);
    }
    PowerSeries<T> series = formula.fixed().get(e);
    if (series == null) {
      series = series(e);
      formula.fixed().put(e, series);
    }
    return series;
  }

  private PowerSeries<T> series(Expr e) {
    if (isNumber(e)) {
      return PowerSeries.constant(field, number(e));
    }
    return switch (e.kind()) {
      case VARIABLE -> PowerSeries.variable(field);
      case SUM -> balanced(Lists.transform(e.operands(), this::read), true);
      case PRODUCT -> balanced(Lists.transform(e.operands(), this::read), false);
      case NEGATION -> read(e.operand(0)).negate();
      case RECIPROCAL -> read(e.operand(0)).pow(-1);
      case POWER ->
          isNumber(e.operand(1))
              ? read(e.operand(0)).pow(number(e.operand(1)))
              : read(e.operand(0)).log().multiply(read(e.operand(1))).exp();
      case TERM -> unknown(e).compose(read(e.operand(0)));
      case CALL -> call(e);
      case SUM_OVER, PRODUCT_OVER -> e.operand(1).is(Builtin.INFINITY) ? infinite(e) : finite(e);
      default -> throw notOfSeries(e);
    };
  }

  private PowerSeries<T> unknown(Expr term) {
    PowerSeries<T> unknown = formula.unknown();
    if (unknown == null || !term.name().equals(formula.text().unknown())) {
      throw Problem.undefined(term, term.name());
    }
    return unknown;
  }

  private PowerSeries<T> balanced(List<PowerSeries<T>> parts, boolean adds) {
    if (parts.size() < 2) {
      return parts.isEmpty() ? constant(adds ? 0 : 1) : parts.get(0);
    }
    PowerSeries<T> a = balanced(parts.subList(0, parts.size() / 2), adds);
    PowerSeries<T> b = balanced(parts.subList(parts.size() / 2, parts.size()), adds);
    return adds ? a.add(b) : a.multiply(b);
  }

  private PowerSeries<T> call(Expr e) {
    if (e.operands().size() != 1) {
      throw notOfSeries(e);
    }
    PowerSeries<T> f = read(e.operand(0));
    return switch (e.function()) {
      case ROOT -> f.sqrt();
      case EXP -> f.exp();
      case LOG -> f.log();
      case SIN -> f.sin();
      case COS -> f.cos();
      case TAN -> f.sin().divide(f.cos());
      case SEC -> f.cos().pow(-1);
      case SINH -> f.sinh();
      case COSH -> f.cosh();
      case TANH -> f.sinh().divide(f.cosh());
      case SECH -> f.cosh().pow(-1);
      case REVERSION -> f.reversion();
      case ARCSIN -> f.asin();
      case ARCSINH -> f.asinh();
      case ARCTAN -> f.atan();
      case ARCTANH -> f.atanh();
      default -> throw notOfSeries(e);
    };
  }

  private static BadInput notOfSeries(Expr e) {
    return e.error(e.quoted() + " is no power series with exact coefficients");
  }

  private long lower(Expr range) {
    return -counters.floor(range.operand(0).negated());
  }

  private PowerSeries<T> part(Expr range, long k) {
    return new SeriesReader<>(formula, counters.with(range.name(), k)).read(range.operand(2));
  }

  private PowerSeries<T> finite(Expr range) {
    long last = counters.floor(range.operand(1));
    if (last - lower(range) >= MOST_PARTS) {
      throw range.pastLimit("this has over " + MOST_PARTS + " parts");
    }
    return balanced(
        LongStream.rangeClosed(lower(range), last).mapToObj(k -> part(range, k)).toList(),
        range.is(Expr.Kind.SUM_OVER));
  }

  /**
   * The parts must be proved to approach 0, or 1 in a product. That may depend on the constant term
   * of the unknown series, which is then assumed here and checked once it is known.
   */
  private PowerSeries<T> infinite(Expr range) {
    long first = lower(range);
    boolean adds = range.is(Expr.Kind.SUM_OVER);
    for (T atZero : Arrays.<@Nullable T>asList(null, field.zero(), field.one())) {
      SeriesBounds<T> bounds = new SeriesBounds<>(this, counters, Set.of(), atZero);
      LongFunction<BigO<T>> tail = i -> bounds.parts(range, first + i);
      if (tail.apply(MOST_PARTS).isWithin(adds ? 0 : 1, FIRST_LENGTH)) {
        if (atZero != null) {
          formula.assumedAtZero().add(atZero);
        }
        LongFunction<PowerSeries<T>> parts = i -> part(range, first + i);
        return adds ? PowerSeries.sum(field, parts, tail) : PowerSeries.product(field, parts, tail);
      }
    }
    throw diverges(range);
  }

  private static BadInput diverges(Expr range) {
    return range.error(
        "this does not converge as a power series, or cannot be shown to: its parts must start ever later");
  }
}
