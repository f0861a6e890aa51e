package org.ringseq.holonomic.series;

import com.google.common.math.LongMath;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.api.internal.Work;
import org.ringseq.holonomic.ore.Univariate;
import org.ringseq.holonomic.series.SeriesNode.Applied;
import org.ringseq.holonomic.series.SeriesNode.ConstantPower;
import org.ringseq.holonomic.series.SeriesNode.Infinite;
import org.ringseq.holonomic.series.SeriesNode.Plus;
import org.ringseq.holonomic.series.SeriesNode.Sparse;
import org.ringseq.holonomic.series.SeriesNode.Times;
import org.ringseq.holonomic.series.SeriesNode.Unary;
import org.ringseq.poly.Polynomial;

/**
 * Expands an infinite sum, or an infinite product as the exponential of the sum of its logarithms.
 * A part that is a series in x^k needs only a k-th of the terms, so n of them take O(n log n).
 * Parts that are one series in different powers of x share its expansion.
 */
final class InfiniteSeries<T, S> {
  /** The limits on the parts, and on the coefficients of all of them together. */
  private static final long MOST_PARTS = 1L << 22;

  private static final long MOST_COEFFICIENTS = 1L << 26;

  /** So many of the first, and thus longest, expansions are kept for the later parts. */
  private static final int MOST_KEPT = 16;

  /** The terms of a part below an exponent. */
  private record Expanded<S>(Laurent<S> terms, int end) {}

  private final Map<SeriesNode<T>, Expanded<S>> kept = new HashMap<>();
  private final SeriesExpansion<T, S> expansion;
  private final Ring<T> field;
  private final Ring<S> ring;
  private final int length;

  /** The sum so far. For a product, it is x times the derivative of the logarithm. */
  private final RingArray<S> total;

  private long coefficients;

  InfiniteSeries(SeriesExpansion<T, S> expansion, int length) {
    this.expansion = expansion;
    this.length = length;
    field = expansion.field;
    ring = expansion.ring;
    total = ring.newArray(length);
  }

  Polynomial<S> of(Infinite<T> node) {
    Stream<SeriesNode<T>> parts = LongStream.range(0, count(node)).mapToObj(node.part());
    if (!node.isProduct()) {
      parts.forEach(part -> add(part, ring.one(), false));
      return Polynomial.copyOf(total);
    }
    expansion.dividing(Univariate.of(ring), length);
    parts.forEach(factor -> addLogarithm(factor, ring.one()));
    return Polynomial.copyOf(total.slice(1, length - 1)).integral().expSeries(length);
  }

  /** Bisects for a number of parts after which none changes the terms that are wanted. */
  private long count(Infinite<T> node) {
    long enough = 1;
    for (; !node.settles().test(enough, length); enough *= 2) {
      if (enough >= MOST_PARTS) {
        throw new LimitExceededException(
            "an infinite sum or product needs over " + MOST_PARTS + " parts");
      }
    }
    for (long step = enough / 4; step > 0; step /= 2) {
      enough -= node.settles().test(enough - step, length) ? step : 0;
    }
    return enough;
  }

  private void addLogarithm(SeriesNode<T> factor, S multiple) {
    Work.checkpoint();
    if (factor instanceof Times<T> product && startsWithOne(product)) {
      addLogarithm(product.left(), multiple);
      addLogarithm(product.right(), multiple);
    } else if (factor instanceof ConstantPower<T> power && startsWithOne(power)) {
      addLogarithm(
          power.base(), ring.multiply(multiple, expansion.convert.apply(power.exponent())));
    } else if (factor instanceof Sparse<T> p && startsWithOne(p) && p.terms().size() <= 2) {
      // The factor 1 + c*x^d adds -d * (-c*x^d)^j for each j.
      long d = p.terms().lastKey();
      S ratio = ring.negate(expansion.convert.apply(p.terms().lastEntry().getValue()));
      S term = ring.multiply(multiple, ring.valueOf(-d));
      for (long exponent = d; 0 < exponent && exponent < length; exponent += d) {
        term = ring.multiply(term, ratio);
        total.set((int) exponent, ring.add(total.get((int) exponent), term));
      }
    } else {
      add(new Applied<>(Unary.LOG, factor), multiple, true);
    }
  }

  private boolean startsWithOne(SeriesNode<T> node) {
    if (node instanceof Times<T> product) {
      return startsWithOne(product.left()) && startsWithOne(product.right());
    }
    if (node instanceof ConstantPower<T> power) {
      return startsWithOne(power.base());
    }
    return node instanceof Sparse<T> p
        && !p.terms().isEmpty()
        && p.terms().firstKey() == 0
        && field.equal(p.terms().firstEntry().getValue(), field.one());
  }

  private void add(SeriesNode<T> part, S multiple, boolean differentiate) {
    long stride = Math.max(1, stride(part));
    int end = (int) ((length - 1) / stride + 1);
    Laurent<S> series =
        expand(
            stride == 1 ? part : SeriesNode.substituted(part, e -> e / stride).orElseThrow(), end);
    for (int i = 0; i <= series.terms().degree() && series.low() + i < end; i++) {
      int exponent = (int) ((series.low() + i) * stride);
      S factor = differentiate ? ring.multiply(multiple, ring.valueOf(exponent)) : multiple;
      S term = ring.multiply(factor, series.terms().coefficient(i));
      total.set(exponent, ring.add(total.get(exponent), term));
    }
  }

  private Laurent<S> expand(SeriesNode<T> part, int end) {
    Work.checkpoint();
    Expanded<S> known = kept.get(part);
    if (known != null && known.end() >= end) {
      return known.terms();
    }
    SeriesExpansion<T, S> own = expansion.fresh();
    long low = Math.max(0, own.low(part));
    coefficients += Math.max(0, end - low);
    if (coefficients > MOST_COEFFICIENTS) {
      throw new LimitExceededException(
          "the parts of an infinite sum or product have over " + MOST_COEFFICIENTS + " terms");
    }
    Laurent<S> terms = low > 0 ? own.expand(part, end) : new Laurent<>(0, own.series(part, end));
    expansion.mixesCoefficients |= own.mixesCoefficients;
    if (kept.size() < MOST_KEPT) {
      kept.put(part, new Expanded<>(terms, end));
    }
    return terms;
  }

  /** Returns a k such that a formula is written in x^k, or 0 for a constant. */
  private long stride(SeriesNode<T> node) {
    if (node instanceof Sparse<T> p) {
      long gcd = 0;
      for (long exponent : p.terms().keySet()) {
        gcd = LongMath.gcd(gcd, Math.abs(exponent));
      }
      return gcd;
    } else if (node instanceof Plus<T> sum) {
      return LongMath.gcd(stride(sum.left()), stride(sum.right()));
    } else if (node instanceof Times<T> product) {
      return LongMath.gcd(stride(product.left()), stride(product.right()));
    } else if (node instanceof ConstantPower<T> power
        && Univariate.integer(field, power.exponent()).isPresent()) {
      return stride(power.base());
    } else if (node instanceof Applied<T> applied && applied.operation().isPointwise()) {
      return stride(applied.argument());
    }
    return 1;
  }
}
