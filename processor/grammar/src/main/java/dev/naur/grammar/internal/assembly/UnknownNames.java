package dev.naur.grammar.internal.assembly;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.ExprCopies;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.model.RuleNames;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Stands in for the unknown names whose cause is known here, so that the checks pass them by. */
final class UnknownNames {
  private final GrammarSource source;
  private final RuleTable table;

  UnknownNames(GrammarSource source, RuleTable table) {
    this.source = source;
    this.table = table;
  }

  /** The grammar with a placeholder for each such name. An error is reported for every one. */
  Grammar supply(Grammar grammar) {
    if (!table.incomplete && table.unknown.isEmpty()) {
      return grammar;
    }
    Map<String, Rule> rules = new LinkedHashMap<>(grammar.rules());
    for (Expr.Ref ref : uses(grammar)) {
      if (!rules.containsKey(ref.name()) && (table.incomplete || explains(ref))) {
        List<Alternative> body = List.of(ExprCopies.placeholder(ref.place()));
        rules.put(ref.name(), new Rule(ref.name(), ref.name(), body, Set.of(), null, ref.place()));
      }
    }
    return grammar.with(rules, grammar.entries());
  }

  private static List<Expr.Ref> uses(Grammar grammar) {
    List<Expr.Ref> uses = new ArrayList<>();
    grammar.rules().values().forEach(rule -> uses.addAll(Exprs.refs(Exprs.written(rule))));
    grammar.entries().forEach(entry -> uses.add(entry.rule()));
    uses.addAll(Exprs.refs(grammar.skipExprs()));
    uses.addAll(Exprs.refs(grammar.contextualExprs()));
    return uses;
  }

  private boolean explains(Expr.Ref ref) {
    String name = ref.name();
    if (table.explained.contains(RuleNames.loose(name))) {
      return true;
    }
    Optional<String> advice =
        RuleNames.nearest(name, table.unknown.getOrDefault(name, List.of()))
            .map(parameter -> "Did you mean the parameter <" + parameter + ">?")
            .or(() -> template(name))
            .or(
                () ->
                    table.candidates(name).isEmpty()
                        ? source.adviceOnUnknown(name)
                        : Optional.empty());
    advice.ifPresent(
        text ->
            table.report(
                ProblemCode.UNDEFINED_RULE,
                "there is no rule <" + name + ">\n" + text,
                ref.place()));
    return advice.isPresent();
  }

  /** The checks cannot suggest a template, as they see only its uses. */
  private Optional<String> template(String name) {
    return table
        .nearest(name)
        .filter(rule -> !rule.parameters.isEmpty())
        .map(rule -> "Did you mean the template <" + rule.name + ">?");
  }
}
