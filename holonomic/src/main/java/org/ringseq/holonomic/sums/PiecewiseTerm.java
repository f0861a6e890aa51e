package org.ringseq.holonomic.sums;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.math.IntMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.ringseq.algebra.NumberField;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.Ring;
import org.ringseq.api.internal.Work;
import org.ringseq.holonomic.ore.Univariate;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.coefficients.Coefficients;
import org.ringseq.rings.numbers.Euclid;

/**
 * A function of n and k that is a sum of proper terms on each pair of residue classes. That is what
 * floors of linear forms lead to. On the classes {@code n = nPeriod*m + r} and {@code k = kPeriod*j
 * + s}, the terms are written in m and j.
 */
public final class PiecewiseTerm<T> {
  /** The limit on the pairs of residue classes. */
  private static final int MOST_CLASSES = 1000;

  /** The limit on the terms on one pair of classes, and on the degrees of their polynomials. */
  private static final int MOST_TERMS = 200;

  private final Ring<T> field;
  private final int nPeriod;
  private final int kPeriod;

  /** The terms on the classes r and s are at {@code r*kPeriod + s}. */
  private final List<List<ProperTerm<T>>> pieces;

  private PiecewiseTerm(Ring<T> field, int nPeriod, int kPeriod, List<List<ProperTerm<T>>> pieces) {
    this.field = field;
    this.nPeriod = nPeriod;
    this.kPeriod = kPeriod;
    this.pieces = pieces;
  }

  /** Returns {@code n*(the index n) + k*(the index k) + constant}. */
  public static <T> PiecewiseTerm<T> linear(Ring<T> field, long n, long k, T constant) {
    ProperTerm<T> term = ProperTerm.of(new IndexForm<>(field, n, k, constant));
    return new PiecewiseTerm<>(field, 1, 1, List.of(collected(List.of(term))));
  }

  /** Returns the field of the values. */
  public Ring<T> field() {
    return field;
  }

  private static <T> List<ProperTerm<T>> collected(Iterable<ProperTerm<T>> terms) {
    Map<Object, ProperTerm<T>> byKernel = new LinkedHashMap<>();
    for (ProperTerm<T> term : terms) {
      Work.checkpoint();
      byKernel.merge(
          term.kernel(), term, (a, b) -> a.with(a.polynomial().add(b.polynomial()), a.factors()));
      int degree =
          term.polynomial().coefficients().stream().mapToInt(Polynomial::degree).max().orElse(0);
      if (Math.max(byKernel.size(), Math.max(degree, term.polynomial().degree())) > MOST_TERMS) {
        throw new LimitExceededException(
            "a hypergeometric formula has a degree or a number of terms over " + MOST_TERMS);
      }
    }
    // A term that cancels is kept if it may be undefined somewhere.
    return byKernel.values().stream()
        .filter(term -> !term.polynomial().isZero() || term.mayBeUndefined())
        .toList();
  }

  /** Returns the same function, with periods that are so many times longer. */
  private PiecewiseTerm<T> refined(long nFactor, long kFactor) {
    if (nFactor == 1 && kFactor == 1) {
      return this;
    }
    if ((double) pieces.size() * nFactor * kFactor > MOST_CLASSES) {
      throw new LimitExceededException(
          "the floors in the formula need over " + MOST_CLASSES + " residue classes");
    }
    List<List<ProperTerm<T>>> finer = new ArrayList<>();
    for (int r = 0; r < nPeriod * nFactor; r++) {
      for (int s = 0; s < kPeriod * kFactor; s++) {
        IndexMap map = new IndexMap(nFactor, r / nPeriod, 0, kFactor, s / kPeriod);
        finer.add(collected(Lists.transform(piece(r, s), term -> term.substitute(map))));
      }
    }
    return new PiecewiseTerm<>(field, (int) (nPeriod * nFactor), (int) (kPeriod * kFactor), finer);
  }

  List<ProperTerm<T>> piece(int r, int s) {
    return pieces.get(r % nPeriod * kPeriod + s % kPeriod);
  }

  private PiecewiseTerm<T> refinedFor(PiecewiseTerm<T> other) {
    return refined(
        other.nPeriod / IntMath.gcd(nPeriod, other.nPeriod),
        other.kPeriod / IntMath.gcd(kPeriod, other.kPeriod));
  }

  private PiecewiseTerm<T> map(Function<List<ProperTerm<T>>, ProperTerm<T>> change) {
    return combine(this, (piece, same) -> List.of(change.apply(piece)));
  }

