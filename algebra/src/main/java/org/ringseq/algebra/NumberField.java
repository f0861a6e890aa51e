package org.ringseq.algebra;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.math.BigIntegerMath;
import com.google.common.math.IntMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.api.Ring;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.PolynomialRings;
import org.ringseq.poly.RationalFunction;
import org.ringseq.rings.Rings;

/**
 * An immutable field of complex numbers: the rationals with a root of unity and some square roots.
 * It is a tower of {@linkplain PolynomialRings#quotient quotient rings}, in which a formula such as
 * Binet's is evaluated exactly.
 *
 * <pre>{@code
 * NumberField.cyclotomic(5).withSquareRoot(new BigFraction(20)).degree()   // 4
 * }</pre>
 *
 * @param <T> the type of the elements
 */
public final class NumberField<T> {
  private static final Ring<BigFraction> Q = Rings.rationals();

  private final Ring<T> ring;
  private final int degree;

  /** The order of {@link #zeta}, which is e^(2 pi i/order). */
  private final int order;

  private final T zeta;

  /** Square roots by their squares. Every other one is a rational multiple of a product of them. */
  private final Map<BigFraction, T> roots = new LinkedHashMap<>();

  private NumberField(Ring<T> ring, int degree, int order, T zeta) {
    this.ring = ring;
    this.degree = degree;
    this.order = order;
    this.zeta = zeta;
  }

  /**
   * Returns the rationals with e^(2 pi i/order). The order 1 gives the rationals alone.
   *
   * @throws IllegalArgumentException if the order is not positive
   */
  public static NumberField<?> cyclotomic(int order) {
    checkArgument(order > 0, "the order must be positive, but is %s", order);
    if (order == 1) {
      return new NumberField<>(Q, 1, 1, Q.one());
    }
    Polynomial<BigFraction> modulus = Cyclotomic.polynomial(Q, order);
    Ring<Polynomial<BigFraction>> ring = PolynomialRings.quotient(modulus, "z");
    return new NumberField<>(ring, modulus.degree(), order, ring.canonical(generator(Q)))
        .withGaussSums();
  }

  /** The square roots among the roots of unity are those of -1 and 2, and Gauss's sums. */
  private NumberField<T> withGaussSums() {
    if (order % 4 == 0) {
      roots.put(BigFraction.MINUS_ONE, power(order / 4));
    }
    if (order % 8 == 0) {
      roots.put(BigFraction.TWO, ring.add(power(order / 8), power(order - order / 8)));
    }
    for (int p = 3; p <= order; p += 2) {
      if (order % p == 0 && IntMath.isPrime(p)) {
        T sum = ring.zero();
        for (long k = 0; k < p; k++) {
          sum = ring.add(sum, power(k * k % p * (order / p)));
        }
        roots.put(new BigFraction(p % 4 == 1 ? p : -p), sum);
      }
    }
    return this;
  }

  private T power(long exponent) {
    return ring.pow(zeta, BigInteger.valueOf(exponent));
  }

  private static <T> Polynomial<T> generator(Ring<T> ring) {
    return Polynomial.monomial(ring, ring.one(), 1);
  }

  /** Returns this field if it holds a square root, and else the field of twice its degree. */
  public NumberField<?> withSquareRoot(BigFraction square) {
    if (squareRoot(square).isPresent()) {
      return this;
    }
    Polynomial<T> modulus =
        Polynomial.of(ring, List.of(valueOf(square.negate()), ring.zero(), ring.one()));
    NumberField<Polynomial<T>> larger =
        new NumberField<>(
            PolynomialRings.quotient(modulus, "s" + degree),
            2 * degree,
            order,
            Polynomial.constant(ring, zeta));
    roots.forEach((known, root) -> larger.roots.put(known, Polynomial.constant(ring, root)));
    larger.roots.put(square, generator(ring));
    return larger;
  }

  /** Returns the arithmetic of the elements. */
  public Ring<T> ring() {
    return ring;
  }

  /** Returns the dimension over the rationals. */
  public int degree() {
    return degree;
  }

  /**
   * Returns e^(2 pi i/k).
   *
   * @throws IllegalArgumentException unless k divides the order that {@link #cyclotomic} was given
   */
  public T rootOfUnity(int k) {
    checkArgument(k > 0 && order % k == 0, "%s does not divide the order %s", k, order);
    return power(order / k);
  }

  /**
   * Returns the square root that is positive, or i times a positive number, if the field holds it.
   * It tries at most {@link #degree} products of known roots.
   */
  public Optional<T> squareRoot(BigFraction square) {
    List<BigFraction> squares = List.copyOf(roots.keySet());
    for (int subset = 0; subset < 1 << squares.size(); subset++) {
      List<BigFraction> chosen = new ArrayList<>();
      BigFraction rest = square;
      for (int bits = subset; bits != 0; bits &= bits - 1) {
        chosen.add(squares.get(Integer.numberOfTrailingZeros(bits)));
        rest = rest.divide(chosen.get(chosen.size() - 1));
      }
      BigInteger product = rest.getNumerator().multiply(rest.getDenominator());
      BigInteger root = BigIntegerMath.sqrt(product.abs(), RoundingMode.FLOOR);
      if (root.multiply(root).equals(product)) {
        // Two imaginary roots multiply to a negative number.
        long imaginary = chosen.stream().filter(x -> x.getNumerator().signum() < 0).count();
        BigFraction factor =
            new BigFraction(imaginary % 4 < 2 ? root : root.negate(), rest.getDenominator());
        return Optional.of(
            chosen.stream()
                .map(x -> requireNonNull(roots.get(x)))
                .reduce(valueOf(factor), ring::multiply));
      }
    }
    return Optional.empty();
  }

  private T valueOf(BigFraction x) {
    return ring.multiply(
        ring.valueOf(x.getNumerator()), ring.inverse(ring.valueOf(x.getDenominator())));
  }

  /**
   * Returns an element as a fraction, if it is one. The ring is Z or Q, a number field, or any
   * tower of polynomials and rational functions over those.
   */
  public static <T> Optional<BigFraction> asFraction(Ring<T> ring, T element) {
    if (element instanceof BigFraction fraction) {
      return Optional.of(fraction);
    }
    if (element instanceof Polynomial<?> polynomial) {
      return constant(polynomial);
    }
    if (element instanceof RationalFunction<?> function) {
      return function.isPolynomial() ? constant(function.numerator()) : Optional.empty();
    }
    return ring.numbers().map(n -> new BigFraction(n.numerator(element), n.denominator(element)));
  }

  private static <T> Optional<BigFraction> constant(Polynomial<T> p) {
    return p.degree() > 0 ? Optional.empty() : asFraction(p.ring(), p.coefficient(0));
  }
}
