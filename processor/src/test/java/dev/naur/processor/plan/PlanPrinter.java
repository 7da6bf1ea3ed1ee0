package dev.naur.processor.plan;

import static java.util.stream.Collectors.joining;

import dev.naur.grammar.internal.lookahead.Rivals;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.normal.TermPrinter;

/** Writes a plan on one line. The head of plans.txt explains how. */
final class PlanPrinter {
  private PlanPrinter() {}

  static String print(MethodPlan plan) {
    if (plan instanceof MethodPlan.NotCompiled left) {
      return "not compiled: " + left.reason();
    }
    MethodPlan.Compiled compiled = (MethodPlan.Compiled) plan;
    return (compiled.wholeScan() == null ? "" : "if whole: scan; ") + print(compiled.steps());
  }

  private static String print(Step step) {
    if (step instanceof Step.Sequence s) {
      return s.steps().isEmpty()
          ? "()"
          : s.steps().stream().map(PlanPrinter::print).collect(joining(" "));
    } else if (step instanceof Step.Simple s) {
      return s.name();
    } else if (step instanceof Step.Skip s) {
      return "SKIP" + (s.skip() == 0 ? "" : s.skip());
    } else if (step instanceof Step.Recall s) {
      return "$" + s.slot();
    } else if (step instanceof Step.Contested s) {
      return print(s.item()) + print(s.rivals()) + (s.unlessGlued() ? " UNLESS_GLUED" : "");
    } else if (step instanceof Step.Literal s) {
      return (s.known() ? "+" : "") + TermPrinter.print(s.literal());
    } else if (step instanceof Step.Member s) {
      return (s.known() ? "+" : "") + Printer.print(s.set());
    } else if (step instanceof Step.Run s) {
      return "run" + Printer.print(s.set());
    } else if (step instanceof Step.Call s) {
      return TermPrinter.print(s.call());
    } else if (step instanceof Step.End s) {
      return TermPrinter.print(s.ending());
    } else if (step instanceof Step.Peek s) {
      return (s.negated() ? "!" : "&") + TermPrinter.print(s.lexeme());
    } else if (step instanceof Step.Switch s) {
      return s.cases().stream()
          .map(one -> Printer.print(one.units()) + ": " + print(one.step()))
          .collect(joining(" | ", "switch(", ")"));
    } else if (step instanceof Step.Chain s) {
      return s.links().stream()
          .map(
              link ->
                  (link.rank() == 0 ? "" : "@" + link.rank() + " ")
                      + print(link.guard(), link.attempt()))
          .collect(joining(" | ", "(", ")"));
    } else if (step instanceof Step.Repeat s) {
      String run = s.run().equals(Step.NOTHING) ? "" : print(s.run()) + "; ";
      return (s.max() == 1 ? "if(" : "while(") + run + print(s.guard(), s.iteration()) + ")";
    }
    return step.getClass().getSimpleName()
        + Steps.parts(step).stream().map(PlanPrinter::print).collect(joining("; ", "(", ")"));
  }

  private static String print(Rivals rivals) {
    String tried = rivals.tried().stream().map(TermPrinter::print).collect(joining(" "));
    return (rivals.sure().isEmpty() ? "" : "/" + Printer.print(rivals.sure()))
        + (tried.isEmpty() ? "" : "/" + Printer.print(rivals.possible()) + "?(" + tried + ")");
  }

  private static String print(Guard guard, Attempt attempt) {
    String test =
        guard.literal() != null
            ? TermPrinter.print(guard.literal()) + print(guard.rivals())
            : guard.units() != null ? Printer.print(guard.units()) : "else";
    Conflict conflict = attempt.conflict();
    return test
        + ": "
        + print(attempt.reading())
        + (conflict == null
            ? ""
            : " " + conflict.kind() + (conflict.followers() == null ? "" : "_OR_DROP"))
        + (attempt.end().equals(Step.NOTHING) ? "" : " " + print(attempt.end()))
        + (attempt.isRetryChecked() ? " CHECKED_RETRY" : attempt.retried() ? " RETRY" : "");
  }
}
