package org.ringseq.notation.solve;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.Ring;
import org.ringseq.holonomic.HolonomicRecurrence;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Scalars;
import org.ringseq.notation.problem.DirectEvaluator;
import org.ringseq.notation.problem.NamedSequence;
import org.ringseq.notation.problem.Problem;
import org.ringseq.notation.problem.Rule;
import org.ringseq.notation.problem.TermsOf;
import org.ringseq.notation.text.BadInput;
import org.ringseq.notation.text.Limits;
import org.ringseq.recurrence.IndexedSequence;
import org.ringseq.recurrence.LinearRecurrence;
import org.ringseq.rings.Rings;

/**
 * Finds the sequences of one problem over one ring. It classifies the rules of each, and gives them
 * to the library for their class; a sequence of no class is evaluated directly. It is not safe to
 * share between threads, so whatever it hands out locks its {@link Findings}.
 *
 * @param <T> the type of the terms
 */
public final class RuleSolver<T> implements DirectEvaluator.Shortcut<T> {
  static final String IRREGULAR = "this condition is neither a range nor periodic in the index";

  /** The steps allowed to a direct evaluation that is only a check, or has an alternative. */
  public static final int FEW_STEPS = 1_000_000;

  /** A recurrence is compared with direct evaluation on this many terms that it computes. */
  private static final int GUARDED_TERMS = 4;

  private final Problem problem;
  private final Scalars<T> scalars;
  private final Findings findings;
  private final @Nullable RuleSolver<BigFraction> exact;
  private final DirectEvaluator<T> direct;
  private final Map<String, BigInteger> firsts = new HashMap<>();
  private final Map<String, Attempt<T>> recurrences = new HashMap<>();
  private final Map<String, Attempt<T>> derivations = new HashMap<>();
  private final Set<String> checked = new HashSet<>();
  private @Nullable RuleSolver<BigFraction> rational;
  private @Nullable SequenceEvaluator<T> sequences;

  /** A recurrence, or why there is none. */
  private record Attempt<T>(
      @Nullable IndexedSequence<T> sequence, Findings.@Nullable Obstacle obstacle) {}

  private RuleSolver(
      Problem problem,
      Scalars<T> scalars,
      Findings findings,
      @Nullable RuleSolver<BigFraction> exact) {
    this.problem = problem;
    this.scalars = scalars;
    this.findings = findings;
    this.exact = exact;
    direct = new DirectEvaluator<>(problem, scalars, this, exact == null ? null : exact.direct);
  }

  /** Returns the solver that gives a problem's exact terms. */
  public static RuleSolver<BigFraction> exact(Problem problem, Findings findings) {
    return new RuleSolver<>(problem, Scalars.of(Rings.rationals()), findings, null);
  }

  /** Returns the solver in another ring, of a problem whose terms there are those of this one. */
  public <S> RuleSolver<S> over(Problem congruent, Scalars<S> others) {
    return new RuleSolver<>(congruent, others, findings, exact());
  }

  /** Returns a solver of the same kind for another problem: that of the true terms stays so. */
  RuleSolver<T> with(Problem other, Scalars<T> values) {
    return new RuleSolver<>(other, values, findings, exact);
  }

  /**
   * Returns the solver of a rational one's problem in another ring. What has no constant
   * coefficients is not classified again, since that may need an inverse which no term does.
   */
  public static <S> RuleSolver<S> imageOf(RuleSolver<BigFraction> rational, Ring<S> ring) {
    RuleSolver<S> image = rational.over(rational.problem, Scalars.of(ring));
    image.rational = rational;
    rational.recurrences.forEach(
        (name, found) -> {
          if (found.sequence() == null || !found.sequence().hasConstantCoefficients()) {
            image.recurrences.put(
                name, new Attempt<>(image.reduced(found.sequence()), found.obstacle()));
          }
        });
    return image;
  }

  /** Returns the solver of the true terms, which floors, indices and conditions need. */
  @SuppressWarnings("unchecked") // Only a solver over the rationals is made with no other.
  public RuleSolver<BigFraction> exact() {
    return exact != null ? exact : (RuleSolver<BigFraction>) this;
  }

  /** Returns the solver of this very problem over the rationals, whose terms reduce to these. */
  @SuppressWarnings("unchecked") // The ring is that of the rationals.
  public RuleSolver<BigFraction> rational() {
    if (rational == null) {
      rational =
          scalars.ring().equals(Rings.rationals())
              ? (RuleSolver<BigFraction>) this
              : problem.equals(exact().problem)
                  ? exact()
                  : over(problem, Scalars.of(Rings.rationals()));
    }
    return rational;
  }

  /** Tells whether the terms are images of rational ones, in which more may cancel. */
  boolean isImage() {
    return scalars.parameters().isEmpty() && !scalars.ring().equals(Rings.rationals());
  }

