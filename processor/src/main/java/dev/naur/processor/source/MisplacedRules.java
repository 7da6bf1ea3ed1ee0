package dev.naur.processor.source;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.ExprCopies;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.model.RuleNames;
import dev.naur.processor.assembly.RuleTable;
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
public final class MisplacedRules {
  private MisplacedRules() {}

  /** The grammar with a placeholder for each such name. An error is reported for every one. */
  public static Grammar supply(ReadContext context, RuleTable table, Grammar grammar) {
    if (!table.incomplete && table.unknown.isEmpty()) {
      return grammar;
    }
    Map<String, Rule> rules = new LinkedHashMap<>(grammar.rules());
    for (Expr.Ref ref : uses(grammar)) {
      if (!rules.containsKey(ref.name()) && (table.incomplete || explains(context, table, ref))) {
        List<Alternative> body = List.of(ExprCopies.placeholder(ref.place()));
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

  private static boolean explains(ReadContext context, RuleTable table, Expr.Ref ref) {
    String name = ref.name();
    if (table.explained.contains(RuleNames.loose(name))) {
      return true;
    }
    Optional<String> advice =
        RuleNames.nearest(name, table.unknown.getOrDefault(name, List.of()))
            .map(parameter -> "Did you mean the parameter <" + parameter + ">?")
            .or(() -> template(table, name))
            .or(
                () ->
                    table.candidates(name).isEmpty() ? unmarked(context, name) : Optional.empty());
    advice.ifPresent(
        text ->
            context.report(
                ProblemCode.UNDEFINED_RULE,
                "there is no rule <" + name + ">\n" + text,
                ref.place()));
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
  private static Optional<String> unmarked(ReadContext context, String name) {
    for (Element member : InterfaceReader.membersOf(context.grammar())) {
      String own = member.getSimpleName().toString();
      if (!RuleNames.loose(own).equals(RuleNames.loose(name))
          || !Annotations.on(member).isEmpty()) {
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
          && MemberReader.givesParser(method, method.getReturnType())) {
        return Optional.of("To make the parser " + own + "() that rule, put @Custom on it.");
      }
    }
    return Optional.empty();
  }
}
