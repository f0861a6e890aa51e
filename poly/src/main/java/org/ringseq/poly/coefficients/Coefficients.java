package org.ringseq.poly.coefficients;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.NotInvertibleException;
import org.ringseq.api.Ring;
import org.ringseq.api.RingArray;
import org.ringseq.api.RingMismatchException;
import org.ringseq.api.UnsupportedRingException;
import org.ringseq.api.internal.Messages;
import org.ringseq.api.internal.Work;

/** Small operations on arrays of coefficients. */
public final class Coefficients {
  /** Packing looks for an interrupt once in so many elements. */
  private static final int CHECK_MASK = 1023;

  private Coefficients() {}

  /** Packs a caller's list, which {@code name} names if it holds a null. */
  public static <T> RingArray<T> pack(Ring<T> ring, List<? extends T> elements, String name) {
    RingArray<T> array =
        requireNonNull(ring, "the ring is null").newArray(requireList(elements, name).size());
    int index = 0;
    for (T element : elements) {
      if (element == null) {
        throw new NullPointerException("element " + index + " of the " + name + " is null");
      }
      array.set(index++, ring.canonical(element));
      if ((index & CHECK_MASK) == 0) {
        Work.checkpoint();
      }
    }
    return array;
  }

  private static <E> List<E> requireList(@Nullable List<E> list, String name) {
    if (list == null) {
      throw new NullPointerException("the list of " + name + " is null");
    }
    return list;
  }

  /** Returns an unmodifiable view of an array that nothing will change again. */
  public static <T> List<T> asList(RingArray<T> array) {
    return new View<>(array);
  }

  /** Returns the array of one element. */
  public static <T> RingArray<T> single(Ring<T> ring, T element) {
    RingArray<T> array = ring.newArray(1);
    array.set(0, element);
    return array;
  }

  /** Returns the first {@code count} elements at most: the array itself if it has no more. */
  public static <T> RingArray<T> head(RingArray<T> a, int count) {
    return a.length() <= count ? a : a.slice(0, count);
  }

  /** Returns the array without its trailing zeros: the array itself if it has none. */
  public static <T> RingArray<T> trimmed(RingArray<T> a) {
    int length = a.length();
    while (length > 0 && a.isZero(length - 1)) {
      length--;
    }
    return head(a, length);
  }

  /** Returns the elements in reverse order. */
  public static <T> RingArray<T> reversed(RingArray<T> a) {
    return reversedTail(a, a.length());
  }

  /** Returns the last {@code count} elements at most, last first. */
  public static <T> RingArray<T> reversedTail(RingArray<T> a, int count) {
    return spaced(a, a.length() - 1, -1, Math.min(count, a.length()));
  }

  /** Returns the even (parity 0) or odd (parity 1) coefficients. */
  public static <T> RingArray<T> half(RingArray<T> a, int parity) {
    return spaced(a, parity, 2, (a.length() + 1 - parity) / 2);
  }

  /** Returns {@code count} elements, a step apart, from the one at index {@code from} on. */
  public static <T> RingArray<T> spaced(RingArray<T> a, int from, int step, int count) {
    RingArray<T> spaced = a.ring().newArray(count);
    spaced.copy(0, 1, a, from, step, count);
    return spaced;
  }

  /** Returns a(-x). */
  public static <T> RingArray<T> mirrored(RingArray<T> a) {
    RingArray<T> mirrored = a.slice(0, a.length());
    mirrored.negate(1, 2);
    return mirrored;
  }

  /** Returns {@code x^shift * a(x^2)} in an array of the given length, which must hold it. */
  public static <T> RingArray<T> spread(RingArray<T> a, int shift, int length) {
    RingArray<T> spread = a.ring().newArray(length);
    spread.copy(shift, 2, a, 0, 1, a.length());
    return spread;
  }

  /** Returns the elements of a, and then those of b. */
  public static <T> RingArray<T> joined(RingArray<T> a, RingArray<T> b) {
    RingArray<T> both = a.slice(0, a.length() + b.length());
    both.copy(a.length(), 1, b, 0, 1, b.length());
    return both;
  }

  /** Returns a + b, as long as the longer. */
  public static <T> RingArray<T> sum(RingArray<T> a, RingArray<T> b) {
    RingArray<T> sum = a.slice(0, Math.max(a.length(), b.length()));
    sum.add(0, b, 0, b.length());
    return sum;
  }

  /** Returns a - b, as long as the longer. */
  public static <T> RingArray<T> difference(RingArray<T> a, RingArray<T> b) {
    RingArray<T> difference = a.slice(0, Math.max(a.length(), b.length()));
    difference.subtract(0, b, 0, b.length());
    return difference;
  }