  /** Returns the problem. */
  public Problem problem() {
    return problem;
  }

  /** Returns the ring, with the values of the parameters. */
  public Scalars<T> scalars() {
    return scalars;
  }

  /** Returns where notes and obstacles go. */
  public Findings findings() {
    return findings;
  }

  /** Returns the evaluator of expressions as sequences with constant coefficients. */
  public SequenceEvaluator<T> sequences() {
    if (sequences == null) {
      sequences = new SequenceEvaluator<>(this);
    }
    return sequences;
  }

  /** Returns the direct evaluator, for a question that may take so many steps. */
  public DirectEvaluator<T> direct(int steps) {
    direct.allow(steps);
    return direct;
  }

  /** Returns the value of an expression at an index, by direct evaluation. */
  public T valueAt(Expr expression, BigInteger n) {
    return direct(Limits.DIRECT_STEPS).valueAt(expression, n);
  }

  /** Returns a term by direct evaluation. */
  public T term(String name, BigInteger index) {
    return direct(Limits.DIRECT_STEPS).term(name, index);
  }

  /**
   * Returns a sequence: by its recurrence if it is of a class, and else by direct evaluation. That
   * also gives the values of a formula at earlier indices than its recurrence reaches.
   */
  public IndexedSequence<T> sequence(String name) {
    IndexedSequence<T> solved = recurrence(name);
    BigInteger first = first(name);
    if (solved != null && (runsBack(solved) || !isFormulaBefore(name, first))) {
      return solved;
    }
    return solved != null && (solved.hasConstantCoefficients() || problem.isRecursive(name))
        ? solved
            .definedFrom(first)
            .precededBy(new DirectSequence<>(this, name, Limits.DIRECT_STEPS))
        : IndexedSequence.of(new LazySequence<>(this, name), ZERO).startingAt(first);
  }

  private static <T> boolean runsBack(IndexedSequence<T> a) {
    return a.leastIndex().isEmpty()
        && (!(a.base() instanceof LinearRecurrence<T> linear) || Subsequences.runsBack(linear));
  }

  /**
   * Tells whether a rule with no terms of its own gives the index before the first, or all low
   * ones.
   */
  private boolean isFormulaBefore(String name, BigInteger first) {
    NamedSequence sequence = problem.get(name);
    BigInteger before = first.subtract(BigInteger.ONE);
    boolean found = false;
    for (BigInteger index : List.of(before, sequence.regimes().early(before))) {
      Rule rule = sequence.ruleAt(index);
      found |= rule != null && !new TermsOf(problem.group(name)).occurIn(rule.value());
    }
    return found;
  }

  /** Returns the recurrence of a sequence whose rules are of a class, or null with an obstacle. */
  public @Nullable IndexedSequence<T> recurrence(String name) {
    if (!recurrences.containsKey(name)) {
      checkGivenTerms(name);
      recurrences.put(name, outcome(classify(name)));
    }
    return known(requireNonNull(recurrences.get(name)));
  }

  /** Refuses a given term that its rule contradicts, in a sequence or in any that it uses. */
  public void checkGivenTerms(String name) {
    for (String used : problem.reached(name)) {
      if (checked.add(used)) {
        GivenTerms.check(this, problem.get(used));
      }
    }
  }

  private @Nullable IndexedSequence<T> classify(String name) {
    LinearRules rules = LinearRules.of(this, name);
    if (rules == null) {
      return null;
    }
    IndexedSequence<T> constant = ConstantRules.solve(this, rules);
    if (constant != null) {
      return constant;
    }
    Findings.Obstacle obstacle = findings.obstacle();
    IndexedSequence<T> varying = varying(name, false);
    return varying != null || !rules.order().equals(ZERO) ? varying : findings.none(obstacle);
  }

  /**
   * Returns a linear rule as one in n, whose exact terms are each reduced on their own.
   *
   * @param shown whether the rule itself is wanted, and not only its terms
   */
  public @Nullable IndexedSequence<T> varying(String name, boolean shown) {
    if (isImage()) {
      return reduced(rational().varying(name, shown));
    }
    LinearRules rules = LinearRules.of(this, name);
    return rules == null ? null : PolynomialRules.solve(this, rules, shown);
  }

  /**
   * Returns a proved recurrence by every method that there is, some of which are slow, or else null
   * with an obstacle. It may start after the sequence does; its least index then says where.
   */
  public @Nullable IndexedSequence<T> derived(String name) {
    IndexedSequence<T> solved = recurrence(name);
    if (solved == null && !derivations.containsKey(name)) {
      derivations.put(
          name,
          outcome(
              isImage()
                  ? reduced(rational().derived(name))
                  : new DerivedRules<>(this).sequence(name)));
    }
    return solved != null ? solved : known(requireNonNull(derivations.get(name)));
  }

