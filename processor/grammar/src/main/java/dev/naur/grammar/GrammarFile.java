package dev.naur.grammar;

import dev.naur.Grammar;
import dev.naur.Node;
import dev.naur.Parser;
import dev.naur.grammar.internal.file.FileGrammar;
import dev.naur.grammar.internal.file.FileText;
import dev.naur.grammar.internal.file.InvalidGrammar;
import dev.naur.grammar.internal.file.Options;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A grammar that is loaded at run time. It is immutable, and safe to share between threads.
 *
 * <pre>{@code
 * Parser<Node> uri = GrammarFile.load(Path.of("rfc3986.abnf")).parser("URI");
 * Node tree = uri.parse("https://example.org/a?b").orElseThrow();
 * }</pre>
 */
public final class GrammarFile {
  private final FileGrammar grammar;
  private final List<String> rules;

  private GrammarFile(List<FileText> files) {
    this.grammar = new FileGrammar(files, Options.NONE);
    this.rules = checked(grammar::rules);
  }

  /**
   * Loads one grammar from files, each in the notation that its ending tells. What an ANTLR grammar
   * imports, or names as its {@code tokenVocab}, is read from beside it.
   *
   * @throws GrammarException if the grammar has errors
   * @throws IllegalArgumentException if no file is given
   */
  public static GrammarFile load(Path... files) throws IOException {
    if (files.length == 0) {
      throw new IllegalArgumentException("a grammar needs at least one file");
    }
    try {
      List<FileText> texts = new ArrayList<>();
      for (Path file : files) {
        texts.add(FileText.read(file, Grammar.Notation.AUTO));
      }
      return new GrammarFile(FileText.withCompanions(texts));
    } catch (InvalidGrammar e) {
      throw new GrammarException(e.errors());
    }
  }

  /**
   * Reads a grammar from text. {@code AUTO} stands for Naur's own notation.
   *
   * @throws GrammarException if the grammar has errors
   */
  public static GrammarFile read(String text, Grammar.Notation notation) {
    return new GrammarFile(List.of(new FileText("grammar", text, notation)));
  }

  /** Returns the names of the rules that may start a parse, in the order of writing. */
  public List<String> rules() {
    return rules;
  }

  /**
   * Returns what the compiler would warn of if the first rule were the entry. The first call
   * searches for ambiguity, which may take a second.
   */
  public List<String> warnings() {
    return checked(grammar::warnings);
  }

  /**
   * Returns the parser for a rule. If no rule has exactly this name, case, {@code -}, {@code _} and
   * spaces are ignored. All parsers for one rule share what they learn.
   *
   * @throws IllegalArgumentException if there is no such rule
   * @throws GrammarException if the rule leads to prose, which the grammar leaves undefined
   */
  public Parser<Node> parser(String rule) {
    return checked(() -> grammar.start(rule)).parser();
  }

  /**
   * Returns an endless stream of varied inputs of modest size that the rule's parser accepts. They
   * soon cover each alternative, and depend only on the grammar and the seed. The stream throws
   * {@link IllegalStateException} if it finds no input at all.
   *
   * @throws IllegalArgumentException if there is no such rule
   */
  public Stream<String> sentences(String rule, long seed) {
    return checked(() -> grammar.start(rule)).sentences(seed);
  }

  private static <T> T checked(Supplier<T> stage) {
    try {
      return stage.get();
    } catch (InvalidGrammar e) {
      throw new GrammarException(e.errors());
    }
  }
}
