package dev.naur.processor.binding;

import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.processor.source.Member;
import dev.naur.processor.types.JavaTypes;
import dev.naur.processor.types.TargetType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;

/** Decides on which side a clash of types is reported, so that one mistake gives one message. */
final class MismatchBlame {
  /**
   * An entry or a parameter that takes a rule's value.
   *
   * @param problem the error to report on it, given a line on what the rule gives instead
   */
  record Use(
      TypeDemands.Demand demand,
      String shown,
      boolean isEntry,
      Function<String, Problem> problem) {}

  private static final int MAX_LISTED = 3;

  private final BindingScope scope;
  private final List<Problem> problems;
  private final List<Use> uses = new ArrayList<>();
  private final Set<Object> reported = new HashSet<>();
  private final Set<String> fitSomewhere = new HashSet<>();
  private final Set<String> failing = new HashSet<>();

  MismatchBlame(BindingScope scope, List<Problem> problems) {
    this.scope = scope;
    this.problems = problems;
  }

  void add(Use use) {
    uses.add(use);
  }

  void note(UnboundAlternative alternative, TargetType target, boolean fits) {
    if (!fits) {
      failing.add(alternative.key());
    } else if (!target.isObject()) {
      fitSomewhere.add(alternative.key());
    }
  }

  /** Reports a problem once for each action, however many alternatives it has. */
  void report(UnboundAlternative alternative, Problem problem) {
    failing.add(alternative.key());
    Object culprit =
        alternative.action() == null ? alternative.place() : alternative.action().element();
    if (reported.add(List.of(culprit, problem.code()))) {
      problems.add(problem);
    }
  }

  boolean hasFailed(UnboundAlternative alternative) {
    return failing.contains(alternative.key());
  }

  void reportUnmet() {
    if (failing.isEmpty()) {
      return;
    }
    Map<String, Integer> usesFailed = new HashMap<>();
    for (Use use : uses) {
      for (TypeDemands.Demand demand : use.demand().closure()) {
        demand.unmet.forEach(alternative -> usesFailed.merge(alternative.key(), 1, Integer::sum));
      }
    }
    uses.forEach(use -> judge(use, usesFailed));
  }

  /**
   * The odd one out is at fault: an alternative that fits no use, or a use that few fit. If nine
   * alternatives of {@code <e>} give an {@code Expr} and one a {@code String}, a parameter of type
   * {@code Expr} blames the one, and a parameter of type {@code int} is blamed itself.
   */
  private void judge(Use use, Map<String, Integer> usesFailed) {
    List<TypeDemands.Demand> demands = use.demand().closure();
    List<UnboundAlternative> unmet = demands.stream().flatMap(d -> d.unmet.stream()).toList();
    if (unmet.isEmpty()) {
      return;
    }
    long met = demands.stream().mapToLong(d -> d.met.size()).sum();
    boolean outnumbered =
        unmet.size() <= met
            || (unmet.size() == 1 && use.isEntry())
            || unmet.stream()
                .allMatch(alternative -> usesFailed.getOrDefault(alternative.key(), 0) > 1);
    if (outnumbered
        && unmet.stream().noneMatch(alternative -> fitSomewhere.contains(alternative.key()))) {
      for (TypeDemands.Demand demand : demands) {
        String asker =
            demand.madeBy == null || demand.equals(use.demand()) ? use.shown() : demand.madeBy;
        boolean passedOn = demand.madeBy == null && !demand.equals(use.demand());
        demand.unmet.forEach(
            alternative ->
                report(alternative, atSource(alternative, demand.target, asker, passedOn)));
      }
      return;
    }
    Problem problem =
        use.problem()
            .apply(
                unmet.stream()
                    .map(
                        alternative ->
                            "In <" + alternative.rule() + ">, " + gives(alternative) + ".\n")
                    .distinct()
                    .limit(MAX_LISTED)
                    .collect(Collectors.joining()));
    if (reported.add(use.shown())) {
      problems.add(problem);
    }
  }

  private Problem atSource(
      UnboundAlternative alternative, TargetType needed, String asker, boolean passedOn) {
    return new Problem(
        ProblemCode.TYPE_MISMATCH,
        gives(alternative)
            + ", but "
            + asker
            + " needs <"
            + alternative.rule()
            + "> as "
            + needed
            + "\n"
            + advice(alternative, needed, asker, passedOn),
        alternative.place());
  }

  private static String advice(
      UnboundAlternative alternative, TargetType needed, String asker, boolean passedOn) {
    Member action = alternative.action();
    if (action == null) {
      return "Give this alternative an action that returns " + needed + ".";
    } else if (JavaTypes.is(action.result().type(), "dev.naur.Parser")) {
      return "An action returns a value. A method that returns the rule's parser has @Custom, and no rule text.";
    }
    String change = "Make " + action.name() + " give " + needed;
    boolean isRecord = action.element() instanceof TypeElement;
    if (isRecord && isOwnInterface(needed)) {
      change = "Make " + action.name() + " implement " + needed;
    } else if (isRecord && passedOn) {
      change =
          "Give the alternative that passes on <"
              + alternative.rule()
              + "> an action that returns "
              + needed;
    }
    return change + ", or change the type of " + asker + ".";
  }

  private static boolean isOwnInterface(TargetType target) {
    return target.type().getKind() == TypeKind.DECLARED
        && JavaTypes.elementOf(target.type()).getKind() == ElementKind.INTERFACE
        && !JavaTypes.elementOf(target.type()).getQualifiedName().toString().startsWith("java.");
  }

  private String gives(UnboundAlternative alternative) {
    Member action = alternative.action();
    if (action != null) {
      String name =
          action.element() instanceof TypeElement
              ? "new " + action.name() + "(...)"
              : action.name();
      return name + " gives " + action.result();
    }
    Capture passed = Objects.requireNonNull(alternative.passed());
    return Printer.print(alternative.body()) + " passes on " + scope.naturals().shown(passed);
  }
}
