package org.ringseq.notation.forms;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.algebra.NumberField;
import org.ringseq.api.Ring;
import org.ringseq.holonomic.HolonomicRecurrence;
import org.ringseq.notation.expr.BuiltinValues;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.LinearForm;
import org.ringseq.notation.expr.Scalars;
import org.ringseq.notation.problem.ModularRewriter;
import org.ringseq.notation.problem.NamedSequence;
import org.ringseq.notation.problem.Problem;
import org.ringseq.notation.problem.RunningSums;
import org.ringseq.notation.problem.TermsOf;
import org.ringseq.notation.problem.TextModulus;
import org.ringseq.notation.solve.Findings;
import org.ringseq.notation.solve.GivenTerms;
import org.ringseq.notation.solve.LazySequence;
import org.ringseq.notation.solve.LinearRules;
import org.ringseq.notation.solve.Radicals;
import org.ringseq.notation.solve.RuleSolver;
import org.ringseq.notation.text.Limits;
import org.ringseq.notation.text.Source;
import org.ringseq.recurrence.IndexedSequence;
import org.ringseq.recurrence.LinearRecurrence;
import org.ringseq.recurrence.RationalSequences;
import org.ringseq.recurrence.Sequence;
import org.ringseq.rings.Rings;

/** One sequence of a formula: it chooses the modulus and the field, and then asks a solver. */
final class FormulaForm implements Definition {
  /** A sequence whose first terms a ring lacks may still start there after so many. */
  private static final int MOST_SKIPPED = 4096;

  private static final Ring<BigFraction> Q = Rings.rationals();

  private final ParsedFormula formula;
  private final Settings settings;
  private final String wanted;
  private final boolean derives;
  private final Findings findings;

  /** The modulus that the text sets for all the work, or zero. */
  private final BigInteger modulus;

  /** The problem without the remainders that change nothing modulo that of the work. */
  private final Problem reduced;

  private final RuleSolver<BigFraction> exact;
  private final @Nullable Scalars<?> field;
  private @Nullable RuleSolver<BigFraction> rational;

  private FormulaForm(
      ParsedFormula formula,
      Settings settings,
      String wanted,
      BigInteger modulus,
      boolean derives) {
    this.formula = formula;
    this.settings = settings;
    this.wanted = wanted;
    this.modulus = modulus;
    this.derives = derives;
    findings = new Findings(settings.notes());
    RuleSolver<BigFraction> written =
        RuleSolver.exact(RunningSums.introduce(formula.problem()), findings);
    boolean numbers = settings.variables().isEmpty();
    boolean irrational = numbers && Radicals.mayOccurIn(written.problem());
    Problem problem = withoutRemainders(written.problem());
    exact =
        numbers && !irrational ? GivenTerms.withFittedArguments(written, problem, wanted) : written;
    problem = exact.equals(written) ? problem : withoutRemainders(exact.problem());
    Radicals radicals = irrational ? new Radicals() : null;
    reduced = radicals == null ? problem : problem.map(radicals);
    field = radicals == null ? null : radicals.field();
  }

  private Problem withoutRemainders(Problem problem) {
    BigInteger working = modulus.signum() > 0 ? modulus : settings.modulus();
    return working.signum() > 0
        ? ModularRewriter.reduced(problem, wanted, working, findings)
        : problem;
  }

  static FormulaForm of(ParsedFormula formula, Settings settings) {
    List<String> ruled = formula.ruled();
    String usual = formula.asked().isEmpty() ? ruled.get(0) : formula.asked();
    String wanted = settings.wanted().isEmpty() ? usual : settings.wanted();
    Expr place = formula.problem().get(ruled.get(0)).place();
    if (!ruled.contains(wanted)) {
      throw place.error(
          "no rule defines '"
              + Source.brief(wanted)
              + "'; there are rules for "
              + Source.brief(String.join(", ", new TreeSet<>(ruled))));
    }
    formula.problem().requireDefined(place.term(wanted, place.number(0)));
    Expr own =
        formula.modulus() != null
            ? formula.modulus()
            : TextModulus.ofWork(formula.problem(), wanted, settings.notes());
    return new FormulaForm(
        formula, settings, wanted, own == null ? ZERO : working(own, settings), false);
  }

