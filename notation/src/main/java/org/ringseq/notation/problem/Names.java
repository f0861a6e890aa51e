package org.ringseq.notation.problem;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Substitution;
import org.ringseq.notation.syntax.Document;
import org.ringseq.notation.syntax.Statement;
import org.ringseq.notation.syntax.Statement.Binding;
import org.ringseq.notation.text.Numerals;
import org.ringseq.notation.text.Source;

/** The plain names in a document: its constants, the parameters, pi and the imaginary unit. */
public final class Names {
  /** Unless the text gives them a value, these name the modulus of the work. */
  private static final List<String> MODULI = List.of("MOD", "mod");

  private final Document document;
  private final Substitution values = new Substitution();

  /** The names that occur other than to be given a value, each with an expression that holds it. */
  private final Map<String, Expr> used = new HashMap<>();

  private final Map<String, Expr> constants = new LinkedHashMap<>();

  /**
   * Resolves the names.
   *
   * @param modulus that of the work, or zero
   * @param inherited the constants of another document, which this one may use
   */
  public Names(
      Document document, List<String> parameters, BigInteger modulus, Map<String, Expr> inherited) {
    this.document = document;
    for (Statement statement : document.statements()) {
      for (Expr expression : statement.expressions()) {
        for (String name : expression.variables()) {
          used.putIfAbsent(name, expression);
        }
      }
    }
    Map<String, Expr> open = bindings(parameters);
    for (Map.Entry<String, Expr> use : used.entrySet()) {
      String name = use.getKey();
      Expr value = inherited.getOrDefault(name, given(use.getValue(), name, parameters, modulus));
      if (value != null && !open.containsKey(name)) {
        values.put(name, value);
      }
    }
    resolve(open);
  }

  /** Returns the value that a name has from outside the text or by convention, or else null. */
  private @Nullable Expr given(
      Expr place, String name, List<String> parameters, BigInteger modulus) {
    if (parameters.contains(name)) {
      return place.make(Expr.Kind.PARAMETER, name, List.of());
    }
    if (MODULI.contains(name) && modulus.signum() > 0) {
      return place.number(modulus);
    }
    if (Builtin.named(name) == Builtin.PI) {
      return place.call(Builtin.PI);
    }
    return (name.equals("i") || name.equals("I")) && isUsed("n") && isImaginary(name)
        ? place.call(Builtin.ROOT, place.number(-1))
        : null;
  }

  /** An i is the imaginary unit if it is raised to the power n, and is no index itself. */
  private boolean isImaginary(String name) {
    Predicate<Expr> raised =
        part ->
            part.is(Expr.Kind.POWER)
                && part.operand(0).mentions(name)
                && part.operand(1).mentions("n");
    return document.all(Binding.class).stream().noneMatch(each -> each.name().name().equals("n"))
        && document.statements().stream()
            .flatMap(each -> each.expressions().stream())
            .anyMatch(each -> each.any(raised));
  }

  /** Returns the value that is written for each constant. An "a0" is a term, unless it is used. */
  private Map<String, Expr> bindings(List<String> parameters) {
    Map<String, Expr> open = new LinkedHashMap<>();
    for (Binding binding : document.all(Binding.class)) {
      Expr name = binding.name();
      if (asTerm(name) == null
          && (open.put(name.name(), binding.value()) != null || parameters.contains(name.name()))) {
        throw name.error(name.quoted() + " is given twice");
      }
    }
    return open;
  }

  /** Gives each constant its value, after those that it uses. */
  private void resolve(Map<String, Expr> open) {
    for (int before = -1; before != open.size(); ) {
      before = open.size();
      for (String name : new ArrayList<>(open.keySet())) {
        Expr value = values.apply(requireNonNull(open.get(name)));
        if (value.isScalar()) {
          values.put(name, value);
          constants.put(name, value);
          open.remove(name);
        }
      }
    }
    if (!open.isEmpty()) {
      String name = open.keySet().iterator().next();
      throw requireNonNull(open.get(name))
          .error(
              "a number is needed for "
                  + Source.brief(name)
                  + "; a sequence is written with its index, as in a(n)");
    }
  }

  /** Returns an expression with the names replaced, and its sums of fixed length written out. */
  public Expr resolve(Expr expression) {
    return values.apply(expression);
  }

  List<Expr> resolveAll(List<Expr> expressions) {
    List<Expr> resolved = new ArrayList<>(expressions);
    resolved.replaceAll(values);
    return resolved;
  }

  /** Returns the constants that the document defines. */
  public Map<String, Expr> constants() {
    return Collections.unmodifiableMap(constants);
  }

  /** Tells whether a name occurs other than to be given a value. */
  public boolean isUsed(String name) {
    return used.containsKey(name);
  }

  /** Returns a name such as "a0" as the term a(0), if a is a sequence and no rule uses the name. */
  @Nullable Expr asTerm(Expr variable) {
    String name = variable.name();
    int digits = name.length();
    while (digits > 0 && Source.isDigit(name.charAt(digits - 1))) {
      digits--;
    }
    return digits < name.length()
            && !isUsed(name)
            && document.sequences().contains(name.substring(0, digits))
        ? variable.term(
            name.substring(0, digits), variable.number(Numerals.parse(name, digits, name.length())))
        : null;
  }
}
