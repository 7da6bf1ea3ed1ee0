package dev.naur.processor.plan;

import dev.naur.grammar.internal.diagram.Note;
import dev.naur.grammar.internal.lookahead.FirstFollow;
import dev.naur.grammar.internal.lookahead.Lexeme;
import dev.naur.grammar.internal.lookahead.LexemeTable;
import dev.naur.grammar.internal.lookahead.LookaheadSet;
import dev.naur.grammar.internal.lookahead.SecondLexeme;
import dev.naur.grammar.internal.lookahead.TermLookahead;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Printer;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.processor.emit.ParserClass;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Finds where a rule may need the general engine, and says why. */
public final class EngineNotes {
  private static final int MAX_LISTED = 8;

  private final Grammar grammar;
  private final NormalForm form;
  private final FirstFollow flow;
  private final SecondLexeme seconds;
  private final Map<String, List<ProductionId>> keys;
  private final Set<ProductionId> engineOnly;

  public EngineNotes(Grammar grammar, NormalForm form) {
    this.grammar = grammar;
    this.form = form;
    this.flow = new FirstFollow(form);
    this.seconds = new SecondLexeme(flow);
    this.engineOnly = ParserClass.engineOnly(grammar, form);
    // What stands inside a token is looked at as a part of that token.
    this.keys =
        form.productions().keySet().stream()
            .filter(
                key ->
                    key.use() != ProductionId.Use.ENTRY
                        && key.context() != ProductionId.Context.LEXICAL)
            .collect(Collectors.groupingBy(ProductionId::rule));
  }

  /** The reasons for one rule. */
  public List<Note> of(String rule) {
    boolean uncompiled =
        engineOnly.stream()
            .filter(
                key -> key.use() != ProductionId.Use.ENTRY && key.use() != ProductionId.Use.SKIP)
            .anyMatch(key -> key.rule().equals(rule));
    return notes(keys.getOrDefault(rule, List.of()), uncompiled);
  }

  /** The reasons for skipped text. */
  public List<Note> ofSkip() {
    return grammar.skip() == null
        ? List.of()
        : notes(List.of(ProductionId.SKIP), engineOnly.contains(ProductionId.SKIP));
  }

  private List<Note> notes(List<ProductionId> productions, boolean uncompiled) {
    List<Note> notes = new ArrayList<>();
    if (any(productions, Term.Custom.class::isInstance)) {
      notes.add(Note.text("The general engine runs this rule, because it is hand-written."));
    } else if (any(productions, EngineNotes::isHiddenRecursion)) {
      notes.add(
          Note.text(
              "The general engine runs this rule, because it is left-recursive behind something that"
                  + " may match nothing."));
    } else if (uncompiled) {
      notes.add(
          Note.text(
              "The general engine runs this rule, because it is too large or has a form that is not"
                  + " compiled, such as a difference that excludes a recursive rule."));
    }
    Set<Note> rivals = new LinkedHashSet<>();
    for (ProductionId key : productions) {
      Term body = form.get(key).body();
      collect(flow.body(key), body, LookaheadSet.EMPTY, rivals);
      for (Term.Longest longest : Terms.all(body, Term.Longest.class)) {
        rivals.addAll(inToken(flow.body(key), longest));
      }
    }
    if (!rivals.isEmpty()) {
      int more = rivals.size() - MAX_LISTED;
      notes.add(
          Note.text(
                  "This rule may need the general engine: there is more than one way to go on at ")
              .then(Note.join(", ", rivals.stream().limit(MAX_LISTED).toList()))
              .then(Note.text(more > 0 ? " and " + more + " more." : ".")));
    }
    return notes;
  }

  private boolean any(List<ProductionId> productions, Predicate<Term> test) {
    return productions.stream().anyMatch(key -> Terms.any(form.get(key).body(), test));
  }

  private static boolean isHiddenRecursion(Term term) {
    return term == Term.Signal.ADVANCED || Terms.is(term, Term.Effect.AT_START);
  }

