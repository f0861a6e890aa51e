package org.ringseq.recurrence.exact;

import com.google.common.math.DoubleMath;
import com.google.common.math.IntMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.ringseq.api.NumberView;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.api.internal.Bits;
import org.ringseq.api.internal.Work;
import org.ringseq.poly.coefficients.Coefficients;
import org.ringseq.poly.linear.MatrixPowers;
import org.ringseq.poly.linear.SquareMatrices;
import org.ringseq.poly.series.Reducer;
import org.ringseq.rings.Rings;
import org.ringseq.rings.integer.BigIntegers;
import org.ringseq.rings.numbers.CommonDenominator;
import org.ringseq.rings.numbers.Euclid;

/**
 * Square matrices over the integers and the rationals, each stored row after row. All products are
 * of integers, and each entry of a result is reduced once.
 */
public final class ExactMatrices<T> {
  /** From this size on, a refusal should not wait for the characteristic polynomial. */
  private static final int LARGE_SIZE = 64;

  /** From this size on, an inverse is found sooner modulo primes than by Cayley and Hamilton. */
  private static final int LEAST_MODULAR_SIZE = 12;

  private static final int FAR_LONGER = 16;

  /** Together these powers are no larger than the result. */
  private static final int POWERS_AT_ONCE = FAR_LONGER;

  private final Ring<T> ring;
  private final CommonDenominator matrix;
  private final int size;

  /** det(I - xA), without the trailing zeros that stand for the eigenvalue 0. */
  private final RingArray<T> denominator;

  private final ClearingFactor scale;

  private ExactMatrices(CommonDenominator matrix, RingArray<T> characteristic) {
    ring = characteristic.ring();
    this.matrix = matrix;
    size = characteristic.length() - 1;
    denominator = Coefficients.trimmed(Coefficients.reversed(characteristic));
    scale = ClearingFactor.of(denominator);
  }

  /** Returns the size + 1 coefficients of det(xI - A). */
  public static <T> RingArray<T> characteristic(RingArray<T> a, int size) {
    CommonDenominator matrix = CommonDenominator.of(a);
    RingArray<BigInteger> integral = IntegerCharacteristic.of(matrix.numerators(), size);
    NumberView<T> view = a.ring().numbers().orElseThrow();
    RingArray<T> characteristic = a.ring().newArray(size + 1);
    BigInteger power = BigInteger.ONE;
    for (int i = size; i >= 0; i--) {
      characteristic.set(i, view.quotient(integral.get(i), power));
      power = BigIntegers.multiply(power, matrix.denominator());
    }
    return characteristic;
  }

  /**
   * Returns A^n for a size of 1 or more.
   *
   * @throws org.ringseq.api.NotInvertibleException if n is negative and the determinant has no
   *     inverse
   */
  public static <T> RingArray<T> power(RingArray<T> a, int size, BigInteger n) {
    CommonDenominator matrix = CommonDenominator.of(a);
    if (n.bitLength() <= MatrixPowers.SMALL_EXPONENT_BITS
        && MatrixPowers.squaringPays(matrix.numerators(), size, n)) {
      double bits = n.doubleValue() * (double) MemoryDemand.largestBits(matrix.numerators());
      new MemoryDemand(n, a.length(), 1, bits, size, 0).requireWithoutGrowth();
      return new CommonDenominator(
              MatrixPowers.bySquaring(matrix.numerators(), size, n),
              Rings.integers().pow(matrix.denominator(), n))
          .in(a.ring());
    }
    if (n.signum() < 0 && size >= LEAST_MODULAR_SIZE) {
      CommonDenominator inverse = RationalInverse.of(matrix, size).orElse(null);
      // Where there is no inverse, the characteristic polynomial below names the determinant.
      if (inverse != null && (a.ring().isField() || inverse.denominator().equals(BigInteger.ONE))) {
        RingArray<T> entries = inverse.reducedIn(a.ring());
        return n.equals(BigInteger.ONE.negate()) ? entries : power(entries, size, n.negate());
      }
    }
    if (size >= LARGE_SIZE && n.signum() > 0) {
      double rate =
          TraceBound.of(matrix.numerators(), size).rate() - Bits.log2(matrix.denominator());
      MemoryDemand demand = demand(matrix, size, n);
      if (rate > 0 && !demand.fits(rate, 0)) {
        throw demand.refusal("at least about", rate, demand.bytes(rate, 0));
      }
    }
    RingArray<T> characteristic = characteristic(a, size);
    ExactMatrices<T> powers = new ExactMatrices<>(matrix, characteristic);
    if (n.signum() >= 0) {
      return powers.power(n);
    }
    RingArray<T> ofInverse = MatrixPowers.characteristicOfInverse(characteristic);
    RingArray<T> inverse =
        powers.valueOf(CommonDenominator.of(new Reducer<>(characteristic).inverseOfX()));
    return new ExactMatrices<>(CommonDenominator.of(inverse), ofInverse).power(n.negate());
  }

