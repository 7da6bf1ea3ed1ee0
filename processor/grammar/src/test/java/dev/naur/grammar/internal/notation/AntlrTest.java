package dev.naur.grammar.internal.notation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.naur.Completion;
import dev.naur.Grammar;
import dev.naur.Leaf;
import dev.naur.Limits;
import dev.naur.Node;
import dev.naur.ParseError;
import dev.naur.ParseResult;
import dev.naur.Parser;
import dev.naur.Parsers;
import dev.naur.Recovery;
import dev.naur.grammar.GrammarException;
import dev.naur.grammar.GrammarFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class AntlrTest {
  private static final String QUERY =
      """
      grammar Query;
      options { caseInsensitive = true; }
      query : SELECT column=ID (',' column=ID)* 'from' table=ID ('where' '(' ID ')')? ';' ;
      SELECT : 'select' ;
      ID : [a-z]+ ;
      COMMENT : '--' ~'\\n'* -> channel(HIDDEN) ;
      WS : [ \\n]+ -> skip ;
      """;

  /** The grammars of the table, each with its title and its cases. */
  static List<List<String>> sections() throws IOException {
    try (InputStream in = AntlrTest.class.getResourceAsStream("antlr.txt")) {
      String table = new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
      return Stream.of(table.split("\r?\n== ")).skip(1).map(part -> part.lines().toList()).toList();
    }
  }

  static String grammar(List<String> section) {
    return section.stream()
        .skip(1)
        .filter(line -> !line.startsWith("\"") && !line.startsWith("! "))
        .collect(Collectors.joining("\n", "grammar G;\n", ""));
  }

  @TestFactory
  Stream<DynamicTest> table() throws IOException {
    return sections().stream().map(section -> dynamicTest(section.get(0), () -> check(section)));
  }

  private static void check(List<String> section) {
    String text = grammar(section);
    for (String line : section) {
      if (line.startsWith("! ")) {
        String refusal = assertThrows(GrammarException.class, () -> read(text)).toString();
        assertTrue(refusal.contains(line.substring(2)), refusal);
        return;
      }
    }
    GrammarFile grammar = read(text);
    Parser<Node> parser = grammar.parser("");
    for (String line : section.stream().filter(each -> each.startsWith("\"")).toList()) {
      int arrow = line.lastIndexOf("\" => ");
      String input = line.substring(1, arrow).replace('$', '\n');
      String wanted = line.substring(arrow + "\" => ".length()).replace('$', '\n');
      ParseResult<Node> result = parser.parse(input);
      assertEquals(wanted, shown(result), line);
      if (result instanceof ParseResult.Success<Node>) {
        // This is the backtracking engine's answer.
        assertEquals(wanted, shown(parser.parseAll(input).findFirst().orElseThrow()), line);
        assertTrue(
            result.orElseThrow().leaves().stream().allMatch(AntlrTest::isTrulySkipped), line);
      }
      Recovery<Node> recovery = parser.recover(input);
      if (wanted.startsWith("(") || parser.matches(recovery.repairedText())) {
        List<Leaf> leaves = recovery.value().orElseThrow().leaves();
        assertEquals(input, leaves.stream().map(Leaf::text).collect(Collectors.joining()), line);
      } else {
        assertThrows(IllegalStateException.class, () -> grammar.sentences("", 1).findFirst(), line);
      }
    }
  }

  private static boolean isTrulySkipped(Leaf leaf) {
    return leaf.kind() != Leaf.Kind.SKIPPED || !leaf.rule().isEmpty();
  }

  private static GrammarFile read(String text) {
    return GrammarFile.read(text, Grammar.Notation.ANTLR);
  }

  private static String shown(ParseResult<Node> result) {
    return result instanceof ParseResult.Failure<Node> failure
        ? String.valueOf(failure.error().offset())
        : shown(result.orElseThrow());
  }

  private static String shown(Node node) {
    return Character.isUpperCase(node.rule().charAt(0))
        ? "(" + node.rule() + " " + node.text() + ")"
        : node.children().stream()
            .map(child -> " " + shown(child))
            .collect(Collectors.joining("", "(" + node.rule(), ")"));
  }

  private static ParseError error(Parser<Node> parser, String input) {
    return ((ParseResult.Failure<Node>) parser.parse(input)).error();
  }

  @Test
  void errorsNameLiteralsAndSuggestThem() {
    Parser<Node> query = read(QUERY).parser("query");
    assertEquals(List.of("'select'"), error(query, "?").expected());
    assertEquals(List.of("<ID>"), error(query, "select from").expected());
    assertEquals(List.of("from"), error(query, "select a form t;").suggestions());
    assertTrue(error(query, "select a from t where (b").render().contains("'(' is still open"));
  }

  @Test
  void recoveryInsertsLiteralsAndTokens() {
    Recovery<Node> recovery = read(QUERY).parser("query").recover("select a b from ;");
    assertEquals("select a, b from x ;", recovery.repairedText());
  }

  @Test
  void recoveryKeepsATokenThatLacksASeparatorOnEitherSide() {
    Recovery<Node> recovery = read(QUERY).parser("query").recover("select a b c from t;");
    assertEquals("select a, b, c from t;", recovery.repairedText());
  }

  @Test
  void completionFollowsTheLexer() {
    Parser<Node> query = read(QUERY).parser("query");
    assertEquals(List.of("select"), completions(query, "SEL"));
    assertEquals(List.of("from"), completions(query, "select a -- b\n fr"));
    assertEquals(List.of(), completions(query, "select a -- fr"));
    assertEquals(List.of("where"), completions(query, "select a b from t w"));
    assertEquals(Optional.of("table"), query.complete("select a from ", 14).get(0).label());
  }

  private static List<String> completions(Parser<Node> parser, String text) {
    return parser.complete(text, text.length()).stream().map(Completion::text).toList();
  }

  @Test
  void leavesNameSkippedTokens() {
    assertEquals(
        List.of("SELECT", "WS", "ID", "COMMENT", "WS", "", "WS", "ID", ""),
        read(QUERY).parser("query").parse("select a--b\nfrom t;").orElseThrow().leaves().stream()
            .map(Leaf::rule)
            .toList());
  }

  @Test
  void prefixesAndCombinatorsReadTokens() {
    Parser<Node> query = read(QUERY).parser("query");
    String one = "select " + "a,".repeat(200) + "b from t;";
    assertEquals(one, query.parsePrefix("?" + one + "?", 1).orElseThrow().text());
    assertEquals(2, query.stream(new StringReader(one + one + " -- end")).count());
    Parser<Node> afterSign = Parsers.string("!").then(query);
    assertTrue(afterSign.matches("!" + one + " -- end"));
    assertEquals(2, afterSign.stream(new StringReader("!" + one + "!" + one + " ")).count());
    // These are the codes of skipped tokens, and no text that is skipped.
    assertFalse(afterSign.matches("!" + one + "\1") || query.matches(one + "\1\177"));
    assertEquals(2, query.many().parse(one + " " + one).orElseThrow().size());
    assertEquals("!", query.then(Parsers.string("!")).parse(" " + one + "!").orElseThrow());
  }

  @Test
  void sentencesFollowTheModes() {
    String text =
        """
        grammar G;
        s : (TEXT | OPEN (NAME | STRING | 'if')+ CLOSE)* ;
        OPEN : '<' -> pushMode(IN) ;
        TEXT : ~'<'+ ;
        mode IN;
        CLOSE : '>' -> popMode ;
        IF : 'if' ;
        NAME : [if]+ ;
        QUOTE : '"' -> more, pushMode(QUOTED) ;
        SPACE : ' ' -> skip ;
        mode QUOTED;
        STRING : '"' -> popMode ;
        ANY : . -> more ;
        """;
    GrammarFile grammar = read(text);
    Set<String> seen = new HashSet<>();
    for (String sentence : grammar.sentences("s", 1).limit(50).toList()) {
      grammar.parser("s").parse(sentence).orElseThrow().leaves().forEach(l -> seen.add(l.rule()));
    }
    assertEquals(Set.of("TEXT", "OPEN", "NAME", "STRING", "CLOSE", "SPACE", ""), seen);
  }

  @Test
  void codeGetsOneWarning() {
    List<String> warnings = read("grammar G; s : {a} A {b} ; A : 'a' {c} ;").warnings();
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).contains("[naur:embedded-code]"), warnings.get(0));
  }

  @Test
  void importsAndTheLexerAreReadFromBesideTheGrammar(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("P.g4"), "parser grammar P; options { tokenVocab = L; } import Q; s : t ;");
    Files.writeString(folder.resolve("Q.g4"), "parser grammar Q; s : B ; t : A 'b' ;");
    Files.writeString(folder.resolve("L.g4"), "lexer grammar L; import M; A : 'a' ;");
    Files.writeString(folder.resolve("M.g4"), "lexer grammar M; X : 'a' ; A : 'z' ; B : 'b' ;");
    Parser<Node> parser = GrammarFile.load(folder.resolve("P.g4")).parser("s");
    assertEquals("(s (t (A a)))", shown(parser.parse("ab")));
    assertFalse(parser.matches("zb") || parser.matches("b"));

    Path inner = Files.createDirectory(folder.resolve("inner")).resolve("P.g4");
    Files.writeString(inner, "parser grammar P; options { tokenVocab = '../L'; } s : A ;");
    String refusal = assertThrows(GrammarException.class, () -> GrammarFile.load(inner)).toString();
    assertTrue(refusal.contains("cannot find the grammar ../L"), refusal);
  }

  @Test
  void lexersWorkIsBounded() {
    Parser<Node> doubling = read("grammar G; s : A ; A : 'a' (A 'b' | A 'c')? ;").parser("s");
    assertTrue(error(doubling, "a".repeat(40)).message().contains("in more than 200000 ways"));

    Parser<Node> rereading =
        read("grammar G; s : '<'* ; T : '<' .*? '>' ;")
            .parser("s")
            .withLimits(Limits.defaults().withMaxSteps(100_000));
    assertEquals(ParseError.Kind.LIMIT_EXCEEDED, error(rereading, "<".repeat(5000)).kind());
  }

  @Test
  void readersWorkIsBounded() {
    String deep = "grammar G; s : " + "(".repeat(5000) + "'a'" + ")".repeat(5000) + ";";
    assertTrue(
        assertThrows(GrammarException.class, () -> read(deep)).toString().contains("100 levels"));
    String literals =
        IntStream.range(0, 6001).mapToObj(i -> "'" + i + "'").collect(Collectors.joining("|"));
    assertTrue(
        assertThrows(GrammarException.class, () -> read("grammar G; s : " + literals + ";"))
            .toString()
            .contains("at most 6000 tokens"));
    assertTrue(
        assertThrows(
                GrammarException.class,
                () -> read("grammar G; s : " + literals + " .".repeat(99) + ";"))
            .toString()
            .contains("at most 500000 tokens"));
  }
}
