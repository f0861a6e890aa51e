package org.ringseq.notation.forms;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.Ring;
import org.ringseq.notation.data.Terms;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Scalars;
import org.ringseq.poly.coefficients.Capabilities;
import org.ringseq.recurrence.Guess;
import org.ringseq.recurrence.IndexedSequence;
import org.ringseq.recurrence.LinearRecurrence;
import org.ringseq.rings.Rings;

/** A sequence given by terms, whose recurrence is guessed modulo m or else over the rationals. */
public final class GuessedForm implements Definition {
  /** A longer formula is left out of the note. */
  private static final int LONGEST_NOTE = 2000;

  /** A term below this says little when it is the only one to confirm a guess. */
  private static final BigInteger SMALL = BigInteger.TEN;

  private final Terms terms;
  private final Settings settings;

  /** Kept because the integers are tried first, and then the rationals. */
  private @Nullable LinearRecurrence<BigFraction> exact;

  GuessedForm(Terms terms, Settings settings) {
    this.terms = new Terms(settings.first(terms.firstIndex()), terms.values());
    this.settings = settings;
  }

  /** Returns a guess that spare terms confirm, and notes how well they do. */
  public static <T> Guess<T> guess(Ring<T> ring, List<BigFraction> values, Settings settings) {
    return guess(ring, values, settings, null);
  }

  /** With a first index, the note also shows the recurrence. */
  private static <T> Guess<T> guess(
      Ring<T> ring, List<BigFraction> values, Settings settings, @Nullable BigInteger first) {
    Guess<T> guess = Guess.of(ring, Constants.in(ring, values));
    LinearRecurrence<T> recurrence;
    try {
      recurrence = guess.confirmed(settings.spare());
    } catch (NoAnswerException none) {
      throw new NoAnswerException(
          none.getMessage() + "; coefficients that depend on n may still fit");
    }
    String note = "guessed from " + count(values.size(), "term");
    note += ", and confirmed by " + count(guess.spareTerms(), "spare term");
    if (first != null) {
      String formula = recurrence.toString(first);
      note +=
          formula.length() <= LONGEST_NOTE
              ? ": " + formula
              : ": a recurrence of order " + recurrence.order();
    }
    settings.notes().accept(note);
    BigInteger modulus = ring.numbers().isEmpty() ? ZERO : ring.numbers().orElseThrow().modulus();
    noteDoubts(values, guess.spareTerms(), modulus, settings.notes());
    return guess;
  }

  private static String count(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** Says so if a match could be chance, or holds only for the residues of what was typed. */
  private static void noteDoubts(
      List<BigFraction> values, int spare, BigInteger modulus, Consumer<String> notes) {
    if (spare == 1 && values.size() > 1 && isSmall(values.get(values.size() - 1), modulus)) {
      notes.accept(
          "that is weak evidence, since one small term often fits by chance; give more terms");
    }
    boolean unreduced = false;
    for (BigFraction value : values) {
      unreduced |= modulus.signum() > 0 && value.getNumerator().abs().compareTo(modulus) >= 0;
    }
    if (unreduced && !obeysSuchRule(values, spare)) {
      notes.accept(
          "the terms were typed unreduced, and themselves confirm no such rule; only their residues obey it");
    }
  }

  private static boolean isSmall(BigFraction term, BigInteger modulus) {
    BigInteger size = term.getNumerator().abs().multiply(term.getDenominator());
    return (modulus.signum() > 0 ? size.min(modulus) : size).compareTo(SMALL) < 0;
  }

  /** Terms that obey a rule obey it modulo a large prime too, and few others do. */
  private static boolean obeysSuchRule(List<BigFraction> values, int spare) {
    Ring<Long> field = Rings.modulo((1L << 61) - 1);
    List<Long> residues = new ArrayList<>();
    for (BigFraction value : values) {
      Long scale = field.tryInverse(field.valueOf(value.getDenominator())).orElse(0L);
      residues.add(field.multiply(field.valueOf(value.getNumerator()), scale));
    }
    return Guess.of(field, residues).spareTerms() >= Math.min(1, spare);
  }

  @Override
  public <T> IndexedSequence<T> over(Scalars<T> scalars) {
    return IndexedSequence.of(recurrence(scalars.ring()), terms.firstIndex());
  }

  private <T> LinearRecurrence<T> recurrence(Ring<T> ring) {
    if (!Capabilities.isIntegersOrRationals(ring) && ring.numbers().isPresent()) {
      return guess(ring);
    }
    if (exact == null) {
      exact = guess(Rings.rationals());
    }
    return Constants.in(ring, exact);
  }

  private <T> LinearRecurrence<T> guess(Ring<T> ring) {
    return guess(ring, terms.values(), settings, terms.firstIndex()).confirmed(settings.spare());
  }
}
