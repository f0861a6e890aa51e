package org.ringseq.notation.forms;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.NoAnswerException;
import org.ringseq.notation.expr.AffineIndex;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.BuiltinValues;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Scalars;
import org.ringseq.notation.problem.NamedSequence;
import org.ringseq.notation.problem.Problem;
import org.ringseq.notation.problem.Regimes;
import org.ringseq.notation.problem.Rule;
import org.ringseq.notation.problem.RunningSums;
import org.ringseq.notation.solve.Findings;
import org.ringseq.notation.solve.GivenTerms;
import org.ringseq.notation.solve.Radicals;
import org.ringseq.notation.solve.RuleSolver;
import org.ringseq.notation.syntax.Parser;
import org.ringseq.notation.text.Source;
import org.ringseq.poly.Indeterminates;
import org.ringseq.rings.Rings;

/**
 * Decides a claim about sequences. It chooses the range, the modulus and the field, and makes a
 * {@link Comparer} of each pair of neighbouring sides.
 */
public final class Prover {

  private final Settings settings;
  private final BigInteger givenModulus;
  private final Findings findings;
  private final ParsedFormula definitions;

  /** Reads the formulas that define the sequences; a blank text defines none. */
  public Prover(Source formulas, Settings given) {
    findings = new Findings(given.notes());
    givenModulus = given.modulus();
    settings = Settings.standard().withVariables(given.variables()).withNotes(findings);
    definitions =
        ParsedFormula.read(
            new Parser(formulas, 0, formulas.text().length(), findings), settings, false);
    for (NamedSequence sequence : definitions.problem().sequences()) {
      if (sequence.rules().isEmpty() && definitions.ruled().isEmpty()) {
        throw sequence.place().error("a definition is a rule with its initial values");
      }
    }
    if (definitions.modulus() != null) {
      throw definitions
          .modulus()
          .error("a definition has no modulus; write '(mod m)' after the identity");
    }
  }

  /** Returns a definition as a formula. That of a generating function is its proved recurrence. */
  public static String asFormula(Source definition, Settings settings) {
    Definition series = Forms.series(definition, Settings.standard().withNotes(settings.notes()));
    return series == null
        ? definition.raw()
        : series.deriving().over(Scalars.of(Rings.rationals())).toString();
  }

  /** Joins formulas into one text, a line for each. */
  public static String joined(List<String> formulas) {
    return String.join("\n;", formulas);
  }

  /**
   * Returns the first index at which a claim fails, or null if it is proved that there is none.
   *
   * @param from the least index to look at, or null for the start of the claim's range, or else 0
   * @throws NoAnswerException if the claim is neither proved nor refuted
   */
  public @Nullable BigInteger counterexample(Source text, @Nullable BigInteger from) {
    Claim claim = Claim.read(text, definitions, settings);
    claim.sides().forEach(definitions.problem()::requireDefined);
    definitions.problem().requireDefined(claim.condition());
    BigInteger start = start(claim, from);
    findings.accept(
        claim.index().isEmpty()
            ? "no letter is left for an index"
            : "the index is "
                + Source.brief(claim.index())
                + (start == null
                    ? ", which may be negative"
                    : ", from " + Source.brief(start) + " on"));
    if (givenModulus.signum() > 0 && !modulus(claim).equals(givenModulus)) {
      findings.accept("the claim has its own modulus, so the one given for the work is not used");
    }
    Set<String> reasons = new LinkedHashSet<>();
    BigInteger found = decide(claim, start, reasons::add);
    requireOneReading(claim, start, found == null);
    if (found != null) {
      return found;
    }
    Expr divisor = findings.undecidedDivisor();
    if (divisor != null) {
      throw new NoAnswerException(
          "the sides agree wherever the divisor %s is not 0, but whether it ever is could not be decided"
              .formatted(divisor.quoted()));
    }
    findings.accept(
        reasons.isEmpty()
            ? "no index lies in the range, so nothing is claimed"
            : String.join("; ", reasons));
    return null;
  }

  /** Returns the least index to look at, or null if there is none. */
  private @Nullable BigInteger start(Claim claim, @Nullable BigInteger from) {
    BigInteger stated = Regimes.limit(claim.condition(), false);
    if (from != null && stated != null && stated.compareTo(from) < 0) {
      findings.accept("the stated range is only looked at from " + Source.brief(from) + " on");
    }
    if (from != null || stated != null) {
      return from != null ? from : stated;
    }
    if (claim.condition().any(Prover::isAtMostZero)) {
      return null;
    }
    if (claim.overIntegers() && claim.sides().stream().anyMatch(this::hasMovingRange)) {
      findings.accept("negative indices are left out, since systems differ on a reversed range");
      return ZERO;
    }
    return claim.overIntegers() ? null : ZERO;
  }

