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
 * Splits the range of a claim into classes on which no case changes, and asks each comparison about
 * each class. As the end of a range, null stands for infinity.
 *
 * @param reasons is told why a class holds no counterexample
 */
record Counterexamples(List<Comparer<?>> comparers, Expr condition, Consumer<String> reasons) {
  /**
   * Returns the first index at which a comparison fails, or null. With no start, the indices from 0
   * on come first, and then the negative ones.
   */
  @Nullable BigInteger find(@Nullable BigInteger start) {
    BigInteger found = null;
    for (Comparer<?> comparer : comparers) {
      found = least(found, upwards(comparer, requireNonNullElse(start, ZERO), found));
    }
    for (int i = 0; start == null && found == null && i < comparers.size(); i++) {
      found = downwards(comparers.get(i));
    }
    return found;
  }

  /** Returns the first failure from an index on. Any from a known one on may be missed. */
  private @Nullable BigInteger upwards(
      Comparer<?> comparer, BigInteger from, @Nullable BigInteger known) {
    Regimes regimes = regimes(comparer);
    BigInteger start = from;
    while (start != null && isBefore(start, known)) {
      BigInteger end = regimes.breakpoints().higher(start);
      BigInteger found = null;
      for (BigInteger n : regimes.window(start)) {
        if (Regimes.holds(condition, n) && isBefore(n, end)) {
          BigInteger last = least(least(found, end), known);
          found =
              least(found, onClass(comparer, n, regimes.period()).counterexample(last, reasons));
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
  private @Nullable BigInteger downwards(Comparer<?> comparer) {
    Regimes regimes = regimes(comparer);
    BigInteger end =
        regimes.breakpoints().isEmpty() ? ZERO : regimes.breakpoints().first().min(ZERO);
    BigInteger found = upwards(comparer, end, ZERO);
    for (BigInteger n : regimes.window(end.subtract(BigInteger.valueOf(regimes.period())))) {
      if (Regimes.holds(condition, n) && (found == null || found.compareTo(n) < 0)) {
        BigInteger next = onClass(comparer, n, -regimes.period()).counterexample(null, reasons);
        found = found == null || (next != null && next.compareTo(found) > 0) ? next : found;
      }
    }
    return found;
  }

  private Comparer<?> onClass(Comparer<?> comparer, BigInteger n, int step) {
    Expr difference = comparer.difference();
    return comparer.on(
        regimes(difference).obstacle() == null ? Regimes.resolve(difference, n) : difference,
        new AffineIndex(BigInteger.valueOf(step), n));
  }

  private Regimes regimes(Expr value) {
    return Regimes.of(condition.make(Expr.Kind.CASES, condition, value));
  }

  /** Returns the regimes of the range, and of the cases in the sides if they have any. */
  private Regimes regimes(Comparer<?> comparer) {
    Regimes all = regimes(comparer.difference());
    Regimes range = all.obstacle() == null ? all : regimes(condition.number(0));
    Expr obstacle = range.obstacle();
    if (obstacle != null) {
      throw obstacle.error(
          "only a range such as 'for n > 2' or a residue such as 'if n mod 3 = 1' can be stated");
    }
    return range;
  }

  private static boolean isBefore(BigInteger index, @Nullable BigInteger end) {
    return end == null || index.compareTo(end) < 0;
  }

  private static @Nullable BigInteger least(@Nullable BigInteger a, @Nullable BigInteger b) {
    return a != null && isBefore(a, b) ? a : b;
  }
}
