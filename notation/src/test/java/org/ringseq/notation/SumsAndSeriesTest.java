package org.ringseq.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.apache.commons.math3.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringseq.holonomic.HolonomicRecurrence;
import org.ringseq.rings.Rings;

/**
 * The rules of sums and formulas against direct evaluation, and infinite series against long ones.
 */
class SumsAndSeriesTest {
  private static final int COUNT = 20;

  private static Reading<BigFraction> read(String text) {
    return Notation.read(Rings.rationals(), text);
  }

  /** No rule is known for n^n, so these terms are evaluated directly. */
  private static List<BigFraction> directly(String formula) {
    return read("a(n) = 0*n^n + " + formula).terms(0, COUNT);
  }

  @Test
  void aFarTermWithNoRuleIsEvaluatedDirectly() {
    assertEquals(
        new BigFraction(1_414_213_562L), read("a(n) = floor(n*sqrt(2))").term(1_000_000_000));
  }

  private static String any(Random random, String choices) {
    String[] all = choices.split(" ");
    return all[random.nextInt(all.length)];
  }

  @Test
  void sumsWithConstantCoefficientsAgreeWithTheirTerms() {
    Random random = new Random(24);
    String factors =
        "k (n-k) (n+2k)^2 F(n+k) F(2n-k+1) 2^(n-2k) 1/3^(n+k) 0^(n+k) floor(k/2) binomial(n+k,2) (k+2)!/k!";
    int solved = 0;
    for (int i = 0; i < 150; i++) {
      String last =
          switch (i % 3) {
            case 0 -> any(random, factors + " floor((n-k)/2)");
            case 1 ->
                "binomial(%s,%s)"
                    .formatted(
                        any(random, "n n+1 n-1 2n n-k n-k+2 2n-k n+k"),
                        any(random, "k k+1 k-1 2k 3k+1 n-k"));
            default ->
                "(Sum_{j=%s..%s} %s)"
                    .formatted(
                        any(random, "0 1 k k+1 k-1"),
                        any(random, "n k n-k 2n n-2"),
                        any(random, "j j*k 2^(j-k) (n+j)"));
          };
      String sum =
          "Sum_{k=%s..%s} %s*%s"
              .formatted(
                  any(random, "0 0 1 2"),
                  any(random, "n n n-1 n+1 2n floor(n/2)"),
                  any(random, factors),
                  last);
      Reading<BigFraction> reading = read("a(n) = " + sum);
      if (reading.linearRecurrence().isPresent()) {
        assertEquals(directly(sum), reading.terms(0, COUNT), sum);
        solved++;
      }
    }
    assertTrue(solved >= 105, solved + " were solved");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(2n-1)!! + gamma(n+1)/2^n",
        "binomial(n, ceiling(n/2))*(n mod 3)",
        "rf(1/3, n)/ff(2n, n)",
        "harmonic(floor(n/2), 2)^2 - F(n)/n!",
        "n!*floor(2^n/3)",
        "if(n < 5, 1, if(n mod 2 = 0, n!, -Catalan(n)))",
        "Product_{k=1..n} (k^2+1)",
        "Sum_{k=0..n} Product_{j=1..k} (n+j)",
        "Sum_{k=n..2n} 1/(k^2+1)",
        "Sum_{k=2..n+1} (n+k)*harmonic(k)/2^(n+k)",
        "Sum_{k=1..n-2} F(k)*Catalan(n-k)",
        "Sum_{k=0..n} binomial(n,k)*harmonic(k)",
        "n!*Sum_{k=0..n} F(k)*binomial(n-k,k)",
        "b(n+3) - n*b(n+1) + b(n) + 1, b(n) = n*b(n-1) + 1, b(0) = 1",
        "n*a(n-1) + b(n-1), b(n) = a(n-1) + (-1)^n*b(n-1), a(0) = 1, b(0) = 3",
        "floor(n/3)*a(n-1) + (n mod 3), a(0) = 1",
        "1 + 1/n*Sum_{k=1..n} (a(k-1) + a(n-k) + k), a(0) = 0",
        "Sum_{k=1..n} (k+1)*a(n-k)/n, a(0) = 1",
        "n + Sum_{k=5..n-1} 2^(n-k)*(k-9)*a(k-1), a(0) = 1"
      })
  void aDerivedRuleGivesTheTermsOfItsText(String formula) {
    HolonomicRecurrence<BigFraction> rule =
        read("a(n) = " + formula).holonomicRecurrence().orElseThrow();
    assertEquals(directly(formula), rule.terms(0, COUNT));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Product_{k>=1} 1/(1-x^k)^k",
        "Product_{k>=1} (1+x^k+x^(2k))",
        "Product_{k>=1} sqrt(1+4x^k)*exp(x^k/k)",
        "Product_{k>=1} (1+x^k)^(x^k)",
        "Sum_{k>=1} k*x^k/(1-x^k)",
        "Sum_{k>=1} x^((k-20)^2)",
        "Sum_{k>=1} x^binomial(k,2)",
        "Sum_{k>=1} x^(k+2)/(x+x^2)^2",
        "Sum_{k>=1} (2x)^floor(k/2)*(2+x)^k",
        "Sum_{k>=1} (log(1+x^k) + sin(x^(2^k)))",
        "Sum_{k>=1} x^k*Sum_{j=1..k} x^j",
        "Sum_{k>=1} Product_{j=1..k} (1-(1-x)^j)"
      })
  void anInfiniteSeriesStartsAsALongOneDoes(String series) {
    // The factor keeps the long one from being multiplied out as a rational function.
    assertEquals(
        read("G.f.: exp(x)*" + series.replace("k>=1", "k=1..24")).terms(0, 10),
        read("G.f.: exp(x)*" + series).terms(0, 10));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Product_{k>=1} (1+x^k+x*binomial(k,20))",
        "Sum_{k>=0} (x^k + x*floor(k/20))",
        "Sum_{k>=0} x^(100-k)",
        "Sum_{k>=0} x^k/x^k",
        "Sum_{k>=0} 1/(2-x)^k",
        "Product_{k>=1} (1+x)"
      })
  void aSeriesThatDoesNotSettleIsRefused(String series) {
    String message =
        assertThrows(NotationException.class, () -> read("G.f.: " + series).term(0)).getMessage();
    assertTrue(message.contains("does not converge"), message);
  }
}
