package org.ringseq.recurrence;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TEN;
import static java.math.BigInteger.TWO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.ringseq.api.NoAnswerException;
import org.ringseq.rings.Rings;

class IndexedSequenceTest {
  private static final IndexedSequence<Long> FROM_ONE =
      IndexedSequence.of(
          LinearRecurrence.of(Rings.modulo(1000L), List.of(1L, 1L), List.of(0L, 1L)), ONE);

  @Test
  void shiftsEveryIndex() {
    assertEquals(List.of(1L, 0L, 1L, 1L, 2L), FROM_ONE.terms(0, 5));
    assertEquals(7L, FROM_ONE.sum(2, 5));
    assertEquals(2L, FROM_ONE.renumbered(TEN).term(13));
    assertEquals("a(n) = a(n-1) + a(n-2), a(1) = 0, a(2) = 1", FROM_ONE.toString());
  }

  @Test
  void startingElsewhereKeepsTheIndices() {
    IndexedSequence<Long> later = FROM_ONE.startingAt(BigInteger.valueOf(4));
    assertEquals(0L, later.term(1));
    assertEquals(List.of(2L, 3L), later.linearRecurrence().orElseThrow().terms(0, 2));
    assertEquals("a(n) = a(n-1) + a(n-2), a(4) = 2, a(5) = 3", later.toString());
  }

  @Test
  void hasNoTermBelowTheLeastIndex() {
    IndexedSequence<Long> bounded = FROM_ONE.definedFrom(TWO).definedFrom(ONE);
    assertEquals(1L, bounded.term(2));
    assertEquals(0L, bounded.sum(1, 0));
    assertThrows(NoAnswerException.class, () -> bounded.term(1));
    assertThrows(NoAnswerException.class, () -> bounded.sum(1, 3));
    assertThrows(NoAnswerException.class, bounded::linearRecurrence);
    assertEquals(Optional.of(BigInteger.valueOf(11)), bounded.renumbered(TEN).leastIndex());
  }

  @Test
  void anotherSequenceMayGiveTheEarlierTerms() {
    Sequence<Long> sevens = LinearRecurrence.of(FROM_ONE.ring(), List.of(1L), List.of(7L));
    IndexedSequence<Long> whole = FROM_ONE.definedFrom(ONE).precededBy(sevens);
    assertEquals(List.of(7L, 7L, 0L, 1L), whole.terms(-1, 4));
    assertEquals(List.of(7L), whole.terms(-5, 1));
    assertEquals(16L, whole.sum(-1, 3));
    assertEquals(14L, whole.sum(-4, -3));
    assertEquals(0L, whole.sum(-3, -4));
    IndexedSequence<Long> moved = FROM_ONE.definedFrom(TEN).precededBy(FROM_ONE).renumbered(TEN);
    assertEquals(FROM_ONE.terms(1, 12), moved.terms(10, 12));
    assertEquals(2L, moved.term(13));
    assertThrows(NoAnswerException.class, () -> whole.withBase(sevens).term(0));
  }
}
