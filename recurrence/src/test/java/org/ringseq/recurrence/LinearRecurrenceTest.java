package org.ringseq.recurrence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.NotInvertibleException;
import org.ringseq.api.Ring;
import org.ringseq.poly.Polynomial;
import org.ringseq.rings.Rings;

class LinearRecurrenceTest {
  private static final Ring<Long> RING = Rings.modulo(1_000_000_007L);
  private static final LinearRecurrence<Long> FIBONACCI =
      LinearRecurrence.of(RING, List.of(1L, 1L), List.of(0L, 1L));

  private static Polynomial<Long> polynomial(Long... coefficients) {
    return Polynomial.of(RING, List.of(coefficients));
  }

  @Test
  void knowsTheFibonacciNumbers() {
    assertEquals(209_783_453L, FIBONACCI.term(1_000_000_000_000_000_000L));
    assertEquals(
        FIBONACCI.term(Long.MAX_VALUE - 1),
        RING.subtract(RING.negate(FIBONACCI.term(Long.MIN_VALUE)), FIBONACCI.term(Long.MAX_VALUE)));
    assertEquals(polynomial(-1L, -1L, 1L), FIBONACCI.characteristicPolynomial());
    assertEquals(
        GeneratingFunction.of(polynomial(0L, 2L), polynomial(2L, -2L, -2L)),
        FIBONACCI.generatingFunction());
    assertEquals("a(n) = a(n-1) + a(n-2), a(0) = 0, a(1) = 1", FIBONACCI.toString());
    assertEquals(
        "a(n) = a(n-1) + a(n-2), a(-1) = 0, a(0) = 1", FIBONACCI.toString(BigInteger.valueOf(-1)));
  }

  /** The values are those of the yardstick's peers, on its inputs. */
  @ParameterizedTest
  @CsvSource({
    "998244353, 100000, 1000000000000000000, 342081394",
    "998244353, 32000, 1000000000, 431856967",
    "1000000007, 100000, 1000000000000000000, 470407259",
    "2305843009213693951, 30000, 1000000000000000000, 850205137491257266",
    "1000000007, 2, 1000000000000000000, 387469584",
    "1000000007, 10, 1000000000000000000, 218724618",
    "1000000007, 100, 1000000000000000000, 406529552",
    "1000000007, 1000, 1000000000000000000, 639340779"
  })
  @Tag("slow")
  void agreesWithFlintAndNtl(long modulus, int order, long index, long expected) {
    SplittableRandom random = new SplittableRandom(1);
    List<Long> values =
        Stream.generate(() -> Long.remainderUnsigned(random.nextLong(), modulus))
            .limit(2L * order)
            .toList();
    assertEquals(
        expected,
        LinearRecurrence.of(
                Rings.modulo(modulus), values.subList(order, 2 * order), values.subList(0, order))
            .term(index));
  }

  @Test
  void aNumeratorMayHaveAnyDegree() {
    GeneratingFunction<Long> series =
        GeneratingFunction.of(polynomial(1L, 0L, 0L, 5L), polynomial(1L, -2L));
    assertEquals(
        List.of(0L, 1L, 2L, 4L, 13L, 26L),
        LongStream.range(-1, 5).mapToObj(series::coefficient).toList());
    assertEquals(
        0L, GeneratingFunction.of(polynomial(1L, 2L), polynomial(3L)).coefficient(Long.MAX_VALUE));
  }

  @Test
  void hasValueEquality() {
    LinearRecurrence<Long> same =
        LinearRecurrence.of(
            Rings.modulo(1_000_000_007L), List.of(1_000_000_008L, 1L), List.of(0L, 1L));
    assertEquals(FIBONACCI, same);
    assertEquals(FIBONACCI.hashCode(), same.hashCode());
    assertNotEquals(FIBONACCI, FIBONACCI.shift(BigInteger.ONE));
    assertNotEquals(FIBONACCI, LinearRecurrence.of(RING, List.of(1L, 2L), List.of(0L, 1L)));
  }

  @Test
  void badInputIsNamed() {
    assertEquals(
        "a recurrence of order 2 needs 2 initial terms, but has 1",
        assertThrows(
                IllegalArgumentException.class,
                () -> LinearRecurrence.of(RING, List.of(1L, 1L), List.of(0L)))
            .getMessage());
    assertEquals(
        "element 0 of the initial terms is null",
        assertThrows(
                NullPointerException.class,
                () -> LinearRecurrence.of(RING, List.of(1L), Arrays.asList((Long) null)))
            .getMessage());
    assertEquals(
        "the count must not be negative, but is -1",
        assertThrows(IllegalArgumentException.class, () -> FIBONACCI.terms(0, -1)).getMessage());
    assertEquals(
        "6 has no inverse in Z/20 (it is the last coefficient, by which a negative index divides)",
        assertThrows(
                NotInvertibleException.class,
                () ->
                    LinearRecurrence.of(Rings.modulo(20L), List.of(1L, 6L), List.of(1L, 2L))
                        .term(-1))
            .getMessage());
    assertEquals(
        "the recurrence cannot run backwards: the first 3 terms do not obey it",
        assertThrows(
                NoAnswerException.class,
                () -> LinearRecurrence.of(RING, List.of(1L, 1L), List.of(7L, 0L, 1L, 1L)).term(-1))
            .getMessage());
    assertThrows(LimitExceededException.class, () -> FIBONACCI.terms(0, Integer.MAX_VALUE));
  }
}
