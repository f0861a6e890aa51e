package org.ringseq.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.ringseq.api.Ring;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.PolynomialRings;
import org.ringseq.poly.RationalFunction;
import org.ringseq.rings.Rings;

/** Number fields, against complex numbers in floating point. */
class NumberFieldTest {
  @Test
  void rootsAreThePrincipalOnes() {
    Random random = new Random(3);
    for (int round = 0; round < 60; round++) {
      int order = 1 + random.nextInt(24);
      NumberField<?> field = NumberField.cyclotomic(order);
      // What the variable of each floor of the tower stands for, from the top down.
      List<Complex> generators = new ArrayList<>(order == 1 ? List.of() : List.of(unity(order)));
      List<BigFraction> squares = new ArrayList<>();
      for (int i = 0; i < 3; i++) {
        BigFraction square = new BigFraction(random.nextInt(31) - 15, 1 + random.nextInt(4));
        NumberField<?> larger = field.withSquareRoot(square);
        if (larger.degree() > field.degree()) {
          generators.add(0, new Complex(square.doubleValue()).sqrt());
        }
        field = larger;
        squares.add(square);
      }
      assertNear(unity(order), value(field.rootOfUnity(order), generators));
      check(field, squares, generators);
    }
  }

  private static <T> void check(
      NumberField<T> field, List<BigFraction> squares, List<Complex> generators) {
    Ring<T> ring = field.ring();
    for (BigFraction square : squares) {
      T root = field.squareRoot(square).orElseThrow();
      assertNear(new Complex(square.doubleValue()).sqrt(), value(root, generators));
      assertEquals(Optional.of(square), NumberField.asFraction(ring, ring.multiply(root, root)));
      // Only in a field does every element but 0 have an inverse.
      T element = ring.add(root, ring.valueOf(5));
      assertTrue(ring.equal(ring.one(), ring.multiply(element, ring.inverse(element))));
    }
  }

  @Test
  void aRootThatIsThereAlreadyIsNotAdjoined() {
    NumberField<?> field = NumberField.cyclotomic(120);
    for (int square : List.of(-1, 2, 3, 5, -30, 20, 0, 9)) {
      assertEquals(32, field.withSquareRoot(new BigFraction(square)).degree());
    }
    assertEquals(Optional.empty(), field.squareRoot(new BigFraction(7)));
    assertThrows(IllegalArgumentException.class, () -> field.rootOfUnity(7));
    assertThrows(IllegalArgumentException.class, () -> NumberField.cyclotomic(0));
  }

  @Test
  void onlyConstantsAreFractions() {
    Ring<BigFraction> q = Rings.rationals();
    Polynomial<BigFraction> x = Polynomial.monomial(q, q.one(), 1);
    Ring<RationalFunction<BigFraction>> functions = PolynomialRings.rationalFunctions(q, "x");
    assertEquals(
        Optional.of(BigFraction.TWO), NumberField.asFraction(functions, functions.valueOf(2)));
    assertEquals(Optional.empty(), NumberField.asFraction(functions, RationalFunction.of(x)));
    assertEquals(
        Optional.empty(), NumberField.asFraction(functions, RationalFunction.of(x).pow(-1)));
    assertEquals(
        Optional.of(BigFraction.TWO), NumberField.asFraction(Rings.integers(), BigInteger.TWO));
  }

  private static Complex unity(int order) {
    return new Complex(0, 2 * Math.PI / order).exp();
  }

  private static Complex value(Object element, List<Complex> generators) {
    if (!(element instanceof Polynomial<?> p)) {
      return new Complex(((BigFraction) element).doubleValue());
    }
    Complex sum = Complex.ZERO;
    for (int i = p.degree(); i >= 0; i--) {
      sum =
          sum.multiply(generators.get(0))
              .add(value(p.coefficient(i), generators.subList(1, generators.size())));
    }
    return sum;
  }

  private static void assertNear(Complex expected, Complex actual) {
    assertEquals(0, expected.subtract(actual).abs(), 1e-8, expected + " is not " + actual);
  }
}
