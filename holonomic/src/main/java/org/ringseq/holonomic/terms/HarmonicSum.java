package org.ringseq.holonomic.terms;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.api.Ring;
import org.ringseq.api.internal.Fractions;
import org.ringseq.api.internal.Work;
import org.ringseq.rings.Rings;
import org.ringseq.rings.integer.BigIntegers;
import org.ringseq.rings.integer.Limbs;
import org.ringseq.rings.integer.ProductSums;
import org.ringseq.rings.numbers.Sieve;

/**
 * The sum of {@code 1/m^power} for m = first, first + step, ..., last, where first is positive and
 * coprime to the step.
 *
 * <p>A fraction is an integer plus, for each prime p, a fraction over a power of p. That part
 * depends only on the terms that p divides, and is found modulo the power. The parts have coprime
 * denominators, so their sum needs no gcd, and no number outgrows the result.
 */
record HarmonicSum(int first, int last, int step, int power) {
  /** This prime is above every m, and far above the integer part. */
  private static final Ring<Long> LARGE_FIELD = Rings.modulo((1L << 61) - 1);

  BigFraction value() {
    List<Limbs[]> parts = new ArrayList<>();
    parts.add(new Limbs[] {Limbs.ZERO, Limbs.ONE});
    int[] multipliers = Sieve.multipliers(first, step);
    for (int p : Sieve.primes(last)) {
      // The multiples of p are p u, for the u of one class modulo the step.
      int least = (first - 1) / p + 1;
      int u = least + Math.floorMod(multipliers[p % step] - least, step);
      if (step % p != 0 && u <= last / p) {
        parts.add(part(p, u * p));
      }
    }
    Limbs[] sum = sum(parts);
    BigInteger numerator = sum[0].value();
    BigInteger denominator = sum[1].value();
    // The parts sum to less than their number, which is below the last m.
    long whole =
        LARGE_FIELD.add(
            LARGE_FIELD.subtract(
                residue(LARGE_FIELD, first, 1, 1),
                LARGE_FIELD.numbers().orElseThrow().quotient(numerator, denominator)),
            (long) last);
    return Fractions.of(Rings.rationals())
        .orElseThrow()
        .ofCoprime(
            numerator.add(BigIntegers.multiply(denominator, BigInteger.valueOf(whole - last))),
            denominator);
  }

  /** Returns the numerator and denominator of a prime's part, given its first multiple. */
  private Limbs[] part(int p, int multiple) {
    int highest = p;
    while (highest <= last / p) {
      highest *= p;
    }
    BigInteger prime = BigInteger.valueOf(p);
    BigInteger denominator = BigInteger.valueOf(highest).pow(power);
    Ring<?> ring =
        denominator.bitLength() < Long.SIZE
            ? Rings.modulo(denominator.longValue())
            : Rings.modulo(denominator);
    BigInteger numerator = lifted(ring, multiple, p, highest);
    while (!denominator.equals(ONE) && numerator.mod(prime).signum() == 0) {
      numerator = numerator.divide(prime);
      denominator = denominator.divide(prime);
    }
    return new Limbs[] {Limbs.of(numerator), Limbs.of(denominator)};
  }

  private <T> BigInteger lifted(Ring<T> ring, int multiple, int p, int highest) {
    return ring.numbers().orElseThrow().numerator(residue(ring, multiple, p, highest));
  }

  /**
   * Returns the sum of {@code (highest/m)^power} over the multiples m of p, from the given one on.
   * The highest power of p cancels each p in m, so what is left has an inverse.
   */
  private <T> T residue(Ring<T> ring, int multiple, int p, int highest) {
    T numerator = ring.zero();
    T denominator = ring.one();
    for (long m = multiple / p; m <= last / p; m += step) {
      Work.checkpoint();
      int top = highest / p;
      int bottom = (int) m;
      for (; top > 1 && bottom % p == 0; bottom /= p) {
        top /= p;
      }
      T divisor = raised(ring, bottom);
      T added = top == 1 ? denominator : ring.multiply(denominator, raised(ring, top));
      numerator = ring.add(ring.multiply(numerator, divisor), added);
      denominator = ring.multiply(denominator, divisor);
    }
    return ring.multiply(numerator, ring.inverse(denominator));
  }

  private <T> T raised(Ring<T> ring, long base) {
    return power == 1
        ? ring.valueOf(base)
        : ring.pow(ring.valueOf(base), BigInteger.valueOf(power));
  }

  /** Binary splitting, on pairs of a numerator and a denominator. */
  private static Limbs[] sum(List<Limbs[]> fractions) {
    if (fractions.size() == 1) {
      return fractions.get(0);
    }
    Limbs[] a = sum(fractions.subList(0, fractions.size() / 2));
    Limbs[] b = sum(fractions.subList(fractions.size() / 2, fractions.size()));
    return ProductSums.matrices(new Limbs[] {b[1], b[0], Limbs.ZERO, b[1]}, a, 2, 2, 1);
  }
}