  /** Returns a modulus of the text as that of the work, or zero if the settings give a divisor. */
  private static BigInteger working(Expr place, Settings settings) {
    BigInteger written = BuiltinValues.modulus(place, Constants.value(place));
    if (settings.modulus().signum() > 0) {
      if (written.mod(settings.modulus()).signum() != 0) {
        throw place.error("this modulus is no multiple of the one that is given for the work");
      }
      return ZERO;
    }
    settings
        .notes()
        .accept(
            "the modulus "
                + Source.brief(written)
                + " applies to all the work: every term, sum and initial value is reduced");
    return written;
  }

  @Override
  public @Nullable Definition asResidues() {
    Expr own =
        modulus.signum() > 0 || settings.modulus().signum() > 0
            ? null
            : TextModulus.around(formula.problem().get(wanted));
    return own == null
        ? null
        : new FormulaForm(formula, settings, wanted, working(own, settings), derives);
  }

  @Override
  public Definition deriving() {
    return new FormulaForm(formula, settings, wanted, modulus, true);
  }

  @Override
  public int missingInitialTerms() {
    synchronized (findings) {
      NamedSequence sequence = reduced.get(wanted);
      boolean open =
          sequence.given().isEmpty()
              && reduced.names().size() == 1
              && sequence.rules().size() == 1
              && !sequence.rules().get(0).value().hasCases()
              && reduced.isRecursive(wanted);
      LinearRules rules =
          open ? LinearRules.of(exact.over(reduced, exact.scalars()), wanted) : null;
      return rules != null && rules.isSingle() && rules.order().bitLength() < Short.SIZE
          ? rules.order().intValue()
          : 0;
    }
  }

  @Override
  public String name() {
    return wanted;
  }

  @Override
  public String written() {
    return formula.problem().toString();
  }

  @Override
  public BigInteger modulus() {
    return modulus;
  }

  @Override
  public boolean mayCancel() {
    return true;
  }

  @Override
  public <T> IndexedSequence<T> over(Scalars<T> scalars) {
    synchronized (findings) {
      boolean numbers = scalars.parameters().isEmpty();
      if (numbers && (field != null || scalars.ring().equals(Q))) {
        return exactImage(scalars.ring());
      }
      RuleSolver<T> solver = GivenTerms.fitted(exact.over(reduced, scalars), wanted);
      IndexedSequence<T> sequence = solve(solver);
      // Only exact terms can be moved to other indices, or be divided by any p0(n).
      boolean inexact = isRenumbered() || !solver.scalars().parameters().isEmpty();
      return numbers && inexact && !sequence.hasConstantCoefficients()
          ? exactImage(scalars.ring())
          : renumbered(sequence, solver);
    }
  }

  private <T> IndexedSequence<T> solve(RuleSolver<T> solver) {
    IndexedSequence<T> sequence = derives ? solver.shown(wanted) : solver.sequence(wanted);
    if (sequence == null) {
      throw findings.obstacle().refusal();
    }
    BigInteger omitted = omitted(sequence, solver);
    if (omitted.signum() > 0) {
      findings.accept(
          "this rule leaves out the first "
              + omitted
              + " terms, since not all of them have a value");
    }
    Expr divisor = findings.undecidedDivisor();
    if (divisor != null) {
      findings.accept(
          "the divisor "
              + divisor.quoted()
              + " is cancelled; none of its first "
              + Limits.STEP_ORDER
              + " values is 0, but a later one may be");
    }
    return sequence;
  }

  @Override
  public <T> IndexedSequence<T> exactImage(Ring<T> ring) {
    synchronized (findings) {
      if (field != null) {
        return image(inField(field), ring);
      }
      if (rational == null) {
        rational =
            GivenTerms.fitted(
                reduced.equals(exact.problem()) ? exact : exact.over(reduced, exact.scalars()),
                wanted);
      }
      IndexedSequence<BigFraction> sequence = renumbered(solve(rational), rational);
      if (ring.equals(Q)) {
        return image(sequence, ring);
      }
      if (sequence.base() instanceof LazySequence) {
        return renumbered(solve(RuleSolver.imageOf(rational, ring)), rational);
      }
      return sequence.base() instanceof LinearRecurrence<BigFraction> linear
          ? linearImage(rational, sequence.withBase(linear.minimal()), ring)
              .precededBy(MappedSequence.of(sequence, ring))
          : image(sequence, ring);
    }
  }

