package org.ringseq.notation.syntax;

import java.math.BigInteger;
import java.util.List;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;

/**
 * The part of the grammar that reads the calls of algebra systems as statements.
 *
 * <pre>
 * call     = solver "(" {argument | statement} ")" | tidy "(" statements ")"
 *          | "Eq" "(" expression "," expression ")" | "Table" "(" expression "," counter ")"
 *          | name "=" (call | equation that a later solver takes)
 * argument = name | term of the index | "{" index "," range "}" | "{" statements "}"
 *          | "[" [number ":"] expression {"," [number ":"] expression} "]"
 * </pre>
 */
final class SolverCalls {
  private static final String ANY_TERM = "; any term can be asked for";

  private final Parser parser;
  private final StatementParser statements;
  private final String index;
  private boolean hasSolver;
  private boolean inSolver;

  SolverCalls(Parser parser, StatementParser statements, String index) {
    this.parser = parser;
    this.statements = statements;
    this.index = index;
    for (int at : parser.all("NAME BRACKET")) {
      hasSolver |= parser.wrapper(at) == Wrapper.SOLVER;
    }
  }

  /** Reads a call or an argument if one starts at the next token, and tells whether one did. */
  boolean read() {
    if (parser.wrapper(0).isStatement()) {
      call(parser.wrapper(0));
    } else if (parser.at("[") && parser.wrapper(1) == Wrapper.TABLE) {
      statements.group();
    } else if (inSolver && parser.at("{|[")) {
      list();
    } else if (hasSolver && atNameOfArgument()) {
      parser.skip(2);
    } else if (inSolver && parser.at("NAME ,|CLOSE", "SEQUENCE BRACKET NAME CLOSE ,|CLOSE")) {
      // This only names the sequence or the index to solve for.
      if (parser.at("SEQUENCE")) {
        statements.add(new Statement.Query(parser.peek(0).text()));
      }
      parser.skip(parser.find(0, ","));
    } else {
      return false;
    }
    return true;
  }

  private void call(Wrapper wrapper) {
    Token name = parser.next();
    if (wrapper == Wrapper.SOLVER || wrapper == Wrapper.TIDIED) {
      boolean outer = inSolver;
      inSolver |= wrapper == Wrapper.SOLVER;
      statements.group();
      inSolver = outer;
      if (parser.peek(1).is(index)) {
        parser.accept("[ NAME ]"); // Wolfram applies a DifferenceRoot to the index.
      }
      return;
    }
    Token open = parser.next();
    Expr first = parser.expression();
    parser.expect(",");
    switch (wrapper) {
      case EQUATION -> statements.addEquation(List.of(first, parser.expression()));
      case TABLE -> table(first, parser.sums.counter());
      default -> throw parser.error(name, "a series cannot be part of a formula");
    }
    parser.close(open);
  }

  /** A table lists a sequence that has its own rule, or else gives the terms of a new one. */
  private void table(Expr entry, SumParser.Counter range) {
    Expr counter = range.name();
    String last = range.to().quoted();
    if (entry.is(Expr.Kind.TERM) && entry.operand(0).matches(counter)) {
      statements.add(new Statement.Query(entry.name()));
      parser.note("skipped the range from " + range.from().quoted() + " to " + last + ANY_TERM);
      return;
    }
    if (range.from().isConstant()) {
      Constants.integer(range.from()); // This refuses a start such as 1/2.
    }
    String name = parser.sequences.contains(Document.UNNAMED) ? "table" : Document.UNNAMED;
    statements.add(new Statement.Query(name));
    statements.add(Statement.Pause.STOP);
    statements.addEquation(List.of(entry.term(name, counter), entry));
    statements.add(new Statement.Guard(counter.call(Builtin.AT_LEAST, counter, range.from())));
    parser.note("skipped the last index " + last + ANY_TERM);
  }

  /** Whether a name is given to a solver's equation, values or result, as in "eq := a(n) = ...". */
  private boolean atNameOfArgument() {
    if (inSolver || !parser.at("NAME =")) {
      return parser.at("init = BRACKET");
    }
    int at = 2;
    while (!parser.at(at, "SEQUENCE|PUNCTUATION|END|LINE")) {
      at++;
    }
    return parser.at(at, "~LINE SEQUENCE");
  }

  private void list() {
    if (parser.peek(1).is(index) && parser.at(2, ",") && !parser.opensStatements()) {
      String range = parser.quote(0, parser.closing(0));
      parser.sums.counter();
      parser.note("skipped the range " + range + ANY_TERM);
    } else if (parser.at(1, "NAME") || parser.opensStatements()) {
      statements.group();
    } else {
      Token open = parser.next();
      long count = 0;
      do {
        Expr first = parser.expression();
        statements.add(
            parser.accept(":")
                ? new Statement.ListedTerm(Constants.integer(first), parser.expression())
                : new Statement.ListedTerm(BigInteger.valueOf(count++), first));
      } while (parser.accept(","));
      parser.close(open);
    }
  }
}
