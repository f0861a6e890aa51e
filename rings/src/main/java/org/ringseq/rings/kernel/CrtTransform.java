package org.ringseq.rings.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.ringseq.api.internal.Parallel;
import org.ringseq.api.internal.Work;

/** The transform of one shape, modulo each prime of a basis, for polynomials over the integers. */
public final class CrtTransform<R> {
  /** Two factors, the rows of coefficients, and room for the result. */
  private static final int GRIDS_IN_A_PRODUCT = 4;

  private final CrtBasis<R> basis;
  private final Shape shape;
  private final List<PrimeTransform<R>> transforms = new ArrayList<>();

  /**
   * Prepares the tables.
   *
   * @throws org.ringseq.api.LimitExceededException if a product of this shape would not fit in
   *     memory
   */
  public CrtTransform(CrtBasis<R> basis, Shape shape) {
    Work.require(
        GRIDS_IN_A_PRODUCT * bytesPerSpectrum(basis.size(), shape),
        "a transform of %s points",
        shape.length());
    this.basis = basis;
    this.shape = shape;
    for (int i = 0; i < basis.size(); i++) {
      transforms.add(new PrimeTransform<>(basis.prime(i), shape));
    }
  }

  /** Returns the size of one spectrum. */
  public static double bytesPerSpectrum(int primes, Shape shape) {
    return (double) primes * shape.length() * Long.BYTES;
  }

  /** Returns the primes. */
  public CrtBasis<R> basis() {
    return basis;
  }

  /** Returns the layout. */
  public Shape shape() {
    return shape;
  }

  /** Returns a full spectrum of undefined value. */
  public CrtSpectrum<R> newSpectrum() {
    return new CrtSpectrum<>(this, shape.columns());
  }

  CrtSpectrum<R> newHalfSpectrum() {
    return new CrtSpectrum<>(this, shape.columns() / 2);
  }

  PrimeTransform<R> modulo(int prime) {
    return transforms.get(prime);
  }

  /** Runs one part for each prime, in parallel if they are large. */
  void forEachPrime(IntConsumer part) {
    Parallel.forEach(transforms.size(), shape.length(), part);
  }
}
