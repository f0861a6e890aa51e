package org.ringseq.holonomic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.ringseq.api.Ring;
import org.ringseq.poly.Polynomial;
import org.ringseq.rings.Rings;

class SingularIndexTest {
  @Property(seed = "1", tries = 100)
  void isTheFirstRootThatASearchFinds(
      @ForAll @LongRange(max = 10) long b,
      @ForAll @LongRange(max = 10) long c,
      @ForAll @LongRange(min = -30, max = 30) long from) {
    Ring<Long> ring = Rings.modulo(11L);
    List<Polynomial<Long>> coefficients =
        List.of(Polynomial.of(ring, List.of(c, b, 1L)), Polynomial.constant(ring, 1L));
    assertEquals(
        LongStream.range(from, from + 11)
            .filter(n -> (n * n + b * n + c) % 11 == 0)
            .mapToObj(BigInteger::valueOf)
            .findFirst(),
        HolonomicRecurrences.firstSingularIndex(
            HolonomicRecurrence.of(ring, coefficients, List.of(1L)), BigInteger.valueOf(from)));
  }
}
