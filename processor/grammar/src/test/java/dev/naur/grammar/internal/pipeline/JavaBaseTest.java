package dev.naur.grammar.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.Parser;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The module works in a JVM that has nothing but {@code java.base} and the runtime. */
class JavaBaseTest {
  @TempDir Path folder;

  @Test
  void loadsDrawsAndParsesAbnf() throws Exception {
    assertEquals(
        List.of(
            "date '1-02'", "+- DIGIT '1'", "\\- month '02'", "   +- DIGIT '0'", "   \\- DIGIT '2'"),
        run("date.abnf", "date = digit \"-\" MONTH\nmonth = 2DIGIT\n", "1-02"));
    assertTrue(Files.readString(folder.resolve("page.html")).contains("id=\"rule-month\""));
  }

  @Test
  void loadsTemplatesAdditionsAndUnicodeClasses() throws Exception {
    String grammar =
        """
        <s> ::= <pair(<word>)>
        <pair(x)> ::= <x> '=' <x>
        <word> ::= [\\p{Lu}]
        <word> |= '?'
        """;
    assertEquals(
        List.of("s 'A=?'", "\\- pair 'A=?'", "   +- word 'A'", "   \\- word '?'"),
        run("s.bnf", grammar, "A=?"));
  }

  @Test
  void showsAProblemWithItsCaret() throws Exception {
    assertEquals(
        List.of(
            "[naur:undefined-rule] there is no rule <wrod>; did you mean <word>?",
            "s.bnf:2:",
            "  <word> ::= 'a' | <wrod> 'b'",
            "                   ^^^^^^"),
        run("s.bnf", "<s> ::= <word>\n<word> ::= 'a' | <wrod> 'b'\n", "a"));
  }

  private List<String> run(String name, String grammar, String input) throws Exception {
    Path file = Files.writeString(folder.resolve(name), grammar);
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classPath =
        String.join(
            File.pathSeparator,
            home(Parser.class),
            home(Pipeline.class),
            home(ParseWithFile.class));
    Path errors = folder.resolve("errors.txt");
    Process child =
        new ProcessBuilder(
                java,
                "--limit-modules",
                "java.base",
                "-cp",
                classPath,
                ParseWithFile.class.getName(),
                file.toString(),
                input)
            .redirectError(errors.toFile())
            .start();
    String output = new String(child.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, child.waitFor(), Files.readString(errors));
    return output.lines().toList();
  }

  private static String home(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }
}
