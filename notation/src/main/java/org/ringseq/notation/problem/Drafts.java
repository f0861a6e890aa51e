package org.ringseq.notation.problem;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.syntax.Document;
import org.ringseq.notation.syntax.Statement;
import org.ringseq.notation.syntax.Statement.Binding;
import org.ringseq.notation.syntax.Statement.Equation;
import org.ringseq.notation.syntax.Statement.Guard;
import org.ringseq.notation.syntax.Statement.Lone;
import org.ringseq.notation.syntax.Statement.Otherwise;
import org.ringseq.notation.syntax.Statement.Pause;

/** Tells a document's rules from its given terms, and attaches each condition to its rule. */
final class Drafts {
  /** The sides of each equation that gives terms. */
  final List<List<Expr>> values = new ArrayList<>();

  /** The expressions that stood alone and hold terms, and were taken to be 0. */
  final List<Expr> zeros = new ArrayList<>();

  /** The equations in the index, each with its conditions. */
  final List<Draft> equations = new ArrayList<>();

  /** The rules that each statement makes, by its position. */
  private final NavigableMap<Integer, List<Draft>> rules = new TreeMap<>();

  private final List<Statement> statements;
  private final Names names;
  private final Consumer<String> notes;

  Drafts(Document document, Names names, Consumer<String> notes) {
    statements = document.statements();
    this.names = names;
    this.notes = notes;
    for (int at = 0; at < statements.size(); at++) {
      List<Draft> made = sort(at, statements.get(at));
      if (!made.isEmpty()) {
        rules.put(at, made);
      }
    }
    attachConditions();
    for (Draft draft : rules()) {
      if (draft.isCase && !draft.hasCondition()) {
        throw draft
            .right()
            .error("this stands alone; as one more case of the rule, it needs a condition");
      }
    }
    takeBoundaryValues();
  }

  private List<Draft> rules() {
    List<Draft> all = new ArrayList<>();
    for (List<Draft> some : rules.values()) {
      all.addAll(some);
    }
    return all;
  }

  /** Beside a rule that is solved for a later term, a case such as "1 if n = 4" is a given term. */
  private void takeBoundaryValues() {
    List<Draft> all = new ArrayList<>();
    for (Draft draft : rules()) {
      all.addAll(draft.split());
    }
    Set<String> solved = new HashSet<>();
    for (Draft draft : all) {
      solved.addAll(all.size() > 1 && draft.looksAhead() ? Set.of(draft.subject()) : Set.of());
    }
    for (Draft draft : all) {
      List<Expr> value = solved.contains(draft.subject()) ? draft.asValue() : List.of();
      if (value.isEmpty()) {
        equations.add(draft);
      } else {
        values.add(value);
      }
    }
  }

  private List<Draft> sort(int at, Statement statement) {
    if (statement instanceof Lone lone) {
      return List.of(lone(at, names.resolve(lone.expression())));
    }
    if (statement instanceof Binding binding) {
      Expr term = names.asTerm(binding.name());
      if (term != null) {
        values.add(List.of(term, names.resolve(binding.value())));
      }
    }
    return statement instanceof Equation equation
        ? equation(names.resolveAll(equation.sides()))
        : List.of();
  }

  private List<Draft> equation(List<Expr> sides) {
    Expr left = sides.get(0);
    Expr right = sides.get(sides.size() - 1);
    if (!left.hasVariable() && (left.is(Expr.Kind.TERM) || !right.hasVariable())) {
      values.add(sides);
      return List.of();
    }
    // Wolfram's a[n_] := a[n] = ... names the term twice.
    if (sides.size() == 2 || (sides.size() == 3 && left.matches(sides.get(1)))) {
      return List.of(rule(left, right, false));
    }
    if (left.is(Expr.Kind.TERM) && sides.get(1).hasVariable() && !sides.get(1).hasTerm()) {
      notes.accept("read the first form, and skipped the others from " + sides.get(2).quoted());
      return List.of(rule(left, sides.get(1), false));
    }
    // "a(3n+1) = a(3n+2) = n" is a rule for each residue.
    List<Draft> residues = new ArrayList<>();
    for (Expr side : sides.subList(0, sides.size() - 1)) {
      if (!side.is(Expr.Kind.TERM)
          || !side.name().equals(left.name())
          || side.all(Expr.Kind.PRODUCT).isEmpty()) {
        throw sides
            .get(2)
            .error("this is a second rule; give one, and initial values such as a(0) = 1");
      }
      residues.add(rule(side, right, false));
    }
    return residues;
  }

