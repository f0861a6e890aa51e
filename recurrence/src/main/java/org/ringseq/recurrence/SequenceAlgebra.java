package org.ringseq.recurrence;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ringseq.api.Ring;
import org.ringseq.api.internal.Work;
import org.ringseq.poly.Polynomial;

/**
 * Recurrences that are pieced together from others. Nothing here divides, so all of it works over
 * any ring. A result need not have the least order possible. M(d) is the cost of one product of
 * polynomials of degree d.
 *
 * <pre>{@code
 * SequenceAlgebra.interlace(List.of(Sequences.constant(ring, 1L), Sequences.geometric(ring, 2L)))
 *     .terms(0, 6)   // [1, 1, 1, 2, 1, 4]
 * }</pre>
 */
public final class SequenceAlgebra {
  private SequenceAlgebra() {}

  /**
   * Returns the sequence that starts with some terms, and then repeats the last few of them.
   *
   * @throws IllegalArgumentException unless the period is from 1 to the number of terms
   */
  public static <T> LinearRecurrence<T> periodic(
      Ring<T> ring, List<? extends T> terms, int period) {
    checkArgument(period > 0, "the period must be positive, but is %s", period);
    List<T> coefficients = new ArrayList<>(Collections.nCopies(period, ring.zero()));
    coefficients.set(period - 1, ring.one());
    return LinearRecurrence.of(ring, coefficients, terms);
  }

  /**
   * Returns the sequence that starts with some terms, and then follows the polynomial through the
   * last {@code points} of them.
   *
   * @throws IllegalArgumentException unless that count is from 0 to the number of terms
   */
  public static <T> LinearRecurrence<T> extrapolate(
      Ring<T> ring, List<? extends T> terms, int points) {
    Polynomial<T> differences = Polynomial.of(ring, List.of(ring.negate(ring.one()), ring.one()));
    return inflated(differences.pow(points), 1, List.copyOf(terms));
  }

  /** Returns the sequence of some terms and then those of another, in time linear in both. */
  public static <T> LinearRecurrence<T> prepend(List<? extends T> head, LinearRecurrence<T> tail) {
    List<T> terms = new ArrayList<>(head);
    terms.addAll(tail.initialTerms());
    return LinearRecurrence.of(tail.ring(), tail.coefficients(), terms);
  }

  /**
   * Returns {@code b(n) = a(n - places)}, with 0 where that index is negative. So a negative delay
   * drops the first terms.
   */
  public static <T> LinearRecurrence<T> delay(LinearRecurrence<T> a, long places) {
    if (places <= 0) {
      return places == 0 ? a : a.shift(BigInteger.valueOf(places).negate());
    }
    Work.requireArray(places, Long.BYTES);
    return prepend(Collections.nCopies((int) places, a.ring().zero()), a);
  }

  /**
   * Returns the sequence that takes a term from each of p parts in turn. Its order is p times the
   * degree d of the product of their different characteristic polynomials, and it takes O(p M(d)).
   *
   * @throws IllegalArgumentException if there is no part
   * @throws org.ringseq.api.RingMismatchException if the parts are over different rings
   */
  public static <T> LinearRecurrence<T> interlace(List<LinearRecurrence<T>> parts) {
    checkArgument(!parts.isEmpty(), "there is no part to interlace");
    Ring<T> ring = parts.get(0).ring();
    Polynomial<T> common = annihilator(ring, parts);
    int rounds = Math.max(0, common.degree()) + surplus(parts);
    Work.requireArray((long) rounds * parts.size(), Long.BYTES);
    List<T> terms = new ArrayList<>(Collections.nCopies(rounds * parts.size(), ring.zero()));
    for (int r = 0; r < parts.size(); r++) {
      List<T> own = parts.get(r).terms(0, rounds);
      for (int t = 0; t < rounds; t++) {
        terms.set(t * parts.size() + r, own.get(t));
      }
    }
    return inflated(common, parts.size(), terms);
  }

