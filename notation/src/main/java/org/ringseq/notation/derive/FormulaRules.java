package org.ringseq.notation.derive;

import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.NoAnswerException;
import org.ringseq.api.Ring;
import org.ringseq.holonomic.HolonomicRecurrence;
import org.ringseq.holonomic.HolonomicRecurrences;
import org.ringseq.holonomic.HypergeometricTerm;
import org.ringseq.holonomic.OreOperator;
import org.ringseq.notation.expr.AffineIndex;
import org.ringseq.notation.expr.Builtin;
import org.ringseq.notation.expr.BuiltinValues;
import org.ringseq.notation.expr.Constants;
import org.ringseq.notation.expr.Expr;
import org.ringseq.notation.expr.ExprEvaluator;
import org.ringseq.notation.expr.LinearForm;
import org.ringseq.notation.expr.Periods;
import org.ringseq.notation.expr.Scalars;
import org.ringseq.notation.problem.DirectEvaluator;
import org.ringseq.notation.problem.Regimes;
import org.ringseq.notation.problem.TermsOf;
import org.ringseq.notation.text.BadInput;
import org.ringseq.poly.Polynomial;
import org.ringseq.poly.PolynomialRings;
import org.ringseq.poly.RationalFunction;
import org.ringseq.recurrence.LinearRecurrence;

/** Maps an expression in the index to the closure operations of holonomic sequences. */
final class FormulaRules<T> {
  /** The limit on a power of a sequence that is no hypergeometric term. */
  private static final int MOST_EXPONENT = 16;

  /** The limit on the residue classes of a formula. */
  private static final int MOST_CLASSES = 60;

  /** The limit on the first terms that are evaluated directly, because no rule covers them. */
  private static final int MOST_EARLY_TERMS = 1500;

  final Ring<T> field;
  private final Scalars<T> scalars;
  private final DirectEvaluator<T> direct;
  private final RuleDerivation.KnownRules<T> quick;
  private final Function<String, HolonomicRecurrence<T>> named;

  FormulaRules(
      Scalars<T> scalars,
      DirectEvaluator<T> direct,
      Function<String, HolonomicRecurrence<T>> named,
      RuleDerivation.KnownRules<T> quick) {
    this.quick = quick;
    this.scalars = scalars;
    this.field = scalars.ring();
    this.direct = direct;
    this.named = named;
  }

  /** Returns the rule from an index on, or from after the last term that is undefined. */
  HolonomicRecurrence<T> of(Expr e, long first) {
    return from(first, derive(e, first), n -> direct.valueAt(e, n));
  }

  /** Returns a rule with another first index, and earlier terms as far back as they are defined. */
  HolonomicRecurrence<T> from(
      long first, HolonomicRecurrence<T> rule, Function<BigInteger, T> earlier) {
    long start = small(rule.firstIndex());
    if (start <= first) {
      return start == first ? rule : rule.startingAt(first);
    }
    if (start - first > MOST_EARLY_TERMS) {
      throw new LimitExceededException(
          "the rule would need over " + MOST_EARLY_TERMS + " initial terms");
    }
    Map<BigInteger, T> given = new TreeMap<>(rule.givenTerms());
    for (long n = start - 1; n >= first; n--) {
      try {
        given.put(BigInteger.valueOf(n), earlier.apply(BigInteger.valueOf(n)));
      } catch (BadInput undefined) {
        break;
      }
    }
    return HolonomicRecurrence.withPowers(rule.coefficientsWithPowers(), rule.forcing(), given)
        .reduced();
  }

  private HolonomicRecurrence<T> derive(Expr e, long first) {
    if (!e.hasVariable()) {
      return HypergeometricTerm.constant(field, direct.valueAt(e, BigInteger.ZERO))
          .recurrence(first);
    }
    Regimes regimes = Regimes.of(e);
    if (regimes.obstacle() == null && !Regimes.resolve(e, BigInteger.ZERO).equals(e)) {
      return interlaced(
          BigInteger.valueOf(regimes.period()),
          small(regimes.settledFrom(BigInteger.valueOf(first))),
          (indices, m) -> of(indices.restrict(Regimes.resolve(e, indices.at(m))), m));
    }
    TermReader.Outcome<T> hypergeometric = TermReader.attempt(e, scalars);
    return hypergeometric.rule() != null
        ? hypergeometric.rule().apply(first)
        : byParts(e, first, requireNonNull(hypergeometric.obstacle()));
  }

