package org.ringseq.analysis;

import static java.util.Objects.requireNonNull;
import static org.ringseq.analysis.parts.Rationals.Q;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.analysis.parts.Rationals;
import org.ringseq.analysis.parts.Views;
import org.ringseq.analysis.signs.SignSearch;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.Ring;
import org.ringseq.api.internal.Messages;
import org.ringseq.poly.coefficients.Capabilities;
import org.ringseq.recurrence.IndexedSequence;
import org.ringseq.recurrence.Sequence;

/**
 * Decides whether all the terms of a sequence have a sign. To compare two sequences, ask about
 * their difference.
 *
 * <pre>{@code
 * Signs.decide(fibonacci, Relation.GREATER, BigInteger.ZERO).counterexample()   // Optional[0]
 * }</pre>
 */
public final class Signs {
  /**
   * A proved verdict.
   *
   * @param counterexample the first index at which the relation fails, or nothing if it never does
   * @param reason how the relation was proved, or an empty string after a counterexample
   */
  public record Decision(Optional<BigInteger> counterexample, String reason) {}

  private static final String WANTED = "signs";

  private Signs() {}

  /**
   * Decides whether every term from an index on has a relation to 0. The ring is Z or Q, or any
   * ring for {@link Relation#NOT_EQUAL}.
   *
   * <p>It decides a sequence with constant coefficients if a positive root outweighs the others on
   * each residue class, or if a small modulus rules out a zero; modulo m, if the period is not too
   * long. It decides a rule in n if one hypergeometric term outweighs the others, or if the rule
   * keeps signs by induction. In any other sequence, it looks for a counterexample.
   *
   * @throws NoAnswerException if the relation is neither proved nor refuted. The message gives the
   *     reason, and the index up to which it holds.
   * @throws org.ringseq.api.UnsupportedRingException if the ring has no order
   */
  public static <T> Decision decide(Sequence<T> sequence, Relation relation, BigInteger from) {
    requireNonNull(from, "the first index is null");
    SignSearch.Outcome outcome = search(Views.of(sequence).startingAt(from), relation);
    BigInteger stop = outcome.stop();
    if (stop != null && !outcome.refuted()) {
      throw new NoAnswerException(
          "this is neither proved nor refuted: it holds for all n below %s, but %s"
              .formatted(Messages.brief(stop), outcome.reason()));
    }
    return new Decision(Optional.ofNullable(stop), outcome.reason());
  }

  /** Returns what {@link #decide} does, or nothing if that is undecided or would pass a limit. */
  public static <T> Optional<Decision> tryDecide(
      Sequence<T> sequence, Relation relation, BigInteger from) {
    try {
      return Optional.of(decide(sequence, relation, from));
    } catch (NoAnswerException | LimitExceededException undecided) {
      return Optional.empty();
    }
  }

  private static <T> SignSearch.Outcome search(IndexedSequence<T> a, Relation relation) {
    SignSearch search = new SignSearch(relation.signs());
    Ring<T> ring = a.ring();
    BigInteger from = a.firstIndex();
    if (relation == Relation.NOT_EQUAL && !Capabilities.isIntegersOrRationals(ring)) {
      return ring.numbers()
          .flatMap(
              numbers ->
                  a.linearRecurrence()
                      .map(linear -> search.modular(linear, numbers.modulus(), from)))
          .orElseGet(() -> search.direct(a, term -> ring.isZero(term) ? 0 : 1, from));
    }
    Function<T, BigFraction> fraction = Rationals.from(ring, WANTED);
    return a.linearRecurrence()
        .map(linear -> search.linear(linear.map(Q, fraction), from))
        .or(() -> Views.holonomic(a).map(rule -> search.holonomic(rule.over(Q), from)))
        .orElseGet(
            () -> search.direct(a, term -> fraction.apply(term).getNumerator().signum(), from));
  }
}
