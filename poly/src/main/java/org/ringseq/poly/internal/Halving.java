package org.ringseq.poly.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ringseq.api.Cutoff;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.api.Transform;
import org.ringseq.api.internal.Parallel;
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

  private final List<Operand<T>> operands;
  private final int points;

  private Halving(List<RingArray<T>> numerators, RingArray<T> denominator) {
    Ring<T> ring = denominator.ring();
    int length = denominator.length();
    for (RingArray<T> numerator : numerators) {
      length = Math.max(length, numerator.length());
    }
    Transform<T> transform =
        denominator.length() < ring.cutoff(Cutoff.TRANSFORM_HALVING)
            ? null
            : ring.transform(2 * length).orElse(null);
    points = transform == null ? 0 : transform.length();
    operands =
        transform == null
            ? asArrays(numerators, denominator)
            : asSpectra(transform, numerators, denominator);
  }

  /** Starts on some numerators, perhaps none, and their denominator. */
  public static <T> Halving<T> of(List<RingArray<T>> numerators, RingArray<T> denominator) {
    return new Halving<>(numerators, denominator);
  }

  private static <T> List<Operand<T>> asArrays(
      List<RingArray<T>> numerators, RingArray<T> denominator) {
    List<Operand<T>> operands = new ArrayList<>(numerators.size() + 1);
    for (RingArray<T> p : numerators) {
      // Halving moves a length towards the denominator's, and never past it.
      operands.add(new ArrayOperand<>(p, Math.max(p.length(), denominator.length() - 1)));
    }
    operands.add(new ArrayOperand<>(denominator, denominator.length()));
    return operands;
  }

  private static <T> List<Operand<T>> asSpectra(
      Transform<T> transform, List<RingArray<T>> numerators, RingArray<T> denominator) {
    return Parallel.map(
        numerators.size() + 1,
        transform.length(),
        i ->
            new SpectrumOperand<>(
                transform, i < numerators.size() ? numerators.get(i) : denominator));
  }

  /** Returns a denominator as one that takes whole steps itself, if that is the fastest way. */
  @SuppressWarnings("unchecked") // An array shares with arrays of its own ring.
  public static <T> Optional<SharedDenominator<T>> shared(RingArray<T> denominator) {
    return denominator instanceof SharedDenominator<?> shared
            && denominator.length() < denominator.ring().cutoff(Cutoff.TRANSFORM_HALVING)
        ? Optional.of((SharedDenominator<T>) shared)
        : Optional.empty();
  }

  /** Returns the numerators in order, and then the denominator. */
  public List<Operand<T>> operands() {
    return operands;
  }

  /** Returns the last operand. */
  public Operand<T> denominator() {
    return operands.get(operands.size() - 1);
  }

  /** Returns the points in each operand; 0 without a transform, when only one thread may work. */
  public int points() {
    return points;
  }

  @Override
  public void close() {
    for (Operand<T> operand : operands) {
      if (operand instanceof SpectrumOperand<T> spectrum) {
        spectrum.close();
      }
    }
  }
}
