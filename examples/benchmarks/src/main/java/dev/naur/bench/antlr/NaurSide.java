package dev.naur.bench.antlr;

import dev.naur.Node;
import dev.naur.ParseError;
import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.grammar.GrammarFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.v4.runtime.Vocabulary;

/** Naur's answers, by its public API alone. */
final class NaurSide {
  private final GrammarFile grammar;
  private final Map<String, Parser<Node>> parsers = new HashMap<>();
  private final Set<String> uncompared = new HashSet<>();

  NaurSide(Suite suite, Vocabulary vocabulary) throws IOException {
    grammar = GrammarFile.load(suite.files().toArray(Path[]::new));
    suite.startRules().forEach(this::parser);
    for (int type = 1; type <= vocabulary.getMaxTokenType(); type++) {
      if (!AntlrSide.isCompared(vocabulary, type)) {
        uncompared.add(vocabulary.getSymbolicName(type));
      }
    }
  }

  Node tree(Input input) {
    return parser(input.rule()).parse(input.text()).orElseThrow();
  }

  Answer answer(Input input) {
    Parser<Node> parser = parser(input.rule());
    ParseResult<Node> result = parser.parse(input.text());
    if (result instanceof ParseResult.Failure<Node> failure) {
      ParseError error = failure.error();
      return Answer.refusal(error.line() + ":" + error.column() + ": " + error.message());
    }
    List<Answer.Line> lines = new ArrayList<>();
    addLines(result.orElseThrow(), 0, lines);
    return Answer.of(lines);
  }

  /** Gives fewer than asked for if the stream runs dry, which is no wrong verdict. */
  List<Input> sentences(String rule, long seed, int count) {
    List<Input> sentences = new ArrayList<>();
    try {
      grammar
          .sentences(rule, seed)
          .limit(count)
          .forEach(text -> sentences.add(new Input(rule, text, "a sentence")));
      return sentences;
    } catch (IllegalStateException e) {
      return sentences;
    }
  }

  private Parser<Node> parser(String rule) {
    return parsers.computeIfAbsent(rule, grammar::parser);
  }

  private void addLines(Node node, int depth, List<Answer.Line> lines) {
    if (!uncompared.contains(node.rule())) {
      lines.add(Answer.Line.of(depth, node.rule(), node.span().start(), node.span().end()));
    }
    for (Node child : node.children()) {
      addLines(child, depth + 1, lines);
    }
  }
}
