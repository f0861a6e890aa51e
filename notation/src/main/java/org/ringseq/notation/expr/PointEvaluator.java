package org.ringseq.notation.expr;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.NotInvertibleException;
import org.ringseq.api.Ring;
import org.ringseq.notation.expr.Builtin.Family;
import org.ringseq.notation.expr.Expr.Kind;
import org.ringseq.notation.text.Source;
import org.ringseq.poly.coefficients.Capabilities;
import org.ringseq.rings.Rings;
import org.ringseq.rings.numbers.FactorialTable;
import org.ringseq.rings.numbers.Roots;

/**
 * Evaluates an expression where each variable has a value. This is what an expression means. The
 * value is null while a term that it needs is not known yet.
 *
 * <p>Indices, exponents, conditions and the arguments of functions are exact fractions, whatever
 * the ring. So a result in Z/m is the exact value reduced, or else a missing inverse.
 *
 * @param <T> the type of the values
 */
public class PointEvaluator<T> extends ExprEvaluator<T> {
  private static final Ring<BigFraction> Q = Rings.rationals();

  /** Factorials modulo m are kept in a table, for numbers of up to so many bits. */
  private static final int TABLE_BITS = 22;

  protected final Map<String, BigFraction> variables;
  protected final Budget budget;

  /** The evaluator of the same variables and sequences over the rationals. */
  private final PointEvaluator<BigFraction> exact;

  private final Map<String, T> parameters;
  private final boolean hasCharacteristicZero;
  private @Nullable FactorialTable<T> factorials;

  /** Takes the evaluator over the rationals, or null if this is that one. */
  @SuppressWarnings("unchecked") // With no other evaluator, the ring is that of the rationals.
  protected PointEvaluator(Scalars<T> scalars, @Nullable PointEvaluator<BigFraction> exact) {
    super(scalars.ring());
    this.exact = exact == null ? (PointEvaluator<BigFraction>) this : exact;
    variables = exact == null ? new LinkedHashMap<>() : exact.variables;
    budget = exact == null ? new Budget() : exact.budget;
    parameters = scalars.parameters();
    hasCharacteristicZero = Capabilities.hasCharacteristicZero(ring);
  }

  /** Returns a term of a named sequence, or null if it is not known yet. */
  protected @Nullable T term(Expr term, BigInteger index) {
    return known(term, null);
  }

  private static <E> E known(Expr name, @Nullable E value) {
    if (value == null) {
      throw name.error("a number is needed here, not " + name.quoted());
    }
    return value;
  }

  @Override
  protected @Nullable T scalar(Expr expression) {
    return expression.isConstant() ? image(Constants.value(expression)) : walk(expression);
  }

  private @Nullable T image(@Nullable BigFraction value) {
    return value == null ? null : Constants.in(ring, value);
  }

  @Override
  protected @Nullable T leaf(Expr expression) {
    budget.spend(expression, 1);
    return switch (expression.kind()) {
      case VARIABLE -> image(known(expression, variables.get(expression.name())));
      case PARAMETER -> known(expression, parameters.get(expression.name()));
      case TERM -> lookUp(expression);
      case POWER -> anyPower(expression);
      case CASES -> choose(expression);
      case CALL -> call(expression);
      default -> overRange(expression);
    };
  }

  private @Nullable T lookUp(Expr term) {
    BigFraction index = exact.evaluate(term.operand(0));
    if (index != null && !Constants.isInteger(index)) {
      throw term.operand(0)
          .error(
              "an index must be an integer, as floor() or ceiling() would make it, but this is "
                  + Source.brief(Q.format(index)));
    }
    return index == null ? null : term(term, index.getNumerator());
  }

  @Override
  protected T add(Expr place, T a, T b) {
    return budget.paid(place, ring, ring.add(a, b), 1);
  }

  @Override
  protected T multiply(Expr place, T a, T b) {
    budget.spendOnProduct(place, Budget.bits(ring, a), Budget.bits(ring, b));
    return budget.paid(place, ring, ring.multiply(a, b), 1);
  }

  @Override
  protected T raise(Expr place, T base, BigInteger exponent) {
    double bits = Constants.exactBits(ring, base);
    double half = bits > 0 ? bits * exponent.doubleValue() / 2 : 0;
    budget.spendOnProduct(place, half, half);
    budget.spend(place, exponent.bitLength() / 4.0);
    return budget.paid(place, ring, ring.pow(base, exponent), 1);
  }

