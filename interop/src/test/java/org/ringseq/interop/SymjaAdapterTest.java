package org.ringseq.interop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.concurrent.CancellationException;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.Group;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.ExprEvaluator;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IASTMutable;
import org.matheclipse.core.interfaces.IExpr;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.NotInvertibleException;
import org.ringseq.api.Ring;
import org.ringseq.recurrence.LinearRecurrence;

class SymjaAdapterTest {
  private static final Ring<IExpr> POLYNOMIALS = SymjaAdapter.polynomials();
  private static final ExprEvaluator SYMJA = new ExprEvaluator();

  private static IExpr eval(String text) {
    return SYMJA.eval(text);
  }

  private static IExpr answer(String kernel, String initial, String range) {
    return SymjaAdapter.linearRecurrence(eval(kernel), eval(initial), eval(range));
  }

  @Example
  void answersAtIndexOneMillion() {
    // F(2n) = F(n) (2 F(n+1) - F(n)) and F(2n+1) = F(n)^2 + F(n+1)^2, from the top bit down.
    BigInteger a = BigInteger.ZERO;
    BigInteger b = BigInteger.ONE;
    for (int bit = 1 << 19; bit > 0; bit >>= 1) {
      BigInteger even = a.multiply(b.shiftLeft(1).subtract(a));
      BigInteger odd = a.pow(2).add(b.pow(2));
      a = (1_000_000 & bit) == 0 ? even : odd;
      b = (1_000_000 & bit) == 0 ? odd : even.add(odd);
    }
    assertTrue(F.ZZ(a).equals(answer("{1,1}", "{1,1}", "{10^6}")));
  }

  @Example
  void answersWithSymbolicCoefficients() {
    assertEquals(eval("Expand(ChebyshevT(60, x))"), answer("{2*x,-1}", "{1,x}", "{61}"));
    assertEquals(eval("{-a/b^2, 1/b, 0}"), answer("{a,b}", "{0,1}", "{-1,1}"));
    assertEquals(eval("1/(1+x)^2"), eval("Factor(" + answer("{1/(1+x)}", "{1}", "{3}") + ")"));
  }

  @Example
  void agreesWithSymjaWhereItAnswers() {
    for (String[] call :
        new String[][] {
          {"{1,1}", "{7,0,1}", "5"},
          {"{1,1}", "{7,0,1}", "{1}"},
          {"{1,-2,3}", "{4,5,6}", "2"},
          {"{1/2,1/3}", "{0,1}", "20"},
          {"{a,b}", "{u,v}", "8"},
          {"{I,Sqrt(2)}", "{0,1}", "{12}"},
          {"{2,0}", "{3,4}", "6"}
        }) {
      assertEquals(
          eval("LinearRecurrence(" + String.join(",", call) + ")"),
          answer(call[0], call[1], call[2]));
    }
  }

  @Example
  void answersRangesAndIndicesBelowOne() {
    assertEquals(eval("{1/4, 1/2, 1, 2}"), answer("{2}", "{1}", "{-1,2}"));
    assertEquals(eval("{}"), answer("{2}", "{1}", "0"));
    assertEquals(eval("{1,-1}"), answer("{-1}", "{1}", "{10^30+1, 10^30+2}"));
    assertThrows(NotInvertibleException.class, () -> answer("{1,0}", "{1,1}", "{0}"));
    assertThrows(LimitExceededException.class, () -> answer("{1}", "{1}", "10^12"));
  }

  @Example
  void answersWithSurdsInDenominators() {
    for (String kernel :
        List.of("{1+Sqrt(2), 1+Sqrt(3)}", "{1/(1+I*x), I}", "{x/2, 1/(1+2^(1/3))}")) {
      IExpr terms = answer(kernel, "{1/x, 2}", "{-3, 7}");
      assertEquals(eval("1/x"), terms.getAt(5));
      assertEquals(F.C2, terms.getAt(6));
      IExpr a = atAPoint(terms);
      IExpr c = atAPoint(eval(kernel));
      for (int n = 3; n <= 11; n++) {
        IExpr next =
            F.Plus(F.Times(c.first(), a.getAt(n - 1)), F.Times(c.second(), a.getAt(n - 2)));
        assertEquals(0, SYMJA.evalf(F.Abs(F.Subtract(next, a.getAt(n)))), 1e-6, kernel);
      }
    }
    assertEquals(eval("1/x^3"), answer("{x}", "{1}", "{-2}"));
    assertThrows(NotInvertibleException.class, () -> answer("{x,0}", "{1,1}", "{0}"));
  }

