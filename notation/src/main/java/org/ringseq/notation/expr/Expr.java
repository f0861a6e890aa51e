package org.ringseq.notation.expr;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.LimitExceededException;
import org.ringseq.notation.text.BadInput;
import org.ringseq.notation.text.Limits;
import org.ringseq.notation.text.Span;

/** An immutable expression tree, which knows its place in the input. */
public final class Expr {
  /** The name of the index in a rule or a claim, once it is known. No text can hold it. */
  public static final String INDEX = "#";

  /** What an expression is, and so what its operands are. */
  public enum Kind {
    NUMBER,
    /** A name with no index: the index itself, a sum's counter, or a name not yet resolved. */
    VARIABLE,
    /** A name that has a value in the ring, such as the variable of polynomial terms. */
    PARAMETER,
    /** A term of a named sequence, such as {@code a(n-1)}, whose operand is the index. */
    TERM,
    SUM,
    PRODUCT,
    NEGATION,
    RECIPROCAL,
    /** Its operands are the base and the exponent. */
    POWER,
    /** A {@link Builtin} applied to the operands. A condition is a call whose value is 0 or 1. */
    CALL,
    /** Its name runs from the first operand to the second, and the third is the summand. */
    SUM_OVER,
    PRODUCT_OVER,
    /**
     * Pairs of a condition and a value, of which the first that holds counts. An odd last operand
     * is the value where none does.
     */
    CASES
  }

  /** Each level of brackets makes at most a sum, a negation, a product, a quotient and a power. */
  private static final int DEEPEST = 6 * Limits.NESTING;

  private static final int HAS_PARAMETER = 1;
  private static final int HAS_TERM = 2;
  private static final int HAS_CASES = 4;
  private static final int IRRATIONAL = 8;

  private final Kind kind;
  private final Span span;
  private final String name;
  private final @Nullable Builtin function;
  private final List<Expr> operands;

  /** The variables that occur, other than as the counter of a sum inside. */
  private final Set<String> variables;

  private final int contents;
  private final int depth;

  /** The value of a constant, once it is known. A race computes it twice, which is harmless. */
  private @Nullable BigFraction value;

  private Expr(Kind kind, Span span, String name, @Nullable Builtin function, List<Expr> operands) {
    this.kind = kind;
    this.span = span;
    this.name = name;
    this.function = function;
    this.operands = operands;
    Set<String> free = kind == Kind.VARIABLE ? Set.of(name) : Set.of();
    int found = ownContents();
    int below = 0;
    for (int i = 0; i < operands.size(); i++) {
      Expr operand = operands.get(i);
      free = union(free, operand.variables, binds() && i == 2 ? name : "");
      found |= operand.contents;
      below = Math.max(below, operand.depth);
    }
    variables = free;
    contents = found;
    depth = below + 1;
    if (depth > DEEPEST) {
      throw pastLimit("this is nested deeper than the limit of " + Limits.NESTING);
    }
  }

  private int ownContents() {
    return (kind == Kind.PARAMETER ? HAS_PARAMETER : 0)
        | (kind == Kind.TERM ? HAS_TERM : 0)
        | (kind == Kind.CASES ? HAS_CASES : 0)
        | (function != null && function.family() == Builtin.Family.ANALYTIC ? IRRATIONAL : 0);
  }

  /** Shares one of the sets where it can, since a long sum has millions of nodes. */
  private static Set<String> union(Set<String> known, Set<String> more, String bound) {
    if (known.containsAll(more)) {
      return known;
    }
    if (known.isEmpty() && !more.contains(bound)) {
      return more;
    }
    Set<String> all = new LinkedHashSet<>(known);
    for (String variable : more) {
      if (!variable.equals(bound)) {
        all.add(variable);
      }
    }
    return all;
  }

  /** Returns an expression of any kind but a call. */
  public static Expr of(Kind kind, Span span, String name, List<Expr> operands) {
    return new Expr(kind, span, name, null, operands);
  }

  /** Returns a call, whose name is the spelling that was typed. */
  public static Expr of(Builtin function, Span span, String name, List<Expr> operands) {
    return new Expr(Kind.CALL, span, name, function, operands);
  }

  /** Returns a number. */
  public static Expr of(BigFraction value, Span span) {
    Expr number = of(Kind.NUMBER, span, "", List.of());
    number.value = value;
    return number;
  }

  /** Returns a number in this expression's place. */
  public Expr number(BigFraction of) {
    return of(of, span);
  }

  /** Returns an integer in this expression's place. */
  public Expr number(BigInteger of) {
    return number(new BigFraction(of));
  }

  /** Returns an integer in this expression's place. */
  public Expr number(long of) {
    return number(BigInteger.valueOf(of));
  }

