package org.ringseq.notation.data;

import java.util.List;

/**
 * How other systems print and build lists and matrices. In a template, {@code #} is an integer,
 * {@code @} a name, a space any blanks or none, and {@code ~} the rest of the line.
 */
final class Dialects {
  /** What a session prints before a result. */
  static final String[] PROMPTS = {
    "Out[#] =", "Out[#]//@ =", // Wolfram
    "Out[#]:", "%# =", // IPython, PARI
    "#-element Vector{~", "#-element Array{~", // Julia
    "#*# Matrix{~", "#*# Array{~",
    "(%o#)" // Maxima
  };

  /** What may name a list. A note tells of it, since it may hint at an index. */
  static final String[] LABELS = {
    "@ =", "@:", "@ :=", "@ <-",
    "@(@) =", "@(@):", "@_{@} =", "@_(@) =",
    "@[@] =", "@[] =", "@[][] =", "@[#][#] ="
  };

  /** Pairs of templates round a whole list or matrix. */
  static final String[][] WRAPPERS = {
    {"$", "$"},
    {"\\[", "\\]"},
    {"\\(", "\\)"},
    {"\\{", "\\}"},
    {"\\left(", "\\right)"},
    {"\\left[", "\\right]"},
    {"\\left\\{", "\\right\\}"},
    {"\\begin{matrix}", "\\end{matrix}"},
    {"\\begin{pmatrix}", "\\end{pmatrix}"},
    {"\\begin{bmatrix}", "\\end{bmatrix}"},
    {"\\begin{Bmatrix}", "\\end{Bmatrix}"},
    {"\\begin{smallmatrix}", "\\end{smallmatrix}"},
    {"\\begin{array}{@}", "\\end{array}"},
    {"<|", "|>"}, // Wolfram's association
    {"", "// MatrixForm"},
    {"", "//MatrixForm"}
  };

  /** After a bracket, PARI's and MATLAB's marks of the transpose. */
  static final String TRANSPOSES = "~'";

  /** Names that build a list or a matrix from what follows in brackets. */
  static final String[] CONSTRUCTORS =
      words(
          """
          array np.array numpy.array np.matrix numpy.matrix tensor list List Array c
          matrix Matrix sp.Matrix sympy.Matrix ImmutableMatrix MatrixForm Mat
          vector Vector Vector[row] Vec Col Vecsmall
          Int Int64 Int128 BigInt Float64 Any Rational{@}
          """);

  /** The constructor of R's vectors, which fill a matrix column by column. */
  static final String BY_COLUMNS = "c (";

  static final String[] BY_ROWS = {"byrow = TRUE", "byrow = T"};
  static final String[] SIZES = {"#", "nrow = #", "ncol = #"};

  /** A constructor's arguments that change no value. */
  static final String[] HARMLESS = {
    "ZZ", "QQ", "dtype = @", "datatype = @", "byrow = FALSE", "byrow = F"
  };

  /** The ends of a list that goes on. */
  static final String[] ELLIPSES = words("... .. \\ldots \\dots \\cdots etc. etc");

  /** MATLAB breaks a long row with these lines. */
  static final String[] BREAKS = {"Columns # through #", "Columns # and #", "Column #"};

  /** What stands among cells and is none: R's row and column labels, rules and spacing. */
  static final String[] MARKS = words("[,#] [#,] \\hline \\quad \\qquad +--~");

  /** SymPy draws a matrix's brackets with these. */
  static final String TALL_BRACKETS = "⎡⎢⎣⎤⎥⎦";

  static final String SEPARATORS = ",;|&";

  /** What stands between an index and its term. */
  static final String[] ARROWS = words("-> => → := == = :");

  /** An index, in the name of its term. */
  static final String[] NAMED_TERMS = {"@( # )", "@[ # ]", "@_{#}", "@_(#)", "@_#", "@#"};

  /** Spellings of an integer, or of a numerator and a denominator. */
  static final String[] NUMBERS = {
    "#L", "mpz(#)", "Integer(#)",
    "np.int64(#)", "np.int32(#)", "np.float64(#.0)",
    "#//#", "mpq(#, #)", "Fraction(#, #)",
    "Rational(#, #)", "Rational[#, #]"
  };

  /** Words that belong to a value, and so make no heading. */
  static final String[] VALUE_WORDS =
      words(
          """
          \\frac \\dfrac \\tfrac \\hline \\quad \\qquad \\cdot \\times
          \\infty infinity Infinity inf Inf INF np.inf oo true True TRUE false False FALSE
          """);

  /** Headings of columns, in lower case. */
  static final List<String> INDEX_NAMES = List.of("n", "i", "k", "index", "$n$");

  static final List<String> TERM_NAMES =
      List.of("a(n)", "a_n", "a[n]", "a_(n)", "a", "term", "terms", "value", "values");

  static final List<String> MISSING_VALUES =
      List.of(words("nan n/a na null none inf -inf infinity -infinity missing"));

  private Dialects() {}

  private static String[] words(String text) {
    return text.replace('\n', ' ').split(" ", 0);
  }
}
