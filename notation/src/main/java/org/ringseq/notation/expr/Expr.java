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

/**
 * An immutable expression tree, which knows its place in the input. A method that builds on an
 * expression puts its result in that expression's place, so that messages point there.
 */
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
    CASES;

    @SuppressWarnings("EnumOrdinal") // The bits are never stored.
    private int bit() {
      return 1 << ordinal();
    }
  }

  /** Each level of brackets makes at most a sum, a negation, a product, a quotient and a power. */
  private static final int DEEPEST = 6 * Limits.NESTING;

  private final Kind kind;
  private final Span span;
  private final String name;
  private final @Nullable Builtin function;
  private final List<Expr> operands;

  /** The variables that occur, other than as the counter of a sum inside. */
  private final Set<String> variables;

  /** A bit for each kind that occurs. */
  private final int kinds;

  private final boolean irrational;
  private final int depth;

  /** The value of a constant, once it is known. A race computes it twice, which is harmless. */
  @Nullable BigFraction value;

  private Expr(Kind kind, Span span, String name, @Nullable Builtin function, List<Expr> operands) {
    this.kind = kind;
    this.span = span;
    this.name = name;
    this.function = function;
    this.operands = operands;
    Set<String> free = kind == Kind.VARIABLE ? Set.of(name) : Set.of();
    int found = kind.bit();
    boolean analytic = is(Builtin.Family.ANALYTIC);
    int below = 0;
    for (int i = 0; i < operands.size(); i++) {
      Expr operand = operands.get(i);
      free = union(free, operand.variables, binds() && i == 2 ? name : "");
      found |= operand.kinds;
      analytic |= operand.irrational;
      below = Math.max(below, operand.depth);
    }
    variables = free;
    kinds = found;
    irrational = analytic;
    depth = below + 1;
    if (depth > DEEPEST) {
      throw pastLimit("this is nested deeper than the limit of " + Limits.NESTING);
    }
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
    all.addAll(more);
    if (!known.contains(bound)) {
      all.remove(bound);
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

  public static Expr of(BigFraction value, Span span) {
    Expr number = of(Kind.NUMBER, span, "", List.of());
    number.value = value;
    return number;
  }

  public Expr make(Kind what, String called, List<Expr> parts) {
    return of(what, span, called, parts);
  }

  public Expr make(Kind what, Expr... parts) {
    return make(what, "", List.of(parts));
  }

  public Expr number(BigFraction of) {
    return of(of, span);
  }

  public Expr number(BigInteger of) {
    return number(new BigFraction(of));
  }

  public Expr number(long of) {
    return number(BigInteger.valueOf(of));
  }

  public Expr variable(String called) {
    return make(Kind.VARIABLE, called, List.of());
  }

  public Expr term(String sequence, Expr index) {
    return make(Kind.TERM, sequence, List.of(index));
  }

  public Expr call(Builtin what, Expr... arguments) {
    return of(what, span, "", List.of(arguments));
  }

  /** Returns the sum of some parts, which is 0 if there are none. */
  public Expr sum(List<Expr> parts) {
    return parts.size() > 1
        ? make(Kind.SUM, "", parts)
        : parts.isEmpty() ? number(0) : parts.get(0);
  }

  /** Returns the product of some parts, which is 1 if there are none. */
  public Expr product(List<Expr> parts) {
    return parts.size() > 1
        ? make(Kind.PRODUCT, "", parts)
        : parts.isEmpty() ? number(1) : parts.get(0);
  }

  public Expr plus(Expr other) {
    return make(Kind.SUM, this, other);
  }

  public Expr minus(Expr other) {
    return plus(other.negated());
  }

  public Expr negated() {
    return make(Kind.NEGATION, this);
  }

  public Expr times(Expr other) {
    return make(Kind.PRODUCT, this, other);
  }

  public Expr over(Expr other) {
    return times(other.make(Kind.RECIPROCAL, other));
  }

  public Expr raisedTo(Expr exponent) {
    return make(Kind.POWER, this, exponent);
  }

  /** Returns this expression in another's place. */
  public Expr at(Expr place) {
    Expr moved = new Expr(kind, place.span, name, function, operands);
    moved.value = value;
    return moved;
  }

  /** Returns this expression with other operands, or itself if they are the same. */
  public Expr with(List<Expr> others) {
    return others.equals(operands) ? this : new Expr(kind, span, name, function, others);
  }

  /** Returns this expression with each operand rewritten. */
  public Expr map(UnaryOperator<Expr> rewrite) {
    List<Expr> others = new ArrayList<>(operands);
    others.replaceAll(rewrite);
    return with(others);
  }

  /**
   * Rewrites the operands that may lie in any ring. Indices, exponents, limits, conditions and the
   * arguments of functions must be true numbers, and so stay as they are.
   */
  public Expr mapValues(UnaryOperator<Expr> rewrite) {
    List<Expr> others = new ArrayList<>(operands);
    for (int i = 0; i < others.size(); i++) {
      boolean isValue =
          switch (kind) {
            case CALL, TERM -> false;
            case POWER -> i == 0;
            case SUM_OVER, PRODUCT_OVER -> i == 2;
            default -> !isCondition(i);
          };
      others.set(i, isValue ? rewrite.apply(operand(i)) : operand(i));
    }
    return with(others);
  }

  /** Returns this expression with every part rewritten, from the leaves up. */
  public Expr rewrite(UnaryOperator<Expr> step) {
    return step.apply(map(operand -> operand.rewrite(step)));
  }

  public Kind kind() {
    return kind;
  }

  public Builtin function() {
    return requireNonNull(function);
  }

  /** Returns the name of a variable, a term's sequence or a sum's counter, or a call's spelling. */
  public String name() {
    return name;
  }

  public Span span() {
    return span;
  }

  public List<Expr> operands() {
    return operands;
  }

  public Expr operand(int index) {
    return operands.get(index);
  }

  /** Returns the operands of a product, or else this expression alone. */
  public List<Expr> factors() {
    return kind == Kind.PRODUCT ? operands : List.of(this);
  }

  public boolean is(Kind wanted) {
    return kind == wanted;
  }

  public boolean is(Builtin wanted) {
    return function == wanted;
  }

  public boolean is(Builtin.Family wanted) {
    return function != null && function.family() == wanted;
  }

  public boolean isAny(Builtin... wanted) {
    return Arrays.asList(wanted).contains(function);
  }

  /** Tells whether this is the number 1, as it is written. */
  public boolean isOne() {
    return kind == Kind.NUMBER && BigFraction.ONE.equals(value);
  }

  /** Tells whether this is a sum or a product with a counter. */
  public boolean binds() {
    return kind == Kind.SUM_OVER || kind == Kind.PRODUCT_OVER;
  }

  /** Tells whether an operand of this expression is the condition of a case. */
  public boolean isCondition(int operand) {
    return kind == Kind.CASES && operand % 2 == 0 && operand + 1 < operands.size();
  }

  /** Returns the variables that no sum inside binds, in the order of the text. */
  public Set<String> variables() {
    return Collections.unmodifiableSet(variables);
  }

  public boolean hasVariable() {
    return !variables.isEmpty();
  }

  public boolean mentions(String variable) {
    return variables.contains(variable);
  }

  /** Tells whether no variable but the index occurs, such as the counter of a sum around this. */
  public boolean isInIndex() {
    return variables.size() == (mentions(INDEX) ? 1 : 0);
  }

  public boolean has(Kind wanted) {
    return (kinds & wanted.bit()) != 0;
  }

  public boolean hasParameter() {
    return has(Kind.PARAMETER);
  }

  public boolean hasTerm() {
    return has(Kind.TERM);
  }

  public boolean hasCases() {
    return has(Kind.CASES);
  }

  /** Tells whether a function occurs whose values are no fractions as a rule, such as a root. */
  public boolean isIrrational() {
    return irrational;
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

  /** Tells whether this divides nowhere but in indices and where the quotient is rounded. */
  public boolean isIntegral() {
    if (kind == Kind.TERM || isAny(Builtin.FLOOR, Builtin.CEILING, Builtin.ROUND, Builtin.EXACT)) {
      return true;
    }
    if (kind == Kind.NUMBER || kind == Kind.RECIPROCAL) {
      return Constants.isInteger(this);
    }
    if (kind == Kind.POWER && Constants.isInteger(operand(1))) {
      return Constants.integer(operand(1)).signum() >= 0 && operand(0).isIntegral();
    }
    boolean integral = !is(Builtin.HARMONIC);
    for (Expr operand : operands) {
      integral = integral && operand.isIntegral();
    }
    return integral;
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
    return collect(null, null, new ArrayList<>());
  }

  public List<Expr> all(Kind wanted) {
    return collect(wanted, null, new ArrayList<>());
  }

  public List<Expr> all(Builtin wanted) {
    return collect(Kind.CALL, wanted, new ArrayList<>());
  }

  private List<Expr> collect(@Nullable Kind wanted, @Nullable Builtin called, List<Expr> found) {
    if ((wanted == null || kind == wanted) && (called == null || called == function)) {
      found.add(this);
    }
    for (Expr operand : operands) {
      operand.collect(wanted, called, found);
    }
    return found;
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
    boolean same = hasShapeOf(other) && (kind != Kind.NUMBER || Objects.equals(value, other.value));
    for (int i = 0; same && i < operands.size(); i++) {
      same = operand(i).matches(other.operand(i));
    }
    return same;
  }

  /** Tells whether two trees differ at most in their operands, or in a number's value. */
  public boolean hasShapeOf(Expr other) {
    return kind == other.kind
        && function == other.function
        && (kind == Kind.CALL || name.equals(other.name))
        && operands.size() == other.operands.size();
  }

  /** Returns what was typed, for a message. */
  public String quoted() {
    return span.source().quote(span.start(), span.end());
  }

  public BadInput error(String message) {
    return span.source().error(span.start(), span.end(), message);
  }

  public LimitExceededException pastLimit(String message) {
    return span.source().pastLimit(span.start(), span.end(), message);
  }

  @Override
  public String toString() {
    return new ExprPrinter("n").add(this).toString();
  }
}
