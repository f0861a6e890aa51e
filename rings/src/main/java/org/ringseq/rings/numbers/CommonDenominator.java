package org.ringseq.rings.numbers;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ringseq.api.NumberView;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.api.internal.Work;
import org.ringseq.rings.integer.BigIntegers;

/** Integers or fractions, as integers over one denominator. */
public record CommonDenominator(RingArray<BigInteger> numerators, BigInteger denominator) {
  /** A long common factor is worth its divisions if it is one part in so many of the whole. */
  private static final int WORTHWHILE_PART = 3;

  /** An array of fractions that can keep them over their common denominator. */
  public interface UnreducedArray {
    /** Sets all the elements. The denominator is positive. */
    void setAll(RingArray<BigInteger> numerators, BigInteger denominator);
  }

  /** Returns a new array over the least common denominator. */
  public static <T> CommonDenominator of(RingArray<T> values) {
    return of(values, 0, 1, values.length());
  }

  /** Does the same for {@code count} values, a step apart. */
  public static <T> CommonDenominator of(RingArray<T> values, int from, int step, int count) {
    NumberView<T> view = values.ring().numbers().orElseThrow();
    return of(
        count,
        i -> view.numerator(values.get(from + i * step)),
        i -> view.denominator(values.get(from + i * step)));
  }

  /**
   * Does the same for fractions with positive denominators. Each is brought over the least common
   * denominator so far, and then gets the factors that later ones add. So where denominators repeat
   * or divide the next, as those of series do, no quotient is long.
   */
  public static CommonDenominator of(
      int count, IntFunction<BigInteger> numerator, IntFunction<BigInteger> denominator) {
    RingArray<BigInteger> numerators = IntegerRing.INSTANCE.newArray(count);
    BigInteger[] added = new BigInteger[count];
    BigInteger common = ONE;
    BigInteger previous = ONE;
    BigInteger missing = ONE;
    for (int i = 0; i < count; i++) {
      BigInteger own = denominator.apply(i);
      BigInteger top = numerator.apply(i);
      added[i] = ONE;
      if (top.signum() != 0 && !own.equals(previous)) {
        BigInteger shared = Euclid.gcd(common, own);
        missing = BigIntegers.quotient(common, shared);
        added[i] = BigIntegers.quotient(own, shared);
        common = BigIntegers.multiply(common, added[i]);
        previous = own;
        requireRoom(count, common);
      }
      numerators.set(i, missing.equals(ONE) ? top : BigIntegers.multiply(top, missing));
    }
    BigInteger later = ONE;
    for (int i = count - 1; i > 0; i--) {
      later = added[i].equals(ONE) ? later : BigIntegers.multiply(later, added[i]);
      if (!later.equals(ONE)) {
        numerators.set(i - 1, BigIntegers.multiply(numerators.get(i - 1), later));
      }
    }
    return new CommonDenominator(numerators, common);
  }

  /** Returns the same values over a denominator of at most 3/2 times the least possible length. */
  public CommonDenominator mostlyCancelled() {
    if (denominator.equals(ONE)) {
      return this;
    }
    // One combination of the numerators usually shares just what they all share.
    BigInteger combination = BigInteger.ZERO;
    for (int i = 0; i < numerators.length(); i++) {
      combination = combination.add(numerators.get(i).multiply(BigInteger.valueOf(2L * i + 1)));
    }
    BigInteger common = Euclid.gcd(combination, denominator);
    RingArray<BigInteger> quotients = IntegerRing.INSTANCE.newArray(numerators.length());
    for (int i = 0; i < numerators.length(); i++) {
      if (WORTHWHILE_PART * (common.bitLength() - 1L) < denominator.bitLength()) {
        return this;
      }
      BigInteger[] division = BigIntegers.divideAndRemainder(numerators.get(i), common);
      if (division[1].signum() != 0) {
        BigInteger smaller = Euclid.gcd(common, division[1]);
        quotients.scale(BigIntegers.quotient(common, smaller));
        common = smaller;
        division = BigIntegers.divideAndRemainder(numerators.get(i), common);
      }
      quotients.set(i, division[0]);
    }
    return new CommonDenominator(quotients, BigIntegers.quotient(denominator, common));
  }

  /** Returns the values as elements of Z or Q. */
  @SuppressWarnings("unchecked") // Equal rings have the same type of element.
  public <T> RingArray<T> in(Ring<T> ring) {
    if (denominator.equals(ONE) && ring.equals(numerators.ring())) {
      return (RingArray<T>) numerators.slice(0, numerators.length());
    }
    RingArray<T> values = ring.newArray(numerators.length());
    copyTo(values);
    return values;
  }

  /**
   * Returns the same in lowest terms, for values that will all be read. One gcd with the product of
   * the numerators finds every prime that can cancel, and they are usually few.
   */
  public <T> RingArray<T> reducedIn(Ring<T> ring) {
    requireRoom(numerators.length(), denominator);
    BigInteger product = ONE;
    for (int i = 0; i < numerators.length() && product.signum() != 0; i++) {
      if (!numerators.isZero(i)) {
        product = BigIntegers.mod(BigIntegers.multiply(product, numerators.get(i)), denominator);
      }
    }
    // The gcd of a numerator and the denominator divides this.
    BigInteger shared = Euclid.gcd(product, denominator);
    RingArray<T> values = ring.newArray(numerators.length());
    for (int i = 0; i < values.length(); i++) {
      values.set(
          i,
          LowestTerms.cancel(ring.numbers().orElseThrow(), numerators.get(i), denominator, shared));
    }
    return values;
  }

  /** Stores the values, if there is room for each to have a denominator of its own. */
  public <T> void copyTo(RingArray<T> values) {
    requireRoom(
        IntStream.range(0, values.length()).filter(i -> !numerators.isZero(i)).count(),
        denominator);
    if (values instanceof UnreducedArray unreduced && denominator.signum() > 0) {
      unreduced.setAll(numerators, denominator);
      return;
    }
    NumberView<T> view = values.ring().numbers().orElseThrow();
    for (int i = 0; i < values.length(); i++) {
      values.set(i, view.quotient(numerators.get(i), denominator));
    }
  }

  private static void requireRoom(long count, BigInteger common) {
    Work.require(
        (double) count * common.bitLength() / Byte.SIZE,
        "a common denominator for %s fractions",
        count);
  }
}