  /** Returns a variable in this expression's place. */
  public Expr variable(String called) {
    return make(Kind.VARIABLE, called, List.of());
  }

  /** Returns a term of a sequence in this expression's place. */
  public Expr term(String sequence, Expr index) {
    return make(Kind.TERM, sequence, List.of(index));
  }

  /** Returns another expression in this one's place. */
  public Expr make(Kind what, Expr... parts) {
    return make(what, "", List.of(parts));
  }

  /** Returns another expression in this one's place. */
  public Expr make(Kind what, String called, List<Expr> parts) {
    return of(what, span, called, parts);
  }

  /** Returns a call in this expression's place. */
  public Expr call(Builtin what, Expr... arguments) {
    return of(what, span, "", List.of(arguments));
  }

  /** Returns this expression in another's place, so that messages point there. */
  public Expr at(Expr place) {
    Expr moved = new Expr(kind, place.span, name, function, operands);
    moved.value = value;
    return moved;
  }

  /** Returns this expression with other operands. */
  public Expr with(List<Expr> others) {
    return others.equals(operands) ? this : new Expr(kind, span, name, function, others);
  }

  /** Returns this expression with each operand rewritten. */
  public Expr map(UnaryOperator<Expr> rewrite) {
    List<Expr> others = new ArrayList<>(operands.size());
    for (Expr operand : operands) {
      others.add(rewrite.apply(operand));
    }
    return with(others);
  }

  /** Returns this expression with every part rewritten, from the leaves up. */
  public Expr rewrite(UnaryOperator<Expr> step) {
    return step.apply(map(operand -> operand.rewrite(step)));
  }

  /** Returns the sum of some parts in this expression's place, which is 0 if there are none. */
  public Expr sum(List<Expr> parts) {
    return parts.size() > 1
        ? make(Kind.SUM, "", parts)
        : parts.isEmpty() ? number(0) : parts.get(0);
  }

  /** Returns the product of some parts in this expression's place, which is 1 if there are none. */
  public Expr product(List<Expr> parts) {
    return parts.size() > 1
        ? make(Kind.PRODUCT, "", parts)
        : parts.isEmpty() ? number(1) : parts.get(0);
  }

  /** Returns the operands of a product, or else this expression alone. */
  public List<Expr> factors() {
    return kind == Kind.PRODUCT ? operands : List.of(this);
  }

  /** Tells whether this is a call of one of some functions. */
  public boolean isAny(Builtin... wanted) {
    return Arrays.asList(wanted).contains(function);
  }

  /** Tells whether this is a call of a function of a family. */
  public boolean is(Builtin.Family wanted) {
    return function != null && function.family() == wanted;
  }

  /** Tells whether no variable but the index occurs, such as the counter of a sum around this. */
  public boolean isInIndex() {
    return variables.size() == (mentions(INDEX) ? 1 : 0);
  }

  /** Tells whether this expression or any part of it passes a test. */
  public boolean any(Predicate<Expr> test) {
    boolean found = test.test(this);
    for (int i = 0; !found && i < operands.size(); i++) {
      found = operand(i).any(test);
    }
    return found;
  }

  /** Returns this expression and all its parts, left to right and outside first. */
  public List<Expr> parts() {
    List<Expr> found = new ArrayList<>();
    collect(null, null, found);
    return found;
  }

  /** Returns this expression plus another. */
  public Expr plus(Expr other) {
    return make(Kind.SUM, this, other);
  }

  /** Returns this expression minus another. */
  public Expr minus(Expr other) {
    return plus(other.negated());
  }

  /** Returns the opposite of this expression. */
  public Expr negated() {
    return make(Kind.NEGATION, this);
  }

  /** Returns this expression times another. */
  public Expr times(Expr other) {
    return make(Kind.PRODUCT, this, other);
  }

  /** Returns this expression divided by another. */
  public Expr over(Expr other) {
    return times(other.make(Kind.RECIPROCAL, other));
  }

  /** Returns this expression to a power. */
  public Expr raisedTo(Expr exponent) {
    return make(Kind.POWER, this, exponent);
  }

  /** Returns what this expression is. */
  public Kind kind() {
    return kind;
  }

  /** Tells whether this expression is of a kind. */
  public boolean is(Kind wanted) {
    return kind == wanted;
  }

  /** Tells whether this is a call of a function. */
  public boolean is(Builtin wanted) {
    return function == wanted;
  }

  /** Returns the function of a call. */
  public Builtin function() {
    return requireNonNull(function);
  }

  /** Returns the name of a variable, a term's sequence or a sum's counter, or a call's spelling. */
  public String name() {
    return name;
  }

