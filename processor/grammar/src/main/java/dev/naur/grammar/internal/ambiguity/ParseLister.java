package dev.naur.grammar.internal.ambiguity;

import dev.naur.ParseException;
import dev.naur.Span;
import dev.naur.grammar.internal.ambiguity.Derivation.Appearance;
import dev.naur.grammar.internal.ambiguity.Derivation.Source;
import dev.naur.grammar.internal.ambiguity.search.TokenProbe;
import dev.naur.grammar.internal.analysis.RuleGraph;
import dev.naur.grammar.internal.load.GraphBuilder;
import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Entry;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.model.Value;
import dev.naur.grammar.internal.normal.CaptureSites;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.rewrite.Normalizer;
import dev.naur.internal.graph.Action;
import dev.naur.internal.graph.Captures;
import dev.naur.internal.graph.Output;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lists the parses of an input. It runs a copy of the grammar in which each alternative captures
 * all its rules, and has a {@link Derivation} for its value.
 */
final class ParseLister {
  private static final int MAX_PARSES = 6;

  private final IdentityHashMap<Value, Source> sources = new IdentityHashMap<>();
  private final Map<List<Object>, Integer> trees = new HashMap<>();
  private final SymbolicValues formulas = new SymbolicValues();
  private final GraphBuilder interpreter;
  private final boolean customDecides;

  /** Takes a bound grammar without errors. */
  ParseLister(Grammar grammar) {
    Map<String, Rule> rules = new LinkedHashMap<>();
    grammar.rules().forEach((name, rule) -> rules.put(name, traced(rule)));
    List<Entry> entries = new ArrayList<>();
    for (Entry entry : grammar.entries()) {
      entries.add(new Entry(entry.method(), entry.rule(), false, valueOf(entry.rule())));
    }
    NormalForm form = Normalizer.normalize(grammar.with(rules, entries));
    this.interpreter = new GraphBuilder(form, this::action);
    this.customDecides = testsCustomRule(grammar);
  }

  /** The first few parses, the preferred one first. Each is sure to be one of the real parser's. */
  List<Derivation> parses(ProductionId entry, String input) {
    List<Derivation> parses = new ArrayList<>();
    Iterator<Derivation> all =
        interpreter
            .<Derivation>parser(entry, Output.VALUE)
            .withLimits(TokenProbe.LIMITS)
            .parseAll(input)
            .iterator();
    try {
      while (parses.size() < MAX_PARSES && all.hasNext()) {
        parses.add(all.next());
      }
    } catch (ParseException e) {
      // The steps have run out, which leaves the parses so far as good as they were.
    }
    return interpreter.takeCustomTried() != null && customDecides ? List.of() : parses;
  }

  /**
   * Whether a hand-written rule, by failing here, could let through what it would keep out. In
   * {@code !<reserved> <id> | 'if'}, the input {@code if} would seem to have two parses.
   */
  private static boolean testsCustomRule(Grammar grammar) {
    if (grammar.rules().values().stream().allMatch(rule -> rule.custom() == null)) {
      return false;
    }
    List<Expr> tests = new ArrayList<>();
    for (Rule rule : grammar.rules().values()) {
      for (Expr e : Exprs.all(rule)) {
        if (e instanceof Expr.Difference difference && !rule.is(Rule.Trait.TOKEN)) {
          tests.add(difference.excluded());
        } else if (e instanceof Expr.Lookahead || rule.is(Rule.Trait.TOKEN)) {
          tests.add(e);
        }
      }
    }
    List<String> tested = new ArrayList<>();
    tests.addAll(grammar.allSkips());
    tests.forEach(e -> Exprs.refs(e).forEach(ref -> tested.add(ref.name())));
    return RuleGraph.uses(grammar).reachable(tested, rule -> true).stream()
        .anyMatch(rule -> grammar.rule(rule).custom() != null);
  }

  private Rule traced(Rule rule) {
    List<Alternative> alternatives = new ArrayList<>();
    for (Alternative alternative : rule.alternatives()) {
      List<Value> read = new ArrayList<>();
      if (alternative.value() != null) {
        read.add(alternative.value());
      }
      if (!rule.is(Rule.Trait.TOKEN)) {
        Exprs.refs(Exprs.all(alternative.body(), ParseLister::matchedParts))
            .forEach(ref -> read.add(valueOf(ref)));
      }
      Value value = new Value.Joined(read, Value.Type.UNKNOWN, Value.Type.UNKNOWN);
      sources.put(value, new Source(rule, alternatives.size()));
      alternatives.add(new Alternative(alternative.body(), alternative.level(), value));
    }
    return rule.with(alternatives).with(Rule.Trait.VALUED);
  }

  private static List<Expr> matchedParts(Expr expr) {
    if (expr instanceof Expr.Lookahead) {
      return List.of();
    }
    return expr instanceof Expr.Difference e ? List.of(e.item()) : expr.parts();
  }

  private static Value valueOf(Expr.Ref ref) {
    return new Value.OfRule(ref, Value.Type.UNKNOWN);
  }

  private @Nullable Action action(Term.Reduce reduce) {
    if (reduce.value() instanceof Value.OfRule entry) {
      return captures -> captures.value(reduce.sites().mark(entry.item()));
    }
    Source source = sources.get(reduce.value());
    return source == null ? null : captures -> derive(source, reduce.sites(), captures);
  }

  private Derivation derive(Source source, CaptureSites sites, Captures captures) throws Exception {
    Rule rule = source.rule();
    Span span = captures.span(Captures.WHOLE);
    List<Derivation> children = new ArrayList<>();
    List<Object> tree = new ArrayList<>(List.of(rule.shown(), span.start(), span.end()));
    long actions = 0;
    for (int i = 0; i < captures.size() && !rule.is(Rule.Trait.TOKEN); i++) {
      // A mark around another has the same value again.
      if (captures.at(i) instanceof Derivation child && !children.contains(child)) {
        children.add(child);
        tree.add(child.appearance.tree());
        actions += child.appearance.actions();
      }
    }
    Value value = source.alternative().value();
    Object formula = value == null ? "" : formulas.of(value, sites, captures);
    if (formula instanceof SymbolicValues.Call call && !isPassedOn(call, children)) {
      actions += call.hash;
    }
    int shape = trees.computeIfAbsent(tree, unused -> trees.size());
    return new Derivation(
        source, span.start(), span.end(), children, new Appearance(shape, formula, actions));
  }

  private static boolean isPassedOn(SymbolicValues.Call call, List<Derivation> children) {
    return children.stream().anyMatch(child -> child.appearance.value().equals(call));
  }
}
