package org.ringseq.holonomic.series;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.algebra.NumberField;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.Ring;
import org.ringseq.holonomic.closure.Closure;
import org.ringseq.holonomic.closure.HolonomicSequence;
import org.ringseq.holonomic.closure.OrderReduction;
import org.ringseq.holonomic.ore.Univariate;
import org.ringseq.holonomic.series.DifferentialRing.DifferentialPolynomial;
import org.ringseq.holonomic.series.DifferentialRing.GeneratorKind;
import org.ringseq.holonomic.series.SeriesNode.Applied;
import org.ringseq.holonomic.series.SeriesNode.Composed;
import org.ringseq.holonomic.series.SeriesNode.ConstantPower;
import org.ringseq.holonomic.series.SeriesNode.Generating;
import org.ringseq.holonomic.series.SeriesNode.Implicit;
import org.ringseq.holonomic.series.SeriesNode.Plus;
import org.ringseq.holonomic.series.SeriesNode.Reverted;
import org.ringseq.holonomic.series.SeriesNode.Sparse;
import org.ringseq.holonomic.series.SeriesNode.Times;
import org.ringseq.holonomic.series.SeriesNode.Unary;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.RationalFunction;

/**
 * Derives the recurrence of a generating function. The formula is written in a differential ring,
 * where its derivatives span a finite space over K(x). Their first dependence is a linear
 * differential equation, and comparing its coefficients gives the recurrence.
 */
public final class DifferentialEquation<T> {
  /** A larger power is a generator of its own, and is not multiplied out. */
  private static final int MOST_EXPONENT = 24;

  /** The limit on the degree of a polynomial in the formula, and on the index of a root. */
  private static final int MOST_DEGREE = 1 << 12;

  private final Ring<T> field;
  private final DifferentialRing<T> ring;

  /** The generators, by their operation and its argument. */
  private final Map<List<Object>, Integer> generators = new HashMap<>();

  private final Map<Integer, DifferentialPolynomial<T>> logarithms = new HashMap<>();

  private DifferentialEquation(Ring<T> field) {
    this.field = field;
    ring = new DifferentialRing<>(field);
  }

  /**
   * Returns the sequence of the coefficients.
   *
   * @throws NoAnswerException if the formula is no power series, or not one of the holonomic kinds
   */
  public static <T> HolonomicSequence<T> coefficients(Ring<T> field, SeriesNode<T> node) {
    List<T> known = new ArrayList<>();
    LongFunction<T> values =
        n -> {
          HolonomicSequence.requireNear(n);
          if (n >= known.size()) {
            int length = (int) (n + n / 2 + 4);
            Polynomial<T> terms = ConstantRoots.expand(field, node, length, field, c -> c);
            IntStream.range(known.size(), length).forEach(i -> known.add(terms.coefficient(i)));
          }
          return known.get((int) n);
        };
    // A formula that is no power series is refused before anything is derived.
    ConstantRoots.expand(field, node, 1, field, c -> c);
    boolean exponential = node instanceof Applied<T> top && top.operation() == Unary.LAPLACE;
    DifferentialEquation<T> equation = new DifferentialEquation<>(field);
    DifferentialRing<T> ring = equation.ring;
    DifferentialPolynomial<T> f =
        equation.element(exponential ? ((Applied<T>) node).argument() : node, equation.x());
    // With 1 among the functions, the equation may have a polynomial right side and a lower order.
    List<Polynomial<T>> relation =
        ring.dependence(new ArrayList<>(List.of(ring.constant(field.one()), f)), ring::theta);
    List<Polynomial<T>> c = relation.subList(1, relation.size());
    int order = c.stream().mapToInt(Polynomial::degree).max().orElseThrow();
    Closure.requireOrder(order);
    // x^i * theta^j takes a(n + s) to (n + s)^j * a(n + s), at the power n + s + i of x.
    List<Polynomial<T>> operator = new ArrayList<>();
    for (int s = 0; s <= order; s++) {
      int i = order - s;
      Polynomial<T> p =
          Polynomial.of(field, Lists.transform(c, q -> q.coefficient(i))).taylorShift(s);
      for (int t = s + 1; exponential && t <= order; t++) {
        p = p.multiply(Univariate.of(field, t, 1));
      }
      operator.add(p);
    }
    List<Long> exceptions = LongStream.rangeClosed(0, relation.get(0).degree()).boxed().toList();
    return OrderReduction.of(HolonomicSequence.of(operator, 0, exceptions, values));
  }

  /** Returns the convolution from index 0, as the product of two generating functions. */
  public static <T> HolonomicSequence<T> convolution(
      HolonomicSequence<T> a, HolonomicSequence<T> b) {
    return coefficients(
        a.field(),
        new Times<>(new Generating<>(a.from(0).problem()), new Generating<>(b.from(0).problem())));
  }