  /** Takes the rule of each residue class, given the class and its first m. */
  HolonomicRecurrence<T> interlaced(
      BigInteger period, long start, BiFunction<ResidueClass, Long, HolonomicRecurrence<T>> part) {
    if (period.doubleValue() > MOST_CLASSES) {
      throw new LimitExceededException("the rule has over " + MOST_CLASSES + " residue classes");
    }
    List<HolonomicRecurrence<T>> parts =
        IntStream.range(0, period.intValue())
            .mapToObj(residue -> new ResidueClass(period.intValue(), residue))
            .map(indices -> part.apply(indices, indices.firstFrom(start)))
            .toList();
    return parts.size() == 1 ? parts.get(0) : HolonomicRecurrence.interlace(parts);
  }

  /** Takes the reason why the expression as a whole is not hypergeometric. */
  private HolonomicRecurrence<T> byParts(Expr e, long first, RuntimeException reason) {
    LinearRecurrence<T> constant = withConstantCoefficients(e);
    if (constant != null) {
      return HolonomicRecurrences.of(constant.minimal(), BigInteger.ZERO);
    }
    return switch (e.kind()) {
      case SUM -> sum(e, first);
      case NEGATION -> of(e.operand(0), first).scale(field.valueOf(-1));
      case PRODUCT -> operands(e, first).reduce(HolonomicRecurrence::multiply).orElseThrow();
      case RECIPROCAL -> of(e.number(1), first).divide(of(e.operand(0), first));
      case POWER -> power(e, first, reason);
      case TERM -> at(named.apply(e.name()), e.operand(0), first);
      case CALL -> call(e, first, reason);
      case SUM_OVER -> new SumRules<>(this, e, first).sum(reason);
      case PRODUCT_OVER -> new SumRules<>(this, e, first).product(reason);
      default -> throw reason;
    };
  }

  /** That is the only rule known for floor(2^n/3), or for the sum of binomial(n - k, k)*F(k). */
  private @Nullable LinearRecurrence<T> withConstantCoefficients(Expr e) {
    boolean isLeaf = (e.is(Expr.Kind.CALL) || e.is(Expr.Kind.POWER)) && !e.hasTerm();
    return isLeaf || e.is(Expr.Kind.SUM_OVER) ? quick.ofFormula(e) : null;
  }

  private Stream<HolonomicRecurrence<T>> operands(Expr e, long first) {
    return e.operands().stream().map(operand -> of(operand, first));
  }

  /** The shifts of one sequence are taken together, as an operator, so that the order stays low. */
  private HolonomicRecurrence<T> sum(Expr e, long first) {
    for (Expr term : e.all(Expr.Kind.TERM)) {
      LinearForm form = LinearForm.of(e, new TermsOf(Set.of(term.name())));
      if (form != null
          && form.multiples().size() > 1
          && form.multiples().stream()
              .allMatch(m -> m.coefficient().isRational() && shift(m.unknown()) != null)) {
        HolonomicRecurrence<T> image =
            combination(named.apply(term.name()), form.multiples(), first);
        return Constants.isZero(form.free()) ? image : image.add(of(form.free(), first));
      }
    }
    return operands(e, first).reduce(HolonomicRecurrence::add).orElseThrow();
  }

  private static @Nullable Long shift(Expr term) {
    AffineIndex index = AffineIndex.of(term.operand(0));
    return index != null && index.slope().equals(BigInteger.ONE) ? small(index.intercept()) : null;
  }

