package org.ringseq.laws;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;

/**
 * Compares results in one ring, and computes expected ones from the five required methods alone.
 */
final class Checker<T> {
  private final Ring<T> ring;

  Checker(Ring<T> ring) {
    this.ring = ring;
  }

  void that(String law, boolean holds) {
    if (!holds) {
      throw failure(law, "");
    }
  }

  void equal(String law, T expected, T actual) {
    if (!ring.equal(expected, actual)) {
      throw failure(law, difference(expected, actual));
    }
  }

  void equalLists(String law, List<T> expected, List<T> actual) {
    if (expected.size() != actual.size()) {
      throw failure(law, ": expected " + expected.size() + " elements but got " + actual.size());
    }
    for (int i = 0; i < expected.size(); i++) {
      if (!ring.equal(expected.get(i), actual.get(i))) {
        throw failure(law, " at position " + i + difference(expected.get(i), actual.get(i)));
      }
    }
  }

  void holds(String law, List<T> expected, RingArray<T> actual) {
    equalLists(law, expected, IntStream.range(0, actual.length()).mapToObj(actual::get).toList());
  }

  void refuses(String law, Class<? extends RuntimeException> expected, Runnable call) {
    try {
      call.run();
    } catch (RuntimeException thrown) {
      if (expected.isInstance(thrown)) {
        return;
      }
      throw failure(law, ": expected " + expected.getSimpleName() + " but got " + thrown);
    }
    throw failure(law, ": expected " + expected.getSimpleName() + " but nothing was thrown");
  }

  /** Elements cannot be copied, so a change shows only in their text or their hash code. */
  void leavesUnchanged(String operation, List<T> operands, Runnable call) {
    List<String> texts = operands.stream().map(ring::format).toList();
    List<Integer> hashes = operands.stream().map(ring::hash).toList();
    call.run();
    for (int i = 0; i < operands.size(); i++) {
      String text = ring.format(operands.get(i));
      if (!text.equals(texts.get(i)) || ring.hash(operands.get(i)) != hashes.get(i)) {
        throw failure(
            operation + " leaves its operands unchanged", ": " + texts.get(i) + " became " + text);
      }
    }
  }

  private String difference(T expected, T actual) {
    return ": expected " + ring.format(expected) + " but got " + ring.format(actual);
  }

  private AssertionError failure(String law, String detail) {
    return new AssertionError("the law \"" + law + "\" fails in " + ring + detail);
  }

  RingArray<T> array(List<T> elements) {
    RingArray<T> array = ring.newArray(elements.size());
    for (int i = 0; i < elements.size(); i++) {
      array.set(i, elements.get(i));
    }
    return array;
  }

  /** Returns {@code count} elements from {@code from} on, with zeros past the list's end. */
  List<T> range(List<T> list, int from, int count) {
    return IntStream.range(from, from + count)
        .mapToObj(i -> i < list.size() ? list.get(i) : ring.zero())
        .toList();
  }

  List<T> sum(List<T> a, List<T> b) {
    int length = Math.max(a.size(), b.size());
    List<T> sum = new ArrayList<>(range(a, 0, length));
    for (int i = 0; i < b.size(); i++) {
      sum.set(i, ring.add(sum.get(i), b.get(i)));
    }
    return sum;
  }

  List<T> product(List<T> a, List<T> b) {
    List<T> product =
        new ArrayList<>(Collections.nCopies(Math.max(0, a.size() + b.size() - 1), ring.zero()));
    for (int i = 0; i < a.size(); i++) {
      for (int j = 0; j < b.size(); j++) {
        product.set(i + j, ring.add(product.get(i + j), ring.multiply(a.get(i), b.get(j))));
      }
    }
    return product;
  }

  /** Returns the even or odd coefficients of a(x) b(-x). */
  List<T> halfProduct(List<T> a, List<T> b, int parity) {
    List<T> mirrored = new ArrayList<>(b);
    for (int i = 1; i < b.size(); i += 2) {
      mirrored.set(i, ring.negate(b.get(i)));
    }
    List<T> product = product(a, mirrored);
    return IntStream.iterate(parity, i -> i < product.size(), i -> i + 2)
        .mapToObj(product::get)
        .toList();
  }
}
