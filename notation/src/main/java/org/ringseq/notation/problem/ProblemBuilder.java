package org.ringseq.notation.problem;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.problem.NamedSequence.Given;
import org.ringseq.notation.syntax.Dialect;
import org.ringseq.notation.syntax.Document;
import org.ringseq.notation.syntax.Statement;
import org.ringseq.notation.text.Limits;

/**
 * Turns a document into a problem: it resolves the names, files the values and solves the rules.
 */
public final class ProblemBuilder implements UnaryOperator<Expr> {
  private final Document document;
  private final Consumer<String> notes;
  private final Drafts drafts;
  private final Map<String, List<Rule>> rules = new LinkedHashMap<>();
  private final Map<String, NavigableMap<BigInteger, Given>> given = new LinkedHashMap<>();
  private @Nullable Expr modulus;

  /** Reads a document whose names are resolved. */
  public ProblemBuilder(Document document, Names names, Consumer<String> notes) {
    this.document = document;
    this.notes = notes;
    drafts = new Drafts(document, names, notes);
    for (Statement.Modulus alone : document.all(Statement.Modulus.class)) {
      setModulus(names.resolve(alone.value()));
    }
    for (Draft draft : drafts.rules()) {
      rules.putIfAbsent(subject(draft.sides()), new ArrayList<>());
    }
    for (List<Expr> sides : drafts.values) {
      addValue(sides);
    }
    List<Statement.ListedTerm> listed = document.all(Statement.ListedTerm.class);
    String only = listed.isEmpty() ? "" : onlySequence(listed.get(0).value());
    for (Statement.ListedTerm term : listed) {
      give(term.value(), only, term.index(), names.resolve(term.value()));
    }
  }

  private static String subject(List<Expr> sides) {
    return sides.get(0).minus(sides.get(1)).all(Expr.Kind.TERM).get(0).name();
  }

  private void setModulus(Expr value) {
    if (modulus != null && !Constants.isZero(value.minus(modulus))) {
      throw value.error("this is a second modulus; give one");
    }
    modulus = value;
  }

  /** Returns the modulus that the text states for all its rules, or null if it states none. */
  public @Nullable Expr modulus() {
    return modulus;
  }

  /** Gives the one sequence of a formula its initial terms. */
  public void addInitialTerms(List<Expr> terms, BigInteger first) {
    String name = terms.isEmpty() ? "" : onlySequence(terms.get(0));
    for (int i = 0; i < terms.size(); i++) {
      give(terms.get(i), name, first.add(BigInteger.valueOf(i)), terms.get(i));
    }
  }

  private String onlySequence(Expr place) {
    if (rules.size() != 1 || given.containsKey(rules.keySet().iterator().next())) {
      throw place.error(
          "a list of initial terms suits only a formula for one sequence that has none");
    }
    return rules.keySet().iterator().next();
  }

  private void addValue(List<Expr> sides) {
    Expr value = sides.get(sides.size() - 1);
    boolean reduced = modulus != null;
    for (Draft draft : TextModulus.reduces(value) ? drafts.rules() : List.<Draft>of()) {
      reduced |= TextModulus.reduces(draft.sides().get(1));
    }
    if (TextModulus.reduces(value) && !reduced) {
      throw value.error(
          "this 'mod' may be meant for the rule; write it after the rule's right side");
    }
    for (Expr side : sides.subList(0, sides.size() - 1)) {
      if (!side.is(Expr.Kind.TERM)) {
        throw side.error("an initial value is written as in a(0) = 1");
      }
      give(side, side.name(), Constants.integer(side.operand(0)), value);
    }
  }

  private void give(Expr place, String name, BigInteger index, Expr typed) {
    Expr value = apply(typed);
    if (value.hasVariable()) {
      throw Document.unknown(value.find(value.variables().iterator().next()));
    }
    given.putIfAbsent(name, new TreeMap<>());
    Given earlier = requireNonNull(given.get(name)).put(index, new Given(place, value));
    if (earlier != null && !Constants.folded(value).matches(Constants.folded(earlier.value()))) {
      throw place.error(place.quoted() + " is given twice, with different values");
    }
  }

