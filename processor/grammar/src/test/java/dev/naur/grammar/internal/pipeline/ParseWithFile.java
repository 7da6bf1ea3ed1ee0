package dev.naur.grammar.internal.pipeline;

import dev.naur.Node;
import dev.naur.Parser;
import dev.naur.grammar.internal.diagram.Commentary;
import dev.naur.grammar.internal.diagram.Page;
import dev.naur.grammar.internal.load.GraphBuilder;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemRenderer;
import dev.naur.grammar.internal.model.Problems;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.internal.graph.Output;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Loads a grammar file and prints its problems. If it can, it draws it and prints a tree. */
final class ParseWithFile {
  private ParseWithFile() {}

  /** Takes the grammar file and the input. The page is written beside the file. */
  public static void main(String[] args) throws IOException {
    Path file = Path.of(args[0]);
    String name = file.getFileName().toString();
    List<Problem> problems = new ArrayList<>();
    Pipeline.Result result =
        Pipeline.run(
            TextGrammar.fromFirstRule(TextGrammar.file(0, name, Files.readString(file))), problems);
    Problems.toReport(problems).forEach(p -> System.out.println(ProblemRenderer.render(p, null)));
    if (result != null) {
      Commentary none =
          new Commentary(name, "", Map.of(), List.of(), Map.of(), List.of(), Map.of());
      Files.writeString(file.resolveSibling("page.html"), Page.of(result.bound(), none));
      String entry = result.bound().entries().get(0).method();
      Parser<Node> parser =
          new GraphBuilder(result.form()).parser(NormalForm.entry(entry), Output.TREE);
      System.out.println(parser.parse(args[1]).orElseThrow().pretty());
    }
  }
}
