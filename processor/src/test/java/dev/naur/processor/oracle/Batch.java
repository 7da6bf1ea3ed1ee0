package dev.naur.processor.oracle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.naur.Parser;
import dev.naur.processor.NaurProcessor;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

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

  /** Code here runs only a few times, so linking a concatenation would cost more than it saves. */
  private static final List<String> OPTIONS = List.of("-g:none", "-XDstringConcat=inline");

  private final Map<String, String> sources;
  private final boolean compiled;
  private final Map<String, Loader> loaders = new HashMap<>();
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
    return entry(loaders.get(name), name, method);
  }

  /** The entry of several instances of a class that is loaded anew, and so has no tables yet. */
  List<Parser<?>> entriesLoadedAnew(String name, String method, int instances) {
    Loader loader = new Loader(loaders.get(name).classes);
    return Stream.<Parser<?>>generate(() -> entry(loader, name, method)).limit(instances).toList();
  }

  private static Parser<?> entry(Loader loader, String name, String method) {
    try {
      Class<?> type = loader.loadClass(PACKAGE + "." + name + "Parser");
      return (Parser<?>) type.getMethod(method).invoke(type.getConstructor().newInstance());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("no entry " + method + " in " + name, e);
    }
  }

  /**
   * If javac fails, tries again without the grammars that its errors name. If they name none,
   * halves the batch until those at fault stand alone.
   */
  private void compile(List<String> names) {
    Loader loader = new Loader(new HashMap<>());
    Map<String, String> found;
    try {
      found = javac(names, loader.classes);
    } catch (IOException | RuntimeException e) {
      found = Map.of("", Disagreement.trace(e));
    }
    List<String> others = new ArrayList<>(names);
    if (found.isEmpty()) {
      names.forEach(name -> loaders.put(name, loader));
    } else if (names.size() == 1) {
      errors.put(names.get(0), found.values().iterator().next());
    } else if (others.removeAll(found.keySet())) {
      errors.putAll(found);
      if (!others.isEmpty()) {
        compile(others);
      }
    } else {
      compile(names.subList(0, names.size() / 2));
      compile(names.subList(names.size() / 2, names.size()));
    }
  }

  /** Gives the first error of each grammar that has one, in its own file or in its parser's. */
  private Map<String, String> javac(List<String> names, Map<String, byte[]> classes)
      throws IOException {
    List<JavaFileObject> files = new ArrayList<>();
    for (String name : names) {
      files.add(new Text(PACKAGE + "." + name, HEADER + sources.get(name)));
    }
    List<String> options = new ArrayList<>(OPTIONS);
    options.add("-Anaur.compile=" + compiled);
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> said = new DiagnosticCollector<>();
    try (StandardJavaFileManager disk = javac.getStandardFileManager(said, Locale.ROOT, UTF_8)) {
      disk.setLocation(StandardLocation.CLASS_PATH, List.of(home(Parser.class), home(Batch.class)));
      JavaCompiler.CompilationTask task =
          javac.getTask(null, new Memory(disk, classes), said, options, null, files);
      task.setProcessors(List.of(new NaurProcessor()));
      task.call();
    }
    Map<String, String> found = new HashMap<>();
    for (Diagnostic<? extends JavaFileObject> diagnostic : said.getDiagnostics()) {
      if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
        String file = diagnostic.getSource() == null ? "" : diagnostic.getSource().getName();
        found.putIfAbsent(
            file.replaceAll(".*/|(Parser)?\\.java$", ""), diagnostic.getMessage(Locale.ROOT));
      }
    }
    return found;
  }

  private static File home(Class<?> type) {
    return new File(
        URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }

  private static URI uri(String className, Kind kind) {
    return URI.create("memory:///" + className.replace('.', '/') + kind.extension);
  }

  /** A source file, given or generated. */
  private static final class Text extends SimpleJavaFileObject {
    private final StringWriter text = new StringWriter();

    Text(String className, String beginning) {
      super(uri(className, Kind.SOURCE), Kind.SOURCE);
      text.write(beginning);
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text.toString();
    }

    @Override
    public Writer openWriter() {
      return text;
    }
  }

  /** Keeps what javac writes off the disk. */
  private static final class Memory extends ForwardingJavaFileManager<JavaFileManager> {
    private final Map<String, byte[]> classes;

    Memory(JavaFileManager disk, Map<String, byte[]> classes) {
      super(disk);
      this.classes = classes;
    }

    @Override
    public boolean isSameFile(FileObject a, FileObject b) {
      return a.toUri().equals(b.toUri());
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String className, Kind kind, FileObject sibling) {
      if (kind == Kind.SOURCE) {
        return new Text(className, "");
      }
      return new SimpleJavaFileObject(uri(className, kind), kind) {
        @Override
        public OutputStream openOutputStream() {
          return new ByteArrayOutputStream() {
            @Override
            public void close() {
              classes.put(className, toByteArray());
            }
          };
        }
      };
    }
  }

  private static final class Loader extends ClassLoader {
    private final Map<String, byte[]> classes;

    Loader(Map<String, byte[]> classes) {
      super(Batch.class.getClassLoader());
      this.classes = classes;
    }

    /** The parent is not asked for a class of the batch: it would search every jar in vain. */
    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      byte[] bytes = classes.get(name);
      return bytes == null || findLoadedClass(name) != null
          ? super.loadClass(name, resolve)
          : defineClass(name, bytes, 0, bytes.length);
    }
  }
}
