package org.ringseq.notation.solve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ringseq.notation.expr.AffineIndex;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Expr;

/** Writes a quotient x!/y! of factorials that lie d apart as the product x(x-1)...(x-d+1). */
final class Factorials {
  private final List<Expr> others = new ArrayList<>();
  private final List<AffineIndex> numerators = new ArrayList<>();
  private final List<AffineIndex> denominators = new ArrayList<>();

  private Factorials() {}

  /** Returns the factors of a product, without its factorials if they all cancel. */
  static List<Expr> cancelled(Expr product, List<Expr> written, Findings findings) {
    Factorials sorted = new Factorials();
    for (Expr factor : written) {
      sorted.add(factor, false);
    }
    return sorted.cancel(product, findings) ? sorted.others : written;
  }

  private void add(Expr factor, boolean divides) {
    boolean inverts = factor.is(Expr.Kind.RECIPROCAL);
    AffineIndex argument =
        factor.is(Builtin.FACTORIAL) && factor.hasVariable()
            ? AffineIndex.of(factor.operand(0))
            : null;
    if (argument != null) {
      (divides ? denominators : numerators).add(argument);
    } else if ((inverts || factor.is(Expr.Kind.PRODUCT))
        && !factor.all(Builtin.FACTORIAL).isEmpty()) {
      factor.operands().forEach(operand -> add(operand, divides ^ inverts));
    } else if (inverts && divides) {
      // A divisor's divisor x moves above the bar, and x/x keeps its zeros out of the domain.
      others.addAll(List.of(factor.operand(0), factor, factor.operand(0)));
    } else {
      others.add(divides ? factor.make(Expr.Kind.RECIPROCAL, factor) : factor);
    }
  }

  private boolean cancel(Expr place, Findings findings) {
    if (numerators.isEmpty() || numerators.size() != denominators.size()) {
      return false;
    }
    Comparator<AffineIndex> order =
        Comparator.comparing(AffineIndex::slope).thenComparing(AffineIndex::intercept);
    numerators.sort(order);
    denominators.sort(order);
    for (int i = 0; i < numerators.size(); i++) {
      AffineIndex x = numerators.get(i);
      AffineIndex y = denominators.get(i);
      BigInteger d = x.intercept().subtract(y.intercept());
      // A negative y gives 0, as the polynomial does. A negative x has no value.
      if (!x.slope().equals(y.slope())
          || x.slope().min(x.intercept()).signum() < 0
          || !findings.fitsDegree(place, d.abs().doubleValue())) {
        return false;
      }
      for (int j = 0; j < d.abs().intValue(); j++) {
        Expr factor = (d.signum() > 0 ? x : y).written(place).minus(place.number(j));
        others.add(d.signum() > 0 ? factor : place.make(Expr.Kind.RECIPROCAL, factor));
      }
    }
    return true;
  }
}
