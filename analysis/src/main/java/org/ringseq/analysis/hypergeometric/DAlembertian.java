package org.ringseq.analysis.hypergeometric;

import static java.math.BigInteger.ZERO;
import static org.ringseq.analysis.parts.Rationals.Q;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.analysis.parts.Rationals;
import org.ringseq.api.internal.Work;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.RationalFunction;

/**
 * A d'Alembertian term: a sum of rational functions, each times a {@link GammaProduct} and perhaps
 * a sum of another such term up to n.
 *
 * @param terms has no zero
 */
public record DAlembertian(Map<Generator, RationalFunction<BigFraction>> terms) {
  static final DAlembertian NOTHING = new DAlembertian(Map.of());

  /** The sum of a term from {@code lower} to n. */
  record NestedSum(DAlembertian summand, int lower) {}

  /** What a rational function multiplies. */
  record Generator(GammaProduct product, @Nullable NestedSum sum) {
    int depth() {
      return sum == null ? 0 : 1 + sum.summand().depth();
    }
  }

  /** Drops the zeros. */
  public DAlembertian {
    terms = ImmutableMap.copyOf(Maps.filterValues(terms, f -> !f.isZero()));
  }

  static DAlembertian of(
      RationalFunction<BigFraction> f, GammaProduct product, @Nullable NestedSum sum) {
    return new DAlembertian(Map.of(new Generator(product, sum), f));
  }

  /** Returns how deeply sums are nested, which is 0 for a sum of hypergeometric terms. */
  public int depth() {
    return terms.keySet().stream().mapToInt(Generator::depth).max().orElse(0);
  }

  DAlembertian add(DAlembertian other) {
    Map<Generator, RationalFunction<BigFraction>> sum = new LinkedHashMap<>(terms);
    other.terms.forEach((generator, f) -> sum.merge(generator, f, RationalFunction::add));
    return new DAlembertian(sum);
  }

  /** Returns the product with a hypergeometric term. */
  DAlembertian multiply(RationalFunction<BigFraction> factor, GammaProduct product) {
    return map((g, f) -> of(f.multiply(factor), g.product().multiply(product), g.sum()));
  }

  /** Returns the term at n + 1. */
  DAlembertian next() {
    return map(
        (g, f) -> {
          RationalFunction<BigFraction> moved = f.taylorShift(1).multiply(g.product().ratio());
          DAlembertian same = of(moved, g.product(), g.sum());
          return g.sum() == null
              ? same
              : same.add(g.sum().summand().next().multiply(moved, g.product()));
        });
  }

  private DAlembertian map(
      BiFunction<Generator, RationalFunction<BigFraction>, DAlembertian> change) {
    Work.checkpoint();
    return terms.entrySet().stream()
        .map(term -> change.apply(term.getKey(), term.getValue()))
        .reduce(NOTHING, DAlembertian::add);
  }

  /** Tells whether {@code c0(n) t(n) + ... + cd(n) t(n + d)} vanishes identically. */
  boolean obeys(List<Polynomial<BigFraction>> coefficients) {
    DAlembertian sum = NOTHING;
    DAlembertian shifted = this;
    for (Polynomial<BigFraction> c : coefficients) {
      sum = sum.add(shifted.multiply(RationalFunction.of(c), GammaProduct.UNIT));
      shifted = shifted.next();
    }
    return sum.terms.isEmpty();
  }

  /** Returns the least index from 0 on after which there is no pole, and no sum runs backwards. */
  int definedFrom() {
    int from = 0;
    for (Map.Entry<Generator, RationalFunction<BigFraction>> term : terms.entrySet()) {
      NestedSum sum = term.getKey().sum();
      from =
          Math.max(from, Rationals.pastRoots(term.getValue().denominator(), ZERO).intValueExact());
      from = Math.max(from, sum == null ? 0 : sum.lower() - 1);
    }
    return from;
  }

  /**
   * Returns the values from {@code first}, which is at least {@link #definedFrom}, to {@code last}.
   */
  List<BigFraction> values(int first, int last) {
    List<BigFraction> values = new ArrayList<>(Collections.nCopies(last - first + 1, Q.zero()));
    terms.forEach(
        (generator, f) -> {
          List<BigFraction> products = generator.product().terms(last);
          NestedSum sum = generator.sum();
          int lower = sum == null ? last + 1 : sum.lower();
          List<BigFraction> summands = sum == null ? List.of() : sum.summand().values(lower, last);
          BigFraction total = sum == null ? Q.one() : Q.zero();
          for (int n = Math.min(first, lower); n <= last; n++) {
            total = n < lower ? total : Q.add(total, summands.get(n - lower));
            if (n >= first) {
              BigFraction value = Q.multiply(f.evaluate(Q.valueOf(n)), products.get(n));
              values.set(n - first, Q.add(values.get(n - first), Q.multiply(value, total)));
            }
          }
        });
    return values;
  }

  /** Returns the terms of a sum of depth 0, from an index on that is past all their roots too. */
  HypergeometricSum summands(int from) {
    BigInteger least = BigInteger.valueOf(from);
    for (RationalFunction<BigFraction> f : terms.values()) {
      least = Rationals.pastRoots(f.numerator(), least);
    }
    int start = least.intValueExact();
    return new HypergeometricSum(
        least,
        terms.entrySet().stream()
            .map(
                term -> {
                  RationalFunction<BigFraction> f = term.getValue();
                  GammaProduct product = term.getKey().product();
                  return new HypergeometricSequence(
                      f.taylorShift(1).divide(f).multiply(product.ratio()),
                      BigInteger.valueOf(start),
                      of(f, product, null).values(start, start).get(0));
                })
            .toList());
  }
}
