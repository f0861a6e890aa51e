package org.ringseq.recurrence;

import java.math.BigInteger;

/**
 * How a sequence repeats: {@code a(n + length) = a(n)} for every n from {@code preperiod} on.
 *
 * @param preperiod the fewest terms that come before the repetition
 * @param length the shortest period, which is 1 or more
 */
public record Period(BigInteger preperiod, BigInteger length) {}
