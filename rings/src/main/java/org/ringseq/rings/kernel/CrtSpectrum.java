package org.ringseq.rings.kernel;

import org.ringseq.api.internal.Work;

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
  private final Grids<R> values;
  private int addedProducts;

  CrtSpectrum(CrtTransform<R> transform, boolean halved) {
    this.transform = transform;
    this.halved = halved;
    basis = transform.basis();
    shape = transform.shape();
    int height = halved ? shape.columns() / 2 : shape.columns();
    values = new Grids<>(basis, shape.panels() * height, shape.panelWidth());
  }

  /** Transforms the polynomial of the first {@code count} coefficients of a source. */
  public void load(Source<R> source, int count) {
    int columns = shape.columns();
    int filled = Math.max(1, (count + columns - 1) / columns);
    try (Grids<R> coefficients = newCoefficients()) {
      R[] across = basis.format().newRowArray(basis.size());
      for (int row = 0; row < filled; row++) {
        int n = Math.min(columns, count - row * columns);
        source.fill(coefficients.row(row, across), row * columns, n);
        for (R residues : across) {
          basis.format().clear(residues, n, columns);
        }
      }
      transform.forEachPrime(
          i -> transform.modulo(i).forward(coefficients.get(i), filled, values.get(i), 0));
    }
  }

  /** Sends {@code count} coefficients from {@code from} on to a sink, and destroys the values. */
  public void unload(Sink<R> sink, int from, int count) {
    try (Grids<R> coefficients = interpolate()) {
      R[] across = basis.format().newRowArray(basis.size());
      for (int done = 0; done < count; ) {
        int column = (from + done) % shape.columns();
        int n = Math.min(shape.columns() - column, count - done);
        basis.toDigits(coefficients.row((from + done) / shape.columns(), across), column + n);
        sink.accept(across, column, n, done);
        done += n;
      }
    }
  }

  /** Sets this to the sum of no products. */
  public void setZero() {
    addedProducts = 0;
    for (int i = 0; i < basis.size(); i++) {
      for (R row : values.get(i)) {
        Work.checkpoint();
        basis.format().clear(row, 0, shape.panelWidth());
      }
    }
  }

  /** Sets this to a b. */
  public void setProduct(CrtSpectrum<R> a, CrtSpectrum<R> b) {
    addedProducts = 0;
    transform.forEachPrime(
        i -> transform.modulo(i).multiply(values.get(i), a.values.get(i), b.values.get(i)));
  }

  /** Adds {@code times * a b} to the products that this holds; times is 1 or 2 in magnitude. */
  public void addProduct(CrtSpectrum<R> a, CrtSpectrum<R> b, int times) {
    boolean reduce = ++addedProducts % PRODUCTS_PER_REDUCTION == 0;
    transform.forEachPrime(
        i ->
            transform
                .modulo(i)
                .addProduct(values.get(i), a.values.get(i), b.values.get(i), times, reduce));
  }

  void setHalfProduct(CrtSpectrum<R> a, CrtSpectrum<R> b, int parity) {
    transform.forEachPrime(
        i ->
            transform
                .modulo(i)
                .halfProduct(values.get(i), a.values.get(i), b.values.get(i), parity));
  }

  /**
   * Doubles a half spectrum over the primes themselves, where half of the values are known already.
   */
  void setDoubled(CrtSpectrum<R> half) {
    transform.forEachPrime(i -> transform.modulo(i).widen(half.values.get(i), values.get(i)));
    redo(half, basis::toDigits, shape.rows() / 2);
  }

  /** Doubles a half spectrum over another ring, to which the coefficients must first be reduced. */
  void setDoubled(CrtSpectrum<R> half, Reduction<R> reduction) {
    redo(
        half,
        (rows, n) -> {
          basis.toDigits(rows, n);
          reduction.apply(rows, n);
        },
        0);
  }

  /** Interpolates a half spectrum, and evaluates it in the lanes from {@code firstLane} on. */
  private void redo(CrtSpectrum<R> half, Reduction<R> fromResidues, int firstLane) {
    int filled = shape.rows() / 2;
    try (Grids<R> coefficients = half.interpolate()) {
      R[] across = basis.format().newRowArray(basis.size());
      for (int row = 0; row < filled; row++) {
        fromResidues.apply(coefficients.row(row, across), shape.columns());
      }
      transform.forEachPrime(
          i -> transform.modulo(i).forward(coefficients.get(i), filled, values.get(i), firstLane));
    }
  }

  private Grids<R> interpolate() {
    Grids<R> coefficients = newCoefficients();
    if (halved) {
      transform.forEachPrime(
          i -> transform.modulo(i).inverseOfHalf(values.get(i), coefficients.get(i)));
    } else {
      transform.forEachPrime(i -> transform.modulo(i).inverse(values.get(i), coefficients.get(i)));
    }
    return coefficients;
  }

  private Grids<R> newCoefficients() {
    return new Grids<>(basis, shape.allRows(), shape.columns());
  }

  @Override
  public void close() {
    values.close();
  }
}