  private static MemoryDemand demand(CommonDenominator matrix, int size, BigInteger n) {
    double startBits = (double) MemoryDemand.largestBits(matrix.numerators());
    // A step of Horner's rule multiplies one row at a time, but holds two whole matrices.
    return new MemoryDemand(
        n,
        (double) size * size,
        1,
        startBits,
        MemoryDemand.windowsOfState(size) + size * size / 4.0,
        0);
  }

  private RingArray<T> power(BigInteger n) {
    int order = denominator.length() - 1;
    MemoryDemand demand = demand(matrix, size, n);
    if (demand.isSlight(denominator, scale)) {
      return byRemainder(n);
    }
    UnitRoots roots = UnitRoots.of(CommonDenominator.of(denominator).numerators());
    if (!roots.areAll()) {
      new GraeffeBounds(roots.rest(), scale, order).require(demand);
      return byRemainder(n);
    }
    BigInteger start = BigInteger.valueOf((long) size - order);
    return n.compareTo(start.add(roots.period())) < 0
        ? byRemainder(n)
        : byDifferences(n, start, roots.period());
  }

  private RingArray<T> byRemainder(BigInteger n) {
    if (!scale.pays()) {
      return valueOf(CommonDenominator.of(remainder(denominator, n)));
    }
    // sA is a root of a monic polynomial over the integers, and A^n = (sA)^n / s^n.
    RingArray<BigInteger> remainder = remainder(scale.applyTo(denominator), n);
    ClearingFactor.scaleByPowers(remainder, 0, 1, scale.factor());
    return valueOf(new CommonDenominator(remainder, scale.power(n)));
  }

  private <S> RingArray<S> remainder(RingArray<S> q, BigInteger n) {
    return new Reducer<>(Coefficients.reversed(q.slice(0, size + 1))).powerOfX(n);
  }

  /** Returns g(A), where g has {@code size} coefficients, which it may change. */
  private RingArray<T> valueOf(CommonDenominator g) {
    ClearingFactor.scaleByPowers(g.numerators(), size - 1, -1, matrix.denominator());
    BigInteger highest = Rings.integers().pow(matrix.denominator(), BigInteger.valueOf(size - 1L));
    return new CommonDenominator(
            evaluate(g.numerators()), BigIntegers.multiply(g.denominator(), highest))
        .in(ring);
  }

  /**
   * Horner's rule in A^s multiplies long numbers again at each giant step. If the coefficients are
   * far longer than any power of A below the size, it is cheaper to multiply each just once.
   */
  private RingArray<BigInteger> evaluate(RingArray<BigInteger> g) {
    RingArray<BigInteger> a = matrix.numerators();
    double powerBits = size * (MemoryDemand.largestBits(a) + DoubleMath.log2(size));
    if (MemoryDemand.largestBits(g) < FAR_LONGER * powerBits) {
      return MatrixPowers.evaluate(g, a, size);
    }
    Coefficients.requireRoomForEach(a, g.bytesPerElement());
    RingArray<BigInteger> value = a.ring().newArray(a.length());
    RingArray<BigInteger> power = SquareMatrices.identity(a.ring(), size);
    int groups = IntMath.divide(size, POWERS_AT_ONCE, RoundingMode.CEILING);
    for (int group = 0; group < groups; group++) {
      // Each power is a column, so their combination is one product with a vector.
      int first = size * group / groups;
      int count = size * (group + 1) / groups - first;
      RingArray<BigInteger> columns = a.ring().newArray(Math.multiplyExact(a.length(), count));
      for (int i = 0; i < count; i++) {
        power = first + i == 0 ? power : SquareMatrices.multiply(power, a, size);
        columns.copy(i, count, power, 0, 1, a.length());
        Work.progress(first + i + 1, size);
      }
      value.addMatrixProduct(columns, g.slice(first, count), a.length(), count, 1);
    }
    return value;
  }

  /**
   * With every eigenvalue 0 or an L-th root of unity, A^(r + Lj) is a polynomial in j once r has
   * passed the nilpotent part. Its differences are A^r (A^L - I)^i.
   */
  private RingArray<T> byDifferences(BigInteger n, BigInteger start, BigInteger period) {
    BigInteger[] division = n.subtract(start).divideAndRemainder(period);
    RingArray<T> difference = byRemainder(start.add(division[1]));
    RingArray<T> step =
        Coefficients.difference(byRemainder(period), SquareMatrices.identity(ring, size));
    List<CommonDenominator> differences = new ArrayList<>();
    BigInteger common = BigInteger.ONE;
    do {
      double held = (differences.size() + 1.0) * difference.length();
      new MemoryDemand(n, held, 1, (double) MemoryDemand.largestBits(difference), 1, 0)
          .requireWithoutGrowth();
      CommonDenominator cleared = CommonDenominator.of(difference);
      differences.add(cleared);
      common = Euclid.lcm(common, cleared.denominator());
      difference = SquareMatrices.multiply(difference, step, size);
    } while (Coefficients.trimmed(difference).length() > 0);
    for (CommonDenominator cleared : differences) {
      cleared.numerators().scale(BigIntegers.quotient(common, cleared.denominator()));
    }
    NewtonSeries series =
        new NewtonSeries(
            differences.stream().map(CommonDenominator::numerators).toList(), division[0]);
    return new CommonDenominator(series.values(), common).in(ring);
  }
}
