package org.ringseq.notation.solve;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.Ring;
import org.ringseq.notation.expr.AffineIndex;
import org.ringseq.notation.expr.BuiltinValues;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Scalars;
import org.ringseq.notation.problem.Regimes;
import org.ringseq.notation.text.Limits;
import org.ringseq.poly.coefficients.Capabilities;
import org.ringseq.recurrence.IndexedSequence;
import org.ringseq.recurrence.LinearRecurrence;
import org.ringseq.recurrence.QuasiAffine;
import org.ringseq.recurrence.SequenceAlgebra;
import org.ringseq.recurrence.Sequences;

/**
 * Evaluates what is one sequence on each residue class of the index: a term or a power whose index
 * grows evenly, as that of {@code F(floor(n/2))} does, or a choice between periodic cases.
 */
record Subsequences<T>(RuleSolver<T> solver, Findings findings) {
  /** An index that grows evenly, and whether it does so at negative n too. */
  record Lines(QuasiAffine index, boolean reversible) {}

  @Nullable Lines lines(Expr index) {
    AffineIndex only = AffineIndex.of(index);
    if (only != null) {
      return new Lines(only.function(), true);
    }
    CFinite<BigFraction> exact = solver.sequences().exactly(index);
    if (exact == null) {
      return null;
    }
    QuasiAffine even = QuasiAffine.of(exact.recurrence(), Limits.STEP_ORDER).orElse(null);
    return even != null
        ? new Lines(even, exact.reversible())
        : findings.none(
            index,
            "an index or an exponent must be an integer that grows evenly, as 2n+1 or floor(n/2) does");
  }

  /** Returns the sequence of which a term or a power takes one value. */
  @Nullable IndexedSequence<T> sequenceOf(Expr use) {
    Scalars<T> scalars = solver.scalars();
    if (use.is(Expr.Kind.POWER)) {
      return use.operand(0).isScalar()
          ? IndexedSequence.of(
              Sequences.geometric(scalars.ring(), scalars.value(use.operand(0))), ZERO)
          : findings.none(use, "the base and the exponent of this both vary");
    }
    IndexedSequence<T> sequence =
        use.is(Expr.Kind.TERM)
            ? solver.recurrence(use.name())
            : IndexedSequence.of(BuiltinValues.recurrence(use, scalars.ring()), ZERO);
    return sequence == null || sequence.hasConstantCoefficients()
        ? sequence
        : findings.none(use, "the coefficients of this sequence depend on the index");
  }

  /** Returns the values of a term or a power, given its index or its exponent. */
  @Nullable CFinite<T> composed(Expr use, Expr index) {
    Lines lines = lines(index);
    IndexedSequence<T> outer = lines == null ? null : sequenceOf(use);
    if (lines == null || outer == null) {
      return null;
    }
    List<LinearRecurrence<T>> parts = new ArrayList<>();
    for (BigInteger start : lines.index().starts()) {
      LinearRecurrence<T> part = along(use, outer, new AffineIndex(lines.index().step(), start));
      if (part == null) {
        return null;
      }
      parts.add(part);
    }
    LinearRecurrence<T> whole = interlaced(use, parts);
    boolean reversible =
        lines.reversible()
            && outer.leastIndex().isEmpty()
            && hasPast((LinearRecurrence<T>) outer.base());
    return whole == null ? null : CFinite.of(whole, reversible);
  }

  private @Nullable LinearRecurrence<T> along(
      Expr use, IndexedSequence<T> sequence, AffineIndex line) {
    LinearRecurrence<T> base = (LinearRecurrence<T>) sequence.base();
    BigInteger start = line.intercept().subtract(sequence.origin());
    boolean backwards = start.signum() < 0 || line.slope().signum() < 0;
    if (!backwards || (sequence.leastIndex().isEmpty() && runsBack(base))) {
      return base.subsequence(line.slope(), start);
    }
    if (!use.is(Expr.Kind.TERM)
        || line.slope().signum() <= 0
        || -start.doubleValue() > Limits.STEP_ORDER) {
      return findings.none(
          use,
          use.quoted()
              + " is needed before the first term of its sequence, which cannot run backwards");
    }
    // A case of the rule may still give the earlier terms.
    Expr term = use.term(use.name(), use.variable(Expr.INDEX));
    List<T> head = new ArrayList<>();
    for (; start.signum() < 0; start = start.add(line.slope())) {
      head.add(solver.valueAt(term, start.add(sequence.origin())));
    }
    return SequenceAlgebra.prepend(head, base.subsequence(line.slope(), start));
  }

  /** Returns the values of some cases. Before the last regime, they come from direct evaluation. */
  @Nullable CFinite<T> piecewise(Expr cases) {
    Regimes regimes = Regimes.of(cases);
    BigInteger start = regimes.settledFrom(ZERO);
    if (regimes.obstacle() != null) {
      return findings.none(regimes.obstacle(), RuleSolver.IRREGULAR);
    }
    if (!findings.fitsOrder(cases, start.doubleValue())) {
      return null;
    }
    List<LinearRecurrence<T>> parts = new ArrayList<>();
    boolean reversible = regimes.breakpoints().isEmpty();
    for (BigInteger n : regimes.window(start)) {
      Expr value =
          new AffineIndex(BigInteger.valueOf(regimes.period()), n).into(Regimes.resolve(cases, n));
      CFinite<T> part =
          value.is(Expr.Kind.CASES)
              ? findings.none(cases, "at some indices, none of these cases holds")
              : solver.sequences().evaluate(value);
      if (part == null) {
        return null;
      }
      parts.add(part.recurrence());
      reversible &= part.reversible();
    }
    List<T> head = new ArrayList<>();
    while (head.size() < start.intValue()) {
      head.add(solver.valueAt(cases, BigInteger.valueOf(head.size())));
    }
    LinearRecurrence<T> tail = interlaced(cases, parts);
    return tail == null ? null : CFinite.of(SequenceAlgebra.prepend(head, tail), reversible);
  }

  private @Nullable LinearRecurrence<T> interlaced(Expr place, List<LinearRecurrence<T>> parts) {
    LinearRecurrence<T> whole = SequenceAlgebra.interlace(parts, Limits.STEP_ORDER).orElse(null);
    return whole != null
        ? whole
        : findings.pastLimit(place, "the order of this recurrence", Limits.STEP_ORDER);
  }

  /** A power with no inverse may vanish, as 6^n does modulo 3, and so hide that it has no past. */
  static <T> boolean hasPast(Ring<T> ring, T base) {
    return Capabilities.hasCharacteristicZero(ring)
        ? !ring.isZero(base)
        : ring.tryInverse(base).isPresent();
  }

  /** Tells whether a recurrence can take a step back, at least once fractions are allowed. */
  static <T> boolean hasPast(LinearRecurrence<T> a) {
    return a.initialTerms().size() == a.order()
        && (a.order() == 0 || hasPast(a.ring(), a.coefficients().get(a.order() - 1)));
  }

  /** Outside characteristic 0, a missing inverse is left for the library to name. */
  static <T> boolean runsBack(LinearRecurrence<T> a) {
    List<T> initial = a.initialTerms();
    LinearRecurrence<T> pure =
        LinearRecurrence.of(a.ring(), a.coefficients(), initial.subList(0, a.order()));
    return (initial.size() == a.order() || pure.terms(0, initial.size()).equals(initial))
        && (hasPast(pure) || !Capabilities.hasCharacteristicZero(a.ring()));
  }
}