  /** The open choices of a token. One that is regular has none, since an automaton matches it. */
  private Set<Note> inToken(TermLookahead body, Term.Longest token) {
    Set<Note> rivals = new LinkedHashSet<>();
    collect(body, token.item(), body.follows(token, LookaheadSet.NONE).get(0), rivals);
    Set<ProductionId> seen = new HashSet<>();
    Deque<Term.Call> pending = new ArrayDeque<>(Terms.all(token, Term.Call.class));
    while (!pending.isEmpty()) {
      ProductionId key = pending.remove().key();
      if (seen.add(key)) {
        collect(flow.body(key), form.get(key).body(), LookaheadSet.EMPTY, rivals);
        pending.addAll(Terms.all(form.get(key).body(), Term.Call.class));
      }
    }
    return rivals.isEmpty() || flow.automata().of(token.item()).isPresent() ? Set.of() : rivals;
  }

  /** Adds what a later reading could begin with, at each choice outside tokens. */
  private void collect(TermLookahead body, Term term, LookaheadSet follow, Set<Note> rivals) {
    if (term instanceof Term.Longest) {
      return;
    } else if (term instanceof Term.Choice choice) {
      List<Term> branches = choice.branches();
      List<LookaheadSet> all = body.rivals(branches, follow);
      for (int i = 0; i < all.size(); i++) {
        LookaheadSet left = seconds.narrow(body, branches, i, follow, all.get(i)).firsts();
        add(branches.get(i), body.first(branches.get(i)), left, rivals);
      }
    } else if (term instanceof Term.Repeat repeat && repeat.min() < repeat.max()) {
      Term further = Terms.seq(repeat.separator(), repeat.item());
      for (Term iteration : List.of(repeat.min() == 0 ? repeat.item() : further, further)) {
        add(iteration, body.first(iteration).nonEmpty(), body.rivals(iteration, follow), rivals);
      }
    }
    List<LookaheadSet> follows = body.follows(term, follow);
    // What a difference excludes is only asked whether it matches.
    for (int i = 0; i < (term instanceof Term.Except ? 1 : follows.size()); i++) {
      collect(body, term.parts().get(i), follows.get(i), rivals);
    }
  }

  /** Adds the others that can stand where one of a reading's own first lexemes does. */
  private void add(Term reading, LookaheadSet own, LookaheadSet others, Set<Note> rivals) {
    LexemeTable lexemes = flow.lexemes();
    for (int number : others.lexemes().stream().toArray()) {
      BitSet one = new BitSet();
      one.set(number);
      LookaheadSet other = new LookaheadSet(one, false, false, false, false);
      Lexeme rival = lexemes.list(other).get(0);
      boolean meets =
          own.passes()
              || own.any()
              || lexemes.list(lexemes.overlapping(other, own)).stream()
                  .anyMatch(lexeme -> !excludes(lexeme, rival) && !excludes(rival, lexeme));
      if (meets && !rulesOut(reading, rival)) {
        rivals.add(describe(rival));
      }
    }
    if (others.any()) {
      rivals.add(Note.text("text that a lookahead, a difference or a hand-written rule decides"));
    }
  }

  /** Whether a reading begins with {@code !} of this lexeme. */
  private static boolean rulesOut(Term reading, Lexeme lexeme) {
    List<Term> items = Terms.items(Terms.unmarked(reading));
    if (items.isEmpty() || !(items.get(0) instanceof Term.Look look) || !look.negated()) {
      return false;
    }
    Term term = lexeme.term();
    return look.item().equals(lexeme.skips() ? new Term.Wrap(Term.Effect.SKIP, term) : term);
  }

  private boolean excludes(Lexeme token, Lexeme keyword) {
    return token.term() instanceof Term.Call call
        && grammar.rule(call.key().rule()).is(Rule.Trait.NOT_KEYWORD)
        && keyword.term() instanceof Term.Literal literal
        && literal.keyword();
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
