package org.ringseq.api;

/** Thrown, before memory runs out, when an answer exists but computing it would pass a limit. */
public final class LimitExceededException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception whose message names the limit and what would pass it. */
  public LimitExceededException(String message) {
    super(message);
  }
}
