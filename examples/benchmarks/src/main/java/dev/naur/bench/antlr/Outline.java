package dev.naur.bench.antlr;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonTokenStream;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.antlr.v4.parse.ANTLRLexer;

/**
 * What a {@code .g4} file says of itself. ANTLR's own lexer reads it, so that Naur has no say in
 * which grammars it is tried on.
 *
 * @param hasCode whether it has an action, a predicate or a superclass
 * @param startRule the first parser rule that names {@code EOF}, or else the first of all
 */
record Outline(
    Path file,
    boolean isLexer,
    Optional<String> tokenVocab,
    List<String> imports,
    boolean hasCode,
    Optional<String> startRule) {

  static Outline read(Path file) throws IOException {
    List<Token> tokens = tokens(new String(Files.readAllBytes(file), UTF_8));
    String vocabulary = null;
    String rule = null;
    String firstRule = null;
    String ruleWithEof = null;
    List<String> imports = new ArrayList<>();
    boolean hasCode = false;
    boolean importing = false;
    for (int i = 0; i + 1 < tokens.size(); i++) {
      Token token = tokens.get(i);
      int type = token.getType();
      int next = tokens.get(i + 1).getType();
      boolean assigned = next == ANTLRLexer.ASSIGN && i + 2 < tokens.size();
      if (type == ANTLRLexer.ACTION || type == ANTLRLexer.SEMPRED) {
        hasCode = true;
      } else if (assigned && token.getText().equals("superClass")) {
        hasCode = true;
      } else if (assigned && token.getText().equals("tokenVocab")) {
        vocabulary = tokens.get(i + 2).getText().replace("'", "");
      } else if (type == ANTLRLexer.IMPORT || type == ANTLRLexer.SEMI) {
        importing = type == ANTLRLexer.IMPORT;
        rule = null;
      } else if (importing && (next == ANTLRLexer.COMMA || next == ANTLRLexer.SEMI)) {
        imports.add(token.getText());
      } else if (type == ANTLRLexer.RULE_REF && next == ANTLRLexer.COLON) {
        rule = token.getText();
        firstRule = firstRule == null ? rule : firstRule;
      } else if (ruleWithEof == null && token.getText().equals("EOF")) {
        ruleWithEof = rule;
      }
    }
    boolean isLexer = !tokens.isEmpty() && tokens.get(0).getType() == ANTLRLexer.LEXER;
    return new Outline(
        file,
        isLexer,
        Optional.ofNullable(vocabulary),
        imports,
        hasCode,
        Optional.ofNullable(ruleWithEof == null ? firstRule : ruleWithEof));
  }

  String name() {
    return file.getFileName().toString().replaceFirst("\\.g4$", "");
  }

  private static List<Token> tokens(String text) {
    ANTLRLexer lexer =
        new ANTLRLexer(new ANTLRStringStream(text)) {
          @Override
          public void reportError(RecognitionException e) {
            // ANTLR's tool reports it, if the grammar is used.
          }
        };
    // The lexer looks back in this stream, to tell the set [a-z] from a rule's arguments.
    CommonTokenStream stream = new CommonTokenStream(lexer);
    lexer.tokens = stream;
    List<Token> tokens = new ArrayList<>();
    for (; stream.LA(1) != Token.EOF; stream.consume()) {
      if (stream.LA(1) != ANTLRLexer.DOC_COMMENT) {
        tokens.add(stream.LT(1));
      }
    }
    return tokens;
  }
}
