package org.ringseq.recurrence;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.ringseq.api.Ring;
import org.ringseq.rings.Rings;

/** Periodic systems, interlacing and rounding, against terms worked out one index at a time. */
class PiecedSequencesTest {
  private static final int COUNT = 80;
  private static final Ring<BigFraction> Q = Rings.rationals();
  private static final List<Ring<BigInteger>> RINGS =
      List.of(
          Rings.integers(),
          Rings.modulo(BigInteger.valueOf(12)),
          Rings.modulo(BigInteger.valueOf(97)));

  private static <T> List<T> values(Ring<T> ring, Random random, int count) {
    return new ArrayList<>(random.ints(count, -3, 4).mapToObj(ring::valueOf).toList());
  }

  private static <T> LinearRecurrence<T> sequence(Ring<T> ring, Random random) {
    int order = random.nextInt(3);
    return LinearRecurrence.of(
        ring, values(ring, random, order), values(ring, random, order + random.nextInt(3)));
  }

  @Test
  void systemsAgreeWithStepping() {
    Random random = new Random(1);
    for (int i = 0; i < 90; i++) {
      checkSystem(RINGS.get(i % RINGS.size()), random, random.nextInt(1, 4), random.nextInt(1, 4));
    }
  }

  private static <T> void checkSystem(Ring<T> ring, Random random, int size, int period) {
    PeriodicSystem<T> system = new PeriodicSystem<>(ring, size, period);
    List<int[]> summands = new ArrayList<>();
    List<List<T>> forcings = new ArrayList<>();
    for (int place = 0; place < size * period; place++) {
      LinearRecurrence<T> forcing = sequence(ring, random);
      system.force(place / size, place % size, forcing);
      forcings.add(forcing.terms(0, COUNT));
      int source = random.nextInt(size);
      // Only a later sequence is used at the same index, so the order has to be found.
      int[] summand = {
        source, random.nextInt(source > place % size ? 0 : 1, 3), random.nextInt(-2, 4)
      };
      summands.add(summand);
      system.add(place / size, place % size, source, summand[1], ring.valueOf(summand[2]));
    }
    List<List<T>> earlier = new ArrayList<>();
    List<List<T>> terms = new ArrayList<>();
    for (int s = 0; s < size; s++) {
      earlier.add(values(ring, random, 3));
      terms.add(new ArrayList<>(earlier.get(s)));
    }
    for (int n = 0; n < COUNT; n++) {
      for (int s = size - 1; s >= 0; s--) {
        int[] summand = summands.get(n % period * size + s);
        T used =
            ring.multiply(ring.valueOf(summand[2]), terms.get(summand[0]).get(3 + n - summand[1]));
        terms.get(s).add(ring.add(used, forcings.get(n % period * size + s).get(n / period)));
      }
    }
    int wanted = random.nextInt(size);
    LinearRecurrence<T> solution = system.solve(wanted, earlier);
    assertEquals(terms.get(wanted), solution.terms(0, COUNT + 3));
    assertTrue(solution.order() <= system.orderBound());
  }

  @Test
  void systemsThatDetermineNothingAreRefused() {
    PeriodicSystem<BigFraction> circle =
        new PeriodicSystem<>(Q, 2, 1).add(0, 0, 1, 0, Q.one()).add(0, 1, 0, 0, Q.one());
    assertThrows(
        IllegalArgumentException.class, () -> circle.solve(0, List.of(List.of(), List.of())));
    PeriodicSystem<BigFraction> open = new PeriodicSystem<>(Q, 1, 1).add(0, 0, 0, 2, Q.one());
    assertThrows(IllegalArgumentException.class, () -> open.solve(0, List.of(List.of(Q.one()))));
  }

