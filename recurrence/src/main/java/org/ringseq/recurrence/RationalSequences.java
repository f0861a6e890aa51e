package org.ringseq.recurrence;

import static com.google.common.base.Preconditions.checkArgument;
import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.Ring;
import org.ringseq.api.internal.Work;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.coefficients.Capabilities;
import org.ringseq.rings.Rings;

/**
 * Remainders, floors, divisors and quotients of sequences of fractions with constant coefficients.
 * Such a result has a recurrence only under a condition, and is empty where it has none or where
 * finding it would pass the given bound. Each holds at every index from 0 on.
 *
 * <pre>{@code
 * RationalSequences.mod(fibonacci.map(Rings.rationals(), Rings.rationals()::valueOf), BigInteger.TWO, 9)
 *     .orElseThrow()
 *     .order()   // 3
 * }</pre>
 */
public final class RationalSequences {
  private static final Ring<BigFraction> Q = Rings.rationals();
  private static final int FIRST_TRY = 64;

  /** A period modulo this prime is then checked exactly. */
  private static final long PRIME = (1L << 61) - 1;

  /** The terms of a sequence up to the end of its first period, and the length of that period. */
  private record Cycle<T>(List<T> terms, int length) {}

  private RationalSequences() {}

  /**
   * Tells whether one integer is a multiple of the denominators of all the terms. That is so just
   * when the shortest recurrence has integer coefficients (Fatou's lemma), at whose cost it is
   * found.
   */
  public static boolean hasBoundedDenominators(LinearRecurrence<BigFraction> a) {
    return areIntegers(a.minimal().coefficients());
  }

  /**
   * Returns the least index from which all terms lie in a ring, as 2^(n-1) does in Z/8 from 1 on.
   * It is empty if no such index is found up to the bound, or if a coefficient is outside the ring,
   * which {@link LinearRecurrence#minimal} may mend. In characteristic 0, only the index 0 is
   * tried.
   */
  public static OptionalInt firstIndexIn(Ring<?> ring, LinearRecurrence<BigFraction> a, int bound) {
    int length = a.initialTerms().size();
    int last = Capabilities.hasCharacteristicZero(ring) ? 0 : bound;
    boolean possible = areIn(ring, a.coefficients());
    for (long far = 0; possible && far <= last; far = Math.max(1, 2 * far)) {
      if (areIn(ring, far == 0 ? a.initialTerms() : a.terms(far, length))) {
        int first = (int) far;
        List<BigFraction> terms = a.terms(0, first);
        while (first > 0 && areIn(ring, terms.subList(first - 1, first))) {
          first--;
        }
        return OptionalInt.of(first);
      }
    }
    return OptionalInt.empty();
  }

