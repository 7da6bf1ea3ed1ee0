package dev.naur.processor.plan;

import dev.naur.grammar.internal.diagram.Note;
import dev.naur.grammar.internal.lookahead.Lexeme;
import dev.naur.grammar.internal.lookahead.LookaheadSet;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Tells, for the page of a grammar, where compiled code may give up, and why. */
public final class EngineNotes {
  private static final int MAX_LISTED = 8;

  private final GrammarFacts facts;
  private final Map<String, List<ProductionId>> byRule;
  private final Map<ProductionId, MethodPlan.Reason> notCompiled = new HashMap<>();

  public EngineNotes(Grammar grammar, NormalForm form) {
    Optional<ParserPlan> plan = ParserPlan.of(grammar, form);
    // With a lexer nothing is compiled, and so there is nothing to tell.
    this.facts = new GrammarFacts(form.lexer() == null ? form : form.with(Map.of()));
    this.byRule =
        facts.form.productions().keySet().stream()
            .filter(
                key ->
                    key.use() != ProductionId.Use.ENTRY
                        && key.use() != ProductionId.Use.SKIP
                        && key.use() != ProductionId.Use.CONTEST)
            .collect(Collectors.groupingBy(ProductionId::rule));
    for (MethodPlan method : plan.map(ParserPlan::methods).orElse(List.of())) {
      if (method instanceof MethodPlan.NotCompiled left) {
        notCompiled.put(left.id().key(), left.reason());
      }
    }
  }

  /** The notes for one rule. */
  public List<Note> of(String rule) {
    return notes(byRule.getOrDefault(rule, List.of()));
  }

  /** The notes for skipped text. */
  public List<Note> ofSkip() {
    return notes(facts.flow.skips().stream().map(ProductionId::skip).toList());
  }

  private List<Note> notes(List<ProductionId> productions) {
    List<Note> notes = new ArrayList<>();
    productions.stream()
        .map(notCompiled::get)
        .filter(Objects::nonNull)
        .findFirst()
        .ifPresent(
            reason ->
                notes.add(
                    Note.text("This rule is not compiled, because " + describe(reason) + ".")));
    Set<Note> open = new LinkedHashSet<>();
    for (ProductionId key : productions) {
      // What stands inside a token is looked at as a part of that token.
      if (key.context() != ProductionId.Context.LEXICAL || key.use() == ProductionId.Use.SKIP) {
        facts.decisions.of(key).forEach(decision -> open.addAll(describe(decision.open())));
      }
    }
    if (!open.isEmpty()) {
      int more = open.size() - MAX_LISTED;
      notes.add(
          Note.text("Lookahead does not settle this rule: there is more than one way to go on at ")
              .then(Note.join(", ", open.stream().limit(MAX_LISTED).toList()))
              .then(Note.text(more > 0 ? " and " + more + " more." : ".")));
    }
    return notes;
  }

  private static String describe(MethodPlan.Reason reason) {
    return switch (reason) {
      case HAND_WRITTEN -> "it is hand-written";
      case HIDDEN_RECURSION -> "it is left-recursive behind something that may match nothing";
      case IRREGULAR_DIFFERENCE ->
          "it has a difference that excludes something that is not regular";
      case RESTRICTED_LEFT_OPERAND -> "an operator begins with %above";
      case TOO_LARGE -> "it is too large for a method";
    };
  }

  private List<Note> describe(LookaheadSet conflicts) {
    List<Note> all = new ArrayList<>();
    facts.lexemes.list(conflicts).forEach(lexeme -> all.add(describe(lexeme)));
    if (conflicts.any()) {
      all.add(Note.text("text that a lookahead, a difference or a hand-written rule decides"));
    }
    return all;
  }

  private static Note describe(Lexeme lexeme) {
    if (lexeme.term() instanceof Term.Literal literal) {
      return Note.code(Printer.quote(literal.text()));
    } else if (lexeme.term() instanceof Term.Call token) {
      return Note.rule(token.key().rule());
    } else if (lexeme.term() instanceof Term.Chars chars) {
      return Note.code(chars.shown().isEmpty() ? Printer.print(chars.set()) : chars.shown());
    }
    return Note.text("the end of input");
  }
}
