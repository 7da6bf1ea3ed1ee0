package dev.naur.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.naur.Parser;
import dev.naur.internal.support.Generated;
import dev.naur.internal.support.RuleSet;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the JDK's own commands, as a build does. */
class BuildsTest {
  private static final String CLASS_PATH = System.getProperty("java.class.path");
  private static final String NAUR = "dev.naur.processor.NaurProcessor";
  private static final String LOMBOK = "lombok.launch.AnnotationProcessorHider$AnnotationProcessor";

  /** After a change to the generator, run with -Dnaur.update=true and read the difference. */
  private static final Path EXPECTED =
      Path.of("src/test/resources/dev/naur/processor/IdsParser.txt");

  private static final String IDS =
      """
      package ids;

      import dev.naur.*;
      import java.util.List;

      @Grammar
      @Skip("' '")
      public interface Ids {
        Parser<Item> item();

        @Token("[\\\\p{Zs}i]+")
        Parser<String> id();

        @Rule("'list'i <id> ** ','")
        record Item(List<String> ids) {}
      }
      """;

  @TempDir Path folder;

  @Test
  void theSourceIsTheSameInEveryRunLocaleAndJdk() throws Exception {
    Path grammar = write("ids/Ids.java", IDS);
    for (String locale : List.of("tr", "ar")) {
      Path out = Files.createDirectories(folder.resolve(locale));
      javac(
          "-J-Duser.language=" + locale,
          "-J-Duser.country=" + (locale.equals("tr") ? "TR" : "EG"),
          "-J-Dfile.encoding=ISO-8859-1",
          "-J-XX:+UnlockExperimentalVMOptions",
          // Identity hash codes in another order.
          "-J-XX:hashCode=" + (locale.equals("tr") ? 3 : 0),
          "-proc:only",
          "-cp",
          CLASS_PATH,
          "-processor",
          NAUR,
          "-s",
          out,
          grammar);
      String source = Files.readString(out.resolve("ids/IdsParser.java"));
      if (Boolean.getBoolean("naur.update")) {
        Files.writeString(EXPECTED, source);
      }
      assertEquals(Files.readString(EXPECTED).replace("\r\n", "\n"), source, locale);
    }
  }

  @Test
  void aNamedModuleCompilesUnderEveryLintAndRuns() throws Exception {
    String runtime = whereIs(Parser.class);
    Path out = folder.resolve("out");
    javac(
        "-Xlint:all,-path",
        "-Werror",
        "-p",
        runtime + File.pathSeparator + whereIs(org.jspecify.annotations.Nullable.class),
        "-processorpath",
        CLASS_PATH,
        "-processor",
        NAUR,
        "-d",
        out,
        write("module-info.java", "module app { requires transitive dev.naur; exports ids; }"),
        write("ids/Ids.java", IDS),
        write("ids/Main.java", main("ids", "new IdsParser().item().parse(\"LIST i,ii\")")));
    assertEquals(
        "Item[ids=[i, ii]]",
        run("java", "-p", runtime + File.pathSeparator + out, "-m", "app/ids.Main"));
  }

  @Test
  void aGrammarFileIsFoundOnTheModuleSourcePath() throws Exception {
    String runtime = whereIs(Parser.class);
    Path out = folder.resolve("out");
    write("app/module-info.java", "module app { requires dev.naur; }");
    write("app/p/g.bnf", "<word> ::= [a-z]+");
    write(
        "app/p/G.java",
        """
        package p;
        @dev.naur.Grammar(files = "g.bnf") interface G { dev.naur.Parser<String> word(); }
        """);
    write("app/p/Main.java", main("p", "new GParser().word().parse(\"ab\")"));
    javac(
        "-p",
        runtime,
        "-processorpath",
        CLASS_PATH,
        "-processor",
        NAUR,
        "-d",
        out,
        "--module-source-path",
        folder.resolve("src"),
        "-m",
        "app");
    assertEquals("ab", run("java", "-p", runtime + File.pathSeparator + out, "-m", "app/p.Main"));
  }

