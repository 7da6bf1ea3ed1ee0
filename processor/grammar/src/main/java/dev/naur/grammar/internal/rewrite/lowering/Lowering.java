package dev.naur.grammar.internal.rewrite.lowering;

import dev.naur.grammar.internal.model.Alternative;
import dev.naur.grammar.internal.model.AsciiCase;
import dev.naur.grammar.internal.model.Expr;
import dev.naur.grammar.internal.model.Exprs;
import dev.naur.grammar.internal.model.Rule;
import dev.naur.grammar.internal.model.Unicode;
import dev.naur.grammar.internal.normal.CaptureSites;
import dev.naur.grammar.internal.normal.ProductionId;
import dev.naur.grammar.internal.normal.ProductionId.Context;
import dev.naur.grammar.internal.normal.Term;
import dev.naur.grammar.internal.normal.Term.Effect;
import dev.naur.grammar.internal.normal.Terms;
import dev.naur.internal.text.CodePointSet;
import java.util.ArrayList;
import java.util.List;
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
  private final Set<Term> keywords;
  private final Context context;
  private final boolean inToken;
  private final CaptureSites sites = new CaptureSites();

  /**
   * Prepares for one alternative.
   *
   * @param inToken whether it is a token's own, in which only captured rules run their actions
   */
  public Lowering(LoweredRules rules, Context context, boolean inToken) {
    this.rules = rules;
    this.nullable = rules.nullable();
    this.ids = rules.ids();
    this.keywords = rules.keywords();
    this.context = context;
    this.inToken = inToken;
  }

  /** The alternative's items, and last its {@link Term.Reduce}. */
  public Term alternative(Alternative alternative, @Nullable String node) {
    Term body = branch(alternative.body(), CaptureSites.WHOLE, false);
    return Terms.seq(body, new Term.Reduce(sites, node, alternative.value(), 0));
  }

  /** A branch, flat so that it can merge. If it is a sequence, it shares the mark of its choice. */
  private Term branch(Expr expr, int mark, boolean beforeGlue) {
    Expr inner = wrapped(expr);
    if (inner != null) {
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
        terms.add(item(item, next == null ? beforeGlue : next instanceof Expr.Glued, false));
      }
    }
    return Terms.seq(terms);
  }

  private static boolean keepsToAscii(Expr guard, Expr.Literal literal) {
    return guard instanceof Expr.Lookahead && AsciiCase.guard(literal).equals(Optional.of(guard));
  }

  /**
   * ABNF's {@code "k"} does not match the Kelvin sign, and the model says so with a lookahead. Here
   * a literal lists its cases, and needs none.
   */
  private Term asciiLiteral(Expr.Literal literal) {
    int id = ids.next();
    sites.putMark(literal, id);
    return new Term.Mark(id, skipping(literal(literal, Unicode.ASCII), false));
  }

  /**
   * Lowers one item.
   *
   * @param beforeGlue whether {@code ~} follows it
   * @param glued whether {@code ~} stands before it, and so between its iterations
   */
  public Term item(Expr expr, boolean beforeGlue, boolean glued) {
    Expr inner = expr instanceof Expr.Glued tight ? tight.item() : wrapped(expr);
    if (inner != null) {
      boolean glues = expr instanceof Expr.Glued && context == Context.SKIPPING;
      Term term = item(inner, beforeGlue, glued || glues);
      sites.putMark(expr, sites.mark(inner));
      return glues ? new Gluing(nullable).glue(term) : term;
    }
    int id = ids.next();
    sites.putMark(expr, id);
    rules.likeness().remember(id, expr, glued);
    return new Term.Mark(id, core(expr, id, beforeGlue, glued));
  }

  private Term core(Expr expr, int id, boolean beforeGlue, boolean glued) {
    if (expr instanceof Expr.Literal literal) {
      return skipping(literalOrKeyword(literal, beforeGlue), false);
    } else if (expr instanceof Expr.Chars chars) {
      return skipping(new Term.Chars(chars.set(), chars.shown()), false);
    } else if (expr instanceof Expr.Ref ref) {
      return call(rules.grammar().rule(ref.name()), beforeGlue);
    } else if (expr instanceof Expr.Sequence sequence) {
      return items(sequence, beforeGlue);
    } else if (expr instanceof Expr.Choice choice) {
      List<Term> branches = new ArrayList<>();
      for (Expr branch : choice.branches()) {
        branches.add(Terms.seq(branch(branch, id, beforeGlue), flag(branch)));
      }
      return new PrefixMerging(rules).choice(branches);
    } else if (expr instanceof Expr.Option option) {
      Term item = Terms.seq(item(option.item(), beforeGlue, glued), flag(option.item()));
      return new Term.Repeat(item, Terms.EMPTY, 0, 1);
    } else if (expr instanceof Expr.Repeat repeat) {
      Term item = iteration(repeat.item(), beforeGlue, glued);
      return repeat.max() == 0
          ? Terms.EMPTY
          : new Term.Repeat(item, Terms.EMPTY, repeat.min(), repeat.max());
    } else if (expr instanceof Expr.Separated list) {
      Term item = iteration(list.item(), beforeGlue, glued);
      Term separator = iteration(list.separator(), false, glued);
      return new Term.Repeat(item, separator, list.mayBeEmpty() ? 0 : 1, Term.UNBOUNDED);
    } else if (expr instanceof Expr.Lookahead look) {
      boolean isEnd =
          look.negated() && look.item() instanceof Expr.Chars c && c.set().equals(CodePointSet.ALL);
      return new Term.Look(
          item(look.item(), false, false),
          look.negated(),
          context == Context.SKIPPING ? 0 : ProductionId.NO_SKIP,
          isEnd);
    }
    Expr.Difference difference = (Expr.Difference) expr;
    return new Term.Except(
        item(difference.item(), beforeGlue, false), item(difference.excluded(), beforeGlue, false));
  }

  private Term literalOrKeyword(Expr.Literal written, boolean beforeGlue) {
    Term.Literal literal = literal(written, CodePointSet.ALL);
    if (context != Context.SKIPPING || !isWord(literal.text())) {
      return literal;
    }
    keywords.add(literal);
    return new Term.Literal(literal.text(), literal.cases(), !beforeGlue);
  }

  /** A rule of the same context skips for itself. For any other, its caller does. */
  private Term call(Rule rule, boolean beforeGlue) {
    Term.Call call = new Term.Call(new ProductionId(rule.name(), contextOf(rule)), inToken, false);
    return call.key().context() == context && rule.custom() == null
        ? call
        : skipping(call, !beforeGlue && nullable.of(call));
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

  private Context contextOf(Rule rule) {
    if (context == Context.LEXICAL) {
      return context;
    }
    return rule.is(Rule.Trait.TOKEN)
        ? Context.TOKEN
        : rule.is(Rule.Trait.UNSKIPPED) ? Context.BARE : context;
  }

  private Term skipping(Term terminal, boolean mayBeEmpty) {
    return context == Context.SKIPPING
        ? new Term.Wrap(mayBeEmpty ? Effect.SKIP_IF_READ : Effect.SKIP, terminal)
        : terminal;
  }

  private static boolean isWord(String text) {
    return Unicode.isLetter(text.codePointAt(0))
        && Unicode.isLetterOrDigit(text.codePointBefore(text.length()));
  }

  /** The literal with those of its other cases that are in the alphabet, if it ignores case. */
  private static Term.Literal literal(Expr.Literal literal, CodePointSet alphabet) {
    String text = literal.text();
    if (!literal.ignoreCase()) {
      return new Term.Literal(text, null, false);
    }
    List<String> cases = new ArrayList<>();
    for (int codePoint : text.codePoints().toArray()) {
      StringBuilder variants = new StringBuilder();
      int[] ranges =
          Unicode.caseVariants(codePoint)
              .intersect(alphabet)
              .union(CodePointSet.of(codePoint))
              .ranges();
      for (int i = 0; i < ranges.length; i += 2) {
        for (int c = ranges[i]; c <= ranges[i + 1]; c++) {
          variants.appendCodePoint(c);
        }
      }
      cases.add(variants.toString());
    }
    return new Term.Literal(text, String.join("", cases).equals(text) ? null : cases, false);
  }
}
