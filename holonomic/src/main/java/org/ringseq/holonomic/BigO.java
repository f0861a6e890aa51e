package org.ringseq.holonomic;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.api.Ring;

/**
 * An immutable estimate {@code c + O(x^r)} that holds for all the series of a family. Estimating
 * all the later parts of an infinite {@link PowerSeries#sum sum} or {@link PowerSeries#product
 * product} at once proves where it may be cut off.
 *
 * <pre>{@code
 * BigO<BigFraction> one = BigO.constant(Rings.rationals(), BigFraction.ONE);
 * one.add(BigO.ofOrder(Rings.rationals(), 5)).pow(one).isWithin(1, 5)   // true
 * }</pre>
 *
 * @param <T> the type of the coefficients
 */
public final class BigO<T> {
  /** Higher orders are lowered to this, which is beyond any length. Lower ones say nothing. */
  private static final double FAR = 0x1p31;

  private final Ring<T> field;

  /** This is 0 unless the order is positive. */
  private final T constant;

  private final double order;

  private BigO(Ring<T> field, T constant, double order) {
    this.field = field;
    this.constant = order > 0 ? constant : field.zero();
    this.order = order < -FAR ? Double.NEGATIVE_INFINITY : Math.min(FAR, order);
  }

  /** Returns the estimate of a constant. */
  public static <T> BigO<T> constant(Ring<T> field, T value) {
    return new BigO<>(field, value, FAR);
  }

  /** Returns {@code O(x^order)}. */
  public static <T> BigO<T> ofOrder(Ring<T> field, long order) {
    return new BigO<>(field, field.zero(), (double) order);
  }

  /** Returns the estimate that says nothing, and that leaves nothing known of any result. */
  public static <T> BigO<T> unknown(Ring<T> field) {
    return ofOrder(field, Long.MIN_VALUE);
  }

  /** Tells whether each of the series is {@code value + O(x^length)}, for a positive length. */
  public boolean isWithin(long value, long length) {
    return order >= (double) length && field.equal(constant, field.valueOf(value));
  }

  private double valuation() {
    return field.isZero(constant) ? order : 0;
  }

  /** Returns the estimate of {@code this + other}. */
  public BigO<T> add(BigO<T> other) {
    return new BigO<>(field, field.add(constant, other.constant), Math.min(order, other.order));
  }

  /** Returns the estimate of {@code this * other}. */
  public BigO<T> multiply(BigO<T> other) {
    return new BigO<>(
        field,
        field.multiply(constant, other.constant),
        Math.min(order + other.valuation(), other.order + valuation()));
  }

  /** Returns the estimate of any sum of these series, which may be empty or infinite. */
  public BigO<T> sums() {
    return new BigO<>(field, field.zero(), valuation());
  }

  /**
   * Returns the estimate of a power. It is unknown unless the base starts with 1 or another unit.
   */
  public BigO<T> pow(BigO<T> exponent) {
    if (field.isZero(constant) || exponent.valuation() < 0) {
      return unknown(field);
    }
    return isWithin(1, 1)
        ? new BigO<>(field, constant, order + exponent.valuation())
        : ofOrder(field, 0);
  }

  /** Returns the estimate of one power. A negative one is unknown unless the base is a unit. */
  public BigO<T> pow(BigFraction exponent) {
    if (!field.isZero(constant) && exponent.getDenominator().equals(BigInteger.ONE)) {
      return new BigO<>(field, field.pow(constant, exponent.getNumerator()), order);
    }
    if (!field.isZero(constant)) {
      return pow(ofOrder(field, 0));
    }
    if (exponent.getNumerator().signum() < 0 || Double.isInfinite(order)) {
      return unknown(field);
    }
    BigFraction product = exponent.multiply((long) order);
    BigInteger floor =
        BigIntegerMath.divide(product.getNumerator(), product.getDenominator(), RoundingMode.FLOOR);
    return new BigO<>(field, constant, floor.doubleValue());
  }

  /**
   * Returns the estimate of all powers from one exponent on, and of products of so many factors.
   */
  public BigO<T> powersFrom(BigFraction least) {
    return field.isZero(constant) && order >= 0 ? pow(least) : pow(ofOrder(field, 0));
  }

  /** Returns the estimate of {@code f(this)}, for any f that is analytic at a point. */
  public BigO<T> applying(long point, T valueThere) {
    return isWithin(point, 1) ? new BigO<>(field, valueThere, order) : unknown(field);
  }
}
