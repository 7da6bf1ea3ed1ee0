package dev.naur.cli;

import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Prints inputs that the grammar accepts, each followed by a line break.")
final class GenerateCommand implements Subcommand {
  private final Console console;

  @Mixin private GrammarOptions grammar = new GrammarOptions();

  @Option(
      names = {"-n", "--count"},
      paramLabel = "COUNT",
      description = "How many; 10 by default.")
  private long count = 10;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same seed gives the same inputs; 0 by default.")
  private long seed;

  @Option(names = "--json", description = "Prints each as a JSON string, and so on one line.")
  private boolean asJson;

  GenerateCommand(Console console) {
    this.console = console;
  }

  @Override
  public int run() {
    if (count < 0) {
      throw new BadCall("the count cannot be negative");
    }
    Stream<String> sentences = grammar.start().sentences(seed).limit(count);
    try {
      sentences.forEach(text -> console.println(asJson ? Json.string(text) : console.safe(text)));
    } catch (IllegalStateException e) {
      throw new BadCall(String.valueOf(e.getMessage()));
    }
    return 0;
  }
}
