package dev.naur.processor.oracle;

import dev.naur.processor.oracle.Bnf.Action;
import dev.naur.processor.oracle.Bnf.Alt;
import dev.naur.processor.oracle.Bnf.Rule;
import dev.naur.processor.oracle.Settings.Indentation;
import dev.naur.processor.oracle.Term.Capture;
import dev.naur.processor.oracle.Term.Group;
import dev.naur.processor.oracle.Term.Labelled;
import dev.naur.processor.oracle.Term.Literal;
import dev.naur.processor.oracle.Term.Ref;
import dev.naur.processor.oracle.Term.Tight;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Cuts a disagreement down to a grammar and an input from which no one part can be dropped. */
final class Shrinker {
  /** So many smaller grammars share a run of javac. */
  private static final int BATCH = 12;

  private Shrinker() {}

  static Disagreement shrink(Disagreement found) {
    if (found.kind().equals(Disagreement.HANGS)) {
      return found;
    }
    Disagreement least = found;
    for (Optional<Disagreement> next = step(found); next.isPresent(); next = step(least)) {
      least = next.get();
    }
    return least;
  }

  private static Optional<Disagreement> step(Disagreement known) {
    List<Bnf> candidates =
        Stream.concat(smaller(known.grammar()), Stream.of(known.grammar()))
            .map(Bnf::pruned)
            .filter(grammar -> grammar.shape().isValid())
            .sorted(Comparator.comparingInt(grammar -> Source.of(grammar, "G", false).length()))
            .toList();
    for (int from = 0; from < candidates.size(); from += BATCH) {
      List<Subject> subjects = new ArrayList<>();
      for (Bnf grammar : candidates.subList(from, Math.min(from + BATCH, candidates.size()))) {
        String name = "G" + (char) ('a' + subjects.size());
        subjects.add(
            new Subject(
                known.seed(), name, grammar, shorter(known.input()), input -> known.isOfEditing()));
      }
      Batch batch = Subject.compile(subjects, true);
      Optional<Disagreement> smaller =
          subjects.stream()
              .flatMap(subject -> subject.check(batch, batch, new Tally()).stream())
              .filter(other -> other.kind().equals(known.kind()) && other.size() < known.size())
              .findFirst();
      if (smaller.isPresent()) {
        return smaller;
      }
    }
    return Optional.empty();
  }

  /** The input without any one stretch of it, shortest first, and then the input. */
  private static List<String> shorter(String input) {
    Set<String> inputs = new LinkedHashSet<>();
    int[] points = input.codePoints().toArray();
    for (int cut = points.length; cut >= 0; cut--) {
      for (int at = 0; at + cut <= points.length; at++) {
        String after = new String(points, at + cut, points.length - at - cut);
        inputs.add(new String(points, 0, at) + after);
      }
    }
    return List.copyOf(inputs);
  }

  private static Stream<Bnf> smaller(Bnf grammar) {
    List<Rule> rules = grammar.rules();
    return Stream.of(
            Stream.of(
                grammar.withSkip(
                    grammar.settings().indentation() == null ? List.of() : Stock.BLANKS),
                grammar.withSkip(Stock.BLANKS),
                grammar.with(rules.stream().map(Shrinker::untyped).toList())),
            smaller(grammar.settings()).map(grammar::with),
            withOneChanged(rules, Shrinker::smaller).map(grammar::with))
        .flatMap(Function.identity());
  }

  private static Stream<Settings> smaller(Settings settings) {
    List<Settings> smaller =
        new ArrayList<>(
            List.of(
                settings.withLongestMatch(false),
                settings.withIgnoreCase(false),
                settings.withIndentation(null),
                settings.withIndentation(Indentation.DEFAULT),
                settings.withUnused(List.of()),
                settings.withGroupsOperands(false)));
    withOneLess(settings.contextual()).map(settings::withContextual).forEach(smaller::add);
    for (String rule : settings.expected().keySet()) {
      Map<String, String> fewer = new TreeMap<>(settings.expected());
      fewer.remove(rule);
      smaller.add(settings.withExpected(fewer));
    }
    boolean indented = settings.indentation() != null;
    return smaller.stream()
        .filter(other -> !other.equals(settings) && (indented || other.indentation() == null));
  }

  private static Rule untyped(Rule rule) {
    List<Alt> alts = new ArrayList<>();
    for (Alt alt : rule.alts()) {
      List<Term> items = alt.items().stream().map(Term::untyped).toList();
      alts.add(new Alt(items, alt.fixity(), alt.level(), Action.NONE));
    }
    return new Rule(rule.name(), rule.kind(), alts);
  }

  private static Stream<Rule> smaller(Rule rule) {
    return Stream.concat(withOneLess(rule.alts()), withOneChanged(rule.alts(), Shrinker::smaller))
        .filter(alts -> !alts.isEmpty())
        .map(alts -> new Rule(rule.name(), rule.kind(), alts));
  }

  private static Stream<Alt> smaller(Alt alt) {
    return smaller(alt.items())
        .map(items -> new Alt(items, alt.fixity(), alt.level(), alt.action()));
  }

  private static Stream<List<Term>> smaller(List<Term> items) {
    return Stream.concat(withOneLess(items), withOneChanged(items, Shrinker::smaller))
        .filter(fewer -> fewer.isEmpty() || !(fewer.get(0) instanceof Tight))
        .filter(fewer -> fewer.size() != 1 || !isSequence(fewer.get(0).core()));
  }

  /** Parentheses around a whole branch mean nothing, but the reference would see one item. */
  private static boolean isSequence(Term term) {
    return term instanceof Group group && group.alternatives().size() == 1;
  }

  private static Stream<Term> smaller(Term term) {
    Stream<Term> simpler =
        Stream.concat(
            term.parts().stream().filter(part -> !(part instanceof Tight)),
            term instanceof Literal ? Stream.of() : Stream.of(Stock.text("a")));
    if (term instanceof Labelled label && label.capture() == Capture.VALUE) {
      return simpler;
    } else if (term instanceof Ref ref && ref.above() > 0) {
      return Stream.concat(simpler, Stream.of(new Ref(ref.name())));
    } else if (term instanceof Group group) {
      List<List<Term>> branches = group.alternatives();
      return Stream.concat(
          simpler,
          Stream.concat(withOneLess(branches), withOneChanged(branches, Shrinker::smaller))
              .filter(fewer -> fewer.size() > 1 || (fewer.size() == 1 && fewer.get(0).size() > 1))
              .map(Group::new));
    }
    return Stream.concat(
        simpler,
        withOneChanged(term.parts(), Shrinker::smaller)
            .map(List::iterator)
            .map(parts -> term.map(old -> parts.next())));
  }

  private static <T> Stream<List<T>> withOneLess(List<T> list) {
    return IntStream.range(0, list.size()).mapToObj(i -> replaced(list, i, List.of()));
  }

  private static <T> Stream<List<T>> withOneChanged(List<T> list, Function<T, Stream<T>> changes) {
    return IntStream.range(0, list.size())
        .boxed()
        .flatMap(i -> changes.apply(list.get(i)).map(other -> replaced(list, i, List.of(other))));
  }

  private static <T> List<T> replaced(List<T> list, int index, List<T> others) {
    List<T> changed = new ArrayList<>(list);
    changed.remove(index);
    changed.addAll(index, others);
    return changed;
  }
}
