package dev.naur.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.testing.compile.Compilation;
import dev.naur.ParseResult;
import dev.naur.Parser;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** What a grammar says beside its rules: the mistakes in it, and what reaches an heir. */
class SettingsTest {
  private static final String BASE =
      """
      @Grammar(files = "words.bnf", contextual = "'>>'")
      @Indentation(brackets = "<>", continuation = "%\\t")
      @Skip("' '")
      @Expected(rule = "count", as = "a\\tcount")
      public interface Base {
        @Rule("<line>+") Parser<List<Object>> s();

        @Expected(as = "an item") Parser<Object> item();

        @Rule("<line> ::= 'put' <item> %newline") static Object put(Object item) { return item; }

        @Rule("<item> ::= '<' <item> '>'") record Box(Object item) {}

        @Rule("<item> ::= '>>' <count> <word>") record Shift(long count, String word) {}

        @Rule("<count> ::= [0-9]") static Long count(long digit) { return digit; }

        @Missing("<count>") int NONE = -1;

        @Missing("<word>") default String unnamed(Span span) { return "at " + span.start(); }
      }
      """;

  private static final String HEIR =
      """
      @Grammar @Expected(rule = "item", as = "a thing")
      public interface Heir extends base.Base {
        @Grammar @Indentation(continuation = "_") interface Other extends base.Base {}
      }
      """;

  @TempDir Path folder;

  @TestFactory
  Stream<DynamicTest> eachMistakeGetsItsMessage() throws IOException {
    List<Section> sections = Section.read("diagnostics-settings.txt");
    Javac javac = new Javac().options("-proc:only");
    sections.forEach(section -> section.addTo(javac));
    Compilation compilation = javac.compile();
    return sections.stream()
        .map(s -> dynamicTest(s.title(), () -> assertEquals(s.expected(), said(compilation, s))));
  }

  private static String said(Compilation compilation, Section section) {
    String folder = section.id().replace('.', '/') + "/";
    return Javac.said(
            compilation.diagnostics().stream()
                .filter(d -> d.getSource() != null && d.getSource().getName().contains(folder))
                .toList())
        .strip();
  }

  @Test
  void anHeirHasThemFromSource() throws Exception {
    check(base().source("heir.Heir", HEIR).compileTo(folder.resolve("both")));
  }

  @Test
  void anHeirHasThemFromTheStoredGrammar() throws Exception {
    Path base = base().compileTo(folder.resolve("base"));
    check(
        base,
        new Javac().source("heir.Heir", HEIR).classPath(base).compileTo(folder.resolve("heir")));
  }

  private Javac base() throws IOException {
    Path resources = Files.createDirectories(folder.resolve("resources/base"));
    Files.writeString(
        resources.resolve("words.bnf"),
        "@ignoreCase\n@tokens word\n@expected word \"a word\"\n<word> ::= [a-z]+\n");
    return new Javac().source("base.Base", BASE).classPath(resources.getParent());
  }

  private static void check(Path... classes) throws Exception {
    try (URLClassLoader loader = Javac.loader(classes)) {
      Parser<?> other = entry(loader.loadClass("heir.Heir_OtherParser"));
      assertTrue(other.matches("put _\n<>>1 a>"));
      assertFalse(other.matches("put <\n>>1 a>"));
      Parser<?> s = entry(loader.loadClass("heir.HeirParser"));
      assertEquals(
          "[Box[item=Box[item=Shift[count=1, word=a]]]]",
          s.parse("PUT %\t\n<\n<>>1 a>>\n").orElseThrow().toString());
      assertEquals(List.of("a thing"), expected(s.parse("put ?")));
      assertEquals(List.of("a\tcount"), expected(s.parse("put >> ?")));
      assertEquals(List.of("a word"), expected(s.parse("put >> 1 ?")));
      assertEquals(
          "[Shift[count=-1, word=a], Shift[count=2, word=at 17]]",
          s.recover("put >> a\nput >> 2\n").value().orElseThrow().toString());
    }
  }

  private static Parser<?> entry(Class<?> parser) throws ReflectiveOperationException {
    return (Parser<?>) parser.getMethod("s").invoke(parser.getConstructor().newInstance());
  }

  private static List<String> expected(ParseResult<?> result) {
    return ((ParseResult.Failure<?>) result).error().expected();
  }
}
