package dev.naur.grammar.internal.assembly;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Entry;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.ExprCopies;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Lexing;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.model.RuleNames;
import dev.naur.grammar.internal.model.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes one {@link Grammar} of a source: merges its layers, resolves names, expands templates. */
public final class Assembler {
  private Assembler() {}

  /** There is a grammar even after an error, so that the checks can go on to find others. */
  public static AssembledGrammar assemble(GrammarSource source, List<Problem> problems) {
    RuleTable table = new Layers(problems).merge(source.layer());
    List<Entry> entries = source.entries(table);
    entries.forEach(entry -> table.noteIfUnknown(entry.rule().name()));
    Terminals.markTokens(
        table,
        entries.stream().flatMap(entry -> table.candidates(entry.rule().name()).stream()).toList());
    Map<String, Rule> rules = new LinkedHashMap<>();
    Map<String, List<String>> parameters = new LinkedHashMap<>();
    Map<String, RuleDraft> drafts = new HashMap<>();
    for (RuleDraft draft : table.rules()) {
      Rule rule = rule(table, draft);
      rules.put(draft.name, rule);
      if (!draft.parameters.isEmpty()) {
        parameters.put(draft.name, draft.parameters);
      }
      if (table.settings.lexer != null && draft.isToken()) {
        checkOneAction(table, draft);
      }
      if (isSound(table, draft, rule)) {
        drafts.put(draft.name, draft);
      }
    }
    Grammar written =
        new Grammar(rules, entries, anyOf(table, table.skips), lexing(table), expected(table));
    Templates.Expansion expansion = Templates.expand(written, parameters);
    expansion
        .templateOf()
        .forEach((use, template) -> drafts.compute(use, (name, none) -> drafts.get(template)));
    expansion.problems().stream()
        .filter(problem -> !table.incomplete || problem.code() == ProblemCode.CYCLIC_RULE)
        // <lst(a)> may be a slip for <list(a)>, and then that template only seems unused.
        .filter(problem -> problem.code().isError() || table.unknown.isEmpty())
        .forEach(problems::add);
    Grammar grammar = expansion.grammar();
    if (table.unknown.keySet().stream().anyMatch(RuleNames::isProse)) {
      grammar = UnreachedProse.quote(grammar);
    }
    grammar = new UnknownNames(source, table).supply(grammar);
    return new AssembledGrammar(grammar, table, drafts, expansion.arguments());
  }

  /** A lexer tells only which token it has found, and not by which alternative. */
  private static void checkOneAction(RuleTable table, RuleDraft token) {
    Set<Object> actions = new HashSet<>();
    for (RuleDraft.Case c : token.cases) {
      if (actions.add(c.action() == null ? "" : c.action().identity()) && actions.size() == 2) {
        table.report(
            ProblemCode.UNSUPPORTED,
            "the alternatives of a lexer rule cannot have different actions\nGive one to all, with @Action(\"<%s>\")."
                .formatted(token.name),
            c.action() == null ? token.cases.get(0).place() : c.place());
      }
    }
  }

  /** Whether its alternatives have the actions that were meant, so that binding can judge them. */
  private static boolean isSound(RuleTable table, RuleDraft draft, Rule rule) {
    return !draft.broken
        && !draft.actionLost
        && !table.actionLost
        && !(draft.parameters.isEmpty() && isJustItself(rule));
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
    Value.Invoke custom = draft.custom == null || draft.broken ? null : draft.custom.parser();
    return new Rule(draft.name, draft.shown, alternatives, traits(draft), custom, draft.place);
  }

  /**
   * As for {@code @Rule("<sum>") record Sum(...)}, whose author meant {@code @Action}. The checks
   * refuse {@code <sum> ::= <sum>}, and a second error about its parameters would mislead.
   */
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

  private static Lexing lexing(RuleTable table) {
    Settings settings = table.settings;
    return new Lexing(
        settings.longestMatch || settings.indentation != null,
        anyOf(table, settings.contextuals),
        settings.ignoreCase,
        settings.indentation == null ? null : settings.indentation.value(),
        settings.lexer == null ? null : settings.lexer.value());
  }

  private static Map<String, String> expected(RuleTable table) {
    Map<String, String> expected = new LinkedHashMap<>();
    table.settings.expected.forEach(
        (name, text) ->
            table.candidates(name).forEach(rule -> expected.put(rule.shown, text.value())));
    return expected;
  }

  /** The choice of these expressions, each once and with its names resolved; null for none. */
  private static @Nullable Expr anyOf(RuleTable table, List<Expr> written) {
    Map<String, Expr> distinct = new LinkedHashMap<>();
    for (Expr expr : written) {
      Expr resolved = table.resolve(expr, List.of());
      distinct.putIfAbsent(Printer.shape(resolved), resolved);
    }
    List<Expr> branches = List.copyOf(distinct.values());
    if (branches.size() > 1) {
      return new Expr.Choice(branches, branches.get(0).place());
    }
    return branches.isEmpty() ? null : branches.get(0);
  }
}
