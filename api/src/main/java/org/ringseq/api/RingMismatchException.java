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
            + Messages.brief(second));
  }
}
