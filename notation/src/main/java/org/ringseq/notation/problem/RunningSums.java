package org.ringseq.notation.problem;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.ringseq.notation.expr.AffineIndex;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.LinearForm;
import org.ringseq.notation.expr.Substitution;

/** Makes each sum of all earlier terms a sequence of its own: s(n) = s(n-1) + the next summand. */
public final class RunningSums implements UnaryOperator<Expr> {
  private static final String PREFIX = "Sum'";

  private final Problem problem;
  private final List<NamedSequence> sums = new ArrayList<>();

  private RunningSums(Problem problem) {
    this.problem = problem;
  }

  /**
   * Returns a problem with the same sequences, whose rules look back a fixed distance if they can.
   */
  public static Problem introduce(Problem problem) {
    RunningSums running = new RunningSums(problem);
    Problem rewritten = problem.map(running);
    for (NamedSequence sum : running.sums) {
      rewritten = rewritten.with(sum);
    }
    return running.sums.isEmpty() ? problem : rewritten;
  }

  /** Tells whether a sequence is such a sum. No text can hold its name. */
  public static boolean isSum(NamedSequence sequence) {
    return sequence.name().startsWith(PREFIX);
  }

  @Override
  public Expr apply(Expr expression) {
    if (!expression.hasTerm() || !expression.has(Expr.Kind.SUM_OVER)) {
      return expression;
    }
    return expression.is(Expr.Kind.SUM_OVER) ? running(expression) : expression.map(this);
  }

  private Expr running(Expr sum) {
    Expr body = sum.operand(2);
    AffineIndex from = AffineIndex.of(sum.operand(0));
    AffineIndex to = AffineIndex.of(sum.operand(1));
    boolean recursive = false;
    for (Expr term : body.all(Expr.Kind.TERM)) {
      recursive |= problem.isRecursive(term.name());
    }
    if (!recursive
        || from == null
        || to == null
        || from.slope().signum() != 0
        || !to.slope().equals(ONE)
        || !sum.isInIndex()) {
      return sum;
    }
    Expr n = sum.variable(Expr.INDEX);
    if (!body.mentions(Expr.INDEX)) {
      return define(sum, Substitution.of(body, sum.name(), n), from.intercept(), sum.operand(1));
    }
    // A sum over k of what depends on n - k is one over that difference.
    return LinearForm.dependsOnDifference(body, sum.name())
        ? define(
            sum,
            Substitution.of(body, sum.name(), sum.number(0)),
            to.intercept().negate(),
            n.minus(sum.operand(0)))
        : sum;
  }

  /** Defines the sums of a summand from an index on, and returns that which ends at another. */
  private Expr define(Expr sum, Expr summand, BigInteger first, Expr last) {
    String name = PREFIX + "'".repeat(sums.size());
    Expr n = sum.variable(Expr.INDEX);
    Expr next = sum.term(name, n.minus(sum.number(1))).plus(summand);
    Expr rest =
        sum.make(
            Expr.Kind.CASES, sum.call(Builtin.LESS, n, sum.number(first)), sum.number(0), next);
    Rule rule = new Rule(sum, AffineIndex.IDENTITY, sum.number(1), rest, sum.number(1), Rule.OPEN);
    NavigableMap<BigInteger, NamedSequence.Given> empty = new TreeMap<>();
    empty.put(first.subtract(ONE), new NamedSequence.Given(sum, sum.number(0)));
    sums.add(new NamedSequence(name, List.of(rule), empty));
    return sum.term(name, last);
  }
}
