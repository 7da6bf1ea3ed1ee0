package dev.naur.processor.rewrite;

import dev.naur.processor.grammar.Alternative;
import dev.naur.processor.grammar.Expr;
import dev.naur.processor.grammar.Grammar;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the uses of templates that pass on a longer argument each time round. */
final class EndlessTemplates {
  private record Parameter(String template, int index) {}

  private record Flow(Parameter from, Parameter to, boolean grows, Expr.Ref use) {}

  private EndlessTemplates() {}

  static List<Expr.Ref> find(Grammar grammar, Map<String, List<String>> parameters) {
    List<Flow> flows = new ArrayList<>();
    parameters.forEach(
        (template, names) -> {
          for (Alternative alternative : grammar.rule(template).alternatives()) {
            Parts.refs(alternative.body()).forEach(use -> addFlows(template, names, use, flows));
          }
        });
    return flows.stream()
        .filter(flow -> flow.grows() && reaches(flow.to(), flow.from(), flows))
        .map(Flow::use)
        .toList();
  }

  private static void addFlows(
      String template, List<String> names, Expr.Ref use, List<Flow> flows) {
    for (int to = 0; to < use.arguments().size(); to++) {
      Expr argument = use.arguments().get(to);
      boolean bare = argument instanceof Expr.Ref && argument.parts().isEmpty();
      for (Expr.Ref ref : Parts.refs(argument)) {
        int from = names.indexOf(ref.name());
        if (from >= 0) {
          flows.add(
              new Flow(new Parameter(template, from), new Parameter(use.name(), to), !bare, use));
        }
      }
    }
  }

  private static boolean reaches(Parameter start, Parameter goal, List<Flow> flows) {
    Set<Parameter> reached = new HashSet<>(Set.of(start));
    boolean grew = true;
    while (grew) {
      grew = false;
      for (Flow flow : flows) {
        grew |= reached.contains(flow.from()) && reached.add(flow.to());
      }
    }
    return reached.contains(goal);
  }
}
