package org.ringseq.cli;

import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ringseq.analysis.Digits;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.Ring;
import org.ringseq.cli.text.Quoting;
import org.ringseq.notation.NamedText;
import org.ringseq.notation.Notation;
import org.ringseq.notation.NotationException;
import org.ringseq.notation.NotationReader;
import org.ringseq.notation.SequenceDefinition;
import org.ringseq.recurrence.PowerTower;
import org.ringseq.rings.Rings;

/** One call of a command: its arguments, its input, and where its answer and its notes go. */
final class Request implements Consumer<String> {
  private static final String STANDARD_INPUT = "-";

  final Arguments arguments;
  final Output out;
  final ProgressBar bar;
  final String format;

  /** Zero when the work is exact. */
  private BigInteger modulus;

  private final InputStream in;

  /** The text of the sequence, once it is read. */
  private @Nullable NamedText formula;

  Request(Arguments arguments, InputStream in, Output out, ProgressBar bar) {
    this.arguments = arguments;
    this.in = in;
    this.out = out;
    this.bar = bar;
    format = arguments.format();
    modulus =
        arguments.has(Option.MODULUS) ? arguments.atLeast(Option.MODULUS, 1) : BigInteger.ZERO;
  }

  /** Prints a note. */
  @Override
  public void accept(String note) {
    bar.println("note: " + note);
  }

  boolean isExact() {
    return modulus.signum() == 0;
  }

  /** Returns the residues modulo m, or without a modulus the integers. */
  Ring<?> ring() {
    if (isExact()) {
      return Rings.integers();
    }
    return modulus.bitLength() < Long.SIZE
        ? Rings.modulo(modulus.longValue())
        : Rings.modulo(modulus);
  }

  boolean wantsJson() {
    return format.equals("json");
  }

  /** Starts the answer in JSON, with the modulus if there is one. */
  Json json() {
    Json json = new Json(out);
    return isExact() ? json : json.field("modulus", Numbers.format(modulus));
  }

  /** Returns a reader with the settings that the options give. */
  NotationReader reader() {
    requireName(Option.OF, arguments.text(Option.OF, "a"));
    NotationReader reader =
        Notation.reader()
            .withNotes(this)
            .withSpareTerms(spareTerms())
            .withName(arguments.text(Option.OF, ""));
    if (!isExact()) {
      reader = reader.withModulus(modulus);
    }
    if (arguments.has(Option.OFFSET)) {
      reader = reader.withOffset(arguments.integer(Option.OFFSET));
    }
    if (arguments.has(Option.VARIABLE)) {
      reader = reader.withVariables(variables());
    }
    return arguments.has(Option.INIT)
        ? reader.withInitialTerms(arguments.source(Option.INIT))
        : reader;
  }

  /** Returns the names that --variable declares. */
  List<String> variables() {
    if (!arguments.has(Option.VARIABLE)) {
      return List.of();
    }
    List<String> names =
        List.of(arguments.text(Option.VARIABLE, "").strip().split("\\s*,\\s*", -1));
    for (String name : names) {
      requireName(Option.VARIABLE, name);
      if (names.indexOf(name) != names.lastIndexOf(name)) {
        throw arguments.misuse("--variable names " + Quoting.brief(name) + " twice");
      }
    }
    return names;
  }

  private void requireName(Option option, String name) {
    if (name.isEmpty() || !Character.isLetter(name.charAt(0))) {
      throw arguments.misuse(option.flag() + " needs a name that starts with a letter");
    }
  }

  /** Returns the rounding that the options ask for, if any. */
  Optional<Digits> rounding() {
    if (!arguments.has(Option.DIGITS) && !arguments.has(Option.DECIMALS)) {
      return Optional.empty();
    }
    if (arguments.has(Option.DIGITS) && arguments.has(Option.DECIMALS)) {
      throw arguments.misuse("give --digits or --decimals, not both");
    }
    Option option = arguments.has(Option.DIGITS) ? Option.DIGITS : Option.DECIMALS;
    if (!isExact()
        || arguments.has(Option.VARIABLE)
        || arguments.has(Option.ALGORITHM)
        || arguments.has(Option.SEMIRING)) {
      throw arguments.misuse(
          option.flag()
              + " rounds an exact number by a method of its own, so it takes no modulus, --variable, --algorithm or --semiring");
    }
    return Optional.of(
        option == Option.DIGITS
            ? Digits.significant(arguments.count(option, 1))
            : Digits.decimals(arguments.count(option, 0)));
  }

  /** Reads an index or an exponent, which with a modulus may be a tower. */
  PowerTower index(Option option) {
    return isExact()
        ? PowerTower.of(arguments.integer(option))
        : Notation.reader().index(arguments.source(option));
  }

  /** Returns an index as a number, or as it was typed if it is too long to write out. */
  String format(Option option, PowerTower index) {
    Optional<BigInteger> written = index.toBigInteger();
    return written.isPresent() ? Numbers.format(written.get()) : arguments.text(option, "");
  }

