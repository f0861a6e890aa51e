package org.ringseq.holonomic.closure;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.Ring;
import org.ringseq.holonomic.ore.GosperForm;
import org.ringseq.holonomic.ore.Univariate;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.RationalFunction;

/** The closure properties that only sequences with a rule of two terms have. */
public final class FirstOrder {
  private FirstOrder() {}

  /**
   * Returns {@code 1/a(n)}, from the index after a's last zero.
   *
   * @throws NoAnswerException if a's rule has more than two terms, or its zeros never end
   */
  public static <T> HolonomicSequence<T> reciprocal(HolonomicSequence<T> a) {
    Ring<T> field = a.field();
    int order = a.order();
    if (a.operator().stream().filter(c -> !c.isZero()).count() > 2) {
      throw new NoAnswerException("a divisor is not a hypergeometric term");
    }
    // A run of zeros starts at a given zero or after a root, and ends before a given term.
    NavigableSet<Long> starts = new TreeSet<>(a.exceptions());
    starts.removeIf(n -> !field.isZero(a.term(n)));
    Univariate.roots(a.operator().get(0), a.first()).forEach(root -> starts.add(root + order));
    long first = a.first();
    boolean endless = order == 0;
    for (long start : endless ? Set.<Long>of() : starts) {
      if (!a.exceptions().contains(start) || field.isZero(a.term(start))) {
        Optional<Long> end =
            a.exceptions().tailSet(start, false).stream()
                .filter(n -> (n - start) % order == 0)
                .findFirst();
        endless |= end.isEmpty();
        first = Math.max(first, end.orElse(first) - order + 1);
      }
    }
    if (endless) {
      throw new NoAnswerException("a divisor is 0 at infinitely many indices");
    }
    return HolonomicSequence.of(
        Lists.reverse(a.operator()), first, a.exceptions(), n -> field.inverse(a.term(n)));
  }

  /**
   * Returns {@code a(first) * ... * a(n)}.
   *
   * @throws NoAnswerException unless a is a rational function of n from some index on
   */
  public static <T> HolonomicSequence<T> partialProducts(HolonomicSequence<T> a) {
    Ring<T> field = a.field();
    RationalFunction<T> factor =
        rational(a)
            .orElseThrow(
                () -> new NoAnswerException("the factors of a product are not rational in n"));
    long start = regularStart(a);
    HolonomicSequence.requireNear(start - a.first());
    return HolonomicSequence.of(
        List.of(factor.numerator().taylorShift(1).negate(), factor.denominator().taylorShift(1)),
        a.first(),
        LongStream.rangeClosed(a.first(), start).boxed().toList(),
        Closure.running(a, field::multiply));
  }

  /** Returns an index from which the terms are all zero or all not. */
  public static <T> long regularStart(HolonomicSequence<T> a) {
    NavigableSet<Long> roots = Univariate.roots(a.operator().get(0), a.regularFrom());
    return roots.isEmpty() ? a.regularFrom() : roots.last() + 1;
  }

  /** Returns the rational function that a sequence is from its {@link #regularStart} on, if any. */
  public static <T> Optional<RationalFunction<T>> rational(HolonomicSequence<T> a) {
    Ring<T> field = a.field();
    long start = regularStart(a);
    if (a.order() > 1) {
      return Optional.empty();
    }
    if (field.isZero(a.term(start))) {
      return Optional.of(RationalFunction.of(Univariate.of(field)));
    }
    GosperForm<T> numerator = GosperForm.of(a.operator().get(0).negate(), a.operator().get(1));
    GosperForm<T> denominator = GosperForm.of(numerator.b(), numerator.a());
    if (!denominator.a().equals(denominator.b())) {
      return Optional.empty();
    }
    RationalFunction<T> shape = RationalFunction.of(numerator.c(), denominator.c());
    T scale = field.multiply(a.term(start), field.inverse(shape.evaluate(field.valueOf(start))));
    return Optional.of(shape.multiply(RationalFunction.of(Polynomial.constant(field, scale))));
  }
}