  private DifferentialPolynomial<T> x() {
    return ring.of(RationalFunction.of(Univariate.of(field, 0, 1)));
  }

  /** Returns a formula, with an element in place of x. */
  private DifferentialPolynomial<T> element(SeriesNode<T> node, DifferentialPolynomial<T> x) {
    if (node instanceof Sparse<T> p) {
      return at(fraction(p), x);
    } else if (node instanceof Plus<T> sum) {
      return ring.add(element(sum.left(), x), element(sum.right(), x));
    } else if (node instanceof Times<T> product) {
      return ring.multiply(element(product.left(), x), element(product.right(), x));
    } else if (node instanceof ConstantPower<T> power) {
      return power(element(power.base(), x), power.exponent());
    } else if (node instanceof Applied<T> applied && applied.operation() != Unary.LAPLACE) {
      return applied(applied.operation(), element(applied.argument(), x), x);
    } else if (node instanceof Composed<T> composed) {
      return element(composed.outer(), element(composed.inner(), x));
    } else if (node instanceof Implicit<T> implicit) {
      return root(node, inUnknown(implicit.residual(), implicit.unknown()), x);
    } else if (node instanceof Reverted<T> reverted) {
      return root(node, reversionEquation(reverted), x);
    } else if (node instanceof Generating<T> generating) {
      return generating(HolonomicSequence.of(generating.recurrence()), x);
    } else if (node instanceof Applied<T>) {
      return generating(coefficients(field, node), x);
    }
    throw new NoAnswerException("no differential equation is known for an infinite sum or product");
  }

  private RationalFunction<T> fraction(Sparse<T> p) {
    long low = p.terms().isEmpty() ? 0 : Math.min(0, p.terms().firstKey());
    Polynomial<T> sum = Univariate.of(field);
    for (Map.Entry<Long, T> term : p.terms().entrySet()) {
      sum = sum.add(Polynomial.monomial(field, term.getValue(), degree(term.getKey() - low)));
    }
    return RationalFunction.of(sum, Polynomial.monomial(field, field.one(), degree(-low)));
  }

  private static int degree(long value) {
    if (value > MOST_DEGREE) {
      throw new LimitExceededException("the series has a degree or a root over " + MOST_DEGREE);
    }
    return (int) value;
  }

  private DifferentialPolynomial<T> at(RationalFunction<T> f, DifferentialPolynomial<T> x) {
    return x.equals(x())
        ? ring.of(f)
        : ring.multiply(at(f.numerator(), x), ring.inverse(at(f.denominator(), x)));
  }

  private DifferentialPolynomial<T> at(Polynomial<T> p, DifferentialPolynomial<T> x) {
    return horner(Lists.transform(p.coefficients(), ring::constant), x);
  }

  private DifferentialPolynomial<T> horner(
      List<DifferentialPolynomial<T>> coefficients, DifferentialPolynomial<T> x) {
    DifferentialPolynomial<T> value = ring.constant(field.zero());
    for (DifferentialPolynomial<T> c : Lists.reverse(coefficients)) {
      value = ring.add(ring.multiply(value, x), c);
    }
    return value;
  }

  /** Returns the generator for a key, which is adjoined and defined if it is new. */
  private int generator(GeneratorKind kind, IntConsumer define, Object... key) {
    Integer generator = generators.get(List.of(key));
    if (generator == null) {
      generator = ring.adjoin(kind);
      generators.put(List.of(key), generator);
      define.accept(generator);
    }
    return generator;
  }

  private DifferentialPolynomial<T> logarithmicDerivative(DifferentialPolynomial<T> f) {
    return ring.multiply(ring.theta(f), ring.inverse(f));
  }

  private DifferentialPolynomial<T> power(DifferentialPolynomial<T> f, T exponent) {
    BigFraction e =
        NumberField.asFraction(field, exponent)
            .filter(value -> value.abs().compareTo(new BigFraction(MOST_EXPONENT)) <= 0)
            .orElse(null);
    int index = e == null ? 0 : degree(Univariate.small(e.getDenominator()));
    if (e != null && index == 1) {
      return ring.pow(f, e.intValue());
    }
    if (e == null || !ring.isAlgebraic(f)) {
      return f.isZero()
          ? f
          : exponential(
              ring.multiply(ring.constant(exponent), logarithmicDerivative(f)), f, exponent);
    }
    int root =
        generator(
            GeneratorKind.ALGEBRAIC,
            g -> {
              ring.setPower(g, index, f);
              DifferentialPolynomial<T> factor = ring.constant(field.inverse(field.valueOf(index)));
              ring.setDerivative(
                  g,
                  ring.multiply(
                      ring.multiply(factor, logarithmicDerivative(f)), ring.generator(g, 1)));
            },
            f,
            index);
    int numerator = e.getNumeratorAsInt();
    return ring.multiply(
        ring.pow(f, Math.floorDiv(numerator, index)),
        ring.generator(root, Math.floorMod(numerator, index)));
  }

