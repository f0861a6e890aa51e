package org.ringseq.rings.kernel;

import java.lang.ref.SoftReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** A prime with its kernel and its tables of roots, which are made on demand and softly held. */
public final class NttPrime<R> {
  /** The tables for one length; the numbers are constants. */
  record Tables<R>(
      Roots<R> forward, Roots<R> inverse, long half, long inverseLength, long inverseHalfLength) {}

  private final RowFormat<R> format;
  private final RowKernel<R> kernel;
  private final int maxLogLength;

  /** A root of unity of order {@code 2^maxLogLength}, as a constant. */
  private final long primitive;

  private final AtomicReferenceArray<@Nullable SoftReference<Tables<R>>> tables =
      new AtomicReferenceArray<>(Integer.SIZE);

  /** Takes an odd prime that the format supports. */
  public NttPrime(RowFormat<R> format, long prime) {
    this.format = format;
    kernel = format.kernel(prime);
    maxLogLength = Long.numberOfTrailingZeros(prime - 1);
    long candidate = 2;
    while (power(kernel.constant(candidate), (prime - 1) / 2) == kernel.constant(1)) {
      candidate++;
    }
    // The order of a quadratic non-residue has every factor 2 that p - 1 has.
    primitive = power(kernel.constant(candidate), (prime - 1) >> maxLogLength);
  }

  /** Returns the arithmetic modulo this prime. */
  public RowKernel<R> kernel() {
    return kernel;
  }

  /** Returns the format of the kernel's rows. */
  public RowFormat<R> format() {
    return format;
  }

  /** Tells whether this prime has the roots of unity that the shape needs. */
  public boolean serves(Shape shape) {
    return shape.logLength() <= maxLogLength;
  }

  Tables<R> tables(Shape shape) {
    SoftReference<Tables<R>> held = tables.get(shape.logLength());
    Tables<R> found = held == null ? null : held.get();
    if (found == null) {
      long root = power(primitive, 1L << (maxLogLength - shape.logLength()));
      long half = kernel.constant((kernel.modulus() + 1) / 2);
      found =
          new Tables<>(
              new Roots<>(format, kernel, shape, root),
              new Roots<>(format, kernel, shape, inverse(root)),
              half,
              power(half, shape.logLength()),
              power(half, shape.logLength() - 1));
      tables.set(shape.logLength(), new SoftReference<>(found));
    }
    return found;
  }

  /** Inverts a constant. */
  long inverse(long constant) {
    return power(constant, kernel.modulus() - 2);
  }

  private long power(long constant, long exponent) {
    long power = kernel.constant(1);
    for (long bit = Long.highestOneBit(exponent); bit > 0; bit >>= 1) {
      power = kernel.times(power, power);
      if ((exponent & bit) != 0) {
        power = kernel.times(power, constant);
      }
    }
    return power;
  }
}