  /** Dividing by an exact zero is bad input; any other failure is no answer. */
  @Override
  protected T divide(Expr place, T a, T b) {
    if (hasCharacteristicZero && ring.isZero(b)) {
      throw place.error(Constants.BY_ZERO);
    }
    budget.spendOnProduct(place, Budget.bits(ring, a) / 2, Budget.bits(ring, b) / 2);
    T quotient = hasCharacteristicZero ? ring.tryDivide(a, b).orElse(null) : null;
    return budget.paid(
        place, ring, quotient != null ? quotient : ring.multiply(a, ring.inverse(b)), 8);
  }

  /** As the limit of the gamma function has it, dividing by a negative factorial gives 0. */
  @Override
  protected @Nullable T product(Expr place, List<Expr> factors) {
    for (Expr factor : factors) {
      if (factor.is(Kind.RECIPROCAL) && isInfinite(factor.operand(0))) {
        List<Expr> others = new ArrayList<>(factors);
        others.remove(factor);
        return product(place, others) == null ? null : ring.zero();
      }
    }
    if (place.hasTerm() || place.hasParameter() || hasCharacteristicZero) {
      return super.product(place, factors);
    }
    try {
      return super.product(place, factors);
    } catch (NotInvertibleException mayCancel) {
      return image(exact.product(place, factors));
    }
  }

  private boolean isInfinite(Expr divisor) {
    if (divisor.isAny(Builtin.FACTORIAL, Builtin.GAMMA)) {
      BigFraction x = exact.evaluate(divisor.operand(0));
      return x != null
          && Constants.isInteger(x)
          && x.getNumerator().signum() < (divisor.is(Builtin.GAMMA) ? 1 : 0);
    }
    if (divisor.is(Kind.POWER) && Constants.isInteger(divisor.operand(1))) {
      return Constants.integer(divisor.operand(1)).signum() > 0 && isInfinite(divisor.operand(0));
    }
    boolean infinite = false;
    for (int i = 0; divisor.is(Kind.PRODUCT) && i < divisor.operands().size(); i++) {
      infinite |= isInfinite(divisor.operand(i));
    }
    return infinite;
  }

  private @Nullable T anyPower(Expr power) {
    BigFraction exponent = exact.evaluate(power.operand(1));
    T base =
        exponent == null || Constants.isInteger(exponent)
            ? evaluate(power.operand(0))
            : image(root(power, exponent.getDenominator()));
    return base == null || exponent == null ? null : power(power, base, exponent.getNumerator());
  }

  private @Nullable BigFraction root(Expr power, BigInteger degree) {
    BigFraction base = exact.evaluate(power.operand(0));
    if (base == null) {
      return null;
    }
    return BuiltinValues.fraction(
        power,
        degree.bitLength() < Short.SIZE ? BuiltinValues.root(base, degree.intValue()) : null);
  }

  private @Nullable T choose(Expr cases) {
    int at = 0;
    for (; cases.isCondition(at); at += 2) {
      BigFraction holds = exact.evaluate(cases.operand(at));
      if (holds == null || !Q.isZero(holds)) {
        return holds == null ? null : evaluate(cases.operand(at + 1));
      }
    }
    if (at == cases.operands().size()) {
      throw cases.error("none of these cases holds");
    }
    return evaluate(cases.operand(at));
  }

  /** Stops at the first operand that decides, since a later one may have no value there. */
  private @Nullable T connect(Expr call, boolean deciding) {
    for (Expr operand : call.operands()) {
      BigFraction holds = exact.evaluate(operand);
      if (holds == null || Q.isZero(holds) != deciding) {
        return holds == null ? null : ring.valueOf(deciding ? 1 : 0);
      }
    }
    return ring.valueOf(deciding ? 0 : 1);
  }

  private @Nullable T call(Expr call) {
    if (call.is(Builtin.AND) || call.is(Builtin.OR)) {
      return connect(call, call.is(Builtin.OR));
    }
    if (call.hasParameter()
        && call.isAny(Builtin.BINOMIAL, Builtin.RISING, Builtin.FALLING)
        && call.operand(0).hasParameter()) {
      BigFraction count = exact.evaluate(call.operand(1));
      return count == null ? null : evaluate(BuiltinValues.asProduct(call, count));
    }
    if (call.isAny(Builtin.COS, Builtin.SIN) && !call.all(Builtin.PI).isEmpty()) {
      return image(atMultipleOfPi(call));
    }
    BigFraction remainder = Remainders.of(call, exact);
    if (remainder != null) {
      return image(remainder);
    }
    boolean real = call.isIrrational() && call.isAny(Builtin.FLOOR, Builtin.CEILING, Builtin.ROUND);
    List<BigFraction> arguments = new ArrayList<>(call.operands().size());
    for (Expr operand : call.operands()) {
      BigFraction value = real ? RealRounding.standIn(operand, exact) : exact.evaluate(operand);
      if (value != null) {
        arguments.add(value);
      }
    }
    return arguments.size() < call.operands().size() ? null : apply(call, arguments);
  }

