package org.ringseq.holonomic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.ringseq.api.NotInvertibleException;
import org.ringseq.api.Ring;
import org.ringseq.poly.ExponentialPolynomial;
import org.ringseq.poly.Polynomial;
import org.ringseq.recurrence.LinearRecurrence;
import org.ringseq.recurrence.Sequences;
import org.ringseq.rings.Rings;

/** Rules whose forcing term has constant coefficients, against plain unrolling. */
class ForcedRulesTest {
  private static final Ring<BigFraction> Q = Rings.rationals();
  private static final int COUNT = 14;

  private final Random random = new Random(5);

  private List<BigFraction> positive(int count) {
    return random.ints(count, 1, 5).mapToObj(Q::valueOf).toList();
  }

  @Test
  void forcedAndRenumberedRulesKeepTheTerms() {
    for (int round = 0; round < 60; round++) {
      int order = random.nextInt(3);
      List<ExponentialPolynomial<BigFraction>> p =
          Stream.generate(
                  () -> ExponentialPolynomial.of(Polynomial.of(Q, positive(2)), positive(1).get(0)))
              .limit(order + 1L)
              .toList();
      int own = random.nextInt(3);
      LinearRecurrence<BigFraction> forcing =
          LinearRecurrence.of(Q, positive(own), positive(own + random.nextInt(2)));
      List<BigFraction> initial = positive(order + random.nextInt(2));
      BigInteger first = BigInteger.valueOf(random.nextInt(4));
      List<BigFraction> terms = new ArrayList<>(initial);
      for (int i = terms.size(); i < COUNT; i++) {
        BigInteger n = first.add(BigInteger.valueOf(i));
        BigFraction sum = forcing.term(i - initial.size());
        for (int lag = 1; lag <= order; lag++) {
          sum = sum.subtract(p.get(lag).evaluate(n).multiply(terms.get(i - lag)));
        }
        terms.add(sum.divide(p.get(0).evaluate(n)));
      }
      HolonomicRecurrence<BigFraction> a = HolonomicRecurrences.forced(p, forcing, initial, first);
      assertEquals(terms, a.terms(first, COUNT));
      BigInteger other = BigInteger.valueOf(random.nextInt(9) - 4);
      assertEquals(terms, a.renumbered(other).terms(other, COUNT));
      Ring<Long> residues = Rings.modulo(1_000_003L);
      assertEquals(
          a.over(residues).terms(first, COUNT),
          a.over(residues).renumbered(other).terms(other, COUNT));
    }
  }

  @Test
  void aRootOfTheLeadAmongTheFurtherTermsIsRefused() {
    List<ExponentialPolynomial<BigFraction>> n =
        List.of(ExponentialPolynomial.of(Polynomial.monomial(Q, Q.one(), 1)));
    assertThrows(
        NotInvertibleException.class,
        () ->
            HolonomicRecurrences.forced(
                n, Sequences.constant(Q, Q.one()), List.of(), BigInteger.ZERO));
  }

  @Test
  void aConstantRuleConvertsBothWays() {
    LinearRecurrence<BigFraction> a =
        LinearRecurrence.of(
            Q, List.of(Q.valueOf(2), Q.valueOf(-3)), List.of(Q.one(), Q.zero(), Q.one()));
    HolonomicRecurrence<BigFraction> rule = HolonomicRecurrences.of(a, BigInteger.TEN);
    assertEquals(a.terms(0, 20), rule.terms(10, 20));
    assertEquals(Optional.of(a), HolonomicRecurrences.asLinear(rule));
    ExponentialPolynomial<BigFraction> one =
        ExponentialPolynomial.of(Polynomial.constant(Q, Q.one()));
    ExponentialPolynomial<BigFraction> zero = one.add(one.negate());
    ExponentialPolynomial<BigFraction> power =
        ExponentialPolynomial.of(Polynomial.constant(Q, Q.one()), Q.valueOf(2));
    Map<BigInteger, BigFraction> first = Map.of(BigInteger.ZERO, Q.one());
    for (HolonomicRecurrence<BigFraction> other :
        List.of(
            HolonomicRecurrence.withPowers(List.of(one, power), zero, first),
            HolonomicRecurrence.withPowers(List.of(one.add(one), one), zero, first),
            HolonomicRecurrence.withPowers(List.of(one, one), one, first),
            HolonomicRecurrence.withPowers(
                List.of(one, one),
                zero,
                Map.of(BigInteger.ZERO, Q.one(), BigInteger.TEN, Q.one())))) {
      assertEquals(Optional.empty(), HolonomicRecurrences.asLinear(other));
    }
  }
}
