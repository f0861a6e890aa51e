package org.ringseq.notation.expr;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.Ring;
import org.ringseq.recurrence.LinearRecurrence;
import org.ringseq.rings.Rings;
import org.ringseq.rings.integer.BigIntegers;
import org.ringseq.rings.numbers.Combinatorics;
import org.ringseq.rings.numbers.Euclid;
import org.ringseq.rings.numbers.Roots;

/** The exact value of each {@link Builtin} at numbers. */
public final class BuiltinValues {
  /** The message for a program's quotient that is no integer. */
  public static final String INEXACT =
      "'/' rounds towards zero in C and Java, and is exact elsewhere; write '//' to round down,"
          + " or '(mod m)' for the modulus to divide by an inverse";

  private static final Ring<BigFraction> Q = Rings.rationals();

  private BuiltinValues() {}

  /** Returns the value of a call from those of its arguments. The evaluator does "and" and "or". */
  static BigFraction of(Expr call, List<BigFraction> arguments) {
    return switch (call.function().family()) {
      case ROUNDING -> rounding(call, arguments.get(0), arguments);
      case INTEGER -> integer(call, arguments.get(0), arguments);
      case COMBINATORIAL -> combinatorial(call, arguments.get(0), arguments);
      case CONDITION -> holds(call, arguments.get(0), arguments) ? Q.one() : Q.zero();
      case ANALYTIC ->
          fraction(call, arguments.isEmpty() ? null : analytic(call, arguments.get(0)));
    };
  }

  private static BigFraction rounding(Expr call, BigFraction x, List<BigFraction> arguments) {
    return switch (call.function()) {
      case FLOOR -> Q.valueOf(floor(x));
      case CEILING -> Q.valueOf(ceiling(x));
      case ROUND -> round(call, x);
      case ABS -> x.getNumerator().signum() < 0 ? Q.negate(x) : x;
      case SIGN -> Q.valueOf(x.getNumerator().signum());
      case MIN -> Collections.min(arguments, BuiltinValues::compare);
      default -> Collections.max(arguments, BuiltinValues::compare);
    };
  }

  private static boolean holds(Expr call, BigFraction x, List<BigFraction> arguments) {
    return call.is(Builtin.NOT)
        ? Q.isZero(x)
        : call.function().holdsAt(compare(x, arguments.get(1)));
  }

  private static int compare(BigFraction a, BigFraction b) {
    return Q.subtract(a, b).getNumerator().signum();
  }

  public static BigInteger floor(BigFraction x) {
    if (Constants.isInteger(x)) {
      return x.getNumerator();
    }
    BigInteger truncated = BigIntegers.divideAndRemainder(x.getNumerator(), x.getDenominator())[0];
    return x.getNumerator().signum() < 0 ? truncated.subtract(ONE) : truncated;
  }

  public static BigInteger ceiling(BigFraction x) {
    return floor(Q.negate(x)).negate();
  }

  /** Returns the nearest integer, and refuses a half, which systems round in different ways. */
  public static BigFraction round(Expr place, BigFraction x) {
    if (x.getDenominator().equals(TWO)) {
      throw place.error("this meets a half, which may be rounded either way; use floor or ceiling");
    }
    return Q.valueOf(floor(Q.add(x, BigFraction.ONE_HALF)));
  }

  private static BigFraction integer(Expr call, BigFraction x, List<BigFraction> arguments) {
    if (call.is(Builtin.MOD) || call.is(Builtin.RESIDUE)) {
      return remainder(call, x, modulus(call.operand(1), arguments.get(1)));
    }
    if (call.is(Builtin.EXACT) && !Constants.isInteger(x)) {
      throw call.error(INEXACT + ". The two differ");
    }
    BigInteger total = Constants.integer(call.operand(0), x);
    for (int i = 1; i < arguments.size(); i++) {
      BigInteger next = Constants.integer(call.operand(i), arguments.get(i));
      total =
          switch (call.function()) {
            case GCD -> Euclid.gcd(total, next);
            case LCM ->
                next.signum() * total.signum() == 0 ? ZERO : Euclid.lcm(total.abs(), next.abs());
            case XOR -> total.xor(next);
            case BIT_AND -> total.and(next);
            default -> total.or(next);
          };
    }
    return Q.valueOf(total);
  }

