package dev.naur.grammar.internal.assembly;

import dev.naur.grammar.internal.model.Definition;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Lexer;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.model.RuleNames;
import dev.naur.grammar.internal.model.RuleText;
import dev.naur.grammar.internal.notation.Notation;
import dev.naur.grammar.internal.notation.antlr.AntlrGrammar;
import dev.naur.grammar.internal.notation.antlr.AntlrReader;
import dev.naur.grammar.internal.notation.scan.Directives;
import dev.naur.grammar.internal.notation.scan.Reading;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Takes in the grammar files of one layer, each as if it were a parent. */
final class FileMerger {
  private final Layer layer;
  private final RuleTable table;
  private final Namesakes namesakes;

  FileMerger(Layer layer, RuleTable table) {
    this.layer = layer;
    this.table = table;
    this.namesakes = new Namesakes(layer);
  }

  /** Gives the directives of each file by its name, as some must wait for the layer's rules. */
  Map<String, Directives> merge() {
    Map<String, Directives> directives = new LinkedHashMap<>();
    // These wait, as a =/ in the first file may add to a rule of the second.
    List<Definition> additions = new ArrayList<>();
    List<Expr.Ref> tokens = new ArrayList<>();
    List<RuleText> antlrFiles = new ArrayList<>();
    for (Declaration file : layer.declarations(Declaration.Kind.FILE)) {
      if (Notation.of(file.text()) == Notation.ANTLR) {
        antlrFiles.add(file.text());
      }
    }
    if (!antlrFiles.isEmpty()) {
      inherit(AntlrReader.read(antlrFiles), String.valueOf(antlrFiles.get(0).file()));
    }
    for (Declaration file : layer.declarations(Declaration.Kind.FILE)) {
      if (Notation.of(file.text()) == Notation.ANTLR) {
        continue;
      }
      Reading reading = table.readRules(file.text());
      inherit(file.text(), reading).stream().filter(Definition::adds).forEach(additions::add);
      directives.put(String.valueOf(file.text().file()), reading.directives());
      tokens.addAll(reading.directives().tokens());
      table.skips.addAll(reading.directives().skips());
    }
    for (Definition addition : additions) {
      RuleDraft rule = DefinitionMerger.base(table, addition);
      rule.changedBy(String.valueOf(addition.place().source().file()));
      if (DefinitionMerger.checkParameters(table, rule, addition)) {
        rule.add(addition, null, null);
      }
    }
    tokens.forEach(token -> markToken(token.name(), token.place()));
    for (Declaration token : layer.declarations(Declaration.Kind.TOKEN_NAME)) {
      RuleText text = token.text();
      markToken(RuleNames.unbracketed(text.text()), new Place(text, 0, text.text().length()));
    }
    return directives;
  }

  private void inherit(AntlrGrammar read, String source) {
    table.problems.addAll(read.problems());
    Lexer lexer = read.lexer();
    if (lexer == null) {
      table.incomplete = true;
      return;
    }
    RuleTable file = tableOf(read.definitions(), source, Notation.ANTLR);
    for (RuleDraft rule : file.rules()) {
      rule.labels = read.labels().getOrDefault(rule.name, List.of());
      if (rule.labels.isEmpty()) {
        rule.traits.add(Rule.Trait.TOKEN);
      }
    }
    file.settings.lexer = Overridable.of(lexer, lexer, source);
    for (Lexer.Token rule : lexer.rules()) {
      if (rule.outcome().verb() == Lexer.Verb.SKIP || rule.isHidden()) {
        file.skips.add(
            new Expr.Ref(rule.name(), List.of(), file.candidates(rule.name()).get(0).place));
      }
    }
    table.inherit(file);
  }

  /** Takes in a file's rules, and gives its definitions under the names that they now have. */
  private List<Definition> inherit(RuleText text, Reading reading) {
    Notation notation = Notation.of(text);
    String source = String.valueOf(text.file());
    Map<String, String> newNames =
        notation.keepsNamesakesApart()
            ? namesakes.newNames(source, reading.definitions())
            : Map.of();
    List<Definition> definitions =
        reading.definitions().stream().map(rule -> Namesakes.renamed(rule, newNames)).toList();
    RuleTable file = tableOf(definitions, source, notation);
    newNames.forEach((own, name) -> file.candidates(name).forEach(rule -> rule.shown = own));
    file.rules()
        .forEach(rule -> rule.terminal = reading.directives().terminals().contains(rule.name));
    Terminals.markTokens(file, file.rules().stream().filter(rule -> !rule.terminal).toList());
    table.inherit(file, Set.copyOf(newNames.values()));
    RuleTable core = tableOf(notation.coreRules(), notation.name(), notation);
    core.rules().forEach(rule -> rule.weak = true);
    table.inherit(core);
    return definitions;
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

  private void markToken(String name, Place place) {
    List<RuleDraft> rules = table.candidates(name);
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
