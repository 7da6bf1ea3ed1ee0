package dev.naur.processor.assembly;

import dev.naur.grammar.internal.model.Definition;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.model.RuleNames;
import dev.naur.grammar.internal.model.RuleText;
import dev.naur.grammar.internal.notation.abnf.AbnfReader;
import dev.naur.grammar.internal.notation.bnf.BnfReader;
import dev.naur.grammar.internal.notation.bnf.BnfReader.Reading;
import dev.naur.processor.source.Annotations;
import dev.naur.processor.source.GrammarFiles;
import dev.naur.processor.source.InterfaceReader;
import dev.naur.processor.source.ReadContext;
import dev.naur.processor.source.StoredForm;
import dev.naur.processor.types.JavaTypes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Builds the rules of a grammar in layers: its parents, its files, and then its own text. */
public final class Layers {
  private final ReadContext context;
  private final Set<String> sources;
  private final Map<TypeElement, RuleTable> tables = new HashMap<>();

  /**
   * Starts on one grammar.
   *
   * @param sources the names of the grammars that are being compiled now
   */
  public Layers(ReadContext context, Set<String> sources) {
    this.context = context;
    this.sources = sources;
  }

  /** The nearest grammars that an interface extends, also through plain interfaces. */
  public static List<TypeElement> parents(TypeElement type) {
    Set<TypeElement> parents = new LinkedHashSet<>();
    for (TypeMirror supertype : type.getInterfaces()) {
      if (supertype.getKind() == TypeKind.DECLARED) {
        TypeElement parent = JavaTypes.elementOf(supertype);
        parents.addAll(Annotations.grammar(parent) != null ? List.of(parent) : parents(parent));
      }
    }
    return List.copyOf(parents);
  }

  public RuleTable table(TypeElement type, List<Declaration> declarations) {
    RuleTable table = new RuleTable();
    for (TypeElement parent : parents(type)) {
      table.inherit(inherited(parent));
    }
    table.incomplete |=
        context.problems().stream().anyMatch(p -> p.code() == ProblemCode.UNREADABLE_GRAMMAR);
    addFiles(type, table, declarations);
    new DefinitionMerger(context, type, table).add(declarations);
    new ActionAttacher(context, type, table).add(declarations);
    for (RuleDraft rule : table.rules()) {
      if (rule.rival != null) {
        rule.broken = true;
        context.report(
            ProblemCode.CONFLICTING_RULE,
            rule.source
                + " and "
                + rule.rival
                + " define <"
                + rule.name
                + "> differently\nSay what it means in "
                + type.getSimpleName()
                + ", with <"
                + rule.name
                + "> ::= ...",
            context.whole(type));
      }
    }
    return table;
  }

  private RuleTable inherited(TypeElement parent) {
    RuleTable table = tables.get(parent);
    if (table == null) {
      boolean inSource = sources.contains(parent.getQualifiedName().toString());
      table =
          table(
              parent,
              inSource ? InterfaceReader.read(context, parent) : StoredForm.read(context, parent));
      tables.put(parent, table);
    }
    return table;
  }

  private void addFiles(TypeElement type, RuleTable table, List<Declaration> declarations) {
    List<Definition> additions = new ArrayList<>();
    for (Declaration file : declarations) {
      if (file.kind() != Declaration.Kind.FILE) {
        continue;
      }
      boolean abnf = GrammarFiles.isAbnf(file.text());
      Reading reading = abnf ? AbnfReader.read(file.text()) : BnfReader.read(file.text());
      context.problems().addAll(reading.problems());
      reading.definitions().stream().filter(Definition::adds).forEach(additions::add);
      table.inherit(layer(reading.definitions(), String.valueOf(file.text().file()), abnf));
      if (abnf) {
        RuleTable core = layer(AbnfReader.coreRules(), "ABNF", true);
        core.rules().forEach(rule -> rule.weak = true);
        table.inherit(core);
      }
    }
    for (Definition addition : additions) {
      RuleDraft rule = DefinitionMerger.base(context, table, addition);
      rule.changedBy(String.valueOf(addition.place().source().file()));
      if (DefinitionMerger.checkParameters(context, rule, addition)) {
        rule.add(addition, null, null);
      }
    }
    for (Declaration token : declarations) {
      if (token.kind() == Declaration.Kind.TOKEN_NAME) {
        markToken(type, table, token.text());
      }
    }
  }

  private RuleTable layer(List<Definition> definitions, String source, boolean abnf) {
    RuleTable layer = new RuleTable();
    for (Definition definition : definitions) {
      String name = definition.name();
      if (name == null) {
        DefinitionMerger.headless(context, layer, definition);
      } else if (!definition.adds()) {
        RuleDraft rule = layer.find(name, definition.place().source());
        if (rule == null) {
          RuleDraft.Spelling spelling =
              abnf ? RuleDraft.Spelling.ANY_CASE : RuleDraft.Spelling.EXACT;
          rule = layer.add(new RuleDraft(name, spelling, source, definition.place()));
          rule.parameters = definition.parameters();
        }
        if (abnf) {
          rule.traits.add(Rule.Trait.UNSKIPPED);
        }
        if (DefinitionMerger.checkParameters(context, rule, definition)) {
          rule.add(definition, null, null);
        }
      }
    }
    layer.rules().forEach(rule -> rule.weak = rule.isProse());
    return layer;
  }

  private void markToken(TypeElement type, RuleTable table, RuleText text) {
    String name = RuleNames.unbracketed(text.text());
    List<RuleDraft> rules = table.candidates(name);
    Place place = new Place(text, 0, text.text().length());
    if (rules.size() == 1) {
      rules.get(0).changedBy(type.getSimpleName().toString());
      rules.get(0).traits.add(Rule.Trait.TOKEN);
    } else if (!rules.isEmpty()) {
      context.report(ProblemCode.CONFLICTING_RULE, RuleTable.ambiguity(name, rules), place);
    } else if (!table.incomplete) {
      context.report(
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
