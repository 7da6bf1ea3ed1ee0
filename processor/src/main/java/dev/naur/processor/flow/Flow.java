package dev.naur.processor.flow;

import dev.naur.processor.normal.Key;
import dev.naur.processor.normal.NormalForm;
import dev.naur.processor.normal.Production;
import dev.naur.processor.normal.Term;
import dev.naur.processor.normal.Terms;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What each production can begin with, and what can follow it. */
public final class Flow {
  private final NormalForm form;
  private final Automata automata;
  private final Lexemes lexemes;
  private final Map<Key, Ahead> firsts = new HashMap<>();
  private final Set<Key> leading = new HashSet<>();
  private final Map<Key, Ahead> follows = new HashMap<>();
  private final Map<Key, Body> bodies = new HashMap<>();

  /** While firsts are worked out: those that were asked for too early, and those under way. */
  private final Set<Key> missing = new LinkedHashSet<>();

  private final Set<Key> begun = new HashSet<>();

  public Flow(NormalForm form) {
    this.form = form;
    this.automata = new Automata(form);
    this.lexemes = new Lexemes(this::inside, new Reservations(form, automata));
    form.productions().keySet().forEach(this::findFirst);
    findFollows();
  }

  public Automata automata() {
    return automata;
  }

  /** Whether the production is a token that excludes some words, as a name does keywords. */
  public boolean isName(Key key) {
    return key.context() == Key.Context.TOKEN && Reservations.exclusion(form.get(key)) != null;
  }

  public Lexemes lexemes() {
    return lexemes;
  }

  /** The analysis of a production's body, or of one that matches the same. */
  public Body body(Key key, Term body) {
    return new Body(this, key, body);
  }

  public Body body(Key key) {
    return bodies.computeIfAbsent(key, unused -> body(key, form.get(key).body()));
  }

  public Term term(Key key) {
    return form.get(key).body();
  }

  public Ahead first(Key key) {
    Ahead first = firsts.get(key);
    if (first != null) {
      return first;
    } else if (begun.contains(key)) {
      // Only a hand-written rule that matches nothing can close such a cycle.
      return Ahead.ANY.or(Ahead.TEST);
    }
    missing.add(key);
    return Ahead.NONE;
  }

  /** Whether the production's caller may skip for it. */
  public boolean leads(Key key) {
    if (!firsts.containsKey(key) && !begun.contains(key)) {
      missing.add(key);
    }
    return leading.contains(key);
  }

  Ahead follow(Key key) {
    return follows.getOrDefault(key, Ahead.NONE);
  }

  private Ahead inside(Key key) {
    return firsts.getOrDefault(key, Ahead.NONE);
  }

  /** Callees come first, on a stack of our own, as a chain of rules may be long. */
  private void findFirst(Key root) {
    Deque<Key> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Key key = pending.getFirst();
      missing.clear();
      if (!firsts.containsKey(key)) {
        begun.add(key);
        Term term = form.get(key).body();
        Body body = body(key, term);
        Ahead first = body.first(term);
        boolean leads = body.lead(term) == Lead.SKIPS;
        if (missing.isEmpty()) {
          firsts.put(key, first);
          if (leads) {
            leading.add(key);
          }
        }
      }
      if (missing.isEmpty()) {
        pending.removeFirst();
      }
      missing.forEach(pending::addFirst);
    }
  }

  private void findFollows() {
    Map<Key, Set<Key>> heirs = new LinkedHashMap<>();
    for (Production p : form.productions().values()) {
      Key key = p.key();
      heirs.putIfAbsent(key, new LinkedHashSet<>());
      visit(key, p.body(), Ahead.EMPTY, heirs);
      if (key.use() == Key.Use.ENTRY) {
        add(key, lexemes.of(Terms.EMPTY, form.skips()));
      } else if (key.use() == Key.Use.SKIP) {
        add(key, Ahead.ENDS);
      } else if (key.use() == Key.Use.OPERAND) {
        // The ceiling keeps out the operators that it takes itself, wherever it is called from.
        Key whole = key.whole();
        add(key, body(whole).operators(rank -> rank < key.number()));
        heirs.computeIfAbsent(whole, unused -> new LinkedHashSet<>()).add(key);
      }
    }
    Set<Key> changed = new LinkedHashSet<>(heirs.keySet());
    while (!changed.isEmpty()) {
      Key key = changed.iterator().next();
      changed.remove(key);
      for (Key heir : heirs.getOrDefault(key, Set.of())) {
        if (add(heir, follow(key))) {
          changed.add(heir);
        }
      }
    }
  }

  private void visit(Key owner, Term term, Ahead follow, Map<Key, Set<Key>> heirs) {
    if (term instanceof Term.Call call && call.key().use() != Key.Use.OPERAND) {
      add(call.key(), follow.resolve(Ahead.NONE));
      // After the rule as its own last operand, the ceiling bars every operator.
      boolean isOperand = owner.use() == Key.Use.OPERAND && call.key().equals(owner.whole());
      if (follow.passes() && !isOperand) {
        heirs.computeIfAbsent(owner, unused -> new LinkedHashSet<>()).add(call.key());
      }
    } else if (term instanceof Term.Rank rank && rank.rank() == 0) {
      // An operand that is enclosed after all is followed as the whole rule would be.
      add(owner.whole(), follow.resolve(Ahead.NONE));
    }
    List<Ahead> inner = body(owner).follows(term, follow);
    for (int i = 0; i < inner.size(); i++) {
      visit(owner, term.parts().get(i), inner.get(i), heirs);
    }
  }

  private boolean add(Key key, Ahead more) {
    Ahead before = follow(key);
    follows.put(key, before.or(more));
    return !follow(key).equals(before);
  }
}
