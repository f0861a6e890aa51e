package org.ringseq.analysis.symbolic;

import static java.util.Objects.requireNonNull;
import static org.ringseq.analysis.parts.Rationals.Q;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.algebra.Factors;
import org.ringseq.algebra.NumberField;
import org.ringseq.analysis.formula.BinetFormula;
import org.ringseq.analysis.formula.ExponentOffsets;
import org.ringseq.analysis.formula.Expression;
import org.ringseq.analysis.formula.IndexPolynomials;
import org.ringseq.analysis.formula.QuadraticRoots;
import org.ringseq.analysis.parts.Component;
import org.ringseq.analysis.parts.Decomposition;
import org.ringseq.analysis.parts.PartialFractions;
import org.ringseq.analysis.parts.Rationals;
import org.ringseq.api.Ring;
import org.ringseq.poly.Polynomial;
import org.ringseq.recurrence.LinearRecurrence;

/**
 * Writes a combination of sequences with constant coefficients over a field of parameters, root by
 * root.
 *
 * @param origin the index of the sequences' first terms
 */
record SymbolicRoots<T>(Ring<T> field, ParameterField parameters, BigInteger origin) {
  /** Returns the sum of symbols times minimal recurrences that have no irregular term. */
  Expression write(Map<Expression, LinearRecurrence<T>> parts) {
    List<Expression> terms = new ArrayList<>();
    Map<Polynomial<T>, Map<Expression, List<Polynomial<T>>>> byFactor = new LinkedHashMap<>();
    parts.forEach(
        (symbol, a) -> {
          if (parameters.names().isEmpty()) {
            List<Component> numeric =
                Decomposition.of(Rationals.of(a, "a closed form"), origin).components().stream()
                    .filter(c -> parts.size() == 1 || !collects(c.factor().polynomial()))
                    .map(ExponentOffsets::best)
                    .toList();
            terms.add(Expression.times(symbol, BinetFormula.write(numeric)));
          }
          if (parts.size() > 1 || !parameters.names().isEmpty()) {
            Map<Polynomial<T>, List<Polynomial<T>>> numerators =
                PartialFractions.of(a, Factors.of(a.characteristicPolynomial()), origin);
            numerators.forEach(
                (f, p) ->
                    byFactor.computeIfAbsent(f, unused -> new LinkedHashMap<>()).put(symbol, p));
          }
        });
    byFactor.keySet().stream()
        .filter(this::collects)
        .sorted(Comparator.comparing(f -> field.isZero(f.evaluate(field.one()))))
        .forEach(f -> terms.add(write(f, requireNonNull(byFactor.get(f)))));
    return Expression.sum(terms);
  }

  /** Over Q, cosines, tables and sums over roots are clearer with one symbol at a time. */
  private <S> boolean collects(Polynomial<S> f) {
    return !parameters.names().isEmpty()
        || f.degree() == 1
        || (f.degree() == 2
            && QuadraticRoots.of(f.map(Q, Rationals.from(f.ring(), "a closed form"))).isReal());
  }

  private Expression write(Polynomial<T> f, Map<Expression, List<Polynomial<T>>> numerators) {
    Expression exponent = IndexPolynomials.indexMinus(origin);
    if (f.degree() == 1) {
      T root = field.negate(f.coefficient(0));
      Expression weight = weight(numerators, p -> parameters.write(p.coefficient(0)));
      return field.equal(root, field.one())
          ? weight
          : Expression.times(
              weight, new Expression.Exponentiation(parameters.write(root), exponent));
    }
    if (f.degree() == 2) {
      // At the roots c + s and c - s, the derivative is 2s and -2s.
      T center = field.multiply(f.coefficient(1), field.inverse(field.valueOf(-2)));
      T square = field.negate(f.evaluate(center));
      Expression s = parameters.squareRoot(square);
      Expression even = weight(numerators, p -> parameters.write(p.evaluate(center)));
      Expression odd = weight(numerators, p -> parameters.write(p.coefficient(1)));
      List<Expression> both = new ArrayList<>();
      // With no even part, the square root cancels.
      boolean symmetric = even.equals(Expression.number(0));
      for (int sign : List.of(1, -1)) {
        Expression offset = Expression.times(Expression.number(sign), s);
        Expression root =
            Expression.overOneDenominator(Expression.sum(parameters.write(center), offset));
        Expression weight =
            Expression.withoutContent(Expression.sum(even, Expression.times(odd, offset)));
        Expression factor =
            symmetric || odd.equals(Expression.number(0)) ? Expression.number(1) : weight;
        both.add(
            Expression.times(
                Expression.number(symmetric ? 1 : sign),
                factor,
                new Expression.Exponentiation(root, exponent)));
      }
      if (!symmetric) {
        parameters.requireNonZero(square);
      }
      return Expression.times(
          Expression.number(BigFraction.ONE_HALF),
          symmetric ? odd : odd.equals(Expression.number(0)) ? even : Expression.number(1),
          Expression.withoutContent(Expression.sum(both)),
          symmetric ? Expression.number(1) : Expression.inverse(s));
    }
    Expression r = Expression.Placeholder.ROOT;
    Expression polynomial = parameters.write(f, r);
    if (f.coefficients().stream().anyMatch(c -> NumberField.asFraction(field, c).isEmpty())) {
      parameters.requireSeparable(polynomial);
    }
    return new Expression.RootSum(
        polynomial,
        Expression.times(
            weight(numerators, p -> parameters.write(p, r)),
            new Expression.Exponentiation(r, exponent),
            Expression.inverse(parameters.write(f.derivative(), r))));
  }

  /** Returns the polynomial in n whose coefficients combine one coordinate of each numerator. */
  private Expression weight(
      Map<Expression, List<Polynomial<T>>> numerators,
      Function<Polynomial<T>, Expression> coordinate) {
    List<Expression> terms = new ArrayList<>();
    for (int j = numerators.values().stream().mapToInt(List::size).max().orElse(0) - 1;
        j >= 0;
        j--) {
      List<Expression> coefficient = new ArrayList<>();
      for (Map.Entry<Expression, List<Polynomial<T>>> part : numerators.entrySet()) {
        if (j < part.getValue().size()) {
          coefficient.add(
              Expression.times(coordinate.apply(part.getValue().get(j)), part.getKey()));
        }
      }
      terms.add(
          Expression.times(
              Expression.withoutContent(Expression.sum(coefficient)),
              Expression.power(Expression.Placeholder.INDEX, j)));
    }
    return Expression.sum(terms);
  }
}