  /** Returns a modulus, which must be a positive integer. */
  public static BigInteger modulus(Expr place, BigFraction value) {
    if (!Constants.isInteger(value) || value.getNumerator().signum() <= 0) {
      throw place.error("a modulus must be an integer from 1 up");
    }
    return value.getNumerator();
  }

  private static BigFraction remainder(Expr call, BigFraction x, BigInteger modulus) {
    if (Constants.isInteger(x)) {
      return Q.valueOf(BigIntegers.mod(x.getNumerator(), modulus));
    }
    BigInteger whole = floor(x);
    return call.is(Builtin.RESIDUE)
        ? Q.valueOf(Constants.in(Rings.modulo(modulus), x))
        : Q.add(x, Q.valueOf(BigIntegers.mod(whole, modulus).subtract(whole)));
  }

  private static BigFraction combinatorial(Expr call, BigFraction x, List<BigFraction> arguments) {
    int last = arguments.size() - 1;
    BigInteger k = Constants.integer(call.operand(last), arguments.get(last));
    return switch (call.function()) {
      case FACTORIAL -> progression(call, Q.one(), 1, natural(call, k));
      case GAMMA -> progression(call, Q.one(), 1, natural(call, k.subtract(ONE)));
      case DOUBLE_FACTORIAL ->
          k.testBit(0)
              ? progression(call, Q.one(), 2, k.add(ONE).shiftRight(1))
              : progression(call, BigFraction.TWO, 2, natural(call, k).shiftRight(1));
      case RISING -> progression(call, x, 1, k);
      case FALLING -> progression(call, x, -1, k);
      case BINOMIAL -> binomial(call, x, k);
      case CATALAN -> {
        BigFraction central = binomial(call, Q.add(x, x), natural(call, k));
        yield Q.valueOf(BigIntegers.quotient(central.getNumerator(), k.add(ONE)));
      }
      case HARMONIC -> harmonic(call, Constants.integer(call.operand(0), x), last > 0 ? k : ONE);
      default -> {
        Constants.requireSize(call, k.abs().doubleValue());
        yield Q.valueOf(recurrence(call, Rings.integers()).term(k));
      }
    };
  }

  private static BigInteger natural(Expr call, BigInteger n) {
    if (n.signum() < 0) {
      throw call.error(
          switch (call.function()) {
            case CATALAN -> "there is no Catalan number at a negative index";
            case HARMONIC -> "there is no harmonic number at a negative index";
            case DOUBLE_FACTORIAL -> "a negative even number has no double factorial";
            default -> "a negative number has no factorial";
          });
    }
    return n;
  }

  /** Returns the Fibonacci or the Lucas numbers, whichever a call names. */
  public static <T> LinearRecurrence<T> recurrence(Expr call, Ring<T> ring) {
    T first = call.is(Builtin.LUCAS) ? ring.valueOf(2) : ring.zero();
    return LinearRecurrence.of(ring, List.of(ring.one(), ring.one()), List.of(first, ring.one()));
  }

  private static BigFraction binomial(Expr place, BigFraction top, BigInteger bottom) {
    boolean natural = Constants.isInteger(top) && top.getNumerator().signum() >= 0;
    BigInteger k = natural ? bottom.min(top.getNumerator().subtract(bottom)) : bottom;
    if (k.signum() < 0) {
      return Q.zero();
    }
    return Constants.isInteger(top)
        ? Q.valueOf(
            Combinatorics.binomial(top.getNumerator(), BigInteger.valueOf(factors(place, top, k))))
        : Q.multiply(progression(place, top, -1, k), Q.inverse(progression(place, Q.one(), 1, k)));
  }

