package dev.naur.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Extending a grammar that was compiled earlier. */
class StoredGrammarTest {
  private static final String BASE =
      """
      @Grammar(files = "words.abnf", tokens = "word", className = "Made")
      @Skip("[ \\t]")
      public interface Base {
        @java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE)
        @interface Nullable {}

        Parser<Object> item();

        @Token(value = "[0-9]+", notKeyword = true) Parser<Integer> number();

        @Rule("<item> ::= 'z'") record Z() {}

        enum Sign { @Rule("'-'") MINUS }

        @Rule("<item> ::= [y-z] | '%'") record A() {}

        @Rule("<item> ::= '(' { key:<word> value:<number>? } ')'")
        static List<Object> pairs(List<@Nullable Integer> value, List<String> key) {
          return List.of(key, value);
        }

        @Rule("<item> ::= <sign> <letter>") @Action("<word-pair>")
        default String two(Object first, String second) { return first + second; }

        @Custom static Parser<String> letter() { return Parsers.letter(); }
      }
      """;

  /** What version 1 stores for {@link #BASE}. Jars hold this text: it must never be edited. */
  private static final String VERSION_1 =
      """
      @dev.naur.internal.support.StoredGrammar(version = 1, text = {
        "FILE\\tword = 1*%25x61-66%0Aword-pair = word \\":\\" word%0A\\twords.abnf\\n",
        "TOKEN_NAME\\tword\\n",
        "SKIP\\t[ %09]\\n",
        "RULE\\t<item> ::= 'z'\\tZ\\t0\\n",
        "RULE\\t'-'\\tSign#MINUS\\t0\\n",
        "RULE\\t<item> ::= [y-z] | '%25'\\tA\\t0\\n",
        "ENTRY\\t\\t#item()\\t0\\n",
        "NOT_KEYWORD_TOKEN\\t[0-9]+\\t#number()\\t0\\n",
        "RULE\\t<item> ::= '(' { key:<word> value:<number>? } ')'\\t#pairs(java.util.List,java",
        ".util.List)\\t0\\tvalue\\t2\\tkey\\t0\\n",
        "RULE\\t<item> ::= <sign> <letter>\\t#two(java.lang.Object,java.lang.String)\\t0\\tfirst\\t0\\tsecond\\t0\\n",
        "ACTION\\t<word-pair>\\t#two(java.lang.Object,java.lang.String)\\t0\\tfirst\\t0\\tsecond\\t0\\n",
        "CUSTOM\\t\\t#letter()\\t0\\n"})
      public class Made {}
      """;

