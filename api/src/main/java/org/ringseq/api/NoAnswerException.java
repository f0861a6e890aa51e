package org.ringseq.api;

/** Thrown when a well-formed question has no answer in the ring at hand. */
public class NoAnswerException extends ArithmeticException {
  private static final long serialVersionUID = 1L;

  /** Creates an exception whose message says why there is no answer. */
  public NoAnswerException(String message) {
    super(message);
  }
}
