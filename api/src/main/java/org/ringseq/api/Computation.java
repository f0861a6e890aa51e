package org.ringseq.api;

import static java.util.Objects.requireNonNull;

import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.internal.Work;

/**
 * Settings for the ringseq calls that one piece of code makes: a memory limit and a progress
 * listener. Instances are immutable and affect no other thread's calls.
 *
 * <pre>{@code
 * BigInteger term = Computation.standard().withMemoryLimit(64 << 20).call(() -> fibonacci.term(n));
 * }</pre>
 *
 * <p>No setting is needed to stop a call. Interrupt its thread, and it throws {@link
 * java.util.concurrent.CancellationException} with the interrupt status left set.
 */
public final class Computation {
  private static final Computation STANDARD = new Computation(Long.MAX_VALUE, null);

  private final long memoryLimit;
  private final @Nullable DoubleConsumer progress;

  private Computation(long memoryLimit, @Nullable DoubleConsumer progress) {
    this.memoryLimit = memoryLimit;
    this.progress = progress;
  }

  /** Returns the settings of a plain call: limited by the heap alone, with no listener. */
  public static Computation standard() {
    return STANDARD;
  }

  /**
   * Returns settings under which work estimated to need more than {@code bytes} is refused with
   * {@link LimitExceededException}. It never raises the limit set by the heap or an enclosing call.
   *
   * @throws IllegalArgumentException if {@code bytes} is not positive
   */
  public Computation withMemoryLimit(long bytes) {
    if (bytes <= 0) {
      throw new IllegalArgumentException("the memory limit must be positive, but is " + bytes);
    }
    return new Computation(bytes, progress);
  }

  /**
   * Returns settings under which long loops report, on the calling thread, the fraction of them
   * that is done. A call made of several long loops goes from 0 to 1 once for each. Calls that the
   * listener itself makes are not reported.
   */
  public Computation withProgress(DoubleConsumer listener) {
    return new Computation(memoryLimit, requireNonNull(listener, "listener"));
  }

  /** Runs {@code work} on this thread under these settings, and returns its result. */
  public <R> R call(Supplier<R> work) {
    return Work.within(Work.scope().narrowed(memoryLimit, progress), requireNonNull(work, "work"));
  }
}
