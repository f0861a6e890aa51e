package org.ringseq.notation.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Expr.Kind;
import org.ringseq.notation.text.Limits;
import org.ringseq.notation.text.Source;
import org.ringseq.notation.text.Span;

/**
 * The expression grammar that all forms share.
 *
 * <pre>
 * expression = sum {("xor" | "&lt;&lt;" | "&amp;") sum} ["(" "mod" sum ")"]
 * sum        = product {("+" | "-") product | "+" "..." "+" product}
 * product    = signed {("*" | "/" | "//") signed | power | ("%" | "mod") power}
 * signed     = {"+" | "-"} ("~" signed | power)
 * power      = atom ["!"] ["^" signed]
 * </pre>
 *
 * <p>{@link AtomParser} reads an atom, {@link Moduli} the remainders and bitwise operators, and
 * {@link Juxtaposition} the factors that have no operator. Names are not declared: {@link
 * SequenceNames} finds those of sequences, and the others are variables.
 */
public final class Parser extends Cursor {
  /** The names of a quotient and a power whose signs mean something else in programs. */
  public static final String SLASH = "/";

  public static final String CARET = "^";

  /** The parts of a statement, which differ in what ends them when no punctuation does. */
  enum Side {
    LEFT,
    /** The left side of a claim, which only its comparison ends. */
    CLAIM,
    /** It ends before "a(1)" in "a(0) = 1 a(1) = 2". */
    RIGHT,
    /** The right side of a comparison, which ends before "a(n)" in "for n > 0 a(n) = ...". */
    LIMIT
  }

  final Juxtaposition juxtaposition = new Juxtaposition(this);
  final Moduli moduli = new Moduli(this);
  final AtomParser atoms = new AtomParser(this);
  final SumParser sums = new SumParser(this);
  final CaseParser cases = new CaseParser(this);

  /** Whether statements are read, and not a number or a series. */
  boolean formula;

  Side side = Side.LEFT;

  /** The brackets and scripts round this place. Another statement can start only at depth 0. */
  int depth;

  /** All the levels of recursion, which the stack must hold. */
  private int nesting;

  /** Starts at the first token of a range, in which whatever would need a note is refused. */
  public Parser(Source source, int from, int to) {
    this(source, from, to, null);
  }

  /** Starts at the first token of a range. */
  public Parser(Source source, int from, int to, @Nullable Consumer<String> notes) {
    super(source, from, to, notes);
  }

  /** Parses one side of a statement. All but a limit may be a program's "condition ? x : y". */
  Expr side(Side which) {
    Side outer = side;
    side = outer == Side.LIMIT ? outer : which;
    Expr value = which != Side.LIMIT && cases.atConditional() ? cases.inner() : expression();
    side = outer;
    return value;
  }

  /** Parses expressions with commas between them. */
  public List<Expr> expressions() {
    List<Expr> expressions = new ArrayList<>();
    do {
      expressions.add(expression());
    } while (accept(","));
    return expressions;
  }

  /** Parses one expression. */
  public Expr expression() {
    // Each level of brackets takes the frames from here to the atom, so the rest is done on return.
    int start = peek(0).start();
    return moduli.ended(start, sum(start, product(true)));
  }

  /** Parses the rest of a sum. */
  Expr sum(int start, Expr first) {
    List<Expr> terms = new ArrayList<>(List.of(first));
    boolean hasRemainder = Moduli.isLoose(first);
    boolean dotted = false;
    while (at(side == Side.LIMIT ? "~APART +|-" : "+|-")) {
      if (at("+ ... +")) {
        Ellipsis.read(this, terms, Kind.SUM_OVER);
        dotted = true;
        continue;
      }
      Token sign = next();
      Expr term = product(true);
      boolean reduces = Moduli.isLoose(term) && !hasRemainder && moduli.reducesSum(term);
      hasRemainder |= Moduli.isLoose(term);
      Expr part = reduces ? term.operand(0) : term;
      dotted = append(terms, sign.is("-") ? node(Kind.NEGATION, sign.start(), part) : part, dotted);
      if (reduces) {
        return moduli.loose(start, joined(Kind.SUM, start, terms), term.operand(1));
      }
    }
    return joined(Kind.SUM, start, terms);
  }

  /** Parses a product, and stops before a remainder unless it may take one. */
  Expr product(boolean withRemainder) {
    return product(peek(0).start(), signed(), withRemainder);
  }

