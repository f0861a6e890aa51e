package org.ringseq.poly;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.Ring;
import org.ringseq.api.internal.Work;
import org.ringseq.poly.coefficients.Coefficients;
import org.ringseq.poly.coefficients.SumWriter;

/**
 * An immutable function of an integer n: a sum of terms {@code p(n) * r^n}, with polynomials p and
 * distinct bases r. {@link PolynomialRings#exponentialPolynomials} gives the ring of them.
 *
 * <p>Two sums are equal when they have the same terms. Outside characteristic 0, sums that differ
 * may still have the same values, as {@code n^2} and {@code n} do modulo 2.
 *
 * <pre>{@code
 * var a = ExponentialPolynomial.of(Polynomial.of(ring, List.of(0L, 1L)), 2L);
 * a.multiply(a).add(a)   // n^2*4^n + n*2^n
 * }</pre>
 *
 * @param <T> the type of the bases and the coefficients
 */
public final class ExponentialPolynomial<T> {
  /** A base, compared as its ring compares elements. */
  private record Base<T>(Ring<T> ring, T value) {
    @Override
    @SuppressWarnings("unchecked") // Equal rings have the same type of element.
    public boolean equals(@Nullable Object other) {
      return other instanceof Base<?> that
          && ring.equals(that.ring)
          && ring.equal(value, (T) that.value);
    }

    @Override
    public int hashCode() {
      return ring.hash(value);
    }
  }

  private final Ring<T> ring;

  /** Filled before the sum is handed out. No polynomial is zero. */
  private final Map<Base<T>, Polynomial<T>> terms = new LinkedHashMap<>();

  private ExponentialPolynomial(Ring<T> ring) {
    this.ring = requireNonNull(ring, "the ring is null");
  }

  /** Returns the sum of {@code p(n) * r^n} over a map from each base r to its polynomial p. */
  public static <T> ExponentialPolynomial<T> of(Ring<T> ring, Map<T, Polynomial<T>> terms) {
    ExponentialPolynomial<T> sum = new ExponentialPolynomial<>(ring);
    terms.forEach(sum::collect);
    return sum;
  }

  /** Returns {@code polynomial(n) * base^n}. */
  public static <T> ExponentialPolynomial<T> of(Polynomial<T> polynomial, T base) {
    ExponentialPolynomial<T> term = new ExponentialPolynomial<>(polynomial.ring());
    term.collect(base, polynomial);
    return term;
  }

  /** Returns {@code polynomial(n)}. */
  public static <T> ExponentialPolynomial<T> of(Polynomial<T> polynomial) {
    return of(polynomial, polynomial.ring().one());
  }

  private void collect(T base, Polynomial<T> polynomial) {
    Work.checkpoint();
    Coefficients.requireSameRing(ring, polynomial.ring());
    Base<T> key = new Base<>(ring, ring.canonical(requireNonNull(base, "the base is null")));
    Polynomial<T> before = terms.get(key);
    Polynomial<T> sum = before == null ? polynomial : before.add(polynomial);
    if (sum.isZero()) {
      terms.remove(key);
    } else {
      terms.put(key, sum);
    }
  }

  /** Returns the ring of the bases and the coefficients. */
  public Ring<T> ring() {
    return ring;
  }

  /** Returns an unmodifiable map from each base to its polynomial, which is not zero. */
  public Map<T, Polynomial<T>> terms() {
    Map<T, Polynomial<T>> byBase = new LinkedHashMap<>();
    for (Map.Entry<Base<T>, Polynomial<T>> term : terms.entrySet()) {
      byBase.put(term.getKey().value(), term.getValue());
    }
    return Collections.unmodifiableMap(byBase);
  }

  /** Returns the polynomial in front of {@code base^n}, which is zero if there is no such term. */
  public Polynomial<T> coefficient(T base) {
    Polynomial<T> polynomial = terms.get(new Base<>(ring, ring.canonical(base)));
    return polynomial == null ? Polynomial.of(ring, List.of()) : polynomial;
  }

  /** Tells whether there is no term. */
  public boolean isZero() {
    return terms.isEmpty();
  }

  /** Tells whether there is no base but 1. */
  public boolean isPolynomial() {
    return terms.size() == (coefficient(ring.one()).isZero() ? 0 : 1);
  }

  /** Returns the highest degree of a polynomial, which is -1 if there is none. */
  public int degree() {
    int degree = -1;
    for (Polynomial<T> polynomial : terms.values()) {
      degree = Math.max(degree, polynomial.degree());
    }
    return degree;
  }

  /** Returns the order of its recurrence, to which each term adds its degree plus 1. */
  public int order() {
    int order = 0;
    for (Polynomial<T> polynomial : terms.values()) {
      order += polynomial.degree() + 1;
    }
    return order;
  }

