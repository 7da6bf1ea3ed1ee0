package dev.naur.processor.oracle;

import dev.naur.Parser;
import dev.naur.internal.graph.Probe;
import dev.naur.processor.oracle.Tally.Count;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** One grammar on trial, with what the reference demands for each of its inputs. */
final class Subject {
  private record Question(String entry, String input, Expectation expectation) {}

  private final long seed;
  private final Bnf grammar;
  private final String name;
  private final String source;
  private final List<Question> questions = new ArrayList<>();

  /** Asks the reference, but not yet the product. The name must be unique in its batch. */
  Subject(long seed, String name, Bnf grammar, List<String> inputs) {
    this.seed = seed;
    this.grammar = grammar;
    this.name = name;
    // The search for ambiguity takes time, so only one grammar in ten shows that it copes.
    this.source = Source.of(grammar, name, seed % 10 == 0);
    for (String input : inputs) {
      Reference reference = new Reference(grammar, input);
      questions.add(new Question("s", input, new Expectation(reference, Reference::tree)));
      if (grammar.start().hasActions()) {
        Evaluator values = new Evaluator(grammar, input);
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
      Parser<?> slow = plain.entry(name, entry);
      Parser<?> fast = compiled.entry(name, entry);
      for (Question question : questions) {
        if (question.entry().equals(entry)) {
          Optional<String> fault = fault(question, slow, fast);
          if (fault.isPresent()) {
            return fault.map(what -> disagreement(question.input(), entry + "(), " + what));
          }
          countAccepted(question, fast, tally);
        }
      }
    }
    return Optional.empty();
  }

  /** Where the reference allows several answers, all ways must still give the same one. */
  private static Optional<String> fault(Question question, Parser<?> plain, Parser<?> compiled) {
    Expectation expectation = question.expectation();
    Answers first = null;
    for (Way way : Way.values()) {
      Optional<String> fault;
      try {
        Parser<?> parser = way.isCompiled() ? compiled : plain;
        Answers answers = way.answers(parser, question.input(), expectation.isListed());
        fault = answers.equals(first) ? Optional.empty() : expectation.fault(answers);
        first = first == null ? answers : first;
        fault = fault.isPresent() ? fault : answers.differenceFrom(first);
      } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
        fault = Optional.of(Disagreement.trace(e));
      }
      if (fault.isPresent()) {
        return fault.map(what -> Tally.words(way) + ": " + what);
      }
    }
    return Optional.empty();
  }

  private Disagreement disagreement(String input, String what) {
    return new Disagreement(seed, grammar, source, input, what);
  }

  private void countLeeway(Tally tally) {
    long openParses = count(Expectation::leavesParseOpen);
    long openErrors = count(Expectation::leavesErrorOpen);
    tally.add(Count.GRAMMARS, 1);
    tally.addIf(
        Count.GRAMMARS_WITH_AN_UNORDERED_RULE,
        grammar.rules().stream().anyMatch(grammar.shape()::isUnordered));
    tally.addIf(Count.GRAMMARS_WITH_A_PARSE_LEFT_OPEN, openParses > 0);
    tally.addIf(Count.GRAMMARS_WITH_AN_ERROR_LEFT_OPEN, openErrors > 0);
    tally.add(Count.INPUTS, questions.size());
    tally.add(Count.INPUTS_WITH_A_PARSE_LEFT_OPEN, openParses);
    tally.add(Count.INPUTS_WITH_AN_ERROR_LEFT_OPEN, openErrors);
    tally.add(Count.INPUTS_TOO_AMBIGUOUS_TO_LIST, count(expectation -> !expectation.isListed()));
  }

  private long count(Predicate<Expectation> test) {
    return questions.stream().map(Question::expectation).filter(test).count();
  }

  private static void countAccepted(Question question, Parser<?> compiled, Tally tally) {
    if (question.expectation().matches()) {
      long before = Probe.handOvers();
      boolean accepted = compiled.parse(question.input()).isSuccess();
      tally.add(Count.ACCEPTED, 1);
      tally.addIf(Count.ACCEPTED_BY_COMPILED_CODE_ALONE, accepted && Probe.handOvers() == before);
    }
  }
}
