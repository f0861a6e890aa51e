package org.ringseq.interop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import cc.redberry.rings.Rings;
import edu.jas.arith.BigRational;
import edu.jas.poly.GenPolynomialRing;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.matheclipse.core.expression.F;
import org.ringseq.api.Ring;
import org.ringseq.recurrence.LinearRecurrence;

/** Each adapter works with no other host on the class path. */
class IsolationTest {
  private static final Host RINGS = new Host("cc/redberry", "cc.redberry.rings.Ring");
  private static final Host JAS = new Host("krum/jas", "edu.jas.structure.RingElem");
  private static final Host SYMJA =
      new Host("org/matheclipse", "org.matheclipse.core.interfaces.IExpr");

  private record Host(String folder, String witness) {}

  /** Uses one ring of numbers and one that takes the generic path. */
  public abstract static class User implements Supplier<String> {
    static <T> String tenth(Ring<T> ring) {
      List<T> ones = List.of(ring.one(), ring.one());
      return ring.format(LinearRecurrence.of(ring, ones, ones).term(9)).strip();
    }
  }

  public static class RingsUser extends User {
    @Override
    public String get() {
      return tenth(RingsAdapter.ring(Rings.Q))
          + tenth(RingsAdapter.ring(Rings.UnivariateRing(Rings.Z)));
    }
  }

  public static class JasUser extends User {
    @Override
    public String get() {
      return tenth(JasAdapter.ring(BigRational.ONE))
          + tenth(JasAdapter.ring(new GenPolynomialRing<>(BigRational.ONE, new String[] {"x"})));
    }
  }

  public static class SymjaUser extends User {
    @Override
    public String get() {
      return tenth(SymjaAdapter.polynomials())
          + SymjaAdapter.linearRecurrence(F.List(1, 1), F.List(1, 1), F.List(10));
    }
  }

  @Test
  void ringsNeedsNoOtherHost() throws Exception {
    assertWorksWithout(RingsUser.class, JAS, SYMJA);
  }

  @Test
  void jasNeedsNoOtherHost() throws Exception {
    assertWorksWithout(JasUser.class, RINGS, SYMJA);
  }

  /** Symja itself is built on JAS. */
  @Test
  void symjaNeedsNoOtherHost() throws Exception {
    assertWorksWithout(SymjaUser.class, RINGS);
  }

  @Test
  void noHostReachesAUserWhoDoesNotAskForIt() throws Exception {
    assertEquals(
        "3 0",
        XPathFactory.newInstance()
            .newXPath()
            .evaluate(
                "concat(count(//dependency[optional='true']), ' ', count(//dependency[groupId!='org.ringseq' and not(optional='true' or scope='test')]))",
                DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(new File("pom.xml"))));
  }

  /** The loader stays open, as a host's start-up threads may still be reading its jars. */
  private static void assertWorksWithout(Class<? extends User> user, Host... absent)
      throws Exception {
    List<URL> path = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      URL url = Path.of(entry).toUri().toURL();
      if (List.of(absent).stream().noneMatch(host -> url.getPath().contains(host.folder()))) {
        path.add(url);
      }
    }
    ClassLoader loader =
        new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    for (Host host : absent) {
      assertThrows(ClassNotFoundException.class, () -> loader.loadClass(host.witness()));
    }
    Thread thread = Thread.currentThread();
    ClassLoader outer = thread.getContextClassLoader();
    thread.setContextClassLoader(loader);
    try {
      assertEquals(
          "5555",
          ((Supplier<?>) loader.loadClass(user.getName()).getConstructor().newInstance()).get());
    } finally {
      thread.setContextClassLoader(outer);
    }
  }
}
