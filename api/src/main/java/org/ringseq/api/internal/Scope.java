package org.ringseq.api.internal;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The settings under which a thread is working.
 *
 * @param stop on a helper thread, tells whether the call that it serves has been given up
 */
public record Scope(
    long memoryLimit, @Nullable DoubleConsumer progress, @Nullable BooleanSupplier stop) {
  /** Returns this scope with a limit no higher, and with the listener if one is given. */
  public Scope narrowed(long limit, @Nullable DoubleConsumer listener) {
    return new Scope(Math.min(memoryLimit, limit), listener == null ? progress : listener, stop);
  }

  boolean stopped() {
    return stop != null && stop.getAsBoolean();
  }
}
