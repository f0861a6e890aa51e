package org.ringseq.analysis;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.ringseq.analysis.parts.Rationals.Q;

import com.google.common.collect.Iterables;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.ringseq.analysis.parts.Rationals;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.Ring;
import org.ringseq.api.UnsupportedRingException;
import org.ringseq.holonomic.HolonomicRecurrence;
import org.ringseq.poly.Polynomial;
import org.ringseq.recurrence.LinearRecurrence;
import org.ringseq.recurrence.Sequence;
import org.ringseq.recurrence.Sequences;
import org.ringseq.rings.Rings;

class SignsTest {
  private static final int LOOKED_AT = 400;

  private static boolean holds(Relation relation, BigFraction x) {
    int sign = x.getNumerator().signum();
    return switch (relation) {
      case LESS -> sign < 0;
      case AT_MOST -> sign <= 0;
      case GREATER -> sign > 0;
      case AT_LEAST -> sign >= 0;
      case NOT_EQUAL -> sign != 0;
    };
  }

  /** Holds a verdict against the terms, and returns 1 for a proof, 0 for a refutation, else -1. */
  private static int check(Sequence<BigFraction> a, Relation relation, int from) {
    int first = Iterables.indexOf(a.terms(from, LOOKED_AT), x -> !holds(relation, x));
    Optional<BigInteger> found;
    try {
      found = Signs.decide(a, relation, BigInteger.valueOf(from)).counterexample();
    } catch (NoAnswerException undecided) {
      assertEquals(-1, first, a::toString);
      return -1;
    }
    if (first >= 0) {
      assertEquals(Optional.of(BigInteger.valueOf((long) from + first)), found, a::toString);
    }
    for (int back = 0; back < 2 && first < 0 && found.isPresent(); back++) {
      String digit =
          Digits.ofTerm(a, found.get().subtract(BigInteger.valueOf(back)), 1)
              .replaceFirst("e.*", "");
      assertEquals(back > 0, holds(relation, Q.valueOf(Long.parseLong(digit))), a::toString);
    }
    return found.isEmpty() ? 1 : 0;
  }

  private static void assertCounts(
      List<Integer> verdicts, int proofs, int refutations, int undecided) {
    String counts =
        Stream.of(1, 0, -1).map(v -> Collections.frequency(verdicts, v)).toList().toString();
    assertTrue(
        Collections.frequency(verdicts, 1) >= proofs
            && Collections.frequency(verdicts, 0) >= refutations
            && Collections.frequency(verdicts, -1) <= undecided,
        counts);
  }

  private static LinearRecurrence<BigFraction> power(long weight, BigFraction root) {
    return Sequences.geometric(Q, root).scale(Q.valueOf(weight));
  }

  @Test
  void constantCoefficientsAgreeWithTheTerms() {
    Random random = new Random(40);
    List<Integer> verdicts = new ArrayList<>();
    for (int i = 0; i < 150; i++) {
      // A large multiple of a slower or a faster power makes the sign change late.
      LinearRecurrence<BigFraction> a =
          Samples.random(random)
              .add(power(1L << random.nextInt(62), new BigFraction(random.nextInt(2, 9), 3)));
      Relation relation = Relation.values()[i % 5];
      verdicts.add(check(i % 5 < 2 ? a.negate() : a, relation, i % 3));
    }
    assertCounts(verdicts, 50, 30, 10);
  }

  @Test
  void nearTiesAreDecided() {
    for (int n = 100; n < 390; n += 41) {
      for (int excess = -1; excess <= 1; excess++) {
        LinearRecurrence<BigFraction> fibonacci = Samples.of("1,1", "0,1");
        LinearRecurrence<BigFraction> gap =
            fibonacci.subtract(Sequences.constant(Q, fibonacci.term(n)));
        LinearRecurrence<BigFraction> touching = gap.multiply(gap).add(power(excess, Q.one()));
        assertEquals(excess > 0 ? 1 : 0, check(touching, Relation.GREATER, 0));
        assertEquals(excess >= 0 ? 1 : 0, check(touching, Relation.AT_LEAST, 0));
        assertEquals(
            excess != 0 ? 1 : 0, check(gap.add(power(excess, Q.one())), Relation.NOT_EQUAL, 0));
      }
    }
  }

