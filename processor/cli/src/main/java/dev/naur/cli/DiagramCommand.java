package dev.naur.cli;

import dev.naur.grammar.internal.diagram.Commentary;
import dev.naur.grammar.internal.diagram.Page;
import dev.naur.grammar.internal.file.FileGrammar;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Writes a page with a railroad diagram for each rule.")
final class DiagramCommand implements Subcommand {
  private final Console console;

  @Mixin private GrammarOptions grammar = new GrammarOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "PAGE",
      description = "The HTML file to write; by default standard output.")
  private Path page = Path.of("-");

  DiagramCommand(Console console) {
    this.console = console;
  }

  @Override
  public int run() {
    FileGrammar.Analysis analysis = grammar.analyse();
    Commentary commentary =
        new Commentary(
            grammar.title(),
            "",
            Map.of(),
            List.of(),
            Map.of(),
            List.of(),
            Commentary.ambiguities(analysis.result().bound(), analysis.warnings()));
    try {
      String html = Page.of(analysis.result().bound(), commentary);
      if (page.toString().equals("-")) {
        console.print(html);
      } else {
        Files.write(page, html.getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new BadCall("cannot write " + page, e);
    }
    return 0;
  }
}
