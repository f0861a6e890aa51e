package org.ringseq.poly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.ringseq.api.Ring;
import org.ringseq.rings.Rings;

class IndeterminatesTest {
  private static <T> String quotient(Indeterminates<T> all) {
    Ring<T> ring = all.ring();
    T x = all.values().get("x");
    T y = all.values().get("y");
    T product = ring.multiply(ring.add(x, y), ring.subtract(y, x));
    return ring.format(product) + ", " + ring.tryInverse(x).isPresent();
  }

  @Test
  void eachNameIsItsOwnElement() {
    List<String> names = List.of("x", "y");
    assertEquals(
        "-x^2 + y^2, false", quotient(Indeterminates.polynomials(Rings.integers(), names)));
    assertEquals(
        "-x^2 + y^2, true", quotient(Indeterminates.rationalFunctions(Rings.rationals(), names)));
    assertThrows(
        IllegalArgumentException.class,
        () -> Indeterminates.polynomials(Rings.integers(), List.of("x", "x")));
  }
}
