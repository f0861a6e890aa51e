package org.ringseq.notation.problem;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.rings.Rings;

/** Finds the modulus round the whole right side of a rule, which then applies to all the work. */
public final class TextModulus {
  /** From this size on, a prime modulus stands for a field, in which a fraction is a residue. */
  private static final int FIELD_SIZE = 100;

  private static final String OF_FRACTIONS =
      "the remainder of a fraction is a fraction; for residues, write '(mod m)' after the rule";

  private TextModulus() {}

  static boolean reduces(Expr expression) {
    return expression.is(Builtin.MOD) || expression.is(Builtin.RESIDUE);
  }

  /** Before the first index, a formula such as "2^n mod m" goes on as a sequence of residues. */
  static Expr backwards(Expr value) {
    return value.is(Builtin.MOD) && !value.hasTerm() && value.isIntegral()
        ? value.call(Builtin.RESIDUE, value.operand(0), value.operand(1))
        : value;
  }

  /** Returns the right sides in one period of the last regime, if all of them are remainders. */
  private static List<Expr> remainders(NamedSequence sequence) {
    Regimes regimes = sequence.regimes();
    List<Expr> values = new ArrayList<>();
    for (BigInteger index : regimes.window(regimes.settledFrom(ZERO))) {
      Rule rule = regimes.obstacle() == null ? sequence.ruleAt(index) : null;
      if (rule == null || !reduces(rule.value()) || !rule.value().operand(1).isConstant()) {
        return List.of();
      }
      values.add(rule.value());
    }
    return values;
  }

  /** Returns the one modulus round the right side of every rule that lasts, or null. */
  public static @Nullable Expr around(NamedSequence sequence) {
    return modulusOf(remainders(sequence));
  }

  private static @Nullable Expr modulusOf(List<Expr> remainders) {
    Expr modulus = null;
    for (Expr value : remainders) {
      if (modulus != null && !Constants.isZero(modulus.minus(value.operand(1)))) {
        return null;
      }
      modulus = value.operand(1);
    }
    return modulus;
  }

  /**
   * Returns the modulus that a sequence sets for all the work, or null if it sets none. It must
   * reduce a rule that depends on itself. A remainder of fractions is no residue, so it sets none,
   * unless it is a large prime.
   */
  public static @Nullable Expr ofWork(Problem problem, String name, Consumer<String> notes) {
    Expr modulus = around(problem.get(name));
    if (modulus == null) {
      return null;
    }
    boolean recursive = false;
    boolean fractions = false;
    boolean divides = false;
    for (String used : problem.reached(name)) {
      NamedSequence sequence = problem.get(used);
      List<Expr> remainders = remainders(sequence);
      recursive |=
          modulusOf(remainders) != null
              && new TermsOf(problem.group(used)).occurIn(modulus.sum(remainders));
      for (Rule rule : sequence.rules()) {
        divides |= !rule.rest().is(Builtin.RESIDUE) && !rule.value().isIntegral();
        fractions |= !rule.rest().is(Builtin.RESIDUE) && hasFraction(sequence);
      }
    }
    if (!recursive && mayReduceFraction(problem, name)) {
      notes.accept(OF_FRACTIONS);
    }
    fractions |= divides && Constants.isZero(modulus.minus(modulus.number(1)));
    return recursive && isResidue(modulus, fractions, divides, notes) ? modulus : null;
  }

  private static boolean mayReduceFraction(Problem problem, String name) {
    // Modulo 0, only the denominator 1 is a unit.
    Denominators exact = Denominators.of(problem, name, problem.get(name).rules().get(0), ZERO);
    boolean found = false;
    for (Expr remainder : remainders(problem.get(name))) {
      found |= remainder.is(Builtin.MOD) && !exact.areUnits(remainder.operand(0));
    }
    return found;
  }

  private static boolean isResidue(
      Expr modulus, boolean fractions, boolean divides, Consumer<String> notes) {
    if (fractions) {
      boolean field = Constants.isInteger(modulus) && isField(Constants.integer(modulus));
      notes.accept(field ? "modulo this prime, a fraction is read as a residue" : OF_FRACTIONS);
      return field;
    }
    if (divides) {
      notes.accept(
          "a division under the modulus is exact, or else by an inverse; to round down, write '//'");
    }
    return true;
  }

  static boolean isField(BigInteger modulus) {
    return modulus.doubleValue() > FIELD_SIZE && Rings.modulo(modulus).isField();
  }

  private static boolean hasFraction(NamedSequence sequence) {
    boolean found = false;
    for (NamedSequence.Given term : sequence.given().values()) {
      found |= term.value().isConstant() && !Constants.isInteger(term.value());
    }
    return found;
  }
}
