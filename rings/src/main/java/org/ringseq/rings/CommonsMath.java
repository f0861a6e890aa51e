package org.ringseq.rings;

import static java.util.Objects.requireNonNull;

import org.apache.commons.math3.Field;
import org.apache.commons.math3.FieldElement;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.util.LocalizedFormats;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.fraction.BigFractionField;
import org.apache.commons.math3.fraction.Fraction;
import org.apache.commons.math3.fraction.FractionField;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.Ring;
import org.ringseq.api.RingMismatchException;
import org.ringseq.api.UnsupportedRingException;
import org.ringseq.api.internal.Messages;

/**
 * The bridge between rings and the fields of Apache Commons Math, in both directions.
 *
 * <pre>{@code
 * Ring<Complex> complex = CommonsMath.ring(ComplexField.getInstance());
 * CommonsMath.RingField<Long> gf7 = CommonsMath.field(Rings.modulo(7L));
 * Long five = gf7.element(3L).reciprocal().value();
 * }</pre>
 */
public final class CommonsMath {
  private CommonsMath() {}

  /**
   * Returns a field as a ring, in constant time. Equal fields give equal rings.
   *
   * <p>{@link BigFractionField} gives {@link Rings#rationals} itself, and a {@link RingField} keeps
   * the speed of its ring. {@link FractionField} computes in the rationals too, and throws {@link
   * LimitExceededException} for a value whose parts do not fit an int. Floating-point fields round
   * as they always do, so results over them are approximate.
   */
  @SuppressWarnings("unchecked") // Each class of field that is tested for fixes T.
  public static <T extends FieldElement<T>> Ring<T> ring(Field<T> field) {
    Field<?> known = requireNonNull(field, "the field is null");
    if (known instanceof BigFractionField) {
      return (Ring<T>) Rings.rationals();
    }
    if (known instanceof FractionField) {
      return (Ring<T>)
          Rings.mapped(Rings.rationals(), CommonsMath::widen, CommonsMath::narrow, Fraction.class);
    }
    if (known instanceof RingField<?> ours) {
      return (Ring<T>) ours.asRing();
    }
    return new FieldRing<>(field);
  }

  /**
   * Returns a ring as a field, for use in a {@code FieldMatrix} and the like. Equal rings give
   * equal fields.
   *
   * @throws UnsupportedRingException if the ring {@linkplain Ring#isField is not a field}
   */
  public static <T> RingField<T> field(Ring<T> ring) {
    if (!requireNonNull(ring, "the ring is null").isField()) {
      throw new UnsupportedRingException(
          "Commons Math needs a field, and " + Messages.brief(ring) + " is not known to be one");
    }
    return new RingField<>(ring);
  }

  private static BigFraction widen(Fraction a) {
    return new BigFraction(a.getNumerator(), a.getDenominator());
  }

  private static Fraction narrow(BigFraction a) {
    if (Math.max(a.getNumerator().bitLength(), a.getDenominator().bitLength()) >= Integer.SIZE) {
      throw new LimitExceededException(
          Messages.brief(Rings.rationals().format(a))
              + " does not fit a Fraction; use BigFractionField");
    }
    return new Fraction(a.getNumeratorAsInt(), a.getDenominatorAsInt());
  }

  /**
   * A ring seen as a Commons Math field. Immutable.
   *
   * @param <T> the type of the ring's elements
   */
  public static final class RingField<T> implements Field<Element<T>> {
    private final Ring<T> ring;

    private RingField(Ring<T> ring) {
      this.ring = ring;
    }

    /** Returns an element of the ring as an element of this field. */
    public Element<T> element(T value) {
      return new Element<>(this, ring.canonical(requireNonNull(value, "the value is null")));
    }

    @Override
    public Element<T> getZero() {
      return element(ring.zero());
    }

    @Override
    public Element<T> getOne() {
      return element(ring.one());
    }

    @Override
    @SuppressWarnings("unchecked") // One class serves every T.
    public Class<Element<T>> getRuntimeClass() {
      return (Class<Element<T>>) (Class<?>) Element.class;
    }

    private Ring<Element<T>> asRing() {
      return Rings.<Element<T>, T>mapped(ring, this::unwrap, this::element, Element.class);
    }

    private T unwrap(Element<T> element) {
      if (!equals(requireNonNull(element, "the element is null").field)) {
        throw new RingMismatchException(ring, element.field.ring);
      }
      return element.value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof RingField<?> that && ring.equals(that.ring);
    }

    @Override
    public int hashCode() {
      return ring.hashCode();
    }

    @Override
    public String toString() {
      return ring.toString();
    }
  }

  /**
   * An immutable element of a {@link RingField}. Division by zero throws {@link
   * MathArithmeticException}, and an operand from another field {@link RingMismatchException}.
   *
   * @param <T> the type of the ring's elements
   */
  public static final class Element<T> implements FieldElement<Element<T>> {
    private final RingField<T> field;
    private final T value;

    private Element(RingField<T> field, T value) {
      this.field = field;
      this.value = value;
    }

    /** Returns the element of the ring. */
    public T value() {
      return value;
    }

    @Override
    public RingField<T> getField() {
      return field;
    }

    @Override
    public Element<T> add(Element<T> other) {
      return new Element<>(field, field.ring.add(value, field.unwrap(other)));
    }

    @Override
    public Element<T> subtract(Element<T> other) {
      return new Element<>(field, field.ring.subtract(value, field.unwrap(other)));
    }

    @Override
    public Element<T> negate() {
      return new Element<>(field, field.ring.negate(value));
    }

    @Override
    public Element<T> multiply(int times) {
      return new Element<>(field, field.ring.multiply(value, field.ring.valueOf(times)));
    }

    @Override
    public Element<T> multiply(Element<T> other) {
      return new Element<>(field, field.ring.multiply(value, field.unwrap(other)));
    }

    @Override
    public Element<T> divide(Element<T> other) {
      return multiply(other.reciprocal());
    }

    @Override
    public Element<T> reciprocal() {
      if (field.ring.isZero(value)) {
        throw new MathArithmeticException(LocalizedFormats.ZERO_DENOMINATOR);
      }
      return new Element<>(field, field.ring.inverse(value));
    }

    @Override
    @SuppressWarnings("unchecked") // Equal fields have the same type of element.
    public boolean equals(@Nullable Object other) {
      return other instanceof Element<?> that
          && field.equals(that.field)
          && field.ring.equal(value, (T) that.value);
    }

    @Override
    public int hashCode() {
      return field.ring.hash(value);
    }

    @Override
    public String toString() {
      return field.ring.format(value);
    }
  }
}
