package org.ringseq.notation.expr;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.Ring;
import org.ringseq.api.internal.Work;

/**
 * The one walker that does an expression's arithmetic, over any ring: of numbers, of fractions of
 * polynomials, of series or of sequences. A subclass says what the leaves are, and how to divide.
 *
 * <p>A null result means that the expression has no value in this ring, or none yet. It passes up
 * through all arithmetic, after every operand has been tried.
 *
 * @param <V> the type of the values
 */
public abstract class ExprEvaluator<V> {
  protected final Ring<V> ring;

  protected ExprEvaluator(Ring<V> ring) {
    this.ring = ring;
  }

  /** Returns the value of an expression that holds no variable and no term. */
  protected abstract @Nullable V scalar(Expr expression);

  /**
   * Returns the value of all that is not arithmetic: a variable, a term, a call, a sum over a
   * counter, cases, or a power whose exponent is no fixed integer.
   */
  protected abstract @Nullable V leaf(Expr expression);

  protected abstract @Nullable V divide(Expr place, V dividend, V divisor);

  public @Nullable V evaluate(Expr expression) {
    return expression.isScalar() ? scalar(expression) : walk(expression);
  }

  /** Returns the value of an expression from those of its operands. */
  protected final @Nullable V walk(Expr expression) {
    Work.checkpoint();
    return switch (expression.kind()) {
      case SUM -> fold(expression, expression.operands(), true);
      case PRODUCT -> product(expression, expression.operands());
      case RECIPROCAL -> product(expression, List.of(expression));
      case NEGATION -> {
        V operand = evaluate(expression.operand(0));
        yield operand == null ? null : ring.negate(operand);
      }
      case POWER ->
          Constants.isInteger(expression.operand(1)) ? power(expression) : leaf(expression);
      default -> leaf(expression);
    };
  }

  /** Returns a sum. A subclass may refuse one that is too large. */
  protected @Nullable V add(Expr place, V a, V b) {
    return ring.add(a, b);
  }

  /** Returns a product. A subclass may refuse one that is too large. */
  protected @Nullable V multiply(Expr place, V a, V b) {
    return ring.multiply(a, b);
  }

  /** Returns a power whose exponent is not negative, by squaring. */
  protected @Nullable V raise(Expr place, V base, BigInteger exponent) {
    V power = ring.one();
    for (int bit = exponent.bitLength() - 1; bit >= 0 && power != null; bit--) {
      power = multiply(place, power, power);
      power = power != null && exponent.testBit(bit) ? multiply(place, power, base) : power;
    }
    return power;
  }

  /** Returns a product of factors. It divides once, at the end, so that a quotient can be exact. */
  protected @Nullable V product(Expr place, List<Expr> factors) {
    List<Expr> dividends = new ArrayList<>(factors.size());
    List<Expr> divisors = new ArrayList<>(0);
    for (Expr factor : factors) {
      boolean divides = factor.is(Expr.Kind.RECIPROCAL);
      (divides ? divisors : dividends).add(divides ? factor.operand(0) : factor);
    }
    V dividend = fold(place, dividends, false);
    if (divisors.isEmpty()) {
      return dividend;
    }
    V divisor = fold(place, divisors, false);
    return dividend == null || divisor == null
        ? null
        : divide(divisors.size() == 1 ? divisors.get(0) : place, dividend, divisor);
  }

  /** Returns a power whose exponent is a fixed integer. */
  protected @Nullable V power(Expr power) {
    V base = evaluate(power.operand(0));
    return base == null ? null : power(power, base, Constants.integer(power.operand(1)));
  }

  /** Returns a power of a value, which must have an inverse if the exponent is negative. */
  protected final @Nullable V power(Expr place, V base, BigInteger exponent) {
    V factor = exponent.signum() < 0 ? divide(place, ring.one(), base) : base;
    return factor == null ? null : raise(place, factor, exponent.abs());
  }

  /** Combines by halves, so that a long sum or product costs little more than its last step. */
  private @Nullable V fold(Expr place, List<Expr> operands, boolean adds) {
    int size = operands.size();
    if (size <= 1) {
      return size == 1 ? evaluate(operands.get(0)) : adds ? ring.zero() : ring.one();
    }
    V a = size < 4 ? evaluate(operands.get(0)) : fold(place, operands.subList(0, size / 2), adds);
    V b =
        size == 2 ? evaluate(operands.get(1)) : fold(place, operands.subList(size / 2, size), adds);
    if (a == null || b == null) {
      return null;
    }
    return adds ? add(place, a, b) : multiply(place, a, b);
  }
}