  private static String verdict(Sequence<BigFraction> a, Relation relation) {
    return Signs.decide(a, relation, ZERO)
        .counterexample()
        .map(BigInteger::toString)
        .orElse("true");
  }

  @Test
  void farChangesAreFoundWithoutWalkingThere() {
    long far = 1_000_000_000_000_000_000L;
    LinearRecurrence<BigFraction> square =
        Sequences.polynomial(Rationals.polynomial(-far, 1).pow(2));
    assertEquals("1000000000000000000", verdict(square, Relation.GREATER));
    assertEquals("true", verdict(square, Relation.AT_LEAST));
    // The first n above log 2 / log(1 + 10^-12), and the first above (pi/2) / arctan(10^-9).
    assertEquals(
        "693147180561",
        verdict(
            power(1, Samples.fractions("1000000000001/1000000000000").get(0))
                .subtract(power(2, Q.one())),
            Relation.LESS));
    assertEquals(
        "1570796327",
        verdict(Samples.of("2000000000,-1000000000000000001", "1,1000000000"), Relation.GREATER));
    // By log gamma, 25206! is the first factorial above 10^100000, and 5432! the first above
    // 2000^n.
    HolonomicRecurrence<BigFraction> factorial = Samples.rule("1;0,-1", "1");
    assertEquals(
        "25206",
        verdict(
            factorial.subtract(Samples.rule("1;-1", "1" + "0".repeat(100_000))), Relation.LESS));
    HolonomicRecurrence<BigFraction> gap = factorial.subtract(Samples.rule("1;-2000", "1"));
    assertEquals(
        Optional.of(BigInteger.valueOf(5432)),
        Signs.decide(gap, Relation.LESS, ONE).counterexample());
    assertEquals(
        Optional.empty(),
        Signs.decide(gap, Relation.GREATER, BigInteger.valueOf(5432)).counterexample());
  }

  /**
   * The quotient n binomial(2n, n)^2 / 16^n rises to 1/pi, and falls short by about 1/(4n) of it.
   */
  @Test
  void termsOfEqualGrowthAreComparedByTheirConstants() {
    HolonomicRecurrence<BigFraction> square = Samples.rule("0,-1,1;-4,16,-16", "0,4");
    HolonomicRecurrence<BigFraction> power = Samples.rule("1;-16", "1");
    assertEquals(
        "true",
        verdict(
            square.scale(new BigFraction(314159265, 100000000)).subtract(power), Relation.LESS));
    assertEquals(
        "122523063",
        verdict(
            square.scale(new BigFraction(314159266, 100000000)).subtract(power), Relation.LESS));
  }

  @Test
  void rulesInNAgreeWithTheTerms() {
    Random random = new Random(41);
    List<Integer> verdicts = new ArrayList<>();
    for (int i = 0; i < 50; i++) {
      HolonomicRecurrence<BigFraction> a =
          Samples.hypergeometric(random)
              .scale(Q.valueOf(1L << random.nextInt(40)))
              .subtract(Samples.hypergeometric(random));
      verdicts.add(check(a, i % 3 == 0 ? Relation.NOT_EQUAL : Relation.GREATER, i % 4));
    }
    assertCounts(verdicts, 15, 10, 1);
    // Motzkin's, Delannoy's and the harmonic numbers are no sums of hypergeometric terms.
    assertEquals(1, check(Samples.rule("2,1;-1,-2;3,-3", "1,1"), Relation.GREATER, 0));
    assertEquals(1, check(Samples.rule("0,1;3,-6;-1,1", "1,3"), Relation.GREATER, 0));
    assertEquals(1, check(Samples.rule("0,1;1,-2;-1,1", "0,1"), Relation.GREATER, 1));
    assertEquals(0, check(Samples.rule("0,1;1,-2;-1,1", "-8,-7"), Relation.LESS, 0));
  }

