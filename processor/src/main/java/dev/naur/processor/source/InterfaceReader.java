package dev.naur.processor.source;

import dev.naur.Grammar.Notation;
import dev.naur.grammar.internal.assembly.Declaration;
import dev.naur.grammar.internal.assembly.MemberHandle;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.RuleText;
import dev.naur.processor.types.JavaTypes;
import dev.naur.processor.types.UnresolvedException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Reads the declarations of one interface from its source, in the order that gives them meaning.
 */
final class InterfaceReader {
  private static final Set<String> READ_ELSEWHERE = Set.of("Example", "Expected", "Missing");

  private final ReadContext context;
  private final TypeElement type;
  private final List<Declaration> declarations = new ArrayList<>();

  private InterfaceReader(ReadContext context, TypeElement type) {
    this.context = context;
    this.type = type;
  }

  static List<Declaration> read(ReadContext context, TypeElement type) {
    InterfaceReader reader = new InterfaceReader(context, type);
    reader.readInterface();
    membersOf(type).forEach(reader::readMember);
    reader.declarations.addAll(SettingsReader.read(context, type));
    return reader.declarations;
  }

  private void readInterface() {
    AnnotationMirror grammar = Objects.requireNonNull(Annotations.grammar(type));
    Origins.Site site = context.site(type, type, grammar);
    List<String> files = new ArrayList<>(Annotations.strings(grammar, "files"));
    for (int i = 0; i < files.size(); i++) {
      String file = files.get(i);
      String content = GrammarFiles.read(context, type, file);
      if (content != null) {
        RuleText text = context.origins().text(site, content, file, notation(grammar));
        declarations.add(new Declaration(Declaration.Kind.FILE, text, null));
        // What it imports is stored with it, and so reaches heirs.
        for (String name : dev.naur.grammar.internal.notation.Notation.companions(text)) {
          if (files.stream().noneMatch(known -> ("/" + known).endsWith("/" + name))) {
            files.add(file.substring(0, file.lastIndexOf('/') + 1) + name);
          }
        }
      }
    }
    for (String name : Annotations.strings(grammar, "tokens")) {
      RuleText text = context.origins().text(site, name, null);
      declarations.add(new Declaration(Declaration.Kind.TOKEN_NAME, text, null));
    }
    for (String name : List.of("Rule", "Token", "Skip")) {
      Annotations.on(type, name).forEach(annotation -> declare(type, annotation, null));
    }
    for (AnnotationMirror annotation : Annotations.on(type, "Action")) {
      refuse(
          type,
          annotation,
          "@Action on the interface has no action to give\nPut it on a"
              + " static or default method, a record or a constant.");
    }
  }

  private static Notation notation(AnnotationMirror grammar) {
    List<Object> given = Annotations.values(grammar, "notation");
    if (given.isEmpty()) {
      return Notation.AUTO;
    } else if (given.get(0) instanceof Element constant) {
      return Notation.valueOf(constant.getSimpleName().toString());
    }
    throw new UnresolvedException("the notation in @Grammar");
  }

  /** Compilers keep the source order within each kind of member, but not across kinds. */
  static List<Element> membersOf(TypeElement owner) {
    List<? extends Element> enclosed = owner.getEnclosedElements();
    List<Element> members = new ArrayList<>();
    for (TypeElement nested : ElementFilter.typesIn(enclosed)) {
      if (Annotations.grammar(nested) == null) {
        members.add(nested);
        members.addAll(membersOf(nested));
      }
    }
    members.addAll(ElementFilter.fieldsIn(enclosed));
    members.addAll(ElementFilter.methodsIn(enclosed));
    return members;
  }

  private void readMember(Element element) {
    List<AnnotationMirror> annotations = new ArrayList<>();
    for (AnnotationMirror annotation : Annotations.on(element)) {
      String name = Annotations.simpleName(annotation);
      if (name.equals("Skip") || name.equals("Indentation")) {
        refuse(
            element,
            annotation,
            "@" + name + " holds for the whole grammar\nPut it on " + type.getSimpleName() + ".");
      } else if (!READ_ELSEWHERE.contains(name) && !isAccessor(element)) {
        annotations.add(annotation);
      }
    }
    boolean isAbstract =
        element instanceof ExecutableElement
            && element.getModifiers().contains(Modifier.ABSTRACT)
            && JavaTypes.ownerOf(element).equals(type);
    if (isAbstract) {
      readEntry((ExecutableElement) element, annotations);
    } else if (annotations.stream().anyMatch(a -> Annotations.simpleName(a).equals("Custom"))) {
      readCustom((ExecutableElement) element, annotations);
    } else if (!annotations.isEmpty()) {
      String mistake = MemberReader.whyNoAction(element, type);
      Member member = member(MemberHandle.Role.ACTION, element, annotations.get(0), mistake);
      annotations.forEach(annotation -> declare(element, annotation, member));
    }
  }

