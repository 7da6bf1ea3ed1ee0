package dev.naur.processor;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.naur.Completion;
import dev.naur.Limits;
import dev.naur.ParseException;
import dev.naur.Parser;
import dev.naur.Parsers;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code complete} offers, and which word it replaces. */
class CompletionTest {
  private static final String GRAMMARS =
      """
      public class G {
        @Grammar(longestMatch = true, ignoreCase = true)
        @Skip("[ \\n] | '--' [^\\n]* | '/*' (!'*/' .)* '*/'")
        @Token(value = "<name> ::= [a-z]+", notKeyword = true) @Token("<text> ::= '\\"' [^\\"]* '\\"'")
        @Rule("<s> ::= (<query> ';' | '#include' <text>)*")
        @Rule("<query> ::= 'select' <column> ++ ',' 'from' table:<name> ('where' <e>)?")
        @Rule("<column> ::= table:<name> '.' '*' | column:<name> | <name> '(' ')'")
        @Rule("<e> ::= <e> '<' <e> %nonassoc 1 | <e> '+' <e> %left 2 | <name> | <text> | '(' <e> ')'")
        public interface Sql { Parser<Node> s(); }

        @Grammar @Skip("' '") @Token("<n> ::= [0-9]+")
        @Rule("<s> ::= !'b' ('a' | 'b' | 'c') &('x' 'y') ('x' 'y' | 'z') | '#' ~ 'on' | <n> ~ ('px' | 'em')")
        public interface Tests { Parser<Node> s(); }

        @Grammar @Rule("<s> ::= ('GET' | 'PUT') ' ' [0-3]{2} '-' [a-z]+")
        public interface Chars { Parser<Node> s(); }

        @Grammar @Skip("' '") @Token("<n> ::= [a-z]")
        @Rule("<s> ::= <var> '=' | <call> ';'  <var> ::= <n> | <p> '.' field:<n>")
        @Rule("<p> ::= <var> | <call>  <call> ::= <p> '(' ')'")
        public interface Cycle { Parser<Node> s(); }

        @Grammar @Indentation @Skip("' '")
        @Rule("<s> ::= <stat>*  <block> ::= ':' %newline %indent <stat>+ %dedent")
        @Rule("<stat> ::= 'pass' %newline | 'if' <block> ('else' <block>)?")
        public interface Blocks { Parser<Node> s(); }
      }
      """;

  private static URLClassLoader loader;

  @BeforeAll
  static void compile(@TempDir Path folder) throws IOException {
    loader = Javac.loader(new Javac().source("G", GRAMMARS).compileTo(folder));
  }

  @AfterAll
  static void close() throws IOException {
    loader.close();
  }

  private static Parser<?> parser(String grammar) throws ReflectiveOperationException {
    Class<?> type = loader.loadClass("G_" + grammar + "Parser");
    return (Parser<?>) type.getMethod("s").invoke(type.getConstructor().newInstance());
  }

