package org.ringseq.holonomic.sums;

import static java.util.Objects.requireNonNull;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.Ring;
import org.ringseq.holonomic.closure.HolonomicSequence;
import org.ringseq.holonomic.ore.Univariate;
import org.ringseq.rings.numbers.Combinatorics;

/**
 * A factorial or a binomial coefficient of linear forms, or its reciprocal. Between the lines on
 * which an argument of its gamma functions changes sign, it is zero, or undefined, or has the shift
 * quotients of those gamma functions.
 *
 * @param top has integer values, unless there is a bottom
 * @param bottom has integer values, and is null for a factorial
 */
record GammaAtom<T>(IndexForm<T> top, @Nullable IndexForm<T> bottom, boolean reciprocal) {
  /** What an atom or a product of atoms is at a point. A later constant prevails in a product. */
  enum Regime {
    REGULAR,
    ZERO,
    UNDEFINED
  }

  /** Offsets up to this size count as near the origin. */
  static final int SMALL_OFFSET = 8;

  GammaAtom<T> substitute(IndexMap map) {
    return new GammaAtom<>(
        top.substitute(map), bottom == null ? null : bottom.substitute(map), reciprocal);
  }

  GammaAtom<T> inverse() {
    return new GammaAtom<>(top, bottom, !reciprocal);
  }

  /** Adds the arguments of the gamma functions in a power of this, each with its exponent. */
  void forEachGamma(int power, BiConsumer<IndexForm<T>, Integer> action) {
    int exponent = reciprocal ? -power : power;
    action.accept(top.plus(1), exponent);
    if (bottom != null) {
      action.accept(bottom.plus(1), -exponent);
      action.accept(top.minus(bottom).plus(1), -exponent);
    }
  }

  /**
   * Returns a value that is equal for two atoms only if they differ by small shifts. Away from
   * their lines, their quotient is then the one rational function that their gamma functions give.
   */
  Object family() {
    List<Object> key = new ArrayList<>(List.of(reciprocal));
    forEachGamma(
        1,
        (x, exponent) -> {
          boolean small = x.offset().filter(c -> Math.abs(c) <= SMALL_OFFSET).isPresent();
          key.add(small && !x.isConstant() ? List.of(x.n(), x.k()) : x);
        });
    return key;
  }

  Regime regime(long n, long k) {
    BigInteger x = Univariate.integer(top.field(), top.at(n, k)).orElse(null);
    if (bottom == null) {
      return requireNonNull(x).signum() >= 0
          ? Regime.REGULAR
          : reciprocal ? Regime.ZERO : Regime.UNDEFINED;
    }
    BigInteger y = integer(bottom, n, k);
    boolean zero = y.signum() < 0 || (x != null && x.signum() >= 0 && x.compareTo(y) < 0);
    return !zero ? Regime.REGULAR : reciprocal ? Regime.UNDEFINED : Regime.ZERO;
  }

  /** Returns the value at a regular point. */
  T at(long n, long k) {
    Ring<T> field = top.field();
    T value =
        bottom == null
            ? field.valueOf(BigIntegerMath.factorial(count(integer(top, n, k))))
            : binomial(top.at(n, k), integer(bottom, n, k));
    return reciprocal ? field.inverse(value) : value;
  }

  private T binomial(T x, BigInteger y) {
    Ring<T> field = top.field();
    BigInteger whole = Univariate.integer(field, x).orElse(null);
    if (whole != null && whole.signum() < 0) {
      T reflected = binomial(field.valueOf(y.subtract(whole).subtract(BigInteger.ONE)), y);
      return y.testBit(0) ? field.negate(reflected) : reflected;
    }
    int factors = count(whole == null ? y : y.min(whole.subtract(y)));
    if (whole != null && whole.bitLength() < Integer.SIZE) {
      return field.valueOf(BigIntegerMath.binomial(whole.intValue(), factors));
    }
    return field.multiply(
        Combinatorics.progression(field, x, -1, 0, factors),
        field.inverse(field.valueOf(BigIntegerMath.factorial(factors))));
  }

  private static int count(BigInteger factors) {
    HolonomicSequence.requireDistance(Univariate.small(factors));
    return factors.intValue();
  }

  private static <T> BigInteger integer(IndexForm<T> form, long n, long k) {
    return Univariate.integer(form.field(), form.at(n, k)).orElseThrow();
  }
}