  /** Returns every element times a factor. */
  public static <T> RingArray<T> scaled(RingArray<T> a, T factor) {
    requireRoomForEach(a, single(a.ring(), factor).bytesPerElement());
    RingArray<T> scaled = a.slice(0, a.length());
    scaled.scale(factor);
    return scaled;
  }

  /** Refuses to multiply or divide every element by one of the given size, if that cannot fit. */
  public static void requireRoomForEach(RingArray<?> a, long bytes) {
    if (!Work.fits((double) a.length() * (double) bytes)) {
      long count = IntStream.range(0, a.length()).filter(i -> !a.isZero(i)).count();
      Work.require((double) count * (double) bytes, "scaling %s elements", count);
    }
  }

  /** Returns the inverse of an element, which {@code role} names if it has none. */
  public static <T> T inverse(Ring<T> ring, T element, String role) {
    // A JVM's first lambda costs more than a small query.
    Optional<T> inverse = ring.tryInverse(element);
    if (inverse.isEmpty()) {
      throw new NotInvertibleException(ring, element, role);
    }
    return inverse.get();
  }

  /** Returns the exact quotient of two elements, or throws an exception that names the divisor. */
  public static <T> T quotient(Ring<T> ring, T a, T divisor) {
    Optional<T> quotient = ring.tryDivide(a, divisor);
    if (quotient.isEmpty()) {
      throw new NotInvertibleException(ring, divisor);
    }
    return quotient.get();
  }

  /** Tells whether a factor may be left out. An array's test is strict where a ring's cannot be. */
  public static <T> boolean isOne(Ring<T> ring, T a) {
    return ring.equal(a, ring.one()) && single(ring, ring.subtract(a, ring.one())).isZero(0);
  }

  /** Returns every element over a divisor, if it divides them all and is no zero divisor. */
  public static <T> Optional<RingArray<T>> divided(RingArray<T> a, T divisor) {
    Ring<T> ring = a.ring();
    Optional<T> inverse = ring.tryInverse(divisor);
    if (inverse.isPresent()) {
      return Optional.of(isOne(ring, divisor) ? a : scaled(a, inverse.get()));
    }
    if (ring.tryDivide(ring.zero(), divisor).isEmpty()) {
      return Optional.empty();
    }
    RingArray<T> quotients = ring.newArray(a.length());
    for (int i = 0; i < a.length(); i++) {
      Optional<T> quotient = ring.tryDivide(a.get(i), divisor);
      if (quotient.isEmpty()) {
        return Optional.empty();
      }
      quotients.set(i, quotient.get());
    }
    return Optional.of(quotients);
  }

  /** Returns the greatest common divisor of two elements, or throws if the ring offers none. */
  public static <T> T gcd(Ring<T> ring, T a, T b) {
    Optional<T> gcd = ring.tryGcd(a, b);
    if (gcd.isEmpty()) {
      throw new UnsupportedRingException(
          "a greatest common divisor needs a field or a ring that offers them, which "
              + Messages.brief(ring)
              + " is not");
    }
    return gcd.get();
  }

  /** Returns the images of the elements in another ring. */
  public static <T, S> RingArray<S> mapped(
      RingArray<T> a, Ring<S> ring, Function<? super T, ? extends S> function) {
    return pack(ring, Lists.transform(asList(a), function::apply), "images");
  }

  /** Tells whether two arrays over equal rings hold the same elements. */
  public static <T> boolean equal(RingArray<T> a, RingArray<?> other) {
    if (!a.ring().equals(other.ring()) || a.length() != other.length()) {
      return false;
    }
    @SuppressWarnings("unchecked") // Equal rings have the same type of element.
    RingArray<T> b = (RingArray<T>) other;
    return IntStream.range(0, a.length()).allMatch(i -> a.ring().equal(a.get(i), b.get(i)));
  }

  /** Returns a hash code that agrees with {@link #equal}. */
  public static <T> int hash(RingArray<T> a) {
    int hash = 1;
    for (int i = 0; i < a.length(); i++) {
      hash = 31 * hash + a.ring().hash(a.get(i));
    }
    return hash;
  }

  /** Throws unless the two rings are equal. */
  public static void requireSameRing(Ring<?> first, Ring<?> second) {
    if (!first.equals(second)) {
      throw new RingMismatchException(first, second);
    }
  }

  private static final class View<T> extends AbstractList<T> implements RandomAccess {
    private final RingArray<T> array;

    View(RingArray<T> array) {
      this.array = array;
    }

    @Override
    public T get(int index) {
      return array.get(Objects.checkIndex(index, array.length()));
    }

    @Override
    public int size() {
      return array.length();
    }

    @Override
    public String toString() {
      Text.requireRoomFor(array);
      Text text = new Text().append("[");
      for (int i = 0; i < size(); i++) {
        text.append(i == 0 ? "" : ", ").append(String.valueOf(array.get(i)));
      }
      return text.append("]").toString();
    }
  }
}
