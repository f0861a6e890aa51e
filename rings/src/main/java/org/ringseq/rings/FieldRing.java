package org.ringseq.rings;

import java.util.Optional;
import org.apache.commons.math3.Field;
import org.apache.commons.math3.FieldElement;
import org.apache.commons.math3.util.BigReal;
import org.ringseq.api.Ring;

/** A Commons Math field as a ring. */
record FieldRing<T extends FieldElement<T>>(Field<T> field) implements Ring<T> {
  @Override
  public T zero() {
    return field.getZero();
  }

  @Override
  public T one() {
    return field.getOne();
  }

  @Override
  public T add(T a, T b) {
    return a.add(b);
  }

  @Override
  public T subtract(T a, T b) {
    return a.subtract(b);
  }

  /** Unlike the element's own negation, this makes no negative zero. */
  @Override
  public T negate(T a) {
    return zero().subtract(a);
  }

  @Override
  public T multiply(T a, T b) {
    return a.multiply(b);
  }

  @Override
  public boolean equal(T a, T b) {
    return key(a).equals(key(b));
  }

  @Override
  public int hash(T a) {
    return key(a).hashCode();
  }

  /** The host's {@code equals} tells 1.0 from 1.00, and -0.0 from 0.0 until zero is added. */
  private Object key(T a) {
    return a instanceof BigReal real ? real.bigDecimalValue().stripTrailingZeros() : a.add(zero());
  }

  /** BigReal has no {@code toString} of its own. */
  @Override
  public String format(T a) {
    return a instanceof BigReal real
        ? real.bigDecimalValue().stripTrailingZeros().toPlainString()
        : key(a).toString();
  }

  /** Fields differ on the reciprocal of zero: some throw, and some return an infinity. */
  @Override
  public Optional<T> tryInverse(T a) {
    return isZero(a) ? Optional.empty() : Optional.of(a.reciprocal());
  }

  @Override
  public boolean isField() {
    return true;
  }

  @Override
  public String toString() {
    return "the field of " + field.getRuntimeClass().getSimpleName();
  }
}
