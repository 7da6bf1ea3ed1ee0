package dev.naur.processor.binding;

import dev.naur.processor.grammar.Alternative;
import dev.naur.processor.grammar.Code;
import dev.naur.processor.grammar.Entry;
import dev.naur.processor.grammar.Expr;
import dev.naur.processor.grammar.Exprs;
import dev.naur.processor.grammar.Grammar;
import dev.naur.processor.grammar.Place;
import dev.naur.processor.grammar.Printer;
import dev.naur.processor.grammar.Rule;
import dev.naur.processor.grammar.Value;
import dev.naur.processor.rewrite.Parts;
import dev.naur.processor.rewrite.Templates;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import org.jspecify.annotations.Nullable;

/**
 * A grammar that is ready for the checks, with what binding needs beside it.
 *
 * @param drafts for each sound rule its draft, whose cases are in the order of its alternatives
 * @param arguments by identity, the items that stand for a template's parameter
 * @param entries the method of each entry of the grammar, in the same order
 */
record Assembly(
    Grammar grammar, Map<String, Draft> drafts, Set<Expr> arguments, List<Member> entries) {

  static Assembly of(Context context, RuleTable table) {
    List<Entries.Found> found = Entries.find(context, table);
    List<Entry> entries = found.stream().map(Entries.Found::entry).toList();
    Map<String, Rule> rules = new LinkedHashMap<>();
    Map<String, List<String>> parameters = new LinkedHashMap<>();
    Map<String, Draft> drafts = new HashMap<>();
    Set<Element> checked = new HashSet<>();
    for (Draft draft : table.rules()) {
      checkReach(context, draft, checked);
      Rule rule = rule(table, draft);
      rules.put(draft.name, rule);
      if (!draft.parameters.isEmpty()) {
        parameters.put(draft.name, draft.parameters);
      }
      if (!draft.broken
          && !draft.actionLost
          && !table.actionLost
          && !(draft.parameters.isEmpty() && isJustItself(rule))) {
        drafts.put(draft.name, draft);
      }
    }
    Templates.Expansion expansion =
        Templates.expand(new Grammar(rules, entries, skip(table)), parameters);
    expansion
        .templateOf()
        .forEach((use, template) -> drafts.compute(use, (name, none) -> drafts.get(template)));
    expansion.problems().stream()
        .filter(problem -> !table.incomplete || problem.code() == Code.CYCLIC_RULE)
        // A template that seems unused may be what an unknown name was meant for.
        .filter(problem -> problem.code().isError() || table.unknown.isEmpty())
        .forEach(context.problems()::add);
    Grammar grammar = LostRules.supply(context, table, expansion.grammar());
    return new Assembly(
        grammar, drafts, expansion.arguments(), found.stream().map(Entries.Found::member).toList());
  }

  List<Member> members(String rule) {
    List<Member> members = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      if (grammar.entries().get(i).rule().name().equals(rule)) {
        members.add(entries.get(i));
      }
    }
    Draft draft = drafts.get(rule);
    if (draft != null) {
      if (draft.custom != null) {
        members.add(draft.custom);
      }
      draft.cases.stream().map(Draft.Case::action).filter(Objects::nonNull).forEach(members::add);
    }
    return members;
  }

  private static Rule rule(RuleTable table, Draft draft) {
    List<Alternative> alternatives = new ArrayList<>();
    for (Draft.Case c : draft.cases) {
      Expr body = table.resolve(c.alternative().body(), draft.parameters);
      alternatives.add(new Alternative(body, c.alternative().level(), null));
    }
    if (draft.broken) {
      alternatives.add(Parts.placeholder(draft.place));
    }
    Value.Invoke custom =
        draft.custom == null || draft.broken ? null : Values.parserOf(draft.custom);
    return new Rule(draft.name, draft.name, alternatives, traits(draft), custom, draft.place);
  }

  /** The checks refuse such an alternative, and its action was meant for the others. */
  private static boolean isJustItself(Rule rule) {
    for (Alternative alternative : rule.alternatives()) {
      if (Exprs.bare(alternative.body()) instanceof Expr.Ref ref
          && ref.name().equals(rule.name())) {
        return true;
      }
    }
    return false;
  }

  private static Set<Rule.Trait> traits(Draft draft) {
    Set<Rule.Trait> traits = EnumSet.copyOf(draft.traits);
    if (draft.inherited && !traits.contains(Rule.Trait.IMPORTED)) {
      traits.add(Rule.Trait.REPLACING);
    } else if (draft.spelling == Draft.Spelling.LOOSE) {
      traits.add(Rule.Trait.HEADLESS);
    }
    return Collections.unmodifiableSet(traits);
  }

  private static @Nullable Expr skip(RuleTable table) {
    Map<String, Expr> distinct = new LinkedHashMap<>();
    for (Expr skip : table.skips) {
      Expr resolved = table.resolve(skip, List.of());
      distinct.putIfAbsent(Printer.shape(resolved), resolved);
    }
    List<Expr> skips = List.copyOf(distinct.values());
    if (skips.size() > 1) {
      return new Expr.Choice(skips, skips.get(0).place());
    }
    return skips.isEmpty() ? null : skips.get(0);
  }

  /** A parent in another package may use types that its heir's parser cannot name. */
  private static void checkReach(Context context, Draft draft, Set<Element> checked) {
    List<Draft.Case> cases = draft.cases.stream().filter(c -> c.action() != null).toList();
    for (Draft.Case c : cases) {
      checkReach(context, c.action(), Origins.whole(c.place().source()), checked);
    }
    checkReach(context, draft.custom, draft.place, checked);
    if (draft.entry != null) {
      checkReach(context, draft.entry.member(), draft.entry.place(), checked);
    }
  }

  private static void checkReach(
      Context context, @Nullable Member member, Place place, Set<Element> checked) {
    if (member != null && member.role() != Member.Role.BROKEN && checked.add(member.element())) {
      PackageElement from = context.elements().getPackageOf(context.grammar());
      String mistake = context.members().whyOutOfReach(member, from);
      if (mistake != null
          && context.problems().stream().noneMatch(p -> p.message().equals(mistake))) {
        context.report(Code.BAD_MEMBER, mistake, place);
      }
    }
  }
}
