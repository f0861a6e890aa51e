package org.ringseq.notation.syntax;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ringseq.notation.expr.Builtin;

/**
 * Finds the names of sequences before the grammar runs, since {@code k(n+1)} is a term if k is a
 * sequence and a product if it is not. A sequence's name always has an index.
 */
final class SequenceNames {
  private final Cursor cursor;
  private final List<String> variables;

  /** The names that occur with no index, and those with one that are no known function's. */
  private final Set<String> bare = new HashSet<>();

  private final Set<String> indexed = new HashSet<>();

  /** The names that are the whole left side of a rule, and those that are given a value so. */
  private final Set<String> ruled = new HashSet<>();

  private final Set<String> valued = new HashSet<>();

  /** The first known function that could also be the unknown of an equation, as C often is. */
  private String known = "";

  SequenceNames(Cursor cursor, List<String> variables) {
    this.cursor = cursor;
    this.variables = variables;
  }

  /**
   * Tells the cursor the sequences. A known function keeps its meaning unless it is given here, the
   * text defines it, or an equation has no other unknown.
   *
   * @return the name that occurs most often in their indices, or ""
   */
  String find(Collection<String> given, boolean mayDefine, boolean hasInitialTerms) {
    VariableArguments arguments = new VariableArguments(cursor, variables);
    bare.addAll(variables);
    for (int at : cursor.all("NAME")) {
      sort(at, cursor.peek(at).text(), mayDefine);
    }
    indexed.removeAll(bare);
    for (Collection<String> names : List.of(given, ruled, valued, indexed)) {
      cursor.sequences.addAll(names);
    }
    if (!known.isEmpty() && mayDefine && (hasInitialTerms || hasEquation())) {
      splitFactors(known.length() == 1 ? known : "");
      cursor.sequences.addAll(cursor.sequences.isEmpty() ? List.of(known) : List.of());
    }
    splitFactors("");
    cursor.sequences.removeAll(variables);
    arguments.check();
    return index();
  }

  private void sort(int at, String name, boolean mayDefine) {
    boolean function = Builtin.named(name) != null;
    if (!cursor.at(at + 1, "INDEX")) {
      // A whole argument may be a sequence, as the unknown is in a call of a solver.
      if (!cursor.at(at - 1, ",|{ NAME ,|CLOSE")) {
        bare.add(name);
      }
      if (cursor.at(at - 1, "~_ ANY NAME =")) {
        cursor.assigned.add(name);
      }
    } else if (mayDefine && cursor.isDefined(at)) {
      (cursor.indexHolds(at, "NAME") ? ruled : valued).add(name);
    } else if (!function && cursor.wrapperOf(at) == Wrapper.NONE) {
      indexed.add(name);
    } else if (known.isEmpty() ? function : known.length() > 1 && name.length() == 1) {
      known = name;
    }
  }

  private boolean hasEquation() {
    boolean found = false;
    for (int at : cursor.all("=|NAME")) {
      found |= cursor.isEquation(at) || cursor.wrapperOf(at) == Wrapper.SOLVER;
    }
    return found;
  }

  /** LaTeX needs no space in "na_{n-1}". Such a name has no value, and its end no other rule. */
  private void splitFactors(String candidate) {
    Set<String> products = new HashSet<>();
    for (String name : cursor.sequences) {
      String rest = name.substring(1);
      if (bare.contains(name.substring(0, 1))
          && (cursor.sequences.contains(rest) || (!rest.isEmpty() && rest.equals(candidate)))
          && (ruled.contains(name) ? !ruled.contains(rest) : indexed.contains(name))
          && !valued.contains(name)) {
        products.add(name);
      }
    }
    for (int at = 0; !products.isEmpty() && !cursor.at(at, "END"); at++) {
      if (products.contains(cursor.peek(at).text())) {
        cursor.split(at);
      }
    }
    cursor.sequences.removeAll(products);
  }

  private String index() {
    Map<String, Integer> counts = new HashMap<>();
    String best = "";
    int endOfIndex = 0;
    for (int at : cursor.all("NAME")) {
      String name = cursor.peek(at).text();
      if (at >= endOfIndex) {
        endOfIndex = cursor.match(at, "SEQUENCE INDEX");
      } else if (!cursor.sequences.contains(name)) {
        int count = counts.getOrDefault(name, 0) + 1;
        counts.put(name, count);
        best = count > counts.getOrDefault(best, 0) ? name : best;
      }
    }
    return best;
  }
}
