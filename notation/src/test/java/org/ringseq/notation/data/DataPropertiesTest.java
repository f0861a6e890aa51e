package org.ringseq.notation.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.fraction.BigFraction;

/** Prints random numbers in each layout, and reads them back, whole and after a slip. */
class DataPropertiesTest {
  /** In an item, %1$s is the value and %2$s its index. */
  private record Layout(String opening, String item, String between, String closing) {
    boolean isIndexed() {
      return item.contains("%2$s");
    }

    String print(List<String> values, int first, boolean descending) {
      List<String> items = new ArrayList<>();
      for (String value : values) {
        items.add(item.formatted(value, first + items.size()));
      }
      if (descending) {
        Collections.reverse(items);
      }
      return opening + String.join(between, items) + closing;
    }
  }

  private static final List<Layout> TERMS =
      List.of(
          new Layout("", "%s", ",", ""),
          new Layout("", "%s", ", ", ", ..."),
          new Layout("", "%s", " ", ""),
          new Layout("", "%s", "\t", ""),
          new Layout("", "%s", "\n", ""),
          new Layout("", "\"%s\"", ";", ""),
          new Layout("value\n", "%s", "\n", ""),
          new Layout("[", "%s", ",\n ", "]"),
          new Layout("array([", "%4s", ", ", "])"),
          new Layout("c(", "%s", ", ", ")"),
          new Layout("[1] ", "%s", " ", ""),
          new Layout("Out[7]= {", "%s", ", ", "}"),
          new Layout("%7 = [", "%s", ", ", "]"),
          new Layout("\\{", "%s", ", ", ", \\ldots\\}"),
          new Layout("", "%2$s %1$s", "\n", ""),
          new Layout("n,a(n)\n", "%2$s,%1$s", "\n", ""),
          new Layout("n;a(n);kind\n", "%2$s;%1$s;some", "\n", ""),
          new Layout("| n | a |\n|---|---|\n", "| %2$s | %1$s |", "\n", ""),
          new Layout("", "%2$s %1$s", ", ", ""),
          new Layout("", "a(%2$s) = %1$s", ", ", ""),
          new Layout("", "u_{%2$s}=%1$s", "\n", ""),
          new Layout("[", "(%2$s, %1$s)", ", ", "]"),
          new Layout("{", "%2$s -> %1$s", ", ", "}"),
          new Layout("{", "%2$s: %1$s", ", ", "}"));

  /** Each is the layout of the rows, and what parts the entries of one. */
  private static final List<List<Layout>> MATRICES =
      List.of(
          matrix("", "", " ", "", "\n", ""),
          matrix("", "", "\t", "", "\n", ""),
          matrix("", "[", " ", "]", "\n\n", ""),
          matrix("[", "", ", ", "", "; ", "]"),
          matrix("array([", "[", ", ", "]", ",\n   ", "])"),
          matrix("Out[7]= {", "{", ", ", "}", ", ", "}"),
          matrix("matrix(", "[", ",", "]", ",", ")"),
          matrix("\\begin{pmatrix} ", "", " & ", "", " \\\\ ", " \\end{pmatrix}"),
          matrix("<", "<", "|", ">", ", ", ">"));

  private static final String SLIPS = "0159 ,;\n\t-.\"[](){}:=q";
  private static final Pattern PROMPT = Pattern.compile("^\\s*(Out\\[-?\\d+]|%-?\\d+|\\[1] )");
  private static final Pattern NUMBER =
      Pattern.compile("(-\\s*)*(\\d+\\.?\\d*|\\.\\d+)(\\s*/\\s*(-\\s*)?(\\d+\\.?\\d*|\\.\\d+))?");

  private static List<Layout> matrix(
      String opening, String left, String entries, String right, String rows, String closing) {
    return List.of(
        new Layout(opening, "%s", rows, closing), new Layout(left, "%s", entries, right));
  }

  private static <T> T pick(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  /** None has three digits or is a proper fraction, as those may rightly be refused. */
  private static List<String> values(Random random, int count) {
    List<String> values = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      String size =
          switch (random.nextInt(6)) {
            case 0 -> new BigInteger(70, random).add(BigInteger.valueOf(1000)).toString();
            case 1 -> (2 * random.nextInt(1, 40) + 1) + "/2";
            default -> Integer.toString(random.nextInt(100));
          };
      values.add(random.nextInt(4) == 0 && !size.equals("0") ? "-" + size : size);
    }
    return values;
  }

  private static String decorated(Random random, String text) {
    String minus = pick(random, List.of("-", "-", "−"));
    String lineEnd = pick(random, List.of("\n", "\r\n", "\r", " \n", " # a remark\n"));
    return pick(random, List.of("", "", "\uFEFF", "\n ", "# a comment\n", "Some title\n\n"))
        + text.replace("-", minus).replace("\n", lineEnd)
        + pick(random, List.of("", "\n", "\n\n", ";", "."));
  }

  @Property(seed = "1", tries = 3000)
  void termsReadBack(@ForAll long seed) {
    Random random = new Random(seed);
    Layout layout = pick(random, TERMS);
    List<String> values = values(random, random.nextInt(3, 9));
    int first = layout.isIndexed() ? random.nextInt(-3, 20) : 0;
    String text =
        decorated(random, layout.print(values, first, layout.isIndexed() && random.nextBoolean()));
    Outcome outcome = Outcome.of("terms", text);
    assertEquals(first + ": " + String.join(" ", values), outcome.values(), text + "\n" + outcome);
  }

