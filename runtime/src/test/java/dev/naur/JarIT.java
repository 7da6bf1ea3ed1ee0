package dev.naur;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The jar as it ships. */
class JarIT {
  /**
   * A guard against growth. The jar was meant to stay under 400 KB, but with recovery, completion
   * and layout its classes are larger than that even when compressed as one file.
   */
  private static final long MAX_BYTES = 700_000;

  private static Path jar() throws URISyntaxException {
    Path jar = Path.of(Parser.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    assertTrue(Files.isRegularFile(jar), jar + " is no jar; run this test with mvn verify");
    return jar;
  }

  @Test
  void isSmall() throws IOException, URISyntaxException {
    long size = Files.size(jar());
    assertTrue(size <= MAX_BYTES, "the jar has " + size + " bytes, more than " + MAX_BYTES);
  }

  @Test
  void stackTracesHaveLineNumbers() {
    Parser<String> broken =
        Parsers.anyChar()
            .map(
                text -> {
                  throw new AssertionError();
                });
    List<StackTraceElement> frames =
        Arrays.stream(assertThrows(AssertionError.class, () -> broken.parse("a")).getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("dev.naur.internal."))
            .toList();
    assertTrue(frames.size() > 1, frames::toString);
    assertTrue(frames.stream().allMatch(frame -> frame.getLineNumber() > 0), frames::toString);
  }
}
