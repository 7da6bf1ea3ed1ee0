package dev.naur.processor.source;

import dev.naur.grammar.internal.model.RuleNames;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Finds the member that was meant as a rule that nobody defined. */
public final class MisplacedRules {
  private MisplacedRules() {}

  /** What to do, if a member of that name lacks only the annotation that would make it a rule. */
  public static Optional<String> advice(TypeElement grammar, String name) {
    for (Element member : InterfaceReader.membersOf(grammar)) {
      String own = member.getSimpleName().toString();
      if (!RuleNames.loose(own).equals(RuleNames.loose(name))
          || !Annotations.on(member).isEmpty()) {
        continue;
      }
      if (member.getKind() == ElementKind.RECORD) {
        return Optional.of(
            "The record " + own + " is a rule only if a @Rule or @Token stands on it.");
      } else if (member.getKind() == ElementKind.ENUM) {
        return Optional.of(
            "The enum " + own + " is a rule only if its constants have a @Rule without a head.");
      } else if (member instanceof ExecutableElement method
          && !method.getModifiers().contains(Modifier.ABSTRACT)
          && MemberReader.givesParser(method, method.getReturnType())) {
        return Optional.of("To make the parser " + own + "() that rule, put @Custom on it.");
      }
    }
    return Optional.empty();
  }
}
