package org.ringseq.holonomic;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringseq.api.Ring;
import org.ringseq.api.UnsupportedRingException;
import org.ringseq.poly.Polynomial;
import org.ringseq.rings.Rings;

/** Guessing finds the rules that are there, and no others. */
class GuessTest {
  private static final Ring<BigInteger> Z = Rings.integers();
  private static final Ring<BigFraction> Q = Rings.rationals();

  private static List<BigInteger> integers(String text) {
    return Arrays.stream(text.split(",")).map(BigInteger::new).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,1,2,5,14                   | (n + 1)*a(n) = (4*n - 2)*a(n-1), a(0) = 1
          0,1,1,2,3,5                  | a(n) = a(n-1) + a(n-2), a(0) = 0, a(1) = 1
          0,0,0,1,4,10,20,35,56,84     | (n - 3)*a(n) = n*a(n-1), a(0) = 0, a(1) = 0, a(2) = 0, a(3) = 1
          7,7,2,6,24,120,720,5040,40320 | a(n) = n*a(n-1), a(0) = 7, a(1) = 7, a(2) = 2
          1,5,10,10,5,1,0,0,0,0,0,0    | n*a(n) = -(n - 6)*a(n-1), a(0) = 1
          0,0,0                        | a(n) = 0
          """)
  void theSmallestRuleIsFound(String terms, String formula) {
    assertEquals(formula, HolonomicRecurrence.guess(Z, integers(terms)).orElseThrow().toString());
  }

  @Test
  void spareTermsAreCounted() {
    List<BigInteger> catalan = integers("1,1,2,5,14,42,132");
    assertTrue(HolonomicRecurrence.guess(Z, catalan, ZERO, 3).isPresent());
    assertFalse(HolonomicRecurrence.guess(Z, catalan, ZERO, 4).isPresent());
    assertFalse(HolonomicRecurrence.guess(Z, catalan, ZERO, Integer.MAX_VALUE).isPresent());
    assertFalse(HolonomicRecurrence.guess(Z, List.of()).isPresent());
    assertFalse(
        HolonomicRecurrence.guess(Z, integers("1,1,2,5,14,42,132,429,1430,4863")).isPresent());
    assertThrows(
        IllegalArgumentException.class, () -> HolonomicRecurrence.guess(Z, catalan, ZERO, -1));
    assertThrows(
        UnsupportedRingException.class,
        () -> HolonomicRecurrence.guess(Rings.modulo(12), List.of(1L)));
  }

  @ParameterizedTest
  @CsvSource({"1,2,3", "2,3,40", "3,1,200", "6,5,8", "1,20,2"})
  void randomRulesAreRecoveredOverTheRationalsAndModuloPrimes(int order, int degree, int bits) {
    Random random = new Random(order + degree);
    Supplier<BigFraction> number = () -> new BigFraction(new BigInteger(bits, random).add(ONE));
    List<Polynomial<BigFraction>> rule =
        Stream.generate(() -> Polynomial.of(Q, Stream.generate(number).limit(degree + 1).toList()))
            .limit(order + 1)
            .toList();
    BigInteger first = BigInteger.valueOf(3);
    HolonomicRecurrence<BigFraction> exact =
        HolonomicRecurrence.of(Q, rule, Stream.generate(number).limit(order).toList(), first);
    int count = (order + 1) * (degree + 1) + order;
    for (Ring<?> ring :
        List.of(Q, Rings.modulo(998_244_353), Rings.modulo(TWO.pow(89).subtract(ONE)))) {
      assertRecovered(exact.over(ring), count);
    }
  }

  private static <T> void assertRecovered(HolonomicRecurrence<T> sequence, int count) {
    BigInteger first = sequence.firstIndex();
    HolonomicRecurrence<T> guess =
        HolonomicRecurrence.guess(sequence.ring(), sequence.terms(first, count), first, 1)
            .orElseThrow();
    assertEquals(sequence.terms(first, count + 5), guess.terms(first, count + 5));
  }

  @Test
  void randomTermsGetNoAnswer() {
    Random random = new Random(3);
    for (int count = 4; count < 60; count += 3) {
      List<BigInteger> terms = random.ints(count, 1, 1000).mapToObj(BigInteger::valueOf).toList();
      assertEquals(Optional.empty(), HolonomicRecurrence.guess(Z, terms));
      assertEquals(
          Optional.empty(), HolonomicRecurrence.guess(Rings.modulo(BigInteger.valueOf(7)), terms));
      List<BigInteger> spread = terms.stream().flatMap(term -> Stream.of(term, ZERO)).toList();
      assertEquals(Optional.empty(), HolonomicRecurrence.guess(Z, spread));
    }
  }

  @ParameterizedTest
  @CsvSource({"0,2", "1,3", "-1,2"})
  void randomTermsOfFewValuesGetNoRuleInN(int least, int bound) {
    Random random = new Random(5);
    for (int trial = 0; trial < 300; trial++) {
      List<BigInteger> terms =
          random.ints(8 + trial % 20, least, bound).mapToObj(BigInteger::valueOf).toList();
      HolonomicRecurrence.guess(Z, terms)
          .ifPresent(
              found ->
                  assertTrue(
                      found.coefficients().stream().allMatch(p -> p.degree() <= 0),
                      found.toString()));
    }
  }

  @Test
  void termsThatOnlyLookRegularModuloTheFirstPrimeGetNoAnswer() {
    BigInteger prime = TWO.pow(62).subtract(BigInteger.valueOf(57));
    List<BigInteger> terms = new ArrayList<>(integers("1,1,2,6,24,120,720,5040"));
    terms.set(6, terms.get(6).add(prime));
    assertEquals(Optional.empty(), HolonomicRecurrence.guess(Z, terms));
  }

  @Test
  void theLowestOrderIsFoundOnRequestAndTheConfirmingTermsAreCounted() {
    // n^5 + 1 has a rule of order 6 with 7 unknowns, and one of order 1 with 12.
    Ring<BigInteger> z = Rings.integers();
    List<BigInteger> terms =
        LongStream.range(0, 30).mapToObj(n -> BigInteger.valueOf(n * n * n * n * n + 1)).toList();
    HolonomicRecurrence<BigInteger> smallest = HolonomicRecurrence.guess(z, terms).orElseThrow();
    HolonomicRecurrence<BigInteger> lowest =
        HolonomicRecurrence.guessLowestOrder(z, terms, ZERO, 1).orElseThrow();
    assertEquals(List.of(6, 1), List.of(smallest.order(), lowest.order()));
    assertEquals(smallest.term(1000), lowest.term(1000));
    assertEquals(18, HolonomicRecurrences.confirmingTerms(smallest, 30));
    assertEquals(Optional.of(smallest), HolonomicRecurrence.guess(z, terms, ZERO, 18));
    assertEquals(
        Optional.empty(), HolonomicRecurrence.guess(z, terms, ZERO, 19).filter(smallest::equals));
  }
}
