package dev.naur.processor.ambiguity;

import dev.naur.processor.ambiguity.Race.Candidate;
import dev.naur.processor.ambiguity.State.Routine;
import dev.naur.processor.grammar.Code;
import dev.naur.processor.grammar.Expr;
import dev.naur.processor.grammar.Exprs;
import dev.naur.processor.grammar.Grammar;
import dev.naur.processor.grammar.Place;
import dev.naur.processor.grammar.Problem;
import dev.naur.processor.grammar.Rule;
import dev.naur.processor.normal.Key;
import dev.naur.processor.normal.NormalForm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Warns of inputs that have two parses which a user could tell apart. */
public final class Ambiguities {
  /** The steps that all races share, and the most that one may take. */
  private static final int STEPS = 120_000;

  private static final int MAX_STEPS_OF_RACE = 6000;
  private static final int MIN_STEPS_OF_RACE = 100;
  private static final int CANDIDATES_OF_RACE = 6;

  /** What it counts for when the engine tries one input, beside the nodes that it finds. */
  private static final int STEPS_OF_TRIAL = 50;

  /** The warnings whose mistake makes a rule ambiguous too. */
  private static final Set<Code> EXPLAINING =
      Set.of(Code.EMPTY_LOOP, Code.MISSING_TOKEN, Code.GREEDY_ANY);

  private record Finding(Difference difference, Place place) {}

  private final Grammar grammar;
  private final Predicate<Place> isOwn;
  private final List<Place> explained;
  private final Tracer tracer;
  private final Network network;
  private final DanglingElse dangling;
  private final Set<List<Object>> tried = new HashSet<>();
  private final List<Finding> findings = new ArrayList<>();
  private final String skipped;
  private int stepsLeft = STEPS;

  private Ambiguities(Grammar grammar, Predicate<Place> isOwn, List<Problem> warnings) {
    this.grammar = grammar;
    this.isOwn = isOwn;
    this.explained =
        warnings.stream().filter(p -> EXPLAINING.contains(p.code())).map(Problem::place).toList();
    this.tracer = new Tracer(grammar);
    this.network = new Network(tracer.form());
    this.dangling = new DanglingElse(grammar);
    Distances.measure(network.states());
    this.skipped = grammar.skip() == null ? "" : somethingSkipped();
  }

  /**
   * The warnings for a bound grammar without errors.
   *
   * @param isOwn whether an alternative of an imported rule was added by the grammar itself
   * @param warnings those of the other checks, whose mistakes are not told again
   */
  public static List<Problem> check(
      Grammar grammar, Predicate<Place> isOwn, List<Problem> warnings) {
    boolean anyOwn =
        grammar.rules().values().stream()
            .anyMatch(
                rule -> rule.alternatives().stream().anyMatch(a -> isOwn(rule, a.body(), isOwn)));
    boolean anyValue = grammar.rules().values().stream().anyMatch(r -> r.is(Rule.Trait.VALUED));
    if (!anyOwn || grammar.entries().stream().noneMatch(entry -> entry.tree() || anyValue)) {
      return List.of();
    }
    Ambiguities ambiguities = new Ambiguities(grammar, isOwn, warnings);
    ambiguities.search(anyValue);
    return ambiguities.problems();
  }

  private static boolean isOwn(Rule rule, Expr alternative, Predicate<Place> isOwn) {
    return !rule.is(Rule.Trait.IMPORTED) || isOwn.test(alternative.place());
  }

  private String somethingSkipped() {
    Stream<Text> shortest =
        network.states().stream()
            .filter(s -> s.routine.key.equals(Key.SKIP) && s.rest > 0 && s.rest < 100)
            .filter(s -> s.kind == State.Kind.MUST_READ)
            .map(s -> Text.EMPTY.thenRest(s, false));
    return Stream.concat(Stream.of(" ", "\n"), shortest.map(text -> text.spell(0, 0)))
        .filter(text -> tracer.match(Key.SKIP, text) == text.length())
        .findFirst()
        .orElse("");
  }

