package org.ringseq.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgeTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          P4723, 5 2/2 -3/-1 4, 998244297
          P4238, 4/1 2 0 5, 1 998244351 4 998244340
          P4238, 3/998244353000000000000001 0 0, 1 0 0
          kth_term_of_linearly_recurrent_sequence, 3 7/1 0 2/2 0 5, 364
          consecutive_terms_of_linear_recurrent_sequence, 2 3 4/2 1/1 3, 10 31 61 154
          find_linear_recurrence, 6/1 4 14 50 178 634, 2/3 2
          find_linear_recurrence, 4/0 1 0 0, 2/0 0
          find_linear_recurrence, 0, 0/
          convolution_mod, 3 2/2 0 3/4 998244352, 8 998244351 12 998244350
          convolution_mod_1000000007, 2 2/1000000006 2/3 5, 1000000004 1 10
          convolution_mod_2_64, 2 1/18446744073709551615 0/3, 18446744073709551613 0
          inv_of_formal_power_series, 3/2 1 4, 499122177 249561088 873463808
          division_of_polynomials, 4 3/9 8 5 2/1 1 1, 2 2/3 2/6 3
          division_of_polynomials, 1 2/5/1 1, 0 1//5
          characteristic_polynomial, 3/1 2 0/0 3 4/5 0 6, 998244295 27 998244343 1
          characteristic_polynomial, 0, 1
          pow_of_matrix, 2 5/1 2/3 0, 133 110/165 78
          """)
  void answersWholeInputAndNoOther(String problem, String input, String output) {
    String command = "judge " + problem;
    String text = input.replace('/', '\n');
    String expected = output.replace('/', '\n') + "\n";
    assertEquals(expected, Run.feeding(text, command).out());
    assertEquals(expected, Run.feeding("\uFEFF" + text.replace("\n", "\r\n"), command).out());
    Run.feeding(text.replaceFirst("-?\\d+$", ""), command).assertRefused(2, "ends");
    Run.feeding(text + " 1", command).assertRefused(2, "goes on");
    Run.feeding(text + "x", command).assertRefused(2, "not an integer");
  }

  @Test
  void absurdHeadersAreRefused() {
    Run.feeding("2000000000 5\n1 2", "judge convolution_mod").assertRefused(4, "2000000000");
    Run.feeding("500000000 5\n1 2", "judge pow_of_matrix").assertRefused(2, "ends after 2");
    Run.feeding("-1", "judge P4238").assertRefused(2, "negative");
    Run.feeding("2 0 1", "judge P4238").assertRefused(3, "no inverse");
  }
}
