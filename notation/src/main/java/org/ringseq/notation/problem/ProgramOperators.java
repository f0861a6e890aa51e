package org.ringseq.notation.problem;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.ringseq.notation.expr.AffineIndex;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.BuiltinValues;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Expr.Kind;
import org.ringseq.notation.expr.LinearForm;
import org.ringseq.notation.syntax.Dialect;
import org.ringseq.notation.syntax.Moduli;
import org.ringseq.notation.syntax.Parser;

/**
 * Checks the operators in a sequence's rules that mean one thing in mathematics and another in C.
 */
record ProgramOperators(
    Problem problem,
    NamedSequence sequence,
    Dialect dialect,
    boolean congruence,
    Consumer<String> notes) {
  /** A quotient that shows no period is tried at this many indices. */
  private static final int TRIES = 64;

  /**
   * Where a part of a rule stands.
   *
   * @param guard the condition under which it is evaluated
   * @param reduced whether its remainder is taken, by a program's operator
   * @param rounded whether it is rounded, and so meant to be a fraction
   */
  private record Context(Rule rule, Expr guard, boolean reduced, boolean rounded) {
    Context inside(Expr parent, int operand) {
      Expr inner = guard;
      for (int i = 0; i < operand; i++) {
        Expr condition = parent.operand(i);
        if (parent.isCondition(i)) {
          Expr passed = i + 1 == operand ? condition : condition.call(Builtin.NOT, condition);
          inner = inner.call(Builtin.AND, inner, passed);
        }
      }
      return new Context(
          rule,
          inner,
          reduced || (parent.is(Builtin.MOD) && !Moduli.isLoose(parent)),
          parent.isAny(Builtin.FLOOR, Builtin.CEILING, Builtin.ROUND)
              || (rounded && (parent.is(Kind.SUM) || parent.is(Kind.NEGATION))));
    }
  }

  /** Returns the sequence, in which a quotient that may have two readings must be an integer. */
  NamedSequence checked() {
    List<Rule> rules = new ArrayList<>();
    for (Rule rule : sequence.rules()) {
      Expr condition =
          check(rule.condition(), new Context(rule, rule.place().number(1), false, false));
      Expr rest = check(rule.rest(), new Context(rule, condition, false, false));
      rules.add(new Rule(rule.place(), rule.defined(), rule.lead(), rest, condition, rule.rank()));
    }
    return new NamedSequence(sequence.name(), rules, sequence.given());
  }

  private Expr check(Expr typed, Context context) {
    if (typed.is(Kind.POWER) && typed.name().equals(Parser.CARET)) {
      checkCaret(typed);
    } else if (typed.is(Builtin.MOD)
        && typed.name().equals(Moduli.PERCENT)
        && dialect.isProgram()
        && subtracts(typed.operand(0))) {
      notes.accept("'%' gives no negative remainder, as in Python; in C and Java it would");
    }
    boolean divides =
        typed.is(Kind.PRODUCT)
            && !context.rounded()
            && (dialect.isProgram() || dialect.hasStatements());
    List<Expr> operands = new ArrayList<>();
    for (int i = 0; i < typed.operands().size(); i++) {
      Expr operand = typed.operand(i);
      operands.add(check(operand, context.inside(typed, typed.hasCases() ? i : 0)));
      // Programs work from left to right, so each slash must leave an integer.
      if (divides
          && operand.is(Kind.RECIPROCAL)
          && operand.name().equals(Parser.SLASH)
          && needsCheck(typed.with(List.copyOf(operands)), context)) {
        operands = new ArrayList<>(List.of(typed.call(Builtin.EXACT, typed.with(operands))));
      }
    }
    return divides && operands.size() == 1 ? operands.get(0) : typed.with(operands);
  }

  /** Tells whether a quotient must be checked at each index. Refuses it if it is sure to fail. */
  private boolean needsCheck(Expr quotient, Context context) {
    boolean sampled =
        quotient.isInIndex() && !quotient.hasParameter() && hasFixedDivisors(quotient);
    LinearForm form = sampled ? LinearForm.of(quotient, new TermsOf(problem.names())) : null;
    boolean integer = form != null && isInteger(form.free(), context);
    for (int i = 0; form != null && integer && i < form.multiples().size(); i++) {
      integer = isInteger(form.multiples().get(i).coefficient(), context);
    }
    if (integer) {
      return false;
    }
    if (!mayTruncate(quotient, context)) {
      notes.accept("'/' divides exactly; to round down as a program would, write '//'");
      return false;
    }
    if (sampled
        && !quotient.hasTerm()
        && !context.guard().hasTerm()
        && sequence.rules().size() == 1) {
      throw quotient.error(BuiltinValues.INEXACT);
    }
    return true;
  }

  private static boolean hasFixedDivisors(Expr quotient) {
    boolean fixed = true;
    for (Expr divisor : quotient.all(Kind.RECIPROCAL)) {
      fixed &= divisor.isConstant();
    }
    return fixed;
  }

  /**
   * Tells whether the slash may be that of C. With no semicolons, with Python's powers or with a
   * decimal point it is exact, but under a remainder no program divides by an inverse, as we would.
   */
  private boolean mayTruncate(Expr quotient, Context context) {
    boolean decimal = false;
    for (Expr number : quotient.all(Kind.NUMBER)) {
      decimal |= number.span().text().contains(".");
    }
    Expr rest = context.rule().rest();
    return dialect.isProgram()
        && !congruence
        && !rest.is(Builtin.RESIDUE)
        && !Moduli.isLoose(rest)
        && (context.reduced() || (dialect.semicolons() && !dialect.python() && !decimal));
  }

  /** Tells whether an expression in n is an integer wherever the rule evaluates it. */
  private boolean isInteger(Expr value, Context context) {
    Expr guard = context.guard();
    Expr fails = value.call(Builtin.MOD, value, value.number(1));
    fails =
        guard.hasTerm() || guard.hasParameter() || !guard.isInIndex()
            ? fails
            : value.call(Builtin.AND, guard, fails);
    Regimes regimes = new Regimes();
    regimes.add(fails, AffineIndex.IDENTITY);
    AffineIndex defined = context.rule().defined();
    BigInteger first =
        sequence
            .endOfRun(problem.first(sequence.name()))
            .subtract(defined.intercept())
            .divide(defined.slope());
    List<BigInteger> starts = new ArrayList<>(regimes.breakpoints().tailSet(first));
    starts.add(first);
    boolean integer = true;
    for (BigInteger start : starts) {
      int tries = regimes.obstacle() == null ? regimes.period() : Math.max(regimes.period(), TRIES);
      for (BigInteger n = start; integer && tries > 0; tries--, n = n.add(ONE)) {
        integer = !Regimes.holds(fails, n);
      }
    }
    return integer;
  }

  /** A caret between terms, or on a sequence's own terms, is most often the exclusive or. */
  private void checkCaret(Expr power) {
    Set<String> group = problem.group(sequence.name());
    Expr exponent = power.operand(1);
    boolean suspect =
        dialect.isProgram() ? power.hasTerm() : dialect.arrays() && exponent.hasTerm();
    if (suspect
        && (new TermsOf(group).occurIn(power)
            || (power.operand(0).hasTerm() && exponent.hasTerm())
            || (dialect.isProgram() && power.span().text().contains(" ^ ")))) {
      throw power.error(
          "'^' is a power in mathematics and the exclusive or in programs; write '**' or 'xor'");
    }
    if (dialect.isProgram()
        ? power.hasVariable()
        : (dialect.operators() || dialect.hasStatements()) && power.hasTerm()) {
      notes.accept("'^' is read as a power; for the exclusive or, write 'xor'");
    }
  }

  private static boolean subtracts(Expr expression) {
    boolean subtracts = expression.is(Kind.NEGATION);
    for (Expr operand : expression.is(Kind.TERM) ? List.<Expr>of() : expression.operands()) {
      subtracts |= subtracts(operand);
    }
    return subtracts;
  }
}
