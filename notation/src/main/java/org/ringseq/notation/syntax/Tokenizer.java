package org.ringseq.notation.syntax;

import static org.ringseq.notation.text.Source.isDigit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.syntax.Token.Category;
import org.ringseq.notation.text.Source;
import org.ringseq.notation.text.Typography;

/**
 * Cuts text into tokens, each in the one spelling that {@link Spellings} gives it. It reads words
 * and symbols, and leaves the rest to {@link NumeralScanner}, {@link LatexScanner} and {@link
 * Decorations}.
 */
final class Tokenizer extends Scanner {
  /** SymPy's methods that change no value, and the package of Maple's rectoproc. */
  private static final List<String> SKIPPED =
      List.of(".doit()", ".simplify()", ".expand()", "gfun:-");

  /** The rows of {@link Spellings} whose words are names when a bracket touches them. */
  private static final List<String> CALLED =
      List.of("odd", "even", "solve", "initial", "fi", "elif", "//");

  final Dialect dialect;

  /** Without notes, nothing is skipped, and what would need a note is refused. */
  final @Nullable Consumer<String> notes;

  /** The last token, or a semicolon at the start. */
  Token previous = new Token(Category.SYMBOL, ";", 0, 0, Token.TIGHT);

  /** The gap since that token. */
  int gap;

  private final List<Token> tokens = new ArrayList<>();
  private final LatexScanner latex = new LatexScanner(this);
  private int depth;

  Tokenizer(Source source, int from, int to, Dialect dialect, @Nullable Consumer<String> notes) {
    super(source, from, to);
    this.dialect = dialect;
    this.notes = notes;
  }

  /** Returns all the tokens, the last of which is the end. */
  List<Token> tokens() {
    int from = at;
    while (at < end) {
      if (!skipLayout() && !skipDecoration()) {
        token(ahead(0));
      }
    }
    int last = isFirst() ? from : previous.end();
    tokens.add(new Token(Category.END, "", last, last, Token.TIGHT));
    return tokens;
  }

  boolean isFirst() {
    return tokens.isEmpty();
  }

  void add(Category kind, String spelling, int length) {
    depth += kind == Category.OPEN ? 1 : kind == Category.CLOSE ? -1 : 0;
    previous = new Token(kind, spelling, at, at + length, gap);
    tokens.add(previous);
    at += length;
    gap = Token.TIGHT;
  }

  /** Passes over characters that leave a gap of some width. */
  void pass(int length, int width) {
    at += length;
    gap = Math.max(gap, width);
  }

  void note(String note) {
    if (notes != null) {
      notes.accept(note);
    }
  }

  /** Passes over a blank, a comment in brackets or an idle method, and tells whether it did. */
  private boolean skipLayout() {
    int start = at;
    if (isOneOf(0, " \t\n$") || latex.atIdleBrace()) {
      pass(1, ahead(0) == '\n' ? Token.LINE : Token.SPACE);
    } else if (isOneOf(0, "(/") && ahead(1) == '*' && !skipDecoration()) {
      String closing = ahead(0) == '(' ? "*)" : "*/";
      int close = source.text().indexOf(closing, at + 2) - at;
      if (close < 0 || !isAt(close, closing)) {
        throw error(2, "this comment is never closed; end it with '" + closing + "'");
      }
      pass(close + 2, Token.SPACE);
    } else if (isOneOf(0, ".g")) {
      for (String skipped : SKIPPED) {
        if (isAt(0, skipped)) {
          pass(skipped.length(), Token.SPACE);
        }
      }
    }
    return at > start;
  }

  private boolean skipDecoration() {
    return notes != null && depth <= 0 && Decorations.skip(this);
  }

  private void token(char c) {
    boolean followsOperand = Character.isLetterOrDigit(ahead(-1)) || isOneOf(-1, ")]}.");
    if (isDigit(c) || (c == '.' && isDigit(ahead(1)) && !followsOperand)) {
      NumeralScanner.numeral(this);
    } else if (Literals.isFraction(c)) {
      add(Category.NUMBER, text(1), 1);
    } else if (Character.isLetter(c)) {
      word();
    } else {
      switch (c) {
        case '\\' -> latex.command();
        case '~' -> tilde();
        case Typography.RAISED_DOT -> NumeralScanner.raisedDot(this);
        default -> symbol(c);
      }
    }
  }

