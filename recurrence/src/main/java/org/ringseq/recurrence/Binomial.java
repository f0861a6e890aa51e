package org.ringseq.recurrence;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.Ring;
import org.ringseq.poly.Polynomial;
import org.ringseq.rings.numbers.Combinatorics;

/** The binomial coefficient of two linear functions of n and k, for any integer values of both. */
record Binomial(AffineForm top, AffineForm bottom) {
  /**
   * Returns binomial(x, x - y). It is the same where x is not negative, and 0 where y is above x.
   */
  Binomial mirrored() {
    return new Binomial(top, top.minus(bottom));
  }

  /**
   * Returns this or its mirror image, with k + c for a bottom, if its row grows as the last k does.
   */
  Optional<Binomial> alongRow(QuasiAffine last) {
    return withBottomInK()
        .filter(x -> top.k().signum() == 0 && x.bottom.k().equals(ONE) && last.hasSlope(top.n()));
  }

  /** Returns this or its mirror image, with a bottom that grows with k, and faster than the top. */
  Optional<Binomial> alongDiagonal() {
    return withBottomInK()
        .filter(x -> top.n().signum() > 0 && x.bottom.k().compareTo(top.k().max(ZERO)) > 0);
  }

  private Optional<Binomial> withBottomInK() {
    return Stream.of(this, mirrored()).filter(x -> x.bottom.n().signum() == 0).findFirst();
  }

  BigInteger at(long n, BigInteger k) {
    return Combinatorics.binomial(top.at(n, k), bottom.at(n, k));
  }

  /**
   * Returns the values where k is a function of n, under the conditions of {@link
   * Sequences#binomial}.
   */
  <T> Optional<LinearRecurrence<T>> along(QuasiAffine path, BoundedAlgebra<T> algebra) {
    return Sequences.binomial(algebra.ring(), top.along(path), bottom.along(path), algebra.bound());
  }

  /** Returns binomial(x(t), y(t)) for two lines, if for large t it is a polynomial times a sign. */
  static <T> @Nullable LinearRecurrence<T> alongLine(
      Ring<T> ring, QuasiAffine x, QuasiAffine y, int bound) {
    QuasiAffine excess = QuasiAffine.of(y.step().subtract(x.step()), y.at(0).subtract(x.at(0)));
    BigInteger degree = ONE.negate();
    boolean alternates = false;
    List<QuasiAffine> conditions;
    if (y.step().signum() == 0) {
      degree = y.at(0);
      conditions = List.of();
    } else if (y.step().signum() < 0) {
      conditions = List.of(QuasiAffine.of(y.step().negate(), y.at(0).not()));
    } else if (x.step().signum() == 0 && x.at(0).signum() < 0) {
      // Negating the top gives (-1)^y binomial(y - x - 1, -x - 1).
      degree = x.at(0).not();
      alternates = y.step().testBit(0);
      conditions = List.of(y);
    } else if (excess.step().signum() == 0) {
      degree = excess.at(0).negate();
      conditions = List.of(x);
    } else {
      conditions = List.of(x, excess.plus(-1));
    }
    BigInteger order = degree.add(ONE).max(ZERO);
    BigInteger start = QuasiAffine.nonNegativeFrom(conditions);
    if (start == null || start.add(order).doubleValue() > bound) {
      return null;
    }
    List<T> terms = new ArrayList<>();
    for (int t = 0; t < start.add(order).intValue(); t++) {
      BigInteger top = x.at(t);
      BigInteger factors = y.at(t).min(top.signum() < 0 ? top.not() : top.subtract(y.at(t)));
      if (factors.doubleValue() > bound) {
        return null;
      }
      terms.add(ring.valueOf(Combinatorics.binomial(top, y.at(t))));
    }
    Polynomial<T> root =
        Polynomial.of(ring, List.of(ring.valueOf(alternates ? 1 : -1), ring.one()));
    return SequenceAlgebra.inflated(root.pow(order.intValue()), 1, terms);
  }
}
