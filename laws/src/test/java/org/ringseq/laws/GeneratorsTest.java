package org.ringseq.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomGenerator;
import org.ringseq.api.Ring;
import org.ringseq.poly.Polynomial;
import org.ringseq.recurrence.LinearRecurrence;
import org.ringseq.rings.Rings;

class GeneratorsTest {
  private static final long P = 998_244_353;
  private static final Ring<Long> RING = Rings.modulo(P);

  private static <T> List<T> sample(Arbitrary<T> arbitrary, int count) {
    RandomGenerator<T> generator = arbitrary.generator(1000);
    Random random = new Random(1);
    return Stream.generate(() -> generator.next(random).value()).limit(count).toList();
  }

  @Example
  void residuesStayInRangeAndReachItsEdges() {
    List<Long> residues = sample(Generators.residues(P), 2000);
    assertTrue(residues.stream().allMatch(r -> r >= 0 && r < P));
    assertTrue(residues.containsAll(List.of(0L, 1L, P / 2, P / 2 + 1, P - 1)));
    assertEquals(List.of(0L, 0L), sample(Generators.residues(1), 2));
  }

  @Example
  void moduliAndIntegersReachTheirEdges() {
    List<Long> moduli = sample(Generators.moduli(), 2000);
    assertTrue(moduli.stream().allMatch(m -> m >= 1));
    assertTrue(moduli.containsAll(List.of(1L, P, Long.MAX_VALUE)));
    assertTrue(sample(Generators.bigModuli(), 200).stream().anyMatch(m -> m.bitLength() > 256));
    assertTrue(
        sample(Generators.integers(), 200).stream()
            .anyMatch(n -> n.signum() < 0 && n.bitLength() > 64 && n.abs().bitCount() == 1));
  }

  @Example
  void polynomialsAndRecurrencesTakeEveryShape() {
    assertEquals(
        List.of(-1, 0, 1, 2, 3),
        sample(Generators.polynomials(RING, Generators.residues(P), 3), 300).stream()
            .map(Polynomial::degree)
            .distinct()
            .sorted()
            .toList());
    List<LinearRecurrence<Long>> all =
        sample(Generators.recurrences(RING, Generators.residues(P), 3), 300);
    assertEquals(
        List.of(0, 1, 2, 3),
        all.stream().map(LinearRecurrence::order).distinct().sorted().toList());
    assertTrue(all.stream().anyMatch(r -> r.initialTerms().size() > r.order()));
    assertTrue(
        all.stream().anyMatch(r -> r.order() > 0 && r.coefficients().get(r.order() - 1) == 0));
  }

  @Example
  void badBoundsAreRefused() {
    Arbitrary<Long> residues = Generators.residues(P);
    assertThrows(IllegalArgumentException.class, () -> Generators.residues(0));
    assertThrows(IllegalArgumentException.class, () -> Generators.polynomials(RING, residues, -1));
    assertThrows(IllegalArgumentException.class, () -> Generators.recurrences(RING, residues, -1));
  }

  @Provide
  Arbitrary<BigInteger> moduli() {
    return Generators.bigModuli();
  }

  @Property(seed = "1", tries = 150)
  void everyModulusSquaresItsWorstCasePolynomial(@ForAll("moduli") BigInteger modulus) {
    int length = 300;
    Polynomial<BigInteger> p =
        Polynomial.of(
            Rings.modulo(modulus),
            Stream.generate(() -> modulus.shiftRight(1)).limit(length).toList());
    Polynomial<BigInteger> square = p.multiply(p);
    for (int i = 0; i < 2 * length - 1; i++) {
      BigInteger terms = BigInteger.valueOf(Math.min(i + 1, 2 * length - 1 - i));
      assertEquals(
          modulus.shiftRight(1).pow(2).multiply(terms).mod(modulus), square.coefficient(i));
    }
  }
}
