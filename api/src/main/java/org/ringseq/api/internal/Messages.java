package org.ringseq.api.internal;

import java.util.List;
import java.util.Locale;

/** Pieces of error messages. */
public final class Messages {
  private static final int LONGEST = 100;
  private static final int KEPT_AT_EACH_END = 30;
  private static final List<String> UNITS = List.of("bytes", "kB", "MB", "GB", "TB", "PB");

  private Messages() {}

  /** Returns a value as text, with the middle left out if it is long. */
  public static String brief(Object value) {
    String text = value.toString();
    if (text.length() <= LONGEST) {
      return text;
    }
    return text.substring(0, KEPT_AT_EACH_END)
        + "..."
        + text.substring(text.length() - KEPT_AT_EACH_END)
        + " ("
        + text.length()
        + " characters)";
  }

  /** Returns an amount of memory in a fitting unit. */
  public static String bytes(double bytes) {
    double amount = bytes;
    for (String unit : UNITS) {
      if (amount < 10_000) {
        return Math.round(amount) + " " + unit;
      }
      amount /= 1000;
    }
    return String.format(Locale.ROOT, "%.1e bytes", bytes);
  }
}