  /** Returns x (x + step) (x + 2 step) ..., and for a negative count divides by those before x. */
  private static BigFraction progression(Expr place, BigFraction x, int step, BigInteger count) {
    int n = factors(place, x, count);
    BigFraction product = Combinatorics.progression(Q, x, step, Math.min(n, 0), Math.max(n, 0));
    if (n < 0 && Q.isZero(product)) {
      throw place.error(Constants.BY_ZERO);
    }
    return n < 0 ? Q.inverse(product) : product;
  }

  /** Returns a count of factors near x, unless their product would be too large. */
  private static int factors(Expr place, BigFraction x, BigInteger count) {
    double each = Constants.exactBits(Q, x) + count.bitLength();
    Constants.requireSize(place, count.abs().doubleValue() * Math.max(1, each));
    return count.intValueExact();
  }

  /** Writes a binomial, or a rising or falling factorial, as a product that any ring can take. */
  static Expr asProduct(Expr call, BigFraction count) {
    BigInteger k = Constants.integer(call.operand(1), count);
    Expr i = call.variable("#i");
    Expr factor = call.is(Builtin.RISING) ? call.operand(0).plus(i) : call.operand(0).minus(i);
    Expr last = call.number(k.max(ZERO).subtract(ONE));
    Expr product =
        call.make(
            Expr.Kind.PRODUCT_OVER, i.name(), List.of(call.number(k.min(ZERO)), last, factor));
    if (k.signum() < 0) {
      return call.is(Builtin.BINOMIAL) ? call.number(0) : call.number(1).over(product);
    }
    return call.is(Builtin.BINOMIAL)
        ? product.over(call.call(Builtin.FACTORIAL, call.number(k)))
        : product;
  }

  private static BigFraction harmonic(Expr call, BigInteger n, BigInteger power) {
    double each = n.bitLength() * (power.abs().doubleValue() + 1);
    Constants.requireSize(call, natural(call, n).doubleValue() * each);
    return Combinatorics.powerSum(Q, power.negate(), 1, n.intValueExact() + 1);
  }

  /** Returns the value at one of the few points where it is a fraction, or else null. */
  private static @Nullable BigFraction analytic(Expr call, BigFraction x) {
    return switch (call.function()) {
      case ROOT -> root(x, 2);
      case LOG2 -> binaryLogarithm(x);
      case LOG -> Q.equal(x, Q.one()) ? Q.zero() : null;
      case EXP, COS, COSH, SEC, SECH -> Q.isZero(x) ? Q.one() : null;
      case ORDER -> throw call.error("this can only end a series, as in 1/(1-x) + O(x^9)");
      case REVERSION, ARCCOS -> null;
      default -> Q.isZero(x) ? x : null;
    };
  }

  /** Returns a value that was sought among the fractions, and refuses if there was none. */
  static BigFraction fraction(Expr place, @Nullable BigFraction value) {
    if (value == null) {
      throw place.error(place.quoted() + " has no value among the fractions");
    }
    return value;
  }

  /** Returns the exponent of a power of 2, or null for any other number. */
  static @Nullable BigFraction binaryLogarithm(BigFraction x) {
    BigInteger product = x.getNumerator().multiply(x.getDenominator());
    return product.signum() > 0 && product.bitCount() == 1
        ? Q.valueOf(x.getNumerator().bitLength() - x.getDenominator().bitLength())
        : null;
  }

  /** Returns a root of a fraction that is not negative, if that root is a fraction too. */
  public static @Nullable BigFraction root(BigFraction x, int degree) {
    BigInteger numerator = Roots.exact(x.getNumerator(), degree).orElse(null);
    BigInteger denominator = Roots.exact(x.getDenominator(), degree).orElse(null);
    return numerator == null || denominator == null
        ? null
        : Q.numbers().orElseThrow().quotient(numerator, denominator);
  }
}
