package dev.naur.grammar.internal.assembly;

import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.notation.scan.Directives;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Builds the rules of a grammar in layers: its parents, its files, and then its own text. */
final class Layers {
  private final List<Problem> problems;
  private final Map<Layer, RuleTable> merged = new HashMap<>();

  Layers(List<Problem> problems) {
    this.problems = problems;
  }

  RuleTable merge(Layer layer) {
    RuleTable table = merged.get(layer);
    if (table == null) {
      table = new RuleTable(problems);
      for (Layer parent : layer.parents) {
        table.inherit(merge(parent));
      }
      table.incomplete |= layer.incomplete;
      Map<String, Directives> files = new FileMerger(layer, table).merge();
      new DefinitionMerger(layer, table).merge();
      new ActionAttacher(layer, table).attach();
      new SettingsMerger(layer, table).merge(files);
      reportConflicts(layer, table);
      merged.put(layer, table);
    }
    return table;
  }

  /** It comes last, as the layer's own {@code <a> ::= …} settles what its parents disagree on. */
  private static void reportConflicts(Layer layer, RuleTable table) {
    for (RuleDraft rule : table.rules()) {
      if (rule.conflictingSource != null) {
        rule.broken = true;
        table.report(
            ProblemCode.CONFLICTING_RULE,
            rule.source
                + " and "
                + rule.conflictingSource
                + " define <"
                + rule.name
                + "> differently\nSay what it means in "
                + layer.name
                + ", with <"
                + rule.name
                + "> ::= ...",
            layer.place);
      }
    }
  }
}
