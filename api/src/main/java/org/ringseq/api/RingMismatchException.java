package org.ringseq.api;

import org.ringseq.api.internal.Messages;

/** Thrown when one operation is given values over different rings. */
public final class RingMismatchException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception that names both rings. */
  public RingMismatchException(Ring<?> first, Ring<?> second) {
    super(
        "the operands are over different rings: "
            + Messages.brief(first)
            + " and "
            + Messages.brief(second)
            + hint(first, second));
  }

  /** The names alone would puzzle if they are the same, or only two addresses in memory. */
  private static String hint(Ring<?> first, Ring<?> second) {
    boolean alike =
        first.toString().equals(second.toString())
            || first.toString().startsWith(second.getClass().getName() + "@");
    return alike
        ? "; they look alike but are not equal, so share one ring object or override equals"
        : "";
  }
}
