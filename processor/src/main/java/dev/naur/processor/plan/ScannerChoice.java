package dev.naur.processor.plan;

import dev.naur.grammar.internal.automata.Dfa;
import dev.naur.grammar.internal.lookahead.Decisions;
import dev.naur.grammar.internal.lookahead.FirstFollow;
import dev.naur.grammar.internal.lookahead.LookaheadSet;
import dev.naur.grammar.internal.lookahead.TermLookahead;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Decides where an automaton serves better than straight code, and makes it. */
final class ScannerChoice {
  private static final int MAX_DEPTH = 50;

  private final NormalForm form;
  private final FirstFollow flow;
  private final Decisions decisions;
  private final Map<ProductionId, Optional<Scanner>> wholeScans = new HashMap<>();

  /**
   * An automaton for what a difference excludes.
   *
   * @param isLoose whether it may accept more than is excluded
   */
  record Exclusion(Dfa automaton, boolean isLoose) {}

  ScannerChoice(NormalForm form, FirstFollow flow, Decisions decisions) {
    this.form = form;
    this.flow = flow;
    this.decisions = decisions;
  }

  /** The scanner for a regular token whose first match may not be its longest. */
  Optional<Scanner> forLongest(
      TermLookahead body, Term.Longest longest, List<Term.Reduce> alternatives) {
    LookaheadSet follow = body.follows(longest, LookaheadSet.NONE).get(0);
    return decisions.areSettled(body, longest.item(), follow)
        ? Optional.empty()
        : Dfa.of(form, longest.item(), alternatives)
            .map(dfa -> new Scanner(dfa, body.key().rule()));
  }

  /**
   * The scanner that stands in for a regular production with choices in a parse of the whole input,
   * if nothing that may follow it could also continue it. Then only its longest match is of use.
   */
  Optional<Scanner> forWholeParse(ProductionId key) {
    return wholeScans.computeIfAbsent(key, this::wholeScan);
  }

  private Optional<Scanner> wholeScan(ProductionId key) {
    LookaheadSet follow = flow.body(key).resolve(LookaheadSet.EMPTY);
    if (key.context() != ProductionId.Context.BARE
        || key.use() != ProductionId.Use.RULE
        || follow.any()
        || follow.ends()
        || decisions.areSettled(flow.body(key), flow.term(key), LookaheadSet.EMPTY)) {
      return Optional.empty();
    }
    CodePointSet next = flow.lexemes().charsBeforeSkipping(follow);
    return flow.automata()
        .of(new Term.Call(key))
        .filter(dfa -> !dfa.continuations().intersects(next))
        .map(dfa -> new Scanner(dfa, key.rule()));
  }

  /** An automaton for what is excluded. It sees the text after what is skipped, if that leads. */
  Optional<Exclusion> forExcluded(TermLookahead body, Term.Except except) {
    Term excluded = except.excluded();
    if (body.leadingSkip(except) == ProductionId.NO_SKIP) {
      return exclusion(excluded, false);
    }
    List<Term> lexemes = new ArrayList<>();
    if (!collect(excluded, lexemes, 0)) {
      return Optional.empty();
    }
    boolean tokens = lexemes.stream().anyMatch(Term.Call.class::isInstance);
    return exclusion(new Term.Choice(lexemes.stream().map(this::loosened).toList()), tokens);
  }

  private Optional<Exclusion> exclusion(Term excluded, boolean isLoose) {
    return flow.automata().of(excluded).map(dfa -> new Exclusion(dfa, isLoose));
  }

  /** Collects the lexemes of a term whose every reading is just one, after skipped text. */
  private boolean collect(Term term, List<Term> lexemes, int depth) {
    List<Term> items = Terms.items(term).stream().filter(item -> !Terms.isEnding(item)).toList();
    Term only = items.size() == 1 && depth < MAX_DEPTH ? Terms.unmarked(items.get(0)) : Terms.EMPTY;
    if (Terms.is(only, Term.Effect.SKIP)) {
      return lexemes.add(only.parts().get(0));
    } else if (only instanceof Term.Call call) {
      return collect(form.get(call.key()).body(), lexemes, depth + 1);
    }
    return only instanceof Term.Choice choice
        && choice.branches().stream().allMatch(branch -> collect(branch, lexemes, depth + 1));
  }

  private Term loosened(Term lexeme) {
    if (lexeme instanceof Term.Call call
        && form.get(call.key()).body() instanceof Term.Longest token) {
      return token.item();
    }
    return lexeme instanceof Term.Literal l ? new Term.Literal(l.text(), l.cases(), false) : lexeme;
  }
}
