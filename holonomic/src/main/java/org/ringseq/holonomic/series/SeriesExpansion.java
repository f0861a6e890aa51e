package org.ringseq.holonomic.series;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.algebra.NumberField;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.api.internal.Work;
import org.ringseq.holonomic.ore.Univariate;
import org.ringseq.holonomic.series.SeriesNode.Applied;
import org.ringseq.holonomic.series.SeriesNode.Composed;
import org.ringseq.holonomic.series.SeriesNode.ConstantPower;
import org.ringseq.holonomic.series.SeriesNode.Generating;
import org.ringseq.holonomic.series.SeriesNode.Implicit;
import org.ringseq.holonomic.series.SeriesNode.Infinite;
import org.ringseq.holonomic.series.SeriesNode.Plus;
import org.ringseq.holonomic.series.SeriesNode.Reverted;
import org.ringseq.holonomic.series.SeriesNode.Sparse;
import org.ringseq.holonomic.series.SeriesNode.Times;
import org.ringseq.holonomic.series.SeriesNode.Unary;
import org.ringseq.holonomic.terms.TermEvaluator;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.PolynomialRings;
import org.ringseq.poly.coefficients.Capabilities;
import org.ringseq.poly.coefficients.Pointwise;

/**
 * Expands formulas over a field T into a ring S, each part only as far as the result needs.
 *
 * <p>A coefficient may vanish in S and not in T. So where a series starts is always read from an
 * expansion over T itself, which needs only a few terms. All else divides only by units of S, and
 * throws {@link NotInvertibleException} where it cannot. The result is thus the exact one, reduced.
 */
final class SeriesExpansion<T, S> {
  /** A divisor whose first so many coefficients vanish is taken to be zero. */
  private static final int MOST_ZEROS = 1 << 10;

  /** Valuations are clamped to this, which no expansion reaches. */
  private static final long FAR = 1L << 40;

  final Ring<T> field;
  final Ring<S> ring;
  final Function<T, S> convert;

  private final Map<SeriesNode<T>, Polynomial<S>> unknowns;
  private final Supplier<SeriesExpansion<T, T>> exact;
  private final IdentityHashMap<SeriesNode<T>, Long> lows = new IdentityHashMap<>();
  private final IdentityHashMap<SeriesNode<T>, Laurent<S>> leadingTerms = new IdentityHashMap<>();

  /** Whether an operation was met whose coefficient of x^n is no convolution of its argument's. */
  boolean mixesCoefficients;

  private SeriesExpansion(
      Ring<T> field,
      Ring<S> ring,
      Function<T, S> convert,
      Map<SeriesNode<T>, Polynomial<S>> unknowns,
      Function<SeriesExpansion<T, S>, SeriesExpansion<T, T>> exact) {
    this.field = field;
    this.ring = ring;
    this.convert = convert;
    this.unknowns = unknowns;
    this.exact = Suppliers.memoize(() -> exact.apply(this));
  }

  private static <T> SeriesExpansion<T, T> exact(
      Ring<T> field, Map<SeriesNode<T>, Polynomial<T>> unknowns) {
    return new SeriesExpansion<>(field, field, c -> c, unknowns, self -> self);
  }

  /** Returns the expansion into a ring, given a homomorphism that may refuse a denominator. */
  static <T, S> SeriesExpansion<T, S> into(Ring<T> field, Ring<S> ring, Function<T, S> convert) {
    return new SeriesExpansion<>(field, ring, convert, Map.of(), self -> exact(field, Map.of()));
  }

  SeriesExpansion<T, T> exact() {
    return exact.get();
  }

  /** Returns this with a value for an unknown, of which the first terms are known exactly. */
  SeriesExpansion<T, S> with(SeriesNode<T> unknown, Polynomial<S> value, Polynomial<T> head) {
    return new SeriesExpansion<>(
        field,
        ring,
        convert,
        plus(unknowns, unknown, value),
        self -> exact(field, plus(exact().unknowns, unknown, head)));
  }

  private static <K, V> Map<K, V> plus(Map<K, V> map, K key, V value) {
    Map<K, V> more = new HashMap<>(map);
    more.put(key, value);
    return more;
  }

  /** Returns the same expansion with nothing remembered. */
  SeriesExpansion<T, S> fresh() {
    return new SeriesExpansion<>(
        field, ring, convert, unknowns, self -> exact(field, exact().unknowns));
  }

  /**
   * Returns the first coefficients of a power series.
   *
   * @throws NoAnswerException if the formula has a pole or a branch point at 0
   */
  Polynomial<S> series(SeriesNode<T> node, int length) {
    try {
      requireValuation(node, 0, "the formula has a pole at 0, so it is no power series");
      return expand(node, length).between(0, length);
    } catch (BranchPoint branch) {
      return branch.resolve(this, node, length);
    }
  }

