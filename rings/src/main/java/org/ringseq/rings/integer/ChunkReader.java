package org.ringseq.rings.integer;

import java.util.Arrays;
import org.ringseq.rings.crt.CrtSpectrum;
import org.ringseq.rings.crt.CrtTransform;
import org.ringseq.rings.crt.WordLoader;

/** Feeds a transform with the chunks of some integers, each padded with zeros to a fixed stride. */
final class ChunkReader<R> implements CrtSpectrum.CoefficientSource<R> {
  private final WordLoader<R> loader;
  private final Limbs[] values;
  private final int stride;
  private final Chunking chunking;
  private final long[] chunks;

  /** The words of the integer being read, and the number of its top chunk. */
  private long[] words = new long[1];

  private int top;

  ChunkReader(CrtTransform<R> transform, Chunking chunking, Limbs[] values, int stride) {
    this.values = values;
    this.stride = stride;
    this.chunking = chunking;
    chunks = new long[transform.shape().columns()];
    loader = new WordLoader<>(transform.basis(), chunks.length);
  }

  @Override
  public void fill(R[] residues, int first, int n) {
    for (int done = 0; done < n; ) {
      int chunk = (first + done) % stride;
      if (chunk == 0) {
        Limbs value = values[(first + done) / stride];
        words = value.words();
        top = chunking.count(value.bitLength()) - 1;
      }
      int count = Math.min(n - done, stride - chunk);
      read(chunk, done, count);
      done += count;
    }
    loader.load(residues, chunks, n);
  }

  /** Reads {@code count} chunks of the present integer, from a given one on. */
  private void read(int first, int at, int count) {
    int width = chunking.bits();
    long mask = (1L << width) - 1;
    int unsigned = Math.max(0, Math.min(count, top - first));
    long lowest = (long) first * width;
    for (int i = at; i < at + unsigned; i++, lowest += width) {
      chunks[i] = Limbs.bits(words, lowest) & mask;
    }
    Arrays.fill(chunks, at + unsigned, at + count, 0);
    if (first <= top && unsigned < count) {
      chunks[at + unsigned] = Limbs.bits(words, lowest);
    }
  }
}
