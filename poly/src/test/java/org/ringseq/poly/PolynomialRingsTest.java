package org.ringseq.poly;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.NotInvertibleException;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.api.RingMismatchException;
import org.ringseq.rings.Rings;

/** R[x] and its quotients, against exhaustive search and products by the definition. */
class PolynomialRingsTest {
  private static final Ring<BigInteger> Z = Rings.integers();
  private static final BigInteger FAR = BigInteger.TEN.pow(18);

  private static <T> Polynomial<T> of(Ring<T> ring, long... coefficients) {
    return Polynomial.of(ring, Arrays.stream(coefficients).mapToObj(ring::valueOf).toList());
  }

  private static <T> List<Polynomial<T>> everyPolynomial(Ring<T> ring, List<T> all, int length) {
    return Lists.cartesianProduct(Collections.nCopies(length, all)).stream()
        .map(coefficients -> Polynomial.of(ring, coefficients))
        .toList();
  }

  private static List<Long> residues(long modulus) {
    return LongStream.range(0, modulus).boxed().toList();
  }

  @ParameterizedTest
  @CsvSource({"1, 2", "2, 0", "2, 1", "2, 4", "2, 5", "3, 3", "4, 2", "4, 3", "5, 2", "6, 2"})
  void quotientsFindEveryUnitAndEveryField(long modulus, int degree) {
    checkEveryQuotient(Rings.modulo(modulus), residues(modulus), degree);
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "1, 0"})
  void soDoTowers(long constant, long linear) {
    Ring<Long> two = Rings.modulo(2L);
    checkEveryQuotient(
        PolynomialRings.quotient(of(two, constant, linear, 1), "w"),
        everyPolynomial(two, residues(2), 2),
        2);
  }

  private static <T> void checkEveryQuotient(Ring<T> base, List<T> all, int degree) {
    List<Polynomial<T>> elements = everyPolynomial(base, all, degree);
    for (Polynomial<T> low : elements) {
      Ring<Polynomial<T>> ring =
          PolynomialRings.quotient(low.add(Polynomial.monomial(base, base.one(), degree)), "x");
      int units = 0;
      for (Polynomial<T> a : elements) {
        Optional<Polynomial<T>> inverse =
            elements.stream().filter(b -> ring.multiply(a, b).equals(ring.one())).findAny();
        assertEquals(inverse, ring.tryInverse(a), a + " in " + ring);
        units += inverse.isPresent() ? 1 : 0;
      }
      assertEquals(units == elements.size() - 1, ring.isField(), ring.toString());
    }
  }

  @Test
  void unitsOfPolynomialRingsHaveNilpotentTails() {
    Ring<Long> base = Rings.modulo(24L);
    Ring<Polynomial<Long>> ring = PolynomialRings.polynomials(base, "x");
    for (Polynomial<Long> a : everyPolynomial(base, residues(24), 3)) {
      long constant = a.coefficient(0);
      boolean unit =
          constant % 2 != 0
              && constant % 3 != 0
              && a.coefficient(1) % 6 == 0
              && a.coefficient(2) % 6 == 0;
      assertEquals(
          unit ? Optional.of(ring.one()) : Optional.empty(), ring.tryInverse(a).map(a::multiply));
    }
    Ring<BigInteger> wide = Rings.modulo(BigInteger.TWO.pow(300));
    assertEquals(299, PolynomialRings.polynomials(wide, "x").inverse(of(wide, 1, 2)).degree());
    Ring<Polynomial<BigInteger>> jets = PolynomialRings.quotient(of(Z, 0, 0, 0, 1), "e");
    Ring<Polynomial<Polynomial<BigInteger>>> nested = PolynomialRings.polynomials(jets, "y");
    assertEquals(
        "1 - e*y + e^2*y^2",
        nested.format(nested.inverse(Polynomial.of(jets, List.of(jets.one(), of(Z, 0, 1))))));
    assertTrue(nested.tryInverse(Polynomial.of(jets, List.of(jets.one(), of(Z, 1, 1)))).isEmpty());
  }

  @Test
  void soDoThoseInTwoVariables() {
    Ring<Long> four = Rings.modulo(4L);
    Ring<Polynomial<Long>> inner = PolynomialRings.polynomials(four, "x");
    Ring<Polynomial<Polynomial<Long>>> ring = PolynomialRings.polynomials(inner, "y");
    for (Polynomial<Long> slope : everyPolynomial(four, residues(4), 2)) {
      assertEquals(
          slope.coefficients().stream().allMatch(c -> c % 2 == 0),
          ring.tryInverse(Polynomial.of(inner, List.of(inner.one(), slope))).isPresent());
    }
  }

  @Test
  void anythingToThePowerZeroIsOne() {
    Ring<Polynomial<BigInteger>> ring = PolynomialRings.polynomials(Z, "x");
    assertEquals(ring.one(), ring.pow(of(Z, 0, 2), BigInteger.ZERO));
  }

  @Test
  void invertsTheUnitsOfRingsOfIntegers() {
    Ring<Polynomial<BigInteger>> gaussian = PolynomialRings.quotient(of(Z, 1, 0, 1), "i");
    assertEquals("-i", gaussian.format(gaussian.inverse(of(Z, 0, 1))));
    assertEquals(
        "1 + 2*i has no inverse in Z[i]/(1 + i^2)",
        assertThrows(NotInvertibleException.class, () -> gaussian.inverse(of(Z, 1, 2)))
            .getMessage());
    Ring<Polynomial<BigInteger>> pell = PolynomialRings.quotient(of(Z, -2, 0, 1), "r");
    assertEquals(of(Z, 99, -70), pell.inverse(of(Z, 99, 70)));
  }

  @Test
  void provesFieldsOverTheRationals() {
    assertTrue(isNumberField(1, 0, 1));
    assertTrue(isNumberField(-2, 0, 0, 3));
    // These two have factors modulo every prime.
    assertTrue(isNumberField(1, 0, 0, 0, 1));
    assertTrue(isNumberField(1, 0, -10, 0, 1));
    assertFalse(isNumberField(4, 0, 0, 0, 1));
    assertFalse(isNumberField(-1, 0, 4));
    assertFalse(isNumberField(0, -65_537, 1));
    assertFalse(isNumberField(1, 0, 2, 0, 1));
  }

  /** Next to a root, the value of a product can be a prime. */
  @Test
  void rootsFarFromZeroMakeNoField() {
    for (int bits = 17; bits <= 23; bits += 3) {
      for (long root : new long[] {1L << bits, (1L << bits) + (1 << 16), (2L << bits) - 1}) {
        assertFalse(isNumberField(-root, 1, -root, 1));
        assertFalse(isNumberField(-root * root, 0, 1));
      }
    }
    Ring<BigFraction> q = Rings.rationals();
    BigFraction tiny = BigFraction.ONE_HALF.pow(2000);
    assertFalse(
        PolynomialRings.quotient(of(q, 0, 0, 1).subtract(of(q, 1).scale(tiny)), "t").isField());
  }

  @Test
  void proofsReachHighDegrees() {
    Ring<BigFraction> q = Rings.rationals();
    assertTrue(PolynomialRings.quotient(of(q, 1).shift(55).add(of(q, -1, -1)), "t").isField());
  }

  private static boolean isNumberField(long... modulus) {
    return PolynomialRings.quotient(of(Rings.rationals(), modulus), "t").isField();
  }

  @Test
  void packedProductsAgreeWithTheDefinition() {
    Ring<Long> prime = Rings.modulo(998_244_353L);
    checkProducts(PolynomialRings.polynomials(prime, "x"), prime);
    checkProducts(PolynomialRings.polynomials(Z, "x"), Z);
    checkProducts(PolynomialRings.quotient(of(prime, 3, 0, 1, 5), "x"), prime);
    Ring<Polynomial<BigInteger>> gaussian = PolynomialRings.quotient(of(Z, 1, 0, 1), "i");
    checkProducts(PolynomialRings.polynomials(gaussian, "x"), gaussian);
  }

  private static <T> void checkProducts(Ring<Polynomial<T>> ring, Ring<T> base) {
    Random random = new Random(3);
    for (int trial = 0; trial < 60; trial++) {
      int longest = trial % 6 == 0 ? 30 : 7;
      RingArray<Polynomial<T>> a = randomArray(ring, base, random, random.nextInt(longest));
      RingArray<Polynomial<T>> b =
          trial % 4 == 0 ? a : randomArray(ring, base, random, random.nextInt(longest));
      int from = random.nextInt(longest);
      int parity = random.nextInt(2);
      RingArray<Polynomial<T>> product = randomArray(ring, base, random, random.nextInt(longest));
      RingArray<Polynomial<T>> half = product.slice(0, product.length());
      product.setProduct(a, b, from);
      half.setHalfProduct(a, b, parity);
      for (int i = 0; i < product.length(); i++) {
        assertEquals(coefficient(a, b, from + i, false), product.get(i));
        assertEquals(coefficient(a, b, 2 * i + parity, true), half.get(i));
      }
    }
  }

  private static <T> RingArray<Polynomial<T>> randomArray(
      Ring<Polynomial<T>> ring, Ring<T> base, Random random, int length) {
    RingArray<Polynomial<T>> array = ring.newArray(length);
    for (int i = 0; i < length; i++) {
      array.set(i, ring.canonical(of(base, random.longs(random.nextInt(6)).toArray())));
    }
    return array;
  }

  private static <E> E coefficient(RingArray<E> a, RingArray<E> b, int degree, boolean mirrored) {
    Ring<E> ring = a.ring();
    E sum = ring.zero();
    for (int j = Math.max(0, degree - a.length() + 1); j <= degree && j < b.length(); j++) {
      E term = ring.multiply(a.get(degree - j), b.get(j));
      sum = mirrored && j % 2 == 1 ? ring.subtract(sum, term) : ring.add(sum, term);
    }
    return sum;
  }

  @Test
  void refusesOnlyPowersThatGrow() {
    Ring<Polynomial<BigInteger>> gaussian = PolynomialRings.quotient(of(Z, 1, 0, 1), "i");
    assertThrows(LimitExceededException.class, () -> gaussian.pow(of(Z, 1, 1), FAR));
    assertEquals(gaussian.one(), gaussian.pow(of(Z, 0, 1), FAR));
    assertThrows(
        LimitExceededException.class,
        () -> PolynomialRings.polynomials(Z, "x").pow(of(Z, 1, 1), BigInteger.TEN.pow(7)));
    Ring<Long> four = Rings.modulo(4L);
    assertEquals(of(four, 1), PolynomialRings.polynomials(four, "x").pow(of(four, 1, 2), FAR));
    Ring<Polynomial<BigInteger>> series =
        PolynomialRings.quotient(Polynomial.monomial(Z, BigInteger.ONE, 60), "x");
    assertEquals(FAR, series.pow(of(Z, 1, 1), FAR).coefficient(1));
  }

  @Test
  void polynomialRingsAreEqualByBaseAndVariable() {
    Ring<Polynomial<Long>> ring = PolynomialRings.polynomials(Rings.modulo(7L), "x");
    Ring<Polynomial<Long>> same = PolynomialRings.polynomials(Rings.modulo(7L), "x");
    assertEquals(ring, same);
    assertEquals(ring.hashCode(), same.hashCode());
    assertNotEquals(ring, PolynomialRings.polynomials(Rings.modulo(7L), "y"));
    assertNotEquals(ring, PolynomialRings.polynomials(Rings.modulo(5L), "x"));
    assertNotEquals(ring, Rings.modulo(7L));
    assertThrows(RingMismatchException.class, () -> ring.canonical(of(Rings.modulo(5L), 1)));
  }

  @Test
  void ringsAreValuesAndCheckTheirArguments() {
    Ring<Long> seven = Rings.modulo(7L);
    Ring<Polynomial<Long>> field = PolynomialRings.quotient(of(seven, 1, 0, 1), "i");
    Ring<Polynomial<Long>> same = PolynomialRings.quotient(of(Rings.modulo(7L), 3, 0, 3), "i");
    assertEquals(field, same);
    assertEquals(field.hashCode(), same.hashCode());
    assertNotEquals(field, PolynomialRings.quotient(of(seven, 1, 0, 1), "j"));
    assertNotEquals(field, PolynomialRings.polynomials(seven, "i"));
    assertTrue(field.equal(of(seven, 0, 0, 1), of(seven, -1)));
    assertEquals(field.hash(of(seven, 0, 0, 1)), field.hash(of(seven, -1)));
    assertEquals(
        "Z[x][y]",
        PolynomialRings.polynomials(PolynomialRings.polynomials(Z, "x"), "y").toString());
    assertThrows(IllegalArgumentException.class, () -> PolynomialRings.polynomials(field, "i"));
    assertThrows(IllegalArgumentException.class, () -> PolynomialRings.polynomials(Z, "x + 1"));
    assertThrows(NotInvertibleException.class, () -> PolynomialRings.quotient(of(Z, 1, 2), "x"));
    assertThrows(NotInvertibleException.class, () -> PolynomialRings.quotient(of(Z), "x"));
    assertThrows(RingMismatchException.class, () -> field.canonical(of(Rings.modulo(5L), 1)));
  }
}
