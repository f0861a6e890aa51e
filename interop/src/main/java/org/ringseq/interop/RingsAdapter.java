package org.ringseq.interop;

import static java.util.Objects.requireNonNull;

import cc.redberry.rings.Integers;
import cc.redberry.rings.IntegersZp;
import cc.redberry.rings.IntegersZp64;
import cc.redberry.rings.Rational;
import cc.redberry.rings.Rationals;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.multivar.MultivariatePolynomialZp64;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import java.util.List;
import java.util.Optional;
import org.ringseq.api.Ring;
import org.ringseq.rings.Rings;

/**
 * The rings of the Rings library ({@code cc.redberry:rings}) as ringseq rings.
 *
 * <pre>{@code
 * RingsAdapter.ring(cc.redberry.rings.Rings.Zp(6)).isField()   // false
 * }</pre>
 */
@SuppressWarnings("exports") // The host is optional, so its users require it themselves.
public final class RingsAdapter {
  private RingsAdapter() {}

  /**
   * Returns a ring with the host's elements, in O(1). {@code Z}, {@code Q} and {@code Zp(m)} run on
   * the built-in rings, with all their speed and capabilities. Any other uses the host's
   * arithmetic; its elements are copied as they enter and leave polynomials and recurrences, so the
   * caller may go on changing them.
   */
  public static <E> Ring<E> ring(cc.redberry.rings.Ring<E> host) {
    Object kind = requireNonNull(host, "the host ring is null");
    if (kind instanceof Integers) {
      return Numbers.retyped(mapped(Rings.integers()));
    }
    if (kind instanceof IntegersZp residues) {
      return Numbers.retyped(mapped(Rings.modulo(toJdk(residues.modulus))));
    }
    if (kind instanceof Rationals<?> fractions && fractions.ring instanceof Integers integers) {
      return Numbers.retyped(
          Numbers.<Rational<BigInteger>>rationals(
              a -> toJdk(a.numerator()),
              a -> toJdk(a.denominator()),
              (above, below) ->
                  new Rational<>(integers, new BigInteger(above), new BigInteger(below)),
              Rational.class));
    }
    return new Generic<>(host);
  }

  /** Returns the built-in ring with the same modulus, since the host's elements are plain longs. */
  public static Ring<Long> ring(IntegersZp64 host) {
    return Rings.modulo(requireNonNull(host, "the host ring is null").modulus);
  }

  private static Ring<BigInteger> mapped(Ring<java.math.BigInteger> ring) {
    return Rings.<BigInteger, java.math.BigInteger>mapped(
        ring, RingsAdapter::toJdk, BigInteger::new, BigInteger.class);
  }

  private static java.math.BigInteger toJdk(BigInteger a) {
    return new java.math.BigInteger(a.toByteArray());
  }

  /**
   * Rebuilds a polynomial without zero terms. The host assumes that there are no zero divisors, so
   * its product 2x * 3 modulo 6 keeps a degree of 1 and is not equal to zero.
   */
  @SuppressWarnings("unchecked") // Each result has the class and the ring of its argument.
  private static <E> E trimmed(E a) {
    if (a instanceof UnivariatePolynomial<?> polynomial) {
      return (E) trimmedCoefficients(polynomial);
    }
    if (a instanceof MultivariatePolynomial<?> polynomial) {
      return (E) trimmedTerms(polynomial);
    }
    if (a instanceof UnivariatePolynomialZp64 polynomial) {
      return (E) polynomial.createFromArray(polynomial.stream().toArray());
    }
    if (a instanceof MultivariatePolynomialZp64 polynomial) {
      return (E) polynomial.mapTerms(polynomial.ring, term -> term);
    }
    return a;
  }

  private static <C> UnivariatePolynomial<C> trimmedCoefficients(UnivariatePolynomial<C> a) {
    return a.mapCoefficients(a.ring, RingsAdapter::trimmed);
  }

  private static <C> MultivariatePolynomial<C> trimmedTerms(MultivariatePolynomial<C> a) {
    return a.mapCoefficients(a.ring, RingsAdapter::trimmed);
  }

  private static final class Generic<E> extends HostRing<E> {
    private final cc.redberry.rings.Ring<E> host;
    private final boolean field;

    Generic(cc.redberry.rings.Ring<E> host) {
      // The host finds two finite fields equal if their polynomials only read the same.
      super(List.of(host, characteristic(host)));
      this.host = host;
      field = host.isField() && Numbers.suitsAField(characteristic(host));
    }

    /** The host gives every ring of fractions the characteristic 0. */
    private static java.math.BigInteger characteristic(cc.redberry.rings.Ring<?> ring) {
      return ring instanceof Rationals<?> fractions
          ? characteristic(fractions.ring)
          : toJdk(ring.characteristic());
    }

    @Override
    public E zero() {
      return host.getZero();
    }

    @Override
    public E one() {
      return host.getOne();
    }

    @Override
    public E add(E a, E b) {
      return host.add(a, b);
    }

    @Override
    public E subtract(E a, E b) {
      return host.subtract(a, b);
    }

    @Override
    public E negate(E a) {
      return host.negate(a);
    }

    @Override
    public E multiply(E a, E b) {
      return trimmed(host.multiply(a, b));
    }

    @Override
    public E canonical(E a) {
      return host.valueOf(copy(a));
    }

    @Override
    public boolean isZero(E a) {
      return host.isZero(a);
    }

    @Override
    public boolean isField() {
      return field;
    }

    @Override
    E copy(E a) {
      return host.copy(a);
    }

    @Override
    Optional<E> reciprocal(E a) {
      try {
        return Optional.ofNullable(host.reciprocal(copy(a)));
      } catch (ArithmeticException | UnsupportedOperationException notAUnit) {
        return Optional.empty();
      }
    }

    @Override
    public String toString() {
      return host.toString();
    }
  }
}
