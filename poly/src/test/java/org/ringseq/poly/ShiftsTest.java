package org.ringseq.poly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.ringseq.poly.SampleRing.Q;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.ringseq.api.Ring;

/** Moving a polynomial along its powers, and along its variable. */
class ShiftsTest {
  private final Random random = new Random(7);
  private final Ring<BigFraction> ring = Q.ring();

  @Test
  void shiftingDownDropsTheLowestPowers() {
    for (int round = 0; round < 100; round++) {
      int zeros = random.nextInt(4);
      int places = random.nextInt(12);
      Polynomial<BigFraction> unit =
          Q.polynomial(random, random.nextInt(5))
              .shift(1)
              .add(Polynomial.constant(ring, ring.one()));
      Polynomial<BigFraction> p = unit.shift(zeros);
      assertEquals(zeros, p.valuation());
      assertEquals(p, p.shiftDown(places).shift(places).add(p.truncate(places)));
    }
    Polynomial<BigFraction> zero = Polynomial.of(ring, List.of());
    assertEquals(-1, zero.valuation());
    assertEquals(zero, zero.shiftDown(3));
    assertThrows(IllegalArgumentException.class, () -> zero.shiftDown(-1));
  }

  @Test
  void aTaylorShiftMovesTheValues() {
    for (int round = 0; round < 100; round++) {
      int places = random.nextInt(9) - 4;
      Polynomial<BigFraction> p = Q.polynomial(random, random.nextInt(6));
      Polynomial<BigFraction> q =
          Polynomial.of(ring, List.of(ring.one(), ring.zero(), ring.valueOf(3)));
      for (int x = 0; x < 7; x++) {
        assertEquals(
            p.evaluate(ring.valueOf(x + places)), p.taylorShift(places).evaluate(ring.valueOf(x)));
      }
      assertEquals(
          RationalFunction.of(p.taylorShift(places), q.taylorShift(places)),
          RationalFunction.of(p, q).taylorShift(places));
    }
  }
}
