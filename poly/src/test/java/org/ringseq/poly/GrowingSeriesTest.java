package org.ringseq.poly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ringseq.api.Computation;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.Ring;
import org.ringseq.rings.Rings;

/** Series that are expanded a stretch at a time, because they might not fit. */
class GrowingSeriesTest {
  private static final Ring<BigInteger> Z = Rings.integers();
  private static final int LIMIT = 1 << 20;

  private static <T> Polynomial<T> of(Ring<T> ring, long... coefficients) {
    return Polynomial.of(ring, Arrays.stream(coefficients).mapToObj(ring::valueOf).toList());
  }

  private static <R> R frugally(Supplier<R> work) {
    return Computation.standard().withMemoryLimit(LIMIT).call(work);
  }

  private static void assertRefused(int count, Supplier<?> work) {
    String message = assertThrows(LimitExceededException.class, () -> frugally(work)).getMessage();
    assertTrue(message.startsWith("a series of " + count + " terms"), message);
  }

  @Test
  void aSeriesIsAnsweredIfItFitsAndRefusedIfNot() {
    Polynomial<BigInteger> q = of(Z, 1, -2);
    assertEquals(
        IntStream.range(0, 2500).mapToObj(BigInteger.ONE::shiftLeft).toList(),
        frugally(() -> q.inverseSeries(2500)).coefficients());
    assertRefused(4100, () -> q.inverseSeries(4100));
    assertRefused(4100, () -> of(Z, 3).divideSeries(q, 4100));
    Polynomial<BigInteger> ones = of(Z, 1, -1).inverseSeries(2000);
    assertThrows(
        LimitExceededException.class, () -> frugally(() -> ones.scale(Z.one().shiftLeft(8000))));
  }

  @Test
  void aNumeratorMayCancelAllGrowth() {
    Random random = new Random(1);
    for (int degree : new int[] {1, 15, 16, 17, 40}) {
      Polynomial<BigInteger> q =
          of(Z, random.longs(degree, 1, 99).toArray()).shift(1).add(of(Z, 1));
      Polynomial<BigInteger> quotient =
          of(Z, random.longs(100, 1, 9).toArray()).scale(BigInteger.TWO.pow(5000));
      assertEquals(quotient, frugally(() -> quotient.multiply(q).divideSeries(q, 3001)));
    }
  }

  @Test
  void wideResiduesAndPolynomialsAreWatchedToo() {
    Ring<BigInteger> wide = Rings.modulo(BigInteger.TWO.pow(8000));
    Polynomial<BigInteger> q = of(wide, 1, -1);
    assertRefused(3000, () -> of(wide, 1, -1_000_001).inverseSeries(3000));
    assertEquals(2999, frugally(() -> q.inverseSeries(3000)).degree());
    Ring<Long> words = Rings.modulo(998_244_353L);
    Ring<Polynomial<Long>> ring = PolynomialRings.polynomials(words, "t");
    Polynomial<Polynomial<Long>> rising = Polynomial.of(ring, List.of(ring.one(), of(words, 1, 1)));
    assertRefused(1000, () -> rising.inverseSeries(1000));
  }
}
