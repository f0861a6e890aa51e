package org.ringseq.notation.expr;

import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.notation.text.Source;
import org.ringseq.rings.Rings;

/** Writes an expression in plain notation, with every product and bracket that was understood. */
public final class ExprPrinter {
  private static final int CONDITION = 0;
  private static final int SUM = 1;
  private static final int PRODUCT = 2;
  private static final int POWER = 3;
  private static final int ATOM = 4;

  /** Text past this length is left out. */
  private static final int LONGEST = 400;

  private static final Map<Builtin, String> INFIX =
      Map.of(
          Builtin.EQUAL, " = ",
          Builtin.NOT_EQUAL, " != ",
          Builtin.LESS, " < ",
          Builtin.AT_MOST, " <= ",
          Builtin.GREATER, " > ",
          Builtin.AT_LEAST, " >= ",
          Builtin.AND, " and ",
          Builtin.OR, " or ");

  private final StringBuilder text = new StringBuilder();
  private final String index;

  /** Takes the name to print for the index. */
  public ExprPrinter(String index) {
    this.index = index;
  }

  private boolean isFull() {
    return text.length() > LONGEST;
  }

  public ExprPrinter add(String words) {
    text.append(isFull() ? "" : words);
    return this;
  }

  public ExprPrinter add(Expr expression) {
    return write(expression, CONDITION);
  }

  private ExprPrinter write(Expr expression, int outer) {
    if (isFull()) {
      return this;
    }
    // Solving a rule for its term moves the rest across twice.
    if (expression.is(Expr.Kind.NEGATION) && expression.operand(0).is(Expr.Kind.NEGATION)) {
      return write(expression.operand(0).operand(0), outer);
    }
    return level(expression) < outer ? add("(").write(expression).add(")") : write(expression);
  }

  private ExprPrinter write(Expr expression) {
    List<Expr> operands = expression.operands();
    return switch (expression.kind()) {
      case NUMBER -> add(number(expression));
      case VARIABLE, PARAMETER ->
          add(expression.name().equals(Expr.INDEX) ? index : expression.name());
      case SUM, PRODUCT -> chain(expression);
      case NEGATION -> add("-").write(operands.get(0), PRODUCT);
      case RECIPROCAL -> add("1/").write(operands.get(0), POWER);
      case POWER -> write(operands.get(0), ATOM).add("^").write(operands.get(1), ATOM);
      case TERM -> list(expression.name(), operands);
      case CASES -> list("if", operands);
      case CALL -> call(expression);
      default ->
          list(
              expression.is(Expr.Kind.SUM_OVER) ? "sum" : "product",
              List.of(
                  operands.get(2),
                  expression.variable(expression.name()),
                  operands.get(0),
                  operands.get(1)));
    };
  }

  private static String number(Expr number) {
    BigFraction value = Constants.value(number);
    return Constants.exactBits(Rings.rationals(), value) > 4 * LONGEST
        ? number.span().text()
        : Rings.rationals().format(value);
  }

  private static int level(Expr expression) {
    return switch (expression.kind()) {
      case SUM, NEGATION -> SUM;
      case PRODUCT, RECIPROCAL -> PRODUCT;
      case POWER -> POWER;
      case CALL ->
          INFIX.containsKey(expression.function()) || expression.is(Builtin.RESIDUE)
              ? CONDITION
              : ATOM;
      case NUMBER ->
          number(expression).startsWith("-")
              ? SUM
              : number(expression).contains("/") ? PRODUCT : ATOM;
      default -> ATOM;
    };
  }

  private ExprPrinter chain(Expr chain) {
    boolean adds = chain.is(Expr.Kind.SUM);
    write(chain.operand(0), adds || chain.operand(0).is(Expr.Kind.NEGATION) ? SUM : PRODUCT);
    for (Expr operand : chain.operands().subList(1, chain.operands().size())) {
      boolean inverse = operand.is(adds ? Expr.Kind.NEGATION : Expr.Kind.RECIPROCAL);
      add(adds ? (inverse ? " - " : " + ") : (inverse ? "/" : "*"));
      write(inverse ? operand.operand(0) : operand, adds ? PRODUCT : POWER);
    }
    return this;
  }

  private ExprPrinter call(Expr call) {
    if (call.is(Builtin.RESIDUE)) {
      return write(call.operand(0), SUM).add(" (mod ").add(call.operand(1)).add(")");
    }
    String infix = INFIX.get(call.function());
    for (int i = 0; infix != null && i < call.operands().size(); i++) {
      boolean plain = !call.function().compares() && !call.operand(i).is(Builtin.OR);
      add(i == 0 ? "" : infix).write(call.operand(i), plain ? CONDITION : SUM);
    }
    return infix == null ? list(call.function().spelling(), call.operands()) : this;
  }

  private ExprPrinter list(String name, List<Expr> arguments) {
    add(name);
    for (int i = 0; i < arguments.size(); i++) {
      add(i == 0 ? "(" : ", ").add(arguments.get(i));
    }
    return add(arguments.isEmpty() ? "" : ")");
  }

  @Override
  public String toString() {
    return Source.printable(isFull() ? text.substring(0, LONGEST) + "..." : text.toString());
  }
}
