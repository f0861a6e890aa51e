package org.ringseq.cli;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.analysis.Digits;
import org.ringseq.analysis.InfiniteSums;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.Ring;
import org.ringseq.api.Semiring;
import org.ringseq.cli.text.Quoting;
import org.ringseq.recurrence.Algorithm;
import org.ringseq.recurrence.IndexedSequence;
import org.ringseq.recurrence.LinearRecurrence;
import org.ringseq.recurrence.MatrixSequence;
import org.ringseq.recurrence.Period;
import org.ringseq.recurrence.PowerTower;
import org.ringseq.rings.Rings;

/**
 * The commands that print terms and sums. Each has its answer, or its first term, before it prints.
 */
final class TermCommands {
  /** Up to this many terms are computed together; more are streamed. */
  static final int FEW_TERMS = 64;

  private static final int TERMS_BETWEEN_REPORTS = 16;

  private final Request request;
  private final Arguments arguments;
  private final @Nullable Digits rounding;

  TermCommands(Request request) {
    this.request = request;
    arguments = request.arguments;
    rounding = request.rounding().orElse(null);
  }

  <T> void term(IndexedSequence<T> sequence) {
    PowerTower typed = request.index(Option.INDEX);
    BigInteger index = sequence.equivalentIndex(typed);
    String term =
        rounding == null
            ? exactTerm(sequence, index)
            : rounded(rounding, sequence, index, 1).get(0);
    if (request.wantsJson()) {
      request.json().field("index", request.format(Option.INDEX, typed)).field("term", term).end();
    } else {
      request.out.line(term);
    }
  }

  private static <T> Semiring<T> semiring(IndexedSequence<T> sequence) {
    return sequence.base() instanceof MatrixSequence<T> powers
        ? powers.semiring()
        : sequence.ring();
  }

  private static List<String> rounded(
      Digits digits, IndexedSequence<?> sequence, BigInteger from, int count) {
    try {
      return digits.terms(sequence, from, count);
    } catch (LimitExceededException tooLarge) {
      throw Request.advisingNoModulus(tooLarge);
    }
  }

  private <T> String exactTerm(IndexedSequence<T> sequence, BigInteger index) {
    Algorithm algorithm =
        Choices.constant("algorithm", arguments.text(Option.ALGORITHM, "auto"), Algorithm.values());
    try {
      return semiring(sequence)
          .format(
              algorithm != Algorithm.AUTO && sequence.base() instanceof LinearRecurrence<T> linear
                  ? linear.term(sequence.baseIndex(index), algorithm)
                  : sequence.term(index));
    } catch (LimitExceededException tooLarge) {
      throw sequence.hasConstantCoefficients() || sequence.base() instanceof MatrixSequence
          ? request.advisingDigits(tooLarge)
          : tooLarge;
    }
  }

  <T> void terms(IndexedSequence<T> sequence) {
    // A range that ends at an index, or prints its indices, needs them written out.
    PowerTower typed =
        arguments.has(Option.FROM) && !arguments.has(Option.TO) && !request.format.equals("bfile")
            ? request.index(Option.FROM)
            : PowerTower.of(arguments.integer(Option.FROM, sequence.firstIndex()));
    BigInteger from = typed.toBigInteger().orElse(BigInteger.ZERO);
    BigInteger wanted =
        arguments.has(Option.TO)
            ? last(from).subtract(from).add(BigInteger.ONE).max(BigInteger.ZERO)
            : arguments.atLeast(Option.COUNT, 0);
    // No reader outlasts 2^63 terms.
    long count = wanted.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
    print(texts(sequence, sequence.equivalentIndex(typed), count), typed, count);
  }

  private <T> Iterator<String> texts(IndexedSequence<T> sequence, BigInteger from, long count) {
    Digits digits = rounding;
    if (digits != null) {
      return new Batches<>(
          (start, length) -> rounded(digits, sequence, start, length), from, count, true);
    }
    Semiring<T> semiring = semiring(sequence);
    Iterator<T> terms = iterator(sequence, from, count);
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return terms.hasNext();
      }