  private void search(boolean anyValue) {
    record Task(Network.Doubt doubt, Contexts contexts, boolean asTree) {}
    List<Task> tasks = new ArrayList<>();
    for (boolean asTree : anyValue ? List.of(true, false) : List.of(true)) {
      List<Routine> entries =
          grammar.entries().stream()
              .filter(entry -> entry.tree() == asTree)
              .map(entry -> network.routine(NormalForm.entry(entry.method())))
              .toList();
      Contexts contexts = new Contexts(network, entries);
      for (Network.Doubt doubt : network.doubts()) {
        if (contexts.length(doubt.fork().routine) < State.FAR) {
          tasks.add(new Task(doubt, contexts, asTree));
        }
      }
    }
    for (int i = 0; i < tasks.size() && stepsLeft > 0; i++) {
      Task task = tasks.get(i);
      // What one race leaves unused goes to the later ones.
      int share = Math.max(MIN_STEPS_OF_RACE, 2 * stepsLeft / (tasks.size() - i + 1));
      Race race = new Race(task.doubt, tracer, task.contexts);
      for (int n = 0; n < CANDIDATES_OF_RACE; n++) {
        Candidate candidate = race.next(Math.min(share, MAX_STEPS_OF_RACE));
        if (candidate == null || confirm(candidate, task.asTree)) {
          break;
        }
      }
      stepsLeft -= race.steps();
    }
  }

  /** Tries the spellings of a candidate until one has two parses. Returns whether they count. */
  private boolean confirm(Candidate candidate, boolean asTree) {
    for (int spelling = 0; spelling < Text.SPELLINGS; spelling++) {
      for (Text.Gaps gaps : Text.Gaps.values()) {
        String input = candidate.text().spell(spelling, gaps, skipped);
        if (!tried.add(List.of(candidate.entry(), input))) {
          continue;
        }
        List<Derivation> parses = tracer.parses(candidate.entry(), input);
        stepsLeft -= STEPS_OF_TRIAL;
        parses.forEach(parse -> stepsLeft -= parse.all().size());
        if (parses.size() > 1) {
          return note(input, parses, asTree);
        }
      }
    }
    return false;
  }

  private boolean note(String input, List<Derivation> parses, boolean asTree) {
    Derivation preferred = parses.get(0);
    for (Derivation other : parses) {
      if (preferred.differsFrom(other, asTree)) {
        Difference difference = Difference.between(input, preferred, other, asTree);
        Place place = dangling.isSettled(difference) ? null : blame(difference);
        if (place != null) {
          findings.add(new Finding(difference, place));
          return true;
        }
      }
    }
    return false;
  }

  /** The topmost of the grammar's own alternatives that take part, unless it is warned of. */
  private @Nullable Place blame(Difference difference) {
    List<Derivation> parts = new ArrayList<>(List.of(difference.other(), difference.preferred()));
    parts.addAll(difference.onlyOther());
    parts.addAll(difference.onlyPreferred());
    Place place = null;
    for (Derivation part : parts) {
      Expr body = part.source.alternative().body();
      if (isExplained(part.rule(), body)) {
        return null;
      } else if (place == null && isOwn(part.rule(), body, isOwn)) {
        place = body.place();
      }
    }
    return place;
  }

  private boolean isExplained(Rule rule, Expr alternative) {
    return explained.contains(rule.place())
        || (!explained.isEmpty()
            && Exprs.all(alternative).stream().anyMatch(e -> explained.contains(e.place())));
  }

  /** The shortest input for each mistake. */
  private List<Problem> problems() {
    if (findings.isEmpty()) {
      return List.of();
    }
    findings.sort(
        Comparator.comparingInt((Finding f) -> f.difference.input().length())
            .thenComparingInt(f -> f.place.source().origin())
            .thenComparingInt(f -> f.place.start()));
    Cause.Finder causes = new Cause.Finder(grammar, dangling);
    List<Cause> told = new ArrayList<>();
    List<Problem> problems = new ArrayList<>();
    for (Finding finding : findings) {
      Cause cause = causes.of(finding.difference);
      if (told.stream().noneMatch(cause::isSameMistakeAs)) {
        String message = Explanation.of(finding.difference, cause, grammar.skip() != null);
        problems.add(new Problem(Code.AMBIGUOUS, message, finding.place));
      }
      told.add(cause);
    }
    return problems;
  }
}