  /** Returns where this expression was typed. */
  public Span span() {
    return span;
  }

  @Nullable BigFraction value() {
    return value;
  }

  void remember(BigFraction known) {
    value = known;
  }

  /** Returns the operands, left to right. */
  public List<Expr> operands() {
    return operands;
  }

  /** Returns one operand. */
  public Expr operand(int index) {
    return operands.get(index);
  }

  /** Returns the variables that no sum inside binds, in the order of the text. */
  public Set<String> variables() {
    return Collections.unmodifiableSet(variables);
  }

  /** Tells whether a variable occurs that no sum inside binds, if only in an index. */
  public boolean hasVariable() {
    return !variables.isEmpty();
  }

  /** Tells whether a variable occurs, other than as the counter of a sum inside. */
  public boolean mentions(String variable) {
    return variables.contains(variable);
  }

  /** Tells whether a parameter occurs. */
  public boolean hasParameter() {
    return (contents & HAS_PARAMETER) != 0;
  }

  /** Tells whether a term of a named sequence occurs. */
  public boolean hasTerm() {
    return (contents & HAS_TERM) != 0;
  }

  /** Tells whether a choice between cases occurs. */
  public boolean hasCases() {
    return (contents & HAS_CASES) != 0;
  }

  /** Tells whether a function occurs whose values are no fractions as a rule, such as a root. */
  public boolean isIrrational() {
    return (contents & IRRATIONAL) != 0;
  }

  /** Tells whether this has one value in the ring, whatever the index and the sequences. */
  public boolean isScalar() {
    return !hasVariable() && !hasTerm();
  }

  /** Tells whether this is made of numbers alone. */
  public boolean isConstant() {
    return isScalar() && !hasParameter();
  }

  /** Tells whether variables are only added, multiplied, divided and raised to fixed integers. */
  public boolean isRational() {
    if (isScalar()) {
      return true;
    }
    boolean rational =
        switch (kind) {
          case POWER -> Constants.isInteger(operand(1));
          case SUM, PRODUCT, NEGATION, RECIPROCAL, VARIABLE -> true;
          default -> false;
        };
    for (Expr operand : operands) {
      rational = rational && operand.isRational();
    }
    return rational;
  }

  /** Tells whether this is the number 1, as it is written. */
  public boolean isOne() {
    return kind == Kind.NUMBER
        && value != null
        && value.getNumerator().equals(value.getDenominator());
  }

  /** Tells whether this is a sum or a product with a counter. */
  public boolean binds() {
    return kind == Kind.SUM_OVER || kind == Kind.PRODUCT_OVER;
  }

  /** Returns the parts of one kind, left to right and outside first. */
  public List<Expr> all(Kind wanted) {
    List<Expr> found = new ArrayList<>();
    collect(wanted, null, found);
    return found;
  }

  /** Returns the calls of one function, left to right and outside first. */
  public List<Expr> all(Builtin wanted) {
    List<Expr> found = new ArrayList<>();
    collect(Kind.CALL, wanted, found);
    return found;
  }

  private void collect(@Nullable Kind wanted, @Nullable Builtin called, List<Expr> found) {
    if ((wanted == null || kind == wanted) && (called == null || called == function)) {
      found.add(this);
    }
    for (Expr operand : operands) {
      operand.collect(wanted, called, found);
    }
  }

  /** Returns the first place at which a variable is typed that this expression mentions. */
  public Expr find(String variable) {
    for (Expr operand : operands) {
      if (operand.mentions(variable)) {
        return operand.find(variable);
      }
    }
    return this;
  }

  /** Tells whether two trees have the same shape, names and numbers, wherever they were typed. */
  public boolean matches(Expr other) {
    if (equals(other)) {
      return true;
    }
    boolean same =
        kind == other.kind
            && function == other.function
            && (kind == Kind.CALL || name.equals(other.name))
            && operands.size() == other.operands.size()
            && (kind != Kind.NUMBER || Objects.equals(value, other.value));
    for (int i = 0; same && i < operands.size(); i++) {
      same = operand(i).matches(other.operand(i));
    }
    return same;
  }

  /** Returns what was typed, for a message. */
  public String quoted() {
    return span.source().quote(span.start(), span.end());
  }

  /** Returns the exception for bad input that points at this expression. */
  public BadInput error(String message) {
    return span.source().error(span.start(), span.end(), message);
  }

  /** Returns the exception for a passed limit that points at this expression. */
  public LimitExceededException pastLimit(String message) {
    return span.source().pastLimit(span.start(), span.end(), message);
  }

  @Override
  public String toString() {
    return new ExprPrinter("n").add(this).toString();
  }
}
