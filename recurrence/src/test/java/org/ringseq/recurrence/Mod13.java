package org.ringseq.recurrence;

import java.math.BigInteger;
import org.apache.commons.math3.Field;
import org.apache.commons.math3.FieldElement;

/** An exact Commons Math field of which the library knows nothing. */
record Mod13(int value) implements FieldElement<Mod13> {
  static final Field<Mod13> FIELD =
      new Field<>() {
        @Override
        public Mod13 getZero() {
          return new Mod13(0);
        }

        @Override
        public Mod13 getOne() {
          return new Mod13(1);
        }

        @Override
        public Class<Mod13> getRuntimeClass() {
          return Mod13.class;
        }
      };

  Mod13 {
    value = Math.floorMod(value, 13);
  }

  @Override
  public Mod13 add(Mod13 other) {
    return new Mod13(value + other.value);
  }

  @Override
  public Mod13 subtract(Mod13 other) {
    return new Mod13(value - other.value);
  }

  @Override
  public Mod13 negate() {
    return new Mod13(-value);
  }

  @Override
  public Mod13 multiply(int times) {
    return multiply(new Mod13(times));
  }

  @Override
  public Mod13 multiply(Mod13 other) {
    return new Mod13(value * other.value);
  }

  @Override
  public Mod13 divide(Mod13 other) {
    return multiply(other.reciprocal());
  }

  @Override
  public Mod13 reciprocal() {
    return new Mod13(BigInteger.valueOf(value).modInverse(BigInteger.valueOf(13)).intValue());
  }

  @Override
  public Field<Mod13> getField() {
    return FIELD;
  }
}
