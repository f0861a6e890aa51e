package org.ringseq.notation.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.syntax.Token.Category;
import org.ringseq.notation.text.BadInput;
import org.ringseq.notation.text.Source;
import org.ringseq.notation.text.Span;

/**
 * A place among the tokens of a text. Other places are counted from it, and {@link TokenPattern}
 * explains the patterns that look at them.
 */
public class Cursor {
  final Source source;
  final Dialect dialect;
  final boolean hasQuestionMark;

  /** The names of sequences, and the names with no index that are given a value. */
  final Set<String> sequences = new HashSet<>();

  final Set<String> assigned = new HashSet<>();
  private final @Nullable Consumer<String> notes;
  private final List<Token> tokens;
  private int position;

  /** For each token that opens a bracket, where it closes; null until it is needed. */
  private int @Nullable [] partners;

  Cursor(Source source, int from, int to, @Nullable Consumer<String> notes) {
    this.source = source;
    this.notes = notes;
    String text = source.text().substring(from, to);
    dialect = Dialect.of(text);
    hasQuestionMark = text.contains("?");
    tokens = new Tokenizer(source, from, to, dialect, notes).tokens();
    if (text.contains("_")) {
      putSubscriptsFirst();
    }
  }

  /** LaTeX takes the scripts of F^2_n in either order. */
  private void putSubscriptsFirst() {
    for (int name : all("NAME ^ GROUP|ANY _")) {
      int subscript = after(name + 2);
      int end = Math.min(after(subscript + 1), tokens.size() - 1);
      Collections.rotate(tokens.subList(name + 1, Math.max(end, name + 1)), end - subscript);
      partners = null;
    }
  }

  /** Returns a token that lies ahead or behind, or else the end. */
  public Token peek(int places) {
    int at = position + places;
    return tokens.get(at < 0 ? tokens.size() - 1 : Math.min(at, tokens.size() - 1));
  }

  /** Takes the next token. */
  public Token next() {
    Token token = peek(0);
    skip(1);
    return token;
  }

  void skip(int places) {
    position = Math.min(position + places, tokens.size() - 1);
  }

  /** Goes back to the first token. */
  void rewind() {
    position = 0;
  }

  /** Tells whether one of some patterns matches from the next token on. */
  public boolean at(String... patterns) {
    return at(0, patterns);
  }

  boolean at(int places, String... patterns) {
    for (String pattern : patterns) {
      if (match(places, pattern) != TokenPattern.NO_MATCH) {
        return true;
      }
    }
    return false;
  }

  /** Returns the place after a match. */
  int match(int places, String pattern) {
    return TokenPattern.of(pattern).match(this, places);
  }

  /** Takes the next tokens if a pattern matches them. */
  public boolean accept(String pattern) {
    int length = match(0, pattern);
    skip(Math.max(0, length));
    return length >= 0;
  }

  /** Takes the next token, which must be spelt as one of some alternatives. */
  public void expect(String spellings) {
    if (!accept(spellings)) {
      throw unexpected("'" + spellings.replace("|", "' or '") + "'");
    }
  }

  /** Refuses the next token if a pattern matches from it on. */
  public void refuse(String pattern, String message) {
    if (at(pattern)) {
      throw error(peek(0), message);
    }
  }

  /** Returns all the places ahead at which a pattern matches. */
  List<Integer> all(String pattern) {
    TokenPattern compiled = TokenPattern.of(pattern);
    List<Integer> places = new ArrayList<>();
    for (int at = 0; position + at < tokens.size(); at++) {
      if (compiled.match(this, at) != TokenPattern.NO_MATCH) {
        places.add(at);
      }
    }
    return places;
  }

  /** Returns the first match outside inner brackets, or else the end of the enclosing ones. */
  int find(int from, String pattern) {
    int at = from;
    while (!at(at, pattern, "CLOSE|END")) {
      at = after(at);
    }
    return at;
  }

  /** Tells whether a pattern matches in the brackets that open at a place, and in no inner ones. */
  boolean holds(int places, String pattern) {
    return peek(places).kind() == Category.OPEN && at(find(places + 1, pattern), pattern);
  }

  /** Returns the place after a token, or after the brackets that it opens. */
  int after(int places) {
    return (peek(places).kind() == Category.OPEN ? closing(places) : places) + 1;
  }

  /** Returns where the bracket closes that opens at a place, or where the end is. */
  public int closing(int places) {
    if (partners == null) {
      partners = new int[tokens.size()];
      Deque<Integer> open = new ArrayDeque<>();
      for (int i = 0; i < tokens.size(); i++) {
        partners[i] = tokens.size() - 1;
        if (tokens.get(i).kind() == Category.OPEN) {
          open.push(i);
        } else if (tokens.get(i).kind() == Category.CLOSE && !open.isEmpty()) {
          partners[open.pop()] = i;
        }
      }
    }
    return partners[position + places] - position;
  }

