package dev.naur.grammar.internal.assembly;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.Definition;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Place;
import dev.naur.grammar.internal.model.ProblemCode;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.notation.scan.Reading;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds the rules and the skip that one layer writes to those it has inherited. */
final class DefinitionMerger {
  private record Written(Declaration declaration, Definition definition) {}

  private final Layer layer;
  private final RuleTable table;
  private final List<Written> written = new ArrayList<>();

  /** The rules that this layer defines anew, with the first definition of each. */
  private final Map<RuleDraft, Written> defined = new HashMap<>();

  /** By the identity of each of this layer's entries, the rule that stands on it. */
  private final Map<Object, RuleDraft> ruleOnEntry = new HashMap<>();

  /** The rules that an entry of this layer has given their type, in place of an inherited one. */
  private final Set<RuleDraft> typed = new HashSet<>();

  DefinitionMerger(Layer layer, RuleTable table) {
    this.layer = layer;
    this.table = table;
  }

  void merge() {
    layer.declarations.forEach(this::read);
    // Heads come first: a headless rule on dateTime() adds to a later <date-time> ::= ….
    RuleDraft[] rules = new RuleDraft[written.size()];
    Set<String> referenced = new HashSet<>();
    for (int i = 0; i < rules.length; i++) {
      Definition definition = written.get(i).definition();
      if (definition.name() != null && !definition.adds()) {
        rules[i] = byHead(definition.name(), written.get(i));
      }
      for (Alternative alternative : definition.alternatives()) {
        Exprs.refs(alternative.body()).forEach(ref -> referenced.add(ref.name()));
      }
    }
    for (int i = 0; i < rules.length; i++) {
      MemberHandle member = written.get(i).declaration().member();
      if (written.get(i).definition().name() == null && member != null) {
        rules[i] = byJavaName(member.ruleName(), written.get(i), referenced);
      }
    }
    for (int i = 0; i < rules.length; i++) {
      RuleDraft rule = rules[i] != null ? rules[i] : base(table, written.get(i).definition());
      extend(rule, written.get(i));
    }
  }

  private void read(Declaration declaration) {
    MemberHandle member = declaration.member();
    if (member != null && member.role() == MemberHandle.Role.ENTRY) {
      table.entries.putIfAbsent(member.identity(), member);
    }
    switch (declaration.kind()) {
      case CUSTOM ->
          written.add(
              new Written(
                  declaration,
                  new Definition(null, List.of(), false, List.of(), declaration.place())));
      case RULE, TOKEN, NOT_KEYWORD_TOKEN, SKIP -> readText(declaration);
      default -> {}
    }
  }

  private void readText(Declaration declaration) {
    Reading reading = table.readRules(declaration.text());
    boolean isSkip = declaration.kind() == Declaration.Kind.SKIP;
    if (isSkip && declaration.text().text().matches("\\s+")) {
      table.report(
          ProblemCode.EMPTY_LOOP,
          "this skips nothing, since spaces in rule text are only layout\nPut them in a class, as in @Skip(\"[ \\t\\r\\n]\").",
          declaration.place());
    }
    for (Definition definition : reading.definitions()) {
      String name = definition.name();
      if (isSkip && name == null) {
        definition.alternatives().forEach(this::skip);
      } else if (name == null && declaration.member() == null) {
        headless(table, definition);
      } else {
        written.add(new Written(declaration, definition));
      }
      if (isSkip && name != null) {
        table.skips.add(new Expr.Ref(name, List.of(), definition.place()));
      }
      isSkip = false;
    }
  }

  private void skip(Alternative alternative) {
    table.skips.add(alternative.body());
    if (alternative.level() != null) {
      table.report(
          ProblemCode.OPERATOR_LEVEL,
          "skipped text has no operators\nRemove the level.",
          alternative.level().place());
    }
  }

  /** Refuses text without a head where no member could give it a name. */
  static void headless(RuleTable table, Definition definition) {
    table.incomplete = true;
    if (!definition.alternatives().isEmpty()) {
      table.report(
          ProblemCode.SYNTAX,
          "this rule has no head\nBegin it with <name> ::=, which may be left out only on a member.",
          definition.place());
    }
  }

  /** The rule to which a {@code |=} adds. */
  static RuleDraft base(RuleTable table, Definition addition) {
    String name = String.valueOf(addition.name());
    RuleDraft rule = table.find(name, addition.place().source());
    if (rule == null) {
      if (!table.incomplete) {
        table.report(
            ProblemCode.UNDEFINED_RULE,
            "there is no rule <"
                + name
                + "> to add to\n"
                + table.suggestion(name).orElse("Check its spelling, or define it instead."),
            addition.place());
      }
      rule = table.add(new RuleDraft(name, RuleDraft.Spelling.EXACT, name, addition.place()));
      rule.parameters = addition.parameters();
      rule.broken = true;
    }
    return rule;
  }

