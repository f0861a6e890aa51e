package org.ringseq.notation.problem;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.expr.AffineIndex;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.BuiltinValues;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.LinearForm;
import org.ringseq.notation.expr.Periods;
import org.ringseq.notation.text.Limits;
import org.ringseq.rings.numbers.Euclid;

/**
 * Where the conditions on an index change. Between two breakpoints, before the first and after the
 * last, each condition depends only on the index modulo one period.
 */
public final class Regimes {
  private final NavigableSet<BigInteger> breakpoints = new TreeSet<>();
  private BigInteger period = ONE;
  private @Nullable Expr obstacle;

  /** Returns the regimes of the cases in an expression in the index. */
  public static Regimes of(Expr expression) {
    Regimes regimes = new Regimes();
    regimes.addCases(expression, AffineIndex.IDENTITY);
    return regimes;
  }

  static Regimes of(List<Rule> rules) {
    Regimes regimes = new Regimes();
    for (Rule rule : rules) {
      regimes.add(rule.condition(), rule.defined());
      regimes.addCases(rule.value(), rule.defined());
    }
    return regimes;
  }

  /** Returns the least n at which a condition holds, or the one after the greatest, or null. */
  public static @Nullable BigInteger limit(Expr condition, boolean upper) {
    Regimes regimes = new Regimes();
    regimes.add(condition, AffineIndex.IDENTITY);
    if (regimes.obstacle != null || regimes.breakpoints.isEmpty()) {
      return null;
    }
    BigInteger limit = upper ? regimes.breakpoints.last() : regimes.breakpoints.first();
    for (BigInteger n : regimes.window(upper ? limit : limit.subtract(regimes.period))) {
      if (holds(condition, n)) {
        return null;
      }
    }
    return limit;
  }

  /** Tells whether a condition holds at some index, or has no regimes that would tell. */
  static boolean mayHold(Expr condition) {
    Regimes regimes = new Regimes();
    regimes.add(condition, AffineIndex.IDENTITY);
    NavigableSet<BigInteger> samples = regimes.samples();
    samples.addAll(regimes.window(regimes.early(ZERO).subtract(regimes.period)));
    return regimes.obstacle != null || samples.stream().anyMatch(n -> holds(condition, n));
  }

  /** Returns a condition that has no such regimes, or null if all have. */
  public @Nullable Expr obstacle() {
    return obstacle;
  }

  /** Returns the first index of each regime but the lowest. */
  public NavigableSet<BigInteger> breakpoints() {
    return Collections.unmodifiableNavigableSet(breakpoints);
  }

  public int period() {
    return period.intValueExact();
  }

  /** Returns the first index from one on that is in the last regime. */
  public BigInteger settledFrom(BigInteger index) {
    return breakpoints.isEmpty() ? index : index.max(breakpoints.last());
  }

  /** Returns an index in the last regime with the same residue as another. */
  BigInteger late(BigInteger index) {
    BigInteger start = settledFrom(index);
    return start.add(index.subtract(start).mod(period));
  }

  /** Returns an index in the lowest regime with the same residue as another. */
  public BigInteger early(BigInteger index) {
    BigInteger end = breakpoints.isEmpty() ? index : index.min(breakpoints.first().subtract(ONE));
    return end.subtract(end.subtract(index).mod(period));
  }

  /** Returns one period of indices from each breakpoint on, in order. */
  NavigableSet<BigInteger> samples() {
    NavigableSet<BigInteger> samples = new TreeSet<>();
    for (BigInteger breakpoint : breakpoints) {
      samples.addAll(window(breakpoint));
    }
    return samples;
  }

  /** Returns one period of indices from one on. */
  public List<BigInteger> window(BigInteger from) {
    List<BigInteger> indices = new ArrayList<>();
    for (int r = 0; r < period(); r++) {
      indices.add(from.add(BigInteger.valueOf(r)));
    }
    return indices;
  }

  /** Adds the cases of an expression, but for those that depend on the counter of a sum. */
  private void addCases(Expr expression, AffineIndex index) {
    for (int i = 0; expression.hasCases() && i < expression.operands().size(); i++) {
      if (!expression.isCondition(i)) {
        addCases(expression.operand(i), index);
      } else if (expression.operand(i).isInIndex()) {
        add(expression.operand(i), index);
      }
    }
  }

  /** Adds a condition on n, where the index is an affine function of n. */
  void add(Expr condition, AffineIndex index) {
    extend(condition, index.slope());
    if (condition.isAny(Builtin.AND, Builtin.OR, Builtin.NOT)) {
      for (Expr operand : condition.operands()) {
        add(operand, index);
      }
      return;
    }
    boolean compares = condition.is(Expr.Kind.CALL) && condition.function().compares();
    LinearForm form =
        LinearForm.affine(compares ? condition.operand(0).minus(condition.operand(1)) : condition);
    BigInteger own = form == null ? Periods.of(condition) : ONE;
    extend(condition, own == null ? null : own.multiply(index.slope()));
    if (form != null && !form.coefficient(Expr.INDEX).equals(BigFraction.ZERO)) {
      BigInteger root =
          BuiltinValues.floor(form.constant().negate().divide(form.coefficient(Expr.INDEX)));
      for (BigInteger n : List.of(root, root.add(ONE))) {
        if (holds(condition, n) != holds(condition, n.subtract(ONE))) {
          breakpoints.add(index.at(n.subtract(ONE)).add(ONE));
        }
      }
    }
  }

  private void extend(Expr condition, @Nullable BigInteger factor) {
    BigInteger longer = factor == null ? null : Euclid.lcm(period, factor);
    if (longer == null || longer.compareTo(BigInteger.valueOf(Limits.STEP_ORDER)) > 0) {
      obstacle = condition;
    } else {
      period = longer;
    }
  }

  /** Tells whether a condition on the index alone holds at one. */
  public static boolean holds(Expr condition, BigInteger n) {
    return Constants.valueAt(condition, n).getNumerator().signum() != 0;
  }

  /**
   * Returns an expression with each choice made as at one index, which holds throughout that
   * index's regime and residue class. Cases of which none holds stay as they are.
   */
  public static Expr resolve(Expr expression, BigInteger n) {
    if (!expression.hasCases()) {
      return expression;
    }
    List<Expr> parts = expression.operands();
    for (int i = 0; expression.is(Expr.Kind.CASES) && i < parts.size(); i += 2) {
      if (!expression.isCondition(i)) {
        return resolve(parts.get(i), n);
      }
      if (!parts.get(i).isInIndex()) {
        break;
      }
      if (holds(parts.get(i), n)) {
        return resolve(parts.get(i + 1), n);
      }
    }
    List<Expr> resolved = new ArrayList<>();
    for (Expr part : parts) {
      resolved.add(resolve(part, n));
    }
    return expression.with(resolved);
  }
}
