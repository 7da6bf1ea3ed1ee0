package dev.naur.bench;

import dev.naur.Limits;
import dev.naur.Node;
import dev.naur.ParseError;
import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.Recovery;
import dev.naur.bench.peers.Antlr;
import dev.naur.bench.peers.CombinatorJson;
import dev.naur.bench.peers.Javac;
import dev.naur.bench.peers.JparsecJson;
import dev.naur.bench.peers.Libraries;
import dev.naur.bench.peers.RegexLog;
import dev.naur.bench.peers.javacc.JavaccJson;
import dev.naur.examples.calculator.ByHand;
import dev.naur.examples.calculator.LevelsParser;
import dev.naur.examples.calculator.TextbookParser;
import dev.naur.examples.csv.CsvParser;
import dev.naur.examples.game.GameParser;
import dev.naur.examples.json.JsonParser;
import dev.naur.examples.json.RecordJsonParser;
import dev.naur.examples.json.TokenJsonParser;
import dev.naur.examples.log.AccessLogParser;
import dev.naur.examples.phone.PhoneParser;
import dev.naur.examples.python.PythonParser;
import dev.naur.examples.script.ScriptParser;
import dev.naur.examples.sql.SqlParser;
import dev.naur.examples.stress.GroupsParser;
import dev.naur.examples.stress.ListsParser;
import dev.naur.examples.stress.QuotesParser;
import dev.naur.examples.stress.StatementsParser;
import dev.naur.examples.toml.TomlParser;
import dev.naur.examples.vet.VetParser;
import java.io.StringReader;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The parsers that are timed. */
public enum Contender {
  JSON,
  JSON_RECORDS,
  JSON_TOKEN,
  JSON_BYTES,
  JSON_MATCHES,
  JSON_ABNF("abnf/grammars", "Rfc8259", "jsonText"),
  JSON_COMBINATORS,
  JSON_JACKSON,
  JSON_JACKSON_BYTES,
  JSON_FASTJSON2,
  JSON_JAVACC,
  JSON_JPARSEC,
  JSON_ANTLR,
  CSV,
  CSV_FASTCSV,
  TOML,
  TOML_JACKSON,
  SQL,
  SQL_ANTLR,
  LOG,
  LOG_REGEX,
  URI_ABNF("abnf/grammars", "Rfc3986", "uri"),
  URI_JDK,
  LEFT_LIST,
  RIGHT_LIST,
  STATEMENTS,
  GROUPS,
  SCRIPT,
  VET,
  RPS,
  PHONE,
  CALCULATOR,
  CALCULATOR_TEXTBOOK,
  CALCULATOR_BY_HAND,
  SCRIPT_PLAIN,
  SCRIPT_MATCHES,
  SCRIPT_RECOVER,
  SCRIPT_COMPLETE,
  JSON_RECOVER,
  LABELLED_QUOTES,
  FIXED_QUOTES,
  PYTHON,
  JAVAC,
  JLS_PLAIN("specs", "PlainJls", "compilationUnit"),
  JLS_RECOVER("specs", "Jls", "compilationUnit"),
  JLS_COMPLETE("specs", "Jls", "compilationUnit"),
  JLS("specs", "Jls", "compilationUnit"),
  JLS_MATCHES("specs", "Jls", "compilationUnit"),
  SQL2003("specs", "Sql2003", "directSqlStatement"),
  JSONPATH("specs", "Rfc9535", "jsonpathQuery"),
  ADDRESSES("specs", "Rfc5322", "addressList"),
  DHALL("specs", "Dhall", "completeDhallFile");

  /** For a grammar from the data folder: where it lies, its interface and its entry. Else empty. */
  private final String folder;

  private final String grammar;
  private final String entry;

  Contender() {
    this("", "", "");
  }

  Contender(String folder, String grammar, String entry) {
    this.folder = folder;
    this.grammar = grammar;
    this.entry = entry;
  }

