package dev.naur.processor.plan;

import com.palantir.javapoet.MethodSpec;
import dev.naur.grammar.internal.automata.Dfa;
import dev.naur.grammar.internal.lookahead.FirstFollow;
import dev.naur.grammar.internal.lookahead.LookaheadSet;
import dev.naur.grammar.internal.lookahead.TermLookahead;
import dev.naur.grammar.internal.normal.NormalForm;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.text.CodePointSet;
import dev.naur.processor.emit.compiled.InputConditions;
import dev.naur.processor.emit.compiled.ScanMethod;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Decides where an automaton serves better than straight code, and makes it. */
public final class ScannerChoice {
  private static final int MAX_DEPTH = 50;

  private final NormalForm form;
  private final FirstFollow flow;
  private final InputConditions tests;

  /** Automata for whole productions take time to make, and a parser is right without them. */
  private int attemptsLeft = 24;

  private final Map<String, MethodSpec> methods = new LinkedHashMap<>();

  /**
   * An automaton for what a difference excludes.
   *
   * @param isLoose whether it may accept more than is excluded
   */
  public record Exclusion(String automaton, boolean isLoose) {}

  public ScannerChoice(NormalForm form, FirstFollow flow, InputConditions tests) {
    this.form = form;
    this.flow = flow;
    this.tests = tests;
  }

  /**
   * The method that finds the end of a token whose first match may not be its longest, if the token
   * is regular. It leaves in {@code accepted} the number, from 1, of the preferred alternative.
   */
  public Optional<String> forLongest(
      TermLookahead body, Term.Longest longest, List<Term.Reduce> alternatives) {
    LookaheadSet follow = body.follows(longest, LookaheadSet.NONE).get(0);
    return mayOpen(body, longest.item(), follow, new HashSet<>())
        ? Dfa.of(form, longest.item(), alternatives).map(dfa -> scan(dfa, body.key()))
        : Optional.empty();
  }

  /**
   * The method that stands in for a regular production with choices in a parse of the whole input,
   * if nothing that may follow it could also continue it. Then only its longest match is of use.
   */
  public Optional<String> forWholeParse(ProductionId key) {
    LookaheadSet follow = flow.body(key).resolve(LookaheadSet.EMPTY);
    if (key.context() != ProductionId.Context.BARE
        || key.use() != ProductionId.Use.RULE
        || follow.any()
        || follow.ends()
        || attemptsLeft == 0
        || !mayOpen(flow.body(key), flow.term(key), LookaheadSet.EMPTY, new HashSet<>())) {
      return Optional.empty();
    }
    attemptsLeft--;
    CodePointSet next = flow.lexemes().charsBeforeSkipping(follow);
    return flow.automata()
        .of(new Term.Call(key))
        .filter(dfa -> !dfa.continuations().intersects(next))
        .map(dfa -> scan(dfa, key));
  }

  private String scan(Dfa dfa, ProductionId key) {
    String name = "scan" + (methods.size() + 1);
    return methods
        .computeIfAbsent(
            dfa.isTagged() + dfa.table(),
            unused -> new ScanMethod(dfa, tests).write(name, key.rule()))
        .name();
  }

  public Collection<MethodSpec> methods() {
    return methods.values();
  }

  private boolean mayOpen(
      TermLookahead body, Term term, LookaheadSet follow, Set<ProductionId> seen) {
    List<LookaheadSet> rivals = List.of();
    if (term instanceof Term.Call call) {
      return seen.size() > MAX_DEPTH
          || (seen.add(call.key())
              && mayOpen(
                  flow.body(call.key()), form.get(call.key()).body(), LookaheadSet.EMPTY, seen));
    } else if (term instanceof Term.Choice choice) {
      rivals = body.rivals(choice.branches(), follow);
    } else if (term instanceof Term.Repeat r && r.min() < r.max()) {
      rivals =
          List.of(
              body.rivals(r.item(), follow),
              body.rivals(Terms.seq(r.separator(), r.item()), follow));
    }
    if (rivals.stream().anyMatch(rival -> !rival.isNothing())) {
      return true;
    }
    List<LookaheadSet> follows = body.follows(term, follow);
    for (int i = 0; i < follows.size(); i++) {
      if (mayOpen(body, term.parts().get(i), follows.get(i), seen)) {
        return true;
      }
    }
    return false;
  }

  /** An automaton for an excluded term, which sees the text after what is skipped if that leads. */
  public Optional<Exclusion> forExcluded(Term excluded, boolean skipLeads) {
    if (!skipLeads) {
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
    return flow.automata().of(excluded).map(dfa -> new Exclusion(tests.automaton(dfa), isLoose));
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
