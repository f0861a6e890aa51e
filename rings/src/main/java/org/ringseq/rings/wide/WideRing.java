package org.ringseq.rings.wide;

import com.google.common.base.Suppliers;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.Cutoff;
import org.ringseq.api.NumberView;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.api.Transform;
import org.ringseq.rings.crt.CrtBasis;
import org.ringseq.rings.crt.CrtPrimes;
import org.ringseq.rings.crt.CrtTransform;
import org.ringseq.rings.crt.RingTransform;
import org.ringseq.rings.integer.BigIntegers;
import org.ringseq.rings.integer.Decimals;
import org.ringseq.rings.integer.Divisor;
import org.ringseq.rings.integer.IntegerArray;
import org.ringseq.rings.ntt.TransformLayout;
import org.ringseq.rings.numbers.Euclid;
import org.ringseq.rings.rows.RowFormat;

/** The integers modulo m, for m of 2^63 or more. */
public sealed class WideRing implements Ring<BigInteger>, NumberView<BigInteger>
    permits WrappingRing {
  /** From this size, reducing by a prepared reciprocal beats the JDK's division. */
  private static final int RECIPROCAL_BITS = 1024;

  /** A composite passes with probability below 2^-100, and fails a Lucas test as well. */
  private static final int CERTAINTY = 100;

  /** The test takes cubic time and cannot be interrupted, so larger moduli are not tested. */
  private static final int LARGEST_TESTED_BITS = 8192;

  private final BigInteger modulus;
  private final @Nullable Divisor divisor;
  private final Supplier<Boolean> prime;

  /** Returns the ring that suits a modulus of 2^63 or more. */
  public static WideRing of(BigInteger modulus) {
    return WrappingRing.suits(modulus) ? new WrappingRing(modulus) : new WideRing(modulus);
  }

  WideRing(BigInteger modulus) {
    this.modulus = modulus;
    divisor =
        modulus.bitLength() < RECIPROCAL_BITS
            ? null
            : new Divisor(modulus, modulus.bitLength() + 2);
    prime =
        Suppliers.memoize(
            () -> modulus.bitLength() <= LARGEST_TESTED_BITS && modulus.isProbablePrime(CERTAINTY));
  }

  @Override
  public BigInteger zero() {
    return BigInteger.ZERO;
  }

  @Override
  public BigInteger one() {
    return BigInteger.ONE;
  }

  @Override
  public BigInteger add(BigInteger a, BigInteger b) {
    BigInteger sum = a.add(b);
    return canonical(sum.compareTo(modulus) >= 0 ? sum.subtract(modulus) : sum);
  }

  @Override
  public BigInteger subtract(BigInteger a, BigInteger b) {
    BigInteger difference = a.subtract(b);
    return canonical(difference.signum() < 0 ? difference.add(modulus) : difference);
  }

  @Override
  public BigInteger negate(BigInteger a) {
    return subtract(BigInteger.ZERO, a);
  }

  @Override
  public BigInteger multiply(BigInteger a, BigInteger b) {
    return canonical(BigIntegers.multiply(a, b));
  }

  @Override
  public BigInteger canonical(BigInteger a) {
    if (a.signum() >= 0 && a.compareTo(modulus) < 0) {
      return a;
    }
    BigInteger remainder =
        (divisor == null
                ? BigIntegers.divideAndRemainder(a.abs(), modulus)
                : divisor.divideAndRemainder(a.abs()))
            [1];
    return a.signum() < 0 && remainder.signum() > 0 ? modulus.subtract(remainder) : remainder;
  }

  @Override
  public boolean equal(BigInteger a, BigInteger b) {
    return canonical(a).equals(canonical(b));
  }

  @Override
  public int hash(BigInteger a) {
    return canonical(a).hashCode();
  }

  @Override
  public String format(BigInteger a) {
    return Decimals.toString(a);
  }

  @Override
  public BigInteger valueOf(BigInteger n) {
    return canonical(n);
  }

  @Override
  public Optional<BigInteger> tryInverse(BigInteger a) {
    BigInteger residue = canonical(a);
    if (residue.equals(BigInteger.ONE)) {
      return Optional.of(residue);
    }
    return Euclid.inverse(residue, modulus);
  }

  @Override
  public boolean isField() {
    return prime.get();
  }

  @Override
  public Optional<NumberView<BigInteger>> numbers() {
    return Optional.of(this);
  }

  @Override
  public BigInteger modulus() {
    return modulus;
  }

  @Override
  public BigInteger numerator(BigInteger a) {
    return canonical(a);
  }

  @Override
  public BigInteger denominator(BigInteger a) {
    return BigInteger.ONE;
  }

  @Override
  public BigInteger quotient(BigInteger numerator, BigInteger denominator) {
    return multiply(canonical(numerator), inverse(canonical(denominator)));
  }

  @Override
  public RingArray<BigInteger> newArray(int length) {
    return new IntegerArray(this, false, length);
  }

  /**
   * A modulus too large for the primes has none; its arrays multiply by Kronecker's substitution.
   */
  @Override
  public Optional<Transform<BigInteger>> transform(int length) {
    return transform(RowFormat.fastest(), TransformLayout.of(length));
  }

  <R> Optional<Transform<BigInteger>> transform(RowFormat<R> format, TransformLayout shape) {
    double bits = BigCodec.productBits(modulus, shape.length());
    if (CrtPrimes.count(bits) > CrtPrimes.MAX_COUNT) {
      return Optional.empty();
    }
    CrtBasis<R> basis = CrtPrimes.basis(format, bits);
    return Optional.of(
        new RingTransform<>(
            this,
            new CrtTransform<>(basis, shape),
            new BigCodec<>(basis, modulus, shape.columns())));
  }

  @Override
  public int cutoff(Cutoff change) {
    return switch (change) {
      case KARATSUBA -> Integer.MAX_VALUE;
      // Shorter products are faster by the arrays' own packing, which prepares no constants.
      case TRANSFORM -> 256;
      case TRANSFORM_HALVING -> 28;
      case NEWTON -> 96;
    };
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WideRing that && modulus.equals(that.modulus);
  }

  @Override
  public int hashCode() {
    return modulus.hashCode();
  }

  @Override
  public String toString() {
    return "Z/" + Decimals.toString(modulus);
  }
}
