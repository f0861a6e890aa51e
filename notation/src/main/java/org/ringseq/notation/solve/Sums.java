package org.ringseq.notation.solve;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.derive.Summand;
import org.ringseq.notation.expr.AffineIndex;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.LinearForm;
import org.ringseq.notation.expr.Substitution;
import org.ringseq.notation.text.Limits;
import org.ringseq.recurrence.IndexedSequence;
import org.ringseq.recurrence.LinearRecurrence;
import org.ringseq.recurrence.SequenceAlgebra;

/**
 * Maps a sum over k to the operations that keep coefficients constant, in any ring. Its summand
 * must split into products A(n) B(k) C(n-k), each with at most one binomial. Those are partial
 * sums, convolutions, binomial convolutions, or sums along a diagonal of Pascal's triangle.
 */
final class Sums<T> {
  /** The coefficients of a diagonal are below this, or its order would pass the limit anyway. */
  private static final int DIAGONAL_BITS = 11;

  private final SequenceEvaluator<T> sequences;
  private final Findings findings;
  private final Expr sum;
  private final String counter;
  private final SumRange range;
  private final Map<Expr, CFinite<T>> factors = new HashMap<>();
  private int products;

  private Sums(SequenceEvaluator<T> sequences, Expr sum, SumRange range) {
    this.sequences = sequences;
    this.sum = sum;
    this.range = range;
    findings = sequences.findings;
    counter = sum.name();
  }

  static <T> @Nullable CFinite<T> of(SequenceEvaluator<T> sequences, Expr sum) {
    if (sum.operand(0).isIrrational() || sum.operand(1).isIrrational()) {
      return sequences.findings.none(sum, "the limits of this sum do not grow evenly");
    }
    Expr from = rounded(Builtin.CEILING, sum.operand(0));
    Subsequences.Lines last =
        sequences.subsequences().lines(rounded(Builtin.FLOOR, sum.operand(1)).minus(from));
    if (last == null) {
      return null;
    }
    if (last.byResidue().get(0).slope().signum() < 0) {
      return sequences.findings.none(sum, "the range of this sum shrinks as the index grows");
    }
    Expr body =
        Constants.isZero(from)
            ? sum.operand(2)
            : Substitution.of(sum.operand(2), sum.name(), sum.variable(sum.name()).plus(from));
    CFinite<T> total =
        new Sums<>(sequences, sum, new SumRange(sum.name(), last.byResidue())).total(body);
    // An empty sum is 0, which its recurrence does not know.
    return total == null ? null : total.reversibleIf(false);
  }

  private static Expr rounded(Builtin rounding, Expr limit) {
    return limit.isIntegral() && !limit.hasTerm() ? limit : limit.call(rounding, limit);
  }

  private @Nullable CFinite<T> total(Expr body) {
    // A sum along a diagonal takes no factor in n - k.
    boolean convolves =
        range.hasSlope(ONE)
            && body.all(Builtin.BINOMIAL).stream()
                .allMatch(
                    call ->
                        !call.operand(1).hasVariable()
                            || !call.mentions(Expr.INDEX)
                            || LinearForm.dependsOnDifference(call, counter)
                            || symmetric(call).anyMatch(this::isRow));
    List<Summand> parts = Summand.expand(body, counter, convolves, this::rewritten);
    return added(parts, this::summed);
  }

  private Expr rewritten(Expr mixed) {
    if (mixed.is(Builtin.BINOMIAL) && Constants.isInteger(mixed.operand(1))) {
      return Objects.requireNonNullElse(
          ExactOperations.falling(mixed, Constants.integer(mixed.operand(1)), findings), mixed);
    }
    return mixed.is(Expr.Kind.SUM_OVER) ? range.asPartialSums(mixed) : mixed;
  }

  private @Nullable CFinite<T> summed(Summand part) {
    // The index of C is the last k, less k.
    AffineIndex back = AffineIndex.shift(range.last().get(0).intercept().negate());
    CFinite<T> a = product(part.inN(), e -> e);
    CFinite<T> b =
        a == null ? null : product(part.inK(), e -> AffineIndex.IDENTITY.into(e, counter));
    CFinite<T> c =
        b == null
            ? null
            : product(
                part.inDifference(), e -> back.into(Substitution.of(e, counter, e.number(0))));
    return b == null || c == null ? null : times(a, summed(b, c.recurrence(), part.mixed()));
  }

