package org.ringseq.recurrence;

import static com.google.common.base.Preconditions.checkArgument;
import static java.math.BigInteger.ZERO;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A linear function of an index n and a summation index k, with integer coefficients.
 *
 * @param n the coefficient of n
 * @param k the coefficient of k
 * @param constant the value where both are 0
 */
public record AffineForm(BigInteger n, BigInteger k, BigInteger constant) {
  /** Checks that no coefficient is null. */
  public AffineForm {
    requireNonNull(n, "the coefficient of n is null");
    requireNonNull(k, "the coefficient of k is null");
    requireNonNull(constant, "the constant is null");
  }

  /** Returns the form with these coefficients. */
  public static AffineForm of(long n, long k, long constant) {
    return new AffineForm(
        BigInteger.valueOf(n), BigInteger.valueOf(k), BigInteger.valueOf(constant));
  }

  /**
   * Tells whether this is never negative for n from 0 on and k from 0 to {@code last(n)}.
   *
   * @throws IllegalArgumentException if the last k falls as n grows
   */
  public boolean isNeverNegative(QuasiAffine last) {
    checkArgument(last.step().signum() >= 0, "the last k must not fall as n grows");
    // A linear function is least at a corner, unless it falls along an edge that has no end.
    QuasiAffine axis = new QuasiAffine(ZERO, Collections.nCopies(last.starts().size(), ZERO));
    for (int r = 0; r < last.starts().size(); r++) {
      BigInteger first = last.onClass(r).nonNegativeFrom();
      for (QuasiAffine edge : List.of(along(axis), along(last))) {
        BigInteger from = edge.onClass(r).nonNegativeFrom();
        if (first != null && (from == null || from.compareTo(first) > 0)) {
          return false;
        }
      }
    }
    return true;
  }

  BigInteger at(long atN, BigInteger atK) {
    return n.multiply(BigInteger.valueOf(atN)).add(k.multiply(atK)).add(constant);
  }

  AffineForm minus(AffineForm other) {
    return new AffineForm(
        n.subtract(other.n), k.subtract(other.k), constant.subtract(other.constant));
  }

  /** Returns the values where k is a function of n. */
  QuasiAffine along(QuasiAffine path) {
    int period = path.starts().size();
    return new QuasiAffine(
        at(period, path.step()).subtract(constant),
        IntStream.range(0, period).mapToObj(r -> at(r, path.at(r))).toList());
  }
}
