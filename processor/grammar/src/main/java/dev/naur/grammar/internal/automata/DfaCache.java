package dev.naur.grammar.internal.automata;

import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.Term;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Makes each automaton of a grammar once. Several tokens may exclude the same keywords. */
public final class DfaCache {
  private final NormalForm form;
  private final IdentityHashMap<Term, Optional<Dfa>> byIdentity = new IdentityHashMap<>();
  private final Map<Term, Optional<Dfa>> made = new HashMap<>();

  public DfaCache(NormalForm form) {
    this.form = form;
  }

  /** The automaton for a term, unless that is not plainly regular or needs too many states. */
  public Optional<Dfa> of(Term term) {
    // Hashing a term walks all of it.
    return byIdentity.computeIfAbsent(
        term, unused -> made.computeIfAbsent(term, same -> Dfa.of(form, term, List.of())));
  }
}