  /** An expression alone is one more case of the rule before, or is 0, or gives the terms. */
  private Draft lone(int at, Expr expression) {
    Draft before = rules.isEmpty() ? null : rules.lastEntry().getValue().get(0);
    if (before != null && followsCondition(at) && before.left().is(Expr.Kind.TERM)) {
      return rule(before.left(), expression, true);
    }
    if (!expression.hasVariable()) {
      throw expression.error(
          "this number stands alone; write each initial value as in a(0) = 1234, with no"
              + " thousands separator or decimal comma");
    }
    if (before != null) {
      throw expression.error("expected '=' after this");
    }
    if (expression.hasTerm()) {
      zeros.add(expression);
      return rule(expression, expression.number(0), false);
    }
    Expr index = expression.find(expression.variables().iterator().next());
    if (!Document.isIndexLetter(index.name())) {
      throw expression.error("this is no rule; write one as in a(n) = 2*a(n-1)");
    }
    notes.accept(
        "with no left side, this is read as the term at the index "
            + index.quoted()
            + "; a generating function has a variable such as x");
    return rule(expression.term(Document.UNNAMED, index), expression, false);
  }

  private boolean followsCondition(int position) {
    int at = position - 1;
    while (statements.get(at) instanceof Pause) {
      at--;
    }
    return isCondition(at);
  }

  private boolean isCondition(int at) {
    return statements.get(at) instanceof Guard || statements.get(at) instanceof Otherwise;
  }

  private static Draft rule(Expr left, Expr right, boolean isCase) {
    Expr both = left.minus(right);
    List<Expr> terms = both.all(Expr.Kind.TERM);
    if (terms.isEmpty()) {
      throw left.error("no sequence is named; write its terms as a(n), a[n] or a_n");
    }
    String index = "";
    for (String name : both.variables()) {
      boolean better = terms.get(0).mentions(name) && !terms.get(0).mentions(index);
      index = index.isEmpty() || better ? name : index;
    }
    return new Draft(List.of(left, right), index, isCase);
  }

  /** A condition belongs to the rule from which less punctuation parts it. */
  private void attachConditions() {
    boolean leading = false;
    for (int at = 0; at < statements.size(); at++) {
      if (isCondition(at)) {
        leading = rules.lowerKey(at) == null || (leading && rules.higherKey(at) != null);
      }
    }
    for (int at = 0; at < statements.size(); at++) {
      Statement statement = statements.get(at);
      for (Draft owner : isCondition(at) ? owners(at, leading) : List.<Draft>of()) {
        if (statement instanceof Guard guard) {
          owner.add(names.resolve(guard.condition()));
        } else {
          owner.isOtherwise = true;
        }
      }
    }
  }

  /**
   * With equal pauses, conditions lead if all of them do, and a rule takes none that it cannot
   * meet.
   */
  private List<Draft> owners(int at, boolean leading) {
    Integer before = rules.lowerKey(at);
    Integer after = rules.higherKey(at);
    int lean = Integer.compare(pause(before, at), pause(at, after));
    Draft earlier = before == null ? null : requireNonNull(rules.get(before)).get(0);
    boolean taken =
        earlier != null
            && (statements.get(at) instanceof Guard guard
                ? lean == 0 && !earlier.admits(names.resolve(guard.condition()))
                : earlier.hasCondition());
    Integer owner = (taken && after != null) || lean > 0 || (lean == 0 && leading) ? after : before;
    if (owner == null) {
      throw statements.get(at).expressions().get(0).error("this condition belongs to no rule");
    }
    return requireNonNull(rules.get(owner));
  }

  private int pause(@Nullable Integer from, @Nullable Integer to) {
    if (from == null || to == null) {
      return Integer.MAX_VALUE;
    }
    int pause = 0;
    for (Statement statement : statements.subList(from, to)) {
      pause = Math.max(pause, statement == Pause.STOP ? 2 : statement == Pause.COMMA ? 1 : 0);
    }
    return pause;
  }
}