  /** An annotation on a record's component is copied to its field, and refused there. */
  static boolean isAccessor(Element element) {
    return element instanceof ExecutableElement method
        && method.getParameters().isEmpty()
        && ElementFilter.fieldsIn(JavaTypes.ownerOf(method).getEnclosedElements()).stream()
            .anyMatch(
                field ->
                    field.getSimpleName().contentEquals(method.getSimpleName())
                        && !field.getModifiers().contains(Modifier.STATIC)
                        && !Annotations.on(field).isEmpty());
  }

  private void readEntry(ExecutableElement method, List<AnnotationMirror> annotations) {
    context.types().requireResolved(method);
    // EntryFinder reports the methods of another form, inherited ones too.
    boolean sound = MemberReader.givesParser(method, method.getReturnType());
    Member member =
        context.members().of(sound ? MemberHandle.Role.ENTRY : MemberHandle.Role.BROKEN, method);
    if (sound && annotations.isEmpty()) {
      RuleText text = context.origins().text(context.site(type, method, null), "", null);
      declarations.add(new Declaration(Declaration.Kind.ENTRY, text, member));
    }
    for (AnnotationMirror annotation : annotations) {
      String name = Annotations.simpleName(annotation);
      if (name.equals("Rule") || name.equals("Token")) {
        declare(method, annotation, member);
      } else {
        if (sound) {
          refuse(
              method,
              annotation,
              "@"
                  + name
                  + " needs a method with a body\nMake "
                  + method.getSimpleName()
                  + " a static or default method.");
        }
        declare(method, annotation, context.members().of(MemberHandle.Role.BROKEN, method));
      }
    }
  }

  private void readCustom(ExecutableElement method, List<AnnotationMirror> annotations) {
    context.types().requireResolved(method);
    String mistake;
    if (!MemberReader.givesParser(method, method.getReturnType())) {
      mistake =
          "a @Custom rule has another form\nWrite static or default Parser<T> "
              + method.getSimpleName()
              + "(), without parameters.";
    } else if (annotations.size() > 1) {
      mistake =
          "a @Custom rule is its parser, and has no rule text\nRemove one of the annotations.";
    } else {
      mistake = MemberReader.whyNoAction(method, type);
    }
    for (AnnotationMirror annotation : annotations) {
      if (Annotations.simpleName(annotation).equals("Custom")) {
        declare(method, annotation, member(MemberHandle.Role.CUSTOM, method, annotation, mistake));
      }
    }
  }

  private Member member(
      MemberHandle.Role role,
      Element element,
      AnnotationMirror annotation,
      @Nullable String mistake) {
    String hidden = MemberReader.whyNotCalled(element);
    mistake = hidden != null ? hidden : mistake;
    if (mistake != null) {
      refuse(element, annotation, mistake);
    }
    return context.members().of(mistake == null ? role : MemberHandle.Role.BROKEN, element);
  }

  private void declare(Element element, AnnotationMirror annotation, @Nullable Member member) {
    Declaration.Kind kind =
        Annotations.values(annotation, "notKeyword").contains(true)
            ? Declaration.Kind.NOT_KEYWORD_TOKEN
            : Declaration.Kind.valueOf(Annotations.simpleName(annotation).toUpperCase(Locale.ROOT));
    Origins.Site site = context.site(type, element, annotation);
    RuleText text = context.origins().text(site, Annotations.string(annotation, "value"), null);
    declarations.add(new Declaration(kind, text, member));
  }

  private void refuse(Element element, AnnotationMirror annotation, String message) {
    context.report(ProblemCode.BAD_MEMBER, message, context.whole(type, element, annotation));
  }
}
