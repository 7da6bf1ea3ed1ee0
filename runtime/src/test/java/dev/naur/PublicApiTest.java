package dev.naur;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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
          describe(Class.forName("dev.naur." + file.replace(".java", "")), lines);
        }
      }
    }
    Path actual = Files.write(Path.of("target/api.txt"), lines);
    assertEquals(
        String.join("\n", Files.readAllLines(Path.of("src/test/resources/dev/naur/api.txt"))),
        String.join("\n", lines),
        "The API has changed. It is now as in " + actual.toAbsolutePath());
  }

  private static void describe(Class<?> type, List<String> lines) {
    if (!isVisible(type.getModifiers())) {
      return;
    }
    lines.add(shorten(head(type)));
    Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Arrays::stream)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .map(member -> "  " + shorten(signature(member).replace(type.getName() + ".", "")))
        .sorted()
        .forEach(lines::add);
    Arrays.stream(type.getDeclaredClasses())
        .sorted(Comparator.comparing(Class::getName))
        .forEach(nested -> describe(nested, lines));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static String head(Class<?> type) {
    // Only newer JDKs print these words.
    String head = type.toGenericString().replaceAll("(non-)?sealed ", "");
    String parents =
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Arrays.stream(type.getGenericInterfaces()))
            .filter(parent -> parent != Object.class && parent != Annotation.class)
            .map(Type::getTypeName)
            .collect(joining(", "));
    return (type.isSealed() ? "sealed " : "") + head + (parents.isEmpty() ? "" : " is " + parents);
  }

  private static String signature(Member member) {
    if (member instanceof Method method) {
      return method.toGenericString() + (method.getDefaultValue() == null ? "" : " with default");
    }
    return member instanceof Field field
        ? field.toGenericString()
        : ((Constructor<?>) member).toGenericString();
  }

  private static String shorten(String text) {
    return text.replaceAll("\\b(public |abstract |dev\\.naur\\.|java\\.([a-z]+\\.)+)", "")
        .replace('$', '.')
        .replaceAll(", ?", ", ");
  }
}
