package org.ringseq.notation.derive;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.ringseq.notation.expr.AffineIndex;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.Periods;
import org.ringseq.rings.numbers.Euclid;

/** The indices {@code period*m + residue}, on which floors and signs may be polynomials in m. */
public record ResidueClass(long period, long residue) {
  /**
   * Returns a period on whose classes the floors, remainders and signs in an expression go away.
   */
  static BigInteger periodOf(Expr e) {
    BigInteger own = ownPeriod(e);
    return own != null
        ? own
        : e.operands().stream().map(ResidueClass::periodOf).reduce(BigInteger.ONE, Euclid::lcm);
  }

  private static @Nullable BigInteger ownPeriod(Expr e) {
    return e.isAny(Builtin.FLOOR, Builtin.CEILING) ? Periods.denominator(e) : Periods.of(e);
  }

  BigInteger at(long m) {
    return line().at(BigInteger.valueOf(m));
  }

  /** Returns the least m whose index is not before a given one. */
  long firstFrom(long index) {
    return -Math.floorDiv(residue - index, period);
  }

  AffineIndex line() {
    return new AffineIndex(BigInteger.valueOf(period), BigInteger.valueOf(residue));
  }

  /** Returns an expression in m, without the floors, remainders and signs that this class fixes. */
  Expr restrict(Expr e) {
    return line().into(resolved(e));
  }

  /**
   * Returns the same in n. At one parity, "n mod 2" is a number, and "floor(n/2)" is n/2 plus one.
   */
  public Expr resolved(Expr e) {
    if (!e.hasVariable() || e.binds() || e.is(Expr.Kind.CASES) || e.isIrrational()) {
      return e;
    }
    BigInteger own = e.is(Expr.Kind.CALL) || e.is(Expr.Kind.POWER) ? ownPeriod(e) : null;
    if (own == null || BigInteger.valueOf(period).mod(own).signum() != 0) {
      return e.map(this::resolved);
    }
    return e.isAny(Builtin.FLOOR, Builtin.CEILING)
        ? resolved(e.operand(0)).plus(e.number(Constants.valueAt(e.minus(e.operand(0)), at(0))))
        : e.number(Constants.valueAt(e, at(0)));
  }
}
