package dev.naur.bench.peers;

import dev.naur.bench.peers.antlr.JsonLexer;
import dev.naur.bench.peers.antlr.JsonParser;
import dev.naur.bench.peers.antlr.SqlLexer;
import dev.naur.bench.peers.antlr.SqlParser;
import java.util.List;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.BaseErrorListener;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Recognizer;
import org.antlr.v4.runtime.atn.PredictionMode;

/** ANTLR 4 in SLL mode, with no parse tree and no error recovery, unless errors are counted. */
public final class Antlr {
  private Antlr() {}

  public static Object json(String text) {
    JsonLexer lexer = new JsonLexer(CharStreams.fromString(text));
    return fast(new JsonParser(new CommonTokenStream(lexer))).json().v;
  }

  public static Object sql(String text) {
    SqlLexer lexer = new SqlLexer(CharStreams.fromString(text));
    return fast(new SqlParser(new CommonTokenStream(lexer))).statement().v;
  }

  /** How many errors the lexer and the parser report, with ANTLR's default recovery. */
  public static int sqlErrors(String text) {
    int[] count = {0};
    BaseErrorListener counter =
        new BaseErrorListener() {
          @Override
          public void syntaxError(
              Recognizer<?, ?> from,
              Object symbol,
              int line,
              int column,
              String message,
              RecognitionException cause) {
            count[0]++;
          }
        };
    SqlLexer lexer = new SqlLexer(CharStreams.fromString(text));
    SqlParser parser = new SqlParser(new CommonTokenStream(lexer));
    for (Recognizer<?, ?> each : List.of(lexer, parser)) {
      each.removeErrorListeners();
      each.addErrorListener(counter);
    }
    parser.statement();
    return count[0];
  }

  private static <P extends Parser> P fast(P parser) {
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    parser.setBuildParseTree(false);
    parser.setErrorHandler(new BailErrorStrategy());
    return parser;
  }
}