  private PiecewiseTerm<T> combine(
      PiecewiseTerm<T> other,
      BiFunction<List<ProperTerm<T>>, List<ProperTerm<T>>, Iterable<ProperTerm<T>>> operation) {
    Coefficients.requireSameRing(field, other.field);
    PiecewiseTerm<T> a = refinedFor(other);
    PiecewiseTerm<T> b = other.refinedFor(this);
    List<List<ProperTerm<T>>> results = new ArrayList<>();
    for (int i = 0; i < a.pieces.size(); i++) {
      results.add(collected(operation.apply(a.pieces.get(i), b.pieces.get(i))));
    }
    return new PiecewiseTerm<>(field, a.nPeriod, a.kPeriod, results);
  }

  /** Returns {@code this + other}. */
  public PiecewiseTerm<T> add(PiecewiseTerm<T> other) {
    return combine(other, Iterables::concat);
  }

  /** Returns {@code this * other}. */
  public PiecewiseTerm<T> multiply(PiecewiseTerm<T> other) {
    return combine(other, (a, b) -> orZero(a).flatMap(x -> orZero(b).map(x::multiply)).toList());
  }

  /** Zero has no terms, but its product must stay undefined where the other factor is. */
  private Stream<ProperTerm<T>> orZero(List<ProperTerm<T>> piece) {
    return piece.isEmpty() ? Stream.of(ProperTerm.constant(field, field.zero())) : piece.stream();
  }

  /** Returns {@code 1/this}, which must be one term with linear factors on each class. */
  public PiecewiseTerm<T> inverse() {
    return (pieces.stream().allMatch(piece -> piece.size() == 1) ? this : withoutSigns())
        .map(
            piece -> {
              if (piece.stream().allMatch(term -> term.polynomial().isZero())) {
                throw ProperTerm.undefined();
              }
              if (piece.size() > 1) {
                throw new NoAnswerException("a divisor is not a hypergeometric term");
              }
              return piece.get(0).inverse(LinearFactoring.of(piece.get(0).polynomial(), field));
            });
  }

  /** Returns the same function on classes where (-1)^n and (-1)^k are constant. */
  private PiecewiseTerm<T> withoutSigns() {
    T minusOne = field.valueOf(-1);
    Iterable<ProperTerm<T>> terms = Iterables.concat(pieces);
    return refined(
        Iterables.any(terms, term -> field.equal(term.nBase(), minusOne)) ? 2 : 1,
        Iterables.any(terms, term -> field.equal(term.kBase(), minusOne)) ? 2 : 1);
  }

  /** Returns the same function on classes where it is linear with integer slopes. */
  private PiecewiseTerm<T> linearPieces() {
    PiecewiseTerm<T> unsigned = withoutSigns();
    BigInteger nFactor = BigInteger.ONE;
    BigInteger kFactor = BigInteger.ONE;
    for (List<ProperTerm<T>> piece : unsigned.pieces) {
      nFactor = Euclid.lcm(nFactor, slope(piece, 1, 0).getDenominator());
      kFactor = Euclid.lcm(kFactor, slope(piece, 0, 1).getDenominator());
    }
    return unsigned.refined(Univariate.small(nFactor), Univariate.small(kFactor));
  }

  private BigFraction slope(List<ProperTerm<T>> piece, int nPower, int kPower) {
    if (piece.isEmpty()) {
      return BigFraction.ZERO;
    }
    ProperTerm<T> term = piece.get(0);
    Polynomial<Polynomial<T>> p = term.polynomial();
    boolean linear =
        piece.size() == 1
            && term.isRational()
            && term.factors().exponents().isEmpty()
            && p.degree() <= 1
            && p.coefficient(0).degree() <= 1
            && p.coefficient(1).degree() <= 0;
    return NumberField.asFraction(field, p.coefficient(kPower).coefficient(nPower))
        .filter(slope -> linear)
        .orElseThrow(
            () ->
                new NoAnswerException(
                    "an exponent, or an argument of a factorial, binomial or floor, is not linear"));
  }

  private IndexForm<T> form(List<ProperTerm<T>> piece) {
    return new IndexForm<>(
        field,
        Univariate.small(slope(piece, 1, 0).getNumerator()),
        Univariate.small(slope(piece, 0, 1).getNumerator()),
        piece.isEmpty() ? field.zero() : piece.get(0).polynomial().coefficient(0).coefficient(0));
  }

  private IndexForm<T> integerForm(List<ProperTerm<T>> piece) {
    IndexForm<T> form = form(piece);
    if (form.offset().isEmpty()) {
      throw new NoAnswerException(
          "an exponent, a factorial's argument or a binomial's bottom is not an integer");
    }
    return form;
  }

