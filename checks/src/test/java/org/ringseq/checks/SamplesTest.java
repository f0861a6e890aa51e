package org.ringseq.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.matheclipse.core.expression.F;
import org.ringseq.laws.RingLaws;

/** Compiles and runs every {@link Sample} of the manual and of the exported packages' Javadoc. */
class SamplesTest {
  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();
  private static final StandardJavaFileManager FILES =
      COMPILER.getStandardFileManager(null, null, null);

  @TempDir static Path scratch;

  @BeforeAll
  static void startSymja() throws InterruptedException {
    F.await();
  }

  @AfterAll
  static void closeJars() throws IOException {
    FILES.close();
  }

  @TestFactory
  Stream<DynamicTest> manual() throws IOException {
    List<Path> pages = new ArrayList<>(Project.files(Project.ROOT, ".md"));
    pages.addAll(Project.files(Project.ROOT.resolve("docs"), ".md"));
    return tests(pages);
  }

  @TestFactory
  Stream<DynamicTest> javadoc() throws IOException {
    return tests(Project.exportedSources());
  }

  private static Stream<DynamicTest> tests(List<Path> files) throws IOException {
    List<Sample> samples = new ArrayList<>();
    for (Path file : files) {
      samples.addAll(Sample.in(file));
    }
    assertFalse(samples.isEmpty());
    return samples.stream().map(sample -> dynamicTest(sample.place(), () -> run(sample)));
  }

  @Test
  void aWrongSampleFails() throws Exception {
    run(
        new Sample(
            "right",
            "int twice(int a) {\n  return 2 * a;\n}\nint b =\n  twice(2); // => 4",
            false));
    for (String wrong :
        List.of("int a = 1; // => 2", "int a = b;", "int a = 1;\na++; // => 2", "int a = 1 / 0;")) {
      assertThrows(AssertionError.class, () -> run(new Sample("wrong", wrong, false)), wrong);
    }
    assertThrows(AssertionError.class, () -> run(new Sample("wrong", "ring.one()   // 2", true)));
  }

  private static void run(Sample sample) throws IOException, ReflectiveOperationException {
    Path folder = Files.createTempDirectory(scratch, "sample");
    Path source = Files.writeString(folder.resolve("Main.java"), sample.toClass("Main"));
    StringWriter errors = new StringWriter();
    List<String> options = List.of("-proc:none", "-encoding", "UTF-8");
    assertTrue(
        COMPILER
            .getTask(errors, FILES, null, options, null, FILES.getJavaFileObjects(source))
            .call(),
        () -> sample.place() + " does not compile:\n" + errors);
    try (URLClassLoader loader =
        new URLClassLoader(
            new URL[] {folder.toUri().toURL()}, SamplesTest.class.getClassLoader())) {
      Class<?> main = loader.loadClass("Main");
      main.getMethod("run").invoke(null);
      for (Class<?> declared : main.getDeclaredClasses()) {
        if (RingLaws.class.isAssignableFrom(declared)) {
          runLaws(sample, declared);
        }
      }
    } catch (InvocationTargetException e) {
      throw new AssertionError(sample.place() + ": " + e.getCause(), e.getCause());
    }
  }

  private static void runLaws(Sample sample, Class<?> laws) {
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(selectClass(laws))
                .configurationParameter("jqwik.database", "")
                .configurationParameter("jqwik.reporting.onlyfailures", "true")
                .build(),
            listener);
    assertEquals(
        List.of(),
        listener.getSummary().getFailures().stream()
            .map(failure -> failure.getException())
            .toList(),
        sample.place());
    assertTrue(listener.getSummary().getTestsSucceededCount() > 0, sample.place());
  }
}
