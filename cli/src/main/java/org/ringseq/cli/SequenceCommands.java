package org.ringseq.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.NotInvertibleException;
import org.ringseq.api.Ring;
import org.ringseq.notation.NotationException;
import org.ringseq.notation.SequenceDefinition;
import org.ringseq.poly.Indeterminates;
import org.ringseq.recurrence.IndexedSequence;
import org.ringseq.recurrence.LinearRecurrence;
import org.ringseq.rings.Rings;

/** Reads a SEQUENCE, chooses the ring for it, and hands it to the command that was asked for. */
final class SequenceCommands {
  private static final int LONGEST_ECHO = 400;

  private final Request request;
  private final Arguments arguments;
  private SequenceDefinition definition;
  private boolean echoed;

  SequenceCommands(Request request) {
    this.request = request;
    arguments = request.arguments;
    definition = request.sequence();
    if (arguments.command() == Command.PERIOD && request.isExact()) {
      use(definition.asResidues().orElse(definition));
    }
    checkOptions(request);
  }

  private void use(SequenceDefinition other) {
    definition = other;
    request.adoptModulus(other);
  }

  /** Refuses options that do not go together, once the modulus is known. */
  static void checkOptions(Request request) {
    Arguments arguments = request.arguments;
    if (arguments.command() == Command.TERMS
        && arguments.has(Option.COUNT) == arguments.has(Option.TO)) {
      throw arguments.misuse("terms needs --count K or --to INDEX, and only one of them");
    }
    if (request.isExact()
        ? arguments.command() == Command.PERIOD
        : arguments.command() == Command.SOLVE) {
      throw arguments.misuse(
          request.isExact()
              ? "period needs -m MODULUS"
              : "a closed form needs exact numbers, not residues");
    }
  }

  /** Answers in Z or Z/m, and turns to exact fractions when an inverse is missing there. */
  void run() {
    int unknown = arguments.command() == Command.SOLVE ? definition.missingInitialValues() : 0;
    if (unknown > 0) {
      new SolveCommand(request, definition.name()).general(fractions(Rings.rationals()), unknown);
      return;
    }
    IndexedSequence<?> sequence = sequence();
    Ring<?> ring = request.ring();
    try {
      answer(sequence);
    } catch (NotInvertibleException missing) {
      if (!sequence.hasConstantCoefficients() || request.out.hasWritten()) {
        throw missing;
      }
      answer(request.isExact() ? over(Rings.rationals()) : exactImage(ring, missing));
    }
  }

  /** Returns the sequence, with a recurrence if the command needs one or would gain from it. */
  private IndexedSequence<?> sequence() {
    Command command = arguments.command();
    boolean needsRule =
        command == Command.SHOW
            || command == Command.SOLVE
            || command == Command.PERIOD
            || arguments.has(Option.ALGORITHM);
    if (!needsRule && !arguments.has(Option.DIGITS) && !arguments.has(Option.DECIMALS)) {
      return inRing();
    }
    SequenceDefinition plain = definition;
    try {
      use(plain.requiringRecurrence());
      return inRing();
    } catch (NotationException | LimitExceededException noRule) {
      // Remainders with a long period still have a short rule as residues.
      SequenceDefinition other = needsRule ? plain.requiringRecurrence() : plain;
      use(command == Command.SHOW ? other.asResidues().orElseThrow(() -> noRule) : other);
      if (needsRule && command != Command.SHOW) {
        throw noRule;
      }
      return inRing();
    }
  }

  private IndexedSequence<?> inRing() {
    return request.isExact() ? overIntegersIfPossible() : over(request.ring());
  }

  /** Integers are faster, but a rule in n finds out only after all its work that it divides. */
  private IndexedSequence<?> overIntegersIfPossible() {
    try {
      IndexedSequence<?> sequence = over(Rings.integers());
      boolean whole =
          sequence.leastIndex().orElse(sequence.firstIndex()).compareTo(sequence.firstIndex()) <= 0;
      return whole && sequence.hasConstantCoefficients() ? sequence : over(Rings.rationals());
    } catch (NotInvertibleException fractional) {
      return over(Rings.rationals());
    }
  }

  private <T> IndexedSequence<?> over(Ring<T> ring) {
    if (!arguments.has(Option.VARIABLE)) {
      return definition.over(ring);
    }
    if (arguments.command() == Command.SOLVE) {
      return over(fractions(Rings.rationals()));
    }
    try {
      return over(Indeterminates.polynomials(ring, request.variables()));
    } catch (NotInvertibleException dividesByVariable) {
      if (!ring.isField()) {
        throw dividesByVariable;
      }
      return over(fractions(ring));
    }
  }

  private <T> IndexedSequence<T> over(Indeterminates<T> variables) {
    return definition.over(variables.ring(), variables.values());
  }

  /** A formula is ordered by the last name adjoined, which should be the first one declared. */
  private Indeterminates<?> fractions(Ring<?> field) {
    List<String> names = new ArrayList<>(request.variables());
    Collections.reverse(names);
    return Indeterminates.rationalFunctions(field, names);
  }

  /** Modulo m, a division may cancel in the exact sequence, whose image is then the answer. */
  private <T> IndexedSequence<T> exactImage(Ring<T> ring, NotInvertibleException missing) {
    if (arguments.has(Option.VARIABLE)) {
      throw missing;
    }
    try {
      return definition.exactImage(ring);
    } catch (LimitExceededException tooLarge) {
      missing.addSuppressed(tooLarge);
      throw missing;
    }
  }

  private void answer(IndexedSequence<?> sequence) {
    echo(sequence);
    answer(request, sequence, definition.name());
  }

  /** Runs the command on a sequence that has the given name. */
  static void answer(Request request, IndexedSequence<?> sequence, String name) {
    Arguments arguments = request.arguments;
    if (arguments.has(Option.ALGORITHM)) {
      linear(sequence, Option.ALGORITHM.flag());
    }
    switch (arguments.command()) {
      case TERM -> new TermCommands(request).term(sequence);
      case TERMS -> new TermCommands(request).terms(sequence);
      case SUM -> new TermCommands(request).sum(sequence);
      case PERIOD -> new TermCommands(request).period(linear(sequence, "period"));
      case SOLVE -> new SolveCommand(request, name).run(sequence);
      default -> ShowCommand.run(request, sequence);
    }
  }

  private static <T> LinearRecurrence<T> linear(IndexedSequence<T> sequence, String user) {
    if (!sequence.hasConstantCoefficients()) {
      throw new IllegalArgumentException(
          user
              + " needs a recurrence with constant coefficients, and those of this one depend on the index");
    }
    return sequence.linearRecurrence().orElseThrow();
  }

  /** Shows a person how the text was understood, before any long work on it. */
  private void echo(IndexedSequence<?> sequence) {
    if (echoed || !request.bar.isWatched()) {
      return;
    }
    echoed = true;
    int length =
        sequence.base() instanceof LinearRecurrence<?> linear ? linear.initialTerms().size() : 0;
    String written = definition.formula().orElse("");
    if (written.isEmpty()) {
      written =
          length > TermCommands.FEW_TERMS
              ? "a recurrence with " + length + " initial terms"
              : sequence.toString();
    }
    request.bar.println(
        "read as: "
            + (written.length() > LONGEST_ECHO
                ? written.substring(0, LONGEST_ECHO) + "..."
                : written));
  }
}
