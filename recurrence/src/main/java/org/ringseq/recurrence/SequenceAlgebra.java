package org.ringseq.recurrence;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ringseq.api.Ring;
import org.ringseq.api.internal.Work;
import org.ringseq.poly.Polynomial;

/**
 * Recurrences that are pieced together from others. All of it works over any ring. A result need
 * not have the least order possible. M(d) is the cost of one product of polynomials of degree d.
 *
 * <pre>{@code
 * SequenceAlgebra.interlace(List.of(Sequences.constant(ring, 1L), Sequences.geometric(ring, 2L)))
 *     .terms(0, 6)   // [1, 1, 1, 2, 1, 4]
 * }</pre>
 */
public final class SequenceAlgebra {
  /** Up to this order, finding the shortest recurrence costs little. */
  private static final int SHORTENED_ORDER = 2000;

  private SequenceAlgebra() {}

  /**
   * Returns {@link LinearRecurrence#minimal} over Z, Z/m or a field, if the order is at most 2,000,
   * and otherwise the same recurrence. Taken after each step, it keeps the orders of a long formula
   * low.
   */
  public static <T> LinearRecurrence<T> shortened(LinearRecurrence<T> a) {
    boolean able = a.ring().numbers().isPresent() || a.ring().isField();
    return able && a.order() > 1 && a.order() <= SHORTENED_ORDER ? a.minimal() : a;
  }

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
   * Returns what {@link #interlace(List)} does, {@linkplain #shortened shortened}, unless its order
   * would pass a bound. A single part is returned as it is.
   */
  public static <T> Optional<LinearRecurrence<T>> interlace(
      List<LinearRecurrence<T>> parts, int bound) {
    if (parts.size() == 1) {
      return Optional.of(parts.get(0));
    }
    return (double) annihilatorOrder(parts) * parts.size() > bound
        ? Optional.empty()
        : Optional.of(shortened(interlace(parts)));
  }

  /** Returns the degree of the {@link #annihilator}, plus the surplus terms. */
  static <T> long annihilatorOrder(List<LinearRecurrence<T>> parts) {
    long degree = surplus(parts);
    for (Polynomial<T> polynomial : polynomials(parts)) {
      degree += Math.max(0, polynomial.degree());
    }
    return degree;
  }

  /** Returns the different characteristic polynomials of some sequences. */
  private static <T> Set<Polynomial<T>> polynomials(List<LinearRecurrence<T>> parts) {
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
  private static <T> int surplus(List<LinearRecurrence<T>> parts) {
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