      @Override
      public String next() {
        return semiring.format(terms.next());
      }
    };
  }

  private <T> Iterator<T> iterator(IndexedSequence<T> sequence, BigInteger from, long count) {
    if (count <= FEW_TERMS) {
      return sequence.terms(from, (int) count).iterator();
    }
    boolean inBase = sequence.leastIndex().orElse(from).compareTo(from) <= 0;
    return inBase && sequence.base() instanceof LinearRecurrence<T> linear
        ? linear.stream(sequence.baseIndex(from)).iterator()
        : new Batches<>(sequence::terms, from, count, request.isExact());
  }

  private void print(Iterator<String> terms, PowerTower from, long count) {
    List<String> earliest = count == 0 ? List.of() : List.of(terms.next());
    Output out = request.out;
    Json json =
        request.wantsJson()
            ? request
                .json()
                .field("from", request.format(Option.FROM, from))
                .name("terms")
                .beginArray()
            : null;
    boolean numbered = request.format.equals("bfile");
    boolean warned = false;
    for (long done = 0; done < count; done++) {
      String term = done == 0 ? earliest.get(0) : next(terms, done);
      if (json != null) {
        json.value(term);
      } else if (numbered) {
        String index =
            Numbers.format(from.toBigInteger().orElseThrow().add(BigInteger.valueOf(done)));
        warned = warned || warnUnlessInteger(index, term);
        out.print(index).print(' ').line(term);
      } else {
        out.line(term);
      }
      if (done % TERMS_BETWEEN_REPORTS == TERMS_BETWEEN_REPORTS - 1) {
        request.bar.count((double) done / (double) count);
        out.flushIfSlow();
      }
    }
    if (json != null) {
      json.endArray().end();
    }
  }

  private <T> T next(Iterator<T> terms, long done) {
    try {
      return terms.next();
    } catch (LimitExceededException | OutOfMemoryError stop) {
      stopAfter(done);
      throw stop;
    } catch (IllegalArgumentException | NoAnswerException stop) {
      if (request.out.hasWritten()) {
        stopAfter(done);
      }
      throw stop;
    }
  }

  private void stopAfter(long done) {
    // The buffer holds the rest of a term whose first digits may be out already.
    request.out.flush();
    request.accept("the output stops after " + done + " of the terms, each of them whole");
  }

  /** Notes a term that the OEIS would not take in a b-file, and tells whether it did. */
  private boolean warnUnlessInteger(String index, String term) {
    boolean foreign =
        term.indexOf('/') >= 0
            || term.indexOf('.') >= 0
            || term.indexOf('e') >= 0
            || term.endsWith("inf")
            || arguments.has(Option.VARIABLE);
    if (foreign) {
      request.accept(
          "a b-file holds integers only, but the term at index "
              + index
              + " is "
              + (arguments.has(Option.VARIABLE) ? "the polynomial " : "")
              + Quoting.brief(term));
    }
    return foreign;
  }

  private BigInteger last(BigInteger from) {
    BigInteger to = arguments.integer(Option.TO);
    if (to.compareTo(from) < 0) {
      request.accept("the range is empty, as --to is below its start");
    }
    return to;
  }

  <T> void sum(IndexedSequence<T> sequence) {
    BigInteger from = arguments.integer(Option.FROM, sequence.firstIndex());
    String to = "inf";
    String sum;
    if (List.of("inf", "Inf", "infinity", "Infinity", "oo")
        .contains(arguments.text(Option.TO, ""))) {
      BigFraction total = InfiniteSums.of(sequence, from);
      Optional<Digits> digits = request.rounding();
      Ring<BigFraction> q = Rings.rationals();
      sum = digits.isPresent() ? digits.get().value(q, total) : q.format(total);
    } else {
      PowerTower typed = request.index(Option.TO);
      to = request.format(Option.TO, typed);
      BigInteger last =
          typed.toBigInteger().isPresent() ? last(from) : sequence.equivalentLastIndex(from, typed);
      sum = sum(sequence, from, last);
    }
    if (request.wantsJson()) {
      Json json = request.json().field("from", Numbers.format(from));
      json.field("to", to).field("sum", sum).end();
    } else {
      request.out.line(sum);
    }
  }

  private <T> String sum(IndexedSequence<T> sequence, BigInteger from, BigInteger to) {
    Semiring<T> semiring = semiring(sequence);
    if (rounding == null) {
      return semiring.format(to.compareTo(from) < 0 ? semiring.zero() : sequence.sum(from, to));
    }
    try {
      return rounding.sum(sequence, from, to);
    } catch (LimitExceededException tooLarge) {
      throw Request.advisingNoModulus(tooLarge);
    }
  }

  void period(LinearRecurrence<?> sequence) {
    Period period = sequence.period();
    String preperiod = Numbers.format(period.preperiod());
    String length = Numbers.format(period.length());
    if (request.wantsJson()) {
      request.json().field("preperiod", preperiod).field("period", length).end();
    } else {
      request.out.line(preperiod + " " + length);
    }
  }
}
