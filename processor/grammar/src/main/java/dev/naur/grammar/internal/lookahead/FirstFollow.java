package dev.naur.grammar.internal.lookahead;

import dev.naur.grammar.internal.automata.DfaCache;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.Production;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/** What each production can begin with, and what can follow it. */
public final class FirstFollow {
  private final NormalForm form;
  private final List<Integer> skips = new ArrayList<>();
  private final DfaCache automata;
  private final Contestants contestants;
  private final LexemeTable lexemes;
  private final Map<ProductionId, LookaheadSet> firsts = new HashMap<>();
  private final Map<ProductionId, Integer> leadingSkips = new HashMap<>();
  private final Map<ProductionId, LookaheadSet> follows = new HashMap<>();
  private final Map<ProductionId, TermLookahead> bodies = new HashMap<>();
  private final Map<ProductionId, NavigableSet<Integer>> floors = new HashMap<>();

  /** While firsts are worked out: those that were asked for too early, and those under way. */
  private final Set<ProductionId> missing = new LinkedHashSet<>();

  private final Set<ProductionId> begun = new HashSet<>();

  public FirstFollow(NormalForm form) {
    this.form = form;
    for (Production p : form.productions().values()) {
      // A grammar without a skip gets one that never matches, for what comes first in a %skip.
      if (p.key().use() == ProductionId.Use.SKIP
          && (p.key().number() == 0 || !Terms.fails(p.body().parts().get(0).parts().get(0)))) {
        skips.add(p.key().number());
      }
    }
    this.automata = new DfaCache(form);
    this.contestants = new Contestants(form, automata);
    this.lexemes = new LexemeTable(this::inside, new ReservedWords(form, automata), contestants);
    form.productions().keySet().forEach(this::findFirst);
    findFollows();
  }

  public DfaCache automata() {
    return automata;
  }

  /** Whether the production is a token that excludes some words, as a name does keywords. */
  public boolean isName(ProductionId key) {
    return key.context() == ProductionId.Context.TOKEN
        && ReservedWords.exclusion(form.get(key).body()) != null;
  }

  public Contestants contestants() {
    return contestants;
  }

  /** The numbers of all skips. */
  public List<Integer> skips() {
    return skips;
  }

  /** The skip of a wrap, or {@link ProductionId#NO_SKIP} if it has none that can match. */
  public int skipOf(Term.Wrap wrap) {
    int skip = Terms.skipOf(wrap);
    return skips.contains(skip) ? skip : ProductionId.NO_SKIP;
  }

  public LexemeTable lexemes() {
    return lexemes;
  }

  /** The analysis of a production's body, or of one that matches the same. */
  public TermLookahead body(ProductionId key, Term body) {
    return new TermLookahead(this, key, body);
  }

  public TermLookahead body(ProductionId key) {
    return bodies.computeIfAbsent(key, unused -> body(key, form.get(key).body()));
  }

  /** The floors that a rule with levels is called with, as its own right operand. */
  public NavigableSet<Integer> floors(ProductionId key) {
    return floors.getOrDefault(key, Collections.emptyNavigableSet());
  }

  public Term term(ProductionId key) {
    return form.get(key).body();
  }

  public LookaheadSet first(ProductionId key) {
    LookaheadSet first = firsts.get(key);
    if (first != null) {
      return first;
    } else if (begun.contains(key)) {
      // Only a hand-written rule that matches nothing can close such a cycle.
      return LookaheadSet.ANY.or(LookaheadSet.TEST);
    }
    missing.add(key);
    return LookaheadSet.NONE;
  }

  /** The skip that the production's caller may do for it, or {@link ProductionId#NO_SKIP}. */
  public int leadingSkip(ProductionId key) {
    if (!firsts.containsKey(key) && !begun.contains(key)) {
      missing.add(key);
    }
    return leadingSkips.getOrDefault(key, ProductionId.NO_SKIP);
  }

  LookaheadSet follow(ProductionId key) {
    return follows.getOrDefault(key, LookaheadSet.NONE);
  }

  private LookaheadSet inside(ProductionId key) {
    return firsts.getOrDefault(key, LookaheadSet.NONE);
  }

  /** Callees come first, on a stack of our own, as a chain of rules may be long. */
  private void findFirst(ProductionId root) {
    Deque<ProductionId> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      ProductionId key = pending.getFirst();
      missing.clear();
      if (!firsts.containsKey(key)) {
        begun.add(key);
        Term term = term(key);
        TermLookahead body = body(key, term);
        LookaheadSet first = body.first(term);
        int skip = body.leadingSkip(term);
        if (missing.isEmpty()) {
          firsts.put(key, first);
          leadingSkips.put(key, skip);
        }
      }
      if (missing.isEmpty()) {
        pending.removeFirst();
      }
      missing.forEach(pending::addFirst);
    }
  }

  private void findFollows() {
    Map<ProductionId, Set<ProductionId>> heirs = new LinkedHashMap<>();
    for (ProductionId key : form.targets()) {
      heirs.putIfAbsent(key, new LinkedHashSet<>());
      if (key.use() != ProductionId.Use.OPERAND && key.use() != ProductionId.Use.CONTEST) {
        visit(key, term(key), LookaheadSet.EMPTY, heirs);
      }
      if (key.use() == ProductionId.Use.ENTRY) {
        add(key, lexemes.of(Terms.EMPTY, form.skips() ? 0 : ProductionId.NO_SKIP));
      } else if (key.use() == ProductionId.Use.SKIP) {
        add(key, LookaheadSet.ENDS);
      } else if (key.use() == ProductionId.Use.OPERAND) {
        // With + below *, a * never follows the right operand of a +: that operand takes it, and
        // if it gives it back, the ceiling bars it. So only the looser operators count.
        ProductionId whole = key.whole();
        floors.computeIfAbsent(whole, unused -> new TreeSet<>()).add(key.number());
        add(key, body(whole).operators(rank -> rank < key.number()));
        heirs.computeIfAbsent(whole, unused -> new LinkedHashSet<>()).add(key);
      }
    }
    Set<ProductionId> changed = new LinkedHashSet<>(heirs.keySet());
    while (!changed.isEmpty()) {
      ProductionId key = changed.iterator().next();
      changed.remove(key);
      for (ProductionId heir : heirs.getOrDefault(key, Set.of())) {
        if (add(heir, follow(key))) {
          changed.add(heir);
        }
      }
    }
  }

  private void visit(
      ProductionId owner,
      Term term,
      LookaheadSet follow,
      Map<ProductionId, Set<ProductionId>> heirs) {
    // What follows a rule's own right operand is added for its target. That of a %above is not so.
    if (term instanceof Term.Call call
        && (call.floor() == 0 || !call.key().equals(owner.whole()))) {
      add(call.key(), follow.resolve(LookaheadSet.NONE));
      if (follow.nullable()) {
        heirs.computeIfAbsent(owner, unused -> new LinkedHashSet<>()).add(call.key());
      }
    } else if (term instanceof Term.Rank rank && rank.rank() == 0) {
      // An operand that is enclosed after all is followed as the whole rule would be.
      add(owner.whole(), follow.resolve(LookaheadSet.NONE));
    }
    List<LookaheadSet> inner = body(owner).follows(term, follow);
    for (int i = 0; i < inner.size(); i++) {
      visit(owner, term.parts().get(i), inner.get(i), heirs);
    }
  }

  private boolean add(ProductionId key, LookaheadSet more) {
    LookaheadSet before = follow(key);
    follows.put(key, before.or(more));
    return !follow(key).equals(before);
  }
}
