package org.ringseq.recurrence;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.ringseq.api.Ring;
import org.ringseq.api.internal.Work;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.coefficients.Coefficients;

/**
 * Linear rules for several sequences, whose coefficients may depend on n modulo a period. It is
 * filled in, and then solved; it is not safe to share between threads. The example doubles the last
 * term at even n, and adds 1 to it at odd n.
 *
 * <pre>{@code
 * new PeriodicSystem<>(ring, 1, 2)
 *     .add(0, 0, 0, 1, 2L)
 *     .add(1, 0, 0, 1, 1L)
 *     .force(1, 0, Sequences.constant(ring, 1L))
 *     .solve(0, List.of(List.of(1L)))
 *     .terms(0, 5)   // [1, 2, 3, 6, 7]
 * }</pre>
 *
 * <p>One period P of steps multiplies the latest terms by a fixed matrix M, and adds forcing terms.
 * So every sequence obeys the polynomial in x^P that is M's characteristic polynomial times those
 * of the forcing terms (Cayley and Hamilton). Nothing divides, so it works over any ring.
 *
 * @param <T> the type of the terms
 */
public final class PeriodicSystem<T> {
  private record Summand<T>(int source, int lag, T coefficient) {}

  private final Ring<T> ring;
  private final int size;
  private final int period;

  /** The right sides, at {@code residue * size + target}. */
  private final List<List<Summand<T>>> summands = new ArrayList<>();

  private final List<LinearRecurrence<T>> forcings;

  /** How many earlier terms of each sequence the rules use. */
  private final int[] depths;

  /**
   * Starts a system of sequences, numbered from 0, in which every right side is 0.
   *
   * @throws IllegalArgumentException unless the size and the period are positive
   */
  public PeriodicSystem(Ring<T> ring, int size, int period) {
    checkArgument(size > 0 && period > 0, "the size and the period must be positive");
    Work.requireArray((long) size * period, Long.BYTES);
    this.ring = requireNonNull(ring, "the ring is null");
    this.size = size;
    this.period = period;
    depths = new int[size];
    forcings =
        new ArrayList<>(
            Collections.nCopies(size * period, LinearRecurrence.of(ring, List.of(), List.of())));
    for (int i = 0; i < size * period; i++) {
      summands.add(new ArrayList<>());
    }
  }

  private int position(int residue, int target) {
    return Objects.checkIndex(residue, period) * size + Objects.checkIndex(target, size);
  }

  /**
   * Adds {@code coefficient * source(n - lag)} to the right side of {@code target(n)}, at each n of
   * one residue, and returns this system. A lag of 0 uses another sequence at the same index.
   *
   * @throws IllegalArgumentException if the lag is negative
   * @throws IndexOutOfBoundsException if there is no such residue or sequence
   */
  public PeriodicSystem<T> add(int residue, int target, int source, int lag, T coefficient) {
    checkArgument(lag >= 0, "the lag must not be negative, but is %s", lag);
    depths[Objects.checkIndex(source, size)] = Math.max(depths[source], lag);
    summands
        .get(position(residue, target))
        .add(new Summand<>(source, lag, ring.canonical(coefficient)));
    return this;
  }

  /**
   * Adds {@code forcing(t)} to the right side of {@code target(residue + t*period)}, and returns
   * this system.
   *
   * @throws IndexOutOfBoundsException if there is no such residue or sequence
   */
  public PeriodicSystem<T> force(int residue, int target, LinearRecurrence<T> forcing) {
    Coefficients.requireSameRing(ring, forcing.ring());
    LinearRecurrence<T> before = forcings.get(position(residue, target));
    forcings.set(
        position(residue, target), before.initialTerms().isEmpty() ? forcing : before.add(forcing));
    return this;
  }

  /** Returns how many terms {@link #solve} computes, which bounds the order of its result. */
  public long orderBound() {
    long degree = SequenceAlgebra.annihilatorOrder(forcings);
    for (int depth : depths) {
      degree += depth;
    }
    return degree * period;
  }

