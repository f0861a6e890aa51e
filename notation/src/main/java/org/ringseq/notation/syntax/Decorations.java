package org.ringseq.notation.syntax;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ringseq.notation.text.Source;

/**
 * What stands round a formula without being part of it: the number of an equation, a signature, a
 * credit, a prompt. Each is named in a note, or refused if it might also be mathematics.
 */
final class Decorations {
  /** What programs print or need before a formula; # stands for any digits, a space for any. */
  private static final String PROMPTS =
      """
      ¦ In[#]:= ¦ In [#]: ¦ nn = #; ¦ nmax = #; ¦ >>> ¦ > ¦ ? ¦ gp > ¦ %F A#
      ¦ (%i#) ¦ load(solve_rec) ¦ load("solve_rec")
      ¦ my(x = 'x + O('x^#)); ¦ x = 'x + O('x^#);
      ¦ my(N = #, x = 'x + O('x^N)); ¦ N = #; x = 'x + O('x^N);""";

  private static final String DATE =
      "(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)\\p{L}*+[. ]*+\\d*+[, ]*+\\d{4}(?!\\d)";

  /** The OEIS signs with "- _Some One_, Jan 01 2000", and shows that without the underscores. */
  private static final String SIGNED = "(-|//|\\\\\\\\)-* +(?=_\\p{L}|\\p{Lu})";

  private static final String DATED_NAME = "_?[\\p{L} .'-]{3,}+_?[, ]*+" + DATE;
  private static final String FULL_NAME = "[\\p{L}.'-]++ ++[\\p{L} .'-]++";

  /** More credits may follow a signature on its line, but so may more of the formula. */
  private static final String CREDITS = "([^=<>\\n]*+(?!.))?";

  private static final String PROSE = "[\\p{L}\\d _.,;:'-]{1,198}";

  /** A remark that starts with a usual word, or holds a date. */
  private static final String KNOWN_REMARK =
      "(?i:.(end|start|see|cf|corrected|edited|simplified|conjectured?|empirical|pari|maple|maxima))"
          + "\\P{L}.*|.*(?<!\\p{L})"
          + DATE
          + ".*";

  /** Words that make a remark a condition. */
  private static final String CONDITION =
      "(?i)odd|even|mod|modulo|otherwise|else|divisible|multiple|positive|nonnegative";

  /** The "(2)", "(3.1)", "[4]" or "(*)" of an equation. */
  private static final String NUMBER = "[ \\t]*(\\(([1-9][\\d.]*|\\*)\\)|\\[([1-9][\\d.]*|\\*)])";

  /** The statement ends after the number, or else starts there. */
  private static final String LAST = "(?=[ \\t$]*+(\\z|[\\n,;.\\\\]))";

  private static final String AT_AN_END = "(" + LAST + "|(?=[ \\t$]+\\p{L}))";

  /** The dashes, dots or arrow that may lead to the number. */
  private static final String LEADER = "[-._>]{2,}+";

  /** A kind of decoration, how it looks, and a further test of its place and its text. */
  private record Row(String name, String regex, BiPredicate<Tokenizer, String> test) {
    static final List<Row> ALL =
        List.of(
            new Row("prompt", prompts(), (in, text) -> in.isFirst()),
            new Row("estimate", "\\p{L}+\\(n\\) *(~|= *O\\().*", (in, text) -> !in.isFirst()),
            new Row(
                "signature",
                SIGNED + "(" + DATED_NAME + "|_" + FULL_NAME + "_)" + CREDITS,
                (in, text) -> true),
            new Row(
                "signature",
                SIGNED + "_?" + FULL_NAME + CREDITS,
                (in, text) -> in.previous.is(".")),
            new Row("comment", "//.*", (in, text) -> in.previous.isPunctuation()),
            new Row("comment", "// *\\p{L}{3}[\\p{L}\\d .,']*+(?!.)", Decorations::isComment),
            new Row("remark", "\\(" + PROSE + "\\)|\\[" + PROSE + "]", Decorations::isRemark),
            new Row(
                "equation's number",
                "(" + LEADER + ")?" + NUMBER + AT_AN_END,
                Decorations::numbersEquation));
  }

  private Decorations() {}

