package org.ringseq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.regex.Pattern;

/** One run of the command in this JVM. */
record Run(int status, String out, String err) {
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");

  static Run of(String... words) {
    return feeding(new byte[0], List.of(words));
  }

  /** Runs a line of words, some of which may be in single quotes. */
  static Run line(String line) {
    return feeding("", line);
  }

  static Run feeding(String input, String line) {
    return feeding(input.getBytes(UTF_8), words(line));
  }

  static Run feeding(byte[] input, List<String> words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(words, new ByteArrayInputStream(input), out, new PrintStream(err, true, UTF_8));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  static List<String> words(String line) {
    return WORD.matcher(line).results().map(m -> m.group(m.group(1) == null ? 0 : 1)).toList();
  }

  /** Returns the output of a successful run, on one line. */
  String answer() {
    assertEquals(Main.DONE, status, err);
    return out.strip().replace('\n', ' ');
  }

  void assertRefused(int expected, String cause) {
    assertEquals(expected, status, out + err);
    assertEquals("", out);
    assertTrue(err.contains("ringseq: ") && err.contains(cause), err);
  }
}
