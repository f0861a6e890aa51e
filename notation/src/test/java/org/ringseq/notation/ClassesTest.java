package org.ringseq.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.ringseq.api.Ring;
import org.ringseq.holonomic.HolonomicRecurrence;
import org.ringseq.recurrence.IndexedSequence;
import org.ringseq.recurrence.LinearRecurrence;
import org.ringseq.recurrence.Sequence;
import org.ringseq.rings.Rings;

/**
 * Each row has a text and the method that must serve it. A slower method would give the same first
 * terms, so only this notices that a far one is out of reach.
 */
class ClassesTest {
  private static final int COUNT = 24;

  @ParameterizedTest
  @CsvFileSource(resources = "/classes.tsv", delimiter = '\t', quoteCharacter = '`')
  void aTextGetsTheFastestMethodThatApplies(String text, String method) {
    SequenceDefinition definition = Notation.reader().sequence(NamedText.of("text", text));
    IndexedSequence<BigFraction> quick = definition.over(Rings.rationals());
    Reading<BigFraction> reading = Notation.read(Rings.rationals(), text);
    Sequence<BigFraction> derived = reading.unwrap().base();
    boolean hasRule = derived instanceof HolonomicRecurrence || derived instanceof LinearRecurrence;
    String found =
        quick.hasConstantCoefficients()
            ? "constant"
            : quick.base() instanceof HolonomicRecurrence ? "in n" : hasRule ? "derived" : "none";
    assertEquals(method, found);
    // No rule is known for n^n, so these terms are evaluated directly.
    Reading<BigFraction> direct = Notation.read(Rings.rationals(), "z(n) = 0*n^n + a(n), " + text);
    List<BigFraction> terms = reading.unwrap().terms(0, COUNT);
    assertEquals(direct.terms(0, COUNT), terms);
    Ring<Long> field = Rings.modulo(1_000_003L);
    assertEquals(
        new TermList(BigInteger.ZERO, terms).over(field),
        Notation.read(field, text).terms(0, COUNT));
  }
}