  private void requireValuation(SeriesNode<T> node, long least, String otherwise) {
    if (low(node) < least && exact().expand(node, least).valuation(least) < least) {
      throw new NoAnswerException(otherwise);
    }
  }

  /** Returns a lower bound on the valuation. */
  long low(SeriesNode<T> node) {
    Long known = lows.get(node);
    if (known == null) {
      known = Math.max(-FAR, Math.min(FAR, bound(node)));
      lows.put(node, known);
    }
    return known;
  }

  private long bound(SeriesNode<T> node) {
    if (node instanceof Sparse<T> p) {
      return p.terms().isEmpty() ? FAR : p.terms().firstKey();
    } else if (node instanceof Plus<T> sum) {
      return Math.min(low(sum.left()), low(sum.right()));
    } else if (node instanceof Times<T> product) {
      return low(product.left()) + low(product.right());
    } else if (node instanceof ConstantPower<T> power) {
      long base = isNatural(power) ? low(power.base()) : exact().leading(power.base()).low();
      T valuation = field.multiply(power.exponent(), field.valueOf(base));
      return Univariate.integer(field, valuation)
          .orElseThrow(() -> new BranchPoint(NumberField.asFraction(field, valuation)))
          .max(BigInteger.valueOf(-FAR))
          .min(BigInteger.valueOf(FAR))
          .longValue();
    } else if (node instanceof Applied<T> applied) {
      return switch (applied.operation()) {
        case EXP, COS, LAPLACE -> 0;
        case LOG, SIN, INTEGRAL -> 1;
        case DERIVATIVE -> low(applied.argument()) - 1;
      };
    }
    return 0;
  }

  private boolean isNatural(ConstantPower<T> power) {
    return Univariate.integer(field, power.exponent()).filter(e -> e.signum() >= 0).isPresent();
  }

  /** Returns the first term that is not zero. Only the exact expansion is asked. */
  private Laurent<S> leading(SeriesNode<T> node) {
    Laurent<S> known = leadingTerms.get(node);
    for (long count = 1; known == null; count *= 4) {
      if (count > MOST_ZEROS) {
        throw new NoAnswerException(
            "the formula divides by, or takes a root of, a series that starts with "
                + MOST_ZEROS
                + " zeros");
      }
      Laurent<S> head = expand(node, low(node) + count);
      long valuation = head.valuation(0);
      known =
          head.terms().isZero()
              ? null
              : new Laurent<>(valuation, head.between(valuation, valuation + 1));
    }
    leadingTerms.put(node, known);
    return known;
  }

  /** Returns the terms below an exponent. */
  Laurent<S> expand(SeriesNode<T> node, long end) {
    Work.checkpoint();
    long low = low(node);
    int length = Laurent.length(end - low);
    return new Laurent<>(low, length == 0 ? Univariate.of(ring) : terms(node, low, length));
  }

  private Polynomial<S> from(SeriesNode<T> node, long first, int length) {
    return expand(node, first + length).between(first, first + length);
  }

  private Polynomial<S> terms(SeriesNode<T> node, long low, int length) {
    if (node instanceof Sparse<T> p) {
      NavigableMap<Long, T> head = p.terms().headMap(low + length, false);
      RingArray<S> terms = ring.newArray(head.isEmpty() ? 0 : (int) (head.lastKey() - low + 1));
      head.forEach((exponent, c) -> terms.set((int) (exponent - low), convert.apply(c)));
      return Polynomial.copyOf(terms);
    } else if (node instanceof Plus<T> sum) {
      return from(sum.left(), low, length).add(from(sum.right(), low, length));
    } else if (node instanceof Times<T> product) {
      return from(product.left(), low(product.left()), length)
          .multiplyTruncated(from(product.right(), low(product.right()), length), length);
    } else if (node instanceof ConstantPower<T> power) {
      return power(power, length);
    } else if (node instanceof Applied<T> applied) {
      return applied(applied.operation(), applied.argument(), low, length);
    } else if (node instanceof Composed<T> composed) {
      return composed(composed, length);
    } else if (node instanceof Reverted<T> reverted) {
      if (exact().leading(reverted.argument()).low() != 1) {
        throw new NoAnswerException(
            "only a series that starts with a multiple of x has a reversion");
      }
      mixesCoefficients = true;
      return from(reverted.argument(), 0, length + 1).revertSeries(length);
    } else if (node instanceof Implicit<T> implicit) {
      return NewtonIteration.solve(this, implicit, length);
    } else if (node instanceof Infinite<T> infinite) {
      return new InfiniteSeries<>(this, length).of(infinite);
    } else if (node instanceof Generating<T> generating) {
      List<T> terms = TermEvaluator.of(generating.recurrence()).terms(BigInteger.ZERO, length);
      return Polynomial.of(field, terms).map(ring, convert);
    }
    return requireNonNull(unknowns.get(node), "an unknown is used outside its equation")
        .truncate(length);
  }

