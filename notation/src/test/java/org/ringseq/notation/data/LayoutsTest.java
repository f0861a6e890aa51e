package org.ringseq.notation.data;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the examples of two files. The first lines of layouts.txt tell their format. */
class LayoutsTest {
  @TestFactory
  List<DynamicTest> layouts() throws IOException {
    return examples("layouts.txt");
  }

  @TestFactory
  List<DynamicTest> files() throws IOException {
    return examples("files.txt");
  }

  private static List<DynamicTest> examples(String name) throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (InputStream file = LayoutsTest.class.getResourceAsStream(name)) {
      String[] expected = {};
      for (String line : new String(file.readAllBytes(), UTF_8).split("\n")) {
        if (line.startsWith("== ")) {
          expected = line.substring(3).split(" \\| ");
        } else if (!line.isEmpty() && expected.length > 0) {
          String[] wanted = expected;
          tests.add(DynamicTest.dynamicTest(line, () -> check(line, wanted)));
        }
      }
    }
    assertTrue(tests.size() > 80);
    return tests;
  }

  private static void check(String line, String[] expected) {
    Outcome outcome = Outcome.of(expected[0], line.replace('¶', '\n').replace('»', '\t'));
    assertEquals(expected[1], outcome.values(), line + " gave " + outcome);
    assertTrue(
        expected.length > 2 ? outcome.remarks().contains(expected[2]) : outcome.remarks().isEmpty(),
        line + " gave " + outcome);
  }
}
