package org.ringseq.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.ringseq.api.Ring;
import org.ringseq.poly.Polynomial;
import org.ringseq.rings.Rings;

/** Each row has a text, a modulus or 0, an index, and the terms from there or else "! cause". */
class MeaningsTest {
  @ParameterizedTest
  @CsvFileSource(resources = "/meanings.tsv", delimiter = '\t', quoteCharacter = '`')
  void termsOrTheCauseOfARefusal(String text, long modulus, BigInteger from, String expected) {
    Ring<?> ring = modulus == 0 ? Rings.rationals() : Rings.modulo(modulus);
    if (expected.startsWith("! ")) {
      String message =
          assertThrows(RuntimeException.class, () -> terms(ring, text, from, 1)).getMessage();
      assertTrue(message.contains(expected.substring(2)), message);
    } else {
      assertEquals(expected, terms(ring, text, from, expected.split(" ").length));
    }
  }

  @Test
  void factorialsOfAVariableArePolynomials() {
    String text = "a(n) = n! binomial(x, n) - FallingFactorial(x, n) + RisingFactorial(x, n)";
    Reading<Polynomial<BigFraction>> rising =
        Notation.readPolynomials(Rings.rationals(), text, "x");
    assertEquals("2*x + 3*x^2 + x^3", rising.ring().format(rising.term(3)));
  }

  private static <T> String terms(Ring<T> ring, String text, BigInteger from, int count) {
    return Notation.read(ring, text).terms(from, count).stream()
        .map(ring::format)
        .collect(Collectors.joining(" "));
  }
}
