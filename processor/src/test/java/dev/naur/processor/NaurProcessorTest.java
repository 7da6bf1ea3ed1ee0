package dev.naur.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The processor as a part of a build: rounds, names and files. */
class NaurProcessorTest {
  private static final String WAITING =
      """
      @Grammar interface G {
        @Rule(Later.RULE) static Later later(int n) { return new Later(n); }
        @Rule("<later>") Parser<Later> s();
      }
      """;

  /** Writes a record with a constant in its first round. */
  private static final class Generator extends AbstractProcessor {
    private boolean done;

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return Set.of("*");
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!done) {
        done = true;
        try (Writer out = processingEnv.getFiler().createSourceFile("p.Later").openWriter()) {
          out.write(
              "package p; public record Later(int n) { static final String RULE = \"[0-9]\"; }");
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      return false;
    }
  }

  @Test
  void waitsForWhatAnotherProcessorGenerates(@TempDir Path folder) throws Exception {
    new Javac()
        .processor(new Generator())
        .source("p.G", WAITING)
        .source("p.H", "@Grammar interface H extends G {}")
        .compileTo(folder);
    try (URLClassLoader loader = Javac.loader(folder)) {
      assertEquals("Later(7)", Results.of(loader, "p.HParser", "s", "7"));
    }
  }

  @Test
  void aBadGrammarDoesNotHideOneThatWaits() {
    Compilation compilation =
        new Javac()
            .processor(new Generator())
            .source("p.Bad", "@Grammar interface Bad { @Rule(\"<first>\") Parser<Node> s(); }")
            .source("p.G", WAITING.replace("<later>", "<later> <second>"))
            .compile();
    assertThat(compilation).hadErrorContaining("no rule <first>");
    assertThat(compilation).hadErrorContaining("no rule <second>");
    assertThat(compilation).hadErrorCount(2);
  }

  @Test
  void aTypeThatNeverComesIsAnError() {
    Compilation compilation =
        new Javac()
            .source("p.G", "@Grammar interface G { @Rule(\"'a'\") Parser<Never> s(); }")
            .compile();
    assertThat(compilation).hadErrorContaining("[naur:bad-member] cannot find a type that s needs");
    assertTrue(compilation.diagnostics().toString().contains("Never"));
  }

  @Test
  void isSilentUnderEveryLint() {
    assertThat(
            new Javac()
                .options("-Xlint:all,-path", "-Anaur.compile=false")
                .source(
                    "G",
                    """
                    @Grammar @Rule("<s> ::= <t>") @Rule("<t> ::= 'a'") @Example(rule = "s", accepts = "a")
                    public interface G { Parser<Node> s(); }
                    """)
                .compile())
        .succeededWithoutWarnings();
  }

  @Test
  void theClassHasTheNameAndVisibilityOfItsGrammar(@TempDir Path folder) throws Exception {
    new Javac()
        .source(
            "p.Outer",
            """
            public class Outer {
              @Grammar public interface Open { @Rule("'a'") Parser<String> s(); }
              @Grammar(className = "Named") interface Closed { @Rule("'a'") Parser<String> s(); }
            }
            """)
        .compileTo(folder);
    try (URLClassLoader loader = Javac.loader(folder)) {
      assertEquals(
          "public class p.Outer_OpenParser",
          loader.loadClass("p.Outer_OpenParser").toGenericString());
      assertEquals("class p.Named", loader.loadClass("p.Named").toGenericString());
    }
  }

  @Test
  void theSourceIsAscii() throws IOException {
    Compilation compilation =
        new Javac()
            .source(
                "G",
                "@Grammar interface G { @Rule(\"'\u00e9\uD83D\uDE80'\") Parser<String> caf\u00e9(); }")
            .compile();
    assertThat(compilation).succeeded();
    CharSequence source =
        compilation.generatedSourceFile("GParser").orElseThrow().getCharContent(true);
    assertTrue(source.chars().allMatch(c -> c < 128));
  }

  @Test
  void aLongRuleIsCutBetweenCodePoints() {
    String rocket = "\uD83D\uDE80";
    String literal = "'" + rocket.repeat(50) + "'";
    for (String gap : List.of(" ", "  ")) {
      String rule = literal + gap + "<t>" + gap + literal;
      Compilation compilation =
          new Javac()
              .source("G", "@Grammar interface G { @Rule(\"" + rule + "\") Parser<Node> s(); }")
              .compile();
      assertThat(compilation).hadErrorContaining("..." + rocket);
      assertThat(compilation).hadErrorContaining(rocket + "...");
    }
  }

  @Test
  void anUnexpectedExceptionIsAnErrorOnTheInterface() {
    Processor broken =
        new AbstractProcessor() {
          private final Processor naur = new NaurProcessor();

          @Override
          public synchronized void init(ProcessingEnvironment real) {
            super.init(real);
            naur.init(
                (ProcessingEnvironment)
                    java.lang.reflect.Proxy.newProxyInstance(
                        getClass().getClassLoader(),
                        new Class<?>[] {ProcessingEnvironment.class},
                        (proxy, method, arguments) -> {
                          if (method.getName().equals("getTypeUtils")) {
                            throw new IllegalStateException("out of order");
                          }
                          return method.invoke(real, arguments);
                        }));
          }

          @Override
          public Set<String> getSupportedAnnotationTypes() {
            return naur.getSupportedAnnotationTypes();
          }

          @Override
          public SourceVersion getSupportedSourceVersion() {
            return naur.getSupportedSourceVersion();
          }

          @Override
          public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
            naur.process(annotations, round);
            return false;
          }
        };
    Compilation compilation =
        new Javac()
            .processor(broken)
            .source("G", "@Grammar interface G { @Rule(\"'a'\") Parser<String> s(); }")
            .compile();
    assertTrue(
        Javac.said(compilation.errors())
            .startsWith(
                """
                error at @Grammar interface G { @Rule("'a'") Parser<String>
                [naur:internal] Naur failed on this grammar: java.lang.IllegalStateException: out of order\
                """));
  }
}
