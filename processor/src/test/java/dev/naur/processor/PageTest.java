package dev.naur.processor;

import static dev.naur.processor.Pages.nodes;
import static dev.naur.processor.Pages.texts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.Rectangle;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

class PageTest {
  private static final String LISTS =
      """
      /** Nested <b>lists</b>. */
      @Grammar
      @Skip("' ' | <comment>")
      @Rule("<comment> ::= '(*' (!'*)' .)* '*)'")
      @Example(rule = "value", accepts = {"[1, [2]]", "7"}, rejects = "")
      interface G {
        /** Any value, such as {@code List<{}>}. */
        @Rule("<list> | <number>")
        Parser<Object> value();

        @Token("[0-9]+")
        Parser<Integer> number();

        /** Items in brackets. */
        @Rule("<list> ::= '[' items:<value> ** ',' ']'")
        record Items(List<Object> items) {}
      }
      """;

  @Test
  void eachRuleHasItsDiagramRuleTextCommentsExamplesAndLinks() throws Exception {
    Node page = Pages.of(LISTS);
    assertEquals(List.of("Nested lists."), texts(page, "//header/div"));
    assertEquals(
        List.of("rule-value", "rule-list", "rule-number", "rule-comment", "skip"),
        texts(page, "//section[figure/svg]/@id"));
    Node value = nodes(page, "//section").get(0);
    assertEquals(List.of("entry value()"), texts(value, "h2/small"));
    assertEquals(List.of("<value> ::= <list> | <number>"), texts(value, "pre"));
    assertEquals(List.of("value() Any value, such as List<{}>."), texts(value, "div"));
    assertEquals(List.of("Accepts", "Rejects", "Uses", "Used by"), texts(value, "dl/dt"));
    assertEquals(
        List.of("[1, [2]] 7", "the empty input", "list number", "list"), texts(value, "dl/dd"));
    Node list = nodes(page, "//section").get(1);
    assertEquals(List.of("'['", "value", "','", "items", "']'"), texts(list, ".//text"));
    assertEquals(List.of("#rule-value"), texts(list, "figure//a/@href"));
    assertEquals(List.of("Items Items in brackets."), texts(list, "div"));
    assertEquals(List.of("skipped text"), texts(page, "//section[@id='rule-comment']/dl/dd"));
    assertEquals(List.of(), texts(page, "//*[@class='engine']"));
    assertSelfContained(page);
  }

  @Test
  void settingsAndTheItemsThatDependOnThemAreShown() throws Exception {
    Node page =
        Pages.of(
            """
            @Grammar(ignoreCase = true, contextual = "'<'")
            @Indentation(brackets = "<>", continuation = "_")
            @Expected(rule = "e", as = "a <sum>")
            @Token("<t> ::= q:[ab] $q")
            @Rule("<s> ::= %skip(<gap>, '<' <e> '>') %skip('', 'x' 'y') %newline  <gap> ::= '.'")
            @Rule("<e> ::= <e> '+' %above(1, <e>) %left 1 | <t>")
            interface G { Parser<Node> s(); }
            """);
    assertEquals(
        List.of(
            "A literal or token does not match where a longer one does. These stay out of that contest: '<'.",
            "Literals outside tokens match in any case.",
            "Indentation counts: %newline ends a line, %indent opens a block, and %dedent closes one. No line ends inside <>. A line goes on after _."),
        texts(page, "//header/p"));
    assertEquals(
        List.of(
            "'<'", "e", "'>'", "skipping", "gap", "'x'", "'y'", "skipping", "nothing", "%newline"),
        texts(page, "//section[@id='rule-s']//text"));
    assertEquals(
        List.of("e", "'+'", "e", "above level 1", "%left 1", "t"),
        texts(page, "//section[@id='rule-e']//text"));
    assertEquals(
        List.of("[ab]", "q", "the text of q"), texts(page, "//section[@id='rule-t']//text"));
    assertEquals(List.of("a <sum>"), texts(page, "//section[@id='rule-e']/dl/dd[1]"));
    assertEquals(List.of("gap", "t"), texts(page, "//nav/ul[2]/li"));
    assertSelfContained(page);
  }

  @Test
  void pagesAreWrittenOnRequestAndOutsideTheClassOutput() {
    assertEquals(List.of(), pages(new Javac()));
    assertEquals(
        List.of("/SOURCE_OUTPUT/p/Outer.G.html"), pages(new Javac().options("-Anaur.docs=true")));
  }

  private static List<String> pages(Javac javac) {
    return javac
        .source("p.Outer", "class Outer {" + LISTS + "}")
        .options("-proc:only")
        .compile()
        .generatedFiles()
        .stream()
        .map(file -> file.toUri().getPath())
        .filter(path -> path.endsWith(".html"))
        .toList();
  }

  @Test
  void coreRulesOfAbnfAppearOnlyIfTheyAreUsed(@TempDir Path folder) throws Exception {
    Files.writeString(Files.createDirectory(folder.resolve("p")).resolve("g.abnf"), "s = 1*HEXDIG");
    Node page =
        Pages.of(
            new Javac().classPath(folder),
            "@Grammar(files = \"g.abnf\") interface G { Parser<Node> s(); }");
    assertEquals(List.of("rule-s", "rule-HEXDIG", "rule-DIGIT"), texts(page, "//section/@id"));
  }

