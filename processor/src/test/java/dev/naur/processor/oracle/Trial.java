package dev.naur.processor.oracle;

import dev.naur.Limits;
import dev.naur.Parser;
import dev.naur.internal.graph.Probe;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Compares the reference, the engine and compiled code on generated grammars. */
final class Trial {
  private static final int BATCH = 100;

  /** Only one input in so many is tried, which lets a long run see more grammars. */
  private static final int STRIDE = Integer.getInteger("naur.stride", 1);

  private static final Limits ENGINE_ONLY = Limits.defaults().withMaxSteps(20_000_000);

  /** With so little depth to spare, compiled right recursion is a loop from its second item on. */
  private static final Limits SHALLOW = Limits.defaults().withMaxDepth(100);

  private static final int MAX_SHALLOW_INPUT = 10;

  final List<Disagreement> disagreements = new ArrayList<>();
  int inputs;
  int accepted;
  int acceptedWithoutEngine;

  /** Tries the grammars of {@code count} consecutive seeds, each on all its inputs. */
  void run(long firstSeed, int count) {
    for (int done = 0; done < count; done += BATCH) {
      Map<Long, Bnf> grammars = new LinkedHashMap<>();
      Map<String, String> sources = new LinkedHashMap<>();
      for (int i = done; i < Math.min(count, done + BATCH); i++) {
        long seed = firstSeed + i;
        grammars.put(seed, Generator.grammar(seed));
        sources.put(name(seed), source(seed, grammars.get(seed)));
      }
      Batch compiled = new Batch(sources, true);
      // Compiling is most of the work, and a limit on steps leaves out compiled rules just as well.
      Batch engine = done == 0 ? new Batch(sources, false) : compiled;
      grammars.forEach((seed, grammar) -> run(seed, grammar, engine, compiled));
    }
  }

  private static String name(long seed) {
    return "G" + Long.toUnsignedString(seed);
  }

  /** The search for ambiguity takes time, so only one grammar in ten shows that it copes. */
  private static String source(long seed, Bnf grammar) {
    return Source.of(grammar, name(seed), seed % 10 == 0);
  }

  /** Keeps only the shortest input on which the grammar goes wrong. */
  private void run(long seed, Bnf grammar, Batch engine, Batch compiled) {
    String name = name(seed);
    String source = source(seed, grammar);
    Optional<String> error = engine.error(name).or(() -> compiled.error(name));
    if (error.isPresent()) {
      disagreements.add(new Disagreement(seed, source, "", "does not compile: " + error.get()));
      return;
    }
    Leeway leeway = new Leeway(grammar);
    List<String> all = Inputs.of(grammar, seed);
    List<String> entries = grammar.start().hasActions() ? List.of("s", "value") : List.of("s");
    for (String entry : entries) {
      Parser<?> slow = engine.entry(name, entry).withLimits(ENGINE_ONLY);
      Parser<?> fast = compiled.entry(name, entry);
      for (int i = Math.floorMod(seed, STRIDE); i < all.size(); i += STRIDE) {
        String input = all.get(i);
        Function<Match, String> outcome =
            entry.equals("s") ? Reference::tree : new Evaluator(grammar, input)::outcome;
        Reference reference = new Reference(grammar, input);
        Optional<String> fault =
            compare(new Expectation(reference, leeway, outcome), slow, fast, input);
        if (fault.isPresent()) {
          disagreements.add(new Disagreement(seed, source, input, entry + "(), " + fault.get()));
          return;
        }
        count(reference, fast, input);
      }
    }
  }

  private static Optional<String> compare(
      Expectation expectation, Parser<?> engine, Parser<?> compiled, String input) {
    Answers first = null;
    for (Parser<?> parser : List.of(engine, compiled)) {
      for (boolean memoise : List.of(false, true)) {
        boolean shallow = memoise && parser == compiled && input.length() <= MAX_SHALLOW_INPUT;
        String way =
            (parser == engine ? "engine" : "compiled") + (memoise ? ", memoising: " : ": ");
        Answers answers;
        Probe.alwaysMemoise(memoise);
        try {
          answers =
              Answers.of(
                  shallow ? parser.withLimits(SHALLOW) : parser, input, expectation.isListed());
        } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError e) {
          return Optional.of(way + Disagreement.trace(e));
        } finally {
          Probe.alwaysMemoise(false);
        }
        first = first == null ? answers : first;
        Optional<String> fault = expectation.fault(answers);
        if (fault.isPresent()) {
          return Optional.of(way + fault.get());
        } else if (!answers.parse().equals(first.parse())) {
          return Optional.of(way + "prefers " + answers.parse() + " to " + first.parse());
        } else if (!answers.prefix().equals(first.prefix())) {
          return Optional.of(way + "prefers " + answers.prefix() + " to " + first.prefix());
        }
      }
    }
    return Optional.empty();
  }

  private void count(Reference reference, Parser<?> compiled, String input) {
    inputs++;
    if (reference.matches()) {
      accepted++;
      long before = Probe.handOvers();
      if (compiled.parse(input).isSuccess() && Probe.handOvers() == before) {
        acceptedWithoutEngine++;
      }
    }
  }
}