  /** The word that is replaced, in braces, and then what is offered. */
  private static String offers(Parser<?> parser, String text) {
    List<Completion> all = parser.complete(text + " unread (", text.length());
    return all.isEmpty()
        ? "nothing"
        : "{"
            + all.get(0).replaces().text()
            + "} "
            + all.stream().map(Completion::toString).collect(joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '→',
      quoteCharacter = '`',
      textBlock =
          """
          Sql    → ``                              → {} '#include' 'select'
          Sql    → SEL                             → {SEL} 'select'
          Sql    → select                          → {select} 'select'
          Sql    → `#inc`                          → {#inc} '#include'
          Sql    → `select `                       → {} <name> column:<name> table:<name>
          Sql    → select a fr                     → {fr} 'from'
          Sql    → select a from t                 → {t} table:<name>
          Sql    → select a zz                     → nothing
          Sql    → `select a from t where a `      → {} '+' ';' '<'
          Sql    → `select a from t where a < b `  → {} '+' ';'
          Sql    → select a from t where (         → {} '(' <name> <text>
          Sql    → select a from t where "x y      → {"x y} <text>
          Sql    → select a from t where "x"       → {} '+' ';' '<'
          Sql    → select a -- fr                  → nothing
          Sql    → `select a -- `                  → nothing
          Sql    → select a -- x⏎fr                → {fr} 'from'
          Sql    → select a /* fr                  → nothing
          Sql    → select a /* x */fr              → {fr} 'from'
          Sql    → select a b from t; sel          → {sel} 'select'
          Sql    → select from; select a, b fr     → {fr} 'from'
          Tests  → ``                              → {} '#' 'a' 'c' <n>
          Tests  → `a `                            → {} 'x'
          Tests  → `#`                             → {} 'on'
          Tests  → 10p                             → {p} 'px'
          Chars  → G                               → {G} 'GET'
          Chars  → `GET `                          → {} '0' '1' '2' '3'
          Chars  → GET 12                          → {} '-'
          Chars  → GET 12-                         → {} <s>
          Blocks → `if:⏎  `                        → {} 'if' 'pass'
          Blocks → `if:⏎  pass⏎  `                 → {} 'if' 'pass'
          Blocks → if:⏎  pass⏎                     → {} 'else' 'if' 'pass'
          Blocks → if:⏎  pass⏎e                    → {e} 'else'
          Blocks → if⏎  pass⏎e                     → {e} 'else'
          """)
  void offers(String grammar, String text, String expected) throws ReflectiveOperationException {
    assertEquals(expected, offers(parser(grammar), text.replace('⏎', '\n')));
  }

  @Test
  void namesTheEnclosingRules() throws ReflectiveOperationException {
    assertEquals(List.of("column", "query", "s"), rules("Sql", "select "));
    assertEquals(List.of("e", "e", "query", "s"), rules("Sql", "select a from t where ("));
    assertEquals(List.of("var", "s"), rules("Cycle", "a()."));
  }

  private static List<String> rules(String grammar, String text)
      throws ReflectiveOperationException {
    List<Completion> all = parser(grammar).complete(text, text.length());
    return all.get(all.size() - 1).rules();
  }

  @Test
  void placesTheWordInTheUsersText() throws ReflectiveOperationException {
    Completion only = parser("Blocks").complete("if:\n  pass\nel", 13).get(0);
    assertEquals(
        List.of(11, 13, 3L),
        List.of(only.replaces().start(), only.replaces().end(), only.replaces().line()));
  }

  @Test
  void worksAtAnyDepthWithinTheLimit() throws ReflectiveOperationException {
    String deep = "select a from t where " + "(".repeat(5000);
    assertEquals("{} '(' <name> <text>", offers(parser("Sql"), deep));
    Parser<?> limited = parser("Sql").withLimits(Limits.defaults().withMaxDepth(100));
    assertThrows(ParseException.class, () -> offers(limited, deep));
  }

  @Test
  void worksOnCombinators() throws ReflectiveOperationException {
    Parser<?> byHand =
        Parsers.string("go ").then(Parsers.string("north").or(Parsers.string("west")));
    assertEquals("{} 'north' 'west'", offers(byHand, "go "));
    assertEquals("{no} 'north'", offers(byHand, "go no"));
    assertEquals("{} '0' '1' '2' '3'", offers(parser("Chars").map(tree -> tree), "GET "));
    assertEquals("{} <s>", offers(parser("Chars").map(tree -> tree), "GET 12-"));
    assertEquals("{} <name>", offers(parser("Sql").map(tree -> tree), "select "));
  }

  @Test
  void refusesACursorOutsideTheText() throws ReflectiveOperationException {
    Parser<?> sql = parser("Sql");
    assertThrows(IndexOutOfBoundsException.class, () -> sql.complete("select", 7));
    assertThrows(IndexOutOfBoundsException.class, () -> sql.complete("select", -1));
  }
}
