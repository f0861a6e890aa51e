package org.ringseq.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.NotInvertibleException;
import org.ringseq.api.Ring;
import org.ringseq.poly.Polynomial;
import org.ringseq.recurrence.PowerTower;
import org.ringseq.rings.Rings;

class NotationTest {
  @Test
  void givesItsRecurrenceFromTheFirstIndex() {
    Reading<Long> doubling = Notation.read(Rings.modulo(100), "a(n) = 2a(n-1), a(5) = 3");
    assertEquals(List.of(3L, 6L), doubling.linearRecurrence().orElseThrow().terms(0, 2));
    for (String text : List.of("a(n) = n*a(n-1), a(0) = 1", "a(n) = 2a(n-1) % 7, a(0) = 1")) {
      assertTrue(Notation.read(Rings.integers(), text).linearRecurrence().isEmpty(), text);
    }
  }

  /** A ring of five methods. */
  private static final class Words implements Ring<Integer> {
    @Override
    public Integer zero() {
      return 0;
    }

    @Override
    public Integer one() {
      return 1;
    }

    @Override
    public Integer add(Integer a, Integer b) {
      return a + b;
    }

    @Override
    public Integer negate(Integer a) {
      return -a;
    }

    @Override
    public Integer multiply(Integer a, Integer b) {
      return a * b;
    }
  }

  @Test
  void indicesAreThoseOfTheText() {
    Reading<Long> pell =
        Notation.read(Rings.modulo(1000L), "a(n) = 2a(n-1) + a(n-2), a(1) = 1, a(2) = 2");
    assertEquals(BigInteger.ONE, pell.firstIndex());
    assertEquals(List.of(0L, 1L, 2L, 5L), pell.terms(0, 4));
    assertEquals(29L, pell.term(5));
    assertEquals(19L, pell.sum(2, 4));
    assertEquals("a(n) = 2*a(n-1) + a(n-2), a(1) = 1, a(2) = 2", pell.toString());
  }

  @Test
  void anyRingHoldsWhatCancels() {
    assertEquals(List.of(0, 1, 3, 6), Notation.read(new Words(), "a(n) = n(n+1)/2").terms(0, 4));
    assertEquals(BigInteger.TEN, Notation.read(Rings.integers(), "a(n) = n(n+1)/2").term(4));
    assertThrows(NotInvertibleException.class, () -> Notation.read(new Words(), "a(n) = n/2"));
  }

  @Test
  void coefficientsMayDependOnTheIndex() {
    String catalan = "(n+1)*c(n) = (4n-2)*c(n-1), c(1) = 1";
    assertEquals(List.of(5L, 0L, 0L, 6L), Notation.read(Rings.modulo(7L), catalan).terms(3, 4));
    assertEquals(BigInteger.valueOf(42), Notation.read(Rings.integers(), catalan).term(5));
    assertEquals(120, Notation.read(new Words(), "a(n) = n a(n-1), a(0) = 1").term(5));
  }

  @Test
  void unwrappingDerivesARecurrenceIfThereIsOne() {
    Reading<BigInteger> central = Notation.read(Rings.integers(), "a(n) = binomial(2n, n)");
    assertEquals(BigInteger.valueOf(252), central.holonomicRecurrence().orElseThrow().term(5));
    assertSame(central.unwrap(), central.unwrap());
    Reading<BigInteger> powers = Notation.read(Rings.integers(), "a(n) = n^n");
    assertTrue(powers.holonomicRecurrence().isEmpty());
    assertEquals(BigInteger.valueOf(27), powers.unwrap().term(3));
  }

  @Test
  void towersAreReadAsIndices() {
    BigInteger seven = BigInteger.valueOf(7);
    PowerTower tower = Notation.reader().index(NamedText.of("n", "3*2^2^2^2^2^2 - 1"));
    assertEquals(BigInteger.valueOf(5), tower.mod(seven));
    assertEquals(seven, Notation.reader().index(NamedText.of("n", "14/2")).toBigInteger().get());
    assertThrows(
        LimitExceededException.class,
        () -> Notation.reader().index(NamedText.of("n", "2^2^2^2^2^2 / 2")));
  }

  @Test
  void theModulusOfTheTextGivesResidues() {
    Reading<BigInteger> doubled = Notation.read(Rings.integers(), "a(n) = 2a(n-1) % 10, a(0) = 1");
    assertEquals(BigInteger.valueOf(6), doubled.term(4));
    assertEquals(
        doubled.terms(0, 9), Notation.read(Rings.integers(), doubled.toString()).terms(0, 9));
  }

