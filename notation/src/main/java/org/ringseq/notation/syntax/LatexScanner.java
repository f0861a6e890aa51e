package org.ringseq.notation.syntax;

import static org.ringseq.notation.text.Source.isDigit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.syntax.Token.Category;

/** The part of the tokenizer that reads what starts with a backslash. */
final class LatexScanner {
  /** The brackets round LaTeX's cases where they are an operand, and no list of equations. */
  static final String CASES = "\\begin{cases}";

  static final String END_OF_CASES = "\\end{cases}";

  /** The space after a line may follow, as in [2pt]. */
  private static final String END_OF_ROW = "\\\\\\\\(\\[\\d+\\p{L}\\p{L}])?|\\\\cr(?!\\p{L})";

  /** A space, or the one brace of a table of cases, or its unseen partner. */
  private static final String SPACING = "\\\\(\\s|$|\\{(?=\\s*\\\\begin)|right\\.)";

  /** Wikipedia puts more braces round the words of a condition. */
  private static final String BRACED_WORDS = "\\{\\\\text\\{[ ,]*\\p{Ll}{2}[^{}]*}}";

  private final Tokenizer in;

  /** The places of the braces that close text commands. */
  private final Set<Integer> textEnds = new HashSet<>();

  /** For each environment that is open, whether it is an operand. */
  private final Deque<Boolean> environments = new ArrayDeque<>();

  private int openTables;

  LatexScanner(Tokenizer in) {
    this.in = in;
  }

  /** Tells whether a brace here only closes a text command, or only opens a group round one. */
  boolean atIdleBrace() {
    if (in.isAt(0, "{\\text") && !in.previous.is("_") && in.match(BRACED_WORDS) > 0) {
      return textEnds.add(in.at + in.match(BRACED_WORDS) - 1);
    }
    return in.ahead(0) == '}' && textEnds.remove(in.at);
  }

  void command() {
    int length = in.match("\\\\(\\p{L}+|.)?");
    String command = in.text(length);
    Token meaning = Spellings.token(command);
    if (command.equals("\\begin") || command.equals("\\end")) {
      environment(length, command.equals("\\begin"));
    } else if (isQuotient()) {
      in.add(Category.SYMBOL, "//", 1);
    } else if (in.match("\\\\\\[Formal.]") > 0) {
      in.add(Category.NAME, in.text(9).substring(8).toLowerCase(Locale.ROOT), 10); // Wolfram's.
    } else if (in.match(END_OF_ROW) > 0) {
      endRow(in.match(END_OF_ROW));
    } else if (in.match(SPACING) > 0) {
      if (in.previous.endsOperand()
          && in.match("\\\\ +[\\p{L}\\d(]") > 0
          && !in.dialect.commands()) {
        in.note("a lone backslash is read as LaTeX's space; for PARI's quotient, write '//'");
      }
      in.pass(in.match(SPACING), Token.SPACE);
    } else if (meaning != null) {
      take(meaning, length);
    } else if (length > 2 && Builtin.named(command.substring(1)) != null) {
      in.add(Category.NAME, command.substring(1), length);
    } else {
      throw in.error(length, in.quote(length) + " is not known");
    }
  }

  private void endRow(int length) {
    if (openTables > 0) {
      in.add(Category.SYMBOL, ";", length);
    } else {
      in.pass(length, Token.LINE);
    }
  }

  /** Takes characters that {@link Spellings} lists, as a token or as layout. */
  void take(Token meaning, int length) {
    if (meaning.kind() != Category.LAYOUT) {
      in.add(meaning.kind(), meaning.text(), length);
    } else if (meaning.is("\\text") && in.ahead(in.afterBlanks(length)) == '{') {
      textEnds.add(in.at + closingBrace(length));
      in.pass(in.afterBlanks(length) + 1, Token.SPACE);
    } else if (meaning.is("\\tag")) {
      int argument = in.afterBlanks(length + (in.ahead(length) == '*' ? 1 : 0));
      in.pass((isDigit(in.ahead(argument)) ? argument : closingBrace(argument)) + 1, Token.BREAK);
    } else {
      in.pass(length, meaning.is("\\quad") ? Token.BREAK : Token.SPACE);
    }
  }

  /** Tells whether this is PARI's backslash between operands, and not LaTeX's space. */
  private boolean isQuotient() {
    boolean spacing = in.ahead(1) == '\n' || (in.ahead(1) == ' ' && in.gap == Token.TIGHT);
    boolean operand = in.match(1, "\\s*[\\p{L}\\d(]") > 0;
    return in.previous.endsOperand()
        && (isDigit(in.ahead(1))
            ? in.source.text().indexOf('{') < 0
            : operand && !spacing && !in.dialect.latex() && in.ahead(-2) != '\\');
  }

  private void environment(int command, boolean opens) {
    int close = closingBrace(command);
    String name = in.text(close);
    boolean table = name.matches("(?s).*(\\{array|cases)");
    boolean hasColumns = opens && name.matches("(?s).*(\\{array|align(ed)?at.*)");
    int length = (hasColumns ? closingBrace(close + 1) : close) + 1;
    boolean operand =
        opens ? table && holdsValues(length) : Boolean.TRUE.equals(environments.poll());
    if (opens) {
      environments.push(operand);
    }
    openTables += !table ? 0 : opens ? 1 : -1;
    if (operand) {
      in.add(opens ? Category.OPEN : Category.CLOSE, opens ? CASES : END_OF_CASES, length);
    } else {
      in.pass(length, Token.LINE);
    }
  }

  /** Tells whether a table follows an operator, or a factor and does not start with an equation. */
  private boolean holdsValues(int start) {
    int cell = start;
    while (in.at + cell < in.end && in.match(cell, "[&,=]|\\\\text|\\\\begin") == 0) {
      cell = (in.ahead(cell) == '{' ? closingBrace(cell) : cell) + 1;
    }
    boolean equation = in.match(cell, ".?\\s*=") > 0;
    return environments.contains(true)
        || switch (in.previous.kind()) {
          case PROSE, KEYWORD -> false;
          case NUMBER, NAME, OPEN, CLOSE -> !equation;
          default -> !in.previous.isPunctuation();
        };
  }

  private int closingBrace(int from) {
    int open = in.afterBlanks(from);
    int level = 0;
    for (int i = open; in.at + i < in.end && in.ahead(open) == '{'; i++) {
      level += in.ahead(i) == '{' ? 1 : in.ahead(i) == '}' ? -1 : 0;
      if (level == 0) {
        return i;
      }
    }
    throw in.error(from, "this needs an argument in braces");
  }
}
