package dev.naur.grammar.internal.file;

import dev.naur.Node;
import dev.naur.Parser;
import dev.naur.grammar.internal.load.GraphBuilder;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.rewrite.Normalizer;
import dev.naur.grammar.internal.sentences.Sentences;
import dev.naur.internal.graph.Output;
import java.util.stream.Stream;

/** A grammar with one entry, and the parser for that. */
public record StartRule(Grammar grammar, NormalForm form, Parser<Node> parser) {
  static StartRule of(Grammar grammar) {
    return of(grammar, Normalizer.normalize(grammar));
  }

  /** The same with a parser that has learnt nothing yet. */
  public StartRule fresh() {
    return of(grammar, form);
  }

  private static StartRule of(Grammar grammar, NormalForm form) {
    String entry = grammar.entries().get(0).method();
    return new StartRule(
        grammar, form, new GraphBuilder(form).parser(NormalForm.entry(entry), Output.TREE));
  }

  public Stream<String> sentences(long seed) {
    return Sentences.of(grammar, parser, seed);
  }
}
