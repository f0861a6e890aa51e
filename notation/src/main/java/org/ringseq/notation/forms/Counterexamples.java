package org.ringseq.notation.forms;

import static java.math.BigInteger.ZERO;
import static java.util.Objects.requireNonNullElse;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.expr.AffineIndex;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.problem.Regimes;

/**
 * Splits the range of a claim into classes on which no case changes, and asks one comparison about
 * each class. As the end of a range, null stands for infinity.
 */
final class Counterexamples {
  private final Comparer<?> comparer;
  private final Expr condition;
  private final Consumer<String> reasons;

  /** Those of the range, and of the cases in the sides if they have any. */
  private final Regimes regimes;

  private final boolean resolvesCases;

  private Counterexamples(Comparer<?> comparer, Expr condition, Consumer<String> reasons) {
    this.comparer = comparer;
    this.condition = condition;
    this.reasons = reasons;
    Regimes all = regimesWith(comparer.difference(), condition);
    resolvesCases = all.obstacle() == null;
    regimes = resolvesCases ? all : regimesWith(condition.number(0), condition);
    Expr obstacle = regimes.obstacle();
    if (obstacle != null) {
      throw obstacle.error(
          "only a range such as 'for n > 2' or a residue such as 'if n mod 3 = 1' can be stated");
    }
  }

  private static Regimes regimesWith(Expr value, Expr condition) {
    return Regimes.of(condition.make(Expr.Kind.CASES, condition, value));
  }

  /**
   * Returns the first index at which a comparison fails, or null. With no start, the indices from 0
   * on come first, and then the negative ones.
   *
   * @param reasons is told why a class holds no counterexample
   */
  static @Nullable BigInteger find(
      List<Comparer<?>> comparers,
      Expr condition,
      @Nullable BigInteger start,
      Consumer<String> reasons) {
    List<Counterexamples> searches =
        comparers.stream().map(each -> new Counterexamples(each, condition, reasons)).toList();
    BigInteger found = null;
    for (Counterexamples search : searches) {
      found = least(found, search.upwards(requireNonNullElse(start, ZERO), found));
    }
    for (int i = 0; start == null && found == null && i < searches.size(); i++) {
      found = searches.get(i).downwards();
    }
    return found;
  }

  /** Returns the first failure from an index on. Any from a known one on may be missed. */
  private @Nullable BigInteger upwards(BigInteger from, @Nullable BigInteger known) {
    BigInteger start = from;
    while (start != null && isBefore(start, known)) {
      BigInteger end = regimes.breakpoints().higher(start);
      BigInteger found = null;
      for (BigInteger n : regimes.window(start)) {
        if (Regimes.holds(condition, n) && isBefore(n, end)) {
          found = least(found, onClass(n, regimes.period(), least(least(found, end), known)));
        }
      }
      if (found != null && isBefore(found, end)) {
        return found;
      }
      start = end;
    }
    return null;
  }

  /**
   * Returns a negative failure. Only the lowest regime, which has no first index, is run downwards.
   */
  private @Nullable BigInteger downwards() {
    BigInteger end =
        regimes.breakpoints().isEmpty() ? ZERO : regimes.breakpoints().first().min(ZERO);
    BigInteger found = upwards(end, ZERO);
    for (BigInteger n : regimes.window(end.subtract(BigInteger.valueOf(regimes.period())))) {
      if (Regimes.holds(condition, n) && (found == null || found.compareTo(n) < 0)) {
        BigInteger next = onClass(n, -regimes.period(), null);
        found = found == null || (next != null && next.compareTo(found) > 0) ? next : found;
      }
    }
    return found;
  }

  private @Nullable BigInteger onClass(BigInteger n, int step, @Nullable BigInteger end) {
    Expr difference = comparer.difference();
    return comparer
        .on(
            resolvesCases ? Regimes.resolve(difference, n) : difference,
            new AffineIndex(BigInteger.valueOf(step), n))
        .counterexample(end, reasons);
  }

  private static boolean isBefore(BigInteger index, @Nullable BigInteger end) {
    return end == null || index.compareTo(end) < 0;
  }

  private static @Nullable BigInteger least(@Nullable BigInteger a, @Nullable BigInteger b) {
    return a != null && isBefore(a, b) ? a : b;
  }
}