  int spareTerms() {
    return arguments.has(Option.SPARE) ? arguments.count(Option.SPARE, 0) : 1;
  }

  /** The library's refusals may advise a modulus, which some commands do not take. */
  static LimitExceededException advisingNoModulus(LimitExceededException tooLarge) {
    return new LimitExceededException(
        String.valueOf(tooLarge.getMessage()).replaceFirst("; give a modulus.*", ""));
  }

  /** Advises rounding for an answer that is too large, if it is an exact number. */
  LimitExceededException advisingDigits(LimitExceededException tooLarge) {
    return !isExact() || arguments.has(Option.VARIABLE) || arguments.has(Option.SEMIRING)
        ? tooLarge
        : new LimitExceededException(
            tooLarge.getMessage() + "; --digits K gives its K leading digits");
  }

  /** Reads the sequence, and takes over the modulus if its text sets one. */
  SequenceDefinition sequence() {
    boolean written = !arguments.operands().isEmpty() || arguments.has(Option.FILE);
    if (!arguments.has(Option.COEFFS) && (written || !arguments.has(Option.INIT))) {
      formula = input();
      SequenceDefinition definition = read(reader(), formula);
      adoptModulus(definition);
      return definition;
    }
    if (written || arguments.has(Option.OF)) {
      throw arguments.misuse(
          "give the sequence in one way only, and each list as one word, as in --coeffs 1,1");
    }
    if (!arguments.has(Option.COEFFS) || !arguments.has(Option.INIT)) {
      throw arguments.misuse("--coeffs and --init go together, unless a formula is given");
    }
    bar.start();
    return reader().sequence(arguments.source(Option.COEFFS), arguments.source(Option.INIT));
  }

  /** Reads the sequence again, with initial terms and without repeating its notes. */
  SequenceDefinition startingWith(List<String> terms) {
    return reader()
        .withNotes(note -> {})
        .withInitialTerms(NamedText.of("the initial terms", "[" + String.join(", ", terms) + "]"))
        .sequence(Objects.requireNonNull(formula));
  }

  private static SequenceDefinition read(NotationReader reader, NamedText text) {
    try {
      return reader.sequence(text);
    } catch (NotationException unread) {
      throw MatrixCommand.advising(text, unread);
    }
  }

  void adoptModulus(SequenceDefinition definition) {
    modulus = isExact() ? definition.modulus().orElse(modulus) : modulus;
  }

  /** Returns the operand, or the file that stands in for it. */
  NamedText input() {
    List<String> operands = arguments.operands();
    String operand = arguments.command().operand;
    if (arguments.has(Option.FILE) == !operands.isEmpty()) {
      throw arguments.misuse(
          operands.isEmpty()
              ? "give " + operand + " as an argument, or -f FILE, or -f - for standard input"
              : "give " + operand + " or -f FILE, not both");
    }
    String text = String.join(" ", operands);
    if (operands.isEmpty() || text.equals(STANDARD_INPUT)) {
      return file(arguments.text(Option.FILE, STANDARD_INPUT));
    }
    if (looksLikePath(text) && (hasExtension(text) || new File(text).exists())) {
      return file(text);
    }
    bar.start();
    return NamedText.of(operand, text);
  }

  /** Whatever files exist, an operand that could be a list or an expression is never a path. */
  private static boolean looksLikePath(String text) {
    for (int i = 1; i < text.length(); i++) {
      if (Character.isLetter(text.charAt(i)) && Character.isLetter(text.charAt(i - 1))) {
        return text.indexOf('=') < 0;
      }
    }
    return false;
  }

  /** No expression ends as "terms.csv" does, so a file that is missing is reported as such. */
  private static boolean hasExtension(String text) {
    int dot = text.lastIndexOf('.');
    for (int i = dot + 1; i < text.length(); i++) {
      if (!Character.isLetter(text.charAt(i))) {
        return false;
      }
    }
    return dot > 0 && dot < text.length() - 2 && text.indexOf(' ') < 0;
  }

  private NamedText file(String path) {
    return NamedText.decode(nameOf(path), read(path));
  }

  /** Returns the bytes of the file that -f names, or else of standard input. */
  byte[] bytes() {
    return read(arguments.text(Option.FILE, STANDARD_INPUT));
  }

  private byte[] read(String path) {
    // Unwrapped, a FileInputStream seeks to learn its length, which fails on a named pipe.
    try (InputStream stream =
        path.equals(STANDARD_INPUT) ? in : new BufferedInputStream(new FileInputStream(path))) {
      byte[] bytes = NamedText.readAllBytes(nameOf(path), stream);
      bar.start();
      return bytes;
    } catch (IOException failure) {
      throw new IllegalArgumentException(
          "cannot read " + Quoting.printable(String.valueOf(failure.getMessage())), failure);
    }
  }

  private static String nameOf(String path) {
    return path.equals(STANDARD_INPUT) ? "standard input" : Quoting.brief(path);
  }
}
