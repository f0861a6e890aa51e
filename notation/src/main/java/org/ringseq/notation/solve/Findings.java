package org.ringseq.notation.solve;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.text.Limits;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.coefficients.Capabilities;

/** What solving one text has found besides its answer: notes, and why a method did not apply. */
public final class Findings implements Consumer<String> {
  /**
   * Why a formula is outside a class.
   *
   * @param isLimit whether it is in the class, but too large
   */
  public record Obstacle(Expr place, String reason, boolean isLimit) {
    /** Returns the refusal for a question that only this class could have answered. */
    public RuntimeException refusal() {
      return isLimit ? place.pastLimit(reason) : place.error(reason);
    }
  }

  private final Consumer<String> notes;
  private final Set<String> noted = new HashSet<>();
  private @Nullable Obstacle obstacle;
  private @Nullable Expr undecidedDivisor;

  /** The indices at which some part was found to have no value, as where a divisor is 0. */
  final Set<BigInteger> roots = new TreeSet<>();

  /** Passes each different note on once. */
  public Findings(Consumer<String> notes) {
    this.notes = notes;
  }

  @Override
  public void accept(String note) {
    if (noted.add(note)) {
      notes.accept(note);
    }
  }

  /** Records why an expression is outside a class, and returns null for its missing value. */
  @SuppressWarnings("TypeParameterUnusedInFormals") // Null is of every type.
  public <V> @Nullable V none(Expr place, String reason) {
    return none(new Obstacle(place, reason, false));
  }

  /** Records an obstacle, and returns null for the value that it keeps from being found. */
  @SuppressWarnings("TypeParameterUnusedInFormals") // Null is of every type.
  public <V> @Nullable V none(Obstacle found) {
    obstacle = found;
    return null;
  }

  /** Records that something is too large, and returns null for its missing value. */
  @SuppressWarnings("TypeParameterUnusedInFormals") // Null is of every type.
  <V> @Nullable V pastLimit(Expr place, String what, int limit) {
    return none(new Obstacle(place, what + " would pass the limit of " + limit, true));
  }

  /** Tells whether a size is within a limit, and records the obstacle if it is not. */
  public boolean fits(Expr place, double size, int limit, String what) {
    if (size > limit) {
      pastLimit(place, what, limit);
    }
    return size <= limit;
  }

  /** Tells whether the exact coefficients of a power are small enough together. */
  <T> boolean fitsPower(Expr place, Polynomial<T> base, int exponent) {
    double largest = 0;
    int count = 0;
    for (T coefficient : exponent < 2 ? List.<T>of() : base.coefficients()) {
      largest = Math.max(largest, Constants.exactBits(base.ring(), coefficient));
      count += base.ring().isZero(coefficient) ? 0 : 1;
    }
    double each = exponent * (largest + Math.log(Math.max(1, count)) / Math.log(2));
    if (!Capabilities.isIntegersOrRationals(base.ring())
        || each * ((double) base.degree() * exponent + 1) <= (double) Limits.EXPANSION_BITS) {
      return true;
    }
    String limit = "the limit of " + Limits.EXPANSION_BITS + " bits; give a modulus";
    obstacle = new Obstacle(place, "expanded exactly, this power would pass " + limit, true);
    return false;
  }

  /** Tells whether one step of the sequence algebra may have a result of this order. */
  boolean fitsOrder(Expr place, double order) {
    return fits(place, order, Limits.STEP_ORDER, "the order of this recurrence");
  }

  /** Tells whether a polynomial or a sum of powers of this order may be expanded. */
  boolean fitsDegree(Expr place, double order) {
    return fits(place, order, Limits.FORCING_ORDER, "the order of this expression");
  }

  /** Returns the obstacle that was recorded last. */
  public Obstacle obstacle() {
    return requireNonNull(obstacle);
  }

  /** Returns the indices at which parts were found to have no value since the last call. */
  public List<BigInteger> takeRoots() {
    List<BigInteger> taken = List.copyOf(roots);
    roots.clear();
    return taken;
  }

  /** Records that a divisor was cancelled, although it may be 0 at some index. */
  void assumeNonzero(Expr divisor) {
    undecidedDivisor = divisor;
  }

  /** Returns a divisor that was cancelled without a proof that it is never 0, or null. */
  public @Nullable Expr undecidedDivisor() {
    return undecidedDivisor;
  }
}