  /**
   * Returns the sum over k of {@code b(k) * binomial(n + p*k + a, q*k + c)}, along a line through
   * Pascal's triangle. The k are all those from 0 on whose bottom is from 0 to the top. Its series
   * is {@code x^(c-a) / (1-x)^(c+1) * B(x^(q-p) / (1-x)^q)}, so its order is about max(q, q - p)
   * times that of b.
   *
   * @throws IllegalArgumentException unless q is above both p and 0, which keeps each sum finite
   */
  public static <T> LinearRecurrence<T> diagonalSum(
      LinearRecurrence<T> b, int p, int a, int q, int c) {
    checkArgument(q > p && q > 0, "the bottom must grow faster than the top, and than 0");
    if (c < 0) {
      int skipped = -Math.floorDiv(c, q);
      return diagonalSum(
          b.shift(skipped), p, Math.toIntExact(a + (long) p * skipped), q, Math.floorMod(c, q));
    }
    Ring<T> ring = b.ring();
    int length = b.initialTerms().size();
    Work.requireArray(length * Math.max(q, (long) q - p) + c, Long.BYTES);
    Polynomial<T> step = Polynomial.of(ring, List.of(ring.one(), ring.negate(ring.one())));
    GeneratingFunction<T> series = b.generatingFunction();
    Polynomial<T> numerator = substituted(series.numerator(), length, q - p, step.pow(q));
    Polynomial<T> denominator = substituted(series.denominator(), length, q - p, step.pow(q));
    return delay(
        GeneratingFunction.of(numerator, denominator.multiply(step.pow(c + 1))).toRecurrence(),
        (long) c - a);
  }

  /**
   * Returns the d sequences e_j that obey a's rule from the unit vectors, each made when it is
   * asked for. If a has no surplus initial terms, {@code a(u + v)} is the sum of the {@code a(u +
   * j) * e_j(v)}.
   */
  public static <T> List<LinearRecurrence<T>> fundamentalSystem(LinearRecurrence<T> a) {
    return Lists.transform(
        IntStream.range(0, a.order()).boxed().toList(),
        j -> {
          List<T> unit = new ArrayList<>(Collections.nCopies(a.order(), a.ring().zero()));
          unit.set(j, a.ring().one());
          return LinearRecurrence.of(a.ring(), a.coefficients(), unit);
        });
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

  /** Returns the different characteristic polynomials of some sequences. */
  static <T> Set<Polynomial<T>> polynomials(List<LinearRecurrence<T>> parts) {
    Set<Polynomial<T>> different = new LinkedHashSet<>();
    for (LinearRecurrence<T> part : parts) {
      different.add(part.characteristicPolynomial());
    }
    return different;
  }

  /** Returns a monic polynomial that each of some sequences obeys after its surplus terms. */
  static <T> Polynomial<T> annihilator(Ring<T> ring, List<LinearRecurrence<T>> parts) {
    Polynomial<T> product = Polynomial.constant(ring, ring.one());
    for (Polynomial<T> polynomial : polynomials(parts)) {
      product = product.multiply(polynomial);
    }
    return product;
  }

  /** Returns the most initial terms that any of some sequences has beyond its order. */
  static <T> int surplus(List<LinearRecurrence<T>> parts) {
    int surplus = 0;
    for (LinearRecurrence<T> part : parts) {
      surplus = Math.max(surplus, part.initialTerms().size() - part.order());
    }
    return surplus;
  }

  /** Returns the recurrence whose characteristic polynomial is a monic one of {@code x^stride}. */
  static <T> LinearRecurrence<T> inflated(Polynomial<T> monic, int stride, List<T> terms) {
    Ring<T> ring = monic.ring();
    int degree = Math.max(0, monic.degree());
    List<T> coefficients = new ArrayList<>(Collections.nCopies(degree * stride, ring.zero()));
    for (int lag = 1; lag <= degree; lag++) {
      coefficients.set(lag * stride - 1, ring.negate(monic.coefficient(degree - lag)));
    }
    return LinearRecurrence.of(ring, coefficients, terms);
  }
}
