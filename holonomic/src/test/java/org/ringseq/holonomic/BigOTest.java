package org.ringseq.holonomic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.ringseq.api.Ring;
import org.ringseq.rings.Rings;

/** Whatever an estimate claims holds for the expansion of a series that it describes. */
class BigOTest {
  private static final Ring<BigFraction> Q = Rings.rationals();
  private static final PowerSeries<BigFraction> X = PowerSeries.variable(Q);
  private static final int LENGTH = 12;

  private record Estimated(PowerSeries<BigFraction> series, BigO<BigFraction> estimate) {}

  private static Estimated random(Random random, int depth) {
    if (depth == 0) {
      BigFraction c = Q.valueOf(random.nextInt(3));
      int order = random.nextInt(-1, 5);
      return new Estimated(
          PowerSeries.constant(Q, c).add(X.pow(order + random.nextInt(2)).scale(Q.valueOf(3))),
          BigO.constant(Q, c).add(BigO.ofOrder(Q, order)));
    }
    Estimated f = random(random, depth - 1);
    Estimated g = random(random, depth - 1);
    int e = random.nextInt(-2, 4);
    return switch (random.nextInt(7)) {
      case 0 -> new Estimated(f.series.add(g.series), f.estimate.add(g.estimate));
      case 1 -> new Estimated(f.series.multiply(g.series), f.estimate.multiply(g.estimate));
      case 2 -> new Estimated(f.series.pow(e), f.estimate.pow(Q.valueOf(e)));
      case 3 -> new Estimated(f.series.pow(e + 1), f.estimate.powersFrom(Q.valueOf(e)));
      case 4 -> new Estimated(f.series.add(f.series), f.estimate.sums());
      case 5 -> new Estimated(f.series.cos(), f.estimate.applying(0, Q.one()));
      default ->
          f.estimate.isWithin(1, 1)
              ? new Estimated(f.series.log().multiply(g.series).exp(), f.estimate.pow(g.estimate))
              : f;
    };
  }

  @Test
  void estimatesHold() {
    Random random = new Random(24);
    int claims = 0;
    for (int i = 0; i < 1500; i++) {
      Estimated f = random(random, 1 + i % 2);
      for (int value = 0; value < 5; value++) {
        for (int length = 1; length < LENGTH && f.estimate.isWithin(value, length); length++) {
          assertEquals(
              List.of(Q.valueOf(length == 1 ? value : 0)), f.series.coefficients(Q, length - 1, 1));
          claims++;
        }
      }
    }
    assertTrue(claims > 1000, claims + " claims");
  }

  @Test
  void nothingFollowsFromTheUnknown() {
    assertFalse(BigO.unknown(Q).multiply(BigO.constant(Q, Q.zero())).isWithin(0, 1));
    assertFalse(BigO.unknown(Q).pow(Q.zero()).multiply(BigO.ofOrder(Q, 9)).isWithin(0, 1));
  }
}
