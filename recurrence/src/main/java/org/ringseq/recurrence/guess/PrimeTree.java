package org.ringseq.recurrence.guess;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.ringseq.rings.integer.BigIntegers;

/** Takes integers to their residues modulo many primes, and back, in quasi-linear time. */
final class PrimeTree {
  private final int first;
  private final int end;
  private final BigInteger product;
  private final @Nullable PrimeTree left;
  private final @Nullable PrimeTree right;

  /** The inverse of the left product modulo the right one, found when it is first needed. */
  private @Nullable BigInteger leftInverse;

  /** Takes one or more distinct primes. */
  PrimeTree(List<Long> primes) {
    this(primes, 0, primes.size());
  }

  private PrimeTree(List<Long> primes, int first, int end) {
    this.first = first;
    this.end = end;
    if (end - first == 1) {
      left = null;
      right = null;
      product = BigInteger.valueOf(primes.get(first));
    } else {
      int middle = (first + end) >>> 1;
      left = new PrimeTree(primes, first, middle);
      right = new PrimeTree(primes, middle, end);
      product = BigIntegers.multiply(left.product, right.product);
    }
  }

  BigInteger product() {
    return product;
  }

  /** Returns a word congruent to the value modulo each prime. */
  long[] residues(BigInteger value) {
    long[] residues = new long[end];
    reduce(value, residues);
    return residues;
  }

  private void reduce(BigInteger value, long[] residues) {
    BigInteger rest = BigIntegers.divideAndRemainder(value, product)[1];
    if (rest.bitLength() < Long.SIZE) {
      Arrays.fill(residues, first, end, rest.longValue());
    } else {
      requireNonNull(left).reduce(rest, residues);
      requireNonNull(right).reduce(rest, residues);
    }
  }

  /** Returns the least integer of 0 or more that has the given residue at each prime's index. */
  BigInteger combine(IntToLongFunction residues) {
    if (left == null || right == null) {
      return BigInteger.valueOf(residues.applyAsLong(first));
    }
    if (leftInverse == null) {
      leftInverse =
          BigIntegers.inverseModulo(right.reduced(left.product), right.product).orElseThrow();
    }
    BigInteger low = left.combine(residues);
    BigInteger gap = right.combine(residues).subtract(low);
    return low.add(
        BigIntegers.multiply(left.product, right.reduced(BigIntegers.multiply(gap, leftInverse))));
  }

  /** Returns the least residue of 0 or more modulo the product. */
  BigInteger reduced(BigInteger value) {
    BigInteger rest = BigIntegers.divideAndRemainder(value, product)[1];
    return rest.signum() < 0 ? rest.add(product) : rest;
  }
}