  @Test
  void piecesKeepTheirTerms() {
    Random random = new Random(2);
    for (int i = 0; i < 90; i++) {
      Ring<BigInteger> ring = RINGS.get(i % RINGS.size());
      List<LinearRecurrence<BigInteger>> parts = new ArrayList<>();
      for (int count = random.nextInt(1, 4); count > 0; count--) {
        parts.add(sequence(ring, random));
      }
      int places = random.nextInt(-3, 4);
      List<BigInteger> interlaced = SequenceAlgebra.interlace(parts).terms(0, COUNT);
      List<BigInteger> delayed = SequenceAlgebra.delay(parts.get(0), places).terms(0, COUNT);
      for (int n = 0; n < COUNT; n += 1 + n / 8) {
        assertEquals(parts.get(n % parts.size()).term(n / parts.size()), interlaced.get(n));
        assertEquals(n < places ? ZERO : parts.get(0).term((long) n - places), delayed.get(n));
      }
    }
  }

  @Test
  void roundingAgreesWithEachTerm() {
    Random random = new Random(4);
    for (int i = 0; i < 90; i++) {
      LinearRecurrence<BigFraction> whole = sequence(Q, random);
      BigInteger divisor = BigInteger.valueOf(random.nextInt(1, 7));
      LinearRecurrence<BigFraction> a = whole.scale(new BigFraction(ONE, divisor));
      List<BigFraction> floors = RationalSequences.floor(a, 100).orElseThrow().terms(0, COUNT);
      List<BigFraction> remainders =
          RationalSequences.mod(a, TWO, 200).orElseThrow().terms(0, COUNT);
      List<BigFraction> divisors =
          RationalSequences.gcd(whole, divisor, 100).orElseThrow().terms(0, COUNT);
      List<BigFraction> terms = whole.terms(0, COUNT);
      for (int n = 0; n < COUNT; n++) {
        BigInteger x = terms.get(n).getNumerator();
        assertEquals(new BigFraction(x.subtract(x.mod(divisor)), divisor), floors.get(n));
        assertEquals(new BigFraction(x.mod(divisor.shiftLeft(1)), divisor), remainders.get(n));
        assertEquals(new BigFraction(x.gcd(divisor)), divisors.get(n));
      }
    }
  }

  @Test
  void whatHasNoRecurrenceIsEmpty() {
    LinearRecurrence<BigFraction> powers = Sequences.geometric(Q, Q.valueOf(3));
    LinearRecurrence<BigFraction> growing = Sequences.geometric(Q, new BigFraction(3, 2));
    assertTrue(RationalSequences.floor(growing, 100).isEmpty());
    assertFalse(RationalSequences.hasBoundedDenominators(growing));
    assertFalse(RationalSequences.isBoundedBackwards(powers));
    assertTrue(RationalSequences.mod(powers, BigInteger.valueOf(7), 5).isEmpty());
    LinearRecurrence<BigFraction> residues =
        RationalSequences.mod(powers, BigInteger.valueOf(7), 6).orElseThrow();
    assertEquals(OptionalInt.of(6), RationalSequences.period(residues, 6));
    assertEquals(OptionalInt.empty(), RationalSequences.period(powers, 100));
  }

  @Test
  void quotientsAreFoundJustWhenTheyComeOutEven() {
    LinearRecurrence<BigFraction> fibonacci =
        LinearRecurrence.of(Q, List.of(Q.one(), Q.one()), List.of(Q.one(), Q.one()));
    Random random = new Random(5);
    for (int i = 0; i < 30; i++) {
      LinearRecurrence<BigFraction> q = sequence(Q, random);
      LinearRecurrence<BigFraction> product = q.multiply(fibonacci);
      assertEquals(
          q.terms(0, COUNT),
          RationalSequences.quotient(product, fibonacci, 6).orElseThrow().terms(0, COUNT));
      // This differs from the product only after the terms from which the quotient is guessed.
      LinearRecurrence<BigFraction> late = product.add(SequenceAlgebra.delay(fibonacci, 40));
      assertTrue(RationalSequences.quotient(late, fibonacci, 6).isEmpty());
    }
  }
}
