package org.ringseq.notation.problem;

import static java.math.BigInteger.ONE;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.PointEvaluator;
import org.ringseq.notation.expr.Scalars;
import org.ringseq.notation.text.BadInput;
import org.ringseq.notation.text.Source;
import org.ringseq.rings.Rings;

/**
 * Gives a problem its meaning: it follows the definition of one term, with memory of the others.
 *
 * <p>An evaluation that meets unknown terms lists them and gives up. They go on a stack of goals,
 * and it is tried again once they are known, so Java's own stack never grows with the index.
 *
 * @param <T> the type of the terms
 */
public final class DirectEvaluator<T> extends PointEvaluator<T> {
  /** Gives terms of other sequences that lie far ahead, or before their first index. */
  public interface Shortcut<T> {
    /** Returns a term by a recurrence, or null if there is none that gives it. */
    @Nullable T far(String name, BigInteger index);
  }

  /** Up to this far from the first index, a term is reached by the definition alone. */
  static final BigInteger NEAR = BigInteger.valueOf(4096);

  /** So many terms are tried even on the way to one that is sure to be out of reach. */
  private static final int EARLY_TERMS = 16;

  private final Problem problem;
  private final Shortcut<T> shortcut;
  private final DirectEvaluator<BigFraction> exact;
  private final Memory<T> memory;

  /** The terms that the last evaluation lacked, which all evaluators of a problem share. */
  private final List<DirectEvaluator<?>.Goal> lacking;

  /** The terms whose evaluation has begun and waits for others. To need one is circular. */
  private final Set<Map.Entry<String, BigInteger>> begun = new HashSet<>();

  /** How far each sequence has been run forwards. */
  private final Map<String, BigInteger> frontier = new HashMap<>();

  /** Takes the evaluator over the rationals, or null if this is that one. */
  @SuppressWarnings("unchecked") // With no other evaluator, the ring is that of the rationals.
  public DirectEvaluator(
      Problem problem,
      Scalars<T> scalars,
      Shortcut<T> shortcut,
      @Nullable DirectEvaluator<BigFraction> exact) {
    super(scalars, exact);
    this.problem = problem;
    this.shortcut = shortcut;
    this.exact = exact == null ? (DirectEvaluator<BigFraction>) this : exact;
    memory = new Memory<>(ring, problem);
    lacking = exact == null ? new ArrayList<>() : exact.lacking;
  }

  /** Starts a new question, which may take so many steps. */
  public void allow(int steps) {
    budget.restart(steps);
  }

  /** Refuses at once what is sure to take more steps than are left. */
  public void require(Expr place, double steps) {
    budget.require(place, steps);
  }

  /** Returns a sum, which counts as work. */
  public T accumulate(Expr place, T total, T term) {
    return add(place, total, term);
  }

  /** Returns the value of an expression where the index has a value. */
  public T valueAt(Expr expression, BigInteger n) {
    return valueAt(expression, n, true);
  }

  /** Returns what a rule gives at an index, whether or not a term is given there. */
  public T byRule(Rule rule, BigInteger index) {
    return valueAt(rule.value(), requireNonNull(rule.defined().preimage(index)), false);
  }

  private T valueAt(Expr expression, BigInteger n, boolean foreign) {
    while (true) {
      T value = tryAt(expression, n, null);
      if (value != null) {
        return value;
      }
      reach(takeLacking(null, foreign));
    }
  }

  public T term(String name, BigInteger index) {
    if (memory.get(name, index) == null) {
      runForwards(name, index);
      reach(List.of(new Goal(name, index, problem.get(name).place())));
    }
    return requireNonNull(memory.get(name, index));
  }

  @Override
  protected @Nullable T term(Expr term, BigInteger index) {
    T known = memory.get(term.name(), index);
    if (known == null) {
      // Indices that grow, as in a(n) = a(2n), would fill the memory long before the steps run out.
      int bits = variables.getOrDefault(Expr.INDEX, BigFraction.ZERO).getNumerator().bitLength();
      budget.spend(term, index.bitLength() > bits ? bits / 16.0 : 0);
      lacking.add(new Goal(term.name(), index, term));
      Memory.requireRoom(term, lacking.size());
    }
    return known;
  }

  /** Runs rules that look back a fixed distance up to an index, and forgets what lies behind. */
  private void runForwards(String name, BigInteger index) {
    BigInteger first = problem.first(name);
    BigInteger reach = index.subtract(first).compareTo(NEAR) > 0 ? problem.reach(name) : null;
    if (reach == null) {
      return;
    }
    Expr place = problem.get(name).place();
    BigInteger next = problem.isRecursive(name) ? frontier.getOrDefault(name, first) : index;
    next = next.compareTo(index) > 0 ? first : next;
    for (int done = 0; next.compareTo(index) <= 0; done++, next = next.add(ONE)) {
      // A fault among the first terms is a better reason than the limit.
      budget.require(place, done == EARLY_TERMS ? 8 * index.subtract(next).doubleValue() : 0);
      memory.releaseBefore(next.subtract(reach));
      exact.memory.releaseBefore(next.subtract(reach));
      reach(List.of(new Goal(name, next, place)));
      frontier.put(name, next);
    }
  }

