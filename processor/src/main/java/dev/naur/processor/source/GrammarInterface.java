package dev.naur.processor.source;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import dev.naur.grammar.internal.assembly.Declaration;
import dev.naur.grammar.internal.assembly.Layer;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Problem;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.processor.types.JavaTypes;
import dev.naur.processor.types.UnresolvedException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** A {@code @Grammar} interface, read with its parents and files. */
public final class GrammarInterface {
  private final ReadContext context;
  private final Place place;
  private final List<Declaration> declarations;
  private final Layer layer;

  private GrammarInterface(ReadContext context, Set<String> sources) {
    TypeElement type = context.grammar();
    this.context = context;
    this.place = context.whole(type);
    context.types().requireResolved(type);
    LayerReader reader = new LayerReader(context, sources);
    this.declarations = reader.declarations(type);
    this.layer = reader.layer(type, declarations);
  }

  /**
   * Reads an interface that is not {@link #misplaced}.
   *
   * @param sources the names of the grammars in source; others are read from their stored forms
   * @throws UnresolvedException if it uses what does not exist yet
   */
  public static GrammarInterface read(
      TypeElement type, ProcessingEnvironment environment, Origins origins, Set<String> sources) {
    ReadContext context =
        new ReadContext(type, environment, new JavaTypes(environment), origins, new ArrayList<>());
    GrammarInterface read = new GrammarInterface(context, sources);
    read.checkForm();
    return read;
  }

  /** Whether the compiler was given the source of a grammar, and not its class file. */
  public static boolean isInSource(TypeElement type, ProcessingEnvironment environment) {
    return !Reprocessing.isClassFile(environment, type);
  }

  /** Whether the class that was generated from a grammar is there. */
  public static boolean hasParser(TypeElement type, Elements elements) {
    return StoredForm.find(elements, type) != null;
  }

  /** The error, if one of our annotations stands on this element and no grammar would read it. */
  public static @Nullable Problem misplaced(Element element, Elements elements, Origins origins) {
    AnnotationMirror grammar = Annotations.grammar(element);
    if (grammar != null) {
      String mistake = whyNoGrammar(element, elements);
      return mistake == null
          ? null
          : new Problem(ProblemCode.BAD_MEMBER, mistake, origins.whole(element, grammar));
    }
    TypeElement unmarked = null;
    for (Element e = element; e != null; e = e.getEnclosingElement()) {
      if (Annotations.grammar(e) != null) {
        return null;
      } else if (e.getKind() == ElementKind.INTERFACE) {
        unmarked = (TypeElement) e;
      }
    }
    AnnotationMirror stray = Annotations.on(element).stream().findFirst().orElse(null);
    if (stray == null || (unmarked != null && !element.equals(firstAnnotated(unmarked)))) {
      return null;
    }
    return new Problem(
        ProblemCode.BAD_MEMBER,
        "@"
            + Annotations.simpleName(stray)
            + " has no effect outside a @Grammar interface\n"
            + (unmarked == null
                ? "Move " + element.getSimpleName() + " into one."
                : "Put @Grammar on " + unmarked.getSimpleName() + "."),
        origins.whole(element, stray));
  }

  private static @Nullable String whyNoGrammar(Element element, Elements elements) {
    Name name = element.getSimpleName();
    if (element.getKind() != ElementKind.INTERFACE) {
      return "@Grammar stands only on an interface\nWrite interface " + name + ".";
    }
    // The class that a compact source file declares, and all inside it, cannot be found by name.
    TypeElement type = (TypeElement) element;
    return type.getNestingKind().isNested()
            && elements.getPackageOf(type).isUnnamed()
            && elements.getTypeElement(type.getQualifiedName()) == null
        ? "the generated parser cannot implement "
            + name
            + ", because no other file can name what a compact source file declares\nMove it to a"
            + " file of its own, "
            + name
            + ".java."
        : null;
  }

  /** Where an interface's lack of {@code @Grammar} is reported, once for all its annotations. */
  private static @Nullable Element firstAnnotated(TypeElement type) {
    return Stream.concat(Stream.of(type), InterfaceReader.membersOf(type).stream())
        .filter(element -> !Annotations.on(element).isEmpty())
        .findFirst()
        .orElse(null);
  }

  /** All the grammars that an interface extends. */
  public static Set<TypeElement> ancestors(TypeElement type) {
    Set<TypeElement> ancestors = new LinkedHashSet<>();
    for (TypeElement parent : LayerReader.parents(type)) {
      ancestors.add(parent);
      ancestors.addAll(ancestors(parent));
    }
    return ancestors;
  }

  private void checkForm() {
    TypeElement type = type();
    String name = type.getSimpleName().toString();
    String chosen = chosenName(type);
    Element hidden = context.types().hiddenPart(type, context.elements().getPackageOf(type));
    if (!type.getTypeParameters().isEmpty()) {
      refuse(
          "a grammar cannot be generic\nRemove the type parameters of "
              + name
              + ". A template's action may have its own.");
    } else if (type.getModifiers().contains(Modifier.SEALED)) {
      refuse("the generated parser cannot implement a sealed interface\nRemove the word sealed.");
    } else if (hidden != null) {
      refuse(
          "the generated parser cannot implement "
              + name
              + ", because "
              + hidden.getSimpleName()
              + " is private\nRemove the word private.");
    } else if (!chosen.isEmpty() && !isClassName(chosen)) {
      refuse(
          "\""
              + chosen
              + "\" is not the simple name of a class\nThe parser is generated in the"
              + " package of its grammar. Write a name like "
              + name
              + "Parser.");
    }
  }

  private static boolean isClassName(String name) {
    return SourceVersion.isIdentifier(name)
        && !SourceVersion.isKeyword(name)
        && !Set.of("var", "yield", "record", "sealed", "permits").contains(name);
  }

  private void refuse(String message) {
    context.report(ProblemCode.BAD_MEMBER, message, place);
  }

  /** The interface. */
  public TypeElement type() {
    return context.grammar();
  }

  /** The place of its {@code @Grammar}. */
  public Place place() {
    return place;
  }

  /** What all later steps share, with the problems so far. */
  public ReadContext context() {
    return context;
  }

  /** What it declares, on top of its parents. */
  public Layer layer() {
    return layer;
  }

  /** The annotation from which its heirs read it once it is compiled. */
  public AnnotationSpec stored() {
    return StoredForm.write(context, declarations);
  }

  /** Saves the same where it outlasts the generated class, if the build may need it there. */
  public void keepCopy() throws IOException {
    String stored = String.join("", StoredForm.lines(context, declarations));
    Reprocessing.keepCopy(context.environment(), type(), stored);
  }

  /** The types and constants that the generated class inherits, and that would hide an import. */
  public List<Element> membersInScope() {
    List<Element> members = new ArrayList<>();
    for (TypeMirror supertype : context.types().supertypes(type().asType())) {
      for (Element member : JavaTypes.elementOf(supertype).getEnclosedElements()) {
        if (!(member instanceof ExecutableElement)) {
          members.add(member);
        }
      }
    }
    return members;
  }

  /** The name of the class to generate. */
  public ClassName className() {
    return className(type());
  }

  static ClassName className(TypeElement type) {
    ClassName grammar = ClassName.get(type);
    String chosen = chosenName(type);
    return ClassName.get(
        grammar.packageName(),
        chosen.isEmpty() ? String.join("_", grammar.simpleNames()) + "Parser" : chosen);
  }

  private static String chosenName(TypeElement type) {
    return Annotations.string(Objects.requireNonNull(Annotations.grammar(type)), "className");
  }
}
