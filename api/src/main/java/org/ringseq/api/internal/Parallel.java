package org.ringseq.api.internal;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs the independent parts of a large job in the caller's fork-join pool, or the common one.
 *
 * <p>The caller works too and waits only for parts that have started, so a busy pool costs speed
 * but cannot block it, and no part outlives the call.
 */
public final class Parallel {
  /** Parts on fewer transform points than this end before another thread wakes. */
  public static final int MIN_POINTS = 1 << 14;

  private static final int PROCESSORS = Runtime.getRuntime().availableProcessors();

  /** Parts end at about the same time, so a short spin usually saves a sleep. */
  private static final long SPIN_NANOS = 200_000;

  private final int count;
  private final Thread caller = Thread.currentThread();
  private final Scope callerScope = Work.scope();
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private final CountDownLatch unfinished;

  /** Cleared at the end, so that a helper still in the pool's queue keeps no data alive. */
  private volatile @Nullable IntConsumer part;

  private Parallel(int count, IntConsumer part) {
    this.count = count;
    this.part = part;
    unfinished = new CountDownLatch(count);
  }

  /** Runs parts 0 to count - 1, each on about {@code points} points, at once if that pays. */
  public static void forEach(int count, long points, IntConsumer part) {
    if (count > 1 && points >= MIN_POINTS && PROCESSORS > 1) {
      new Parallel(count, part).run();
    } else {
      for (int i = 0; i < count; i++) {
        part.accept(i);
      }
    }
  }

  private void run() {
    ForkJoinPool pool =
        ForkJoinTask.inForkJoinPool() ? ForkJoinTask.getPool() : ForkJoinPool.commonPool();
    try {
      for (int i = Math.min(count - 1, pool.getParallelism()); i > 0; i--) {
        pool.execute(this::help);
      }
    } catch (RejectedExecutionException poolIsClosing) {
      // The caller does every part itself.
    }
    runParts();
    awaitParts();
    part = null;
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void help() {
    if (next.get() < count) {
      Work.within(new Scope(callerScope.memoryLimit(), null, this::stopped), this::runParts);
    }
  }

  private boolean stopped() {
    return failure.get() != null || caller.isInterrupted() || callerScope.stopped();
  }

  private Parallel runParts() {
    for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
      try {
        if (failure.get() == null) {
          requireNonNull(part).accept(i);
        }
      } catch (RuntimeException | Error thrown) {
        failure.compareAndSet(null, thrown);
      } finally {
        unfinished.countDown();
      }
    }
    return this;
  }

  private void awaitParts() {
    long start = System.nanoTime();
    while (unfinished.getCount() > 0 && System.nanoTime() - start < SPIN_NANOS) {
      Thread.onSpinWait();
    }
    boolean interrupted = false;
    while (unfinished.getCount() > 0) {
      try {
        unfinished.await();
      } catch (InterruptedException e) {
        interrupted = true;
        failure.compareAndSet(null, new CancellationException("the computation was interrupted"));
      }
    }
    if (interrupted) {
      caller.interrupt();
    }
  }
}
