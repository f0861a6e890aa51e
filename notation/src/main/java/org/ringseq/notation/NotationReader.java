package org.ringseq.notation;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.Ring;
import org.ringseq.api.Semiring;
import org.ringseq.notation.data.Data;
import org.ringseq.notation.data.Terms;
import org.ringseq.notation.data.Towers;
import org.ringseq.notation.forms.Forms;
import org.ringseq.notation.forms.GuessedForm;
import org.ringseq.notation.forms.Prover;
import org.ringseq.notation.forms.Settings;
import org.ringseq.notation.syntax.Literals;
import org.ringseq.notation.text.BadInput;
import org.ringseq.notation.text.Source;
import org.ringseq.recurrence.Guess;
import org.ringseq.recurrence.Matrix;
import org.ringseq.recurrence.PowerTower;
import org.ringseq.rings.Rings;
import org.ringseq.rings.Semirings;

/**
 * Reads sequences, terms, matrices and identities under settings that come from outside the text.
 * It is immutable: each {@code with} method returns a new reader.
 *
 * <pre>{@code
 * Notation.reader()
 *     .withInitialTerms(NamedText.of("the initial terms", "2, 1"))
 *     .sequence(NamedText.of("the rule", "a(n) = a(n-1) + a(n-2)"))
 *     .over(Rings.integers())
 *     .term(5)   // 11
 * }</pre>
 *
 * <p>Each method that reads throws {@link NotationException} if a text cannot be read or has two
 * readings, and {@link org.ringseq.api.LimitExceededException} if it is too large to expand.
 */
public final class NotationReader {
  private final Settings settings;

  NotationReader(Settings settings) {
    this.settings = settings;
  }

  /**
   * Returns a reader for work modulo m. A text may then call it MOD, remainders by its multiples
   * change nothing, and modulo 2 a word of 0s and 1s is a list of bits.
   *
   * @throws IllegalArgumentException if the modulus is not positive
   */
  public NotationReader withModulus(BigInteger modulus) {
    checkArgument(modulus.signum() > 0, "the modulus must be positive, but is %s", modulus);
    return new NotationReader(settings.withModulus(modulus));
  }

  /** Returns a reader that gives the first term this index. */
  public NotationReader withOffset(BigInteger offset) {
    return new NotationReader(settings.withOffset(requireNonNull(offset, "the offset is null")));
  }

  /**
   * Returns a reader whose guesses need so many spare terms to confirm them, instead of one.
   *
   * @throws IllegalArgumentException if the count is negative
   */
  public NotationReader withSpareTerms(int count) {
    checkArgument(count >= 0, "the number of spare terms must not be negative, but is %s", count);
    return new NotationReader(settings.withSpare(count));
  }

  /** Returns a reader that picks the sequence of this name from a system, instead of the first. */
  public NotationReader withName(String name) {
    return new NotationReader(settings.withWanted(requireNonNull(name, "the name is null")));
  }

  /** Returns a reader that takes these names for variables, on which the terms depend. */
  public NotationReader withVariables(List<String> names) {
    return new NotationReader(settings.withVariables(List.copyOf(names)));
  }

  /** Returns a reader that gives this list of initial terms to a rule which has none. */
  public NotationReader withInitialTerms(NamedText list) {
    return new NotationReader(settings.withInitial(list.source));
  }

  /**
   * Returns a reader that reports a sentence for each thing that is guessed, passed over or read in
   * one of two ways. Show them to whoever wrote the text; their wording may change.
   */
  public NotationReader withNotes(Consumer<String> notes) {
    return new NotationReader(settings.withNotes(requireNonNull(notes, "the notes are null")));
  }

  /** Reads a formula, a generating function, a call from another system, or terms to guess from. */
  public SequenceDefinition sequence(NamedText text) {
    try {
      return new SequenceDefinition(Forms.read(text.source, settings));
    } catch (BadInput fault) {
      throw new NotationException(fault);
    }
  }

  /** Reads the two lists of a recurrence with constant coefficients, c1 first. */
  public SequenceDefinition sequence(NamedText coefficients, NamedText initialTerms) {
    try {
      return new SequenceDefinition(
          Forms.signature(coefficients.source, initialTerms.source, settings));
    } catch (BadInput fault) {
      throw new NotationException(fault);
    }
  }