  @Test
  void residuesAgreeWithAWholePeriod() {
    Random random = new Random(42);
    int proofs = 0;
    for (int i = 0; i < 200; i++) {
      Ring<Long> ring = Rings.modulo(random.nextLong(2, 60));
      LinearRecurrence<Long> a =
          LinearRecurrence.of(
              ring,
              random.longs(2, 0, 60).boxed().toList(),
              random.longs(3, 1, 60).boxed().toList());
      int first = a.terms(0, 3700).indexOf(0L);
      assertEquals(
          first,
          Signs.decide(a, Relation.NOT_EQUAL, ZERO)
              .counterexample()
              .map(BigInteger::intValue)
              .orElse(-1));
      proofs += first < 0 ? 1 : 0;
    }
    assertTrue(proofs > 40, proofs + " proofs");
    assertThrows(
        UnsupportedRingException.class,
        () -> Signs.decide(Sequences.constant(Rings.modulo(7L), 1L), Relation.LESS, ZERO));
  }

  @Test
  void aModulusRulesOutZerosAndAnOpenCaseIsNotGuessed() {
    assertTrue(
        Signs.decide(Samples.of("1,-3", "1,1"), Relation.NOT_EQUAL, ZERO)
            .reason()
            .contains("modulo 3"));
    LinearRecurrence<BigFraction> wave = Samples.of("1,-3", "1,1");
    String message =
        assertThrows(
                NoAnswerException.class,
                () -> Signs.decide(wave.multiply(wave), Relation.AT_LEAST, ZERO))
            .getMessage();
    assertTrue(message.startsWith("this is neither proved nor refuted"), message);
  }

  @Test
  void infiniteSumsAreTheLimitsOfPartialSums() {
    Random random = new Random(43);
    int convergent = 0;
    for (int i = 0; i < 100; i++) {
      LinearRecurrence<BigFraction> a =
          Samples.random(random).multiply(power(1, new BigFraction(1, 1 + i % 3)));
      BigInteger from = BigInteger.valueOf(i % 4);
      if (a.terms(3000, 12).stream().allMatch(x -> Math.abs(x.doubleValue()) < 1e-15)) {
        assertEquals(0, InfiniteSums.of(a, from).subtract(a.sum(i % 4, 3000)).doubleValue(), 1e-12);
        convergent++;
      } else {
        assertThrows(NoAnswerException.class, () -> InfiniteSums.of(a, from));
      }
    }
    assertTrue(convergent > 20 && convergent < 80, convergent + " converge");
    assertThrows(
        NoAnswerException.class, () -> InfiniteSums.of(Samples.of("6/5,-1", "1,3/5"), ZERO));
  }

  @Test
  void anUndecidedSignIsEmptyWhereDecidingThrows() {
    Ring<BigFraction> q = Rings.rationals();
    LinearRecurrence<BigFraction> falling =
        Sequences.polynomial(Polynomial.of(q, List.of(q.valueOf(7), q.valueOf(-1))));
    assertEquals(
        Optional.of(BigInteger.valueOf(7)),
        Signs.tryDecide(falling, Relation.GREATER, ZERO).orElseThrow().counterexample());
    // This is 1 + cos(n x), which comes ever closer to 0.
    LinearRecurrence<BigFraction> turning =
        LinearRecurrence.of(
            q,
            List.of(new BigFraction(6, 5), q.valueOf(-1)),
            List.of(q.one(), new BigFraction(3, 5)));
    LinearRecurrence<BigFraction> touching = turning.add(Sequences.constant(q, q.one()));
    assertEquals(Optional.empty(), Signs.tryDecide(touching, Relation.GREATER, ZERO));
  }
}
