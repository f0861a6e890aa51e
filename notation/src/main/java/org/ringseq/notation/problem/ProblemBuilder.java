package org.ringseq.notation.problem;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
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

  /** The sequences that any rule names. */
  private final Set<String> named = new HashSet<>();

  private final Orientation orientation = new Orientation();
  private @Nullable Expr modulus;

  /** Reads a document whose names are resolved. */
  public ProblemBuilder(Document document, Names names, Consumer<String> notes) {
    this.document = document;
    this.notes = notes;
    drafts = new Drafts(document, names, notes);
    for (Statement.Modulus alone : document.all(Statement.Modulus.class)) {
      setModulus(names.resolve(alone.value()));
    }
    for (Expr constant : names.constants().values()) {
      if (document.dialect().hasStatements()
          && constant.has(Expr.Kind.RECIPROCAL)
          && !Constants.isInteger(constant)) {
        notes.accept(ProgramOperators.DIVIDES_EXACTLY);
      }
    }
    for (Draft draft : drafts.equations) {
      rules.putIfAbsent(draft.subject(), new ArrayList<>());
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
    for (Draft draft : TextModulus.reduces(value) ? drafts.equations : List.<Draft>of()) {
      reduced |= TextModulus.reduces(draft.right());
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
    for (Draft draft : drafts.equations) {
      addRule(draft);
    }
    Problem problem =
        new Problem(sequences(), rules.isEmpty() ? "n" : drafts.equations.get(0).index());
    Dialect dialect = document.dialect();
    return dialect.arrays() || dialect.operators()
        ? ProgramOperators.check(problem, dialect, modulus != null, notes)
        : problem;
  }

  /** Returns the sequences with rules, and then those that only have values for others to use. */
  private List<NamedSequence> sequences() {
    Set<String> names = new LinkedHashSet<>(rules.keySet());
    names.addAll(given.keySet());
    List<NamedSequence> sequences = new ArrayList<>();
    for (String name : names) {
      NamedSequence sequence =
          new NamedSequence(
              name,
              orientation.choose(rules.getOrDefault(name, List.of()), notes),
              given.getOrDefault(name, new TreeMap<>()));
      sequences.add(sequence);
      if (rules.size() > Limits.SYSTEM_ORDER) {
        throw sequence
            .place()
            .pastLimit("there are more than the limit of " + Limits.SYSTEM_ORDER + " sequences");
      }
      if (!rules.isEmpty() && !named.contains(name)) {
        throw Problem.undefined(sequence.place(), name);
      }
    }
    return sequences;
  }

  private void addRule(Draft draft) {
    List<Expr> sides = draft.sides();
    Expr left = sides.get(0);
    Expr right = sides.get(1);
    recordNames(left.plus(right).plus(draft.condition()));
    List<Rule> own = requireNonNull(rules.get(draft.subject()));
    Expr condition = apply(draft.condition());
    int rank =
        draft.isOtherwise
            ? Rule.OPEN + 1 + own.size()
            : Regimes.limit(condition, true) != null ? Rule.BOUNDED : Rule.OPEN;
    boolean congruence =
        right.is(Builtin.RESIDUE) || (rank == Rule.OPEN && givesOnlyResidues(left, right));
    Isolation isolation = new Isolation(draft.subject(), condition, rank, notes);
    Expr value = apply(congruence ? right.operand(0) : right);
    Rule rule = isolation.of(left.is(Expr.Kind.TERM) ? left : apply(left), value);
    if (drafts.equations.size() > 1 && Isolation.looksAhead(left, right)) {
      orientation.offer(rule, isolation.asWritten(left, apply(right)));
    }
    if (congruence && rule.lead().isOne()) {
      rule = rule.with(rule.lead(), right.with(List.of(rule.rest(), right.operand(1))));
    } else if (congruence) {
      setModulus(right.operand(1));
    }
    own.add(rule);
  }

  private void recordNames(Expr expression) {
    for (Expr part : expression.parts()) {
      if (part.is(Expr.Kind.TERM)) {
        named.add(part.name());
      } else if (part.isAny(Builtin.FIBONACCI, Builtin.LUCAS) && part.name().length() == 1) {
        // One letter could be a slip for another.
        String meaning = part.is(Builtin.LUCAS) ? "Lucas" : "Fibonacci";
        notes.accept("no rule defines " + part.name() + ", so it is the " + meaning + " numbers");
      }
    }
  }

  /** Tells whether the only rule takes a remainder of the very term that it must be solved for. */
  private boolean givesOnlyResidues(Expr left, Expr right) {
    return right.is(Builtin.MOD)
        && right.operand(1).isConstant()
        && drafts.equations.size() == 1
        && left.is(Expr.Kind.TERM)
        && Isolation.hasLaterTerm(left, right, 0);
  }
}
