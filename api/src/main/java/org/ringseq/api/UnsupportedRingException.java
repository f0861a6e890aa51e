package org.ringseq.api;

/** Thrown when an operation needs a capability that the ring does not offer. */
public final class UnsupportedRingException extends UnsupportedOperationException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception whose message names the ring and what it lacks. */
  public UnsupportedRingException(String message) {
    super(message);
  }
}
