package org.ringseq.holonomic.series;

import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.api.NoAnswerException;
import org.ringseq.holonomic.ore.Univariate;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.coefficients.Pointwise;

/**
 * Says that a part of a formula starts with a fractional power of x. The whole may still be a power
 * series, as {@code cos(sqrt(x))} is, so it is then expanded in a root of x.
 */
final class BranchPoint extends NoAnswerException {
  private static final long serialVersionUID = 1L;

  /** The limit on the index of that root. */
  private static final int MOST_INDEX = 12;

  /** So many coefficients are checked exactly to have integer exponents. */
  private static final int CHECKED = 16;

  private final int index;

  /** Takes the exponent, which is empty if it holds a parameter. */
  BranchPoint(Optional<BigFraction> exponent) {
    super("the formula has a fractional power of x, so it is no power series");
    index =
        exponent
            .map(e -> Ints.saturatedCast(Univariate.small(e.getDenominator())))
            .orElse(Integer.MAX_VALUE);
  }

  /** Returns the first coefficients of the formula in which this was met, or throws this. */
  <T, S> Polynomial<S> resolve(SeriesExpansion<T, S> expansion, SeriesNode<T> node, int length) {
    if (index > MOST_INDEX) {
      throw this;
    }
    SeriesNode<T> inRoot =
        SeriesNode.substituted(node, e -> LongMath.saturatedMultiply(e, index))
            .orElseThrow(() -> this);
    deflated(expansion.exact().series(inRoot, CHECKED));
    return deflated(expansion.series(inRoot, Laurent.length((long) index * length)));
  }

  private <E> Polynomial<E> deflated(Polynomial<E> p) {
    Polynomial<E> whole =
        Polynomial.copyOf(Pointwise.picked(p.toArray(), 0, index, (p.degree() + index) / index));
    if (!whole.inflate(index).equals(p)) {
      throw this;
    }
    return whole;
  }
}