  @Test
  void systemsAndPolynomials() {
    String system = "a(n) = a(n-1) + 2b(n-1), b(n) = a(n-1) + b(n-1), a(0) = 1, b(0) = 0";
    assertEquals(BigInteger.valueOf(12), Notation.read(Rings.integers(), system, "b").term(4));
    Reading<Polynomial<BigInteger>> chebyshev =
        Notation.readPolynomials(
            Rings.integers(), "T(n) = 2y T(n-1) - T(n-2), T0 = 1, T1 = y", "y");
    assertEquals("1 - 8*y^2 + 8*y^4", chebyshev.ring().format(chebyshev.term(4)));
  }

  @Test
  void faultsInDefinitionsPointIntoTheirOwnText() {
    List<String> definitions = List.of("a(n) = n", "b(n) = n ? 1");
    NotationException fault =
        assertThrows(
            NotationException.class,
            () -> Notation.prove("a(n) = b(n)", definitions, BigInteger.ZERO));
    assertEquals(definitions.get(1).indexOf('?'), fault.position());
  }

  @Test
  void notesAreReturned() {
    assertEquals(List.of(), Notation.read(Rings.integers(), "x/(1-x)").notes());
    assertEquals(1, Notation.read(Rings.integers(), "1,2,4,8").notes().size());
  }

  @Test
  void errorsPointIntoTheTextAsItWasGiven() {
    String text = "# a comment\r\naₙ = aₙ₋₁ + n² ? 1";
    NotationException fault =
        assertThrows(NotationException.class, () -> Notation.read(Rings.integers(), text));
    assertEquals(text.indexOf('?'), fault.position());
  }

  @Test
  void runsBackwardsUnlessCasesGiveEarlierTerms() {
    String rule = "a_n = \\begin{cases} 1 & n = 0 \\\\ 2a_{n-1} + 2 & n > 0 \\end{cases}";
    assertEquals(List.of(3L, 1L, 4L), Notation.read(Rings.modulo(7L), rule).terms(-1, 3));
    String padded = "a(n) = 5 for n < 0, a(0) = 1, a(n) = a(n-1) + a(n-2) for n > 0";
    assertEquals(List.of(5L, 5L, 1L, 6L), Notation.read(Rings.modulo(100L), padded).terms(-2, 4));
    String shifted = "b(n) = a(n-3) + a(n+1), " + padded;
    Reading<Long> user = Notation.read(Rings.modulo(100L), shifted);
    assertEquals(List.of(21L, 39L), user.terms(3, 2));
    String ranged = "a_n = \\begin{cases} n^2 & n \\ge 3 \\end{cases}";
    assertEquals(BigInteger.valueOf(3), Notation.read(Rings.integers(), ranged).firstIndex());
  }

  @Test
  void directEvaluationNeedsNoStack() {
    String halving = "a(n) = floor(a(n-1)/2) + a(floor(n/2)) - a(floor(n/2)) + 2, a(0) = 4";
    assertEquals(4L, Notation.read(Rings.modulo(10L), halving).term(30_000));
  }

  @Test
  void missingFirstTermsDoNotBarLaterOnes() {
    Reading<Long> powers = Notation.read(Rings.modulo(1000L), "a(n) = 2^(n-3)");
    assertEquals(List.of(1L, 2L), powers.terms(3, 2));
    assertThrows(NoAnswerException.class, () -> powers.term(2));
  }

  @Test
  void readersTakeSettings() {
    NotationReader reader = Notation.reader().withOffset(BigInteger.TWO);
    SequenceDefinition rule = reader.sequence(NamedText.of("rule", "a(n) = a(n-1) + a(n-2)"));
    assertEquals(2, rule.missingInitialValues());
    NotationException fault =
        assertThrows(NotationException.class, () -> rule.over(Rings.integers()));
    assertEquals(Optional.of("initial terms"), fault.setting());
    assertEquals(BigInteger.TWO, reader.terms(NamedText.of("terms", "1, 2, 4")).firstIndex());
    assertEquals(
        1,
        Notation.read(Rings.integers(), "a(n) = binomial(2n, n)")
            .holonomicRecurrence()
            .orElseThrow()
            .order());
    assertTrue(Notation.read(Rings.integers(), "a(n) = n^n").holonomicRecurrence().isEmpty());
  }
}