  private static final String HEIR =
      """
      @Grammar @Rule("<item> |= '#' <WORD-PAIR>") @SuppressWarnings("naur:ambiguous")
      public interface Heir extends base.Base {}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anHeirReadsItsParentFromAJar(boolean compile) throws Exception {
    Path resources = Files.createDirectories(folder.resolve("resources/base"));
    Files.writeString(
        resources.resolve("words.abnf"), "word = 1*%x61-66\r\nword-pair = word \":\" word\r\n");
    String base = "@SuppressWarnings(\"naur:ambiguous\")" + BASE;
    Javac javac = new Javac().source("base.Base", base).classPath(resources.getParent());
    checkHeir(jar(javac.compileTo(folder.resolve("base"))), "-Anaur.compile=" + compile);
  }

  @Test
  void versionOneStaysReadable() throws Exception {
    checkHeir(handWritten(VERSION_1), "-Anaur.compile=true");
  }

  @Test
  void aNewerVersionIsRefused() throws Exception {
    assertEquals(
        """
        error at @Grammar @Rule("<item> |= '#' <WORD-PAIR>") @Suppr
        [naur:unreadable-grammar] cannot extend the grammar base.Base: a newer Naur stored it in \
        format 3, and this one reads up to 2
          Upgrade naur-processor and naur-runtime.
        """,
        Javac.said(
            heir(handWritten(VERSION_1.replace("version = 1", "version = 3")))
                .compile()
                .diagnostics()));
  }

  @Test
  void aParentWithoutItsGeneratedClassIsRefused() throws Exception {
    assertThat(heir(handWritten("class Made {}")).compile())
        .hadErrorContaining("its generated class base.Made is missing");
  }

  @Test
  void aGeneratedClassOfAnotherBuildIsRefused() throws Exception {
    assertThat(heir(handWritten(VERSION_1.replace("#letter", "#gone"))).compile())
        .hadErrorContaining("base.Made does not belong to it (there is no member #gone())");
  }

  @Test
  void aFileLongerThanAConstantIsStoredWhole() throws Exception {
    Path resources = Files.createDirectories(folder.resolve("resources/base"));
    Files.writeString(
        resources.resolve("long.bnf"), "// " + "\u2603".repeat(40_000) + "\n<s> ::= '\u2603'");
    Path base =
        new Javac()
            .source(
                "base.Base",
                "@Grammar(files = \"long.bnf\") public interface Base { Parser<String> s(); }")
            .classPath(resources.getParent())
            .compileTo(folder.resolve("base"));
    Path heir =
        new Javac()
            .source("G", "@Grammar interface G extends base.Base {}")
            .classPath(base)
            .compileTo(folder.resolve("heir"));
    try (URLClassLoader loader = Javac.loader(base, heir)) {
      assertEquals("\"\u2603\"", Results.of(loader, "GParser", "s", "\u2603"));
    }
  }

  @Test
  void theNotationOfAFileIsStored() throws Exception {
    Path resources = Files.createDirectories(folder.resolve("resources/base"));
    Files.writeString(resources.resolve("s.txt"), "s = 2 * a digit; a digit = '0' ... '9';");
    Path base =
        new Javac()
            .source(
                "base.Base",
                """
                @Grammar(files = "s.txt", notation = Grammar.Notation.EBNF)
                public interface Base { Parser<String> s(); }
                """)
            .classPath(resources.getParent())
            .compileTo(folder.resolve("base"));
    Path heir =
        new Javac()
            .source("G", "@Grammar @Rule(\"<a digit> |= 'x'\") interface G extends base.Base {}")
            .classPath(base)
            .compileTo(folder.resolve("heir"));
    try (URLClassLoader loader = Javac.loader(base, heir)) {
      assertEquals("\"1x\"", Results.of(loader, "GParser", "s", "1x"));
    }
  }

  @Test
  void aTypeThatTheHeirCannotSeeIsAnError() throws Exception {
    Path base =
        new Javac()
            .source(
                "base.Base",
                "@Grammar public interface Base { Parser<Object> s(); class Hidden { @Rule(\"'a'\") record S() {} } }")
            .compileTo(folder.resolve("base"));
    assertThat(
            new Javac()
                .source("G", "@Grammar interface G extends base.Base {}")
                .classPath(base)
                .compile())
        .hadErrorContaining("cannot use S, because S is not visible from its package");
  }

  private Path handWritten(String generated) throws IOException {
    return new Javac()
        .options("-proc:none")
        .source("base.Base", BASE)
        .source("base.Made", generated)
        .compileTo(folder.resolve("base"));
  }

  private static Javac heir(Path base) {
    return new Javac().source("heir.Heir", HEIR).classPath(base);
  }

  private void checkHeir(Path base, String option) throws Exception {
    Path heir = heir(base).options(option).compileTo(folder.resolve("heir"));
    List<String> values = new ArrayList<>();
    try (URLClassLoader loader = Javac.loader(base, heir)) {
      for (String input : List.of("z", "%", "( ab 1\tcd )", "- q", "# a:b")) {
        values.add(Results.of(loader, "heir.HeirParser", "item", input));
      }
    }
    assertEquals(
        List.of("Z()", "A()", "[[\"ab\", \"cd\"], [1, null]]", "\"MINUSq\"", "\"ab\""), values);
  }

  private Path jar(Path classes) throws IOException {
    Path jar = folder.resolve("base.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
        Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        out.putNextEntry(new JarEntry(classes.relativize(file).toString().replace('\\', '/')));
        Files.copy(file, out);
      }
    }
    return jar;
  }
}