  private HolonomicRecurrence<T> combination(
      HolonomicRecurrence<T> sequence, List<LinearForm.Multiple> shifts, long first) {
    NavigableMap<Long, RationalFunction<T>> byShift = new TreeMap<>();
    long start = first;
    for (LinearForm.Multiple each : shifts) {
      start = afterPoles(each.coefficient(), start);
      byShift.merge(
          requireNonNull(shift(each.unknown())),
          rational(each.coefficient()),
          RationalFunction::add);
    }
    if (byShift.lastKey() - byShift.firstKey() > MOST_EARLY_TERMS) {
      throw new LimitExceededException("the rule has terms over " + MOST_EARLY_TERMS + " apart");
    }
    RationalFunction<T> zero = RationalFunction.of(Polynomial.of(field, List.of()));
    List<RationalFunction<T>> coefficients =
        LongStream.rangeClosed(byShift.firstKey(), byShift.lastKey())
            .mapToObj(shift -> byShift.getOrDefault(shift, zero))
            .toList();
    HolonomicRecurrence<T> image =
        OreOperator.shift(field, coefficients).apply(sequence.shift(byShift.firstKey()));
    return image.startingAt(Math.max(start, small(image.firstIndex())));
  }

  /**
   * Returns the index from which a coefficient has values. Its rational function may lack a pole.
   */
  long afterPoles(Expr coefficient, long first) {
    return coefficient.isIntegral() ? first : small(of(coefficient, first).firstIndex());
  }

  /** Returns a coefficient, which must be a rational function of the index. */
  RationalFunction<T> rational(Expr coefficient) {
    return requireNonNull(
        new ExprEvaluator<>(PolynomialRings.rationalFunctions(field, "index_of_rule")) {
          @Override
          protected RationalFunction<T> scalar(Expr e) {
            return RationalFunction.of(Polynomial.constant(field, scalars.value(e)));
          }

          @Override
          protected RationalFunction<T> leaf(Expr e) {
            if (!e.is(Expr.Kind.VARIABLE)) {
              throw new NoAnswerException(
                  "the coefficient " + e.quoted() + " is not rational in n");
            }
            return RationalFunction.of(Polynomial.monomial(field, field.one(), 1));
          }

          @Override
          protected RationalFunction<T> divide(
              Expr e, RationalFunction<T> a, RationalFunction<T> b) {
            return a.divide(b);
          }
        }.evaluate(coefficient));
  }

  private HolonomicRecurrence<T> power(Expr e, long first, RuntimeException reason) {
    if (!Constants.isInteger(e.operand(1))
        || Constants.integer(e.operand(1)).abs().doubleValue() > MOST_EXPONENT) {
      throw reason;
    }
    int exponent = Constants.integer(e.operand(1)).intValue();
    HolonomicRecurrence<T> base =
        of(exponent < 0 ? e.number(1).over(e.operand(0)) : e.operand(0), first);
    return Collections.nCopies(Math.abs(exponent), base).stream()
        .reduce(HolonomicRecurrence::multiply)
        .orElseGet(() -> of(e.number(1), small(base.firstIndex())));
  }

  private HolonomicRecurrence<T> call(Expr e, long first, RuntimeException reason) {
    if (e.isAny(Builtin.FIBONACCI, Builtin.LUCAS)) {
      return at(
          HolonomicRecurrences.of(BuiltinValues.recurrence(e, field), BigInteger.ZERO),
          e.operand(0),
          first);
    }
    if (!e.is(Builtin.HARMONIC) || (e.operands().size() > 1 && !e.operand(1).isConstant())) {
      throw reason;
    }
    Expr power =
        e.variable(Expr.INDEX).raisedTo(e.operands().size() > 1 ? e.operand(1) : e.number(1));
    return at(of(e.number(1).over(power), 1).partialSums().startingAt(0), e.operand(0), first);
  }

  /** Returns a sequence at an index that rises with n, and is linear on each residue class. */
  HolonomicRecurrence<T> at(HolonomicRecurrence<T> sequence, Expr index, long first) {
    BigInteger period = Periods.denominator(index);
    if (period == null) {
      throw new NoRule(index);
    }
    return interlaced(
        period,
        first,
        (indices, m) -> {
          AffineIndex line = AffineIndex.of(indices.restrict(index));
          if (line == null || line.slope().signum() <= 0) {
            throw new NoRule(index);
          }
          return sequence.subsequence(small(line.slope()), small(line.intercept()));
        });
  }

  static long small(BigInteger index) {
    if (index.bitLength() > 60) {
      throw new LimitExceededException("an index is too large for a derived rule");
    }
    return index.longValue();
  }
}
