package dev.naur.bench.peers;

import com.sun.source.util.JavacTask;
import dev.naur.bench.Reading;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.List;
import java.util.function.Consumer;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** The parser of the running JDK's compiler, to its trees. */
public final class Javac implements Reading {
  /** A task is costly to set up, and holds all its trees until it is done. */
  private static final int FILES_OF_TASK = 20;

  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  private final JavaFileManager files = compiler.getStandardFileManager(null, null, null);

  /** Whether it finds no syntax error. */
  @Override
  public Object read(String text) {
    return errors(text) == 0;
  }

  /** How many syntax errors it reports. */
  public int errors(String text) {
    DiagnosticCollector<JavaFileObject> said = new DiagnosticCollector<>();
    try {
      parse(List.of(text), said);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return (int)
        said.getDiagnostics().stream().filter(d -> d.getKind() == Diagnostic.Kind.ERROR).count();
  }

  @Override
  public void readAll(List<String> texts, Consumer<@Nullable Object> sink) throws IOException {
    for (int from = 0; from < texts.size(); from += FILES_OF_TASK) {
      List<String> some = texts.subList(from, Math.min(from + FILES_OF_TASK, texts.size()));
      sink.accept(parse(some, new DiagnosticCollector<>()));
    }
  }

  private Object parse(List<String> texts, DiagnosticCollector<JavaFileObject> said)
      throws IOException {
    List<Text> units = texts.stream().map(Text::new).toList();
    return ((JavacTask) compiler.getTask(null, files, said, List.of("-proc:none"), null, units))
        .parse();
  }

  private static final class Text extends SimpleJavaFileObject {
    private static final URI NAME = URI.create("memory:///Text.java");

    private final String text;

    Text(String text) {
      super(NAME, Kind.SOURCE);
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }
  }
}