  /** Returns {@code this + other}. */
  public ExponentialPolynomial<T> add(ExponentialPolynomial<T> other) {
    Coefficients.requireSameRing(ring, other.ring);
    ExponentialPolynomial<T> sum = new ExponentialPolynomial<>(ring);
    sum.terms.putAll(terms);
    for (Map.Entry<Base<T>, Polynomial<T>> term : other.terms.entrySet()) {
      sum.collect(term.getKey().value(), term.getValue());
    }
    return sum;
  }

  /** Returns {@code -this}. */
  public ExponentialPolynomial<T> negate() {
    ExponentialPolynomial<T> negated = new ExponentialPolynomial<>(ring);
    for (Map.Entry<Base<T>, Polynomial<T>> term : terms.entrySet()) {
      negated.terms.put(term.getKey(), term.getValue().negate());
    }
    return negated;
  }

  /** Returns {@code this * other}, in one product of polynomials for each pair of terms. */
  public ExponentialPolynomial<T> multiply(ExponentialPolynomial<T> other) {
    Coefficients.requireSameRing(ring, other.ring);
    ExponentialPolynomial<T> product = new ExponentialPolynomial<>(ring);
    for (Map.Entry<Base<T>, Polynomial<T>> left : terms.entrySet()) {
      for (Map.Entry<Base<T>, Polynomial<T>> right : other.terms.entrySet()) {
        product.collect(
            ring.multiply(left.getKey().value(), right.getKey().value()),
            left.getValue().multiply(right.getValue()));
      }
      int count = product.terms.size();
      Work.require((double) count * (double) termBytes(left), "a sum of %s powers", count);
    }
    return product;
  }

  /**
   * Returns the value at n, where {@code 0^0} is 1.
   *
   * @throws org.ringseq.api.NotInvertibleException if n is negative and a base has no inverse
   */
  public T evaluate(BigInteger n) {
    T point = ring.valueOf(n);
    T sum = ring.zero();
    for (Map.Entry<Base<T>, Polynomial<T>> term : terms.entrySet()) {
      T power = ring.pow(term.getKey().value(), n);
      sum = ring.add(sum, ring.multiply(term.getValue().evaluate(point), power));
    }
    return sum;
  }

  /**
   * Returns the function whose value at n is this one's at {@code step * n + offset}.
   *
   * @throws org.ringseq.api.NotInvertibleException if the step or the offset is negative and a base
   *     has no inverse
   */
  public ExponentialPolynomial<T> subsequence(BigInteger step, BigInteger offset) {
    Polynomial<T> index = Polynomial.of(ring, List.of(ring.valueOf(offset), ring.valueOf(step)));
    ExponentialPolynomial<T> moved = new ExponentialPolynomial<>(ring);
    for (Map.Entry<Base<T>, Polynomial<T>> term : terms.entrySet()) {
      T base = term.getKey().value();
      moved.collect(
          ring.pow(base, step), term.getValue().compose(index).scale(ring.pow(base, offset)));
    }
    return moved;
  }

  /**
   * Returns the sum over another ring whose bases and coefficients are the images of this one's.
   */
  public <S> ExponentialPolynomial<S> map(
      Ring<S> other, Function<? super T, ? extends S> function) {
    ExponentialPolynomial<S> image = new ExponentialPolynomial<>(other);
    for (Map.Entry<Base<T>, Polynomial<T>> term : terms.entrySet()) {
      image.collect(function.apply(term.getKey().value()), term.getValue().map(other, function));
    }
    return image;
  }

  /** Estimates the memory that the terms take. */
  long bytes() {
    return terms.entrySet().stream().mapToLong(this::termBytes).sum();
  }

  private long termBytes(Map.Entry<Base<T>, Polynomial<T>> term) {
    // An entry of the map, a key, a polynomial and its array take about twenty words.
    return 20 * Long.BYTES
        + Coefficients.single(ring, term.getKey().value()).bytesPerElement()
        + MeasuredArray.bytesOf(term.getValue());
  }

  /** Tells whether the other has the same terms over an equal ring, in any order. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ExponentialPolynomial<?> that
        && ring.equals(that.ring)
        && terms.equals(that.terms);
  }

  @Override
  public int hashCode() {
    return terms.hashCode();
  }

  /** Returns this function of n, such as {@code 1 + 3*n*2^n - (-1)^n}. */
  @Override
  public String toString() {
    return toString("n");
  }

  /** Returns the same text as {@link #toString()}, with another name for the variable. */
  public String toString(String variable) {
    SumWriter<T> sum = new SumWriter<>(ring);
    for (Map.Entry<Base<T>, Polynomial<T>> term : terms.entrySet()) {
      String base = ring.format(term.getKey().value());
      String power =
          ring.equal(term.getKey().value(), ring.one())
              ? ""
              : (base.matches("\\w+") ? base : "(" + base + ")") + "^" + variable;
      for (int i = 0; i <= term.getValue().degree(); i++) {
        String monomial = SumWriter.monomial(variable, i);
        sum.add(
            term.getValue().coefficient(i),
            monomial + (monomial.isEmpty() || power.isEmpty() ? "" : "*") + power);
      }
    }
    return sum.toString();
  }
}
