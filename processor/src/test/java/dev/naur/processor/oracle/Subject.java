package dev.naur.processor.oracle;

import dev.naur.Parser;
import dev.naur.internal.graph.Probe;
import dev.naur.processor.oracle.Tally.Count;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** One grammar on trial, with what the reference demands for each of its inputs. */
final class Subject {
  private record Question(String entry, String input, Expectation expectation) {}

  private static final int THREADS = 3;

  /**
   * Minutes after which work is given up, so that a long run can go on. Most takes milliseconds,
   * but a very ambiguous input may keep emptied tables busy for half a minute.
   */
  private static final int HUNG = 5;

  private static final ExecutorService POOL =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task);
            thread.setDaemon(true);
            return thread;
          });

  private final long seed;
  private final Bnf grammar;
  private final String name;
  private final String source;
  private final List<Question> questions = new ArrayList<>();
  private final Map<String, Editing> edited = new LinkedHashMap<>();
  private int dropped;
  private volatile String inHand = "";

  /**
   * Asks the reference, but not yet the product.
   *
   * @param name must be unique in its batch
   * @param edits picks the inputs on which leaves, recovery and completion are tried too
   */
  Subject(long seed, String name, Bnf grammar, List<String> inputs, Predicate<String> edits) {
    this.seed = seed;
    this.grammar = grammar;
    this.name = name;
    // The search for ambiguity takes time, so only one grammar in ten shows that it copes.
    this.source = Source.of(grammar, name, seed % 10 == 0);
    for (String input : inputs) {
      Reference reference;
      try {
        reference = new Reference(grammar, input);
      } catch (Deriver.TooAmbiguous e) {
        dropped++;
        continue;
      }
      questions.add(new Question("s", input, new Expectation(reference, reference::tree)));
      if (edits.test(input)) {
        edited.put(input, new Editing(grammar, input, reference));
      }
      if (grammar.start().hasActions()) {
        Evaluator values = new Evaluator(grammar, reference.lines());
        questions.add(new Question("value", input, new Expectation(reference, values::outcome)));
      }
    }
  }

  static Batch compile(List<Subject> subjects, boolean compiled) {
    Map<String, String> sources = new LinkedHashMap<>();
    subjects.forEach(subject -> sources.put(subject.name, subject.source));
    return new Batch(sources, compiled);
  }

  /**
   * The first input on which the product goes wrong, if there is one.
   *
   * @param plain has the parser for the ways that use no compiled code
   */
  Optional<Disagreement> check(Batch plain, Batch compiled, Tally tally) {
    Optional<String> error = plain.error(name).or(() -> compiled.error(name));
    if (error.isPresent()) {
      return error.map(message -> disagreement("", "does not compile: " + message));
    }
    countLeeway(tally);
    for (String entry : questions.stream().map(Question::entry).distinct().toList()) {
      List<Question> asked = questions.stream().filter(q -> q.entry().equals(entry)).toList();
      Map<Question, Answers> agreed = new ConcurrentHashMap<>();
      for (Way way : Way.values()) {
        Batch batch = way.isCompiled() ? compiled : plain;
        List<Parser<?>> parsers =
            way == Way.TABLES_SHARED
                ? batch.entriesLoadedAnew(name, entry, THREADS)
                : List.of(batch.entry(name, entry));
        Optional<Disagreement> found = way.during(() -> askAll(way, parsers, asked, agreed));
        if (found.isPresent()) {
          return found;
        }
      }
      countHandOvers(asked, compiled.entry(name, entry), tally);
      Optional<Disagreement> found =
          inTime("editing", List.of(() -> edit(entry, compiled.entry(name, entry), tally)));
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /** Gives each parser a thread, and has each begin at another input. */
  private Optional<Disagreement> askAll(
      Way way, List<Parser<?>> parsers, List<Question> asked, Map<Question, Answers> agreed) {
    Phaser start = new Phaser(parsers.size());
    List<Callable<Optional<Disagreement>>> tasks = new ArrayList<>();
    for (Parser<?> parser : parsers) {
      List<Question> own = new ArrayList<>(asked);
      own.removeIf(question -> !way.takes(question.input()));
      Collections.rotate(own, tasks.size());
      tasks.add(
          () -> {
            start.arriveAndAwaitAdvance();
            return ask(way, parser, own, agreed);
          });
    }
    return inTime(Tally.words(way), tasks);
  }

  private Optional<Disagreement> inTime(String what, List<Callable<Optional<Disagreement>>> tasks) {
    try {
      for (Future<Optional<Disagreement>> done : POOL.invokeAll(tasks, HUNG, TimeUnit.MINUTES)) {
        if (done.isCancelled()) {
          return Optional.of(disagreement(inHand, Disagreement.HANGS + ": " + what));
        } else if (done.get().isPresent()) {
          return done.get();
        }
      }
      return Optional.empty();
    } catch (InterruptedException | ExecutionException e) {
      throw new IllegalStateException("seed " + seed, e);
    }
  }

  /**
   * Puts the questions to a parser, up to the first wrong answer.
   *
   * @param agreed what the first way answered. Where the reference allows several answers, the
   *     others must still give that one
   */
  private Optional<Disagreement> ask(
      Way way, Parser<?> parser, List<Question> asked, Map<Question, Answers> agreed) {
    for (Question question : asked) {
      String input = question.input();
      inHand = input;
      boolean lists = way.lists() && question.expectation().isListed();
      Optional<String> fault;
      try {
        Answers answers = Answers.of(way.limited(parser, input), input, lists);
        Answers first = agreed.putIfAbsent(question, answers);
        fault =
            answers.equals(first)
                ? Optional.empty()
                : question
                    .expectation()
                    .fault(answers, lists)
                    .or(() -> Optional.ofNullable(first).flatMap(answers::differenceFrom));
      } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
        fault = Optional.of(Disagreement.trace(e));
      }
      if (fault.isPresent()) {
        String where = question.entry() + "(), " + Tally.words(way) + ": ";
        return fault.map(what -> disagreement(input, where + what));
      }
    }
    return Optional.empty();
  }

  /** Tries leaves, completion and recovery, up to the first fault. */
  private Optional<Disagreement> edit(String entry, Parser<?> parser, Tally tally) {
    boolean trees = entry.equals("s");
    for (String input : edited.keySet()) {
      inHand = input;
      Editing editing = edited.get(input);
      Optional<String> fault =
          attempt("leaves", () -> trees ? editing.leaves(parser) : Optional.empty())
              .or(
                  () ->
                      attempt(
                          "complete", () -> trees ? editing.completion(parser) : Optional.empty()))
              .or(() -> attempt("recover", () -> editing.recovery(parser, trees, tally)));
      if (fault.isPresent()) {
        return fault.map(what -> disagreement(input, entry + "(), " + what));
      }
    }
    return Optional.empty();
  }

  private static Optional<String> attempt(String what, Supplier<Optional<String>> check) {
    try {
      return check.get().map(fault -> what + ": " + fault);
    } catch (Deriver.TooAmbiguous e) {
      return Optional.empty();
    } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
      return Optional.of(what + ": " + Disagreement.trace(e));
    }
  }

  private Disagreement disagreement(String input, String what) {
    return new Disagreement(seed, grammar, source, input, what);
  }

  private void countLeeway(Tally tally) {
    long openParses = count(Expectation::leavesParseOpen);
    long openErrors = count(Expectation::leavesErrorOpen);
    tally.add(Count.GRAMMARS, 1);
    Construct.in(grammar).forEach(tally::add);
    tally.addIf(
        Count.GRAMMARS_WITH_AN_UNORDERED_RULE,
        grammar.rules().stream().anyMatch(grammar.shape()::isUnordered));
    tally.addIf(Count.GRAMMARS_WITH_A_PARSE_LEFT_OPEN, openParses > 0);
    tally.addIf(Count.GRAMMARS_WITH_AN_ERROR_LEFT_OPEN, openErrors > 0);
    tally.add(Count.INPUTS, questions.size());
    tally.add(Count.INPUTS_TOO_COSTLY_FOR_THE_REFERENCE, dropped);
    tally.add(Count.INPUTS_WITH_A_PARSE_LEFT_OPEN, openParses);
    tally.add(Count.INPUTS_WITH_AN_ERROR_LEFT_OPEN, openErrors);
    tally.add(Count.INPUTS_TOO_AMBIGUOUS_TO_LIST, count(expectation -> !expectation.isListed()));
  }

  private long count(Predicate<Expectation> test) {
    return questions.stream().map(Question::expectation).filter(test).count();
  }

  private static void countHandOvers(List<Question> asked, Parser<?> parser, Tally tally) {
    long grammarBefore = tally.get(Count.INPUTS_THAT_THE_TABLES_HANDED_OVER);
    for (Question question : asked) {
      long before = Probe.tableHandOvers();
      Way.TABLES.during(() -> parser.parse(question.input()));
      tally.addIf(Count.INPUTS_THAT_THE_TABLES_HANDED_OVER, Probe.tableHandOvers() > before);
      if (question.expectation().matches()) {
        before = Probe.handOvers();
        // Compiled code builds no trees, so for those only matches() shows what it can do.
        boolean accepted =
            parser.matches(question.input()) && parser.parse(question.input()).isSuccess();
        tally.add(Count.ACCEPTED, 1);
        tally.addIf(Count.ACCEPTED_BY_COMPILED_CODE_ALONE, accepted && Probe.handOvers() == before);
      }
    }
    tally.addIf(
        Count.ENTRIES_THAT_THE_TABLES_HANDED_OVER,
        tally.get(Count.INPUTS_THAT_THE_TABLES_HANDED_OVER) > grammarBefore);
  }
}
