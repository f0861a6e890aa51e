package org.ringseq.cli;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where this process's output goes. Java itself cannot tell for one stream alone. */
class Terminals {
  /** The launcher sets this property to the shell's own finding. */
  private static final String ERROR_IS_TERMINAL = "ringseq.terminal";

  boolean errorIsTerminal() {
    String told = System.getProperty(ERROR_IS_TERMINAL);
    if (told != null) {
      return Boolean.parseBoolean(told);
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException unknown) {
      return false;
    }
  }

  boolean outputIsFile() {
    return Files.isRegularFile(Path.of("/dev/stdout"));
  }

  /**
   * Tells whether a write failed because the reader left. Java gives only the system's wording, in
   * the user's language, so a pipe is broken here to learn it.
   */
  static boolean isClosedPipe(String reason) {
    if (reason.contains("pipe")) {
      return true;
    }
    try {
      Pipe pipe = Pipe.open();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        pipe.source().close();
        sink.write(ByteBuffer.allocate(1));
      }
      return false;
    } catch (IOException broken) {
      return reason.equals(broken.getMessage());
    }
  }
}
