package dev.naur.grammar.internal.assembly;

import dev.naur.grammar.internal.model.Definition;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.model.RuleNames;
import dev.naur.grammar.internal.model.RuleText;
import dev.naur.grammar.internal.notation.Notation;
import java.util.ArrayList;
import java.util.List;

/** Takes in the grammar files of one layer, each as if it were a parent. */
final class FileMerger {
  private final Layer layer;
  private final RuleTable table;

  FileMerger(Layer layer, RuleTable table) {
    this.layer = layer;
    this.table = table;
  }

  void merge() {
    // These wait, as a =/ in the first file may add to a rule of the second.
    List<Definition> additions = new ArrayList<>();
    for (Declaration file : layer.declarations(Declaration.Kind.FILE)) {
      Notation notation = Notation.of(file.text());
      List<Definition> definitions = table.read(file.text()).definitions();
      definitions.stream().filter(Definition::adds).forEach(additions::add);
      table.inherit(tableOf(definitions, String.valueOf(file.text().file()), notation));
      RuleTable core = tableOf(notation.coreRules(), notation.name(), notation);
      core.rules().forEach(rule -> rule.weak = true);
      table.inherit(core);
    }
    for (Definition addition : additions) {
      RuleDraft rule = DefinitionMerger.base(table, addition);
      rule.changedBy(String.valueOf(addition.place().source().file()));
      if (DefinitionMerger.checkParameters(table, rule, addition)) {
        rule.add(addition, null, null);
      }
    }
    layer.declarations(Declaration.Kind.TOKEN_NAME).forEach(name -> markToken(name.text()));
  }

  private RuleTable tableOf(List<Definition> definitions, String source, Notation notation) {
    RuleTable file = new RuleTable(table.problems);
    RuleDraft.Spelling spelling =
        notation.ignoresCaseOfNames() ? RuleDraft.Spelling.ANY_CASE : RuleDraft.Spelling.EXACT;
    for (Definition definition : definitions) {
      String name = definition.name();
      if (name == null) {
        DefinitionMerger.headless(file, definition);
      } else if (!definition.adds()) {
        RuleDraft rule = file.find(name, definition.place().source());
        if (rule == null) {
          rule = file.add(new RuleDraft(name, spelling, source, definition.place()));
          rule.parameters = definition.parameters();
        }
        if (notation.spellsOutSpace()) {
          rule.traits.add(Rule.Trait.UNSKIPPED);
        }
        if (DefinitionMerger.checkParameters(file, rule, definition)) {
          rule.add(definition, null, null);
        }
      }
    }
    file.rules().forEach(rule -> rule.weak = rule.isProse());
    return file;
  }

  private void markToken(RuleText text) {
    String name = RuleNames.unbracketed(text.text());
    List<RuleDraft> rules = table.candidates(name);
    Place place = new Place(text, 0, text.text().length());
    if (rules.size() == 1) {
      rules.get(0).changedBy(layer.name);
      rules.get(0).traits.add(Rule.Trait.TOKEN);
    } else if (!rules.isEmpty()) {
      table.report(ProblemCode.CONFLICTING_RULE, RuleTable.ambiguity(name, rules), place);
    } else if (!table.incomplete) {
      table.report(
          ProblemCode.UNDEFINED_RULE,
          "no grammar file or parent has a rule <"
              + name
              + "> to make a token\n"
              + table.suggestion(name).orElse("Check its spelling.")
              + " The interface's own tokens are written with @Token.",
          place);
    }
  }
}
