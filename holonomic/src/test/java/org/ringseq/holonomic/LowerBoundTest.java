package org.ringseq.holonomic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.math.DoubleMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.ringseq.api.Ring;
import org.ringseq.rings.Rings;

/** A bound holds at each value of the counters that is tried. */
class LowerBoundTest {
  private static final Ring<BigFraction> Q = Rings.rationals();

  private record Bounded(ToDoubleBiFunction<Integer, Integer> value, LowerBound bound) {}

  private static Bounded random(Random random, int depth, int start) {
    if (depth == 0) {
      int halves = random.nextInt(-2, 6);
      return switch (random.nextInt(4)) {
        case 0 ->
            new Bounded((j, k) -> halves / 2.0, LowerBound.constant(new BigFraction(halves, 2)));
        case 1 -> new Bounded((j, k) -> j, LowerBound.counter("j", 0));
        default -> new Bounded((j, k) -> k, LowerBound.counter("k", start));
      };
    }
    Bounded f = random(random, depth - 1, start);
    Bounded g = random(random, random.nextInt(depth), start);
    LowerBound two = LowerBound.constant(BigFraction.TWO);
    return switch (random.nextInt(9)) {
      case 0, 1 -> combined(f, g, Double::sum, f.bound.add(g.bound));
      case 2 -> combined(f, g, (x, y) -> x - y, f.bound.add(g.bound.negate()));
      case 3 -> combined(f, g, (x, y) -> x * y, f.bound.multiply(g.bound));
      case 4 -> combined(f, g, Math::pow, f.bound.pow(g.bound));
      case 5 -> combined(f, g, (x, y) -> x * (x - 1) / 2, f.bound.binomial(two));
      case 6 -> combined(f, g, (x, y) -> Math.floor(x), f.bound.round(RoundingMode.FLOOR));
      case 7 -> combined(f, g, (x, y) -> Math.ceil(x), f.bound.round(RoundingMode.CEILING));
      default ->
          combined(
              f,
              g,
              (x, y) -> DoubleMath.factorial(Math.max(0, (int) x)),
              f.bound.round(RoundingMode.FLOOR).factorial());
    };
  }

  private static Bounded combined(
      Bounded f, Bounded g, DoubleBinaryOperator operation, LowerBound bound) {
    return new Bounded(
        (j, k) -> operation.applyAsDouble(f.value.applyAsDouble(j, k), g.value.applyAsDouble(j, k)),
        bound);
  }

  @Test
  void noValueIsBelowItsBound() {
    Random random = new Random(1);
    int known = 0;
    for (int i = 0; i < 2000; i++) {
      int start = random.nextInt(-2, 4);
      Bounded x = random(random, random.nextInt(1, 4), start);
      double least = x.bound.least().map(BigFraction::doubleValue).orElse(Double.NEGATIVE_INFINITY);
      for (int point = 0; point < 36; point++) {
        assertFalse(
            x.value.applyAsDouble(point % 6, start + point / 6) < least - Math.abs(least) * 1e-9,
            "case " + i);
      }
      known += x.bound.least().isPresent() ? 1 : 0;
    }
    assertTrue(known > 800, known + " bounds were known");
  }

  @Test
  void theBoundOfAPolynomialThatNoLongerFallsIsItsFirstValue() {
    List<Optional<BigFraction>> bounds = new ArrayList<>();
    for (int start : List.of(1, 2, 1000)) {
      LowerBound k = LowerBound.counter("k", start);
      bounds.add(k.multiply(k.add(LowerBound.constant(Q.valueOf(-5)))).least());
    }
    assertEquals(
        List.of(Optional.empty(), Optional.of(Q.valueOf(-6)), Optional.of(Q.valueOf(995_000))),
        bounds);
    assertEquals(Optional.empty(), LowerBound.unknown().add(LowerBound.counter("k", 1)).least());
  }
}
