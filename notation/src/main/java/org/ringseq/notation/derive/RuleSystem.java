package org.ringseq.notation.derive;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ringseq.api.NoAnswerException;
import org.ringseq.holonomic.RecurrenceSystem;
import org.ringseq.holonomic.RecurrenceSystem.Term;
import org.ringseq.notation.expr.AffineIndex;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.LinearForm;
import org.ringseq.notation.expr.Substitution;
import org.ringseq.notation.problem.TermsOf;
import org.ringseq.poly.RationalFunction;

/**
 * Maps the rules of a group of recursive sequences to a linear system in m. Each residue class of
 * each sequence is an unknown, and so is each forcing term and each sum of earlier terms.
 */
final class RuleSystem<T> {
  final RecurrenceSystem<T> system;
  private final FormulaRules<T> formulas;
  private final List<String> group;
  private final TermsOf ofGroup;
  private final ResidueClass wanted;
  private final long from;

  /** The wanted class of the group's first sequence is the unknown 0. */
  RuleSystem(FormulaRules<T> formulas, List<String> group, ResidueClass wanted, long from) {
    this.formulas = formulas;
    this.group = group;
    this.wanted = wanted;
    this.from = from;
    ofGroup = new TermsOf(Set.copyOf(group));
    system = new RecurrenceSystem<>(formulas.field, group.size() * (int) wanted.period(), from);
  }

  /** Adds the equation that an expression is 0. */
  void add(Expr zero) {
    LinearForm form =
        linear(zero, e -> ofGroup.test(e) || (e.is(Expr.Kind.SUM_OVER) && ofGroup.occurIn(e)));
    List<Term<T>> terms = new ArrayList<>();
    Expr forcing = form.free();
    for (LinearForm.Multiple multiple : form.multiples()) {
      Expr unknown = multiple.unknown();
      RationalFunction<T> coefficient = formulas.rational(multiple.coefficient());
      if (formulas.afterPoles(multiple.coefficient(), from) > from) {
        throw new NoAnswerException("a coefficient of " + unknown.quoted() + " divides by 0");
      }
      if (unknown.is(Expr.Kind.TERM)) {
        terms.add(term(unknown, coefficient));
        continue;
      }
      LinearForm body = linear(unknown.operand(2), ofGroup);
      for (LinearForm.Multiple earlier : body.multiples()) {
        runningSums(unknown, earlier).forEach(sum -> terms.add(new Term<>(sum, 0, coefficient)));
      }
      if (!Constants.isZero(body.free())) {
        Expr rest = unknown.with(List.of(unknown.operand(0), unknown.operand(1), body.free()));
        forcing = forcing.plus(multiple.coefficient().times(rest));
      }
    }
    if (!Constants.isZero(forcing)) {
      int known = system.addKnown(formulas.of(forcing, from));
      terms.add(new Term<>(known, 0, formulas.rational(zero.number(1))));
    }
    system.addEquation(terms);
  }

  private static LinearForm linear(Expr e, Predicate<Expr> isUnknown) {
    LinearForm form = LinearForm.of(e, isUnknown);
    if (form == null) {
      throw new NoRule(e);
    }
    return form;
  }

  private Term<T> term(Expr term, RationalFunction<T> coefficient) {
    int period = (int) wanted.period();
    AffineIndex index = AffineIndex.of(term.operand(0));
    if (index == null || !index.slope().equals(BigInteger.valueOf(period))) {
      throw new NoRule(term);
    }
    long offset = FormulaRules.small(index.intercept());
    return new Term<>(
        group.indexOf(term.name()) * period + Math.floorMod(offset - wanted.residue(), period),
        Math.floorDiv(offset, period),
        coefficient);
  }

  /** Returns unknowns that add up to a sum, over k up to n + b, of a(k + c) or of a(n - k + c). */
  private List<Integer> runningSums(Expr sum, LinearForm.Multiple earlier) {
    String k = sum.name();
    Expr index = earlier.unknown().operand(0);
    AffineIndex inK = AffineIndex.in(index, k);
    AffineIndex inN = AffineIndex.in(index, Expr.INDEX);
    AffineIndex lower = AffineIndex.of(sum.operand(0));
    AffineIndex upper = AffineIndex.of(sum.operand(1));
    if (wanted.period() > 1 || inK == null || inN == null || lower == null || upper == null) {
      throw new NoRule(sum);
    }
    List<Long> slopes =
        Stream.of(inK, inN, lower, upper).map(line -> FormulaRules.small(line.slope())).toList();
    boolean reversed = slopes.equals(List.of(-1L, 1L, 0L, 1L));
    if (!reversed && !slopes.equals(List.of(1L, 0L, 0L, 1L))) {
      throw new NoRule(sum);
    }
    // The counter becomes the index of the term, which ends at n + last.
    Expr counter = sum.variable(k).minus(sum.number(inK.intercept()));
    Expr weight =
        Substitution.of(
            earlier.coefficient(), k, reversed ? sum.variable(Expr.INDEX).minus(counter) : counter);
    BigInteger last = inK.at((reversed ? lower : upper).intercept());
    long start = Math.max(from, FormulaRules.small(lower.intercept().subtract(upper.intercept())));
    List<Integer> sums = new ArrayList<>();
    for (Separation part : SumRules.expand(weight, k, false)) {
      if (!part.isSeparated()) {
        throw new NoRule(sum);
      }
      Expr outer = sum.product(part.inN());
      Expr newest = outer.times(AffineIndex.shift(last).into(sum.product(part.inK()), k));
      sums.add(
          system.addRunningSum(
              formulas.of(outer, start),
              formulas.of(newest, start),
              group.indexOf(earlier.unknown().name()),
              FormulaRules.small(last)));
    }
    return sums;
  }
}
