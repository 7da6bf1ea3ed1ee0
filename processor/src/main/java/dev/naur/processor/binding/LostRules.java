package dev.naur.processor.binding;

import dev.naur.processor.grammar.Alternative;
import dev.naur.processor.grammar.Code;
import dev.naur.processor.grammar.Expr;
import dev.naur.processor.grammar.Exprs;
import dev.naur.processor.grammar.Grammar;
import dev.naur.processor.grammar.Names;
import dev.naur.processor.grammar.Rule;
import dev.naur.processor.rewrite.Parts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;

/** Stands in for the unknown names whose cause is known here, so that the checks pass them by. */
final class LostRules {
  private LostRules() {}

  /** The grammar with a placeholder for each such name. An error is reported for every one. */
  static Grammar supply(Context context, RuleTable table, Grammar grammar) {
    if (!table.incomplete && table.unknown.isEmpty()) {
      return grammar;
    }
    Map<String, Rule> rules = new LinkedHashMap<>(grammar.rules());
    for (Expr.Ref ref : uses(grammar)) {
      if (!rules.containsKey(ref.name()) && (table.incomplete || explains(context, table, ref))) {
        List<Alternative> body = List.of(Parts.placeholder(ref.place()));
        rules.put(ref.name(), new Rule(ref.name(), ref.name(), body, Set.of(), null, ref.place()));
      }
    }
    return new Grammar(rules, grammar.entries(), grammar.skip());
  }

  private static List<Expr.Ref> uses(Grammar grammar) {
    List<Expr.Ref> uses = new ArrayList<>();
    grammar.rules().values().forEach(rule -> uses.addAll(Exprs.refs(Exprs.all(rule))));
    grammar.entries().forEach(entry -> uses.add(entry.rule()));
    uses.addAll(Exprs.refs(grammar.skipExprs()));
    return uses;
  }

  private static boolean explains(Context context, RuleTable table, Expr.Ref ref) {
    String name = ref.name();
    if (table.explained.contains(Names.loose(name))) {
      return true;
    }
    Optional<String> advice =
        Names.nearest(name, table.unknown.getOrDefault(name, List.of()))
            .map(parameter -> "Did you mean the parameter <" + parameter + ">?")
            .or(() -> template(table, name))
            .or(
                () ->
                    table.candidates(name).isEmpty() ? unmarked(context, name) : Optional.empty());
    advice.ifPresent(
        text ->
            context.report(
                Code.UNDEFINED_RULE, "there is no rule <" + name + ">\n" + text, ref.place()));
    return advice.isPresent();
  }

  /** The checks cannot suggest a template, as they see only its uses. */
  private static Optional<String> template(RuleTable table, String name) {
    return table
        .nearest(name)
        .filter(rule -> !rule.parameters.isEmpty())
        .map(rule -> "Did you mean the template <" + rule.name + ">?");
  }

  /** What to do, if a member of that name lacks only the annotation that would make it a rule. */
  private static Optional<String> unmarked(Context context, String name) {
    for (Element member : InterfaceReader.membersOf(context.grammar())) {
      String own = member.getSimpleName().toString();
      if (!Names.loose(own).equals(Names.loose(name)) || !Annotations.on(member).isEmpty()) {
        continue;
      }
      if (member.getKind() == ElementKind.RECORD) {
        return Optional.of(
            "The record " + own + " is a rule only if a @Rule or @Token stands on it.");
      } else if (member.getKind() == ElementKind.ENUM) {
        return Optional.of(
            "The enum " + own + " is a rule only if its constants have a @Rule without a head.");
      } else if (member instanceof ExecutableElement method
          && !method.getModifiers().contains(Modifier.ABSTRACT)
          && Members.givesParser(method, method.getReturnType())) {
        return Optional.of("To make the parser " + own + "() that rule, put @Custom on it.");
      }
    }
    return Optional.empty();
  }
}
