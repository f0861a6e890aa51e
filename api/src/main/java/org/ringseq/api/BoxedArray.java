package org.ringseq.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ringseq.api.internal.Work;

/** The array of a ring that does not pack its elements. */
final class BoxedArray<T> extends RingArray<T> {
  private final List<T> elements;

  BoxedArray(Ring<T> ring, int length) {
    super(ring);
    Work.requireArray(length, Long.BYTES);
    elements = new ArrayList<>(Collections.nCopies(length, ring.zero()));
  }

  @Override
  public int length() {
    return elements.size();
  }

  @Override
  public T get(int index) {
    return elements.get(index);
  }

  @Override
  public void set(int index, T value) {
    elements.set(index, value);
  }
}