  private static <T> boolean areIn(Ring<T> ring, List<BigFraction> values) {
    for (BigFraction value : values) {
      BigInteger denominator = value.getDenominator();
      if (!denominator.equals(ONE) && ring.tryInverse(ring.valueOf(denominator)).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether the sequence runs backwards for ever, and its denominators stay bounded too. */
  public static boolean isBoundedBackwards(LinearRecurrence<BigFraction> a) {
    LinearRecurrence<BigFraction> shortest = a.minimal();
    int order = shortest.order();
    return shortest.initialTerms().size() == order
        && areIntegers(shortest.coefficients())
        && (order == 0 || Q.equal(shortest.coefficients().get(order - 1).abs(), Q.one()));
  }

  /**
   * Returns the remainders {@code a(n) - m*floor(a(n)/m)}, which repeat if the denominators are
   * bounded. The result's order is their period, and its initial terms are all the values that it
   * takes. It costs about twice that many terms modulo m.
   *
   * @throws IllegalArgumentException if the modulus or the bound is not positive
   */
  public static Optional<LinearRecurrence<BigFraction>> mod(
      LinearRecurrence<BigFraction> a, BigInteger modulus, int longestPeriod) {
    checkArgument(modulus.signum() > 0, "the modulus must be positive, but is %s", modulus);
    LinearRecurrence<BigFraction> shortest = a.minimal();
    if (!areIntegers(shortest.coefficients())) {
      return Optional.empty();
    }
    BigFraction content = Polynomial.of(Q, shortest.initialTerms()).content();
    BigInteger scale = content.getDenominator();
    Ring<BigInteger> residues = Rings.modulo(modulus.multiply(scale));
    Cycle<BigInteger> cycle =
        cycle(reduced(residues, shortest.scale(Q.valueOf(scale))), longestPeriod);
    if (cycle == null) {
      return Optional.empty();
    }
    List<BigFraction> terms = new ArrayList<>();
    for (BigInteger residue : cycle.terms()) {
      terms.add(new BigFraction(residue, scale));
    }
    return Optional.of(SequenceAlgebra.periodic(Q, terms, cycle.length()));
  }

  /** Returns {@code floor(a(n))}, under the conditions of {@link #mod} with the modulus 1. */
  public static Optional<LinearRecurrence<BigFraction>> floor(
      LinearRecurrence<BigFraction> a, int longestPeriod) {
    Optional<LinearRecurrence<BigFraction>> fractions = mod(a, ONE, longestPeriod);
    return fractions.isEmpty() ? fractions : Optional.of(a.subtract(fractions.orElseThrow()));
  }

  /**
   * Returns {@code gcd(a(n), m)} under the conditions of {@link #mod}, if all terms are integers.
   */
  public static Optional<LinearRecurrence<BigFraction>> gcd(
      LinearRecurrence<BigFraction> a, BigInteger modulus, int longestPeriod) {
    LinearRecurrence<BigFraction> residues = mod(a, modulus, longestPeriod).orElse(null);
    if (residues == null || !areIntegers(residues.initialTerms())) {
      return Optional.empty();
    }
    List<BigFraction> divisors = new ArrayList<>();
    for (BigFraction residue : residues.initialTerms()) {
      divisors.add(Q.valueOf(residue.getNumerator().gcd(modulus)));
    }
    return Optional.of(SequenceAlgebra.periodic(Q, divisors, residues.order()));
  }

  /**
   * Returns the shortest period of a sequence that repeats from its first term on.
   *
   * @throws IllegalArgumentException if the bound is not positive
   */
  public static OptionalInt period(LinearRecurrence<BigFraction> a, int longestPeriod) {
    LinearRecurrence<BigFraction> shortest = a.minimal();
    if (!isBoundedBackwards(shortest)) {
      return OptionalInt.empty();
    }
    // The period of a shortest recurrence does not depend on its initial terms.
    List<BigFraction> impulse = new ArrayList<>(Collections.nCopies(shortest.order(), Q.zero()));
    if (!impulse.isEmpty()) {
      impulse.set(impulse.size() - 1, Q.one());
    }
    Cycle<Long> cycle =
        cycle(
            reduced(Rings.modulo(PRIME), LinearRecurrence.of(Q, shortest.coefficients(), impulse)),
            longestPeriod);
    return cycle != null && shortest.shift(cycle.length()).equals(shortest)
        ? OptionalInt.of(cycle.length())
        : OptionalInt.empty();
  }

  /**
   * Returns a sequence q of at most the given order with {@code q(n)*b(n) = a(n)} at every n. It is
   * guessed from twice that many quotients, of which none may divide by 0, and then proved by
   * multiplying back. A later term of b may still be 0.
   */
  public static Optional<LinearRecurrence<BigFraction>> quotient(
      LinearRecurrence<BigFraction> a, LinearRecurrence<BigFraction> b, int highestOrder) {
    checkArgument(highestOrder >= 0, "the order must not be negative, but is %s", highestOrder);
    List<BigFraction> terms = new ArrayList<>(a.terms(0, 2 * highestOrder + 2));
    List<BigFraction> divisors = b.terms(0, terms.size());
    for (int n = 0; n < terms.size(); n++) {
      if (Q.isZero(divisors.get(n))) {
        return Optional.empty();
      }
      terms.set(n, Q.multiply(terms.get(n), Q.inverse(divisors.get(n))));
    }
    LinearRecurrence<BigFraction> q = LinearRecurrence.guess(Q, terms, 2).orElse(null);
    return q != null && q.multiply(b).subtract(a).minimal().initialTerms().isEmpty()
        ? Optional.of(q)
        : Optional.empty();
  }

  /**
   * Writes a quotient of factorials of polynomials in n as a rational function, by {@code x! =
   * x*(x-1)!}. The arguments above and below must pair up at fixed distances, and none above may
   * have a negative coefficient. The factorial of a negative integer below makes the quotient 0.
   *
   * @param longestDistance the most by which the two arguments of a pair may differ
   * @return the exponent of each factor, or nothing if those conditions fail. A factor with a
   *     negative exponent is positive for every n from 0 on.
   */
  public static Optional<Map<Polynomial<BigInteger>, Integer>> factorialQuotient(
      List<Polynomial<BigInteger>> above, List<Polynomial<BigInteger>> below, int longestDistance) {
    List<Polynomial<BigInteger>> unpaired = new ArrayList<>(below);
    Map<Polynomial<BigInteger>, Integer> exponents = new LinkedHashMap<>();
    for (Polynomial<BigInteger> x : above) {
      Polynomial<BigInteger> y =
          unpaired.stream()
              .filter(other -> x.subtract(other).degree() <= 0)
              .min(Comparator.comparing(other -> x.subtract(other).coefficient(0).abs()))
              .orElse(null);
      double distance =
          y == null ? Double.POSITIVE_INFINITY : x.subtract(y).coefficient(0).doubleValue();
      if (y == null
          || Math.abs(distance) > longestDistance
          || x.coefficients().stream().anyMatch(c -> c.signum() < 0)) {
        return Optional.empty();
      }
      unpaired.remove(y);
      for (int j = 0; j < Math.abs(distance); j++) {
        Polynomial<BigInteger> factor =
            (distance > 0 ? x : y).subtract(Polynomial.constant(x.ring(), BigInteger.valueOf(j)));
        exponents.merge(factor, distance > 0 ? 1 : -1, (a, b) -> a + b == 0 ? null : a + b);
      }
    }
    return unpaired.isEmpty() ? Optional.of(exponents) : Optional.empty();
  }

  static boolean areIntegers(List<BigFraction> values) {
    for (BigFraction value : values) {
      if (!value.getDenominator().equals(ONE)) {
        return false;
      }
    }
    return true;
  }

  /** Reduces a recurrence of integers. */
  private static <T> LinearRecurrence<T> reduced(Ring<T> ring, LinearRecurrence<BigFraction> a) {
    return a.map(ring, new Numerator<>(ring));
  }

  /** A class, because a JVM's first lambda costs more than a small query. */
  private record Numerator<T>(Ring<T> ring) implements Function<BigFraction, T> {
    @Override
    public T apply(BigFraction integer) {
      return ring.valueOf(integer.getNumerator());
    }
  }

  /** Looks for the last d of ever more terms among those before them. */
  private static <T> @Nullable Cycle<T> cycle(LinearRecurrence<T> a, int longest) {
    checkArgument(longest > 0, "the longest period must be positive, but is %s", longest);
    for (long reach = Math.min(longest, FIRST_TRY); ; reach = Math.min(longest, 8 * reach)) {
      long count = a.initialTerms().size() + 2 * reach;
      Work.requireArray(count, Long.BYTES);
      List<T> terms = new ArrayList<>(a.terms(0, (int) count));
      int end = terms.size();
      List<T> state = terms.subList(end - a.order(), end);
      for (int length = 1; length <= reach; length++) {
        if (state.equals(terms.subList(end - length - a.order(), end - length))) {
          while (end > length && terms.get(end - 1).equals(terms.get(end - 1 - length))) {
            end--;
          }
          return new Cycle<>(terms.subList(0, end), length);
        }
      }
      if (reach == longest) {
        return null;
      }
    }
  }
}
