package org.ringseq.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.ringseq.rings.Rings;

/** Each row of a resource is a text and what becomes of it. A pilcrow stands for a line break. */
class SpellingsTest {
  private static Reading<BigFraction> read(String text) {
    return Notation.read(Rings.rationals(), text.replace('¶', '\n'));
  }

  private static String firstTerms(Reading<BigFraction> reading, int count) {
    return reading.terms(reading.firstIndex(), count).stream()
        .map(reading.ring()::format)
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvFileSource(
      resources = {"/read.tsv", "/grammar-read.tsv"},
      delimiter = '\t',
      quoteCharacter = '`')
  void readsWithTheNoteItNeeds(String text, String terms, String note) {
    Reading<BigFraction> reading = read(text);
    assertEquals(terms, firstTerms(reading, terms.split(" ").length));
    String notes = String.join("\n", reading.notes());
    assertTrue(note.equals("-") ? notes.isEmpty() : notes.contains(note), notes);
  }

  @ParameterizedTest
  @CsvFileSource(
      resources = {"/refused.tsv", "/grammar-refused.tsv"},
      delimiter = '\t',
      quoteCharacter = '`')
  void refusesInTheRightWords(String text, String cause) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> firstTerms(read(text), 8)).getMessage();
    assertTrue(message.lines().findFirst().orElseThrow().contains(cause), message);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/identities.tsv", delimiter = '\t', quoteCharacter = '`')
  void decidesIdentities(String identity, String definition, String verdict) {
    List<String> definitions =
        definition.equals("-") ? List.of() : List.of(definition.split(" & "));
    if (verdict.equals("refused")) {
      assertThrows(
          NotationException.class, () -> Notation.prove(identity, definitions, BigInteger.ZERO));
    } else {
      assertEquals(verdict, Notation.prove(identity, definitions, BigInteger.ZERO).toString());
    }
  }
}
