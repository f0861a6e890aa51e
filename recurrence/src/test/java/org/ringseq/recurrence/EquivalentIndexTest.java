package org.ringseq.recurrence;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ringseq.api.Ring;
import org.ringseq.rings.Rings;

/** A tower against a short index that is congruent to it modulo every period that can occur. */
class EquivalentIndexTest {
  /** Modulo 5, a period of order up to 3 divides this. */
  private static final BigInteger PERIODS = BigInteger.valueOf(5 * 24 * 31);

  @Property(seed = "1", tries = 40)
  void termsAndSumsAreThoseOfTheTower(
      @ForAll @IntRange(max = 24) int rule,
      @ForAll @IntRange(min = -3, max = 3) int first,
      @ForAll @IntRange(max = 3) int skipped) {
    Ring<Long> ring = Rings.modulo(5L);
    IndexedSequence<Long> sequence =
        IndexedSequence.of(
            LinearRecurrence.of(ring, List.of(rule / 5L, rule % 5L), List.of(1L, 3L)),
            BigInteger.valueOf(first));
    PowerTower tower = PowerTower.of(7).pow(PowerTower.of(7).pow(PowerTower.of(77)));
    BigInteger near = tower.mod(PERIODS).add(PERIODS);
    BigInteger from = BigInteger.valueOf((long) first + skipped);
    assertEquals(sequence.term(near), sequence.term(sequence.equivalentIndex(tower)));
    assertEquals(
        sequence.sum(from, near), sequence.sum(from, sequence.equivalentLastIndex(from, tower)));
  }
}