  private Polynomial<S> power(ConstantPower<T> power, int length) {
    Optional<BigFraction> exponent = NumberField.asFraction(field, power.exponent());
    if (isNatural(power)) {
      return from(power.base(), low(power.base()), length)
          .powSeries(exponent.orElseThrow().getNumerator(), length);
    }
    Laurent<T> leading = exact().leading(power.base());
    T first = leading.terms().coefficient(0);
    Polynomial<S> unit =
        from(power.base(), leading.low(), length).scale(convert.apply(field.inverse(first)));
    S factor = convert.apply(ConstantRoots.power(field, first, power.exponent()));
    if (exponent.isEmpty()) {
      return dividing(unit, length)
          .logSeries(length)
          .scale(convert.apply(power.exponent()))
          .expSeries(length);
    }
    return unit.powSeries(exponent.get().getNumerator(), exponent.get().getDenominator(), length)
        .scale(factor);
  }

  private Polynomial<S> applied(Unary operation, SeriesNode<T> argument, long low, int length) {
    int end = Laurent.length(low + length);
    if (operation == Unary.DERIVATIVE) {
      mixesCoefficients = true;
      RingArray<S> exponents = Pointwise.consecutive(ring, BigInteger.valueOf(low + 1), length);
      return Polynomial.copyOf(
          Pointwise.products(from(argument, low + 1, length).toArray(), exponents));
    }
    if (operation == Unary.LAPLACE) {
      mixesCoefficients = true;
      return Polynomial.copyOf(
          Pointwise.products(series(argument, end).toArray(), factorials(end)));
    }
    if (operation == Unary.INTEGRAL) {
      mixesCoefficients = true;
      return new Laurent<>(0, dividing(series(argument, length), end).integral()).between(1, end);
    }
    T start = operation == Unary.LOG ? field.one() : field.zero();
    requireValuation(
        SeriesNode.sum(field, argument, SeriesNode.monomial(field, field.negate(start), 0)),
        1,
        operation.name().toLowerCase(Locale.ROOT)
            + " needs an argument that is "
            + field.format(start)
            + " at x = 0, or the result is no power series with rational coefficients");
    Polynomial<S> f = dividing(from(argument, 0, end), end);
    Polynomial<S> result =
        switch (operation) {
          case EXP -> f.expSeries(end);
          case LOG -> f.logSeries(end);
          default -> {
            // cos f + i sin f is exp(i f).
            Ring<Polynomial<S>> complex =
                PolynomialRings.quotient(Univariate.of(ring, 1, 0, 1), "imaginary_unit");
            yield f.map(complex, c -> Polynomial.monomial(ring, c, 1))
                .expSeries(end)
                .map(ring, z -> z.coefficient(operation == Unary.SIN ? 1 : 0));
          }
        };
    return new Laurent<>(0, result).between(low, end);
  }

  private RingArray<S> factorials(int count) {
    RingArray<S> integers = Pointwise.consecutive(ring, BigInteger.ZERO, Math.max(1, count));
    integers.set(0, ring.one());
    return Pointwise.runningProducts(integers);
  }

  /** Returns a series, if the ring can divide by all the exponents below a length. */
  Polynomial<S> dividing(Polynomial<S> series, int length) {
    if (!Capabilities.hasCharacteristicZero(ring)) {
      RingArray<S> factorials = factorials(length);
      ring.inverse(factorials.get(factorials.length() - 1));
    }
    return series;
  }

  private Polynomial<S> composed(Composed<T> composed, int length) {
    SeriesNode<T> inner = composed.inner();
    requireValuation(inner, 1, "a series can only be applied to one that is 0 at x = 0");
    long valuation = Math.min(length, Math.max(1, low(inner)));
    mixesCoefficients |= low(inner) < 2;
    Polynomial<S> outer = series(composed.outer(), (int) ((length - 1) / valuation + 1));
    Polynomial<S> g = from(inner, 0, length);
    if (g.degree() != valuation) {
      return outer.composeSeries(g, length);
    }
    RingArray<S> powers =
        Pointwise.geometric(ring, ring.one(), g.leadingCoefficient(), outer.degree() + 2);
    return Polynomial.copyOf(Pointwise.products(outer.toArray(), powers)).inflate((int) valuation);
  }
}