  /** Tells whether the next token opens brackets round statements, as in "(for n > 0)". */
  boolean opensStatements() {
    if (!at("BRACKET") || !at(closing(0), "CLOSE")) {
      return false;
    }
    int word = find(1, "PROSE|KEYWORD|COMPARISON|=");
    while (at(word, "if") && holds(word + 1, ",")) {
      word = find(word + 1, "PROSE|KEYWORD|COMPARISON|=");
    }
    return word < closing(0);
  }

  /** Tells whether a term with one plain index starts a statement and is the whole left side. */
  boolean isDefined(int places) {
    if (at(places - 1, "~PUNCTUATION SYMBOL", "NUMBER|NAME|CLOSE ~APART")
        || !at(places, "ANY INDEX =|:")) {
      return false;
    }
    boolean plain = !indexHolds(places, ",|/");
    for (int at = match(places, "ANY INDEX") - 1; at > places; at--) {
      plain &= !peek(at).is(peek(places).text());
    }
    return plain;
  }

  /** Tells whether a pattern matches anywhere in the index of a name. */
  boolean indexHolds(int name, String pattern) {
    int end = match(name, "ANY INDEX");
    int at = name + 1;
    while (at < end && !at(at, pattern)) {
      at++;
    }
    return at < end;
  }

  /** An equals sign after a plain name only sets a counter, a constant or a range. */
  boolean isEquation(int places) {
    return at(places, "=") && !at(places - 2, "~_ ANY NAME");
  }

  /** Returns the kind of call that starts at a place, unless the text defines its name. */
  Wrapper wrapper(int places) {
    Wrapper wrapper = wrapperOf(places);
    return wrapper != Wrapper.NONE && at(places, "~SEQUENCE NAME BRACKET") && !isDefined(places)
        ? wrapper
        : Wrapper.NONE;
  }

  /** Returns the kind of call that a name could start. */
  Wrapper wrapperOf(int places) {
    Wrapper wrapper = Wrapper.named(peek(places).text());
    // S is a usual name for a sequence, and SymPy needs it only before a division.
    return wrapper == Wrapper.NONE || at(places, "~S NAME", "S ANY NUMBER ) /")
        ? wrapper
        : Wrapper.NONE;
  }

  /** Takes the next token if a pattern matches it, for {@link #close}. */
  public @Nullable Token open(String pattern) {
    return at(pattern) ? next() : null;
  }

  /** Takes the bracket that closes another, if there is one. */
  public void close(@Nullable Token open) {
    if (open == null) {
      return;
    }
    if (open.kind() != Category.OPEN) {
      throw error(open, "expected a bracket here");
    }
    int kind = "([{⌊⌈".indexOf(open.text());
    String close = kind < 0 ? LatexScanner.END_OF_CASES : ")]}⌋⌉".substring(kind, kind + 1);
    if (at("END")) {
      throw error(open, "this bracket is never closed; add '" + close + "'");
    }
    expect(close);
  }

  /** Requires that nothing but closing punctuation is left. */
  public void finish() {
    skip(find(0, "~.|;"));
    if (!at("END")) {
      throw unexpected("an operator or the end");
    }
  }

  /** Cuts the first character off a token that lies ahead, as LaTeX does with an argument's. */
  void split(int places) {
    Token token = peek(places);
    int cut = token.start() + 1;
    if (token.end() > cut && source.at(token.start()) != '\\') {
      List<Token> parts = new Tokenizer(source, cut, token.end(), dialect, null).tokens();
      Token first = new Tokenizer(source, cut - 1, cut, dialect, null).tokens().get(0);
      tokens.set(
          position + places, new Token(first.kind(), first.text(), cut - 1, cut, token.gap()));
      tokens.addAll(position + places + 1, parts.subList(0, parts.size() - 1));
      partners = null;
    }
  }

  void remove(Set<Token> dropped) {
    tokens.removeAll(dropped);
    partners = null;
  }

  void note(String note) {
    if (notes != null) {
      notes.accept(note);
    }
  }

  /** Returns the exception that says what should have come instead of the next token. */
  public IllegalArgumentException unexpected(String wanted) {
    String found = at("END") ? "the text ends" : "found " + quote(0, 0);
    String dots =
        " leaves the rest open; write the expression in full, or as in Sum_{k=1..5} a(n-k)";
    return error(peek(0), at("...") ? quote(0, 0) + dots : "expected " + wanted + ", but " + found);
  }

  /** Returns the exception for bad input that points at a token. */
  public BadInput error(Token token, String message) {
    return source.error(token.start(), token.end(), message);
  }

  String typed(int places) {
    return source.text().substring(peek(places).start(), peek(places).end());
  }

  /** Returns what was typed from one place to another, for a message. */
  String quote(int first, int last) {
    return source.quote(peek(first).start(), peek(last).end());
  }

  /** Takes the next token as a variable. */
  Expr variable() {
    Token name = next();
    Span span = new Span(source, name.start(), name.end());
    return Expr.of(Expr.Kind.VARIABLE, span, name.text(), List.of());
  }
}
