package dev.naur.processor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.testing.compile.Compilation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles each {@link Snippet} of the manual, and runs those whose output is shown. */
class ManualTest {
  private static final Path README = Path.of("../README.md");
  private static final Path DOCS = Path.of("../docs");

  /** The grammar files that snippets name. */
  private static final Path FILES = Path.of("src/test/resources/manual");

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(DOCS)) {
      return Stream.concat(Stream.of(README), docs.filter(p -> p.toString().endsWith(".md")))
          .sorted()
          .toList();
    }
  }

  /** The wrong and right examples of the diagnostics have a test of their own. */
  static Stream<Path> pagesWithSnippets() throws IOException {
    return pages().stream().filter(page -> !page.endsWith("diagnostics.md"));
  }

  @ParameterizedTest
  @MethodSource("pagesWithSnippets")
  void snippetsDoWhatThePageSays(Path page) throws Exception {
    Map<String, Snippet> above = new LinkedHashMap<>();
    for (Snippet snippet : Snippet.read(page)) {
      String place = page + ":" + snippet.line();
      Map<String, Snippet> units = new LinkedHashMap<>(above);
      units.put(snippet.className(), snippet);
      Javac javac = new Javac().classPath(FILES);
      units.forEach((name, unit) -> javac.file(name, unit.source()));
      if (snippet.isRun()) {
        Path classes = javac.compileTo(folder.resolve("line" + snippet.line()));
        assertEquals(snippet.next(), run(classes, snippet.className()), place);
      } else if (snippet.isRefused()) {
        String said = Javac.said(javac.compile().errors());
        assertTrue(words(said).contains(words(snippet.next())), place + "\n" + said);
        continue;
      } else {
        assertEquals("", Javac.said(javac.compile().errors()), place);
      }
      if (snippet.declaresTypes() && !snippet.isRun()) {
        above = units;
      }
    }
  }

  private static String words(String text) {
    return text.strip().replaceAll("\\s+", " ");
  }

  private static String run(Path classes, String name) throws Exception {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = System.out;
    try (URLClassLoader loader = Javac.loader(classes);
        PrintStream capture = new PrintStream(printed, true, UTF_8)) {
      System.setOut(capture);
      loader.loadClass(name).getMethod("main", String[].class).invoke(null, (Object) new String[0]);
    } finally {
      System.setOut(out);
    }
    return printed.toString(UTF_8).replace("\r\n", "\n");
  }

  /** With -Dmanual.update=true, it draws the picture anew. */
  @Test
  void theReadmesDiagramIsThatOfItsGrammar() throws IOException {
    Snippet grammar = Snippet.read(README).get(0);
    Compilation compilation =
        new Javac()
            .file(grammar.className(), grammar.source())
            .options("-Anaur.docs=true", "-proc:only")
            .compile();
    String page = Pages.text(compilation, grammar.className() + ".html").replace("\r\n", "\n");
    String style = page.substring(page.indexOf("<style>"), page.indexOf("/* The page. */"));
    String svg = page.substring(page.indexOf("<svg "), page.indexOf("</svg>"));
    String picture = svg + style + "</style>\n</svg>\n";
    Path file = DOCS.resolve("expr.svg");
    if (Boolean.getBoolean("manual.update")) {
      Files.writeString(file, picture);
    }
    assertEquals(picture, Files.readString(file).replace("\r\n", "\n"));
  }

  @Test
  void theReadmeListsEveryPage() throws IOException {
    String readme = Files.readString(README);
    List<String> unlisted = new ArrayList<>();
    for (Path page : pages()) {
      if (!page.equals(README) && !readme.contains("(docs/" + page.getFileName() + ")")) {
        unlisted.add(page.toString());
      }
    }
    assertEquals(List.of(), unlisted);
  }

  @Test
  void theManualNamesThisVersion() throws IOException {
    Matcher version =
        Pattern.compile("<version>(.*?)<").matcher(Files.readString(Path.of("../pom.xml")));
    assertTrue(version.find());
    List<String> named = new ArrayList<>();
    Pattern use =
        Pattern.compile("(?:naur\\.version>|naur-(?:runtime|processor)[:-])([0-9.]*[0-9])");
    for (Path page : pages()) {
      use.matcher(Files.readString(page)).results().forEach(match -> named.add(match.group(1)));
    }
    assertFalse(named.isEmpty());
    assertEquals(List.of(version.group(1)), named.stream().distinct().toList());
  }
}
