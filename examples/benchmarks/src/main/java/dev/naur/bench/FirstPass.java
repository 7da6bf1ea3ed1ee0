package dev.naur.bench;

import dev.naur.bench.inputs.Data;
import dev.naur.bench.inputs.JdkSources;
import java.nio.file.Path;
import java.util.List;

/** Makes a parser and takes it once over {@code java.util}, and prints the nanoseconds. */
final class FirstPass {
  private FirstPass() {}

  /** Takes the contender, and whether a sample will do. */
  public static void main(String[] args) throws Exception {
    List<String> texts;
    try (JdkSources sources =
        new JdkSources(new Data(Path.of(""), Boolean.parseBoolean(args[1])))) {
      texts = sources.files(JdkSources.JAVA_UTIL).stream().map(JdkSources::read).toList();
    }
    long start = System.nanoTime();
    Contender.valueOf(args[0]).reading().readAll(texts, Contender::requireValue);
    System.out.println(System.nanoTime() - start);
  }
}
