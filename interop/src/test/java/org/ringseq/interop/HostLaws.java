package org.ringseq.interop;

import java.math.BigInteger;
import java.util.OptionalLong;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.ringseq.api.Ring;
import org.ringseq.laws.Generators;
import org.ringseq.laws.RingLaws;

/** The kit, seeded and sized for hosts, whose arithmetic is slow. */
abstract class HostLaws<T> extends RingLaws<T> {
  private final int maxLength;

  HostLaws(Ring<T> ring, Arbitrary<T> elements, int maxLength) {
    super(ring, elements);
    this.maxLength = maxLength;
  }

  /** Polynomials in x and y, as text that every host parses. */
  static Arbitrary<String> polynomials(String x, String y) {
    Arbitrary<Integer> small = Arbitraries.integers().between(0, 3);
    return Combinators.combine(small, small, small)
        .as((a, b, c) -> a + "*" + x + " - " + b + "*" + y + " + " + c);
  }

  static <T> Arbitrary<T> integers(Function<BigInteger, T> element) {
    return Generators.integers().map(element);
  }

  static <T> Arbitrary<T> fractions(Function<String, T> parse) {
    return Combinators.combine(Generators.integers(), Arbitraries.integers().between(1, 30))
        .as((above, below) -> parse.apply(above + "/" + below));
  }

  @Override
  protected int tries() {
    return 30;
  }

  @Override
  protected int maxLength() {
    return maxLength;
  }

  @Override
  protected OptionalLong seed() {
    return OptionalLong.of(1);
  }
}
