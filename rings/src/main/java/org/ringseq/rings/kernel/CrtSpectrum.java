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

  private final CrtTransform<R> transform;
  private final CrtBasis<R> basis;
  private final Shape shape;
  private final boolean halved;
  private final List<Values<R>> values = new ArrayList<>();

  CrtSpectrum(CrtTransform<R> transform, boolean halved) {
    this.transform = transform;
    this.halved = halved;
    basis = transform.basis();
    shape = transform.shape();
    for (int i = 0; i < basis.size(); i++) {
      values.add(transform.modulo(i).newValues(halved));
    }
  }

  /**
   * Returns room for coefficients, where possible in this full spectrum's own memory. So its value
   * is lost, and it must stay open while the rows are in use.
   */
  public CoefficientRows<R> ownRows() {
    return new CoefficientRows<>(basis, shape, shape.isSquare() ? values : List.of());
  }

  private CoefficientRows<R> separateRows() {
    return new CoefficientRows<>(basis, shape, List.of());
  }

  /** Transforms rows that have been filled, and closes them. */
  public void load(CoefficientRows<R> rows) {
    evaluate(rows, 0);
  }

  /** Computes the values that the rows from {@code firstRow} on become. */
  private void evaluate(CoefficientRows<R> rows, int firstRow) {
    try (rows) {
      transform.forEachPrime(
          i -> transform.modulo(i).forward(rows.modulo(i), rows.filled(), values.get(i), firstRow));
    }
  }

  /** Multiplies this spectrum's {@link #ownRows}, once filled, by a factor that it only reads. */
  public void multiply(CoefficientRows<R> rows, CrtSpectrum<R> factor) {
    transform.forEachPrime(
        i ->
            transform
                .modulo(i)
                .multiplyInPlace(
                    rows.modulo(i), rows.filled(), values.get(i), factor.values.get(i)));
  }

  /** Returns the coefficients, which for a full spectrum are in its {@link #ownRows}. */
  public CoefficientRows<R> interpolate() {
    if (halved) {
      return interpolateHalf(separateRows());
    }
    CoefficientRows<R> rows = ownRows();
    transform.forEachPrime(i -> transform.modulo(i).inverse(values.get(i), rows.modulo(i)));
    return rows;
  }

  private CoefficientRows<R> interpolateHalf(CoefficientRows<R> rows) {
    transform.forEachPrime(
        i -> transform.modulo(i).inverseOfHalf(values.get(i), rows.modulo(i), panel -> {}));
    return rows;
  }

  /** Sets this to a b. */
  public void setProduct(CrtSpectrum<R> a, CrtSpectrum<R> b) {
    transform.forEachPrime(i -> values.get(i).setProduct(a.values.get(i), b.values.get(i)));
  }

  /** Adds a b to the one product that this holds. */
  void addProduct(CrtSpectrum<R> a, CrtSpectrum<R> b) {
    transform.forEachPrime(i -> values.get(i).addProduct(a.values.get(i), b.values.get(i)));
  }

  /** Sets this to a sum in which it is no factor. */
  public void setSum(List<Product<CrtSpectrum<R>>> products) {
    transform.forEachPrime(
        i ->
            values
                .get(i)
                .setSum(products.stream().map(term -> term.map(f -> f.values.get(i))).toList()));
  }

  void setHalfProduct(CrtSpectrum<R> a, CrtSpectrum<R> b, int parity) {
    transform.forEachPrime(
        i -> values.get(i).setHalfProduct(a.values.get(i), b.values.get(i), parity));
  }

  /**
   * Doubles a half spectrum over the one prime itself, where half of the values are known already.
   */
  void setDoubled(CrtSpectrum<R> half) {
    CoefficientRows<R> rows = separateRows();
    transform
        .modulo(0)
        .inverseOfHalf(half.values.get(0), rows.modulo(0), values.get(0)::copyFromHalf);
    rows.reduce((digits, n) -> {}, shape.rows() / 2);
    evaluate(rows, shape.rows() / 2);
  }

  /** Doubles a half spectrum over another ring, to which the coefficients must first be reduced. */
  void setDoubled(CrtSpectrum<R> half, Reduction<R> reduction) {
    CoefficientRows<R> rows = half.interpolateHalf(ownRows());
    rows.reduce(reduction, shape.rows() / 2);
    evaluate(rows, 0);
  }

  @Override
  public void close() {
    values.forEach(Values::close);
  }
}
