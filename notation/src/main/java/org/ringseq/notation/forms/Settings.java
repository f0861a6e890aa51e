package org.ringseq.notation.forms;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.data.Data;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Substitution;
import org.ringseq.notation.syntax.Document;
import org.ringseq.notation.syntax.Parser;
import org.ringseq.notation.syntax.Token;
import org.ringseq.notation.text.Source;
import org.ringseq.notation.text.Span;

/**
 * What is said about a text from outside it. A name that is not given is "".
 *
 * @param modulus that of the work, or zero when it is exact
 * @param offset the index chosen for the first term
 * @param spare how many spare terms must confirm a recurrence that is guessed
 * @param wanted the name of one of the sequences that the text defines
 * @param variables the names on which the terms depend
 * @param initial the initial terms of a formula that has none
 * @param notes is told of whatever is guessed, passed over or read in one of two ways
 */
public record Settings(
    BigInteger modulus,
    @Nullable BigInteger offset,
    int spare,
    String wanted,
    List<String> variables,
    @Nullable Source initial,
    Consumer<String> notes) {
  /** Returns the settings of exact work that has no options. */
  public static Settings standard() {
    return new Settings(ZERO, null, 1, "", List.of(), null, Data.SILENCE);
  }

  /** Returns these settings with another {@link #modulus}. */
  public Settings withModulus(BigInteger other) {
    return new Settings(other, offset, spare, wanted, variables, initial, notes);
  }

  /** Returns these settings with another {@link #offset}. */
  public Settings withOffset(@Nullable BigInteger other) {
    return new Settings(modulus, other, spare, wanted, variables, initial, notes);
  }

  /** Returns these settings with another {@link #spare}. */
  public Settings withSpare(int other) {
    return new Settings(modulus, offset, other, wanted, variables, initial, notes);
  }

  /** Returns these settings with another {@link #wanted}. */
  public Settings withWanted(String other) {
    return new Settings(modulus, offset, spare, other, variables, initial, notes);
  }

  /** Returns these settings with another {@link #variables}. */
  public Settings withVariables(List<String> other) {
    return new Settings(modulus, offset, spare, wanted, other, initial, notes);
  }

  /** Returns these settings with another {@link #initial}. */
  public Settings withInitial(@Nullable Source other) {
    return new Settings(modulus, offset, spare, wanted, variables, other, notes);
  }

  /** Returns these settings with another {@link #notes}. */
  public Settings withNotes(Consumer<String> other) {
    return new Settings(modulus, offset, spare, wanted, variables, initial, other);
  }

  /** Returns the values of a list, which are numbers or polynomials, or modulo 2 perhaps bits. */
  List<Expr> list(Source source, boolean bits) {
    List<Expr> values = new ArrayList<>();
    if (variables.isEmpty()) {
      Span all = Span.of(source);
      for (BigFraction value : Data.list(source, modulus, bits, notes)) {
        values.add(Expr.of(value, all));
      }
      return values;
    }
    Parser parser = new Parser(source, 0, source.text().length(), notes);
    Token open = parser.at("GROUP END") ? parser.next() : null;
    for (Expr value : parser.expressions()) {
      values.add(scalar(value));
    }
    parser.close(open);
    parser.finish();
    return values;
  }

  /** Returns an expression whose names are parameters. They must all be among the variables. */
  Expr scalar(Expr expression) {
    Substitution parameters = new Substitution();
    for (String name : expression.variables()) {
      if (!variables.contains(name)) {
        throw Document.unknown(expression.find(name));
      }
      parameters.put(name, expression.make(Expr.Kind.PARAMETER, name, List.of()));
    }
    return parameters.apply(expression);
  }

  /** Returns the offset, or else the index that the text gives. */
  public BigInteger first(BigInteger written) {
    return offset == null ? written : offset;
  }
}
