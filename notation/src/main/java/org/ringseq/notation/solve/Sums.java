package org.ringseq.notation.solve;

import static java.math.BigInteger.ONE;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.derive.Separation;
import org.ringseq.notation.expr.AffineIndex;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Substitution;
import org.ringseq.notation.text.Limits;
import org.ringseq.recurrence.AffineForm;
import org.ringseq.recurrence.IndexedSequence;
import org.ringseq.recurrence.LinearRecurrence;
import org.ringseq.recurrence.QuasiAffine;
import org.ringseq.recurrence.Summand;

/**
 * Maps a sum over k to the library's {@link Summand}s, whose sums have constant coefficients in any
 * ring. The summand is multiplied out into factors in n, in k, in n - k, and others.
 *
 * @param last the last k, once k is shifted to start at 0
 * @param factors the sequence of each factor, which several products may share
 */
record Sums<T>(
    SequenceEvaluator<T> sequences, Expr sum, QuasiAffine last, Map<Expr, CFinite<T>> factors) {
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
    if (last.index().step().signum() < 0) {
      return sequences.findings.none(sum, "the range of this sum shrinks as the index grows");
    }
    Expr body =
        Constants.isZero(from)
            ? sum.operand(2)
            : Substitution.of(sum.operand(2), sum.name(), sum.variable(sum.name()).plus(from));
    return new Sums<>(sequences, sum, last.index(), new HashMap<>()).total(body);
  }

  private static Expr rounded(Builtin rounding, Expr limit) {
    return limit.isIntegral() && !limit.hasTerm() ? limit : limit.call(rounding, limit);
  }

  private @Nullable CFinite<T> total(Expr body) {
    CFinite<T> total = sequences.scalar(sum.number(0));
    for (Separation part :
        Separation.expand(body, sum.name(), last.hasSlope(ONE), this::rewritten)) {
      CFinite<T> outside = product(part.inN(), e -> e);
      LinearRecurrence<T> sums = outside == null ? null : sums(part);
      // An empty sum is 0, which the recurrence does not know when it runs backwards.
      CFinite<T> next =
          outside == null || sums == null
              ? null
              : sequences.multiply(sum, outside, CFinite.of(sums, false));
      total = next == null ? null : sequences.add(sum, total, next);
      if (total == null) {
        return null;
      }
    }
    return total;
  }

  private @Nullable LinearRecurrence<T> sums(Separation part) {
    // The index of a factor in n - k is the last k, less k.
    AffineIndex back = AffineIndex.shift(last.at(0).negate());
    CFinite<T> b = product(part.inK(), e -> AffineIndex.IDENTITY.into(e, sum.name()));
    CFinite<T> c =
        b == null
            ? null
            : product(
                part.inDifference(), e -> back.into(Substitution.of(e, sum.name(), e.number(0))));
    if (b == null || c == null) {
      return null;
    }
    Summand<T> summand = Summand.of(b.recurrence(), AffineForm.of(0, 1, 0));
    if (!part.inDifference().isEmpty()) {
      summand =
          summand.multiply(
              Summand.of(c.recurrence(), new AffineForm(ONE, ONE.negate(), last.at(0))));
    }
    for (Expr use : part.mixed()) {
      Summand<T> factor = factor(use);
      if (factor == null) {
        return null;
      }
      summand = summand.multiply(factor);
    }
    LinearRecurrence<T> sums = summand.sum(last, Limits.STEP_ORDER).orElse(null);
    List<Expr> mixed = part.mixed();
    return sums != null ? sums : inseparable(mixed.isEmpty() ? sum : mixed.get(mixed.size() - 1));
  }

  /** Maps a binomial, or a term or a power at a linear index. */
  private @Nullable Summand<T> factor(Expr use) {
    boolean isTerm = use.is(Expr.Kind.TERM) || use.isAny(Builtin.FIBONACCI, Builtin.LUCAS);
    AffineForm first = isTerm || use.is(Builtin.BINOMIAL) ? form(use.operand(0)) : null;
    AffineForm second =
        use.is(Expr.Kind.POWER) || use.is(Builtin.BINOMIAL) ? form(use.operand(1)) : null;
    if (use.is(Builtin.BINOMIAL) && first != null && second != null) {
      return Summand.binomial(sequences.solver.scalars().ring(), first, second);
    }
    AffineForm index = use.is(Builtin.BINOMIAL) ? null : isTerm ? first : second;
    IndexedSequence<T> f =
        index == null ? inseparable(use) : sequences.subsequences().sequenceOf(use);
    if (index == null || f == null) {
      return null;
    }
    index = new AffineForm(index.n(), index.k(), index.constant().subtract(f.origin()));
    return f.leastIndex().isEmpty() || index.isNeverNegative(last)
        ? Summand.of((LinearRecurrence<T>) f.base(), index)
        : inseparable(use);
  }

  private @Nullable AffineForm form(Expr e) {
    AffineIndex inN = AffineIndex.in(e, Expr.INDEX);
    AffineIndex inK = AffineIndex.in(e, sum.name());
    return inN == null || inK == null
        ? null
        : new AffineForm(inN.slope(), inK.slope(), inN.intercept());
  }

  private Expr rewritten(Expr mixed) {
    if (mixed.is(Builtin.BINOMIAL) && Constants.isInteger(mixed.operand(1))) {
      return requireNonNullElse(
          ExactOperations.falling(mixed, Constants.integer(mixed.operand(1)), sequences.findings),
          mixed);
    }
    return mixed.is(Expr.Kind.SUM_OVER) ? asPartialSums(mixed) : mixed;
  }

  /**
   * Writes an inner sum of u B(j) over j from p to q, where u is free of j, as u (S(q) - S(p-1)).
   * Each partial sum S depends on one limit alone. It stays as it is if its range may be reversed.
   */
  private Expr asPartialSums(Expr inner) {
    Expr from = inner.operand(0);
    Expr to = inner.operand(1);
    AffineForm start = form(from);
    List<Separation> parts = Separation.expand(inner.operand(2), inner.name(), false, e -> e);
    if (start == null || !parts.stream().allMatch(Separation::isSeparated)) {
      return inner;
    }
    Expr least = inner.number(start.constant());
    Expr before = from.minus(inner.number(1));
    boolean applies =
        from.isConstant()
            ? !Set.of(inner.name()).containsAll(inner.operand(2).variables())
            : Stream.of(from.minus(least), to.minus(before))
                .map(this::form)
                .allMatch(x -> x != null && x.isNeverNegative(last));
    if (!applies) {
      return inner;
    }
    List<Expr> terms = new ArrayList<>();
    for (Separation part : parts) {
      UnaryOperator<Expr> upTo = end -> inner.with(List.of(least, end, inner.product(part.inK())));
      terms.add(
          inner
              .product(part.inN())
              .times(
                  from.isConstant() ? upTo.apply(to) : upTo.apply(to).minus(upTo.apply(before))));
    }
    return inner.sum(terms);
  }

  /** Returns a product of factors, each as a sequence in its own index. */
  private @Nullable CFinite<T> product(List<Expr> parts, UnaryOperator<Expr> inIndex) {
    CFinite<T> product = sequences.scalar(sum.number(1));
    for (int i = 0; product != null && i < parts.size(); i++) {
      CFinite<T> next =
          factors.computeIfAbsent(parts.get(i), e -> sequences.evaluate(inIndex.apply(e)));
      product = next == null ? null : sequences.multiply(sum, product, next);
    }
    return product;
  }

  @SuppressWarnings("TypeParameterUnusedInFormals") // Null is of every type.
  private <V> @Nullable V inseparable(Expr place) {
    return sequences.findings.none(
        place,
        "no recurrence with constant coefficients is known for a sum of this; each factor must depend on n alone, on k"
            + " alone or on n-k, or be one binomial such as binomial(n,k) or binomial(n-k,k)");
  }
}