  @Test
  void anyTextStaysText() throws Exception {
    Node page =
        Pages.of(
            """
            /** <script>a()</script> <img src="x"> &lt;&bad; <b><i>open</ul> {@code </code> */
            @Grammar
            @Rule("<s> ::= '</svg><script>&amp;\\"' | [<&\\"] | '\\\\x00\\\\u{202E}é'")
            @Rule("<s> ::= <a b> <a_b> <t('<i>')>  <a b> ::= 'a'  <a_b> ::= 'b'  <t(x)> ::= x")
            @Example(rule = "s", rejects = "</samp>]]>\\n\\0\\uD800")
            interface G { Parser<Node> s(); }
            """);
    assertEquals(
        List.of("<script>a()</script> <img src=\"x\"> <&bad; open </code>"),
        texts(page, "//header/div"));
    assertEquals(
        List.of("'</svg><script>&amp;\"'", "[<&\"]", "'\\x00\\u{202E}é'", "a b", "a_b", "t('<i>')"),
        texts(page, "//section[1]//text"));
    assertEquals(List.of("</samp>]]>\\n\\x00\\u{D800}"), texts(page, "//samp"));
    assertSelfContained(page);
  }

  private static void assertSelfContained(Node page) throws Exception {
    assertEquals(List.of(), nodes(page, "//script | //img | //link | //@src"));
    assertFalse(texts(page, "//style").get(0).contains("url("));
    List<String> ids = texts(page, "//@id");
    assertEquals(ids.size(), Set.copyOf(ids).size());
    for (String href : texts(page, "//@href")) {
      assertTrue(href.startsWith("#") && ids.contains(href.substring(1)), href);
    }
  }

  @Test
  void longSequencesWrapAndNoBoxesOverlap() throws Exception {
    String words = "'first' 'second'? x:'third'{2,3} ".repeat(6);
    Node page =
        Pages.of(
            "@Grammar @Rule(\"<s> ::= "
                + (words + " | ('a' | (" + words + ")* ~ 'b') ++ (',' ';')")
                + (" | !(" + words + ") (" + words + ") - 'c'")
                + "\") interface G { Parser<Node> s(); }");
    Element svg = (Element) nodes(page, "//svg").get(0);
    Rectangle whole = new Rectangle(number(svg, "width"), number(svg, "height"));
    assertTrue(whole.width <= 860, whole.toString());
    List<Rectangle> boxes = new ArrayList<>();
    for (Node node : nodes(svg, ".//rect[@class!='frame']")) {
      Element e = (Element) node;
      Rectangle box =
          new Rectangle(number(e, "x"), number(e, "y"), number(e, "width"), number(e, "height"));
      assertTrue(whole.contains(box) && boxes.stream().noneMatch(box::intersects), box.toString());
      boxes.add(box);
    }
    assertEquals(4 * 18 + 5, boxes.size());
    // The rail runs backwards through a separator.
    assertEquals(
        List.of("';'", "','"), texts(svg, ".//text[contains(., ',') or contains(., ';')]"));
  }

  private static int number(Element element, String attribute) {
    return Integer.parseInt(element.getAttribute(attribute));
  }

  @Test
  void notesWhereTheEngineMayBeNeeded() throws Exception {
    Node page =
        Pages.of(
            """
            @Grammar
            @Rule("<s> ::= '1' <greedy> | '2' <hidden> | '3' <byHand> | '4' <regular> | '5' <nested>")
            @Rule("<greedy> ::= [a-z]* 'z'  <hidden> ::= 'h'? <hidden> 'x' | 'y'")
            @Token("<regular> ::= [a-z]* 'z'  <nested> ::= '(' (<nested> | [^0])* ')'")
            interface G {
              Parser<Node> s();

              @Custom static Parser<String> byHand() { return Parsers.digit(); }
            }
            """);
    assertEquals(
        List.of("rule-greedy", "rule-hidden", "rule-byHand", "rule-nested"),
        texts(page, "//section[p[@class='engine']]/@id"));
    assertEquals(
        List.of("Lookahead does not settle this rule: there is more than one way to go on at 'z'."),
        texts(page, "//section[@id='rule-greedy']/p"));
    assertTrue(texts(page, "//section[@id='rule-hidden']/p").get(0).contains("left-recursive"));
    assertTrue(texts(page, "//section[@id='rule-byHand']/p").get(0).contains("hand-written"));
  }

  @Test
  void notesARuleThatIsNotCompiled() throws Exception {
    String source =
        """
        @Grammar @Rule("<s> ::= ('a' [a-z]) - <p>  <p> ::= 'a' <p>? 'b'")
        interface G { Parser<Node> s(); }
        """;
    String noted = "//section[p[contains(., 'not compiled')]]/@id";
    assertEquals(List.of("rule-s"), texts(Pages.of(source), noted));
    assertEquals(List.of(), texts(Pages.of(source.replace("<p>?", "")), noted));
  }

  @Test
  void aKeywordAndANameThatExcludesItNeedNoEngine() throws Exception {
    String source =
        """
        @Grammar @Skip("' '") @Rule("<s> ::= 'all'? <name>+ ('as' | 'asc')?")
        @Token(value = "<name> ::= [a-z]+", notKeyword = true)
        interface G { Parser<Node> s(); }
        """;
    String noted = "//section[p[@class='engine']]/@id";
    assertEquals(List.of(), texts(Pages.of(source), noted));
    assertEquals(List.of("rule-s"), texts(Pages.of(source.replace("true", "false")), noted));
  }

  @Test
  void showsAnInputThatHasTwoParsesEvenIfTheWarningIsSuppressed() throws Exception {
    Node page =
        Pages.of(
            """
            @Grammar @Rule("<s> ::= <e> '.'  <e> ::= <e> '-' <e> | 'n'")
            @SuppressWarnings("naur:ambiguous")
            interface G { Parser<Node> s(); }
            """);
    assertEquals(List.of("rule-e"), texts(page, "//section[pre[@class='engine']]/@id"));
    String note = texts(page, "//pre[@class='engine']").get(0);
    assertTrue(note.contains("n-n-n"), note);
  }
}
