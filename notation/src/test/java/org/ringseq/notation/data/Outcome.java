package org.ringseq.notation.data;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.Semiring;
import org.ringseq.notation.text.Source;
import org.ringseq.rings.Rings;
import org.ringseq.rings.Semirings;

/** What a reader made of a text: values or "refused", and its notes or its reason. */
record Outcome(String values, String remarks) {
  static final String REFUSED = "refused";

  /** Terms come as "first index: values", and rows are parted by semicolons. */
  static Outcome of(String reader, String text) {
    List<String> notes = new ArrayList<>();
    Source source = Source.of("input", text);
    BigInteger modulus = reader.endsWith("2") ? BigInteger.TWO : BigInteger.ZERO;
    try {
      String values =
          switch (reader.replace("2", "")) {
            case "terms" -> format(Data.terms(source, modulus, notes::add));
            case "option" -> format(Data.list(source, modulus, true, notes::add));
            case "matrix" -> matrix(source, Rings.rationals(), notes);
            case "minPlus" -> matrix(source, Semirings.minPlus(), notes);
            case "boolean" -> matrix(source, Semirings.booleans(), notes);
            case "vector" -> format(Data.vector(source, Rings.rationals(), notes::add));
            case "form" -> Data.isData(source) ? "data" : "other";
            default -> throw new AssertionError(reader);
          };
      return new Outcome(values, String.join("\n", notes));
    } catch (NumberFormatException fault) {
      throw new AssertionError(text, fault);
    } catch (IllegalArgumentException | LimitExceededException refusal) {
      return new Outcome(REFUSED, refusal.getMessage());
    }
  }

  private static <T> String matrix(Source source, Semiring<T> semiring, List<String> notes) {
    return Data.matrix(source, semiring, notes::add).rows().stream()
        .map(row -> row.stream().map(semiring::format).collect(Collectors.joining(" ")))
        .collect(Collectors.joining("; "));
  }

  static String format(Terms terms) {
    return terms.firstIndex() + ": " + format(terms.values());
  }

  static String format(List<BigFraction> values) {
    return values.stream().map(Rings.rationals()::format).collect(Collectors.joining(" "));
  }
}