  /**
   * Returns one sequence of the solution: its earlier terms, and then those that the rules give
   * from n = 0 on. With d earlier terms in use, it takes d periods of steps, a characteristic
   * polynomial of size d, and {@link #orderBound} more steps.
   *
   * @param earlier for each sequence, its terms up to n = -1, at least as many as the rules use
   * @throws IllegalArgumentException if earlier terms are missing, or if rules with a lag of 0 need
   *     each other
   */
  public LinearRecurrence<T> solve(int wanted, List<? extends List<T>> earlier) {
    checkArgument(
        earlier.size() == size,
        "there are earlier terms of %s sequences, not %s",
        earlier.size(),
        size);
    for (int s = 0; s < size; s++) {
      checkArgument(
          earlier.get(s).size() >= depths[s], "sequence %s needs %s earlier terms", s, depths[s]);
    }
    Work.requireArray(orderBound() * size, Long.BYTES);
    int count = (int) orderBound();
    List<List<T>> forced = new ArrayList<>();
    for (LinearRecurrence<T> forcing : forcings) {
      forced.add(forcing.terms(0, count / period));
    }
    List<List<Integer>> orders = new ArrayList<>();
    for (int residue = 0; residue < period; residue++) {
      orders.add(order(residue));
    }
    Polynomial<T> polynomial =
        SequenceAlgebra.annihilator(ring, forcings).multiply(monodromy(orders));
    return SequenceAlgebra.inflated(
        polynomial, period, run(earlier, count, orders, forced).get(wanted));
  }

  /** Returns the sequences in an order in which each comes after those that it uses with lag 0. */
  private List<Integer> order(int residue) {
    Set<Integer> done = new LinkedHashSet<>();
    while (done.size() < size) {
      int before = done.size();
      for (int target = 0; target < size; target++) {
        boolean ready = true;
        for (Summand<T> summand : summands.get(position(residue, target))) {
          ready &= summand.lag() > 0 || done.contains(summand.source());
        }
        if (ready) {
          done.add(target);
        }
      }
      checkArgument(done.size() > before, "the rules need each other's terms at the same index");
    }
    return new ArrayList<>(done);
  }

  /** Returns M's characteristic polynomial, by taking each unit state through one period. */
  private Polynomial<T> monodromy(List<List<Integer>> orders) {
    List<List<T>> columns = new ArrayList<>();
    for (int unit = 0; unit < size; unit++) {
      for (int place = 0; place < depths[unit]; place++) {
        List<List<T>> state = new ArrayList<>();
        for (int depth : depths) {
          state.add(new ArrayList<>(Collections.nCopies(depth, ring.zero())));
        }
        state.get(unit).set(place, ring.one());
        List<T> column = new ArrayList<>();
        for (List<T> terms : run(state, period, orders, List.of())) {
          column.addAll(terms.subList(period, terms.size()));
        }
        columns.add(column);
      }
    }
    return columns.isEmpty()
        ? Polynomial.constant(ring, ring.one())
        : Matrix.of(ring, columns).characteristicPolynomial();
  }

  /**
   * Returns each sequence's earlier terms and so many more. With no forcing terms, none is added.
   */
  private List<List<T>> run(
      List<? extends List<T>> earlier,
      int count,
      List<List<Integer>> orders,
      List<List<T>> forced) {
    List<List<T>> terms = new ArrayList<>();
    for (List<T> own : earlier) {
      terms.add(new ArrayList<>(own));
    }
    for (int n = 0; n < count; n++) {
      Work.checkpoint();
      for (int target : orders.get(n % period)) {
        int position = position(n % period, target);
        T sum = forced.isEmpty() ? ring.zero() : forced.get(position).get(n / period);
        for (Summand<T> summand : summands.get(position)) {
          int at = earlier.get(summand.source()).size() + n - summand.lag();
          sum =
              ring.add(
                  sum, ring.multiply(summand.coefficient(), terms.get(summand.source()).get(at)));
        }
        terms.get(target).add(sum);
      }
    }
    return terms;
  }
}
