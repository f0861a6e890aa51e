package org.ringseq.notation.data;

import java.util.ArrayList;
import java.util.List;
import org.ringseq.notation.data.Cell.Gap;
import org.ringseq.notation.text.Source;

/** Words of 0s and 1s, which modulo 2 may be lists of bits. */
final class Bits {
  /** A shorter word of 0s and 1s is more likely a number, unless it starts with 0. */
  private static final int FEWEST = 4;

  private Bits() {}

  private static Range digits(Range word) {
    return word.after(word.match("0b"));
  }

  static boolean isBinary(Range word) {
    return Source.isDigit(digits(word).first()) && digits(word).hasOnly("01_");
  }

  static boolean arePadded(List<Cell> words) {
    for (Cell word : words) {
      if (word.first() == '0' && word.length() > 1 && isBinary(word)) {
        return true;
      }
    }
    return false;
  }

  /** One word of bits, or words of one length as a register is written; 1000 1000 is constant. */
  static boolean areBits(List<Cell> words) {
    int full = words.get(0).leadingDigits();
    boolean varied = words.size() == 1;
    for (int i = 0; i < words.size(); i++) {
      Cell word = words.get(i);
      boolean fits = i < words.size() - 1 ? word.length() == full : word.length() <= full;
      if (!isBinary(word) || (word.gap != Gap.LINE && word.gap != Gap.SPACE) || (i > 0 && !fits)) {
        return false;
      }
      varied = varied || !word.text().equals(words.get(0).text());
    }
    return arePadded(words) || (varied && full >= FEWEST);
  }

  /** Returns a cell for each bit. */
  static List<Cell> split(List<Cell> words) {
    List<Cell> bits = new ArrayList<>();
    for (Cell word : words) {
      for (int at = digits(word).from; at < word.to; at = word.skip(at + 1, "_")) {
        bits.add(new Cell(word.part(at, at + 1), Gap.COMMA));
      }
    }
    return bits;
  }
}
