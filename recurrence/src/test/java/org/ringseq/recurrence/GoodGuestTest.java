package org.ringseq.recurrence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ringseq.api.Computation;
import org.ringseq.api.LimitExceededException;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.PreparedModulus;
import org.ringseq.recurrence.TestRings.Sample;
import org.ringseq.rings.Rings;

/** How the library behaves in someone else's JVM. */
class GoodGuestTest {
  private static final BigInteger FAR = BigInteger.TEN.pow(18);
  private static final BigInteger ENDLESS = BigInteger.ONE.shiftLeft(50_000_000);

  private static LinearRecurrence<Long> recurrence(long modulus, int order) {
    return TestRings.word(modulus).recurrence(new Random(order), order, 0);
  }

  private static LinearRecurrence<BigInteger> fibonacci() {
    return LinearRecurrence.of(
        Rings.integers(),
        List.of(BigInteger.ONE, BigInteger.ONE),
        List.of(BigInteger.ZERO, BigInteger.ONE));
  }

  @Test
  @Tag("slow")
  void threadsShareRingsPolynomialsAndRecurrences() throws Exception {
    List<Callable<Object>> jobs = new ArrayList<>();
    for (Sample<?> sample : TestRings.all()) {
      jobs.addAll(sharedJobs(sample));
    }
    LinearRecurrence<Long> large = recurrence(1_000_000_007, 20_000);
    jobs.add(() -> large.term(1_000_000));
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      List<Future<Object>> results =
          pool.invokeAll(
              jobs.stream().flatMap(job -> Collections.nCopies(8, job).stream()).toList());
      for (int i = 0; i < jobs.size(); i++) {
        Object alone = jobs.get(i).call();
        for (Future<Object> result : results.subList(8 * i, 8 * i + 8)) {
          assertEquals(alone, result.get());
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static <T> List<Callable<Object>> sharedJobs(Sample<T> sample) {
    boolean fast = !sample.exact() && sample.ring().numbers().isPresent();
    LinearRecurrence<T> recurrence = sample.recurrence(new Random(1), fast ? 400 : 5, 0);
    BigInteger index = BigInteger.valueOf(fast ? 1_000_000 : 40);
    Polynomial<T> polynomial = recurrence.characteristicPolynomial();
    if (polynomial.isZero()) {
      return List.of();
    }
    PreparedModulus<T> modulus = PreparedModulus.of(polynomial);
    return List.of(
        () -> recurrence.term(index),
        () -> polynomial.multiply(polynomial),
        () -> modulus.powerOfX(index));
  }

  /** Each would run for hours. */
  static List<Named<Runnable>> endlessCalls() {
    List<Named<Runnable>> calls = new ArrayList<>();
    for (Algorithm algorithm : Algorithm.values()) {
      calls.add(
          Named.of(
              algorithm.name(), () -> recurrence(1_000_000_007, 200).term(ENDLESS, algorithm)));
    }
    calls.add(Named.of("in parallel", () -> recurrence(Long.MAX_VALUE, 300_000).term(ENDLESS)));
    calls.add(
        Named.of(
            "five methods",
            () ->
                new Sample<>(TestRings.DUAL_NUMBERS, random -> List.of(1, 5), false)
                    .recurrence(new Random(1), 100_000, 0)
                    .term(FAR)));
    calls.add(
        Named.of("stream", () -> recurrence(7, 3).stream(BigInteger.ZERO).forEach(term -> {})));
    calls.add(
        Named.of(
            "huge integers",
            () ->
                Stream.generate(() -> Rings.integers().format(fibonacci().term(300_000_000)))
                    .forEach(text -> {})));
    return calls;
  }

  @ParameterizedTest
  @MethodSource("endlessCalls")
  @Tag("slow")
  void anInterruptStopsALongCallAndTheNextCallWorks(Runnable call) throws Exception {
    CompletableFuture<Long> afterwards = new CompletableFuture<>();
    Thread thread =
        new Thread(
            () ->
                afterwards.completeAsync(
                    () -> {
                      assertThrows(CancellationException.class, call::run);
                      assertTrue(Thread.interrupted());
                      return recurrence(998_244_353, 20_000).term(FAR);
                    },
                    Runnable::run));
    thread.setDaemon(true);
    thread.start();
    Thread.sleep(300);
    thread.interrupt();
    assertEquals(
        recurrence(998_244_353, 20_000).term(FAR, Algorithm.FIDUCCIA),
        afterwards.get(2, TimeUnit.MINUTES));
  }

  @Test
  @Tag("slow")
  void parallelPartsRunInTheCallersPool() throws ExecutionException, InterruptedException {
    AtomicInteger started = new AtomicInteger();
    ForkJoinPool pool =
        new ForkJoinPool(
            2,
            owner -> {
              started.incrementAndGet();
              return new ForkJoinWorkerThread(owner) {};
            },
            null,
            false);
    LinearRecurrence<Long> large = recurrence(998_244_353, 50_000);
    int threads = Math.min(2, Runtime.getRuntime().availableProcessors());
    // The first calls in a JVM may go without a helper.
    for (int call = 0; call < 100 && started.get() < threads; call++) {
      CompletableFuture<Long> term = CompletableFuture.supplyAsync(() -> large.term(FAR), pool);
      assertEquals(large.term(FAR), term.get());
    }
    pool.shutdown();
    assertEquals(threads, started.get());
  }

  @Test
  void aHostCanSetALowerLimitForItsOwnCalls() {
    Computation frugal = Computation.standard().withMemoryLimit(1 << 20);
    LinearRecurrence<Long> large = recurrence(998_244_353, 50_000);
    for (Algorithm algorithm : Algorithm.values()) {
      LimitExceededException refusal =
          assertThrows(
              LimitExceededException.class, () -> frugal.call(() -> large.term(FAR, algorithm)));
      assertTrue(
          refusal.getMessage().endsWith("the limit is 1049 kB") || algorithm == Algorithm.MATRIX,
          refusal.getMessage());
    }
    assertThrows(
        LimitExceededException.class,
        () -> frugal.call(() -> Computation.standard().call(() -> fibonacci().term(10_000_000))));
    assertEquals(BigInteger.valueOf(55), frugal.call(() -> fibonacci().term(10)));
    assertEquals(6_942_418, fibonacci().term(10_000_000).bitLength());
  }

  @ParameterizedTest
  @EnumSource(Algorithm.class)
  void progressRisesTowardsOne(Algorithm algorithm) {
    List<Double> reports = new ArrayList<>();
    Computation.standard()
        .withProgress(reports::add)
        .call(() -> recurrence(998_244_353, 20).term(BigInteger.ONE.shiftLeft(2000), algorithm));
    assertEquals(reports.stream().sorted().distinct().toList(), reports);
    assertTrue(
        reports.get(0) < 0.1
            && reports.get(reports.size() - 1) > 0.9
            && reports.get(reports.size() - 1) <= 1,
        reports.toString());
  }

  @Test
  @Tag("slow")
  void cachesStayBoundedAfterManyModuli() {
    List<Long> ones = Collections.nCopies(300, 1L);
    long before = liveBytes();
    for (long modulus = 1 + (1L << 20), count = 0; count < 100_000; modulus += 1 << 12, count++) {
      Polynomial<Long> f = Polynomial.of(Rings.modulo(modulus), ones);
      assertEquals(300L, f.multiply(f).coefficient(299));
    }
    // Softly held caches survive this collection, so they count.
    assertTrue(liveBytes() - before < 4 << 20);
  }

  private static long liveBytes() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }

  @Test
  @Tag("slow")
  void aSmallHeapGetsAnswersOrRefusalsButNeverRunsOut() throws Exception {
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeap.class.getName())
            .redirectErrorStream(true)
            .start();
    assertEquals(
        List.of("refused", "refused", "refused", "refused", "answered", "answered"),
        new String(child.getInputStream().readAllBytes()).lines().toList());
  }

  /** Runs in a JVM of its own. */
  static final class SmallHeap {
    public static void main(String[] arguments) {
      attempt(() -> fibonacci().term(2_000_000_000));
      attempt(() -> fibonacci().terms(0, 1_000_000));
      attempt(() -> recurrence(7, 2).terms(0, 400_000_000));
      attempt(
          () ->
              LinearRecurrence.of(
                      Rings.modulo(Long.MAX_VALUE),
                      Collections.nCopies(2_000_000, 3L),
                      Collections.nCopies(2_000_000, 5L))
                  .term(FAR));
      attempt(() -> recurrence(998_244_353, 500_000).term(100_000_000));
      attempt(() -> fibonacci().term(30_000_000));
    }

    private static void attempt(Runnable work) {
      try {
        work.run();
        System.out.println("answered");
      } catch (LimitExceededException refusal) {
        System.out.println("refused");
      }
    }
  }
}