  /** Passes over the decoration that starts here, and tells whether there was one. */
  static boolean skip(Tokenizer in) {
    if (!mayStart(in)) {
      return false;
    }
    for (Row row : Row.ALL) {
      String text = in.text(in.match(row.regex())).stripTrailing();
      if (!text.isEmpty() && row.test().test(in, text)) {
        in.note("skipped the " + row.name() + " " + in.quote(text.length()));
        in.pass(text.length(), Token.LINE);
        return true;
      }
    }
    int factor = in.match(NUMBER + AT_AN_END);
    int subtracted = in.gap > Token.TIGHT ? in.match("-" + NUMBER + LAST) : 0;
    if (in.previous.endsOperand() && factor > 0) {
      throw in.error(factor, Juxtaposition.FACTOR_OR_NUMBER);
    } else if (in.previous.endsOperand() && subtracted > 0) {
      throw in.error(
          subtracted,
          "this may be subtracted or number the equation; remove its brackets, or all of it");
    }
    return false;
  }

  /** A quick test that spares a plain formula the regular expressions. */
  private static boolean mayStart(Tokenizer in) {
    char c = in.ahead(0);
    return switch (c) {
      case '(', '[' -> (in.gap > Token.TIGHT || in.previous.isPunctuation()) && !in.isFormula(1);
      case '-' ->
          in.isOneOf(1, "->")
              || ((in.isOneOf(2, "_(") || Character.isUpperCase(in.ahead(2))) && !in.isFormula(2));
      case '.', '_', '\\', '/' -> in.ahead(1) == c;
      default -> in.isFirst() ? mayPrompt(in) : in.gap == Token.LINE && mayEstimate(in);
    };
  }

  private static boolean mayPrompt(Tokenizer in) {
    int word = in.afterWord(0);
    return PROMPTS.replace(" ", "").contains("¦" + in.text(word) + in.ahead(in.afterBlanks(word)));
  }

  private static boolean mayEstimate(Tokenizer in) {
    String line = in.text(in.source.endOfLine(in.at) - in.at);
    return line.contains("~") || line.contains("O(");
  }

  private static String prompts() {
    return Stream.of(PROMPTS.split("\\s*¦ ", -1))
        .skip(1)
        .map(prompt -> Pattern.quote(prompt).replace(" ", "\\E *\\Q").replace("#", "\\E\\d*\\Q"))
        .collect(joining("|"));
  }

  private static List<String> words(String text) {
    return Pattern.compile("\\P{L}+").splitAsStream(text).filter(w -> !w.isEmpty()).toList();
  }

  /** After two slashes, a word that the formula does not use is no divisor. */
  private static boolean isComment(Tokenizer in, String text) {
    String word = words(text).get(0);
    String all = in.source.text();
    return all.indexOf(word) > in.at && all.lastIndexOf(word) < in.at + text.length();
  }

  /** Words in brackets with no sign of a formula: a known remark, a date, a name or a phrase. */
  private static boolean isRemark(Tokenizer in, String text) {
    List<String> foreign =
        words(text).stream()
            .filter(word -> word.length() > 2)
            .filter(word -> Spellings.token(word.toLowerCase(Locale.ROOT)) == null)
            .toList();
    boolean credit = in.ahead(0) == '[' && foreign.stream().anyMatch(w -> w.matches("\\p{Lu}...+"));
    boolean subtracts = text.matches(".*-\\P{Lu}.*");
    return words(text).stream().noneMatch(word -> word.matches(CONDITION))
        && (text.matches(KNOWN_REMARK) || (!subtracts && (credit || foreign.size() > 1)));
  }

  /** The number comes after punctuation, after a leader or after a wide gap. */
  private static boolean numbersEquation(Tokenizer in, String text) {
    if (in.previous.endsOperand()) {
      boolean wide = in.gap >= Token.BREAK || in.ahead(-1) == '\t' || Source.isBlank(in.ahead(-2));
      return wide || text.matches(LEADER + ".*");
    }
    boolean equation = in.source.text().contains("=") || in.previous.is(".");
    boolean repeats = in.previous.is(",") && in.gap == Token.TIGHT; // As in 0,(3).
    return in.previous.isPunctuation() && equation && !repeats;
  }
}
