package org.ringseq.recurrence.guess;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.ringseq.api.NumberView;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.rings.integer.BigIntegers;

/** Rational numbers recovered from their residues, not always in lowest terms. */
final class Fractions {
  /** A chance residue passes for a small fraction about once in 2 to this power. */
  private static final int MARGIN_BITS = 24;

  private final List<BigInteger> numerators = new ArrayList<>();
  private final List<BigInteger> denominators = new ArrayList<>();
  private BigInteger commonDenominator = BigInteger.ONE;

  private Fractions() {}

  /** Returns the fractions, or nothing as soon as one residue belongs to no small fraction. */
  static Optional<Fractions> reconstruct(
      int count, IntFunction<BigInteger> residues, PrimeTree primes) {
    Fractions fractions = new Fractions();
    for (int i = 0; i < count; i++) {
      if (!fractions.add(residues.apply(i), primes)) {
        return Optional.empty();
      }
    }
    return Optional.of(fractions);
  }

  /** The denominator so far usually serves, which saves a run of Euclid's method. */
  private boolean add(BigInteger residue, PrimeTree primes) {
    BigInteger modulus = primes.product();
    int room = modulus.bitLength() - MARGIN_BITS;
    BigInteger scaled = primes.reduced(BigIntegers.multiply(residue, commonDenominator));
    BigInteger numerator = scaled.bitLength() > room ? scaled.subtract(modulus) : scaled;
    BigInteger denominator = commonDenominator;
    if (numerator.bitLength() > room) {
      BigInteger[] fraction = BigIntegers.smallFraction(residue, modulus);
      numerator = fraction[0];
      denominator = fraction[1];
      if (denominator.signum() == 0 || numerator.bitLength() + denominator.bitLength() > room) {
        return false;
      }
      commonDenominator = BigIntegers.lcm(commonDenominator, denominator);
    }
    numerators.add(numerator);
    denominators.add(denominator);
    return true;
  }

  /** Returns the fractions times a common denominator, as elements of Z or Q. */
  <T> RingArray<T> cleared(Ring<T> ring) {
    RingArray<T> cleared = ring.newArray(numerators.size());
    for (int i = 0; i < cleared.length(); i++) {
      BigInteger factor = BigIntegers.divideAndRemainder(commonDenominator, denominators.get(i))[0];
      cleared.set(i, ring.valueOf(BigIntegers.multiply(numerators.get(i), factor)));
    }
    return cleared;
  }

  /** Returns the fractions as elements of Z or Q, or nothing if one is not in the ring. */
  <T> Optional<RingArray<T>> in(Ring<T> ring) {
    if (!ring.isField() && !commonDenominator.equals(BigInteger.ONE)) {
      return Optional.empty();
    }
    NumberView<T> numbers = ring.numbers().orElseThrow();
    RingArray<T> elements = ring.newArray(numerators.size());
    for (int i = 0; i < elements.length(); i++) {
      elements.set(i, numbers.quotient(numerators.get(i), denominators.get(i)));
    }
    return Optional.of(elements);
  }
}
