package dev.naur;

import static java.util.stream.Collectors.joining;

import java.lang.annotation.Annotation;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Lists what other packages can see of a type. */
final class Signatures {
  private Signatures() {}

  /** Adds a line for the type, an indented one for each member, and then its nested types. */
  static void describe(Class<?> type, List<String> lines) {
    if (!isVisible(type.getModifiers())) {
      return;
    }
    lines.add(shorten(head(type)));
    declared(type).forEach(member -> lines.add("  " + member));
    Arrays.stream(type.getDeclaredClasses())
        .sorted(Comparator.comparing(Class::getName))
        .forEach(nested -> describe(nested, lines));
  }

  /** The members of a type and of its superclasses in the runtime, whether final or not. */
  static List<String> inherited(Class<?> type) {
    List<String> members = new ArrayList<>();
    for (Class<?> c = type; c != null && c.getName().startsWith("dev."); c = c.getSuperclass()) {
      declared(c).forEach(member -> members.add(member.replace("final ", "")));
    }
    return members;
  }

  private static Stream<String> declared(Class<?> type) {
    return Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Arrays::stream)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .map(member -> shorten(signature(member).replace(type.getName() + ".", "")))
        .sorted();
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
