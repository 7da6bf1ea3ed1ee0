package dev.naur.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hands grammars back to javac as class files, as Gradle does. .ci/standalone runs Gradle. */
class ReprocessingTest {
  /** Has all that a class file loses: an order, names, a type's mark and a suppressed warning. */
  private static final String GRAMMAR =
      """
      @Grammar @SuppressWarnings("naur:ambiguous") public interface G {
        @java.lang.annotation.Target(java.lang.annotation.ElementType.TYPE_USE)
        @interface Nullable {}
        Parser<Object> v();
        @Rule("<v> ::= [a-z]+") record First(String s) {}
        @Rule("<v> ::= [a-z0-9]+") record Second(String s) {}
        @Rule("<v> ::= key:[a-z]+ '\\u20ac' value:[0-9]?")
        static String pair(@Nullable Integer value, String key) { return key + value; }
        @Rule("[0-9]+") Parser<Integer> number();
      }
      """;

  private static final String HEIR =
      "@Grammar @SuppressWarnings(\"naur:ambiguous\") interface Heir extends G {}";

  @TempDir Path folder;

  @Test
  void aGrammarKeepsItsParserAndIsReadFromItByAnHeir() throws Exception {
    assertEquals("", compile(new NaurProcessor(), List.of(), source("G", GRAMMAR)));
    assertFalse(Files.exists(generated("GParser.naur")));
    Files.delete(generated("GParser.java"));

    assertEquals("", compile(new NaurProcessor(), List.of("p.G"), source("Heir", HEIR)));
    assertFalse(Files.exists(generated("GParser.java")));
    assertTrue(Files.readString(generated("HeirParser.java")).contains("parents = GParser.class"));
    try (URLClassLoader loader = Javac.loader(folder.resolve("classes"))) {
      assertEquals("First(\"a\")", Results.of(loader, "p.HeirParser", "v", "a"));
    }
  }

  @Test
  void deletedParsersComeBackTheSame() throws Exception {
    assertEquals(
        "", compile(new Wrapping(), List.of(), source("G", GRAMMAR), source("Heir", HEIR)));
    List<String> before = List.of(take("GParser"), take("HeirParser"));
    assertEquals("", compile(new Wrapping(), List.of("p.Heir", "p.G")));
    assertEquals(before, List.of(take("GParser"), take("HeirParser")));

    Files.delete(generated("GParser.naur"));
    assertEquals(
        """
        error
        [naur:unreadable-grammar] cannot read the class file of the grammar p.G: its generated \
        class p.GParser is missing
          Compile its source again, as a clean build does.
        """,
        compile(new Wrapping(), List.of("p.G")));
  }

  /** Deletes a generated class, and gives its source. */
  private String take(String parser) throws IOException {
    String source = Files.readString(generated(parser + ".java"));
    Files.delete(generated(parser + ".java"));
    Files.delete(folder.resolve("classes/p/" + parser + ".class"));
    return source;
  }

  private Path generated(String name) {
    return folder.resolve("generated/p/" + name);
  }

  private Path source(String name, String body) throws IOException {
    return Files.writeString(folder.resolve(name + ".java"), Javac.unit("p." + name, body));
  }

  private String compile(Processor processor, List<String> classes, Path... sources)
      throws IOException {
    String out = Files.createDirectories(folder.resolve("classes")).toString();
    String generated = Files.createDirectories(folder.resolve("generated")).toString();
    String classPath = out + File.pathSeparator + System.getProperty("java.class.path");
    List<String> options = List.of("-cp", classPath, "-d", out, "-s", generated);
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> said = new DiagnosticCollector<>();
    try (StandardJavaFileManager files = javac.getStandardFileManager(said, null, null)) {
      JavaCompiler.CompilationTask task =
          javac.getTask(null, files, said, options, classes, files.getJavaFileObjects(sources));
      task.setProcessors(List.of(processor));
      task.call();
    }
    return Javac.said(said.getDiagnostics());
  }

  /** Our processor, given an environment of the build tool's own. */
  private static final class Wrapping extends AbstractProcessor {
    private final Processor naur = new NaurProcessor();

    @Override
    public synchronized void init(ProcessingEnvironment environment) {
      super.init(environment);
      naur.init(new Wrapper(environment));
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return naur.getSupportedAnnotationTypes();
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      naur.process(annotations, round);
      return false;
    }
  }

  private record Wrapper(ProcessingEnvironment delegate) implements ProcessingEnvironment {
    @Override
    public Map<String, String> getOptions() {
      return delegate.getOptions();
    }

    @Override
    public Messager getMessager() {
      return delegate.getMessager();
    }

    @Override
    public Filer getFiler() {
      return delegate.getFiler();
    }

    @Override
    public Elements getElementUtils() {
      return delegate.getElementUtils();
    }

    @Override
    public Types getTypeUtils() {
      return delegate.getTypeUtils();
    }

    @Override
    public SourceVersion getSourceVersion() {
      return delegate.getSourceVersion();
    }

    @Override
    public Locale getLocale() {
      return delegate.getLocale();
    }
  }
}
