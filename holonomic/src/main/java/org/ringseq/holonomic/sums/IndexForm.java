package org.ringseq.holonomic.sums;

import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.algebra.NumberField;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.api.internal.Work;
import org.ringseq.holonomic.ore.Univariate;
import org.ringseq.poly.Polynomial;

/** A linear function of the indices n and k, with integer slopes. */
record IndexForm<T>(Ring<T> field, long n, long k, T constant) {
  /** The limit on a slope, which keeps products of slopes and indices within a long. */
  private static final long MOST_SLOPE = 1 << 20;

  IndexForm {
    if (Math.abs(n) > MOST_SLOPE || Math.abs(k) > MOST_SLOPE) {
      throw new LimitExceededException("an index has a factor over " + MOST_SLOPE);
    }
  }

  boolean isConstant() {
    return n == 0 && k == 0;
  }

  IndexForm<T> plus(long amount) {
    return new IndexForm<>(field, n, k, field.add(constant, field.valueOf(amount)));
  }

  IndexForm<T> minus(IndexForm<T> other) {
    return new IndexForm<>(
        field, n - other.n, k - other.k, field.subtract(constant, other.constant));
  }

  IndexForm<T> substitute(IndexMap map) {
    return new IndexForm<>(
        field, n * map.nByN() + k * map.kByN(), k * map.kByK(), at(map.nOffset(), map.kOffset()));
  }

  T at(long atN, long atK) {
    BigInteger sum = BigInteger.valueOf(n).multiply(BigInteger.valueOf(atN));
    sum = sum.add(BigInteger.valueOf(k).multiply(BigInteger.valueOf(atK)));
    return field.add(constant, field.valueOf(sum));
  }

  /** Returns the constant, if the values at integers are integers. */
  Optional<Long> offset() {
    return Univariate.integer(field, constant).map(Univariate::small);
  }

  /** Returns {@code this - other}, if that is a constant integer. */
  Optional<Long> distanceFrom(IndexForm<T> other) {
    return n == other.n && k == other.k ? minus(other).offset() : Optional.empty();
  }

  /**
   * Returns the constant that this is a multiple of its normal form. That has coprime integer
   * slopes, with the constant too if it is rational, and its first slope of k and n is positive.
   */
  BigFraction content() {
    BigFraction c = NumberField.asFraction(field, constant).orElse(BigFraction.ZERO);
    BigInteger gcd =
        BigInteger.valueOf(LongMath.gcd(Math.abs(n), Math.abs(k))).gcd(c.getNumerator());
    return new BigFraction((k == 0 ? n : k) < 0 ? gcd.negate() : gcd, c.getDenominator());
  }

  IndexForm<T> divide(BigFraction divisor) {
    BigFraction factor = divisor.reciprocal();
    return new IndexForm<>(
        field,
        Univariate.small(factor.multiply(n).getNumerator()),
        Univariate.small(factor.multiply(k).getNumerator()),
        field.multiply(constant, Univariate.valueOf(field, factor)));
  }

  /** Returns this times a polynomial in k over K[n]. */
  Polynomial<Polynomial<T>> times(Polynomial<Polynomial<T>> p) {
    Work.checkpoint();
    T byN = field.valueOf(n);
    T byK = field.valueOf(k);
    List<Polynomial<T>> product = new ArrayList<>();
    RingArray<T> previous = field.newArray(0);
    for (int power = 0; power <= p.degree() + 1; power++) {
      RingArray<T> current = p.coefficient(power).toArray();
      RingArray<T> sum = field.newArray(Math.max(current.length() + 1, previous.length()));
      sum.addScaled(0, current, 0, current.length(), constant);
      sum.addScaled(1, current, 0, n == 0 ? 0 : current.length(), byN);
      sum.addScaled(0, previous, 0, k == 0 ? 0 : previous.length(), byK);
      product.add(Polynomial.copyOf(sum));
      previous = current;
    }
    return Polynomial.of(p.ring(), product);
  }
}
