package dev.naur.processor.source;

import dev.naur.grammar.internal.assembly.RuleDraft;
import dev.naur.grammar.internal.assembly.RuleTable;
import dev.naur.grammar.internal.model.Example;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.RuleNames;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;

/** Reads the interface's own {@code @Example}s. A parent's need not hold for its heir. */
public final class ExampleReader {
  private final ReadContext context;
  private final RuleTable table;
  private final List<Example> examples = new ArrayList<>();

  private ExampleReader(ReadContext context, RuleTable table) {
    this.context = context;
    this.table = table;
  }

  public static List<Example> read(ReadContext context, RuleTable table) {
    ExampleReader reader = new ExampleReader(context, table);
    reader.read(context.grammar());
    InterfaceReader.membersOf(context.grammar()).forEach(reader::read);
    return List.copyOf(reader.examples);
  }

  private void read(Element element) {
    for (AnnotationMirror annotation : Annotations.on(element, "Example")) {
      Place place = context.whole(context.grammar(), element, annotation);
      String name = RuleNames.unbracketed(Annotations.string(annotation, "rule"));
      List<RuleDraft> rules = name.isEmpty() ? rulesOf(element) : table.candidates(name);
      if (rules.size() != 1 || !rules.get(0).parameters.isEmpty()) {
        if (!table.isIncomplete() && !table.hasLostAction()) {
          refuse(name, rules, place);
        }
        continue;
      }
      for (String input : Annotations.strings(annotation, "accepts")) {
        examples.add(new Example(rules.get(0).name, input, true, place));
      }
      for (String input : Annotations.strings(annotation, "rejects")) {
        examples.add(new Example(rules.get(0).name, input, false, place));
      }
    }
  }

  private List<RuleDraft> rulesOf(Element member) {
    return member.equals(context.grammar())
        ? List.of()
        : table.rulesOf(member, member.getSimpleName().toString());
  }

  private void refuse(String name, List<RuleDraft> rules, Place place) {
    if (rules.size() == 1) {
      context.report(
          ProblemCode.EXAMPLE,
          "<"
              + rules.get(0).name
              + "> is a template, and matches nothing"
              + " without its arguments\nGive the example for a rule that uses it.",
          place);
    } else if (name.isEmpty()) {
      context.report(
          ProblemCode.EXAMPLE,
          "it is not clear which rule this example is for\nName it, as in"
              + " @Example(rule = \"name\", accepts = ...).",
          place);
    } else if (rules.isEmpty()) {
      String advice = table.suggestion(name).orElse("Name a rule of this grammar.");
      context.report(
          ProblemCode.UNDEFINED_RULE,
          "there is no rule <" + name + "> for this example\n" + advice,
          place);
    } else {
      context.report(ProblemCode.CONFLICTING_RULE, RuleTable.ambiguity(name, rules), place);
    }
  }
}
