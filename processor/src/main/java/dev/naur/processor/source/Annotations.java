package dev.naur.processor.source;

import dev.naur.processor.types.UnresolvedException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads Naur's annotations as mirrors, which alone can carry a message to a repeated one. */
public final class Annotations {
  static final String STORED = "dev.naur.internal.support.StoredGrammar";

  private static final String GRAMMAR = "dev.naur.Grammar";
  private static final List<String> SINGLE = List.of("dev.naur.Custom", "dev.naur.Indentation");
  private static final List<String> REPEATABLE =
      List.of(
          "dev.naur.Rule",
          "dev.naur.Token",
          "dev.naur.Skip",
          "dev.naur.Action",
          "dev.naur.Example",
          "dev.naur.Expected",
          "dev.naur.Missing");

  /** What the name of a repeatable annotation's container ends in. */
  private static final String CONTAINER = ".List";

  private Annotations() {}

  /** The qualified names of all our annotations. */
  public static Set<String> claimed() {
    Set<String> names = new TreeSet<>(List.of(GRAMMAR, STORED));
    names.addAll(SINGLE);
    for (String name : REPEATABLE) {
      names.add(name);
      names.add(name + CONTAINER);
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
    return find(element, GRAMMAR);
  }

  /** Whether the element, or one around it, has a {@code @SuppressWarnings} with this name. */
  public static boolean suppresses(Element element, String warning) {
    for (Element e = element; e != null; e = e.getEnclosingElement()) {
      AnnotationMirror mirror = find(e, SuppressWarnings.class.getName());
      if (mirror != null && values(mirror, "value").contains(warning)) {
        return true;
      }
    }
    return false;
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
      if (SINGLE.contains(name) || REPEATABLE.contains(name)) {
        found.add(mirror);
      } else if (isContainer(name)) {
        for (Object repeated : values(mirror, "value")) {
          found.add((AnnotationMirror) repeated);
        }
      }
    }
    return found;
  }

  /** Those of our annotations on an element that have this simple name. */
  static List<AnnotationMirror> on(Element element, String name) {
    return on(element).stream().filter(mirror -> simpleName(mirror).equals(name)).toList();
  }

  private static boolean isContainer(String name) {
    return name.endsWith(CONTAINER)
        && REPEATABLE.contains(name.substring(0, name.length() - CONTAINER.length()));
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

  /** The value of an attribute that is false if left out. */
  static boolean flag(AnnotationMirror mirror, String attribute) {
    List<Object> given = values(mirror, attribute);
    if (!given.isEmpty() && !(given.get(0) instanceof Boolean)) {
      throw new UnresolvedException("a constant in @" + simpleName(mirror));
    }
    return given.contains(true);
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
    for (var given : mirror.getElementValues().entrySet()) {
      if (given.getKey().getSimpleName().contentEquals(attribute)) {
        Object value = given.getValue().getValue();
        return value instanceof List<?> array
            ? array.stream().map(element -> ((AnnotationValue) element).getValue()).toList()
            : List.of(value);
      }
    }
    return List.of();
  }
}
