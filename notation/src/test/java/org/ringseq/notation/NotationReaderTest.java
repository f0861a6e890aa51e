package org.ringseq.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.Ring;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.PolynomialRings;
import org.ringseq.recurrence.IndexedSequence;
import org.ringseq.rings.Rings;

/** The settings of a reader, and the forms that need them. */
class NotationReaderTest {
  private static final Ring<BigInteger> Z = Rings.integers();
  private static final Ring<BigFraction> Q = Rings.rationals();

  private final List<String> notes = new ArrayList<>();
  private final NotationReader reader = Notation.reader().withNotes(notes::add);

  private static NamedText text(String text) {
    return NamedText.of("the text", text);
  }

  private static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }

  private static <T> String shown(IndexedSequence<T> a) {
    return a.firstIndex()
        + ": "
        + a.terms(a.firstIndex(), 5).stream()
            .map(a.ring()::format)
            .collect(Collectors.joining(", "));
  }

  private void assertNoted(String words, boolean expected) {
    assertEquals(expected, notes.stream().anyMatch(note -> note.contains(words)), notes::toString);
    notes.clear();
  }

  private static void assertRefused(String words, Executable reading) {
    String message = assertThrows(RuntimeException.class, reading).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void bytesAreDecodedUnderTheirName() throws IOException {
    byte[] bytes =
        NamedText.readAllBytes(
            "file", new ByteArrayInputStream("１,２ # two".getBytes(StandardCharsets.UTF_16LE)));
    NamedText decoded = NamedText.decode("file", bytes);
    assertEquals("file: 1,2 ", decoded + ": " + decoded.plain());
  }

  @Test
  void twoListsMakeARecurrence() {
    SequenceDefinition lucas = reader.withOffset(big(3)).sequence(text("1,1"), text("2,1"));
    assertEquals("3: 2, 1, 3, 4, 7", shown(lucas.requiringRecurrence().over(Z)));
    assertEquals("3: 2, 1, 3, 4, 2", shown(lucas.exactImage(Rings.modulo(5L))));
    assertEquals(
        List.of("a", Optional.empty(), Optional.empty(), 0),
        List.of(lucas.name(), lucas.formula(), lucas.asResidues(), lucas.missingInitialValues()));
    NotationReader binary = reader.withModulus(big(2));
    assertEquals(
        "0: 1, 0, 0, 0, 1",
        shown(binary.sequence(text("0,0,0,1"), text("1000")).over(Rings.modulo(2L))));
    assertEquals(
        "0: 0, 0, 0, 0, 0", shown(binary.sequence(text("1"), text("1000")).over(Rings.modulo(2L))));
  }

  @Test
  void listsAndRulesMayHoldVariables() {
    Ring<Polynomial<BigInteger>> ring = PolynomialRings.polynomials(Z, "x");
    Map<String, Polynomial<BigInteger>> x = Map.of("x", Polynomial.monomial(Z, big(1), 1));
    NotationReader inX = reader.withVariables(List.of("x"));
    String chebyshev = "0: 1, x, -1 + 2*x^2, -3*x + 4*x^3, 1 - 8*x^2 + 8*x^4";
    assertEquals(chebyshev, shown(inX.sequence(text("[2x, -1]"), text("1, x")).over(ring, x)));
    for (String rule :
        List.of("T(n, x) = 2x*T(n-1, x) - T(n-2, x)", "T_n(x) = 2x T_{n-1}(x) - T_{n-2}(x)")) {
      assertEquals(
          chebyshev, shown(inX.withInitialTerms(text("1, x")).sequence(text(rule)).over(ring, x)));
    }
    assertRefused("'y' is not known", () -> inX.sequence(text("y"), text("1")));
    assertRefused(
        "a list of initial terms",
        () -> reader.withInitialTerms(text("1")).sequence(text("G.f.: 1/(1-x)")));
  }

  @Test
  void wolframsCallStartsAtOne() {
    for (String last : List.of("", ", 30", ", n", ", {2, 9}")) {
      assertEquals(
          "1: 0, 1, 1, 2, 3",
          shown(reader.sequence(text("LinearRecurrence[{1,1},{0,1}" + last + "]")).over(Z)));
      assertNoted("are kept", false);
    }
    assertEquals(
        "1: 7, 1, 2, 4, 8", shown(reader.sequence(text("LinearRecurrence[{2},{7,1},9]")).over(Z)));
    assertNoted("all 2 initial terms are kept", true);
    assertRefused(
        "initial term 2 is missing", () -> reader.sequence(text("LinearRecurrence[{1,1},{0},9]")));
    assertRefused(
        "expected an operator or the end",
        () -> reader.sequence(text("LinearRecurrence[{1},{0},9] 5")));
    assertRefused("expected '{'", () -> reader.sequence(text("LinearRecurrence[1,{0},9]")));
  }

  @Test
  void aGuessSaysHowFarItCanBeTrusted() {
    assertEquals("0: 8, 4, 2, 1, 1/2", shown(reader.sequence(text("8,4,2")).over(Q)));
    assertNoted("weak evidence", true);
    assertEquals("0: 1, 4, 16, 64, 256", shown(reader.sequence(text("1,4,16")).over(Z)));
    assertNoted("weak evidence", false);
    assertRefused(
        "coefficients that depend on n",
        () -> reader.withSpareTerms(2).sequence(text("1,4,16")).over(Z));
    assertRefused("must not be negative", () -> reader.withSpareTerms(-1));
    Ring<Long> eleven = Rings.modulo(11L);
    assertEquals("0: 1, 2, 4, 8, 5", shown(reader.sequence(text("1,2,4,8,16")).over(eleven)));
    assertNoted("typed unreduced", false);
    assertEquals(
        List.of(2L),
        reader.guess(eleven, reader.terms(text("1,2,4,8,27"))).recurrence().coefficients());
    assertNoted("typed unreduced", true);
  }

  @Test
  void termsMayBeNamedButNotScattered() {
    TermList named = reader.terms(text("a(2) = 3, a(3) = 1/2"));
    assertEquals(new TermList(big(2), List.of(Q.valueOf(3), BigFraction.ONE_HALF)), named);
    assertEquals(List.of(3L, 4L), named.over(Rings.modulo(7L)));
    assertRefused("a(3) is missing", () -> reader.terms(text("a(2) = 3, a(4) = 1")));
    assertRefused("one integer is needed", () -> reader.integer(text("1,000")));
    assertEquals(
        List.of(4L, 1L),
        reader
            .matrix(text("[[1/2, 1], [0, 1]]"), Rings.modulo(7L))
            .transpose()
            .apply(List.of(1L, 0L)));
  }

  @Test
  void longNumeralsKeepEveryDigit() {
    Random random = new Random(1);
    for (int bits : List.of(59, 60, 63, 64, 1700, 1702, 2049, 3403, 6900, 30_000)) {
      BigInteger number = new BigInteger(bits, random).setBit(bits - 1);
      for (String numeral :
          List.of(number.toString(), "0x" + number.toString(16), "0b" + number.toString(2))) {
        assertEquals(number, reader.integer(text(numeral)));
      }
    }
  }

  @Test
  void aFormulaOfRemaindersCanBeReadAsResidues() {
    SequenceDefinition powers = reader.sequence(text("a(n) = 3^n mod 1000003"));
    assertEquals(Optional.empty(), powers.modulus());
    SequenceDefinition residues = powers.asResidues().orElseThrow();
    assertEquals(Optional.of(big(1_000_003)), residues.modulus());
    assertEquals("a(n) = 3*a(n-1), a(0) = 1", residues.over(Rings.modulo(1_000_003L)).toString());
    assertEquals(Optional.empty(), residues.asResidues());
    assertEquals(Optional.empty(), reader.sequence(text("a(n) = 3^n")).asResidues());
    NotationReader modular = reader.withModulus(big(10));
    assertEquals(
        "0: 1, 3, 9, 7, 1",
        shown(modular.sequence(text("d[i] = 3*d[i-1] % MOD; d[0] = 1;")).over(Rings.modulo(10L))));
    assertEquals(big(7), Notation.read(Z, "a(n) = 3a(n-1) % 10, a(0) = 1").sum(3, 7));
  }

  @Test
  void anOffsetMovesARuleInNWithItsTerms() {
    IndexedSequence<Long> moved =
        reader
            .withOffset(big(2))
            .sequence(text("a(n) = n*a(n-1), a(0) = 1"))
            .over(Rings.modulo(7L));
    assertEquals("2: 1, 1, 2, 6, 3", shown(moved));
    assertEquals("a(n) = (n - 2)*a(n-1), a(2) = 1", moved.toString());
  }

  @Test
  void aDivisionMayCancelInASeriesOrInDirectTerms() {
    Ring<Long> four = Rings.modulo(4L);
    assertEquals(
        "0: 1, 3, 1, 3, 1", shown(reader.sequence(text("(2-x)/((2-x)*(1-3x))")).over(four)));
    assertEquals(
        "0: 1, 1, 2, 1, 2", shown(reader.sequence(text("(1-sqrt(1-4x))/(2x)")).exactImage(four)));
    assertEquals(
        "0: 2, 2, 2, 2, 2",
        shown(reader.sequence(text("a(n) = a(n-1)^2/a(n-2), a(0) = a(1) = 6")).over(four)));
    assertRefused("divides by zero", () -> reader.sequence(text("1/(x-x)")).over(Z));
  }

  @Test
  void farTermsOfAFormulaComeFromItsDerivedRule() {
    Ring<Long> ring = Rings.modulo(1_000_003L);
    IndexedSequence<Long> factorials = reader.sequence(text("a(n) = n!")).over(ring);
    // By Wilson's theorem, (p-2)! is 1 and (p-1)! is -1.
    assertEquals(List.of(1L, 1_000_002L, 0L), factorials.terms(1_000_001, 3));
    assertEquals(
        ring.add(factorials.sum(0, 9), factorials.sum(10, 99_999)), factorials.sum(0, 99_999));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a_n = 2a_{n-1} - n^2/3, a_0 = -1/2 | a(n) = 2*a(n - 1) - n^2/3; a(0) = -1/2",
        "(n+1)a(n) = -(a(n-1) + 1)^2, a(0) = 1 | (n + 1)*a(n) = -(a(n - 1) + 1)^2; a(0) = 1",
        "a(n) = binomial(n, 2) if n > 1 and n != 3, else 7 | a(n) = binomial(n, 2) if n > 1 and Not(n = 3); a(n) = 7 otherwise",
        "a(n) = Sum_{k=1..n} (k mod 2) | a(n) = sum(mod(k, 2), k, 1, n)",
        "E.g.f.: exp(x)/(1-x) | E.g.f.: exp(x)/(1 - x)"
      })
  void aTextIsShownAsItWasUnderstood(String typed, String understood) {
    assertEquals(Optional.of(understood), reader.sequence(text(typed)).formula());
  }

  @Test
  void whatDescribesASequenceCanBeReadBack() {
    String shown = "recurrence: a(n) = 2*a(n-1), a(0) = 1\nterms: 1, 2, 4";
    assertEquals("0: 1, 2, 4, 8, 16", shown(reader.sequence(text(shown)).over(Z)));
  }

  @Test
  void aVerdictNamesItsIndexAndItsRange() {
    Verdict ranged = reader.prove(text("k^2 > k for k > 1"), List.of());
    assertEquals(
        List.of("true", "the index is k, from 2 on"),
        List.of(ranged.toString(), ranged.notes().get(0)));
    assertNoted("only looked at", false);
    assertEquals("true", reader.prove(text("k^2 > k for k > 0"), List.of(), big(2)).toString());
    assertNoted("only looked at from 2 on", true);
    assertEquals(
        "true",
        reader.prove(text("a(n) = binomial(2n,n)"), List.of(text("1/sqrt(1-4x)"))).toString());
    assertNoted("derived recurrence", true);
    assertEquals("false 3", reader.prove(text("3 - n is positive"), List.of()).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      F(n) = 7 for n < 0 ¦ false -1
      abs(n) = -n for n <= 0 ¦ true
      n^2 = n for -9 <= n <= 0 ¦ false -9
      n^2 = n for n < 2 ¦ true
      n^2 = n for all integers n < 2 ¦ false -1
      n^3 >= -1000 for all integers n ¦ false -11
      n < 5 for all integers n ¦ false 5
          n^3 >= 0 for all natural integers n ¦ true
          n^3 >= n for all Integers n ¦ false -2
          n^3 >= n for n < -1 or n > 1 ¦ false -2
      8 | n^2 - 1 for all odd integers n ¦ true
      F(-n) = (-1)^(n+1)*F(n), n in Z ¦ true
      if(n = -50, 2, 1) = 1, n in Z ¦ false -50
      floor(n/3) > -5 for n in Z and n is even ¦ false -14
      3 | 4^n - 1 for all integers n ¦ false -1
      3 | 4^n - 1 for all natural numbers n ¦ true
      3 | 4^n - 1 for all nonnegative integers n ¦ true
      Sum_{k=1..n} k = n(n+1)/2 for all integers n ¦ true
      """)
  void negativeIndicesCountWhereTheRangeSaysSo(String claim, String verdict) {
    assertEquals(verdict, reader.prove(text(claim), List.of()).toString());
  }

  @Test
  void aSideWithNoValueIsNamedByItsOwnIndex() {
    assertRefused("at n = -70", () -> reader.prove(text("(n+70)/(n+70) = 1, n in Z"), List.of()));
    assertRefused(
        "at n = 70", () -> reader.prove(text("n!*(n-70)/(n-70) = n! for even n > 5"), List.of()));
  }

  @Test
  void aVerdictSaysWhatItSetAside() {
    reader.prove(text("2^n > n, n > 1"), List.of());
    assertNoted("not as a second claim", false);
    reader.prove(text("2 | n^2 + n, 3 | n + 1"), List.of());
    assertNoted("not as a second claim", true);
    reader.prove(text("2^n = 0 for n = 10..1"), List.of());
    assertNoted("no index lies in the range", true);
    reader.prove(text("n^2 > n and n > 1"), List.of());
    assertNoted("not as a second claim", true);
    reader.prove(text("n^2 > n for n > 1"), List.of());
    assertNoted("not as a second claim", false);
    reader.withModulus(big(4)).prove(text("2n = 0 (mod 2)"), List.of());
    assertNoted("its own modulus", true);
    reader.withModulus(big(2)).prove(text("2n = 0"), List.of());
    assertNoted("its own modulus", false);
    reader.withModulus(big(4)).prove(text("n^2 = n mod 7"), List.of());
    assertNoted("its own modulus", false);
  }

  @Test
  void aStartAfterTermsThatHaveValuesIsNoted() {
    assertEquals(big(21), reader.sequence(text("a(n) = 1/(20-n)")).over(Q).firstIndex());
    assertNoted("start at a(21)", true);
    assertEquals(big(1), reader.sequence(text("a(n) = 1/n")).over(Q).firstIndex());
    assertNoted("start at", false);
    SequenceDefinition moved = reader.withOffset(big(1)).sequence(text("a(n) = n!/(n-5)"));
    assertEquals("7: 720, 2520, 13440, 90720, 725760", shown(moved.requiringRecurrence().over(Q)));
    assertNoted("leaves out the first 6 terms", true);
    assertEquals(new BigFraction(720), moved.over(Q).term(7));
  }

  @Test
  void aRuleThatALateTermOverrulesCanBeReadBack() {
    String rule =
        reader
            .sequence(text("a(n) = n! + [n = 70]"))
            .requiringRecurrence()
            .over(Q)
            .base()
            .toString();
    assertEquals("false 70", reader.prove(text("a(n) = n!"), List.of(text(rule))).toString());
    assertEquals("true", reader.prove(text("a(n) = n!"), List.of(text(rule)), big(71)).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a(n) = (10^8)! | larger than the limit",
        "a(n) = harmonic(10^8) | larger than the limit",
        "a(n) = 1e99999999 | larger than the limit",
        "a(n) = n^2000 | the order of this expression",
        "a(n) = 3^n mod 1000003 | the period of this",
        "a(n) = (n + 10^999)^1500 | expanded exactly",
        "a(n) = cos(pi*n/9999) | whose degree passes the limit",
        "a(n) = 1 for n < 10^6, a(n) = a(n-1) + 1 otherwise | before the rule takes over"
      })
  void aLimitIsNamed(String typed, String words) {
    String message =
        assertThrows(
                LimitExceededException.class,
                () -> reader.sequence(text(typed)).requiringRecurrence().over(Q))
            .getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void onlyTheVariableItselfIsDroppedAsAnArgument() {
    NotationReader inX = reader.withVariables(List.of("x"));
    assertRefused(
        "only be the variable itself",
        () -> inX.sequence(text("P_n(x) = x*P_{n-1}(x+1), P_0(x) = 1")));
    assertRefused(
        "no rule defines this", () -> inX.sequence(text("Table[Fibonacci[n, x], {n, 0, 9}]")));
    assertRefused(
        "only be the variable itself",
        () -> inX.sequence(text("P_n(x) = P_{n-1}\\left(x^2\\right), P_0(x) = x")));
    Reading<Polynomial<BigInteger>> squares =
        Notation.readPolynomials(Rings.integers(), "T_n(x) = T_{n-1}^2(x) - 2, T_0(x) = x", "x");
    assertEquals("-2 + x^2", squares.ring().format(squares.term(1)));
    inX.sequence(text("P_n(x) = P_{n-1}(x)(x+1), P_0(x) = 1"));
    assertNoted("argument", false);
    inX.sequence(text("P_n = P_{n-1}(x+1), P_0(x) = 1"));
    assertNoted("is read as a factor", true);
    inX.sequence(text("a_n = a_{n-1}(x) + 1, a_0 = 5"));
    assertNoted("is read as an argument", true);
  }

  @Test
  void anOffsetThatMovesASeriesGetsANote() {
    reader.withOffset(BigInteger.ZERO).sequence(text("G.f.: x/(1-x)^2"));
    assertNoted("renumbers", false);
    reader.withOffset(BigInteger.ONE).sequence(text("G.f.: x/(1-x)^2"));
    assertNoted("renumbers", true);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      abs(n) = n ¦ b(n) = Sum_{k=0..n} k ¦ false -1
      a(n) > 0 ¦ a(n) = n + Sum_{k=1..3} k ¦ false -6
      a(n) = n(n+1)/2 ¦ a(n) = b(n), b(n) = Sum_{k=1..n} k ¦ true
      """)
  void onlyASumThatMayBeReversedKeepsAClaimFromNegativeIndices(
      String claim, String definition, String verdict) {
    assertEquals(
        verdict,
        reader.prove(text(claim + " for all integers n"), List.of(text(definition))).toString());
  }
}
