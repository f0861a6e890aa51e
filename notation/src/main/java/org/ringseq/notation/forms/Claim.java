package org.ringseq.notation.forms;

import static java.math.BigInteger.ZERO;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.problem.Draft;
import org.ringseq.notation.problem.Names;
import org.ringseq.notation.syntax.Document;
import org.ringseq.notation.syntax.Moduli;
import org.ringseq.notation.syntax.Parser;
import org.ringseq.notation.syntax.Statement;
import org.ringseq.notation.syntax.Statement.Assertion;
import org.ringseq.notation.text.Source;

/**
 * What is to be proved: comparisons between expressions in {@link Expr#INDEX}, wherever a condition
 * holds.
 *
 * @param relations the comparison between each side and the next
 * @param modulus that of a congruence
 * @param index what the text calls the index, or "" if it has none
 * @param overIntegers whether the text says that the index runs over the integers
 */
record Claim(
    List<Expr> sides,
    List<Builtin> relations,
    @Nullable Expr modulus,
    Expr condition,
    String index,
    boolean overIntegers) {
  /** Reads a claim, which may use the sequences and the constants of some definitions. */
  static Claim read(Source source, ParsedFormula definitions, Settings settings) {
    Parser parser = new Parser(source, 0, source.text().length(), settings.notes());
    Document document = Document.claim(parser, settings.variables(), definitions.problem().names());
    Assertion comparison = comparison(source, document);
    Names names = new Names(document, settings.variables(), ZERO, definitions.constants());
    List<Expr> sides = comparison.sides().stream().map(names::resolve).toList();
    Expr last = sides.get(sides.size() - 1);
    // Nobody takes the remainder of a number in "9^n = 1 mod 8", so that is a congruence.
    boolean congruence =
        last.is(Builtin.RESIDUE)
            || (last.is(Builtin.MOD) && comparison.congruent())
            || (Moduli.isLoose(last) && last.operand(0).isConstant());
    Expr modulus = congruence ? last.operand(1) : null;
    sides = congruence ? unreduced(sides) : sides;
    for (Statement.Modulus alone : document.all(Statement.Modulus.class)) {
      if (modulus != null) {
        throw alone.value().error("this is a second modulus; give one");
      }
      modulus = names.resolve(alone.value());
    }
    List<Expr> conditions =
        document.all(Statement.Guard.class).stream()
            .map(guard -> names.resolve(guard.condition()))
            .toList();
    Draft draft = new Draft(sides, index(sides, conditions), false);
    conditions.forEach(draft::add);
    return new Claim(
        draft.sides(),
        comparison.relations(),
        modulus,
        draft.condition(),
        draft.index(),
        !document.all(Statement.Integers.class).isEmpty());
  }

  private static Assertion comparison(Source source, Document document) {
    List<Assertion> comparisons = document.all(Assertion.class);
    if (comparisons.isEmpty() || comparisons.get(0).sides().size() < 2) {
      throw source.error(
          0,
          0,
          "expected two expressions in n with '=' between them, perhaps with a range such as 'for n > 0'");
    }
    for (Statement other : document.statements()) {
      if (other instanceof Statement.Equation
          || other instanceof Statement.Lone
          || other instanceof Statement.Otherwise) {
        throw other
            .expressions()
            .get(0)
            .error(
                "this is no part of the claim or its range; give one identity, and each definition as an argument of its own");
      }
    }
    return comparisons.get(0);
  }

  /** Returns the sides without the "mod m" that ends the last. */
  private static List<Expr> unreduced(List<Expr> sides) {
    List<Expr> others = new ArrayList<>(sides);
    others.set(sides.size() - 1, sides.get(sides.size() - 1).operand(0));
    return others;
  }

  /** The index is the letter that a condition is about, or else the only one in the sides. */
  private static String index(List<Expr> sides, List<Expr> conditions) {
    Expr all = sides.get(0).make(Expr.Kind.SUM, "", sides);
    List<String> letters = new ArrayList<>(all.variables());
    for (Expr condition : conditions) {
      if (condition.is(Builtin.EQUAL)
          && condition.operand(0).is(Expr.Kind.VARIABLE)
          && condition.operand(1).hasVariable()) {
        return condition.operand(0).name();
      }
    }
    if (letters.size() > 1) {
      Expr second = all.find(letters.get(1));
      throw second
          .error(
              second.quoted()
                  + " is a second variable; only identities in one index can be decided")
          .mendedBy("variables");
    }
    for (Expr condition : letters.isEmpty() ? conditions : List.<Expr>of()) {
      letters.addAll(condition.variables());
    }
    if (!letters.isEmpty()
        && (List.of("e", "phi", "φ").contains(letters.get(0))
            || Builtin.named(letters.get(0)) == Builtin.INFINITY)) {
      throw Document.unknown(all.find(letters.get(0)));
    }
    return letters.isEmpty() ? "" : letters.get(0);
  }

  /** Tells whether a comparison is by size. */
  static boolean isOrder(Builtin relation) {
    return relation != Builtin.EQUAL && relation != Builtin.NOT_EQUAL;
  }

  /** Returns the reading of "x = y mod m" as a congruence, or null if it has none. */
  @Nullable Claim asCongruence() {
    Expr last = sides.get(sides.size() - 1);
    boolean congruence =
        modulus == null
            && relations.stream().noneMatch(Claim::isOrder)
            && Moduli.isLoose(last)
            && Constants.isInteger(last.operand(1))
            && Constants.integer(last.operand(1)).signum() > 0
            && !sides.get(0).is(Builtin.MOD);
    return congruence
        ? new Claim(unreduced(sides), relations, last.operand(1), condition, index, overIntegers)
        : null;
  }

  /** Returns the same claim with no modulus. */
  Claim exactly() {
    return new Claim(sides, relations, null, condition, index, overIntegers);
  }
}
