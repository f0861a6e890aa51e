package org.ringseq.rings.numbers;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.ringseq.rings.integer.BigIntegers;

/** Takes integers to their residues modulo many primes, and back, in quasi-linear time. */
public final class PrimeTree {
  private final int first;
  private final int end;
  private final BigInteger product;
  private final @Nullable PrimeTree left;
  private final @Nullable PrimeTree right;

  /** For each prime, the inverse of the product of the others; found when it is first needed. */
  private BigInteger @Nullable [] weights;

  /** Takes one or more distinct primes. */
  public PrimeTree(List<Long> primes) {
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

  /** Returns the product of the primes. */
  public BigInteger product() {
    return product;
  }

  /** Returns a word congruent to the value modulo each prime. */
  public long[] residues(BigInteger value) {
    long[] residues = new long[end];
    reduce(value, residues);
    return residues;
  }

  private void reduce(BigInteger value, long[] residues) {
    BigInteger rest =
        value.bitLength() < Long.SIZE ? value : BigIntegers.divideAndRemainder(value, product)[1];
    if (rest.bitLength() < Long.SIZE) {
      Arrays.fill(residues, first, end, rest.longValue());
    } else {
      requireNonNull(left).reduce(rest, residues);
      requireNonNull(right).reduce(rest, residues);
    }
  }

  /** Returns the least integer of 0 or more that has the given residue at each prime's index. */
  public BigInteger combine(IntToLongFunction residues) {
    if (weights == null) {
      weights = new BigInteger[end];
      findWeights(BigInteger.ONE, weights);
    }
    return BigIntegers.mod(weightedSum(residues, weights), product);
  }

  /** Takes the product of the primes outside this branch, modulo that of those inside. */
  private void findWeights(BigInteger others, BigInteger[] found) {
    if (left == null || right == null) {
      found[first] = Euclid.inverse(others, product).orElseThrow();
      return;
    }
    left.findWeights(
        BigIntegers.mod(BigIntegers.multiply(others, right.product), left.product), found);
    right.findWeights(
        BigIntegers.mod(BigIntegers.multiply(others, left.product), right.product), found);
  }

  /** Lagrange's formula: each residue times its weight and the other primes of this branch. */
  private BigInteger weightedSum(IntToLongFunction residues, BigInteger[] known) {
    if (left == null || right == null) {
      return known[first].multiply(BigInteger.valueOf(residues.applyAsLong(first)));
    }
    return BigIntegers.multiply(left.weightedSum(residues, known), right.product)
        .add(BigIntegers.multiply(right.weightedSum(residues, known), left.product));
  }

  /** Returns the integer of least magnitude that has the given residue at each prime's index. */
  public BigInteger combineSigned(IntToLongFunction residues) {
    BigInteger value = combine(residues);
    return value.shiftLeft(1).compareTo(product) > 0 ? value.subtract(product) : value;
  }
}
