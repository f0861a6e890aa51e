package org.ringseq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class StreamsTest {
  private final ByteArrayOutputStream written = new ByteArrayOutputStream();
  private final PrintStream err = new PrintStream(written, true, UTF_8);

  @Test
  void endlessTermsStopQuietlyWhenThePipeCloses() {
    OutputStream closed =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    String line = "terms --coeffs 1,1 --init 0,1 --count 10^30";
    assertEquals(0, Main.run(Run.words(line), InputStream.nullInputStream(), closed, err));
    assertEquals("", written.toString(UTF_8));
  }

  private ProgressBar bar(boolean terminal) {
    return new ProgressBar(
        err,
        new Terminals() {
          @Override
          boolean errorIsTerminal() {
            return terminal;
          }
        },
        0);
  }

  @Test
  void theBarIsDrawnAndErasedOnTerminals() throws InterruptedException {
    ProgressBar bar = bar(true);
    bar.accept(0.5);
    bar.start();
    while (!written.toString(UTF_8).contains("#---------------] 50% ")) {
      Thread.sleep(5);
    }
    bar.close();
    assertTrue(written.toString(UTF_8).endsWith("   \r"));
  }

  @Test
  void thereIsNoBarElsewhere() {
    bar(false).run();
    assertEquals("", written.toString(UTF_8));
  }

  @Test
  void jsonEscapesItsStrings() {
    Output out = new Output(written, bar(false));
    new Json(out).field("a", "\"\\\n").field("b", 1).end();
    out.flush();
    assertEquals("{\"a\":\"\\u0022\\u005c\\u000a\",\"b\":1}\n", written.toString(UTF_8));
  }

  @Test
  void helpAndCompletionCoverEveryCommand() {
    String script = Run.of("completion", "bash").answer();
    for (Command command : Command.values()) {
      String help = Run.of(command.id(), "--help").answer();
      assertTrue(script.contains(command.id()) && Run.of("--help").out().contains(command.id()));
      for (Option option : command.options()) {
        assertTrue(help.contains(option.flag()) && script.contains(option.flag()), help);
      }
      for (String example : command.examples.lines().toList()) {
        assertTrue(help.contains(example));
        if (command != Command.COMPLETION) {
          ManualTest.run(example).answer();
        }
      }
    }
  }
}
