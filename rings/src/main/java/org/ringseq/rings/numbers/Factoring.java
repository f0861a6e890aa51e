package org.ringseq.rings.numbers;

import static java.math.BigInteger.ONE;

import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.internal.Messages;
import org.ringseq.api.internal.Work;
import org.ringseq.rings.integer.BigIntegers;

/** Factors the integers of one question, with a fixed effort for all of them together. */
public final class Factoring {
  /** Trial division goes up to here. */
  private static final int TRIAL_BOUND = 1 << 16;

  /** Testing a larger number for primality takes too long, and cannot be interrupted. */
  static final int MAX_BITS = 4_500;

  /** Larger numbers are not tested for being powers. */
  private static final int MAX_POWER_BITS = 1 << 15;

  /** A composite passes with probability below 2^-100, and fails a Lucas test as well. */
  private static final int CERTAINTY = 100;

  /**
   * A power of an integer.
   *
   * @param isPrime whether the base is known to be prime
   */
  public record Factor(BigInteger base, int exponent, boolean isPrime) {
    /** Returns the power itself. */
    public BigInteger power() {
      return IntegerRing.INSTANCE.pow(base, BigInteger.valueOf(exponent));
    }
  }

  private final DivisorSearch search;

  /** Starts with the standard effort. */
  public Factoring() {
    this(DivisorSearch.EFFORT);
  }

  /** Starts with an effort, counted in modular products. */
  public Factoring(long effort) {
    search = new DivisorSearch(effort);
  }

  /**
   * Returns the prime factors of a positive number, which {@code name} names if it is too hard.
   *
   * @throws LimitExceededException if it is
   */
  public List<Factor> completely(BigInteger n, String name) {
    List<Factor> primes = new ArrayList<>();
    for (Factor rough : byTrialDivision(n, TRIAL_BOUND)) {
      for (Factor factor : rough.isPrime() ? List.of(rough) : asFarAsPossible(rough.base())) {
        if (!factor.isPrime()) {
          throw tooHard(factor.base(), name);
        }
        primes.add(factor);
      }
    }
    return primes;
  }

  /** Returns the small primes, up to the bound at least, and then what is left, if anything is. */
  public static List<Factor> byTrialDivision(BigInteger n, int bound) {
    List<Factor> factors = new ArrayList<>();
    BigInteger rest = n;
    for (long p = 2; p <= Math.max(bound, TRIAL_BOUND) && !rest.equals(ONE); p += 1 + (p & 1)) {
      if (rest.bitLength() < Long.SIZE && p * p > rest.longValue()) {
        factors.add(new Factor(rest, 1, true));
        return factors;
      }
      if (rest.bitLength() < Long.SIZE ? rest.longValue() % p == 0 : LongMath.isPrime(p)) {
        rest = divideOut(rest, BigInteger.valueOf(p), factors);
      }
    }
    if (!rest.equals(ONE)) {
      factors.add(new Factor(rest, 1, false));
    }
    return factors;
  }

  /** Returns coprime powers whose product is n, a number with no small prime factor. */
  public List<Factor> asFarAsPossible(BigInteger n) {
    List<Factor> factors = new ArrayList<>();
    BigInteger rest = n;
    Queue<BigInteger> divisors = new PriorityQueue<>(List.of(n));
    while (!divisors.isEmpty()) {
      // The primes found since this divisor was queued are no longer in the rest.
      BigInteger divisor = Euclid.gcd(divisors.remove(), rest);
      if (isPrime(divisor)) {
        rest = divideOut(rest, divisor, factors);
      } else if (!divisor.equals(ONE)) {
        Optional<BigInteger> smaller =
            root(divisor)
                .or(() -> divisor.bitLength() > MAX_BITS ? Optional.empty() : search.in(divisor));
        if (smaller.isPresent()) {
          divisors.add(smaller.get());
          divisors.add(divisor.divide(smaller.get()));
        }
      }
    }
    if (!rest.equals(ONE)) {
      factors.add(new Factor(rest, 1, isPrime(rest)));
    }
    return factors;
  }

  private static BigInteger divideOut(BigInteger n, BigInteger prime, List<Factor> factors) {
    BigInteger rest = n;
    int exponent = 0;
    for (BigInteger[] division = BigIntegers.divideAndRemainder(rest, prime);
        division[1].signum() == 0;
        division = BigIntegers.divideAndRemainder(rest, prime)) {
      rest = division[0];
      exponent++;
    }
    if (exponent > 0) {
      factors.add(new Factor(prime, exponent, true));
    }
    return rest;
  }

  private static boolean isPrime(BigInteger n) {
    Work.checkpoint();
    return n.bitLength() < Long.SIZE
        ? LongMath.isPrime(n.longValue())
        : n.bitLength() <= MAX_BITS && n.isProbablePrime(CERTAINTY);
  }

  /**
   * Returns an integer of which n is a power, if there is one. No search would find a large one.
   */
  private static Optional<BigInteger> root(BigInteger n) {
    int bits = n.bitLength();
    int trialBits = Integer.numberOfTrailingZeros(TRIAL_BOUND);
    for (int k = 2; k <= bits / trialBits && bits <= MAX_POWER_BITS; k++) {
      if (LongMath.isPrime(k)) {
        BigInteger root = Roots.floor(n, k);
        if (root.pow(k).equals(n)) {
          return Optional.of(root);
        }
      }
    }
    return Optional.empty();
  }

  /** Returns the refusal that names a number and what it divides. */
  public static LimitExceededException tooHard(BigInteger n, String origin) {
    return new LimitExceededException(
        "the period needs the prime factors of "
            + brief(n)
            + ", which divides "
            + origin
            + " and is too hard to factor");
  }

  /** Returns a number as messages write it. */
  public static String brief(BigInteger n) {
    return Messages.brief(IntegerRing.INSTANCE.format(n));
  }
}
