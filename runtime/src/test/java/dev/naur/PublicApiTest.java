package dev.naur;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What is public in this package stays for good, so api.txt changes only on purpose. */
class PublicApiTest {
  @Test
  void isAsListed() throws Exception {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/main/java/dev/naur"))) {
      for (String file : files.map(path -> path.getFileName().toString()).sorted().toList()) {
        if (file.matches("\\w+\\.java")) {
          Signatures.describe(Class.forName("dev.naur." + file.replace(".java", "")), lines);
        }
      }
    }
    Path actual = Files.write(Path.of("target/api.txt"), lines);
    assertEquals(
        String.join("\n", Files.readAllLines(Path.of("src/test/resources/dev/naur/api.txt"))),
        String.join("\n", lines),
        "The API has changed. It is now as in " + actual.toAbsolutePath());
  }
}
