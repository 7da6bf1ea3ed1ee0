package dev.naur.processor;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** Compiles test sources with the processor, and loads what comes out. */
final class Javac {
  private final List<JavaFileObject> sources = new ArrayList<>();
  private final List<String> options =
      new ArrayList<>(List.of("-Xmaxerrs", "999", "-Xmaxwarns", "999"));
  private final List<File> classPath = new ArrayList<>();
  private final List<Processor> processors = new ArrayList<>(List.of(new NaurProcessor()));

  Javac() {
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (!entry.isEmpty() && new File(entry).exists()) {
        classPath.add(new File(entry));
      }
    }
  }

  /** A source text with its package and the usual imports. */
  static String unit(String className, String body) {
    int dot = className.lastIndexOf('.');
    return (dot < 0 ? "" : "package " + className.substring(0, dot) + "; ")
        + "import dev.naur.*; import java.math.*; import java.util.*;\n"
        + body;
  }

  Javac source(String className, String body) {
    return file(className, unit(className, body));
  }

  /** Adds a source text as it is. */
  Javac file(String className, String text) {
    sources.add(JavaFileObjects.forSourceString(className, text));
    return this;
  }

  Javac options(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  Javac classPath(Path entry) {
    classPath.add(entry.toFile());
    return this;
  }

  /** Adds a processor before ours, which claims its annotations. */
  Javac processor(Processor processor) {
    processors.add(0, processor);
    return this;
  }

  Compilation compile() {
    return Compiler.javac()
        .withProcessors(processors)
        .withOptions(options)
        .withClasspath(classPath)
        .compile(sources);
  }

  /**
   * Compiles without a word from javac's strictest settings, and writes the classes to a folder.
   */
  Path compileTo(Path folder) throws IOException {
    // Some cases have two grammars in one file, and no code can suppress the warning for that.
    Compilation compilation = options("-Xlint:all,-path,-processing,-auxiliaryclass").compile();
    if (!compilation.diagnostics().isEmpty()) {
      throw new AssertionError(compilation.diagnostics().toString());
    }
    for (JavaFileObject file : compilation.generatedFiles()) {
      if (file.getKind() == JavaFileObject.Kind.CLASS) {
        Path path = folder.resolve(file.toUri().getPath().replace("/CLASS_OUTPUT/", ""));
        Files.createDirectories(path.getParent());
        try (InputStream in = file.openInputStream()) {
          Files.copy(in, path);
        }
      }
    }
    return folder;
  }

  static URLClassLoader loader(Path... entries) throws IOException {
    URL[] urls = new URL[entries.length];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = entries[i].toUri().toURL();
    }
    return new URLClassLoader(urls, Javac.class.getClassLoader());
  }

  /** The messages of a compilation, each under the source line from where it points. */
  static String said(List<Diagnostic<? extends JavaFileObject>> diagnostics) {
    StringBuilder out = new StringBuilder();
    for (Diagnostic<? extends JavaFileObject> diagnostic : diagnostics) {
      out.append(diagnostic.getKind() == Diagnostic.Kind.ERROR ? "error" : "warning");
      if (diagnostic.getSource() != null && diagnostic.getPosition() >= 0) {
        try {
          String source = diagnostic.getSource().getCharContent(true).toString();
          String rest =
              source.substring((int) diagnostic.getPosition()).lines().findFirst().orElse("");
          out.append(" at ").append(rest.length() > 50 ? rest.substring(0, 50).strip() : rest);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
      out.append('\n').append(diagnostic.getMessage(Locale.ROOT)).append('\n');
    }
    return out.toString();
  }
}
