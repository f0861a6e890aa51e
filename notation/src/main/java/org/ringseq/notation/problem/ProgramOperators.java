package org.ringseq.notation.problem;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.BuiltinValues;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Expr.Kind;
import org.ringseq.notation.expr.LinearForm;
import org.ringseq.notation.syntax.Dialect;
import org.ringseq.notation.syntax.Moduli;
import org.ringseq.notation.syntax.Parser;

/**
 * Checks the operators in a rule that mean one thing in mathematics and another in C.
 *
 * @param congruence whether the text states a modulus apart from its rules
 */
record ProgramOperators(
    Problem problem,
    NamedSequence sequence,
    Rule rule,
    Dialect dialect,
    boolean congruence,
    Consumer<String> notes) {
  /** A quotient that shows no period is tried at this many indices. */
  private static final int TRIES = 64;

  static final String DIVIDES_EXACTLY =
      "'/' divides exactly; to round down as a program would, write '//'";

  /** Returns a problem in which each quotient that may have two readings must be an integer. */
  static Problem check(
      Problem problem, Dialect dialect, boolean congruence, Consumer<String> notes) {
    List<NamedSequence> checked = new ArrayList<>();
    for (NamedSequence sequence : problem.sequences()) {
      List<Rule> rules = new ArrayList<>();
      for (Rule rule : sequence.rules()) {
        ProgramOperators own =
            new ProgramOperators(problem, sequence, rule, dialect, congruence, notes);
        Expr rest = own.check(rule.rest(), false);
        Expr condition = own.check(rule.condition(), false);
        rules.add(
            new Rule(rule.place(), rule.defined(), rule.lead(), rest, condition, rule.rank()));
      }
      checked.add(new NamedSequence(sequence.name(), rules, sequence.given()));
    }
    return new Problem(checked, problem.indexName());
  }

  /** Checks a part of the rule. One that is rounded is meant to be a fraction. */
  private Expr check(Expr typed, boolean rounded) {
    if (typed.is(Kind.POWER) && typed.name().equals(Parser.CARET)) {
      checkCaret(typed);
    } else if (typed.name().equals(Moduli.PERCENT)
        && dialect.isProgram()
        && subtracts(typed.operand(0))) {
      notes.accept("'%' gives no negative remainder, as in Python; in C and Java it would");
    }
    boolean rounds =
        typed.isAny(Builtin.FLOOR, Builtin.CEILING, Builtin.ROUND)
            || (rounded && (typed.is(Kind.SUM) || typed.is(Kind.NEGATION)));
    List<Expr> operands = new ArrayList<>();
    for (Expr operand : typed.operands()) {
      operands.add(check(operand, rounds));
    }
    Expr checked = typed.with(operands);
    return typed.is(Kind.PRODUCT) && !rounded ? checkSlashes(checked) : checked;
  }

  /** Programs work from left to right, so each slash must leave an integer. */
  private Expr checkSlashes(Expr product) {
    List<Expr> factors = new ArrayList<>();
    for (Expr factor : product.operands()) {
      factors.add(factor);
      if (factor.name().equals(Parser.SLASH)
          && (dialect.isProgram() || dialect.hasStatements())
          && isDoubtful(product.product(List.copyOf(factors)), factor)) {
        factors = new ArrayList<>(List.of(product.call(Builtin.EXACT, product.product(factors))));
      }
    }
    return factors.size() == 1 ? factors.get(0) : product.with(factors);
  }

  /** Tells whether a quotient must be checked at each index. Refuses it if it is sure to fail. */
  private boolean isDoubtful(Expr quotient, Expr slash) {
    boolean simple =
        quotient.isInIndex()
            && !quotient.hasParameter()
            && quotient.all(Kind.RECIPROCAL).stream().allMatch(Expr::isConstant);
    LinearForm form = simple ? LinearForm.of(quotient, new TermsOf(problem.names())) : null;
    if (form != null
        && isInteger(form.free(), slash)
        && form.multiples().stream().allMatch(each -> isInteger(each.coefficient(), slash))) {
      return false;
    }
    if (!mayTruncate(quotient, slash)) {
      notes.accept(DIVIDES_EXACTLY);
      return false;
    }
    if (simple && !quotient.hasTerm() && sequence.regimes().obstacle() == null) {
      throw quotient.error(BuiltinValues.INEXACT);
    }
    return true;
  }

  /**
   * Tells whether a slash may be that of C. With no semicolons, with powers, with a decimal point
   * or with a product such as 3a it is exact. Under a '%' that does not help, since no program
   * divides by an inverse there.
   */
  private boolean mayTruncate(Expr quotient, Expr slash) {
    Expr rest = rule.rest();
    boolean exact =
        !dialect.semicolons()
            || dialect.python()
            || rest.any(part -> part.name().equals(Parser.CARET))
            || quotient.all(Kind.NUMBER).stream().anyMatch(x -> x.span().text().contains("."))
            || rest.any(ProgramOperators::hasNoStar);
    return dialect.isProgram()
        && !(congruence || rest.is(Builtin.RESIDUE) || Moduli.isLoose(rest))
        && (!exact || isReduced(slash));
  }

  /** Tells whether a product starts with a number that touches the next factor. */
  private static boolean hasNoStar(Expr product) {
    return product.is(Kind.PRODUCT)
        && product.operands().size() > 1
        && product.operand(0).is(Kind.NUMBER)
        && product.operand(1).is(Kind.TERM)
        && product.operand(0).span().end() == product.operand(1).span().start();
  }

  /**
   * Tells whether any rule takes a program's remainder of a slash, or of the terms that it gives.
   */
  private boolean isReduced(Expr slash) {
    Predicate<Expr> affected = new TermsOf(Set.of(sequence.name())).or(slash::equals);
    return problem.sequences().stream()
        .flatMap(each -> each.rules().stream())
        .flatMap(each -> each.rest().plus(each.condition()).all(Builtin.MOD).stream())
        .anyMatch(remainder -> !Moduli.isLoose(remainder) && remainder.any(affected));
  }

  /** Tells whether an expression in n is an integer at each index whose definition has a slash. */
  private boolean isInteger(Expr value, Expr slash) {
    Expr fraction = value.call(Builtin.MOD, value, value.number(1));
    Regimes regimes = Regimes.of(sequence.rules());
    regimes.add(fraction, rule.defined());
    int tries = Math.max(regimes.period(), regimes.obstacle() == null ? 1 : TRIES);
    BigInteger first = sequence.endOfRun(problem.first(sequence.name()));
    return Stream.concat(Stream.of(first), regimes.breakpoints().tailSet(first).stream())
        .flatMap(start -> Stream.iterate(start, BigInteger.ONE::add).limit(tries))
        .filter(index -> mayEvaluate(slash, index))
        .map(rule.defined()::preimage)
        .noneMatch(n -> n != null && Regimes.holds(fraction, n));
  }

  /** Tells whether a slash may count at an index. That of another case or rule does not. */
  private boolean mayEvaluate(Expr slash, BigInteger index) {
    Rule chosen = sequence.regimes().obstacle() == null ? sequence.ruleAt(index) : null;
    return chosen == null
        || chosen.rest().any(slash::equals)
        || rule.condition().any(slash::equals)
        || rule.rest().any(part -> decides(slash, part));
  }

  private static boolean decides(Expr slash, Expr cases) {
    return IntStream.range(0, cases.operands().size())
        .anyMatch(i -> cases.isCondition(i) && cases.operand(i).any(slash::equals));
  }

  private void checkCaret(Expr power) {
    boolean spaced = power.span().text().contains(" ^ ");
    if (mayBeXor(power, spaced)) {
      throw power.error(
          "'^' is a power in mathematics and the exclusive or in programs; write '**' or 'xor'");
    }
    boolean unusual = dialect.isProgram() || spaced || power.operand(1).isOne();
    if ((dialect.operators() || dialect.hasStatements())
        && (unusual ? power.hasVariable() : power.hasTerm())) {
      notes.accept("'^' is read as a power; for the exclusive or, write 'xor'");
    }
  }

  /** A caret between two things that vary, or on a sequence's own terms, is most often an xor. */
  private boolean mayBeXor(Expr power, boolean spaced) {
    Expr base = power.operand(0);
    Expr exponent = power.operand(1);
    boolean own = new TermsOf(problem.group(sequence.name())).occurIn(power);
    return dialect.isProgram()
        ? own || (power.hasTerm() && spaced) || (base.hasVariable() && exponent.hasVariable())
        : dialect.arrays() && exponent.hasTerm() && (own || base.hasTerm());
  }

  private static boolean subtracts(Expr expression) {
    boolean subtracts = expression.is(Kind.NEGATION);
    for (Expr operand : expression.is(Kind.TERM) ? List.<Expr>of() : expression.operands()) {
      subtracts |= subtracts(operand);
    }
    return subtracts;
  }
}
