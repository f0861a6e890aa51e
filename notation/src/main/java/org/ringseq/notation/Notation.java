package org.ringseq.notation;

import static java.math.BigInteger.ZERO;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.NumberView;
import org.ringseq.api.Ring;
import org.ringseq.holonomic.HolonomicRecurrence;
import org.ringseq.notation.forms.MappedSequence;
import org.ringseq.notation.forms.Settings;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.PolynomialRings;
import org.ringseq.recurrence.IndexedSequence;
import org.ringseq.rings.Rings;

/**
 * Reads a sequence from text: a formula, a generating function, a call copied from another system,
 * or terms from which the recurrence is guessed. It also proves identities between sequences.
 *
 * <pre>{@code
 * Notation.read(Rings.integers(), "a(n) = 2a(n-1) + a(n-2), a(1) = 1, a(2) = 2").term(5)   // 29
 * }</pre>
 *
 * <p>Every method throws {@link NotationException} if a text cannot be read or has two readings,
 * and {@link LimitExceededException} if what is written is too large to expand.
 */
public final class Notation {
  private Notation() {}

  /** Returns a reader with no settings, which also reads terms, matrices and files. */
  public static NotationReader reader() {
    return new NotationReader(Settings.standard());
  }

  /**
   * Returns the sequence that the text defines first, over any ring that can hold its numbers. The
   * cost is that of expanding what is written, and of a guess if the text is a list of terms.
   *
   * <p>If the text sets a modulus m, as in {@code (...) % 1000}, a ring of residues must have a
   * modulus that divides m. Any other ring gets the residues of terms and sums, from 0 to m - 1.
   *
   * @throws NoAnswerException if the ring lacks an inverse that the text needs, or the listed terms
   *     confirm no recurrence
   */
  public static <T> Reading<T> read(Ring<T> ring, String text) {
    return read(ring, text, "");
  }

  /**
   * Returns the sequence of that name in a system of rules, as {@link #read(Ring, String)} does.
   */
  public static <T> Reading<T> read(Ring<T> ring, String text, String name) {
    return read(ring, text, name, ring, Map.of());
  }

  /**
   * Returns a sequence whose terms are polynomials in a variable of the text, with coefficients in
   * the ring. It is read as by {@link #read(Ring, String)}, but no division may cancel.
   */
  public static <T> Reading<Polynomial<T>> readPolynomials(
      Ring<T> ring, String text, String variable) {
    Ring<Polynomial<T>> polynomials = PolynomialRings.polynomials(ring, variable);
    return read(
        ring, text, "", polynomials, Map.of(variable, Polynomial.monomial(ring, ring.one(), 1)));
  }

  /**
   * Decides whether an identity such as {@code F(n-1)*F(n+1) - F(n)^2 = (-1)^n} holds at every n
   * from {@code from} on. It is a proof: both sides obey recurrences of known orders, and that many
   * terms are compared exactly. The cost is that of the sequence algebra which the sides spell.
   *
   * @param definitions formulas that name sequences; F and L are Fibonacci's and Lucas's otherwise
   * @throws NotationException also if a side has no linear recurrence that can be derived. A
   *     position in the definitions counts from the start of the one at fault.
   */
  public static Verdict prove(String identity, List<String> definitions, BigInteger from) {
    List<NamedText> formulas = new ArrayList<>();
    for (String definition : definitions) {
      formulas.add(NamedText.of("the definitions", definition));
    }
    return reader().prove(NamedText.of("the identity", identity), formulas, from);
  }

  private static <T> Reading<T> read(
      Ring<?> numbers, String text, String name, Ring<T> ring, Map<String, T> variables) {
    requireNonNull(numbers, "the ring is null");
    List<String> notes = new ArrayList<>();
    BigInteger modulus = numbers.numbers().map(NumberView::modulus).orElse(ZERO);
    NamedText named = NamedText.of("the text", text);
    SequenceDefinition definition =
        (modulus.signum() == 0 ? reader() : reader().withModulus(modulus))
            .withName(name)
            .withVariables(List.copyOf(variables.keySet()))
            .withNotes(notes::add)
            .sequence(named);
    BigInteger own = definition.modulus().orElse(null);
    if (own == null) {
      IndexedSequence<T> sequence = definition.over(ring, variables);
      return new Reading<>(
          sequence, () -> derived(definition, sequence, variables), sequence, notes);
    }
    if (!variables.isEmpty()) {
      throw new NotationException(
          named.source.error(0, 0, "polynomials take their modulus from the ring"));
    }
    IndexedSequence<BigInteger> residues = definition.over(Rings.modulo(own));
    IndexedSequence<T> lifted =
        residues.withBase(new MappedSequence<BigInteger, T>(residues.base(), ring, ring::valueOf));
    return new Reading<>(lifted, () -> lifted, residues + "; mod " + own, notes);
  }

  /** Returns the terms by a recurrence, or as they are if none can be derived. */
  private static <T> IndexedSequence<T> derived(
      SequenceDefinition definition, IndexedSequence<T> terms, Map<String, T> variables) {
    if (terms.hasConstantCoefficients() || terms.base() instanceof HolonomicRecurrence) {
      return terms;
    }
    try {
      return definition.requiringRecurrence().over(terms.ring(), variables);
    } catch (NotationException | NoAnswerException | LimitExceededException none) {
      return terms;
    }
  }
}
