package dev.naur.grammar.internal.assembly;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Definition;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Level;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.RuleNames;
import dev.naur.grammar.internal.model.RuleText;
import dev.naur.grammar.internal.notation.scan.Reading;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives each {@code @Action} of one layer to the alternatives that it names or restates. */
final class ActionAttacher {
  private record Whole(Expr.Ref rule, MemberHandle action) {}

  private static final int MAX_LISTED = 12;

  private final Layer layer;
  private final RuleTable table;
  private final List<Whole> wholes = new ArrayList<>();

  ActionAttacher(Layer layer, RuleTable table) {
    this.layer = layer;
    this.table = table;
  }

  void attach() {
    for (Declaration declaration : layer.declarations(Declaration.Kind.ACTION)) {
      MemberHandle action = declaration.member();
      if (action != null && !takesLabel(declaration.text(), action)) {
        Reading reading = table.read(declaration.text());
        table.actionLost |= !reading.problems().isEmpty();
        reading.definitions().forEach(definition -> add(definition, action));
      }
    }
    // An action for a whole rule leaves alone the alternatives that were given their own.
    wholes.forEach(this::takeAll);
  }

  /** Whether the text is about a {@code # Label} of an ANTLR grammar, and has been dealt with. */
  private boolean takesLabel(RuleText text, MemberHandle action) {
    String written = text.text().strip();
    boolean isLabel = written.startsWith("#");
    String name = isLabel ? written.substring(1).strip() : RuleNames.unbracketed(written);
    if (table.settings.lexer == null || (!isLabel && table.find(name, text) != null)) {
      return isLabel && table.incomplete;
    }
    Place place = new Place(text, 0, text.text().length());
    Set<String> labels = new HashSet<>();
    for (RuleDraft rule : table.rules()) {
      labels.addAll(rule.labels);
      for (int i = 0; i < rule.labels.size() && !name.isEmpty(); i++) {
        RuleDraft.Case c = rule.cases.get(i);
        if (rule.labels.get(i).equals(name) && !isTaken(rule, c, place)) {
          give(rule, i, new RuleDraft.Case(c.alternative(), action, place, layer));
        }
      }
    }
    labels.remove("");
    if (isLabel && !labels.contains(name)) {
      table.report(
          ProblemCode.UNMATCHED_ACTION,
          "no alternative has the label # "
              + name
              + "\n"
              + RuleNames.nearest(name, labels)
                  .map("Did you mean # %s?"::formatted)
                  .orElse("For a whole rule, write @Action(\"<name>\")."),
          place);
      table.actionLost = true;
    }
    return isLabel || labels.contains(name);
  }

  /** Reports a second action of this layer for one alternative. */
  private boolean isTaken(RuleDraft rule, RuleDraft.Case c, Place place) {
    if (c.action() == null || !hasOwnAction(c)) {
      return false;
    }
    unmatched(
        rule,
        "this alternative of <"
            + rule.name
            + "> already has the action "
            + c.action().name()
            + "\nRemove one of the two.",
        place);
    return true;
  }

  private void add(Definition definition, MemberHandle action) {
    List<Alternative> alternatives = definition.alternatives();
    String name = definition.name();
    RuleDraft rule;
    if (name != null) {
      rule = table.find(name, definition.place().source());
    } else {
      name = action.ruleName();
      List<RuleDraft> candidates = table.candidates(name);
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
    RuleDraft rule = table.find(whole.rule().name(), place.source());
    if (rule == null) {
      noRule(whole.rule().name(), place);
      return;
    }
    boolean taken = false;
    for (int i = 0; i < rule.cases.size(); i++) {
      RuleDraft.Case c = rule.cases.get(i);
      if (!hasOwnAction(c)) {
        give(rule, i, new RuleDraft.Case(c.alternative(), whole.action(), place, layer));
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

  private void restate(RuleDraft rule, Alternative restated, MemberHandle action) {
    Place place = restated.body().place();
    String shape = shape(rule, restated);
    for (int i = 0; i < rule.cases.size(); i++) {
      RuleDraft.Case c = rule.cases.get(i);
      Alternative original = c.alternative();
      if (!shape(rule, original).equals(shape) || !sameLevel(restated.level(), original.level())) {
        continue;
      }
      if (!isTaken(rule, c, place)) {
        boolean keepLabels = hasLabel(original.body()) && !hasLabel(restated.body());
        Expr body = keepLabels ? original.body() : restated.body();
        give(
            rule,
            i,
            new RuleDraft.Case(
                new Alternative(body, original.level(), null), action, place, layer));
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

  private static String listed(RuleDraft rule) {
    StringBuilder list = new StringBuilder("It has:\n");
    rule.cases.stream()
        .limit(MAX_LISTED)
        .forEach(c -> list.append("  ").append(Printer.print(c.alternative())).append('\n'));
    return list.append(rule.cases.size() > MAX_LISTED ? "  ...\n" : "").toString();
  }

  private String shape(RuleDraft rule, Alternative alternative) {
    return Printer.shape(table.resolve(alternative.body(), rule.parameters));
  }

  private static boolean sameLevel(@Nullable Level restated, @Nullable Level original) {
    return restated == null
        || (original != null
            && restated.kind() == original.kind()
            && restated.number() == original.number());
  }

  private static boolean hasLabel(Expr e) {
    return e instanceof Expr.Labelled || e.parts().stream().anyMatch(ActionAttacher::hasLabel);
  }

  private boolean hasOwnAction(RuleDraft.Case c) {
    return c.action() != null && layer.equals(c.by());
  }

  private void give(RuleDraft rule, int index, RuleDraft.Case c) {
    rule.cases.set(index, c);
    rule.changedBy(layer.name);
  }

  private void noRule(String name, Place place) {
    if (!table.incomplete) {
      table.report(
          ProblemCode.UNMATCHED_ACTION,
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
    table.explained.add(RuleNames.loose(name));
  }

  private void unmatched(RuleDraft rule, String message, Place place) {
    if (!rule.broken) {
      table.report(ProblemCode.UNMATCHED_ACTION, message, place);
    }
    rule.actionLost = true;
  }
}
