package dev.naur.processor;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.Leaf;
import dev.naur.Limits;
import dev.naur.Node;
import dev.naur.Parser;
import dev.naur.Parsers;
import dev.naur.internal.graph.Probe;
import java.io.IOException;
import java.io.StringReader;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The leaves and parents of nodes. Leaves are written with a bar between them. */
class LeavesTest {
  private static final String GRAMMARS =
      """
      @SuppressWarnings({"naur:ambiguous", "naur:missing-token"})
      public interface G {
        @Grammar(longestMatch = true, contextual = "<count>", ignoreCase = true)
        @Skip("[ \\n] | <comment> | '%' [a-z]*")
        @Token("<name> ::= [a-z]+  <count> ::= [0-9]*  <text> ::= [^\\"{]+  <comment> ::= '#' [a-z]*")
        @Rule(\"""
            <stats> ::= <stat>*
            <stat>  ::= 'let' <name> <count> '=' <e> ';'
            <e>     ::= <e> '>' '>' <e> | <e> '>>' <e> | '(' <e> ')' | <name> | '\\uD83D\\uDE00' [!\\uD83D\\uDE01]
                      | %skip('', '"' (<text> | %skip('_' | <comment>, '{' <e> '}'))* '"')
            \""")
        interface Lets { Parser<Node> stats(); Parser<Node> stat(); }

        @Grammar @Rule("<s> ::= 'a' 'b' <x> | 'ab' <y> | 'a' [b] <y> 'd'  <x> ::= 'c'  <y> ::= 'c'")
        interface Plain { Parser<Node> s(); }

        @Grammar @Skip("' '") @Rule("<s> ::= <none> <s> 'x' | 'y'  <none> ::= 'n'?")
        interface Hidden { Parser<Node> s(); }

        @Grammar @Indentation @Skip("' ' | <comment>") @Token("<comment> ::= '#' [a-z]*")
        @Rule("<s> ::= <line>+  <line> ::= 'a' %newline | 'if' <block>")
        @Rule("<block> ::= %newline %indent <line>+ %dedent")
        interface Blocks { Parser<Node> s(); }

        @Grammar @Skip("' '") @Rule("<s> ::= '<' <word> '>'")
        interface ByHand {
          java.util.concurrent.atomic.AtomicBoolean OPEN = new java.util.concurrent.atomic.AtomicBoolean(true);
          Parser<Node> s();
          @Custom static Parser<String> word() { return Parsers.letter().many1().text().filter(word -> OPEN.get()); }
        }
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

  @SuppressWarnings("unchecked") // Each entry gives a tree.
  private static Parser<Node> entry(String grammar, String name) throws Exception {
    Class<?> parser = loader.loadClass("G_" + grammar + "Parser");
    return (Parser<Node>) parser.getMethod(name).invoke(parser.getConstructor().newInstance());
  }

  /** Each leaf's text, after its rule if it has one, and after its kind if that is a repair's. */
  private static String leaves(Node node) {
    return node.leaves().stream()
        .map(
            leaf ->
                (leaf.kind() == Leaf.Kind.MISSING ? "+" : "")
                    + (leaf.kind() == Leaf.Kind.UNEXPECTED ? "-" : "")
                    + (leaf.rule().isEmpty() ? "" : leaf.rule() + ":")
                    + leaf.text())
        .collect(joining("|"));
  }

  /** Checks the leaves of the trees that each engine gives, and returns one of those. */
  private static Node check(String expected, Parser<Node> parser, String input) {
    assertEquals(expected, leaves(parser.parseAll(input).findFirst().orElseThrow()));
    assertEquals(expected, leaves(parser.map(tree -> tree).parse(input).orElseThrow()));
    Probe.skipCompiledCode(true);
    try {
      assertEquals(expected, leaves(parser.parse(input).orElseThrow()));
    } finally {
      Probe.skipCompiledCode(false);
    }
    Node root = parser.parse(input).orElseThrow();
    assertEquals(expected, leaves(root));
    return root;
  }

  @Test
  void theRootHasAllTheInputAndOtherNodesTheirText() throws Exception {
    Node root =
        check(
            "comment:#a|\n |LET| |name:x| |=|(|name:y|%b|)|;| |comment:#c|comment:#d",
            entry("Lets", "stats"), "#a\n LET x =(y%b); #c#d");
    assertEquals("(|name:y|%b|)", leaves(root.descendants("e").get(0)));
    assertEquals("", leaves(root.descendants("count").get(0)));
    assertEquals(
        "SKIPPED stats, SKIPPED stats, LITERAL stat, SKIPPED stat, TOKEN name, SKIPPED stat",
        root.leaves().stream()
            .limit(6)
            .map(leaf -> leaf.kind() + " " + leaf.parent().rule())
            .collect(joining(", ")));
    check(" |comment:#a", entry("Lets", "stats"), " #a");
    check("", entry("Lets", "stats"), "");
  }

  @Test
  void nodesKnowTheirParentsAndWhatStandsAtAnOffset() throws Exception {
    Node root = entry("Lets", "stats").parse(" let x = (y);").orElseThrow();
    Node y = root.at(10).orElseThrow();
    assertEquals("name 'y'", y.toString());
    assertSame(y, y.parent().orElseThrow().children().get(0));
    assertSame(y, y.leaves().get(0).parent());
    assertEquals("e '(y)'", root.at(11).orElseThrow().toString());
    assertEquals("stat", root.at(6).orElseThrow().rule());
    assertEquals(Optional.empty(), root.parent());
    for (int outside : new int[] {-1, 0, 13}) {
      assertEquals(Optional.empty(), root.at(outside));
    }
    assertEquals(Optional.empty(), y.at(9));
  }

  @Test
  void literalsAreThoseOfTheParse() throws Exception {
    check("let| |name:x|=|name:a|>>|name:b|;", entry("Lets", "stat"), "let x=a>>b;");
    check(
        "let| |name:x|=|\uD83D\uDE00| |\uD83D\uDE01|;",
        entry("Lets", "stat"),
        "let x=\uD83D\uDE00 \uD83D\uDE01;");
    check("n| |y| |x| |x", entry("Hidden", "s"), "n y x x");
  }

  @Test
  void aLocalSkipHasItsOwnPieces() throws Exception {
    check(
        "let| |name:x|=| |\"|text: #a|{|_|comment:#b|_|name:y|_|}|\"|;",
        entry("Lets", "stat"),
        "let x= \" #a{_#b_y_}\";");
  }

  @Test
  void eachParseOfAnAmbiguousInputHasItsOwn() throws Exception {
    assertEquals(
        List.of("a|b|c", "ab|c"),
        entry("Plain", "s").parseAll("abc").map(LeavesTest::leaves).toList());
    Parser<Node> beforeD = entry("Plain", "s").followedBy(Parsers.is('!'));
    assertEquals("a|b|c|d", leaves(beforeD.parse("abcd!").orElseThrow()));
  }

  @Test
  void aRootThatIsAPartOfTheInputHasWhatWasSkippedBeforeIt() throws Exception {
    Parser<Node> stat = entry("Lets", "stat");
    String text = "let a=b;#x\nlet c=d; ";
    String first = "let| |name:a|=|name:b|;";
    String second = "comment:#x|\n|let| |name:c|=|name:d|;";
    assertEquals(second, leaves(stat.parsePrefix(text, 8).orElseThrow()));
    assertEquals(
        List.of(first, second),
        stat.stream(new StringReader(text)).map(LeavesTest::leaves).toList());
    assertEquals(
        List.of(first, second + "| "),
        stat.many().parse(text).orElseThrow().stream().map(LeavesTest::leaves).toList());
  }

  @Test
  void markersAreNoLeaves() throws Exception {
    Node root =
        check("if| |comment:#c|\n  |a|\n\n|a|\n", entry("Blocks", "s"), "if #c\n  a\n\na\n");
    assertEquals("a", leaves(root.descendants("block").get(0)));
  }

  @Test
  void repairsAreLeavesOfTheirOwn() throws Exception {
    Parser<Node> stats = entry("Lets", "stats");
    Node root = stats.recover("let a ?= (b;").value().orElseThrow();
    assertEquals("let| |name:a| |-?|=| |(|name:b|+|;", leaves(root));
    assertEquals("(|name:b|+", leaves(root.descendants("e").get(0)));
    Node nameless = stats.recover("let a = ;").value().orElseThrow();
    assertEquals("+name:", leaves(nameless.descendants("name").get(1)));
  }

  @Test
  void anEmptyNodeStaysInItsParentAfterDeletedText() throws Exception {
    Node root = entry("Hidden", "s").recover("?y x").value().orElseThrow();
    assertEquals("-?|y| |x", leaves(root));
    assertEquals(1, root.span().start());
    assertEquals(1, root.child("none").orElseThrow().span().start());
  }

  @Test
  void aTreeMayBeDeepAndTheThreadInterrupted() throws Exception {
    String text = "let a=" + "(".repeat(50_000) + "b" + ")".repeat(50_000) + ";";
    Limits deep = Limits.defaults().withMaxDepth(60_000);
    Node root = entry("Lets", "stat").withLimits(deep).parse(text).orElseThrow();
    Thread.currentThread().interrupt();
    assertEquals(100_006, root.leaves().size());
    assertTrue(Thread.interrupted());
    assertEquals("b", root.at(50_006).orElseThrow().text());
  }

  @Test
  void aHandWrittenRuleIsATokenAndMustMatchAgain() throws Exception {
    check("<| |word:ab|>", entry("ByHand", "s"), "< ab>");
    Node root = entry("ByHand", "s").parse("<ab>").orElseThrow();
    AtomicBoolean open = (AtomicBoolean) loader.loadClass("G$ByHand").getField("OPEN").get(null);
    open.set(false);
    assertTrue(
        assertThrows(IllegalStateException.class, root::leaves).getMessage().contains("@Custom"));
    open.set(true);
  }
}
