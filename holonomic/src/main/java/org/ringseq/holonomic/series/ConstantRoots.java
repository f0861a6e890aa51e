package org.ringseq.holonomic.series;

import com.google.common.collect.Maps;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.algebra.NumberField;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.Ring;
import org.ringseq.api.internal.Messages;
import org.ringseq.holonomic.ore.Univariate;
import org.ringseq.holonomic.series.SeriesNode.Applied;
import org.ringseq.holonomic.series.SeriesNode.Composed;
import org.ringseq.holonomic.series.SeriesNode.ConstantPower;
import org.ringseq.holonomic.series.SeriesNode.Generating;
import org.ringseq.holonomic.series.SeriesNode.Implicit;
import org.ringseq.holonomic.series.SeriesNode.Indeterminate;
import org.ringseq.holonomic.series.SeriesNode.Infinite;
import org.ringseq.holonomic.series.SeriesNode.Plus;
import org.ringseq.holonomic.series.SeriesNode.Reverted;
import org.ringseq.holonomic.series.SeriesNode.Sparse;
import org.ringseq.holonomic.series.SeriesNode.Times;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.PolynomialRings;
import org.ringseq.rings.numbers.Roots;

/**
 * Fractional powers of constants. A formula with one irrational square root, such as {@code
 * cosh(sqrt(3)*x)}, is expanded over the field that this root generates.
 */
public final class ConstantRoots {
  private static final String ROOT = "square_root";

  private ConstantRoots() {}

  /** A power of a constant that the field lacks. */
  private static final class MissingRoot extends NoAnswerException {
    private static final long serialVersionUID = 1L;

    /** The constant, if it is a positive fraction and its square root would do. */
    private final @Nullable BigFraction square;

    MissingRoot(String power, @Nullable BigFraction square) {
      super("the series has coefficients that are not rational, as " + power + " is not");
      this.square = square;
    }
  }

  /** Returns the first coefficients of a series in a ring, which may be its field. */
  public static <T, S> Polynomial<S> expand(
      Ring<T> field, SeriesNode<T> node, int length, Ring<S> ring, Function<T, S> convert) {
    try {
      return SeriesExpansion.into(field, ring, convert).series(node, length);
    } catch (MissingRoot missing) {
      if (missing.square == null) {
        throw missing;
      }
      T square = Univariate.valueOf(field, missing.square);
      Polynomial<T> minimal =
          Polynomial.of(field, List.of(field.negate(square), field.zero(), field.one()));
      Ring<Polynomial<T>> larger = PolynomialRings.quotient(minimal, ROOT);
      Polynomial<Polynomial<S>> terms =
          SeriesExpansion.into(
                  larger,
                  PolynomialRings.quotient(minimal.map(ring, convert), ROOT),
                  p -> p.map(ring, convert))
              .series(
                  map(node, larger, c -> Polynomial.constant(field, c), new HashMap<>()), length);
      if (terms.coefficients().stream().anyMatch(c -> c.degree() > 0)) {
        throw missing;
      }
      return terms.map(ring, c -> c.coefficient(0));
    }
  }

  private static <T, L> SeriesNode<L> map(
      SeriesNode<T> node,
      Ring<L> larger,
      Function<T, L> embed,
      Map<SeriesNode<T>, Indeterminate<L>> unknowns) {
    Function<SeriesNode<T>, SeriesNode<L>> part = each -> map(each, larger, embed, unknowns);
    if (node instanceof Sparse<T> p) {
      return new Sparse<>(new TreeMap<>(Maps.transformValues(p.terms(), embed::apply)));
    } else if (node instanceof Plus<T> sum) {
      return new Plus<>(part.apply(sum.left()), part.apply(sum.right()));
    } else if (node instanceof Times<T> product) {
      return new Times<>(part.apply(product.left()), part.apply(product.right()));
    } else if (node instanceof ConstantPower<T> power) {
      return new ConstantPower<>(part.apply(power.base()), embed.apply(power.exponent()));
    } else if (node instanceof Applied<T> applied) {
      return new Applied<>(applied.operation(), part.apply(applied.argument()));
    } else if (node instanceof Composed<T> composed) {
      return new Composed<>(part.apply(composed.outer()), part.apply(composed.inner()));
    } else if (node instanceof Reverted<T> reverted) {
      return new Reverted<>(part.apply(reverted.argument()));
    } else if (node instanceof Implicit<T> implicit) {
      return new Implicit<>(
          (Indeterminate<L>) part.apply(implicit.unknown()), part.apply(implicit.residual()));
    } else if (node instanceof Infinite<T> infinite) {
      return new Infinite<>(
          infinite.isProduct(), k -> part.apply(infinite.part().apply(k)), infinite.settles());
    } else if (node instanceof Generating<T> generating) {
      return new Generating<>(generating.recurrence().map(larger, embed));
    }
    return unknowns.computeIfAbsent(node, key -> new Indeterminate<>());
  }

  /** Returns a power of a constant that is not zero. */
  static <T> T power(Ring<T> field, T base, T exponent) {
    if (field.equal(base, field.one())) {
      return base;
    }
    BigFraction power = NumberField.asFraction(field, exponent).orElse(null);
    BigFraction number = NumberField.asFraction(field, base).orElse(null);
    if (power != null && power.getDenominator().equals(BigInteger.ONE)) {
      return field.pow(base, power.getNumerator());
    }
    String text =
        "("
            + Messages.brief(field.format(base))
            + ")^("
            + Messages.brief(field.format(exponent))
            + ")";
    if (power == null || number == null) {
      throw new MissingRoot(text, null);
    }
    boolean square =
        power.getDenominator().equals(BigInteger.TWO) && number.getNumerator().signum() > 0;
    T root =
        root(number, power.getDenominator())
            .map(c -> Univariate.valueOf(field, c))
            .or(() -> square ? multipleOfRoot(field, number) : Optional.empty())
            .orElseThrow(() -> new MissingRoot(text, square ? number : null));
    return field.pow(root, power.getNumerator());
  }

  /** Returns a square root as a multiple of the one that was adjoined, if there is one. */
  private static <T> Optional<T> multipleOfRoot(Ring<T> field, BigFraction number) {
    if (!(field.one() instanceof Polynomial<?> one)) {
      return Optional.empty();
    }
    @SuppressWarnings("unchecked") // The field's elements are polynomials in the root.
    T generator = (T) one.shift(1);
    return NumberField.asFraction(field, field.multiply(generator, generator))
        .flatMap(square -> root(number.divide(square), BigInteger.TWO))
        .map(multiple -> field.multiply(generator, Univariate.valueOf(field, multiple)));
  }

  /** Returns the real root of a fraction, if it is a fraction. */
  private static Optional<BigFraction> root(BigFraction c, BigInteger index) {
    if (c.getNumerator().signum() < 0) {
      return index.testBit(0) ? root(c.negate(), index).map(BigFraction::negate) : Optional.empty();
    }
    // Only 0 and 1 have a root whose index is above their bits, so a larger index changes nothing.
    int bits = Math.max(c.getNumerator().bitLength(), c.getDenominator().bitLength());
    int k = index.min(BigInteger.valueOf(bits + 1L)).intValue();
    return Roots.exact(c.getNumerator(), k)
        .flatMap(p -> Roots.exact(c.getDenominator(), k).map(q -> new BigFraction(p, q)));
  }
}
