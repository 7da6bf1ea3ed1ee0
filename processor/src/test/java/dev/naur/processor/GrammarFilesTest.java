package dev.naur.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Rules from files. */
class GrammarFilesTest {
  @TempDir Path folder;

  private void file(String name, byte[] content) throws IOException {
    Files.write(Files.createDirectories(folder.resolve("resources/p")).resolve(name), content);
  }

  private void file(String name, String content) throws IOException {
    file(name, content.getBytes(StandardCharsets.UTF_8));
  }

  private Javac javac(String source) {
    return new Javac().source("p.G", source).classPath(folder.resolve("resources"));
  }

  private List<String> parse(String source, String... inputs) throws Exception {
    List<String> results = new ArrayList<>();
    try (URLClassLoader loader = Javac.loader(javac(source).compileTo(folder.resolve("out")))) {
      for (String input : inputs) {
        results.add(Results.of(loader, "p.GParser", "s", input));
      }
    }
    return results;
  }

  @Test
  void abnfNamesIgnoreCaseOnTheInterfaceToo() throws Exception {
    file("a.abnf", "Pair = KEY \"=\" char\nkey = 1*ALPHA\nchar = \"?\"\n");
    assertEquals(
        List.of("s[Pair[key, char], DIGIT]", "UNEXPECTED_CHAR at 1"),
        parse(
            """
            @Grammar(files = "a.abnf") @Skip("' '") @Rule("<KEY> ::= '$'")
            interface G { @Rule("<pair> <digit>") Parser<Node> s(); }
            """,
            "$=? 1",
            "$ =? 1"));
  }

  @Test
  void filesAddUpAndOneSuppliesTheProseOfAnother() throws Exception {
    file("a.abnf", "s = host / port\nhost = <see the other file>\nport = <a number>\n");
    file("b.abnf", "HOST = \"h\"\ns =/ \"!\"\n");
    assertEquals(
        List.of("\"H\"", "7", "\"!\""),
        parse(
            """
            @Grammar(files = {"a.abnf", "b.abnf"})
            interface G { Parser<Object> s(); @Rule("[0-9]") Parser<Integer> port(); }
            """,
            "H",
            "7",
            "!"));
  }

  @Test
  void aListOfHttpHasSpacesAroundItsCommas() throws Exception {
    file("a.abnf", "s = 1#word\nword = 1*ALPHA\nunused = <a> / <b> other\nother = <c>\n");
    assertEquals(
        List.of("[\"gzip\", \"br\", \"x\"]", "UNEXPECTED_CHAR at 2"),
        parse(
            """
            @Grammar(files = "a.abnf") interface G {
              Parser<List<String>> s();
              @Action("<s>") static List<String> all(List<String> words) { return words; }
            }
            """,
            "gzip, br\t,x",
            "a b"));
  }

  @Test
  void eachAbnfFileUsesItsOwnRuleOfAName() throws Exception {
    file(
        "a.abnf",
        """
        s = Host / part / far
        Host = uri-host "!"
        uri-host = <host, see [URI], Section 3.2.2>
        part = mark
        mark = "a"
        """);
    file(
        "b.abnf",
        "host = \"h\"\nfar = \"/\" part host\npart = mark\nmark = \"b\"\nmark =/ \"c\"\n");
    assertEquals(
        List.of(
            "s[Host[uri-host[host]]]",
            "s[part[mark]]",
            "s[far[part[mark], host]]",
            "UNEXPECTED_CHAR at 0",
            "UNEXPECTED_STRING at 1"),
        parse(
            "@Grammar(files = {\"a.abnf\", \"b.abnf\"}) interface G { Parser<Node> s(); }",
            "h!",
            "a",
            "/ch",
            "c",
            "/ah"));
  }

  @Test
  void anHeirKeepsNamesakesApartAndCanNameEach() throws Exception {
    file("a.abnf", "s = Host mark far\nHost = \"H\"\nmark = \"a\"\n");
    file("b.abnf", "far = host mark\nhost = \"g\"\nmark = \"b\"\n");
    assertEquals(
        List.of("\"hagb\"", "\"ha1?\"", "UNEXPECTED_CHAR at 1"),
        parse(
            """
            @Grammar @Rule("<b mark> |= '?'  <host> |= '1'") interface G extends Base {}
            @Grammar(files = {"a.abnf", "b.abnf"}) interface Base { Parser<String> s(); }
            """,
            "hagb",
            "ha1?",
            "h?gb"));
  }

  @Test
  void theInterfaceReplacesARuleOfBothFiles() throws Exception {
    file("a.abnf", "s = mark far\nmark = \"a\"\n");
    file("b.abnf", "far = mark\nmark = \"b\"\n");
    assertEquals(
        List.of("\"??\""),
        parse(
            """
            @Grammar(files = {"a.abnf", "b.abnf"}) @Rule("<mark> ::= '?'")
            interface G { Parser<String> s(); }
            """,
            "??"));
  }

