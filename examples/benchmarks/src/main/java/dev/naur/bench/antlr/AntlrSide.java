package dev.naur.bench.antlr;

import java.util.ArrayList;
import java.util.EmptyStackException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.Vocabulary;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.antlr.v4.runtime.misc.ParseCancellationException;
import org.antlr.v4.runtime.tree.ParseTree;

/** ANTLR's answers: the start rule must take the whole input, and any lexer error is a refusal. */
final class AntlrSide {
  /** The chars of a token that the parser sees. */
  record Place(int start, int end) {}

  private static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refusal(String message) {
      super(message, null, false, false);
    }
  }

  private static final class OutOfTime extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private static final BaseErrorListener REFUSE =
      new BaseErrorListener() {
        @Override
        public void syntaxError(
            Recognizer<?, ?> from,
            Object symbol,
            int line,
            int column,
            String message,
            RecognitionException cause) {
          throw new Refusal(line + ":" + (column + 1) + ": " + message);
        }
      };

  private final Recognizers recognizers;
  private final List<PredictionMode> stages;

  AntlrSide(Recognizers recognizers, PredictionMode... stages) {
    this.recognizers = recognizers;
    this.stages = List.of(stages);
  }

  /** ANTLR at its fastest: full LL prediction only where SLL has refused. */
  static AntlrSide twoStage(Recognizers recognizers) {
    return new AntlrSide(recognizers, PredictionMode.SLL, PredictionMode.LL);
  }

  /**
   * Whether trees are compared on this kind of token. One that is just a literal is left out, since
   * ANTLR's tree does not tell {@code '+'} from {@code PLUS}, and only the latter is Naur's node.
   */
  static boolean isCompared(Vocabulary vocabulary, int type) {
    return type != Token.EOF
        && vocabulary.getSymbolicName(type) != null
        && vocabulary.getLiteralName(type) == null;
  }

  /** Parses an accepted input as a user would, with nothing added for the comparison. */
  ParserRuleContext tree(Input input) {
    Lexer lexer = recognizers.lexer(CharStreams.fromString(input.text()));
    return parse(new CommonTokenStream(lexer), input.rule());
  }

  /** Gives no answer if it would take more than so much processor time. */
  Optional<Answer> answer(Input input, long nanos) {
    try {
      TokenStream tokens = timed(guardedLexer(input.text()), Cpu.nanos() + nanos);
      ParserRuleContext root = parse(tokens, input.rule());
      List<Answer.Line> lines = new ArrayList<>();
      addLines(root, 0, recognizers.parser(tokens), places(input.text()), lines);
      return Optional.of(Answer.of(lines));
    } catch (Refusal e) {
      return Optional.of(Answer.refusal(String.valueOf(e.getMessage())));
    } catch (EmptyStackException e) {
      return Optional.of(Answer.refusal("popMode finds no mode"));
    } catch (OutOfTime e) {
      return Optional.empty();
    }
  }

  /** The tokens that the parser would see, up to the first lexer error. */
  List<Place> tokens(String text) {
    Function<Token, Place> places = places(text);
    List<Place> tokens = new ArrayList<>();
    Lexer lexer = guardedLexer(text);
    try {
      for (Token t = lexer.nextToken(); t.getType() != Token.EOF; t = lexer.nextToken()) {
        if (t.getChannel() == Token.DEFAULT_CHANNEL && t.getStopIndex() >= t.getStartIndex()) {
          tokens.add(places.apply(t));
        }
      }
      return tokens;
    } catch (Refusal | EmptyStackException e) {
      return tokens;
    }
  }

  private ParserRuleContext parse(TokenStream tokens, String rule) {
    Token culprit = tokens.LT(1);
    for (PredictionMode stage : stages) {
      tokens.seek(0);
      Parser parser = recognizers.parser(tokens);
      parser.removeErrorListeners();
      parser.setErrorHandler(new BailErrorStrategy());
      parser.getInterpreter().setPredictionMode(stage);
      try {
        ParserRuleContext root = recognizers.start(parser, rule);
        if (tokens.LA(1) == Token.EOF) {
          return root;
        }
        culprit = tokens.LT(1);
      } catch (ParseCancellationException e) {
        culprit = e.getCause() instanceof RecognitionException r ? r.getOffendingToken() : culprit;
      }
    }
    throw new Refusal(
        "%d:%d: unexpected %s"
            .formatted(culprit.getLine(), culprit.getCharPositionInLine() + 1, culprit.getText()));
  }

  /** With a rule such as {@code WS : ' '* -> skip}, ANTLR matches no text for ever at an error. */
  private Lexer guardedLexer(String text) {
    Lexer lexer = recognizers.lexer(CharStreams.fromString(text));
    lexer.removeErrorListeners();
    lexer.addErrorListener(REFUSE);
    LexerATNSimulator plain = lexer.getInterpreter();
    lexer.setInterpreter(
        new LexerATNSimulator(
            lexer, plain.atn, plain.decisionToDFA, plain.getSharedContextCache()) {
          private int stuckAt;
          private int repeats;

          @Override
          public int match(CharStream input, int mode) {
            repeats = input.index() == stuckAt ? repeats + 1 : 0;
            stuckAt = input.index();
            if (repeats > 1000) {
              throw new Refusal("the lexer makes no progress at offset " + stuckAt);
            }
            return super.match(input, mode);
          }
        });
    return lexer;
  }

  private static TokenStream timed(Lexer lexer, long deadline) {
    return new CommonTokenStream(lexer) {
      private int steps;

      @Override
      public void consume() {
        if (++steps % 32 == 0 && Cpu.nanos() > deadline) {
          throw new OutOfTime();
        }
        super.consume();
      }
    };
  }

  /** Adds a subtree, and returns the span of its tokens that have text. */
  private static Place addLines(
      ParseTree tree,
      int depth,
      Parser parser,
      Function<Token, Place> places,
      List<Answer.Line> lines) {
    if (tree.getPayload() instanceof Token token) {
      Place place = token.getType() == Token.EOF ? new Place(0, 0) : places.apply(token);
      if (isCompared(parser.getVocabulary(), token.getType())) {
        String name = parser.getVocabulary().getSymbolicName(token.getType());
        lines.add(Answer.Line.of(depth, name, place.start(), place.end()));
      }
      return place;
    }
    String name = parser.getRuleNames()[((ParserRuleContext) tree).getRuleIndex()];
    int index = lines.size();
    lines.add(Answer.Line.of(depth, name, 0, 0));
    int start = Integer.MAX_VALUE;
    int end = 0;
    for (int i = 0; i < tree.getChildCount(); i++) {
      Place child = addLines(tree.getChild(i), depth + 1, parser, places, lines);
      if (child.end() > child.start()) {
        start = Math.min(start, child.start());
        end = child.end();
      }
    }
    lines.set(index, Answer.Line.of(depth, name, start, end));
    return new Place(start, end);
  }

  /** ANTLR counts code points, and Naur chars. */
  private static Function<Token, Place> places(String text) {
    int[] offsets = new int[text.codePointCount(0, text.length()) + 1];
    for (int i = 1; i < offsets.length; i++) {
      offsets[i] = text.offsetByCodePoints(offsets[i - 1], 1);
    }
    return token -> new Place(offsets[token.getStartIndex()], offsets[token.getStopIndex() + 1]);
  }
}