  private @Nullable BigFraction atMultipleOfPi(Expr call) {
    LinearForm angle = LinearForm.of(call.operand(0), part -> part.is(Builtin.PI));
    if (angle == null || !Constants.isZero(angle.free())) {
      return BuiltinValues.fraction(call, null);
    }
    BigFraction multiple =
        exact.evaluate(
            call.operand(0).rewrite(part -> part.is(Builtin.PI) ? part.number(1) : part));
    return multiple == null
        ? null
        : BuiltinValues.fraction(
            call,
            Roots.cosineOfPiTimes(
                    call.is(Builtin.COS) ? multiple : multiple.subtract(BigFraction.ONE_HALF))
                .orElse(null));
  }

  private T apply(Expr call, List<BigFraction> arguments) {
    boolean large = call.is(Family.COMBINATORIAL);
    T residue =
        large && !Capabilities.elementsGrow(ring) && Constants.areIntegers(arguments)
            ? residue(
                call,
                arguments.get(0).getNumerator(),
                arguments.get(arguments.size() - 1).getNumerator())
            : null;
    return residue != null
        ? residue
        : Constants.in(
            ring, budget.paid(call, Q, BuiltinValues.of(call, arguments), large ? 2000 : 4));
  }

  /** Returns a value modulo m without the exact one, which may be far too large, or else null. */
  private @Nullable T residue(Expr call, BigInteger n, BigInteger k) {
    if (call.isAny(Builtin.FIBONACCI, Builtin.LUCAS)) {
      budget.spend(call, 10.0 * n.bitLength());
      return BuiltinValues.recurrence(call, ring).term(n);
    }
    if (!call.isAny(Builtin.FACTORIAL, Builtin.BINOMIAL)
        || k.signum() < 0
        || k.compareTo(n) > 0
        || n.bitLength() > TABLE_BITS) {
      return null;
    }
    factorials = factorials == null ? new FactorialTable<>(ring) : factorials;
    budget.spend(
        call, Math.max(0, n.intValue() - factorials.size()) + (call.is(Builtin.BINOMIAL) ? 10 : 0));
    return call.is(Builtin.FACTORIAL)
        ? factorials.factorial(n.intValue())
        : factorials.binomial(n.intValue(), k.intValue()).orElse(null);
  }

  /** Evaluates a sum or a product over a counter. Fractional limits are rounded inwards. */
  private @Nullable T overRange(Expr range) {
    if (range.operand(1).is(Builtin.INFINITY)) {
      throw range.error("this never ends; only a generating function may, so give a last index");
    }
    BigFraction from = exact.evaluate(range.operand(0));
    BigFraction to = exact.evaluate(range.operand(1));
    if (from == null || to == null) {
      return null;
    }
    BigInteger first = BuiltinValues.ceiling(from);
    BigInteger count = BuiltinValues.floor(to).subtract(first).add(ONE).max(ZERO);
    budget.require(range, count.doubleValue());
    BigFraction hidden = variables.get(range.name());
    T total = byHalves(range, first, 0, count.longValue());
    if (hidden == null) {
      variables.remove(range.name());
    } else {
      variables.put(range.name(), hidden);
    }
    return total;
  }

  private @Nullable T byHalves(Expr range, BigInteger first, long from, long to) {
    boolean adds = range.is(Kind.SUM_OVER);
    if (to == from) {
      return adds ? ring.zero() : ring.one();
    }
    if (to - from == 1) {
      variables.put(range.name(), Q.valueOf(first.add(BigInteger.valueOf(from))));
      return evaluate(range.operand(2));
    }
    T a = byHalves(range, first, from, (from + to) / 2);
    T b = byHalves(range, first, (from + to) / 2, to);
    return a == null || b == null ? null : adds ? add(range, a, b) : multiply(range, a, b);
  }
}
