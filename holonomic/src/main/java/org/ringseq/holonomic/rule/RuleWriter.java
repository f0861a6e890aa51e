package org.ringseq.holonomic.rule;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import org.ringseq.api.Ring;
import org.ringseq.poly.ExponentialPolynomial;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.coefficients.SumWriter;

/** Writes a definition as a person would, and as the notation reads it. */
public final class RuleWriter {
  /** A number times a product of symbols, which may be empty. */
  private record WrittenTerm<T>(T number, String symbol) {}

  private RuleWriter() {}

  /** Returns a text such as {@code (n + 1)*a(n) = (4*n - 2)*a(n-1), a(0) = 1}. */
  public static <T> String of(InitialValueProblem<T> definition) {
    Ring<T> ring = definition.ring();
    RecurrenceEquation<T> rule = definition.rule();
    List<WrittenTerm<T>> right = new ArrayList<>();
    for (int lag = 1; lag <= rule.order(); lag++) {
      right.add(multiple(rule.coefficients().get(lag).negate(), "a(n-" + lag + ")"));
    }
    right.addAll(monomials(rule.forcing()));
    ExponentialPolynomial<T> leading = rule.coefficients().get(0);
    StringBuilder text = new StringBuilder();
    text.append(leading.isZero() ? "0*a(n)" : sum(ring, List.of(multiple(leading, "a(n)"))));
    text.append(" = ").append(sum(ring, right)).append(exceptions(definition));
    definition
        .given()
        .forEach(
            (index, term) ->
                text.append(", a(").append(index).append(") = ").append(ring.format(term)));
    return text.toString();
  }

  /** A later term overrules the rule, which the text must say unless p0 is 0 there. */
  private static <T> String exceptions(InitialValueProblem<T> definition) {
    ExponentialPolynomial<T> leading = definition.rule().coefficients().get(0);
    StringJoiner range = new StringJoiner(" and ", " for ", "").setEmptyValue("");
    for (BigInteger index : definition.later().keySet()) {
      boolean cheap = leading.isPolynomial() || index.bitLength() < Short.SIZE;
      if (!cheap || !definition.ring().isZero(leading.evaluate(index))) {
        range.add("n != " + index);
      }
    }
    return range.toString();
  }

  private static <T> WrittenTerm<T> multiple(ExponentialPolynomial<T> coefficient, String term) {
    Ring<T> ring = coefficient.ring();
    List<WrittenTerm<T>> monomials = monomials(coefficient);
    if (monomials.isEmpty()) {
      return new WrittenTerm<>(ring.zero(), term);
    }
    if (monomials.size() == 1) {
      return new WrittenTerm<>(monomials.get(0).number(), times(monomials.get(0).symbol(), term));
    }
    boolean negative = sum(ring, monomials).startsWith("-");
    String factor = sum(ring, negative ? monomials(coefficient.negate()) : monomials);
    return new WrittenTerm<>(ring.valueOf(negative ? -1 : 1), "(" + factor + ")*" + term);
  }

  /** Larger bases come first, then higher powers of n. */
  private static <T> List<WrittenTerm<T>> monomials(ExponentialPolynomial<T> coefficient) {
    Comparator<String> bySize =
        Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());
    Ring<T> ring = coefficient.ring();
    List<T> bases = new ArrayList<>(coefficient.terms().keySet());
    bases.sort(Comparator.comparing(base -> power(ring, base), bySize.reversed()));
    List<WrittenTerm<T>> monomials = new ArrayList<>();
    for (T base : bases) {
      Polynomial<T> factor = coefficient.coefficient(base);
      for (int degree = factor.degree(); degree >= 0; degree--) {
        T number = factor.coefficient(degree);
        if (!coefficient.ring().isZero(number)) {
          String symbol = SumWriter.monomial("n", degree);
          monomials.add(new WrittenTerm<>(number, times(symbol, power(ring, base))));
        }
      }
    }
    return monomials;
  }

  private static <T> String power(Ring<T> ring, T value) {
    if (ring.equal(value, ring.one())) {
      return "";
    }
    String base = ring.format(value);
    return (base.chars().allMatch(Character::isLetterOrDigit) ? base : "(" + base + ")") + "^n";
  }

  private static String times(String a, String b) {
    return a.isEmpty() || b.isEmpty() ? a + b : a + "*" + b;
  }

  private static <T> String sum(Ring<T> ring, List<WrittenTerm<T>> monomials) {
    SumWriter<T> sum = new SumWriter<>(ring);
    monomials.forEach(monomial -> sum.add(monomial.number(), monomial.symbol()));
    return sum.toString();
  }
}
