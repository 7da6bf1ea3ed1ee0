package dev.naur.cli;

import dev.naur.Grammar;
import dev.naur.grammar.internal.file.FileGrammar;
import dev.naur.grammar.internal.file.FileText;
import dev.naur.grammar.internal.file.Options;
import dev.naur.grammar.internal.file.StartRule;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import picocli.CommandLine.Option;

/** The options that name a grammar, and say what its files cannot. */
final class GrammarOptions {
  @Option(
      names = {"-g", "--grammar"},
      paramLabel = "GRAMMAR",
      required = true,
      description = "A file of the grammar. Repeat it for several.")
  private List<Path> files = new ArrayList<>();

  @Option(
      names = {"-r", "--rule"},
      paramLabel = "RULE",
      description = "The rule to start from; by default the first.")
  private String rule = "";

  @Option(
      names = "--notation",
      paramLabel = "NAME",
      description = "One of ${COMPLETION-CANDIDATES}. By default a file's ending tells.")
  private Grammar.Notation notation = Grammar.Notation.AUTO;

  @Option(
      names = "--tokens",
      paramLabel = "RULE",
      split = ",",
      description = "The rules that are tokens.")
  private List<String> tokens = new ArrayList<>();

  @Option(
      names = "--skip",
      paramLabel = "EXPR",
      description = "What is skipped between tokens, in Naur's notation.")
  private List<String> skips = new ArrayList<>();

  @Option(names = "--longest-match", description = "A longer literal or token bars a shorter one.")
  private boolean longestMatch;

  @Option(
      names = "--contextual",
      paramLabel = "EXPR",
      description = "Literals and tokens that stay out of that contest.")
  private List<String> contextual = new ArrayList<>();

  @Option(names = "--ignore-case", description = "Literals outside tokens ignore case.")
  private boolean ignoreCase;

  /** The name of the first file, without its folder. */
  String title() {
    return String.valueOf(files.get(0).getFileName());
  }

  StartRule start() {
    return fromRule(FileGrammar::start);
  }

  FileGrammar.Analysis analyse() {
    return fromRule(FileGrammar::analyse);
  }

  private <T> T fromRule(BiFunction<FileGrammar, String, T> stages) {
    FileGrammar grammar = grammar();
    try {
      return stages.apply(grammar, rule());
    } catch (IllegalArgumentException e) {
      throw new BadCall(String.valueOf(e.getMessage()));
    }
  }

  private String rule() {
    return rule.startsWith("<") && rule.endsWith(">") ? rule.substring(1, rule.length() - 1) : rule;
  }

  private FileGrammar grammar() {
    List<FileText> texts = new ArrayList<>();
    for (Path file : files) {
      try {
        texts.add(FileText.read(file, notation));
      } catch (IOException e) {
        throw new BadCall("cannot read " + file, e);
      }
    }
    try {
      return new FileGrammar(
          FileText.withCompanions(texts),
          new Options(tokens, skips, longestMatch, contextual, ignoreCase));
    } catch (IOException e) {
      throw new BadCall("cannot read a file that " + title() + " imports", e);
    }
  }
}