  private void reach(List<DirectEvaluator<?>.Goal> wanted) {
    List<DirectEvaluator<?>.Goal> stack = new ArrayList<>(wanted);
    try {
      while (!stack.isEmpty()) {
        DirectEvaluator<?>.Goal goal = stack.get(stack.size() - 1);
        if (goal.attempt()) {
          stack.remove(stack.size() - 1).end();
        } else {
          stack.addAll(takeLacking(goal, false));
          Memory.requireRoom(goal.place, stack.size());
        }
      }
    } finally {
      for (DirectEvaluator<?>.Goal abandoned : stack) {
        abandoned.end();
      }
    }
  }

  /** Returns the terms that were lacking, the earliest last, so that it comes off a stack first. */
  private List<DirectEvaluator<?>.Goal> takeLacking(
      DirectEvaluator<?>.@Nullable Goal user, boolean foreign) {
    List<DirectEvaluator<?>.Goal> goals = new ArrayList<>(lacking);
    lacking.clear();
    for (DirectEvaluator<?>.Goal goal : goals) {
      goal.user = user != null && problem.group(goal.name).contains(user.name) ? user : null;
      goal.foreign = user == null ? foreign : goal.user == null;
    }
    if (goals.get(0).index.compareTo(goals.get(goals.size() - 1).index) < 0) {
      Collections.reverse(goals);
    }
    return goals;
  }

  /** Returns the value of an expression, or null if it lacks terms. */
  private @Nullable T tryAt(Expr expression, BigInteger n, @Nullable Object wanted) {
    lacking.clear();
    variables.clear();
    variables.put(Expr.INDEX, new BigFraction(n));
    try {
      return evaluate(expression);
    } catch (BadInput fault) {
      StringJoiner where =
          new StringJoiner(
              ", ", " at ", wanted == null ? "" : ", where " + wanted + " is not given");
      for (Map.Entry<String, BigFraction> each : variables.entrySet()) {
        String name = each.getKey().equals(Expr.INDEX) ? problem.indexName() : each.getKey();
        where.add(Source.brief(name + " = " + Rings.rationals().format(each.getValue())));
      }
      throw expression.isScalar() ? fault : fault.where(where.toString());
    }
  }

  /** A term that is wanted. */
  private final class Goal {
    final String name;
    final BigInteger index;
    final Expr place;

    /** The goal whose definition uses this one, if their sequences depend on each other. */
    DirectEvaluator<?>.@Nullable Goal user;

    /** Whether its sequence does not depend on what uses it, so may be solved first. */
    boolean foreign;

    boolean waiting;

    Goal(String name, BigInteger index, Expr place) {
      this.name = name;
      this.index = index;
      this.place = place;
    }

    /** Tries to find the term, and tells whether it is now known. */
    boolean attempt() {
      if (memory.get(name, index) != null) {
        return true;
      }
      budget.spend(place, 4);
      T value = !waiting && foreign && isOutOfReach() ? shortcut.far(name, index) : null;
      value = value != null ? value : define();
      if (value != null) {
        memory.put(place, name, index, value);
      } else if (!waiting && !begun.add(Map.entry(name, index))) {
        throw place.error("the definition of " + this + " is circular, as it needs that very term");
      }
      waiting |= value == null;
      return value != null;
    }

    void end() {
      if (waiting) {
        begun.remove(Map.entry(name, index));
      }
    }

    private boolean isOutOfReach() {
      BigInteger distance = index.subtract(problem.first(name));
      return distance.signum() < 0 || (distance.compareTo(NEAR) > 0 && problem.isRecursive(name));
    }

    /** Returns the given term, or else that of the rules of the lowest rank that apply. */
    private @Nullable T define() {
      NamedSequence.Given given = problem.get(name).given().get(index);
      if (given != null) {
        return tryAt(given.value(), index, null);
      }
      T value = null;
      int rank = Integer.MAX_VALUE;
      for (Rule rule : problem.get(name).byRank()) {
        BigInteger n = rule.rank() > rank ? null : rule.defined().preimage(index);
        BigFraction holds = n == null ? BigFraction.ZERO : exact.tryAt(rule.condition(), n, this);
        if (n == null || BigFraction.ZERO.equals(holds)) {
          continue;
        }
        Expr needed = holds == null ? rule.condition() : rule.value();
        needed = index.compareTo(problem.first(name)) < 0 ? beforeStart(rule, needed, n) : needed;
        T next = holds == null ? null : tryAt(needed, n, this);
        if (next == null) {
          return null;
        }
        if (value != null && !ring.equal(value, next)) {
          throw rule.place()
              .error(
                  "this is a second rule for "
                      + this
                      + ", with another value; give one, or ranges that do not overlap");
        }
        value = next;
        rank = rule.rank();
      }
      if (value == null) {
        throw place.error("the value " + this + " is missing, and no rule gives it");
      }
      return value;
    }

    /** Returns what part of a rule means before the first index, unless it would never end. */
    private Expr beforeStart(Rule rule, Expr part, BigInteger n) {
      if (!Starts.regresses(problem, name, rule, part, n)) {
        return TextModulus.backwards(part);
      }
      if (user == null) {
        throw place.error(
            this + " is before the first term of its sequence, which cannot run backwards");
      }
      BadInput fault =
          place.error(
              user.name.equals(name)
                  ? "the initial value "
                      + user
                      + " is missing, as the rule would need "
                      + this
                      + " for it"
                  : "the initial value " + this + " is missing");
      throw problem.get(name).given().isEmpty() ? fault.mendedBy("initial terms") : fault;
    }

    @Override
    public String toString() {
      return problem.get(name).term(index);
    }
  }
}
