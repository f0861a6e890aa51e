package org.ringseq.notation.solve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.ringseq.notation.expr.AffineIndex;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.text.Limits;
import org.ringseq.poly.Polynomial;
import org.ringseq.recurrence.RationalSequences;
import org.ringseq.rings.Rings;

/**
 * Picks the factorials out of a product, and puts the library's rational function in their place.
 */
record Factorials(
    List<Polynomial<BigInteger>> above, List<Polynomial<BigInteger>> below, List<Expr> others) {
  /** Returns the factors of a product, without its factorials if they all cancel. */
  static List<Expr> cancelled(Expr product, List<Expr> written) {
    Factorials sorted = new Factorials(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Expr factor : written) {
      sorted.add(factor, false);
    }
    Map<Polynomial<BigInteger>, Integer> quotient =
        sorted.above.isEmpty()
            ? null
            : RationalSequences.factorialQuotient(sorted.above, sorted.below, Limits.FORCING_ORDER)
                .orElse(null);
    if (quotient == null) {
      return written;
    }
    quotient.forEach(
        (line, exponent) -> {
          Expr factor = new AffineIndex(line.coefficient(1), line.coefficient(0)).written(product);
          sorted.others.addAll(
              Collections.nCopies(
                  Math.abs(exponent),
                  exponent > 0 ? factor : product.make(Expr.Kind.RECIPROCAL, factor)));
        });
    return sorted.others;
  }

  private void add(Expr factor, boolean divides) {
    boolean inverts = factor.is(Expr.Kind.RECIPROCAL);
    AffineIndex argument =
        factor.is(Builtin.FACTORIAL) && factor.hasVariable()
            ? AffineIndex.of(factor.operand(0))
            : null;
    if (argument != null) {
      (divides ? below : above)
          .add(Polynomial.of(Rings.integers(), List.of(argument.intercept(), argument.slope())));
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
}
