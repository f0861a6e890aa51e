package org.ringseq.recurrence;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.BigInteger;

/**
 * How a sequence repeats: {@code a(n + length) = a(n)} for every n from {@code preperiod} on.
 *
 * @param preperiod the fewest terms that come before the repetition
 * @param length the shortest period, which is 1 or more
 */
public record Period(BigInteger preperiod, BigInteger length) {
  /**
   * Creates a period.
   *
   * @throws IllegalArgumentException if the pre-period is negative or the length is below 1
   */
  public Period {
    checkArgument(
        preperiod.signum() >= 0, "the pre-period must not be negative, but is %s", preperiod);
    checkArgument(length.signum() > 0, "the length must be at least 1, but is %s", length);
  }
}
