package dev.naur.bench.inputs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sources of the running JDK, which are sure to be Java that its compiler can read. */
public final class JdkSources implements AutoCloseable {
  public static final Path ZIP = Path.of(System.getProperty("java.home"), "lib", "src.zip");
  public static final String JAVA_BASE = "java.base";
  public static final String JAVA_UTIL = "java.base/java/util";

  private final FileSystem zip;
  private final Data data;

  public JdkSources(Data data) throws IOException {
    this.zip = FileSystems.newFileSystem(ZIP);
    this.data = data;
  }

  /** Every third file of {@code java.util}, so that one pass fits in an iteration. */
  static List<String> someOfJavaUtil(Data data) throws IOException {
    try (JdkSources sources = new JdkSources(data)) {
      List<Path> files = sources.files(JAVA_UTIL);
      return IntStream.iterate(0, i -> i < files.size(), i -> i + 3)
          .mapToObj(i -> read(files.get(i)))
          .toList();
    }
  }

  /** The Java files in a folder and below it, by name. */
  public List<Path> files(String folder) throws IOException {
    try (Stream<Path> all = Files.walk(zip.getPath(folder))) {
      return all.filter(file -> file.toString().endsWith(".java"))
          .sorted()
          .limit(data.limit())
          .toList();
    }
  }

  public static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }
}
