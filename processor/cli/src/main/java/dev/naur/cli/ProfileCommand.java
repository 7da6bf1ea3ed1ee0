package dev.naur.cli;

import dev.naur.Node;
import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.grammar.internal.file.StartRule;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.internal.parser.ProfileDriver;
import dev.naur.internal.result.Profile;
import dev.naur.internal.text.Escapes;
import dev.naur.internal.text.Source;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Times the grammar on the files, and ranks the rules that cost most.")
final class ProfileCommand implements Subcommand {
  private static final int RULES_SHOWN = 10;
  private static final long TIMED_NANOS = 1_000_000_000;

  private final Console console;

  @Mixin private GrammarOptions grammar = new GrammarOptions();
  @Mixin private Inputs inputs = new Inputs();

  private final List<String> texts = new ArrayList<>();
  private final Map<String, RuleCost> costs = new HashMap<>();
  private final List<String> handOvers = new ArrayList<>();
  private long firstNanos;

  ProfileCommand(Console console) {
    this.console = console;
  }

  @Override
  public int run() {
    StartRule timed = grammar.start();
    // A parser of its own, as the timed one must not have learnt from it.
    StartRule counted = timed.fresh();
    int status =
        inputs.forEach(console, (text, name) -> measure(timed.parser(), counted, text, name));
    if (!texts.isEmpty()) {
      printSpeed(timed.parser());
      handOvers.forEach(console::println);
      printRules();
    }
    return status;
  }

  private boolean measure(Parser<Node> timed, StartRule counted, String text, String name) {
    long start = System.nanoTime();
    ParseResult<Node> result = timed.parse(text, name);
    firstNanos += System.nanoTime() - start;
    texts.add(text);
    Source source = new Source(text, name);
    Profile first = ProfileDriver.profile(counted.parser(), source);
    Profile again = ProfileDriver.profile(counted.parser(), source);
    List<ProductionId> rules = counted.form().targets();
    first
        .costs()
        .forEach(
            (number, cost) ->
                costs
                    .computeIfAbsent(rules.get(number).rule(), RuleCost::new)
                    .add(cost, again.costs().getOrDefault(number, cost), source));
    if (first.handOver() != null) {
      handOvers.add(
          source.place(first.end())
              + ": the tables gave up, and far slower backtracking read the file: "
              + first.handOver());
    }
    if (result instanceof ParseResult.Failure<?> failure) {
      console.error(failure.error().render());
    }
    return result.isSuccess();
  }

  private void printSpeed(Parser<Node> parser) {
    long bytes =
        texts.stream().mapToLong(text -> text.getBytes(StandardCharsets.UTF_8).length).sum();
    long best = Long.MAX_VALUE;
    for (long began = System.nanoTime();
        best == Long.MAX_VALUE || System.nanoTime() - began < TIMED_NANOS; ) {
      long start = System.nanoTime();
      texts.forEach(parser::parse);
      best = Math.min(best, System.nanoTime() - start);
    }
    console.println(
        String.format(
            Locale.ROOT,
            "%,d bytes to trees: %.3g MB/s at first, %.3g MB/s when warm",
            bytes,
            1e3 * bytes / firstNanos,
            1e3 * bytes / Math.max(best, 1)));
  }

  private void printRules() {
    long total = Math.max(1, costs.values().stream().mapToLong(RuleCost::total).sum());
    List<RuleCost> ranked = new ArrayList<>(costs.values());
    ranked.sort(Comparator.comparingLong(RuleCost::total).reversed().thenComparing(RuleCost::name));
    console.println("\nThe rules that cost most in a first pass:");
    for (RuleCost rule : ranked.subList(0, Math.min(RULES_SHOWN, ranked.size()))) {
      console.println(
          String.format(
              Locale.ROOT,
              "%4.0f%%  <%s>  at %s",
              100.0 * rule.total() / total,
              Escapes.visible(rule.name()),
              rule.place()));
      console.println("       " + rule.advice());
    }
  }
}