  private Expr product(int start, Expr first, boolean withRemainder) {
    List<Expr> factors = new ArrayList<>(List.of(first));
    boolean dotted = false;
    while (true) {
      boolean follows = dotted;
      dotted = at("* ... *") || (at("... NAME|NUMBER|OPEN") && typed(0).equals("\\cdots"));
      if (dotted) {
        Ellipsis.read(this, factors, Kind.PRODUCT_OVER);
      } else if (accept("*")) {
        dotted = append(factors, signed(), follows);
      } else if (accept("/")) {
        factors.add(node(Kind.RECIPROCAL, peek(0).start(), SLASH, List.of(signed())));
      } else if (accept("//")) {
        factors.add(node(Kind.RECIPROCAL, peek(0).start(), signed()));
        Expr floor = node(Builtin.FLOOR, start, joined(Kind.PRODUCT, start, factors));
        factors = new ArrayList<>(List.of(floor));
      } else if (withRemainder && at(Moduli.REMAINDER)) {
        Expr remainder = moduli.remainder(start, joined(Kind.PRODUCT, start, factors));
        factors = new ArrayList<>(List.of(remainder));
      } else if (juxtaposition.atFactor()) {
        dotted = append(factors, juxtaposition.factor(factors.get(factors.size() - 1)), follows);
      } else {
        return joined(Kind.PRODUCT, start, factors);
      }
    }
  }

  /** Adds an operand, and tells whether it went on with the pattern of the dots before it. */
  private static boolean append(List<Expr> operands, Expr next, boolean dotted) {
    boolean extended = dotted && Ellipsis.extend(operands, next);
    if (!extended) {
      operands.add(next);
    }
    return extended;
  }

  Expr signed() {
    int start = peek(0).start();
    boolean negative = false;
    while (at("+|-")) {
      negative ^= next().is("-");
    }
    Expr value = at("~") ? complement() : raised(peek(0).start(), atoms.atom());
    return negative ? node(Kind.NEGATION, start, value) : value;
  }

  Expr power() {
    return raised(peek(0).start(), atoms.atom());
  }

  /** Flipping every bit of x gives -x - 1. */
  private Expr complement() {
    int start = peek(0).start();
    Expr operand = operandOfSign();
    return node(Kind.SUM, start, operand.negated(), operand.number(-1));
  }

  private Expr raised(int start, Expr atom) {
    Builtin factorial = at("!") ? Builtin.FACTORIAL : Builtin.DOUBLE_FACTORIAL;
    Expr base = accept("!|!!") ? node(factorial, start, atom) : atom;
    if (!at("^")) {
      return base;
    }
    String name = typed(0).equals(CARET) ? CARET : "";
    Expr exponent = operandOfSign();
    // Wolfram writes O[x]^9 for O(x^9).
    return base.is(Builtin.ORDER)
        ? base.call(Builtin.ORDER, node(Kind.POWER, start, base.operand(0), exponent))
        : node(Kind.POWER, start, name, List.of(base, exponent));
  }

  private Expr operandOfSign() {
    descend(next(), 1);
    return ascend(1, signed());
  }

  /** Counts a level of recursion, and 1 or 0 levels of {@link #depth}. */
  void descend(Token token, int levels) {
    depth += levels;
    if (++nesting > Limits.NESTING) {
      String message = "brackets and exponents are nested deeper than the limit of ";
      throw source.pastLimit(token.start(), token.end(), message + Limits.NESTING);
    }
  }

  /** Undoes {@link #descend}, and returns what was read since. */
  <T> T ascend(int levels, T read) {
    depth -= levels;
    nesting--;
    return read;
  }

  /** Tells whether brackets closed round the expression that was parsed last. */
  boolean isGrouped(Expr last) {
    return last.span().end() < peek(-1).end();
  }

  private Expr joined(Kind kind, int start, List<Expr> operands) {
    return operands.size() == 1 ? operands.get(0) : node(kind, start, "", operands);
  }

  /** Makes the expression that ends with the token taken last. */
  Expr node(Kind kind, int start, Expr... operands) {
    return node(kind, start, "", List.of(operands));
  }

  Expr node(Kind kind, int start, String name, List<Expr> operands) {
    return Expr.of(kind, span(start), name, operands);
  }

  Expr node(Builtin function, int start, Expr... operands) {
    return node(function, start, "", List.of(operands));
  }

  Expr node(Builtin function, int start, String name, List<Expr> operands) {
    return Expr.of(function, span(start), name, operands);
  }

  private Span span(int start) {
    return new Span(source, start, Math.max(start, peek(-1).end()));
  }
}
