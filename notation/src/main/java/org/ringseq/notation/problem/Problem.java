package org.ringseq.notation.problem;

import static java.math.BigInteger.ZERO;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.expr.AffineIndex;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.ExprPrinter;
import org.ringseq.notation.text.BadInput;
import org.ringseq.notation.text.Source;

/** The sequences that a formula defines, with every name resolved and every rule solved. */
public final class Problem {
  private final Map<String, NamedSequence> sequences = new LinkedHashMap<>();
  private final String indexName;

  /** The sequences that the rules and values of each one name. */
  private final Map<String, Set<String>> uses = new HashMap<>();

  private final Map<String, Set<String>> groups = new HashMap<>();
  private final Map<String, BigInteger> firsts = new HashMap<>();
  private final Map<String, Optional<BigInteger>> reaches = new HashMap<>();

  /**
   * Takes the sequences in the order of the text.
   *
   * @param indexName what the text calls the index, for messages
   */
  public Problem(Collection<NamedSequence> all, String indexName) {
    this.indexName = indexName;
    for (NamedSequence sequence : all) {
      sequences.put(sequence.name(), sequence);
      Set<String> used = new LinkedHashSet<>();
      for (Expr term : sequence.uses()) {
        used.add(term.name());
      }
      uses.put(sequence.name(), used);
    }
  }

  public String indexName() {
    return indexName;
  }

  /** Returns the sequences, in the order of the text. */
  public Collection<NamedSequence> sequences() {
    return Collections.unmodifiableCollection(sequences.values());
  }

  public Set<String> names() {
    return Collections.unmodifiableSet(sequences.keySet());
  }

  public NamedSequence get(String name) {
    return requireNonNull(sequences.get(name));
  }

  /** Refuses an expression that needs a sequence which nothing defines. */
  public void requireDefined(Expr expression) {
    Set<String> seen = new HashSet<>();
    List<Expr> terms = expression.all(Expr.Kind.TERM);
    for (int i = 0; i < terms.size(); i++) {
      String name = terms.get(i).name();
      if (!sequences.containsKey(name)) {
        throw undefined(terms.get(i), name);
      }
      terms.addAll(seen.add(name) ? get(name).uses() : List.of());
    }
  }

  /** Returns the exception for a name with an index that is neither a function nor defined. */
  public static BadInput undefined(Expr place, String name) {
    return place.error(
        "'" + Source.brief(name) + "' is not known: it is no function, and no rule defines it");
  }

  /** Returns a sequence and all that it depends on. */
  public Set<String> reached(String name) {
    List<String> reached = new ArrayList<>(List.of(name));
    Set<String> seen = new LinkedHashSet<>(reached);
    for (int i = 0; i < reached.size(); i++) {
      for (String used : uses.getOrDefault(reached.get(i), Set.of())) {
        if (seen.add(used)) {
          reached.add(used);
        }
      }
    }
    return seen;
  }

  /** Returns a sequence, and then those that depend on it as it does on them. */
  public Set<String> group(String name) {
    Set<String> group = groups.get(name);
    if (group == null) {
      group = new LinkedHashSet<>();
      for (String other : reached(name)) {
        if (reached(other).contains(name)) {
          group.add(other);
        }
      }
      groups.put(name, group);
    }
    return group;
  }

  public boolean isRecursive(String name) {
    return group(name).size() > 1 || uses.getOrDefault(name, Set.of()).contains(name);
  }

  /** Returns where the text starts a sequence, or null if it leaves that open. */
  public @Nullable BigInteger statedStart(String name) {
    return Starts.stated(this, name);
  }

  /** Returns the first index: the stated one, or else 0, or the first at which its terms exist. */
  public BigInteger first(String name) {
    BigInteger first = firsts.get(name);
    if (first == null) {
      first = statedStart(name);
      first = first == null ? Starts.usual(this, name) : first;
      firsts.put(name, first);
    }
    return first;
  }

  /**
   * Returns how far back the rules of a sequence and of all that it uses look together, or null if
   * they use terms at no fixed distance.
   */
  public @Nullable BigInteger reach(String name) {
    if (!reaches.containsKey(name)) {
      BigInteger total = ZERO;
      for (String used : reached(name)) {
        BigInteger own = reach(get(used).rules());
        total = total == null || own == null ? null : total.add(own);
      }
      reaches.put(name, Optional.ofNullable(total));
    }
    return requireNonNull(reaches.get(name)).orElse(null);
  }

  private static @Nullable BigInteger reach(List<Rule> rules) {
    BigInteger reach = ZERO;
    for (Rule rule : rules) {
      for (Expr term : rule.value().plus(rule.condition()).all(Expr.Kind.TERM)) {
        AffineIndex index = AffineIndex.of(term.operand(0));
        if (index == null || !index.slope().equals(rule.defined().slope())) {
          return null;
        }
        reach = reach.max(rule.defined().intercept().subtract(index.intercept()).abs());
      }
    }
    return reach;
  }

  /** Returns this problem with one sequence replaced or added. */
  public Problem with(NamedSequence sequence) {
    Map<String, NamedSequence> all = new LinkedHashMap<>(sequences);
    all.put(sequence.name(), sequence);
    return new Problem(all.values(), indexName);
  }

  /** Returns this problem with both sides of each rule, and each given value, rewritten. */
  public Problem map(UnaryOperator<Expr> rewrite) {
    List<NamedSequence> all = new ArrayList<>();
    for (NamedSequence sequence : sequences.values()) {
      List<Rule> rules = new ArrayList<>();
      for (Rule rule : sequence.rules()) {
        rules.add(rule.with(rewrite.apply(rule.lead()), rewrite.apply(rule.rest())));
      }
      NavigableMap<BigInteger, NamedSequence.Given> given = new TreeMap<>();
      for (Map.Entry<BigInteger, NamedSequence.Given> term : sequence.given().entrySet()) {
        Expr value = rewrite.apply(term.getValue().value());
        given.put(term.getKey(), new NamedSequence.Given(term.getValue().place(), value));
      }
      all.add(new NamedSequence(sequence.name(), rules, given));
    }
    return new Problem(all, indexName);
  }

  /** Returns the rules and the values as they were understood, shortened if they are long. */
  @Override
  public String toString() {
    ExprPrinter text = new ExprPrinter("n");
    String separator = "";
    for (NamedSequence sequence : sequences.values()) {
      for (Rule rule : sequence.rules()) {
        Expr term = rule.place().term(sequence.name(), rule.defined().written(rule.place()));
        text.add(separator).add(rule.lead().isOne() ? term : rule.lead().times(term));
        text.add(" = ").add(rule.rest()).add(rule.rank() > Rule.OPEN ? " otherwise" : "");
        if (!rule.condition().isConstant()) {
          text.add(" if ").add(rule.condition());
        }
        separator = "; ";
      }
    }
    for (NamedSequence sequence : sequences.values()) {
      for (Map.Entry<BigInteger, NamedSequence.Given> term : sequence.given().entrySet()) {
        text.add("; " + sequence.term(term.getKey()) + " = ").add(term.getValue().value());
      }
    }
    return text.toString();
  }
}
