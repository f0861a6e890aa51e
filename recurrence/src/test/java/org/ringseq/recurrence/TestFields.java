package org.ringseq.recurrence;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ringseq.api.Ring;
import org.ringseq.recurrence.TestRings.Sample;

/** Fields as a user would write them, and the textbook method that guesses are checked against. */
final class TestFields {
  /** Polynomials over GF(2) modulo x^4 + x + 1, as bits. */
  static final Sample<Integer> GF16 =
      new Sample<>(
          new FiniteField(16) {
            @Override
            public Integer add(Integer a, Integer b) {
              return a ^ b;
            }

            @Override
            public Integer negate(Integer a) {
              return a;
            }

            @Override
            public Integer multiply(Integer a, Integer b) {
              int product = 0;
              for (int bit = 3; bit >= 0; bit--) {
                product = (product << 1) ^ ((product >> 3) * 0b10011) ^ ((b >> bit & 1) * a);
              }
              return product;
            }
          },
          random -> random.nextInt(16),
          false);

  /** A prime field that does not say that it is one of numbers. */
  static final Sample<Integer> GF101 =
      new Sample<>(
          new FiniteField(101) {
            @Override
            public Integer add(Integer a, Integer b) {
              return (a + b) % 101;
            }

            @Override
            public Integer negate(Integer a) {
              return (101 - a) % 101;
            }

            @Override
            public Integer multiply(Integer a, Integer b) {
              return a * b % 101;
            }
          },
          random -> random.nextInt(101),
          false);

  private abstract static class FiniteField implements Ring<Integer> {
    private final int size;

    FiniteField(int size) {
      this.size = size;
    }

    @Override
    public Integer zero() {
      return 0;
    }

    @Override
    public Integer one() {
      return 1;
    }

    @Override
    public Optional<Integer> tryInverse(Integer a) {
      return a == 0 ? Optional.empty() : Optional.of(pow(a, BigInteger.valueOf(size - 2)));
    }

    @Override
    public boolean isField() {
      return true;
    }

    @Override
    public String toString() {
      return "GF(" + size + ")";
    }
  }

  private TestFields() {}

  /** Returns the usual rings, these fields, and moduli made of small primes. */
  static List<Sample<?>> all() {
    return Stream.<Sample<?>>concat(
            TestRings.all().stream(),
            Stream.of(GF16, GF101, TestRings.word(8), TestRings.word(27), TestRings.word(30)))
        .toList();
  }

  static List<Sample<?>> guessable() {
    return all().stream()
        .filter(sample -> sample.ring().isField() || sample.ring().numbers().isPresent())
        .toList();
  }

  /** Massey's algorithm as he states it, one ring operation at a time. */
  static <T> int linearComplexity(Ring<T> field, List<T> terms) {
    List<T> current = List.of(field.one());
    List<T> previous = current;
    T previousError = field.one();
    int length = 0;
    for (int n = 0, gap = 1; n < terms.size(); n++, gap++) {
      T error = field.zero();
      for (int i = 0; i < current.size() && i <= n; i++) {
        error = field.add(error, field.multiply(current.get(i), terms.get(n - i)));
      }
      if (field.isZero(error)) {
        continue;
      }
      T factor = field.multiply(error, field.inverse(previousError));
      List<T> next = new ArrayList<>(current);
      while (next.size() < gap + previous.size()) {
        next.add(field.zero());
      }
      for (int i = 0; i < previous.size(); i++) {
        next.set(
            gap + i, field.subtract(next.get(gap + i), field.multiply(factor, previous.get(i))));
      }
      if (2 * length <= n) {
        length = n + 1 - length;
        previous = current;
        previousError = error;
        gap = 0;
      }
      current = next;
    }
    return length;
  }
}
