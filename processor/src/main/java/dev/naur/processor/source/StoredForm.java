package dev.naur.processor.source;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.naur.Grammar.Notation;
import dev.naur.grammar.internal.assembly.Declaration;
import dev.naur.grammar.internal.assembly.MemberHandle;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.processor.types.JavaTypes;
import dev.naur.processor.types.TargetType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/**
 * An interface's declarations as text in an annotation of its generated class. Jars that hold it
 * outlive this release, so a change to what is written needs a new version, and the old one stays
 * readable. The format is described in docs/reuse.md.
 */
final class StoredForm {
  private static final int VERSION = 2;

  /** A constant has at most 65,535 bytes, and a char takes at most three. */
  private static final int CHUNK = 16_000;

  private static final Pattern AROUND_SEPARATORS =
      Pattern.compile("(?=[\u2028\u2029])|(?<=[\u2028\u2029])");

  private StoredForm() {}

  static AnnotationSpec write(ReadContext context, List<Declaration> declarations) {
    AnnotationSpec.Builder annotation =
        AnnotationSpec.builder(ClassName.bestGuess(Annotations.STORED))
            .addMember("version", "$L", VERSION);
    if (declarations.isEmpty()) {
      annotation.addMember("text", "{}");
    }
    for (String line : lines(context, declarations)) {
      for (int at = 0; at < line.length(); at += CHUNK) {
        annotation.addMember(
            "text", "$L", literal(line.substring(at, Math.min(line.length(), at + CHUNK))));
      }
    }
    for (TypeElement parent : LayerReader.parents(context.grammar())) {
      if (canName(context, parent)) {
        annotation.addMember("parents", "$T.class", GrammarInterface.className(parent));
      }
    }
    return annotation.build();
  }

  /** A parent behind a plain interface may be private to its package or to its module. */
  private static boolean canName(ReadContext context, TypeElement parent) {
    Elements elements = context.elements();
    TypeElement heir = context.grammar();
    return context.types().hiddenPart(parent, elements.getPackageOf(heir)) == null
        && (Objects.equals(elements.getModuleOf(parent), elements.getModuleOf(heir))
            || heir.getInterfaces().stream().map(JavaTypes::elementOf).anyMatch(parent::equals));
  }

  static List<String> lines(ReadContext context, List<Declaration> declarations) {
    return declarations.stream()
        .map(
            declaration ->
                fields(context, declaration).stream()
                    .map(StoredForm::escape)
                    .collect(Collectors.joining("\t", "", "\n")))
        .toList();
  }

  /** JavaPoet would break the line at Unicode's line and paragraph separators. */
  private static String literal(String text) {
    return Arrays.stream(AROUND_SEPARATORS.split(text, -1))
        .map(
            part ->
                switch (part) {
                  case "\u2028" -> "\"\\u2028\"";
                  case "\u2029" -> "\"\\u2029\"";
                  default -> CodeBlock.of("$S", part).toString();
                })
        .collect(Collectors.joining(" + "));
  }

  private static List<String> fields(ReadContext context, Declaration declaration) {
    List<String> fields = new ArrayList<>();
    fields.add(declaration.kind().name());
    fields.add(declaration.text().text());
    if (declaration.kind().hasArgument()) {
      fields.add(declaration.argument());
    }
    Member member = Member.of(declaration.member());
    if (declaration.text().file() != null) {
      fields.add(declaration.text().file());
      fields.add(declaration.text().notation().name());
    } else if (member != null) {
      fields.add(key(context, context.grammar(), member.element()));
      fields.add(Integer.toString(member.result().marks()));
      for (Member.Parameter parameter : member.parameters()) {
        fields.add(parameter.name());
        fields.add(Integer.toString(parameter.target().marks()));
      }
    }
    return fields;
  }

  /** The annotation on the generated class of a grammar, if there is such a class. */
  static @Nullable AnnotationMirror find(Elements elements, TypeElement grammar) {
    TypeElement generated =
        elements.getTypeElement(GrammarInterface.className(grammar).canonicalName());
    return generated == null ? null : Annotations.find(generated, Annotations.STORED);
  }

