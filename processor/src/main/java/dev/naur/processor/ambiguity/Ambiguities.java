package dev.naur.processor.ambiguity;

import dev.naur.processor.ambiguity.Network.Doubt;
import dev.naur.processor.ambiguity.Race.Candidate;
import dev.naur.processor.ambiguity.State.Routine;
import dev.naur.processor.grammar.Expr;
import dev.naur.processor.grammar.Grammar;
import dev.naur.processor.grammar.Place;
import dev.naur.processor.grammar.Problem;
import dev.naur.processor.grammar.Rule;
import dev.naur.processor.normal.NormalForm;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;

/**
 * Warns of inputs that have two parses which a user could tell apart. The {@link Network} notes
 * doubtful choices, the {@link Sieve} clears most of them, a {@link Race} suggests inputs for each
 * of the rest, and {@link Findings} has the engine confirm those.
 */
public final class Ambiguities {
  /** The steps that all races and trials share. */
  private static final int STEPS = 120_000;

  private static final int MAX_STEPS_OF_RACE = 6000;
  private static final int MIN_STEPS_OF_RACE = 100;
  private static final int CANDIDATES_OF_RACE = 6;

  /** A doubt, as the entries that give a tree reach it, or those that give a value. */
  private record Task(Doubt doubt, Contexts contexts, boolean asTree) {}

  private Ambiguities() {}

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
    if (!anyOwn || grammar.entries().stream().noneMatch(entry -> entry.tree() || anyValue)) {
      return List.of();
    }
    Network network = new Network(form);
    Tokens tokens = new Tokens(form, network);
    Moves moves = new Moves(tokens);
    DanglingElse dangling = new DanglingElse(grammar);
    List<Doubt> doubts = new Sieve(moves, new Endings(grammar, dangling)).sift(network.doubts());
    if (doubts.isEmpty()) {
      return List.of();
    }
    List<Task> tasks = tasks(grammar, network, doubts, true);
    if (anyValue) {
      tasks.addAll(tasks(grammar, network, doubts, false));
    }
    Findings findings = new Findings(grammar, dangling, tokens, isOwn, warnings);
    race(tasks, moves, findings);
    return findings.problems();
  }

  private static List<Task> tasks(
      Grammar grammar, Network network, List<Doubt> doubts, boolean asTree) {
    List<Routine> entries =
        grammar.entries().stream()
            .filter(entry -> entry.tree() == asTree)
            .map(entry -> network.routine(NormalForm.entry(entry.method())))
            .toList();
    Contexts contexts = new Contexts(network, entries);
    List<Task> tasks = new ArrayList<>();
    for (Doubt doubt : doubts) {
      if (contexts.length(doubt.fork().routine) < State.FAR) {
        tasks.add(new Task(doubt, contexts, asTree));
      }
    }
    return tasks;
  }

  private static void race(List<Task> tasks, Moves moves, Findings findings) {
    int raced = 0;
    for (int i = 0; i < tasks.size() && raced + findings.steps() < STEPS; i++) {
      Task task = tasks.get(i);
      // A race may take twice its part, as most leave much of theirs to the later ones.
      int share = 2 * (STEPS - raced - findings.steps()) / (tasks.size() - i + 1);
      int maxSteps = Math.min(Math.max(share, MIN_STEPS_OF_RACE), MAX_STEPS_OF_RACE);
      Race race = new Race(task.doubt, moves, task.contexts);
      for (int n = 0; n < CANDIDATES_OF_RACE; n++) {
        Candidate candidate = race.next(maxSteps);
        if (candidate == null || findings.confirm(candidate, task.asTree)) {
          break;
        }
      }
      raced += race.steps();
    }
  }
}