  /** Returns an expression with the value of each given term, such as a(0) or c_1, in its place. */
  @Override
  public Expr apply(Expr expression) {
    if (!expression.hasTerm()) {
      return expression;
    }
    Expr inner = expression.map(this);
    NavigableMap<BigInteger, Given> terms =
        inner.is(Expr.Kind.TERM) ? given.get(inner.name()) : null;
    Given term =
        terms != null && Constants.isInteger(inner.operand(0))
            ? terms.get(Constants.integer(inner.operand(0)))
            : null;
    return term == null ? inner : Constants.folded(term.value()).at(inner);
  }

  /** Returns the problem, once all initial terms are given. */
  public Problem build() {
    for (Expr zero : drafts.zeros) {
      String name = zero.all(Expr.Kind.TERM).get(0).name();
      if (!given.containsKey(name) && document.all(Statement.Query.class).isEmpty()) {
        throw Problem.undefined(zero, name).where("; for an equation, add '= 0'");
      }
      notes.accept(zero.quoted() + " is read as equal to 0");
    }
    Set<String> used = new HashSet<>();
    for (Draft draft : drafts.rules()) {
      List<Expr> sides = draft.sides();
      Expr whole = sides.get(0).plus(sides.get(1)).plus(draft.condition());
      noteClassics(whole);
      for (Expr term : whole.all(Expr.Kind.TERM)) {
        used.add(term.name());
      }
      addRule(subject(sides), sides.get(0), sides.get(1), draft);
    }
    List<NamedSequence> sequences = new ArrayList<>();
    for (Map.Entry<String, List<Rule>> own : rules.entrySet()) {
      sequences.add(
          new NamedSequence(
              own.getKey(), own.getValue(), given.getOrDefault(own.getKey(), new TreeMap<>())));
    }
    if (sequences.size() > Limits.SYSTEM_ORDER) {
      throw sequences
          .get(0)
          .place()
          .pastLimit("there are more than the limit of " + Limits.SYSTEM_ORDER + " sequences");
    }
    for (Map.Entry<String, NavigableMap<BigInteger, Given>> terms : given.entrySet()) {
      if (!rules.containsKey(terms.getKey())) {
        sequences.add(new NamedSequence(terms.getKey(), List.of(), terms.getValue()));
        if (!rules.isEmpty() && !used.contains(terms.getKey())) {
          throw Problem.undefined(sequences.get(sequences.size() - 1).place(), terms.getKey());
        }
      }
    }
    Problem problem = new Problem(sequences, rules.isEmpty() ? "n" : drafts.rules().get(0).index());
    Dialect dialect = document.dialect();
    if (!dialect.arrays() && !dialect.operators()) {
      return problem;
    }
    List<NamedSequence> checked = new ArrayList<>();
    for (NamedSequence sequence : sequences) {
      checked.add(
          new ProgramOperators(problem, sequence, dialect, modulus != null, notes).checked());
    }
    return new Problem(checked, problem.indexName());
  }

  private void addRule(String subject, Expr left, Expr right, Draft draft) {
    List<Rule> own = requireNonNull(rules.get(subject));
    Expr condition = apply(draft.condition());
    int rank =
        draft.isOtherwise
            ? Rule.OPEN + 1 + own.size()
            : Regimes.limit(condition, true) != null ? Rule.BOUNDED : Rule.OPEN;
    Rule rule =
        new Isolation(subject, condition, rank)
            .of(
                left.is(Expr.Kind.TERM) ? left : apply(left),
                apply(right.is(Builtin.RESIDUE) ? right.operand(0) : right));
    if (right.is(Builtin.RESIDUE) && rule.lead().isOne()) {
      rule = rule.with(rule.lead(), right.with(List.of(rule.rest(), right.operand(1))));
    } else if (right.is(Builtin.RESIDUE)) {
      setModulus(right.operand(1));
    }
    own.add(rule);
  }

  /** Notes the letters that stand for known sequences, since they could be slips for others. */
  private void noteClassics(Expr expression) {
    for (Expr call : expression.all(Expr.Kind.CALL)) {
      if (call.isAny(Builtin.FIBONACCI, Builtin.LUCAS) && call.name().length() == 1) {
        notes.accept(
            "no rule defines "
                + call.name()
                + ", so it is the "
                + (call.is(Builtin.LUCAS) ? "Lucas" : "Fibonacci")
                + " numbers");
      }
    }
  }
}
