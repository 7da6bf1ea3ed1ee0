package dev.naur;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Users have the runtime and nothing else, not even JSpecify, and may treat warnings as errors. */
class PlainJavacTest {
  private static final String USER =
      """
      package user;

      import dev.naur.*;
      import java.util.*;

      @Grammar
      @Rule("<a> ::= 'a'") @Rule("<b> ::= 'b'")
      @Token("<c> ::= 'c'") @Token(value = "<d> ::= 'd'", notKeyword = true)
      @Skip("' '") @Skip("','")
      @Example(rule = "a", accepts = "a") @Example(rule = "b", rejects = "a")
      interface User {
        @Action("<a>") @Action("<b>")
        static List<Object> use(ParseResult<Node> result, Span span) {
          if (result instanceof ParseResult.Failure<Node> failure) {
            return List.of(failure.error().kind(), span.line(), Limits.defaults());
          }
          return List.of(result.map(Node::text).orElse(""));
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void onTheClassPath() throws Exception {
    assertEquals("", javac("--class-path", runtime()));
  }

  @Test
  void onTheModulePath() throws Exception {
    Path module =
        Files.writeString(folder.resolve("module-info.java"), "module user { requires dev.naur; }");
    assertEquals(
        "",
        javac("--class-path", folder.toString(), "--module-path", runtime(), module.toString()));
  }

  private static String runtime() throws Exception {
    return Path.of(Span.class.getProtectionDomain().getCodeSource().getLocation().toURI())
        .toString();
  }

  /** Returns what javac printed. */
  private String javac(String... options) throws IOException {
    List<String> arguments = new ArrayList<>(List.of(options));
    Collections.addAll(arguments, "-Xlint:all", "-Werror", "-proc:none", "-d", folder.toString());
    arguments.add(Files.writeString(folder.resolve("User.java"), USER).toString());
    StringWriter said = new StringWriter();
    PrintWriter out = new PrintWriter(said);
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(out, out, arguments.toArray(String[]::new));
    assertEquals(0, status, said.toString());
    return said.toString();
  }
}
