package org.ringseq.cli;

import java.math.BigInteger;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.Ring;
import org.ringseq.holonomic.HolonomicRecurrence;
import org.ringseq.holonomic.HolonomicRecurrences;
import org.ringseq.notation.TermList;
import org.ringseq.recurrence.Guess;
import org.ringseq.recurrence.LinearRecurrence;
import org.ringseq.rings.Rings;

/** The command that finds a recurrence from terms, and prints it so that it can be read back. */
final class GuessCommand {
  private GuessCommand() {}

  static void run(Request request) {
    TermList terms = request.reader().terms(request.input());
    Ring<?> ring = request.isExact() ? Rings.rationals() : request.ring();
    int spare = request.spareTerms();
    if (request.arguments.has(Option.POLYNOMIAL) || request.arguments.has(Option.LOWEST_ORDER)) {
      guessPolynomials(request, ring, terms, spare);
    } else {
      guess(request, ring, terms, spare);
    }
  }

  private static <T> void guessPolynomials(
      Request request, Ring<T> ring, TermList terms, int spare) {
    if (request.format.equals("signature")) {
      throw request.arguments.misuse(
          "only a recurrence with constant coefficients has a signature");
    }
    int count = terms.values().size();
    HolonomicRecurrence<T> recurrence =
        (request.arguments.has(Option.LOWEST_ORDER)
                ? HolonomicRecurrence.guessLowestOrder(
                    ring, terms.over(ring), terms.firstIndex(), spare)
                : HolonomicRecurrence.guess(ring, terms.over(ring), terms.firstIndex(), spare))
            .orElseThrow(
                () ->
                    new NoAnswerException(
                        "the "
                            + count
                            + " terms confirm no recurrence with polynomial coefficients; give more terms"));
    int confirming = HolonomicRecurrences.confirmingTerms(recurrence, count);
    request.accept(
        "guessed from "
            + count
            + " terms, and confirmed by "
            + confirming
            + (confirming == 1 ? " spare term" : " spare terms"));
    if (!request.isExact()) {
      HolonomicRecurrences.firstSingularIndex(
              recurrence, terms.firstIndex().add(BigInteger.valueOf(count)))
          .map(Numbers::format)
          .map(
              "the leading coefficient is 0 modulo m at n = %s, so the rule determines no term from there on"
                  ::formatted)
          .ifPresent(request);
    }
    if (!request.wantsJson()) {
      request.out.line(recurrence.toString());
      return;
    }
    request
        .json()
        .field("recurrence", recurrence.toString())
        .field("order", recurrence.order())
        .field("polynomials", recurrence.coefficients().stream().map(p -> p.toString("n")).toList())
        .field("offset", Numbers.format(terms.firstIndex()))
        .field("initialTerms", Numbers.format(ring, recurrence.initialTerms()))
        .field("spareTerms", confirming)
        .end();
  }

  private static <T> void guess(Request request, Ring<T> ring, TermList terms, int spare) {
    BigInteger first = terms.firstIndex();
    Guess<T> guess = request.reader().guess(ring, terms);
    LinearRecurrence<T> recurrence = guess.confirmed(spare);
    if (request.wantsJson()) {
      ShowCommand.describe(request, recurrence, first)
          .field("spareTerms", guess.spareTerms())
          .end();
    } else if (request.format.equals("signature")) {
      request.out.line(String.join(",", Numbers.format(ring, recurrence.coefficients())));
    } else {
      request.out.line(recurrence.toString(first));
    }
  }
}
