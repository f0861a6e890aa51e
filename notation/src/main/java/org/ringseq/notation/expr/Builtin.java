package org.ringseq.notation.expr;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The table of functions. A row has the function's family, how many arguments it takes, and its
 * spellings, of which the first is printed. {@link BuiltinValues} holds its value at numbers.
 */
public enum Builtin {
  FLOOR(Family.ROUNDING, 1, 1, "floor Floor"),
  CEILING(Family.ROUNDING, 1, 1, "ceiling Ceiling ceil Ceil"),
  ROUND(Family.ROUNDING, 1, 1, "round Round"),
  ABS(Family.ROUNDING, 1, 1, "abs Abs"),
  SIGN(Family.ROUNDING, 1, 1, "sign Sign sgn signum"),
  MIN(Family.ROUNDING, 2, Builtin.ANY, "min Min"),
  MAX(Family.ROUNDING, 2, Builtin.ANY, "max Max"),

  /** The remainder of a number, which may be a fraction: it lies from 0 up to the modulus. */
  MOD(Family.INTEGER, 2, 2, "mod Mod modp"),
  /** What a congruence means: the residue of a fraction, by the inverse of its denominator. */
  RESIDUE(Family.INTEGER, 2, 2, "(mod)"),
  /** A program's quotient, which has one reading only where it is an integer. It has no name. */
  EXACT(Family.INTEGER, 1, 1, ""),
  GCD(Family.INTEGER, 2, Builtin.ANY, "gcd GCD igcd"),
  LCM(Family.INTEGER, 2, Builtin.ANY, "lcm LCM ilcm"),
  XOR(Family.INTEGER, 2, Builtin.ANY, "Xor xor BitXor bitxor"),
  BIT_AND(Family.INTEGER, 2, Builtin.ANY, "bitand BitAnd"),
  BIT_OR(Family.INTEGER, 2, Builtin.ANY, "bitor BitOr"),

  FACTORIAL(Family.COMBINATORIAL, 1, 1, "factorial Factorial"),
  DOUBLE_FACTORIAL(Family.COMBINATORIAL, 1, 1, "factorial2 Factorial2 doublefactorial"),
  GAMMA(Family.COMBINATORIAL, 1, 1, "gamma Gamma GAMMA Γ"),
  BINOMIAL(Family.COMBINATORIAL, 2, 2, "binomial Binomial binom Binom C comb nCr nchoosek"),
  RISING(Family.COMBINATORIAL, 2, 2, "RisingFactorial rf Pochhammer pochhammer rising_factorial"),
  FALLING(Family.COMBINATORIAL, 2, 2, "FallingFactorial ff FactorialPower falling_factorial"),
  CATALAN(Family.COMBINATORIAL, 1, 1, "Catalan catalan CatalanNumber A000108"),
  /** The sum of 1/k^r for k from 1 to the first argument; r is the second, or else 1. */
  HARMONIC(Family.COMBINATORIAL, 1, 2, "harmonic Harmonic HarmonicNumber"),
  FIBONACCI(Family.COMBINATORIAL, 1, 1, "fibonacci Fibonacci Fib fib F A000045"),
  LUCAS(Family.COMBINATORIAL, 1, 1, "lucas Lucas Luc LucasL L A000032"),

  EQUAL(Family.CONDITION, 2, 2, "Eq"),
  NOT_EQUAL(Family.CONDITION, 2, 2, "Ne"),
  LESS(Family.CONDITION, 2, 2, "Lt"),
  AT_MOST(Family.CONDITION, 2, 2, "Le"),
  GREATER(Family.CONDITION, 2, 2, "Gt"),
  AT_LEAST(Family.CONDITION, 2, 2, "Ge"),
  AND(Family.CONDITION, 1, Builtin.ANY, "And"),
  OR(Family.CONDITION, 1, Builtin.ANY, "Or"),
  NOT(Family.CONDITION, 1, 1, "Not"),

