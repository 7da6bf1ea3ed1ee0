package dev.naur.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Eclipse compiler has its own model of Java, and must get the same parsers from it. */
class EclipseCompilerTest {
  @Test
  void generatesAndCompilesTheSameSources(@TempDir Path folder) throws IOException {
    List<Section> sections = Section.read("values.txt", "reuse.txt");
    Javac javac = new Javac().options("-proc:only");
    for (Section section : sections) {
      section.addTo(javac);
      Path sources =
          Files.createDirectories(folder.resolve("in/" + section.id().replace('.', '/')));
      Files.writeString(sources.resolve("G.java"), Javac.unit(section.id() + ".G", section.unit()));
    }
    Path generated = Files.createDirectories(folder.resolve("generated"));
    StringWriter said = new StringWriter();
    String[] arguments = {
      "-17",
      "-nowarn",
      "-encoding",
      "UTF-8",
      "-cp",
      System.getProperty("java.class.path"),
      "-processor",
      NaurProcessor.class.getName(),
      "-s",
      generated.toString(),
      "-d",
      folder.resolve("classes").toString(),
      folder.resolve("in").toString()
    };
    assertTrue(
        BatchCompiler.compile(arguments, new PrintWriter(said), new PrintWriter(said), null),
        said::toString);

    Compilation expected = javac.compile();
    for (Section section : sections) {
      String name = section.id() + ".GParser";
      assertEquals(
          expected.generatedSourceFile(name).orElseThrow().getCharContent(true).toString(),
          Files.readString(generated.resolve(name.replace('.', '/') + ".java")),
          section.title());
    }
  }
}
