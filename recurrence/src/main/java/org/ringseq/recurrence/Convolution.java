package org.ringseq.recurrence;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringseq.api.Ring;
import org.ringseq.poly.Polynomial;

/**
 * The sums of {@code b(k) * c(last(n) - k)} over k from 0 to {@code last(n)}, alone or times a
 * binomial coefficient. A formula that holds only for large n gets its first sums term by term.
 */
record Convolution<T>(
    BoundedAlgebra<T> algebra, QuasiAffine last, LinearRecurrence<T> b, LinearRecurrence<T> c) {
  /** The coefficients of a diagonal are below this, or its order would pass any useful bound. */
  private static final int DIAGONAL_BITS = 11;

  /** The range may end so many terms before or after a diagonal does. */
  private static final int MOST_BOUNDARY_TERMS = 32;

  static <T> Convolution<T> ofOnes(BoundedAlgebra<T> algebra, QuasiAffine last) {
    LinearRecurrence<T> one = Sequences.constant(algebra.ring(), algebra.ring().one());
    return new Convolution<>(algebra, last, one, one);
  }

  Optional<Convolution<T>> timesForwards(LinearRecurrence<T> f) {
    return algebra
        .multiply(Optional.of(b), Optional.of(f))
        .map(product -> new Convolution<>(algebra, last, product, c));
  }

  Optional<Convolution<T>> timesBackwards(LinearRecurrence<T> f) {
    return algebra
        .multiply(Optional.of(c), Optional.of(f))
        .map(product -> new Convolution<>(algebra, last, b, product));
  }

  Optional<LinearRecurrence<T>> sums() {
    return algebra.at(b.convolve(c), last);
  }

  /** Unless the binomial runs along a row, c must be 1. */
  Optional<LinearRecurrence<T>> sums(Binomial written) {
    Binomial row = written.alongRow(last).orElse(null);
    return row != null
        ? alongRow(written, row)
        : written.alongDiagonal().flatMap(line -> alongDiagonal(written, line));
  }

  /**
   * For {@code binomial(N, k + d)}, this is the binomial convolution at N of b and c, each shifted.
   */
  private Optional<LinearRecurrence<T>> alongRow(Binomial written, Binomial row) {
    QuasiAffine top = row.top().along(last);
    BigInteger before = row.bottom().constant();
    BigInteger after = row.mirrored().bottom().along(last).at(0);
    return algebra
        .binomialConvolve(algebra.delay(b, before), algebra.delay(c, after))
        .flatMap(rows -> algebra.at(rows, top))
        .flatMap(sums -> withFirstSums(sums, written, List.of(top)));
  }

  /**
   * Takes the sum of the whole diagonal inside Pascal's triangle. Then it drops the terms past the
   * last k, and adds those of the range that lie outside the triangle because their top is
   * negative.
   */
  private Optional<LinearRecurrence<T>> alongDiagonal(Binomial written, Binomial line) {
    Binomial inside = line.mirrored();
    AffineForm outside = AffineForm.of(0, 0, -1).minus(inside.bottom());
    int after = stepsUntilNonNegative(outside, 1);
    int before = written.equals(line) ? stepsUntilNonNegative(line.top(), -1) : 0;
    Optional<LinearRecurrence<T>> sums = wholeDiagonal(line);
    for (int j = 1 - before; j < Math.max(1, after) && sums.isPresent(); j++) {
      sums = algebra.add(sums, term(inside, j).map(LinearRecurrence::negate));
      sums = j > 0 ? sums : algebra.add(sums, term(written, j));
    }
    List<QuasiAffine> conditions =
        new ArrayList<>(List.of(outside.along(last.plus(Math.max(1, after)))));
    // A negative top in the range changes the value. In a mirrored form, that is so only while the
    // line's own bottom is negative.
    BigInteger belowTriangle =
        line.bottom().constant().negate().max(ZERO).divide(line.bottom().k());
    conditions.add(line.top().along(QuasiAffine.of(ZERO, ZERO)));
    conditions.add(
        line.top()
            .along(
                written.equals(line) ? last.plus(-before) : QuasiAffine.of(ZERO, belowTriangle)));
    if (before > 0 || after > 1) {
      conditions.addAll(List.of(last.plus(1 - before), line.bottom().along(last.plus(1 - before))));
    }
    return sums.flatMap(late -> withFirstSums(late, written, conditions));
  }

  /** Counts the steps from the last k until a form is never negative, or gives 0 if no few do. */
  private int stepsUntilNonNegative(AffineForm form, int direction) {
    return IntStream.rangeClosed(0, MOST_BOUNDARY_TERMS)
        .filter(j -> form.along(last.plus((long) direction * j)).nonNegativeFrom() != null)
        .findFirst()
        .orElse(0);
  }

  /** Returns b times a binomial, at the last k plus j. */
  private Optional<LinearRecurrence<T>> term(Binomial binomial, int j) {
    return algebra.multiply(algebra.at(b, last.plus(j)), binomial.along(last.plus(j), algebra));
  }

  /**
   * The sums of {@code b(k) * binomial(m + p*k + a, q*k + c)} inside the triangle have the series
   * {@code x^(c-a) / (1-x)^(c+1) * B(x^(q-p) / (1-x)^q)} in m, where c is not negative.
   */
  private Optional<LinearRecurrence<T>> wholeDiagonal(Binomial line) {
    AffineForm top = line.top();
    AffineForm bottom = line.bottom();
    if (Stream.of(top.k(), bottom.k(), bottom.constant())
        .anyMatch(x -> x.bitLength() > DIAGONAL_BITS)) {
      return Optional.empty();
    }
    int p = top.k().intValue();
    int q = bottom.k().intValue();
    BigInteger skipped =
        BigInteger.valueOf(Math.max(0, -Math.floorDiv(bottom.constant().intValue(), q)));
    int offset = bottom.at(0, skipped).intValue();
    LinearRecurrence<T> weights = b.shift(skipped);
    int length = weights.initial().length();
    if (!algebra.fits((double) length * Math.max(q, q - p) + offset)) {
      return Optional.empty();
    }
    Ring<T> ring = algebra.ring();
    Polynomial<T> step = Polynomial.of(ring, List.of(ring.one(), ring.negate(ring.one())));
    GeneratingFunction<T> series = weights.generatingFunction();
    GeneratingFunction<T> sums =
        GeneratingFunction.of(
            substituted(series.numerator(), length, q - p, step.pow(q)),
            substituted(series.denominator(), length, q - p, step.pow(q))
                .multiply(step.pow(offset + 1)));
    return algebra.at(
        SequenceAlgebra.shortened(sums.toRecurrence()),
        line.mirrored().bottom().along(QuasiAffine.of(ZERO, skipped)));
  }

  /** Returns {@code f(x^power / divisor) * divisor^degree}, by Horner's rule. */
  private static <T> Polynomial<T> substituted(
      Polynomial<T> f, int degree, int power, Polynomial<T> divisor) {
    Polynomial<T> result = Polynomial.of(f.ring(), List.of());
    for (int i = 0; i <= degree; i++) {
      result =
          result.multiply(divisor).add(Polynomial.monomial(f.ring(), f.coefficient(i), i * power));
    }
    return result;
  }

  /** Completes a formula that gives the sums wherever none of some conditions is negative. */
  private Optional<LinearRecurrence<T>> withFirstSums(
      LinearRecurrence<T> late, Binomial binomial, List<QuasiAffine> conditions) {
    BigInteger start = QuasiAffine.nonNegativeFrom(conditions);
    if (start == null) {
      return Optional.empty();
    }
    if (start.signum() == 0) {
      return Optional.of(late);
    }
    // The sums before this one are empty.
    BigInteger first = start.min(requireNonNullElse(last.firstNonNegative(), start));
    if (start.bitLength() >= Integer.SIZE || !algebra.fits(start.subtract(first).doubleValue())) {
      return Optional.empty();
    }
    List<Integer> early = IntStream.range(first.intValue(), start.intValue()).boxed().toList();
    if (!algebra.fits(
        early.stream().mapToDouble(n -> last.at(n).add(ONE).max(ZERO).doubleValue()).sum())) {
      return Optional.empty();
    }
    List<T> head = early.stream().map(n -> termByTerm(binomial, n)).toList();
    return algebra
        .delay(SequenceAlgebra.prepend(head, late.shift(start)), first)
        .map(SequenceAlgebra::shortened);
  }

  private T termByTerm(Binomial binomial, int n) {
    Ring<T> ring = algebra.ring();
    int count = last.at(n).add(ONE).max(ZERO).intValue();
    List<T> forwards = b.terms(0, count);
    List<T> backwards = Lists.reverse(c.terms(0, count));
    T sum = ring.zero();
    for (int k = 0; k < count; k++) {
      T weight = ring.multiply(forwards.get(k), backwards.get(k));
      sum =
          ring.add(sum, ring.multiply(weight, ring.valueOf(binomial.at(n, BigInteger.valueOf(k)))));
    }
    return sum;
  }
}