  /** Returns the sum of B, C and some factors in both n and k. */
  private @Nullable CFinite<T> summed(CFinite<T> b, LinearRecurrence<T> c, List<Expr> mixed) {
    for (Expr use : mixed) {
      if (!use.is(Builtin.BINOMIAL)) {
        List<Expr> others = new ArrayList<>(mixed);
        others.remove(use);
        return byAdditionFormula(
            use,
            weight -> {
              CFinite<T> weighted = times(b, weight);
              return weighted == null ? null : summed(weighted, c, others);
            });
      }
    }
    if (!findings.fits(
        sum, ++products, Summand.MOST_PRODUCTS, "multiplied out, the parts of this sum")) {
      return null;
    }
    LinearRecurrence<T> sums =
        switch (mixed.size()) {
          case 0 -> upToLast(b.recurrence().convolve(c));
          case 1 -> withBinomial(mixed.get(0), b.recurrence(), c);
          default -> inseparable(mixed.get(1));
        };
    return sums == null ? null : CFinite.of(sums, false);
  }

  /** Splits a term f(u*n + v*k + w) into a sum of shifts of f in n, each times a weight in k. */
  private @Nullable CFinite<T> byAdditionFormula(
      Expr use, Function<CFinite<T>, @Nullable CFinite<T>> sumWithWeight) {
    boolean isTerm = use.is(Expr.Kind.TERM) || use.isAny(Builtin.FIBONACCI, Builtin.LUCAS);
    Expr index = isTerm ? use.operand(0) : use.is(Expr.Kind.POWER) ? use.operand(1) : use;
    AffineIndex u = AffineIndex.in(index, Expr.INDEX);
    AffineIndex v = AffineIndex.in(index, counter);
    IndexedSequence<T> f =
        u == null || v == null ? inseparable(use) : sequences.subsequences().sequenceOf(use);
    if (u == null || v == null || f == null) {
      return null;
    }
    LinearRecurrence<T> rule = (LinearRecurrence<T>) f.base();
    BigInteger start = u.intercept().subtract(Subsequences.origin(f));
    boolean forwards = u.slope().min(v.slope()).min(start).signum() >= 0;
    if (rule.initialTerms().size() > rule.order()
        || !(forwards || (f.leastIndex().isEmpty() && Subsequences.runsBack(rule)))) {
      return inseparable(use);
    }
    List<LinearRecurrence<T>> weights = SequenceAlgebra.fundamentalSystem(rule);
    return added(
        IntStream.range(0, weights.size()).boxed().toList(),
        j ->
            times(
                CFinite.of(rule.subsequence(u.slope(), start.add(BigInteger.valueOf(j))), false),
                sumWithWeight.apply(
                    CFinite.of(weights.get(j).subsequence(v.slope(), ZERO), false))));
  }

  private @Nullable LinearRecurrence<T> upToLast(LinearRecurrence<T> sums) {
    List<LinearRecurrence<T>> classes = new ArrayList<>();
    for (AffineIndex line : range.last()) {
      LinearRecurrence<T> shifted = delayed(sums, line.intercept().negate());
      if (shifted == null) {
        return null;
      }
      classes.add(shifted.subsequence(line.slope(), ZERO));
    }
    return sequences.subsequences().interlaced(sum, classes);
  }

  private @Nullable LinearRecurrence<T> withBinomial(
      Expr call, LinearRecurrence<T> b, LinearRecurrence<T> c) {
    Binomial binomial =
        symmetric(call).filter(each -> isRow(each) || isDiagonal(each)).findFirst().orElse(null);
    if (binomial == null) {
      return inseparable(call);
    }
    return isRow(binomial) ? alongRow(binomial, b, c) : alongDiagonal(binomial, b);
  }

  /** The call {@code binomial(s*n + p*k + a, q*k + c)}. */
  private record Binomial(
      Expr call, BigInteger s, BigInteger p, BigInteger a, BigInteger q, BigInteger c) {}

  /** Returns those of binomial(x, y) and binomial(x, x - y) that have the form of the record. */
  private Stream<Binomial> symmetric(Expr call) {
    AffineIndex row = AffineIndex.in(call.operand(0), Expr.INDEX);
    AffineIndex top = AffineIndex.in(call.operand(0), counter);
    Stream.Builder<Binomial> forms = Stream.builder();
    for (Expr y : List.of(call.operand(1), call.operand(0).minus(call.operand(1)))) {
      AffineIndex inN = AffineIndex.in(y, Expr.INDEX);
      AffineIndex bottom = AffineIndex.in(y, counter);
      if (row != null
          && top != null
          && inN != null
          && bottom != null
          && inN.slope().signum() == 0) {
        Expr form = call.with(List.of(call.operand(0), y));
        forms.add(
            new Binomial(
                form,
                row.slope(),
                top.slope(),
                top.intercept(),
                bottom.slope(),
                bottom.intercept()));
      }
    }
    return forms.build();
  }

