package dev.naur.cli;

import dev.naur.Node;
import dev.naur.Parser;
import dev.naur.Recovery;
import dev.naur.internal.text.Escapes;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Parses each file, and prints its tree or all its errors.")
final class ParseCommand implements Subcommand {
  /** How a tree is printed. */
  enum Format {
    TREE,
    JSON,
    NONE
  }

  private final Console console;

  @Mixin private GrammarOptions grammar = new GrammarOptions();
  @Mixin private Inputs inputs = new Inputs();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "tree (the default), json with a line for each file, or none.")
  private Format format = Format.TREE;

  ParseCommand(Console console) {
    this.console = console;
  }

  @Override
  public int run() {
    Parser<Node> parser = grammar.start().parser();
    return inputs.forEach(console, (text, name) -> parse(parser, text, name));
  }

  private boolean parse(Parser<Node> parser, String text, String name) {
    Recovery<Node> parsed = parser.recover(text, name);
    if (!parsed.errors().isEmpty()) {
      console.flush();
      parsed.errors().forEach(error -> console.error(error.render()));
      return false;
    }
    Node tree = parsed.value().orElseThrow();
    if (format == Format.JSON) {
      Json.print(tree, name, console);
    } else if (format == Format.TREE) {
      if (inputs.areSeveral()) {
        console.println(Escapes.visible(name) + ":");
      }
      console.println(tree.pretty().stripTrailing());
    }
    return true;
  }
}