  ROOT(Family.ANALYTIC, 1, 1, "sqrt Sqrt"),
  EXP(Family.ANALYTIC, 1, 1, "exp Exp"),
  LOG(Family.ANALYTIC, 1, 1, "log Log ln"),
  LOG2(Family.ANALYTIC, 1, 1, "log2 Log2 lg log_2"),
  SIN(Family.ANALYTIC, 1, 1, "sin Sin"),
  COS(Family.ANALYTIC, 1, 1, "cos Cos"),
  TAN(Family.ANALYTIC, 1, 1, "tan Tan"),
  SEC(Family.ANALYTIC, 1, 1, "sec Sec"),
  SINH(Family.ANALYTIC, 1, 1, "sinh Sinh"),
  COSH(Family.ANALYTIC, 1, 1, "cosh Cosh"),
  TANH(Family.ANALYTIC, 1, 1, "tanh Tanh"),
  SECH(Family.ANALYTIC, 1, 1, "sech Sech"),
  ARCSIN(Family.ANALYTIC, 1, 1, "arcsin asin ArcSin"),
  ARCCOS(Family.ANALYTIC, 1, 1, "arccos acos ArcCos"),
  ARCTAN(Family.ANALYTIC, 1, 1, "arctan atan ArcTan"),
  ARCSINH(Family.ANALYTIC, 1, 1, "arcsinh asinh ArcSinh"),
  ARCTANH(Family.ANALYTIC, 1, 1, "arctanh atanh ArcTanh"),
  /** The compositional inverse of a series. */
  REVERSION(Family.ANALYTIC, 1, 1, "Series_Reversion serreverse InverseSeries"),
  /** The {@code O(x^30)} that ends a series. */
  ORDER(Family.ANALYTIC, 1, 1, "O"),
  PI(Family.ANALYTIC, 0, 0, "pi Pi π"),
  /** The upper limit of an infinite sum or product. */
  INFINITY(Family.ANALYTIC, 0, 0, "infinity Infinity inf oo ∞");

  /** Functions that are computed in the same way. */
  public enum Family {
    /** Of a fraction's size. */
    ROUNDING,
    /** Of divisibility and bits. */
    INTEGER,
    COMBINATORIAL,
    /** With the value 1 if it holds, and 0 if not. */
    CONDITION,
    /** With values that are no fractions, except at a few points. */
    ANALYTIC
  }

  private static final int ANY = Integer.MAX_VALUE;
  private static final Map<String, Builtin> BY_SPELLING = new HashMap<>();

  static {
    for (Builtin function : values()) {
      for (String spelling : function.spellings.split(" ", -1)) {
        BY_SPELLING.put(spelling, function);
      }
    }
  }

  private final Family family;
  private final int fewest;
  private final int most;
  private final String spellings;

  Builtin(Family family, int fewest, int most, String spellings) {
    this.family = family;
    this.fewest = fewest;
    this.most = most;
    this.spellings = spellings;
  }

  /** Returns the function that a name stands for when the text does not define it. */
  public static @Nullable Builtin named(String spelling) {
    return spelling.isEmpty() ? null : BY_SPELLING.get(spelling);
  }

  public Family family() {
    return family;
  }

  public boolean takes(int count) {
    return count >= fewest && count <= most;
  }

  /** Returns the spelling that is printed. */
  public String spelling() {
    return spellings.split(" ", 2)[0];
  }

  /** Tells whether this compares two numbers. */
  public boolean compares() {
    return family == Family.CONDITION && fewest == 2;
  }

  /** Tells whether a comparison holds where the left side minus the right has a sign. */
  public boolean holdsAt(int sign) {
    return switch (this) {
      case EQUAL -> sign == 0;
      case NOT_EQUAL -> sign != 0;
      case LESS -> sign < 0;
      case AT_MOST -> sign <= 0;
      case GREATER -> sign > 0;
      case AT_LEAST -> sign >= 0;
      default -> throw new IllegalStateException(this + " is no comparison");
    };
  }
}
