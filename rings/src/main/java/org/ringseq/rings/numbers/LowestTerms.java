package org.ringseq.rings.numbers;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import org.ringseq.api.NumberView;
import org.ringseq.api.internal.Fractions;
import org.ringseq.rings.integer.BigIntegers;

/**
 * Cancels a fraction when the primes that can cancel are known, by trial divisions in place of a
 * gcd. If little cancels, that takes linear time.
 */
public final class LowestTerms {
  private BigInteger numerator;
  private BigInteger denominator;

  private LowestTerms(BigInteger numerator, BigInteger denominator, BigInteger primes) {
    int twos =
        primes.testBit(0)
            ? 0
            : Math.min(numerator.getLowestSetBit(), denominator.getLowestSetBit());
    this.numerator = numerator.shiftRight(twos);
    this.denominator = denominator.shiftRight(twos);
    BigInteger odd = primes.abs().shiftRight(primes.getLowestSetBit());
    for (BigInteger common = commonPart(odd); !common.equals(ONE); common = commonPart(common)) {
      cancelPowers(common);
    }
  }

  /**
   * Returns a fraction, whose denominator is not zero, as an element of Q.
   *
   * @param primes a nonzero multiple of every prime that divides both parts
   */
  public static <T> T of(
      NumberView<T> view, BigInteger numerator, BigInteger denominator, BigInteger primes) {
    if (numerator.signum() == 0) {
      return view.quotient(numerator, ONE);
    }
    LowestTerms lowest = new LowestTerms(numerator, denominator, primes);
    return ofCoprime(view, lowest.numerator, lowest.denominator);
  }

  /**
   * Does the same, given a multiple of the two parts' greatest common divisor that divides the
   * denominator.
   */
  static <T> T cancel(
      NumberView<T> view, BigInteger numerator, BigInteger denominator, BigInteger shared) {
    BigInteger common = numerator.signum() == 0 ? denominator : Euclid.gcd(numerator, shared);
    return ofCoprime(
        view, BigIntegers.quotient(numerator, common), BigIntegers.quotient(denominator, common));
  }

  private static <T> T ofCoprime(NumberView<T> view, BigInteger numerator, BigInteger denominator) {
    return view instanceof Fractions<T> fractions
        ? fractions.ofCoprime(numerator, denominator)
        : view.quotient(numerator, denominator);
  }

  /** Returns a number that has just the primes of two nonzero ones, and none of a's from b. */
  public static BigInteger primesOf(BigInteger a, BigInteger b) {
    return BigIntegers.multiply(a, new LowestTerms(b, b, a).denominator);
  }

  private BigInteger commonPart(BigInteger primes) {
    return Euclid.gcd(denominator, Euclid.gcd(numerator, primes));
  }

  /** Cancels the highest power of a factor, in two divisions for each bit of its exponent. */
  private void cancelPowers(BigInteger factor) {
    if (cancel(factor)) {
      if (2L * factor.bitLength() - 2 <= Math.min(numerator.bitLength(), denominator.bitLength())) {
        cancelPowers(BigIntegers.multiply(factor, factor));
      }
      cancel(factor);
    }
  }

  private boolean cancel(BigInteger factor) {
    BigInteger[] ofNumerator = BigIntegers.divideAndRemainder(numerator, factor);
    if (ofNumerator[1].signum() != 0) {
      return false;
    }
    BigInteger[] ofDenominator = BigIntegers.divideAndRemainder(denominator, factor);
    if (ofDenominator[1].signum() != 0) {
      return false;
    }
    numerator = ofNumerator[0];
    denominator = ofDenominator[0];
    return true;
  }
}
