package org.ringseq.notation.syntax;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A pattern for the tokens ahead, such as {@code "SEQUENCE INDEX =|:"}. Spaces part its elements,
 * and bars the alternatives of an element. An element that starts with a tilde takes no token, and
 * holds where the rest of it does not. An alternative is a token's spelling, or one of these:
 *
 * <pre>
 * NAME, NUMBER, ...   a token of that {@link Token.Category}
 * ANY                 any token
 * SEQUENCE            the name of a sequence
 * BRACKET             a round, square or curly opening bracket
 * PUNCTUATION         a comma, a semicolon, a colon or a full stop
 * STOP                a token with which no expression or condition goes on
 * GROUP               a BRACKET and all up to its partner
 * INDEX               a GROUP, or an underscore and a token or a GROUP
 * TIGHT, APART, LINE  no token; the next has no gap before it, a wide one, or a line break
 * </pre>
 */
final class TokenPattern {
  static final int NO_MATCH = Integer.MIN_VALUE;

  /** The patterns are constants of the grammar, so there are only a few hundred. */
  private static final Map<String, TokenPattern> COMPILED = new ConcurrentHashMap<>();

  private final String[][] alternatives;
  private final boolean[] negated;

  private TokenPattern(String pattern) {
    String[] elements = pattern.split(" ", -1);
    alternatives = new String[elements.length][];
    negated = new boolean[elements.length];
    for (int i = 0; i < elements.length; i++) {
      negated[i] = elements[i].startsWith("~") && elements[i].length() > 1;
      alternatives[i] = elements[i].substring(negated[i] ? 1 : 0).split("\\|", -1);
    }
  }

  static TokenPattern of(String pattern) {
    TokenPattern compiled = COMPILED.get(pattern);
    if (compiled == null) {
      compiled = new TokenPattern(pattern);
      COMPILED.put(pattern, compiled);
    }
    return compiled;
  }

  /** Returns the place after a match that starts so far ahead, or else {@link #NO_MATCH}. */
  int match(Cursor cursor, int places) {
    int at = places;
    for (int i = 0; i < alternatives.length; i++) {
      int after = NO_MATCH;
      for (int j = 0; after == NO_MATCH && j < alternatives[i].length; j++) {
        String item = alternatives[i][j];
        after = fits(item, cursor, at) ? end(item, cursor, at) : NO_MATCH;
      }
      if ((after == NO_MATCH) != negated[i]) {
        return NO_MATCH;
      }
      at = negated[i] ? at : after;
    }
    return at;
  }

  private static boolean fits(String item, Cursor cursor, int at) {
    Token token = cursor.peek(at);
    if (item.length() < 2 || !Character.isUpperCase(item.charAt(1))) {
      return token.is(item);
    }
    return switch (item) {
      case "ANY" -> true;
      case "SEQUENCE" ->
          token.kind() == Token.Category.NAME && cursor.sequences.contains(token.text());
      case "BRACKET", "GROUP" -> token.opens();
      case "INDEX" -> token.opens() || token.is("_");
      case "PUNCTUATION" -> token.isPunctuation();
      case "STOP" -> token.endsStatement();
      case "TIGHT" -> token.gap() == Token.TIGHT;
      case "APART" -> token.gap() >= Token.BREAK;
      case "LINE" -> token.gap() == Token.LINE;
      default -> token.kind().name().equals(item);
    };
  }

  private static int end(String item, Cursor cursor, int at) {
    return switch (item) {
      case "TIGHT", "APART", "LINE" -> at;
      case "GROUP", "INDEX" -> cursor.after(cursor.peek(at).is("_") ? at + 1 : at);
      default -> at + 1;
    };
  }
}
