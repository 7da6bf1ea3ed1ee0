package dev.naur.grammar.internal.rewrite.lowering;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.AsciiCase;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.normal.CaptureSites;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Term.Effect;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns one alternative into a term. It says where text is skipped, and marks every item, so that
 * items which differ only in their labels come out alike. Under {@code @Skip}, marks aside:
 *
 * <pre>
 * 'if' x:[0-9] ** ','    becomes    skip('if'k) (skip([0-9]); skip(',')){0,} .
 * </pre>
 */
public final class Lowering {
  private final LoweredRules rules;
  private final Nullability nullable;
  private final MarkNumbers ids;
  private final Scope scope;
  private final Terminals terminals;
  private final boolean inToken;
  private final CaptureSites sites;

  /** The slot of each label that the alternative refers back to. */
  private final Map<String, Integer> slots;

  /** How many choices the item in hand is inside of. */
  private int openGroups;

  /** The lookaheads after which the same sequence reads something. */
  private final Set<Expr> beforeText = Collections.newSetFromMap(new IdentityHashMap<>());

  /**
   * Prepares for one alternative.
   *
   * @param inToken whether it is a token's own, in which only captured rules run their actions
   */
  public Lowering(LoweredRules rules, Scope scope, boolean inToken) {
    this(rules, scope, inToken, new CaptureSites(), new HashMap<>());
  }

  private Lowering(
      LoweredRules rules,
      Scope scope,
      boolean inToken,
      CaptureSites sites,
      Map<String, Integer> slots) {
    this.rules = rules;
    this.nullable = rules.nullable();
    this.ids = rules.ids();
    this.scope = scope;
    this.terminals = new Terminals(rules, scope);
    this.sites = sites;
    this.slots = slots;
    this.inToken = inToken;
  }

  /** The alternative's items, and last its {@link Term.Reduce}. */
  public Term alternative(Alternative alternative, @Nullable String node) {
    findSlots(alternative.body());
    Term body = branch(alternative.body(), CaptureSites.WHOLE, false);
    if (!scope.isInToken()) {
      findLabels(alternative.body(), null);
    }
    return Terms.seq(body, new Term.Reduce(sites, node, alternative.value(), 0));
  }

  /** An expression that is no alternative, such as a skip. */
  public Term expression(Expr expr) {
    findSlots(expr);
    return item(expr, false, false);
  }

  /** Gives each terminal the innermost label around it. */
  private void findLabels(Expr expr, @Nullable String outer) {
    String label =
        expr instanceof Expr.Labelled labelled && labelled.isCaptured() ? labelled.label() : outer;
    if (label != null && terminals.isTerminal(expr)) {
      ids.label(sites.mark(expr), label);
    } else if (!(expr instanceof Expr.Lookahead)) {
      expr.parts().forEach(part -> findLabels(part, label));
    }
  }

  private void findSlots(Expr body) {
    if (scope.isInToken()) {
      for (Expr expr : Exprs.all(body)) {
        if (expr instanceof Expr.BackReference reference) {
          slots.computeIfAbsent(reference.label(), unused -> ids.next());
        }
      }
    }
  }

  private @Nullable Integer slot(Expr expr) {
    return expr instanceof Expr.Labelled labelled ? slots.get(labelled.label()) : null;
  }

  /** A branch, flat so that it can merge. If it is a sequence, it shares the mark of its choice. */
  private Term branch(Expr expr, int mark, boolean beforeGlue) {
    Expr inner = wrapped(expr);
    if (inner != null && slot(expr) == null) {
      Term term = branch(inner, mark, beforeGlue);
      sites.putMark(expr, sites.mark(inner));
      return term;
    } else if (expr instanceof Expr.Sequence sequence) {
      sites.putMark(expr, mark);
      return items(sequence, beforeGlue);
    }
    return item(expr, beforeGlue, false);
  }

  /** The item without labels, and without the parentheses that only make it a capture. */
  static Expr unwrapped(Expr expr) {
    Expr inner = wrapped(expr);
    return inner == null ? expr : unwrapped(inner);
  }

