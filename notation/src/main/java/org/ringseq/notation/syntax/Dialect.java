package org.ringseq.notation.syntax;

import java.util.regex.Pattern;

/**
 * The conventions of a text, which are chosen once from the signs in it, before it is cut into
 * tokens. Where one of them changes a meaning, a note says so or the text is refused.
 *
 * @param latex it has signs of LaTeX, so that {@code &}, {@code ~} and a lone backslash only lay it
 *     out
 * @param commands it has more of LaTeX than braces, which PARI has too
 * @param operators it has a program's operators or numerals, such as {@code %}, {@code <<} or 0xFF
 * @param arrays it assigns to elements in square brackets, as programs do
 * @param semicolons it parts statements so
 * @param python it names a Python module, or raises to a power with two stars
 */
public record Dialect(
    boolean latex,
    boolean commands,
    boolean operators,
    boolean arrays,
    boolean semicolons,
    boolean python) {
  /** Braces, spacing, a subscript or a command. PARI also has backslashes, but none of these. */
  private static final String LATEX =
      "[{$&]|\\\\[)\\],;!:]|[\\p{L}\\d]_(?![,\\s]|$)|\\\\(\\p{Lu}|\\p{L}{2})";

  static Dialect of(String text) {
    boolean latex = text.contains("\\") && Pattern.compile(LATEX).matcher(text).find();
    String tight = text.replace(" ", "");
    boolean operators =
        has(text, "<<", "0x")
            || hasOperator(tight, "%")
            || (!latex && (hasOperator(tight, ">>") || has(text, "] & ", "= ~")));
    boolean assigns = !latex && has(text, "] =", "]=") && !has(text, ":=");
    boolean arrays = assigns && (operators || !has(text, "] ==", "]=="));
    boolean commands = latex && Pattern.compile("\\\\\\p{L}{2}|_\\{").matcher(text).find();
    return new Dialect(
        latex, commands, operators, arrays, has(text, ";"), has(text, "**", "sp.", "sympy."));
  }

  private static boolean has(String text, String... signs) {
    boolean found = false;
    for (String sign : signs) {
      found |= text.contains(sign);
    }
    return found;
  }

  /** Tells whether a sign follows an operand, and so is more than part of a prompt. */
  private static boolean hasOperator(String tight, String sign) {
    for (int at = tight.indexOf(sign, 1); at > 0; at = tight.indexOf(sign, at + 1)) {
      char before = tight.charAt(at - 1);
      if (Character.isLetterOrDigit(before) || ")]}".indexOf(before) >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether this is code in C, Java, Python or their like, where integers behave so. */
  public boolean isProgram() {
    return operators && arrays;
  }

  /** Tells whether this is laid out as code, though its operators are those of mathematics too. */
  public boolean hasStatements() {
    return arrays && semicolons;
  }
}
