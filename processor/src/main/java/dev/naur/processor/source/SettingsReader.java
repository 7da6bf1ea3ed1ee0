package dev.naur.processor.source;

import dev.naur.grammar.internal.assembly.Declaration;
import dev.naur.grammar.internal.assembly.MemberHandle;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.RuleText;
import dev.naur.processor.types.JavaTypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Reads what an interface says beside its rules: how it cuts tokens, and what errors give. */
final class SettingsReader {
  private final ReadContext context;
  private final TypeElement type;
  private final List<Declaration> declarations = new ArrayList<>();

  private SettingsReader(ReadContext context, TypeElement type) {
    this.context = context;
    this.type = type;
  }

  static List<Declaration> read(ReadContext context, TypeElement type) {
    SettingsReader reader = new SettingsReader(context, type);
    reader.readLexing(Objects.requireNonNull(Annotations.grammar(type)));
    Annotations.on(type, "Indentation").forEach(reader::readIndentation);
    reader.readAboutRules(type);
    for (Element member : InterfaceReader.membersOf(type)) {
      if (!InterfaceReader.isAccessor(member)) {
        reader.readAboutRules(member);
      }
    }
    return reader.declarations;
  }

  private void readLexing(AnnotationMirror grammar) {
    if (Annotations.flag(grammar, "longestMatch")) {
      declare(Declaration.Kind.LONGEST_MATCH, text(type, grammar, ""), "", null);
    }
    String contextual = Annotations.string(grammar, "contextual");
    if (!contextual.isBlank()) {
      declare(Declaration.Kind.CONTEXTUAL, text(type, grammar, contextual), "", null);
    }
    if (Annotations.flag(grammar, "ignoreCase")) {
      declare(Declaration.Kind.IGNORE_CASE, text(type, grammar, ""), "", null);
    }
  }

  private void readIndentation(AnnotationMirror annotation) {
    String brackets =
        Annotations.values(annotation, "brackets").isEmpty()
            ? Declaration.USUAL_BRACKETS
            : Annotations.string(annotation, "brackets");
    String continuation = Annotations.string(annotation, "continuation");
    declare(Declaration.Kind.INDENTATION, text(type, annotation, brackets), continuation, null);
  }

  private void readAboutRules(Element element) {
    for (AnnotationMirror annotation : Annotations.on(element, "Expected")) {
      String rule = Annotations.string(annotation, "rule");
      Member member = rule.isBlank() && !element.equals(type) ? member(element) : null;
      String as = Annotations.string(annotation, "as");
      declare(Declaration.Kind.EXPECTED, text(element, annotation, rule), as, member);
    }
    for (AnnotationMirror annotation : Annotations.on(element, "Missing")) {
      RuleText rule = text(element, annotation, Annotations.string(annotation, "value"));
      String mistake = whyNoStandIn(element);
      if (mistake == null) {
        declare(Declaration.Kind.MISSING, rule, "", member(element));
      } else {
        context.report(ProblemCode.BAD_MEMBER, mistake, rule.whole());
      }
    }
  }

  private @Nullable String whyNoStandIn(Element element) {
    if (element.equals(type)
        || (element instanceof TypeElement && element.getKind() != ElementKind.RECORD)) {
      return "@Missing cannot stand on "
          + element.getSimpleName()
          + ", which gives no value\nPut it on a record, a static or default method, or a constant.";
    }
    String hidden = MemberReader.whyNotCalled(element);
    String mistake = hidden != null ? hidden : MemberReader.whyNoAction(element, type);
    if (mistake != null) {
      return mistake;
    }
    List<Member.Parameter> parameters = member(element).parameters();
    if (parameters.size() > 1
        || !parameters.stream().allMatch(p -> JavaTypes.is(p.target().type(), "dev.naur.Span"))) {
      return "the stand-in %s has no captures to take\nGive it no %s, or one Span."
          .formatted(
              element.getSimpleName(),
              element instanceof ExecutableElement ? "parameter" : "component");
    }
    return null;
  }

  private Member member(Element element) {
    return context.members().of(MemberHandle.Role.ACTION, element);
  }

  private RuleText text(Element element, AnnotationMirror annotation, String text) {
    return context.origins().text(context.site(type, element, annotation), text, null);
  }

  private void declare(
      Declaration.Kind kind, RuleText text, String argument, @Nullable Member member) {
    declarations.add(new Declaration(kind, text, argument, member));
  }
}
