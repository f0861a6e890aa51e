package org.ringseq.notation.problem;

import static java.math.BigInteger.ZERO;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.expr.AffineIndex;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.LinearForm;

/**
 * Makes a rule of an equation. It solves for the left side, or for a later term of the same
 * sequence if every term is a shift of the others.
 */
record Isolation(String subject, Expr condition, int rank, Consumer<String> notes) {
  /** Picks out the terms of a sequence at one index. */
  private record TermsAt(String name, AffineIndex index) implements Predicate<Expr> {
    @Override
    public boolean test(Expr part) {
      boolean named = part.is(Expr.Kind.TERM) && part.name().equals(name);
      AffineIndex own = named ? AffineIndex.of(part.operand(0)) : null;
      return own != null && own.compareTo(index) == 0;
    }
  }

  /** Returns the rule that gives the term on the left, whatever terms the right side has. */
  Rule asWritten(Expr left, Expr right) {
    return new Rule(left, index(left), left.number(1), right, condition, rank);
  }

  Rule of(Expr left, Expr right) {
    if (left.is(Builtin.XOR)) {
      // From x xor y = z follows x = y xor z.
      List<Expr> others = new ArrayList<>(left.operands());
      Expr latest = others.remove(Math.max(0, others.indexOf(latestTerm(left))));
      others.add(right);
      return of(latest, left.with(others));
    }
    boolean single = left.is(Expr.Kind.TERM);
    Rule solved =
        single && !hasLaterTerm(left, right, 0) ? null : solve(left, withoutDivisors(left, right));
    if (solved == null && !single) {
      throw left.error(
          "this is not linear in its latest term, so it does not determine it; solve it for that term");
    }
    return solved != null ? solved : asWritten(left, right);
  }

  private static AffineIndex index(Expr term) {
    AffineIndex index = AffineIndex.of(term.operand(0));
    if (index == null || index.slope().signum() <= 0) {
      throw term.operand(0)
          .error("the index of the term that a rule defines must be like n, n+1 or 2n+1");
    }
    return index;
  }

  /** Tells whether the right side has the term on the left, shifted by at least so many places. */
  static boolean hasLaterTerm(Expr left, Expr right, int places) {
    AffineIndex own = index(left);
    boolean later = false;
    for (Expr term : right.hasCases() ? List.<Expr>of() : right.all(Expr.Kind.TERM)) {
      if (term.name().equals(left.name()) && term.isInIndex()) {
        AffineIndex other = AffineIndex.of(term.operand(0));
        if (other == null || !other.slope().equals(own.slope())) {
          return false;
        }
        later |= other.intercept().subtract(own.intercept()).doubleValue() >= places;
      }
    }
    return later;
  }

  /** Tells whether the left side is one term, and the right side has a later one. */
  static boolean looksAhead(Expr left, Expr right) {
    return left.is(Expr.Kind.TERM) && hasLaterTerm(left, right, 1);
  }

  /** Returns the term whose index is the greatest for large n, or null if none is. */
  private @Nullable Expr latestTerm(Expr expression) {
    Expr latest = null;
    AffineIndex greatest = new AffineIndex(ZERO, ZERO);
    for (Expr term : expression.all(Expr.Kind.TERM)) {
      AffineIndex index = term.name().equals(subject) ? AffineIndex.of(term.operand(0)) : null;
      if (index != null && index.compareTo(greatest) > 0) {
        latest = term;
        greatest = index;
      }
    }
    return latest;
  }

  /** Solves for the latest term that does not cancel, or returns null if it is not linear in it. */
  private @Nullable Rule solve(Expr place, Expr zero) {
    Expr latest = latestTerm(zero);
    if (latest == null) {
      throw place.error(
          "no term of the sequence is left in this equation, with an index like n, n+1 or 2n+1");
    }
    LinearForm form = LinearForm.of(zero, new TermsAt(subject, index(latest)));
    if (form == null) {
      return null;
    }
    if (form.multiples().size() > 1 && !form.free().hasTerm()) {
      throw latest.error(
          "another term has the same index; a subscript needs braces, as in a_{n-1}");
    }
    List<Expr> coefficients = new ArrayList<>();
    for (LinearForm.Multiple multiple : form.multiples()) {
      coefficients.add(multiple.coefficient());
    }
    Expr lead = coefficients.get(0).sum(coefficients);
    return Constants.isZero(lead)
        ? solve(place, form.free())
        : new Rule(place, index(latest), lead, form.free().negated(), condition, rank);
  }

  /** Returns one side minus the other, where "a(n)/a(n-1) = r" is taken as "a(n) = r*a(n-1)". */
  private Expr withoutDivisors(Expr left, Expr right) {
    List<Expr> kept = new ArrayList<>();
    Expr other = right;
    for (Expr factor : left.factors()) {
      if (factor.is(Expr.Kind.RECIPROCAL) && factor.hasTerm()) {
        other = other.times(factor.operand(0));
        notes.accept(
            "both sides are multiplied by "
                + factor.operand(0).quoted()
                + ", even where that is 0");
      } else {
        kept.add(factor);
      }
    }
    return (other.equals(right) ? left : left.make(Expr.Kind.PRODUCT, "", kept)).minus(other);
  }
}
