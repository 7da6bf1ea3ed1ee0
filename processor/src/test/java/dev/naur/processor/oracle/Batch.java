package dev.naur.processor.oracle;

import static org.junit.jupiter.api.Assertions.assertNull;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.naur.Parser;
import dev.naur.processor.NaurProcessor;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/** Compiles many grammars in one run of javac, in memory. */
final class Batch {
  private static final String PACKAGE = "made";
  private static final String HEADER =
      """
      package made;
      import dev.naur.*;
      import dev.naur.processor.oracle.Actions;
      import java.util.*;
      """;

  private final Map<String, String> sources;
  private final boolean compiled;
  private final Map<String, ClassLoader> loaders = new HashMap<>();
  private final Map<String, String> errors = new HashMap<>();

  /** {@code sources} holds interfaces by name; unless {@code compiled}, they run on the engine. */
  Batch(Map<String, String> sources, boolean compiled) {
    this.sources = sources;
    this.compiled = compiled;
    compile(List.copyOf(sources.keySet()));
  }

  Optional<String> error(String name) {
    return Optional.ofNullable(errors.get(name));
  }

  /** Fails the test if the grammar did not compile. */
  Parser<?> entry(String name, String method) {
    assertNull(errors.get(name), name);
    try {
      Class<?> type = loaders.get(name).loadClass(PACKAGE + "." + name + "Parser");
      return (Parser<?>) type.getMethod(method).invoke(type.getConstructor().newInstance());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("no entry " + method + " in " + name, e);
    }
  }

  /** If javac fails, halves the batch until the grammars at fault stand alone. */
  private void compile(List<String> names) {
    String error;
    try {
      Compilation compilation = javac(names);
      if (compilation.errors().isEmpty()) {
        ClassLoader loader = new Loader(compilation);
        names.forEach(name -> loaders.put(name, loader));
        return;
      }
      error = compilation.errors().get(0).getMessage(Locale.ROOT);
    } catch (RuntimeException e) {
      error = Disagreement.trace(e);
    }
    if (names.size() == 1) {
      errors.put(names.get(0), error);
    } else {
      compile(names.subList(0, names.size() / 2));
      compile(names.subList(names.size() / 2, names.size()));
    }
  }

  private Compilation javac(List<String> names) {
    List<JavaFileObject> files = new ArrayList<>();
    for (String name : names) {
      files.add(JavaFileObjects.forSourceString(PACKAGE + "." + name, HEADER + sources.get(name)));
    }
    return Compiler.javac()
        .withProcessors(new NaurProcessor())
        .withOptions("-g:none", "-Anaur.compile=" + compiled)
        .compile(files);
  }

  private static final class Loader extends ClassLoader {
    private final Compilation compilation;

    Loader(Compilation compilation) {
      super(Batch.class.getClassLoader());
      this.compilation = compilation;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      JavaFileObject file =
          compilation
              .generatedFile(StandardLocation.CLASS_OUTPUT, name.replace('.', '/') + ".class")
              .orElseThrow(() -> new ClassNotFoundException(name));
      try (InputStream in = file.openInputStream()) {
        byte[] bytes = in.readAllBytes();
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }
  }
}
