package org.ringseq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;

/**
 * Runs typical commands, so that the launcher learns which classes to archive for a fast start.
 *
 * <p>No class that they use may hold a method reference to Commons Math's {@code BigFraction}.
 * HotSpot would leave that old class out of the archive, and every start would take a fifth longer.
 */
public final class Rehearsal {
  /** The judges get both, since long transforms take other paths than short ones. */
  private static final int[] ORDERS = {700, 100_000};

  private static final List<String> COMMANDS =
      List.of(
          "term --coeffs 1,1 --init 0,1 -n 10^18 -m 1e9+7",
          "term --coeffs 1,1 --init 0,1 -n 10^18 -m 2^255-19 --format json",
          "term --coeffs 1,1 --init 0,1 -n 10^6",
          "term --coeffs 1,1 --init 0,1 -n 10^18",
          "term --coeffs 1,2 --init 0,1/2 -n -5",
          "term a(n)=2a(n-1)+n(n+1)/2+3^n,a(1)=5 -n 100 -m 1000",
          "terms x/(1-x-x^2) --count 100",
          "terms LinearRecurrence[{1,1},{0,1},30] --count 5",
          "sum 0,1,1,2,3,5,8 --to 100",
          "guess 0,1,1,2,3,5,8 -m 360",
          "guess 0,1,1,2,3,5,8 -m 7",
          "guess n,a(n)\n1,3\n2,6\n3,12",
          "guess c(0.5,1,2,4)",
          "show a(n)=a(n-1)+n,a(0)=0",
          "period --coeffs 1,1 --init 0,1 -m 10^12",
          "matrix-power [[1,2],[3,4]] -n -5",
          "matrix-power [[1,1],[1,0]] -n 10^18 -m 1e9+7",
          "judge kth_term_of_linearly_recurrent_sequence",
          "judge convolution_mod_1000000007",
          "judge convolution_mod_2_64",
          "term a(n)=n*a(n-1)+1/n,a(0)=1 -n 10^5 -m 1e9+7",
          "terms a(n)=b(n-1)+floor(n/2),b(n)=a(n-1),a(0)=1,b(0)=0 --count 5",
          "term x/(1-x-x^2) -n 10^18 --digits 10",
          "solve x/(1-x-x^2)",
          "prove F(n-1)*F(n+1)-F(n)^2=(-1)^n",
          "term 1/( -n 1",
          "--help");

  private Rehearsal() {}

  /** Runs the commands, and discards what they print. */
  public static void main(String[] args) {
    PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
    for (String command : COMMANDS) {
      for (int order : command.startsWith("judge") ? ORDERS : new int[] {0}) {
        // The second number is an index or a length.
        int second = command.contains("kth") ? 8 * order : order;
        byte[] input = (order + " " + second + " 123456789".repeat(2 * order)).getBytes(UTF_8);
        Main.run(List.of(command.split(" ")), new ByteArrayInputStream(input), nowhere, nowhere);
      }
    }
    Main.main(new String[] {"--version"});
  }
}
