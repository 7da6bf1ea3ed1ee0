package dev.naur.processor.assembly;

import dev.naur.grammar.internal.assembly.Templates;
import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Entry;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.ExprCopies;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.model.Value;
import dev.naur.processor.binding.ValueFactory;
import dev.naur.processor.source.EntryFinder;
import dev.naur.processor.source.Member;
import dev.naur.processor.source.MisplacedRules;
import dev.naur.processor.source.Origins;
import dev.naur.processor.source.ReadContext;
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
public record AssembledGrammar(
    Grammar grammar, Map<String, RuleDraft> drafts, Set<Expr> arguments, List<Member> entries) {

  public static AssembledGrammar of(ReadContext context, RuleTable table) {
    List<EntryFinder.Found> found = EntryFinder.find(context, table);
    List<Entry> entries = found.stream().map(EntryFinder.Found::entry).toList();
    Map<String, Rule> rules = new LinkedHashMap<>();
    Map<String, List<String>> parameters = new LinkedHashMap<>();
    Map<String, RuleDraft> drafts = new HashMap<>();
    Set<Element> checked = new HashSet<>();
    for (RuleDraft draft : table.rules()) {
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
        .filter(problem -> !table.incomplete || problem.code() == ProblemCode.CYCLIC_RULE)
        // A template that seems unused may be what an unknown name was meant for.
        .filter(problem -> problem.code().isError() || table.unknown.isEmpty())
        .forEach(context.problems()::add);
    Grammar grammar = MisplacedRules.supply(context, table, expansion.grammar());
    return new AssembledGrammar(
        grammar,
        drafts,
        expansion.arguments(),
        found.stream().map(EntryFinder.Found::member).toList());
  }

  public List<Member> members(String rule) {
    List<Member> members = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      if (grammar.entries().get(i).rule().name().equals(rule)) {
        members.add(entries.get(i));
      }
    }
    RuleDraft draft = drafts.get(rule);
    if (draft != null) {
      if (draft.custom != null) {
        members.add(draft.custom);
      }
      draft.cases.stream()
          .map(RuleDraft.Case::action)
          .filter(Objects::nonNull)
          .forEach(members::add);
    }
    return members;
  }

  private static Rule rule(RuleTable table, RuleDraft draft) {
    List<Alternative> alternatives = new ArrayList<>();
    for (RuleDraft.Case c : draft.cases) {
      Expr body = table.resolve(c.alternative().body(), draft.parameters);
      alternatives.add(new Alternative(body, c.alternative().level(), null));
    }
    if (draft.broken) {
      alternatives.add(ExprCopies.placeholder(draft.place));
    }
    Value.Invoke custom =
        draft.custom == null || draft.broken ? null : ValueFactory.parserOf(draft.custom);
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

  private static Set<Rule.Trait> traits(RuleDraft draft) {
    Set<Rule.Trait> traits = EnumSet.copyOf(draft.traits);
    if (draft.inherited && !traits.contains(Rule.Trait.IMPORTED)) {
      traits.add(Rule.Trait.REPLACING);
    } else if (draft.spelling == RuleDraft.Spelling.LOOSE) {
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
  private static void checkReach(ReadContext context, RuleDraft draft, Set<Element> checked) {
    List<RuleDraft.Case> cases = draft.cases.stream().filter(c -> c.action() != null).toList();
    for (RuleDraft.Case c : cases) {
      checkReach(context, c.action(), Origins.whole(c.place().source()), checked);
    }
    checkReach(context, draft.custom, draft.place, checked);
    if (draft.entry != null) {
      checkReach(context, draft.entry.member(), draft.entry.place(), checked);
    }
  }

  private static void checkReach(
      ReadContext context, @Nullable Member member, Place place, Set<Element> checked) {
    if (member != null && member.role() != Member.Role.BROKEN && checked.add(member.element())) {
      PackageElement from = context.elements().getPackageOf(context.grammar());
      String mistake = context.members().whyOutOfReach(member, from);
      if (mistake != null
          && context.problems().stream().noneMatch(p -> p.message().equals(mistake))) {
        context.report(ProblemCode.BAD_MEMBER, mistake, place);
      }
    }
  }
}
