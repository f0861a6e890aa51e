package org.ringseq.rings.numbers;

import com.google.common.collect.Comparators;
import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ringseq.api.NumberView;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.api.internal.Work;
import org.ringseq.rings.word.WordRing;

/**
 * A problem over Z or Q, solved modulo more and more word primes. A prime is unlucky if the problem
 * degenerates modulo it. Only finitely many are, and they are dropped when a luckier one comes.
 */
public final class ModularImages<T> {
  /** Primes are taken downwards from here. */
  public static final long PRIME_BOUND = 1L << 62;

  /** The largest of them. Most problems need no other, and the search costs more than they do. */
  private static final long FIRST_PRIME = PRIME_BOUND - 57;

  /** The residues of the input, and those of the answer. */
  private static final int COPIES = 2;

  private static final Comparator<Iterable<Integer>> RANKS =
      Comparators.lexicographical(Comparator.<Integer>naturalOrder());

  /**
   * The answer modulo one prime.
   *
   * @param rank is lexicographically least for the lucky primes; equal ranks have as many values
   */
  public record Image(List<Integer> rank, RingArray<Long> values) {}

  private final RingArray<T> input;
  private final NumberView<T> numbers;
  private final Function<RingArray<Long>, Image> solver;
  private final List<Long> primes = new ArrayList<>();
  private final List<Image> images = new ArrayList<>();
  private long lastPrime = PRIME_BOUND + 1;

  /** Solves the problem modulo a first prime. */
  public ModularImages(RingArray<T> input, Function<RingArray<Long>, Image> solver) {
    this.input = input;
    this.solver = solver;
    numbers = input.ring().numbers().orElseThrow();
    while (images.isEmpty()) {
      refine();
    }
  }

  /**
   * Adds primes until the check makes an answer of the fractions that have these images. It returns
   * nothing as soon as the luckiest image shows that there is no answer to look for.
   */
  public <R> Optional<R> lift(
      Predicate<Image> hasAnswer, Function<ReconstructedFractions, Optional<R>> check) {
    for (; hasAnswer.test(best()); refine()) {
      Optional<R> answer = candidate().flatMap(check);
      if (answer.isPresent()) {
        return answer;
      }
    }
    return Optional.empty();
  }

  /** Returns one of the luckiest images so far. */
  public Image best() {
    return images.get(0);
  }

  /** Tries half as many more primes as are in use. */
  private void refine() {
    int count = Math.max(1, primes.size() / 2);
    int all = primes.size() + count;
    Work.require(
        (double) COPIES * all * input.length() * Long.BYTES, "the work modulo %s primes", all);
    List<Long> batch = new ArrayList<>();
    List<RingArray<Long>> reduced = new ArrayList<>();
    while (batch.size() < count) {
      Work.checkpoint();
      lastPrime = lastPrime == PRIME_BOUND + 1 ? FIRST_PRIME : primeBelow(lastPrime);
      batch.add(lastPrime);
      reduced.add(WordRing.of(lastPrime).newArray(input.length()));
    }
    boolean[] dividesDenominator = reduce(new PrimeTree(batch), reduced);
    for (int i = 0; i < count; i++) {
      if (!dividesDenominator[i]) {
        offer(batch.get(i), solver.apply(reduced.get(i)));
      }
    }
  }

  private static long primeBelow(long odd) {
    long candidate = odd - 2;
    while (!LongMath.isPrime(candidate)) {
      candidate -= 2;
    }
    return candidate;
  }

  private boolean[] reduce(PrimeTree batch, List<RingArray<Long>> targets) {
    boolean[] dividesDenominator = new boolean[targets.size()];
    for (int index = 0; index < input.length(); index++) {
      T element = input.get(index);
      BigInteger denominator = numbers.denominator(element);
      long[] numerators = batch.residues(numbers.numerator(element));
      long[] denominators = batch.residues(denominator);
      for (int i = 0; i < numerators.length; i++) {
        Ring<Long> field = targets.get(i).ring();
        long residue = field.valueOf(numerators[i]);
        if (denominators[i] != 1) {
          Optional<Long> inverse = field.tryInverse(denominators[i]);
          dividesDenominator[i] |= inverse.isEmpty();
          residue = field.multiply(residue, inverse.orElse(0L));
        }
        targets.get(i).set(index, residue);
      }
    }
    return dividesDenominator;
  }

  private void offer(long prime, Image image) {
    int order = images.isEmpty() ? 0 : RANKS.compare(image.rank(), best().rank());
    if (order < 0) {
      primes.clear();
      images.clear();
    }
    if (order <= 0) {
      primes.add(prime);
      images.add(image);
    }
  }

  /** Returns the small fractions that have these images, if any; the caller must check them. */
  public Optional<ReconstructedFractions> candidate() {
    PrimeTree tree = new PrimeTree(primes);
    return ReconstructedFractions.of(
        best().values().length(),
        index -> tree.combine(prime -> images.get(prime).values().get(index)),
        tree.product());
  }
}
