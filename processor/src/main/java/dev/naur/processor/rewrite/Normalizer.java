package dev.naur.processor.rewrite;

import dev.naur.processor.grammar.Alternative;
import dev.naur.processor.grammar.Entry;
import dev.naur.processor.grammar.Expr;
import dev.naur.processor.grammar.Exprs;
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
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Brings a grammar without errors into normal form. */
public final class Normalizer {
  private final Rules rules;
  private final Cycles cycles = new Cycles(this::corners);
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
      Lowering lowering = rules.lowering(skip == null ? Context.BARE : Context.SKIPPING, false);
      Term body = lowering.alternative(new Alternative(entry.rule(), null, entry.value()), null);
      add(new Production(NormalForm.entry(entry.method()), body, !entry.tree(), null));
    }
    if (skip != null) {
      Term once =
          new Term.Longest(null, rules.lowering(Context.LEXICAL, true).item(skip, false, false));
      add(
          new Production(
              Key.SKIP, new Term.Repeat(once, Terms.EMPTY, 0, Term.UNBOUNDED), false, null));
    }
    while (!outsideTokens.isEmpty() || !others.isEmpty()) {
      Key key = outsideTokens.isEmpty() ? others.remove() : outsideTokens.remove();
      if (!productions.containsKey(key)) {
        Rule rule = rules.rule(key);
        boolean leaf = key.context() == Context.TOKEN || rule.custom() != null;
        add(
            new Production(
                key, body(key, rule), rule.is(Rule.Trait.VALUED), leaf ? rule.shown() : null));
      }
    }
    return new NormalForm(productions);
  }

  private void add(Production production) {
    productions.put(production.key(), production);
    for (Term term : Terms.all(production.body())) {
      if (term instanceof Term.Call call) {
        (call.key().context() == Context.SKIPPING ? outsideTokens : others).add(call.key());
      }
    }
  }

  private Term body(Key key, Rule rule) {
    Value.Invoke custom = rule.custom();
    if (custom != null) {
      return rules.passing(new Term.Custom(custom));
    } else if (key.context() == Context.TOKEN) {
      return token(key, rule);
    } else if (Operators.hasLevels(rule)) {
      return new Loops(rules).withLevels(key);
    }
    Key self = key.as(Key.Use.RULE, 0);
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
    if (!cycle.isEmpty()) {
      return new Loops(rules).over(cycle, key);
    }
    return new Merging(rules.ids()).choice(rules.alternatives(self));
  }

  private Term token(Key key, Rule rule) {
    Key inside = new Key(key.rule(), Context.LEXICAL);
    Term body;
    // With one action on the whole text, no reading is preferred, and no part needs a value.
    boolean oneValue =
        rule.alternatives().stream().map(Alternative::value).distinct().count() == 1
            && Exprs.all(rule).stream().noneMatch(Expr.Labelled.class::isInstance);
    if (Operators.hasLevels(rule)
        || (!cycles.of(inside).isEmpty() && !(oneValue && rule.is(Rule.Trait.VALUED)))) {
      body = rules.passing(new Term.Call(inside, false, true));
    } else {
      body =
          new Merging(rules.ids())
              .choice(rules.alternatives(inside).stream().map(Normalizer::testingLongest).toList());
    }
    // Only here: inside a token, "gif" must not be refused for the "if" in it.
    if (rule.is(Rule.Trait.NOT_KEYWORD) && !rules.keywords().isEmpty()) {
      body =
          new Term.Except(
              new Term.Longest(null, body), Terms.choice(List.copyOf(rules.keywords())));
    }
    return new Term.Longest("<" + rule.shown() + ">", body);
  }

  /**
   * A token that is a difference as a whole excludes its longest match, not each of its matches.
   */
  private static Term testingLongest(Term alternative) {
    List<Term> items = new ArrayList<>(Terms.items(alternative));
    if (items.size() == 2) {
      items.set(0, testingLongestIn(items.get(0)));
    }
    return Terms.seq(items);
  }

  private static Term testingLongestIn(Term item) {
    if (item instanceof Term.Except except) {
      return new Term.Except(
          new Term.Longest(null, testingLongestIn(except.item())), except.excluded());
    }
    return item instanceof Term.Mark ? item.map(Normalizer::testingLongestIn) : item;
  }

  /** For each alternative, the rules of the same context that it may begin with. */
  private List<Set<Key>> corners(Key key) {
    List<Set<Key>> corners = new ArrayList<>();
    for (Term alternative : rules.alternatives(key)) {
      corners.add(
          LeftCorners.of(alternative, rules.empty()).stream()
              .filter(callee -> callee.context() == key.context())
              .collect(Collectors.toCollection(LinkedHashSet::new)));
    }
    return corners;
  }
}