  @Test
  void theTerminalsThatTheSyntaxUsesAreTokens() throws Exception {
    file(
        "a.ebnf",
        """
        [1] list ::= PLURAL+
        @terminals
        [2] PLURAL ::= LETTERS 's'
        [3] LETTERS ::= [a-z]+ | [list]
        [4] NUMBER ::= [0-9]+
        """);
    assertEquals(
        List.of("s[list[PLURAL, PLURAL], NUMBER]", "EXPECTED_EOF at 5"),
        parse(
            """
            @Grammar(files = "a.ebnf", notation = Grammar.Notation.W3C) @Skip("' '")
            interface G { @Rule("<list> <NUMBER>") Parser<Node> s(); }
            """,
            "cats dogs 12",
            "as 1 2"));
  }

  @Test
  void aFileNamesItsTokensAndItsSkip() throws Exception {
    file(
        "a.bnf",
        "@tokens word\n@skip ' ' | note\ns ::= word+\nword ::= [a-z]+\nnote ::= '#' [0-9]*");
    assertEquals(
        List.of("s[word, word]"),
        parse("@Grammar(files = \"a.bnf\") interface G { Parser<Node> s(); }", "ab #1 cd"));
  }

  @Test
  void aFileReadsTheSameHoweverItWasSaved() throws Exception {
    file("a.bnf", "\uFEFF<s> ::= <word> <end>\r\n<word> ::= [a-z\u00e9]+\r\n");
    file("b.bnf", "<end> ::= '.'".getBytes(StandardCharsets.UTF_16));
    assertEquals(
        List.of("s[word, end]", "UNEXPECTED_CHAR at 2"),
        parse(
            """
            @Grammar(files = {"a.bnf", "b.bnf"}, tokens = "word") @Skip("' '")
            interface G { Parser<Node> s(); }
            """,
            " \u00e9a .",
            "a b."));
  }

  @Test
  void messagesNameTheFileAndTheLine() throws Exception {
    file("a.bnf", "<s> ::= <t> <u>\r\n\r\n<t> ::= <missing>\r\n<u> ::= 'u'");
    file("b.bnf", "<u> ::= 'other'");
    assertEquals(
        """
        error at @Grammar(files = {"a.bnf", "b.bnf"})
        [naur:undefined-rule] there is no rule <missing>; define it with <missing> ::= ...
          a.bnf:3:
            <t> ::= <missing>
                    ^^^^^^^^^
        error at @Grammar(files = {"a.bnf", "b.bnf"})
        [naur:conflicting-rule] a.bnf and b.bnf define <u> differently
          Say what it means in G, with <u> ::= ...
        """,
        Javac.said(
            javac("@Grammar(files = {\"a.bnf\", \"b.bnf\"})\ninterface G { Parser<Node> s(); }")
                .compile()
                .diagnostics()));
  }

  @Test
  void aFileIsWarnedOfInItsOwnGrammarAndNotInHeirs() throws Exception {
    file("a.bnf", "@skip ' '\ns ::= 'a'+? ' '");
    String said =
        Javac.said(
            javac(
                    """
                    @Grammar(files = "a.bnf") interface Base { Parser<Node> s(); }
                    @Grammar interface G extends Base {}
                    """)
                .compile()
                .diagnostics());
    assertEquals(
        List.of("[naur:foreign-notation]", "[naur:skipped-text]"),
        said.lines().filter(line -> line.startsWith("[")).map(l -> l.split(" ", 2)[0]).toList(),
        said);
  }

  @Test
  void anOptionOfARuleThatSpellsABooleanIsThatBoolean() throws Exception {
    file("a.bnf", "s ::= truth? mark?  truth ::= 'true' | 'false'  mark ::= '!'");
    assertEquals(
        List.of("S(false, true)", "S(true, false)"),
        parse(
            """
            @Grammar(files = "a.bnf") interface G {
              Parser<S> s();
              @Action("s ::= a:truth? b:mark?") record S(boolean a, boolean b) {}
            }
            """,
            "false!",
            "true"));
  }

  @Test
  void anotherEncodingIsRefused() throws Exception {
    file("a.bnf", "<s> ::= '\u00e9'".getBytes(StandardCharsets.ISO_8859_1));
    assertEquals(
        """
        error at @Grammar(files = "a.bnf")
        [naur:unreadable-grammar] the grammar file a.bnf is not in UTF-8
          Save it in that encoding.
        """,
        Javac.said(
            javac("@Grammar(files = \"a.bnf\")\ninterface G { Parser<Node> s(); }")
                .compile()
                .diagnostics()));
  }
}
