package org.ringseq.cli.judge;

import java.util.AbstractList;
import java.util.RandomAccess;

/** An array of words seen as a list. Guava's own view would load much of Guava at start-up. */
final class Words extends AbstractList<Long> implements RandomAccess {
  private final long[] values;

  Words(long[] values) {
    this.values = values;
  }

  @Override
  public Long get(int index) {
    return values[index];
  }

  @Override
  public int size() {
    return values.length;
  }
}