  /** The declarations of a grammar that was compiled earlier; none after reporting why not. */
  static List<Declaration> read(ReadContext context, TypeElement grammar) {
    String className = GrammarInterface.className(grammar).canonicalName();
    boolean own = grammar.equals(context.grammar());
    AnnotationMirror stored = find(context.elements(), grammar);
    String text =
        stored == null
            ? Reprocessing.copy(context.environment(), grammar)
            : String.join("", Annotations.strings(stored, "text"));
    String mistake;
    if (text == null) {
      mistake =
          "its generated class "
              + className
              + " is missing\n"
              + (own
                  ? "Compile its source again, as a clean build does."
                  : "Compile it with Naur's processor, in this run or an earlier one.");
    } else if (stored != null
        && (!(Annotations.values(stored, "version").get(0) instanceof Integer version)
            || version > VERSION)) {
      mistake =
          "a newer Naur stored it in format "
              + Annotations.values(stored, "version").get(0)
              + ", and this one reads up to "
              + VERSION
              + "\nUpgrade naur-processor and naur-runtime.";
    } else {
      try {
        return parse(context, grammar, text);
      } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
        mistake =
            className + " does not belong to it (" + e.getMessage() + ")\nCompile both again.";
      }
    }
    context.report(
        ProblemCode.UNREADABLE_GRAMMAR,
        (own ? "cannot read the class file of the grammar " : "cannot extend the grammar ")
            + grammar.getQualifiedName()
            + ": "
            + mistake,
        context.whole(context.grammar()));
    return List.of();
  }

  private static List<Declaration> parse(ReadContext context, TypeElement parent, String stored) {
    Map<String, Element> elements = new HashMap<>();
    index(context, parent, parent, elements);
    Origins.Site site = context.site(parent, parent, null);
    List<Declaration> declarations = new ArrayList<>();
    for (String line : stored.lines().toList()) {
      List<String> fields = new ArrayList<>(List.of(line.split("\t", -1)));
      fields.replaceAll(StoredForm::unescape);
      Declaration.Kind kind = Declaration.Kind.valueOf(fields.get(0));
      String argument = kind.hasArgument() ? fields.remove(2) : "";
      String file = kind == Declaration.Kind.FILE ? fields.get(2) : null;
      // Version 1 has no field for the notation, and went by the file's ending.
      Notation notation =
          file != null && fields.size() > 3 ? Notation.valueOf(fields.get(3)) : Notation.AUTO;
      Member member = null;
      if (file == null && fields.size() > 2) {
        Element element = elements.get(fields.get(2));
        if (element == null) {
          throw new IllegalArgumentException("there is no member " + fields.get(2));
        }
        member = member(context, kind, element, fields.subList(3, fields.size()));
      }
      declarations.add(
          new Declaration(
              kind, context.origins().text(site, fields.get(1), file, notation), argument, member));
    }
    return declarations;
  }

  private static Member member(
      ReadContext context, Declaration.Kind kind, Element element, List<String> fields) {
    MemberHandle.Role role =
        kind == Declaration.Kind.CUSTOM ? MemberHandle.Role.CUSTOM : MemberHandle.Role.ACTION;
    if (kind != Declaration.Kind.EXPECTED
        && element instanceof ExecutableElement
        && element.getModifiers().contains(Modifier.ABSTRACT)) {
      role = MemberHandle.Role.ENTRY;
    }
    Member compiled = context.members().of(role, element);
    List<Member.Parameter> parameters = new ArrayList<>();
    for (Member.Parameter parameter : compiled.parameters()) {
      int at = 1 + 2 * parameters.size();
      TargetType target =
          new TargetType(parameter.target().type(), Integer.parseInt(fields.get(at + 1)));
      parameters.add(new Member.Parameter(fields.get(at), target));
    }
    TargetType result = new TargetType(compiled.result().type(), Integer.parseInt(fields.get(0)));
    return new Member(role, element, parameters, result);
  }

  private static void index(
      ReadContext context, TypeElement grammar, TypeElement owner, Map<String, Element> elements) {
    for (Element element : owner.getEnclosedElements()) {
      if (element instanceof TypeElement nested) {
        index(context, grammar, nested, elements);
      }
      if (element.getKind() != ElementKind.RECORD_COMPONENT) {
        elements.put(key(context, grammar, element), element);
      }
    }
  }

  /** Names a member within its grammar: {@code A.B}, {@code A#FIELD} or {@code #f(int,p.C)}. */
  private static String key(ReadContext context, TypeElement grammar, Element element) {
    if (element.equals(grammar)) {
      return "";
    }
    String owner = key(context, grammar, Objects.requireNonNull(element.getEnclosingElement()));
    if (element instanceof TypeElement) {
      return (owner.isEmpty() ? "" : owner + ".") + element.getSimpleName();
    }
    String key = owner + "#" + element.getSimpleName();
    return element instanceof ExecutableElement method
        ? method.getParameters().stream()
            .map(parameter -> context.types().erasedName(parameter.asType()))
            .collect(Collectors.joining(",", key + "(", ")"))
        : key;
  }

  private static String escape(String field) {
    return field.replace("%", "%25").replace("\t", "%09").replace("\n", "%0A").replace("\r", "%0D");
  }

  private static String unescape(String field) {
    return field.replace("%0D", "\r").replace("%0A", "\n").replace("%09", "\t").replace("%25", "%");
  }
}
