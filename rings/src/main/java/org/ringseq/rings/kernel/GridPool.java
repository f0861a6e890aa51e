package org.ringseq.rings.kernel;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Grids that are free for reuse, because fresh heap is slow to touch. The pool is bounded, and the
 * collector may empty it at any time. A grid comes back with whatever it last held.
 */
final class GridPool {
  private static final long MAX_BYTES = Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 8);
  private static final int MAX_GRIDS = 256;

  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Entry(RowFormat<?> format, Object[] grid, int columns) {
    long bytes() {
      return (long) grid.length * columns * Long.BYTES;
    }
  }

  private static SoftReference<GridPool> shared = new SoftReference<>(new GridPool());

  /** The grid given back last comes first, since it is the likeliest to be in cache. */
  private final Deque<Entry> entries = new ArrayDeque<>();

  private long bytes;

  private GridPool() {}

  static <R> R[] take(RowFormat<R> format, int rows, int columns) {
    @SuppressWarnings("unchecked") // A grid is filed under the format that made it.
    R[] grid = (R[]) find(format, rows, columns);
    return grid != null ? grid : format.newGrid(rows, columns);
  }

  private static synchronized Object @Nullable [] find(RowFormat<?> format, int rows, int columns) {
    GridPool pool = pool();
    for (Iterator<Entry> entries = pool.entries.iterator(); entries.hasNext(); ) {
      Entry entry = entries.next();
      if (entry.format() == format && entry.grid().length == rows && entry.columns() == columns) {
        entries.remove();
        pool.bytes -= entry.bytes();
        return entry.grid();
      }
    }
    return null;
  }

  static synchronized <R> void giveBack(RowFormat<R> format, R[] grid, int columns) {
    GridPool pool = pool();
    Entry entry = new Entry(format, grid, columns);
    pool.entries.addFirst(entry);
    pool.bytes += entry.bytes();
    while (pool.bytes > MAX_BYTES || pool.entries.size() > MAX_GRIDS) {
      pool.bytes -= pool.entries.removeLast().bytes();
    }
  }

  private static GridPool pool() {
    GridPool pool = shared.get();
    if (pool == null) {
      pool = new GridPool();
      shared = new SoftReference<>(pool);
    }
    return pool;
  }
}