  /** Returns the function with a given logarithmic derivative, which a key tells from others. */
  private DifferentialPolynomial<T> exponential(DifferentialPolynomial<T> slope, Object... key) {
    requireAlgebraic(slope);
    IntConsumer define = g -> ring.setDerivative(g, ring.multiply(slope, ring.generator(g, 1)));
    return ring.generator(generator(GeneratorKind.EXPONENTIAL, define, key), 1);
  }

  private void requireAlgebraic(DifferentialPolynomial<T> slope) {
    if (!ring.isAlgebraic(slope)) {
      throw new NoAnswerException(
          "the series has exp, sin or cos of a function whose derivative is not algebraic");
    }
  }

  private DifferentialPolynomial<T> applied(
      Unary operation, DifferentialPolynomial<T> f, DifferentialPolynomial<T> x) {
    if (operation == Unary.EXP) {
      return exp(f);
    }
    if (operation == Unary.DERIVATIVE) {
      return ring.multiply(ring.theta(f), ring.inverse(ring.theta(x)));
    }
    if (operation == Unary.SIN || operation == Unary.COS) {
      return ring.generator(
          generator(GeneratorKind.OTHER, g -> defineSine(g, f), Unary.SIN, f)
              + (operation == Unary.SIN ? 0 : 1),
          1);
    }
    DifferentialPolynomial<T> slope =
        operation == Unary.LOG ? logarithmicDerivative(f) : ring.multiply(f, ring.theta(x));
    int integral =
        generator(GeneratorKind.OTHER, g -> ring.setDerivative(g, slope), operation, slope);
    if (operation == Unary.LOG) {
      logarithms.put(integral, f);
    }
    return ring.generator(integral, 1);
  }

  /** The cosine is the generator after the sine. */
  private void defineSine(int sine, DifferentialPolynomial<T> f) {
    DifferentialPolynomial<T> slope = ring.theta(f);
    requireAlgebraic(slope);
    int cosine = ring.adjoin(GeneratorKind.OTHER);
    DifferentialPolynomial<T> minusOne = ring.constant(field.valueOf(-1));
    ring.setDerivative(sine, ring.multiply(slope, ring.generator(cosine, 1)));
    ring.setDerivative(
        cosine, ring.multiply(ring.multiply(minusOne, slope), ring.generator(sine, 1)));
    ring.setPower(
        sine,
        2,
        ring.add(ring.constant(field.one()), ring.multiply(minusOne, ring.generator(cosine, 2))));
  }

  /** A constant multiple of a logarithm in the exponent becomes a power. */
  private DifferentialPolynomial<T> exp(DifferentialPolynomial<T> f) {
    DifferentialPolynomial<T> product = ring.constant(field.one());
    Map<Map<Integer, Integer>, RationalFunction<T>> rest = new LinkedHashMap<>(f.terms());
    for (Map.Entry<Integer, DifferentialPolynomial<T>> logarithm :
        List.copyOf(logarithms.entrySet())) {
      RationalFunction<T> c = rest.get(Map.of(logarithm.getKey(), 1));
      if (c != null && c.isPolynomial() && c.numerator().degree() == 0) {
        rest.remove(Map.of(logarithm.getKey(), 1));
        product = ring.multiply(product, power(logarithm.getValue(), c.numerator().coefficient(0)));
      }
    }
    DifferentialPolynomial<T> exponent = new DifferentialPolynomial<>(rest);
    return rest.isEmpty()
        ? product
        : ring.multiply(product, exponential(ring.theta(exponent), Unary.EXP, exponent));
  }

  /** Returns the solution of a polynomial equation P(y) = 0, whose derivative is -P'(y)/P_y(y). */
  private DifferentialPolynomial<T> root(
      SeriesNode<T> node,
      RationalFunction<RationalFunction<T>> residual,
      DifferentialPolynomial<T> x) {
    Polynomial<RationalFunction<T>> any = residual.numerator();
    List<DifferentialPolynomial<T>> p =
        any.divide(any.gcd(any.derivative())).monic().coefficients().stream()
            .map(c -> at(c, x))
            .toList();
    if (!p.stream().allMatch(ring::isAlgebraic)) {
      throw new NoAnswerException("the series has an algebraic function of a transcendental one");
    }
    int degree = p.size() - 1;
    DifferentialRing.requireFew(degree);
    IntConsumer define =
        g -> {
          DifferentialPolynomial<T> y = ring.generator(g, 1);
          DifferentialPolynomial<T> minusOne = ring.constant(field.valueOf(-1));
          ring.setPower(g, degree, ring.multiply(minusOne, horner(p.subList(0, degree), y)));
          List<DifferentialPolynomial<T>> byY = new ArrayList<>();
          for (int i = 1; i <= degree; i++) {
            byY.add(ring.multiply(ring.constant(field.valueOf(-i)), p.get(i)));
          }
          ring.setDerivative(
              g,
              ring.multiply(
                  horner(Lists.transform(p, ring::theta), y), ring.inverse(horner(byY, y))));
        };
    return ring.generator(generator(GeneratorKind.ALGEBRAIC, define, node, x), 1);
  }

