package org.ringseq.recurrence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ringseq.api.Computation;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.Ring;
import org.ringseq.api.RingMismatchException;
import org.ringseq.poly.Polynomial;
import org.ringseq.rings.Rings;

/** Arguments at the edge of what the public methods take. */
class ArgumentsTest {
  private static final Ring<Long> RING = Rings.modulo(1000L);
  private static final LinearRecurrence<Long> FIBONACCI =
      LinearRecurrence.of(RING, List.of(1L, 1L), List.of(0L, 1L));

  @Test
  void orderZeroRunsBackwardsOnlyIfEveryTermIsZero() {
    LinearRecurrence<Long> finite = LinearRecurrence.of(RING, List.of(), List.of(5L, 7L));
    assertThrows(NoAnswerException.class, () -> finite.shift(-1));
    assertThrows(NoAnswerException.class, () -> finite.sum(-1, 3));
    assertThrows(NoAnswerException.class, () -> finite.subsequence(2, -1));
    assertEquals(List.of(0L, 0L), finite.scale(0L).shift(-1).terms(0, 2));
  }

  @Test
  void indicesMayBeLongs() {
    assertEquals(List.of(999L, 1L, 0L), FIBONACCI.stream(-2).limit(3).toList());
    assertEquals(List.of(55L, 89L), FIBONACCI.shift(10).initialTerms());
    assertEquals(List.of(1L, 3L, 13L), FIBONACCI.subsequence(3, 1).terms(0, 3));
    assertEquals(2L + 3 + 5, FIBONACCI.sum(3, 5));
  }

  @Test
  void aNullIndexIsNamed() {
    List<BigInteger> indices = Arrays.asList(BigInteger.ONE, null);
    assertEquals(
        "an index is null",
        assertThrows(NullPointerException.class, () -> FIBONACCI.termsAt(indices)).getMessage());
  }

  @Test
  void aPeriodIsChecked() {
    assertThrows(
        IllegalArgumentException.class, () -> new Period(BigInteger.ZERO, BigInteger.ZERO));
    assertThrows(
        IllegalArgumentException.class, () -> new Period(BigInteger.ONE.negate(), BigInteger.ONE));
  }

  @Test
  void unequalRingsWithOneNameAreExplained() {
    Ring<Long> twin = Rings.mapped(RING, a -> a, a -> a, "twin");
    Polynomial<Long> one = Polynomial.of(twin, List.of(1L));
    String message =
        assertThrows(
                RingMismatchException.class, () -> one.add(FIBONACCI.characteristicPolynomial()))
            .getMessage();
    assertTrue(message.contains("Z/1000 and Z/1000; they look alike but are not equal"), message);
  }

  @Test
  void aProgressListenerMayCallTheLibrary() {
    BigInteger far = BigInteger.ONE.shiftLeft(500);
    List<Double> plain = new ArrayList<>();
    Computation.standard().withProgress(plain::add).call(() -> FIBONACCI.term(far));
    List<Double> nested = new ArrayList<>();
    Computation.standard()
        .withProgress(
            done -> {
              assertEquals(FIBONACCI.term(far), FIBONACCI.term(far, Algorithm.FIDUCCIA));
              nested.add(done);
            })
        .call(() -> FIBONACCI.term(far));
    assertTrue(plain.size() > 1);
    assertEquals(plain, nested);
  }
}
