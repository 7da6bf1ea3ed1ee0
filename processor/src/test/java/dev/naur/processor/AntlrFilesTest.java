package dev.naur.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** ANTLR's grammars under javac: their values, and their heirs. */
class AntlrFilesTest {
  private static final String PARENT =
      """
      @Grammar(files = "P.g4")
      public interface G {
        Parser<Object> s();
        @Action("# If") record If(Object test, Object body) {}
        @Action("#Op") record Op(Object left, char op, Object right) {}
        @Action("<Row>") record Row(List<Object> xs) {}
        @Action("# Set") record Set(String name, String sign, Optional<String> not, Object value) {}
        @Action("# Rest") record Rest(List<String> first, List<String> second) {}
        @Action("<N>") static int number(String digits) { return digits.length(); }
      }
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeFiles() throws IOException {
    Path files = Files.createDirectories(folder.resolve("resources/p"));
    Files.writeString(
        files.resolve("P.g4"),
        """
        parser grammar P;
        options { tokenVocab = L; }
        s : IF e THEN s # If | xs+=e (',' xs+=e)* # Row | ID EQ NOT? e # Set | NOT ID*? ID* # Rest ;
        e : e op=(TIMES | '/') e # Op | LP e RP # Group | N # Number ;
        """);
    Files.writeString(
        files.resolve("L.g4"),
        """
        lexer grammar L;
        import Signs;
        IF : 'if' ; THEN : 'then' ; ID : [a-z]+ ; N : [0-9]+ | '#' [a-f]+ ; WS : ' ' -> skip ;
        """);
    Files.writeString(
        files.resolve("Signs.g4"),
        "lexer grammar Signs; TIMES : '*' ; BY : '/' ; LP : '(' ; RP : ')' ; C : ',' ; EQ : '=' ; NOT : '!' ;");
  }

  private Javac javac(String source) {
    return new Javac().source("p.G", source).classPath(folder.resolve("resources"));
  }

  @Test
  void actionsTakeLabelsOrItemsAndHeirsNeedNoFile() throws Exception {
    Path parent = javac(PARENT).compileTo(folder.resolve("parent"));
    Path heir =
        new Javac()
            .source(
                "q.H",
                """
                @Grammar @Token("<TAG> ::= '@' [a-z]+")
                interface H extends p.G { @Rule("<s> |= 'say' <TAG>") record Say(String tag) {} }
                """)
            .classPath(parent)
            .compileTo(folder.resolve("heir"));
    List<String> results = new ArrayList<>();
    try (URLClassLoader loader = Javac.loader(parent, heir)) {
      for (String input : List.of("if (1 / #ab) then 123, 4", "say = ! 1", "! a b", "if = 1")) {
        results.add(Results.of(loader, "p.GParser", "s", input));
      }
      for (String input : List.of("if 1 then say @x", "say = 1")) {
        results.add(Results.of(loader, "q.HParser", "s", input));
      }
    }
    assertEquals(
        List.of(
            "If(Op(1, '/', 3), Row([3, 1]))",
            "Set(\"say\", \"=\", Optional[\"!\"], 1)",
            "Rest([], [\"a\", \"b\"])",
            "UNEXPECTED_CHAR at 3",
            "If(1, Say(\"@x\"))",
            "UNEXPECTED_CHAR at 4"),
        results);
  }

  @Test
  void whatALexerCannotDoIsRefused() {
    String said =
        Javac.said(
            javac(
                    """
                    @Grammar(files = "P.g4") @Skip("'_'") @Rule("<e> |= [a-z]")
                    interface G {
                      Parser<Node> s();
                      @Action("# Iff") record If() {}
                      @Action("<N> ::= [0-9]+") static int decimal(int n) { return n; }
                    }
                    """)
                .compile()
                .diagnostics());
    for (String message :
        List.of(
            "[naur:unsupported] another skip",
            "[naur:unsupported] a class outside tokens",
            "Did you mean # If?",
            "[naur:unsupported] the alternatives of a lexer rule")) {
      assertTrue(said.contains(message), said);
    }
  }
}
