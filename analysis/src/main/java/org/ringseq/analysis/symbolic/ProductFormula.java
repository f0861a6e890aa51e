package org.ringseq.analysis.symbolic;

import static java.math.BigInteger.ONE;
import static org.ringseq.analysis.parts.Rationals.Q;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.algebra.Factors;
import org.ringseq.algebra.NumberField;
import org.ringseq.analysis.formula.Expression;
import org.ringseq.analysis.formula.IndexPolynomials;
import org.ringseq.analysis.formula.Spelling;
import org.ringseq.analysis.formula.TailFormula;
import org.ringseq.analysis.parts.Rationals;
import org.ringseq.api.Ring;
import org.ringseq.holonomic.HolonomicRecurrence;
import org.ringseq.poly.ExponentialPolynomial;
import org.ringseq.poly.Polynomial;

/**
 * Solves {@code p0(n) a(n) + p1(n) a(n - 1) = f(n)} over any field of parameters. With u = -p1/p0,
 * the term is the last given one times the product of the u(j) since, plus the sum of each
 * f(k)/p0(k) times the product of the u(j) after k.
 *
 * @param start the index of the last given term
 */
record ProductFormula<T>(Ring<T> field, ParameterField parameters, BigInteger start) {
  private static final Expression N = Expression.Placeholder.INDEX;

  /** A rising factorial from an integer up to this is written with a factorial. */
  private static final int MAX_FACTORIAL_OFFSET = 10;

  /** Returns the formula of a rule of order 0 or 1. */
  static <T> Optional<TailFormula> of(HolonomicRecurrence<T> a, ParameterField parameters) {
    if (a.order() > 1) {
      return Optional.empty();
    }
    BigInteger start =
        a.givenTerms().isEmpty() ? a.firstIndex().subtract(ONE) : a.givenTerms().lastKey();
    ProductFormula<T> writer = new ProductFormula<>(a.ring(), parameters, start);
    List<ExponentialPolynomial<T>> p = a.coefficientsWithPowers();
    if (p.get(0).isPolynomial()) {
      // The term at a root of p0 is not defined, which asking for it reports.
      Factors.integerRoots(p.get(0).coefficient(a.ring().one()))
          .tailSet(start, false)
          .forEach(a::term);
    }
    return Optional.of(
        a.order() == 0 || p.get(1).isZero()
            ? new TailFormula(writer.quotient(a.forcing(), p.get(0), N), start.add(ONE))
            : new TailFormula(
                writer.write(p.get(1).negate(), p.get(0), a.forcing(), a.term(start)), start));
  }

  private Expression write(
      ExponentialPolynomial<T> top,
      ExponentialPolynomial<T> bottom,
      ExponentialPolynomial<T> forcing,
      T value) {
    Expression.BoundVariable k = new Expression.BoundVariable(0);
    Expression next = Expression.number(Q.valueOf(start.add(ONE)));
    Expression whole =
        binomial(top, bottom)
            .orElseGet(
                () ->
                    Expression.times(
                        product(top, N, 0), Expression.inverse(product(bottom, N, 0))));
    if (forcing.isZero()) {
      return Expression.times(parameters.write(value), whole);
    }
    Expression summand = quotient(forcing, bottom, k);
    if (neverZero(top)) {
      Expression divided =
          Expression.times(summand, product(bottom, k, 1), Expression.inverse(product(top, k, 1)));
      return Expression.times(
          whole,
          Expression.sum(
              parameters.write(value),
              new Expression.Iteration(Spelling.SUM, divided, k, next, N)));
    }
    Expression.BoundVariable j = new Expression.BoundVariable(1);
    Expression later =
        new Expression.Iteration(
            Spelling.PRODUCT,
            quotient(top, bottom, j),
            j,
            Expression.sum(k, Expression.number(1)),
            N);
    return Expression.sum(
        Expression.times(parameters.write(value), whole),
        new Expression.Iteration(Spelling.SUM, Expression.times(summand, later), k, next, N));
  }

