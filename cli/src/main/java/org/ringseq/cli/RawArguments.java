package org.ringseq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** In the POSIX locale Java garbles arguments that are not ASCII, but Linux keeps their bytes. */
final class RawArguments {
  private static final char GARBLED = '\uFFFD';

  private RawArguments() {}

  static List<String> recover(String[] args) {
    List<String> given = List.of(args);
    for (String arg : args) {
      if (arg.indexOf(GARBLED) >= 0) {
        return reread(given);
      }
    }
    return given;
  }

  private static List<String> reread(List<String> given) {
    String line;
    try {
      line = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), UTF_8);
    } catch (IOException unavailable) {
      return given;
    }
    // Each word ends in a zero byte, so the last piece is empty.
    List<String> words = List.of(line.split("\0", -1));
    int end = words.size() - 1;
    if (end < given.size()) {
      return given;
    }
    List<String> raw = words.subList(end - given.size(), end);
    return asciiOf(raw).equals(asciiOf(given)) ? raw : given;
  }

  private static List<String> asciiOf(List<String> words) {
    return words.stream().map(word -> word.replaceAll("\\P{ASCII}", "")).toList();
  }
}