  /** Returns f(y) - x, for the reversion y of a rational function f. */
  private RationalFunction<RationalFunction<T>> reversionEquation(Reverted<T> node) {
    Ring<RationalFunction<T>> fractions = Univariate.fractions(field);
    RationalFunction<T> f = inUnknown(node.argument(), node).numerator().coefficient(0);
    RationalFunction<T> x = RationalFunction.of(Univariate.of(field, 0, 1));
    return f.map(fractions, c -> RationalFunction.of(Polynomial.constant(field, c)))
        .subtract(RationalFunction.of(Polynomial.constant(fractions, x)));
  }

  /** Returns a part of an equation as a rational function of the unknown, over K(x). */
  private RationalFunction<RationalFunction<T>> inUnknown(
      SeriesNode<T> node, SeriesNode<T> unknown) {
    Ring<RationalFunction<T>> fractions = Univariate.fractions(field);
    if (node instanceof Sparse<T> p) {
      return RationalFunction.of(Polynomial.constant(fractions, fraction(p)));
    } else if (node instanceof Plus<T> sum) {
      return inUnknown(sum.left(), unknown).add(inUnknown(sum.right(), unknown));
    } else if (node instanceof Times<T> product) {
      return inUnknown(product.left(), unknown).multiply(inUnknown(product.right(), unknown));
    } else if (node instanceof ConstantPower<T> power
        && Univariate.integer(field, power.exponent()).isPresent()) {
      long exponent = Univariate.small(Univariate.integer(field, power.exponent()).orElseThrow());
      DifferentialRing.requireFew(degree(Math.abs(exponent)));
      return inUnknown(power.base(), unknown).pow((int) exponent);
    } else if (unknown.equals(node)) {
      return RationalFunction.of(Univariate.of(fractions, 0, 1));
    }
    throw new NoAnswerException("the equation of the series is not a polynomial one");
  }

  /**
   * Returns the generating function F of a sequence. Its rule is an equation {@code q0*F +
   * q1*theta(F) + ... = p}, where p collects the failures of the rule at the first terms.
   */
  private DifferentialPolynomial<T> generating(
      HolonomicSequence<T> a, DifferentialPolynomial<T> x) {
    int order = a.order();
    List<Polynomial<T>> q = new ArrayList<>();
    List<T> p = new ArrayList<>();
    long end = a.regularFrom() + order;
    HolonomicSequence.requireNear(end);
    p.addAll(Collections.nCopies((int) end, field.zero()));
    for (int s = 0; s <= order; s++) {
      Polynomial<T> c = a.operator().get(s).taylorShift(-s);
      for (int j = 0; j <= c.degree(); j++) {
        q.addAll(j < q.size() ? List.of() : List.of(Univariate.of(field)));
        q.set(j, q.get(j).add(Polynomial.monomial(field, c.coefficient(j), order - s)));
      }
      for (int t = order - s; t < end; t++) {
        int n = t - order + s;
        p.set(t, field.add(p.get(t), field.multiply(Univariate.at(c, n), a.term(n))));
      }
    }
    int last = q.size() - 1;
    DifferentialPolynomial<T> highest =
        at(RationalFunction.of(Polynomial.of(field, p), q.get(last)), x);
    List<Integer> derivatives = new ArrayList<>();
    for (int j = 0; j < last; j++) {
      derivatives.add(ring.adjoin(GeneratorKind.OTHER));
      DifferentialPolynomial<T> c = at(RationalFunction.of(q.get(j).negate(), q.get(last)), x);
      highest = ring.add(highest, ring.multiply(c, ring.generator(derivatives.get(j), 1)));
    }
    DifferentialPolynomial<T> chain = logarithmicDerivative(x);
    requireAlgebraic(last == 0 ? chain : x);
    DifferentialPolynomial<T> next = highest;
    for (int generator : Lists.reverse(derivatives)) {
      ring.setDerivative(generator, ring.multiply(chain, next));
      next = ring.generator(generator, 1);
    }
    return next;
  }
}
