package org.ringseq.rings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import org.apache.commons.math3.complex.ComplexField;
import org.apache.commons.math3.dfp.DfpField;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.fraction.BigFractionField;
import org.apache.commons.math3.fraction.Fraction;
import org.apache.commons.math3.fraction.FractionField;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.util.BigReal;
import org.apache.commons.math3.util.BigRealField;
import org.apache.commons.math3.util.Decimal64Field;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.Ring;
import org.ringseq.api.RingMismatchException;
import org.ringseq.api.UnsupportedRingException;
import org.ringseq.rings.CommonsMath.Element;
import org.ringseq.rings.CommonsMath.RingField;

class CommonsMathTest {
  static List<Ring<?>> hostFields() {
    return List.of(
        CommonsMath.ring(ComplexField.getInstance()),
        CommonsMath.ring(Decimal64Field.getInstance()),
        CommonsMath.ring(BigRealField.getInstance()),
        CommonsMath.ring(FractionField.getInstance()),
        CommonsMath.ring(new DfpField(20)),
        CommonsMath.ring(CommonsMath.field(Rings.modulo(7L))));
  }

  @ParameterizedTest
  @MethodSource("hostFields")
  <T> void everyFormOfZeroAndOneIsTheSame(Ring<T> ring) {
    T zero = ring.multiply(ring.valueOf(-2), ring.zero());
    assertTrue(ring.isZero(zero));
    assertEquals(ring.hash(ring.zero()), ring.hash(zero));
    assertTrue(ring.tryInverse(zero).isEmpty());
    T one = ring.multiply(ring.valueOf(-4), ring.inverse(ring.valueOf(-4)));
    assertTrue(ring.equal(ring.one(), one));
    assertEquals(ring.hash(ring.one()), ring.hash(one));
    assertEquals(ring.format(ring.one()), ring.format(one));
    assertTrue(ring.isField());
  }

  @Test
  void fractionsReachTheRationals() {
    assertSame(Rings.rationals(), CommonsMath.ring(BigFractionField.getInstance()));
    Ring<Fraction> ring = CommonsMath.ring(FractionField.getInstance());
    assertEquals(new Fraction(1, 1 << 30), ring.pow(Fraction.ONE_HALF, BigInteger.valueOf(30)));
    assertThrows(
        LimitExceededException.class, () -> ring.pow(Fraction.ONE_HALF, BigInteger.valueOf(31)));
    assertEquals("-3/4", ring.format(new Fraction(3, -4)));
  }

  @Test
  void ringsOfEqualFieldsAreEqual() {
    Ring<BigReal> reals = CommonsMath.ring(BigRealField.getInstance());
    assertEquals(reals, CommonsMath.ring(BigRealField.getInstance()));
    assertNotEquals(reals, CommonsMath.ring(ComplexField.getInstance()));
    assertEquals("2.5", reals.format(new BigReal("2.500")));
  }

  @Test
  void ourFieldsWorkInTheHostsMatrices() {
    RingField<Long> field = CommonsMath.field(Rings.modulo(7L));
    FieldMatrix<Element<Long>> a = MatrixUtils.createFieldMatrix(field, 2, 2);
    a.setEntry(0, 1, field.element(9L));
    a.setEntry(1, 0, field.element(3L));
    a.setEntry(1, 1, field.element(-1L));
    FieldLUDecomposition<Element<Long>> decomposition = new FieldLUDecomposition<>(a);
    assertEquals(1L, decomposition.getDeterminant().value());
    assertEquals(
        MatrixUtils.createFieldIdentityMatrix(field, 2),
        a.multiply(decomposition.getSolver().getInverse()));
    assertEquals("1", field.element(3L).multiply(-2).toString());
  }

  @Test
  void refusesWhatIsNotFieldArithmetic() {
    Element<Long> one = CommonsMath.field(Rings.modulo(7L)).getOne();
    assertThrows(MathArithmeticException.class, () -> one.divide(one.subtract(one)));
    Element<Long> foreign = CommonsMath.field(Rings.modulo(5L)).getOne();
    assertNotEquals(one, foreign);
    assertThrows(RingMismatchException.class, () -> one.add(foreign));
    assertThrows(UnsupportedRingException.class, () -> CommonsMath.field(Rings.modulo(6L)));
  }
}
