package org.ringseq.notation.solve;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ringseq.notation.derive.Summand;
import org.ringseq.notation.expr.AffineIndex;
import org.ringseq.notation.expr.Expr;

/**
 * The points (n, k) of a sum, with n from 0 on and k from 0 to its last value. An affine function
 * is least at a corner of that region, unless it falls along an edge that has no end.
 *
 * @param last p lines, of which number r gives the last k at {@code n = p*t + r}
 */
record SumRange(String counter, List<AffineIndex> last) {
  /** Tells whether there is one line of last values, and it has a slope. */
  boolean hasSlope(BigInteger slope) {
    return last.size() == 1 && last.get(0).slope().equals(slope);
  }

  /** Tells whether an expression is affine with integer coefficients, and is never negative. */
  boolean isNeverNegative(Expr e) {
    return onEachClass(
        e,
        (f, first) ->
            Stream.of(
                f.onAxis().slope(),
                f.onAxis().at(first),
                f.atLast().slope(),
                f.atLast().at(first)));
  }

  /** Tells the same of the first k that each sum leaves out, which is 0 if the sum is empty. */
  boolean isNeverNegativeBeyond(Expr e) {
    return onEachClass(
        e,
        (f, first) ->
            Stream.of(
                f.atLast().slope(),
                f.atLast().at(first).add(f.step()),
                first.signum() > 0
                    ? f.onAxis().intercept().min(f.onAxis().at(first.subtract(ONE)))
                    : ZERO));
  }

  /**
   * An affine function on one residue class: in t at k = 0 and at the last k, and its step in k.
   */
  private record Edges(AffineIndex onAxis, AffineIndex atLast, BigInteger step) {}

  /** Tells whether none of some values is negative, given the first t whose sum is not empty. */
  private boolean onEachClass(Expr e, BiFunction<Edges, BigInteger, Stream<BigInteger>> values) {
    AffineIndex inN = AffineIndex.in(e, Expr.INDEX);
    AffineIndex inK = AffineIndex.in(e, counter);
    if (inN == null || inK == null || last.get(0).slope().signum() <= 0) {
      return false;
    }
    BigInteger rise = inN.slope().multiply(BigInteger.valueOf(last.size()));
    for (int r = 0; r < last.size(); r++) {
      AffineIndex end = last.get(r);
      AffineIndex onAxis = new AffineIndex(rise, inN.at(BigInteger.valueOf(r)));
      AffineIndex atLast =
          new AffineIndex(
              rise.add(inK.slope().multiply(end.slope())),
              onAxis.intercept().add(inK.slope().multiply(end.intercept())));
      BigInteger first =
          BigIntegerMath.divide(end.intercept().negate(), end.slope(), RoundingMode.CEILING);
      if (values
          .apply(new Edges(onAxis, atLast, inK.slope()), first.max(ZERO))
          .anyMatch(x -> x.signum() < 0)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Writes an inner sum of u B(j) over j from p to q, where u is free of j, as u (S(q) - S(p-1)).
   * Each partial sum S depends on one limit alone. It stays as it is if its range may be reversed.
   */
  Expr asPartialSums(Expr sum) {
    Expr from = sum.operand(0);
    Expr to = sum.operand(1);
    AffineIndex start = AffineIndex.in(from, Expr.INDEX);
    List<Summand> parts = Summand.expand(sum.operand(2), sum.name(), false, e -> e);
    if (start == null || !parts.stream().allMatch(Summand::isSeparated)) {
      return sum;
    }
    Expr least = sum.number(start.intercept());
    Expr before = from.minus(sum.number(1));
    boolean applies =
        from.isConstant()
            ? !Set.of(sum.name()).containsAll(sum.operand(2).variables())
            : isNeverNegative(from.minus(least)) && isNeverNegative(to.minus(before));
    List<Expr> terms = new ArrayList<>();
    for (Summand part : parts) {
      UnaryOperator<Expr> upTo = end -> sum.with(List.of(least, end, sum.product(part.inK())));
      Expr inner = from.isConstant() ? upTo.apply(to) : upTo.apply(to).minus(upTo.apply(before));
      terms.add(sum.product(part.inN()).times(inner));
    }
    return applies ? sum.sum(terms) : sum;
  }
}
