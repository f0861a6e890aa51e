package org.ringseq.poly;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ringseq.api.Ring;

/**
 * A ring with some names adjoined one after the other, and the element for which each name stands.
 *
 * <pre>{@code
 * Indeterminates.polynomials(ring, List.of("x", "y")).values().size()   // 2
 * }</pre>
 *
 * @param <T> the type of the elements
 * @param ring the ring that holds them all
 * @param values the element of each name, as an unmodifiable map
 */
public record Indeterminates<T>(Ring<T> ring, Map<String, T> values) {
  /** Copies the values. */
  public Indeterminates {
    requireNonNull(ring, "the ring is null");
    values = Map.copyOf(values);
  }

  /** Returns R[x][y]..., and throws what {@link PolynomialRings#polynomials} does. */
  public static <T> Indeterminates<?> polynomials(Ring<T> ring, List<String> names) {
    Indeterminates<?> all = new Indeterminates<>(ring, Map.<String, T>of());
    for (String name : names) {
      all = all.withPolynomials(name);
    }
    return all;
  }

  /** Returns K(x)(y)..., and throws what {@link PolynomialRings#rationalFunctions} does. */
  public static <T> Indeterminates<?> rationalFunctions(Ring<T> field, List<String> names) {
    Indeterminates<?> all = new Indeterminates<>(field, Map.<String, T>of());
    for (String name : names) {
      all = all.withRationalFunctions(name);
    }
    return all;
  }

  private Indeterminates<?> withPolynomials(String name) {
    return with(name, PolynomialRings.polynomials(ring, name), Function.identity());
  }

  private Indeterminates<?> withRationalFunctions(String name) {
    return with(name, PolynomialRings.rationalFunctions(ring, name), RationalFunction::of);
  }

  private <S> Indeterminates<S> with(
      String name, Ring<S> larger, Function<Polynomial<T>, S> embed) {
    Map<String, S> all = new HashMap<>();
    values.forEach((other, value) -> all.put(other, embed.apply(Polynomial.constant(ring, value))));
    all.put(name, embed.apply(Polynomial.monomial(ring, ring.one(), 1)));
    return new Indeterminates<>(larger, all);
  }
}
