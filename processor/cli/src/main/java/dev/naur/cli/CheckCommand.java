package dev.naur.cli;

import dev.naur.grammar.internal.file.FileGrammar;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Runs every check on the grammar, with the search for ambiguity.")
final class CheckCommand implements Subcommand {
  private final Console console;

  @Mixin private GrammarOptions grammar = new GrammarOptions();

  CheckCommand(Console console) {
    this.console = console;
  }

  @Override
  public int run() {
    FileGrammar.Analysis analysis = grammar.analyse();
    Diagnostics.warnings(FileGrammar.render(analysis.warnings()), console);
    int rules = analysis.result().bound().rules().size();
    console.println(
        count(rules, "rule") + ", no errors, " + count(analysis.warnings().size(), "warning"));
    return 0;
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