  /** Makes the parser. Nothing of the others is run, so the JIT compiler sees this one alone. */
  public Reading reading() throws ReflectiveOperationException {
    return switch (this) {
      case JSON -> values(new JsonParser().json());
      case JSON_RECORDS -> values(new RecordJsonParser().json());
      case JSON_TOKEN -> values(new TokenJsonParser().json());
      case JSON_BYTES -> streamed(new JsonParser().json());
      case JSON_MATCHES -> new JsonParser().json()::matches;
      case JSON_ABNF, URI_ABNF, JLS_MATCHES -> published()::matches;
      case JSON_COMBINATORS -> values(CombinatorJson.json());
      case JSON_JACKSON -> Libraries.jacksonJson();
      case JSON_JACKSON_BYTES -> Libraries.jacksonJsonBytes();
      case JSON_FASTJSON2 -> Libraries.fastjson2();
      case JSON_JAVACC -> text -> new JavaccJson(new StringReader(text)).json();
      case JSON_JPARSEC -> JparsecJson.json()::parse;
      case JSON_ANTLR -> Antlr::json;
      case CSV -> values(new CsvParser().table());
      case CSV_FASTCSV -> Libraries.fastCsv();
      case TOML -> values(new TomlParser().toml());
      case TOML_JACKSON -> Libraries.jacksonToml();
      case SQL -> values(new SqlParser().statement());
      case SQL_ANTLR -> Antlr::sql;
      case LOG -> values(new AccessLogParser().hit());
      case LOG_REGEX -> RegexLog::hit;
      case URI_JDK -> URI::new;
      case LEFT_LIST -> values(new ListsParser().left());
      case RIGHT_LIST -> values(new ListsParser().right());
      case STATEMENTS -> values(new StatementsParser().block());
      case GROUPS -> values(new GroupsParser().items());
      case SCRIPT -> values(new ScriptParser().program());
      case VET -> values(new VetParser().patients());
      case RPS -> values(new GameParser().memory());
      case PHONE -> values(new PhoneParser().number());
      case CALCULATOR -> values(new LevelsParser().expr());
      case CALCULATOR_TEXTBOOK -> values(new TextbookParser().expr());
      case CALCULATOR_BY_HAND -> values(ByHand.expr());
      case SCRIPT_PLAIN -> values(entry("dev.naur.examples.script.PlainScriptParser", "program"));
      case SCRIPT_MATCHES -> new ScriptParser().program()::matches;
      case SCRIPT_RECOVER -> recovered(new ScriptParser().program());
      case SCRIPT_COMPLETE -> completed(new ScriptParser().program());
      case JSON_RECOVER -> recovered(new JsonParser().json());
      case LABELLED_QUOTES -> values(new QuotesParser().labelled());
      case FIXED_QUOTES -> values(new QuotesParser().fixed());
      case PYTHON -> values(new PythonParser().module());
      case JLS_RECOVER -> recovered(published());
      case JLS_COMPLETE -> completed(published());
      case JAVAC -> new Javac();
      case JLS, JLS_PLAIN, SQL2003, JSONPATH, ADDRESSES, DHALL -> values(published());
    };
  }

  /** The folder of this one's grammar, if that was not there at build time. */
  Optional<Path> missingGrammar(Path data) {
    return grammar.isEmpty() || Contender.class.getResource("/" + grammar + "Parser.class") != null
        ? Optional.empty()
        : Optional.of(data.resolve(folder));
  }

  /** An error is worked out when it is read, so the message is part of the cost. */
  private static Reading values(Parser<?> parser) {
    return text -> {
      ParseResult<?> result = parser.parse(text);
      return result instanceof ParseResult.Failure<?> failure
          ? new Refusal(failure.error().offset(), failure.error().message())
          : result.orElseThrow();
    };
  }

  private static Reading streamed(Parser<?> parser) {
    return new StreamReading(in -> parser.parse(in).orElseThrow());
  }

  /** For a good text this is a plain parse. Messages are part of the cost here too. */
  private static Reading recovered(Parser<?> parser) {
    Parser<?> tolerant = parser.withLimits(Limits.defaults().withMaxErrors(1000));
    return text -> {
      Recovery<?> recovery = tolerant.recover(text);
      return List.of(
          recovery.value(), recovery.errors().stream().map(ParseError::message).toList());
    };
  }

  /** Whether anything may come at the end of a text. */
  private static Reading completed(Parser<?> parser) {
    return text -> !parser.complete(text, text.length()).isEmpty();
  }

  record Refusal(long offset, String message) {}

  /** For a pass whose inputs were not checked beforehand. */
  static void requireValue(@Nullable Object value) {
    if (value instanceof Refusal refusal) {
      throw new IllegalStateException(refusal.message());
    }
  }

  /** These classes are generated after this one is compiled, and only if there is data. */
  @SuppressWarnings("unchecked") // Each of their entries gives a tree.
  public Parser<Node> published() throws ReflectiveOperationException {
    return (Parser<Node>) entry(grammar + "Parser", entry);
  }

  private static Parser<?> entry(String generated, String method)
      throws ReflectiveOperationException {
    Class<?> type = Class.forName(generated);
    return (Parser<?>) type.getMethod(method).invoke(type.getConstructor().newInstance());
  }
}
