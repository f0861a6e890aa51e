package org.ringseq.notation.problem;

import static java.math.BigInteger.ONE;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ringseq.notation.expr.AffineIndex;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Substitution;
import org.ringseq.notation.syntax.Conditions;
import org.ringseq.notation.syntax.Document;
import org.ringseq.notation.text.Source;

/** An equation in the index while its conditions are being attached to it. */
public final class Draft {
  final boolean isCase;
  boolean isOtherwise;
  private final List<Expr> sides;
  private final String index;
  private final List<Expr> conditions = new ArrayList<>();

  /**
   * Takes sides in which the constants are replaced.
   *
   * @param index the name of the index, or "" if there is none yet
   * @param isCase whether it borrows its left side from the rule before it
   */
  public Draft(List<Expr> sides, String index, boolean isCase) {
    this.sides = new ArrayList<>(sides);
    this.index = index;
    this.isCase = isCase;
  }

  /** Returns the name that the text gives to the index. */
  public String index() {
    return index;
  }

  Expr left() {
    return sides.get(0);
  }

  Expr right() {
    return sides.get(1);
  }

  /** Returns the sequence that a rule defines, which is the first that it names. */
  String subject() {
    return (left().hasTerm() ? left() : right()).all(Expr.Kind.TERM).get(0).name();
  }

  boolean hasCondition() {
    return isOtherwise || !conditions.isEmpty();
  }

  /** Adds a condition, in which the constants are replaced. */
  public void add(Expr condition) {
    Expr own = withMultiples(condition, sides);
    if (own.hasVariable() && !own.mentions(index) && !own.mentions(Expr.INDEX)) {
      Expr place = own.find(own.variables().iterator().next());
      throw place.error(place.quoted() + " is not the index, which is " + Source.brief(index));
    }
    conditions.add(renamed(own));
  }

  /** Returns all the conditions as one. */
  public Expr condition() {
    return conditions.isEmpty() ? left().number(1) : Conditions.all(conditions);
  }

  /** Returns the sides in {@link Expr#INDEX}, which must be their only variable. */
  public List<Expr> sides() {
    List<Expr> renamed = new ArrayList<>();
    for (Expr side : sides) {
      renamed.add(renamed(withMultiplesInCases(side)));
    }
    return renamed;
  }

  private Expr renamed(Expr expression) {
    for (String name : expression.variables()) {
      if (!name.equals(index) && !name.equals(Expr.INDEX)) {
        throw Document.unknown(expression.find(name));
      }
    }
    return Substitution.of(expression, index, expression.variable(Expr.INDEX));
  }

  /**
   * Reads "n = 3k + 1" as a congruence. In the expressions that it governs, k becomes (n - 1)/3.
   */
  private Expr withMultiples(Expr condition, List<Expr> governed) {
    if (condition.is(Builtin.AND) || condition.is(Builtin.OR)) {
      List<Expr> shared = condition.is(Builtin.AND) ? governed : List.of();
      return condition.map(part -> withMultiples(part, shared));
    }
    boolean sets =
        condition.is(Builtin.EQUAL) && condition.operand(0).matches(condition.variable(index));
    Expr value = sets ? condition.operand(1) : condition;
    String letter =
        sets && value.variables().size() == 1 ? value.variables().iterator().next() : index;
    AffineIndex multiple = letter.equals(index) ? null : AffineIndex.in(value, letter);
    if (multiple == null || multiple.slope().compareTo(multiple.intercept().abs().max(ONE)) <= 0) {
      return condition;
    }
    Expr distance = condition.operand(0).minus(value.number(multiple.intercept()));
    Expr modulus = value.number(multiple.slope());
    for (int i = 0; i < governed.size(); i++) {
      governed.set(i, Substitution.of(governed.get(i), letter, distance.over(modulus)));
    }
    return value.call(Builtin.EQUAL, value.call(Builtin.MOD, distance, modulus), value.number(0));
  }

  private Expr withMultiplesInCases(Expr expression) {
    List<Expr> parts = new ArrayList<>(expression.operands());
    for (int i = 0; expression.hasCases() && i < parts.size(); i++) {
      Expr part = parts.get(i);
      part = expression.isCondition(i) ? withMultiples(part, parts.subList(i + 1, i + 2)) : part;
      parts.set(i, withMultiplesInCases(part));
    }
    return expression.with(parts);
  }

  /** Tells whether this is like "a(n) = ... a(n+1) ...", so that it may define either term. */
  boolean looksAhead() {
    List<Expr> own = sides();
    return Isolation.looksAhead(own.get(0), own.get(1));
  }

  /** Tells whether some index meets all the conditions and one more, as far as that is plain. */
  boolean admits(Expr more) {
    return conditions.isEmpty()
        || !Set.of(index).containsAll(more.variables())
        || Regimes.mayHold(more.call(Builtin.AND, condition(), renamed(more)));
  }

  /** Returns the sides of "a(4) = 1" if this is "a(n) = 1 if n = 4", and else none. */
  List<Expr> asValue() {
    Expr test = condition();
    boolean isPoint =
        left().is(Expr.Kind.TERM)
            && !right().hasTerm()
            && test.is(Builtin.EQUAL)
            && test.operand(0).is(Expr.Kind.VARIABLE)
            && Constants.isInteger(test.operand(1));
    return isPoint
        ? sides().stream().map(side -> Substitution.of(side, Expr.INDEX, test.operand(1))).toList()
        : List.of();
  }

  /**
   * Returns a choice as separate rules, if it has initial values and then looks ahead, since only a
   * whole rule can be solved for a later term. Any other draft stays as it is.
   */
  List<Draft> split() {
    List<Draft> parts = new ArrayList<>();
    Expr rest = right().hasCases() ? withMultiplesInCases(right()) : right();
    while (!hasCondition()
        && rest.hasTerm()
        && rest.isCondition(0)
        && rest.operands().size() % 2 == 1) {
      Draft part = new Draft(List.of(left(), rest.operand(1)), index, false);
      part.add(rest.operand(0));
      if (Regimes.limit(part.condition(), true) == null) {
        return List.of(this);
      }
      parts.add(part);
      List<Expr> others = rest.operands().subList(2, rest.operands().size());
      rest = others.size() == 1 ? others.get(0) : rest.with(others);
    }
    Draft last = new Draft(List.of(left(), rest), index, false);
    last.isOtherwise = true;
    parts.add(last);
    return parts.size() > 1 && last.looksAhead() ? parts : List.of(this);
  }
}
