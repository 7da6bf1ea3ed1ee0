package dev.naur.processor.rewrite;

import dev.naur.processor.grammar.Alternative;
import dev.naur.processor.grammar.Entry;
import dev.naur.processor.grammar.Expr;
import dev.naur.processor.grammar.Grammar;
import dev.naur.processor.grammar.Rule;
import dev.naur.processor.grammar.Value;
import dev.naur.processor.normal.Key;
import dev.naur.processor.normal.Key.Context;
import dev.naur.processor.normal.NormalForm;
import dev.naur.processor.normal.Production;
import dev.naur.processor.normal.Term;
import dev.naur.processor.normal.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Brings a grammar without errors into normal form. */
public final class Normalizer {
  private final Rules rules;
  private final Cycles cycles = new Cycles(this::corners);
  private final Map<Key, LevelLoops> levelled = new HashMap<>();
  private final Map<Key, Production> productions = new LinkedHashMap<>();

  /** Tokens wait until all keywords are known, as some exclude them. */
  private final Deque<Key> outsideTokens = new ArrayDeque<>();

  private final Deque<Key> others = new ArrayDeque<>();

  private Normalizer(Grammar grammar) {
    this.rules = new Rules(grammar);
  }

  public static NormalForm normalize(Grammar grammar) {
    Normalizer normalizer = new Normalizer(grammar);
    NormalForm form = normalizer.reachable();
    form = Pruning.prune(form, normalizer.rules.ids());
    form = Outlining.outline(form);
    return RightRecursion.mark(form);
  }

  private NormalForm reachable() {
    Expr skip = rules.grammar().skip();
    for (Entry entry : rules.grammar().entries()) {
      add(entry(entry, skip == null ? Context.BARE : Context.SKIPPING));
    }
    if (skip != null) {
      add(skip(skip));
    }
    while (!outsideTokens.isEmpty() || !others.isEmpty()) {
      Key key = outsideTokens.isEmpty() ? others.remove() : outsideTokens.remove();
      if (!productions.containsKey(key)) {
        add(production(key));
      }
    }
    return new NormalForm(productions);
  }

  private void add(Production production) {
    productions.put(production.key(), production);
    for (Term.Call call : Terms.all(production.body(), Term.Call.class)) {
      (call.key().context() == Context.SKIPPING ? outsideTokens : others).add(call.key());
    }
  }

  private Production entry(Entry entry, Context context) {
    Alternative call = new Alternative(entry.rule(), null, entry.value());
    Term body = new Lowering(rules, context, false).alternative(call, null);
    return new Production(NormalForm.entry(entry.method()), body, !entry.tree(), null);
  }

  private Production skip(Expr skip) {
    Term once = new Lowering(rules, Context.LEXICAL, true).item(skip, false, false);
    Term all = new Term.Repeat(new Term.Longest(null, once), Terms.EMPTY, 0, Term.UNBOUNDED);
    return new Production(Key.SKIP, all, false, null);
  }

  private Production production(Key key) {
    Rule rule = rules.rule(key);
    boolean leaf = key.context() == Context.TOKEN || rule.custom() != null;
    return new Production(
        key, body(key, rule), rule.is(Rule.Trait.VALUED), leaf ? rule.shown() : null);
  }

  private Term body(Key key, Rule rule) {
    Value.Invoke custom = rule.custom();
    if (custom != null) {
      return rules.passing(new Term.Custom(custom));
    } else if (key.context() == Context.TOKEN) {
      return new Tokens(rules, cycles).body(rule);
    } else if (Operators.hasLevels(rule)) {
      return levelled.computeIfAbsent(key.whole(), self -> new LevelLoops(rules, self)).loop(key);
    }
    Term body = withoutLevels(key);
    return body instanceof Term.Loop loop && rule.is(Rule.Trait.TOKEN)
        ? LastRound.setApart(loop, key, rule)
        : body;
  }

  private Term withoutLevels(Key key) {
    Key self = key.whole();
    Set<Key> cycle = cycles.of(self);
    if (key.use() == Key.Use.EMPTY) {
      LeftCorners corners = new LeftCorners(rules.empty(), cycle);
      return Terms.choice(rules.alternatives(self).stream().map(corners::empty).toList());
    }
    Set<Key> wider = cycles.withSharedBeginning(self);
    if (!wider.isEmpty() && wider.stream().map(rules::rule).noneMatch(Operators::hasLevels)) {
      Term loop = new Loops(rules).over(wider, key);
      if (!Loops.isHidden(loop)) {
        return loop;
      }
    }
    return cycle.isEmpty()
        ? new Merging(rules.ids()).choice(rules.alternatives(self))
        : new Loops(rules).over(cycle, key);
  }

  /** For each alternative, the rules of the same context that it may begin with. */
  private List<Set<Key>> corners(Key key) {
    List<Set<Key>> corners = new ArrayList<>();
    for (Term alternative : rules.alternatives(key)) {
      Set<Key> callees = LeftCorners.of(alternative, rules.empty());
      callees.removeIf(callee -> callee.context() != key.context());
      corners.add(callees);
    }
    return corners;
  }
}
