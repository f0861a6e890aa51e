package org.ringseq.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ringseq.analysis.Asymptotics;
import org.ringseq.analysis.ClosedForm;
import org.ringseq.analysis.Solution;
import org.ringseq.api.LimitExceededException;
import org.ringseq.api.NoAnswerException;
import org.ringseq.poly.Indeterminates;
import org.ringseq.recurrence.IndexedSequence;
import org.ringseq.recurrence.Sequence;

/** The command that prints a formula for the terms, and how they grow. */
final class SolveCommand {
  /** A general solution has about the square of the order in terms. */
  private static final int MAX_UNKNOWNS = 50;

  private final Request request;
  private final String name;

  /** Why there is no formula or no growth, in that order. */
  private final List<RuntimeException> refusals = new ArrayList<>();

  SolveCommand(Request request, String name) {
    this.request = request;
    this.name = name;
  }

  void run(IndexedSequence<?> sequence) {
    boolean numeric = sequence.ring().numbers().isPresent();
    if (numeric && sequence.hasConstantCoefficients()) {
      closedForm(sequence);
      return;
    }
    Optional<Solution> formula = attempt(() -> Solution.of(sequence).named(name));
    boolean wantsGrowth = numeric && (request.wantsJson() || request.format.equals("text"));
    print(
        formula,
        wantsGrowth ? attempt(() -> Asymptotics.of(sequence).named(name)) : Optional.empty());
  }

  /** Prints the general solution of a rule with no initial values. */
  <T> void general(Indeterminates<T> variables, int order) {
    if (order > MAX_UNKNOWNS) {
      throw new LimitExceededException(
          "a general solution is found up to order %s, but the rule has order %s; give its initial values"
              .formatted(MAX_UNKNOWNS, order));
    }
    List<Sequence<T>> solutions = new ArrayList<>();
    for (int one = -1; one < order; one++) {
      List<String> terms = new ArrayList<>(Collections.nCopies(order, "0"));
      if (one >= 0) {
        terms.set(one, "1");
      }
      solutions.add(
          request
              .startingWith(terms)
              .requiringRecurrence()
              .over(variables.ring(), variables.values()));
    }
    Solution general = Solution.general(solutions.get(0), solutions.subList(1, order + 1), name);
    request.accept(
        "no initial values are given, so they appear as symbols named after their indices");
    print(Optional.of(general), Optional.empty());
  }

  private void closedForm(IndexedSequence<?> sequence) {
    ClosedForm form =
        ClosedForm.of(sequence.linearRecurrence().orElseThrow(), sequence.firstIndex()).named(name);
    switch (request.format) {
      case "sympy" -> request.out.line(form.sympy());
      case "wolfram" -> request.out.line(form.wolfram());
      case "latex" -> request.out.line(form.latex());
      case "json" -> {
        Optional<Asymptotics> growth = attempt(() -> Asymptotics.of(sequence));
        Json json =
            request
                .json()
                .field("text", form.text())
                .field("sympy", form.sympy())
                .field("wolfram", form.wolfram())
                .field("latex", form.latex())
                .field("from", Numbers.format(form.from()))
                .field("rate", form.rate())
                .field("growth", form.growth());
        growth.ifPresent(found -> asymptotic(json, found));
        json.end();
      }
      default -> request.out.line(form.toString());
    }
  }

  private void print(Optional<Solution> formula, Optional<Asymptotics> growth) {
    if (formula.isEmpty() && growth.isEmpty()) {
      refusals.stream()
          .skip(1)
          .forEach(other -> request.accept(String.valueOf(other.getMessage())));
      throw refusals.get(0);
    }
    refusals.forEach(refusal -> request.accept(String.valueOf(refusal.getMessage())));
    List<String> conditions = formula.map(Solution::conditions).orElse(List.of());
    if (!conditions.isEmpty()) {
      request.accept("the formula holds where " + String.join(" and ", conditions));
    }
    switch (request.format) {
      case "sympy" -> request.out.line(formula.orElseThrow().sympy());
      case "wolfram" -> request.out.line(formula.orElseThrow().wolfram());
      case "latex" -> request.out.line(formula.orElseThrow().latex());
      case "json" -> {
        Json json = request.json();
        formula.ifPresent(
            found ->
                json.field("text", found.text())
                    .field("sympy", found.sympy())
                    .field("wolfram", found.wolfram())
                    .field("latex", found.latex())
                    .field("from", Numbers.format(found.from()))
                    .field("conditions", conditions));
        growth.ifPresent(
            found ->
                asymptotic(
                    json.field("rate", found.rate()).field("growth", found.toString()), found));
        json.end();
      }
      default -> {
        formula.ifPresent(found -> request.out.line(found.text()));
        growth.ifPresent(found -> request.out.line(found.toString()));
      }
    }
  }

  private static void asymptotic(Json json, Asymptotics growth) {
    json.field("asymptotic", growth.sympy())
        .field("constantProved", growth.isProved())
        .field("oscillates", growth.oscillates());
  }

  /** Either of the formula and the growth is worth printing without the other. */
  private <R> Optional<R> attempt(Supplier<R> work) {
    try {
      return Optional.of(work.get());
    } catch (NoAnswerException | LimitExceededException refusal) {
      refusals.add(refusal);
      return Optional.empty();
    }
  }
}
