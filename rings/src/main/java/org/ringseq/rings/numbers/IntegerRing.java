package org.ringseq.rings.numbers;

import java.math.BigInteger;
import java.util.Optional;
import org.ringseq.api.Cutoff;
import org.ringseq.api.NotInvertibleException;
import org.ringseq.api.NumberView;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.rings.integer.BigIntegers;
import org.ringseq.rings.integer.Decimals;
import org.ringseq.rings.integer.IntegerArray;

/** The integers. */
public final class IntegerRing implements Ring<BigInteger>, ByWordPrimes<BigInteger> {
  /** The one instance. */
  public static final IntegerRing INSTANCE = new IntegerRing();

  private IntegerRing() {}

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
    return BigIntegers.add(a, b);
  }

  @Override
  public BigInteger subtract(BigInteger a, BigInteger b) {
    return BigIntegers.subtract(a, b);
  }

  @Override
  public BigInteger negate(BigInteger a) {
    return a.negate();
  }

  @Override
  public BigInteger multiply(BigInteger a, BigInteger b) {
    return BigIntegers.multiply(a, b);
  }

  @Override
  public boolean isZero(BigInteger a) {
    return a.signum() == 0;
  }

  @Override
  public String format(BigInteger a) {
    return Decimals.toString(a);
  }

  @Override
  public BigInteger valueOf(BigInteger n) {
    return n;
  }

  @Override
  public BigInteger pow(BigInteger base, BigInteger exponent) {
    if (exponent.signum() > 0) {
      BigIntegers.requirePower(base, exponent);
    }
    return Ring.super.pow(base, exponent);
  }

  @Override
  public Optional<BigInteger> tryDivide(BigInteger a, BigInteger b) {
    if (b.signum() == 0) {
      return Optional.empty();
    }
    BigInteger[] division = BigIntegers.divideAndRemainder(a, b);
    return division[1].signum() == 0 ? Optional.of(division[0]) : Optional.empty();
  }

  @Override
  public Optional<BigInteger> tryGcd(BigInteger a, BigInteger b) {
    return Optional.of(Euclid.gcd(a, b));
  }

  @Override
  public Optional<NumberView<BigInteger>> numbers() {
    return Optional.of(this);
  }

  @Override
  public BigInteger modulus() {
    return BigInteger.ZERO;
  }

  @Override
  public BigInteger numerator(BigInteger a) {
    return a;
  }

  @Override
  public BigInteger denominator(BigInteger a) {
    return BigInteger.ONE;
  }

  @Override
  public BigInteger quotient(BigInteger numerator, BigInteger denominator) {
    Optional<BigInteger> quotient = tryDivide(numerator, denominator);
    if (quotient.isEmpty()) {
      throw new NotInvertibleException(this, denominator);
    }
    return quotient.get();
  }

  @Override
  public RingArray<BigInteger> newArray(int length) {
    return new IntegerArray(this, true, length);
  }

  /**
   * The arrays multiply by transform themselves, since its shape depends on their elements' sizes.
   */
  @Override
  public int cutoff(Cutoff change) {
    return change == Cutoff.NEWTON ? change.standard() : Integer.MAX_VALUE;
  }

  @Override
  public String toString() {
    return "Z";
  }
}
