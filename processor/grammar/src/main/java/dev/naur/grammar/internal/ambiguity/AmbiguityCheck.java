package dev.naur.grammar.internal.ambiguity;

import dev.naur.grammar.internal.ambiguity.network.GrammarNetwork;
import dev.naur.grammar.internal.ambiguity.network.GrammarNetwork.Doubt;
import dev.naur.grammar.internal.ambiguity.network.NetworkState;
import dev.naur.grammar.internal.ambiguity.network.NetworkState.Routine;
import dev.naur.grammar.internal.ambiguity.search.ConflictFilter;
import dev.naur.grammar.internal.ambiguity.search.ElseForms;
import dev.naur.grammar.internal.ambiguity.search.PairMoves;
import dev.naur.grammar.internal.ambiguity.search.SettledElse;
import dev.naur.grammar.internal.ambiguity.search.ShortestContexts;
import dev.naur.grammar.internal.ambiguity.search.TokenProbe;
import dev.naur.grammar.internal.ambiguity.search.WitnessSearch;
import dev.naur.grammar.internal.ambiguity.search.WitnessSearch.Candidate;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.normal.NormalForm;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/**
 * Warns of inputs that have two parses which a user could tell apart. The {@link GrammarNetwork}
 * notes the choices with a conflict, the {@link ConflictFilter} clears most of them, a {@link
 * WitnessSearch} suggests inputs for each of the rest, and {@link Findings} has the engine confirm
 * those.
 */
public final class AmbiguityCheck {
  /** The steps that all searches and trials share. */
  private static final int STEPS = 120_000;

  private static final int MAX_STEPS_OF_SEARCH = 6000;
  private static final int MIN_STEPS_OF_SEARCH = 100;
  private static final int CANDIDATES_OF_SEARCH = 6;

  /** A conflict, as the entries that give a tree reach it, or those that give a value. */
  private record Task(Doubt conflict, ShortestContexts contexts, boolean asTree) {}

  private AmbiguityCheck() {}

  /**
   * The warnings for a bound grammar without errors.
   *
   * @param isAdded whether an alternative of an imported rule was added by the grammar itself
   * @param warnings those of the other checks, whose mistakes are not told again
   */
  public static List<Problem> check(
      Grammar grammar, NormalForm form, Predicate<Place> isAdded, List<Problem> warnings) {
    BiPredicate<Rule, Expr> isOwn =
        (rule, alternative) -> !rule.is(Rule.Trait.IMPORTED) || isAdded.test(alternative.place());
    Collection<Rule> rules = grammar.rules().values();
    boolean anyOwn =
        rules.stream()
            .anyMatch(r -> r.alternatives().stream().anyMatch(a -> isOwn.test(r, a.body())));
    boolean anyValue = rules.stream().anyMatch(rule -> rule.is(Rule.Trait.VALUED));
    if (!(anyOwn || SplitTokens.coversFiles(grammar))
        || grammar.entries().stream().noneMatch(entry -> entry.tree() || anyValue)) {
      return List.of();
    }
    GrammarNetwork network = new GrammarNetwork(form);
    TokenProbe tokens = new TokenProbe(form, network);
    PairMoves moves = new PairMoves(tokens);
    ElseForms elses = new ElseForms(grammar);
    List<Doubt> conflicts =
        new ConflictFilter(moves, new SettledElse(grammar, elses)).filter(network.doubts());
    if (conflicts.isEmpty()) {
      return List.of();
    }
    List<Task> tasks = tasks(grammar, network, conflicts, true);
    if (anyValue) {
      tasks.addAll(tasks(grammar, network, conflicts, false));
    }
    Findings findings = new Findings(grammar, new DanglingElse(elses), tokens, isOwn, warnings);
    search(tasks, moves, findings, anyOwn);
    return findings.problems();
  }

  private static List<Task> tasks(
      Grammar grammar, GrammarNetwork network, List<Doubt> conflicts, boolean asTree) {
    List<Routine> entries =
        grammar.entries().stream()
            .filter(entry -> entry.tree() == asTree)
            .map(entry -> network.routine(NormalForm.entry(entry.method())))
            .toList();
    ShortestContexts contexts = new ShortestContexts(network, entries);
    List<Task> tasks = new ArrayList<>();
    for (Doubt conflict : conflicts) {
      if (contexts.length(conflict.fork().routine) < NetworkState.FAR) {
        tasks.add(new Task(conflict, contexts, asTree));
      }
    }
    return tasks;
  }

  private static void search(List<Task> tasks, PairMoves moves, Findings findings, boolean anyOwn) {
    int searched = 0;
    for (int i = 0; i < tasks.size() && searched + findings.steps() < STEPS; i++) {
      Task task = tasks.get(i);
      // A search may take twice its part, as most leave much of theirs to the later ones.
      int share = 2 * (STEPS - searched - findings.steps()) / (tasks.size() - i + 1);
      int maxSteps = Math.min(Math.max(share, MIN_STEPS_OF_SEARCH), MAX_STEPS_OF_SEARCH);
      WitnessSearch search = new WitnessSearch(task.conflict, moves, task.contexts);
      for (int n = 0; n < CANDIDATES_OF_SEARCH; n++) {
        Candidate candidate = search.next(maxSteps);
        if (candidate == null || findings.confirm(candidate, task.asTree)) {
          break;
        }
      }
      searched += search.steps();
      if (!anyOwn && findings.hasSplit()) {
        return; // Files get no other warning.
      }
    }
  }
}