  /** A ring may lack only the first terms, as Z/8 lacks that of 2^(n-1), or only some terms. */
  private <T> IndexedSequence<T> linearImage(
      RuleSolver<BigFraction> solver, IndexedSequence<BigFraction> sequence, Ring<T> ring) {
    LinearRecurrence<BigFraction> shortest = (LinearRecurrence<BigFraction>) sequence.base();
    int skipped = RationalSequences.firstIndexIn(ring, shortest, MOST_SKIPPED).orElse(-1);
    // With periodic coefficients, as with any that vary, each term may cancel on its own.
    IndexedSequence<BigFraction> varying =
        skipped != 0 && hasPeriodicCoefficients() ? solver.varying(wanted, derives) : null;
    if (varying != null) {
      return image(renumbered(varying, solver), ring);
    }
    if (skipped <= 0) {
      return sequence.withBase(Constants.in(ring, shortest));
    }
    BigInteger start = sequence.origin().add(BigInteger.valueOf(skipped));
    return IndexedSequence.of(Constants.in(ring, shortest.shift(skipped)), start)
        .definedFrom(start)
        .startingAt(sequence.firstIndex());
  }

  @SuppressWarnings("unchecked") // The ring is that of the rationals.
  private static <T> IndexedSequence<T> image(IndexedSequence<BigFraction> exact, Ring<T> ring) {
    if (ring.equals(Q)) {
      return (IndexedSequence<T>) exact;
    }
    IndexedSequence<T> image =
        exact.hasConstantCoefficients() || exact.base() instanceof HolonomicRecurrence
            ? RuleSolver.image(exact, ring)
            : exact.withBase(MappedSequence.of(exact.base(), ring));
    return image.precededBy(MappedSequence.of(exact, ring));
  }

  private boolean hasPeriodicCoefficients() {
    NamedSequence sequence = reduced.get(wanted);
    LinearForm form = LinearForm.of(sequence.rules().get(0).value(), new TermsOf(Set.of(wanted)));
    return form == null
        || sequence.regimes().period() > 1
        || !form.multiples().stream().allMatch(multiple -> multiple.coefficient().isScalar());
  }

  /**
   * If 2d terms of a recurrence of order d are fractions, then so are all, and its shortest rule.
   */
  private <S> IndexedSequence<BigFraction> inField(Scalars<S> numbers) {
    RuleSolver<S> solver = GivenTerms.fitted(exact.over(reduced, numbers), wanted);
    IndexedSequence<S> values = solve(solver);
    Expr place = reduced.get(wanted).rules().get(0).rest();
    Function<S, BigFraction> fraction =
        term ->
            NumberField.asFraction(numbers.ring(), term)
                .orElseThrow(
                    () ->
                        place.error(
                            "the square roots do not cancel, so the terms are no fractions"));
    Sequence<BigFraction> terms = new MappedSequence<>(values.base(), Q, fraction);
    if (values.base() instanceof LinearRecurrence<S> linear) {
      terms =
          LinearRecurrence.guess(Q, terms.terms(0, 2 * linear.initialTerms().size() + 1))
              .orElseThrow();
    } else if (derives) {
      throw place.error("a square root can only stand in a recurrence with constant coefficients");
    }
    return renumbered(
        values.withBase(terms).precededBy(new MappedSequence<>(values, Q, fraction)), solver);
  }

  /** Returns how many of the first terms a derived rule leaves out. */
  private BigInteger omitted(IndexedSequence<?> sequence, RuleSolver<?> solver) {
    return sequence.firstIndex().subtract(solver.first(wanted)).max(ZERO);
  }

  /** With a list of initial terms, the offset has already placed those. */
  private boolean isRenumbered() {
    return settings.initial() == null && settings.offset() != null;
  }

  private <T> IndexedSequence<T> renumbered(IndexedSequence<T> sequence, RuleSolver<?> solver) {
    BigInteger offset = settings.first(ZERO).add(omitted(sequence, solver));
    if (!isRenumbered() || offset.equals(sequence.firstIndex())) {
      return sequence;
    }
    if (reduced.get(wanted).given().isEmpty()) {
      findings.accept(
          "the offset renumbers the terms, and does not move n; to start at a later n, ask for later terms");
    }
    IndexedSequence<T> moved = sequence.renumbered(offset);
    if (!(sequence.base() instanceof HolonomicRecurrence<T> rule)) {
      return moved;
    }
    // A rule in n moves with its terms, so that it still prints as a formula for them.
    BigInteger first = rule.firstIndex().add(offset).subtract(sequence.firstIndex());
    IndexedSequence<T> terms = IndexedSequence.of(rule.renumbered(first), ZERO).startingAt(offset);
    return moved.leastIndex().map(terms::definedFrom).orElse(terms);
  }
}