  /** Tells whether k moves along one row of Pascal's triangle, which grows as the last k does. */
  private boolean isRow(Binomial x) {
    return x.p.signum() == 0 && x.q.equals(ONE) && range.hasSlope(x.s);
  }

  /** Tells whether k crosses the triangle and leaves it, and no top is negative. */
  private boolean isDiagonal(Binomial x) {
    Expr top = x.call.operand(0);
    return Stream.of(x.s, x.p, x.a, x.q, x.c).allMatch(each -> each.bitLength() <= DIAGONAL_BITS)
        && x.s.signum() > 0
        && x.q.compareTo(x.p.max(ZERO)) > 0
        && range.isNeverNegative(top)
        && range.isNeverNegativeBeyond(x.call.operand(1).minus(top).minus(top.number(1)));
  }

  /** With j = k + c and N = s*n + a, this is the sum of binomial(N, j) B C over all j. */
  private @Nullable LinearRecurrence<T> alongRow(
      Binomial x, LinearRecurrence<T> b, LinearRecurrence<T> c) {
    if (x.a.signum() < 0 && range.last().get(0).intercept().compareTo(x.a) > 0) {
      return findings.none(x.call, "the top of this is negative at the first index");
    }
    LinearRecurrence<T> left = delayed(b, x.c);
    LinearRecurrence<T> right =
        delayed(c, x.a.subtract(x.c).subtract(range.last().get(0).intercept()));
    if (left == null
        || right == null
        || !findings.fitsOrder(
            sum, (double) left.initialTerms().size() * right.initialTerms().size())) {
      return null;
    }
    LinearRecurrence<T> rows =
        delayed(CFinite.shortened(left.binomialConvolve(right)), x.a.negate());
    return rows == null ? null : rows.subsequence(x.s, ZERO);
  }

  private @Nullable LinearRecurrence<T> alongDiagonal(Binomial x, LinearRecurrence<T> b) {
    int p = x.p.intValue();
    int q = x.q.intValue();
    int c = x.c.intValue();
    double order = (double) b.initialTerms().size() * Math.max(q, q - p) + Math.abs(c);
    return findings.fitsDegree(x.call, order)
        ? CFinite.shortened(SequenceAlgebra.diagonalSum(b, p, x.a.intValue(), q, c))
            .subsequence(x.s, ZERO)
        : null;
  }

  private @Nullable LinearRecurrence<T> delayed(LinearRecurrence<T> a, BigInteger places) {
    if (places.signum() < 0) {
      return a.shift(places.negate());
    }
    return findings.fits(sum, places.doubleValue(), Limits.DEGREE, "the zeros that start this")
        ? SequenceAlgebra.delay(a, places.longValue())
        : null;
  }

  /** Returns a product of factors, each as a sequence in its own index. */
  private @Nullable CFinite<T> product(List<Expr> parts, UnaryOperator<Expr> inIndex) {
    CFinite<T> product = sequences.scalar(sum.number(1));
    for (int i = 0; product != null && i < parts.size(); i++) {
      product =
          times(
              product,
              factors.computeIfAbsent(parts.get(i), e -> sequences.evaluate(inIndex.apply(e))));
    }
    return product;
  }

  private @Nullable CFinite<T> times(@Nullable CFinite<T> a, @Nullable CFinite<T> b) {
    return a == null || b == null ? null : sequences.multiply(sum, a, b);
  }

  private <P> @Nullable CFinite<T> added(List<P> parts, Function<P, @Nullable CFinite<T>> value) {
    CFinite<T> total = sequences.scalar(sum.number(0));
    for (int i = 0; total != null && i < parts.size(); i++) {
      CFinite<T> next = value.apply(parts.get(i));
      total = next == null ? null : sequences.add(sum, total, next);
    }
    return total;
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // Null is of every type.
  private <V> @Nullable V inseparable(Expr place) {
    return findings.none(
        place,
        "no recurrence with constant coefficients is known for a sum of this; each factor must depend on n alone, on k"
            + " alone or on n-k, or be one binomial such as binomial(n,k) or binomial(n-k,k)");
  }
}
