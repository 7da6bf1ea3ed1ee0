package dev.naur.grammar.internal.assembly;

import dev.naur.grammar.internal.model.Definition;
import dev.naur.grammar.internal.model.Lexer;
import dev.naur.grammar.internal.model.Lexing;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.RuleNames;
import dev.naur.grammar.internal.notation.scan.Directives;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Adds the settings of one layer's files and annotations to those it has inherited. */
final class SettingsMerger {
  private final Layer layer;
  private final RuleTable table;
  private final Settings settings;

  /** The meaning of what this layer's annotations have given, by their kind and rule. */
  private final Map<List<Object>, Object> given = new HashMap<>();

  SettingsMerger(Layer layer, RuleTable table) {
    this.layer = layer;
    this.table = table;
    this.settings = table.settings;
  }

  /** Takes the lines of each file, by its name. The layer's rules and actions are all in place. */
  void merge(Map<String, Directives> files) {
    files.forEach(this::inherit);
    layer.declarations.forEach(this::read);
    if (settings.indentation != null) {
      settings.indentation = settle(settings.indentation, "@Indentation", "attributes");
    }
    Overridable<Lexer> lexer = settings.lexer;
    if (lexer != null && lexer.rival() != null) {
      table.report(
          ProblemCode.CONFLICTING_RULE,
          "%s and %s each have a lexer, and a grammar can have only one\nImport one into the other."
              .formatted(lexer.source(), lexer.rival()),
          layer.place);
      settings.lexer = lexer.settled();
    }
    settings.expected.replaceAll(
        (rule, text) -> settle(text, "@Expected", "texts for <" + rule + ">"));
    settings.standIns.replaceAll(
        (rule, member) -> settle(member, "@Missing", "stand-ins for <" + rule + ">"));
  }

  private void inherit(String name, Directives directives) {
    Settings file = new Settings();
    file.longestMatch = directives.settings().contains(Directives.Setting.LONGEST_MATCH);
    file.ignoreCase = directives.settings().contains(Directives.Setting.IGNORE_CASE);
    file.contextuals.addAll(directives.contextuals());
    // The line has no attributes to give, so it leaves a parent's alone.
    if (directives.settings().contains(Directives.Setting.INDENTATION)
        && settings.indentation == null) {
      Lexing.Indentation usual = new Lexing.Indentation(Declaration.USUAL_BRACKETS, "");
      file.indentation = Overridable.of(usual, usual, name);
    }
    for (Directives.Expected line : directives.expected()) {
      RuleDraft rule = named(line.rule().name(), "@expected", line.rule().place());
      if (rule != null) {
        Overridable<String> text = Overridable.of(line.text(), line.text(), name);
        Overridable<String> earlier = file.expected.put(rule.name, text);
        if (earlier != null && !earlier.value().equals(line.text())) {
          refuseSecond("@expected", rule, line.rule().place());
        }
      }
    }
    settings.inherit(file);
  }

  private void read(Declaration declaration) {
    switch (declaration.kind()) {
      case LONGEST_MATCH -> settings.longestMatch = true;
      case IGNORE_CASE -> settings.ignoreCase = true;
      case CONTEXTUAL -> table.read(declaration.text()).definitions().forEach(this::contextual);
      case INDENTATION -> indentation(declaration);
      case EXPECTED -> {
        String text = declaration.argument();
        give(settings.expected, "@Expected", declaration, Overridable.of(text, text, layer.name));
      }
      case MISSING -> {
        Object member = Objects.requireNonNull(declaration.member()).identity();
        Overridable<Declaration> standIn = Overridable.of(declaration, member, layer.name);
        give(settings.standIns, "@Missing", declaration, standIn);
      }
      default -> {}
    }
  }

  private void contextual(Definition definition) {
    if (definition.name() == null) {
      definition.alternatives().forEach(each -> settings.contextuals.add(each.body()));
    } else {
      table.report(
          ProblemCode.SYNTAX,
          "contextual names literals and tokens, and defines no rule\nDefine <%1$s> with @Token, and write contextual = \"<%1$s>\"."
              .formatted(definition.name()),
          definition.place());
    }
  }

