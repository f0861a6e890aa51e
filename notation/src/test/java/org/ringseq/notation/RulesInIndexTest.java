package org.ringseq.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.ringseq.rings.Rings;

/** The form that a rule in n is given, which is part of the released output. */
class RulesInIndexTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/shown.tsv", delimiter = '\t', quoteCharacter = '`')
  void showsTheReleasedRule(String text, String rule) {
    assertEquals(rule, Notation.read(Rings.rationals(), text).unwrap().toString());
  }

  @Test
  void aFormulaReachesAnyTermAtOnce() {
    BigInteger n = BigInteger.TEN.pow(18).add(BigInteger.ONE);
    assertEquals(
        new BigFraction(BigInteger.ONE, n),
        Notation.read(Rings.rationals(), "a(n) = (n mod 2)/n").term(n));
  }

  @Test
  void aFormulaHasValuesOnBothSidesOfAPole() {
    Reading<BigFraction> a = Notation.read(Rings.rationals(), "a(n) = fibonacci(n)/(n-5)");
    assertEquals(BigInteger.valueOf(6), a.firstIndex());
    assertEquals(new BigFraction(-3), a.term(4));
    assertEquals(new BigFraction(8), a.term(6));
  }
}
