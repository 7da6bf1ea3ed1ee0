package dev.naur.grammar.internal.rewrite;

import dev.naur.grammar.internal.analysis.RuleGraph;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Grammar;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.ProductionId.Context;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Term.Effect;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.grammar.internal.rewrite.lowering.LoweredRules;
import dev.naur.grammar.internal.rewrite.lowering.Lowering;
import dev.naur.grammar.internal.rewrite.lowering.Scope;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the literals and tokens that compete under {@code longestMatch}: those with a use that is
 * not always glued. The text of {@code '"' ~ <content> ~ '"'} would else bar every other token.
 */
final class Contest {
  /** A production that is called where nothing is skipped, or elsewhere. */
  private record Visit(ProductionId key, boolean glued) {}

  private final Grammar grammar;

  /** Its own, as rules that no entry reaches compete but reserve no keyword. */
  private final LoweredRules rules;

  private final Set<Term> members = new LinkedHashSet<>();
  private final Set<Visit> seen = new HashSet<>();
  private final Deque<Visit> pending = new ArrayDeque<>();

  Contest(Grammar grammar) {
    this.grammar = grammar;
    this.rules = new LoweredRules(grammar, null);
    for (Expr.Ref root : roots()) {
      walk(new Lowering(rules, Scope.top(grammar), false).expression(root), false);
    }
    while (!pending.isEmpty()) {
      Visit visit = pending.remove();
      rules.alternatives(visit.key()).forEach(alternative -> walk(alternative, visit.glued()));
    }
  }

  /** The body of {@link ProductionId#CONTEST}. */
  Term longestToken() {
    return new Term.Longest(null, Terms.choice(List.copyOf(members)));
  }

  /**
   * The body of {@link ProductionId#LEXEME}. A bracket in a string must not count, though the
   * string may be no token: so it takes quoted text too.
   */
  Term longestPiece(LoweredRules reachable) {
    List<Term> pieces = new ArrayList<>(members);
    Set<String> spaced = new HashSet<>();
    for (Visit visit : seen) {
      ProductionId key = visit.key();
      if (!visit.glued() && key.context() == Context.SKIPPING && !key.excluding()) {
        spaced.add(key.rule());
      }
    }
    for (Rule rule : grammar.rules().values()) {
      if (spaced.contains(rule.name())) {
        for (Expr quoted : QuotedText.in(rule)) {
          pieces.add(new Lowering(reachable, Scope.BARE, true).expression(quoted));
        }
      }
    }
    return new Term.Longest(null, Terms.choice(pieces));
  }

  /** The entries, and one rule of each group that nothing else uses. */
  private List<Expr.Ref> roots() {
    List<Expr.Ref> roots = new ArrayList<>();
    grammar.entries().forEach(entry -> roots.add(entry.rule()));
    RuleGraph uses = RuleGraph.uses(grammar);
    Set<String> used = new HashSet<>(grammar.entryRules());
    used.addAll(grammar.skipRules());
    for (Rule rule : grammar.rules().values()) {
      for (Expr expr : Exprs.all(rule)) {
        if (expr instanceof Expr.Ref ref && !uses.together(rule.name(), ref.name())) {
          used.add(ref.name());
        } else if (expr instanceof Expr.Skipping skipping) {
          Exprs.refs(skipping.skip()).forEach(ref -> used.add(ref.name()));
        }
      }
    }
    for (List<String> group : uses.components()) {
      if (group.stream().noneMatch(used::contains)) {
        Rule first =
            grammar.rules().values().stream()
                .filter(rule -> group.contains(rule.name()))
                .findFirst()
                .orElseThrow();
        roots.add(new Expr.Ref(first.name(), List.of(), first.place()));
      }
    }
    return roots;
  }

  /** Gathers the members in a term, and tells whether its end is surely still glued. */
  private boolean walk(Term term, boolean glued) {
    if (term instanceof Term.Wrap wrap && wrap.effect() == Effect.CONTESTED) {
      if (!glued) {
        members.add(wrap.item() instanceof Term.Call call ? call.withSilent(true) : wrap.item());
      }
    } else if (term instanceof Term.Call call) {
      Visit visit = new Visit(call.key(), glued);
      if (call.key().context() != Context.TOKEN && seen.add(visit)) {
        pending.add(visit);
      }
    } else if (term instanceof Term.Seq || term instanceof Term.Mark) {
      boolean still = glued;
      for (Term part : term.parts()) {
        still = walk(part, still);
      }
      return still;
    } else {
      boolean repeats = term instanceof Term.Repeat repeat && repeat.max() > 1;
      boolean inside = Terms.is(term, Effect.GLUE) || (glued && !repeats);
      term.parts().forEach(part -> walk(part, inside));
      return glued && term instanceof Term.Look;
    }
    return false;
  }
}
