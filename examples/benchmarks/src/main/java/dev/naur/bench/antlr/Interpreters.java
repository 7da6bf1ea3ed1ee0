package dev.naur.bench.antlr;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.LexerInterpreter;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserInterpreter;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.Vocabulary;
import org.antlr.v4.runtime.VocabularyImpl;
import org.antlr.v4.runtime.atn.ATN;
import org.antlr.v4.runtime.atn.ATNDeserializer;
import org.antlr.v4.runtime.atn.ATNSerializer;
import org.antlr.v4.runtime.atn.ATNState;
import org.antlr.v4.runtime.atn.LexerCustomAction;
import org.antlr.v4.runtime.atn.ParserATNSimulator;
import org.antlr.v4.runtime.atn.Transition;
import org.antlr.v4.tool.Grammar;

/** ANTLR's interpreters, on the same serialized automata as generated code would hold. */
final class Interpreters implements Recognizers {
  private static final ObjectMapper JSON = new ObjectMapper();

  /** What the tool makes of a grammar. A token's literal or name may be null. */
  record Stored(
      List<Integer> lexer,
      List<Integer> parser,
      List<String> rules,
      List<String> literals,
      List<String> names) {}

  private final List<String> rules;
  private final Vocabulary vocabulary;
  private final Lexer lexer;
  private final ParserATNSimulator learnt;

  private Interpreters(Stored stored) {
    rules = stored.rules();
    vocabulary =
        new VocabularyImpl(
            stored.literals().toArray(String[]::new), stored.names().toArray(String[]::new));
    List<String> unnamed = List.of();
    CharStream none = CharStreams.fromString("");
    lexer =
        new LexerInterpreter("", vocabulary, unnamed, unnamed, unnamed, atn(stored.lexer()), none);
    learnt =
        new ParserInterpreter(
                "", vocabulary, rules, atn(stored.parser()), new CommonTokenStream(lexer))
            .getInterpreter();
  }

  /** Runs ANTLR's tool only if the folder does not have its result yet. */
  static Interpreters of(Suite suite, Path cache) throws IOException {
    Path file = cache.resolve("automata.json");
    if (!Files.exists(file)) {
      AntlrTool.Halves halves = AntlrTool.run(suite, cache, false);
      Grammar parser = halves.parser();
      Path partial = cache.resolve("automata.partial");
      JSON.writeValue(
          partial.toFile(),
          new Stored(
              serialized(halves.lexer()),
              serialized(parser),
              List.of(parser.getRuleNames()),
              Arrays.asList(parser.getTokenLiteralNames()),
              Arrays.asList(parser.getTokenSymbolicNames())));
      Files.move(partial, file, StandardCopyOption.REPLACE_EXISTING);
    }
    return new Interpreters(JSON.readValue(file.toFile(), Stored.class));
  }

  /**
   * Returns what gives ANTLR's answers: these interpreters, unless the lexer needs code. A command
   * with a capital, as in {@code -> Channel(HIDDEN)}, becomes an action that they would pass over.
   */
  Recognizers orGeneratedCode(Suite suite, Path cache) throws IOException {
    return Arrays.stream(lexer.getATN().lexerActions).anyMatch(LexerCustomAction.class::isInstance)
        ? GeneratedCode.of(suite, cache)
        : this;
  }

  Vocabulary vocabulary() {
    return vocabulary;
  }

  /** Returns the one lexer, set to a new text. */
  @Override
  public Lexer lexer(CharStream text) {
    lexer.setInputStream(text);
    return lexer;
  }

  /** An interpreter keeps a stack that a refusal leaves behind, so each parse gets a new one. */
  @Override
  public Parser parser(TokenStream tokens) {
    Parser parser =
        new ParserInterpreter("", vocabulary, rules, learnt.atn, tokens) {
          /** Generated code lets {@code (';' | EOF)} match the end; the interpreter does not. */
          @Override
          protected void visitState(ATNState state) {
            Transition first = state.transition(0);
            if (first.getSerializationType() == Transition.SET
                && first.label().contains(Token.EOF)
                && tokens.LA(1) == Token.EOF) {
              match(Token.EOF);
              setState(first.target.stateNumber);
            } else {
              super.visitState(state);
            }
          }
        };
    parser.setInterpreter(
        new ParserATNSimulator(
            parser, learnt.atn, learnt.decisionToDFA, learnt.getSharedContextCache()));
    return parser;
  }

  @Override
  public ParserRuleContext start(Parser parser, String rule) {
    if (!rules.contains(rule)) {
      throw new IllegalArgumentException("ANTLR finds no rule " + rule);
    }
    return ((ParserInterpreter) parser).parse(rules.indexOf(rule));
  }

  private static List<Integer> serialized(Grammar grammar) {
    return Arrays.stream(ATNSerializer.getSerialized(grammar.atn).toArray()).boxed().toList();
  }

  private static ATN atn(List<Integer> serialized) {
    return new ATNDeserializer().deserialize(serialized.stream().mapToInt(i -> i).toArray());
  }
}
