package org.ringseq.notation.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.text.BadInput;
import org.ringseq.notation.text.Source;

/**
 * A formula or a claim as typed statements. No later stage looks at its text, except to point at
 * it.
 *
 * @param sequences the names that have an index
 */
public record Document(List<Statement> statements, Set<String> sequences, Dialect dialect) {
  /** The name of a sequence that has no left side. */
  public static final String UNNAMED = "a";

  /** With one of these, {@code f(n) = ...} gives the terms; with another letter, their series. */
  private static final List<String> INDEX_LETTERS = List.of("n", "k", "i", "j", "m", "N");

  /** Tells whether a name is taken for an index where no sequence shows it to be one. */
  public static boolean isIndexLetter(String name) {
    return INDEX_LETTERS.contains(name);
  }

  /**
   * Reads a formula.
   *
   * @param variables the names on which the terms depend
   * @param hasInitialTerms whether initial terms come from outside the text
   */
  public static Document formula(Parser parser, List<String> variables, boolean hasInitialTerms) {
    String index = new SequenceNames(parser, variables).find(List.of(), true, hasInitialTerms);
    return new StatementParser(parser, index, false).document();
  }

  /** Reads a claim about sequences, some of which are defined elsewhere. */
  public static Document claim(Parser parser, List<String> variables, Set<String> defined) {
    String index = new SequenceNames(parser, variables).find(defined, false, false);
    return new StatementParser(parser, index, true).document();
  }

  /** Returns the statements of one type, in the order of the text. */
  public <S extends Statement> List<S> all(Class<S> type) {
    List<S> found = new ArrayList<>();
    for (Statement statement : statements) {
      if (type.isInstance(statement)) {
        found.add(type.cast(statement));
      }
    }
    return found;
  }

  /** Returns the exception for a name that nothing gives a meaning. */
  public static BadInput unknown(Expr variable) {
    String name = Source.brief(variable.name());
    String fault = variable.quoted() + " is not known; ";
    if (name.equals("MOD") || name.equals("mod")) {
      return variable
          .error(fault + "give its value, or a modulus for the work")
          .mendedBy("modulus");
    }
    Builtin function = name.length() > 1 ? Builtin.named(name) : null;
    if (function != null && !function.takes(0)) {
      return variable.error(variable.quoted() + " needs its argument right after it, in brackets");
    }
    if (List.of("e", "phi", "φ").contains(name)) {
      return variable.error(fault + "numbers are fractions, or square roots that cancel");
    }
    return variable
        .error(fault + "give its value, as in '" + name + " = 2', or declare it as a variable")
        .mendedBy("variables");
  }
}
