package org.ringseq.rings.integer;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.ringseq.api.internal.Work;
import org.ringseq.rings.kernel.CrtSpectrum;
import org.ringseq.rings.kernel.CrtTransform;
import org.ringseq.rings.kernel.RowFormat;
import org.ringseq.rings.kernel.Shape;

/**
 * Several sums of products of integers. Small products are added up at once. Those of two huge
 * factors wait, so that each factor is transformed once and each sum is transformed back once.
 */
final class ProductSums {
  private record Term(BigInteger a, BigInteger b, int times) {}

  private final BigInteger[] sums;
  private final Map<Integer, List<Term>> waiting = new TreeMap<>();
  private double bytes;

  ProductSums(int count) {
    sums = new BigInteger[count];
    Arrays.fill(sums, BigInteger.ZERO);
  }

  /** Returns the sum of {@code a[from + i] * b[otherFrom + i*step]} for i below count. */
  static BigInteger dot(
      BigInteger[] a, int from, BigInteger[] b, int otherFrom, int step, int count) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < count; i++) {
      sum = sum.add(BigIntegers.multiply(a[from + i], b[otherFrom + i * step]));
    }
    return sum;
  }

  /** Adds {@code times * a * b} to a sum, where times is 1 or 2 in magnitude. */
  void add(int sum, BigInteger a, BigInteger b, int times) {
    if (a.signum() == 0 || b.signum() == 0) {
      return;
    }
    if (BigIntegers.isHuge(Math.min(a.bitLength(), b.bitLength()))
        && !BigIntegers.isLopsided(a, b)) {
      BigIntegers.requireBits((double) a.bitLength() + b.bitLength());
      waiting.computeIfAbsent(sum, unused -> new ArrayList<>()).add(new Term(a, b, times));
      return;
    }
    BigInteger product = BigIntegers.multiply(a, b).shiftLeft(Math.abs(times) - 1);
    BigInteger before = sums[sum];
    sums[sum] = times > 0 ? before.add(product) : before.subtract(product);
    bytes += (sums[sum].bitLength() - before.bitLength()) / (double) Byte.SIZE;
    Work.require(2 * bytes, "a product with %s integer coefficients", sums.length);
  }

  BigInteger[] evaluate() {
    if (!waiting.isEmpty()) {
      addWaiting(RowFormat.fastest());
    }
    return sums;
  }

  private <R> void addWaiting(RowFormat<R> format) {
    Set<BigInteger> factors = Collections.newSetFromMap(new IdentityHashMap<>());
    long longest = 0;
    int most = 0;
    for (List<Term> terms : waiting.values()) {
      most = Math.max(most, terms.size());
      for (Term term : terms) {
        longest = Math.max(longest, (long) term.a().bitLength() + term.b().bitLength());
        factors.add(term.a());
        factors.add(term.b());
      }
    }
    Chunking chunking = Chunking.choose(longest / 2 + 1, longest / 2 + 1, 2L * most);
    Shape shape = Shape.of(chunking.count(longest) + 1);
    int primes = chunking.primes();
    if (!Work.fits(
        factors.size() * CrtTransform.bytesPerSpectrum(primes, shape)
            + CrtTransform.bytesToWork(primes, shape))) {
      waiting.forEach(this::addOneByOne);
      return;
    }
    CrtTransform<R> transform = new CrtTransform<>(format.crtPrimes().basis(primes), shape);
    IdentityHashMap<BigInteger, CrtSpectrum<R>> spectra = new IdentityHashMap<>();
    Function<BigInteger, CrtSpectrum<R>> spectrumOf =
        factor ->
            spectra.computeIfAbsent(
                factor,
                unused ->
                    Kronecker.load(
                        transform,
                        chunking,
                        new BigInteger[] {factor},
                        chunking.count(factor.bitLength())));
    for (Map.Entry<Integer, List<Term>> entry : waiting.entrySet()) {
      sums[entry.getKey()] =
          sums[entry.getKey()].add(sumOf(entry.getValue(), transform, chunking, spectrumOf));
    }
    spectra.values().forEach(CrtSpectrum::close);
  }

  private void addOneByOne(int sum, List<Term> terms) {
    for (Term term : terms) {
      sums[sum] =
          sums[sum].add(
              BigIntegers.multiply(term.a(), term.b()).multiply(BigInteger.valueOf(term.times())));
    }
  }

  private static <R> BigInteger sumOf(
      List<Term> terms,
      CrtTransform<R> transform,
      Chunking chunking,
      Function<BigInteger, CrtSpectrum<R>> spectrumOf) {
    int chunks = 0;
    try (CrtSpectrum<R> total = transform.newSpectrum()) {
      total.setZero();
      for (Term term : terms) {
        total.addProduct(spectrumOf.apply(term.a()), spectrumOf.apply(term.b()), term.times());
        chunks =
            Math.max(
                chunks,
                chunking.count(term.a().bitLength()) + chunking.count(term.b().bitLength()) - 1);
      }
      return Kronecker.unload(total.interpolate(), transform, chunking, chunks, 0, 1)[0];
    }
  }
}
