package dev.naur.bench.peers;

import dev.naur.bench.peers.antlr.JsonLexer;
import dev.naur.bench.peers.antlr.JsonParser;
import dev.naur.bench.peers.antlr.SqlLexer;
import dev.naur.bench.peers.antlr.SqlParser;
import org.antlr.v4.runtime.BailErrorStrategy;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.atn.PredictionMode;

/** ANTLR 4 in SLL mode, with no parse tree and no error recovery. */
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

  private static <P extends Parser> P fast(P parser) {
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    parser.setBuildParseTree(false);
    parser.setErrorHandler(new BailErrorStrategy());
    return parser;
  }
}
