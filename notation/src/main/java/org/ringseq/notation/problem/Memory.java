package org.ringseq.notation.problem;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.Ring;
import org.ringseq.api.internal.Work;
import org.ringseq.notation.expr.Budget;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.text.Limits;

/** The terms that a direct evaluation has found. */
final class Memory<T> {
  /** Forgetting is a pass over all terms, so it waits for at least so many new ones. */
  private static final int SWEEP = 1024;

  private final Ring<T> ring;
  private final Map<String, Map<BigInteger, T>> terms = new HashMap<>();
  private int count;
  private double bits;
  private int nextSweep = SWEEP;

  Memory(Ring<T> ring, Problem problem) {
    this.ring = ring;
    for (String name : problem.names()) {
      terms.put(name, new HashMap<>());
    }
  }

  private Map<BigInteger, T> of(String name) {
    return requireNonNull(terms.get(name));
  }

  @Nullable T get(String name, BigInteger index) {
    return of(name).get(index);
  }

  void put(Expr place, String name, BigInteger index, T term) {
    of(name).put(index, term);
    bits += Budget.bits(ring, term);
    requireRoom(place, ++count);
    Work.require(bits / Byte.SIZE, "remembering %s terms", count);
  }

  static void requireRoom(Expr place, int terms) {
    if (terms > Limits.DIRECT_TERMS) {
      throw place.pastLimit(
          "evaluating this directly needs more than the limit of "
              + Limits.DIRECT_TERMS
              + " terms at one time");
    }
  }

  /** Allows the terms before an index to be forgotten. */
  void releaseBefore(BigInteger index) {
    if (count <= nextSweep) {
      return;
    }
    count = 0;
    bits = 0;
    for (Map<BigInteger, T> own : terms.values()) {
      own.keySet().removeIf(known -> known.compareTo(index) < 0);
      count += own.size();
      own.values().forEach(term -> bits += Budget.bits(ring, term));
    }
    nextSweep = 2 * count + SWEEP;
  }
}