  private void word() {
    int length = afterWord(1);
    if (length == 2 && ahead(2) == '_' && previous.is("_")) {
      length = 1; // LaTeX needs no space in "F_nL_n".
    }
    while (ahead(length) == '_' && continuesName(length)) {
      length = afterWord(length + 1);
    }
    String word = text(length);
    String lower = word.toLowerCase(Locale.ROOT);
    Token meaning = Spellings.token(lower);
    if (ahead(length) == '.'
        && Character.isLetter(ahead(length + 1))
        && Spellings.token(lower + ".") != null) {
      at += length + 1; // The module of a function.
    } else if (meaning == null
        || (meaning.kind() == Category.NAME ? !lower.equals(word) : isName(meaning, length))) {
      add(Category.NAME, word, length);
    } else {
      add(meaning.kind(), meaning.text(), length);
    }
    at += isAt(0, "_]") ? 1 : 0; // The blank of a Wolfram pattern, as in a[n_].
  }

  /** The underscores of "num_ways" and "dp_a[i]" are part of a name; that of "a_n" is not. */
  private boolean continuesName(int underscore) {
    int after = afterWord(underscore + 1);
    char first = ahead(underscore + 1);
    boolean isLong = underscore > 1;
    if (Character.isLetter(first) && Character.isLetter(ahead(underscore + 2))) {
      return isLong || after != underscore + 3 || ahead(after) != '_';
    }
    String followers = isDigit(first) ? (isLong ? "([_" : "([") : underscore > 2 ? "([" : "[";
    return after > underscore + 1 && (isLong || isDigit(first)) && isOneOf(after, followers);
  }

  /** A program may call a sequence "odd" or "values", and its modulus "MOD". */
  private boolean isName(Token meaning, int length) {
    boolean isOperand = !previous.endsOperand();
    if (meaning.is("mod")) {
      return previous.is("%")
          || previous.is("mod")
          || ahead(afterBlanks(length)) == '='
          || (isOperand && isOneOf(length, "(["))
          || (previous.is("+") && ahead(length) == ')');
    }
    boolean function =
        Builtin.named(text(length)) != null || Wrapper.named(text(length)) == Wrapper.NUMBER;
    return ahead(length) == '('
        ? CALLED.contains(meaning.text()) || (isOperand && function)
        : isOneOf(length, "_[");
  }

  /** A tilde is LaTeX's space, a program's complement, or the sign of an approximation. */
  private void tilde() {
    boolean separates =
        !isFirst() && (previous.isPunctuation() || previous.kind() == Category.PROSE);
    boolean ties = match("~[~=+-]|~.\\p{L}") > 0 || ahead(-1) == '~' || ahead(-2) == '~';
    if (dialect.operators() && !dialect.latex() && !previous.endsOperand()) {
      add(Category.SYMBOL, "~", 1);
    } else if (dialect.latex() || separates || ties || source.text().contains("_{")) {
      pass(1, Token.SPACE);
    } else if (previous.endsOperand()) {
      throw error(1, "an approximation gives no exact terms; write '='");
    } else {
      throw error(1, "this may be a space or flip every bit; remove it, or write -x - 1 for ~x");
    }
  }

  private void symbol(char c) {
    if (c == '&' && ahead(1) != '&' && dialect.latex()) {
      pass(1, Token.BREAK); // LaTeX's mark between columns.
    } else if (c == '|' && ahead(1) != '|' && dialect.isProgram()) {
      add(Category.SYMBOL, "bitor", 1);
    } else if (c == '\'' && previous.is("(") && Character.isLetter(ahead(1))) {
      at++; // PARI quotes a variable, as in O('x^9).
    } else {
      checkDoubledSign();
      longestSymbol();
    }
  }

  private void checkDoubledSign() {
    if (isAt(0, "//") && gap > Token.TIGHT && depth == 0) {
      String line = quote(Math.min(end, source.endOfLine(at)) - at);
      note("the slashes in " + line + " divide and round down; for a comment, write '#'");
    }
    if (ahead(0) == '-'
        && ahead(afterBlanks(1)) == '-'
        && (match("-\\s*-\\s*-") > 0 || (isAt(0, "-- ") && gap > Token.TIGHT))) {
      throw error(2, "this may be a dash or minus signs; remove it, or write one");
    }
  }

  private void longestSymbol() {
    boolean strayQuestion = ahead(0) == '?' && source.text().indexOf(':', at) < 0;
    for (int length = Math.min(3, end - at); length > 0 && !strayQuestion; length--) {
      Token meaning = Spellings.token(text(length));
      if (meaning != null) {
        latex.take(meaning, length);
        return;
      }
    }
    int c = source.text().codePointAt(at);
    int length = Character.charCount(c);
    String code = c > ' ' && c <= '~' ? "" : " (U+%04X)".formatted(c);
    throw error(length, quote(length) + code + " has no meaning here; the operators are + - * / ^");
  }
}
