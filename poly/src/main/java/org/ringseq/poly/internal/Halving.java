package org.ringseq.poly.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.Cutoff;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.api.Transform;
import org.ringseq.api.internal.SharedDenominator;

/**
 * The step that Bostan-Mori and Graeffe's method repeat: replace a polynomial f by the even or odd
 * coefficients of f(x) q(-x), where q is the denominator.
 *
 * <p>Where the ring has a transform, operands stay transformed from one step to the next. No step
 * allocates, unless it goes through Karatsuba's product.
 */
public final class Halving<T> implements AutoCloseable {
  /** A polynomial, in the form in which it is halved fastest. */
  public interface Operand<T> {
    /** Computes this operand's next value, but keeps showing the present one. */
    void prepare(Operand<T> denominator, int parity);

    /** Moves to the value that {@link #prepare} computed. */
    void advance();

    /**
     * Returns the first {@code count} coefficients of the next value, and keeps the present one.
     */
    RingArray<T> finish(Operand<T> denominator, int parity, int count);
  }

  private final @Nullable Transform<T> transform;
  private final List<SpectrumOperand<T>> spectra = new ArrayList<>();
  private final Operand<T> denominator;
  private final int denominatorLength;

  private Halving(RingArray<T> denominator, int length) {
    Ring<T> ring = denominator.ring();
    transform =
        denominator.length() < ring.cutoff(Cutoff.TRANSFORM_HALVING)
            ? null
            : ring.transform(2 * length).orElse(null);
    denominatorLength = denominator.length();
    this.denominator = numerator(denominator);
  }

  /** Starts on a denominator; neither it nor any numerator is longer than {@code length}. */
  public static <T> Halving<T> of(RingArray<T> denominator, int length) {
    return new Halving<>(denominator, length);
  }

  /** Returns a denominator as one that takes whole steps itself, if that is the fastest way. */
  @SuppressWarnings("unchecked") // An array shares with arrays of its own ring.
  public static <T> Optional<SharedDenominator<T>> shared(RingArray<T> denominator) {
    return denominator instanceof SharedDenominator<?> shared
            && denominator.length() < denominator.ring().cutoff(Cutoff.TRANSFORM_HALVING)
        ? Optional.of((SharedDenominator<T>) shared)
        : Optional.empty();
  }

  /** Returns the denominator as an operand. */
  public Operand<T> denominator() {
    return denominator;
  }

  /** Returns a further operand. */
  public Operand<T> numerator(RingArray<T> coefficients) {
    if (transform == null) {
      // Halving moves a length towards the denominator's, and never past it.
      return new ArrayOperand<>(
          coefficients, Math.max(coefficients.length(), denominatorLength - 1));
    }
    SpectrumOperand<T> operand = new SpectrumOperand<>(transform, coefficients);
    spectra.add(operand);
    return operand;
  }

  /** Returns the points in each operand; 0 without a transform, when only one thread may work. */
  public int points() {
    return transform == null ? 0 : transform.length();
  }

  @Override
  public void close() {
    for (SpectrumOperand<T> operand : spectra) {
      operand.close();
    }
  }
}
