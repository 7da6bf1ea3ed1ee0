package dev.naur.bench;

import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.bench.peers.Antlr;
import dev.naur.bench.peers.CombinatorJson;
import dev.naur.bench.peers.JparsecJson;
import dev.naur.bench.peers.Libraries;
import dev.naur.bench.peers.RegexLog;
import dev.naur.bench.peers.javacc.JavaccJson;
import dev.naur.examples.csv.CsvParser;
import dev.naur.examples.json.JsonParser;
import dev.naur.examples.log.AccessLogParser;
import dev.naur.examples.sql.SqlParser;
import dev.naur.examples.stress.GroupsParser;
import dev.naur.examples.stress.ListsParser;
import dev.naur.examples.stress.StatementsParser;
import dev.naur.examples.toml.TomlParser;
import java.io.StringReader;
import java.net.URI;

/** The parsers that are timed. */
public enum Contender {
  JSON,
  JSON_MATCHES,
  JSON_OR_ERROR,
  JSON_ABNF,
  JSON_COMBINATORS,
  JSON_JACKSON,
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
  URI_ABNF,
  URI_JDK,
  LEFT_LIST,
  RIGHT_LIST,
  STATEMENTS,
  GROUPS;

  /** Makes the parser. Nothing of the others is run, so the JIT compiler sees this one alone. */
  public Reading reading() throws ReflectiveOperationException {
    return switch (this) {
      case JSON -> values(new JsonParser().json());
      case JSON_MATCHES -> new JsonParser().json()::matches;
      case JSON_OR_ERROR -> valuesOrError(new JsonParser().json());
      case JSON_ABNF -> abnf("Rfc8259Parser", "jsonText")::matches;
      case JSON_COMBINATORS -> values(CombinatorJson.json());
      case JSON_JACKSON -> Libraries.jacksonJson();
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
      case URI_ABNF -> abnf("Rfc3986Parser", "uri")::matches;
      case URI_JDK -> URI::new;
      case LEFT_LIST -> values(new ListsParser().left());
      case RIGHT_LIST -> values(new ListsParser().right());
      case STATEMENTS -> values(new StatementsParser().block());
      case GROUPS -> values(new GroupsParser().items());
    };
  }

  /** Whether this needs a grammar from the data folder, and it was not there at build time. */
  boolean lacksGrammar() {
    return (this == JSON_ABNF || this == URI_ABNF)
        && Contender.class.getResource("/Rfc3986Parser.class") == null;
  }

  private static Reading values(Parser<?> parser) {
    return text -> parser.parse(text).orElseThrow();
  }

  /** An error is worked out when it is read, so the message is part of the cost. */
  private static Reading valuesOrError(Parser<?> parser) {
    return text -> {
      ParseResult<?> result = parser.parse(text);
      return result instanceof ParseResult.Failure<?> failure
          ? new Refusal(failure.error().offset(), failure.error().message())
          : result.orElseThrow();
    };
  }

  record Refusal(long offset, String message) {}

  /** These classes are generated after this one is compiled, and only if there is data. */
  private static Parser<?> abnf(String className, String entry)
      throws ReflectiveOperationException {
    Class<?> type = Class.forName(className);
    return (Parser<?>) type.getMethod(entry).invoke(type.getConstructor().newInstance());
  }
}