  /** The item of a label, or the only item of a sequence that has nothing else but {@code ""}. */
  private static @Nullable Expr wrapped(Expr expr) {
    if (expr instanceof Expr.Labelled labelled) {
      return labelled.item();
    } else if (expr instanceof Expr.Sequence sequence) {
      List<Expr> items = withoutNothing(sequence);
      return items.size() == 1 ? items.get(0) : null;
    }
    return null;
  }

  private static List<Expr> withoutNothing(Expr.Sequence sequence) {
    List<Expr> items = new ArrayList<>(sequence.items());
    items.removeIf(Exprs::isNothing);
    return items;
  }

  private Term items(Expr.Sequence sequence, boolean beforeGlue) {
    List<Expr> items = withoutNothing(sequence);
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Expr item = items.get(i);
      Expr next = i + 1 < items.size() ? items.get(i + 1) : null;
      if (next instanceof Expr.Literal literal && keepsToAscii(item, literal)) {
        terms.add(asciiLiteral(literal));
        i++;
      } else {
        if (item instanceof Expr.Lookahead
            && (next instanceof Expr.Chars || next instanceof Expr.Literal)) {
          beforeText.add(item);
        }
        terms.add(item(item, next == null ? beforeGlue : next instanceof Expr.Glued, false));
      }
    }
    return Terms.seq(terms);
  }

  private static boolean keepsToAscii(Expr guard, Expr.Literal literal) {
    return guard instanceof Expr.Lookahead && AsciiCase.guard(literal).equals(Optional.of(guard));
  }

  private Term asciiLiteral(Expr.Literal literal) {
    int id = ids.next();
    sites.putMark(literal, id);
    return new Term.Mark(id, terminals.asciiLiteral(literal));
  }

  /**
   * Lowers one item.
   *
   * @param beforeGlue whether {@code ~} follows it
   * @param glued whether {@code ~} stands before it, and so between its iterations
   */
  private Term item(Expr expr, boolean beforeGlue, boolean glued) {
    if (expr instanceof Expr.Skipping skipping) {
      return underSkip(skipping, beforeGlue);
    }
    Expr inner = expr instanceof Expr.Glued tight ? tight.item() : wrapped(expr);
    if (inner != null) {
      boolean glues = expr instanceof Expr.Glued && (scope.isSpaced() || holdsLocalSkip(inner));
      Term term = item(inner, beforeGlue, glued || glues);
      sites.putMark(expr, sites.mark(inner));
      Integer slot = slot(expr);
      if (slot != null && openGroups > 0) {
        // In (m:'a' 'x' | 'a' 'y') $m the two 'a' must stay apart, as both would fill one slot.
        term = term.map(item -> new Term.Wrap(Effect.REMEMBER, item, slot));
      } else if (slot != null) {
        ids.remember(sites.mark(inner), slot);
      }
      return glues ? new Gluing(nullable).glue(term) : term;
    }
    int id = ids.next();
    sites.putMark(expr, id);
    rules.likeness().remember(id, expr, glued);
    return new Term.Mark(id, core(expr, id, beforeGlue, glued));
  }

  /** Where nothing is skipped, the {@code ~} of {@code ~ %skip(s, 'b')*} still lets "bb" be two. */
  private boolean holdsLocalSkip(Expr item) {
    return !scope.isInToken() && Exprs.all(item).stream().anyMatch(Expr.Skipping.class::isInstance);
  }

  private Term core(Expr expr, int id, boolean beforeGlue, boolean glued) {
    if (expr instanceof Expr.Literal literal) {
      return terminals.literal(literal, beforeGlue);
    } else if (expr instanceof Expr.Chars chars) {
      return terminals.chars(chars);
    } else if (expr instanceof Expr.Layout layout) {
      return terminals.marker(layout.marker());
    } else if (expr instanceof Expr.BackReference reference) {
      return new Term.Recall(slots.getOrDefault(reference.label(), 0));
    } else if (expr instanceof Expr.Ref ref) {
      return call(ref, beforeGlue);
    } else if (expr instanceof Expr.Sequence sequence) {
      return items(sequence, beforeGlue);
    } else if (expr instanceof Expr.Choice choice) {
      List<Term> branches = new ArrayList<>();
      openGroups++;
      for (Expr branch : choice.branches()) {
        branches.add(Terms.seq(branch(branch, id, beforeGlue), flag(branch)));
      }
      openGroups--;
      return new PrefixMerging(rules).choice(branches);
    } else if (expr instanceof Expr.Option option) {
      Term item = Terms.seq(item(option.item(), beforeGlue, glued), flag(option.item()));
      if (rules.coded() != null) {
        // ANTLR takes an option that matches nothing, and so has a node for its rule.
        return new Term.Choice(
            option.lazy() ? List.of(Terms.EMPTY, item) : List.of(item, Terms.EMPTY));
      }
      return new Term.Repeat(item, Terms.EMPTY, 0, 1);
    } else if (expr instanceof Expr.Repeat repeat) {
      Term item = iteration(repeat.item(), beforeGlue, glued);
      return repeat.max() == 0
          ? Terms.EMPTY
          : new Term.Repeat(item, Terms.EMPTY, repeat.min(), repeat.max(), repeat.lazy());
    } else if (expr instanceof Expr.Separated list) {
      Term item = iteration(list.item(), beforeGlue, glued);
      Term separator = iteration(list.separator(), false, glued);
      return new Term.Repeat(item, separator, list.mayBeEmpty() ? 0 : 1, Term.UNBOUNDED);
    } else if (expr instanceof Expr.Lookahead look) {
      return look(look);
    }
    Expr.Difference difference = (Expr.Difference) expr;
    // In [a-z] - 'a', the 'a' of "aa" is excluded though the grammar has the longer literal 'aa'.
    boolean competes = rules.grammar().lexing().longestMatch() && !scope.isInToken();
    Lowering excluded =
        competes ? new Lowering(rules, scope.withExcluding(true), inToken, sites, slots) : this;
    return new Term.Except(
        item(difference.item(), beforeGlue, false),
        excluded.item(difference.excluded(), beforeGlue, false));
  }

  private Term call(Expr.Ref ref, boolean beforeGlue) {
    Rule rule = rules.grammar().rule(ref.name());
    ProductionId callee = scope.callee(rule);
    Integer above = ref.above();
    if (above != null) {
      callee = new Restriction(Restriction.ranksUpTo(above, rule), 0).applyTo(callee);
    }
    return terminals.call(ref, new Term.Call(callee, inToken, false), beforeGlue);
  }

  private Term look(Expr.Lookahead look) {
    boolean isEnd =
        look.negated() && look.item() instanceof Expr.Chars c && c.set().equals(CodePointSet.ALL);
    Term item = item(look.item(), false, false);
    LineEnds lineEnds = rules.lineEnds();
    if (lineEnds != null && (isEnd || (scope.isInToken() && !beforeText.contains(look)))) {
      item = lineEnds.pastMarkers(look, item);
    }
    return new Term.Look(item, look.negated(), scope.skip(), isEnd);
  }

  /** A {@code ~} before it does not join the iterations inside, or it would have no effect. */
  private Term underSkip(Expr.Skipping skipping, boolean beforeGlue) {
    Scope inner =
        scope.isInToken()
            ? scope
            : rules.skips().under(skipping.skip()).withExcluding(scope.excluding());
    Lowering lowering = new Lowering(rules, inner, inToken, sites, slots);
    Term term = lowering.item(skipping.item(), beforeGlue, false);
    sites.putMark(skipping, sites.mark(skipping.item()));
    rules.likeness().remember(sites.mark(skipping), skipping, false);
    return new OuterSkip(rules, scope, inner).before(term);
  }

  private Term iteration(Expr item, boolean beforeGlue, boolean glued) {
    Term term = item(item, beforeGlue || glued, false);
    return Terms.seq(glued ? new Gluing(nullable).glue(term) : term, flag(item));
  }

  private Term flag(Expr branch) {
    int id = ids.next();
    sites.putFlag(branch, id);
    sites.putFlag(Exprs.bare(branch), id);
    return new Term.BranchTaken(id);
  }
}
