package org.ringseq.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ringseq.notation.text.Limits;

class FormsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "a(n) = (n^2 - 10^6)/(n - 1000)",
        "a(n) = a(n-1) + (n^2 - 10^6)/(n - 1000), a(3) = 1",
        "a(n) = 1/(1/(n - 1000))",
        "a(n) = (1/(n - 1000))^0",
        "a(n) = (n + 1)!/(n!/(n - 1000))",
        "a(n)/(n - 1000) = a(n-1), a(0) = 1"
      })
  void noTermIsWhereTheTextDividesByZero(String sequence) {
    Run.of("term", sequence, "-n", "1000").assertRefused(2, "n = 1000");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a(n) = a(n-1) + a(n-2), a(0) = 0, a(1) = 1.",
        "F[0]=0; F[1]=F[2]=1; thereafter F[k]=F[k-1]+F[k-2]",
        "a_{n+2} - a_{n+1} = a_n \\quad (n \\geq 0), a_0 = 0, a_1 = 1",
        "uₙ = uₙ₋₁ + uₙ₋₂ for n ≥ 2, u₀ = 0, u₁ = 1",
        "a(0)=0 a(1)=1 a(n)=a(n-1)+a(n-2) n>1",
        "a(0)=0\na(1)=1\na(n)-a(n-1)=a(n-2) for n = 2, 3, ...",
        "f[n_] := f[n] = f[n-1] + f[n-2]; f[0] = 0; f[1] = 1",
        "Rabbits: 0.5 fib(n) = (fib(n-1) + fib(n-2))/2 with fib(1) = 1 and fib(2) = 1",
        "a(0)=0, a(1)=1; for n>1 a(n) - a(n-1) = a(n-2)",
        "a(n) = a(n-1) + a(n-2) (a(0)=0, a(1)=1) [n > 1]",
        "a(n) = a(n-1) + a(n-2), starting from a(1) = a(2) = 1",
        "{a[n] == a[n-1] + a[n-2], a[0] == 0, a[1] == 1}",
        "\\(𝑎(𝑛) = 𝑎(𝑛−1) + 𝑎(𝑛−2)\\), 𝑎(0) = 0, 𝑎(1) = 1",
        "LinearRecurrence[{1, 1}, {1, 1}, nn]",
        "G.f.: A(x) = x/[1 - x(1+x)]. - _Some One_, Jan 01 2000",
        "−z × (z² + z − 1)⁻¹",
        "-x**2/(x**3+x**2-x)",
        "\\frac{t}{1-t-t^2}",
        "LinearRecurrence[{1, 1}, {1, 1}, {2, 9}]; (* a comment *)",
        "{0, 1, 1, 2, 3, 5, ...}",
        "0; 1; 1 2\t3, 5…",
        "terms = [0 1 1 2 3 5]"
      })
  void everySpellingIsFibonacci(String sequence) {
    assertEquals("55 89", Run.of("terms", sequence, "--from", "10", "--count", "2").answer());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          terms 'a(n) = a(n-1) + n*(n+1)/2, a(0) = 0' --count 6 -m 4 | 0 1 0 2 0 3
          terms 'a(n) = 10a(n-1) - 5^(n-2), a(1) = 10' --count 3 -m 100 | 10 99 85
          terms '(2-2x)/((2-4x)(1-x))' --count 4 -m 6 | 1 2 4 2
          terms '(x+2)/((x+2)(1-3x))' --count 3 -m 4 | 1 3 1
          terms 'a(n) = n^2 + 1/2^n' --count 3 | 1 3/2 17/4
          term 'a(n) = (n^2-10^6)/(n-1000)' -n 1001 | 2001
          term 'a(n) = (-1)^n*a(n-1)/2 + 1, a(0) = 2' -n 1 -m 4 | 0
          term '(-5+2*(-1)^n)*a(n) = n-6*a(n-1)+4*a(n-2), a(0) = 5/3, a(1) = 2' -n -14 | 476247/32768
          term '(3+(-1)^n)*a(n) = 2^n + 4*a(n-2), a(0) = 3, a(1) = 0' -n -8 | 683/256
          terms 'a(n) = a(n-1) + 2^n, a(0) = 1' --from -2 --count 4 | -1/2 0 1 3
          terms 'a(n) = a(n-1) + 3^n, a(10^18) = 0' --count 2 -m 7 | 0 5
          terms 'a(n) = 2a(n-1), a(5) = 1' --offset 0 --count 2 --format bfile | 0 1 1 2
          terms --coeffs= --init 7 --count 3 | 7 0 0
          terms -3,6,-12 --count=4 | -3 6 -12 24
          terms 1 2 4 --count 0 | ``
          terms --count 4 1, -2, 4 | 1 -2 4 -8
          guess 128,-192,288,-432,648,-972 --format signature | -3/2
          term --coeffs -100,200,-1 --init 1,-2,3 -n 3 | -701
          term --coeffs 1,1 --init 0,1 -n-6 | -8
          terms 'a_{n+1} = 2a_n+1, a_0 = 1' --count 3 | 1 3 7
          terms 'a(n) = a(n-1) + 6^n, a(0) = 1' --count 3 -m 3 | 1 1 1
          period 'a(n) = 2a(n-1) + 6^n, a(0) = 1' -m 3 | 0 2
          term --coeffs 1,1 --init 0,1 -n10 -m7 | 6
          term --coeffs 0,1 --init 5,6 -n 2^1000000+1 -m 10**9 | 6
          term --coeffs 0,1 --init 5,6 -n -1_000_001 | 6
          terms 'a(n) = a(n-1) + n' --init 5 --offset 3 --to 5 | 5 9 14
          terms 'a(n) = 2a(n-1), b(n) = a(n)^2, a(0) = 1' --of b --count 3 | 1 4 16
          terms 'a(n) = a(n-1) + 1/n, a(1) = 1' --offset 0 --to 2 | 1 3/2 11/6
          terms '(n+1)a(n) = (4n-2)a(n-1), a(0) = 1' --count 7 -m 7 | 1 1 2 5 0 0 6
          terms 's(n) = s(n-1) xor s(n-3)' --init 1,0,0 --count 7 -m 2 | 1 0 0 1 1 1 0
          period 'x(n+1) = (5x(n) + 3) % 16, x(0) = 7' | 0 16
          sum 'a(n) = n mod 3' --to 10 | 10
          term --coeffs 2x,-1 --init 1,x -n 3 --variable x -m 5 | 2*x + 4*x^3
          term 'n P(n) = (2n-1)x P(n-1) - (n-1)P(n-2)' --init 1,x -n 2 --variable x | -1/2 + 3/2*x^2
          term 1/(1-2x*t+t^2) -n 3 --variable x | -4*x + 8*x^3
          term 'F_n(x) = xF_{n-1}(x) + F_{n-2}(x), F_0(x) = 0, F_1(x) = 1' -n 4 --variable x | 2*x + x^3
          term 'T(n,x) = 2x*T(n-1,x) - T(n-2,x)' --init [1,x] -n 2 --variable x | -1 + 2*x^2
          terms --coeffs 1 --init 1000 --count 2 -m 2 | 0 0
          terms --coeffs 1,0,0,1 --init 1000 --count 5 -m 2 | 1 0 0 0 1
          terms --coeffs 1001 --init 0001 --count 5 -m 2 | 0 0 0 1 1
          term 'a(n) = n*a(n-1), a(0) = 1' -n 100 --digits 5 | 9.3326e157
          guess 'a(1) = 3, a(2) = 6, a(3) = 12, ...' | a(n) = 2*a(n-1), a(1) = 3
          guess --polynomial 1 2 6 24 120 720 --offset 1 | a(n) = n*a(n-1), a(1) = 1
          solve 'T(n) = 2T(n-1) + 1, T(0) = 0' --format sympy | 2**n - 1
          prove F(n)=F(n-1) --from 2 --format json | {"verdict":"false","counterexample":"3"}
          terms 1/2,1,2 --count 3 --format bfile | 0 1/2 1 1 2 2
          terms 'E. g. f.: 1/(1-x)' --count 4 | 1 1 2 6
          term 1/(1-x^(10^12)) -n 9 | 0
          term (1+x)^1000000 -n 2 | 499999500000
          term 'a(n) = a(n-1)^2, a(0) = 2' -n 5 | 4294967296
          term 'Q(n) = Q(n-Q(n-1)) + Q(n-Q(n-2)), Q(1) = Q(2) = 1' -n 1000 | 502
          term 'x(n+1) = (x(n)^2 + x(n) + 1) mod 4, x(0) = 0' -n 20001 | 1
          term 'T(n) = 2T(n/2) + n, T(1) = 1' -n 2^40 | 45079976738816
          sum 'a(n) = 3^n mod 1000003' --to 100 | 47284767
          period 'a(n) = 2^n mod 1000000007' | 0 500000003
          sum 1,1,1 --from 3 --to 2 | 0
          matrix-power '{{1,1},{1,0}}' -n 5 | 8 5 5 3
          matrix-power '[2 1; 0 2]' -n -1 | 1/2 -1/4 0 1/2
          matrix-power '[[1/2]]' -n 2 -m 7 | 2
          """)
  void answers(String line, String expected) {
    assertEquals(expected, Run.line(line).answer());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a(n) = a(a(n-1)), a(0) = 2 | 2 | circular
          (n-7)a(n) = (n-7)a(n-1), a(0) = 1 | 2 | a(7)
          a(n) = a(n/2), a(0) = 1 | 2 | must be an integer
          a(n) = a(n-1) + a(n-2), a(0) = 1 | 2 | a(1) is missing
          a(n) = a(n-2), a(0) = 1, a(2) = 1 | 2 | a(1) is missing
          a(n) = a(n-10^30), a(0) = 1 | 2 | a(1) is missing
          a(n) = 2a(n-1) for n > 2, a(0) = 1 | 2 | a(1) is missing
          a(n) = 2a(n-1) for n > 0, a(0) = 1, a(1) = 3 | 2 | contradicts
          a(n) = 2a(n-1) for n < 9, a(0) = 1 | 2 | a(9) is missing
          a(n) = a(n-1), a(0) = 1, a(0) = 2 | 2 | given twice
          a(n) = a(n-1), a(0) = 1,234 | 2 | stands alone
          a(n) = a(n-1)/(n-3), a(0) = 1 | 2 | a(3)
          a(n) = a(n-1) + sin(n), a(0) = 1 | 2 | has no value among the fractions
          a(n) = 2^3n | 2 | outside the exponent
          a_n+1 = 2a_n, a_0 = 1 | 2 | braces
          a_{n+2} = a_n+1 + a_n, a_0 = a_1 = 1 | 2 | braces
          a_n = a_{n-1} + a_n-2, a_0 = a_1 = 1 | 2 | braces
          a(n) = 2(a(n-1) + 1, a(0) = 1 | 2 | expected ')'
          Dgf: 1/(1-x) | 2 | ordinary
          b000045.txt | 2 | cannot read b000045.txt
          1, -12, 144, -1,728 | 2 | one number or several
          1/(x-x^2) | 2 | pole at 0
          1/(x-x) | 2 | divides by zero
          1/(1-x)(1-2x) | 2 | division bar
          1/(1-x2) | 2 | 'x2' is not known
          1/(1-x | 2 | never closed
          1, 12, 144, 1,728 | 2 | one number or several
          1,10,100,1,000 | 2 | one number or several
          1,5; 2,5; 3,5 | 2 | one number
          1 12 144 1.728 | 2 | thousands
          1, 2, 1.23457E+15 | 2 | rounded
          1, 2,, 4 | 2 | missing
          1, (2), 4 | 2 | negative
          1, 2, 2020-01-02 | 2 | date
          1, 2, 4, 9 | 3 | terms
          1/(1-9^9^9^9*x) | 4 | bits
          a(n) = n^(10^9) | 4 | order
          """)
  void refusals(String sequence, int status, String cause) {
    Run.of("term", sequence, "-n", "9").assertRefused(status, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          trem 1,1,1 -n 1 | 2 | did you mean 'term'
          terms 1,1,1 --cont 1 | 2 | did you mean '--count'
          term 1,1,1 | 2 | needs -n
          term 1,1,1 -n | 2 | needs a value
          term 1,1,1 -n 1 -n 2 | 2 | twice
          term 1,1,1 -n 1/2 | 2 | must be an integer
          term 1,1,1 -n 1,000 | 2 | group digits
          term 'a(n) = a(n-1), a(0) = 1' -n 1 -m 10^9 + 7 | 2 | '+' may belong to -m
          term x/(1-x) -n 1 -m 2^61 -1 | 2 | '-1' may belong to -m
          term -n 10 + 1 x/(1-x) | 2 | '+' may belong to -n
          term --coeffs 1,1 --init '1, 1,728' -n 5 | 2 | one number or several
          term --coeffs ,1 --init 0,1 -n 5 | 2 | missing
          term 'a(n) = a(n-1) + 6^n, a(0) = 1' -n -2 -m 3 | 3 | cannot run backwards
          term 'a(n) = a(n-1) + 3*6^n, a(0) = 1' -n -3 -m 3 | 3 | cannot run backwards
          term 1/(2-x-x^9999) -n 5 -m 4 | 3 | no inverse
          terms 1,1,1 -n 3 | 2 | --from and --count
          terms 1,1,1 --count 1 --to 2 | 2 | only one
          terms x/(1-x) --init 1 --count 3 | 2 | no rule
          terms 1,2,4,9 --count 3 | 3 | depend on n
          guess 1,5,2,9,4,4,7,1 --polynomial | 3 | no recurrence
          period 1,1,1 | 2 | needs -m
          period 'a(n) = n*a(n-1), a(0) = 1' -m 7 | 2 | constant coefficients
          term 'a(n) = n*a(n-1), a(0) = 1' -n 5 --algorithm matrix | 2 | constant coefficients
          terms 'n*a(n) = n*a(n-1) + 1, a(0) = 0' --count 99 -m 7 | 3 | 7
          term 'a(n) = 3a(n-1) % 16, a(0) = 1' -n 5 -m 7 | 2 | no multiple
          solve 'a(n) = 3a(n-1) % 16, a(0) = 1' | 2 | exact numbers
          solve 1,2,4 -m 7 | 2 | exact numbers
          term 1,2,4 -n 9 -m 7 --digits 3 | 2 | no modulus
          term 1,2,4 -n 10^18 | 4 | --digits
          term 'a(n) = x*a(n-1), a(0) = 1' -n 2 | 2 | --variable x
          prove F(n^2)^2=F(n^2)*F(n^2) | 2 | that grows evenly
          sum 'a(n) = 1/n' --from 0 --to 9 | 2 | a(0) must be given
          term --coeffs 1 -n 1 | 2 | go together
          term -f no-such-file -n 1 | 2 | no-such-file
          matrix-power [[1,2],[3]] -n 1 | 2 | square
          terms 'a(n) = a(n-1) + 1/2, a(0) = 0' --count 3 -m 4 | 3 | no inverse
          terms x/(7+x) --count 3 -m 7 | 3 | no inverse
          terms --coeffs 2 --init 1 --from -1 --count 999 -m 4 --format json | 3 | no inverse
          terms --coeffs 2 --init 1 --from 10^18 --count 999 --format json | 4 | modulus
          """)
  void misuse(String line, int status, String cause) {
    Run.line(line).assertRefused(status, cause);
  }

  @Test
  void notesSayHowTermsWereRead() {
    assertTrue(Run.line("term 1,2,4 --offset 4 -n 9").err().contains("a(4) = 1"));
    assertTrue(Run.line("guess 1,2,4").err().contains("weak evidence"));
    assertTrue(Run.line("guess 1,2,4,8,26,22,44 -m 10").err().contains("only their residues"));
    assertFalse(Run.line("guess 1,2,4,8,16,32,64 -m 10").err().contains("only their residues"));
    assertTrue(
        Run.line("guess 1,1,2,5,14,42,132,429,1430,4862 --polynomial -m 10007")
            .err()
            .contains("at n = 10006"));
    Run.line("guess 1,234").assertRefused(3, "not as one number");
    assertTrue(Run.line("term 'a(n) = [n/2]' -n 1").err().contains("'n/2' is not rounded down"));
    assertEquals("", Run.line("term 'a(n) = [n + 1]/2' -n 1").err());
  }

  @Test
  void longRunsOfVaryingRulesJoinUp() {
    List<String> terms =
        Run.words(Run.line("terms a(n)=n*a(n-1),a(0)=1 --count 6000 -m 10007").answer());
    long factorial = 1;
    for (int n = 0; n < 6000; factorial = factorial * ++n % 10007) {
      assertEquals(Long.toString(factorial), terms.get(n));
    }
  }

  @Test
  void whatShowPrintsOfVaryingRulesReadsBack() {
    String shown = Run.line("show 'a(n) = a(n-1)/n + 2^n, a(3) = 1' --offset 1").out();
    assertEquals("1 65/4 141/4", Run.feeding(shown, "terms -f - --to 3").answer());
  }

  @Test
  void nestingStopsAtItsLimit() {
    String deepest = "(".repeat(Limits.NESTING) + "x" + "+1)".repeat(Limits.NESTING);
    assertEquals("" + Limits.NESTING, Run.of("term", deepest, "-n", "0").answer());
    Run.of("term", "(" + deepest + ")", "-n", "0").assertRefused(4, "nested deeper");
  }

  /** Each of these uses its argument more than once, and the work must not multiply up. */
  @ParameterizedTest
  @ValueSource(strings = {"floor(", "ceiling(", "round("})
  void nestedRoundingsAreEvaluatedOnce(String call) {
    String nested = "a(n) = " + call.repeat(100) + "n" + "+1)".repeat(100);
    assertEquals("1000000000100", Run.of("term", nested, "-n", "10^12").answer());
  }

  @Test
  void longNumbersKeepEveryDigit() {
    Random random = new Random(1);
    for (int length : new int[] {18, 19, 511, 512, 513, 1024, 1025, 2049, 40_000}) {
      BigInteger least = BigInteger.TEN.pow(length - 1);
      String number = least.add(new BigInteger(4 * length, random).mod(least)).toString();
      assertEquals(number, Run.line("term --coeffs 1 -n 0 --init " + number).answer());
    }
  }

  @Test
  void messagesCannotSteerTheTerminal() {
    Run run = Run.of("term", "1/(1-\u001b[2Jx)", "-n", "1");
    run.assertRefused(2, "U+001B");
    assertTrue(run.err().indexOf('\u001b') < 0);
  }

  @Test
  void aGuessCanPreferTheLowestOrder() {
    String terms =
        LongStream.range(0, 30)
            .mapToObj(n -> "" + (n * n * n * n * n + 1))
            .collect(Collectors.joining(","));
    Run fewest = Run.line("guess " + terms + " --polynomial --format json");
    assertTrue(fewest.out().matches("(?s).*\"order\": ?6,.*\"spareTerms\": ?18}.*"), fewest.out());
    assertTrue(fewest.err().contains("confirmed by 18 spare terms"), fewest.err());
    Run lowest = Run.line("guess " + terms + " --lowest-order --format json");
    assertTrue(lowest.out().matches("(?s).*\"order\": ?1,.*"), lowest.out());
  }

  @Test
  void commandsThatTakeNoModulusAdviseNone() {
    for (String line : List.of("prove F(n)=L(n) --from 10^18", "prove F(n)^2=L(n) --from 10^18")) {
      Run run = Run.line(line);
      run.assertRefused(Main.PAST_A_LIMIT, "largest possible");
      assertFalse(run.err().contains("modulus"), run.err());
    }
  }
}
