package dev.naur.grammar.internal.assembly;

import dev.naur.grammar.internal.analysis.StrongComponents;
import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Finds the uses of templates that pass on a longer argument each time round, as in {@code <t(x)>
 * ::= <x> | <t(<x> 'a')>}.
 */
final class EndlessTemplates {
  private record Parameter(String template, int index) {}

  /** A use passes one parameter on to another. It grows if the argument has more in it. */
  private record Flow(Parameter from, Parameter to, boolean grows, Expr.Ref use) {}

  private EndlessTemplates() {}

  static List<Expr.Ref> find(Grammar grammar, Map<String, List<String>> parameters) {
    List<Flow> flows = new ArrayList<>();
    parameters.forEach(
        (template, names) -> {
          for (Alternative alternative : grammar.rule(template).alternatives()) {
            Exprs.refs(alternative.body()).forEach(use -> addFlows(template, names, use, flows));
          }
        });
    Map<Parameter, List<Parameter>> targets = new LinkedHashMap<>();
    for (Flow flow : flows) {
      targets.computeIfAbsent(flow.from(), unused -> new ArrayList<>()).add(flow.to());
    }
    Map<Parameter, Parameter> firstOfCycle = new HashMap<>();
    for (List<Parameter> cycle : StrongComponents.of(targets.keySet(), targets::get)) {
      cycle.forEach(parameter -> firstOfCycle.put(parameter, cycle.get(0)));
    }
    List<Expr.Ref> endless = new ArrayList<>();
    for (Flow flow : flows) {
      if (flow.grows()
          && Objects.equals(firstOfCycle.get(flow.from()), firstOfCycle.get(flow.to()))) {
        endless.add(flow.use());
      }
    }
    return endless;
  }

  private static void addFlows(
      String template, List<String> names, Expr.Ref use, List<Flow> flows) {
    for (int to = 0; to < use.arguments().size(); to++) {
      Expr argument = use.arguments().get(to);
      boolean bare = argument instanceof Expr.Ref && argument.parts().isEmpty();
      for (Expr.Ref ref : Exprs.refs(argument)) {
        int from = names.indexOf(ref.name());
        if (from >= 0) {
          flows.add(
              new Flow(new Parameter(template, from), new Parameter(use.name(), to), !bare, use));
        }
      }
    }
  }
}
