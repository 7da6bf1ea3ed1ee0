package dev.naur.cli.link;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JarLinkerTest {
  @TempDir Path folder;

  @Test
  void linkedClassesDoTheSame() throws Exception {
    Path jar = folder.resolve("samples.jar");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
      for (Class<?> type : Samples.class.getNestMembers()) {
        out.putNextEntry(new ZipEntry(fileOf(type)));
        try (InputStream in = type.getResourceAsStream("/" + fileOf(type))) {
          in.transferTo(out);
        }
      }
    }
    JarLinker.main(new String[] {jar.toString()});

    try (URLClassLoader alone = new URLClassLoader(new URL[] {jar.toUri().toURL()}, null)) {
      Object linked = alone.loadClass(Samples.class.getName()).getConstructor().newInstance();
      assertEquals(new Samples().get(), ((Supplier<?>) linked).get());
    }
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      byte[] bytes = zip.getInputStream(zip.getEntry(fileOf(Samples.class))).readAllBytes();
      assertFalse(new String(bytes, ISO_8859_1).contains("metafactory"));
    }
  }

  private static String fileOf(Class<?> type) {
    return type.getName().replace('.', '/') + ".class";
  }
}