  /** Whether a definition has the parameters of its rule. If not, that is reported. */
  static boolean checkParameters(RuleTable table, RuleDraft rule, Definition definition) {
    if (!rule.parameters.equals(definition.parameters())) {
      String parameters =
          rule.parameters.isEmpty() ? "" : "(" + String.join(", ", rule.parameters) + ")";
      table.report(
          ProblemCode.CONFLICTING_RULE,
          "another definition has the head <"
              + rule.name
              + parameters
              + ">\nGive all definitions of a name the same parameters.",
          definition.place());
      rule.broken = true;
      return false;
    }
    return true;
  }

  private RuleDraft byHead(String name, Written w) {
    return define(table.find(name, w.declaration().text()), name, RuleDraft.Spelling.EXACT, w);
  }

  private RuleDraft byJavaName(String name, Written w, Set<String> referenced) {
    List<RuleDraft> candidates = table.candidates(name);
    // In <value> ::= <Value> | …, the record Value is a rule of its own, though the names are
    // alike.
    if (referenced.contains(name)) {
      candidates = candidates.stream().filter(d -> d.name.equals(name) || d.inherited).toList();
    }
    if (candidates.size() > 1) {
      table.report(
          ProblemCode.CONFLICTING_RULE,
          RuleTable.ambiguity(name, candidates),
          w.declaration().place());
    }
    return define(
        candidates.size() == 1 ? candidates.get(0) : null, name, RuleDraft.Spelling.LOOSE, w);
  }

  private RuleDraft define(
      @Nullable RuleDraft known, String name, RuleDraft.Spelling spelling, Written w) {
    Place head = w.definition().place();
    RuleDraft rule = known != null ? known : table.add(new RuleDraft(name, spelling, name, head));
    if (defined.putIfAbsent(rule, w) == null) {
      rule.clear(head);
      rule.parameters = w.definition().parameters();
      if (isToken(w)) {
        rule.traits.add(Rule.Trait.TOKEN);
      }
    }
    return rule;
  }

  private static boolean isToken(Written w) {
    Declaration.Kind kind = w.declaration().kind();
    return kind == Declaration.Kind.TOKEN || kind == Declaration.Kind.NOT_KEYWORD_TOKEN;
  }

  private void extend(RuleDraft rule, Written w) {
    MemberHandle member = w.declaration().member();
    rule.changedBy(layer.name);
    boolean isCustom = w.declaration().kind() == Declaration.Kind.CUSTOM;
    if (rule.custom != null || (isCustom && !rule.cases.isEmpty())) {
      conflict(
          rule,
          w,
          "<"
              + rule.name
              + "> is a @Custom rule, and so has no other definition\n"
              + "Give the hand-written part a name of its own, and refer to that.");
    } else if (isCustom) {
      rule.custom = member;
      rule.broken |= member == null || member.role() == MemberHandle.Role.BROKEN;
    } else if (isToken(w) != rule.isToken() && (isToken(w) || !w.definition().adds())) {
      conflict(
          rule,
          w,
          "<"
              + rule.name
              + "> is defined both with @Token and with @Rule\n"
              + tokenAdvice(rule, w));
    } else if (checkParameters(table, rule, w.definition())) {
      boolean onEntry = member != null && member.role() == MemberHandle.Role.ENTRY;
      rule.add(w.definition(), onEntry ? null : member, layer);
      if (w.declaration().kind() == Declaration.Kind.NOT_KEYWORD_TOKEN) {
        rule.traits.add(Rule.Trait.NOT_KEYWORD);
      }
    }
    if (member != null && member.role() == MemberHandle.Role.ENTRY) {
      standOn(member, rule, w);
    }
  }

  private String tokenAdvice(RuleDraft rule, Written w) {
    MemberHandle member = w.declaration().member();
    Written first = defined.get(rule);
    boolean elsewhere = first != null && !Objects.equals(first.declaration().member(), member);
    if (member == null || w.definition().name() != null || !elsewhere) {
      return "A rule is a token as a whole. Give the token a name of its own, and refer to that.";
    }
    return "Text without a head adds to the rule named like "
        + member.ruleName()
        + ". Begin it with another head, or "
        + (member.role() == MemberHandle.Role.ENTRY
            ? "remove it to make this the entry to <" + rule.name + ">."
            : "give <" + rule.name + "> this action with @Action(\"<" + rule.name + ">\").");
  }

  private void standOn(MemberHandle entry, RuleDraft rule, Written w) {
    RuleDraft first = ruleOnEntry.putIfAbsent(entry.identity(), rule);
    if (first != null && !first.equals(rule)) {
      table.report(
          ProblemCode.BAD_MEMBER,
          "only one rule stands on an entry, and "
              + entry.name()
              + "() has <"
              + first.name
              + ">\nPut <"
              + rule.name
              + "> in a @Rule or @Token on the interface.",
          w.definition().place());
      return;
    }
    table.entryRules.put(entry.name(), rule.name);
    if (!entry.givesTree() && typed.add(rule)) {
      rule.entry = w.declaration();
    }
  }

  private void conflict(RuleDraft rule, Written w, String message) {
    if (!rule.broken) {
      table.report(ProblemCode.CONFLICTING_RULE, message, w.definition().place());
    }
    rule.broken = true;
  }
}
