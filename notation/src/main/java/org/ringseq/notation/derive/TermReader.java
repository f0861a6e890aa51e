package org.ringseq.notation.derive;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.Ring;
import org.ringseq.holonomic.HolonomicRecurrence;
import org.ringseq.holonomic.HypergeometricTerm;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Scalars;

/** Maps an expression in the index, and in the counter of one sum, to a hypergeometric term. */
record TermReader<T>(Scalars<T> scalars, String counter) {
  /**
   * How to derive the rule of an expression from an index on, or else why it is not hypergeometric.
   */
  record Outcome<T>(
      @Nullable LongFunction<HolonomicRecurrence<T>> rule, @Nullable RuntimeException obstacle) {}

  /**
   * Reads a term, or a sum of one over k. Only the library can tell which of them are in its class.
   */
  static <T> Outcome<T> attempt(Expr e, Scalars<T> scalars) {
    TermReader<T> inIndex = new TermReader<>(scalars, "");
    try {
      if (!e.is(Expr.Kind.SUM_OVER)) {
        return new Outcome<>(inIndex.read(e)::recurrence, null);
      }
      HypergeometricTerm<T> summand = new TermReader<>(scalars, e.name()).read(e.operand(2));
      HypergeometricTerm<T> lower = inIndex.read(e.operand(0));
      HypergeometricTerm<T> upper = inIndex.read(e.operand(1));
      return new Outcome<>(first -> summand.sum(lower, upper, first), null);
    } catch (NoAnswerException | LimitExceededException outside) {
      return new Outcome<>(null, outside);
    }
  }

  private HypergeometricTerm<T> read(Expr e) {
    Ring<T> field = scalars.ring();
    if (e.isScalar()) {
      return HypergeometricTerm.constant(field, scalars.value(e));
    }
    return switch (e.kind()) {
      case VARIABLE -> variable(e);
      case SUM ->
          e.operands().stream().map(this::read).reduce(HypergeometricTerm::add).orElseThrow();
      case PRODUCT -> product(e, this::read);
      case NEGATION -> read(e.operand(0)).negate();
      case RECIPROCAL -> reciprocal(e.operand(0));
      case POWER -> read(e.operand(0)).pow(read(e.operand(1)));
      case CALL -> call(e);
      case PRODUCT_OVER -> {
        if (e.operand(2).mentions(counter) && !e.name().equals(counter)) {
          throw new NoRule(e);
        }
        yield new TermReader<>(scalars, e.name())
            .read(e.operand(2))
            .product(read(e.operand(0)), read(e.operand(1)));
      }
      default -> throw new NoRule(e);
    };
  }

  private HypergeometricTerm<T> variable(Expr e) {
    if (e.name().equals(counter)) {
      return HypergeometricTerm.k(scalars.ring());
    }
    if (e.name().equals(Expr.INDEX)) {
      return HypergeometricTerm.n(scalars.ring());
    }
    throw new NoRule(e);
  }

  private HypergeometricTerm<T> product(Expr e, Function<Expr, HypergeometricTerm<T>> factor) {
    return e.operands().stream().map(factor).reduce(HypergeometricTerm::multiply).orElseThrow();
  }

  /** A divisor that is written as a product is never multiplied out. */
  private HypergeometricTerm<T> reciprocal(Expr divisor) {
    if (divisor.is(Expr.Kind.PRODUCT) && !divisor.isScalar()) {
      return product(divisor, this::reciprocal);
    }
    return divisor.is(Expr.Kind.POWER) && Constants.isInteger(divisor.operand(1))
        ? reciprocal(divisor.operand(0)).pow(read(divisor.operand(1)))
        : read(divisor).pow(-1);
  }

  private HypergeometricTerm<T> call(Expr e) {
    // The floor of n*sqrt(2) has a value, although its parts have none among the fractions.
    if (e.isIrrational() && !e.isAny(Builtin.FACTORIAL, Builtin.BINOMIAL)) {
      throw new NoRule(e);
    }
    List<HypergeometricTerm<T>> arguments = Lists.transform(e.operands(), this::read);
    HypergeometricTerm<T> one = read(e.number(1));
    HypergeometricTerm<T> x = arguments.get(0);
    return switch (e.function()) {
      case FLOOR -> x.floor();
      case CEILING -> x.ceiling();
      case MOD -> x.mod(arguments.get(1));
      case FACTORIAL -> x.factorial();
      case GAMMA -> x.subtract(one).factorial();
      case BINOMIAL -> x.binomial(arguments.get(1));
      case RISING -> x.risingFactorial(arguments.get(1));
      case FALLING -> x.binomial(arguments.get(1)).multiply(arguments.get(1).factorial());
      case CATALAN -> x.add(x).factorial().divide(x.factorial().pow(2)).divide(x.add(one));
      case DOUBLE_FACTORIAL -> x.doubleFactorial();
      default -> throw new NoRule(e);
    };
  }
}
