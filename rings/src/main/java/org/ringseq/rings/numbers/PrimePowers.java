package org.ringseq.rings.numbers;

import static java.math.BigInteger.ONE;

import com.google.common.math.IntMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.ringseq.api.internal.Fractions;
import org.ringseq.api.internal.Work;
import org.ringseq.rings.integer.BigIntegers;
import org.ringseq.rings.integer.Limbs;

/**
 * A fraction that is built up as an exponent for each prime below a bound. Products of arithmetic
 * progressions then cancel for nothing, and no factor is multiplied out until the end.
 */
public final class PrimePowers {
  private final int[] primes;
  private final long[] exponents;

  /** What is not made of those primes, with the sign. */
  private BigInteger otherNumerator = ONE;

  private BigInteger otherDenominator = ONE;

  /** Starts from 1, with the primes up to a bound. */
  public PrimePowers(int bound) {
    primes = Sieve.primes(bound);
    exponents = new long[primes.length];
  }

  /**
   * Multiplies by a power of {@code first (first + step) ... last}. No factor is zero or passes the
   * bound in magnitude, and the positive step is coprime to them.
   */
  public void multiplyByProgression(int first, int last, int step, int power) {
    if (first < 0) {
      int negatives = (int) ((Math.min(last, -1) - (long) first) / step + 1);
      otherNumerator = negatives % 2 * power % 2 == 0 ? otherNumerator : otherNumerator.negate();
      int nearest = first + (negatives - 1) * step;
      multiplyByProgression(-nearest, -first, step, power);
      if (nearest < last) {
        multiplyByProgression(nearest + step, last, step, power);
      }
      return;
    }
    int[] residues = Sieve.multipliers(first, step);
    for (int i = 0; i < primes.length && primes[i] <= last; i++) {
      long multiples = 0;
      for (long q = primes[i];
          q <= last && (primes[i] > step || step % primes[i] != 0);
          q *= primes[i]) {
        int offset = step - residues[(int) q % step];
        multiples +=
            (last / (int) q + (long) offset) / step
                - ((first - 1) / (int) q + (long) offset) / step;
      }
      exponents[i] += multiples * power;
    }
  }

  /**
   * Multiplies by a power of a nonzero integer, which is coprime to those of the opposite sign of
   * power.
   */
  public void multiplyByPower(BigInteger base, BigInteger power) {
    BigInteger rest = base;
    for (int i = 0; i < primes.length && rest.abs().compareTo(ONE) > 0; i++) {
      BigInteger prime = BigInteger.valueOf(primes[i]);
      while (BigIntegers.mod(rest, prime).signum() == 0) {
        rest = rest.divide(prime);
        exponents[i] += power.longValueExact();
      }
    }
    BigInteger factor = IntegerRing.INSTANCE.pow(rest, power.abs());
    if (power.signum() > 0) {
      otherNumerator = BigIntegers.multiply(otherNumerator, factor);
    } else {
      otherDenominator = BigIntegers.multiply(otherDenominator, factor);
    }
  }

  /**
   * Returns the fraction. Going down the bits of the exponents, it squares each part and takes in
   * the primes that have that bit (Borwein, 1985).
   */
  public <T> T value(Fractions<T> rationals) {
    long anyBits = 1;
    double[] sizes = new double[2];
    for (int i = 0; i < primes.length; i++) {
      anyBits |= i == 0 ? 0 : Math.abs(exponents[i]);
      int bits = IntMath.log2(primes[i], RoundingMode.FLOOR);
      sizes[exponents[i] < 0 ? 1 : 0] += Math.abs((double) exponents[i]) * bits;
    }
    BigIntegers.requireBits(Math.max(sizes[0], sizes[1]));
    Limbs numerator = Limbs.ONE;
    Limbs denominator = Limbs.ONE;
    long[] words = new long[primes.length];
    for (long bit = Long.highestOneBit(anyBits); bit > 0; bit >>= 1) {
      numerator = numerator.multiply(numerator).multiply(oddPrimes(1, bit, words));
      denominator = denominator.multiply(denominator).multiply(oddPrimes(-1, bit, words));
      Work.progress(1, bit);
    }
    return rationals.ofCoprime(
        finished(numerator.value(), otherNumerator, exponents[0]),
        finished(denominator.value(), otherDenominator, -exponents[0]));
  }

  private static BigInteger finished(BigInteger odd, BigInteger other, long twos) {
    BigIntegers.requireBits(
        (double) odd.bitLength() + other.bitLength() + (double) Math.max(0, twos));
    return BigIntegers.multiply(odd, other).shiftLeft((int) Math.max(0, twos));
  }

  /** Multiplies the odd primes whose exponents have a sign and a bit, as many to a word as fit. */
  private Limbs oddPrimes(int sign, long bit, long[] words) {
    int last = 0;
    words[0] = 1;
    for (int i = 1; i < primes.length; i++) {
      long exponent = sign * exponents[i];
      if (exponent > 0 && (exponent & bit) != 0) {
        if (Math.multiplyHigh(words[last], 2L * primes[i]) != 0) {
          words[++last] = 1;
        }
        words[last] *= primes[i];
      }
    }
    return tree(words, 0, last + 1);
  }

  private static Limbs tree(long[] words, int from, int to) {
    int middle = (from + to) >>> 1;
    return to - from == 1
        ? Limbs.of(BigInteger.valueOf(words[from]))
        : tree(words, from, middle).multiply(tree(words, middle, to));
  }
}
