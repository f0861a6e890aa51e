package org.ringseq.notation.forms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.syntax.Parser;
import org.ringseq.notation.syntax.Token;

/** Reads {@code LinearRecurrence[{1,1},{0,1},30]}, whose first index is 1. */
final class WolframForm {
  static final String HEAD = "LinearRecurrence";

  private WolframForm() {}

  static Definition read(Parser parser, Settings settings) {
    parser.expect(HEAD);
    parser.expect("[");
    List<Expr> coefficients = list(parser, settings);
    parser.expect(",");
    Token second = parser.peek(0);
    List<Expr> initial = list(parser, settings);
    // The last argument only picks terms, which the command's own options do here.
    if (parser.accept(",")) {
      if (parser.at("{")) {
        list(parser, settings);
      } else if (parser.at("NAME ]")) {
        parser.next();
      } else {
        parser.expression();
      }
    }
    parser.expect("]");
    parser.finish();
    if (initial.size() < coefficients.size()) {
      throw parser.error(
          second,
          "initial term %s is missing; give one for each of the %s coefficients"
              .formatted(initial.size() + 1, coefficients.size()));
    }
    if (initial.size() > coefficients.size()) {
      String reason =
          " initial terms are kept, as OEIS programs expect; Wolfram's manual drops the surplus";
      settings.notes().accept("all " + initial.size() + reason);
    }
    return new Signature(settings.first(BigInteger.ONE), coefficients, initial);
  }

  private static List<Expr> list(Parser parser, Settings settings) {
    List<Expr> values = new ArrayList<>();
    parser.expect("{");
    if (!parser.at("}")) {
      do {
        values.add(settings.scalar(parser.expression()));
      } while (parser.accept(","));
    }
    parser.expect("}");
    return values;
  }
}
