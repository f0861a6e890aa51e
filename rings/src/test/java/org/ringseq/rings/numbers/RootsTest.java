package org.ringseq.rings.numbers;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.fraction.BigFraction;

/** Each root is checked by raising it to its power. */
class RootsTest {
  @Property(seed = "1")
  void rootsOfPowersAndOfTheirNeighbours(@ForAll long seed) {
    Random random = new Random(seed);
    int k = 1 + random.nextInt(9);
    BigInteger root = new BigInteger(random.nextInt(130), random).add(ONE);
    BigInteger power = root.pow(k);
    assertEquals(root, Roots.floor(power, k));
    assertEquals(root.subtract(ONE), Roots.floor(power.subtract(ONE), k));
    assertEquals(Optional.of(root), Roots.exact(power, k));
    assertEquals(k == 1, Roots.exact(power.add(ONE), k).isPresent());
    assertEquals(Optional.empty(), Roots.exact(power.negate(), k));
  }

  @Property(seed = "2")
  void aSurdLiesBetweenItsFloorAndTheNextInteger(@ForAll long seed) {
    Random random = new Random(seed);
    BigFraction a = new BigFraction(random.nextInt(201) - 100, 1 + random.nextInt(9));
    BigFraction b = new BigFraction(2 * random.nextInt(100) - 99, 1 + random.nextInt(9));
    BigFraction d = new BigFraction(11 * (1 + random.nextInt(10)), 1 + random.nextInt(9));
    double surd = a.doubleValue() + b.doubleValue() * Math.sqrt(d.doubleValue());
    long floor = Roots.floorOfSurd(a, b, d).longValueExact();
    assertTrue(floor < surd && surd < floor + 1.0, floor + " for " + surd);
  }
}
