package dev.naur.bench.antlr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.Tool;
import org.antlr.v4.codegen.CodeGenerator;
import org.antlr.v4.tool.ANTLRMessage;
import org.antlr.v4.tool.ANTLRToolListener;
import org.antlr.v4.tool.Grammar;

/** Runs ANTLR's tool as its command line does, and keeps the grammars that it has analysed. */
final class AntlrTool extends Tool {
  private final boolean writesJava;
  private final List<Grammar> analysed = new ArrayList<>();
  private final List<String> errors = new ArrayList<>();

  private AntlrTool(String[] arguments, boolean writesJava) {
    super(arguments);
    this.writesJava = writesJava;
    addListener(
        new ANTLRToolListener() {
          @Override
          public void info(String message) {}

          @Override
          public void warning(ANTLRMessage message) {}

          @Override
          public void error(ANTLRMessage message) {
            errors.add(errMgr.getMessageTemplate(message).render());
          }
        });
  }

  /** The two halves of a grammar, which may come from one file. */
  record Halves(Grammar lexer, Grammar parser) {}

  /** Writes into a folder the vocabularies and, if asked, the Java sources. */
  static Halves run(Suite suite, Path out, boolean writesJava) throws IOException {
    Files.createDirectories(out);
    List<String> arguments = new ArrayList<>(List.of("-o", out.toString(), "-Xexact-output-dir"));
    arguments.addAll(List.of("-encoding", "UTF-8", "-no-listener", "-Dlanguage=Java"));
    suite.files().forEach(file -> arguments.add(file.toAbsolutePath().toString()));
    AntlrTool tool = new AntlrTool(arguments.toArray(String[]::new), writesJava);
    tool.processGrammarsOnCommandLine();
    if (!tool.errors.isEmpty()) {
      throw new IOException("ANTLR refuses the grammar: " + tool.errors.get(0));
    }
    return new Halves(tool.last(true), tool.last(false));
  }

  @Override
  public void processNonCombinedGrammar(Grammar grammar, boolean generates) {
    super.processNonCombinedGrammar(grammar, writesJava);
    analysed.add(grammar);
    if (!writesJava && errors.isEmpty() && grammar.isLexer()) {
      // The parser's tokenVocab reads this file.
      CodeGenerator.create(grammar).writeVocabFile();
    }
  }

  private Grammar last(boolean lexer) throws IOException {
    return analysed.stream()
        .filter(grammar -> grammar.isLexer() == lexer)
        .reduce((first, second) -> second)
        .orElseThrow(() -> new IOException("ANTLR finds no " + (lexer ? "lexer" : "parser")));
  }
}