  /**
   * The product of the {@code c (x - m + 1)/m} is {@code c^m binomial(x, m)}, for m = n - start.
   */
  private Optional<Expression> binomial(
      ExponentialPolynomial<T> top, ExponentialPolynomial<T> bottom) {
    Polynomial<T> p = top.coefficient(field.one());
    Polynomial<T> q = bottom.coefficient(field.one());
    if (!top.isPolynomial()
        || !bottom.isPolynomial()
        || p.degree() != 1
        || q.degree() != 1
        || !field.isZero(q.evaluate(field.valueOf(start)))) {
      return Optional.empty();
    }
    T c =
        field.negate(field.multiply(p.leadingCoefficient(), field.inverse(q.leadingCoefficient())));
    T x = field.negate(p.monic().evaluate(field.valueOf(start.add(ONE))));
    Expression m = IndexPolynomials.indexMinus(start);
    // Not every system agrees on the binomial of a negative number.
    boolean rising =
        Stream.of(c, x)
            .anyMatch(
                y -> NumberField.asFraction(field, y).filter(r -> r.doubleValue() < 0).isPresent());
    return rising
        ? Optional.empty()
        : Optional.of(
            Expression.times(
                power(c, m), Expression.call(Spelling.BINOMIAL, parameters.write(x), m)));
  }

  /** Tells whether a coefficient is not 0 after the start, whatever the parameters are. */
  private boolean neverZero(ExponentialPolynomial<T> c) {
    Polynomial<T> p = c.coefficient(field.one());
    return c.isPolynomial()
        && p.coefficients().stream().allMatch(x -> NumberField.asFraction(field, x).isPresent())
        && Factors.integerRoots(p).higher(start) == null;
  }

  private Expression quotient(
      ExponentialPolynomial<T> a, ExponentialPolynomial<T> b, Expression index) {
    return Expression.times(write(a, index), Expression.inverse(write(b, index)));
  }

  private Expression write(ExponentialPolynomial<T> c, Expression index) {
    List<Expression> terms = new ArrayList<>();
    c.terms()
        .forEach(
            (base, p) ->
                terms.add(Expression.times(parameters.write(p, index), power(base, index))));
    return Expression.sum(terms);
  }

  private Expression power(T base, Expression exponent) {
    return field.equal(base, field.one())
        ? Expression.number(1)
        : new Expression.Exponentiation(parameters.write(base), exponent);
  }

  /** Returns the product of a coefficient from after the start to an index, within some sums. */
  private Expression product(ExponentialPolynomial<T> c, Expression last, int depth) {
    Expression.BoundVariable j = new Expression.BoundVariable(depth);
    BigFraction s = Q.valueOf(start);
    UnaryOperator<Expression> product =
        body ->
            new Expression.Iteration(Spelling.PRODUCT, body, j, Expression.number(s.add(1)), last);
    if (c.terms().size() > 1) {
      return product.apply(write(c, j));
    }
    T base = c.terms().keySet().iterator().next();
    Polynomial<T> p = c.coefficient(base);
    Polynomial<BigFraction> count = Polynomial.of(Q, List.of(s.negate(), Q.one()));
    Polynomial<BigFraction> indexSum =
        count.multiply(Polynomial.of(Q, List.of(s.add(1), Q.one()))).scale(BigFraction.ONE_HALF);
    Expression steps = Expression.polynomial(count, last);
    List<Expression> factors =
        new ArrayList<>(
            List.of(
                power(p.leadingCoefficient(), steps),
                power(base, IndexPolynomials.tidy(indexSum, last))));
    Factors.of(p)
        .forEach(
            (f, exponent) -> {
              Expression one =
                  f.degree() > 1
                      ? product.apply(parameters.write(f, j))
                      : rising(f.evaluate(field.valueOf(start.add(ONE))), count, last);
              factors.add(Expression.power(one, exponent));
            });
    return Expression.times(factors);
  }

  private Expression rising(T first, Polynomial<BigFraction> count, Expression last) {
    return NumberField.asFraction(field, first)
        .filter(
            x ->
                Rationals.isInteger(x)
                    && x.doubleValue() >= 1
                    && x.doubleValue() <= MAX_FACTORIAL_OFFSET)
        .map(x -> x.intValue() - 1)
        .<Expression>map(
            m ->
                Expression.times(
                    Expression.call(
                        Spelling.FACTORIAL,
                        Expression.polynomial(count.add(Rationals.polynomial(m)), last)),
                    Expression.number(new BigFraction(ONE, BigIntegerMath.factorial(m)))))
        .orElseGet(
            () ->
                Expression.call(
                    Spelling.RISING_FACTORIAL,
                    parameters.write(first),
                    Expression.polynomial(count, last)));
  }
}
