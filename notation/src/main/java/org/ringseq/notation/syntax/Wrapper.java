package org.ringseq.notation.syntax;

import java.util.HashMap;
import java.util.Map;

/** The calls of algebra systems that are grammar and not functions, with their spellings. */
enum Wrapper {
  NONE(""),
  SUM("Sum sum SUM add summation Σ"),
  PRODUCT("Product product Prod prod mul Π"),
  POWER("pow Power"),
  FRACTION("Rational Fraction"),
  /** It makes a number exact, as SymPy's S(1)/3 does. */
  NUMBER("Integer S"),
  /** Its arguments are conditions and values in turn. */
  CHOICE("If ifelse Which piecewise"),
  /** Its arguments are pairs of a value and a condition. */
  PIECEWISE("Piecewise"),

  /** Its arguments are the statements of a formula. */
  SOLVER(
      "RSolve RSolveValue RecurrenceTable DifferenceRoot Function rsolve solve_rec RESol rectoproc"),
  /** It changes no value. */
  TIDIED("Simplify FullSimplify simplify expand print"),
  /** Its arguments are an expression in the index, and a range. */
  TABLE("Table seq makelist"),
  EQUATION("Eq"),

  /** Its first argument is a generating function, and the others pick terms. */
  SERIES("Series CoefficientList SeriesCoefficient Normal series taylor Ser"),
  /** PARI's list of a series' coefficients, which starts at the first that is not zero. */
  VECTOR("Vec"),
  /** PARI's way to put the zeros back in front of such a list. */
  PADDED("concat"),
  /** Wolfram's list without its first entry. */
  REST("Rest");

  private static final Map<String, Wrapper> BY_SPELLING = new HashMap<>();

  static {
    for (Wrapper wrapper : values()) {
      for (String spelling : wrapper.spellings.split(" ", -1)) {
        BY_SPELLING.put(spelling, wrapper);
      }
    }
  }

  private final String spellings;

  Wrapper(String spellings) {
    this.spellings = spellings;
  }

  static Wrapper named(String spelling) {
    return BY_SPELLING.getOrDefault(spelling, NONE);
  }

  /** Tells whether this is in the first group above, whose calls are operands of an expression. */
  boolean isOperand() {
    return this != NONE && !isStatement();
  }

  boolean isStatement() {
    return compareTo(SOLVER) >= 0;
  }

  boolean isSeries() {
    return compareTo(SERIES) >= 0;
  }

  boolean isCases() {
    return this == CHOICE || this == PIECEWISE;
  }
}
