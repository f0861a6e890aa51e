package org.ringseq.notation.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.syntax.Token.Category;

/**
 * The words and signs of LaTeX, the OEIS, programs and algebra systems. A broken bar (¦) or a new
 * line starts a group of spellings that mean the same. The grammar knows only the first of each
 * group, so a new spelling is one more word here. Those of calls are in {@link Builtin} and {@link
 * Wrapper}.
 */
final class Spellings {
  private static final Map<String, Token> TOKENS = new HashMap<>();

  static {
    define(
        Category.PROSE,
        """
        and && \\land \\wedge ∧ ¦ if when whenever ¦ then ¦ elif elseif ¦ fi ¦ for \\forall ∀
        all any every each ¦ integer integers natural number numbers ¦ with where thereafter
        starting start at from using such that subsequently beginning given let
        initial values value conditions condition terms the ¦ subject defined
        solve recurrence relation sequence const final static int long return""");
    define(
        Category.KEYWORD,
        """
        otherwise else ¦ is ¦ not ¦ or || \\lor \\vee ∨ ¦ odd ¦ even ¦ positive ¦ nonnegative
        in \\in ∈ ¦ divides | \\mid ∣ ¦ \\nmid ∤ ¦ divisible multiple""");
    define(
        Category.COMPARISON,
        """
        >= \\ge \\geq \\geqslant \\geqq ≧ ¦ > \\gt ¦ != <> \\ne \\neq ≠ ≢
        <= \\le \\leq \\leqslant \\leqq ≦ ¦ < \\lt""");
    define(
        Category.SYMBOL,
        """
        = == := \\coloneqq ≔ \\equiv ≡ ⩵ ¦ ... .. \\ldots \\dots \\cdots \\dotsc to
        , ¦ ; ¦ : ¦ . ¦ ? ¦ _
        + ¦ - ¦ * \\cdot \\times \\ast ¦ / \\div ¦ ^ ** ¦ // div ¦ ! ¦ !!
        % \\% ¦ mod modulo \\bmod \\mod ¦ \\pmod ¦ << ¦ >> ¦ & ¦ xor \\oplus ⊕ ⊻
        \\frac \\dfrac \\tfrac \\cfrac ¦ \\over ¦ \\binom \\dbinom \\tbinom ¦ choose \\choose ¦ \\sqrt √""");
    define(Category.OPEN, "( ¦ [ \\lbrack ¦ { \\{ \\lbrace ¦ ⌊ \\lfloor ¦ ⌈ \\lceil");
    define(Category.CLOSE, ") ¦ ] \\rbrack ¦ } \\} \\rbrace ¦ ⌋ \\rfloor ¦ ⌉ \\rceil");
    define(
        Category.NAME, "N \\N ℕ ¦ Z \\Z ℤ ¦ infinity \\infty ∞ ¦ Sum \\sum ∑ ¦ Product \\prod ∏");
    String greek = "alpha beta gamma delta lambda mu nu xi pi rho sigma tau theta phi psi omega";
    for (String letter : (greek + " varphi ell").split(" ", -1)) {
      define(Category.NAME, letter + " \\" + letter);
    }
    define(
        Category.LAYOUT,
        """
        \\left \\right \\, \\; \\: \\! \\( \\) \\[ \\] \\displaystyle \\textstyle \\limits \\rm `
        \\left \\big \\Big \\bigg \\Bigg \\bigl \\bigr \\Bigl \\Bigr \\biggl \\biggr \\nonumber \\notag
        \\left \\enspace \\thinspace sympy. sp. math. numpy. np.
        \\quad \\qquad \\eqno \\hfill • ¦ \\tag \\label \\hspace
        \\text \\textrm \\textit \\textbf \\mbox \\hbox \\operatorname \\boxed
        \\text \\mathrm \\mathit \\mathbf \\mathbb \\mathcal \\mathsf""");
  }

  private Spellings() {}

  private static void define(Category kind, String table) {
    for (String row : table.replace(" ¦ ", "\n").split("\n", -1)) {
      String[] spellings = row.split(" ", -1);
      for (String spelling : spellings) {
        TOKENS.put(spelling, new Token(kind, spellings[0], 0, 0, Token.TIGHT));
      }
    }
  }

  /** Returns the kind and the one spelling of a word in lower case, a symbol or a LaTeX command. */
  static @Nullable Token token(String spelling) {
    return TOKENS.get(spelling);
  }

  /** Tells whether a token was typed in a way that only a congruence is. */
  static boolean isCongruence(String typed) {
    return List.of("≡", "≢", "\\equiv", "modulo", "\\mod").contains(typed);
  }
}
