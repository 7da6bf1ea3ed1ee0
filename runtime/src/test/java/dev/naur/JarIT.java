package dev.naur;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The jar as it ships: small, and none the worse for it. */
class JarIT {
  private static final long MAX_BYTES = 150_000;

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
  void everyClassPassesTheVerifier() throws Exception {
    List<String> files;
    try (ZipFile jar = new ZipFile(jar().toFile())) {
      files = jar.stream().map(ZipEntry::getName).filter(name -> name.startsWith("dev/")).toList();
    }
    assertTrue(files.contains("dev/naur/internal/engine/Machine.class"), files::toString);
    for (String file : files) {
      String name = file.replace(".class", "").replace('/', '.');
      assertEquals(name, Class.forName(name).getName());
    }
  }

  @Test
  void theApiKeepsItsNullness() {
    assertTrue(Parser.class.getPackage().isAnnotationPresent(NullMarked.class));
    assertTrue(
        Parser.class.getTypeParameters()[0].getAnnotatedBounds()[0].isAnnotationPresent(
            Nullable.class));
  }

  @Test
  void stackTracesNameClassesAndMethods() {
    Parser<String> broken =
        Parsers.anyChar()
            .map(
                text -> {
                  throw new AssertionError();
                });
    List<String> frames =
        Arrays.stream(assertThrows(AssertionError.class, () -> broken.parse("a")).getStackTrace())
            .map(frame -> frame.getClassName() + "." + frame.getMethodName())
            .toList();
    assertTrue(frames.contains("dev.naur.internal.engine.Slots.reduce"), frames::toString);
  }
}