  /** Returns the floor of a piecewise linear function. */
  public PiecewiseTerm<T> floor() {
    return linearPieces()
        .map(
            piece -> {
              IndexForm<T> x = form(piece);
              BigFraction constant =
                  NumberField.asFraction(field, x.constant())
                      .orElseThrow(() -> new NoAnswerException("a floor holds a parameter"));
              T floor = field.valueOf(CriticalLine.floor(constant));
              return ProperTerm.of(new IndexForm<>(field, x.n(), x.k(), floor));
            });
  }

  /** Returns the factorial of a piecewise linear function. */
  public PiecewiseTerm<T> factorial() {
    return linearPieces()
        .map(piece -> ProperTerm.of(new GammaAtom<>(integerForm(piece), null, false)));
  }

  /** Returns the binomial coefficient of two piecewise linear functions. */
  public PiecewiseTerm<T> binomial(PiecewiseTerm<T> bottom) {
    return linearPieces()
        .combine(
            bottom.linearPieces(),
            (x, y) -> List.of(ProperTerm.of(new GammaAtom<>(form(x), integerForm(y), false))));
  }

  /** Returns a piecewise constant function to a piecewise linear power. */
  public PiecewiseTerm<T> pow(PiecewiseTerm<T> exponent) {
    return withoutSigns()
        .combine(
            exponent.linearPieces(),
            (x, y) -> {
              T base =
                  constant(x)
                      .orElseThrow(
                          () ->
                              new NoAnswerException(
                                  "a power has an index in both its base and its exponent"));
              IndexForm<T> e = integerForm(y);
              if (!field.isZero(base)) {
                return List.of(ProperTerm.power(base, e));
              }
              // 0^e is binomial(0, e), and e!/e! keeps it undefined for a negative e.
              GammaAtom<T> factorial = new GammaAtom<>(e, null, false);
              return List.of(
                  ProperTerm.of(new GammaAtom<>(e.minus(e), e, false))
                      .multiply(ProperTerm.of(factorial))
                      .multiply(ProperTerm.of(factorial.inverse())));
            });
  }

  /** Returns the value, if it is the same everywhere and is written without an index. */
  public Optional<T> constant() {
    return pieces.size() == 1 ? constant(pieces.get(0)) : Optional.empty();
  }

  private Optional<T> constant(List<ProperTerm<T>> piece) {
    if (piece.isEmpty()) {
      return Optional.of(field.zero());
    }
    T value = piece.get(0).polynomial().coefficient(0).coefficient(0);
    return Optional.of(value).filter(c -> piece.equals(List.of(ProperTerm.constant(field, c))));
  }

  /**
   * Returns the numbers in {@code constant * product of (slope*k + rest)^exponent}, if this is a
   * rational function with linear factors.
   *
   * @param factor is given each slope with its exponent, and the rest as a function of n
   */
  public T forEachFactor(LinearFactorVisitor<T> factor) {
    List<ProperTerm<T>> piece = pieces.get(0);
    if (pieces.size() > 1
        || piece.size() != 1
        || !piece.get(0).isRational()
        || piece.get(0).polynomial().isZero()) {
      throw new NoAnswerException("the factors of a product are not rational in its index");
    }
    LinearFactors<T> numerator = LinearFactoring.of(piece.get(0).polynomial(), field);
    for (LinearFactors<T> part : List.of(numerator, piece.get(0).factors())) {
      part.exponents()
          .forEach((x, e) -> factor.visit(x.k(), linear(field, x.n(), 0, x.constant()), e));
    }
    return numerator.constant();
  }

  /** Receives a factor {@code (slope*k + rest)^exponent}. */
  public interface LinearFactorVisitor<T> {
    /** Takes one factor. */
    void visit(long slope, PiecewiseTerm<T> rest, int exponent);
  }

  /** Returns the value at a point, unless it is undefined. */
  public Optional<T> at(long n, long k) {
    Optional<T> sum = Optional.of(field.zero());
    for (ProperTerm<T> term : piece(Math.floorMod(n, nPeriod), Math.floorMod(k, kPeriod))) {
      Optional<T> value = term.at(Math.floorDiv(n, nPeriod), Math.floorDiv(k, kPeriod));
      sum = sum.flatMap(a -> value.map(b -> field.add(a, b)));
    }
    return sum;
  }

  /** Tells whether the function is written without k. */
  public boolean isFreeOfK() {
    IndexMap atZero = new IndexMap(1, 0, 0, 0, 0);
    return kPeriod == 1
        && Iterables.all(
            Iterables.concat(pieces),
            term ->
                term.factors().exponents().keySet().stream().allMatch(form -> form.k() == 0)
                    && term.equals(term.substitute(atZero)));
  }

  int nPeriod() {
    return nPeriod;
  }

  int kPeriod() {
    return kPeriod;
  }
}
