package dev.naur.processor.binding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads Naur's annotations as mirrors, which alone can carry a message to a repeated one. */
public final class Annotations {
  static final String STORED = "dev.naur.internal.support.StoredGrammar";

  private static final String PREFIX = "dev.naur.";
  private static final List<String> REPEATABLE =
      List.of("Rule", "Token", "Skip", "Action", "Example");

  private Annotations() {}

  /** The qualified names of all our annotations. */
  public static Set<String> claimed() {
    Set<String> names = new TreeSet<>(List.of(PREFIX + "Grammar", PREFIX + "Custom", STORED));
    for (String name : REPEATABLE) {
      names.add(PREFIX + name);
      names.add(PREFIX + name + ".List");
    }
    return names;
  }

  /** The elements of a round that carry any of the annotations that users write. */
  public static Set<Element> annotated(
      Set<? extends TypeElement> annotations, RoundEnvironment round) {
    Set<Element> elements = new LinkedHashSet<>();
    annotations.stream()
        .filter(annotation -> !annotation.getQualifiedName().contentEquals(STORED))
        .sorted(Comparator.comparing(annotation -> annotation.getQualifiedName().toString()))
        .forEach(annotation -> elements.addAll(round.getElementsAnnotatedWith(annotation)));
    return elements;
  }

  /** The {@code @Grammar} on an element, if any. */
  public static @Nullable AnnotationMirror grammar(Element element) {
    return find(element, PREFIX + "Grammar");
  }

  static @Nullable AnnotationMirror find(Element element, String qualifiedName) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (qualifiedName(mirror).equals(qualifiedName)) {
        return mirror;
      }
    }
    return null;
  }

  /** Our annotations on an element but {@code @Grammar}, with repeated ones one by one. */
  static List<AnnotationMirror> on(Element element) {
    List<AnnotationMirror> found = new ArrayList<>();
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      String name = qualifiedName(mirror);
      if (name.equals(PREFIX + "Custom") || REPEATABLE.stream().anyMatch(is(name, ""))) {
        found.add(mirror);
      } else if (REPEATABLE.stream().anyMatch(is(name, ".List"))) {
        for (Object repeated : values(mirror, "value")) {
          found.add((AnnotationMirror) repeated);
        }
      }
    }
    return found;
  }

  private static Predicate<String> is(String qualifiedName, String suffix) {
    return name -> qualifiedName.equals(PREFIX + name + suffix);
  }

  static String simpleName(AnnotationMirror mirror) {
    return mirror.getAnnotationType().asElement().getSimpleName().toString();
  }

  private static String qualifiedName(AnnotationMirror mirror) {
    return ((TypeElement) mirror.getAnnotationType().asElement()).getQualifiedName().toString();
  }

  /** The text of an attribute, or an empty one if it was left out. */
  static String string(AnnotationMirror mirror, String attribute) {
    List<String> strings = strings(mirror, attribute);
    return strings.isEmpty() ? "" : strings.get(0);
  }

  static List<String> strings(AnnotationMirror mirror, String attribute) {
    List<String> strings = new ArrayList<>();
    for (Object value : values(mirror, attribute)) {
      if (!(value instanceof String text) || standsForUnresolved(text)) {
        throw new UnresolvedException("a constant in @" + simpleName(mirror));
      }
      strings.add(text);
    }
    return strings;
  }

  /**
   * For a constant that they could not resolve, javac and the Eclipse compiler give their own
   * literal {@code "<error>"}. Only its identity tells it from the same text in a user's source.
   */
  @SuppressWarnings("ReferenceEquality")
  private static boolean standsForUnresolved(String text) {
    return text == "<error>";
  }

  /** The elements of an array attribute, the one value of another, or none if it was left out. */
  static List<Object> values(AnnotationMirror mirror, String attribute) {
    List<Object> values = new ArrayList<>();
    mirror
        .getElementValues()
        .forEach(
            (method, value) -> {
              if (!method.getSimpleName().contentEquals(attribute)) {
                return;
              }
              if (value.getValue() instanceof List<?> array) {
                array.forEach(element -> values.add(((AnnotationValue) element).getValue()));
              } else {
                values.add(value.getValue());
              }
            });
    return values;
  }
}
