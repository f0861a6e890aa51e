package org.ringseq.holonomic;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.Ring;
import org.ringseq.holonomic.closure.FirstOrder;
import org.ringseq.holonomic.closure.HolonomicSequence;
import org.ringseq.holonomic.closure.OrderReduction;
import org.ringseq.holonomic.ore.LinearDependence;
import org.ringseq.holonomic.ore.Univariate;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.RationalFunction;

/**
 * A linear system of recurrences over Q or Q(parameters), from which all unknown sequences but the
 * first are eliminated. Unknowns are numbered from 0. An object collects equations, and is not
 * thread-safe.
 *
 * <p>A combination of shifted equations in which the other unknowns cancel is an identity of
 * polynomials, so it holds wherever the equations do.
 *
 * @param <T> the type of the terms
 */
public final class RecurrenceSystem<T> {
  /** The limit on the terms of all the unknowns that a combination may involve. */
  private static final int MOST_TERMS = 120;

  private final Ring<T> field;
  private final List<List<Term<T>>> equations = new ArrayList<>();
  private int unknowns;

  /** All the equations hold from this n on. */
  private long from;

  /**
   * A term {@code coefficient(n) * unknown(n + shift)} of an equation.
   *
   * @param <T> the type of the constants
   * @param unknown the number of the sequence
   * @param shift what is added to n
   * @param coefficient a function of n
   */
  public record Term<T>(int unknown, long shift, RationalFunction<T> coefficient) {}

  /** Starts with some unknowns, and with no equation. Those to come hold for each n from one on. */
  public RecurrenceSystem(Ring<T> field, int unknowns, long from) {
    checkArgument(unknowns > 0, "a system needs an unknown, but has %s", unknowns);
    this.field = Univariate.requireField(field);
    this.unknowns = unknowns;
    this.from = from;
  }

  /**
   * Adds the equation that some terms add up to 0, wherever no coefficient has a pole.
   *
   * @throws IllegalArgumentException if there is no term, or one of an unknown that the system
   *     lacks
   */
  public void addEquation(List<Term<T>> terms) {
    checkArgument(
        !terms.isEmpty() && terms.stream().allMatch(t -> 0 <= t.unknown && t.unknown < unknowns),
        "an equation needs terms of the unknowns 0 to %s",
        unknowns - 1);
    long lowest = terms.stream().mapToLong(Term::shift).min().orElseThrow();
    from += Math.max(0, lowest);
    equations.add(
        terms.stream()
            .map(t -> new Term<>(t.unknown, t.shift - lowest, t.coefficient.taylorShift(-lowest)))
            .toList());
  }

  /** Adds an unknown that stands for a known sequence, such as a forcing term, and returns it. */
  public int addKnown(HolonomicRecurrence<T> sequence) {
    return addUnknown(sequence.overOwnField(), List.of());
  }

  /**
   * Adds an unknown for {@code h(n)} times the sum of {@code w(j)*u(j)} up to {@code j = n + last},
   * and returns it. Such a sum obeys the rule of h, but for its newest term.
   *
   * @param newest {@code h(n)*w(n + last)}
   * @throws NoAnswerException unless h is hypergeometric, and the newest weight is rational in n
   */
  public int addRunningSum(
      HolonomicRecurrence<T> h, HolonomicRecurrence<T> newest, int u, long last) {
    HolonomicSequence<T> factor = h.overOwnField();
    HolonomicSequence<T> weights = OrderReduction.of(newest.overOwnField());
    RationalFunction<T> weight =
        FirstOrder.rational(weights)
            .filter(found -> factor.order() == 1)
            .orElseThrow(
                () -> new NoAnswerException("the weights of a sum of earlier terms have no rule"));
    from = Math.max(from, FirstOrder.regularStart(weights));
    RationalFunction<T> coefficient =
        weight.taylorShift(1).multiply(RationalFunction.of(factor.operator().get(1).negate()));
    return addUnknown(factor, List.of(new Term<>(u, last + 1, coefficient)));
  }

  /** The new unknown's equation is the rule of a sequence, with some more terms. */
  private int addUnknown(HolonomicSequence<T> sequence, List<Term<T>> more) {
    List<Term<T>> terms = new ArrayList<>(more);
    for (int shift = 0; shift <= sequence.order(); shift++) {
      terms.add(new Term<>(unknowns, shift, RationalFunction.of(sequence.operator().get(shift))));
    }
    from = Math.max(from, sequence.regularFrom());
    unknowns++;
    addEquation(terms);
    return unknowns - 1;
  }

  /**
   * Returns a proved recurrence for the unknown 0.
   *
   * @param terms gives its terms from the first index on, of which only a few are asked for
   * @throws LimitExceededException if the system is too large, or has too few equations
   */
  public HolonomicRecurrence<T> solve(long firstIndex, LongFunction<T> terms) {
    NavigableSet<Long> failures = new TreeSet<>(List.of(from - 1));
    equations.forEach(equation -> failures.addAll(Univariate.roots(denominator(equation), from)));
    HolonomicSequence.requireNear(failures.last() - firstIndex);
    return Derivations.recurrence(
        field,
        () -> {
          List<Polynomial<T>> operator = eliminate();
          List<Long> early =
              LongStream.range(firstIndex, failures.last() + operator.size()).boxed().toList();
          return OrderReduction.of(HolonomicSequence.of(operator, firstIndex, early, terms));
        });
  }

  private Polynomial<T> denominator(List<Term<T>> equation) {
    return Univariate.commonDenominator(field, Lists.transform(equation, Term::coefficient));
  }

  /** Looks in ever longer windows for a dependence of the equations and the first unknown. */
  private List<Polynomial<T>> eliminate() {
    RationalFunction<T> one = Univariate.fractions(field).one();
    for (int window = 1; window * unknowns <= MOST_TERMS; window++) {
      LinearDependence<T> search = new LinearDependence<>(field);
      int used = 0;
      for (List<Term<T>> equation : equations) {
        long reach = equation.stream().mapToLong(Term::shift).max().orElseThrow();
        for (int shift = 0; shift + reach < window; shift++, used++) {
          search.add(vector(equation, shift, window));
        }
      }
      for (int shift = 0; shift < window; shift++) {
        search.add(vector(List.of(new Term<>(0, 0, one)), shift, window));
        Optional<List<Polynomial<T>>> relation = search.relation();
        if (relation.isPresent()) {
          return relation.get().subList(used, relation.get().size());
        }
      }
    }
    throw new LimitExceededException(
        "eliminating the other sequences of the system takes over " + MOST_TERMS + " terms");
  }

  /** Returns an equation at n + shift. The coordinate of unknown j at n + i is i*unknowns + j. */
  private List<Polynomial<T>> vector(List<Term<T>> equation, int shift, int window) {
    Polynomial<T> denominator = denominator(equation);
    List<Polynomial<T>> vector =
        new ArrayList<>(Collections.nCopies(window * unknowns, Univariate.of(field)));
    for (Term<T> term : equation) {
      int at = (int) (term.shift + shift) * unknowns + term.unknown;
      Polynomial<T> entry = Univariate.times(term.coefficient, denominator);
      vector.set(at, vector.get(at).add(entry.taylorShift(shift)));
    }
    return vector;
  }
}