  private void indentation(Declaration declaration) {
    Lexing.Indentation attributes =
        new Lexing.Indentation(declaration.text().text(), declaration.argument());
    String mistake = mistakeIn(attributes);
    if (mistake != null) {
      table.report(ProblemCode.BAD_MEMBER, mistake, declaration.place());
    }
    Overridable<Lexing.Indentation> own = Overridable.of(attributes, attributes, layer.name);
    settings.indentation =
        settings.indentation == null ? own : settings.indentation.replacedBy(own);
  }

  private static @Nullable String mistakeIn(Lexing.Indentation attributes) {
    int[] brackets = attributes.brackets().codePoints().toArray();
    String advice = "\nWrite each opening character before its closing one, as in \"()[]\".";
    if (attributes.brackets().codePoints().anyMatch(Character::isWhitespace)) {
      return "brackets has white space, which is no bracket" + advice;
    } else if (brackets.length % 2 != 0) {
      return "brackets is made of pairs, and has an odd number of characters" + advice;
    }
    for (int open = 0; open < brackets.length; open += 2) {
      for (int close = 1; close < brackets.length; close += 2) {
        if (brackets[open] == brackets[close]) {
          return "in brackets, '%s' both opens and closes, so its depth cannot be counted%s"
              .formatted(Character.toString(brackets[open]), advice);
        }
      }
    }
    return attributes.continuation().chars().anyMatch(c -> c == '\n' || c == '\r')
        ? "continuation has a line break\nGive only the text before it, as in continuation = \"\\\\\"."
        : null;
  }

  private <T> void give(
      Map<String, Overridable<T>> byRule,
      String annotation,
      Declaration declaration,
      Overridable<T> own) {
    RuleDraft rule = ruleOf(declaration, annotation);
    if (rule != null) {
      Object earlier = given.put(List.of(annotation, rule.name), own.meaning());
      if (earlier != null && !earlier.equals(own.meaning())) {
        refuseSecond(annotation, rule, declaration.place());
      }
      byRule.merge(rule.name, own, Overridable::replacedBy);
    }
  }

  private void refuseSecond(String annotation, RuleDraft rule, Place place) {
    table.report(
        ProblemCode.CONFLICTING_RULE,
        "<" + rule.name + "> already has another " + annotation + "\nRemove one of the two.",
        place);
  }

  /** The rule that an annotation names, else that of its member; null after an error. */
  private @Nullable RuleDraft ruleOf(Declaration declaration, String annotation) {
    String name = RuleNames.unbracketed(declaration.text().text().strip());
    if (!name.isEmpty()) {
      return named(name, annotation, declaration.place());
    }
    MemberHandle member = declaration.member();
    List<RuleDraft> rules =
        member == null ? List.of() : table.rulesOf(member.identity(), member.name());
    if (rules.size() == 1) {
      return rules.get(0);
    } else if (!table.incomplete && !table.actionLost) {
      String sample =
          declaration.kind() == Declaration.Kind.MISSING
              ? "\"<name>\""
              : "rule = \"name\", as = ...";
      table.report(
          ProblemCode.BAD_MEMBER,
          "it is not clear which rule this %1$s is for\nName it, as in %1$s(%2$s)."
              .formatted(annotation, sample),
          declaration.place());
    }
    return null;
  }

  private @Nullable RuleDraft named(String name, String annotation, Place place) {
    List<RuleDraft> rules = table.candidates(name);
    if (rules.size() == 1) {
      return rules.get(0);
    } else if (!rules.isEmpty()) {
      table.report(ProblemCode.CONFLICTING_RULE, RuleTable.ambiguity(name, rules), place);
    } else if (!table.incomplete) {
      String advice = table.suggestion(name).orElse("Name a rule of this grammar.");
      table.report(
          ProblemCode.UNDEFINED_RULE,
          "there is no rule <" + name + "> for this " + annotation + "\n" + advice,
          place);
    }
    return null;
  }

  private <T> Overridable<T> settle(Overridable<T> setting, String annotation, String what) {
    if (setting.rival() == null) {
      return setting;
    }
    table.report(
        ProblemCode.CONFLICTING_RULE,
        "%s and %s give %s different %s\nSay which holds, with %s in %s."
            .formatted(setting.source(), setting.rival(), annotation, what, annotation, layer.name),
        layer.place);
    return setting.settled();
  }
}
