package dev.naur.processor.binding;

import dev.naur.processor.grammar.Alternative;
import dev.naur.processor.grammar.Code;
import dev.naur.processor.grammar.Definition;
import dev.naur.processor.grammar.Expr;
import dev.naur.processor.grammar.Level;
import dev.naur.processor.grammar.Names;
import dev.naur.processor.grammar.Place;
import dev.naur.processor.grammar.Printer;
import dev.naur.processor.notation.Notation;
import dev.naur.processor.notation.Notation.Reading;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Gives each {@code @Action} of one interface to the alternatives that it names or restates. */
final class ActionTexts {
  private record Whole(Expr.Ref rule, Member action) {}

  private static final int MAX_LISTED = 12;

  private final Context context;
  private final TypeElement type;
  private final RuleTable table;
  private final List<Whole> wholes = new ArrayList<>();

  ActionTexts(Context context, TypeElement type, RuleTable table) {
    this.context = context;
    this.type = type;
    this.table = table;
  }

  void add(List<Declaration> declarations) {
    for (Declaration declaration : declarations) {
      Member action = declaration.member();
      if (declaration.kind() == Declaration.Kind.ACTION && action != null) {
        Reading reading = Notation.read(declaration.text());
        context.problems().addAll(reading.problems());
        table.actionLost |= !reading.problems().isEmpty();
        reading.definitions().forEach(definition -> add(definition, action));
      }
    }
    // An action for a whole rule leaves alone the alternatives that were given their own.
    wholes.forEach(this::takeAll);
  }

  private void add(Definition definition, Member action) {
    List<Alternative> alternatives = definition.alternatives();
    String name = definition.name();
    Draft rule;
    if (name != null) {
      rule = table.find(name, definition.place().source());
    } else {
      name = action.ruleName();
      List<Draft> candidates = table.candidates(name);
      rule = candidates.size() == 1 ? candidates.get(0) : null;
      if (alternatives.stream().allMatch(a -> a.body() instanceof Expr.Ref)
          && (alternatives.size() == 1 || rule == null)) {
        alternatives.forEach(a -> wholes.add(new Whole((Expr.Ref) a.body(), action)));
        return;
      }
    }
    if (rule == null) {
      noRule(name, definition.place());
    } else if (alternatives.isEmpty()) {
      rule.broken = true;
    } else {
      for (Alternative alternative : alternatives) {
        restate(rule, alternative, action);
      }
    }
  }

  private void takeAll(Whole whole) {
    Place place = whole.rule().place();
    Draft rule = table.find(whole.rule().name(), place.source());
    if (rule == null) {
      noRule(whole.rule().name(), place);
      return;
    }
    boolean taken = false;
    for (int i = 0; i < rule.cases.size(); i++) {
      Draft.Case c = rule.cases.get(i);
      if (!hasOwnAction(c)) {
        give(rule, i, new Draft.Case(c.alternative(), whole.action(), place, type));
        taken = true;
      }
    }
    if (!taken) {
      unmatched(
          rule,
          "<"
              + rule.name
              + "> has no alternative that still needs an action\nRemove one of its actions.",
          place);
    }
  }

  private void restate(Draft rule, Alternative restated, Member action) {
    Place place = restated.body().place();
    String shape = shape(rule, restated);
    for (int i = 0; i < rule.cases.size(); i++) {
      Draft.Case c = rule.cases.get(i);
      Alternative original = c.alternative();
      if (!shape(rule, original).equals(shape) || !sameLevel(restated.level(), original.level())) {
        continue;
      }
      if (c.action() != null && hasOwnAction(c)) {
        unmatched(
            rule,
            "this alternative of <"
                + rule.name
                + "> already has the action "
                + c.action().name()
                + "\nRemove one of the two.",
            place);
      } else {
        boolean keepLabels = hasLabel(original.body()) && !hasLabel(restated.body());
        Expr body = keepLabels ? original.body() : restated.body();
        give(
            rule,
            i,
            new Draft.Case(new Alternative(body, original.level(), null), action, place, type));
      }
      return;
    }
    unmatched(
        rule,
        "<"
            + rule.name
            + "> has no such alternative\n"
            + listed(rule)
            + "Restate one of these, or add the alternative with @Rule.",
        place);
  }

  private static String listed(Draft rule) {
    StringBuilder list = new StringBuilder("It has:\n");
    rule.cases.stream()
        .limit(MAX_LISTED)
        .forEach(c -> list.append("  ").append(Printer.print(c.alternative())).append('\n'));
    return list.append(rule.cases.size() > MAX_LISTED ? "  ...\n" : "").toString();
  }

  private String shape(Draft rule, Alternative alternative) {
    return Printer.shape(table.resolve(alternative.body(), rule.parameters));
  }

  private static boolean sameLevel(@Nullable Level restated, @Nullable Level original) {
    return restated == null
        || (original != null
            && restated.kind() == original.kind()
            && restated.number() == original.number());
  }

  private static boolean hasLabel(Expr e) {
    return e instanceof Expr.Labelled || e.parts().stream().anyMatch(ActionTexts::hasLabel);
  }

  private boolean hasOwnAction(Draft.Case c) {
    return c.action() != null && type.equals(c.by());
  }

  private void give(Draft rule, int index, Draft.Case c) {
    rule.cases.set(index, c);
    rule.changedBy(type.getSimpleName().toString());
  }

  private void noRule(String name, Place place) {
    if (!table.incomplete) {
      context.report(
          Code.UNMATCHED_ACTION,
          "there is no rule <"
              + name
              + "> to give this action to\n"
              + table
                  .suggestion(name)
                  .orElse(
                      "Write @Action(\"<name>\") or @Action(\"<name> ::= ...\") for a rule that stands"
                          + " elsewhere, or define the rule here with @Rule."),
          place);
    }
    table.actionLost = true;
    table.explained.add(Names.loose(name));
  }

  private void unmatched(Draft rule, String message, Place place) {
    if (!rule.broken) {
      context.report(Code.UNMATCHED_ACTION, message, place);
    }
    rule.actionLost = true;
  }
}
