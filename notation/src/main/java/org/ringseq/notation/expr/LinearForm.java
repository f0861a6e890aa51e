package org.ringseq.notation.expr;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.rings.Rings;

/**
 * An expression as a sum of multiples of some unknown parts, plus what is free of them.
 *
 * @param multiples one for each place at which an unknown occurs
 */
public record LinearForm(List<Multiple> multiples, Expr free) {
  /** An unknown and the expression that multiplies it, which holds no unknown. */
  public record Multiple(Expr unknown, Expr coefficient) {}

  private enum Variables implements Predicate<Expr> {
    ANY;

    @Override
    public boolean test(Expr expression) {
      return expression.is(Expr.Kind.VARIABLE);
    }
  }

  /** Returns the form of an expression, or null if it is not linear in the unknowns. */
  public static @Nullable LinearForm of(Expr expression, Predicate<Expr> isUnknown) {
    List<Multiple> multiples = new ArrayList<>();
    List<Expr> free = new ArrayList<>();
    return gather(expression, expression.number(1), isUnknown, multiples, free) == null
        ? new LinearForm(multiples, expression.sum(free))
        : null;
  }

  /** Returns the form of an expression in its variables, if all else in it is fractions. */
  public static @Nullable LinearForm affine(Expr expression) {
    return expression.isIrrational() || expression.hasTerm() || expression.hasParameter()
        ? null
        : of(expression, Variables.ANY);
  }

  /** Returns an affine expression with one part for each variable that does not cancel. */
  public static Expr collected(Expr affine) {
    LinearForm form = requireNonNull(affine(affine));
    List<Expr> parts = new ArrayList<>(List.of(affine.number(form.constant())));
    for (String name : affine.variables()) {
      Expr coefficient = affine.number(form.coefficient(name));
      if (!Constants.isZero(coefficient)) {
        parts.add(scaled(coefficient, affine.variable(name)));
      }
    }
    return affine.sum(parts);
  }

  /** Returns the smallest part that keeps an expression from being linear in the unknowns. */
  public static Expr obstacle(Expr expression, Predicate<Expr> isUnknown) {
    Expr obstacle =
        gather(expression, expression.number(1), isUnknown, new ArrayList<>(), new ArrayList<>());
    return obstacle == null ? expression : obstacle;
  }

  /**
   * Files the parts of a factor times an expression. Returns the part that is not linear, if any.
   */
  private static @Nullable Expr gather(
      Expr part,
      Expr factor,
      Predicate<Expr> isUnknown,
      List<Multiple> multiples,
      List<Expr> free) {
    if (isUnknown.test(part)) {
      multiples.add(new Multiple(part, factor.at(part)));
      return null;
    }
    if (!part.any(isUnknown)) {
      free.add(scaled(factor, part));
      return null;
    }
    List<Expr> known = new ArrayList<>();
    List<Expr> unknown = new ArrayList<>();
    for (Expr operand : part.operands()) {
      (!part.is(Expr.Kind.PRODUCT) || operand.any(isUnknown) ? unknown : known).add(operand);
    }
    Expr inner =
        switch (part.kind()) {
          case SUM -> factor;
          case NEGATION -> factor.negated();
          case PRODUCT ->
              unknown.size() > 1 ? null : scaled(factor, part.make(Expr.Kind.PRODUCT, "", known));
          default -> null;
        };
    if (inner == null) {
      return part;
    }
    Expr obstacle = null;
    for (int i = 0; obstacle == null && i < unknown.size(); i++) {
      obstacle = gather(unknown.get(i), inner, isUnknown, multiples, free);
    }
    return obstacle;
  }

  private static Expr scaled(Expr factor, Expr expression) {
    return factor.isOne() ? expression : expression.make(Expr.Kind.PRODUCT, factor, expression);
  }

  /** Returns the coefficient of a variable in an affine form. */
  public BigFraction coefficient(String variable) {
    BigFraction total = BigFraction.ZERO;
    for (Multiple multiple : multiples) {
      if (multiple.unknown().mentions(variable)) {
        total = Rings.rationals().add(total, Constants.value(multiple.coefficient()));
      }
    }
    return total;
  }

  /** Returns the value of an affine form where every variable is 0. */
  public BigFraction constant() {
    return Constants.value(free);
  }

  /** Tells whether the index and a counter occur in an expression only as one minus the other. */
  public static boolean dependsOnDifference(Expr expression, String counter) {
    LinearForm form = affine(expression);
    if (form != null) {
      return form.coefficient(counter).negate().equals(form.coefficient(Expr.INDEX));
    }
    boolean all = !expression.binds() || !expression.name().equals(counter);
    for (Expr operand : expression.operands()) {
      all &= dependsOnDifference(operand, counter);
    }
    return all;
  }
}
