package org.ringseq.bench;

import com.google.common.primitives.UnsignedLong;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * The pseudo-random inputs that every contender gets: SplitMix64 from state 1, all of a, then all
 * of b.
 */
record Inputs(List<BigInteger> a, List<BigInteger> b) {
  static Inputs draw(BigInteger modulus, int length) {
    SplittableRandom random = new SplittableRandom(1);
    int words = (modulus.subtract(BigInteger.ONE).bitLength() + Long.SIZE - 1) / Long.SIZE;
    List<BigInteger> values = new ArrayList<>();
    for (int i = 0; i < 2 * length; i++) {
      BigInteger value = BigInteger.ZERO;
      for (int word = 0; word < words; word++) {
        value =
            value
                .shiftLeft(Long.SIZE)
                .add(UnsignedLong.fromLongBits(random.nextLong()).bigIntegerValue());
      }
      values.add(value.mod(modulus));
    }
    return new Inputs(values.subList(0, length), values.subList(length, 2 * length));
  }
}