  /** Returns the recurrence to show, which for a formula may not be that of its quickest terms. */
  public @Nullable IndexedSequence<T> shown(String name) {
    IndexedSequence<T> solved = recurrence(name);
    boolean varies = solved == null || !solved.hasConstantCoefficients();
    IndexedSequence<T> written = varies && !problem.isRecursive(name) ? varying(name, true) : null;
    return written != null ? written : derived(name);
  }

  private Attempt<T> outcome(@Nullable IndexedSequence<T> sequence) {
    return new Attempt<>(sequence, sequence == null ? findings.obstacle() : null);
  }

  private @Nullable IndexedSequence<T> known(Attempt<T> outcome) {
    return outcome.obstacle() == null ? outcome.sequence() : findings.none(outcome.obstacle());
  }

  private @Nullable IndexedSequence<T> reduced(@Nullable IndexedSequence<BigFraction> exact) {
    return exact == null ? null : image(exact, scalars.ring());
  }

  /** Returns an exact recurrence in another ring, where its denominators must be units. */
  public static <S> IndexedSequence<S> image(IndexedSequence<BigFraction> exact, Ring<S> ring) {
    return exact.withBase(
        exact.base() instanceof LinearRecurrence<BigFraction> linear
            ? Constants.in(ring, linear.minimal())
            : ((HolonomicRecurrence<BigFraction>) exact.base()).over(ring));
  }

  @Override
  public @Nullable T far(String name, BigInteger index) {
    boolean backwards = index.compareTo(first(name)) < 0;
    IndexedSequence<T> sequence = backwards ? recurrence(name) : derived(name);
    if (sequence == null || index.compareTo(sequence.leastIndex().orElse(index)) < 0) {
      // Over the rationals, a forcing term such as 2^n can always go back.
      BigFraction value = backwards && isImage() ? rational().far(name, index) : null;
      return value == null ? null : Constants.in(scalars.ring(), value);
    }
    boolean barred =
        backwards
            && sequence.base() instanceof LinearRecurrence<T> linear
            && !Subsequences.runsBack(linear);
    return barred ? null : sequence.term(index);
  }

  /** Returns a sequence's first index. */
  public BigInteger first(String name) {
    BigInteger first = firsts.get(name);
    if (first == null) {
      // Direct evaluation may ask for it while it is being looked for.
      first = problem.first(name);
      firsts.put(name, first);
      if (!problem.isRecursive(name) && problem.statedStart(name) == null) {
        first = isImage() ? rational().first(name) : FirstIndex.of(this, problem.get(name), first);
        firsts.put(name, first);
      }
    }
    return first;
  }

  /** Returns a sequence's terms before an index by direct evaluation, or null if they are many. */
  public @Nullable List<T> head(NamedSequence sequence, BigInteger end) {
    String name = sequence.name();
    BigInteger first = first(name);
    double computed = end.subtract(first).doubleValue() - sequence.given().size();
    if (computed > Limits.STEP_ORDER) {
      // A missing initial value is a better reason than the limit.
      term(name, sequence.endOfRun(first));
    }
    if (!findings.fits(
        sequence.place(), computed, Limits.HEAD_TERMS, "the terms before the rule takes over")) {
      return null;
    }
    List<T> head = new ArrayList<>();
    DirectEvaluator<T> evaluator = direct(Limits.DIRECT_STEPS);
    for (BigInteger index = first; index.compareTo(end) < 0; index = index.add(ONE)) {
      head.add(evaluator.term(name, index));
    }
    return head;
  }

  /**
   * Returns a recurrence once its first terms from an index on agree with direct evaluation, as far
   * as that is cheap and defined. This guards against a fault in ringseq, and is not the proof.
   */
  public IndexedSequence<T> guarded(
      NamedSequence sequence, IndexedSequence<T> solved, BigInteger from) {
    List<T> expected = new ArrayList<>();
    DirectEvaluator<T> evaluator = direct(FEW_STEPS);
    try {
      while (expected.size() < GUARDED_TERMS) {
        expected.add(
            evaluator.term(sequence.name(), from.add(BigInteger.valueOf(expected.size()))));
      }
      List<T> found = solved.terms(from, expected.size());
      for (int i = 0; i < expected.size(); i++) {
        if (!scalars.ring().equal(expected.get(i), found.get(i))) {
          throw new IllegalStateException(
              "the recurrence found for "
                  + sequence.term(from.add(BigInteger.valueOf(i)))
                  + " disagrees with its definition");
        }
      }
    } catch (BadInput | LimitExceededException | NoAnswerException unchecked) {
      // Whoever asks for such a term meets the same refusal.
    }
    return solved;
  }
}
