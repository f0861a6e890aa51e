package org.ringseq.rings.integer;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ringseq.api.internal.Parallel;
import org.ringseq.api.internal.Work;
import org.ringseq.rings.crt.CrtPrimes;
import org.ringseq.rings.crt.CrtSpectrum;
import org.ringseq.rings.crt.CrtTransform;
import org.ringseq.rings.ntt.ProductTerm;
import org.ringseq.rings.ntt.TransformLayout;
import org.ringseq.rings.rows.RowFormat;

/**
 * Several sums of products of integers. Small products are added up at once. Those of two huge
 * factors wait, so that each factor is transformed once and each sum is transformed back once.
 */
public final class ProductSums {
  private final BigInteger[] sums;
  private final Map<Integer, List<ProductTerm<Limbs>>> waiting = new TreeMap<>();
  private double bytes;

  ProductSums(int count) {
    sums = new BigInteger[count];
    Arrays.fill(sums, BigInteger.ZERO);
  }

  /** Returns the product of two matrices, each stored row after row. */
  public static Limbs[] matrices(Limbs[] a, Limbs[] b, int rows, int inner, int columns) {
    ProductSums sums = new ProductSums(rows * columns);
    for (int at = 0; at < rows * columns; at++) {
      for (int k = 0; k < inner; k++) {
        sums.add(at, a[at / columns * inner + k], b[k * columns + at % columns], 1);
      }
    }
    return sums.evaluate();
  }

  /** Adds {@code times * a * b} to a sum, where times is 1 or 2 in magnitude. */
  void add(int sum, Limbs a, Limbs b, int times) {
    if (a.signum() == 0 || b.signum() == 0) {
      return;
    }
    if (BigIntegers.suitsTransform(a.bitLength(), b.bitLength())) {
      BigIntegers.requireBits((double) a.bitLength() + b.bitLength());
      waiting.computeIfAbsent(sum, unused -> new ArrayList<>()).add(new ProductTerm<>(a, b, times));
    } else {
      addNow(sum, a, b, times);
    }
  }

  private void addNow(int sum, Limbs a, Limbs b, int times) {
    BigInteger product = BigIntegers.multiply(a.value(), b.value()).shiftLeft(Math.abs(times) - 1);
    BigInteger before = sums[sum];
    sums[sum] =
        times > 0 ? BigIntegers.add(before, product) : BigIntegers.subtract(before, product);
    bytes += (sums[sum].bitLength() - before.bitLength()) / (double) Byte.SIZE;
    Work.require(2 * bytes, "a product with %s integer coefficients", sums.length);
  }

  Limbs[] evaluate() {
    Limbs[] totals = new Limbs[sums.length];
    if (!waiting.isEmpty()) {
      sumWaiting(RowFormat.fastest(), totals);
    }
    for (int i = 0; i < totals.length; i++) {
      totals[i] = totals[i] == null ? Limbs.of(sums[i]) : totals[i].add(Limbs.of(sums[i]));
    }
    return totals;
  }

  private <R> void sumWaiting(RowFormat<R> format, Limbs[] totals) {
    IdentityHashMap<Object, Limbs> distinct = new IdentityHashMap<>();
    long longest = 0;
    int most = 0;
    for (List<ProductTerm<Limbs>> terms : waiting.values()) {
      most = Math.max(most, terms.size());
      for (ProductTerm<Limbs> term : terms) {
        longest = Math.max(longest, (long) term.a().bitLength() + term.b().bitLength());
        distinct.put(term.a().identity(), term.a());
        distinct.put(term.b().identity(), term.b());
      }
    }
    Chunking chunking = Chunking.choose(longest / 2 + 1, longest / 2 + 1, 2L * most);
    TransformLayout shape = TransformLayout.of(chunking.count(longest) + 1);
    double held = distinct.size() * CrtTransform.bytesPerSpectrum(chunking.primes(), shape);
    double toWork = CrtTransform.bytesToWork(chunking.primes(), shape);
    if (!Work.fits(held + toWork)) {
      waiting.forEach(this::addOneByOne);
      return;
    }
    // Each thread needs room to work, and points = 0 keeps to one thread.
    boolean roomy = Work.fits(held + Parallel.threadsFor(distinct.size()) * toWork);
    long points = roomy ? (long) chunking.primes() * shape.length() : 0;
    CrtTransform<R> transform =
        new CrtTransform<>(CrtPrimes.basis(format, chunking.productBits()), shape);
    IdentityHashMap<Object, CrtSpectrum<R>> spectra =
        loadAll(List.copyOf(distinct.values()), transform, chunking, points);
    List<Map.Entry<Integer, List<ProductTerm<Limbs>>>> entries = List.copyOf(waiting.entrySet());
    Parallel.forEach(
        entries.size(),
        points,
        i ->
            totals[entries.get(i).getKey()] =
                sumOf(entries.get(i).getValue(), transform, chunking, spectra));
    spectra.values().forEach(CrtSpectrum::close);
  }

  private static <R> IdentityHashMap<Object, CrtSpectrum<R>> loadAll(
      List<Limbs> factors, CrtTransform<R> transform, Chunking chunking, long points) {
    List<CrtSpectrum<R>> loaded =
        Parallel.map(
            factors.size(),
            points,
            i -> {
              Limbs[] factor = {factors.get(i)};
              int chunks = chunking.count(factor[0].bitLength());
              return Kronecker.load(transform, chunking, factor, chunks);
            });
    IdentityHashMap<Object, CrtSpectrum<R>> spectra = new IdentityHashMap<>();
    for (int i = 0; i < factors.size(); i++) {
      spectra.put(factors.get(i).identity(), loaded.get(i));
    }
    return spectra;
  }

  private void addOneByOne(int sum, List<ProductTerm<Limbs>> terms) {
    for (ProductTerm<Limbs> term : terms) {
      addNow(sum, term.a(), term.b(), term.times());
    }
  }

  private static <R> Limbs sumOf(
      List<ProductTerm<Limbs>> terms,
      CrtTransform<R> transform,
      Chunking chunking,
      IdentityHashMap<Object, CrtSpectrum<R>> spectra) {
    int chunks = 0;
    for (ProductTerm<Limbs> term : terms) {
      chunks =
          Math.max(
              chunks,
              chunking.count(term.a().bitLength()) + chunking.count(term.b().bitLength()) - 1);
    }
    try (CrtSpectrum<R> total = transform.newSpectrum()) {
      total.setSum(
          Lists.transform(
              terms, term -> term.map(factor -> requireNonNull(spectra.get(factor.identity())))));
      return Kronecker.unload(total.interpolate(), transform, chunking, chunks, 0, 1)[0];
    }
  }
}