  /** Loading classes is most of what a small parse costs in a fresh JVM. */
  @Test
  void aSuccessfulParseLoadsNoGraphAndNoEngine() throws Exception {
    Path out = folder.resolve("out");
    javac(
        "-cp",
        CLASS_PATH,
        "-processor",
        NAUR,
        "-d",
        out,
        write("ids/Ids.java", IDS),
        write("ids/Main.java", main("ids", "new IdsParser().id().parse(\"ii\")")));
    String classPath = whereIs(Parser.class) + File.pathSeparator + out;
    List<String> loaded =
        run("java", "-Xlog:class+load::none", "-cp", classPath, "ids.Main")
            .lines()
            .map(line -> line.split(" ", 2)[0])
            .filter(name -> name.startsWith("dev.naur.") || name.startsWith("ids."))
            .toList();
    assertTrue(loaded.contains("ids.IdsParser$NaurCompiled"), loaded::toString);
    String needless =
        ".*(\\.engine\\.|Combinator|RuleSet|Shortcut|Parsing|Bounds|Mismatch|naur\\.Node|naur\\.Span|Lambda).*";
    assertEquals(List.of(), loaded.stream().filter(name -> name.matches(needless)).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {NAUR + "," + LOMBOK, LOMBOK + "," + NAUR})
  void lombokMayComeBeforeOrAfter(String processors) throws Exception {
    Path out = folder.resolve("out");
    javac(
        "-cp",
        CLASS_PATH,
        "-processor",
        processors,
        "-d",
        out,
        write("p/Point.java", "package p; @lombok.Value class Point { int x; int y; }"),
        write(
            "p/G.java",
            """
            package p;
            import dev.naur.*;
            @Grammar interface G {
              Parser<Named> named();
              @Rule("[0-9]+ ',' [0-9]+") static Point point(int x, int y) { return new Point(x, y); }
              @lombok.Builder @Rule("[a-z] <point>") record Named(@lombok.NonNull String name, Point at) {}
            }
            """),
        write("p/Main.java", main("p", "new GParser().named().parse(\"a1,2\")")));
    assertEquals(
        "Named[name=a, at=Point(x=1, y=2)]",
        run("java", "-cp", CLASS_PATH + File.pathSeparator + out, "p.Main"));
  }

  /** Gradle wraps the compiler's objects, so that those classes fail there unless unwrapped. */
  @Test
  void itIsIsolatingAndOnlyOneClassUsesJavacsOwn() throws Exception {
    Path classes = Path.of(whereIs(NaurProcessor.class));
    assertEquals(
        NAUR + ",isolating",
        Files.readString(classes.resolve("META-INF/gradle/incremental.annotation.processors"))
            .strip());
    try (Stream<Path> files = Files.walk(classes)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        String bytes = Files.readString(file, StandardCharsets.ISO_8859_1);
        assertEquals(
            file.endsWith("Reprocessing.class"),
            bytes.contains("com/sun/") || bytes.contains("com.sun."),
            file::toString);
      }
    }
  }

  @Test
  void codeFromAnotherProcessorNamesBothVersions() throws Exception {
    class Newer extends Generated {
      Newer() {
        super(Generated.PROTOCOL + 1, "99.1");
      }

      @Override
      protected RuleSet combinators() {
        throw new AssertionError();
      }
    }
    String message = assertThrows(IllegalStateException.class, Newer::new).getMessage();
    assertTrue(message.contains("naur-processor 99.1 and cannot run on naur-runtime "), message);

    // On the module path the runtime knows its version, even before it is in a jar.
    String runtime = whereIs(Parser.class);
    Path out = folder.resolve("out");
    String source =
        """
        import dev.naur.internal.support.*;
        public class Old extends Generated {
          Old() { super(0, "0.0.1"); }
          protected RuleSet combinators() { return null; }
          public static void main(String[] args) {
            try { new Old(); } catch (IllegalStateException e) { System.out.print(e.getMessage()); }
          }
        }
        """;
    javac("-proc:none", "-cp", CLASS_PATH, "-d", out, write("Old.java", source));
    String said = run("java", "-p", runtime, "--add-modules", "dev.naur", "-cp", out, "Old");
    assertTrue(said.matches(".*naur-processor 0\\.0\\.1 .* naur-runtime \\d+\\.\\d+.*"), said);
  }

  private static String main(String packageName, String result) {
    return "package "
        + packageName
        + "; class Main { public static void main(String[] args) { System.out.print("
        + result
        + ".orElseThrow()); } }";
  }

  private static String whereIs(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }

  private Path write(String name, String source) throws IOException {
    Path file = folder.resolve("src").resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, source);
  }

  private static void javac(Object... arguments) throws Exception {
    Stream<String> quickStart = Stream.of("-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC");
    run("javac", Stream.concat(quickStart, Stream.of(arguments)).toArray());
  }

  private static String run(String tool, Object... arguments) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", tool).toString());
    Stream.of(arguments).forEach(argument -> command.add(argument.toString()));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // The JVM would announce these in its output.
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
    Process process = builder.start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), said);
    return said;
  }
}