  /** Reads consecutive terms: a list, a table, or values such as {@code a(1) = 2, a(2) = 7}. */
  public TermList terms(NamedText text) {
    try {
      Terms read = Forms.terms(text.source, settings);
      return new TermList(settings.first(read.firstIndex()), read.values());
    } catch (BadInput fault) {
      throw new NotationException(fault);
    }
  }

  /**
   * Returns the shortest recurrence of some terms, and notes how well they confirm it.
   *
   * @throws org.ringseq.api.NoAnswerException if too few spare terms confirm it
   */
  public <T> Guess<T> guess(Ring<T> ring, TermList terms) {
    return GuessedForm.guess(ring, terms.values(), settings);
  }

  /** Reads a list of numbers, such as the entries of a vector. */
  public List<BigFraction> list(NamedText text) {
    try {
      return List.copyOf(Data.list(text.source, settings.modulus(), false, settings.notes()));
    } catch (BadInput fault) {
      throw new NotationException(fault);
    }
  }

  /** Reads a square matrix of exact numbers, as {@link #matrix(NamedText, Semiring)} does. */
  public Matrix<BigFraction> matrix(NamedText text) {
    return matrix(text, Rings.rationals());
  }

  /**
   * Reads a square matrix over a ring, or over one of the {@link Semirings}, where {@code inf} or
   * {@code -inf} may be entries. A Matrix Market file gives a sparse matrix.
   *
   * @throws org.ringseq.api.NotInvertibleException if the ring cannot divide by a denominator
   */
  public <T> Matrix<T> matrix(NamedText text, Semiring<T> semiring) {
    try {
      return Data.matrix(text.source, semiring, settings.notes());
    } catch (BadInput fault) {
      throw new NotationException(fault);
    }
  }

  /** Reads a row or a column, with the entries that {@link #matrix(NamedText, Semiring)} takes. */
  public <T> List<T> vector(NamedText text, Semiring<T> semiring) {
    try {
      return Data.vector(text.source, semiring, settings.notes());
    } catch (BadInput fault) {
      throw new NotationException(fault);
    }
  }

  /** Reads one integer of any size, which may be an expression such as {@code 1e9+7}. */
  public BigInteger integer(NamedText text) {
    try {
      return Literals.integer(text.source);
    } catch (BadInput fault) {
      throw new NotationException(fault);
    }
  }

  /**
   * Reads an integer as {@link #integer} does, or a tower such as {@code 7^7^7^7^7} that is too
   * tall to write out. Such a tower may be built from powers, sums and products.
   */
  public PowerTower index(NamedText text) {
    try {
      return Towers.read(text.source);
    } catch (BadInput fault) {
      throw new NotationException(fault);
    }
  }

  /**
   * Decides a claim at every index of the range that it states, or else from 0 on. It throws what
   * {@link Notation#prove} does.
   *
   * @param definitions formulas that name sequences, or a generating function of the sequence a
   */
  public Verdict prove(NamedText claim, List<NamedText> definitions) {
    return decide(claim, definitions, null);
  }

  /** Decides a claim as {@link #prove(NamedText, List)} does, but at no index below one. */
  public Verdict prove(NamedText claim, List<NamedText> definitions, BigInteger from) {
    return decide(claim, definitions, requireNonNull(from, "the first index is null"));
  }

  private Verdict decide(NamedText claim, List<NamedText> definitions, @Nullable BigInteger from) {
    List<String> notes = new ArrayList<>();
    Settings own = settings.withNotes(settings.notes().andThen(notes::add));
    List<String> raw = new ArrayList<>();
    for (NamedText definition : definitions) {
      try {
        raw.add(Prover.asFormula(definition.source, own));
      } catch (BadInput fault) {
        throw new NotationException(fault);
      }
    }
    Source joined =
        Source.of(definitions.isEmpty() ? "" : definitions.get(0).toString(), Prover.joined(raw));
    try {
      return new Verdict(new Prover(joined, own).counterexample(claim.source, from), notes);
    } catch (BadInput fault) {
      int position = fault.source().rawPosition(fault.position());
      for (int i = 0;
          fault.source().equals(joined) && i < raw.size() - 1 && position > raw.get(i).length();
          i++) {
        position = Math.max(0, position - Prover.joined(List.of(raw.get(i), "")).length());
      }
      throw new NotationException(fault, position);
    }
  }
}