  /** A final semicolon means nothing, but it keeps a list from the short cut. */
  @Property(seed = "6", tries = 3000)
  void theShortCutChangesNothing(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> numbers =
        List.of("0", "1", "2", "3", "-4", "10", "05", "728", "000", "1/2", "125/3");
    String list =
        IntStream.range(0, random.nextInt(1, 7))
            .mapToObj(i -> pick(random, numbers))
            .collect(Collectors.joining(pick(random, List.of(",", ", ", " ", "\n"))));
    String text = pick(random, List.of("%s", "[%s]", "%s, ...")).formatted(list);
    String reader = pick(random, List.of("terms", "terms2", "option", "option2"));
    Outcome plain = Outcome.of(reader, text);
    if (!plain.values().equals(Outcome.REFUSED)) {
      assertEquals(Outcome.of(reader, text + ";"), plain, text);
    }
  }

  @Property(seed = "2", tries = 1000)
  void matricesReadBack(@ForAll long seed) {
    Random random = new Random(seed);
    List<List<String>> rows = rows(random);
    String text = decorated(random, print(pick(random, MATRICES), rows));
    Outcome outcome = Outcome.of("matrix", text);
    assertEquals(
        rows.stream().map(row -> String.join(" ", row)).collect(Collectors.joining("; ")),
        outcome.values(),
        text + "\n" + outcome);
  }

  private static List<List<String>> rows(Random random) {
    int size = random.nextInt(2, 5);
    return IntStream.range(0, size).mapToObj(i -> values(random, size)).toList();
  }

  private static String print(List<Layout> layout, List<List<String>> rows) {
    List<String> printed = rows.stream().map(row -> layout.get(1).print(row, 0, false)).toList();
    return layout.get(0).print(printed, 0, false);
  }

  @Property(seed = "3", tries = 1000)
  void aLostTermNeverShiftsTheOthersSilently(@ForAll long seed) {
    Random random = new Random(seed);
    Layout layout = pick(random, TERMS);
    List<String> values = values(random, random.nextInt(5, 9));
    values.set(random.nextInt(1, values.size() - 1), "");
    String text = layout.print(values, 1, false);
    Outcome outcome = Outcome.of("terms", text);
    // Only a list parted by spaces keeps no trace of it.
    assertTrue(
        layout.between().equals(" ")
            || outcome.values().equals(Outcome.REFUSED)
            || outcome.remarks().contains("blank line"),
        text + "\n" + outcome);
  }

  @Property(seed = "5", tries = 3000)
  void wreckedTextIsReadOrRefusedByEveryReader(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text =
        new StringBuilder(
            random.nextBoolean()
                ? print(pick(random, MATRICES), rows(random))
                : pick(random, TERMS).print(values(random, 4), 1, false));
    for (int edits = random.nextInt(2, 6); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(
          at, at + random.nextInt(9), String.valueOf(SLIPS.charAt(random.nextInt(SLIPS.length()))));
    }
    for (String reader : List.of("terms", "terms2", "option", "matrix")) {
      Outcome outcome = Outcome.of(reader, text.toString());
      assertTrue(
          !outcome.values().equals(Outcome.REFUSED) || outcome.remarks().startsWith("input"),
          text + "\n" + outcome);
    }
    assertNotEquals(Outcome.REFUSED, Outcome.of("form", text.toString()).values());
  }

  @Property(seed = "4", tries = 20_000)
  void aSlipIsNotedOrRefusedOrReadAsWritten(@ForAll long seed) {
    Random random = new Random(seed);
    boolean matrix = random.nextInt(4) == 0;
    String reader = matrix ? "matrix" : "terms";
    String text =
        matrix
            ? print(pick(random, MATRICES), rows(random))
            : pick(random, TERMS).print(values(random, random.nextInt(3, 7)), 1, false);
    int at = random.nextInt(text.length());
    String slip =
        random.nextInt(3) == 0 ? "" : String.valueOf(SLIPS.charAt(random.nextInt(SLIPS.length())));
    String mutant = text.substring(0, at) + slip + text.substring(at + random.nextInt(2));
    Outcome before = Outcome.of(reader, text);
    Outcome after = Outcome.of(reader, mutant);
    if (!after.values().equals(Outcome.REFUSED)
        && !after.values().equals(before.values())
        && !after.remarks().contains("are skipped")
        && before.remarks().contains(after.remarks())) {
      assertTrue(
          plainMeanings(mutant).contains(after.values().replace(";", "")), mutant + "\n" + after);
    }
  }

  /**
   * All the numbers that the text shows, in order: as they are, or as consecutive indexed terms.
   */
  private static List<String> plainMeanings(String text) {
    List<BigFraction> numbers =
        NUMBER
            .matcher(PROMPT.matcher(text).replaceFirst("").replaceAll("---?\\|", "|"))
            .results()
            .map(match -> value(match.group()))
            .toList();
    List<String> meanings =
        new ArrayList<>(List.of(Outcome.format(numbers), "0: " + Outcome.format(numbers)));
    List<BigFraction> terms = new ArrayList<>();
    for (int i = 0;
        i + 1 < numbers.size() && numbers.get(i).equals(numbers.get(0).add(i / 2));
        i += 2) {
      terms.add(numbers.get(i + 1));
    }
    if (2 * terms.size() == numbers.size()) {
      meanings.add(numbers.get(0).getNumerator() + ": " + Outcome.format(terms));
    }
    return meanings;
  }

  private static BigFraction value(String number) {
    String[] parts = number.replaceAll("[-\\s]", "").split("/");
    BigFraction value =
        parts.length == 1 ? decimal(parts[0]) : decimal(parts[0]).divide(decimal(parts[1]));
    return number.chars().filter(c -> c == '-').count() % 2 == 0 ? value : value.negate();
  }

  private static BigFraction decimal(String digits) {
    BigDecimal value = new BigDecimal(digits);
    return new BigFraction(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
  }
}