  private static IExpr atAPoint(IExpr a) {
    return SYMJA.eval(F.N(F.ReplaceAll(a, eval("x -> 3/7"))));
  }

  @Example
  void refusesWhatIsNotExact() {
    for (String[] call :
        new String[][] {
          {"{1.5}", "{1}", "3"},
          {"{x+0.5}", "{1}", "3"},
          {"{{1,2}}", "{1}", "3"},
          {"{Infinity}", "{1}", "3"},
          {"x", "{1}", "3"},
          {"{1,1}", "{1}", "3"},
          {"{1}", "{1}", "n"},
          {"{1}", "{1}", "-3"},
          {"{1}", "{1}", "{}"},
          {"{1}", "{1}", "{1,2,3}"}
        }) {
      assertThrows(
          IllegalArgumentException.class,
          () -> answer(call[0], call[1], call[2]),
          String.join(",", call));
    }
    assertThrows(IllegalArgumentException.class, () -> POLYNOMIALS.canonical(F.NIL));
    assertThrows(IllegalArgumentException.class, () -> POLYNOMIALS.canonical(eval("1/(1+x)")));
    assertThrows(IllegalArgumentException.class, () -> SymjaAdapter.integers().canonical(F.C1D2));
  }

  @Example
  void equalValuesHaveOneForm() {
    assertEquals(eval("x^2-1"), POLYNOMIALS.canonical(eval("(x+1)*(x-1)")));
    assertTrue(POLYNOMIALS.tryInverse(eval("x")).isEmpty());
    assertEquals(F.C1D2, POLYNOMIALS.inverse(F.C2));
    Ring<IExpr> field = SymjaAdapter.rationalFunctions();
    assertEquals(eval("1-y"), field.canonical(eval("(x-x*y)/x")));
    assertEquals(
        field.canonical(eval("-1/(2*x-2*y)")), field.canonical(eval("(x+y)/(2*y^2-2*x^2)")));
  }

  @Example
  void changingAnElementDoesNotChangeARecurrence() {
    IASTAppendable sum = F.PlusAlloc(3);
    sum.append(F.C1);
    sum.append(eval("x"));
    LinearRecurrence<IExpr> constant =
        LinearRecurrence.of(POLYNOMIALS, List.of(F.C1), List.of(sum));
    sum.set(1, F.C2);
    ((IASTMutable) constant.term(0)).set(1, F.C2);
    assertEquals(eval("1+x"), constant.term(5));
  }

  @Example
  void numericModeDoesNotRound() {
    IExpr third = eval("x/3");
    IExpr ninth = eval("x^2/9");
    EvalEngine.get().setNumericMode(true);
    try {
      assertEquals(ninth, POLYNOMIALS.multiply(third, third));
    } finally {
      EvalEngine.get().setNumericMode(false);
    }
  }

  @Example
  void anInterruptInsideTheHostIsACancellation() {
    IExpr sum = eval("x+y");
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> POLYNOMIALS.multiply(sum, sum));
    } finally {
      assertTrue(Thread.interrupted());
    }
    assertEquals(eval("x^2+2*x*y+y^2"), POLYNOMIALS.multiply(sum, sum));
  }

  @Group
  class Integers extends HostLaws<IExpr> {
    Integers() {
      super(SymjaAdapter.integers(), integers(F::ZZ), 40);
    }
  }

  @Group
  class Residues extends HostLaws<IExpr> {
    Residues() {
      super(SymjaAdapter.modulo(BigInteger.valueOf(998_244_353)), integers(F::ZZ), 70);
    }
  }

  @Group
  class Rationals extends HostLaws<IExpr> {
    Rationals() {
      super(SymjaAdapter.rationals(), fractions(SymjaAdapterTest::eval), 10);
    }
  }

  @Group
  class Polynomials extends HostLaws<IExpr> {
    Polynomials() {
      super(POLYNOMIALS, polynomials("x", "y/2").map(SymjaAdapterTest::eval), 4);
    }
  }

  @Group
  class PolynomialsWithSurds extends HostLaws<IExpr> {
    PolynomialsWithSurds() {
      super(POLYNOMIALS, polynomials("I*x", "Sqrt(2)").map(SymjaAdapterTest::eval), 3);
    }
  }

  @Group
  class RationalFunctions extends HostLaws<IExpr> {
    RationalFunctions() {
      super(
          SymjaAdapter.rationalFunctions(),
          Combinators.combine(polynomials("x", "y"), Arbitraries.of("1", "x", "1-x", "2*x+2*y"))
              .as((above, below) -> eval("(" + above + ")/(" + below + ")")),
          2);
    }

    @Override
    protected int tries() {
      return 10;
    }
  }
}
