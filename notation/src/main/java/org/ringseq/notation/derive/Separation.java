package org.ringseq.notation.derive;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ringseq.notation.expr.AffineIndex;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.LinearForm;
import org.ringseq.notation.expr.Substitution;

/**
 * A product under a sum over k, with its factors sorted by what they depend on.
 *
 * @param inN those that are free of k
 * @param inK those that depend on k alone
 * @param inDifference those that depend on n - k
 * @param mixed all the others
 */
public record Separation(
    List<Expr> inN, List<Expr> inK, List<Expr> inDifference, List<Expr> mixed) {
  /** The limit on the products that one expression is multiplied out into. */
  public static final int MOST_PRODUCTS = 1000;

  /**
   * Multiplies an expression out, as far as that separates its factors.
   *
   * @param convolves whether a factor in n - k may stay whole
   * @param identity may write a mixed factor in another way, which is then separated in turn
   */
  public static List<Separation> expand(
      Expr e, String counter, boolean convolves, UnaryOperator<Expr> identity) {
    Expansion expansion = new Expansion(counter, convolves, identity);
    return expansion.products(e).stream().map(expansion::sorted).toList();
  }

  /** Tells whether every factor has been separated. */
  public boolean isSeparated() {
    return mixed.isEmpty();
  }

  /** Writes c^(u + v*k) as c^u * c^(v*k). Any other power stays as it is. */
  static Expr exponential(Expr power, String counter) {
    Expr base = power.operand(0);
    AffineIndex inK = AffineIndex.in(power.operand(1), counter);
    return inK == null || !base.isScalar() || Constants.isZero(base)
        ? power
        : base.raisedTo(power.number(inK.slope()).times(power.variable(counter)))
            .times(Substitution.of(power, counter, power.number(0)));
  }

  private enum Dependence {
    N,
    K,
    DIFFERENCE,
    MIXED
  }

  private record Expansion(String counter, boolean convolves, UnaryOperator<Expr> identity) {
    Dependence dependence(Expr factor) {
      if (!factor.mentions(counter) || factor.variables().size() == 1) {
        return factor.mentions(counter) ? Dependence.K : Dependence.N;
      }
      return convolves && LinearForm.dependsOnDifference(factor, counter)
          ? Dependence.DIFFERENCE
          : Dependence.MIXED;
    }

    Separation sorted(List<Expr> factors) {
      ListMultimap<Dependence, Expr> by = Multimaps.index(factors, this::dependence);
      return new Separation(
          by.get(Dependence.N),
          by.get(Dependence.K),
          by.get(Dependence.DIFFERENCE),
          by.get(Dependence.MIXED));
    }

    /** Returns an expression as a sum of products. */
    List<List<Expr>> products(Expr e) {
      if (dependence(e) != Dependence.MIXED) {
        return List.of(List.of(e));
      }
      if (e.is(Expr.Kind.SUM)) {
        return e.operands().stream().flatMap(part -> products(part).stream()).toList();
      }
      if (!e.is(Expr.Kind.PRODUCT)) {
        Expr other = factored(e);
        return other.equals(e) ? List.of(List.of(e)) : products(other);
      }
      List<List<List<Expr>>> factors = e.operands().stream().map(this::products).toList();
      return factors.stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) > MOST_PRODUCTS
          ? List.of(List.of(e))
          : Lists.cartesianProduct(factors).stream()
              .map(choice -> choice.stream().flatMap(List::stream).toList())
              .toList();
    }

    private Expr factored(Expr e) {
      Expr base = e.operand(0);
      return switch (e.kind()) {
        case NEGATION -> e.number(-1).times(base);
        case RECIPROCAL ->
            base.is(Expr.Kind.PRODUCT)
                ? base.map(factor -> e.make(Expr.Kind.RECIPROCAL, factor))
                : base.is(Expr.Kind.POWER) && !base.operand(1).isConstant()
                    ? base.operand(0).raisedTo(base.operand(1).negated())
                    : e;
        case POWER -> power(e, base, e.operand(1));
        default -> identity.apply(e);
      };
    }

    private Expr power(Expr power, Expr base, Expr exponent) {
      if (Constants.isInteger(exponent)) {
        double times = Constants.value(exponent).doubleValue();
        if (times == 0) {
          // The base stays, since it may have no value.
          return base.times(power.number(0)).plus(power.number(1));
        }
        return 0 < times && times <= MOST_PRODUCTS
            ? power.product(Collections.nCopies((int) times, base))
            : power;
      }
      // A parameter may have no inverse, which the two factors would need.
      return base.isConstant() ? exponential(power, counter) : identity.apply(power);
    }
  }
}
