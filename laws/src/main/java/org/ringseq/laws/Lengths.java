package org.ringseq.laws;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;
import org.ringseq.api.Cutoff;
import org.ringseq.api.Ring;

/**
 * Generates lengths: a third short, a third of any size, and a third next to a cut-off or a power
 * of two. Unlike a choice among three of jqwik's generators, each shrinks through all below it.
 */
final class Lengths {
  private static final int SHORT = 12;

  private Lengths() {}

  static Arbitrary<Integer> upTo(int limit, Ring<?> ring) {
    List<Integer> critical = new ArrayList<>();
    for (long power = 2; power <= limit; power *= 2) {
      critical.add((int) power);
    }
    for (Cutoff change : Cutoff.values()) {
      critical.add(Math.min(limit, ring.cutoff(change)));
    }
    return Arbitraries.fromGenerator(
        random -> new Length(Math.max(0, Math.min(limit, draw(random, limit, critical)))));
  }

  private static int draw(Random random, int limit, List<Integer> critical) {
    return switch (random.nextInt(3)) {
      case 0 -> random.nextInt(Math.min(SHORT, limit) + 1);
      case 1 -> 1 + random.nextInt(limit);
      default -> critical.get(random.nextInt(critical.size())) + random.nextInt(3) - 1;
    };
  }

  private record Length(Integer value) implements Shrinkable<Integer> {
    @Override
    public Stream<Shrinkable<Integer>> shrink() {
      return IntStream.iterate(value, cut -> cut > 0, cut -> cut / 2)
          .mapToObj(cut -> new Length(value - cut));
    }

    @Override
    public ShrinkingDistance distance() {
      return ShrinkingDistance.of(value);
    }
  }
}