  /** The usual start at 0 would leave out what a test such as "n &lt; 0" is about. */
  private static boolean isAtMostZero(Expr test) {
    BigInteger end = test.is(Builtin.Family.CONDITION) ? Regimes.limit(test, true) : null;
    return end != null && end.compareTo(ONE) <= 0 && Regimes.limit(test, false) == null;
  }

  /** Tells whether a side, or a rule that it uses, has a sum or a product whose limits vary. */
  private boolean hasMovingRange(Expr side) {
    Problem problem = definitions.problem();
    Stream<Expr> rules =
        side.all(Expr.Kind.TERM).stream()
            .flatMap(term -> problem.reached(term.name()).stream())
            .flatMap(name -> problem.get(name).rules().stream())
            .map(Rule::rest);
    return Stream.concat(Stream.of(side), rules)
        .anyMatch(e -> e.any(x -> x.binds() && x.operand(1).minus(x.operand(0)).hasVariable()));
  }

  /** A claim that ends in "mod m" may be true as a congruence, and false as it is written. */
  private void requireOneReading(Claim claim, @Nullable BigInteger start, boolean holds) {
    boolean equalities = !claim.relations().contains(Builtin.NOT_EQUAL);
    Claim congruence = holds && equalities ? null : claim.asCongruence();
    if (congruence == null) {
      return;
    }
    // A left side that rounds is a formula for a remainder. And nobody means a congruence between
    // sides that are equal anyway, as in "n = n mod 7".
    boolean rounds =
        claim.sides().get(0).any(x -> x.isAny(Builtin.MOD, Builtin.FLOOR, Builtin.CEILING));
    Expr remainder = claim.sides().get(claim.sides().size() - 1);
    if (!rounds
        && holds(congruence, start) != holds
        && !(equalities && holds(congruence.exactly(), start))) {
      throw remainder.error(
          "this may be a remainder or make a congruence, with different verdicts; put brackets round the remainder, or write '(mod m)'");
    }
    findings.accept(
        remainder.quoted() + " is read as a remainder; for a congruence, write '(mod m)'");
  }

  private boolean holds(Claim claim, @Nullable BigInteger start) {
    return decide(claim, start, reason -> {}) == null;
  }

  private BigInteger modulus(Claim claim) {
    Expr own = claim.modulus();
    return own == null ? givenModulus : BuiltinValues.modulus(own, Constants.value(own));
  }

  private @Nullable BigInteger decide(
      Claim claim, @Nullable BigInteger start, Consumer<String> reasons) {
    List<Expr> sides = new ArrayList<>(claim.sides());
    RuleSolver<?> solver = solver(sides);
    BigInteger modulus = modulus(claim);

    List<Comparer<?>> comparers = new ArrayList<>();
    for (int i = 1; i < sides.size(); i++) {
      Builtin relation = claim.relations().get(i - 1);
      boolean remainders = modulus.signum() > 0 && Claim.isOrder(relation);
      if (remainders) {
        findings.accept("the sides are compared as remainders, from 0 to the modulus minus 1");
      }
      UnaryOperator<Expr> compared =
          x -> remainders ? x.call(Builtin.MOD, x, x.number(modulus)) : x;
      Expr difference = compared.apply(sides.get(i - 1)).minus(compared.apply(sides.get(i)));
      Comparer<?> comparer =
          new Comparer<>(
              solver, difference, relation, remainders ? ZERO : modulus, AffineIndex.IDENTITY);
      comparers.add(comparer);
    }
    return Counterexamples.find(comparers, claim.condition(), start, reasons);
  }

  /** Returns the solver over a field that holds some sides, and rewrites them for that field. */
  private RuleSolver<?> solver(List<Expr> sides) {
    Problem problem = RunningSums.introduce(definitions.problem());
    RuleSolver<?> solver = RuleSolver.exact(problem, findings);
    Radicals radicals = new Radicals();
    boolean irrational =
        Radicals.mayOccurIn(problem) || sides.stream().anyMatch(Expr::isIrrational);
    if (irrational) {
      sides.replaceAll(radicals);
      problem = problem.map(radicals);
    }
    if (irrational || !settings.variables().isEmpty()) {
      Scalars<?> field = radicals.field();
      field =
          field != null
              ? field
              : Scalars.of(
                  Indeterminates.rationalFunctions(Rings.rationals(), settings.variables()));
      solver = solver.over(problem, field);
    }
    for (String name : problem.names()) {
      solver = GivenTerms.fitted(solver, name);
    }
    for (Expr term : sides.get(0).sum(sides).all(Expr.Kind.TERM)) {
      solver.checkGivenTerms(term.name());
    }
    return solver;
  }
}
