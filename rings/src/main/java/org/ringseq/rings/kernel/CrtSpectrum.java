package org.ringseq.rings.kernel;

import java.util.ArrayList;
import java.util.List;

/** The values of a polynomial over the integers, modulo each prime of a {@link CrtTransform}. */
public final class CrtSpectrum<R> implements AutoCloseable {
  /** Supplies coefficients, a row at a time and in order. */
  public interface Source<R> {
    /**
     * Writes n coefficients from {@code first} on to each prime's row, as residues of at most p.
     */
    void fill(R[] residues, int first, int n);
  }

  /** Receives coefficients, a row at a time and in order. */
  public interface Sink<R> {
    /**
     * Takes n coefficients from {@code column} on, which go to position {@code at}; may destroy the
     * rows.
     */
    void accept(R[] digits, int column, int n, int at);
  }

  /** Brings coefficients back to the size of loaded ones, without changing them in their ring. */
  public interface Reduction<R> {
    /** Replaces n coefficients, given as rows of digits, by each prime's residues of at most p. */
    void apply(R[] rows, int n);
  }

  /** The inverse transform takes entries of up to 8p, and each product adds at most 2p. */
  private static final int PRODUCTS_PER_REDUCTION = 4;

  private final CrtTransform<R> transform;
  private final CrtBasis<R> basis;
  private final Shape shape;
  private final boolean halved;
  private final List<Values<R>> values = new ArrayList<>();
  private int addedProducts;

  CrtSpectrum(CrtTransform<R> transform, boolean halved) {
    this.transform = transform;
    this.halved = halved;
    basis = transform.basis();
    shape = transform.shape();
    for (int i = 0; i < basis.size(); i++) {
      values.add(transform.modulo(i).newValues(halved));
    }
  }

  /** Transforms the polynomial of the first {@code count} coefficients of a source. */
  public void load(Source<R> source, int count) {
    try (CoefficientRows<R> rows = new CoefficientRows<>(basis, shape)) {
      evaluate(rows, rows.fill(source, count), 0);
    }
  }

  private void evaluate(CoefficientRows<R> rows, int filled, int firstRow) {
    transform.forEachPrime(
        i -> transform.modulo(i).forward(rows.modulo(i), filled, values.get(i), firstRow));
  }

  /**
   * Returns the product of this, which it only reads, and the first {@code count} coefficients of a
   * source.
   */
  public CoefficientRows<R> times(Source<R> source, int count) {
    CoefficientRows<R> rows = new CoefficientRows<>(basis, shape);
    int filled = rows.fill(source, count);
    transform.forEachPrime(
        i -> transform.modulo(i).multiplyInPlace(rows.modulo(i), filled, values.get(i)));
    return rows;
  }

  /** Returns the coefficients, and destroys the values. */
  public CoefficientRows<R> interpolate() {
    CoefficientRows<R> rows = new CoefficientRows<>(basis, shape);
    if (halved) {
      transform.forEachPrime(i -> transform.modulo(i).inverseOfHalf(values.get(i), rows.modulo(i)));
    } else {
      transform.forEachPrime(i -> transform.modulo(i).inverse(values.get(i), rows.modulo(i)));
    }
    return rows;
  }

  /** Sets this to the sum of no products. */
  public void setZero() {
    addedProducts = 0;
    values.forEach(Values::setZero);
  }

  /** Sets this to a b. */
  public void setProduct(CrtSpectrum<R> a, CrtSpectrum<R> b) {
    addedProducts = 0;
    transform.forEachPrime(i -> values.get(i).setProduct(a.values.get(i), b.values.get(i)));
  }

  /** Adds {@code times * a b} to the products that this holds; times is 1 or 2 in magnitude. */
  public void addProduct(CrtSpectrum<R> a, CrtSpectrum<R> b, int times) {
    boolean reduce = ++addedProducts % PRODUCTS_PER_REDUCTION == 0;
    transform.forEachPrime(
        i -> values.get(i).addProduct(a.values.get(i), b.values.get(i), times, reduce));
  }

  void setHalfProduct(CrtSpectrum<R> a, CrtSpectrum<R> b, int parity) {
    transform.forEachPrime(
        i -> values.get(i).setHalfProduct(a.values.get(i), b.values.get(i), parity));
  }

  /**
   * Doubles a half spectrum over the primes themselves, where half of the values are known already.
   */
  void setDoubled(CrtSpectrum<R> half) {
    transform.forEachPrime(i -> values.get(i).setFirstHalf(half.values.get(i)));
    redo(half, (digits, n) -> {}, shape.rows() / 2);
  }

  /** Doubles a half spectrum over another ring, to which the coefficients must first be reduced. */
  void setDoubled(CrtSpectrum<R> half, Reduction<R> reduction) {
    redo(half, reduction, 0);
  }

  /** Interpolates a half spectrum, and computes the values of the rows from {@code firstRow} on. */
  private void redo(CrtSpectrum<R> half, Reduction<R> reduction, int firstRow) {
    int filled = shape.rows() / 2;
    try (CoefficientRows<R> rows = half.interpolate()) {
      rows.reduce(reduction, filled);
      evaluate(rows, filled, firstRow);
    }
  }

  @Override
  public void close() {
    values.forEach(Values::close);
  }
}
