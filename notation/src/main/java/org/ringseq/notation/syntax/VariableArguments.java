package org.ringseq.notation.syntax;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.text.Source;

/** With a variable x, both T_n(x) and T(n, x) are the term T(n). This drops such arguments. */
final class VariableArguments {
  private final Cursor cursor;
  private final List<String> variables;

  /** The names that had a variable for an argument at an index that varies. */
  private final Set<String> inRules = new HashSet<>();

  /** Each name whose argument was dropped, in the order of dropping. */
  private final Set<Token> served = new LinkedHashSet<>();

  VariableArguments(Cursor cursor, List<String> variables) {
    this.cursor = cursor;
    this.variables = variables;
    for (String variable : variables) {
      drop(variable);
    }
  }

  private void drop(String variable) {
    Set<Token> dropped = new HashSet<>();
    for (int at = 0; !cursor.at(at, "END"); at++) {
      if (cursor.peek(at).text().indexOf('_') == 1 && cursor.peek(at + 2).is(variable)) {
        cursor.split(at); // Before a bracket, "T_0" was taken for one name.
      }
      Token name = cursor.peek(at);
      if (cursor.at(at, "NAME INDEX")
          && !name.is(variable)
          && dropped.addAll(argument(at, variable))) {
        served.add(name);
        inRules.addAll(cursor.indexHolds(at, "NAME") ? Set.of(name.text()) : Set.of());
        Token left = cursor.peek(0);
        if (left.is(name.text()) && !served.contains(left) && cursor.at("NAME INDEX =")) {
          cursor.note(
              "'" + Source.brief(variable) + "' is read as an argument; for a factor, write '*'");
        }
      }
    }
    cursor.remove(dropped);
  }

  /** Returns the tokens of a name's "(x)" or ", x", if it has either. */
  private List<Token> argument(int at, String variable) {
    int open = afterScripts(at);
    if (cursor.at(at + 1, "_")
        && cursor.at(open, "( NAME )")
        && cursor.peek(open + 1).is(variable)) {
      return List.of(cursor.peek(open), cursor.peek(open + 1), cursor.peek(open + 2));
    }
    int after = cursor.match(at, "NAME INDEX");
    String name = cursor.peek(at).text();
    Builtin function = name.length() == 1 ? null : Builtin.named(name);
    return cursor.at(after - 3, ",")
            && cursor.peek(after - 2).is(variable)
            && (function == null || !function.takes(2))
        ? List.of(cursor.peek(after - 3), cursor.peek(after - 2))
        : List.of();
  }

  /** The argument of "T_n^2(x)" follows the exponent. */
  private int afterScripts(int name) {
    return Math.max(cursor.match(name, "NAME INDEX"), cursor.match(name, "NAME INDEX ^ GROUP|ANY"));
  }

  /** Dropping is safe only for a sequence of the text that has no other argument anywhere. */
  void check() {
    for (Token name : served) {
      if (Builtin.named(name.text()) != null && !cursor.sequences.contains(name.text())) {
        throw cursor.error(name, "no rule defines this with a variable for its argument");
      }
    }
    for (int at : variables.isEmpty() ? List.<Integer>of() : cursor.all("SEQUENCE _")) {
      int open = afterScripts(at);
      if (cursor.at(open, "~APART ( ~PROSE|mod") && !served.contains(cursor.peek(at))) {
        if (inRules.contains(cursor.peek(at).text())) {
          throw cursor.error(
              cursor.peek(open),
              "a term's argument can only be the variable itself; for a factor, write '*'");
        }
        cursor.note(
            cursor.quote(open, cursor.closing(open)) + " is read as a factor, not as an argument");
      }
    }
  }
}
